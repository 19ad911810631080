#include "study/bridge.h"

#include "base/i18n.h"
#include "base/numeric.h"
#include "section/torsion.h"
#include "study/cautions.h"
#include "study/comparisons.h"
#include "study/models.h"
#include "study/permits.h"
#include "study/piers.h"
#include "study/probe.h"
#include "study/slab.h"
#include "study/staged.h"
#include "study/stations.h"

#include <math.h>

static SwRigidity slab_rigidity(const SwSlab *slab, const SwMaterial *material, double width)
{
    return (SwRigidity){SW_KPA_PER_MPA * material->e * width * pow(slab->thickness, 3) / 12,
                        SW_KPA_PER_MPA * material->g * sw_rectangle_torsion(width, slab->thickness),
                        0};
}

/* `rigidities` receives a new array with an entry for each member. */
static gboolean find_rigidities(const SwStudy *study, const SwMesh *mesh, SwRigidity **rigidities,
                                GError **error)
{
    const SwDeck *deck = SW_CHILD(SwDeck, mesh->bridge);
    const SwSlab *slab = deck ? SW_CHILD(SwSlab, deck) : NULL;
    SwMaterial material = {0};
    if (slab && !sw_slab_material(study, deck, &material, error))
        return FALSE;
    *rigidities = g_new0(SwRigidity, mesh->members->len);
    for (guint i = 0; i < mesh->members->len; i++) {
        const SwMeshMember *member = SW_MESH_MEMBER(mesh, i);
        if (slab && !member->section) {
            (*rigidities)[i] = slab_rigidity(slab, &material, member->slab_width);
            continue;
        }
        const SwProperties *own = &sw_study_section(study, member->section)->properties;
        gboolean weighs = member->girder && !(deck && deck->self_weight == SW_WEIGHTLESS);
        (*rigidities)[i] = (SwRigidity){SW_KPA_PER_MPA * own->e * own->i_y,
                                        SW_KPA_PER_MPA * own->g * own->j, weighs ? own->weight : 0};
    }
    return TRUE;
}

static gboolean factor(SwBridgeResult *result, GError **error)
{
    g_autofree SwRigidity *rigidities = NULL;
    if (!find_rigidities(result->study, result->mesh, &rigidities, error))
        return FALSE;
    if (result->staged)
        sw_staged_stiffen(result->staged, result->mesh, rigidities);
    sw_frame_free(result->frame);
    result->frame = sw_frame_new(result->mesh, rigidities,
                                 result->earlier ? result->earlier->frame : NULL, error);
    return result->frame != NULL;
}

/* B.1.1: precast beams carry their own weight before the joints between them are made. */
static gboolean factor_lone_beams(SwBridgeResult *result, GError **error)
{
    const SwDeck *deck = SW_CHILD(SwDeck, result->bridge);
    gboolean asked = deck && deck->self_weight == SW_WEIGHT_ALONE;
    if (asked && (result->mesh->drawn || result->mesh->curvature != 0 ||
                  SW_CHILD(SwStaging, result->bridge)))
        return sw_node_fail(
            deck, "self-weight", error,
            _("Beams carry their weight alone only in a straight, generated grillage without "
              "staging. Choose Yes."));
    if (!asked && (result->mesh->drawn || result->mesh->curvature != 0 ||
                   result->bridge->kind != SW_CONCRETE_BRIDGE || result->mesh->girders->len == 1 ||
                   deck->self_weight == SW_WEIGHTLESS || result->study->permits_only))
        return TRUE;
    g_autofree SwRigidity *rigidities = g_new0(SwRigidity, result->mesh->members->len);
    for (guint i = 0; i < result->mesh->members->len; i++)
        if (SW_MESH_MEMBER(result->mesh, i)->girder)
            rigidities[i] = (SwRigidity){result->frame->beams[i].rigidity.ei, 0,
                                         result->frame->beams[i].rigidity.weight};
    result->lone_frame = sw_frame_new(result->mesh, rigidities,
                                      result->earlier ? result->earlier->lone_frame : NULL, error);
    return result->lone_frame != NULL;
}

static gboolean build_grillage(SwBridgeResult *result, GError **error)
{
    result->mesh = sw_mesh_new(result->bridge, error);
    result->rails = result->mesh ? sw_rails_new(result->mesh) : NULL;
    return result->mesh && factor(result, error) && factor_lone_beams(result, error);
}

/* Cracks change the grillage, and by stress they depend on its traffic, so it is then run twice. */
static gboolean follow_history(SwBridgeResult *result, SwJob *job, GError **error)
{
    const SwStaging *staging = SW_CHILD(SwStaging, result->bridge);
    if (!staging)
        return TRUE;
    if (!sw_staged_begin(result, error))
        return FALSE;
    if (staging->cracking == SW_CRACK_BY_STRESS &&
        !(factor(result, error) && sw_stations_run(result, job, error)))
        return FALSE;
    gboolean cracked = sw_staged_crack(result, error);
    g_array_set_size(result->stations, 0);
    return cracked && factor(result, error);
}

static gboolean has_self_weight(const SwBridgeResult *result)
{
    for (guint i = 0; result->mesh && i < result->mesh->members->len; i++)
        if (result->frame->beams[i].rigidity.weight > 0)
            return TRUE;
    return FALSE;
}

static double simple_span(const SwBridgeResult *result)
{
    const SwDeck *deck = SW_CHILD(SwDeck, result->bridge);
    if (result->mesh)
        return sw_mesh_simple_span(result->mesh);
    return deck && deck->spans->len == 1 ? sw_deck_length(deck) : 0;
}

static gboolean run_effect(int index, gpointer data, GError **error)
{
    SwBridgeResult *result = data;
    const SwEffect *effect = SW_CHILD(SwEffect, result->bridge);
    for (int i = 0; i < index; i++)
        effect = sw_node_seek(effect->node.next, SW_TYPE(SwEffect));
    result->effects->pdata[index] = sw_probe_effect(result, effect, error);
    return result->effects->pdata[index] != NULL;
}

/* A place that governs is wanted in full, for its picture and its formula. */
static gboolean restore_detail(SwBridgeResult *result, const SwOutcome *place, GError **error)
{
    if (!place || place->sides[0])
        return TRUE;
    g_autoptr(SwOutcome) full = sw_probe(result, place->kind, place->girder, place->x, error);
    for (int side = 0; full && side < full->n_sides; side++)
        ((SwOutcome *)place)->sides[side] = g_steal_pointer(&full->sides[side]);
    for (int kind = 0; full && kind < SW_REFERENCE_LOADS; kind++)
        ((SwOutcome *)place)->checks[kind] = g_steal_pointer(&full->checks[kind]);
    return full != NULL;
}

static gboolean rate(SwBridgeResult *result, GPtrArray *warnings, GError **error)
{
    gboolean rated = SW_CHILD(SwRating, result->bridge) && !result->study->permits_only;
    if (!rated && result->passages->len == 0)
        return TRUE;
    g_autoptr(GPtrArray) places = g_ptr_array_new();
    g_ptr_array_extend(places, result->effects, NULL, NULL);
    for (guint i = 0; result->effects->len == 0 && i < result->stations->len; i++) {
        g_ptr_array_add(places, SW_STATION(result, i)->moment);
        g_ptr_array_add(places, SW_STATION(result, i)->shear);
    }
    g_ptr_array_extend(places, result->places, NULL, NULL);
    g_autofree char *obstacle = sw_rating_obstacle(result, places);
    gboolean shear_unrated = !obstacle && sw_warn_of_rating(result, places, warnings);
    for (guint i = 0; i < result->passages->len; i++)
        sw_passage_settle(result->passages->pdata[i], obstacle);
    if (!rated)
        return TRUE;
    result->verdict = sw_verdict_new(places, result->actions, obstacle);
    result->verdict->shear_unrated = shear_unrated;
    for (int kind = 0; kind < SW_REFERENCE_LOADS; kind++)
        if (!restore_detail(result, result->verdict->grades[kind].place, error))
            return FALSE;
    return TRUE;
}

static void strip_damage(SwNode *parent, guint bridge)
{
    for (SwNode *node = parent->first, *next; node; node = next) {
        next = node->next;
        if (SW_IS(node, SwDefect) || SW_IS(node, SwCapacity) ||
            (SW_IS(node, SwPermanent) && ((SwPermanent *)node)->added) ||
            (SW_IS(node, SwBridge) && node->uid != bridge))
            sw_node_remove(node);
        else
            strip_damage(node, bridge);
    }
}

static gboolean study_intact(SwBridgeResult *result, SwJob *job, GError **error)
{
    const SwStudy *study = result->study;
    if (!sw_bridge_is_damaged(result->bridge) ||
        result->actions->runs->len + (SW_CHILD(SwRating, result->bridge) && !study->permits_only) ==
            0)
        return TRUE;
    const SwStudy *earlier = !result->earlier          ? study
                             : result->earlier->intact ? result->earlier->intact
                                                       : result->earlier->study;
    g_autoptr(SwProject) built = sw_node_copy(study->project);
    strip_damage(&built->node, result->bridge->node.uid);
    result->intact = study->permits_only ? sw_study_permits(built, study->folder, job)
                                         : sw_study_run(built, study->folder, earlier, job);
    if (job && g_cancellable_set_error_if_cancelled(job->cancellable, error))
        return FALSE;
    if (sw_study_bridge(result->intact, result->bridge))
        return TRUE;
    g_propagate_error(error,
                      g_error_copy(result->intact->faults->pdata[result->intact->faults->len - 1]));
    return FALSE;
}

static gboolean needs_local_actions(const SwBridge *bridge)
{
    SW_EACH (SwEffect, effect, bridge)
        if (effect->kind == SW_EFFECT_SLAB_MOMENT)
            return TRUE;
    return SW_CHILD(SwRating, bridge) && SW_CHILD(SwSlabRule, SW_CHILD(SwRating, bridge));
}

static gboolean gather_actions(SwBridgeResult *result, GError **error)
{
    SwRoad road = {result->bridge, result->study->norms, SW_MAIN_MEMBER, simple_span(result)};
    result->simple = road.span > 0;
    result->actions =
        sw_actions_new(road, has_self_weight(result), result->study->permits_only, error);
    if (result->actions && needs_local_actions(result->bridge))
        result->local_actions =
            sw_actions_for(result->actions, SW_DECK_ELEMENT, sw_slab_span(result->bridge));
    return result->actions != NULL;
}

static gboolean run_places(SwBridgeResult *result, SwJob *job, GError **error)
{
    gboolean unneeded = result->study->permits_only && result->effects->len > 0;
    SW_EACH (SwPermit, permit, result->bridge)
        g_ptr_array_add(result->passages, sw_passage_new(permit, result->actions));
    return sw_job_run(job, (int)result->effects->len, run_effect, result, error) &&
           (unneeded || sw_stations_run(result, job, error)) &&
           sw_permits_run(result, job, error) && sw_slab_run(result, job, error) &&
           sw_piers_run(result, job, error);
}

static void station_clear(gpointer data)
{
    sw_outcome_free(((SwStation *)data)->moment);
    sw_outcome_free(((SwStation *)data)->shear);
}

static SwBridgeResult *allocate(const SwStudy *study, const SwBridge *bridge)
{
    SwBridgeResult *result = g_new0(SwBridgeResult, 1);
    result->study = study;
    result->bridge = bridge;
    result->effects = g_ptr_array_new_with_free_func((GDestroyNotify)sw_outcome_free);
    result->places = g_ptr_array_new_with_free_func((GDestroyNotify)sw_outcome_free);
    result->piers = g_ptr_array_new_with_free_func((GDestroyNotify)sw_pier_result_free);
    result->passages = g_ptr_array_new_with_free_func((GDestroyNotify)sw_passage_free);
    result->passes = g_ptr_array_new_with_free_func(sw_pass_free);
    result->readings = g_array_new(FALSE, FALSE, sizeof(SwReading));
    result->own_weights = g_array_new(FALSE, FALSE, sizeof(SwOwnWeight));
    result->stations = g_array_new(FALSE, TRUE, sizeof(SwStation));
    g_array_set_clear_func(result->stations, station_clear);
    g_ptr_array_set_size(result->effects, SW_COUNT(SwEffect, bridge));
    return result;
}

SwBridgeResult *sw_bridge_analyse(const SwStudy *study, const SwBridge *bridge,
                                  const SwBridgeResult *earlier, GPtrArray *warnings, SwJob *job,
                                  GError **error)
{
    g_autoptr(SwBridgeResult) result = allocate(study, bridge);
    result->earlier = earlier;
    if (sw_bridge_has_girders(bridge) && !build_grillage(result, error))
        return NULL;
    if (!sw_check_members(result, error) || !gather_actions(result, error) ||
        !study_intact(result, job, error) || !follow_history(result, job, error) ||
        !sw_models_build(result, warnings, job, error) || !run_places(result, job, error))
        return NULL;
    result->earlier = NULL;
    sw_warn_of_model(result, warnings);
    if (!study->permits_only &&
        (!sw_comparisons_run(result, error) ||
         (result->staged && !sw_staged_finish(result, warnings, job, error))))
        return NULL;
    return rate(result, warnings, error) ? g_steal_pointer(&result) : NULL;
}

void sw_bridge_result_free(SwBridgeResult *result)
{
    if (!result)
        return;
    sw_verdict_free(result->verdict);
    g_array_unref(result->stations);
    g_ptr_array_unref(result->effects);
    g_ptr_array_unref(result->places);
    g_ptr_array_unref(result->piers);
    g_ptr_array_unref(result->passages);
    g_ptr_array_unref(result->passes);
    g_array_unref(result->readings);
    g_array_unref(result->own_weights);
    sw_study_unref(result->intact);
    for (int i = 0; i < 2 * SW_DECK_METHODS; i++)
        sw_model_unref(result->models[i / 2][i % 2]);
    sw_frame_free(result->lone_frame);
    sw_actions_free(result->local_actions);
    sw_staged_free(result->staged);
    sw_actions_free(result->actions);
    sw_rails_free(result->rails);
    sw_frame_free(result->frame);
    sw_mesh_free(result->mesh);
    g_free(result);
}

const SwOutcome *sw_station_outcome(const SwStation *station, SwEffectKind kind)
{
    return kind == SW_EFFECT_SHEAR ? station->shear : station->moment;
}

const SwOutcome *sw_bridge_extreme(const SwBridgeResult *result, SwEffectKind kind, int load,
                                   int sign, gboolean design)
{
    const SwOutcome *worst = NULL;
    double greatest = -1;
    for (guint i = 0; i < result->stations->len; i++) {
        const SwOutcome *outcome = sw_station_outcome(SW_STATION(result, i), kind);
        const SwExtreme *extreme = &outcome->traffic[load][sign];
        double value = fabs(design ? extreme->design : extreme->characteristic);
        if (!worst || value > greatest * (1 + 1e-9)) {
            greatest = value;
            worst = outcome;
        }
    }
    return worst;
}

const SwPassage *sw_bridge_passage(const SwBridgeResult *result, const SwPermit *permit)
{
    for (guint i = 0; result && permit && i < result->passages->len; i++)
        if (((const SwPassage *)result->passages->pdata[i])->permit->node.uid == permit->node.uid)
            return result->passages->pdata[i];
    return NULL;
}
