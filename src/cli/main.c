#include "base/error.h"
#include "base/file.h"
#include "cli/options.h"

#include <math.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>

int sw_complain(const char *message, int status)
{
    fprintf(stderr, "%s\n", message);
    if (status == SW_BAD_USAGE)
        fprintf(stderr, "%s\n", _("See “spanwright-cli --help”."));
    return status;
}

int sw_complain_of(const GError *error, const char *path)
{
    g_autofree char *text = sw_error_describe(error, path);
    return sw_complain(text, SW_BAD_INPUT);
}

int sw_flush_results(void)
{
    return fflush(stdout) != 0 || ferror(stdout)
               ? sw_complain(_("The results could not be written out."), SW_BAD_INPUT)
               : SW_COMPUTED;
}

typedef struct {
    const char *name;
    SwCliCommand *run;
    int least, most;     /* words after its name */
    const char *options; /* that it takes besides --language and --threads, between spaces */
    const char *usage;
} Command;

static const Command commands[] = {
    {"run", sw_command_run, 1, 1, " json stations tf ", N_("run FILE")},
    {"report", sw_command_report, 1, 1, " output brief plain chapters ",
     N_("report FILE -o OUT.pdf")},
    {"permit", sw_command_permit, 2, G_MAXINT, " json vehicle escorted dynamic-factor ",
     N_("permit VEHICLE FILE…")},
    {"export", sw_command_export, 1, 1, " output stations tf surface drawing ",
     N_("export FILE -o OUT")},
    {"import", sw_command_import, 3, G_MAXINT, " output ",
     N_("import section|grillage DXF FILE -o OUT [NAME=VALUE…]")},
    {"norms", sw_command_norms, 0, 0, "", "norms"},
    {"schema", sw_command_schema, 0, 0, "", "schema"},
};

static gboolean is_given(const GOptionEntry *entry)
{
    return entry->arg == G_OPTION_ARG_NONE ? *(gboolean *)entry->arg_data
                                           : *(char **)entry->arg_data != NULL;
}

static gboolean check_usage(const Command *command, char **words, const GOptionEntry *entries,
                            const SwOptions *options, GError **error)
{
    int count = (int)g_strv_length(words);
    if (count < command->least || count > command->most ||
        (strstr(command->options, " output ") && !options->output))
        return sw_fail(error, _("Write “%s”."), _(command->usage));
    for (const GOptionEntry *entry = entries; !g_str_equal(entry->long_name, "language"); entry++) {
        g_autofree char *word = g_strconcat(" ", entry->long_name, " ", NULL);
        if (is_given(entry) && !strstr(command->options, word))
            return sw_fail(error, _("“%s” does not take --%s."), command->name, entry->long_name);
    }
    const char *input = words[command->run == sw_command_import];
    return !options->output || !sw_file_is_same(input, options->output) ||
           sw_fail(error, _("The output would replace its input. Give it another name."));
}

static gboolean take_language(const char *code, GError **error)
{
    for (int i = 0; i < SW_LANGUAGES; i++) {
        if (g_ascii_strcasecmp(code, sw_language_codes[i]) == 0) {
            sw_language_use(i);
            return sw_language_check(i, error);
        }
    }
    return sw_fail(error, _("“%s” is not known. Choose one of: %s."), code, "en, ru");
}

static int dispatch(char **words, const GOptionEntry *entries, const SwOptions *options)
{
    g_autoptr(GError) error = NULL;
    if (options->version)
        return puts("spanwright-cli " SW_VERSION) < 0;
    if (options->language && !take_language(options->language, &error))
        return sw_complain(error->message, SW_BAD_USAGE);
    for (guint i = 0; *words && i < G_N_ELEMENTS(commands); i++)
        if (g_str_equal(*words, commands[i].name))
            return check_usage(&commands[i], words + 1, entries, options, &error)
                       ? commands[i].run(words + 1, options)
                       : sw_complain(error->message, SW_BAD_USAGE);
    return sw_complain(_("Name a command: run, report, permit, export, import, norms or schema."),
                       SW_BAD_USAGE);
}

static SwOptions options;

#define FLAG(name, member, text)                                                                   \
    {                                                                                              \
        name, 0, 0, G_OPTION_ARG_NONE, &options.member, text, NULL                                 \
    }
/* As file names, since GLib would refuse Cyrillic text in the C locale. */
#define WORD(name, letter, member, text, value)                                                    \
    {                                                                                              \
        name, letter, 0, G_OPTION_ARG_FILENAME, &options.member, text, value                       \
    }

/* Those from --language on go with every command. */
static const GOptionEntry entries[] = {
    FLAG("json", json, N_("Print JSON in place of tables")),
    FLAG("stations", stations, N_("Add the results at every station")),
    FLAG("tf", tf, N_("Show forces in tables in tonnes-force")),
    WORD("output", 'o', output, N_("Write this file"), N_("OUT")),
    FLAG("brief", brief, N_("In the report, set only the inputs and what governs")),
    FLAG("plain", plain, N_("Draw no frame round the report's sheets")),
    WORD("chapters", 0, chapters, N_("Set only these chapters, such as inputs,rating"), N_("LIST")),
    WORD("surface", 0, surface, N_("Export the influence surface of this effect as CSV"), N_("ID")),
    WORD("drawing", 0, drawing, N_("Export the drawing of this object as DXF, SVG, PNG or PDF"),
         N_("ID")),
    WORD("vehicle", 0, vehicle, N_("For a permit, take the vehicle of this name"), N_("ID")),
    FLAG("escorted", escorted, N_("For a permit, take NK's factors")),
    WORD("dynamic-factor", 0, dynamic, N_("For a permit, take this dynamic factor"), "F"),
    WORD("language", 0, language, N_("Write in English or in Russian, whatever the locale"),
         "en|ru"),
    {"threads", 0, 0, G_OPTION_ARG_INT, &options.threads, N_("Use this many threads"), "N"},
    FLAG("version", version, N_("Print the version")),
    {0},
};

int main(int argc, char **argv)
{
    sw_i18n_init();
    signal(SIGXFSZ, SIG_IGN); /* so that a write fails, and is cleared up */
    g_autoptr(GOptionContext) context = g_option_context_new(_("COMMAND"));
    g_autoptr(GError) error = NULL;
    g_option_context_set_summary(
        context,
        _("Commands:\n"
          "  run FILE                compute everything in a project\n"
          "  report FILE -o OUT.pdf  write its report sheets\n"
          "  permit VEHICLE FILE…    check a vehicle on many bridges\n"
          "  export FILE -o OUT      write its tables as .xlsx or .csv, a surface, or a drawing\n"
          "  import section|grillage DXF FILE -o OUT [NAME=VALUE…]\n"
          "                          add a section or a grillage from a drawing\n"
          "  norms                   list the values of the norm tables\n"
          "  schema                  print the XML schema of project files"));
    g_option_context_add_main_entries(context, entries, GETTEXT_PACKAGE);
    return g_option_context_parse(context, &argc, &argv, &error)
               ? dispatch(argv + 1, entries, &options)
               : sw_complain(error->message, SW_BAD_USAGE);
}
