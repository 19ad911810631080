#include "base/i18n.h"
#include "ice/ice.h"
#include "tables/tables.h"
#include "tables/worksheet-tables.h"

SwTable *sw_table_of_ice_forces(const SwWorksheet *sheet, SwUnits units)
{
    const SwIceResult *result = (const SwIceResult *)sheet;
    SwTable *table = sw_table_new(units, _("Forces of the ice, without a load factor"));
    sw_table_text_column(table, _("Design case"));
    sw_table_column(table, _("Force"), SW_FORCE);
    sw_table_column(table, _("Its level above the base"), SW_LENGTH);
    sw_table_column(table, _("Moment at the base"), SW_MOMENT);
    for (guint i = 0; i < result->forces->len; i++) {
        const SwIceForce *force = SW_ICE_FORCE(result, i);
        guint index = 0;
        g_ptr_array_find(sheet->findings, force->finding, &index);
        SwRow *row = sw_table_row(table);
        row->strong = force == result->governing;
        row->link = (SwLink){.kind = SW_LINK_CHECK, .sign = (int)index};
        sw_table_text(table, force->finding->title);
        sw_table_number(table, sw_finding_value(force->finding));
        sw_table_digits(table, force->level, sw_fixed(force->level, 2));
        sw_table_number(table, force->moment);
    }
    return sw_table_unless_empty(table);
}

SwTable *sw_table_of_ice_record(const SwWorksheet *sheet, SwUnits units)
{
    const SwIceResult *result = (const SwIceResult *)sheet;
    g_autoptr(GArray) ranked = sw_ice_ranked(result);
    SwTable *table = sw_table_new(units, _("Record of thicknesses"));
    sw_table_column(table, _("Rank"), SW_NUMBER);
    sw_table_column(table, _("Probability"), SW_PERCENT);
    sw_table_column(table, _("Thickness"), SW_LENGTH);
    sw_table_column(table, _("On the fitted curve"), SW_LENGTH);
    for (guint i = 0; i < ranked->len; i++) {
        SwPoint year = g_array_index(ranked, SwPoint, i);
        double fitted = sw_ice_fitted(result, year.y, NULL);
        sw_table_row(table);
        sw_table_number(table, i + 1);
        sw_table_digits(table, 100 * year.y, sw_fixed(100 * year.y, 1));
        sw_table_number(table, year.z);
        sw_table_digits(table, fitted, sw_fixed(fitted, 3));
    }
    return sw_table_unless_empty(table);
}

SwTable *sw_table_of_ice_detailing(const SwWorksheet *sheet, SwUnits units)
{
    g_autoptr(GArray) requirements = sw_ice_detailing((const SwIceResult *)sheet);
    SwTable *table = sw_table_new(units, _("Detailing (TsNIIS guidance on ice, 7)"));
    sw_table_text_column(table, _("Part"));
    sw_table_text_column(table, _("Requirement"));
    for (guint i = 0; i < requirements->len; i++) {
        sw_table_row(table);
        sw_table_text(table, _(g_array_index(requirements, SwRequirement, i).part));
        sw_table_text(table, g_array_index(requirements, SwRequirement, i).text);
    }
    return table;
}
