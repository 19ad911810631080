#include "app/files.h"
#include "base/i18n.h"

static void activate(GtkApplication *application)
{
    gtk_window_present(sw_window_new(application)->window);
}

static void open_files(GtkApplication *application, GFile **files, int count)
{
    for (int i = 0; i < count; i++) {
        SwWindow *window = sw_window_new(application);
        g_autofree char *path = g_file_get_path(files[i]);
        gtk_window_present(window->window);
        sw_files_open(window, path);
    }
}

int main(int argc, char **argv)
{
    sw_i18n_init();
    g_autoptr(AdwApplication) application =
        adw_application_new(SW_APP_ID, G_APPLICATION_HANDLES_OPEN | G_APPLICATION_NON_UNIQUE);
    g_application_set_option_context_parameter_string(G_APPLICATION(application), _("[FILE]"));
    g_signal_connect(application, "activate", G_CALLBACK(activate), NULL);
    g_signal_connect(application, "open", G_CALLBACK(open_files), NULL);
    return g_application_run(G_APPLICATION(application), argc, argv);
}
