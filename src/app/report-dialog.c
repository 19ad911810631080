/* The report's choices beside its sheets, which are set anew in the background at each change. */
#include "app/dialogs.h"
#include "app/files.h"
#include "app/settings.h"
#include "report/report.h"

#define PREVIEW_SCALE 1.25

typedef struct {
    SwWindow *window;
    GtkWindow *shell;
    GtkBuilder *builder;
    SwStudy *study;
    char *checksum;
    GtkWidget *chapters[SW_CHAPTERS];
    GListStore *pages; /* plain objects, one for each sheet */
    SwSheets *report;  /* NULL while it is being set */
    GCancellable *setting;
} Dialog;

typedef struct {
    SwStudy *study;
    char *checksum;
    SwReportOptions options;
} Order;

static gpointer part(const Dialog *dialog, const char *id)
{
    return gtk_builder_get_object(dialog->builder, id);
}

static Dialog *dialog_of(gpointer shell)
{
    return g_object_get_data(shell, "report");
}

static void dialog_free(gpointer data)
{
    Dialog *dialog = data;
    g_clear_object(&dialog->builder);
    g_clear_object(&dialog->setting);
    sw_sheets_free(dialog->report);
    sw_study_unref(dialog->study);
    g_free(dialog->checksum);
    g_free(dialog);
}

static void order_free(gpointer data)
{
    sw_study_unref(((Order *)data)->study);
    g_free(((Order *)data)->checksum);
    g_free(data);
}

static void set_in_thread(GTask *task, G_GNUC_UNUSED gpointer source, gpointer data,
                          GCancellable *cancellable)
{
    const Order *order = data;
    GError *error = NULL;
    SwSheets *report = sw_report_new(order->study, order->checksum, &order->options,
                                     &(SwJob){.cancellable = cancellable}, &error);
    if (report)
        g_task_return_pointer(task, report, (GDestroyNotify)sw_sheets_free);
    else
        g_task_return_error(task, error);
}

/* Takes the report, which may be NULL. */
static void show_report(Dialog *dialog, SwSheets *report, const char *status)
{
    g_list_store_remove_all(dialog->pages);
    sw_sheets_free(dialog->report);
    dialog->report = report;
    for (guint i = 0; report && i < report->pages->len; i++) {
        g_autoptr(GObject) page = g_object_new(G_TYPE_OBJECT, NULL);
        g_list_store_append(dialog->pages, page);
    }
    gtk_label_set_text(part(dialog, "status"), status);
    gtk_widget_set_sensitive(part(dialog, "save"), report != NULL);
    gtk_widget_set_sensitive(part(dialog, "print"), report != NULL);
}

static void report_set(G_GNUC_UNUSED GObject *source, GAsyncResult *result, gpointer dialog)
{
    g_autoptr(GError) error = NULL;
    if (g_cancellable_is_cancelled(g_task_get_cancellable(G_TASK(result))))
        return;
    SwSheets *report = g_task_propagate_pointer(G_TASK(result), &error);
    g_autofree char *count = report ? g_strdup_printf(_("Sheets: %u"), report->pages->len) : NULL;
    show_report(dialog, report, report ? count : error->message);
    gtk_widget_set_name(part(dialog, "status"), report ? "ready" : "failed");
}

static void set_anew(Dialog *dialog)
{
    Order *order = g_new(Order, 1);
    *order = (Order){sw_study_ref(dialog->study),
                     g_strdup(dialog->checksum),
                     {gtk_drop_down_get_selected(part(dialog, "language")),
                      gtk_check_button_get_active(part(dialog, "brief")),
                      gtk_check_button_get_active(part(dialog, "plain")),
                      {FALSE}}};
    for (int i = 0; i < SW_CHAPTERS; i++)
        order->options.omitted[i] =
            dialog->chapters[i] &&
            !gtk_check_button_get_active(GTK_CHECK_BUTTON(dialog->chapters[i]));
    sw_settings_keep_report(&order->options);
    show_report(dialog, NULL, _("Setting the sheets…"));
    gtk_widget_set_name(part(dialog, "status"), "busy");
    g_cancellable_cancel(dialog->setting);
    g_clear_object(&dialog->setting);
    dialog->setting = g_cancellable_new();
    g_autoptr(GTask) task = g_task_new(NULL, dialog->setting, report_set, dialog);
    g_task_set_task_data(task, order, order_free);
    g_task_run_in_thread(task, set_in_thread);
}

static void draw_preview(GtkDrawingArea *area, cairo_t *cr, G_GNUC_UNUSED int width,
                         G_GNUC_UNUSED int height, gpointer item)
{
    const SwSheets *report = dialog_of(gtk_widget_get_root(GTK_WIDGET(area)))->report;
    guint index = gtk_list_item_get_position(item);
    cairo_set_source_rgb(cr, 1, 1, 1);
    cairo_paint(cr);
    cairo_scale(cr, PREVIEW_SCALE, PREVIEW_SCALE);
    if (report && index < report->pages->len)
        sw_report_draw(report, (int)index, cr);
}

static void set_up_page(G_GNUC_UNUSED GtkListItemFactory *factory, GtkListItem *item)
{
    GtkWidget *area = g_object_new(
        GTK_TYPE_DRAWING_AREA, "content-width", (int)(SW_SHEET_WIDTH * PREVIEW_SCALE),
        "content-height", (int)(SW_SHEET_HEIGHT * PREVIEW_SCALE), "halign", GTK_ALIGN_CENTER, NULL);
    gtk_drawing_area_set_draw_func(GTK_DRAWING_AREA(area), draw_preview, item, NULL);
    gtk_list_item_set_child(item, area);
}

static void bind_page(G_GNUC_UNUSED GtkListItemFactory *factory, GtkListItem *item)
{
    gtk_widget_queue_draw(gtk_list_item_get_child(item));
}

static void print_page(G_GNUC_UNUSED GtkPrintOperation *operation, GtkPrintContext *context,
                       int page, gpointer report)
{
    sw_report_draw(report, page, gtk_print_context_get_cairo_context(context));
}

static void print(Dialog *dialog)
{
    g_autoptr(GtkPrintOperation) operation = gtk_print_operation_new();
    g_autoptr(GtkPageSetup) setup = gtk_page_setup_new();
    g_autoptr(GtkPaperSize) paper = gtk_paper_size_new(GTK_PAPER_NAME_A4);
    g_autoptr(GError) error = NULL;
    gtk_page_setup_set_paper_size(setup, paper);
    g_object_set(operation, "default-page-setup", setup, "n-pages", (int)dialog->report->pages->len,
                 "unit", GTK_UNIT_POINTS, "use-full-page", TRUE, "job-name", dialog->report->title,
                 NULL);
    g_signal_connect(operation, "draw-page", G_CALLBACK(print_page), dialog->report);
    gtk_widget_set_sensitive(GTK_WIDGET(dialog->shell),
                             FALSE); /* the sheets must outlast the job */
    GtkPrintOperationResult result = gtk_print_operation_run(
        operation, GTK_PRINT_OPERATION_ACTION_PRINT_DIALOG, dialog->shell, &error);
    gtk_widget_set_sensitive(GTK_WIDGET(dialog->shell), TRUE);
    if (result == GTK_PRINT_OPERATION_RESULT_ERROR)
        sw_alert(dialog->shell, _("The report was not printed"), error->message);
}

static void save_to(SwWindow *window, const char *path)
{
    g_autoptr(GError) error = NULL;
    Dialog *dialog = dialog_of(sw_window_in_front(window));
    if (!dialog || !dialog->report)
        return;
    if (!sw_report_save(dialog->report, path, &error)) {
        sw_alert(dialog->shell, _("The report was not saved"), error->message);
        return;
    }
    gtk_window_close(dialog->shell);
    sw_toast(window->window, _("The report is saved."));
}

static void save(Dialog *dialog)
{
    sw_files_choose(dialog->window, _("Save the Report"), "pdf", save_to);
}

static gboolean closing(Dialog *dialog)
{
    if (!gtk_widget_get_sensitive(GTK_WIDGET(dialog->shell)))
        return TRUE;
    g_cancellable_cancel(dialog->setting);
    g_clear_object(&dialog->builder);
    return FALSE;
}

static void add_choices(Dialog *dialog)
{
    SwReportOptions options = sw_settings_report();
    gtk_drop_down_set_selected(part(dialog, "language"), options.language);
    gtk_check_button_set_active(part(dialog, "brief"), options.brief);
    gtk_check_button_set_active(part(dialog, "plain"), options.plain);
    g_signal_connect_swapped(part(dialog, "language"), "notify::selected", G_CALLBACK(set_anew),
                             dialog);
    g_signal_connect_swapped(part(dialog, "brief"), "toggled", G_CALLBACK(set_anew), dialog);
    g_signal_connect_swapped(part(dialog, "plain"), "toggled", G_CALLBACK(set_anew), dialog);
    for (int i = 0; i < SW_CHAPTERS; i++) {
        if (!sw_chapter_applies(i, dialog->study))
            continue;
        dialog->chapters[i] = g_object_new(GTK_TYPE_CHECK_BUTTON, "label", _(sw_chapters[i].label),
                                           "active", TRUE, NULL);
        gtk_box_append(part(dialog, "chapters"), dialog->chapters[i]);
        g_signal_connect_swapped(dialog->chapters[i], "toggled", G_CALLBACK(set_anew), dialog);
    }
}

void sw_dialog_report(SwWindow *window)
{
    if (!sw_results_are_whole(window))
        return;
    Dialog *dialog = g_new(Dialog, 1);
    *dialog = (Dialog){window, .builder = gtk_builder_new_from_resource(SW_RESOURCES "report.ui"),
                       .study = sw_study_ref(sw_runner_study(window->document->runner)),
                       .checksum = sw_document_checksum(window->document),
                       .pages = g_list_store_new(G_TYPE_OBJECT)};
    g_autoptr(GtkListItemFactory) factory = gtk_signal_list_item_factory_new();
    g_autoptr(GtkNoSelection) pages = gtk_no_selection_new(G_LIST_MODEL(dialog->pages));
    dialog->shell = part(dialog, "report");
    g_object_set_data_full(G_OBJECT(dialog->shell), "report", dialog, dialog_free);
    g_signal_connect(factory, "setup", G_CALLBACK(set_up_page), NULL);
    g_signal_connect(factory, "bind", G_CALLBACK(bind_page), NULL);
    g_object_set(part(dialog, "pages"), "factory", factory, "model", pages, NULL);
    g_signal_connect_swapped(part(dialog, "save"), "clicked", G_CALLBACK(save), dialog);
    g_signal_connect_swapped(part(dialog, "print"), "clicked", G_CALLBACK(print), dialog);
    g_signal_connect_swapped(dialog->shell, "close-request", G_CALLBACK(closing), dialog);
    add_choices(dialog);
    set_anew(dialog);
    gtk_window_set_transient_for(dialog->shell, window->window);
    gtk_window_present(dialog->shell);
}
