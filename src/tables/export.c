#include "tables/export.h"

#include "base/csv-writer.h"
#include "base/error.h"
#include "base/file.h"
#include "base/i18n.h"

#include <glib/gstdio.h>
#include <locale.h>
#include <math.h>
#include <xlsxwriter.h>

/* A permissible mass has its unit in the cell, since it shares a column with classes. */
static gboolean shown_number(const SwTable *table, int row, guint column, double *number)
{
    const SwCell *cell = row < 0 ? NULL : sw_table_cell(table, row, column);
    return cell && !isnan(cell->value) &&
           (sw_quantity_parse(cell->text, SW_NUMBER, 1, number, NULL) ||
            sw_quantity_parse(cell->text, SW_MASS, 1, number, NULL));
}

void sw_table_append_cells(const SwTable *table, int row, GString *text)
{
    for (guint i = 0; i < table->columns->len; i++) {
        g_autoptr(GString) cell = g_string_new(sw_table_text_at(table, row, i));
        double number;
        g_strdelimit(cell->str, "\t\r\n", ' ');
        if (shown_number(table, row, i, &number)) {
            g_string_replace(cell, "−", "-", 0);
            g_string_truncate(cell, strspn(cell->str, "+-.,eE0123456789"));
        } else if (sw_csv_needs_guard(cell->str) || cell->str[0] == '"')
            g_string_prepend_c(cell, '\'');
        g_string_append_printf(text, "%s%c", cell->str, i + 1 < table->columns->len ? '\t' : '\n');
    }
}

static void append_csv(const SwTable *table, GString *csv)
{
    for (int row = -1; row < (int)table->rows->len; row++) {
        for (guint i = 0; i < table->columns->len; i++) {
            double number;
            if (shown_number(table, row, i, &number))
                sw_csv_add_number(csv, number);
            else
                sw_csv_add_text(csv, sw_table_text_at(table, row, i));
        }
        sw_csv_end_row(csv);
    }
}

static gboolean save_csv(const GPtrArray *tables, const char *path, GError **error)
{
    g_autoptr(GString) csv = sw_csv_begin();
    for (guint i = 0; i < tables->len; i++) {
        const SwTable *table = tables->pdata[i];
        if (i > 0)
            sw_csv_end_row(csv);
        if (tables->len > 1) {
            sw_csv_add_text(csv, table->title);
            sw_csv_end_row(csv);
        }
        append_csv(table, csv);
    }
    return sw_file_write(path, csv->str, csv->len, SW_REPLACE, error);
}

/* A sheet's name is short and unique, and may not hold some marks. */
static lxw_worksheet *add_sheet(lxw_workbook *book, const char *title, guint index)
{
    g_autofree char *numbered = g_strdup_printf("%u %s", index + 1, title);
    g_autofree char *name = g_utf8_substring(numbered, 0, MIN(g_utf8_strlen(numbered, -1), 31));
    lxw_worksheet *sheet =
        workbook_add_worksheet(book, g_strchomp(g_strdelimit(name, "[]:*?/\\'\t\n", ' ')));
    return sheet ? sheet : workbook_add_worksheet(book, NULL);
}

static void fill_sheet(lxw_worksheet *sheet, const SwTable *table, lxw_format *bold)
{
    enum { FIRST_ROW = 2, WIDEST = 70 };
    worksheet_write_string(sheet, 0, 0, table->title, bold);
    worksheet_freeze_panes(sheet, FIRST_ROW, 0);
    for (guint i = 0; i < table->columns->len; i++) {
        long width = 8;
        for (int row = -1; row < (int)table->rows->len; row++) {
            const char *text = sw_table_text_at(table, row, i);
            lxw_format *format = row < 0 || SW_ROW(table, row)->strong ? bold : NULL;
            double number;
            if (shown_number(table, row, i, &number))
                worksheet_write_number(sheet, FIRST_ROW + row, i, number, format);
            else
                worksheet_write_string(sheet, FIRST_ROW + row, i, text, format);
            width = MAX(width, g_utf8_strlen(text, -1) + 2);
        }
        worksheet_set_column(sheet, i, i, (double)MIN(width, WIDEST), NULL);
    }
}

/* The library writes only to a named file, which is then moved into place like any other. */
static gboolean save_xlsx(const GPtrArray *tables, const char *path, GError **error)
{
    g_autofree char *scratch = NULL;
    g_autofree char *bytes = NULL;
    gsize length = 0;
    int file = g_file_open_tmp("spanwright-XXXXXX.xlsx", &scratch, error);
    if (file < 0)
        return FALSE;
    g_close(file, NULL);
    lxw_workbook *book = workbook_new(scratch);
    lxw_format *bold = workbook_add_format(book);
    format_set_bold(bold);
    for (guint i = 0; i < tables->len; i++)
        fill_sheet(add_sheet(book, ((SwTable *)tables->pdata[i])->title, i), tables->pdata[i],
                   bold);
    lxw_error status = workbook_close(book);
    gboolean made = status == LXW_NO_ERROR ? g_file_get_contents(scratch, &bytes, &length, error)
                                           : sw_fail(error, _("The workbook could not be made: %s"),
                                                     lxw_strerror(status));
    g_unlink(scratch);
    return made && sw_file_write(path, bytes, length, SW_REPLACE, error);
}

gboolean sw_tables_save(const GPtrArray *tables, const char *path, GError **error)
{
    if (sw_file_ends_with(path, ".csv"))
        return save_csv(tables, path, error);
    if (!sw_file_ends_with(path, ".xlsx"))
        return sw_fail(error, _("End the file's name with .csv or .xlsx."));
    /* Its numbers go through printf, which would follow the user's locale. */
    locale_t plain = newlocale(LC_NUMERIC_MASK, "C", duplocale(LC_GLOBAL_LOCALE)),
             before = uselocale(plain);
    gboolean saved = save_xlsx(tables, path, error);
    uselocale(before);
    freelocale(plain);
    return saved;
}
