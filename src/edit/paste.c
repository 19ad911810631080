#include "base/csv.h"
#include "base/error.h"
#include "base/i18n.h"
#include "edit/tree.h"
#include "model/field.h"

#include <string.h>

/* A head may carry its unit after a comma. */
static const SwField *field_headed(const SwType *type, const char *head)
{
    for (const SwField *field = type->fields; field->name; field++) {
        const char *label = _(field->label),
                   *unit = g_str_has_prefix(head, label) ? head + strlen(label) : "?";
        if (g_ascii_strcasecmp(head, field->name) == 0 || !*unit || g_str_has_prefix(unit, ", "))
            return field;
    }
    return NULL;
}

static gboolean is_head(const SwType *type, const SwCsvRow *row)
{
    for (int i = 0; i < row->n_cells; i++)
        if (!field_headed(type, row->cells[i]))
            return FALSE;
    return TRUE;
}

static gboolean paste_cell(SwNode *node, const SwField *field, const char *text, GError **error)
{
    for (const SwChoice *choice = field->choices; choice && choice->name; choice++)
        if (g_str_equal(text, _(choice->label)))
            text = choice->name;
    return sw_edit_set(node, field->name, text + (*text == '\''), error);
}

static gboolean paste_row(SwNode *node, const GPtrArray *columns, const SwCsvRow *row,
                          GError **error)
{
    if (row->n_cells > (int)columns->len)
        return sw_fail(error, _("Row %d has more than %d cells. Copy fewer columns."), row->line,
                       (int)columns->len);
    for (const SwField *field = node->type->fields; field->name; field++) {
        guint index = 0;
        gboolean given =
            g_ptr_array_find((GPtrArray *)columns, field, &index) && (int)index < row->n_cells;
        if (!paste_cell(node, field, given ? row->cells[index] : "", error)) {
            g_prefix_error(error, _("Row %d, %s: "), row->line, _(field->label));
            return FALSE;
        }
    }
    return TRUE;
}

gboolean sw_edit_paste(gpointer parent, const SwType *type, const char *text, GError **error)
{
    g_autoptr(GPtrArray) rows = sw_csv_parse(text);
    g_autoptr(GPtrArray) columns = g_ptr_array_new();
    const SwCsvRow *head = rows->len > 0 && is_head(type, rows->pdata[0]) ? rows->pdata[0] : NULL;
    if (rows->len == (head ? 1 : 0))
        return sw_fail(error, _("The clipboard holds no rows. Copy some from a spreadsheet."));
    for (int i = 0; head && i < head->n_cells; i++)
        g_ptr_array_add(columns, (gpointer)field_headed(type, head->cells[i]));
    for (const SwField *field = type->fields; !head && field->name; field++)
        g_ptr_array_add(columns, (gpointer)field);
    for (guint i = head ? 1 : 0; i < rows->len; i++)
        if (!paste_row(sw_edit_insert(parent, type), columns, rows->pdata[i], error))
            return FALSE;
    return TRUE;
}
