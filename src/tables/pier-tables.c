#include "base/i18n.h"
#include "tables/tables.h"
#include "tables/worksheet-tables.h"

SwTable *sw_table_of_bearings(const SwPierResult *result, SwUnits units)
{
    SwTable *table =
        sw_table_new(units, _("Design reactions on the bearings of “%s”"), result->pier->node.id);
    const SwActions *actions = ((const SwOutcome *)result->bearings->pdata[0])->actions;
    sw_table_column(table, _("Girder"), SW_NUMBER);
    sw_table_column(table, "x", SW_LENGTH);
    sw_table_column(table, _("Permanent loads"), SW_FORCE);
    sw_table_column(table, _("Pedestrians"), SW_FORCE);
    for (int load = 0; load < actions->first_permit; load++)
        sw_table_column(table, SW_LOAD(actions, load)->name, SW_FORCE);
    for (guint i = 0; i < result->bearings->len; i++) {
        const SwOutcome *reaction = result->bearings->pdata[i];
        sw_table_row(table)->link =
            (SwLink){.kind = SW_LINK_PLACEMENT, .focus = sw_focus_on(reaction, 0, SW_MAX)};
        sw_table_number(table, reaction->girder);
        sw_table_number(table, reaction->x);
        sw_table_number(table, reaction->permanent[SW_MAX]);
        sw_table_number(table, reaction->pedestrian[SW_MAX]);
        for (int load = 0; load < actions->first_permit; load++)
            sw_table_number(table, reaction->traffic[load][SW_MAX].design);
    }
    return table;
}

SwTable *sw_table_of_pier_loads(const SwPierResult *result, SwUnits units)
{
    const SwPierFrame *frame = &result->frame;
    SwTable *table = sw_table_of_values(units, _("Level loads and slenderness"));
    for (int kind = 0; kind < SW_REFERENCE_LOADS && result->actions->reference[kind] >= 0; kind++) {
        const SwLoad *load = SW_LOAD(result->actions, result->actions->reference[kind]);
        g_autofree char *label = g_strdup_printf(_("Design braking force of %s"), load->name);
        if (!load->alone)
            sw_table_value(table, label, load->rank * sw_pier_braking(frame, load), SW_FORCE);
    }
    sw_table_value(table, _("Force from temperature, without factors"), frame->temperature,
                   SW_FORCE);
    if (result->pier->abutment)
        sw_table_value(table, _("Earth pressure, without factors"), frame->earth, SW_FORCE);
    sw_table_value(table, _("Own weight on one column, without factors"), frame->weight, SW_FORCE);
    sw_table_value(table, _("Effective length factor μ"), frame->mu, SW_NUMBER);
    sw_table_value(table, _("Effective length l0"), frame->mu * result->pier->height, SW_LENGTH);
    sw_table_value(table, _("Critical force, π²·EI/l0²"), frame->critical[0], SW_FORCE);
    return table;
}

SwTable *sw_table_of_pier(const SwPierResult *result, SwUnits units)
{
    SwTable *table =
        sw_table_new(units, _("Classes of “%s” in each combination"), result->pier->node.id);
    sw_table_text_column(table, _("Load"));
    sw_table_text_column(table, _("Permanent loads with"));
    sw_table_column(table, _("Class"), SW_NUMBER);
    sw_table_column(table, "N", SW_FORCE);
    sw_table_column(table, "M", SW_MOMENT);
    for (int i = 0; i < SW_REFERENCE_LOADS * SW_PIER_COMBINATIONS; i++) {
        int kind = i / SW_PIER_COMBINATIONS;
        const SwPierState *state = &result->states[kind][i % SW_PIER_COMBINATIONS];
        if (!state->lead)
            continue;
        SwRow *row = sw_table_row(table);
        row->strong = state == result->governing[kind];
        row->link =
            (SwLink){.kind = SW_LINK_PLACEMENT,
                     .focus = sw_focus_on(state->lead, state->where.load, state->where.sign)};
        sw_table_text(table, sw_reference_name(kind));
        sw_table_text(table, sw_pier_combination_name(state->where.combination));
        sw_table_class(table, state->where.value, kind);
        sw_table_number(table, state->axial);
        sw_table_number(table, state->moment);
    }
    return sw_table_unless_empty(table);
}

SwTable *sw_table_of_pier_check(const SwPierResult *result, SwLoadKind kind)
{
    const SwPierState *state = result->governing[kind];
    g_autofree char *title =
        state ? g_strdup_printf("%s: %s", sw_reference_name(kind),
                                sw_pier_combination_name(state->where.combination))
              : NULL;
    return state ? sw_table_of_check(state->lead->checks[kind], title) : NULL;
}

SwTable *sw_table_of_pier_ice(const SwPierResult *result)
{
    return result->ice ? sw_table_of_finding(result->ice, 0) : NULL;
}
