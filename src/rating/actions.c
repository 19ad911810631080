#include "rating/actions.h"

#include "base/i18n.h"

#include <math.h>

/* A bridge that is not rated, and whose traffic is to a current design norm, takes that norm's. */
static gboolean is_new_design(const SwBridge *bridge)
{
    const SwTraffic *traffic = SW_CHILD(SwTraffic, bridge);
    return !SW_CHILD(SwRating, bridge) && traffic &&
           (traffic->norm == SW_NORM_GOST || traffic->norm == SW_NORM_SP35);
}

/* Table 5.1.1. */
static void add_weight(SwActions *actions, const SwPermanent *load, const char *kind, int action)
{
    SwNorms *norms = actions->road.norms;
    gboolean design = is_new_design(actions->road.bridge) && action < SW_ACTION_CREEP;
    g_autofree char *row = g_strconcat(design ? "design-permanent." : "permanent.",
                                       load ? sw_permanent_kinds[load->kind].name : kind, NULL);
    gboolean measured =
        load && load->measurements >= sw_norms_get_or(norms, row, "measurements", INFINITY);
    SwWeight weight = {load, action, sw_norms_get(norms, row, measured ? "measured" : "factor"),
                       sw_norms_get(norms, row, "relieving")};
    g_array_append_val(actions->weights, weight);
}

/* The slab takes no part in its girders' history. */
static void add_weights(SwActions *actions, gboolean self_weight)
{
    const SwBridge *bridge = actions->road.bridge;
    gboolean staged = SW_CHILD(SwStaging, bridge) && actions->road.member != SW_DECK_ELEMENT;
    actions->n_combinations = staged ? SW_COMBINATIONS : 1;
    actions->combinations[0] = (SwCombination){1, 0};
    if (self_weight || staged)
        add_weight(actions, NULL, "structure", staged ? SW_ACTION_STEEL : -1);
    if (staged)
        add_weight(actions, NULL, "structure", SW_ACTION_SLAB);
    SW_EACH (SwPermanent, load, bridge)
        add_weight(actions, load, NULL, staged ? SW_ACTION_SURFACING : -1);
    if (!staged)
        return;
    if (!SW_CHILD(SwPermanent, bridge))
        add_weight(actions, NULL, "surfacing", SW_ACTION_SURFACING);
    for (int action = SW_ACTION_CREEP; action < SW_ACTIONS; action++)
        add_weight(actions, NULL, "long-term", action);
    sw_combinations_of(actions->road.norms, TRUE, actions->combinations);
}

/* With any that touch it. */
static double walking_width(const SwFootway *footway)
{
    double width = 0;
    SW_EACH (SwFootway, other, footway->node.parent)
        if (other->from <= footway->to + 1e-9 && other->to >= footway->from - 1e-9)
            width += other->to - other->from;
    return width;
}

static void add_footways(SwActions *actions, const SwBridge *bridge, SwNorms *norms)
{
    actions->pedestrian_factor = sw_norms_get(norms, "pedestrians", "load-factor");
    actions->pedestrians =
        sw_norms_get(norms, "pedestrians", "pressure") * actions->pedestrian_factor;
    SW_EACH (SwFootway, footway, bridge)
        if (walking_width(footway) >= sw_norms_get(norms, "pedestrians", "least-width") - 1e-9)
            g_array_append_vals(actions->footways, &(SwStrip){footway->from, footway->to}, 1);
}

static int add_load(SwActions *actions, SwLoad *load)
{
    g_ptr_array_add(actions->loads, load);
    return (int)actions->loads->len - 1;
}

static void add_references(SwActions *actions)
{
    SwNorms *norms = actions->road.norms;
    for (SwLoadKind kind = 0; kind < (SwLoadKind)SW_REFERENCE_LOADS; kind++) {
        int index = 0;
        while (index < actions->n_listed && SW_LOAD(actions, index)->kind != kind)
            index++;
        actions->reference[kind] =
            index < actions->n_listed
                ? index
                : add_load(actions, sw_load_reference(kind, NAN, &actions->road));
    }
    actions->sign_class = sw_norms_get(norms, "sign", "class");
    actions->sign_factor = sw_norms_get(norms, "sign", "load-factor");
    actions->sign_mass = sw_norms_get(norms, "sign", "mass");
    actions->sign_axle = sw_norms_get(norms, "axle-sign", "axle");
}

/* 5.3.4 */
static void add_unfactored(SwActions *actions)
{
    for (int kind = 0; kind < SW_REFERENCE_LOADS && actions->reference[kind] >= 0 &&
                       actions->unfactored[kind] < 0;
         kind++) {
        SwLoad *load = sw_load_reference(kind, SW_LOAD(actions, actions->reference[kind])->rank,
                                         &actions->road);
        g_autofree char *name = load->name;
        load->name = g_strconcat(name, ", γf = 1", NULL);
        load->axle_factor = sw_constant_factor(load->line_factor = 1);
        actions->unfactored[kind] = add_load(actions, load);
    }
}

static gboolean add_design_loads(SwActions *actions, gconstpointer owner, const SwRule *rule,
                                 GError **error)
{
    if (rule->method != SW_BY_DESIGN_LOADS)
        return TRUE;
    g_auto(GStrv) names = g_strsplit_set(rule->loads, " ,;", -1);
    SwLoadRun run = {rule, (int)actions->loads->len, 0};
    for (char **name = names; *name; name++) {
        SwLoad *load = **name ? sw_load_named(*name, NAN, rule->norm, &actions->road, error) : NULL;
        if (**name && !load)
            return sw_node_blame(owner, "loads", error);
        if (load)
            run.count = add_load(actions, load) + 1 - run.first;
    }
    g_array_append_val(actions->runs, run);
    if (sw_rule_is_early(rule))
        add_unfactored(actions);
    return run.count > 0 || sw_node_fail(owner, "loads", error,
                                         _("List the loads of the design, such as “N-30 NK-80”."));
}

static gboolean add_traffic(SwActions *actions, GError **error)
{
    const SwBridge *bridge = actions->road.bridge;
    const SwRating *rating = SW_CHILD(SwRating, bridge);
    gboolean wanted =
        !actions->permits_only || SW_CHILD(SwStaging, bridge); /* cracks may go by it */
    for (const SwTraffic *traffic = wanted ? SW_CHILD(SwTraffic, bridge) : NULL; traffic;
         traffic = sw_node_seek(traffic->node.next, &SwTrafficType)) {
        SwLoad *load = sw_load_of_traffic(traffic, &actions->road, error);
        if (!load)
            return FALSE;
        actions->n_listed = add_load(actions, load) + 1;
    }
    if (rating && wanted)
        add_references(actions);
    actions->n_checked = actions->n_listed ? actions->n_listed : (int)actions->loads->len;
    actions->first_permit = (int)actions->loads->len;
    SW_EACH (SwPermit, permit, bridge)
        add_load(actions, sw_load_of_permit(permit, &actions->road));
    if (!rating)
        return TRUE;
    SW_EACH (SwMemberRule, own, rating)
        if (!add_design_loads(actions, own, &own->rule, error))
            return FALSE;
    return add_design_loads(actions, rating, &rating->rule, error);
}

SwActions *sw_actions_new(SwRoad road, gboolean self_weight, gboolean permits_only, GError **error)
{
    g_autoptr(SwActions) actions = g_new0(SwActions, 1);
    actions->road = road;
    actions->permits_only = permits_only;
    actions->weights = g_array_new(FALSE, FALSE, sizeof(SwWeight));
    actions->footways = g_array_new(FALSE, FALSE, sizeof(SwStrip));
    actions->runs = g_array_new(FALSE, FALSE, sizeof(SwLoadRun));
    actions->loads = g_ptr_array_new_with_free_func((GDestroyNotify)sw_load_free);
    for (int i = 0; i < SW_REFERENCE_LOADS; i++)
        actions->reference[i] = actions->unfactored[i] = -1;
    add_weights(actions, self_weight);
    add_footways(actions, road.bridge, road.norms);
    if (sw_road_roadway(&road) && !add_traffic(actions, error))
        return NULL;
    return g_steal_pointer(&actions);
}

SwActions *sw_actions_for(const SwActions *main, SwMemberKind member, double span)
{
    gboolean self_weight =
        member == SW_DECK_ELEMENT ||
        (main->weights->len > 0 && !g_array_index(main->weights, SwWeight, 0).load);
    const SwDeck *deck = SW_CHILD(SwDeck, main->road.bridge);
    if (member == SW_DECK_ELEMENT && deck && deck->self_weight == SW_WEIGHTLESS)
        self_weight = FALSE;
    return sw_actions_new((SwRoad){main->road.bridge, main->road.norms, member, span}, self_weight,
                          main->permits_only, NULL);
}

SwLoadRun sw_actions_design_loads(const SwActions *actions, const SwRule *rule)
{
    for (guint i = 0; i < actions->runs->len; i++)
        if (g_array_index(actions->runs, SwLoadRun, i).rule == rule)
            return g_array_index(actions->runs, SwLoadRun, i);
    return (SwLoadRun){0};
}

int sw_load_grade(const SwActions *actions, int load)
{
    for (int kind = 0; kind < SW_REFERENCE_LOADS; kind++)
        if (actions->reference[kind] == load || actions->unfactored[kind] == load)
            return kind;
    return -1;
}

void sw_actions_free(SwActions *actions)
{
    if (!actions)
        return;
    g_array_unref(actions->weights);
    g_array_unref(actions->footways);
    g_array_unref(actions->runs);
    g_ptr_array_unref(actions->loads);
    g_free(actions);
}

char *sw_weight_title(const SwWeight *weight)
{
    if (weight->load)
        return g_strdup(weight->load->node.id);
    return g_strdup(weight->action < 0 ? _("Own weight") : _(sw_actions[weight->action].label));
}

char *sw_load_misfit(const SwLoad *load)
{
    if (sw_load_fits(load))
        return NULL;
    return g_strdup_printf(_("The road is too narrow for %s, so it has no result."), load->name);
}
