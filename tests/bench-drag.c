/* Times the frames of real drags on the viaduct example: from the pointer's event to the end of
 * the window's paint, with the cairo renderer. */
#include "app/files.h"
#include "base/numeric.h"
#include "robot.h"

enum { FRAMES = 120 };

static void painted(gboolean *flag)
{
    *flag = TRUE;
}

static void started(gint64 *time)
{
    *time = g_get_monotonic_time();
}

static GtkEventController *drag_gesture(GtkWidget *area)
{
    g_autoptr(GListModel) controllers = gtk_widget_observe_controllers(area);
    for (guint i = 0;; i++) {
        g_autoptr(GtkEventController) controller = g_list_model_get_item(controllers, i);
        if (GTK_IS_GESTURE_DRAG(controller))
            return controller;
    }
}

/* The wait for the frame clock's next tick is not work, and is left out. */
static double time_frame(SwWindow *window, double dx, double dy)
{
    GdkFrameClock *clock = gtk_widget_get_frame_clock(GTK_WIDGET(window->window));
    gboolean done = FALSE;
    gint64 paint_start = 0, start = g_get_monotonic_time();
    gulong before =
        g_signal_connect_swapped(clock, "before-paint", G_CALLBACK(started), &paint_start);
    gulong after = g_signal_connect_swapped(clock, "after-paint", G_CALLBACK(painted), &done);
    g_signal_emit_by_name(drag_gesture(window->stage->area), "drag-update", dx, dy);
    while (window->idle && !done)
        g_main_context_iteration(NULL, TRUE);
    gint64 handling = (done ? paint_start : g_get_monotonic_time()) - start;
    while (!done)
        g_main_context_iteration(NULL, TRUE);
    g_signal_handler_disconnect(clock, before);
    g_signal_handler_disconnect(clock, after);
    return (double)(handling + g_get_monotonic_time() - paint_start) / 1000;
}

static void time_drag(SwWindow *window, const char *name, SwViewId view, SwPoint from, int grab)
{
    g_autoptr(GArray) times = sw_doubles_new();
    sw_window_set_view(window, view);
    robot_settle(window);
    robot_press_at(window, from);
    g_assert_cmpint(window->stage->grab, ==, grab);
    for (int i = 0; i < FRAMES; i++)
        sw_doubles_add(times, time_frame(window, 8 + 0.5 * i, 6 + 0.1 * i));
    g_assert_true(grab != SW_GRAB_EDIT || sw_history_is_previewing(window->document->history));
    robot_key(window, "Escape");
    robot_do(window, "mouseup 1");
    sw_doubles_sort_unique(times, -1);
    g_print("%-22s median %5.1f ms, 95 %% within %5.1f ms\n", name, sw_doubles(times)[FRAMES / 2],
            sw_doubles(times)[FRAMES * 95 / 100]);
}

int main(void)
{
    g_autofree char *path = example_path("viaduct.span");
    SwWindow *window = robot_open();
    sw_files_open(window, path);
    robot_settle(window);
    const SwLane *lane = SW_LANE(window->document->sight.placement, 0);
    time_drag(window, "vehicle", SW_VIEW_PLACEMENT,
              (SwPoint){g_array_index(lane->axles, SwAxleLoad, 0).x, lane->y}, SW_GRAB_VEHICLE);
    time_drag(window, "panning the surface", SW_VIEW_INFLUENCE, (SwPoint){70, 0}, SW_GRAB_PAN);
    time_drag(window, "turning it in 3D", SW_VIEW_RELIEF, (SwPoint){0, 0}, SW_GRAB_TURN);
    time_drag(window, "part of a section", SW_VIEW_SECTION, (SwPoint){0.2, 0.024}, SW_GRAB_EDIT);
    time_drag(window, "girder across the deck", SW_VIEW_DECK, (SwPoint){1.65, -2}, SW_GRAB_EDIT);
    gtk_widget_activate_action(GTK_WIDGET(window->window), "win.grillage", "s", "generated");
    time_drag(window, "node of the grillage", SW_VIEW_PLAN, (SwPoint){21, 1.65}, SW_GRAB_EDIT);
    robot_close(window);
    return 0;
}
