/* Rows from a spreadsheet, by the clipboard or in a file. */
#include "base/csv.h"
#include "base/error.h"
#include "base/i18n.h"
#include "base/numeric.h"
#include "base/text.h"
#include "edit/tree.h"
#include "model/field.h"

#include <string.h>

enum { MOST_ROWS = 5000 };

/* A head may carry a unit after its name. */
static gboolean heads(const SwField *field, const char *head)
{
    g_autofree char *unit = sw_csv_head_unit(head, field->quantity);
    g_autofree char *name =
        g_strndup(head, unit ? (gsize)(g_strrstr(head, unit) - head) : strlen(head));
    for (gsize end = strlen(name); unit && end > 0 && strchr(",([ _", name[end - 1]);)
        name[--end] = '\0';
    const char *names[] = {field->name, field->label, _(field->label)};
    for (guint i = 0; i < G_N_ELEMENTS(names); i++)
        if (sw_names_match(name, names[i]) || sw_names_match(head, names[i]))
            return TRUE;
    return FALSE;
}

static const SwField *field_headed(const SwType *type, const char *head)
{
    for (const SwField *field = type->fields; field->name; field++)
        if (heads(field, head))
            return field;
    return NULL;
}

/* The index of the head row, under any titles; or -1. */
static int find_head(const SwType *type, const GPtrArray *rows)
{
    enum { MOST_TITLES = 8 };
    for (int i = 0; i < MIN((int)rows->len, MOST_TITLES); i++) {
        const SwCsvRow *row = rows->pdata[i];
        int known = 0;
        while (known < row->n_cells && field_headed(type, row->cells[known]))
            known++;
        if (known == row->n_cells && (known > 1 || i == 0))
            return i;
    }
    return -1;
}

static gboolean paste_cell(SwNode *node, const SwField *field, const char *text, const char *head,
                           GError **error)
{
    g_autofree char *unit = sw_csv_head_unit(head, field->quantity);
    gboolean bare = unit && sw_csv_is_number(text, SW_NUMBER) && field->kind == SW_FIELD_NUMBER;
    g_autofree char *with_unit = bare ? g_strconcat(text, " ", unit, NULL) : NULL;
    g_autofree char *listed = unit && !bare && *text && field->kind != SW_FIELD_NUMBER
                                  ? g_strconcat("1 ", unit, NULL)
                                  : NULL;
    g_autofree char *own = g_strconcat("1 ", sw_field_unit(node, field), NULL);
    if (listed && !sw_names_match(listed, own))
        return sw_fail(error, _("A list is read in the unit of its field, %s. Convert the column."),
                       sw_field_unit(node, field));
    for (const SwChoice *choice = field->choices; choice && choice->name; choice++)
        if (sw_names_match(text, _(choice->label)) || sw_names_match(text, choice->label))
            text = choice->name;
    return sw_edit_set(node, field->name, bare ? with_unit : text + (*text == '\''), error);
}

static gboolean paste_row(SwNode *node, const GPtrArray *columns, const SwCsvRow *head,
                          const SwCsvRow *row, GError **error)
{
    if (row->n_cells > (int)columns->len)
        return sw_fail(error, _("Row %d has more than %d cells. Copy fewer columns."), row->line,
                       (int)columns->len);
    for (const SwField *field = node->type->fields; field->name; field++) {
        guint index = 0;
        gboolean given =
            g_ptr_array_find((GPtrArray *)columns, field, &index) && (int)index < row->n_cells;
        if (!paste_cell(node, field, given ? row->cells[index] : "",
                        given && head ? head->cells[index] : "", error)) {
            g_prefix_error(error, _("Row %d, %s: "), row->line, _(field->label));
            return FALSE;
        }
    }
    return TRUE;
}

static GPtrArray *rows_of(const char *text, GError **error)
{
    g_autoptr(GPtrArray) rows = sw_csv_parse(text, error);
    if (rows && rows->len > MOST_ROWS)
        sw_fail(error, _("The list is too long. Keep it to %d items."), MOST_ROWS);
    return rows && rows->len <= MOST_ROWS ? g_steal_pointer(&rows) : NULL;
}

static gboolean fail_empty(GError **error)
{
    return sw_fail(error, _("There are no rows. Copy some from a spreadsheet."));
}

gboolean sw_edit_paste(gpointer parent, const SwType *type, const char *text, GError **error)
{
    g_autoptr(GPtrArray) rows = rows_of(text, error);
    g_autoptr(GPtrArray) columns = g_ptr_array_new();
    if (!rows)
        return FALSE;
    int first = find_head(type, rows) + 1;
    const SwCsvRow *head = first > 0 ? rows->pdata[first - 1] : NULL;
    if ((int)rows->len == first)
        return fail_empty(error);
    for (int i = 0; head && i < head->n_cells; i++) {
        if (g_ptr_array_find(columns, field_headed(type, head->cells[i]), NULL))
            return sw_fail(error, _("The column “%s” comes twice. Keep one."), head->cells[i]);
        g_ptr_array_add(columns, (gpointer)field_headed(type, head->cells[i]));
    }
    for (const SwField *field = type->fields; !head && field->name; field++)
        g_ptr_array_add(columns, (gpointer)field);
    for (guint i = first; i < rows->len; i++)
        if (!paste_row(sw_edit_insert(parent, type), columns, head, rows->pdata[i], error))
            return FALSE;
    return TRUE;
}

/* A row that starts with a digit has a year or a thickness, whatever follows. */
static gboolean is_words(const SwCsvRow *row)
{
    return !g_ascii_isdigit(*row->cells[0]) &&
           !sw_csv_is_number(row->cells[row->n_cells - 1], SW_LENGTH);
}

static gboolean read_record(const GPtrArray *rows, GArray *values, GError **error)
{
    double per_base = 1, value;
    guint first = 0;
    for (; first < rows->len && is_words(rows->pdata[first]); first++) {
        const SwCsvRow *row = rows->pdata[first];
        g_autofree char *head = g_strconcat(" ", row->cells[row->n_cells - 1], NULL);
        per_base = sw_csv_head_per_base(head, SW_LENGTH) != 1
                       ? sw_csv_head_per_base(head, SW_LENGTH)
                       : per_base;
    }
    for (guint i = first; i < rows->len; i++) {
        const SwCsvRow *row = rows->pdata[i], *top = rows->pdata[first];
        gboolean across = rows->len == first + 1;
        if (!across && row->n_cells > 2)
            return sw_fail(error, _("Row %d has more than %d cells. Copy fewer columns."),
                           row->line, 2);
        for (int k = across ? 0 : top->n_cells - 1; k < top->n_cells; k++) {
            if (!sw_csv_number(row, MAX(k, across ? 0 : row->n_cells - 1), SW_LENGTH, per_base,
                               &value, error))
                return FALSE;
            sw_doubles_add(values, sw_tidy(value));
        }
    }
    return values->len > SW_MAX_LIST_ITEMS
               ? sw_fail(error, _("The list is too long. Keep it to %d items."), SW_MAX_LIST_ITEMS)
               : values->len > 0 || fail_empty(error);
}

gboolean sw_edit_paste_record(SwIceRecord *record, const char *text, GError **error)
{
    g_autoptr(GPtrArray) rows = rows_of(text, error);
    g_clear_pointer(&record->maxima, g_array_unref);
    record->maxima = sw_doubles_new();
    return rows && read_record(rows, record->maxima, error) && sw_node_check_ranges(record, error);
}
