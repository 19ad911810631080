/* From the start of a process to the first frame that shows the T-beam example rated. */
#include "app/files.h"
#include "base/numeric.h"
#include "robot.h"

#include <stdio.h>
#include <unistd.h>

enum { RUNS = 5 };

static void leave_if_rated(const SwWindow *window)
{
    if (sw_runner_study(window->document->runner) &&
        !sw_runner_is_stale(window->document->runner) && !window->idle)
        _exit(0);
}

static void open_example(GtkApplication *application)
{
    g_autofree char *path = example_path("t-beam-span.span");
    SwWindow *window = sw_window_new(application);
    gtk_window_present(window->window);
    sw_files_open(window, path);
    g_signal_connect_swapped(gtk_widget_get_frame_clock(GTK_WIDGET(window->window)), "after-paint",
                             G_CALLBACK(leave_if_rated), window);
}

int main(int argc, char **argv)
{
    if (argc > 1) {
        g_autoptr(AdwApplication) application = adw_application_new(NULL, G_APPLICATION_NON_UNIQUE);
        g_signal_connect(application, "activate", G_CALLBACK(open_example), NULL);
        return g_application_run(G_APPLICATION(application), 0, NULL);
    }
    g_autoptr(GArray) times = sw_doubles_new();
    for (int i = 0; i < RUNS; i++) {
        g_autoptr(GTimer) timer = g_timer_new();
        int status = -1;
        g_spawn_sync(NULL, (char *[]){argv[0], "window", NULL}, NULL,
                     G_SPAWN_LEAVE_DESCRIPTORS_OPEN, NULL, NULL, NULL, NULL, &status, NULL);
        g_assert_cmpint(status, ==, 0);
        sw_doubles_add(times, g_timer_elapsed(timer, NULL));
    }
    sw_doubles_sort_unique(times, -1);
    printf("launch, to the T-beam example rated and drawn: %.2f s\n", sw_doubles(times)[RUNS / 2]);
    return 0;
}
