#include "base/i18n.h"
#include "report/chapters.h"
#include "tables/tables.h"

#include <math.h>

#define PLAN_HEIGHT 240
#define SMALL_HEIGHT 170
#define PLACEMENT_HEIGHT 330

static SwScene scene_of(const SwBridgeResult *result, gconstpointer subject)
{
    return (SwScene){.bridge = result->bridge, .sight = {.result = result}, .subject = subject};
}

static void add_picture(SwSheets *sheets, SwPlot plot, const SwBridgeResult *result,
                        gconstpointer subject, double height)
{
    SwScene scene = scene_of(result, subject);
    sw_sheets_picture(sheets, plot, &scene, height);
}

void sw_chapter_verdict(SwSheets *sheets, const SwBridgeResult *result)
{
    const SwRule *rule = sw_rule_for(result->bridge, 0, NULL);
    g_autofree char *sign = sw_verdict_sign_text(result->verdict, result->actions);
    g_autofree char *axle = sw_verdict_axle_text(result->verdict, result->actions);
    sw_sheets_table(sheets, sw_table_of_verdict(result));
    sw_sheets_text(sheets, TRUE, "%s", sign);
    if (axle)
        sw_sheets_text(sheets, TRUE, "%s", axle);
    if (!isnan(result->verdict->sign_mass) || !isnan(result->verdict->sign_axle) || result->intact)
        add_picture(sheets, sw_plot_signs, result, NULL, 140);
    sw_sheets_text(
        sheets, FALSE,
        _("Method of ODM 218.4.025-2016, 4.2: %s. Classes and masses are rounded down to 0.1."),
        SW_CHILD(SwMemberRule, SW_CHILD(SwRating, result->bridge))
            ? _("as listed for each member")
            : _(sw_rating_methods[rule->method].label));
}

void sw_chapter_placement(SwSheets *sheets, const SwSight *sight)
{
    sw_sheets_picture(sheets, sw_plot_placement,
                      &(SwScene){.bridge = sight->result->bridge, .sight = *sight},
                      PLACEMENT_HEIGHT);
    if (!sheets->options.brief)
        sw_sheets_table(sheets, sw_table_of_wheels(sight, sight->placement, SW_UNITS_KN));
}

static void add_defects(SwSheets *sheets, const SwBridgeResult *result)
{
    gboolean drawn = result->mesh && SW_CHILD(SwDefect, result->bridge);
    sw_sheets_heading(sheets, 2, drawn ? PLAN_HEIGHT : 90, _("Defects"));
    if (drawn)
        add_picture(sheets, sw_plot_defects, result, NULL, PLAN_HEIGHT);
    SW_EACH (SwDefect, defect, result->bridge)
        if (sw_defect_has_box(defect))
            add_picture(sheets, sw_plot_damage, result, defect, SMALL_HEIGHT);
    sw_sheets_table(sheets, sw_table_of_defects(result));
    sw_sheets_table(sheets, sw_table_of_damage(result));
}

static void add_pier(SwSheets *sheets, const SwBridgeResult *result, const SwPierResult *pier)
{
    g_autofree char *title = sw_node_title(pier->pier);
    sw_sheets_heading(sheets, 2, PLAN_HEIGHT, "%s", title);
    add_picture(sheets, sw_plot_pier, result, pier->pier, PLAN_HEIGHT);
    if (!sheets->options.brief) {
        sw_sheets_table(sheets, sw_table_of_bearings(pier, SW_UNITS_KN));
        sw_sheets_table(sheets, sw_table_of_pier_loads(pier, SW_UNITS_KN));
    }
    sw_sheets_table(sheets, sw_table_of_pier(pier, SW_UNITS_KN));
    for (int kind = 0; kind < SW_REFERENCE_LOADS; kind++)
        sw_sheets_table(sheets, sw_table_of_pier_check(pier, kind));
    sw_sheets_table(sheets, sw_table_of_pier_ice(pier));
}

static void add_permit(SwSheets *sheets, const SwBridgeResult *result, const SwPassage *passage)
{
    g_autofree char *title = sw_node_title(passage->permit);
    sw_sheets_heading(sheets, 2, PLAN_HEIGHT, "%s", title);
    if (passage->reason) {
        sw_sheets_text(sheets, TRUE, "%s", passage->reason);
        return;
    }
    g_auto(SwSight) sight = sw_sight_of(result, sw_focus_on_passage(passage, passage->worst));
    add_picture(sheets, sw_plot_permit, result, passage->permit, PLAN_HEIGHT);
    sw_sheets_table(sheets, sw_table_of_passage(passage));
    sw_sheets_need(sheets, PLACEMENT_HEIGHT + 20);
    sw_sheets_text(sheets, FALSE, _("The least of these masses is found thus."));
    sw_chapter_placement(sheets, &sight);
    sw_sheets_table(sheets, sw_table_of_formula(&sight));
}

void sw_chapter_members(SwSheets *sheets, const SwBridgeResult *result)
{
    SwTable *slab = sw_table_of_slab(result, SW_UNITS_KN);
    SwTable *own_weight = sw_table_of_own_weight(result, SW_UNITS_KN);
    if (own_weight)
        sw_sheets_heading(sheets, 2, 130, _("Own weight"));
    sw_sheets_table(sheets, own_weight);
    if (sw_bridge_is_damaged(result->bridge))
        add_defects(sheets, result);
    if (slab)
        sw_sheets_heading(sheets, 2, 90, _("Deck slab"));
    sw_sheets_table(sheets, slab);
    for (guint i = 0; i < result->piers->len; i++)
        add_pier(sheets, result, result->piers->pdata[i]);
    SW_EACH (SwCase, loads, result->bridge) {
        if (!SW_CHILD(SwMeasured, loads))
            continue;
        sw_sheets_heading(sheets, 2, SMALL_HEIGHT, _("Proof test “%s”"), loads->node.id);
        add_picture(sheets, sw_plot_proof, result, loads, SMALL_HEIGHT);
        sw_sheets_table(sheets, sw_table_of_readings(result, loads));
    }
}

void sw_chapter_permits(SwSheets *sheets, const SwBridgeResult *result)
{
    for (guint i = 0; i < result->passages->len; i++)
        add_permit(sheets, result, result->passages->pdata[i]);
}
