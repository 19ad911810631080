#include "base/i18n.h"
#include "io/json-bridge.h"
#include "io/json-worksheets.h"
#include "study/comparisons.h"
#include "study/piers.h"

#include <math.h>

static void add_state(JsonBuilder *json, const SwPierState *state)
{
    sw_json_open(json, NULL);
    sw_json_number(json, "class", state->lead ? sw_class_rounded(state->where.value) : NAN);
    if (state->lead) {
        sw_json_number(json, "axial", state->axial);
        sw_json_number(json, "moment", state->moment);
        sw_json_number(json, "angle", state->angle);
    } else {
        sw_json_text(json, "reason", _("It has no capacity, or the load does it no harm."));
    }
    sw_json_close(json);
}

static void add_pier_load(JsonBuilder *json, const SwPierResult *result, SwLoadKind kind)
{
    const SwPierState *governing = result->governing[kind];
    const SwLoad *load = SW_LOAD(result->actions, result->actions->reference[kind]);
    sw_json_open(json, sw_class_keys[kind]);
    sw_json_number(json, "class", governing ? sw_class_rounded(governing->where.value) : NAN);
    sw_json_number(json, "braking", load->rank * sw_pier_braking(&result->frame, load));
    sw_json_open_list(json, "combinations");
    for (int i = 0; i < SW_PIER_COMBINATIONS; i++)
        add_state(json, &result->states[kind][i]);
    sw_json_close_list(json);
    sw_json_check(json, "check", governing ? governing->lead->checks[kind] : NULL);
    sw_json_close(json);
}

static void add_pier(JsonBuilder *json, const SwPierResult *result, const SwBridgeResult *bridge)
{
    sw_json_open(json, result->pier->node.id);
    sw_json_text(json, "reason", result->reason);
    sw_json_number(json, "effective_length", result->frame.mu * result->pier->height);
    sw_json_number(json, "critical_force", result->frame.critical[0]);
    sw_json_number(json, "temperature_force", result->frame.temperature);
    sw_json_number(json, "earth_force", result->frame.earth);
    for (int kind = 0; kind < SW_REFERENCE_LOADS && result->actions->reference[kind] >= 0; kind++)
        add_pier_load(json, result, kind);
    if (result->ice)
        sw_json_worksheet(json, "ice", result->ice);
    sw_json_open_list(json, "bearings");
    for (guint i = 0; i < result->bearings->len; i++)
        sw_json_outcome(json, NULL, result->bearings->pdata[i], bridge);
    sw_json_close_list(json);
    sw_json_close(json);
}

void sw_json_passage(JsonBuilder *json, const SwPassage *passage)
{
    g_autofree char *place =
        passage->reason ? NULL : sw_outcome_title(passage->cells[passage->best].place);
    sw_json_number(json, "mass", passage->load->rank);
    if (passage->reason && sw_load_fits(passage->load))
        sw_json_number(json, "passes", NAN);
    else
        sw_json_flag(json, "passes", sw_passage_passes(passage));
    sw_json_text(json, "reason", passage->reason);
    sw_json_number(json, "permissible_mass",
                   sw_class_rounded(sw_passage_mass(passage, passage->best)));
    sw_json_number(json, "permissible_mass_anywhere",
                   sw_class_rounded(sw_passage_mass(passage, passage->worst)));
    sw_json_text(json, "governing", place);
    sw_json_open_list(json, "bands");
    for (guint i = 0; i < passage->bands->len; i++) {
        sw_json_open(json, NULL);
        sw_json_number(json, "from", g_array_index(passage->bands, SwStrip, i).from);
        sw_json_number(json, "to", g_array_index(passage->bands, SwStrip, i).to);
        sw_json_close(json);
    }
    sw_json_close_list(json);
}

static void add_comparisons(JsonBuilder *json, const SwBridgeResult *result)
{
    sw_json_open_list(json, "readings");
    for (guint i = 0; i < result->readings->len; i++) {
        const SwReading *reading = &g_array_index(result->readings, SwReading, i);
        sw_json_open(json, NULL);
        sw_json_text(json, "case", reading->measured->node.parent->id);
        sw_json_count(json, "girder", reading->measured->girder);
        sw_json_number(json, "x", reading->measured->x);
        sw_json_number(json, "measured", reading->measured->deflection);
        sw_json_number(json, "computed", reading->computed);
        sw_json_number(json, "ratio", sw_reading_ratio(reading));
        sw_json_close(json);
    }
    sw_json_close_list(json);
    sw_json_open_list(json, "own_weight");
    for (guint i = 0; i < result->own_weights->len; i++) {
        SwOwnWeight own = g_array_index(result->own_weights, SwOwnWeight, i);
        sw_json_open(json, NULL);
        sw_json_count(json, "girder", own.girder);
        sw_json_number(json, "shared", own.shared);
        sw_json_number(json, "alone", own.alone);
        sw_json_close(json);
    }
    sw_json_close_list(json);
}

void sw_json_members(JsonBuilder *json, const SwBridgeResult *result)
{
    sw_json_open_list(json, "slab");
    for (guint i = 0; i < result->places->len; i++)
        if (!((const SwOutcome *)result->places->pdata[i])->pier)
            sw_json_outcome(json, NULL, result->places->pdata[i], result);
    sw_json_close_list(json);
    sw_json_open(json, "piers");
    for (guint i = 0; i < result->piers->len; i++)
        add_pier(json, result->piers->pdata[i], result);
    sw_json_close(json);
    sw_json_open(json, "permits");
    for (guint i = 0; i < result->passages->len; i++) {
        sw_json_open(json, ((const SwPassage *)result->passages->pdata[i])->permit->node.id);
        sw_json_passage(json, result->passages->pdata[i]);
        sw_json_close(json);
    }
    sw_json_close(json);
    add_comparisons(json, result);
}
