#include "section/shear-steel.h"

#include "base/i18n.h"
#include "base/numeric.h"

#include <math.h>

typedef struct {
    double width;    /* transformed to the weakest steel there */
    double strength; /* that steel's; NaN if there is none */
    double first_moment;
} Level;

static Level level_at(const SwShape *shape, double z)
{
    Level level = {.strength = NAN};
    double stiffness = 0, e = NAN;
    for (guint i = 0; i < shape->solids->len; i++) {
        const SwMaterial *material = &SW_SOLID(shape, i)->material;
        double width = sw_region_width(SW_SOLID(shape, i)->region, z);
        stiffness += width * material->e;
        if (width > 0 && material->kind == SW_STEEL && !(level.strength < material->strength)) {
            level.strength = material->strength;
            e = material->e;
        }
    }
    level.width = stiffness / e;
    return level;
}

/* Of the transformed solids between two levels that have no vertex between them. */
static double strip_moment(const SwShape *shape, const SwProperties *properties, double bottom,
                           double top)
{
    double sum = 0;
    for (guint i = 0; i < shape->solids->len; i++) {
        for (int k = 0; k < SW_GAUSS_POINTS; k++) {
            double z = sw_lerp(bottom, top, sw_gauss_at[k]);
            sum += sw_gauss_weight[k] * sw_region_width(SW_SOLID(shape, i)->region, z) *
                   (z - properties->centroid.z) * SW_SOLID(shape, i)->material.e;
        }
    }
    return sum * (top - bottom) / properties->e;
}

static double bars_moment(const SwShape *shape, const SwProperties *properties, double above)
{
    double sum = 0;
    for (guint i = 0; i < shape->bars->len; i++) {
        const SwRod *bar = SW_ROD(shape, i);
        if (bar->at.z > above)
            sum += bar->area * (bar->at.z - properties->centroid.z) * bar->material.e;
    }
    return sum / properties->e;
}

static Level weakest_level(const SwShape *shape, const SwProperties *properties)
{
    enum { STEPS = 8 }; /* in a strip of varying width the worst level may lie inside */
    g_autoptr(GArray) levels = sw_shape_levels(shape);
    sw_doubles_add(levels, properties->centroid.z);
    sw_doubles_sort_unique(levels, SW_TOUCHING);
    Level weakest = {.width = 1, .strength = 1};
    double above = 0;
    for (guint i = levels->len - 1; i > 0; i--) {
        double bottom = sw_doubles(levels)[i - 1], top = sw_doubles(levels)[i];
        for (int k = 0; k <= STEPS; k++) {
            double z = sw_lerp(bottom, top, CLAMP((double)k / STEPS, 1e-6, 1 - 1e-6));
            Level level = level_at(shape, z);
            level.first_moment =
                above + strip_moment(shape, properties, z, top) + bars_moment(shape, properties, z);
            if (level.first_moment / (level.width * level.strength) >
                weakest.first_moment / (weakest.width * weakest.strength))
                weakest = level;
        }
        above += strip_moment(shape, properties, bottom, top);
    }
    return weakest;
}

double sw_steel_shear(const SwShape *shape, SwNorms *norms, SwCheck *check)
{
    SwProperties properties = sw_shape_properties(shape);
    Level level = weakest_level(shape, &properties);
    double ratio = sw_norms_get(norms, "steel", "shear-strength");
    sw_check_given(check, NC_("symbol", "k_s"), N_("Ratio of shear strength to Ry"), SW_NUMBER,
                   ratio);
    sw_check_given(check, NC_("symbol", "R_y"), N_("Strength of the web"), SW_STRESS,
                   level.strength);
    sw_check_given(check, NC_("symbol", "I"), N_("Second moment of area"), SW_INERTIA,
                   properties.i_y);
    sw_check_given(check, NC_("symbol", "t"), N_("Web thickness"), SW_LENGTH, level.width);
    sw_check_given(check, NC_("symbol", "S"), N_("First moment of the part above"), SW_VOLUME,
                   level.first_moment);
    return sw_check_derive(check, NC_("symbol", "Q_lim"), N_("Shear capacity"), SW_FORCE,
                           "1000 · {k_s} · {R_y} · {I} · {t} / {S}",
                           SW_KPA_PER_MPA * ratio * level.strength * properties.i_y * level.width /
                               level.first_moment);
}
