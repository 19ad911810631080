#include "study/ribs.h"

#include "base/numeric.h"
#include "section/torsion.h"
#include "study/probe.h"

#include <math.h>

#define NO_SHEAR_STRAIN 1e6 /* times EI, per m² */

/* A section with nothing of the slab's kind at its top has the slab on it, not in it. */
double sw_slab_level(const SwShape *shape, const SwDeck *deck)
{
    const SwSlab *slab = SW_CHILD(SwSlab, deck);
    SwMaterialKind kind = SW_IS(sw_part_material(&slab->node), SwSteel) ? SW_STEEL : SW_CONCRETE;
    for (guint i = 0; i < shape->solids->len; i++)
        if (SW_SOLID(shape, i)->material.kind == kind &&
            sw_region_width(SW_SOLID(shape, i)->region, shape->box.top - slab->thickness / 100) > 0)
            return shape->box.top - slab->thickness / 2;
    return shape->solids->len > 0 ? shape->box.top + slab->thickness / 2 : 0;
}

/* ∫E, ∫E·z, ∫E·z², ∫E·y² and ∫E·y²·z of the solids between two levels. */
typedef struct {
    double area, z, zz, yy, yyz;
} Sums;

static void add_slice(Sums *sums, const SwSolid *solid, double bottom, double top, double centre)
{
    g_autoptr(GArray) pieces = sw_region_slice(solid->region, bottom, top);
    for (guint i = 0; i < pieces->len * SW_GAUSS_POINTS; i++) {
        SwTrapezoid piece = g_array_index(pieces, SwTrapezoid, i / SW_GAUSS_POINTS);
        double t = sw_gauss_at[i % SW_GAUSS_POINTS], z = sw_lerp(bottom, top, t);
        double weight = SW_KPA_PER_MPA * solid->material.e * sw_gauss_weight[i % SW_GAUSS_POINTS] *
                        (top - bottom);
        double left = sw_lerp(piece.left[0], piece.left[1], t) - centre,
               right = sw_lerp(piece.right[0], piece.right[1], t) - centre;
        double area = weight * (right - left), yy = weight * (pow(right, 3) - pow(left, 3)) / 3;
        *sums = (Sums){sums->area + area, sums->z + area * z, sums->zz + area * z * z,
                       sums->yy + yy, sums->yyz + yy * z};
    }
}

static Sums sums_below(const SwShape *shape, double level, double centre)
{
    g_autoptr(GArray) levels = sw_shape_levels(shape);
    const double *z = sw_doubles(levels);
    Sums sums = {0};
    for (guint k = 0; k + 1 < levels->len && z[k] < level - SW_TOUCHING; k++)
        for (guint i = 0; i < shape->solids->len; i++)
            add_slice(&sums, SW_SOLID(shape, i), z[k], fmin(z[k + 1], level), centre);
    return sums;
}

static double width_at(const SwShape *shape, double z, double *shear)
{
    double width = 0;
    *shear = 0;
    for (guint i = 0; i < shape->solids->len; i++) {
        width += sw_region_width(SW_SOLID(shape, i)->region, z);
        *shear += SW_KPA_PER_MPA * SW_SOLID(shape, i)->material.g *
                  sw_region_width(SW_SOLID(shape, i)->region, z);
    }
    return width;
}

/* Every bar goes with the rib, as the slab has none. */
static void measure_drawn(const SwSectionResult *section, double level, SwPlate plate, SwRib *rib)
{
    const SwShape *shape = section->shape;
    double underside = level - plate.thickness / 2,
           middle = sw_lerp(shape->box.bottom, underside, 0.499), shear = 0;
    Sums sums = sums_below(shape, underside, section->properties.centroid.y),
         lower = sums_below(shape, middle, section->properties.centroid.y);
    for (guint i = 0; i < shape->bars->len; i++) {
        double stiffness = SW_KPA_PER_MPA * SW_ROD(shape, i)->material.e * SW_ROD(shape, i)->area,
               z = SW_ROD(shape, i)->at.z;
        sums = (Sums){sums.area + stiffness, sums.z + stiffness * z, sums.zz + stiffness * z * z,
                      sums.yy, 0};
    }
    double flange = level < shape->box.top ? width_at(shape, level, &shear) : 0;
    rib->gj = fmax(
        0, rib->whole_gj -
               (flange > 0 ? shear / flange * sw_rectangle_torsion(flange, plate.thickness) : 0));
    rib->foot = level - shape->box.bottom;
    if (lower.area <= 0) /* a beam no deeper than the slab */
        return;
    double web = width_at(shape, middle, &shear);
    rib->ea = sums.area;
    rib->depth = level - sums.z / sums.area;
    rib->ei = sums.zz - sums.z * sums.z / sums.area;
    rib->ei_plan = sums.yy;
    rib->ga = web > 0 ? shear * rib->foot : rib->ga;
    rib->flange_ei = web > 0 ? lower.yy : 0;
    rib->flange_depth = level - lower.yyz / lower.yy;
    rib->web_rigidity = SW_KPA_PER_MPA * section->properties.e * pow(web, 3) / 12;
}

/* A section given by its properties lies in the slab's plane. They take in `width` of the slab. */
static SwRib rib_of(const SwBridgeResult *result, const SwSection *section, SwPlate plate,
                    double width)
{
    const SwSectionResult *own = sw_study_section(result->study, section);
    double ei = SW_KPA_PER_MPA * own->properties.e * own->properties.i_y,
           gj = SW_KPA_PER_MPA * own->properties.g * own->properties.j;
    double slab = sw_plate_rigidity(plate) * (1 - plate.poisson) * width;
    SwRib rib = {.ei = ei * 1e-6, .ga = NO_SHEAR_STRAIN * ei, .whole_ei = ei, .whole_gj = gj};
    if (sw_section_is_drawn(section)) {
        measure_drawn(own, sw_slab_level(own->shape, SW_CHILD(SwDeck, result->bridge)), plate,
                      &rib);
        return rib;
    }
    rib.ei = fmax(rib.ei, ei - (1 + plate.poisson) * slab);
    rib.gj = fmax(0, gj - 2 * slab);
    return rib;
}

/* The part of the slab with which the girder bends as its cracked member of the grillage does. */
static double slab_share(const SwRib *rib, double ei, double slab_ea)
{
    const double least = 0.02;
    double lever = rib->ea * rib->depth * rib->depth;
    if (ei > rib->whole_ei * (1 - 1e-6) || lever == 0)
        return 1;
    double whole = rib->ei + lever * slab_ea / (slab_ea + rib->ea),
           part = (whole * ei / rib->whole_ei - rib->ei) / lever;
    return CLAMP(part / (1 - part) * rib->ea / slab_ea, least, 1);
}

double sw_axis_place(const SwBridgeResult *result, int girder, double x)
{
    const SwMesh *mesh = result->mesh;
    return x /
           sw_mesh_stretch(
               mesh, SW_MESH_NODE(mesh, sw_girder_node(mesh, sw_mesh_girder(mesh, girder), 0))->y);
}

static SwRibLine line_of(const SwBridgeResult *result, const SwMeshGirder *girder, SwPlate plate)
{
    const SwMesh *mesh = result->mesh;
    double width = (mesh->to - mesh->from) / mesh->girders->len;
    SwRibLine line = {SW_MESH_NODE(mesh, sw_girder_node(mesh, girder, 0))->y,
                      g_array_new(FALSE, FALSE, sizeof(SwRibPiece))};
    const SwSection *last = NULL;
    SwRibPiece piece = {0};
    for (int i = 0; i < (int)girder->members->len; i++) {
        int member = sw_girder_member(girder, i);
        const SwSection *section = SW_MESH_MEMBER(mesh, member)->section;
        SwRib rib = section == last ? piece.rib : rib_of(result, section, plate, width);
        double share = slab_share(&rib, result->frame->beams[member].rigidity.ei,
                                  plate.e * plate.thickness * width);
        g_array_set_size(line.pieces,
                         line.pieces->len - (section == last && share == piece.slab_share));
        piece = (SwRibPiece){sw_axis_place(result, girder->number, sw_doubles(girder->at)[i + 1]),
                             rib, share};
        g_array_append_val(line.pieces, piece);
        last = section;
    }
    return line;
}

SwRibbedDeck *sw_ribbed_deck_of(const SwBridgeResult *result, GError **error)
{
    const SwDeck *given = SW_CHILD(SwDeck, result->bridge);
    SwMaterial material;
    if (!sw_slab_material(result->study, given, &material, error))
        return NULL;
    SwRibbedDeck *deck = sw_ribbed_deck_new();
    deck->plate = sw_slab_plate(given, &material);
    deck->from = given->from;
    deck->to = given->to;
    deck->shear = tan(SW_RADIANS(given->skew));
    deck->curvature = result->mesh->curvature;
    deck->hold_twist = given->hold_twist || result->mesh->girders->len == 1;
    deck->per_bay = given->elements ? given->elements + given->elements % 2 : 4;
    sw_doubles_add(deck->supports, 0);
    for (guint i = 0; i < given->spans->len; i++)
        sw_doubles_add(deck->supports, sw_ribbed_length(deck) + sw_doubles(given->spans)[i]);
    for (guint i = 0; i < result->mesh->girders->len; i++) {
        SwRibLine line = line_of(result, SW_MESH_GIRDER(result->mesh, i), deck->plate);
        g_array_append_val(deck->girders, line);
    }
    SW_EACH (SwDiaphragm, diaphragm, given)
        g_array_append_vals(
            deck->diaphragms,
            &(SwCrossRib){diaphragm->x,
                          rib_of(result,
                                 SW_FIND(SwSection, result->study->project, diaphragm->section),
                                 deck->plate, 0)},
            1);
    SW_EACH (SwBearing, bearing, given)
        g_array_append_vals(deck->bearings,
                            &(SwHeldBearing){bearing->girder - 1,
                                             sw_doubles(deck->supports)[bearing->line - 1],
                                             bearing->hold},
                            1);
    return deck;
}
