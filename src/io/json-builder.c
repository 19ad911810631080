#include "io/json-builder.h"

#include "base/i18n.h"
#include "base/polygon.h"

#include <math.h>

static JsonBuilder *named(JsonBuilder *json, const char *name)
{
    return name ? json_builder_set_member_name(json, name) : json;
}

void sw_json_open(JsonBuilder *json, const char *name)
{
    json_builder_begin_object(named(json, name));
}

void sw_json_close(JsonBuilder *json)
{
    json_builder_end_object(json);
}

void sw_json_open_list(JsonBuilder *json, const char *name)
{
    json_builder_begin_array(named(json, name));
}

void sw_json_close_list(JsonBuilder *json)
{
    json_builder_end_array(json);
}

void sw_json_number(JsonBuilder *json, const char *name, double value)
{
    if (isfinite(value))
        json_builder_add_double_value(named(json, name), value + 0.0);
    else
        json_builder_add_null_value(named(json, name));
}

void sw_json_count(JsonBuilder *json, const char *name, int value)
{
    json_builder_add_int_value(named(json, name), value);
}

void sw_json_flag(JsonBuilder *json, const char *name, gboolean value)
{
    json_builder_add_boolean_value(named(json, name), value);
}

void sw_json_warnings(JsonBuilder *json, const GPtrArray *warnings)
{
    sw_json_open_list(json, "warnings");
    for (guint i = 0; i < warnings->len; i++)
        sw_json_text(json, NULL, ((GError *)warnings->pdata[i])->message);
    sw_json_close_list(json);
}

void sw_json_text(JsonBuilder *json, const char *name, const char *text)
{
    if (text)
        json_builder_add_string_value(named(json, name), text);
}

void sw_json_points(JsonBuilder *json, const char *name, const GArray *points)
{
    if (!points)
        return;
    sw_json_open_list(json, name);
    for (guint i = 0; i < points->len; i++) {
        sw_json_open_list(json, NULL);
        sw_json_number(json, NULL, g_array_index(points, SwPoint, i).y);
        sw_json_number(json, NULL, g_array_index(points, SwPoint, i).z);
        sw_json_close_list(json);
    }
    sw_json_close_list(json);
}

void sw_json_check(JsonBuilder *json, const char *name, const SwCheck *check)
{
    if (!check || check->steps->len == 0)
        return;
    sw_json_open(json, name);
    sw_json_text(json, "clause", _(check->clause));
    sw_json_open_list(json, "steps");
    for (guint i = 0; i < check->steps->len; i++) {
        const SwStep *step = sw_check_step(check, i);
        sw_json_open(json, NULL);
        sw_json_text(json, "symbol", step->symbol);
        sw_json_text(json, "formula", step->formula);
        sw_json_number(json, "value", step->value);
        sw_json_close(json);
    }
    sw_json_close_list(json);
    sw_json_close(json);
}

static const char *copy_string(const char *at, GString *text)
{
    const char *end = at + 1;
    while (*end != '"')
        end += *end == '\\' ? 2 : 1;
    g_string_append_len(text, at, end + 1 - at);
    return end + 1;
}

/* json-glib prints 17 digits, which would show class 15.3 as 15.300000000000001. */
char *sw_json_finish(JsonBuilder *json)
{
    g_autoptr(JsonNode) root = json_builder_get_root(json);
    g_autofree char *printed = json_to_string(root, TRUE);
    GString *text = g_string_new(NULL);
    for (const char *at = printed; *at;) {
        char *end;
        if (*at == '"') {
            at = copy_string(at, text);
        } else if (g_ascii_isdigit(*at)) {
            g_string_append(text, sw_exact(g_ascii_strtod(at, &end)).text);
            at = end + strspn(end, ".0"); /* JSON-GLib writes 3e-09 as 3e-09.0 */
        } else {
            g_string_append_c(text, *at++);
        }
    }
    return g_string_free(g_string_append_c(text, '\n'), FALSE);
}
