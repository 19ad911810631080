#include "io/draft.h"

#include "base/file.h"
#include "io/project-file.h"

#include <fcntl.h>
#include <glib/gstdio.h>
#include <sys/file.h>

/* NAME.span is a project file like any other. NAME.origin says where it belongs, and NAME.lock
 * bears the lock, since the other two are replaced at each write. */
struct SwDraft {
    char *stem;
    int lock; /* the writer's, once it has started */
    GThreadPool *writer;
    char *failure; /* atomic */
};

typedef struct {
    SwProject *project; /* NULL to remove the draft */
    char *origin;
} Order;

void sw_origin_clear(SwOrigin *origin)
{
    g_clear_pointer(&origin->path, g_free);
    g_clear_pointer(&origin->folder, g_free);
    g_clear_pointer(&origin->checksum, g_free);
}

static char *drafts_folder(void)
{
    return g_build_filename(g_get_user_state_dir(), "spanwright", "drafts", NULL);
}

static char *file_of(const SwDraft *draft, const char *ending)
{
    return g_strconcat(draft->stem, ending, NULL);
}

static gboolean take_lock(SwDraft *draft)
{
    g_autofree char *folder = g_path_get_dirname(draft->stem);
    g_autofree char *path = file_of(draft, ".lock");
    if (draft->lock >= 0)
        return TRUE;
    g_mkdir_with_parents(folder, 0700);
    draft->lock = g_open(path, O_RDWR | O_CREAT | O_CLOEXEC, 0600);
    return draft->lock >= 0 && flock(draft->lock, LOCK_EX | LOCK_NB) == 0;
}

static void drop_lock(SwDraft *draft)
{
    if (draft->lock >= 0)
        g_close(draft->lock, NULL);
    draft->lock = -1;
}

static gboolean write_part(const SwDraft *draft, const char *ending, const char *text,
                           GError **error)
{
    g_autofree char *path = file_of(draft, ending);
    return sw_file_write(path, text, strlen(text), SW_REPLACE, error);
}

static void remove_files(SwDraft *draft)
{
    for (const char *const *ending = (const char *[]){".span", ".origin", ".lock", NULL}; *ending;
         ending++) {
        g_autofree char *path = file_of(draft, *ending);
        g_unlink(path);
    }
    drop_lock(draft);
}

static void carry_out(gpointer item, gpointer data)
{
    g_autofree Order *order = item;
    g_autoptr(SwProject) project = order->project;
    g_autofree char *origin = order->origin;
    g_autoptr(GError) error = NULL;
    SwDraft *draft = data;
    if (!project) {
        remove_files(draft);
        return;
    }
    g_autofree char *text = sw_project_serialise(project);
    take_lock(draft);
    if (!write_part(draft, ".origin", origin, &error) || !write_part(draft, ".span", text, &error))
        g_free(g_atomic_pointer_exchange(&draft->failure, g_strdup(error->message)));
}

static SwDraft *draft_named(const char *name)
{
    g_autofree char *folder = drafts_folder();
    SwDraft *draft = g_new(SwDraft, 1);
    *draft = (SwDraft){g_build_filename(folder, name, NULL), -1,
                       g_thread_pool_new(carry_out, draft, 1, FALSE, NULL), NULL};
    return draft;
}

SwDraft *sw_draft_new(void)
{
    g_autofree char *name = g_uuid_string_random();
    return draft_named(name);
}

void sw_draft_free(SwDraft *draft)
{
    if (!draft)
        return;
    g_thread_pool_free(draft->writer, FALSE, TRUE);
    drop_lock(draft);
    g_free(draft->stem);
    g_free(draft->failure);
    g_free(draft);
}

/* Paths need not be UTF-8, so each of the three lines is escaped. */
void sw_draft_write(SwDraft *draft, const SwProject *project, const SwOrigin *origin)
{
    const char *lines[] = {origin->path, origin->folder, origin->checksum};
    GString *text = g_string_new(NULL);
    for (guint i = 0; i < G_N_ELEMENTS(lines); i++) {
        g_string_append_uri_escaped(text, lines[i] ? lines[i] : "", "/", FALSE);
        g_string_append_c(text, '\n');
    }
    Order order = {sw_node_ref(project), g_string_free(text, FALSE)};
    g_thread_pool_push(draft->writer, g_memdup2(&order, sizeof order), NULL);
}

void sw_draft_remove(SwDraft *draft)
{
    g_thread_pool_push(draft->writer, g_new0(Order, 1), NULL);
}

char *sw_draft_take_failure(SwDraft *draft)
{
    return g_atomic_pointer_exchange(&draft->failure, NULL);
}

GPtrArray *sw_drafts_left(void)
{
    GPtrArray *left = g_ptr_array_new_with_free_func((GDestroyNotify)sw_draft_free);
    g_autofree char *path = drafts_folder();
    g_autoptr(GDir) folder = g_dir_open(path, 0, NULL);
    for (const char *name; folder && (name = g_dir_read_name(folder));) {
        if (!g_str_has_suffix(name, ".span"))
            continue;
        g_autofree char *stem = g_strndup(name, strlen(name) - strlen(".span"));
        SwDraft *draft = draft_named(stem);
        if (take_lock(draft))
            g_ptr_array_add(left, draft);
        else
            sw_draft_free(draft);
    }
    return left;
}

SwProject *sw_draft_read(const SwDraft *draft, SwOrigin *origin, GDateTime **written,
                         GError **error)
{
    g_autofree char *path = file_of(draft, ".span");
    g_autofree char *note = file_of(draft, ".origin");
    g_autofree char *text = NULL;
    GStatBuf status = {0};
    g_file_get_contents(note, &text, NULL, NULL);
    g_auto(GStrv) lines = g_strsplit(text ? text : "", "\n", 4);
    char **values[] = {&origin->path, &origin->folder, &origin->checksum};
    for (guint i = 0; i < G_N_ELEMENTS(values) && lines[i]; i++)
        *values[i] = *lines[i] ? g_uri_unescape_string(lines[i], NULL) : NULL;
    g_stat(path, &status);
    if (written)
        *written = g_date_time_new_from_unix_local(status.st_mtime);
    return sw_project_load(path, NULL, error);
}
