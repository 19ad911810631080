#include "base/i18n.h"
#include "model/field.h"
#include "tables/tables.h"

#include <math.h>

SwTable *sw_table_unless_empty(SwTable *table)
{
    if (table->rows->len > 0 && table->columns->len > 0)
        return table;
    sw_table_free(table);
    return NULL;
}

static gboolean is_shown(const SwNode *first, const SwField *field)
{
    for (const SwNode *node = first; node; node = sw_node_seek(node->next, first->type))
        if (field->fallback || !sw_field_is_default(node, field))
            return TRUE;
    return FALSE;
}

static void add_value(SwTable *table, const SwNode *node, const SwField *field)
{
    g_autofree char *text = sw_field_format(node, field, SW_FOR_EYES);
    double value = NAN;
    SwDigits digits;
    if (!text || (field->kind != SW_FIELD_NUMBER && field->kind != SW_FIELD_COUNT) ||
        !sw_quantity_parse(text, SW_NUMBER, 1, &value, NULL)) {
        sw_table_text(table, text);
        return;
    }
    g_strlcpy(digits.text, text, sizeof digits.text);
    sw_table_digits(table, value, digits);
}

static void add_input_row(SwTable *table, const SwNode *node, const GPtrArray *fields)
{
    sw_table_row(table)->link = (SwLink){.kind = SW_LINK_OBJECT, .uid = node->uid};
    for (guint i = 0; i < fields->len; i++)
        add_value(table, node, fields->pdata[i]);
}

SwTable *sw_table_of_inputs(const SwNode *parent, const SwType *type)
{
    const SwNode *first = sw_node_seek(parent->first, type);
    SwTable *table = sw_table_new(SW_UNITS_KN, "%s", _(type->label));
    g_autoptr(GPtrArray) fields = g_ptr_array_new();
    for (const SwField *field = type->fields; first && field->name; field++) {
        g_autofree char *head = sw_label_with_unit(_(field->label), sw_field_unit(first, field));
        if (!is_shown(first, field))
            continue;
        g_ptr_array_add(fields, (gpointer)field);
        if (field->kind == SW_FIELD_NUMBER || field->kind == SW_FIELD_COUNT)
            sw_table_column(table, head, SW_NUMBER);
        else
            sw_table_text_column(table, head);
    }
    for (const SwNode *node = first; node; node = sw_node_seek(node->next, type))
        add_input_row(table, node, fields);
    return sw_table_unless_empty(table);
}

SwTable *sw_table_of_fields(const SwNode *node)
{
    g_autofree char *title = sw_node_title(node);
    SwTable *table = sw_table_of_values(SW_UNITS_KN, title);
    for (const SwField *field = node->type->fields; field->name; field++) {
        g_autofree char *text = sw_field_format(node, field, SW_FOR_EYES);
        if (!text || g_str_equal(field->name, "id"))
            continue;
        sw_table_row(table);
        sw_table_text(table, _(field->label));
        add_value(table, node, field);
        sw_table_text(table, sw_field_unit(node, field));
    }
    return sw_table_unless_empty(table);
}

SwTable *sw_table_of_norm_values(const GPtrArray *values, const char *title)
{
    SwTable *table = sw_table_new(SW_UNITS_KN, "%s", title);
    sw_table_text_column(table, _("Key in the norm tables"));
    sw_table_column(table, _("Value"), SW_NUMBER);
    sw_table_text_column(table, _("Norm"));
    sw_table_text_column(table, _("Standing"));
    for (guint i = 0; i < values->len; i++) {
        const SwNormValue *value = values->pdata[i];
        g_autofree char *source =
            sw_label_with_unit(_(value->source), value->clause ? value->clause : "");
        sw_table_row(table);
        sw_table_text(table, value->key);
        sw_table_digits(table, value->value, sw_short(value->value));
        sw_table_text(table, source);
        sw_table_text(table, sw_mark_label(value->mark));
    }
    return sw_table_unless_empty(table);
}
