#include "app/commands.h"

#include "app/dialogs.h"
#include "app/files.h"
#include "app/panels.h"
#include "app/stage.h"
#include "base/i18n.h"

#define UNUSED G_GNUC_UNUSED const char *argument

static void start_empty(SwWindow *window, UNUSED)
{
    sw_document_reset(window->document, sw_node_new(&SwProjectType, NULL));
    sw_window_show_work(window);
}

static void start_bridge(SwWindow *window, UNUSED)
{
    sw_dialog_new_bridge(window);
}

static void go_to_start(SwWindow *window, UNUSED)
{
    sw_document_reset(window->document, sw_node_new(&SwProjectType, NULL));
    sw_window_show_start(window);
}

static void new_project(SwWindow *window, const char *kind)
{
    sw_files_settle(window, g_str_equal(kind, "bridge") ? start_bridge : start_empty, NULL);
}

static void open_project(SwWindow *window, const char *path)
{
    sw_files_settle(window, sw_files_open, path);
}

static void open_example(SwWindow *window, const char *name)
{
    sw_files_settle(window, sw_files_open_example, name);
}

static void close_project(SwWindow *window, UNUSED)
{
    sw_files_settle(window, go_to_start, NULL);
}

static void save(SwWindow *window, UNUSED)
{
    sw_files_save(window, FALSE);
}

static void save_as(SwWindow *window, UNUSED)
{
    sw_files_save(window, TRUE);
}

static void report(SwWindow *window, UNUSED)
{
    sw_dialog_report(window);
}

static void manual(SwWindow *window, UNUSED)
{
    sw_dialog_manual(window);
}

static gboolean has_file(const SwWindow *window)
{
    return window->document->path != NULL;
}

static gboolean has_bridge(const SwWindow *window)
{
    return sw_document_bridge(window->document) != NULL;
}

static void quit(SwWindow *window, UNUSED)
{
    gtk_window_close(window->window);
}

static void show_view(SwWindow *window, const char *name)
{
    for (int i = 0; i < SW_VIEWS; i++)
        if (g_str_equal(sw_views[i].name, name))
            sw_window_set_view(window, i);
    const SwNode *owner =
        sw_view_owner(window->view, window->document, sw_document_project(window->document));
    if (owner && !sw_node_find_uid(owner, sw_document_selected(window->document)->uid))
        sw_document_select_one(
            window->document,
            (SW_CHILD(SwDeck, owner) ? &SW_CHILD(SwDeck, owner)->node : owner)->uid);
    gtk_widget_grab_focus(window->stage->area);
}

static void show_table(SwWindow *window, const char *label)
{
    sw_table_panel_show(window->tables, label);
}

static void show_weakest(SwWindow *window, const char *load)
{
    const SwBridgeResult *result = window->document->sight.result;
    SwLoadKind kind = g_str_equal(load, "ak")   ? SW_LOAD_AK
                      : g_str_equal(load, "nk") ? SW_LOAD_NK
                                                : SW_LOAD_EN3;
    if (result && result->verdict && result->verdict->grades[kind].place)
        sw_window_follow(
            window, (SwLink){.kind = SW_LINK_PLACEMENT, .focus = sw_focus_on_grade(result, kind)});
}

static void zoom(SwWindow *window, const char *way)
{
    if (g_str_equal(way, "fit"))
        sw_stage_fit(window->stage);
    else
        sw_stage_zoom(window->stage, g_str_equal(way, "in") ? 1.25 : 0.8, FALSE);
}

static void switch_units(SwWindow *window, UNUSED)
{
    sw_document_set_units(window->document,
                          window->document->units == SW_UNITS_KN ? SW_UNITS_TF : SW_UNITS_KN);
}

static void switch_style(SwWindow *window, UNUSED)
{
    AdwStyleManager *style = adw_style_manager_get_default();
    adw_style_manager_set_color_scheme(style, adw_style_manager_get_dark(style)
                                                  ? ADW_COLOR_SCHEME_FORCE_LIGHT
                                                  : ADW_COLOR_SCHEME_FORCE_DARK);
    sw_window_refresh(window, SW_CHANGED_FOCUS);
}

static void recompute(SwWindow *window, UNUSED)
{
    sw_document_recompute(window->document);
}

static void cancel(SwWindow *window, UNUSED)
{
    sw_runner_cancel(window->document->runner);
}

static void shortcuts(SwWindow *window, UNUSED)
{
    sw_menus_show_shortcuts(window);
}

static void about(SwWindow *window, UNUSED)
{
    adw_show_about_window(window->window, "application-name", "Spanwright", "application-icon",
                          SW_APP_ID, "version", SW_VERSION, "comments",
                          _("Load rating of girder bridges to the Russian norms"), NULL);
}

static const SwCommand window_commands[] = {
    {"new", new_project, NULL, SW_TAKES_TEXT},
    {"open", open_project, NULL, SW_PLAIN_COMMAND},
    {"open-path", open_project, NULL, SW_TAKES_TEXT},
    {"example", open_example, NULL, SW_TAKES_TEXT},
    {"close", close_project, sw_window_is_working, SW_PLAIN_COMMAND},
    {"save", save, sw_window_is_working, SW_PLAIN_COMMAND},
    {"save-as", save_as, sw_window_is_working, SW_PLAIN_COMMAND},
    {"reload", sw_files_reload, has_file, SW_PLAIN_COMMAND},
    {"import-vehicle", sw_import_vehicle, sw_window_is_working, SW_PLAIN_COMMAND},
    {"report", report, sw_window_is_working, SW_PLAIN_COMMAND},
    {"import-section", sw_import_section_file, sw_window_is_working, SW_PLAIN_COMMAND},
    {"import-grillage", sw_import_grillage_file, has_bridge, SW_PLAIN_COMMAND},
    {"import-rows", sw_import_rows, sw_takes_rows, SW_PLAIN_COMMAND},
    {"export-table", sw_export_table, sw_window_is_working, SW_TAKES_TEXT},
    {"export-tables", sw_export_tables, sw_window_is_working, SW_TAKES_TEXT},
    {"export-surface", sw_export_surface, sw_has_surface, SW_PLAIN_COMMAND},
    {"picture", sw_export_picture, sw_window_is_working, SW_TAKES_TEXT},
    {"quit", quit, NULL, SW_PLAIN_COMMAND},
    {"view", show_view, sw_window_is_working, SW_ONE_OF},
    {"table", show_table, sw_window_is_working, SW_ONE_OF},
    {"weakest", show_weakest, sw_window_is_working, SW_TAKES_TEXT},
    {"zoom", zoom, sw_window_is_working, SW_TAKES_TEXT},
    {"tonnes", switch_units, NULL, SW_SWITCH},
    {"dark", switch_style, NULL, SW_SWITCH},
    {"recompute", recompute, sw_window_is_working, SW_PLAIN_COMMAND},
    {"cancel", cancel, sw_window_is_working, SW_PLAIN_COMMAND},
    {"manual", manual, NULL, SW_PLAIN_COMMAND},
    {"shortcuts", shortcuts, NULL, SW_PLAIN_COMMAND},
    {"about", about, NULL, SW_PLAIN_COMMAND},
    {0},
};

static const SwCommand *const command_tables[] = {window_commands, sw_edit_commands};

/* A command sees the project with whatever was being typed, and never in the middle of a drag. */
static void activated(GSimpleAction *action, GVariant *parameter, gpointer data)
{
    SwWindow *window = data;
    const SwCommand *command = g_object_get_data(G_OBJECT(action), "command");
    if (window->stage->editor.state != SW_IDLE)
        sw_editor_set_tool(&window->stage->editor, window->stage->editor.tool);
    sw_property_panel_commit(window->properties);
    if (!command->enabled || command->enabled(window))
        command->run(window, parameter ? g_variant_get_string(parameter, NULL) : NULL);
}

static GSimpleAction *action_for(const SwCommand *command)
{
    if (command->kind == SW_ONE_OF)
        return g_simple_action_new_stateful(command->name, G_VARIANT_TYPE_STRING,
                                            g_variant_new_string(""));
    if (command->kind == SW_SWITCH)
        return g_simple_action_new_stateful(command->name, NULL, g_variant_new_boolean(FALSE));
    return g_simple_action_new(command->name,
                               command->kind == SW_TAKES_TEXT ? G_VARIANT_TYPE_STRING : NULL);
}

void sw_commands_install(SwWindow *window)
{
    for (guint i = 0; i < G_N_ELEMENTS(command_tables); i++) {
        for (const SwCommand *command = command_tables[i]; command->name; command++) {
            g_autoptr(GSimpleAction) action = action_for(command);
            g_object_set_data(G_OBJECT(action), "command", (gpointer)command);
            g_signal_connect(action, "activate", G_CALLBACK(activated), window);
            g_action_map_add_action(G_ACTION_MAP(window->window), G_ACTION(action));
        }
    }
}

static GSimpleAction *action_named(const SwWindow *window, const char *name)
{
    return G_SIMPLE_ACTION(g_action_map_lookup_action(G_ACTION_MAP(window->window), name));
}

void sw_commands_refresh(SwWindow *window)
{
    const SwTool *tool = window->stage->editor.tool;
    for (guint i = 0; i < G_N_ELEMENTS(command_tables); i++)
        for (const SwCommand *command = command_tables[i]; command->name; command++)
            g_simple_action_set_enabled(action_named(window, command->name),
                                        !command->enabled || command->enabled(window));
    g_simple_action_set_state(action_named(window, "view"),
                              g_variant_new_string(sw_views[window->view->leader].name));
    g_simple_action_set_state(action_named(window, "tool"),
                              g_variant_new_string(tool ? tool->name : "select"));
    g_simple_action_set_state(action_named(window, "tonnes"),
                              g_variant_new_boolean(window->document->units == SW_UNITS_TF));
    g_simple_action_set_state(action_named(window, "dark"),
                              g_variant_new_boolean(sw_current_theme() == &sw_dark_theme));
}
