/* What a member is proved to carry by having been designed for its year's traffic. */
#include "base/error.h"
#include "base/i18n.h"
#include "rating/classes.h"

#include <math.h>

#define MINOR 0.25 /* of the other sign's effect */

/* Signed effects, at one side of the place. */
typedef struct {
    double original, design_original, added; /* the first is characteristic */
    gboolean known;
} Weights;

static Weights weights_of(const SwOutcome *outcome, int side, int sign)
{
    Weights sum = {0};
    for (guint i = 0; i < outcome->actions->weights->len; i++) {
        const SwWeight *weight = &g_array_index(outcome->actions->weights, SwWeight, i);
        double effect = outcome->sides[side]->weights[i],
               design = effect * sw_weight_factor(weight, effect, sign);
        gboolean added = weight->load && weight->load->added;
        sum.added += added && SW_SIGN(sign) * design > 0 ? design : 0;
        sum.original += added ? 0 : effect;
        sum.design_original += added ? 0 : design;
        sum.known |= !added && (!weight->load || weight->load->kind == SW_STRUCTURE);
    }
    return sum;
}

/* Under allowable stresses a lone vehicle proves less than its effect, and nothing unless the
 * permanent effect is known. */
static double proved_by(const SwOutcome *intact, int load, int sign, Weights weights,
                        SwCheck *check)
{
    SwQuantity quantity = sw_effect_quantity(intact->kind);
    double effect = intact->traffic[load][sign].design,
           excess = SW_LOAD(intact->actions, load)->stress_excess;
    const char *label = N_("Greatest design effect of the design's loads");
    if (excess == 1)
        return sw_check_given(check, NC_("symbol", "S_des"), label, quantity, effect);
    sw_check_given(check, NC_("symbol", "S_lone"), N_("Effect of the lone vehicle"), quantity,
                   effect);
    sw_check_given(check, NC_("symbol", "S_n"), N_("Permanent loads, without factors"), quantity,
                   weights.original);
    sw_check_given(check, NC_("symbol", "k"), N_("Rise of the allowable stress"), SW_NUMBER,
                   excess);
    return sw_check_derive(
        check, NC_("symbol", "S_des"), label, quantity, "({S_n} + {S_lone}) / {k} − {S_n}",
        weights.known && effect != 0 ? (weights.original + effect) / excess - weights.original
                                     : NAN);
}

static int strongest_load(const SwOutcome *intact, const SwRule *rule, int sign, Weights weights)
{
    SwLoadRun run = sw_actions_design_loads(intact->actions, rule);
    int strongest = -1;
    double most = 0;
    for (int load = run.first; load < run.first + run.count; load++) {
        double proved = SW_SIGN(sign) * proved_by(intact, load, sign, weights, NULL);
        strongest = proved > most ? load : strongest;
        most = fmax(most, proved);
    }
    return strongest;
}

/* A loss of capacity falls wholly on the traffic's share. */
static double reduce(const SwOutcome *outcome, int sign, double proved, Weights weights,
                     SwCheck *check)
{
    SwQuantity quantity = sw_effect_quantity(outcome->kind);
    const char *label = N_("Proved by the design's loads");
    sw_check_given(check, NC_("symbol", "S_add"), N_("Weight added since the design"), quantity,
                   weights.added);
    if (outcome->remaining[sign] == 1)
        return sw_check_derive(check, NC_("symbol", "S_allow"), label, quantity,
                               "{S_des} − {S_add}", proved - weights.added);
    double permanent = sw_rule_is_early(outcome->rule) ? weights.original : weights.design_original;
    permanent = sw_check_given(check, NC_("symbol", "S_perm"), N_("Permanent loads"), quantity,
                               SW_SIGN(sign) * permanent > 0 ? permanent : 0);
    double kept =
        sw_check_given(check, NC_("symbol", "m"), N_("Part of the capacity that defects leave"),
                       SW_NUMBER, outcome->remaining[sign]);
    return sw_check_derive(check, NC_("symbol", "S_allow"), label, quantity,
                           "{m} · ({S_perm} + {S_des}) − {S_perm} − {S_add}",
                           kept * (permanent + proved) - permanent - weights.added);
}

/* Along a girder, a slight effect against the main one would give a class that means nothing. A
 * member does carry whatever only cancels its permanent effect. */
static double allow_for_reversal(const SwOutcome *outcome, int sign, double allowed,
                                 Weights weights, SwCheck *check)
{
    double cancelled = -outcome->permanent[sign];
    if (outcome->effect || !weights.known || SW_SIGN(sign) * (cancelled - allowed) <= 0 ||
        SW_SIGN(sign) * cancelled <= 0)
        return allowed;
    return sw_check_given(check, NC_("symbol", "S_0"), N_("What only cancels the permanent effect"),
                          sw_effect_quantity(outcome->kind), cancelled);
}

static void prove_sign(SwOutcome *outcome, const SwOutcome *intact, int sign)
{
    int side = outcome->traffic[0][sign].side;
    Weights built = weights_of(intact, MIN(side, intact->n_sides - 1), sign),
            weights = weights_of(outcome, side, sign);
    int load = strongest_load(intact, outcome->rule, sign, built);
    SwResistance *proof = &outcome->own_limits[sign];
    sw_resistance_clear(proof);
    *proof = (SwResistance){.value = NAN, .check = sw_check_new(N_("ODM 218.4.025-2016, 4.2"))};
    double proved = load < 0 ? sw_check_given(proof->check, NC_("symbol", "S_des"),
                                              N_("Greatest design effect of the design's loads"),
                                              sw_effect_quantity(outcome->kind), 0)
                             : proved_by(intact, load, sign, built, proof->check);
    double allowed = allow_for_reversal(
        outcome, sign, reduce(outcome, sign, proved, weights, proof->check), weights, proof->check);
    if (isnan(outcome->remaining[sign]))
        sw_fail(&proof->reason, _("A defect's effect on this section cannot be worked out. Give it "
                                  "as an assessed loss of capacity."));
    else if (outcome->remaining[sign] < 1 && !weights.known)
        sw_fail(
            &proof->reason,
            _("A loss of capacity needs the structure's own weight. Add it as a permanent load."));
    else if (load < 0 && allowed == 0 && sw_rule_is_early(outcome->rule) &&
             strongest_load(intact, outcome->rule, !sign, built) < 0)
        sw_fail(&proof->reason, _("The design's loads prove nothing here. List its columns too, or "
                                  "add the structure's own weight."));
    proof->value = proof->reason ? NAN : fabs(allowed);
    outcome->limits[sign] = (SwLimit){.value = proof->reason ? NAN : allowed, .resistance = proof};
    outcome->proving_load[sign] = load;
}

void sw_outcome_prove(SwOutcome *outcome, const SwOutcome *intact)
{
    for (int sign = 0; sign < SW_SIGNS; sign++)
        prove_sign(outcome, intact, sign);
    for (int sign = 0; sign < SW_SIGNS && !outcome->effect && !weights_of(outcome, 0, sign).known;
         sign++)
        if (fabs(outcome->traffic[0][sign].design) <
            MINOR * fabs(outcome->traffic[0][!sign].design))
            outcome->limits[sign] = (SwLimit){.value = NAN};
}
