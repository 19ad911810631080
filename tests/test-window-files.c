/* The real window with files: reports, exchange, other programs' changes, and a crash. */
#include "app/files.h"
#include "app/guard.h"
#include "io/project-file.h"
#include "programs.h"
#include "robot.h"

#include <signal.h>
#include <sys/wait.h>

static char *copy_of_example(const char *name)
{
    g_autofree char *example = example_path("t-beam-span.span");
    g_autofree char *text = file_text(example);
    return scratch_file(name, text);
}

static SwWindow *open_file(const char *path)
{
    SwWindow *window = robot_open();
    sw_files_open(window, path);
    robot_settle(window);
    return window;
}

/* Answers the file chooser. Returns the path. */
static char *save_as(SwWindow *window, const char *name)
{
    char *path = g_build_filename(g_get_home_dir(), name, NULL);
    robot_key(window, "ctrl+a");
    robot_enter(window, path);
    robot_wait_for(window, "AK");
    return path;
}

static void test_a_report_in_another_language(void)
{
    g_autofree char *path = copy_of_example("report.span");
    SwWindow *window = open_file(path);
    robot_key(window, "ctrl+p");
    robot_wait_for(window, "ready");
    robot_click(window, "Sections");
    gtk_drop_down_set_selected(GTK_DROP_DOWN(robot_find("language")), SW_RUSSIAN);
    robot_wait_for(window, "ready");
    robot_click(window, "Save as PDF…");
    g_autofree char *pdf = save_as(window, "sheets.pdf");
    g_auto(Ran) read = spawn((const char *[]){"pdftotext", pdf, "-", NULL});
    assert_contains(read.out, "Лист 1 из");
    assert_contains(read.out, "12,2");
    g_assert_null(strstr(read.out, "Сечение «beam»"));
    g_assert_nonnull(robot_find("12.2"));

    robot_key(window, "ctrl+p"); /* and it closes while the sheets are being set */
    g_assert_cmpuint(gtk_drop_down_get_selected(GTK_DROP_DOWN(robot_find("language"))), ==,
                     SW_RUSSIAN);
    robot_key(window, "Escape");
    robot_close(window);
}

static void test_exchange(void)
{
    g_autofree char *path = copy_of_example("exchange.span");
    g_autofree char *drawing = source_path("tests/samples/dxf/slab.dxf");
    SwWindow *window = open_file(path);
    gtk_widget_activate_action(GTK_WIDGET(window->window), "win.export-table", "s", "csv");
    robot_settle(window);
    g_autofree char *csv = save_as(window, "effects.csv");
    g_autofree char *table = file_text(csv);
    assert_contains(table, ",12.2,");

    sw_import_section_file(window, drawing);
    robot_settle(window);
    robot_click(window, "Import");
    g_assert_null(SW_FIND(SwSection, sw_document_project(window->document), "slab"));
    gtk_editable_set_text(GTK_EDITABLE(robot_find("layers")), "Контур, Стержни");
    robot_click(window, "Import");
    const SwSection *section = SW_FIND(SwSection, sw_document_project(window->document), "slab");
    g_assert_true(section && sw_document_selected(window->document) == &section->node);
    robot_close(window);
}

static void retitle(SwWindow *window, const char *title)
{
    robot_click(window, "Project");
    robot_fill(window, "title", title);
}

static void change_elsewhere(const char *path, const char *title)
{
    g_autoptr(SwProject) project = sw_project_load(path, NULL, NULL);
    sw_set_text(&project->title, title);
    g_autofree char *text = sw_project_serialise(project);
    g_assert_true(g_file_set_contents(path, text, -1, NULL));
}

static void assert_titled(const char *path, const char *ending, const char *title)
{
    g_autofree char *name = g_strconcat(path, ending, NULL);
    g_autoptr(SwProject) project = sw_project_load(name, NULL, NULL);
    g_assert_cmpstr(project->title, ==, title);
}

static void test_a_file_that_changes_on_disk(void)
{
    g_autofree char *path = copy_of_example("shared.span");
    SwWindow *window = open_file(path);
    retitle(window, "mine");
    change_elsewhere(path, "theirs");
    robot_wait_for(window, "Reload");
    robot_click(window, "Reload");
    g_assert_cmpstr(sw_document_project(window->document)->title, ==, "theirs");
    g_assert_false(sw_document_is_modified(window->document));
    robot_key(window, "ctrl+z");
    g_assert_cmpstr(sw_document_project(window->document)->title, ==, "mine");

    change_elsewhere(path, "theirs again");
    robot_key(window, "ctrl+s");
    assert_titled(path, "", "theirs again");
    robot_click(window, "Replace");
    assert_titled(path, "", "mine");
    assert_titled(path, ".bak", "theirs again");
    g_assert_null(robot_find("Reload"));
    robot_close(window);
}

static gboolean has_draft(void)
{
    g_autofree char *path = g_build_filename(g_get_user_state_dir(), "spanwright", "drafts", NULL);
    g_autoptr(GDir) folder = g_dir_open(path, 0, NULL);
    for (const char *name; folder && (name = g_dir_read_name(folder));)
        if (g_str_has_suffix(name, ".span"))
            return TRUE;
    return FALSE;
}

/* Ctrl+G turns the deck into a drawn grillage, once. */
static void edit_and_kill(const char *path)
{
    GPid program;
    g_assert_true(g_spawn_async(NULL,
                                (char *[]){(char *)g_getenv("SW_PROGRAM"), (char *)path, NULL},
                                NULL, G_SPAWN_DO_NOT_REAP_CHILD, NULL, NULL, &program, NULL));
    for (int tries = 0; !has_draft(); tries++) {
        g_auto(Ran) keys = spawn((const char *[]){"xdotool", "search", "--sync", "--onlyvisible",
                                                  "--name", "crash", "windowfocus", "--sync", "key",
                                                  "--window", "0", "ctrl+g", "sleep", "0.5", NULL});
        g_assert_cmpint(tries, <, 200);
    }
    g_autoptr(GPtrArray) left = sw_drafts_left();
    g_assert_cmpuint(left->len, ==, 0);
    g_assert_true(kill(program, SIGKILL) == 0 && waitpid(program, NULL, 0) == program);
}

static void test_a_kill_in_mid_edit(void)
{
    g_autofree char *path = copy_of_example("crash.span");
    g_assert_false(has_draft());
    edit_and_kill(path);
    SwWindow *window = robot_open();
    sw_guard_offer_drafts(window);
    robot_settle(window);
    robot_click(window, "Restore");
    g_assert_nonnull(SW_CHILD(SwGrillage, sw_document_bridge(window->document)));
    g_assert_true(sw_document_is_modified(window->document) && has_draft());
    robot_key(window, "ctrl+s");
    g_autofree char *saved = file_text(path);
    assert_contains(saved, "<grillage>");
    robot_close(window);
    g_assert_false(has_draft());
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    find_catalogues();
    g_test_add_func("/window-files/report", test_a_report_in_another_language);
    g_test_add_func("/window-files/exchange", test_exchange);
    g_test_add_func("/window-files/changed", test_a_file_that_changes_on_disk);
    g_test_add_func("/window-files/crash", test_a_kill_in_mid_edit);
    return g_test_run();
}
