#include "app/files.h"
#include "app/stage.h"
#include "base/i18n.h"
#include "report/report.h"

typedef struct {
    SwStudy *study;
    char *checksum, *path;
    SwSheets *sheets;
} Report;

static void report_free(gpointer data)
{
    Report *report = data;
    sw_sheets_free(report->sheets);
    sw_study_unref(report->study);
    g_free(report->checksum);
    g_free(report->path);
    g_free(report);
}

/* Sheets that will be signed are made only of results that are whole and up to date. */
static gboolean can_report(const SwWindow *window)
{
    const SwRunner *runner = window->document->runner;
    if (sw_runner_is_stale(runner))
        sw_toast(window->window, _("The results are out of date. Wait for them, or press F5."));
    else if (sw_runner_study(runner)->faults->len > 0)
        sw_toast(window->window,
                 _("Correct the faults first. They are listed under the properties."));
    else
        return TRUE;
    return FALSE;
}

static void make_in_thread(GTask *task, G_GNUC_UNUSED gpointer source, gpointer data,
                           G_GNUC_UNUSED GCancellable *cancellable)
{
    Report *report = data;
    GError *error = NULL;
    if (!report->path)
        report->sheets = sw_report_new(report->study, report->checksum);
    if (report->path && !sw_report_save(report->study, report->checksum, report->path, &error))
        g_task_return_error(task, error);
    else
        g_task_return_boolean(task, TRUE);
}

static void draw_page(G_GNUC_UNUSED GtkPrintOperation *operation, GtkPrintContext *context,
                      int page, gpointer data)
{
    const Report *report = data;
    sw_report_draw(report->sheets, report->study->project, page,
                   gtk_print_context_get_cairo_context(context));
}

static void print(GtkWindow *window, GTask *task)
{
    Report *report = g_task_get_task_data(task);
    g_autoptr(GtkPrintOperation) operation = gtk_print_operation_new();
    g_autoptr(GtkPageSetup) setup = gtk_page_setup_new();
    g_autoptr(GtkPaperSize) paper = gtk_paper_size_new(GTK_PAPER_NAME_A4);
    g_autoptr(GError) error = NULL;
    gtk_page_setup_set_paper_size(setup, paper);
    g_object_set(operation, "default-page-setup", setup, "n-pages", (int)report->sheets->pages->len,
                 "unit", GTK_UNIT_POINTS, "use-full-page", TRUE, NULL);
    g_object_set_data_full(G_OBJECT(operation), "task", g_object_ref(task), g_object_unref);
    g_signal_connect(operation, "draw-page", G_CALLBACK(draw_page), report);
    if (gtk_print_operation_run(operation, GTK_PRINT_OPERATION_ACTION_PRINT_DIALOG, window,
                                &error) == GTK_PRINT_OPERATION_RESULT_ERROR)
        sw_alert(window, _("The report was not printed"), error->message);
}

static void report_made(GObject *window, GAsyncResult *result, gpointer application)
{
    g_autoptr(GError) error = NULL;
    const Report *report = g_task_get_task_data(G_TASK(result));
    gboolean made = g_task_propagate_boolean(G_TASK(result), &error);
    g_application_release(application);
    if (!gtk_widget_get_visible(GTK_WIDGET(window)))
        return;
    if (!made)
        sw_alert(window, _("The report was not saved"), error->message);
    else if (report->path)
        sw_toast(window, _("The report is saved."));
    else
        print(GTK_WINDOW(window), G_TASK(result));
}

/* With no path, it goes to the print dialog. */
static void make_report(SwWindow *window, const char *path)
{
    if (!can_report(window))
        return;
    Report *report = g_new(Report, 1);
    GApplication *application = G_APPLICATION(gtk_window_get_application(window->window));
    *report = (Report){sw_study_ref(sw_runner_study(window->document->runner)),
                       sw_document_checksum(window->document), g_strdup(path), NULL};
    g_autoptr(GTask) task = g_task_new(window->window, NULL, report_made, application);
    g_application_hold(application);
    g_task_set_task_data(task, report, report_free);
    g_task_run_in_thread(task, make_in_thread);
}

void sw_export_report(SwWindow *window)
{
    if (can_report(window))
        sw_files_choose(window, _("Save the Report"), "pdf", make_report);
}

void sw_print_report(SwWindow *window)
{
    make_report(window, NULL);
}

static void write_picture(SwWindow *window, const char *path)
{
    g_autoptr(GError) error = NULL;
    SwScene scene = sw_view_scene(window->view, window->document);
    GtkWidget *area = window->stage->area;
    scene.selection = NULL;
    if (scene.stale && window->view->id >= SW_VIEW_INFLUENCE)
        can_report(window);
    else if (sw_plot_export(window->view->plot, &scene, window->document->units,
                            *sw_stage_viewport(window->stage), gtk_widget_get_width(area),
                            gtk_widget_get_height(area), path, &error))
        sw_toast(window->window, _("The picture is saved."));
    else
        sw_alert(window->window, _("The picture was not saved"), error->message);
}

void sw_export_picture(SwWindow *window, const char *extension)
{
    sw_files_choose(window, _("Save the Picture"), extension, write_picture);
}
