#include "section/shear-steel.h"

#include "base/i18n.h"
#include "base/numeric.h"

#include <math.h>

typedef struct {
    double width;    /* of the steel, square to its plates */
    double strength; /* of the weakest steel there; NaN if there is none */
    double first_moment;
} Level;

/* Shear flows along a leaning plate, so its true thickness counts. A one-sided taper is no lean. */
static double lean_factor(SwTrapezoid piece, double height)
{
    double left = piece.left[1] - piece.left[0], right = piece.right[1] - piece.right[0];
    return left * right > 0 ? height / hypot(height, fmin(fabs(left), fabs(right))) : 1;
}

/* The steel at the bottom and the top of a strip that has no vertex inside. */
static void measure_strip(const SwShape *shape, double bottom, double top, Level ends[2])
{
    ends[0] = ends[1] = (Level){.strength = NAN};
    for (guint i = 0; i < shape->solids->len; i++) {
        const SwSolid *solid = SW_SOLID(shape, i);
        if (solid->material.kind != SW_STEEL)
            continue;
        g_autoptr(GArray) pieces = sw_region_slice(solid->region, bottom, top);
        for (guint k = 0; k < 2 * pieces->len; k++) {
            SwTrapezoid piece = g_array_index(pieces, SwTrapezoid, k / 2);
            ends[k % 2].width +=
                (piece.right[k % 2] - piece.left[k % 2]) * lean_factor(piece, top - bottom);
            ends[k % 2].strength = fmin(ends[k % 2].strength, solid->material.strength);
        }
    }
}

gboolean sw_steel_takes_shear(const SwShape *shape)
{
    if (!sw_shape_has(shape, SW_STEEL) || !sw_shape_has(shape, SW_CONCRETE))
        return sw_shape_has(shape, SW_STEEL);
    g_autoptr(GArray) levels = sw_shape_levels(shape);
    double depth = 0;
    for (const double *z = sw_doubles(levels); z + 1 < sw_doubles(levels) + levels->len; z++) {
        Level ends[2];
        measure_strip(shape, z[0], z[1], ends);
        depth += ends[0].width + ends[1].width > 0 ? z[1] - z[0] : 0;
    }
    return 3 * depth >= shape->box.top - shape->box.bottom;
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
        Level ends[2];
        measure_strip(shape, bottom, top, ends);
        for (int k = 0; k <= STEPS && !isnan(ends[0].strength); k++) {
            double part = CLAMP((double)k / STEPS, 1e-6, 1 - 1e-6), z = sw_lerp(bottom, top, part);
            Level level = {sw_lerp(ends[0].width, ends[1].width, part), ends[0].strength, 0};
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
    /* With much concrete, I/S can exceed the depth of the steel. */
    double carrying = properties.i_y * level.width / level.first_moment,
           area = sw_shape_steel_properties(shape).area;
    if (area < carrying)
        sw_check_given(check, "A_s", N_("Area of the steel"), SW_AREA, area);
    return sw_check_derive(check, NC_("symbol", "Q_lim"), N_("Shear capacity"), SW_FORCE,
                           area < carrying ? "1000 · {k_s} · {R_y} · min({I} · {t} / {S}; {A_s})"
                                           : "1000 · {k_s} · {R_y} · {I} · {t} / {S}",
                           SW_KPA_PER_MPA * ratio * level.strength * fmin(carrying, area));
}
