#include "study/probe.h"

#include "base/error.h"
#include "base/numeric.h"
#include "base/text.h"
#include "deck/sample.h"
#include "deck/surface-file.h"
#include "rating/classes.h"
#include "study/digest.h"
#include "study/limits.h"
#include "study/models.h"
#include "study/slab.h"
#include "study/staged-probe.h"

#include <math.h>

gboolean sw_slab_material(const SwStudy *study, const SwDeck *deck, SwMaterial *material,
                          GError **error)
{
    return sw_material_resolve(sw_part_material(&SW_CHILD(SwSlab, deck)->node), NAN,
                               SW_SHORT_TERM_STRENGTH, study->norms, material, error);
}

SwPlate sw_slab_plate(const SwDeck *deck, const SwMaterial *material)
{
    return (SwPlate){SW_KPA_PER_MPA * material->e, material->kind == SW_STEEL ? 0.3 : 0.2,
                     SW_CHILD(SwSlab, deck)->thickness};
}

static gboolean stress_scale(const SwBridgeResult *result, const SwOutcome *outcome, double *scale,
                             GError **error)
{
    double stress[2];
    for (int i = 0; i < 2; i++) {
        const SwSection *section = sw_zone_beside(result, outcome, 2 * i - 1)->shape->section;
        if (!sw_shape_unit_stress(sw_study_section(result->study, section)->shape,
                                  outcome->effect->z, &stress[i], error))
            return sw_node_blame(outcome->effect, "z", error);
    }
    *scale = result->staged ? sw_history_unit_stress(result, outcome)
                            : sw_greater_magnitude(stress[0], stress[1]);
    return TRUE;
}

/* Forces act on the grillage itself where there is one, and not on its table. */
void sw_probe_apply_cases(const SwBridge *bridge, SwOutcome *outcome, const SwInfluence *influence)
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

SwResponse *sw_probe_begin_side(const SwBridgeResult *result, SwOutcome *outcome,
                                SwSurface *surface, double self_weight, int side)
{
    const GArray *all = outcome->actions->weights;
    double *weights = g_new0(double, all->len + 1), temperature[SW_SIGNS] = {0, 0};
    gboolean staged = sw_history_applies(result, outcome);
    if (staged)
        sw_history_effects(result, outcome, side, weights, temperature);
    else
        weights[0] = self_weight;
    gboolean by_surface = !staged || !sw_history_shares_pressures(result, outcome);
    for (guint i = 0; i < all->len && by_surface; i++) {
        const SwPermanent *load = g_array_index(all, SwWeight, i).load;
        if (load)
            weights[i] = load->pressure * sw_surface_integral(surface, load->from, load->to);
    }
    SwResponse *response = outcome->sides[outcome->n_sides++] =
        sw_response_new(outcome->actions, surface, weights, temperature);
    response->side = side;
    response->self_weight = self_weight;
    return response;
}

void sw_probe_add_side(const SwBridgeResult *result, SwOutcome *outcome, SwSurface *surface,
                       double self_weight, int side)
{
    sw_response_search(sw_probe_begin_side(result, outcome, surface, self_weight, side),
                       outcome->actions);
}

gboolean sw_probe_weight(const SwBridgeResult *result, const SwFrame *frame, const SwCut *cut,
                         double *effect, GError **error)
{
    g_autoptr(SwInfluence) influence = sw_influence_new(frame, result->rails, cut, error);
    *effect = influence ? sw_influence_of_weight(influence) : NAN;
    return influence != NULL;
}

gboolean sw_probe_lone_weight(const SwBridgeResult *result, const SwCut *cut, double *effect,
                              GError **error)
{
    return !result->lone_frame ||
           SW_CHILD(SwDeck, result->bridge)->self_weight != SW_WEIGHT_ALONE ||
           sw_probe_weight(result, result->lone_frame, cut, effect, error);
}

/* With its surface and weights, and no traffic yet. */
static SwResponse *begin_cut(const SwBridgeResult *result, SwOutcome *outcome, const SwCut *cut,
                             GError **error)
{
    g_autoptr(SwInfluence) influence = sw_influence_new(result->frame, result->rails, cut, error);
    if (!influence)
        return NULL;
    double weight = sw_influence_of_weight(influence);
    if (!sw_probe_lone_weight(result, cut, &weight, error))
        return NULL;
    SwResponse *response =
        sw_probe_begin_side(result, outcome, sw_influence_sample(influence), weight, cut->side);
    sw_probe_apply_cases(result->bridge, outcome, influence);
    return response;
}

static gboolean add_side(const SwBridgeResult *result, SwOutcome *outcome, const SwCut *cut,
                         GError **error)
{
    SwResponse *response = begin_cut(result, outcome, cut, error);
    if (response)
        sw_response_search(response, outcome->actions);
    return response != NULL;
}

SwOutcome *sw_probe_held_twist(const SwBridgeResult *result, SwCut reaction, int girder, double x,
                               GError **error)
{
    g_autoptr(SwOutcome) outcome = sw_outcome_new(result->actions, SW_EFFECT_TORSION, girder, x);
    reaction.twist = TRUE;
    return begin_cut(result, outcome, &reaction, error) ? g_steal_pointer(&outcome) : NULL;
}

static gboolean from_girder(const SwBridgeResult *result, SwOutcome *outcome, GError **error)
{
    SwCut cuts[SW_MAX_SIDES];
    double scale = 1;
    int n = sw_cuts_at(result->mesh, outcome->kind, outcome->girder, outcome->x, cuts, error);
    if (n == 0)
        return sw_node_blame(outcome->effect ? &outcome->effect->node : &result->bridge->node, NULL,
                             error);
    if (outcome->kind == SW_EFFECT_STRESS && !stress_scale(result, outcome, &scale, error))
        return FALSE;
    if (outcome->method != SW_GRILLAGE)
        return sw_models_add_sides(result, outcome, scale, error);
    for (int i = 0; i < n; i++) {
        cuts[i].scale *= scale;
        if (!add_side(result, outcome, &cuts[i], error))
            return FALSE;
    }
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
    sw_probe_add_side(result, outcome, surface, 0, 0);
    sw_probe_apply_cases(result->bridge, outcome, NULL);
    return TRUE;
}

static gboolean from_diaphragm(const SwBridgeResult *result, SwOutcome *outcome, GError **error)
{
    if (outcome->method != SW_GRILLAGE)
        return sw_models_add_sides(result, outcome, 1, error);
    int index = sw_find_diaphragm(result, outcome, error);
    if (index < 0)
        return FALSE;
    const SwDiaphragm *diaphragm = SW_CHILD(SwDiaphragm, SW_CHILD(SwDeck, result->bridge));
    while (index-- > 0)
        diaphragm = sw_node_seek(diaphragm->node.next, &SwDiaphragmType);
    SwCut cut = sw_cut_of_diaphragm(result->mesh, diaphragm, outcome->y,
                                    outcome->kind == SW_EFFECT_DIAPHRAGM_SHEAR);
    return add_side(result, outcome, &cut, error);
}

/* With its extremes and its own limits, and no classes yet. `effect` may be NULL. */
static SwOutcome *respond_by(const SwBridgeResult *result, SwDeckMethod method,
                             const SwEffect *effect, SwEffectKind kind, int girder, double x,
                             GError **error)
{
    gboolean local = kind == SW_EFFECT_SLAB_MOMENT, filed = effect && effect->surface;
    g_autoptr(SwOutcome) outcome =
        sw_outcome_new(local ? result->local_actions : result->actions, kind,
                       kind >= SW_EFFECT_SLAB_MOMENT || filed ? 0 : girder, x);
    outcome->method = method;
    outcome->effect = effect;
    outcome->y = kind >= SW_EFFECT_SLAB_MOMENT && effect ? effect->y : NAN;
    outcome->rule = sw_rule_for(result->bridge, outcome->girder, effect);
    if (!(filed                          ? from_file
          : local                        ? sw_slab_add_sides
          : kind > SW_EFFECT_SLAB_MOMENT ? from_diaphragm
                                         : from_girder)(result, outcome, error))
        return NULL;
    sw_outcome_settle(outcome);
    sw_take_limits(result, outcome);
    return g_steal_pointer(&outcome);
}

static SwOutcome *respond(const SwBridgeResult *result, const SwEffect *effect, SwEffectKind kind,
                          int girder, double x, GError **error)
{
    return respond_by(result, result->method, effect, kind, girder, x, error);
}

SwOutcome *sw_probe_by(const SwBridgeResult *result, SwDeckMethod method, const SwOutcome *like)
{
    if (!result->compared || like->place || (like->effect && like->effect->surface) ||
        (method != SW_GRILLAGE && !result->models[method][0]))
        return NULL;
    return respond_by(result, method, like->effect, like->kind, like->girder, like->x, NULL);
}

static gboolean has_failed_joint(const SwBridge *bridge)
{
    SW_EACH (SwDefect, defect, bridge)
        if (defect->kind == SW_FAILED_JOINT)
            return TRUE;
    return FALSE;
}

/* The design was for the deck as it was built, before any joint failed. */
static gboolean prove(const SwBridgeResult *result, SwOutcome *outcome, GError **error)
{
    gboolean strength =
        outcome->kind == SW_EFFECT_SHEAR ||
        (outcome->kind == SW_EFFECT_MOMENT &&
         !(outcome->girder && sw_end_is_pinned(result, outcome->girder, outcome->x)));
    if (outcome->rule->method != SW_BY_DESIGN_LOADS || outcome->actions->runs->len == 0 ||
        outcome->kind == SW_EFFECT_DEFLECTION || !(strength || outcome->effect))
        return TRUE;
    const SwBridgeResult *built =
        has_failed_joint(result->bridge) ? sw_study_bridge(result->intact, result->bridge) : NULL;
    g_autoptr(SwOutcome) intact =
        built ? respond(built, outcome->effect, outcome->kind, outcome->girder, outcome->x, error)
              : NULL;
    if (built && !intact)
        return FALSE;
    sw_outcome_prove(outcome, intact ? intact : outcome);
    return TRUE;
}

void sw_probe_tally(const SwBridgeResult *result, const SwOutcome *place, const SwOutcome *detailed)
{
    for (guint i = 0; i < result->passages->len; i++)
        sw_passage_add(result->passages->pdata[i], place, detailed);
}

static void note_permit_masses(const SwBridgeResult *result, SwOutcome *outcome)
{
    outcome->permit_masses = g_new(double, result->passages->len);
    for (guint i = 0; i < result->passages->len; i++)
        outcome->permit_masses[i] =
            sw_outcome_rate(outcome, ((const SwPassage *)result->passages->pdata[i])->index, -1, -1)
                .value;
}

static gboolean is_iterated(const SwOutcome *outcome)
{
    return outcome->rule->method == SW_BY_ITERATION && outcome->girder &&
           outcome->kind <= SW_EFFECT_SHEAR;
}

/* With a `place`, it is entered in the permits as that place. */
static gboolean classify(const SwBridgeResult *result, SwOutcome *outcome, SwOutcome *partner,
                         const SwOutcome *place, GError **error)
{
    if (!prove(result, outcome, error))
        return FALSE;
    outcome->partner = is_iterated(outcome) ? partner : NULL;
    sw_outcome_classify(outcome);
    if (place)
        sw_probe_tally(result, place, outcome);
    else
        note_permit_masses(result, outcome);
    outcome->partner = NULL;
    return TRUE;
}

/* Takes the outcome, which may be NULL. */
static SwOutcome *explain(const SwBridgeResult *result, SwOutcome *taken, const SwOutcome *place,
                          GError **error)
{
    g_autoptr(SwOutcome) outcome = taken;
    if (!outcome)
        return NULL;
    g_autoptr(SwOutcome) partner =
        is_iterated(outcome) ? sw_outcome_new(result->actions, SW_EFFECT_SHEAR - outcome->kind,
                                              outcome->girder, outcome->x)
                             : NULL;
    if (partner) {
        partner->rule = outcome->rule;
        partner->method = outcome->method;
        if (!from_girder(result, partner, error))
            return NULL;
        sw_take_limits(result, partner);
    }
    outcome->explained = TRUE;
    if (!classify(result, outcome, partner, place, error))
        return NULL;
    outcome->partner = g_steal_pointer(&partner);
    return g_steal_pointer(&outcome);
}

SwOutcome *sw_probe(const SwBridgeResult *result, SwEffectKind kind, int girder, double x,
                    GError **error)
{
    return explain(result, respond(result, NULL, kind, girder, x, error), NULL, error);
}

SwOutcome *sw_probe_effect(const SwBridgeResult *result, const SwEffect *effect, GError **error)
{
    SwOutcome *outcome = respond(result, effect, effect->kind, effect->girder, effect->x, error);
    return explain(result, outcome, outcome, error);
}

gboolean sw_probe_permits(const SwBridgeResult *result, const SwOutcome *place, GError **error)
{
    g_autoptr(SwOutcome) detailed = explain(
        result, respond(result, NULL, place->kind, place->girder, place->x, error), place, error);
    return detailed != NULL;
}

gboolean sw_probe_station(const SwBridgeResult *result, SwStation *station, GError **error)
{
    station->moment = respond(result, NULL, SW_EFFECT_MOMENT, station->girder, station->x, error);
    station->shear =
        station->moment ? respond(result, NULL, SW_EFFECT_SHEAR, station->girder, station->x, error)
                        : NULL;
    if (!station->shear || !classify(result, station->moment, station->shear, NULL, error) ||
        !classify(result, station->shear, station->moment, NULL, error))
        return FALSE;
    sw_outcome_accompany(station->moment, station->shear);
    sw_outcome_accompany(station->shear, station->moment);
    return TRUE;
}

gboolean sw_probe_may_recall(const SwBridgeResult *result, int girder)
{
    return sw_rule_for(result->bridge, girder, NULL)->method != SW_BY_ITERATION;
}

SwOutcome *sw_probe_recall(const SwBridgeResult *result, const SwStation *station,
                           SwEffectKind kind, const SwDigest *digest, gboolean mirrored,
                           GError **error)
{
    g_autoptr(SwOutcome) outcome =
        sw_outcome_new(result->actions, kind, station->girder, station->x);
    outcome->rule = sw_rule_for(result->bridge, station->girder, NULL);
    sw_digest_restore(digest, mirrored, result, outcome);
    sw_outcome_settle(outcome);
    sw_digest_accompany(digest, outcome);
    sw_take_limits(result, outcome);
    return classify(result, outcome, NULL, NULL, error) ? g_steal_pointer(&outcome) : NULL;
}
