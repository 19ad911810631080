/* Writes what the window shows to other programs' files. */
#include "tables/export.h"
#include "app/files.h"
#include "app/panels.h"
#include "app/stage.h"
#include "base/i18n.h"
#include "deck/surface-file.h"
#include "tables/tables.h"

static gboolean is_up_to_date(const SwWindow *window)
{
    gboolean stale = sw_runner_is_stale(window->document->runner);
    if (stale)
        sw_toast(window->window, _("The results are out of date. Wait for them, or press F5."));
    return !stale;
}

gboolean sw_results_are_whole(const SwWindow *window)
{
    if (!is_up_to_date(window))
        return FALSE;
    gboolean whole = sw_runner_study(window->document->runner)->faults->len == 0;
    if (!whole)
        sw_toast(window->window,
                 _("Correct the faults first. They are listed under the properties."));
    return whole;
}

static void tell(const SwWindow *window, const GError *error)
{
    if (error)
        sw_alert(window->window, _("The file was not saved"), error->message);
    else
        sw_toast(window->window, _("The file is saved."));
}

static void write_picture(SwWindow *window, const char *path)
{
    g_autoptr(GError) error = NULL;
    SwScene scene = sw_view_scene(window->view, window->document);
    GtkWidget *area = window->stage->area;
    scene.selection = NULL;
    if (window->view->kind != SW_OF_MODEL && !is_up_to_date(window))
        return;
    sw_plot_export(window->view->plot, &scene, window->document->units,
                   *sw_stage_viewport(window->stage), gtk_widget_get_width(area),
                   gtk_widget_get_height(area), path, &error);
    tell(window, error);
}

void sw_export_picture(SwWindow *window, const char *extension)
{
    sw_files_choose(window, _("Save the Picture"), extension, write_picture);
}

static void write_table(SwWindow *window, const char *path)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(GPtrArray) tables = g_ptr_array_new();
    if (!is_up_to_date(window) || !sw_table_panel_table(window->tables))
        return;
    g_ptr_array_add(tables, (gpointer)sw_table_panel_table(window->tables));
    sw_tables_save(tables, path, &error);
    tell(window, error);
}

void sw_export_table(SwWindow *window, const char *extension)
{
    if (sw_table_panel_table(window->tables))
        sw_files_choose(window, _("Save the Table"), extension, write_table);
    else
        sw_toast(window->window, _("Nothing to list"));
}

static void write_tables(SwWindow *window, const char *path)
{
    g_autoptr(GError) error = NULL;
    if (!sw_results_are_whole(window))
        return;
    g_autoptr(GPtrArray) tables =
        sw_study_tables(sw_runner_study(window->document->runner), window->document->units, TRUE);
    sw_tables_save(tables, path, &error);
    tell(window, error);
}

void sw_export_tables(SwWindow *window, const char *extension)
{
    if (sw_results_are_whole(window))
        sw_files_choose(window, _("Save All Results"), extension, write_tables);
}

gboolean sw_has_surface(const SwWindow *window)
{
    return sw_window_is_working(window) && window->document->sight.response;
}

static void write_surface(SwWindow *window, const char *path)
{
    g_autoptr(GError) error = NULL;
    if (!is_up_to_date(window) || !sw_has_surface(window))
        return;
    sw_surface_save(window->document->sight.response->surface, path, &error);
    tell(window, error);
}

void sw_export_surface(SwWindow *window, G_GNUC_UNUSED const char *argument)
{
    sw_files_choose(window, _("Save the Influence Surface"), "csv", write_surface);
}
