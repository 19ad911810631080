#include "base/i18n.h"

#include <locale.h>

char *sw_built_folder(const char *name)
{
    g_autofree char *program = g_file_read_link("/proc/self/exe", NULL);
    g_autofree char *folder = program ? g_path_get_dirname(program) : NULL;
    g_autofree char *built = folder ? g_build_filename(folder, name, NULL) : NULL;
    return built && g_file_test(built, G_FILE_TEST_IS_DIR) ? g_steal_pointer(&built) : NULL;
}

void sw_i18n_init(void)
{
    g_autofree char *built = sw_built_folder("po");
    setlocale(LC_ALL, "");
    bindtextdomain(GETTEXT_PACKAGE, built ? built : SW_LOCALE_DIR);
    bind_textdomain_codeset(GETTEXT_PACKAGE, "UTF-8");
    textdomain(GETTEXT_PACKAGE);
}
