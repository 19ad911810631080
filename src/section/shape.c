#include "section/shape.h"

#include "base/error.h"
#include "base/i18n.h"
#include "base/numeric.h"

#include <math.h>

static void solid_clear(gpointer solid)
{
    g_array_unref(((SwSolid *)solid)->region);
}

static double plate_thickness(const SwNode *part)
{
    const SwRect *rect = (const SwRect *)part;
    return SW_IS(part, SwRect) ? fmin(rect->width, rect->height) : NAN;
}

static gboolean add_solid(SwShape *shape, const SwNode *part, SwNorms *norms, GError **error)
{
    SwSolid solid = {.region = sw_part_region(part)};
    if (!solid.region)
        return TRUE;
    gboolean resolved = sw_material_resolve(sw_part_material(part), plate_thickness(part),
                                            shape->regime, norms, &solid.material, error);
    sw_region_extend_box(solid.region, &shape->box);
    g_array_append_val(shape->solids, solid);
    return resolved;
}

static gboolean add_bars(SwShape *shape, const SwBar *bar, SwNorms *norms, GError **error)
{
    SwRod rod = {.area = sw_rods_area(&bar->rods), .rods = &bar->rods};
    if (!sw_material_resolve(sw_part_material(&bar->node), sw_rods_diameter(&bar->rods),
                             shape->regime, norms, &rod.material, error))
        return FALSE;
    for (int i = 0; i < bar->rods.count; i++) {
        rod.at = sw_bar_position(bar, i);
        g_array_append_val(shape->bars, rod);
    }
    return TRUE;
}

static SwShape *allocate(const SwSection *section, double x, SwRegime regime)
{
    SwShape *shape = g_new(SwShape, 1);
    *shape = (SwShape){section,
                       x,
                       g_array_new(FALSE, FALSE, sizeof(SwSolid)),
                       g_array_new(FALSE, FALSE, sizeof(SwRod)),
                       sw_box_empty(),
                       regime,
                       0};
    g_array_set_clear_func(shape->solids, solid_clear);
    return shape;
}

SwShape *sw_shape_new(const SwSection *section, double x, SwRegime regime, SwNorms *norms,
                      GError **error)
{
    g_autoptr(SwShape) shape = allocate(section, x, regime);
    SW_EACH_CHILD (part, section)
        if (!add_solid(shape, part, norms, error))
            return NULL;
    SW_EACH (SwBar, bar, section)
        if (sw_rods_reach(&bar->rods, x) && !add_bars(shape, bar, norms, error))
            return NULL;
    return g_steal_pointer(&shape);
}

SwShape *sw_shape_copy(const SwShape *shape)
{
    SwShape *copy = allocate(shape->section, shape->x, shape->regime);
    copy->box = shape->box;
    copy->stirrup_loss = shape->stirrup_loss;
    g_array_append_vals(copy->solids, shape->solids->data, shape->solids->len);
    g_array_append_vals(copy->bars, shape->bars->data, shape->bars->len);
    for (guint i = 0; i < copy->solids->len; i++)
        g_array_ref(SW_SOLID(copy, i)->region);
    return copy;
}

SwShape *sw_shape_of_steel(const SwShape *shape, gboolean bars)
{
    SwShape *steel = allocate(shape->section, shape->x, shape->regime);
    for (guint i = 0; i < shape->solids->len; i++) {
        if (SW_SOLID(shape, i)->material.kind != SW_STEEL)
            continue;
        sw_region_extend_box(g_array_ref(SW_SOLID(shape, i)->region), &steel->box);
        g_array_append_vals(steel->solids, SW_SOLID(shape, i), 1);
    }
    g_array_append_vals(steel->bars, shape->bars->data, bars ? shape->bars->len : 0);
    return steel;
}

void sw_shape_narrow(SwShape *shape, double left, double right)
{
    for (guint i = 0; i < shape->solids->len; i++) {
        SwSolid *solid = SW_SOLID(shape, i);
        g_autoptr(GArray) whole = solid->material.kind == SW_CONCRETE ? solid->region : NULL;
        if (whole)
            solid->region = sw_region_between(whole, left, right);
    }
    for (guint i = shape->bars->len; i-- > 0;)
        if (SW_ROD(shape, i)->at.y < left - SW_TOUCHING ||
            SW_ROD(shape, i)->at.y > right + SW_TOUCHING)
            g_array_remove_index(shape->bars, i);
}

double sw_shape_flange_thickness(const SwShape *shape, SwBox box)
{
    g_autoptr(GArray) levels = sw_shape_levels(shape);
    const double *z = sw_doubles(levels);
    double underside = box.top;
    for (guint i = levels->len - 1; i > 0 && z[i] > box.bottom + SW_TOUCHING; i--) {
        double width = 0;
        for (guint k = 0; k < shape->solids->len; k++)
            width += sw_region_width(SW_SOLID(shape, k)->region, (z[i - 1] + z[i]) / 2);
        if (width < (box.right - box.left) / 2 && underside < box.top)
            break;
        underside = fmin(underside, z[i - 1]);
    }
    return box.top - underside;
}

void sw_shape_free(SwShape *shape)
{
    if (!shape)
        return;
    g_array_unref(shape->solids);
    g_array_unref(shape->bars);
    g_free(shape);
}

static const SwMaterial *first_material(const SwShape *shape, SwMaterialKind kind)
{
    for (guint i = 0; i < shape->solids->len; i++)
        if (SW_SOLID(shape, i)->material.kind == kind)
            return &SW_SOLID(shape, i)->material;
    return NULL;
}

gboolean sw_shape_has(const SwShape *shape, SwMaterialKind kind)
{
    return first_material(shape, kind) != NULL;
}

gboolean sw_shape_check_strengths(const SwShape *shape, GError **error)
{
    if (shape->solids->len == 0)
        return sw_node_fail(shape->section, NULL, error,
                            _("It is given by its properties, so it has no capacity. Draw it."));
    for (guint i = 0; i < shape->solids->len; i++)
        if (!sw_material_check_strength(&SW_SOLID(shape, i)->material, error))
            return FALSE;
    for (guint i = 0; i < shape->bars->len; i++)
        if (!sw_material_check_strength(&SW_ROD(shape, i)->material, error))
            return FALSE;
    return TRUE;
}

GArray *sw_shape_levels(const SwShape *shape)
{
    GArray *levels = sw_doubles_new();
    for (guint i = 0; i < shape->solids->len; i++)
        sw_region_add_levels(SW_SOLID(shape, i)->region, levels);
    sw_doubles_sort_unique(levels, SW_TOUCHING);
    return levels;
}

static void add_moments(SwMoments *sum, SwMoments part, double ratio)
{
    sum->area += ratio * part.area;
    sum->y += ratio * part.y;
    sum->z += ratio * part.z;
    sum->yy += ratio * part.yy;
    sum->zz += ratio * part.zz;
    sum->yz += ratio * part.yz;
}

static SwProperties transform(const SwShape *shape, const SwMaterial *to, gboolean steel_only)
{
    SwMoments sum = {0};
    double weight = 0;
    for (guint i = 0; i < shape->solids->len; i++) {
        const SwSolid *solid = SW_SOLID(shape, i);
        if (steel_only && solid->material.kind != SW_STEEL)
            continue;
        SwMoments own = sw_region_moments(solid->region);
        add_moments(&sum, own, solid->material.e / to->e);
        weight += own.area * solid->material.weight;
    }
    for (guint i = 0; i < shape->bars->len && !steel_only; i++) {
        const SwRod *bar = SW_ROD(shape, i);
        double y = bar->at.y, z = bar->at.z;
        add_moments(&sum, (SwMoments){1, y, z, y * y, z * z, y * z},
                    bar->area * bar->material.e / to->e);
    }
    SwPoint centre = {sum.y / sum.area, sum.z / sum.area};
    return (SwProperties){.e = to->e,
                          .g = to->g,
                          .area = sum.area,
                          .centroid = centre,
                          .i_y = sum.zz - centre.z * sum.z,
                          .i_z = sum.yy - centre.y * sum.y,
                          .i_yz = sum.yz - centre.y * sum.z,
                          .j = NAN,
                          .weight = weight};
}

SwProperties sw_shape_properties(const SwShape *shape)
{
    const SwSection *given = shape->section;
    if (shape->solids->len == 0)
        return (SwProperties){given->e, given->g, given->area, {NAN, NAN}, given->i,
                              NAN,      NAN,      given->j,    0};
    const SwMaterial *steel = first_material(shape, SW_STEEL);
    return transform(shape, steel ? steel : first_material(shape, SW_CONCRETE), FALSE);
}

SwProperties sw_shape_steel_properties(const SwShape *shape)
{
    return transform(shape, first_material(shape, SW_STEEL), TRUE);
}

double sw_shape_modulus_at(const SwShape *shape, double z)
{
    double e = NAN;
    for (guint i = 0; i < shape->solids->len; i++) {
        SwBox box = sw_box_empty();
        sw_region_extend_box(SW_SOLID(shape, i)->region, &box);
        if (z >= box.bottom - SW_TOUCHING && z <= box.top + SW_TOUCHING)
            e = fmax(e, SW_SOLID(shape, i)->material.e);
    }
    return e;
}

gboolean sw_shape_unit_stress(const SwShape *shape, double z, double *stress, GError **error)
{
    SwProperties properties = sw_shape_properties(shape);
    gboolean drawn = shape->solids->len > 0;
    double ratio = drawn ? sw_shape_modulus_at(shape, z) / properties.e : 1;
    if (isnan(ratio))
        return sw_fail(error,
                       _("The section has no material at this level. Give one in metres, "
                         "from %s to %s."),
                       sw_short(shape->box.bottom).text, sw_short(shape->box.top).text);
    *stress = ratio * ((drawn ? properties.centroid.z : 0) - z) / properties.i_y / SW_KPA_PER_MPA;
    return TRUE;
}
