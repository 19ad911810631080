#include "base/i18n.h"

#include "base/error.h"

#include <langinfo.h>
#include <libintl.h>
#include <locale.h>
#include <string.h>

#define CATALOGUE_MAGIC 0x950412de

const char *const sw_language_codes[] = {"system", "en", "ru", NULL};

static _Thread_local SwLanguage current;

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

/* 0 beyond the file's end. */
static gsize word_at(const char *bytes, gsize length, gsize offset)
{
    guint32 word = 0;
    if (offset + sizeof word <= length)
        memcpy(&word, bytes + offset, sizeof word);
    return word;
}

/* The header gives, at `field`, a table of lengths and offsets. */
static char *string_at(const char *bytes, gsize length, gsize field, gsize index)
{
    gsize offset = word_at(bytes, length, word_at(bytes, length, field) + 8 * index + 4);
    return g_strdup(offset < length ? bytes + offset : "");
}

/* libintl knows one language for the whole process, and only where that locale is generated. So a
 * chosen language is looked up in its .mo file directly. */
static gpointer read_russian(G_GNUC_UNUSED gpointer data)
{
    enum { COUNT = 8, ORIGINALS = 12, TRANSLATIONS = 16 };
    g_autofree char *path = g_build_filename(bindtextdomain(GETTEXT_PACKAGE, NULL), "ru",
                                             "LC_MESSAGES", GETTEXT_PACKAGE ".mo", NULL);
    g_autofree char *bytes = NULL;
    gsize length = 0;
    if (!g_file_get_contents(path, &bytes, &length, NULL) ||
        word_at(bytes, length, 0) != CATALOGUE_MAGIC)
        return NULL;
    GHashTable *catalogue = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
    for (gsize i = 0; i < MIN(word_at(bytes, length, COUNT), length); i++)
        g_hash_table_insert(catalogue, string_at(bytes, length, ORIGINALS, i),
                            string_at(bytes, length, TRANSLATIONS, i));
    return catalogue;
}

static GHashTable *russian(void)
{
    static GOnce once = G_ONCE_INIT;
    return g_once(&once, read_russian, NULL);
}

const char *sw_translate(const char *context, const char *text)
{
    if (current == SW_ENGLISH || !*text)
        return text;
    if (current == SW_SYSTEM_LANGUAGE)
        return context ? g_dpgettext2(GETTEXT_PACKAGE, context, text)
                       : g_dgettext(GETTEXT_PACKAGE, text);
    g_autofree char *key = context ? g_strconcat(context, "\004", text, NULL) : NULL;
    const char *found = russian() ? g_hash_table_lookup(russian(), key ? key : text) : NULL;
    return found ? found : text;
}

SwLanguage sw_language(void)
{
    return current;
}

SwLanguage sw_language_use(SwLanguage language)
{
    SwLanguage before = current;
    current = language;
    return before;
}

gboolean sw_language_check(SwLanguage language, GError **error)
{
    return language != SW_RUSSIAN || russian() ||
           sw_fail(error, _("The Russian translation is not installed. Install Spanwright anew."));
}

char sw_decimal_mark(void)
{
    if (current != SW_SYSTEM_LANGUAGE)
        return current == SW_RUSSIAN ? ',' : '.';
    return *(*nl_langinfo(RADIXCHAR) == ',' ? "," : C_("decimal mark", "."));
}
