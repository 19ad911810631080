#define _GNU_SOURCE /* NOLINT(bugprone-reserved-identifier): for setresuid() */
#include "base/file.h"
#include "io/draft.h"
#include "io/project-file.h"
#include "support.h"

#include <glib/gstdio.h>
#include <signal.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

/* Large enough that a save takes several writes to the disk. */
static SwProject *titled(const char *title)
{
    SwProject *project = sw_node_new(&SwProjectType, NULL);
    project->title = g_strdup(title);
    for (int i = 0; i < 500; i++)
        SW_NODE(sw_node_new(&SwSteelType, project))->id = g_strdup_printf("%s %d", title, i);
    return project;
}

static gboolean save_titled(const char *title, const char *path, GError **error)
{
    g_autoptr(SwProject) project = titled(title);
    return sw_project_save(project, path, error);
}

/* The file must be whole. */
static gboolean holds(const char *path, const char *ending, const char *title)
{
    g_autofree char *name = g_strconcat(path, ending, NULL);
    g_autoptr(SwProject) project = sw_project_load(name, NULL, NULL);
    g_assert_nonnull(project);
    g_autoptr(SwProject) whole = titled(project->title);
    g_assert_true(sw_node_equal(project, whole));
    return g_str_equal(project->title, title);
}

static char *saved_twice(void)
{
    char *path = scratch_file("мост.span", "");
    g_assert_true(save_titled("first", path, NULL) && save_titled("second", path, NULL));
    return path;
}

static int files_at_home(void)
{
    g_autoptr(GDir) folder = g_dir_open(g_get_home_dir(), 0, NULL);
    int count = 0;
    while (g_dir_read_name(folder))
        count++;
    return count;
}

static void test_the_previous_file_is_kept(void)
{
    g_autofree char *path = saved_twice();
    g_autofree char *link = g_build_filename(g_get_home_dir(), "link.span", NULL);
    GStatBuf status;
    g_assert_true(save_titled("second", path, NULL));
    g_assert_true(holds(path, "", "second") && holds(path, ".bak", "first"));
    g_assert_true(symlink(path, link) == 0 && g_chmod(path, 0640) == 0);
    g_assert_true(save_titled("third", link, NULL));
    g_assert_true(holds(path, "", "third") && holds(path, ".bak", "second"));
    g_assert_true(g_file_test(link, G_FILE_TEST_IS_SYMLINK) && g_stat(path, &status) == 0);
    g_assert_cmpint(status.st_mode & 0777, ==, 0640);
    g_assert_cmpint(files_at_home(), ==, 3);
}

/* The disk fills while the previous file is copied, and then while the new one is written. */
static void test_a_full_disk_loses_nothing(void)
{
    g_autofree char *path = saved_twice();
    g_autofree char *before = file_text(path);
    struct rlimit usual;
    getrlimit(RLIMIT_FSIZE, &usual);
    signal(SIGXFSZ, SIG_IGN);
    for (rlim_t room = strlen(before) / 2; room < 2 * strlen(before); room += strlen(before)) {
        g_autoptr(GError) error = NULL;
        setrlimit(RLIMIT_FSIZE, &(struct rlimit){room, usual.rlim_max});
        gboolean saved =
            save_titled("a title that makes the file more than twice as long", path, &error);
        setrlimit(RLIMIT_FSIZE, &usual);
        g_assert_false(saved);
        assert_contains(error->message, "There is no room");
        g_assert_true(holds(path, "", "second") &&
                      holds(path, ".bak", room < strlen(before) ? "first" : "second"));
        g_assert_cmpint(files_at_home(), ==, 2);
    }
}

/* Root may write anywhere, so it saves as nobody, from inside the folder. */
static void test_read_only_places_lose_nothing(void)
{
    enum { NOBODY = 65534 };
    static const int modes[][2] = {{0555, 0666}, {0777, 0444}};
    g_autofree char *path = saved_twice();
    uid_t self = geteuid();
    g_assert_cmpint(g_chdir(g_get_home_dir()), ==, 0);
    for (guint i = 0; i < G_N_ELEMENTS(modes); i++) {
        g_autoptr(GError) error = NULL;
        g_assert_true(g_chmod(".", modes[i][0]) == 0 && g_chmod(path, modes[i][1]) == 0);
        g_assert_true(self != 0 || setresuid(NOBODY, NOBODY, 0) == 0);
        gboolean saved = save_titled("third", "мост.span", &error);
        g_assert_true(self != 0 || setresuid(0, 0, 0) == 0);
        g_assert_true(g_chmod(".", 0700) == 0 && !saved);
        assert_contains(error->message, "read-only");
        g_assert_true(holds(path, "", "second") && holds(path, ".bak", "first"));
    }
    g_assert_cmpint(g_chdir("/"), ==, 0);
}

static void test_a_kill_in_mid_save(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(3);
    g_autofree char *path = saved_twice();
    for (int run = 0; run < 40; run++) {
        int status;
        pid_t saver = fork();
        if (saver == 0)
            for (int i = 0;; i++)
                save_titled(i % 2 ? "first" : "second", path, NULL);
        g_assert_cmpint(saver, >, 0);
        g_usleep(g_rand_int_range(random, 0, 20000));
        g_assert_true(kill(saver, SIGKILL) == 0 && waitpid(saver, &status, 0) == saver);
        g_assert_true(holds(path, "", "first") || holds(path, "", "second"));
        g_assert_true(holds(path, ".bak", "first") || holds(path, ".bak", "second"));
    }
}

static guint drafts_left(void)
{
    g_autoptr(GPtrArray) left = sw_drafts_left();
    return left->len;
}

static void test_drafts(void)
{
    g_autoptr(SwProject) first = titled("first");
    g_autoptr(SwProject) second = titled("second");
    g_auto(SwOrigin) origin = {0};
    SwDraft *draft = sw_draft_new();
    sw_draft_write(draft, first, &(SwOrigin){NULL, "/", NULL});
    sw_draft_write(draft, second, &(SwOrigin){"/мосты/a\n\xff.span", "/мосты", "sum"});
    sw_draft_free(draft);
    GPtrArray *left = sw_drafts_left();
    g_assert_cmpuint(left->len, ==, 1);
    g_assert_cmpuint(drafts_left(), ==, 0); /* a draft that is held is not offered */
    g_autoptr(SwProject) read = sw_draft_read(left->pdata[0], &origin, NULL, NULL);
    g_assert_true(sw_node_equal(read, second));
    g_assert_cmpstr(origin.path, ==, "/мосты/a\n\xff.span");
    g_assert_cmpstr(origin.checksum, ==, "sum");
    sw_draft_remove(left->pdata[0]);
    g_ptr_array_unref(left);
    g_assert_cmpuint(drafts_left(), ==, 0);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, G_TEST_OPTION_ISOLATE_DIRS, NULL);
    g_test_add_func("/saving/previous", test_the_previous_file_is_kept);
    g_test_add_func("/saving/full-disk", test_a_full_disk_loses_nothing);
    g_test_add_func("/saving/read-only", test_read_only_places_lose_nothing);
    g_test_add_func("/saving/kill", test_a_kill_in_mid_save);
    g_test_add_func("/saving/drafts", test_drafts);
    return g_test_run();
}
