/* The commands that compute a project, or list what the program holds. */
#include "base/error.h"
#include "cli/options.h"
#include "io/json.h"
#include "io/project-file.h"
#include "report/report.h"
#include "tables/tables.h"

#include <stdio.h>

static void report_errors(const GPtrArray *errors, const char *path, const char *prefix)
{
    for (guint i = 0; i < errors->len; i++) {
        g_autofree char *text = sw_error_describe(errors->pdata[i], path);
        fprintf(stderr, "%s%s\n", prefix, text);
    }
}

SwStudy *sw_compute(const char *path, const SwOptions *options, char **checksum)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(SwProject) project = sw_project_load(path, checksum, &error);
    if (!project) {
        sw_complain_of(error, path);
        return NULL;
    }
    g_autofree char *folder = sw_project_folder(path);
    g_autoptr(SwStudy) study =
        sw_study_run(project, folder, NULL, &(SwJob){.threads = options->threads});
    report_errors(study->faults, path, "");
    report_errors(study->warnings, path, _("warning: "));
    return study->faults->len == 0 ? g_steal_pointer(&study) : NULL;
}

static void print_table(const SwTable *table)
{
    g_autofree char *text = sw_table_as_text(table);
    puts(text);
}

int sw_command_run(char **words, const SwOptions *options)
{
    g_autoptr(SwStudy) study = sw_compute(words[0], options, NULL);
    if (!study)
        return SW_BAD_INPUT;
    if (options->json) {
        g_autofree char *json = sw_study_json(study, options->stations);
        fputs(json, stdout);
        return sw_flush_results();
    }
    g_autoptr(GPtrArray) tables =
        sw_study_tables(study, options->tf ? SW_UNITS_TF : SW_UNITS_KN, options->stations);
    for (guint i = 0; i < tables->len; i++)
        print_table(tables->pdata[i]);
    return sw_flush_results();
}

int sw_command_report(char **words, const SwOptions *options)
{
    g_autofree char *checksum = NULL;
    g_autoptr(GError) error = NULL;
    SwReportOptions wanted = {sw_language(), options->brief, options->plain, {FALSE}};
    if (options->chapters && !sw_report_keep_chapters(&wanted, options->chapters, &error)) {
        g_prefix_error(&error, "--chapters: ");
        return sw_complain(error->message, SW_BAD_USAGE);
    }
    g_autoptr(SwStudy) study = sw_compute(words[0], options, &checksum);
    if (!study)
        return SW_BAD_INPUT;
    g_autoptr(SwSheets) report = sw_report_new(study, checksum, &wanted, NULL, &error);
    return report && sw_report_save(report, options->output, &error)
               ? SW_COMPUTED
               : sw_complain(error->message, SW_BAD_INPUT);
}

int sw_command_norms(G_GNUC_UNUSED char **words, G_GNUC_UNUSED const SwOptions *options)
{
    g_autoptr(SwNorms) norms = sw_norms_new();
    g_autoptr(SwTable) table = sw_table_of_norm_values(sw_norms_values(norms), _("Norm tables"));
    print_table(table);
    return sw_flush_results();
}

int sw_command_schema(G_GNUC_UNUSED char **words, G_GNUC_UNUSED const SwOptions *options)
{
    g_autofree char *schema = sw_project_schema();
    fputs(schema, stdout);
    return sw_flush_results();
}
