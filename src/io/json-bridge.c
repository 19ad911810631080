#include "io/json-bridge.h"

#include "base/i18n.h"
#include "study/bridge.h"
#include "study/models.h"
#include "study/probe.h"

#include <math.h>

static const char *const sign_keys[SW_SIGNS] = {"max", "min"};
const char *const sw_class_keys[SW_REFERENCE_LOADS] = {"ak", "nk", "en3"};

static void add_pair(JsonBuilder *json, const char *name, double max, double min)
{
    sw_json_open(json, name);
    sw_json_number(json, "max", max);
    sw_json_number(json, "min", min);
    sw_json_close(json);
}

static void add_axle(JsonBuilder *json, const SwLane *lane, const SwAxleLoad *axle)
{
    sw_json_open(json, NULL);
    sw_json_number(json, "x", axle->x);
    sw_json_number(json, "load", axle->load);
    sw_json_open_list(json, "wheels");
    for (int i = 0; i < axle->wheels->n; i++)
        sw_json_number(json, NULL, lane->y + lane->direction * axle->wheels->y[i]);
    sw_json_close_list(json);
    if (axle->wheels->along > 0) {
        sw_json_number(json, "patch_length", axle->wheels->along);
        sw_json_number(json, "patch_width", axle->wheels->across);
    }
    sw_json_close(json);
}

static void add_lane(JsonBuilder *json, const SwLane *lane, const SwLoad *load)
{
    sw_json_open(json, NULL);
    sw_json_number(json, "y", lane->y);
    sw_json_number(json, "track", load->track);
    sw_json_number(json, "axle_lane_factor", lane->axle_share);
    sw_json_open_list(json, "axles");
    for (guint i = 0; i < lane->axles->len; i++)
        add_axle(json, lane, SW_AXLE(lane->axles, i));
    sw_json_close_list(json);
    sw_json_open_list(json, "patches");
    for (guint i = 0; load->line_load > 0 && load->lane_width == 0 && i < lane->stretches->len;
         i++) {
        sw_json_open(json, NULL);
        sw_json_number(json, "from", g_array_index(lane->stretches, SwStretch, i).from);
        sw_json_number(json, "to", g_array_index(lane->stretches, SwStretch, i).to);
        sw_json_number(json, "load", load->line_load);
        sw_json_number(json, "lane_factor", lane->line_share);
        sw_json_close(json);
    }
    sw_json_close_list(json);
    sw_json_close(json);
}

static void add_areas(JsonBuilder *json, const GArray *patches)
{
    sw_json_open_list(json, "areas");
    for (guint i = 0; i < patches->len; i++) {
        SwPatch patch = g_array_index(patches, SwPatch, i);
        sw_json_open(json, NULL);
        sw_json_number(json, "from", patch.from);
        sw_json_number(json, "to", patch.to);
        sw_json_number(json, "y", patch.y);
        sw_json_number(json, "width", patch.width);
        sw_json_number(json, "pressure", patch.load / patch.width);
        sw_json_close(json);
    }
    sw_json_close_list(json);
}

static void add_lanes(JsonBuilder *json, const char *name, const SwPlacement *placement)
{
    sw_json_open_list(json, name);
    for (guint i = 0; i < placement->lanes->len; i++)
        add_lane(json, SW_LANE(placement, i), placement->load);
    sw_json_close_list(json);
}

static void add_placement(JsonBuilder *json, const SwPlacement *placement)
{
    sw_json_count(json, "case", placement->case_number);
    if (placement->lanes->len > 0) {
        sw_json_number(json, "lambda", placement->lambda);
        sw_json_number(json, "load_factor_lambda", placement->axle_lambda);
        sw_json_number(json, "load_factor", placement->axle_factor);
        if (placement->load->line_load > 0)
            sw_json_number(json, "line_load_factor", placement->line_factor);
        sw_json_number(json, "dynamic_factor", placement->dynamic);
    }
    add_lanes(json, "lanes", placement);
    if (placement->patches)
        add_areas(json, placement->patches);
}

static void add_place(JsonBuilder *json, const SwOutcome *outcome)
{
    if (outcome->girder) {
        sw_json_count(json, "girder", outcome->girder);
        sw_json_number(json, "x", outcome->x);
    } else if (!isnan(outcome->x + outcome->y)) {
        sw_json_number(json, "x", outcome->x);
        sw_json_number(json, "y", outcome->y);
    }
}

static void add_accompanying(JsonBuilder *json, const SwOutcome *outcome, const SwExtreme *extreme)
{
    if (!isnan(extreme->accompanying))
        sw_json_number(json, outcome->kind == SW_EFFECT_MOMENT ? "shear" : "moment",
                       extreme->accompanying);
}

static void add_extreme(JsonBuilder *json, const SwOutcome *outcome, const SwActions *actions,
                        int load, int sign)
{
    const SwExtreme *extreme = &outcome->traffic[load][sign];
    g_autofree char *misfit = sw_load_misfit(SW_LOAD(actions, load));
    sw_json_open(json, sign_keys[sign]);
    sw_json_number(json, "characteristic", extreme->characteristic);
    sw_json_number(json, "design", extreme->design);
    sw_json_number(json, "total", extreme->total);
    sw_json_text(json, "reason", misfit);
    add_accompanying(json, outcome, extreme);
    if (outcome->effect && !misfit) {
        const SwWorst *worst = &outcome->sides[extreme->characteristic_side]->traffic[load][sign];
        add_placement(json, sw_outcome_placement(outcome, load, sign));
        add_lanes(json, "characteristic_lanes", sw_worse_case(worst->characteristic));
    }
    sw_json_close(json);
}

static void add_classes(JsonBuilder *json, const SwOutcome *outcome)
{
    gboolean missing = FALSE;
    sw_json_open(json, "rating");
    for (int kind = 0; kind < SW_REFERENCE_LOADS; kind++) {
        sw_json_number(json, sw_class_keys[kind], sw_class_rounded(outcome->classes[kind].value));
        missing |= !isfinite(outcome->classes[kind].value);
    }
    if (missing)
        sw_json_text(json, "reason", _("It has no capacity, or the load does it no harm."));
    sw_json_close(json);
}

static void add_models(JsonBuilder *json, const SwOutcome *outcome, const SwBridgeResult *result)
{
    sw_json_open(json, "models");
    for (int method = 0; method < SW_DECK_METHODS; method++) {
        g_autoptr(SwOutcome) own = sw_probe_by(result, method, outcome);
        const char *refusal = sw_method_refusal(result, method);
        if (own) {
            sw_json_outcome(json, sw_deck_methods[method].name, own, result);
            continue;
        }
        sw_json_open(json, sw_deck_methods[method].name);
        sw_json_text(json, "reason", refusal ? refusal : _("This model gives no surface here."));
        sw_json_close(json);
    }
    sw_json_close(json);
}

void sw_json_outcome(JsonBuilder *json, const char *name, const SwOutcome *outcome,
                     const SwBridgeResult *result)
{
    int index = 0;
    sw_json_open(json, name);
    add_place(json, outcome);
    sw_json_open(json, "cases");
    SW_EACH (SwCase, loads, result->bridge)
        if (outcome->cases)
            sw_json_number(json, loads->node.id, outcome->cases[index++]);
    sw_json_close(json);
    sw_json_open(json, "traffic");
    for (int load = 0; load < result->actions->n_listed; load++) {
        sw_json_open(json, SW_LOAD(result->actions, load)->id);
        for (int sign = 0; sign < SW_SIGNS; sign++)
            add_extreme(json, outcome, result->actions, load, sign);
        sw_json_close(json);
    }
    sw_json_close(json);
    add_pair(json, "permanent", outcome->permanent[SW_MAX], outcome->permanent[SW_MIN]);
    add_pair(json, "pedestrian", outcome->pedestrian[SW_MAX], outcome->pedestrian[SW_MIN]);
    if (outcome->effect && outcome->explained && result->compared)
        add_models(json, outcome, result);
    if (result->verdict) {
        add_pair(json, "capacity", outcome->limits[SW_MAX].value, outcome->limits[SW_MIN].value);
        add_classes(json, outcome);
    }
    sw_json_close(json);
}

static void add_envelope(JsonBuilder *json, const SwBridgeResult *result, SwEffectKind kind,
                         int load)
{
    g_autofree char *misfit = sw_load_misfit(SW_LOAD(result->actions, load));
    sw_json_open(json, sw_effect_kinds[kind].name);
    for (int sign = 0; sign < SW_SIGNS; sign++) {
        const SwOutcome *plain = sw_bridge_extreme(result, kind, load, sign, FALSE);
        const SwOutcome *design = sw_bridge_extreme(result, kind, load, sign, TRUE);
        sw_json_open(json, sign_keys[sign]);
        sw_json_number(json, "characteristic", plain->traffic[load][sign].characteristic);
        sw_json_number(json, "design", design->traffic[load][sign].design);
        sw_json_text(json, "reason", misfit);
        if (!misfit)
            add_place(json, design);
        add_accompanying(json, design, &design->traffic[load][sign]);
        sw_json_close(json);
    }
    sw_json_close(json);
}

static void add_envelopes(JsonBuilder *json, const SwBridgeResult *result)
{
    sw_json_open(json, "envelopes");
    for (int load = 0; load < result->actions->n_listed; load++) {
        sw_json_open(json, SW_LOAD(result->actions, load)->id);
        add_envelope(json, result, SW_EFFECT_MOMENT, load);
        add_envelope(json, result, SW_EFFECT_SHEAR, load);
        sw_json_close(json);
    }
    sw_json_close(json);
}

static void add_stations(JsonBuilder *json, const SwBridgeResult *result)
{
    sw_json_open_list(json, "stations");
    for (guint i = 0; i < result->stations->len; i++) {
        sw_json_open(json, NULL);
        add_place(json, SW_STATION(result, i)->moment);
        sw_json_outcome(json, "moment", SW_STATION(result, i)->moment, result);
        sw_json_outcome(json, "shear", SW_STATION(result, i)->shear, result);
        sw_json_close(json);
    }
    sw_json_close_list(json);
}

static void add_grade(JsonBuilder *json, const SwBridgeResult *result, SwLoadKind kind)
{
    const SwOutcome *place = result->verdict->grades[kind].place;

    sw_json_open(json, sw_class_keys[kind]);
    sw_json_text(json, "effect", place->effect ? place->effect->node.id : NULL);
    sw_json_text(json, "pier", place->pier ? place->pier->node.id : NULL);
    sw_json_text(json, "method",
                 sw_rating_methods[place->pier ? SW_BY_ITERATION : place->rule->method].name);
    sw_json_text(json, "kind", sw_effect_kinds[place->kind].name);
    add_place(json, place);
    sw_json_text(json, "sign", sign_keys[place->classes[kind].sign]);
    add_placement(json, sw_outcome_class_placement(place, kind));
    sw_json_check(json, "check", place->checks[kind]);
    sw_json_close(json);
}

static void add_verdict(JsonBuilder *json, const SwBridgeResult *result)
{
    const SwVerdict *verdict = result->verdict;
    const SwBridgeResult *intact = sw_study_bridge(result->intact, result->bridge);
    g_autofree char *sign = sw_verdict_sign_text(verdict, result->actions);
    g_autofree char *axle = sw_verdict_axle_text(verdict, result->actions);
    sw_json_open(json, "rating");
    for (int kind = 0; kind < SW_REFERENCE_LOADS; kind++) {
        g_autofree char *key = g_strconcat(sw_class_keys[kind], "_reason", NULL);
        sw_json_number(json, sw_class_keys[kind], verdict->grades[kind].value);
        sw_json_text(json, key, verdict->grades[kind].reason);
    }
    sw_json_number(json, "sign_mass", verdict->sign_mass);
    sw_json_text(json, "sign_mass_reason", sign);
    sw_json_number(json, "sign_axle", verdict->sign_axle);
    sw_json_text(json, "sign_axle_reason",
                 axle ? axle : _("Sign 3.12 is not due: the slab does not govern."));
    if (intact) {
        sw_json_open(json, "without_defects");
        for (int kind = 0; kind < SW_REFERENCE_LOADS; kind++)
            sw_json_number(json, sw_class_keys[kind], intact->verdict->grades[kind].value);
        sw_json_close(json);
    }
    sw_json_open(json, "governing");
    for (int kind = 0; kind < SW_REFERENCE_LOADS; kind++)
        if (verdict->grades[kind].place)
            add_grade(json, result, kind);
    sw_json_close(json);
    sw_json_close(json);
}

void sw_json_bridge(JsonBuilder *json, const SwBridgeResult *result, gboolean stations)
{
    sw_json_open(json, result->bridge->node.id);
    if (result->verdict)
        add_verdict(json, result);
    sw_json_open(json, "effects");
    for (guint i = 0; i < result->effects->len; i++) {
        const SwOutcome *outcome = result->effects->pdata[i];
        sw_json_outcome(json, outcome->effect->node.id, outcome, result);
    }
    sw_json_close(json);
    if (result->stations->len > 0)
        add_envelopes(json, result);
    sw_json_text(json, "method", result->mesh ? sw_deck_methods[result->method].name : NULL);
    sw_json_members(json, result);
    if (result->staged)
        sw_json_staging(json, result->staged);
    if (stations)
        add_stations(json, result);
    sw_json_close(json);
}
