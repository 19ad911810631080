#include "app/files.h"
#include "app/panels.h"
#include "robot.h"

static double class_of(const SwWindow *window)
{
    if (!window->document->sight.result)
        g_error("%s",
                ((GError *)sw_runner_study(window->document->runner)->faults->pdata[0])->message);
    return window->document->sight.result->verdict->grades[SW_LOAD_AK].value;
}

/* The class, which must also stand on the screen. */
static double read_class(const SwWindow *window)
{
    g_assert_cmpfloat(class_of(window), >, 0);
    g_assert_nonnull(robot_find(sw_fixed(class_of(window), 1).text));
    return class_of(window);
}

static const SwNode *selected(const SwWindow *window)
{
    return sw_document_selected(window->document);
}

static const GPtrArray *faults(const SwWindow *window)
{
    return sw_runner_study(window->document->runner)->faults;
}

static void draw_section(SwWindow *window)
{
    robot_click(window, "Empty Project");
    robot_click(window, "Rectangle");
    robot_drag(window, (SwPoint){-0.2, 0}, (SwPoint){0.2, 0.8});
    robot_enter(window, "-1000 800");
    robot_enter(window, "@2000 200");
    robot_key(window, "w");
    robot_enter(window, "-150 60");
    robot_enter(window, "@300 0");
    robot_fill(window, "diameter", "40");
    robot_click(window, "Bar");
    robot_click_at(window, 0, 0.9);
    robot_key(window, "Escape");
    robot_click_dimension(window, 0.8);
    robot_enter(window, "1,1 m");

    SwBox box = sw_section_box(sw_document_section(window->document));
    assert_near(box.top, 1.3, 1e-12);
    assert_near(box.right, 1, 1e-12);
    g_assert_cmpint(SW_COUNT(SwBar, sw_document_section(window->document)), ==, 2);
    g_assert_cmpuint(faults(window)->len, ==, 0);
}

/* A bar dragged out of the concrete is marked, and one undo brings it back. */
static void make_and_mend_a_fault(SwWindow *window)
{
    robot_drag(window, (SwPoint){0, 1.2}, (SwPoint){0.6, 0.6});
    g_assert_cmpuint(faults(window)->len, ==, 1);
    g_assert_nonnull(robot_find(((GError *)faults(window)->pdata[0])->message));
    g_assert_cmpstr(sw_history_label(window->document->history, -1), ==, "Move");
    robot_key(window, "ctrl+z");
    g_assert_cmpuint(faults(window)->len, ==, 0);
}

static void lay_out_deck(SwWindow *window)
{
    robot_click(window, "Deck");
    robot_click(window, "Girder");
    robot_click_at(window, -4, -0.5);
    robot_key(window, "Escape");
    robot_key(window, "ctrl+shift+d");
    robot_fill(window, "count", "4");
    robot_click(window, "Copy");
    robot_key(window, "l");
    robot_enter(window, "-4");
    robot_enter(window, "4");
    robot_key(window, "Escape");
    robot_drag(window, (SwPoint){4, -0.8}, (SwPoint){3.8, -0.8});
    assert_near(((const SwGirder *)selected(window))->y, 3.8, 1e-12);
    g_assert_cmpuint(window->document->sight.result->mesh->girders->len, ==, 5);
}

static void edit_grillage(SwWindow *window)
{
    double generated = read_class(window);
    robot_click(window, "Plan");
    robot_click(window, "Edit This Grillage");
    g_assert_cmpfloat(read_class(window), ==, generated);
    robot_key(window, "m");
    robot_click_at(window, 4.8, -4);
    robot_click_at(window, 7.2, -2);
    robot_key(window, "u");
    robot_click_at(window, 6, 0);
    g_assert_cmpint(((const SwJoint *)selected(window))->support, ==, SW_HELD);
    robot_fill(window, "spring", "20000");
    robot_click(window, "Support");
    robot_click_at(window, 6, 0);
    g_assert_cmpint(((const SwJoint *)selected(window))->support, ==, SW_FREE);
    g_assert_cmpfloat(read_class(window), !=, generated);
}

static char *command_line_output(const char *path)
{
    char *output = NULL;
    g_assert_true(g_spawn_sync(
        NULL, (char *[]){(char *)g_getenv("SW_CLI"), "run", (char *)path, "--json", NULL}, NULL,
        G_SPAWN_STDERR_TO_DEV_NULL, NULL, NULL, &output, NULL, NULL, NULL));
    return output;
}

static void test_from_nothing_to_a_class(void)
{
    g_autofree char *path = g_build_filename(g_get_home_dir(), "drawn.span", NULL);
    SwWindow *window = robot_open();
    draw_section(window);
    make_and_mend_a_fault(window);
    lay_out_deck(window);
    edit_grillage(window);
    double class = read_class(window);
    robot_key(window, "ctrl+z ctrl+z ctrl+z");
    g_assert_cmpfloat(class_of(window), !=, class);
    robot_key(window, "ctrl+shift+z ctrl+shift+z ctrl+y");
    g_assert_cmpfloat(read_class(window), ==, class);

    robot_key(window, "ctrl+s");
    robot_key(window, "ctrl+a");
    robot_enter(window, path);
    robot_wait_for(window, "AK");
    g_assert_false(sw_document_is_modified(window->document));
    robot_key(window, "ctrl+w");
    robot_click(window, "drawn.span");
    g_assert_cmpfloat(read_class(window), ==, class);
    g_autofree char *json = command_line_output(path);
    g_autofree char *wanted = g_strdup_printf("\"ak\" : %s,", sw_exact(class).text);
    assert_contains(json, wanted);
    robot_close(window);
}

static void test_new_bridge_and_unsaved_work(void)
{
    SwWindow *window = robot_open();
    robot_click(window, "New Bridge…");
    robot_fill(window, "spans", "twelve");
    robot_click(window, "Create and Rate");
    g_assert_false(sw_window_is_working(window));
    robot_fill(window, "spans", "15");
    robot_click(window, "Create and Rate");
    double class = read_class(window);

    robot_fill(window, "spans", "18");
    g_assert_cmpfloat(read_class(window), !=, class);
    robot_key(window, "ctrl+w");
    robot_click(window, "Cancel");
    g_assert_true(sw_window_is_working(window));
    robot_key(window, "ctrl+w");
    robot_click(window, "Discard");
    g_assert_false(sw_window_is_working(window));
    robot_close(window);
}

static SwWindow *open_example(const char *name)
{
    g_autofree char *path = example_path(name);
    SwWindow *window = robot_open();
    sw_files_open(window, path);
    robot_settle(window);
    return window;
}

static void test_probe_drag_and_keep(void)
{
    SwWindow *window = open_example("t-beam-span.span");
    g_autoptr(SwStudy) study = study_of_example("t-beam-span.span");
    const SwSight *sight = &window->document->sight;
    g_assert_cmpfloat(read_class(window), ==,
                      first_bridge(study)->verdict->grades[SW_LOAD_AK].value);
    robot_click(window, "Plan");
    robot_click_at(window, 5.7, 2.52);
    g_assert_cmpint(window->view->id, ==, SW_VIEW_PLACEMENT);
    g_assert_cmpint(sight->outcome->girder, ==, 5);
    assert_near(sight->outcome->x, 5.7, 1e-9);

    const SwLane *lane = SW_LANE(sight->placement, sight->placement->lanes->len - 1);
    SwPoint axle = {g_array_index(lane->axles, SwAxleLoad, 0).x, lane->y};
    robot_drag(window, axle, (SwPoint){axle.y + 2, axle.z});
    double by_hand = window->document->by_hand->value;
    g_assert_cmpfloat(by_hand, <, 0.95 * sight->placement->value);
    robot_click(window, "Keep");
    assert_near(sight->outcome->cases[0], by_hand, 0.01);

    gtk_widget_activate_action(GTK_WIDGET(window->window), "win.view", "s", "relief");
    robot_settle(window);
    robot_drag(window, (SwPoint){0, 0}, (SwPoint){0.5, 0});
    g_assert_cmpfloat(sw_stage_viewport(window->stage)->turn, >, 0.1);
    robot_click(window, "Capacity");
    robot_click(window, "Envelopes");
    robot_click(window, "0.93");
    assert_near(sight->outcome->x, 0.93, 1e-12);
    robot_close(window);
}

static void test_pours(void)
{
    SwWindow *window = open_example("viaduct.span");
    robot_click(window, "Stages");
    const SwStaging *before = window->document->sight.result->staged->staging;
    double stress = sw_document_scene(window->document).variant_result->steel_stress;
    g_assert_cmpint(SW_COUNT(SwPourStage, sw_staging_built(before)), ==, 3);
    robot_drag(window, (SwPoint){31.5, -1}, (SwPoint){25, -1});
    robot_drag(window, (SwPoint){130, -1}, (SwPoint){130, -4});
    const SwVariant *variant = sw_document_variant(window->document);
    g_assert_cmpuint(faults(window)->len, ==, 0);
    g_assert_cmpint(SW_COUNT(SwPourStage, variant), ==, 4);
    g_assert_cmpfloat(SW_CHILD(SwPour, variant->node.first)->length, ==, 25);
    g_assert_cmpfloat(sw_document_scene(window->document).variant_result->steel_stress, !=, stress);
    for (int i = SW_VIEW_TIMELINE; i <= SW_VIEW_HEAT; i++) {
        sw_window_set_view(window, i);
        robot_settle(window);
        g_assert_null(robot_find("Nothing to list"));
    }
    sw_window_set_view(window, SW_VIEW_VARIANTS);
    robot_settle(window);
    robot_click(window, "Find the Best Order");
    robot_click(window, "Keep the Best Order");
    g_assert_nonnull(
        SW_FIND(SwVariant, window->document->sight.result->staged->staging, "best-order"));
    robot_close(window);
}

static void test_cancel_and_close_during_a_run(void)
{
    SwWindow *window = open_example("t-beam-span.span");
    g_autoptr(SwProject) draft = sw_document_draft(window->document);
    SW_CHILD(SwDeck, SW_CHILD(SwBridge, draft))->divisions = 30;
    sw_document_submit(window->document, draft, "finer", NULL);
    gtk_widget_activate_action(GTK_WIDGET(window->window), "win.cancel", NULL);
    robot_settle(window);
    g_assert_true(gtk_widget_has_css_class(sw_window_part(window, "verdict"), "stale"));
    robot_click(window, "Out of Date: Compute");
    g_assert_false(sw_runner_is_stale(window->document->runner));
    sw_document_recompute(window->document);
    robot_close(window);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/window/from-nothing", test_from_nothing_to_a_class);
    g_test_add_func("/window/new-bridge", test_new_bridge_and_unsaved_work);
    g_test_add_func("/window/probe", test_probe_drag_and_keep);
    g_test_add_func("/window/pours", test_pours);
    g_test_add_func("/window/cancel", test_cancel_and_close_during_a_run);
    return g_test_run();
}
