#include "cli/print.h"

#include "tables/tables.h"
#include "tables/worksheet-tables.h"

#include <stdio.h>

void sw_print_table(SwTable *table)
{
    g_autofree char *text = table ? sw_table_as_text(table) : NULL;
    if (text)
        puts(text);
    sw_table_unref(table);
}

static void print_stations(const SwBridgeResult *result, SwUnits units)
{
    for (guint i = 0; result->mesh && i < result->mesh->girders->len; i++) {
        for (int load = 0; load < (int)result->actions->loads->len; load++) {
            SwSight sight = {
                .result = result,
                .focus = {.girder = SW_MESH_GIRDER(result->mesh, i)->number, .load = load}};
            sw_print_table(sw_table_of_stations(&sight, SW_EFFECT_MOMENT, units));
            sw_print_table(sw_table_of_stations(&sight, SW_EFFECT_SHEAR, units));
        }
    }
}

static void print_staging(const SwStaged *staged, SwUnits units)
{
    for (guint i = 0; i < staged->variants->len; i++)
        sw_print_table(sw_table_of_history(SW_VARIANT_RESULT(staged, i)->erection, units));
    sw_print_table(sw_table_of_variants(staged));
    sw_print_table(sw_table_of_heating(staged));
    sw_print_table(sw_table_of_stress_envelopes(staged));
    sw_print_table(sw_table_of_camber(sw_staged_variant(staged, 0), FALSE));
    sw_print_table(sw_table_of_girder_checks(staged));
}

static void print_members(const SwBridgeResult *result, SwUnits units)
{
    sw_print_table(sw_table_of_slab(result, units));
    for (guint i = 0; i < result->piers->len; i++) {
        sw_print_table(sw_table_of_bearings(result->piers->pdata[i], units));
        sw_print_table(sw_table_of_pier_loads(result->piers->pdata[i], units));
        sw_print_table(sw_table_of_pier(result->piers->pdata[i], units));
        sw_print_table(sw_table_of_pier_ice(result->piers->pdata[i]));
    }
    SW_EACH (SwCase, loads, result->bridge)
        sw_print_table(sw_table_of_readings(result, loads));
    sw_print_table(sw_table_of_defects(result));
    sw_print_table(sw_table_of_damage(result));
    sw_print_table(sw_table_of_permits(result));
}

static void print_bridge(const SwBridgeResult *result, SwUnits units, gboolean stations)
{
    for (guint i = 0; i < result->effects->len; i++) {
        g_auto(SwSight) sight =
            sw_sight_of(result, sw_focus_on(result->effects->pdata[i], 0, SW_MAX));
        sw_print_table(sw_table_of_actions(&sight, units));
        sw_print_table(sw_table_of_models(&sight, units));
    }
    if (result->staged)
        print_staging(result->staged, units);
    if (stations)
        print_stations(result, units);
    sw_print_table(sw_table_of_extremes(result, units));
    sw_print_table(sw_table_of_girders(result));
    print_members(result, units);
    if (result->verdict) {
        g_autofree char *axle = sw_verdict_axle_text(result->verdict, result->actions);
        g_autofree char *sign = sw_verdict_sign_text(result->verdict, result->actions);
        sw_print_table(sw_table_of_verdict(result));
        puts(sign);
        if (axle)
            puts(axle);
    }
}

static void print_worksheet(const SwWorksheet *sheet, SwUnits units)
{
    for (SwWorksheetTable *const *table = sw_worksheet_tables(sheet); *table; table++)
        sw_print_table((*table)(sheet, units));
    sw_print_table(sw_table_of_findings(sheet, units));
    for (guint i = 0; i < sheet->notes->len; i++)
        printf("%s\n%s", (const char *)sheet->notes->pdata[i],
               i + 1 == sheet->notes->len ? "\n" : "");
}

void sw_print_study(const SwStudy *study, SwUnits units, gboolean stations)
{
    for (guint i = 0; i < study->sections->len; i++) {
        sw_print_table(sw_table_of_properties(study->sections->pdata[i], units));
        sw_print_table(sw_table_of_zones(study->sections->pdata[i], units));
    }
    sw_print_table(sw_table_of_capacities(study, units));
    for (guint i = 0; i < study->bridges->len; i++)
        print_bridge(study->bridges->pdata[i], units, stations);
    for (guint i = 0; i < study->worksheets->len; i++)
        print_worksheet(study->worksheets->pdata[i], units);
}
