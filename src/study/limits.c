#include "study/limits.h"

#include "base/error.h"
#include "base/i18n.h"
#include "study/staged-probe.h"

#include <math.h>

static SwSpot spot_beside(const SwBridgeResult *result, const SwOutcome *outcome, int side)
{
    const double step = 2 * SW_SAME_PLACE;
    double length =
        outcome->girder ? sw_girder_length(sw_mesh_girder(result->mesh, outcome->girder)) : NAN;
    return (SwSpot){result->bridge, outcome->girder,
                    outcome->girder ? CLAMP(outcome->x + side * step, step, length - step)
                                    : outcome->x};
}

static gboolean is_damaged(const SwBridgeResult *result, const SwOutcome *outcome)
{
    return sw_spot_is_damaged(spot_beside(result, outcome, -1)) ||
           sw_spot_is_damaged(spot_beside(result, outcome, 1));
}

const SwZone *sw_zone_beside(const SwBridgeResult *result, const SwOutcome *outcome, int side)
{
    const SwMeshGirder *girder = sw_mesh_girder(result->mesh, outcome->girder);
    double x = spot_beside(result, outcome, side).x;
    int member = sw_girder_member(girder, sw_girder_member_index(girder, x));
    return sw_section_zone(
        sw_study_section(result->study, SW_MESH_MEMBER(result->mesh, member)->section), x);
}

/* A continuous beam can crack from either face, so the lesser depth counts. */
static int face_of(const SwBridgeResult *result, const SwZone *zone, SwEffectKind kind, int sign)
{
    double sagging = zone->shear[SW_SAGGING].value, hogging = zone->shear[SW_HOGGING].value;
    if (kind == SW_EFFECT_MOMENT)
        return sign == SW_MAX ? SW_SAGGING : SW_HOGGING;
    return !result->simple && !isnan(hogging) && !(sagging <= hogging) ? SW_HOGGING : SW_SAGGING;
}

/* The sound section has a capacity, so where the damaged one has none, the defects have cut its
 * web or taken all its stretched bars. */
static SwResistance damaged_shear(const SwBridgeResult *result, const SwShape *shape)
{
    SwResistance least = {.value = NAN};
    for (int face = SW_SAGGING; face <= (result->simple ? SW_SAGGING : SW_HOGGING); face++) {
        SwResistance own = sw_resistance_in_shear(shape, face == SW_HOGGING, result->study->norms);
        gboolean lesser = !own.reason && !(least.value <= own.value);
        sw_resistance_clear(lesser ? &least : &own);
        least = lesser ? own : least;
    }
    if (!least.check) {
        least.check = sw_check_new(N_("SP 35.13330"));
        least.value =
            sw_check_given(least.check, NC_("symbol", "Q_lim"),
                           N_("The defects leave no web, or no stretched bars"), SW_FORCE, 0);
    }
    return least;
}

/* One side's capacity. It owns `own` and `shape`, where it has them. */
typedef struct {
    SwLimit limit;
    SwResistance own;
    SwShape *shape;
} Candidate;

static void candidate_clear(Candidate *candidate)
{
    sw_resistance_clear(&candidate->own);
    sw_shape_free(candidate->shape);
}

static Candidate candidate_at(const SwBridgeResult *result, const SwOutcome *outcome, int side,
                              int sign, gboolean damaged)
{
    const SwZone *zone = sw_zone_beside(result, outcome, side);
    SwSpot spot = damaged ? spot_beside(result, outcome, side) : (SwSpot){0};
    gboolean shear = outcome->kind == SW_EFFECT_SHEAR;
    int face = face_of(result, zone, outcome->kind, sign);
    const SwResistance *sound = shear ? &zone->shear[face] : &zone->moment[face];
    Candidate candidate = {.limit = {SW_SIGN(sign) * sound->value, zone, sound, zone->shape}};
    if (result->staged)
        candidate.own =
            sw_history_resistance(result, outcome, side, sign, spot, &candidate.limit.shape);
    else if (!sw_spot_is_damaged(spot) || sound->reason)
        return candidate;
    if (sw_spot_is_damaged(spot))
        candidate.limit.shape = candidate.shape = sw_shape_damaged(candidate.limit.shape, spot);
    if (!result->staged)
        candidate.own =
            shear ? damaged_shear(result, candidate.shape)
                  : sw_resistance_in_bending(candidate.shape, (SwBending){0, 180 * face, 0});
    candidate.limit.value = SW_SIGN(sign) * candidate.own.value;
    candidate.limit.resistance = NULL;
    return candidate;
}

/* Where the section changes, the weaker one counts, and one with no capacity counts as weaker. */
static Candidate weaker_side(const SwBridgeResult *result, const SwOutcome *outcome, int sign,
                             gboolean damaged)
{
    Candidate before = candidate_at(result, outcome, -1, sign, damaged);
    if (result->staged && !damaged && !sw_history_sides_differ(result, outcome))
        return before;
    Candidate after = candidate_at(result, outcome, 1, sign, damaged);
    gboolean weaker =
        isnan(after.limit.value) || fabs(after.limit.value) < fabs(before.limit.value);
    candidate_clear(weaker ? &before : &after);
    return weaker ? after : before;
}

/* A section with no capacity of its own tells nothing of what a `typed` one has lost. */
static void take_section_limit(const SwBridgeResult *result, SwOutcome *outcome, int sign,
                               gboolean typed)
{
    gboolean damaged = is_damaged(result, outcome);
    Candidate taken = weaker_side(result, outcome, sign, damaged);
    outcome->limits[sign] = taken.limit;
    outcome->own_limits[sign] = taken.own;
    outcome->own_shapes[sign] = taken.shape;
    if (!taken.limit.resistance)
        outcome->limits[sign].resistance = &outcome->own_limits[sign];
    if (!damaged)
        return;
    Candidate sound = weaker_side(result, outcome, sign, FALSE);
    double ratio = sound.limit.value == 0 ? 1 : taken.limit.value / sound.limit.value;
    outcome->remaining[sign] = sound.limit.value == 0 && typed ? NAN : ratio > 1 ? 1 : ratio;
    candidate_clear(&sound);
}

static void reduce(SwOutcome *outcome, int sign, double remaining)
{
    SwLimit *limit = &outcome->limits[sign];
    SwResistance reduced = limit->resistance ? *limit->resistance : (SwResistance){0};
    SwQuantity quantity = sw_effect_quantity(outcome->kind);
    if (remaining == 1 || isnan(limit->value))
        return;
    reduced.check = limit->resistance ? sw_check_copy(reduced.check)
                                      : sw_check_new(N_("ODM 218.4.025-2016, 4.2"));
    sw_check_given(reduced.check, NC_("symbol", "S_1"), N_("Capacity"), quantity,
                   fabs(limit->value));
    sw_check_given(reduced.check, NC_("symbol", "m"), N_("Part of the capacity that defects leave"),
                   SW_NUMBER, remaining);
    reduced.value =
        sw_check_derive(reduced.check, NC_("symbol", "S_lim"), N_("Capacity with the defects"),
                        quantity, "{m} · {S_1}", remaining * fabs(limit->value));
    sw_resistance_clear(&outcome->own_limits[sign]);
    outcome->own_limits[sign] = reduced;
    limit->value *= remaining;
    limit->resistance = &outcome->own_limits[sign];
}

/* In the ratio that the limit has to the plain capacity, so that it shares any locked strain. */
static double webless_limit(const SwLimit *limit, int sign)
{
    SwBending bending = {0, sign == SW_MAX ? 0 : 180, 0};
    SwUltimate whole, webless = {0};
    if (!limit->shape || !sw_shape_has(limit->shape, SW_STEEL) ||
        !sw_bending_capacity(limit->shape, bending, &whole, NULL, NULL))
        return NAN;
    g_autoptr(SwShape) flanges = sw_shape_without_webs(limit->shape);
    sw_bending_capacity(flanges, bending, &webless, NULL, NULL);
    return fabs(limit->value) * fmin(1, webless.moment / whole.moment);
}

/* Bearings that hold a shell deck along its length at two lines make its ends carry moment. */
gboolean sw_end_is_pinned(const SwBridgeResult *result, int girder, double x)
{
    int line = 0;
    if (result->method == SW_SHELL)
        SW_EACH (SwBearing, bearing, SW_CHILD(SwDeck, result->bridge)) {
            if (bearing->hold != SW_HOLD_ACROSS && line && bearing->line != line)
                return FALSE;
            line = bearing->hold != SW_HOLD_ACROSS ? bearing->line : line;
        }
    return sw_cut_is_pinned_end(result->mesh, girder, x);
}

/* What defects leave of an effect that only has typed limits: a stress goes with the bending
 * capacity, and a reaction or a torque with the shear capacity. */
static double remaining_by_analogy(const SwBridgeResult *result, const SwOutcome *outcome)
{
    g_autoptr(SwOutcome) like = sw_outcome_new(
        result->actions, outcome->kind == SW_EFFECT_STRESS ? SW_EFFECT_MOMENT : SW_EFFECT_SHEAR,
        outcome->girder, outcome->x);
    for (int sign = 0; sign < SW_SIGNS; sign++)
        take_section_limit(result, like, sign, sign == SW_MAX);
    return isnan(like->remaining[SW_MAX]) ? NAN
                                          : fmin(like->remaining[SW_MAX], like->remaining[SW_MIN]);
}

static void refuse_typed_limit(SwOutcome *outcome, int sign)
{
    sw_resistance_clear(&outcome->own_limits[sign]);
    outcome->own_limits[sign] =
        (SwResistance){.value = NAN, .check = sw_check_new(N_("ODM 218.4.025-2016, 4.2"))};
    outcome->limits[sign] = (SwLimit){.value = NAN, .resistance = &outcome->own_limits[sign]};
    sw_fail(&outcome->own_limits[sign].reason,
            _("A defect's effect on this section cannot be worked out. Give it "
              "as an assessed loss of capacity."));
}

static gboolean has_section_limits(const SwBridgeResult *result, const SwOutcome *outcome)
{
    if (!outcome->girder)
        return FALSE;
    return outcome->kind == SW_EFFECT_SHEAR ||
           (outcome->kind == SW_EFFECT_MOMENT &&
            !sw_end_is_pinned(result, outcome->girder, outcome->x));
}

void sw_take_limits(const SwBridgeResult *result, SwOutcome *outcome)
{
    double assessed = fmin(sw_spot_remaining(spot_beside(result, outcome, -1)),
                           sw_spot_remaining(spot_beside(result, outcome, 1)));
    for (int sign = 0; sign < SW_SIGNS; sign++) {
        double typed = !outcome->effect ? NAN
                       : sign == SW_MAX ? outcome->effect->capacity_max
                                        : outcome->effect->capacity_min;
        if (has_section_limits(result, outcome))
            take_section_limit(result, outcome, sign, !isnan(typed));
        else if (!isnan(typed) && outcome->girder && outcome->kind != SW_EFFECT_DEFLECTION &&
                 is_damaged(result, outcome))
            outcome->remaining[sign] = remaining_by_analogy(result, outcome);
        if (!isnan(typed))
            outcome->limits[sign] = (SwLimit){.value = typed};
        if (!isnan(typed) && isnan(outcome->remaining[sign]))
            refuse_typed_limit(outcome, sign);
        reduce(outcome, sign, assessed * (isnan(typed) ? 1 : outcome->remaining[sign]));
        outcome->remaining[sign] *= assessed;
        if (outcome->rule->method == SW_BY_ITERATION && outcome->kind == SW_EFFECT_MOMENT)
            outcome->webless[sign] = webless_limit(&outcome->limits[sign], sign);
    }
}

double sw_girder_limit(const SwBridgeResult *result, SwEffectKind kind, int girder, double x,
                       int sign)
{
    g_autoptr(SwOutcome) outcome = sw_outcome_new(result->actions, kind, girder, x);
    sw_take_limits(result, outcome);
    return outcome->limits[sign].value;
}
