#include "study/piers.h"

#include "base/i18n.h"
#include "ice/ice.h"
#include "rating/classes.h"
#include "section/interaction.h"
#include "study/probe.h"
#include "study/ribs.h"

#include <math.h>

typedef struct {
    SwBridgeResult *bridge;
    SwPierResult *result;
    GArray *supports; /* Support */
    gboolean clamped;
} Run;

/* One thing that a bearing passes to the cap: its reaction, or the moment that holds its twist. */
typedef struct {
    const SwOutcome *effect;
    SwOutcome *owned;
    gboolean adjoining;
} Support;

static void support_clear(gpointer support)
{
    sw_outcome_free(((Support *)support)->owned);
}

static gboolean add_bearings(Run *run, double along_axis, gboolean adjoining, GError **error)
{
    const SwMesh *mesh = run->bridge->mesh;
    for (guint i = 0; i < mesh->girders->len; i++) {
        SwCut cuts[SW_MAX_SIDES];
        int girder = SW_MESH_GIRDER(mesh, i)->number;
        double x = along_axis / sw_axis_place(run->bridge, girder, 1);
        if (!sw_cuts_at(mesh, SW_EFFECT_REACTION, girder, x, cuts, error))
            return sw_node_blame(run->result->pier, "x", error);
        SwOutcome *reaction = sw_probe(run->bridge, SW_EFFECT_REACTION, girder, x, error);
        if (!reaction)
            return FALSE;
        g_ptr_array_add(run->result->bearings, reaction);
        g_array_append_vals(run->supports, &(Support){reaction, NULL, adjoining}, 1);
        SwSupport held = SW_MESH_NODE(mesh, cuts[0].node)->support;
        run->clamped |= held == SW_CLAMPED;
        if (held < SW_HELD_IN_TWIST)
            continue;
        SwOutcome *twist = sw_probe_held_twist(run->bridge, cuts[0], girder, x, error);
        if (!twist)
            return FALSE;
        g_array_append_vals(run->supports, &(Support){twist, twist, adjoining}, 1);
    }
    return TRUE;
}

/* What a unit of it puts on a column at `offset` from the pier's middle, under a stiff cap. */
static double share_of(const Run *run, int force, double offset, const Support *support)
{
    const SwPier *pier = run->result->pier;
    const SwMesh *mesh = run->bridge->mesh;
    gboolean twist = support->effect->kind == SW_EFFECT_TORSION;
    double n = pier->columns, down = twist ? 0 : 1 / n, x, y;
    sw_girder_point(mesh, sw_mesh_girder(mesh, support->effect->girder), support->effect->x, &x,
                    &y);
    double across = twist ? 1 : y - (mesh->from + mesh->to) / 2;
    if (force == SW_PIER_ALONG)
        return (support->adjoining ? -1 : 1) * run->result->frame.toward * pier->eccentricity *
               down;
    if (force == SW_PIER_ACROSS)
        return across;
    return down +
           (n > 1 ? across * offset / (pier->spacing * pier->spacing * n * (n * n - 1) / 12) : 0);
}

static SwOutcome *add_force(const Run *run, int force, int column)
{
    static const char *const names[SW_PIER_FORCES] = {
        N_("axial force"), N_("moment along the bridge"), N_("moment across the bridge")};
    const SwPierResult *result = run->result;
    const SwPier *pier = result->pier;
    guint n = run->supports->len, n_weights = result->actions->weights->len;
    g_autofree SwSurfaceTerm *terms = g_new(SwSurfaceTerm, n);
    double *weights = g_new0(double, n_weights + 1),
           offset = (column - 0.5) * (pier->columns - 1) * pier->spacing;
    for (guint i = 0; i < n; i++) {
        const Support *support = &g_array_index(run->supports, Support, i);
        const SwResponse *response = support->effect->sides[0];
        double shift =
            !support->adjoining
                ? 0
                : -result->frame.toward * (result->frame.deck_length + 2 * pier->eccentricity);
        terms[i] = (SwSurfaceTerm){response->surface, share_of(run, force, offset, support), shift};
        for (guint k = 0; k < n_weights; k++)
            weights[k] += terms[i].weight * response->weights[k];
    }
    SwOutcome *outcome =
        sw_outcome_new(result->actions,
                       force == SW_PIER_AXIAL ? SW_EFFECT_REACTION : SW_EFFECT_MOMENT, 0, pier->x);
    g_autofree char *title = sw_node_title(pier);
    outcome->title = pier->columns > 1
                         ? g_strdup_printf(_("%s, column %d, %s"), title,
                                           column ? pier->columns : 1, _(names[force]))
                         : g_strdup_printf("%s, %s", title, _(names[force]));
    outcome->pier = pier;
    outcome->sides[outcome->n_sides++] =
        sw_response_new(result->actions, sw_surface_sum(terms, (int)n), weights, (double[]){0, 0});
    sw_response_search(outcome->sides[0], result->actions);
    sw_outcome_settle(outcome);
    g_ptr_array_add(run->bridge->places, outcome);
    outcome->place = (int)run->bridge->places->len;
    return outcome;
}

static void add_columns(const Run *run)
{
    SwPierResult *result = run->result;
    result->n_columns = MIN(result->pier->columns, 2);
    for (int i = 0; i < result->n_columns; i++) {
        SwOutcome **forces = result->columns[i].forces;
        forces[SW_PIER_AXIAL] = add_force(run, SW_PIER_AXIAL, i);
        forces[SW_PIER_ALONG] =
            result->pier->eccentricity > 0 ? add_force(run, SW_PIER_ALONG, i) : NULL;
        forces[SW_PIER_ACROSS] = result->n_columns == 1 ? add_force(run, SW_PIER_ACROSS, i) : NULL;
    }
}

/* The reference loads come first, and then the permits' vehicles. */
static gboolean rate_load(int index, gpointer data, G_GNUC_UNUSED GError **error)
{
    const Run *run = data;
    SwPierResult *result = run->result;
    int kind = index / SW_PIER_COMBINATIONS, combination = index % SW_PIER_COMBINATIONS;
    SwPassage *passage =
        kind < SW_REFERENCE_LOADS ? NULL : run->bridge->passages->pdata[kind - SW_REFERENCE_LOADS];
    int load = passage ? passage->index : result->actions->reference[kind];
    if (load < 0)
        return TRUE;
    SwPierState state =
        sw_pier_rate(&result->frame, result->columns, result->n_columns, load, combination);
    if (!passage)
        result->states[kind][combination] = state;
    else if (state.lead)
        sw_passage_add_even(passage, state.lead, state.where.sign, state.where.value);
    return TRUE;
}

static void settle(SwPierResult *result)
{
    for (int kind = 0; kind < SW_REFERENCE_LOADS; kind++) {
        const SwPierState **least = &result->governing[kind];
        for (const SwPierState *state = result->states[kind];
             state < result->states[kind] + SW_PIER_COMBINATIONS; state++)
            if (state->lead && (!*least || state->where.value < (*least)->where.value * (1 - 1e-4)))
                *least = state;
        if (*least)
            sw_outcome_set_class((*least)->lead, kind, (*least)->where,
                                 sw_pier_check(&result->frame, *least));
    }
}

static double use_under_ice(const SwPierResult *result, const SwIceForce *force, SwCheck *check)
{
    double factor = sw_check_given(check, "γ_f", N_("Load factor"), SW_NUMBER,
                                   sw_norms_get(result->frame.norms, "ice.design", "factor"));
    sw_check_given(check, "F", N_("Force on one column"), SW_FORCE, force->single);
    sw_check_given(check, "z", N_("Its level above the base"), SW_LENGTH, force->level);
    sw_check_given(check, "α", N_("Angle of attack"), SW_ANGLE, force->angle);
    double moment = sw_check_derive(check, "M_0", N_("Moment at the base"), SW_MOMENT,
                                    "{γ_f} · {F} · {z}", factor * force->single * force->level);
    return sw_pier_use_under(&result->frame, result->columns, result->n_columns, moment,
                             force->angle, check);
}

static gboolean check_ice(SwPierResult *result, const SwStudy *study, GError **error)
{
    const SwIce *given = SW_FIND(SwIce, study->project, result->pier->ice);
    const SwIceResult *ice = (const SwIceResult *)sw_study_worksheet(study, given);
    const SwIceForce *worst = NULL;
    double most = 0;
    for (guint i = 0; ice && i < ice->forces->len; i++) {
        const SwIceForce *force = SW_ICE_FORCE(ice, i);
        if (!(force->level <= result->pier->height))
            return sw_node_fail(result->pier, "ice", error,
                                _("The ice needs both of its levels, and they must lie on this "
                                  "pier. Give them above its base."));
        double use = use_under_ice(result, force, NULL);
        worst = !worst || use > most ? force : worst;
        most = fmax(most, use);
    }
    if (!worst)
        return !ice || sw_node_fail(result->pier, "ice", error,
                                    _("That ice has no forces. Add a pier or a cone to it."));
    g_autofree char *title = g_strdup_printf(_("Utilisation under ice: %s"), worst->finding->title);
    result->ice = sw_worksheet_new(sizeof(SwWorksheet), result->pier, NULL);
    if (isinf(
            use_under_ice(result, worst,
                          sw_worksheet_begin(result->ice, "utilisation", title,
                                             N_("with the permanent loads, on the N–M surface")))))
        sw_worksheet_refuse(result->ice,
                            _("The column buckles or crushes under its permanent loads."));
    sw_worksheet_bound(result->ice, SW_AT_MOST, 1);
    return TRUE;
}

static char *obstacle_to(const Run *run)
{
    const SwPier *pier = run->result->pier;
    if (run->clamped)
        return g_strdup_printf(_("The deck is clamped at the pier “%s”, and a frame is not "
                                 "covered. Rate it without that pier."),
                               pier->node.id);
    if (pier->abutment && isnan(pier->traffic_pressure))
        return g_strdup_printf(
            _("The abutment “%s” needs the earth pressure from the traffic behind "
              "it (ODM 218.4.025-2016, 5.3.7). Give it."),
            pier->node.id);
    return NULL;
}

static gboolean run_pier(Run *run, SwJob *job, GError **error)
{
    SwPierResult *result = run->result;
    const SwPier *pier = result->pier;
    const SwStudy *study = run->bridge->study;
    const SwShape *shape =
        sw_study_section(study, SW_FIND(SwSection, study->project, pier->section))->shape;
    const SwMeshGirder *first = SW_MESH_GIRDER(run->bridge->mesh, 0);
    double length = sw_axis_place(run->bridge, first->number, sw_girder_length(first));
    if (pier->x > SW_SAME_PLACE && pier->x < length - SW_SAME_PLACE &&
        (pier->adjoining || pier->abutment))
        return sw_node_fail(pier, "x", error,
                            _("It must stand at an end of the deck. Give 0 or %s."),
                            sw_short(length).text);
    if (pier->columns > 1 && pier->spacing < shape->box.right - shape->box.left)
        return sw_node_fail(pier, "spacing", error,
                            _("Give the columns a spacing of at least their width."));
    result->actions =
        sw_actions_for(run->bridge->actions, pier->massive ? SW_MASSIVE_PIER : SW_SLENDER_PIER,
                       run->bridge->actions->road.span);
    if (!sw_shape_check_strengths(shape, error) || !add_bearings(run, pier->x, FALSE, error) ||
        (pier->adjoining && !add_bearings(run, length - pier->x, TRUE, error)))
        return FALSE;
    result->frame = sw_pier_frame(pier, shape, length, study->norms);
    add_columns(run);
    result->interaction =
        study->permits_only ? NULL : sw_axial_interaction(shape, (SwBending){0, 0, 0});
    if (pier->ice && !check_ice(result, study, error))
        return FALSE;
    result->reason = obstacle_to(run);
    if (result->reason)
        return TRUE;
    if (!sw_job_run(job,
                    (SW_REFERENCE_LOADS + (int)run->bridge->passages->len) * SW_PIER_COMBINATIONS,
                    rate_load, run, error))
        return FALSE;
    settle(result);
    return TRUE;
}

gboolean sw_piers_run(SwBridgeResult *result, SwJob *job, GError **error)
{
    SW_EACH (SwPier, pier, result->bridge) {
        SwPierResult *own = g_new0(SwPierResult, 1);
        own->pier = pier;
        own->bearings = g_ptr_array_new_with_free_func((GDestroyNotify)sw_outcome_free);
        g_ptr_array_add(result->piers, own);
        g_autoptr(GArray) supports = g_array_new(FALSE, FALSE, sizeof(Support));
        g_array_set_clear_func(supports, support_clear);
        if (!run_pier(&(Run){result, own, supports, FALSE}, job, error))
            return FALSE;
    }
    return TRUE;
}

void sw_pier_result_free(SwPierResult *result)
{
    g_ptr_array_unref(result->bearings);
    g_clear_pointer(&result->interaction, g_array_unref);
    sw_actions_free(result->actions);
    g_clear_pointer(&result->ice, sw_worksheet_free);
    g_free(result->reason);
    g_free(result);
}

const SwPierResult *sw_bridge_pier(const SwBridgeResult *result, const SwPier *pier)
{
    for (guint i = 0; result && pier && i < result->piers->len; i++)
        if (((const SwPierResult *)result->piers->pdata[i])->pier->node.uid == pier->node.uid)
            return result->piers->pdata[i];
    return NULL;
}
