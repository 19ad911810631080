#include "rating/outcome.h"

#include "base/i18n.h"
#include "base/numeric.h"

#include <math.h>

SwOutcome *sw_outcome_new(SwEffectKind kind, int girder, double x)
{
    SwOutcome *outcome = g_new(SwOutcome, 1);
    *outcome = (SwOutcome){.kind = kind,
                           .girder = girder,
                           .x = x,
                           .limits = {{.value = NAN}, {.value = NAN}},
                           .sign_mass = NAN};
    return outcome;
}

void sw_outcome_drop_detail(SwOutcome *outcome)
{
    for (int side = 0; side < SW_MAX_SIDES; side++)
        g_clear_pointer(&outcome->sides[side], sw_response_free);
}

void sw_outcome_free(SwOutcome *outcome)
{
    if (!outcome)
        return;
    sw_outcome_drop_detail(outcome);
    sw_resistance_clear(&outcome->own_limits[SW_MAX]);
    sw_resistance_clear(&outcome->own_limits[SW_MIN]);
    g_free(outcome->traffic);
    g_free(outcome->cases);
    g_free(outcome);
}

static double worse(int sign, double a, double b)
{
    return sign == SW_MAX ? fmax(a, b) : fmin(a, b);
}

static double pedestrians_with(const SwResponse *response, const SwPlacement *placement, int sign)
{
    return placement->case_number == 1 && !placement->load->alone ? response->pedestrian[sign] : 0;
}

static double live_of(const SwResponse *response, int load, int sign)
{
    double total = NAN;
    for (int i = 0; i < SW_CASES; i++) {
        const SwPlacement *placement = response->traffic[load][sign].design[i];
        if (placement)
            total =
                worse(sign, total, placement->value + pedestrians_with(response, placement, sign));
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

static const SwPlacement *placement_of(const SwOutcome *outcome, int load, const SwClass *where)
{
    return outcome->sides[where->side]->traffic[load][where->sign].design[where->case_index];
}

static double allowed_effect(const SwOutcome *outcome, const SwClass *where,
                             const SwPlacement *placement, SwCombination combination,
                             SwCheck *check)
{
    const SwResponse *response = outcome->sides[where->side];
    SwQuantity quantity = sw_effect_quantity(outcome->kind);
    double limit = sw_check_given(check, NC_("symbol", "S_lim"), N_("Capacity"), quantity,
                                  outcome->limits[where->sign].value);
    double permanent = sw_check_given(check, NC_("symbol", "S_perm"), N_("Permanent loads"),
                                      quantity, response->permanent[where->sign]);
    double walking = sw_check_given(check, NC_("symbol", "S_ped"), N_("Pedestrians"), quantity,
                                    pedestrians_with(response, placement, where->sign));
    if (combination.temperature == 0)
        return sw_check_derive(check, NC_("symbol", "S_allow"), N_("Left for traffic"), quantity,
                               "{S_lim} − {S_perm} − {S_ped}", limit - permanent - walking);
    double warming =
        sw_check_given(check, NC_("symbol", "S_t"), N_("Temperature, as combined"), quantity,
                       combination.temperature * response->temperature[where->sign]);
    sw_check_given(check, NC_("symbol", "η"), N_("Combination factor of traffic"), SW_NUMBER,
                   combination.traffic);
    return sw_check_derive(check, NC_("symbol", "S_allow"), N_("Left for traffic"), quantity,
                           "({S_lim} − {S_perm} − {S_t}) / {η} − {S_ped}",
                           (limit - permanent - warming) / combination.traffic - walking);
}

/* Formulas (4.2.2) and (4.2.3). Sets the value of `where`. */
static void rate(const SwOutcome *outcome, const SwActions *actions, const SwPlacement *placement,
                 SwClass *where, SwCheck *check)
{
    const SwLoad *load = placement->load;
    gboolean mass = load->kind == SW_LOAD_EN3;
    SwQuantity unit = mass ? SW_MASS : SW_NUMBER;
    double effect = sw_placement_sum(placement, sw_effect_quantity(outcome->kind), check);
    double allowed =
        allowed_effect(outcome, where, placement, actions->combinations[where->combination], check);
    const char *label = mass ? N_("Permissible mass") : N_("Permissible class");
    sw_check_given(check, NC_("symbol", "K_ref"),
                   mass ? N_("Reference mass") : N_("Reference class"), unit, load->rank);
    where->exhausted = SW_SIGN(where->sign) * allowed < 0;
    if (where->exhausted)
        where->value = sw_check_given(check, NC_("symbol", "K"), label, unit, 0);
    else
        where->value =
            sw_check_derive(check, NC_("symbol", "K"), label, unit, "{K_ref} · {S_allow} / {S_ref}",
                            effect == 0 ? INFINITY : fabs(load->rank * allowed / effect));
}

static SwClass least_class(SwOutcome *outcome, const SwActions *actions, SwLoadKind kind)
{
    SwClass least = {.value = NAN};
    int per_combination = outcome->n_sides * SW_SIGNS * SW_CASES;
    for (int i = 0; actions->reference[kind] >= 0 && i < per_combination * actions->n_combinations;
         i++) {
        SwClass trial = {NAN,
                         i % per_combination / (SW_SIGNS * SW_CASES),
                         i / SW_CASES % SW_SIGNS,
                         i % SW_CASES,
                         i / per_combination,
                         FALSE};
        const SwPlacement *placement = placement_of(outcome, actions->reference[kind], &trial);
        if (!placement || isnan(outcome->limits[trial.sign].value))
            continue;
        rate(outcome, actions, placement, &trial, NULL);
        if (!(least.value <= trial.value))
            least = trial;
        if (kind == SW_LOAD_EN3)
            outcome->sign_mass = fmin(outcome->sign_mass,
                                      trial.value * placement->axle_factor / actions->sign_factor);
    }
    return least;
}

void sw_outcome_settle(SwOutcome *outcome, const SwActions *actions)
{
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
    for (int kind = 0; kind < SW_REFERENCE_LOADS; kind++)
        outcome->classes[kind] = least_class(outcome, actions, kind);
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

const SwPlacement *sw_outcome_class_placement(const SwOutcome *outcome, const SwActions *actions,
                                              SwLoadKind kind)
{
    const SwClass *where = &outcome->classes[kind];
    return isfinite(where->value) ? placement_of(outcome, actions->reference[kind], where) : NULL;
}

SwCheck *sw_outcome_class_check(const SwOutcome *outcome, const SwActions *actions, SwLoadKind kind)
{
    const SwPlacement *placement = sw_outcome_class_placement(outcome, actions, kind);
    SwClass where = outcome->classes[kind];
    if (!placement)
        return NULL;
    SwCheck *check = sw_check_new(N_("ODM 218.4.025-2016, formulas (4.2.2) and (4.2.3)"));
    rate(outcome, actions, placement, &where, check);
    return check;
}

char *sw_outcome_title(const SwOutcome *outcome)
{
    const char *kind = _(sw_effect_kinds[outcome->kind].label);
    if (!outcome->girder)
        return g_strdup_printf(_("%s “%s”"), kind, outcome->effect->node.id);
    return g_strdup_printf(_("%s, girder %d, x = %s"), kind, outcome->girder,
                           sw_with_unit(outcome->x, SW_LENGTH, SW_UNITS_KN).text);
}

double sw_class_rounded(double value)
{
    return isfinite(value) ? floor(value * 10 + 1e-9) / 10 : NAN;
}
