#include "rating/outcome.h"

#include "base/i18n.h"
#include "base/numeric.h"

#include <math.h>

SwOutcome *sw_outcome_new(const SwActions *actions, SwEffectKind kind, int girder, double x)
{
    static const SwRule by_capacity = {0};
    SwOutcome *outcome = g_new(SwOutcome, 1);
    *outcome = (SwOutcome){.actions = actions,
                           kind,
                           girder,
                           x,
                           NAN,
                           .rule = &by_capacity,
                           .limits = {{.value = NAN}, {.value = NAN}},
                           .remaining = {1, 1},
                           .webless = {NAN, NAN},
                           .proving_load = {-1, -1},
                           .classes = {{.value = NAN}, {.value = NAN}, {.value = NAN}},
                           .sign_mass = NAN};
    return outcome;
}

void sw_outcome_drop_detail(SwOutcome *outcome)
{
    for (int side = 0; side < SW_MAX_SIDES; side++)
        g_clear_pointer(&outcome->sides[side], sw_response_free);
    g_clear_pointer(&outcome->partner, sw_outcome_free);
}

void sw_outcome_free(SwOutcome *outcome)
{
    if (!outcome)
        return;
    sw_outcome_drop_detail(outcome);
    for (int sign = 0; sign < SW_SIGNS; sign++) {
        sw_resistance_clear(&outcome->own_limits[sign]);
        sw_shape_free(outcome->own_shapes[sign]);
    }
    for (int kind = 0; kind < SW_REFERENCE_LOADS; kind++)
        sw_check_free(outcome->checks[kind]);
    g_free(outcome->title);
    g_free(outcome->permit_masses);
    g_free(outcome->traffic);
    g_free(outcome->cases);
    g_free(outcome);
}

static double worse(int sign, double a, double b)
{
    return sign == SW_MAX ? fmax(a, b) : fmin(a, b);
}

static double live_of(const SwResponse *response, int load, int sign)
{
    double total = NAN;
    for (int i = 0; i < SW_CASES; i++) {
        const SwPlacement *placement = response->traffic[load][sign].design[i];
        if (placement)
            total = worse(sign, total,
                          placement->value + sw_pedestrians_with(response, placement, sign));
    }
    return total;
}

static double total_of(const SwResponse *response, const SwActions *actions, double live, int sign)
{
    double total = NAN;
    for (int i = 0; i < actions->n_combinations; i++)
        total = worse(sign, total,
                      actions->combinations[i].traffic * live +
                          actions->combinations[i].temperature * response->temperature[sign]);
    return total + response->permanent[sign];
}

static SwExtreme extreme_of(const SwOutcome *outcome, const SwActions *actions, int load, int sign)
{
    SwExtreme extreme = {NAN, NAN, NAN, NAN, 0, 0, {NAN, NAN}, {NAN, NAN}};
    for (int side = 0; side < outcome->n_sides; side++) {
        const SwWorst *worst = &outcome->sides[side]->traffic[load][sign];
        const SwPlacement *plain = sw_worse_case(worst->characteristic);
        const SwPlacement *design = sw_worse_case(worst->design);
        extreme.side_live[side] = live_of(outcome->sides[side], load, sign);
        extreme.side_totals[side] =
            total_of(outcome->sides[side], actions, extreme.side_live[side], sign);
        extreme.total = worse(sign, extreme.total, extreme.side_totals[side]);
        if (plain && !(fabs(extreme.characteristic) >= fabs(plain->value))) {
            extreme.characteristic = plain->value;
            extreme.characteristic_side = side;
        }
        if (design && !(fabs(extreme.design) >= fabs(design->value))) {
            extreme.design = design->value;
            extreme.side = side;
        }
    }
    return extreme;
}

void sw_outcome_settle(SwOutcome *outcome)
{
    const SwActions *actions = outcome->actions;
    const SwResponse *first = outcome->sides[0], *last = outcome->sides[outcome->n_sides - 1];
    outcome->traffic = g_malloc_n(actions->loads->len + 1, sizeof *outcome->traffic);
    for (int sign = 0; sign < SW_SIGNS; sign++) {
        outcome->permanent[sign] = worse(sign, first->permanent[sign], last->permanent[sign]);
        outcome->side_permanent[0][sign] = first->permanent[sign];
        outcome->side_permanent[1][sign] = last->permanent[sign];
        outcome->pedestrian[sign] = worse(sign, first->pedestrian[sign], last->pedestrian[sign]);
        for (int load = 0; load < (int)actions->loads->len; load++)
            outcome->traffic[load][sign] = extreme_of(outcome, actions, load, sign);
    }
}

const SwPlacement *sw_outcome_placement(const SwOutcome *outcome, int load, int sign)
{
    return sw_worse_case(
        outcome->sides[outcome->traffic[load][sign].side]->traffic[load][sign].design);
}

void sw_outcome_accompany(SwOutcome *outcome, const SwOutcome *other)
{
    for (int load = 0; load < outcome->sides[0]->n_loads; load++) {
        for (int sign = 0; sign < SW_SIGNS; sign++) {
            const SwPlacement *placement = sw_outcome_placement(outcome, load, sign);
            double value = placement ? 0 : NAN;
            for (int side = 0; placement && side < other->n_sides; side++)
                value = sw_greater_magnitude(
                    value, sw_placement_effect_on(placement, other->sides[side]->surface));
            outcome->traffic[load][sign].accompanying = value;
        }
    }
}

const SwPlacement *sw_outcome_class_placement(const SwOutcome *outcome, SwLoadKind kind)
{
    const SwClass *where = &outcome->classes[kind];
    return isfinite(where->value) ? outcome->sides[where->side]
                                        ->traffic[where->load][where->sign]
                                        .design[where->case_index]
                                  : NULL;
}

char *sw_outcome_title(const SwOutcome *outcome)
{
    const char *kind = _(sw_effect_kinds[outcome->kind].label);
    if (outcome->title)
        return g_strdup(outcome->title);
    if (outcome->kind >= SW_EFFECT_SLAB_MOMENT && !isnan(outcome->x + outcome->y))
        return g_strdup_printf("%s, x = %s, y = %s", kind,
                               sw_rounded(outcome->x, SW_LENGTH, SW_UNITS_KN).text,
                               sw_with_unit(outcome->y, SW_LENGTH, SW_UNITS_KN).text);
    if (!outcome->girder)
        return g_strdup_printf(_("%s “%s”"), kind, outcome->effect->node.id);
    return g_strdup_printf(_("%s, girder %d, x = %s"), kind, outcome->girder,
                           sw_with_unit(outcome->x, SW_LENGTH, SW_UNITS_KN).text);
}

double sw_class_rounded(double value)
{
    return isfinite(value) ? floor(value * 10 + 1e-9) / 10 : NAN;
}
