#include "io/json.h"

#include "base/error.h"
#include "base/i18n.h"
#include "io/json-bridge.h"
#include "io/json-worksheets.h"

#include <math.h>

static void add_resistance(JsonBuilder *json, const char *name, const SwResistance *resistance)
{
    g_autofree char *key = g_strconcat(name, "_reason", NULL);
    sw_json_number(json, name, resistance->value);
    sw_json_text(json, key, resistance->reason ? resistance->reason->message : NULL);
}

static void add_zone(JsonBuilder *json, const SwZone *zone)
{
    sw_json_open(json, NULL);
    if (isfinite(zone->from))
        sw_json_number(json, "from", zone->from);
    if (isfinite(zone->to))
        sw_json_number(json, "to", zone->to);
    add_resistance(json, "sagging", &zone->moment[SW_SAGGING]);
    add_resistance(json, "hogging", &zone->moment[SW_HOGGING]);
    add_resistance(json, "shear", &zone->shear[SW_SAGGING]);
    sw_json_close(json);
}

static void add_section(JsonBuilder *json, const SwSectionResult *result)
{
    const SwProperties *properties = &result->properties;
    gboolean drawn = sw_section_is_drawn(result->section);
    sw_json_open(json, result->section->node.id);
    sw_json_number(json, "area", properties->area);
    sw_json_number(json, "centroid_y", properties->centroid.y);
    sw_json_number(json, "centroid_z", properties->centroid.z);
    sw_json_number(json, "i_y", properties->i_y);
    sw_json_number(json, "i_z", properties->i_z);
    sw_json_number(json, "j", properties->j);
    sw_json_number(json, "e", properties->e);
    sw_json_number(json, "g", properties->g);
    sw_json_number(json, "weight", properties->weight);
    sw_json_text(json, "reason", drawn ? NULL : _("The section is given by its properties."));
    sw_json_open_list(json, "zones");
    for (guint i = 0; drawn && i < result->zones->len; i++)
        add_zone(json, SW_ZONE(result, i));
    sw_json_close_list(json);
    sw_json_close(json);
}

static void add_strain(JsonBuilder *json, const char *name, const SwResistance *state)
{
    sw_json_open(json, name);
    sw_json_number(json, "origin", state->reason ? NAN : state->strain.shared.origin);
    sw_json_number(json, "per_y", state->reason ? NAN : state->strain.shared.per_y);
    sw_json_number(json, "per_z", state->reason ? NAN : state->strain.shared.per_z);
    sw_json_text(json, "reason", state->reason ? state->reason->message : NULL);
    sw_json_close(json);
}

static void add_capacity(JsonBuilder *json, const SwCapacityResult *result)
{
    const SwResistance *resistance = &result->resistance;
    sw_json_open(json, result->capacity->node.id);
    sw_json_number(json, "moment", resistance->value);
    sw_json_text(json, "reason", resistance->reason ? resistance->reason->message : NULL);
    sw_json_check(json, "check", resistance->check);
    add_strain(json, "strain", resistance);
    if (!isnan(result->capacity->moment)) {
        sw_json_number(json, "utilisation", result->utilisation);
        add_strain(json, "acting_strain", &result->acting);
    }
    sw_json_points(json, "curvature_moment", result->curvature);
    sw_json_points(json, "moment_axial", result->axial);
    sw_json_points(json, "mz_my", result->biaxial);
    sw_json_close(json);
}

static void add_notes(JsonBuilder *json, const SwStudy *study)
{
    static const char *const marks[] = {"norm", "secondary", "unconfirmed", "overridden"};
    g_autoptr(GPtrArray) ledger = sw_norms_ledger(study->norms);
    sw_json_warnings(json, study->warnings);
    sw_json_open(json, "norm_values");
    for (guint i = 0; i < ledger->len; i++) {
        const SwNormValue *value = ledger->pdata[i];
        sw_json_open(json, value->key);
        sw_json_number(json, "value", value->value);
        sw_json_text(json, "mark", marks[value->mark]);
        sw_json_close(json);
    }
    sw_json_close(json);
}

char *sw_study_json(const SwStudy *study, gboolean stations)
{
    g_autoptr(JsonBuilder) json = json_builder_new();
    sw_json_open(json, NULL);
    sw_json_open(json, "sections");
    for (guint i = 0; i < study->sections->len; i++)
        add_section(json, study->sections->pdata[i]);
    sw_json_close(json);
    sw_json_open(json, "capacities");
    for (guint i = 0; i < study->capacities->len; i++)
        add_capacity(json, study->capacities->pdata[i]);
    sw_json_close(json);
    sw_json_open(json, "bridges");
    for (guint i = 0; i < study->bridges->len; i++)
        sw_json_bridge(json, study->bridges->pdata[i], stations);
    sw_json_close(json);
    sw_json_worksheets(json, study);
    add_notes(json, study);
    sw_json_close(json);
    return sw_json_finish(json);
}
