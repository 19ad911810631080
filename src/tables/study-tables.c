/* All the results of a study, in the order in which they are read. */
#include "tables/tables.h"
#include "tables/worksheet-tables.h"

static void add(GPtrArray *tables, SwTable *table)
{
    if (table)
        g_ptr_array_add(tables, table);
}

static void add_sentences(GPtrArray *tables, const char *title, char *const *sentences, guint n)
{
    SwTable *table = sw_table_new(SW_UNITS_KN, "%s", title);
    sw_table_text_column(table, "");
    for (guint i = 0; i < n; i++) {
        sw_table_row(table);
        sw_table_text(table, sentences[i]);
    }
    add(tables, sw_table_unless_empty(table));
}

static void add_stations(GPtrArray *tables, const SwBridgeResult *result, SwUnits units)
{
    for (guint i = 0; result->mesh && i < result->mesh->girders->len; i++) {
        for (int load = 0; load < (int)result->actions->loads->len; load++) {
            SwSight sight = {
                .result = result,
                .focus = {.girder = SW_MESH_GIRDER(result->mesh, i)->number, .load = load}};
            add(tables, sw_table_of_stations(&sight, SW_EFFECT_MOMENT, units));
            add(tables, sw_table_of_stations(&sight, SW_EFFECT_SHEAR, units));
        }
    }
}

static void add_staging(GPtrArray *tables, const SwStaged *staged, SwUnits units)
{
    for (guint i = 0; i < staged->variants->len; i++)
        add(tables, sw_table_of_history(SW_VARIANT_RESULT(staged, i)->erection, units));
    add(tables, sw_table_of_variants(staged));
    add(tables, sw_table_of_heating(staged));
    add(tables, sw_table_of_stress_envelopes(staged));
    add(tables, sw_table_of_camber(sw_staged_variant(staged, 0), FALSE));
    add(tables, sw_table_of_girder_checks(staged));
}

static void add_members(GPtrArray *tables, const SwBridgeResult *result, SwUnits units)
{
    add(tables, sw_table_of_slab(result, units));
    for (guint i = 0; i < result->piers->len; i++) {
        add(tables, sw_table_of_bearings(result->piers->pdata[i], units));
        add(tables, sw_table_of_pier_loads(result->piers->pdata[i], units));
        add(tables, sw_table_of_pier(result->piers->pdata[i], units));
        add(tables, sw_table_of_pier_ice(result->piers->pdata[i]));
    }
    SW_EACH (SwCase, loads, result->bridge)
        add(tables, sw_table_of_readings(result, loads));
    add(tables, sw_table_of_defects(result));
    add(tables, sw_table_of_damage(result));
    add(tables, sw_table_of_permits(result));
}

static void add_bridge(GPtrArray *tables, const SwBridgeResult *result, SwUnits units,
                       gboolean stations)
{
    for (guint i = 0; i < result->effects->len; i++) {
        g_auto(SwSight) sight =
            sw_sight_of(result, sw_focus_on(result->effects->pdata[i], 0, SW_MAX));
        add(tables, sw_table_of_actions(&sight, units));
        add(tables, sw_table_of_models(&sight, units));
    }
    if (result->staged)
        add_staging(tables, result->staged, units);
    if (stations)
        add_stations(tables, result, units);
    add(tables, sw_table_of_extremes(result, units));
    add(tables, sw_table_of_girders(result));
    add_members(tables, result, units);
    if (result->verdict) {
        g_autofree char *axle = sw_verdict_axle_text(result->verdict, result->actions);
        g_autofree char *sign = sw_verdict_sign_text(result->verdict, result->actions);
        add(tables, sw_table_of_verdict(result));
        add_sentences(tables, _("Signs"), (char *[]){sign, axle}, axle ? 2 : 1);
    }
}

static void add_worksheet(GPtrArray *tables, const SwWorksheet *sheet, SwUnits units)
{
    for (SwWorksheetTable *const *table = sw_worksheet_tables(sheet); *table; table++)
        add(tables, (*table)(sheet, units));
    add(tables, sw_table_of_findings(sheet, units));
    add_sentences(tables, _("Notes"), (char **)sheet->notes->pdata, sheet->notes->len);
}

GPtrArray *sw_study_tables(const SwStudy *study, SwUnits units, gboolean stations)
{
    GPtrArray *tables = g_ptr_array_new_with_free_func((GDestroyNotify)sw_table_free);
    for (guint i = 0; i < study->sections->len; i++) {
        add(tables, sw_table_of_properties(study->sections->pdata[i], units));
        add(tables, sw_table_of_zones(study->sections->pdata[i], units));
    }
    add(tables, sw_table_of_capacities(study, units));
    for (guint i = 0; i < study->bridges->len; i++)
        add_bridge(tables, study->bridges->pdata[i], units, stations);
    for (guint i = 0; i < study->worksheets->len; i++)
        add_worksheet(tables, study->worksheets->pdata[i], units);
    return tables;
}
