#include "base/error.h"
#include "base/i18n.h"
#include "cli/options.h"
#include "cli/print.h"
#include "io/json.h"
#include "io/project-file.h"
#include "report/report.h"
#include "tables/tables.h"

#include <stdio.h>

int sw_complain(const char *message, int status)
{
    fprintf(stderr, "%s\n", message);
    if (status == SW_BAD_USAGE)
        fprintf(stderr, "%s\n", _("See “spanwright-cli --help”."));
    return status;
}

int sw_flush_results(void)
{
    return fflush(stdout) != 0 || ferror(stdout)
               ? sw_complain(_("The results could not be written out."), SW_BAD_INPUT)
               : SW_COMPUTED;
}

static void report_errors(const GPtrArray *errors, const char *path, const char *prefix)
{
    for (guint i = 0; i < errors->len; i++) {
        g_autofree char *text = sw_error_describe(errors->pdata[i], path);
        fprintf(stderr, "%s%s\n", prefix, text);
    }
}

/* NULL, with the faults printed, unless everything could be computed. */
static SwStudy *compute(const char *path, const SwOptions *options, char **checksum)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(SwProject) project = sw_project_load(path, checksum, &error);
    if (!project) {
        g_autofree char *text = sw_error_describe(error, path);
        sw_complain(text, SW_BAD_INPUT);
        return NULL;
    }
    g_autofree char *folder = sw_project_folder(path);
    g_autoptr(SwStudy) study =
        sw_study_run(project, folder, NULL, &(SwJob){.threads = options->threads});
    report_errors(study->faults, path, "");
    report_errors(study->warnings, path, _("warning: "));
    return study->faults->len == 0 ? g_steal_pointer(&study) : NULL;
}

static int run(const char *path, const SwOptions *options)
{
    g_autoptr(SwStudy) study = compute(path, options, NULL);
    if (!study)
        return SW_BAD_INPUT;
    g_autofree char *json = options->json ? sw_study_json(study, options->stations) : NULL;
    if (json)
        fputs(json, stdout);
    else
        sw_print_study(study, options->tf ? SW_UNITS_TF : SW_UNITS_KN, options->stations);
    return sw_flush_results();
}

static int report(const char *path, const SwOptions *options)
{
    g_autofree char *checksum = NULL;
    g_autoptr(GError) error = NULL;
    g_autofree char *from = g_canonicalize_filename(path, NULL);
    g_autofree char *to = g_canonicalize_filename(options->output, NULL);
    if (g_str_equal(from, to))
        return sw_complain(_("The report would replace the project. Give it another name."),
                           SW_BAD_USAGE);
    g_autoptr(SwStudy) study = compute(path, options, &checksum);
    if (!study)
        return SW_BAD_INPUT;
    return sw_report_save(study, checksum, options->output, &error)
               ? SW_COMPUTED
               : sw_complain(error->message, SW_BAD_INPUT);
}

static int list_norms(void)
{
    g_autoptr(SwNorms) norms = sw_norms_new();
    sw_print_table(sw_table_of_norm_values(sw_norms_values(norms), _("Norm tables")));
    return SW_COMPUTED;
}

static int dispatch(int argc, char **argv, const SwOptions *options)
{
    const char *command = argc > 1 ? argv[1] : "";
    if (options->version)
        return puts("spanwright-cli " SW_VERSION) < 0;
    if (g_str_equal(command, "run") && argc == 3 && !options->output)
        return run(argv[2], options);
    if (g_str_equal(command, "report") && argc == 3 && options->output && !options->json &&
        !options->tf)
        return report(argv[2], options);
    if (g_str_equal(command, "permit") && argc > 3 && !options->output)
        return sw_command_permit(argv[2], argv + 3, options);
    if (g_str_equal(command, "norms") && argc == 2)
        return list_norms();
    return sw_complain(
        _("Write “run FILE”, “report FILE -o OUT.pdf”, “permit VEHICLE FILE…” or “norms”."),
        SW_BAD_USAGE);
}

static void add_options(GOptionContext *context, SwOptions *options)
{
    const GOptionEntry entries[] = {
        {"json", 0, 0, G_OPTION_ARG_NONE, &options->json, N_("Print JSON in place of tables"),
         NULL},
        {"stations", 0, 0, G_OPTION_ARG_NONE, &options->stations,
         N_("Add the results at every station"), NULL},
        {"tf", 0, 0, G_OPTION_ARG_NONE, &options->tf, N_("Show forces in tables in tonnes-force"),
         NULL},
        {"output", 'o', 0, G_OPTION_ARG_FILENAME, &options->output, N_("Write the report here"),
         "OUT.pdf"},
        {"vehicle", 0, 0, G_OPTION_ARG_STRING, &options->vehicle,
         N_("For a permit, take the vehicle of this name"), "ID"},
        {"escorted", 0, 0, G_OPTION_ARG_NONE, &options->escorted,
         N_("For a permit, take NK's factors"), NULL},
        {"dynamic-factor", 0, 0, G_OPTION_ARG_STRING, &options->dynamic,
         N_("For a permit, take this dynamic factor"), "F"},
        {"threads", 0, 0, G_OPTION_ARG_INT, &options->threads, N_("Use this many threads"), "N"},
        {"version", 0, 0, G_OPTION_ARG_NONE, &options->version, N_("Print the version"), NULL},
        {0},
    };
    g_option_context_add_main_entries(context, entries, GETTEXT_PACKAGE);
}

int main(int argc, char **argv)
{
    SwOptions options = {0};
    sw_i18n_init();
    g_autoptr(GOptionContext) context = g_option_context_new(_("COMMAND"));
    g_autoptr(GError) error = NULL;
    g_option_context_set_summary(context,
                                 _("Commands:\n"
                                   "  run FILE                compute everything in a project\n"
                                   "  report FILE -o OUT.pdf  write its report sheets\n"
                                   "  permit VEHICLE FILE…    check a vehicle on many bridges\n"
                                   "  norms                   list the values of the norm tables"));
    add_options(context, &options);
    int status = g_option_context_parse(context, &argc, &argv, &error)
                     ? dispatch(argc, argv, &options)
                     : sw_complain(error->message, SW_BAD_USAGE);
    g_free(options.output);
    g_free(options.vehicle);
    g_free(options.dynamic);
    return status;
}
