/* Every view and table of the real window, on a project that has every element. */
#include "app/files.h"
#include "app/panels.h"
#include "base/dxf.h"
#include "edit/tree.h"
#include "io/project-file.h"
#include "model/field.h"
#include "robot.h"

#define NAME "<b>&=1+1 %s"

static void rename_all(SwNode *node)
{
    g_autofree char *name = node->id ? g_strconcat(NAME, node->id, NULL) : NULL;
    if (name && !SW_IS_JOINT(node))
        g_assert_true(sw_edit_set(node, "id", name, NULL));
    SW_EACH_CHILD (child, node)
        rename_all(child);
}

/* Returns how many tables had rows. */
static int show_tables(SwWindow *window)
{
    int filled = 0;
    for (const SwTab *tab = window->view->tabs; tab->label; tab++) {
        sw_table_panel_show(window->tables, tab->label);
        while (window->idle)
            g_main_context_iteration(NULL, TRUE);
        filled += sw_table_panel_table(window->tables) != NULL;
    }
    return filled;
}

static void export_as_dxf(SwWindow *window)
{
    SwScene scene = sw_view_scene(window->view, window->document);
    g_autoptr(GString) text =
        sw_plot_as_dxf(window->view->plot, &scene, SW_UNITS_KN, (SwViewport){0}, 900, 500);
    g_autoptr(SwDxf) dxf = sw_dxf_parse(text->str, NULL);
    g_assert_nonnull(dxf);
}

/* Markup that a name had broken would be a fatal warning. */
static void test_every_view(void)
{
    g_autofree char *path = source_path("tests/samples/project/version-1.span");
    SwProject *project = sw_project_load(path, NULL, NULL);
    SwWindow *window = robot_open();
    SW_CHILD(SwDeck, SW_FIND(SwBridge, project, "shell"))->compare = TRUE;
    rename_all(&project->node);
    sw_document_reset(window->document, project);
    sw_window_show_work(window);
    robot_settle(window);
    g_assert_cmpuint(sw_runner_study(window->document->runner)->faults->len, ==, 0);
    g_assert_nonnull(robot_find("Steel “" NAME "steel”"));
    for (SwViewId view = 0; view < SW_VIEWS; view++) {
        const char *bridge = sw_views[view].leader == SW_VIEW_TIMELINE ? NAME "staged"
                             : view == SW_VIEW_MODELS                  ? NAME "shell"
                                                                       : NAME "rated";
        const SwNode *item = SW_NODE(SW_FIND(SwBridge, project, bridge));
        sw_document_select_one(window->document, item->uid);
        sw_window_set_view(window, view);
        robot_settle(window);
        if (show_tables(window) == 0)
            g_error("the view “%s” lists nothing", sw_views[view].name);
        export_as_dxf(window);
    }
    robot_close(window);
}

static void test_the_manual(void)
{
    SwWindow *window = robot_open();
    g_autofree char *path = example_path("roof-truss.span");
    sw_files_open(window, path);
    robot_settle(window);
    robot_key(window, "F1");
    g_assert_nonnull(robot_find("Members and joints"));
    GtkListBox *contents = g_object_get_data(G_OBJECT(window->window), "manual");
    for (int i = 0; gtk_list_box_get_row_at_index(contents, i); i++)
        gtk_list_box_select_row(contents, gtk_list_box_get_row_at_index(contents, i));
    robot_click(window, "Permits");
    g_assert_null(robot_find("Members and joints"));
    robot_key(window, "Escape");
    g_assert_nonnull(robot_find("Report…"));
    robot_close(window);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/views/all", test_every_view);
    g_test_add_func("/views/manual", test_the_manual);
    return g_test_run();
}
