#include "base/i18n.h"
#include "rating/classes.h"
#include "tables/tables.h"

#include <math.h>

static void add_pair(SwTable *table, const char *label, double max, double min)
{
    sw_table_row(table);
    sw_table_text(table, label);
    sw_table_number(table, max);
    sw_table_number(table, min);
}

static void add_load(SwTable *table, const SwSight *sight, int load)
{
    const SwExtreme *extremes = sight->outcome->traffic[load];
    int grade = sw_load_grade(sight->result->actions, load);
    add_pair(table, SW_LOAD(sight->result->actions, load)->name, extremes[SW_MAX].design,
             extremes[SW_MIN].design);
    SW_ROW(table, table->rows->len - 1)->link = (SwLink){
        .kind = SW_LINK_PLACEMENT, .focus = sw_focus_on(sight->outcome, load, sight->focus.sign)};
    if (grade >= 0 && sight->outcome->classes[grade].load == load)
        sw_table_class(table, sight->outcome->classes[grade].value, grade);
    else
        sw_table_blank(table, sight->result->verdict != NULL);
    sw_table_number(table, extremes[SW_MAX].characteristic);
    sw_table_number(table, extremes[SW_MIN].characteristic);
}

static void add_limits(SwTable *table, const SwResponse *response, const SwOutcome *outcome)
{
    if (response->temperature[SW_MAX] != response->temperature[SW_MIN]) {
        add_pair(table, _("Temperature"), NAN, NAN);
        sw_table_blank(table, (int)table->columns->len - 5);
        sw_table_number(table, response->temperature[SW_MAX]);
        sw_table_number(table, response->temperature[SW_MIN]);
    }
    add_pair(table, _("Capacity"), outcome->limits[SW_MAX].value, outcome->limits[SW_MIN].value);
    SW_ROW(table, table->rows->len - 1)->link.kind = SW_LINK_LIMIT;
}

SwTable *sw_table_of_actions(const SwSight *sight, SwUnits units)
{
    const SwOutcome *outcome = sight->outcome;
    SwQuantity quantity = sw_effect_quantity(outcome->kind);
    g_autofree char *title = sw_outcome_title(outcome);
    SwTable *table = sw_table_new(units, "%s", title);
    sw_table_text_column(table, _("Action"));
    sw_table_column(table, _("Design max"), quantity);
    sw_table_column(table, _("Design min"), quantity);
    if (sight->result->verdict)
        sw_table_column(table, _("Class"), SW_NUMBER);
    sw_table_column(table, _("Characteristic max"), quantity);
    sw_table_column(table, _("Characteristic min"), quantity);
    add_pair(table, _("Permanent loads"), outcome->permanent[SW_MAX], outcome->permanent[SW_MIN]);
    add_pair(table, _("Pedestrians"), outcome->pedestrian[SW_MAX], outcome->pedestrian[SW_MIN]);
    for (int load = 0; load < (int)sight->result->actions->loads->len; load++)
        add_load(table, sight, load);
    int index = 0;
    SW_EACH (SwCase, loads, sight->result->bridge) {
        g_autofree char *name = sw_node_title(loads);
        if (outcome->cases)
            add_pair(table, name, outcome->cases[index], outcome->cases[index]);
        index++;
    }
    add_limits(table, sight->response, outcome);
    return table;
}

SwTable *sw_table_of_weights(const SwSight *sight, SwUnits units)
{
    const GArray *weights = sight->outcome->actions->weights;
    SwQuantity quantity = sw_effect_quantity(sight->outcome->kind);
    if (weights->len == 0)
        return NULL;
    SwTable *table = sw_table_new(units, _("Permanent loads (ODM 218.4.025-2016, table 5.1.1)"));
    sw_table_text_column(table, _("Load"));
    sw_table_column(table, _("Characteristic effect"), quantity);
    sw_table_column(table, _("Load factor"), SW_NUMBER);
    sw_table_column(table, _("Design effect"), quantity);
    for (guint i = 0; i < weights->len; i++) {
        const SwWeight *weight = &g_array_index(weights, SwWeight, i);
        g_autofree char *title = sw_weight_title(weight);
        double effect = sight->response->weights[i],
               factor = sw_weight_factor(weight, effect, sight->focus.sign);
        add_pair(table, title, effect, factor);
        sw_table_number(table, factor * effect);
    }
    sw_table_row(table)->strong = TRUE;
    sw_table_text(table, _("Total"));
    sw_table_blank(table, 2);
    sw_table_number(table, sight->response->permanent[sight->focus.sign]);
    return table;
}

typedef struct {
    SwDigits place, load;
    double force, ordinate, share;
} Wheels;

static void add_wheels(SwTable *table, double lane, double y, double peak, const Wheels *wheels)
{
    sw_table_row(table);
    sw_table_number(table, lane);
    sw_table_digits(table, y, sw_fixed(y, 3));
    sw_table_digits(table, NAN, wheels->place);
    sw_table_digits(table, wheels->force, wheels->load);
    sw_table_number(table, fabs(wheels->ordinate) < 1e-6 * peak ? 0 : wheels->ordinate);
    sw_table_number(table, wheels->share);
    sw_table_number(table, wheels->force * wheels->ordinate * wheels->share);
}

static void add_lane(SwTable *table, const SwSurface *surface, const SwPlacement *placement,
                     int index)
{
    const SwLane *lane = SW_LANE(placement, index);
    const SwLoad *load = placement->load;
    double peak = sw_surface_peak(surface);
    for (guint i = 0; i < lane->axles->len; i++) {
        SwAxleLoad axle = g_array_index(lane->axles, SwAxleLoad, i);
        add_wheels(table, index + 1, lane->y, peak,
                   &(Wheels){sw_fixed(axle.x, 3), sw_with_unit(axle.load, SW_FORCE, table->units),
                             axle.load, sw_axle_ordinate(surface, lane, &axle), lane->axle_share});
    }
    if (load->lane_width > 0 && lane->line_share > 0) {
        double pressure = load->line_load / load->lane_width;
        add_wheels(table, index + 1, lane->y, peak,
                   &(Wheels){{""},
                             sw_with_unit(pressure, SW_PRESSURE, table->units),
                             pressure,
                             lane->line_effect / pressure,
                             1});
    }
    for (guint i = 0; load->line_load > 0 && !placement->patches && i < lane->stretches->len; i++) {
        SwStretch stretch = g_array_index(lane->stretches, SwStretch, i);
        Wheels wheels = {.load = sw_with_unit(load->line_load, SW_LINE_LOAD, table->units),
                         load->line_load,
                         sw_stretch_area(surface, load, stretch, lane->y),
                         lane->line_share};
        g_snprintf(wheels.place.text, sizeof wheels.place.text, "%.28s…%.28s",
                   sw_fixed(stretch.from, 3).text, sw_fixed(stretch.to, 3).text);
        if (stretch.to - stretch.from > 5e-4) /* a shorter one would show no length */
            add_wheels(table, index + 1, lane->y, peak, &wheels);
    }
}

SwTable *sw_table_of_wheels(const SwSight *sight, const SwPlacement *placement, SwUnits units)
{
    if (!placement)
        return NULL;
    SwTable *table = sw_table_new(units, _("Where %s stands"), placement->load->name);
    sw_table_column(table, _("Lane"), SW_NUMBER);
    sw_table_column(table, "y", SW_LENGTH);
    sw_table_column(table, "x", SW_LENGTH);
    sw_table_column(table, _("Load"), SW_NUMBER);
    sw_table_column(table, _("Ordinate or area"), SW_NUMBER);
    sw_table_column(table, _("Lane factor"), SW_NUMBER);
    sw_table_column(table, _("Effect"), sw_effect_quantity(sight->outcome->kind));
    for (int i = 0; i < (int)placement->lanes->len; i++)
        add_lane(table, sight->response->surface, placement, i);
    double pressure = placement->load->road_pressure;
    if (pressure > 0)
        add_wheels(table, NAN, NAN, 0,
                   &(Wheels){{""},
                             sw_with_unit(pressure, SW_PRESSURE, units),
                             pressure,
                             placement->road_effect / pressure,
                             1});
    return sw_table_unless_empty(table);
}

SwTable *sw_table_of_formula(const SwSight *sight)
{
    const SwActions *actions = sight->result->actions;
    int grade = sw_load_grade(actions, sight->focus.load);
    if (!sight->placement)
        return NULL;
    if (grade >= 0 && sw_outcome_class_placement(sight->outcome, grade) == sight->placement)
        return sw_table_of_check(sight->outcome->checks[grade], _("Rating"));
    gboolean permit = sight->focus.load >= actions->first_permit &&
                      sight->focus.load < actions->first_permit + (int)sight->result->passages->len;
    SwClass where = permit
                        ? sw_outcome_rate(sight->outcome, sight->focus.load, -1, sight->focus.sign)
                        : (SwClass){.value = NAN};
    if (isfinite(where.value) && sw_class_placement(sight->outcome, &where) == sight->placement) {
        g_autoptr(SwCheck) check = sw_class_check(sight->outcome, where);
        return sw_table_of_check(check, _("Permissible mass"));
    }
    g_autoptr(SwCheck) check = sw_check_new(N_("ODM 218.4.025-2016, 5.3"));
    sw_placement_sum(sight->placement, sw_effect_quantity(sight->outcome->kind), check);
    return sw_table_of_check(check, _("Design effect"));
}

SwTable *sw_table_of_limit(const SwSight *sight)
{
    const SwLimit *limit = &sight->outcome->limits[sight->focus.sign];
    if (!limit->resistance)
        return NULL;
    g_autofree char *title =
        limit->zone ? g_strdup_printf(_("Capacity of “%s”"), limit->zone->shape->section->node.id)
                    : g_strdup(_("Capacity"));
    return sw_table_of_resistance(limit->resistance, title);
}
