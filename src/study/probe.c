#include "study/probe.h"

#include "base/error.h"
#include "base/numeric.h"
#include "base/text.h"
#include "deck/sample.h"
#include "deck/surface-file.h"
#include "study/staged-probe.h"

#include <math.h>

/* The section and its zone just before (-1) or just after (1) a place on a girder. */
static const SwZone *zone_beside(const SwBridgeResult *result, const SwOutcome *outcome, int side)
{
    const SwMeshGirder *girder = sw_mesh_girder(result->mesh, outcome->girder);
    const double step = 2 * SW_SAME_PLACE;
    double x = CLAMP(outcome->x + side * step, step, sw_girder_length(girder) - step);
    int member = sw_girder_member(girder, sw_girder_member_index(girder, x));
    return sw_section_zone(
        sw_study_section(result->study, SW_MESH_MEMBER(result->mesh, member)->section), x);
}

/* A continuous beam can crack from either face, so the lesser depth counts. */
static const SwResistance *resistance_of(const SwBridgeResult *result, const SwZone *zone,
                                         SwEffectKind kind, int sign)
{
    const SwResistance *sagging = &zone->shear[SW_SAGGING], *hogging = &zone->shear[SW_HOGGING];
    if (kind == SW_EFFECT_MOMENT)
        return &zone->moment[sign == SW_MAX ? SW_SAGGING : SW_HOGGING];
    gboolean hogging_governs =
        !result->simple && !isnan(hogging->value) && !(sagging->value <= hogging->value);
    return hogging_governs ? hogging : sagging;
}

/* Where the section changes, the weaker one counts, and one with no capacity counts as weaker. */
static void take_section_limits(const SwBridgeResult *result, SwOutcome *outcome)
{
    if (outcome->kind != SW_EFFECT_MOMENT && outcome->kind != SW_EFFECT_SHEAR)
        return;
    for (int sign = 0; sign < SW_SIGNS; sign++) {
        SwLimit *limit = &outcome->limits[sign];
        for (int side = -1; side <= 1; side += 2) {
            const SwZone *zone = zone_beside(result, outcome, side);
            const SwResistance *own = resistance_of(result, zone, outcome->kind, sign);
            if (side < 0 || isnan(own->value) || own->value < fabs(limit->value))
                *limit = (SwLimit){SW_SIGN(sign) * own->value, zone, own, zone->shape};
        }
    }
}

SwLimit sw_probe_limit(const SwBridgeResult *result, SwEffectKind kind, int girder, double x,
                       int sign)
{
    SwOutcome outcome = {.kind = kind, .girder = girder, .x = x};
    take_section_limits(result, &outcome);
    return outcome.limits[sign];
}

static gboolean stress_scale(const SwBridgeResult *result, const SwOutcome *outcome, double *scale,
                             GError **error)
{
    double stress[2];
    for (int i = 0; i < 2; i++) {
        const SwSection *section = zone_beside(result, outcome, 2 * i - 1)->shape->section;
        if (!sw_shape_unit_stress(sw_study_section(result->study, section)->shape,
                                  outcome->effect->z, &stress[i], error))
            return sw_node_blame(outcome->effect, "z", error);
    }
    *scale = result->staged ? sw_history_unit_stress(result, outcome)
                            : sw_greater_magnitude(stress[0], stress[1]);
    return TRUE;
}

/* Forces act on the grillage itself where there is one, and not on its table. */
static void apply_cases(const SwBridge *bridge, SwOutcome *outcome, const SwInfluence *influence)
{
    const SwSurface *surface = outcome->sides[outcome->n_sides - 1]->surface;
    int index = 0;
    if (!outcome->cases)
        outcome->cases = g_new0(double, SW_COUNT(SwCase, bridge) + 1);
    SW_EACH (SwCase, loads, bridge) {
        double sum = 0;
        SW_EACH (SwForce, force, loads)
            sum += force->value * (influence ? sw_influence_at(influence, force->x, force->y)
                                             : sw_surface_greater_at(surface, force->x, force->y));
        SW_EACH (SwLineLoad, load, loads)
            sum += load->value * sw_surface_line_integral(surface, load->from, load->to, load->y);
        outcome->cases[index] = sw_greater_magnitude(outcome->cases[index], sum);
        index++;
    }
}

/* Takes the surface. */
static void add_response(const SwBridgeResult *result, SwOutcome *outcome, SwSurface *surface,
                         double self_weight, int side)
{
    const GArray *all = result->actions->weights;
    double *weights = g_new0(double, all->len + 1), temperature[SW_SIGNS] = {0, 0};
    gboolean staged = sw_history_applies(result, outcome);
    for (guint i = 0; i < all->len && !staged; i++) {
        const SwPermanent *load = g_array_index(all, SwWeight, i).load;
        weights[i] = load     ? load->pressure * sw_surface_integral(surface, load->from, load->to)
                     : i == 0 ? self_weight
                              : 0;
    }
    if (staged)
        sw_history_effects(result, outcome, side, weights, temperature);
    outcome->sides[outcome->n_sides++] =
        sw_response_new(result->actions, surface, weights, temperature);
}

static gboolean add_side(const SwBridgeResult *result, SwOutcome *outcome, const SwCut *cut,
                         GError **error)
{
    g_autoptr(SwInfluence) influence = sw_influence_new(result->frame, result->rails, cut, error);
    if (!influence)
        return FALSE;
    add_response(result, outcome, sw_influence_sample(influence), sw_influence_of_weight(influence),
                 cut->side);
    apply_cases(result->bridge, outcome, influence);
    return TRUE;
}

static gboolean from_grillage(const SwBridgeResult *result, SwOutcome *outcome, GError **error)
{
    SwCut cuts[SW_MAX_SIDES];
    double scale = 1;
    int n = sw_cuts_at(result->mesh, outcome->kind, outcome->girder, outcome->x, cuts, error);
    if (n == 0)
        return sw_node_blame(outcome->effect ? &outcome->effect->node : &result->bridge->node, NULL,
                             error);
    if (outcome->kind == SW_EFFECT_STRESS && !stress_scale(result, outcome, &scale, error))
        return FALSE;
    for (int i = 0; i < n; i++) {
        cuts[i].scale *= scale;
        if (!add_side(result, outcome, &cuts[i], error))
            return FALSE;
    }
    if (outcome->kind != SW_EFFECT_MOMENT ||
        !sw_cut_is_pinned_end(result->mesh, outcome->girder, outcome->x))
        take_section_limits(result, outcome);
    if (result->staged)
        sw_history_limits(result, outcome);
    return TRUE;
}

static gboolean from_file(const SwBridgeResult *result, SwOutcome *outcome, GError **error)
{
    const SwEffect *effect = outcome->effect;
    g_autofree char *path = g_canonicalize_filename(effect->surface, result->study->folder);
    g_autofree char *text = sw_text_read_file(path, NULL, error);
    SwSurface *surface = text ? sw_surface_parse(text, error) : NULL;
    double from, to;
    if (!surface) {
        g_prefix_error(error, "%s: ", effect->surface);
        return sw_node_blame(effect, "surface", error);
    }
    sw_bridge_edges(result->bridge, &from, &to);
    surface = sw_surface_widen(surface, from, to);
    add_response(result, outcome, surface, 0, 0);
    apply_cases(result->bridge, outcome, NULL);
    return TRUE;
}

SwOutcome *sw_probe(const SwBridgeResult *result, SwEffectKind kind, int girder, double x,
                    GError **error)
{
    g_autoptr(SwOutcome) outcome = sw_outcome_new(kind, girder, x);
    if (!from_grillage(result, outcome, error))
        return NULL;
    sw_outcome_settle(outcome, result->actions);
    return g_steal_pointer(&outcome);
}

SwOutcome *sw_probe_effect(const SwBridgeResult *result, const SwEffect *effect, GError **error)
{
    g_autoptr(SwOutcome) outcome =
        sw_outcome_new(effect->kind, effect->surface ? 0 : effect->girder, effect->x);
    outcome->effect = effect;
    if (!(effect->surface ? from_file : from_grillage)(result, outcome, error))
        return NULL;
    if (!isnan(effect->capacity_max))
        outcome->limits[SW_MAX] = (SwLimit){.value = effect->capacity_max};
    if (!isnan(effect->capacity_min))
        outcome->limits[SW_MIN] = (SwLimit){.value = effect->capacity_min};
    sw_outcome_settle(outcome, result->actions);
    return g_steal_pointer(&outcome);
}
