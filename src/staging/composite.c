#include "staging/composite.h"

#include "base/i18n.h"
#include "base/numeric.h"

#include <math.h>

static void add_sums(SwSums *sums, double e, double area, double first, double second)
{
    sums->ea += SW_KPA_PER_MPA * e * area;
    sums->es += SW_KPA_PER_MPA * e * first;
    sums->ei += SW_KPA_PER_MPA * e * second;
}

static SwBox box_of(const SwShape *shape, SwMaterialKind kind, double *area, double *weight)
{
    SwBox box = sw_box_empty();
    *area = *weight = 0;
    for (guint i = 0; i < shape->solids->len; i++) {
        const SwSolid *solid = SW_SOLID(shape, i);
        if (solid->material.kind != kind)
            continue;
        sw_region_extend_box(solid->region, &box);
        *area += sw_region_moments(solid->region).area;
        *weight += sw_region_moments(solid->region).area * solid->material.weight;
    }
    return box;
}

/* Half the bay or the whole cantilever on a long span; else a + 6t, within limits. */
static double effective_reach(SwSlabRoom room, int side, double haunch, double thickness,
                              SwNorms *norms)
{
    const char *table = "effective-width";
    gboolean cantilever = room.cantilever[side];
    double whole = cantilever ? room.reach[side] : room.reach[side] / 2;
    if (room.span >
        sw_norms_get(norms, table, cantilever ? "cantilever-span" : "bay-span") * room.reach[side])
        return whole;
    double least =
        room.span / sw_norms_get(norms, table, cantilever ? "cantilever-least" : "bay-least");
    return fmin(whole, fmax(least, haunch + sw_norms_get(norms, table, "thicknesses") * thickness));
}

/* Half the width on which the slab sits: the haunch at its widest, or else the top flange. */
static double half_haunch(const SwShape *shape, SwBox slab, double underside)
{
    double width = 0;
    for (guint i = 0; i < shape->solids->len; i++)
        width += sw_region_width(SW_SOLID(shape, i)->region,
                                 fmax(underside, slab.bottom) - 10 * SW_TOUCHING);
    return width / 2;
}

static void narrow_slab(SwComposite *composite, SwSlabRoom room, SwNorms *norms)
{
    SwShape *shape = composite->shape;
    double area, axis = sw_shape_steel_properties(shape).centroid.y;
    SwBox steel = box_of(shape, SW_STEEL, &area, &composite->steel_weight);
    SwBox slab = box_of(shape, SW_CONCRETE, &area, &composite->concrete_weight);
    double thickness = sw_shape_flange_thickness(shape, slab),
           haunch = half_haunch(shape, slab, slab.top - thickness);
    double left = axis - effective_reach(room, 0, haunch, thickness, norms);
    double right = axis + effective_reach(room, 1, haunch, thickness, norms);
    sw_shape_narrow(shape, left, right);
    composite->width = slab.right - slab.left;
    composite->effective_width = fmin(right, slab.right) - fmax(left, slab.left);
    composite->level[SW_STEEL_BOTTOM] = steel.bottom;
    composite->level[SW_STEEL_TOP] = steel.top;
    composite->level[SW_SLAB_BOTTOM] = slab.bottom;
    composite->level[SW_SLAB_TOP] = slab.top;
}

static void add_up(SwComposite *composite)
{
    const SwShape *shape = composite->shape;
    for (guint i = 0; i < shape->solids->len; i++) {
        const SwMaterial *material = &SW_SOLID(shape, i)->material;
        const SwMaterial **weakest =
            material->kind == SW_STEEL ? &composite->steel_material : &composite->concrete_material;
        SwMoments own = sw_region_moments(SW_SOLID(shape, i)->region);
        add_sums(material->kind == SW_STEEL ? &composite->steel : &composite->concrete, material->e,
                 own.area, own.z, own.zz);
        if (!*weakest || material->strength < (*weakest)->strength)
            *weakest = material;
    }
    for (guint i = 0; i < shape->bars->len; i++) {
        const SwRod *bar = SW_ROD(shape, i);
        add_sums(&composite->bars, bar->material.e, bar->area, bar->area * bar->at.z,
                 bar->area * bar->at.z * bar->at.z);
    }
}

SwComposite *sw_composite_new(const SwSection *section, double x, SwSlabRoom room, SwNorms *norms,
                              GError **error)
{
    g_autoptr(SwComposite) composite = g_new0(SwComposite, 1);
    composite->shape = sw_shape_new(section, x, SW_SHORT_TERM_STRENGTH, norms, error);
    if (!composite->shape)
        return NULL;
    if (!sw_shape_has(composite->shape, SW_STEEL) || !sw_shape_has(composite->shape, SW_CONCRETE)) {
        sw_node_fail(section, NULL, error,
                     _("Staging needs a section drawn with both steel and concrete."));
        return NULL;
    }
    narrow_slab(composite, room, norms);
    add_up(composite);
    composite->steel_alone = sw_shape_of_steel(composite->shape, FALSE);
    composite->cracked = sw_shape_of_steel(composite->shape, TRUE);
    g_assert(composite->concrete_material);
    composite->creep = sw_concrete_creep(composite->concrete_material, norms);
    composite->cracking_stress = sw_concrete_cracking_stress(composite->concrete_material, norms);
    if (isnan(composite->creep)) {
        sw_node_fail(composite->concrete_material->node, "creep", error,
                     _("Staging needs its class or its creep coefficient."));
        return NULL;
    }
    return g_steal_pointer(&composite);
}

void sw_composite_free(SwComposite *composite)
{
    if (!composite)
        return;
    sw_shape_free(composite->steel_alone);
    sw_shape_free(composite->cracked);
    sw_shape_free(composite->shape);
    g_free(composite);
}

SwSums sw_composite_sums(const SwComposite *composite, SwState state)
{
    const SwSums *s = &composite->steel, *b = &composite->bars, *c = &composite->concrete;
    return (SwSums){s->ea + state.bars * b->ea + state.concrete * c->ea,
                    s->es + state.bars * b->es + state.concrete * c->es,
                    s->ei + state.bars * b->ei + state.concrete * c->ei};
}

double sw_composite_ei(const SwComposite *composite, SwState state)
{
    SwSums sums = sw_composite_sums(composite, state);
    return sums.ei - sums.es * sums.es / sums.ea;
}

SwBent sw_composite_bend(const SwComposite *composite, SwState state, double moment,
                         const SwFreeStrain *free)
{
    static const SwFreeStrain none;
    SwSums sums = sw_composite_sums(composite, state);
    free = free ? free : &none;
    double centroid = sums.es / sums.ea;
    SwBent bent = {
        (moment + free->force * centroid - free->moment) / (sums.ei - sums.es * centroid), {0}};
    for (int face = 0; face < SW_FACES; face++) {
        double e = face < SW_SLAB_BOTTOM ? composite->steel_material->e
                                         : state.concrete * composite->concrete_material->e;
        bent.stress[face] =
            e * (free->force / sums.ea + bent.curvature * (centroid - composite->level[face]) -
                 free->at[face]);
    }
    return bent;
}

SwFreeStrain sw_slab_strain(const SwComposite *composite, SwState state, double bottom, double top)
{
    const SwSums *slab = &composite->concrete;
    double slope =
        (top - bottom) / (composite->level[SW_SLAB_TOP] - composite->level[SW_SLAB_BOTTOM]);
    double origin = bottom - slope * composite->level[SW_SLAB_BOTTOM];
    return (SwFreeStrain){state.concrete * (origin * slab->ea + slope * slab->es),
                          state.concrete * (origin * slab->es + slope * slab->ei),
                          {0, 0, bottom, top}};
}
