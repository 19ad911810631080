#include "model/field.h"

#include "base/error.h"
#include "base/i18n.h"
#include "base/numeric.h"
#include "base/polygon.h"
#include "base/text.h"
#include "model/project.h"

#include <math.h>
#include <string.h>

#define VALUE(type, node, field) G_STRUCT_MEMBER(type, node, (field)->offset)

enum { MAX_TEXT_LETTERS = 1000, MAX_LIST_BYTES = 100 * SW_MAX_LIST_ITEMS };

const SwField *sw_type_field(const SwType *type, const char *name)
{
    for (const SwField *field = type->fields; field->name; field++)
        if (g_str_equal(field->name, name))
            return field;
    return NULL;
}

char *sw_type_field_names(const SwType *type)
{
    GString *names = g_string_new(NULL);
    for (const SwField *field = type->fields; field->name; field++)
        g_string_append_printf(names, names->len ? ", %s" : "%s", field->name);
    return g_string_free(names, FALSE);
}

static gboolean holds_text(const SwField *field)
{
    return field->kind == SW_FIELD_TEXT || field->kind == SW_FIELD_REFERENCE;
}

static gboolean holds_list(const SwField *field)
{
    return field->kind == SW_FIELD_NUMBERS || field->kind == SW_FIELD_POINTS;
}

void sw_field_clear(gpointer node, const SwField *field)
{
    if (holds_text(field))
        g_clear_pointer(&VALUE(char *, node, field), g_free);
    else if (holds_list(field))
        g_clear_pointer(&VALUE(GArray *, node, field), g_array_unref);
    else if (field->kind == SW_FIELD_NUMBER)
        VALUE(double, node, field) = NAN;
    else
        VALUE(int, node, field) = 0;
}

void sw_field_reset(gpointer node, const SwField *field)
{
    sw_field_clear(node, field);
    if (field->fallback)
        sw_field_parse(node, field, field->fallback, NULL);
}

void sw_field_copy(gpointer to, gconstpointer from, const SwField *field)
{
    sw_field_clear(to, field);
    if (holds_text(field))
        VALUE(char *, to, field) = g_strdup(VALUE(char *, from, field));
    else if (field->kind == SW_FIELD_NUMBER)
        VALUE(double, to, field) = VALUE(double, from, field);
    else if (!holds_list(field))
        VALUE(int, to, field) = VALUE(int, from, field);
    else if (VALUE(GArray *, from, field))
        VALUE(GArray *, to, field) = g_array_copy(VALUE(GArray *, from, field));
}

static gboolean lists_equal(GArray *a, GArray *b)
{
    if (!a || !b)
        return a == b;
    return a->len == b->len &&
           memcmp(a->data, b->data, (gsize)a->len * g_array_get_element_size(a)) == 0;
}

gboolean sw_field_equal(gconstpointer a, gconstpointer b, const SwField *field)
{
    if (holds_text(field))
        return g_strcmp0(VALUE(char *, a, field), VALUE(char *, b, field)) == 0;
    if (holds_list(field))
        return lists_equal(VALUE(GArray *, a, field), VALUE(GArray *, b, field));
    if (field->kind != SW_FIELD_NUMBER)
        return VALUE(int, a, field) == VALUE(int, b, field);
    double left = VALUE(double, a, field), right = VALUE(double, b, field);
    return left == right || (isnan(left) && isnan(right));
}

gboolean sw_field_is_default(gconstpointer node, const SwField *field)
{
    g_autofree char *text = sw_field_format(node, field, SW_FOR_FILE);
    const char *fallback = field->choices ? field->choices[0].name : field->fallback;
    return !text || (!field->required && g_strcmp0(text, fallback) == 0);
}

static SwLengthUnit length_unit(gconstpointer node)
{
    const SwSection *section = sw_node_enclosing(SW_NODE(node)->parent, SW_TYPE(SwSection));
    return section ? section->unit : SW_METRES;
}

static double bare_per_base(gconstpointer node, const SwField *field)
{
    double per_metre = sw_length_unit_per_metre(length_unit(node));
    if (field->quantity == SW_AREA)
        return per_metre * per_metre;
    return field->quantity == SW_LENGTH ? per_metre : 1;
}

const char *sw_field_unit(gconstpointer node, const SwField *field)
{
    SwLengthUnit unit = length_unit(node);
    if (field->quantity == SW_LENGTH)
        return sw_length_unit_name(unit);
    if (field->quantity == SW_AREA && unit != SW_METRES)
        return unit == SW_MILLIMETRES ? C_("unit", "mm²") : C_("unit", "cm²");
    return sw_unit_name(field->quantity, SW_UNITS_KN);
}

static gboolean check_range(gconstpointer node, const SwField *field, double value, GError **error)
{
    gboolean outside = field->min != field->max && (value < field->min || value > field->max);
    if (!outside && !(field->positive && value <= 0))
        return TRUE;
    double scale = bare_per_base(node, field);
    if (!outside)
        return sw_fail(error, _("“%s” must be greater than zero."), sw_short(value * scale).text);
    return sw_fail(error, _("“%s” is out of range. Give a value from %s to %s."),
                   sw_short(value * scale).text, sw_short(field->min * scale).text,
                   sw_short(field->max * scale).text);
}

int sw_field_numbers(gconstpointer node, const SwField *field, double **numbers)
{
    const GArray *list = holds_list(field) ? VALUE(GArray *, node, field) : NULL;
    *numbers = list ? sw_doubles(list) : &VALUE(double, node, field);
    if (list)
        return (int)list->len * (field->kind == SW_FIELD_POINTS ? 2 : 1);
    return field->kind == SW_FIELD_NUMBER && !isnan(**numbers);
}

gboolean sw_node_check_ranges(gconstpointer node, GError **error)
{
    for (const SwField *field = SW_NODE(node)->type->fields; field->name; field++) {
        double *numbers, count = field->kind == SW_FIELD_COUNT ? VALUE(int, node, field) : 0;
        for (int i = sw_field_numbers(node, field, &numbers) - 1; i >= 0; i--)
            if (!check_range(node, field, numbers[i], error))
                return sw_node_blame(node, field->name, error);
        if (count != 0 && !check_range(node, field, count, error))
            return sw_node_blame(node, field->name, error);
    }
    SW_EACH_CHILD (child, node)
        if (!sw_node_check_ranges(child, error))
            return FALSE;
    return TRUE;
}

static gboolean parse_number(gconstpointer node, const SwField *field, const char *text,
                             double *value, GError **error)
{
    if (field->kind == SW_FIELD_COUNT &&
        !(sw_quantity_parse(text, SW_NUMBER, 1, value, NULL) && *value == floor(*value)))
        return sw_fail(error, _("“%s” must be a whole number."), text);
    return sw_quantity_parse(text, field->quantity, bare_per_base(node, field), value, error) &&
           check_range(node, field, *value, error);
}

static gboolean parse_scalar(gpointer node, const SwField *field, const char *text, GError **error)
{
    double value = 0;
    if (!parse_number(node, field, text, &value, error))
        return FALSE;
    if (field->kind == SW_FIELD_COUNT)
        VALUE(int, node, field) = (int)value;
    else
        VALUE(double, node, field) = value;
    return TRUE;
}

static gboolean parse_choice(gpointer node, const SwField *field, const char *text, GError **error)
{
    g_autoptr(GString) names = g_string_new(NULL);
    for (int i = 0; field->choices[i].name; i++) {
        if (sw_names_match(field->choices[i].name, text)) {
            VALUE(int, node, field) = i;
            return TRUE;
        }
        g_string_append_printf(names, i ? ", %s" : "%s", field->choices[i].name);
    }
    return sw_fail(error, _("“%s” is not known. Choose one of: %s."), text, names->str);
}

/* A point is "y,z", or "y;z" where the comma is the decimal mark. */
static gboolean parse_item(gconstpointer node, const SwField *field, const char *text, GArray *list,
                           GError **error)
{
    double values[2] = {0};
    if (field->kind == SW_FIELD_NUMBERS)
        return parse_number(node, field, text, values, error) &&
               g_array_append_vals(list, values, 1);
    g_auto(GStrv) pair = g_strsplit(text, strchr(text, ';') ? ";" : ",", -1);
    if (g_strv_length(pair) != 2)
        return sw_fail(error, _("“%s” is not a point. Write y,z or y;z with no space inside."),
                       text);
    return parse_number(node, field, pair[0], &values[0], error) &&
           parse_number(node, field, pair[1], &values[1], error) &&
           g_array_append_vals(list, values, 1);
}

static gboolean parse_list(gpointer node, const SwField *field, const char *text, GError **error)
{
    guint size = field->kind == SW_FIELD_POINTS ? sizeof(SwPoint) : sizeof(double);
    g_autoptr(GArray) list = g_array_new(FALSE, FALSE, size);
    if (strlen(text) > MAX_LIST_BYTES)
        return sw_fail(error, _("The list is too long. Keep it to %d items."), SW_MAX_LIST_ITEMS);
    /* Spans are often written 42+63+42, or 42, 63, 42. */
    g_auto(GStrv) items = g_regex_split_simple(
        field->kind == SW_FIELD_POINTS ? "\\s" : ",?\\s|;|(?<![eE])\\+", text, 0, 0);
    for (char **item = items; *item; item++)
        if (**item && !parse_item(node, field, *item, list, error))
            return FALSE;
    if (list->len == 0)
        return sw_fail(error, _("The list has no numbers. Type them between spaces."));
    if (list->len > SW_MAX_LIST_ITEMS)
        return sw_fail(error, _("The list is too long. Keep it to %d items."), SW_MAX_LIST_ITEMS);
    sw_field_clear(node, field);
    VALUE(GArray *, node, field) = g_steal_pointer(&list);
    return TRUE;
}

/* XML cannot hold control characters, so text that has them could not be opened again. */
static gboolean parse_text(gpointer node, const SwField *field, const char *text, GError **error)
{
    for (const char *at = text; *at; at++)
        if (((guchar)*at < ' ' && *at != '\t' && *at != '\n') ||
            g_str_has_prefix(at, "\xef\xbf\xbe") || g_str_has_prefix(at, "\xef\xbf\xbf"))
            return sw_fail(error, _("The text holds a control character. Type it anew."));
    if (g_utf8_strlen(text, -1) > MAX_TEXT_LETTERS)
        return sw_fail(error, _("The text is too long. Keep it to %d letters."), MAX_TEXT_LETTERS);
    sw_field_clear(node, field);
    VALUE(char *, node, field) = g_strdup(text);
    return TRUE;
}

gboolean sw_field_parse(gpointer node, const SwField *field, const char *text, GError **error)
{
    g_autofree char *trimmed = sw_text_trim(g_utf8_make_valid(text, -1));
    if (!*trimmed && field->required)
        return sw_fail(error, _("This value is required. Fill it in."));
    if (!*trimmed) {
        sw_field_reset(node, field);
        return TRUE;
    }
    if (holds_text(field))
        return parse_text(node, field, trimmed, error);
    if (holds_list(field))
        return parse_list(node, field, trimmed, error);
    if (field->kind == SW_FIELD_CHOICE)
        return parse_choice(node, field, trimmed, error);
    return parse_scalar(node, field, trimmed, error);
}

static SwDigits format_number(double value, SwAudience audience)
{
    return audience == SW_FOR_FILE ? sw_exact(value) : sw_significant(value, 10);
}

static char *format_list(const GArray *list, const SwField *field, double scale,
                         SwAudience audience)
{
    GString *text = g_string_new(NULL);
    guint per_item = field->kind == SW_FIELD_POINTS ? 2 : 1;
    for (guint i = 0; i < list->len * per_item; i++) {
        if (i % per_item)
            g_string_append_c(text, audience == SW_FOR_FILE ? ',' : ';');
        else if (i)
            g_string_append_c(text, ' ');
        g_string_append(text, format_number(sw_doubles(list)[i] * scale, audience).text);
    }
    return g_string_free(text, FALSE);
}

char *sw_field_format(gconstpointer node, const SwField *field, SwAudience audience)
{
    double scale = bare_per_base(node, field);
    if (holds_text(field))
        return g_strdup(VALUE(char *, node, field));
    if (holds_list(field)) {
        const GArray *list = VALUE(GArray *, node, field);
        return list ? format_list(list, field, scale, audience) : NULL;
    }
    if (field->kind == SW_FIELD_NUMBER) {
        double value = VALUE(double, node, field);
        return isnan(value) ? NULL : g_strdup(format_number(value * scale, audience).text);
    }
    int number = VALUE(int, node, field);
    if (field->kind == SW_FIELD_COUNT)
        return number ? g_strdup_printf("%d", number) : NULL;
    const SwChoice *choice = &field->choices[number];
    return g_strdup(audience == SW_FOR_FILE ? choice->name : _(choice->label));
}

gboolean sw_types_include(const SwType *const *types, const SwType *type)
{
    for (; types && *types; types++)
        if (*types == type)
            return TRUE;
    return FALSE;
}

SwNode *sw_field_scope(gconstpointer node, const SwField *field)
{
    SwNode *scope = SW_NODE(node);
    while (scope && !sw_types_include(scope->type->children, field->targets[0]))
        scope = scope->parent;
    return scope;
}

gpointer sw_field_target(gconstpointer node, const SwField *field)
{
    const SwNode *scope = sw_field_scope(node, field);
    gpointer found = NULL;
    for (const SwType *const *type = field->targets; scope && *type && !found; type++)
        found = sw_node_find(scope, *type, VALUE(char *, node, field));
    return found;
}
