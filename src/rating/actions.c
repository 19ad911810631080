#include "rating/actions.h"

#include "base/i18n.h"

#include <math.h>

/* Table 5.1.1. */
static void add_weight(SwActions *actions, const SwPermanent *load, const char *kind, int action,
                       SwNorms *norms)
{
    g_autofree char *row =
        g_strconcat("permanent.", load ? sw_permanent_kinds[load->kind].name : kind, NULL);
    gboolean measured = load && load->measurements >= sw_norms_get(norms, row, "measurements");
    SwWeight weight = {load, action, sw_norms_get(norms, row, measured ? "measured" : "factor"),
                       sw_norms_get(norms, row, "relieving")};
    g_array_append_val(actions->weights, weight);
}

static void add_weights(SwActions *actions, const SwBridge *bridge, gboolean self_weight,
                        SwNorms *norms)
{
    const SwStaging *staging = SW_CHILD(SwStaging, bridge);
    actions->n_combinations = staging ? SW_COMBINATIONS : 1;
    actions->combinations[0] = (SwCombination){1, 0};
    if (self_weight || staging)
        add_weight(actions, NULL, "structure", staging ? SW_ACTION_STEEL : -1, norms);
    if (staging)
        add_weight(actions, NULL, "structure", SW_ACTION_SLAB, norms);
    SW_EACH (SwPermanent, load, bridge)
        add_weight(actions, load, NULL, staging ? SW_ACTION_SURFACING : -1, norms);
    if (!staging)
        return;
    if (!SW_CHILD(SwPermanent, bridge))
        add_weight(actions, NULL, "surfacing", SW_ACTION_SURFACING, norms);
    for (int action = SW_ACTION_CREEP; action < SW_ACTIONS; action++)
        add_weight(actions, NULL, "long-term", action, norms);
    sw_combinations_of(norms, TRUE, actions->combinations);
}

static void add_footways(SwActions *actions, const SwBridge *bridge, SwNorms *norms)
{
    actions->pedestrian_factor = sw_norms_get(norms, "pedestrians", "load-factor");
    actions->pedestrians =
        sw_norms_get(norms, "pedestrians", "pressure") * actions->pedestrian_factor;
    SW_EACH (SwFootway, footway, bridge)
        if (footway->to - footway->from >= sw_norms_get(norms, "pedestrians", "least-width") - 1e-9)
            g_array_append_vals(actions->footways, &(SwStrip){footway->from, footway->to}, 1);
}

static void add_references(SwActions *actions, const SwRoad *road, SwNorms *norms)
{
    for (SwLoadKind kind = 0; kind < (SwLoadKind)SW_REFERENCE_LOADS; kind++) {
        guint index = 0;
        while (index < actions->loads->len && SW_LOAD(actions, index)->kind != kind)
            index++;
        if (index == actions->loads->len)
            g_ptr_array_add(actions->loads, sw_load_reference(kind, NAN, road, norms));
        actions->reference[kind] = (int)index;
    }
    actions->sign_class = sw_norms_get(norms, "sign", "class");
    actions->sign_factor = sw_norms_get(norms, "sign", "load-factor");
    actions->sign_mass = sw_norms_get(norms, "sign", "mass");
}

static gboolean add_traffic(SwActions *actions, const SwBridge *bridge, const SwRoad *road,
                            SwNorms *norms, GPtrArray *warnings, GError **error)
{
    SW_EACH (SwTraffic, traffic, bridge) {
        SwLoad *load = sw_load_new(traffic, road, norms, error);
        if (!load)
            return FALSE;
        g_ptr_array_add(actions->loads, load);
        g_autofree char *misfit = sw_load_misfit(load);
        if (misfit)
            sw_node_warn(traffic, warnings, "%s", misfit);
    }
    if (SW_CHILD(SwRating, bridge))
        add_references(actions, road, norms);
    return TRUE;
}

SwActions *sw_actions_new(const SwBridge *bridge, double simple_span, gboolean self_weight,
                          SwNorms *norms, GPtrArray *warnings, GError **error)
{
    g_autoptr(SwActions) actions = g_new0(SwActions, 1);
    SwRoad road = {SW_CHILD(SwRoadway, bridge), bridge->kind, simple_span};
    actions->weights = g_array_new(FALSE, FALSE, sizeof(SwWeight));
    actions->footways = g_array_new(FALSE, FALSE, sizeof(SwStrip));
    actions->loads = g_ptr_array_new_with_free_func((GDestroyNotify)sw_load_free);
    for (int i = 0; i < SW_REFERENCE_LOADS; i++)
        actions->reference[i] = -1;
    add_weights(actions, bridge, self_weight, norms);
    add_footways(actions, bridge, norms);
    if (!road.roadway && SW_CHILD(SwTraffic, bridge))
        sw_node_warn(bridge, warnings, _("Its traffic has nowhere to stand. Add a roadway."));
    if (road.roadway && !add_traffic(actions, bridge, &road, norms, warnings, error))
        return NULL;
    return g_steal_pointer(&actions);
}

void sw_actions_free(SwActions *actions)
{
    if (!actions)
        return;
    g_array_unref(actions->weights);
    g_array_unref(actions->footways);
    g_ptr_array_unref(actions->loads);
    g_free(actions);
}

char *sw_weight_title(const SwWeight *weight)
{
    if (weight->load)
        return g_strdup(weight->load->node.id);
    return g_strdup(weight->action < 0 ? _("Girders' own weight")
                                       : _(sw_actions[weight->action].label));
}

char *sw_load_misfit(const SwLoad *load)
{
    if (sw_load_fits(load))
        return NULL;
    return g_strdup_printf(_("The road is too narrow for %s, so it has no result."), load->name);
}
