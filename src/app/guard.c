#include "app/guard.h"

#include "app/files.h"
#include "base/error.h"

#define DRAFT_DELAY_MS 700

struct SwGuard {
    SwWindow *window;
    SwDraft *draft;
    SwProject *drafted; /* NULL while there is no draft */
    guint timer;
    gboolean warned;
    char *watched;
    GFileMonitor *monitor;
    AdwToast *notice; /* that the file has changed; weak */
};

static gboolean keep_draft(gpointer data)
{
    SwGuard *guard = data;
    const SwDocument *document = guard->window->document;
    g_autofree char *failure = sw_draft_take_failure(guard->draft);
    gboolean due =
        sw_document_is_modified(document) && guard->drafted != sw_document_project(document);
    if (failure && !guard->warned) {
        g_autofree char *text =
            g_strdup_printf(_("Unsaved work is not being drafted. %s"), failure);
        sw_toast(guard->window->window, text);
        guard->warned = TRUE;
    }
    if (!due) { /* one more round after a write, to learn whether it failed */
        guard->timer = 0;
        return G_SOURCE_REMOVE;
    }
    sw_node_unref(guard->drafted);
    guard->drafted = sw_node_ref(sw_document_project(document));
    sw_draft_write(guard->draft, guard->drafted,
                   &(SwOrigin){document->path, document->folder, document->checksum});
    return G_SOURCE_CONTINUE;
}

static void drop_draft(SwGuard *guard)
{
    if (guard->drafted)
        sw_draft_remove(guard->draft);
    g_clear_pointer(&guard->drafted, sw_node_unref);
}

static void show_notice(SwGuard *guard, gboolean changed)
{
    if (guard->notice && !changed) {
        AdwToast *notice = guard->notice;
        g_clear_weak_pointer(&guard->notice);
        adw_toast_dismiss(notice);
    }
    if (guard->notice || !changed)
        return;
    AdwToast *notice = adw_toast_new(_("Another program has changed this project's file."));
    g_object_set(notice, "timeout", 0, "button-label", _("_Reload"), "action-name", "win.reload",
                 NULL);
    g_set_weak_pointer(&guard->notice, notice);
    adw_toast_overlay_add_toast(sw_window_part(guard->window, "toasts"), notice);
}

static void file_touched(SwGuard *guard, G_GNUC_UNUSED GFile *file, G_GNUC_UNUSED GFile *other,
                         GFileMonitorEvent event)
{
    if (event == G_FILE_MONITOR_EVENT_CHANGES_DONE_HINT)
        show_notice(guard, sw_document_file_has_changed(guard->window->document));
}

static void watch(SwGuard *guard, const char *path)
{
    g_autoptr(GFile) file = path ? g_file_new_for_path(path) : NULL;
    if (guard->monitor)
        g_signal_handlers_disconnect_by_data(guard->monitor, guard);
    g_clear_object(&guard->monitor);
    sw_set_text(&guard->watched, path);
    guard->monitor = file ? g_file_monitor_file(file, G_FILE_MONITOR_NONE, NULL, NULL) : NULL;
    if (guard->monitor)
        g_signal_connect_swapped(guard->monitor, "changed", G_CALLBACK(file_touched), guard);
}

void sw_guard_refresh(SwGuard *guard)
{
    const SwDocument *document = guard->window->document;
    gboolean moved = g_strcmp0(guard->watched, document->path) != 0;
    if (moved)
        watch(guard, document->path);
    if (moved || guard->notice)
        show_notice(guard, sw_document_file_has_changed(document));
    if (!sw_document_is_modified(document))
        drop_draft(guard);
    else if (!guard->timer)
        guard->timer = g_timeout_add(DRAFT_DELAY_MS, keep_draft, guard);
}

void sw_guard_close(SwGuard *guard)
{
    g_clear_handle_id(&guard->timer, g_source_remove);
    g_clear_weak_pointer(&guard->notice);
    watch(guard, NULL);
    drop_draft(guard);
    g_clear_pointer(&guard->draft, sw_draft_free);
}

SwGuard *sw_guard_new(SwWindow *window)
{
    SwGuard *guard = g_new(SwGuard, 1);
    *guard = (SwGuard){.window = window, sw_draft_new()};
    sw_window_own(window, guard, g_free);
    return guard;
}

/* The window goes on with the same draft, so the work is on the disk throughout. */
static void restore(SwWindow *window, SwDraft *draft, SwProject *project, const SwOrigin *origin)
{
    if (sw_window_is_working(window)) {
        window = sw_window_new(gtk_window_get_application(window->window));
        gtk_window_present(window->window);
    }
    sw_draft_free(window->guard->draft);
    window->guard->draft = draft;
    window->guard->drafted = sw_node_ref(project);
    sw_document_restore(window->document, project, origin);
    sw_window_show_work(window);
}

static void offer_next(SwWindow *window, GPtrArray *left);

static void offer_answered(GObject *dialog, const char *response, SwWindow *window)
{
    GPtrArray *left = g_object_steal_data(dialog, "left");
    SwDraft *draft = g_ptr_array_steal_index(left, 0);
    g_auto(SwOrigin) origin = {0};
    SwProject *project =
        g_str_equal(response, "restore") ? sw_draft_read(draft, &origin, NULL, NULL) : NULL;
    if (g_str_equal(response, "discard"))
        sw_draft_remove(draft);
    if (project)
        restore(window, draft, project, &origin);
    else
        sw_draft_free(draft);
    offer_next(window, left);
}

static char *describe(const SwDraft *draft, gboolean *readable)
{
    g_auto(SwOrigin) origin = {0};
    g_autoptr(GDateTime) written = NULL;
    g_autoptr(GError) error = NULL;
    g_autoptr(SwProject) project = sw_draft_read(draft, &origin, &written, &error);
    g_autofree char *time = g_date_time_format(written, "%d.%m.%Y %H:%M");
    g_autofree char *name =
        origin.path ? g_filename_display_name(origin.path)
                    : g_strdup(project && project->title ? project->title : _("Untitled project"));
    *readable = project != NULL;
    return g_strdup_printf(_("Spanwright stopped before “%s” was saved. It has a draft of %s.%s%s"),
                           name, time, error ? "\n" : "", error ? error->message : "");
}

/* Takes the list. */
static void offer_next(SwWindow *window, GPtrArray *left)
{
    gboolean readable;
    if (left->len == 0) {
        g_ptr_array_unref(left);
        return;
    }
    g_autofree char *body = describe(left->pdata[0], &readable);
    AdwMessageDialog *dialog = ADW_MESSAGE_DIALOG(
        adw_message_dialog_new(window->window, _("Restore the unsaved work?"), body));
    adw_message_dialog_add_responses(dialog, "later", _("_Later"), "discard", _("_Discard"),
                                     "restore", _("_Restore"), NULL);
    adw_message_dialog_set_response_appearance(dialog, "discard", ADW_RESPONSE_DESTRUCTIVE);
    adw_message_dialog_set_response_appearance(dialog, "restore", ADW_RESPONSE_SUGGESTED);
    adw_message_dialog_set_response_enabled(dialog, "restore", readable);
    adw_message_dialog_set_default_response(dialog, "restore");
    adw_message_dialog_set_close_response(dialog, "later");
    g_object_set_data_full(G_OBJECT(dialog), "left", left, (GDestroyNotify)g_ptr_array_unref);
    g_signal_connect(dialog, "response", G_CALLBACK(offer_answered), window);
    gtk_window_present(GTK_WINDOW(dialog));
}

void sw_guard_offer_drafts(SwWindow *window)
{
    offer_next(window, sw_drafts_left());
}
