#include "tables/table.h"

#include "base/i18n.h"

#include <math.h>
#include <string.h>

static void column_clear(gpointer column)
{
    g_free(((SwColumn *)column)->head);
}

static void cell_clear(gpointer cell)
{
    g_free(((SwCell *)cell)->text);
    g_free(((SwCell *)cell)->markup);
}

static void row_clear(gpointer row)
{
    g_array_unref(((SwRow *)row)->cells);
}

void sw_table_free(SwTable *table)
{
    if (!table)
        return;
    g_free(table->title);
    sw_check_free(table->check);
    g_array_unref(table->columns);
    g_array_unref(table->rows);
    g_free(table);
}

SwTable *sw_table_new(SwUnits units, const char *format, ...)
{
    SwTable *table = g_new(SwTable, 1);
    va_list args;
    va_start(args, format);
    *table = (SwTable){g_strdup_vprintf(format, args), units,
                       g_array_new(FALSE, FALSE, sizeof(SwColumn)),
                       g_array_new(FALSE, FALSE, sizeof(SwRow)), NULL};
    va_end(args);
    g_array_set_clear_func(table->columns, column_clear);
    g_array_set_clear_func(table->rows, row_clear);
    return table;
}

void sw_table_text_column(SwTable *table, const char *label)
{
    g_array_append_vals(table->columns, &(SwColumn){g_strdup(label), FALSE, SW_NUMBER}, 1);
}

void sw_table_column(SwTable *table, const char *label, SwQuantity quantity)
{
    SwColumn column = {sw_label_with_unit(label, sw_unit_name(quantity, table->units)), TRUE,
                       quantity};
    g_array_append_val(table->columns, column);
}

SwRow *sw_table_row(SwTable *table)
{
    SwRow row = {.cells = g_array_new(FALSE, FALSE, sizeof(SwCell))};
    g_array_set_clear_func(row.cells, cell_clear);
    g_array_append_val(table->rows, row);
    return SW_ROW(table, table->rows->len - 1);
}

static GArray *open_cells(const SwTable *table)
{
    return SW_ROW(table, table->rows->len - 1)->cells;
}

void sw_table_text(SwTable *table, const char *text)
{
    g_array_append_vals(open_cells(table), &(SwCell){g_strdup(text ? text : ""), NULL, NAN}, 1);
}

void sw_table_digits(SwTable *table, double value, SwDigits digits)
{
    g_array_append_vals(open_cells(table), &(SwCell){g_strdup(digits.text), NULL, value}, 1);
}

void sw_table_number(SwTable *table, double value)
{
    SwQuantity quantity = SW_COLUMN(table, open_cells(table)->len)->quantity;
    sw_table_digits(table, value, sw_rounded(value, quantity, table->units));
}

void sw_table_fixed(SwTable *table, double value, int decimals)
{
    SwQuantity quantity = SW_COLUMN(table, open_cells(table)->len)->quantity;
    double shown = sw_in_units(value, quantity, table->units);
    sw_table_digits(table, value,
                    sw_fixed(shown, decimals + (sw_in_units(1, quantity, table->units) != 1)));
}

void sw_table_blank(SwTable *table, int count)
{
    for (int i = 0; i < count; i++)
        sw_table_text(table, NULL);
}

void sw_table_take_rows(SwTable *table, SwTable *from)
{
    g_array_append_vals(table->rows, from->rows->data, from->rows->len);
    g_array_set_clear_func(from->rows, NULL);
    sw_table_free(from);
}

void sw_table_trim_columns(SwTable *table)
{
    guint used = 1;
    for (guint row = 0; row < table->rows->len; row++)
        for (guint i = used; i < table->columns->len; i++)
            used = *sw_table_cell(table, row, i)->text ? i + 1 : used;
    g_array_set_size(table->columns, used);
}

SwTable *sw_table_transposed(SwTable *table)
{
    SwTable *turned = sw_table_new(table->units, "%s", table->title);
    for (guint column = 0; column < table->columns->len; column++) {
        if (column > 0)
            sw_table_row(turned);
        for (int row = -1; row < (int)table->rows->len; row++)
            (column ? sw_table_text : sw_table_text_column)(turned,
                                                            sw_table_text_at(table, row, column));
    }
    sw_table_free(table);
    return turned;
}

SwTable *sw_table_of_values(SwUnits units, const char *title)
{
    SwTable *table = sw_table_new(units, "%s", title);
    sw_table_text_column(table, _("Quantity"));
    sw_table_column(table, _("Value"), SW_NUMBER);
    sw_table_text_column(table, _("Unit"));
    return table;
}

void sw_table_value(SwTable *table, const char *label, double value, SwQuantity quantity)
{
    sw_table_row(table);
    sw_table_text(table, label);
    sw_table_digits(table, value, sw_rounded(value, quantity, table->units));
    sw_table_text(table, sw_unit_name(quantity, table->units));
}

const SwCell *sw_table_cell(const SwTable *table, guint row, guint column)
{
    static const SwCell empty = {"", NULL, NAN};
    const GArray *cells = SW_ROW(table, row)->cells;
    return column < cells->len ? &g_array_index(cells, SwCell, column) : &empty;
}

SwTable *sw_table_of_check(const SwCheck *check, const char *title)
{
    SwTable *table = sw_table_new(SW_UNITS_KN, "%s (%s)", title, _(check->clause));
    sw_table_text_column(table, _("Quantity"));
    sw_table_text_column(table, _("Formula and value"));
    table->check = sw_check_copy(check);
    for (guint i = 0; i < check->steps->len; i++) {
        const SwStep *step = sw_check_step(check, i);
        SwCell cell = {sw_check_equation(check, step, SW_PLAIN),
                       sw_check_equation(check, step, SW_MARKUP), NAN};
        sw_table_row(table)->strong = i + 1 == check->steps->len;
        sw_table_text(table, _(step->label));
        g_array_append_val(open_cells(table), cell);
    }
    return table;
}

const char *sw_table_text_at(const SwTable *table, int row, guint column)
{
    return row < 0 ? SW_COLUMN(table, column)->head : sw_table_cell(table, row, column)->text;
}

static void append_aligned(const SwTable *table, int row, const int *widths, GString *text)
{
    for (guint i = 0; i < table->columns->len; i++) {
        const char *cell = sw_table_text_at(table, row, i);
        int padding = widths[i] - (int)g_utf8_strlen(cell, -1);
        int before = SW_COLUMN(table, i)->numeric ? padding : 0;
        g_string_append_printf(text, "  %*s%s%*s", before, "", cell, padding - before, "");
    }
    while (text->str[text->len - 1] == ' ')
        g_string_truncate(text, text->len - 1);
    g_string_append_c(text, '\n');
}

char *sw_table_as_text(const SwTable *table)
{
    GString *text = g_string_append_c(g_string_new(table->title), '\n');
    g_autofree int *widths = g_new0(int, table->columns->len);
    for (int row = -1; row < (int)table->rows->len; row++)
        for (guint i = 0; i < table->columns->len; i++)
            widths[i] = MAX(widths[i], (int)g_utf8_strlen(sw_table_text_at(table, row, i), -1));
    gboolean headless = table->columns->len == 1 && !*SW_COLUMN(table, 0)->head;
    for (int row = headless ? 0 : -1; row < (int)table->rows->len; row++)
        append_aligned(table, row, widths, text);
    return g_string_free(text, FALSE);
}
