#include "study/models.h"

#include "base/i18n.h"
#include "study/likeness.h"
#include "study/limits.h"
#include "study/probe.h"
#include "study/ribs.h"

#include <math.h>

enum { MOST_ASPECT = 4, MOST_STEP = 2, LEAST_ANGLE = 45 };

static gboolean is_stepped(const SwMesh *mesh)
{
    for (guint i = 1; i < mesh->members->len; i++) {
        const SwMeshMember *member = SW_MESH_MEMBER(mesh, i);
        if (member->girder && member->girder == member[-1].girder &&
            member->section != member[-1].section)
            return TRUE;
    }
    return FALSE;
}

const char *sw_method_refusal(const SwBridgeResult *result, SwDeckMethod method)
{
    const SwDeck *deck = SW_CHILD(SwDeck, result->bridge);
    const SwStaging *staging = SW_CHILD(SwStaging, result->bridge);
    if (method == SW_GRILLAGE)
        return NULL;
    if (result->mesh->drawn || !SW_CHILD(SwSlab, deck))
        return _("This method needs a slab on generated girders. Use the grillage.");
    if (result->mesh->jointed)
        return _("This method cannot represent keyed or failed joints. Use the grillage.");
    if (method == SW_SHELL)
        return NULL;
    if (result->mesh->curvature != 0 || deck->skew != 0)
        return _("The plate-beam method needs a straight deck with square ends. Use the shell "
                 "method or the grillage.");
    if (is_stepped(result->mesh) || (staging && staging->cracking != SW_UNCRACKED))
        return _("The plate-beam method needs girders that stay the same along their length, "
                 "without steps or cracks. Use the shell method or the grillage.");
    return NULL;
}

static void warn_of_mesh(const SwDeck *deck, const SwModel *shell, GPtrArray *warnings)
{
    SwMeshQuality quality = sw_shell_quality(shell);
    if (quality.aspect > MOST_ASPECT)
        sw_node_warn(deck, warnings,
                     _("Some shell elements are %s times as long as wide, and the norm allows %d. "
                       "Use more elements in a bay."),
                     sw_fixed(quality.aspect, 1).text, MOST_ASPECT);
    if (quality.step > MOST_STEP * (1 + 1e-9))
        sw_node_warn(deck, warnings,
                     _("Some shell elements are %s times their neighbours' size, and the norm "
                       "allows %d. Use more elements in a bay."),
                     sw_fixed(quality.step, 1).text, MOST_STEP);
    if (quality.least_angle < LEAST_ANGLE - 1e-6)
        sw_node_warn(deck, warnings,
                     _("The shell elements have angles of %s°, and the norm allows %d°. Compare "
                       "the results with the grillage's."),
                     sw_fixed(quality.least_angle, 0).text, LEAST_ANGLE);
}

typedef struct {
    SwBridgeResult *result;
    const SwRibbedDeck *deck;
    gboolean wanted[SW_DECK_METHODS][2];
} Build;

static gboolean build_model(int index, gpointer data, GError **error)
{
    const Build *build = data;
    SwModel **model = &build->result->models[index / 2][index % 2];
    if (!build->wanted[index / 2][index % 2] || *model)
        return TRUE;
    *model =
        (index / 2 == SW_SHELL ? sw_shell_new : sw_plate_beam_new)(build->deck, index % 2, error);
    return *model || sw_node_blame(SW_CHILD(SwDeck, build->result->bridge), "method", error);
}

static gboolean lists_slab_moment(const SwBridge *bridge)
{
    SW_EACH (SwEffect, effect, bridge)
        if (effect->kind == SW_EFFECT_SLAB_MOMENT && !effect->surface)
            return TRUE;
    return FALSE;
}

static gboolean is_as_earlier(const SwBridgeResult *result)
{
    if (!result->earlier || !sw_same_layout(result, result->earlier))
        return FALSE;
    g_autofree SwRigidity *rigidities = sw_rigidities_of(result->earlier);
    return sw_has_rigidities(result, rigidities);
}

gboolean sw_models_build(SwBridgeResult *result, GPtrArray *warnings, SwJob *job, GError **error)
{
    const SwDeck *deck = SW_CHILD(SwDeck, result->bridge);
    Build build = {.result = result};
    gboolean any = FALSE;
    if (!deck || !result->mesh)
        return TRUE;
    if (sw_method_refusal(result, deck->method))
        return sw_node_fail(deck, "method", error, "%s", sw_method_refusal(result, deck->method));
    result->method = deck->method;
    result->compared = deck->compare && !result->study->permits_only;
    for (SwDeckMethod method = SW_PLATE_BEAM; method < SW_DECK_METHODS; method++) {
        any |= build.wanted[method][0] =
            (method == deck->method || result->compared) && !sw_method_refusal(result, method);
        build.wanted[method][1] = build.wanted[method][0] && lists_slab_moment(result->bridge);
        for (int i = 0; i < 2 && build.wanted[method][i] && is_as_earlier(result) &&
                        result->earlier->models[method][i];
             i++)
            result->models[method][i] = sw_model_ref(result->earlier->models[method][i]);
    }
    g_autoptr(SwRibbedDeck) ribbed = any ? sw_ribbed_deck_of(result, error) : NULL;
    build.deck = ribbed;
    if (any && (!ribbed || !sw_job_run(job, 2 * SW_DECK_METHODS, build_model, &build, error)))
        return FALSE;
    if (result->models[SW_SHELL][0])
        warn_of_mesh(deck, result->models[SW_SHELL][0], warnings);
    return TRUE;
}

static gconstpointer asker_of(const SwBridgeResult *result, const SwOutcome *outcome)
{
    return outcome->effect ? &outcome->effect->node : &SW_CHILD(SwDeck, result->bridge)->node;
}

static SwSurface *surface_of(const SwBridgeResult *result, const SwOutcome *outcome, gboolean level,
                             const SwQuery *query, GError **error)
{
    const SwModel *model = result->models[outcome->method][level];
    SwSurface *surface = model->surface(model, query, error);
    if (!surface)
        sw_node_blame(asker_of(result, outcome), NULL, error);
    return surface;
}

int sw_find_diaphragm(const SwBridgeResult *result, const SwOutcome *outcome, GError **error)
{
    const SwMesh *mesh = result->mesh;
    gboolean inside = FALSE;
    for (guint i = 0; i < mesh->girders->len && !mesh->drawn; i++) {
        double y = SW_MESH_NODE(mesh, sw_girder_node(mesh, SW_MESH_GIRDER(mesh, i), 0))->y;
        inside = fabs(y - outcome->y) > SW_SAME_PLACE && (i == 0 ? y < outcome->y : inside) &&
                 (i + 1 < mesh->girders->len || y > outcome->y);
    }
    if (inside)
        SW_EACH (SwDiaphragm, diaphragm, SW_CHILD(SwDeck, result->bridge))
            if (fabs(diaphragm->x - outcome->x) <= SW_SAME_PLACE)
                return sw_node_number(diaphragm) - 1;
    sw_node_fail(outcome->effect, "x", error,
                 _("Give the x of one of the deck's diaphragms, and a y between two girders."));
    return -1;
}

static double weight_on(const SwBridgeResult *result, const SwSurface *surface)
{
    double effect = 0;
    for (guint i = 0; i < result->mesh->members->len; i++) {
        const SwMeshMember *member = SW_MESH_MEMBER(result->mesh, i);
        const SwMeshNode *from = SW_MESH_NODE(result->mesh, member->from);
        if (member->girder)
            effect += result->frame->beams[i].rigidity.weight *
                      sw_surface_line_integral(surface, from->x,
                                               SW_MESH_NODE(result->mesh, member->to)->x, from->y);
    }
    return effect;
}

static void describe_stress(const SwBridgeResult *result, const SwOutcome *outcome, double scale,
                            SwQuery *query)
{
    const SwShape *shape = sw_zone_beside(result, outcome, 1)->shape;
    double z = outcome->effect->z;
    query->unit_stress = scale;
    query->depth = sw_slab_level(shape, SW_CHILD(SwDeck, result->bridge)) - z;
    query->modulus = shape->solids->len > 0 ? sw_shape_modulus_at(shape, z) : shape->section->e;
}

static gboolean add_side(const SwBridgeResult *result, SwOutcome *outcome, const SwQuery *query,
                         const SwCut *cut, GError **error)
{
    g_autoptr(SwSurface) surface = surface_of(result, outcome, FALSE, query, error);
    double weight = surface ? weight_on(result, surface) : 0;
    for (int i = 0; surface && cut && cut->kind == SW_EFFECT_REACTION &&
                    i < surface->n_columns * surface->n_rows;
         i++)
        surface->z[i] *= cut->scale;
    weight *= cut && cut->kind == SW_EFFECT_REACTION ? cut->scale : 1;
    if (!surface || (cut && !sw_probe_lone_weight(result, cut, &weight, error)))
        return FALSE;
    sw_probe_add_side(result, outcome, g_steal_pointer(&surface), weight, query->side);
    sw_probe_apply_cases(result->bridge, outcome, NULL);
    return TRUE;
}

/* Only at a support or a diaphragm do the two sides of a node differ. */
gboolean sw_models_add_sides(const SwBridgeResult *result, SwOutcome *outcome, double scale,
                             GError **error)
{
    SwQuery query = {.kind = outcome->kind, outcome->girder - 1, outcome->x, outcome->y};
    SwCut cuts[SW_MAX_SIDES];
    if (!outcome->girder) {
        query.member = sw_find_diaphragm(result, outcome, error);
        return query.member >= 0 && add_side(result, outcome, &query, NULL, error);
    }
    const SwMeshGirder *girder = sw_mesh_girder(result->mesh, outcome->girder);
    int n = sw_cuts_at(result->mesh, outcome->kind, outcome->girder, outcome->x, cuts, NULL),
        index = sw_girder_node_index(girder, outcome->x);
    const SwMeshNode *node =
        n > 1 ? SW_MESH_NODE(result->mesh, sw_girder_node(result->mesh, girder, index)) : NULL;
    n = node && (node->diaphragm || sw_mesh_node_is_supported(node)) ? n : 1;
    query.u = sw_axis_place(result, outcome->girder, outcome->x);
    if (outcome->kind == SW_EFFECT_STRESS)
        describe_stress(result, outcome, scale, &query);
    for (int i = 0; i < n; i++) {
        query.side = cuts[i].side;
        query.kind = cuts[i].kind == SW_EFFECT_REACTION ? SW_EFFECT_REACTION : outcome->kind;
        cuts[i].scale *= scale;
        if (!add_side(result, outcome, &query, &cuts[i], error))
            return FALSE;
    }
    return TRUE;
}

/* The model is too coarse for a wheel, but the difference that the girders make is smooth. */
SwSurface *sw_models_add_deflection(const SwBridgeResult *result, const SwOutcome *outcome,
                                    SwSurface *local, GError **error)
{
    g_autoptr(SwSurface) taken = local;
    SwQuery query = {.kind = SW_EFFECT_SLAB_MOMENT,
                     .u = outcome->x - result->models[outcome->method][0]->deck->shear * outcome->y,
                     outcome->y};
    g_autoptr(SwSurface) whole = surface_of(result, outcome, FALSE, &query, error);
    g_autoptr(SwSurface) level = whole ? surface_of(result, outcome, TRUE, &query, error) : NULL;
    return level
               ? sw_surface_sum((SwSurfaceTerm[]){{taken, 1, 0}, {whole, 1, 0}, {level, -1, 0}}, 3)
               : NULL;
}
