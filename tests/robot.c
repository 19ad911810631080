#include "robot.h"

#include <gdk/x11/gdkx.h>

#define QUIET_MS 60
#define PATIENCE (120 * G_TIME_SPAN_SECOND)

static GtkWindow *top_window(void)
{
    GListModel *windows = gtk_window_get_toplevels();
    for (guint i = g_list_model_get_n_items(windows); i-- > 0;) {
        g_autoptr(GtkWindow) window = g_list_model_get_item(windows, i);
        if (gtk_widget_get_mapped(GTK_WIDGET(window)))
            return window;
    }
    return NULL;
}

static unsigned long id_of(gpointer native)
{
    return gdk_x11_surface_get_xid(gtk_native_get_surface(native));
}

static void note(gpointer flag)
{
    *(gboolean *)flag = TRUE;
}

/* Until every event that the server has sent is handled, and nothing more wants doing. */
static void drain(void)
{
    gboolean done = FALSE;
    gdk_display_sync(gdk_display_get_default());
    g_timeout_add_once(QUIET_MS, note, &done);
    while (!done || g_main_context_pending(NULL))
        g_main_context_iteration(NULL, !done);
}

/* The picture's axes and hotspots are those of its last frame, which a busy machine may delay. */
static void wait_for_frame(const SwWindow *window)
{
    gboolean painted = FALSE;
    GdkFrameClock *clock = gtk_widget_get_frame_clock(GTK_WIDGET(window->window));
    if (!clock || !gtk_widget_get_mapped(GTK_WIDGET(window->window)))
        return;
    gulong handler = g_signal_connect_swapped(clock, "after-paint", G_CALLBACK(note), &painted);
    gdk_frame_clock_request_phase(clock, GDK_FRAME_CLOCK_PHASE_AFTER_PAINT);
    while (!painted)
        g_main_context_iteration(NULL, TRUE);
    g_signal_handler_disconnect(clock, handler);
}

void robot_settle(SwWindow *window)
{
    gint64 deadline = g_get_monotonic_time() + PATIENCE;
    drain();
    while (sw_runner_is_stale(window->document->runner) &&
           !sw_runner_is_cancelled(window->document->runner) &&
           !sw_history_is_previewing(window->document->history)) {
        g_assert_cmpint(g_get_monotonic_time(), <, deadline);
        drain();
    }
    drain();
    wait_for_frame(window);
}

static void xdotool(char **argv)
{
    int status;
    g_assert_true(
        g_spawn_sync(NULL, argv, NULL, G_SPAWN_SEARCH_PATH, NULL, NULL, NULL, NULL, &status, NULL));
    g_assert_true(g_spawn_check_wait_status(status, NULL));
}

/* With no window manager, nobody else hands the keyboard to a new window. */
static void focus_top_window(void)
{
    static unsigned long focused;
    if (id_of(top_window()) == focused)
        return;
    g_autofree char *id = g_strdup_printf("%lu", focused = id_of(top_window()));
    xdotool((char *[]){"xdotool", "windowfocus", "--sync", id, NULL});
    drain();
}

void robot_do(SwWindow *window, const char *format, ...)
{
    va_list args;
    va_start(args, format);
    g_autofree char *words = g_strdup_vprintf(format, args);
    va_end(args);
    g_autofree char *line = g_strconcat("xdotool ", words, NULL);
    g_auto(GStrv) argv = g_strsplit(line, " ", -1);
    focus_top_window();
    xdotool(argv);
    robot_settle(window);
}

SwWindow *robot_open(void)
{
    static AdwApplication *application;
    if (!application) {
        application = adw_application_new(NULL, G_APPLICATION_NON_UNIQUE);
        g_assert_true(g_application_register(G_APPLICATION(application), NULL, NULL));
        g_object_set(gtk_settings_get_default(), "gtk-enable-animations", FALSE, "gtk-cursor-blink",
                     FALSE, NULL);
    }
    SwWindow *window = sw_window_new(GTK_APPLICATION(application));
    gtk_window_present(window->window);
    robot_settle(window);
    return window;
}

void robot_close(SwWindow *window)
{
    GtkWindow *shell = window->window;
    g_object_add_weak_pointer(G_OBJECT(shell), (gpointer *)&shell);
    sw_document_reset(window->document, sw_node_new(&SwProjectType, NULL));
    gtk_window_close(shell);
    drain();
    g_assert_null(shell);
}

void robot_key(SwWindow *window, const char *keys)
{
    robot_do(window, "key %s", keys);
}

void robot_enter(SwWindow *window, const char *text)
{
    focus_top_window();
    xdotool((char *[]){"xdotool", "type", "--delay", "1", "--", (char *)text, NULL});
    drain();
    robot_key(window, "Return");
}

static GtkWidget *search(GtkWidget *widget, const char *text)
{
    if (!gtk_widget_get_mapped(widget))
        return NULL;
    if (g_str_equal(gtk_widget_get_name(widget), text) ||
        (GTK_IS_LABEL(widget) && g_str_equal(gtk_label_get_text(GTK_LABEL(widget)), text)))
        return widget;
    GtkWidget *found = NULL;
    for (GtkWidget *child = gtk_widget_get_first_child(widget); child && !found;
         child = gtk_widget_get_next_sibling(child))
        found = search(child, text);
    return found;
}

GtkWidget *robot_find(const char *text)
{
    return search(GTK_WIDGET(top_window()), text);
}

static void point_at(SwWindow *window, GtkWidget *widget, double x, double y, const char *then)
{
    GtkNative *native = gtk_widget_get_native(widget);
    double left, top;
    gtk_widget_translate_coordinates(widget, GTK_WIDGET(native), x, y, &x, &y);
    gtk_native_get_surface_transform(native, &left, &top);
    robot_do(window, "mousemove --window %lu %ld %ld%s", id_of(native), lround(x + left),
             lround(y + top), then);
}

void robot_click(SwWindow *window, const char *text)
{
    GtkWidget *widget = robot_find(text);
    if (!widget)
        g_error("“%s” is not on the screen", text);
    point_at(window, widget, MIN(gtk_widget_get_width(widget) / 2, 20),
             gtk_widget_get_height(widget) / 2.0, " click 1");
}

void robot_fill(SwWindow *window, const char *field, const char *text)
{
    robot_click(window, field);
    robot_key(window, "ctrl+a");
    robot_enter(window, text);
}

static void point_in_picture(SwWindow *window, SwPoint at, const char *then)
{
    SwAxes axes = sw_stage_viewport(window->stage)->axes;
    point_at(window, window->stage->area, axes.origin_x + axes.scale_x * at.y,
             axes.origin_y + axes.scale_y * at.z, then);
}

void robot_click_at(SwWindow *window, double across, double up)
{
    point_in_picture(window, (SwPoint){across, up}, " click 1");
}

void robot_press_at(SwWindow *window, SwPoint at)
{
    point_in_picture(window, at, " mousedown 1");
}

void robot_drag(SwWindow *window, SwPoint from, SwPoint to)
{
    robot_press_at(window, from);
    point_in_picture(window, (SwPoint){(from.y + to.y) / 2, (from.z + to.z) / 2}, "");
    point_in_picture(window, to, "");
    robot_do(window, "mouseup 1");
}

void robot_click_dimension(SwWindow *window, double length)
{
    for (guint i = 0; i < window->stage->hotspots->len; i++) {
        SwHotspot hotspot = g_array_index(window->stage->hotspots, SwHotspot, i);
        if (fabs(hotspot.length - length) < 1e-9) {
            point_at(window, window->stage->area, (hotspot.area.left + hotspot.area.right) / 2,
                     (hotspot.area.top + hotspot.area.bottom) / 2, " click 1");
            return;
        }
    }
    g_error("no dimension of %g can be clicked", length);
}

void robot_wait_for(SwWindow *window, const char *text)
{
    gint64 deadline = g_get_monotonic_time() + PATIENCE;
    while (!robot_find(text)) {
        g_assert_cmpint(g_get_monotonic_time(), <, deadline);
        robot_settle(window);
    }
}
