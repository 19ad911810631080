#include "study/sight.h"

#include "base/numeric.h"
#include "study/probe.h"

#include <math.h>

SwFocus sw_focus_on(const SwOutcome *outcome, int load, int sign)
{
    return (SwFocus){outcome->effect ? outcome->effect->node.uid : 0,
                     outcome->kind,
                     outcome->girder,
                     outcome->x,
                     load,
                     sign,
                     0,
                     outcome->place};
}

SwFocus sw_focus_on_grade(const SwBridgeResult *result, SwLoadKind kind)
{
    const SwOutcome *place = result->verdict->grades[kind].place;
    return sw_focus_on(place, place->classes[kind].load, place->classes[kind].sign);
}

SwFocus sw_focus_on_passage(const SwPassage *passage, int cell)
{
    return sw_focus_on(passage->cells[cell].place, passage->index, passage->cells[cell].sign);
}

SwFocus sw_focus_default(const SwBridgeResult *result)
{
    if (result->verdict && result->verdict->grades[SW_LOAD_AK].place)
        return sw_focus_on_grade(result, SW_LOAD_AK);
    if (result->effects->len > 0)
        return sw_focus_on(result->effects->pdata[0], 0, SW_MAX);
    if (!result->mesh)
        return (SwFocus){0};
    const SwMeshGirder *girder = SW_MESH_GIRDER(result->mesh, 0);
    return (SwFocus){.kind = SW_EFFECT_MOMENT, girder->number, sw_girder_length(girder) / 2};
}

static double nearest_support(const SwMesh *mesh, const SwMeshGirder *girder, double x)
{
    double nearest = INFINITY;
    for (int i = 0; i < (int)girder->at->len; i++)
        if (sw_mesh_node_is_supported(SW_MESH_NODE(mesh, sw_girder_node(mesh, girder, i))) &&
            fabs(sw_doubles(girder->at)[i] - x) < fabs(nearest - x))
            nearest = sw_doubles(girder->at)[i];
    return nearest;
}

static const SwOutcome *find_outcome(SwSight *sight, SwFocus focus)
{
    const SwBridgeResult *result = sight->result;
    for (guint i = 0; i < result->effects->len; i++)
        if (((const SwOutcome *)result->effects->pdata[i])->effect->node.uid == focus.effect)
            return result->effects->pdata[i];
    if (focus.place > 0 && focus.place <= (int)result->places->len)
        return result->places->pdata[focus.place - 1];
    const SwMeshGirder *girder = result->mesh ? sw_mesh_girder(result->mesh, focus.girder) : NULL;
    if (!girder)
        return NULL;
    double x = CLAMP(focus.x, 0, sw_girder_length(girder));
    if (focus.kind == SW_EFFECT_REACTION)
        x = nearest_support(result->mesh, girder, x);
    SwEffectKind kind = focus.kind >= SW_EFFECT_STRESS ? SW_EFFECT_MOMENT : focus.kind;
    return sight->owned = sw_probe(result, kind, focus.girder, x, NULL);
}

static void find_placement(SwSight *sight)
{
    const SwFocus *focus = &sight->focus;
    const SwOutcome *outcome = sight->outcome;
    int grade = sw_load_grade(sight->result->actions, focus->load);
    const SwClass *class = grade >= 0 ? &outcome->classes[grade] : NULL;
    gboolean governs =
        class && isfinite(class->value) && class->sign == focus->sign && class->load == focus->load;
    sight->response =
        outcome->sides[governs ? class->side : outcome->traffic[focus->load][focus->sign].side];
    SwPlacement *const *cases = sight->response->traffic[focus->load][focus->sign].design;
    if (focus->case_number && cases[focus->case_number - 1])
        sight->placement = cases[focus->case_number - 1];
    else
        sight->placement = governs ? cases[class->case_index] : sw_worse_case(cases);
}

SwSight sw_sight_of(const SwBridgeResult *result, SwFocus focus)
{
    SwSight sight = {.result = result, .focus = focus};
    if (!result)
        return sight;
    sight.outcome = find_outcome(&sight, focus);
    if (!sight.outcome) {
        focus = sw_focus_default(result);
        sight.outcome = find_outcome(&sight, focus);
    }
    if (!sight.outcome)
        return sight;
    int loads = (int)result->actions->loads->len;
    sight.focus = sw_focus_on(sight.outcome, focus.load < loads ? focus.load : 0, focus.sign);
    sight.focus.case_number = focus.case_number;
    sight.response = sight.outcome->sides[0];
    if (loads > 0)
        find_placement(&sight);
    for (int method = 0; method < SW_DECK_METHODS; method++)
        sight.by_method[method] = sw_probe_by(result, method, sight.outcome);
    return sight;
}

void sw_sight_clear(SwSight *sight)
{
    sw_outcome_free(sight->owned);
    for (int method = 0; method < SW_DECK_METHODS; method++)
        sw_outcome_free(sight->by_method[method]);
    *sight = (SwSight){0};
}

gboolean sw_sight_point(const SwSight *sight, SwPoint *point)
{
    if (!sight->outcome)
        return FALSE;
    if (!sight->outcome->girder) {
        *point = isnan(sight->outcome->y + sight->outcome->x)
                     ? *point
                     : (SwPoint){sight->outcome->x, sight->outcome->y};
        return !isnan(sight->outcome->y + sight->outcome->x);
    }
    const SwMesh *mesh = sight->result->mesh;
    sw_girder_point(mesh, sw_mesh_girder(mesh, sight->outcome->girder), sight->outcome->x,
                    &point->y, &point->z);
    return TRUE;
}

void sw_sight_extent(const SwSight *sight, double y, double ends[2])
{
    const SwSurface *surface = sight->response->surface;
    ends[0] = surface->u[0];
    ends[1] = surface->u[surface->n_columns - 1];
    if (sight->outcome->girder)
        sw_mesh_extent(sight->result->mesh, y, &ends[0], &ends[1]);
    double shear = sight->outcome->girder ? sight->result->mesh->shear : surface->shear;
    ends[0] += shear * y;
    ends[1] += shear * y;
}
