#include "base/i18n.h"
#include "study/bridge.h"
#include "tables/tables.h"

#include <math.h>

static const char *const extreme_names[2][SW_SIGNS] = {{"M max", "M min"}, {"Q max", "Q min"}};

static SwLink link_to(const SwOutcome *outcome, int load, int sign)
{
    return (SwLink){.kind = SW_LINK_PLACEMENT, .focus = sw_focus_on(outcome, load, sign)};
}

void sw_table_class(SwTable *table, double value, SwLoadKind kind)
{
    sw_table_digits(table, value, sw_class_text(value, kind));
}

SwTable *sw_table_of_verdict(const SwBridgeResult *result)
{
    SwTable *table = sw_table_new(SW_UNITS_KN, _("Rating of “%s”"), result->bridge->node.id);
    sw_table_text_column(table, _("Load"));
    sw_table_column(table, _("Permissible class or mass"), SW_NUMBER);
    sw_table_text_column(table, _("Weakest place"));
    for (int kind = 0; result->verdict && kind < SW_REFERENCE_LOADS; kind++) {
        const SwGrade *grade = &result->verdict->grades[kind];
        g_autofree char *place = grade->place ? sw_outcome_title(grade->place) : NULL;
        g_autofree char *text =
            place ? g_strconcat(place, grade->reason ? ". " : NULL, grade->reason, NULL) : NULL;
        SwRow *row = sw_table_row(table);
        row->strong = TRUE;
        if (grade->place)
            row->link =
                (SwLink){.kind = SW_LINK_PLACEMENT, .focus = sw_focus_on_grade(result, kind)};
        sw_table_text(table, sw_reference_name(kind));
        sw_table_class(table, grade->value, kind);
        sw_table_text(table, text ? text : grade->reason);
    }
    return sw_table_unless_empty(table);
}

static const SwOutcome *weakest_on(const SwBridgeResult *result, int girder, SwEffectKind effect,
                                   SwLoadKind kind)
{
    const SwOutcome *weakest = NULL;
    for (guint i = 0; i < result->stations->len; i++) {
        const SwOutcome *outcome = sw_station_outcome(SW_STATION(result, i), effect);
        double least = weakest ? weakest->classes[kind].value * (1 - 1e-9) : INFINITY;
        if (outcome->girder == girder && outcome->classes[kind].value < least)
            weakest = outcome;
    }
    return weakest;
}

static void add_girder(SwTable *table, const SwBridgeResult *result, int girder,
                       SwEffectKind effect)
{
    const SwOutcome *by_ak = weakest_on(result, girder, effect, SW_LOAD_AK);
    if (!by_ak)
        return;
    sw_table_row(table)->link =
        link_to(by_ak, by_ak->classes[SW_LOAD_AK].load, by_ak->classes[SW_LOAD_AK].sign);
    sw_table_number(table, girder);
    sw_table_text(table, _(sw_effect_kinds[effect].label));
    for (int kind = 0; kind < SW_REFERENCE_LOADS; kind++) {
        const SwOutcome *weakest = weakest_on(result, girder, effect, kind);
        sw_table_class(table, weakest ? weakest->classes[kind].value : NAN, kind);
        sw_table_number(table, weakest ? weakest->x : NAN);
    }
}

SwTable *sw_table_of_girders(const SwBridgeResult *result)
{
    SwTable *table = sw_table_new(SW_UNITS_KN, _("Classes by girder"));
    sw_table_column(table, _("Girder"), SW_NUMBER);
    sw_table_text_column(table, _("Effect"));
    for (int kind = 0; kind < SW_REFERENCE_LOADS; kind++) {
        sw_table_column(table, sw_reference_name(kind), SW_NUMBER);
        sw_table_column(table, _("at x"), SW_LENGTH);
    }
    for (guint i = 0; result->mesh && i < result->mesh->girders->len; i++) {
        add_girder(table, result, SW_MESH_GIRDER(result->mesh, i)->number, SW_EFFECT_MOMENT);
        add_girder(table, result, SW_MESH_GIRDER(result->mesh, i)->number, SW_EFFECT_SHEAR);
    }
    return sw_table_unless_empty(table);
}

static void add_extreme(SwTable *table, const SwBridgeResult *result, int load, SwEffectKind kind,
                        int sign)
{
    const SwOutcome *outcome = sw_bridge_extreme(result, kind, load, sign, TRUE);
    const SwExtreme *extreme = &outcome->traffic[load][sign];
    gboolean shear = kind == SW_EFFECT_SHEAR;
    sw_table_row(table)->link = link_to(outcome, load, sign);
    sw_table_text(table, SW_LOAD(result->actions, load)->name);
    sw_table_text(table, extreme_names[shear][sign]);
    sw_table_number(table, shear ? extreme->accompanying : extreme->design);
    sw_table_number(table, shear ? extreme->design : extreme->accompanying);
    sw_table_number(table, outcome->girder);
    sw_table_number(table, outcome->x);
}

SwTable *sw_table_of_extremes(const SwBridgeResult *result, SwUnits units)
{
    SwTable *table =
        sw_table_new(units, _("Design extremes of traffic, with the accompanying force"));
    sw_table_text_column(table, _("Load"));
    sw_table_text_column(table, _("Extreme"));
    sw_table_column(table, "M", SW_MOMENT);
    sw_table_column(table, "Q", SW_FORCE);
    sw_table_column(table, _("Girder"), SW_NUMBER);
    sw_table_column(table, "x", SW_LENGTH);
    for (int load = 0; result->stations->len > 0 && load < (int)result->actions->loads->len; load++)
        for (int i = 0; i < 2 * SW_SIGNS && sw_load_fits(SW_LOAD(result->actions, load)); i++)
            add_extreme(table, result, load, i < SW_SIGNS ? SW_EFFECT_MOMENT : SW_EFFECT_SHEAR,
                        i % SW_SIGNS);
    return sw_table_unless_empty(table);
}

static void add_station(SwTable *table, const SwOutcome *outcome, int load, int grade)
{
    const SwExtreme *extremes = outcome->traffic[load];
    gboolean rated = grade >= 0 && isfinite(outcome->classes[grade].value);
    int sign = fabs(extremes[SW_MAX].total) >= fabs(extremes[SW_MIN].total) ? SW_MAX : SW_MIN;
    sign = rated ? outcome->classes[grade].sign : sign;
    sw_table_row(table)->link = link_to(outcome, load, sign);
    sw_table_number(table, outcome->x);
    for (int i = 0; i < SW_SIGNS; i++) {
        sw_table_number(table, extremes[i].design);
        sw_table_number(table, extremes[i].accompanying);
    }
    sw_table_number(table, extremes[sign].total);
    sw_table_number(table, outcome->limits[sign].value);
    if (grade >= 0)
        sw_table_class(table, outcome->classes[grade].value, grade);
}

SwTable *sw_table_of_stations(const SwSight *sight, SwEffectKind kind, SwUnits units)
{
    const SwBridgeResult *result = sight->result;
    if (result->stations->len == 0)
        return NULL;
    gboolean shear = kind == SW_EFFECT_SHEAR;
    int load = sight->focus.load, grade = sw_load_grade(result->actions, load);
    SwTable *table =
        sw_table_new(units, _("%s along girder %d under %s"), _(sw_effect_kinds[kind].label),
                     sight->focus.girder, SW_LOAD(result->actions, load)->name);
    sw_table_column(table, "x", SW_LENGTH);
    for (int sign = 0; sign < SW_SIGNS; sign++) {
        sw_table_column(table, extreme_names[shear][sign], sw_effect_quantity(kind));
        sw_table_column(table, shear ? _("its M") : _("its Q"), shear ? SW_MOMENT : SW_FORCE);
    }
    sw_table_column(table, _("All loads"), sw_effect_quantity(kind));
    sw_table_column(table, _("Capacity"), sw_effect_quantity(kind));
    if (grade >= 0)
        sw_table_column(table, _("Class"), SW_NUMBER);
    for (guint i = 0; i < result->stations->len; i++)
        if (SW_STATION(result, i)->girder == sight->focus.girder)
            add_station(table, sw_station_outcome(SW_STATION(result, i), kind), load, grade);
    return sw_table_unless_empty(table);
}
