#include "base/i18n.h"
#include "study/models.h"
#include "tables/tables.h"

#include <math.h>

static void add_row(SwTable *table, const SwSight *sight, const char *label,
                    const double values[SW_DECK_METHODS])
{
    double own = values[sight->result->method];
    sw_table_row(table);
    sw_table_text(table, label);
    for (int method = 0; method < SW_DECK_METHODS; method++) {
        double difference = fabs(own) > 1e-9 ? 100 * (values[method] / own - 1) : NAN;
        sw_table_number(table, values[method]);
        if (method != (int)sight->result->method)
            sw_table_digits(table, difference, sw_fixed(difference, 1));
    }
}

SwTable *sw_table_of_models(const SwSight *sight, SwUnits units)
{
    if (!sight->outcome || !sight->by_method[SW_GRILLAGE])
        return NULL;
    g_autofree char *title = sw_outcome_title(sight->outcome);
    SwTable *table = sw_table_new(units, _("%s, by each model"), title);
    const SwActions *actions = sight->result->actions;
    int sign = sight->focus.sign, loads = (int)actions->loads->len;
    double values[SW_DECK_METHODS];
    sw_table_text_column(table, _("Action"));
    for (int method = 0; method < SW_DECK_METHODS; method++) {
        sw_table_column(table, _(sw_deck_methods[method].label),
                        sw_effect_quantity(sight->outcome->kind));
        if (method != (int)sight->result->method)
            sw_table_column(table, "Δ, %", SW_NUMBER);
    }
    const SwCase *loads_of_case = SW_CHILD(SwCase, sight->result->bridge);
    for (int row = -1; row < loads || loads_of_case; row++) {
        for (int method = 0; method < SW_DECK_METHODS; method++) {
            const SwOutcome *own = sight->by_method[method];
            values[method] = !own          ? NAN
                             : row < 0     ? own->permanent[sign]
                             : row < loads ? own->traffic[row][sign].design
                                           : own->cases[row - loads];
        }
        add_row(table, sight,
                row < 0       ? _("Permanent loads")
                : row < loads ? SW_LOAD(actions, row)->name
                              : loads_of_case->node.id,
                values);
        loads_of_case =
            row < loads ? loads_of_case : sw_node_seek(loads_of_case->node.next, &SwCaseType);
    }
    return table;
}

SwTable *sw_table_of_mesh(const SwBridgeResult *result)
{
    const SwModel *model = result->models[result->method][0];
    if (!result->mesh)
        return NULL;
    SwTable *table = sw_table_of_values(SW_UNITS_KN, _(sw_deck_methods[result->method].label));
    sw_table_value(table, _("Unknowns"), model ? model->unknowns : result->frame->n_unknowns,
                   SW_NUMBER);
    if (result->method == SW_PLATE_BEAM && model) {
        sw_table_value(table, _("Cuts along the deck"), model->lines->len, SW_NUMBER);
        sw_table_value(table, _("Harmonics"), model->harmonics, SW_NUMBER);
    } else if (model) {
        SwMeshQuality quality = sw_shell_quality(model);
        sw_table_value(table, _("Elements"), (model->lines->len - 1.0) * (model->columns->len - 1),
                       SW_NUMBER);
        sw_table_value(table, _("Greatest ratio of sides"), round(100 * quality.aspect) / 100,
                       SW_NUMBER);
        sw_table_value(table, _("Greatest ratio of neighbours"), round(100 * quality.step) / 100,
                       SW_NUMBER);
        sw_table_value(table, _("Least angle"), round(quality.least_angle), SW_ANGLE);
    }
    return table;
}
