#include "base/error.h"

#include "base/i18n.h"

typedef SwErrorPlace SwErrorPrivate;

static void sw_error_private_init(SwErrorPrivate *place)
{
    *place = (SwErrorPlace){0};
}

static void sw_error_private_copy(const SwErrorPrivate *from, SwErrorPrivate *to)
{
    *to = *from;
}

static void sw_error_private_clear(SwErrorPrivate *place)
{
    (void)place;
}

G_DEFINE_EXTENDED_ERROR(SwError, sw_error)

gboolean sw_fail(GError **error, const char *format, ...)
{
    va_list args;
    va_start(args, format);
    g_propagate_error(error, g_error_new_valist(SW_ERROR, SW_ERROR_INPUT, format, args));
    va_end(args);
    return FALSE;
}

SwErrorPlace *sw_error_place(const GError *error)
{
    return error && error->domain == SW_ERROR ? sw_error_get_private(error) : NULL;
}

gboolean sw_error_mark(GError **error, double across, double up)
{
    SwErrorPlace *place = error ? sw_error_place(*error) : NULL;
    if (place) {
        place->marked = TRUE;
        place->across = across;
        place->up = up;
    }
    return FALSE;
}

gboolean sw_error_at_line(GError **error, long line)
{
    SwErrorPlace *place = error ? sw_error_place(*error) : NULL;
    if (place)
        place->line = (int)line;
    return FALSE;
}

char *sw_error_describe(const GError *error, const char *file)
{
    const SwErrorPlace *place = sw_error_place(error);
    g_autofree char *name = g_filename_display_name(file);
    if (place && place->line > 0)
        return g_strdup_printf("%s:%d: %s", name, place->line, error->message);
    return g_strdup_printf("%s: %s", name, error->message);
}

char *sw_error_with_label(const GError *error)
{
    const SwErrorPlace *place = sw_error_place(error);
    GString *text = g_string_new(error->message);
    if (place && place->label) {
        g_autofree char *name = g_strdup_printf(", %s: ", place->field);
        g_autofree char *label = g_strdup_printf(" › %s: ", _(place->label));
        g_string_replace(text, name, label, 1);
    }
    return g_string_free(text, FALSE);
}

GPtrArray *sw_error_list_new(void)
{
    return g_ptr_array_new_with_free_func((GDestroyNotify)g_error_free);
}
