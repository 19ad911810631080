#include "staging/combine.h"

#include "base/i18n.h"
#include "base/numeric.h"

#include <math.h>

void sw_combinations_of(SwNorms *norms, gboolean design,
                        SwCombination combinations[SW_COMBINATIONS])
{
    double greater = sw_norms_get(norms, "combinations", "greater"),
           lesser = sw_norms_get(norms, "combinations", "lesser");
    double factor = design ? sw_norms_get(norms, "combinations", "temperature-factor") : 1;
    combinations[0] = (SwCombination){1, 0};
    combinations[1] = (SwCombination){greater, lesser * factor};
    combinations[2] = (SwCombination){lesser, greater * factor};
}

SwCombiner sw_combiner(const SwErection *erection, const GArray *terms, const GArray *live,
                       gboolean design, SwNorms *norms)
{
    SwCombiner combiner = {.erection = erection, .terms = terms, .live = live, .design = design};
    sw_combinations_of(norms, design, combiner.combinations);
    return combiner;
}

/* Straight between the stations on either side of the point's element. */
static double live_force(const SwCombiner *combiner, int point, gboolean shear, int index)
{
    const SwGrid *grid = combiner->erection->grid;
    if (combiner->live->len == 0)
        return 0;
    const SwLive *a = &g_array_index(combiner->live, SwLive, 0),
                 *last = a + combiner->live->len - 1;
    while (a + 1 < last && a[1].x <= sw_grid_middle(grid, point / SW_ELEMENT_PLACES))
        a++;
    double t = (sw_grid_x(grid, point) - a->x) / (a[1].x - a->x);
    if (shear)
        return sw_lerp(a->shear[index], a[1].shear[index], t);
    return combiner->design ? sw_lerp(a->moment[index], a[1].moment[index], t)
                            : sw_lerp(a->service_moment[index], a[1].service_moment[index], t);
}

static double live_value(const SwCombiner *combiner, int point, int value, int sign)
{
    int element = point / SW_ELEMENT_PLACES;
    const SwErection *erection = combiner->erection;
    double unit = 1;
    if (value < SW_FACES)
        unit = sw_composite_bend(erection->grid->pieces[element]->section,
                                 sw_erection_state(erection, element, 1), 1, NULL)
                   .stress[value];
    return unit * live_force(combiner, point, value == SW_SHEAR_VALUE || value == SW_HARD_SHEAR,
                             unit * sign < 0);
}

SwCombined sw_combine(const SwCombiner *combiner, int point, int value, int sign)
{
    const SwErection *erection = combiner->erection;
    double permanent = 0, temperature = 0, live = live_value(combiner, point, value, sign);
    for (guint i = 0; i < combiner->terms->len; i++) {
        const SwShare *term = &g_array_index(combiner->terms, SwShare, i);
        double effect =
            term->share * sw_erection_action(erection, term->action)[point].value[value];
        permanent += effect * (!combiner->design    ? 1
                               : sign * effect >= 0 ? term->adverse
                                                    : term->relieving);
    }
    for (guint i = 0; i < erection->temperatures->len; i++)
        temperature =
            sign *
            fmax(sign * temperature,
                 sign * ((const SwValues *)erection->temperatures->pdata[i])[point].value[value]);
    SwCombined worst = {0};
    for (int i = 0; i < SW_COMBINATIONS; i++) {
        SwCombined trial = {permanent, combiner->combinations[i].traffic * live,
                            combiner->combinations[i].temperature * temperature, 0, i};
        trial.total = trial.permanent + trial.traffic + trial.temperature;
        worst = i == 0 || sign * (trial.total - worst.total) > 0 ? trial : worst;
    }
    return worst;
}

double sw_combine_at(const SwCombiner *combiner, double x, int value, int sign)
{
    const SwGrid *grid = combiner->erection->grid;
    double worst = -INFINITY;
    for (int side = -1; side <= 1; side += 2) {
        int element = sw_grid_element(grid, x, side);
        int point = SW_ELEMENT_PLACES * element + (x > sw_grid_middle(grid, element) ? 2 : 0);
        worst = fmax(worst, sign * sw_combine(combiner, point, value, sign).total);
    }
    return sign * worst;
}

/* At the slab's top, at any step or under traffic. A difference of temperature passes, and would
 * crack even the middles of the spans for good, so it is left out. */
static double *slab_tension_envelope(const SwCombiner *combiner)
{
    const SwErection *erection = combiner->erection;
    int n = sw_grid_points(erection->grid);
    double *tension = g_new0(double, n);
    g_autofree SwValues *sum = g_new0(SwValues, n);
    for (int point = 0; point < n; point++)
        tension[point] = sw_combine(combiner, point, SW_SLAB_TOP, 1).permanent +
                         live_value(combiner, point, SW_SLAB_TOP, 1);
    for (guint step = 0; step < erection->steps->len; step++) {
        sw_values_add(sum, erection->steps->pdata[step], n);
        for (int point = 0; point < n; point++)
            tension[point] = fmax(tension[point], sum[point].value[SW_SLAB_TOP]);
    }
    return tension;
}

GArray *sw_cracks_by_stress(const SwCombiner *combiner, SwNorms *norms, GError **error)
{
    const SwGrid *grid = combiner->erection->grid;
    g_autofree double *tension = slab_tension_envelope(combiner);
    g_autoptr(GArray) cracks = g_array_new(FALSE, FALSE, sizeof(SwCrack));
    double before = 0, times = sw_norms_get(norms, "cracks", "tension");
    SwCrack crack = {0, 0};
    for (int point = 0, n = sw_grid_points(grid); point <= n; point++) {
        int own = MIN(point, n - 1);
        const SwComposite *section = grid->pieces[own / SW_ELEMENT_PLACES]->section;
        if (isnan(section->cracking_stress)) {
            sw_node_fail(section->concrete_material->node, "rbt-ser", error,
                         _("Cracking by stress needs its class or its Rbt,ser."));
            return NULL;
        }
        double excess = point < n ? tension[point] - times * section->cracking_stress : 0;
        if ((excess > 0) != (before > 0))
            *(excess > 0 ? &crack.from : &crack.to) =
                sw_lerp(sw_grid_x(grid, MAX(point - 1, 0)), sw_grid_x(grid, own),
                        before / (before - excess));
        if (before > 0 && excess <= 0)
            g_array_append_val(cracks, crack);
        before = excess;
    }
    return g_steal_pointer(&cracks);
}

GArray *sw_cracks_by_length(const SwStagedGirder *girder, SwNorms *norms, GError **error)
{
    g_autoptr(GArray) cracks = g_array_new(FALSE, FALSE, sizeof(SwCrack));
    double part = sw_norms_get(norms, "cracks", "length"),
           least = sw_norms_get(norms, "cracks", "span-ratio");
    for (int k = 1; k < sw_staged_spans(girder); k++) {
        const double *at = sw_doubles(girder->supports) + k;
        double before = at[0] - at[-1], after = at[1] - at[0];
        if (fmin(before, after) < least * fmax(before, after) - SW_SAME_PLACE) {
            sw_node_fail(girder->staging, "cracking", error,
                         _("Spans of %s and %s m differ too much for the 15 %% rule, which needs a "
                           "ratio of %s. Choose cracking by stress."),
                         sw_short(before).text, sw_short(after).text, sw_short(least).text);
            return NULL;
        }
        g_array_append_vals(cracks, &(SwCrack){at[0] - part * before, at[0] + part * after}, 1);
    }
    return g_steal_pointer(&cracks);
}
