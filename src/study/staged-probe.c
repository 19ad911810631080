#include "study/staged-probe.h"

#include "base/numeric.h"
#include "staging/limits.h"
#include "study/staged.h"

#include <math.h>

gboolean sw_history_applies(const SwBridgeResult *result, const SwOutcome *outcome)
{
    return result->staged && outcome->girder && outcome->kind != SW_EFFECT_TORSION;
}

/* Straight between the faces of the steel, or else of the slab. */
static double stress_at(const SwComposite *section, const double *stress, double z)
{
    int face = z <= section->level[SW_STEEL_TOP] + SW_TOUCHING ? SW_STEEL_BOTTOM : SW_SLAB_BOTTOM;
    return sw_lerp(stress[face], stress[face + 1],
                   (z - section->level[face]) / (section->level[face + 1] - section->level[face]));
}

static double effect_of(const SwErection *erection, const SwValues *values,
                        const SwOutcome *outcome, int side)
{
    const SwGrid *grid = erection->grid;
    SwValues before = sw_grid_values(grid, values, outcome->x, -1),
             after = sw_grid_values(grid, values, outcome->x, 1);
    if (outcome->kind == SW_EFFECT_REACTION)
        return (outcome->x < grid->x[grid->n] - SW_SAME_PLACE ? after.value[SW_SHEAR_VALUE] : 0) -
               (outcome->x > SW_SAME_PLACE ? before.value[SW_SHEAR_VALUE] : 0);
    if (outcome->kind == SW_EFFECT_STRESS)
        return sw_greater_magnitude(
            stress_at(grid->pieces[sw_grid_element(grid, outcome->x, -1)]->section, before.value,
                      outcome->effect->z),
            stress_at(grid->pieces[sw_grid_element(grid, outcome->x, 1)]->section, after.value,
                      outcome->effect->z));
    int value = outcome->kind == SW_EFFECT_MOMENT  ? SW_MOMENT_VALUE
                : outcome->kind == SW_EFFECT_SHEAR ? SW_SHEAR_VALUE
                                                   : SW_DEFLECTION_VALUE;
    return (side < 0 ? before : after).value[value];
}

void sw_history_effects(const SwBridgeResult *result, const SwOutcome *outcome, int side,
                        double *weights, double temperature[SW_SIGNS])
{
    const SwGirderHistory *history = sw_staged_girder(result->staged, outcome->girder);
    const SwErection *erection = history->built;
    for (guint i = 0; i < history->terms->len; i++) {
        const SwShare *term = &g_array_index(history->terms, SwShare, i);
        weights[i] = term->share *
                     effect_of(erection, sw_erection_action(erection, term->action), outcome, side);
    }
    for (guint i = 0; i < erection->temperatures->len; i++) {
        double effect = effect_of(erection, erection->temperatures->pdata[i], outcome, side);
        temperature[SW_MAX] = fmax(temperature[SW_MAX], effect);
        temperature[SW_MIN] = fmin(temperature[SW_MIN], effect);
    }
}

double sw_history_unit_stress(const SwBridgeResult *result, const SwOutcome *outcome)
{
    const SwErection *erection = sw_staged_girder(result->staged, outcome->girder)->built;
    double stress = 0;
    for (int side = -1; side <= 1; side += 2) {
        int element = sw_grid_element(erection->grid, outcome->x, side);
        const SwComposite *section = erection->grid->pieces[element]->section;
        SwBent bent = sw_composite_bend(section, sw_erection_state(erection, element, 1), 1, NULL);
        stress = sw_greater_magnitude(stress, stress_at(section, bent.stress, outcome->effect->z));
    }
    return stress;
}

gboolean sw_history_sides_differ(const SwBridgeResult *result, const SwOutcome *outcome)
{
    const SwErection *erection = sw_staged_girder(result->staged, outcome->girder)->built;
    int before = sw_grid_element(erection->grid, outcome->x, -1),
        after = sw_grid_element(erection->grid, outcome->x, 1);
    double locked[2];
    for (int i = 0; i < 2; i++)
        locked[i] = sw_grid_values(erection->grid, erection->slab, outcome->x, 2 * i - 1)
                        .value[SW_HARD_MOMENT];
    return outcome->kind == SW_EFFECT_SHEAR ||
           erection->grid->pieces[before] != erection->grid->pieces[after] ||
           fabs(locked[0] - locked[1]) > 1e-3;
}

SwResistance sw_history_resistance(const SwBridgeResult *result, const SwOutcome *outcome, int side,
                                   int sign, SwSpot spot, const SwShape **shape)
{
    const SwGirderHistory *history = sw_staged_girder(result->staged, outcome->girder);
    const SwGrid *grid = history->built->grid;
    *shape = grid->pieces[sw_grid_element(grid, outcome->x, side)]->section->shape;
    return sw_staged_resistance(history->built, outcome->x, side, outcome->kind == SW_EFFECT_SHEAR,
                                SW_SIGN(sign), g_array_index(history->terms, SwShare, 0).adverse,
                                spot, result->study->norms);
}

/* Its shares are matched at midspan. Near a support a parapet stays on the edge girder, so shears
 * and reactions go by their surfaces, unless the girder's load is typed. */
gboolean sw_history_shares_pressures(const SwBridgeResult *result, const SwOutcome *outcome)
{
    const SwStaging *staging = result->staged->staging;
    return (outcome->kind != SW_EFFECT_SHEAR && outcome->kind != SW_EFFECT_REACTION) ||
           (outcome->girder == staging->girder && !isnan(staging->surfacing));
}
