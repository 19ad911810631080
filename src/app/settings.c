#include "app/settings.h"

/* A prefix of the user's own may be missing from XDG_DATA_DIRS, so its folder is searched too. */
static gpointer open_settings(G_GNUC_UNUSED gpointer data)
{
    g_autofree char *built = sw_built_folder("data");
    GSettingsSchemaSource *system = g_settings_schema_source_get_default(),
                          *own = g_settings_schema_source_new_from_directory(
                              built ? built : SW_SCHEMA_DIR, system, FALSE, NULL);
    g_autoptr(GSettingsSchema) schema =
        own || system ? g_settings_schema_source_lookup(own ? own : system, SW_APP_ID, TRUE) : NULL;
    g_clear_pointer(&own, g_settings_schema_source_unref);
    return schema ? g_settings_new_full(schema, NULL, NULL) : NULL;
}

static GSettings *settings(void)
{
    static GOnce once = G_ONCE_INIT;
    return g_once(&once, open_settings, NULL);
}

void sw_settings_restore_window(SwWindow *window)
{
    int width, height;
    if (!settings())
        return;
    g_settings_get(settings(), "window-size", "(ii)", &width, &height);
    gtk_window_set_default_size(window->window, width, height);
    g_object_set(window->window, "maximized", g_settings_get_boolean(settings(), "maximized"),
                 NULL);
    window->document->units =
        g_settings_get_boolean(settings(), "tonnes") ? SW_UNITS_TF : SW_UNITS_KN;
    adw_style_manager_set_color_scheme(adw_style_manager_get_default(),
                                       g_settings_get_enum(settings(), "style"));
}

void sw_settings_keep_window(const SwWindow *window)
{
    int width, height;
    if (!settings())
        return;
    gtk_window_get_default_size(window->window, &width, &height);
    g_settings_set(settings(), "window-size", "(ii)", width, height);
    g_settings_set_boolean(settings(), "maximized", gtk_window_is_maximized(window->window));
    g_settings_set_boolean(settings(), "tonnes", window->document->units == SW_UNITS_TF);
    g_settings_set_enum(settings(), "style",
                        adw_style_manager_get_color_scheme(adw_style_manager_get_default()));
}

SwReportOptions sw_settings_report(void)
{
    if (!settings())
        return (SwReportOptions){0};
    return (SwReportOptions){g_settings_get_enum(settings(), "report-language"),
                             g_settings_get_boolean(settings(), "report-brief"),
                             g_settings_get_boolean(settings(), "report-plain"),
                             {FALSE}};
}

void sw_settings_keep_report(const SwReportOptions *options)
{
    if (!settings())
        return;
    g_settings_set_enum(settings(), "report-language", options->language);
    g_settings_set_boolean(settings(), "report-brief", options->brief);
    g_settings_set_boolean(settings(), "report-plain", options->plain);
}
