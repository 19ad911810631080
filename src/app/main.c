#include "app/files.h"
#include "app/guard.h"
#include "base/i18n.h"

#include <signal.h>

static void activate(GtkApplication *application)
{
    SwWindow *window = sw_window_new(application);
    gtk_window_present(window->window);
    sw_guard_offer_drafts(window);
}

static void open_files(GtkApplication *application, GFile **files, int count)
{
    for (int i = 0; i < count; i++) {
        SwWindow *window = sw_window_new(application);
        g_autofree char *path = g_file_get_path(files[i]);
        gtk_window_present(window->window);
        sw_files_open(window, path);
        if (i + 1 == count)
            sw_guard_offer_drafts(window);
    }
}

int main(int argc, char **argv)
{
    sw_i18n_init();
    signal(SIGXFSZ, SIG_IGN); /* so that a write fails, and is cleared up */
    g_set_prgname(SW_APP_ID);
    g_autoptr(AdwApplication) application =
        adw_application_new(SW_APP_ID, G_APPLICATION_HANDLES_OPEN | G_APPLICATION_NON_UNIQUE);
    g_application_set_option_context_parameter_string(G_APPLICATION(application), _("[FILE]"));
    g_signal_connect(application, "activate", G_CALLBACK(activate), NULL);
    g_signal_connect(application, "open", G_CALLBACK(open_files), NULL);
    int status = g_application_run(G_APPLICATION(application), argc, argv);
    g_settings_sync();
    return status;
}
