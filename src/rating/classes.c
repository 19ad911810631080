#include "rating/classes.h"

#include "base/i18n.h"

#include <math.h>

const SwPlacement *sw_class_placement(const SwOutcome *outcome, const SwClass *where)
{
    return outcome->sides[where->side]->traffic[where->load][where->sign].design[where->case_index];
}

static double allowed_effect(const SwOutcome *outcome, const SwClass *where,
                             const SwPlacement *placement, SwCheck *check)
{
    const SwResponse *response = outcome->sides[where->side];
    SwCombination combination = outcome->actions->combinations[where->combination];
    SwQuantity quantity = sw_effect_quantity(outcome->kind);
    double limit = outcome->limits[where->sign].value;
    if (outcome->rule->method == SW_BY_DESIGN_LOADS)
        return sw_check_given(check, NC_("symbol", "S_allow"), N_("Proved by the design's loads"),
                              quantity, limit);
    sw_check_given(check, NC_("symbol", "S_lim"), N_("Capacity"), quantity, limit);
    double permanent = sw_check_given(check, NC_("symbol", "S_perm"), N_("Permanent loads"),
                                      quantity, response->permanent[where->sign]);
    double walking = sw_check_given(check, NC_("symbol", "S_ped"), N_("Pedestrians"), quantity,
                                    sw_pedestrians_with(response, placement, where->sign));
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
static void rate(const SwOutcome *outcome, SwClass *where, SwCheck *check)
{
    const SwPlacement *placement = sw_class_placement(outcome, where);
    const SwLoad *load = placement->load;
    gboolean mass = load->kind >= SW_LOAD_EN3;
    SwQuantity unit = mass ? SW_MASS : SW_NUMBER;
    double effect = check ? sw_placement_sum(placement, sw_effect_quantity(outcome->kind), check)
                          : placement->value;
    double allowed = allowed_effect(outcome, where, placement, check);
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
    if (outcome->partner && isfinite(where->value) && !where->exhausted)
        sw_class_iterate(outcome, where, check);
}

/* Calls for every side, sign, case and combination in turn. FALSE when there are no more. */
static gboolean next_trial(const SwOutcome *outcome, int *index, SwClass *trial)
{
    int per_combination = outcome->n_sides * SW_SIGNS * SW_CASES;
    while (*index < per_combination * outcome->actions->n_combinations) {
        int i = (*index)++;
        *trial = (SwClass){NAN,
                           trial->load,
                           i % per_combination / (SW_SIGNS * SW_CASES),
                           i / SW_CASES % SW_SIGNS,
                           i % SW_CASES,
                           i / per_combination,
                           FALSE};
        if (sw_class_placement(outcome, trial) && !isnan(outcome->limits[trial->sign].value))
            return TRUE;
    }
    return FALSE;
}

/* The mass worked out again at the sign's load factor. A method that has none leaves it as it is.
 */
static double at_sign_factor(const SwOutcome *outcome, const SwClass *where)
{
    return where->value *
           fmax(1, sw_class_placement(outcome, where)->axle_factor / outcome->actions->sign_factor);
}

static SwClass least_class(const SwOutcome *outcome, SwClass trial, double *sign_mass)
{
    SwClass least = {.value = NAN, trial.load};
    int side = trial.side, sign = trial.sign;
    for (int index = 0; next_trial(outcome, &index, &trial);) {
        if ((side >= 0 && trial.side != side) || (sign >= 0 && trial.sign != sign))
            continue;
        rate(outcome, &trial, NULL);
        if (!(least.value <= trial.value))
            least = trial;
        if (sign_mass)
            *sign_mass = fmin(*sign_mass, at_sign_factor(outcome, &trial));
    }
    return least;
}

SwClass sw_outcome_rate(const SwOutcome *outcome, int load, int side, int sign)
{
    return least_class(outcome, (SwClass){.load = load, side, sign}, NULL);
}

SwCheck *sw_class_check(const SwOutcome *outcome, SwClass where)
{
    SwCheck *check = sw_check_new(outcome->rule->method == SW_BY_CAPACITY
                                      ? N_("ODM 218.4.025-2016, formulas (4.2.2) and (4.2.3)")
                                      : N_("ODM 218.4.025-2016, 4.2"));
    rate(outcome, &where, check);
    return check;
}

void sw_outcome_set_class(SwOutcome *outcome, SwLoadKind kind, SwClass where, SwCheck *check)
{
    outcome->classes[kind] = where;
    outcome->checks[kind] = check;
    if (kind == SW_LOAD_EN3)
        outcome->sign_mass = fmin(outcome->sign_mass, at_sign_factor(outcome, &where));
}

void sw_outcome_classify(SwOutcome *outcome)
{
    const int *loads = sw_rule_is_early(outcome->rule) ? outcome->actions->unfactored
                                                       : outcome->actions->reference;
    for (int kind = 0; kind < SW_REFERENCE_LOADS && loads[kind] >= 0; kind++) {
        SwClass *least = &outcome->classes[kind];
        *least = least_class(outcome, (SwClass){.load = loads[kind], -1, -1},
                             kind == SW_LOAD_EN3 ? &outcome->sign_mass : NULL);
        if (isfinite(least->value) && outcome->explained)
            outcome->checks[kind] = sw_class_check(outcome, *least);
    }
}
