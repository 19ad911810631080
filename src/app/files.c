#include "app/files.h"

#include "app/panels.h"
#include "base/error.h"
#include "base/file.h"
#include "base/i18n.h"

#include <string.h>

/* What is to happen after a dialog. */
typedef struct {
    SwWindow *window;
    SwThen then;
    char *argument;
    SwThen chosen; /* for a file chooser */
} Next;

static Next *next_new(SwWindow *window, SwThen then, const char *argument)
{
    Next *next = g_new(Next, 1);
    *next = (Next){window, then, g_strdup(argument), NULL};
    return next;
}

static void next_finish(Next *next, gboolean go_on)
{
    if (go_on && next->then)
        next->then(next->window, next->argument);
    g_free(next->argument);
    g_free(next);
}

char *sw_files_name(const SwDocument *document)
{
    const char *title = sw_document_project(document)->title;
    if (!document->path)
        return g_strdup(title ? title : _("Untitled project"));
    char *name = g_filename_display_basename(document->path), *ending = g_strrstr(name, ".span");
    if (ending)
        *ending = '\0';
    return name;
}

static void remember(const char *path)
{
    g_autofree char *uri = g_filename_to_uri(path, NULL, NULL);
    GtkRecentData data = {.mime_type = "application/x-spanwright",
                          .app_name = "spanwright",
                          .app_exec = "spanwright %f"};
    if (uri)
        gtk_recent_manager_add_full(gtk_recent_manager_get_default(), uri, &data);
}

static gboolean save_to(SwWindow *window, const char *path)
{
    g_autoptr(GError) error = NULL;
    g_autofree char *kept = g_strdup(path);
    if (!sw_document_save(window->document, kept, &error)) {
        sw_alert(window->window, _("The project was not saved"), error->message);
        return FALSE;
    }
    remember(kept);
    return TRUE;
}

/* A name typed with no ending gets the usual one, unless that would replace a file unasked. */
static char *chosen_path(GtkFileChooser *chooser)
{
    g_autoptr(GFile) file = gtk_file_chooser_get_file(chooser);
    g_autofree char *path = file ? g_file_get_path(file) : NULL;
    g_autofree char *longer =
        path ? g_strconcat(path, ".", g_object_get_data(G_OBJECT(chooser), "extension"), NULL)
             : NULL;
    gboolean bare = path && gtk_file_chooser_get_action(chooser) == GTK_FILE_CHOOSER_ACTION_SAVE &&
                    !strchr(strrchr(path, '/'), '.');
    return bare && !g_file_test(longer, G_FILE_TEST_EXISTS) ? g_steal_pointer(&longer)
                                                            : g_steal_pointer(&path);
}

static void chooser_answered(GtkFileChooser *chooser, int response, gpointer data)
{
    Next *next = data;
    g_autofree char *path = response == GTK_RESPONSE_ACCEPT ? chosen_path(chooser) : NULL;
    gboolean over_project = path && next->chosen && next->window->document->path &&
                            gtk_file_chooser_get_action(chooser) == GTK_FILE_CHOOSER_ACTION_SAVE &&
                            sw_file_is_same(path, next->window->document->path);
    if (over_project)
        sw_alert(sw_window_in_front(next->window), _("The file was not saved"),
                 _("The output would replace its input. Give it another name."));
    else if (path && next->chosen)
        next->chosen(next->window, path);
    next_finish(next, path && !next->chosen && save_to(next->window, path));
    g_object_unref(chooser);
}

static void choose(Next *next, const char *title, GtkFileChooserAction action,
                   const char *extension)
{
    const SwDocument *document = next->window->document;
    GtkFileChooserNative *native =
        gtk_file_chooser_native_new(title, sw_window_in_front(next->window), action, NULL, NULL);
    GtkFileChooser *chooser = GTK_FILE_CHOOSER(native);
    g_autoptr(GtkFileFilter) filter = gtk_file_filter_new();
    g_autoptr(GFile) folder = g_file_new_for_path(document->folder);
    g_autofree char *stem = sw_files_name(document);
    g_autofree char *name = g_strdelimit(g_strconcat(stem, ".", extension, NULL), "/", '-');
    g_auto(GStrv) endings = g_strsplit(extension, " ", -1);
    g_autofree char *listed = g_strjoinv(", *.", endings);
    g_autofree char *pattern = g_strconcat("*.", listed, NULL);
    for (char **ending = endings; *ending; ending++)
        gtk_file_filter_add_suffix(filter, *ending);
    gtk_file_filter_set_name(filter, pattern);
    gtk_file_chooser_add_filter(chooser, filter);
    if (document->path)
        gtk_file_chooser_set_current_folder(chooser, folder, NULL);
    if (action == GTK_FILE_CHOOSER_ACTION_SAVE)
        gtk_file_chooser_set_current_name(chooser, name);
    g_object_set_data_full(G_OBJECT(native), "extension", g_strdup(extension), g_free);
    g_signal_connect(native, "response", G_CALLBACK(chooser_answered), next);
    gtk_native_dialog_set_modal(GTK_NATIVE_DIALOG(native), TRUE);
    gtk_native_dialog_show(GTK_NATIVE_DIALOG(native));
}

void sw_files_choose(SwWindow *window, const char *title, const char *extension, SwThen then)
{
    Next *next = next_new(window, NULL, NULL);
    next->chosen = then;
    choose(next, title, GTK_FILE_CHOOSER_ACTION_SAVE, extension);
}

void sw_files_pick(SwWindow *window, const char *title, const char *extensions, SwThen then)
{
    Next *next = next_new(window, NULL, NULL);
    next->chosen = then;
    choose(next, title, GTK_FILE_CHOOSER_ACTION_OPEN, extensions);
}

static void save_then(Next *next, gboolean choose_path);

static void conflict_answered(G_GNUC_UNUSED AdwMessageDialog *dialog, const char *response,
                              Next *next)
{
    if (g_str_equal(response, "elsewhere"))
        save_then(next, TRUE);
    else
        next_finish(next, g_str_equal(response, "replace") &&
                              save_to(next->window, next->window->document->path));
}

static void ask_about_conflict(Next *next)
{
    AdwMessageDialog *dialog = ADW_MESSAGE_DIALOG(
        adw_message_dialog_new(next->window->window, _("Replace the changed file?"),
                               _("Another program has changed it since it was opened. If you "
                                 "replace it, that version is kept beside it, ending in .bak.")));
    adw_message_dialog_add_responses(dialog, "cancel", _("_Cancel"), "replace", _("_Replace"),
                                     "elsewhere", _("Save _As…"), NULL);
    adw_message_dialog_set_response_appearance(dialog, "replace", ADW_RESPONSE_DESTRUCTIVE);
    adw_message_dialog_set_default_response(dialog, "elsewhere");
    adw_message_dialog_set_close_response(dialog, "cancel");
    g_signal_connect(dialog, "response", G_CALLBACK(conflict_answered), next);
    gtk_window_present(GTK_WINDOW(dialog));
}

static void save_then(Next *next, gboolean choose_path)
{
    const char *path = next->window->document->path;
    if (!choose_path && sw_document_file_has_changed(next->window->document))
        ask_about_conflict(next);
    else if (path && !choose_path)
        next_finish(next, save_to(next->window, path));
    else
        choose(next, _("Save the Project"), GTK_FILE_CHOOSER_ACTION_SAVE, "span");
}

void sw_files_save(SwWindow *window, gboolean choose_path)
{
    save_then(next_new(window, NULL, NULL), choose_path);
}

static void question_answered(G_GNUC_UNUSED AdwMessageDialog *dialog, const char *response,
                              gpointer next)
{
    if (g_str_equal(response, "save"))
        save_then(next, FALSE);
    else
        next_finish(next, g_str_equal(response, "discard"));
}

void sw_files_settle(SwWindow *window, SwThen then, const char *argument)
{
    sw_property_panel_commit(window->properties);
    if (!sw_document_is_modified(window->document)) {
        then(window, argument);
        return;
    }
    g_autofree char *name = sw_files_name(window->document);
    AdwMessageDialog *dialog =
        ADW_MESSAGE_DIALOG(adw_message_dialog_new(window->window, _("Save the changes?"), NULL));
    adw_message_dialog_format_body(dialog, _("“%s” has changes that are not saved."), name);
    adw_message_dialog_add_responses(dialog, "cancel", _("_Cancel"), "discard", _("_Discard"),
                                     "save", _("_Save"), NULL);
    adw_message_dialog_set_response_appearance(dialog, "discard", ADW_RESPONSE_DESTRUCTIVE);
    adw_message_dialog_set_response_appearance(dialog, "save", ADW_RESPONSE_SUGGESTED);
    adw_message_dialog_set_default_response(dialog, "save");
    adw_message_dialog_set_close_response(dialog, "cancel");
    g_signal_connect(dialog, "response", G_CALLBACK(question_answered),
                     next_new(window, then, argument));
    gtk_window_present(GTK_WINDOW(dialog));
}

static void open_path(SwWindow *window, const char *path, gboolean as_copy)
{
    g_autoptr(GError) error = NULL;
    if (!sw_document_open(window->document, path, as_copy, &error)) {
        g_autofree char *text = sw_error_describe(error, path);
        sw_alert(window->window, _("The project cannot be opened"), text);
        return;
    }
    if (!as_copy)
        remember(window->document->path);
    sw_window_show_work(window);
}

void sw_files_open(SwWindow *window, const char *path)
{
    if (path) {
        open_path(window, path, FALSE);
        return;
    }
    Next *next = next_new(window, NULL, NULL);
    next->chosen = sw_files_open;
    choose(next, _("Open a Project"), GTK_FILE_CHOOSER_ACTION_OPEN, "span");
}

void sw_files_reload(SwWindow *window, G_GNUC_UNUSED const char *argument)
{
    g_autoptr(GError) error = NULL;
    if (sw_document_reload(window->document, &error))
        return;
    g_autofree char *text = sw_error_describe(error, window->document->path);
    sw_alert(window->window, _("The project cannot be opened"), text);
}

char *sw_example_path(const char *name)
{
    g_autofree char *built = sw_built_folder("data");
    return g_build_filename(built ? built : SW_DATA_DIR, built ? "" : "examples", name, NULL);
}

void sw_files_open_example(SwWindow *window, const char *name)
{
    g_autofree char *path = sw_example_path(name);
    open_path(window, path, TRUE);
}
