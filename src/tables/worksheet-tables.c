#include "tables/worksheet-tables.h"

#include "base/i18n.h"
#include "tables/tables.h"

/* "holds", "fails", or nothing. */
static const char *verdict_of(const SwFinding *finding)
{
    if (finding->bound == SW_UNBOUNDED)
        return "";
    return finding->reason ? _("not checked") : sw_finding_holds(finding) ? _("holds") : _("FAILS");
}

static SwDigits digits_of(double value, SwQuantity quantity, SwUnits units)
{
    return quantity == SW_FORCE || quantity == SW_MOMENT || quantity == SW_DAYS
               ? sw_rounded(value, quantity, units)
               : sw_significant(sw_in_units(value, quantity, units), 4);
}

static void add_finding(SwTable *table, const SwFinding *finding, int index)
{
    SwQuantity quantity = sw_finding_quantity(finding);
    g_autofree char *limit =
        g_strconcat(finding->bound == SW_AT_MOST ? "≤\u00a0" : "≥\u00a0",
                    digits_of(finding->limit, quantity, table->units).text, NULL);
    g_autofree char *verdict = g_strconcat(
        verdict_of(finding), finding->bound && finding->reason ? ". " : "", finding->reason, NULL);
    SwRow *row = sw_table_row(table);
    row->link = (SwLink){.kind = SW_LINK_CHECK, .sign = index};
    row->strong = !sw_finding_holds(finding) || g_str_has_prefix(finding->key, "governing");
    sw_table_text(table, finding->title);
    sw_table_digits(table, sw_in_units(sw_finding_value(finding), quantity, table->units),
                    digits_of(sw_finding_value(finding), quantity, table->units));
    sw_table_text(table, sw_unit_name(quantity, table->units));
    sw_table_text(table, finding->bound ? limit : NULL);
    sw_table_text(table, verdict);
}

SwTable *sw_table_of_findings(const SwWorksheet *sheet, SwUnits units)
{
    g_autofree char *title = sw_node_title(sheet->subject);
    SwTable *table = sw_table_of_values(units, title);
    sw_table_text_column(table, _("Limit"));
    sw_table_text_column(table, _("Verdict"));
    for (guint i = 0; i < sheet->findings->len; i++)
        add_finding(table, SW_FINDING(sheet, i), (int)i);
    sw_table_trim_columns(table);
    return sw_table_unless_empty(table);
}

SwTable *sw_table_of_finding(const SwWorksheet *sheet, int index)
{
    const SwFinding *finding =
        sheet->findings->len > 0 ? SW_FINDING(sheet, CLAMP(index, 0, (int)sheet->findings->len - 1))
                                 : NULL;
    if (!finding)
        return NULL;
    g_autoptr(SwCheck) none = sw_check_new(finding->check->clause);
    SwTable *table = sw_table_of_check(finding->reason ? none : finding->check, finding->title);
    g_autofree char *verdict =
        g_strdup_printf("%s %s %s: %s", sw_short(sw_finding_value(finding)).text,
                        (finding->bound == SW_AT_MOST) == sw_finding_holds(finding)
                            ? (finding->bound == SW_AT_MOST ? "≤" : "<")
                            : (finding->bound == SW_AT_MOST ? ">" : "≥"),
                        sw_short(finding->limit).text, verdict_of(finding));
    if (finding->reason || finding->bound) {
        sw_table_row(table)->strong = TRUE;
        sw_table_text(table, _("Verdict"));
        sw_table_text(table, finding->reason ? finding->reason : verdict);
    }
    return table;
}

SwWorksheetTable *const *sw_worksheet_tables(const SwWorksheet *sheet)
{
    static SwWorksheetTable *const ice[] = {sw_table_of_ice_record, sw_table_of_ice_forces,
                                            sw_table_of_ice_detailing, NULL};
    static SwWorksheetTable *const embankment[] = {
        sw_table_of_sublayers,        sw_table_of_slices,           sw_table_of_block_slices,
        sw_table_of_settling,         sw_table_of_courses,          sw_table_of_block_volumes,
        sw_table_of_earth_comparison, sw_table_of_block_tolerances, NULL};
    static SwWorksheetTable *const slope[] = {sw_table_of_slices, NULL};
    static SwWorksheetTable *const truss[] = {
        sw_table_of_roof,       sw_table_of_bar_forces, sw_table_of_bars,
        sw_table_of_node_moves, sw_table_of_welds,      sw_table_of_gussets,
        sw_table_of_bracing,    sw_table_of_schedule,   NULL};
    static SwWorksheetTable *const none[] = {NULL};
    const SwNode *subject = sheet->subject;
    return SW_IS(subject, SwIce)          ? ice
           : SW_IS(subject, SwEmbankment) ? embankment
           : SW_IS(subject, SwSlope)      ? slope
           : SW_IS(subject, SwTruss)      ? truss
                                          : none;
}
