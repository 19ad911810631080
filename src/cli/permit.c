#include "base/error.h"
#include "base/i18n.h"
#include "cli/options.h"

#include "base/file.h"
#include "io/json-bridge.h"
#include "io/project-file.h"
#include "io/vehicle-file.h"
#include "model/field.h"
#include "tables/tables.h"

#include <math.h>
#include <stdio.h>
#include <unistd.h>

/* What is kept of one file once its study is gone. */
typedef struct {
    SwTable *rows;
    JsonNode *json; /* a list with an object for each row */
    GString *messages;
    gboolean failed;
} Finding;

typedef struct {
    const SwVehicle *vehicle;
    const SwPermit *permit;
    GPtrArray *paths;
    Finding *findings;
    int done; /* atomic */
} Batch;

static SwTable *blank_table(const SwVehicle *vehicle)
{
    SwTable *table = sw_table_new(
        SW_UNITS_KN, _("Permits for “%s”, %s"), vehicle->node.id,
        sw_with_unit(sw_vehicle_weight(vehicle) / SW_KN_PER_TF, SW_MASS, SW_UNITS_KN).text);
    sw_table_text_column(table, _("File"));
    sw_table_text_column(table, _("Bridge"));
    sw_table_passage_columns(table);
    return table;
}

static void ask_for_permit(SwProject *project, const Batch *batch)
{
    SwNode *vehicle = sw_node_clone(batch->vehicle);
    g_free(vehicle->id);
    vehicle->id = sw_free_id(project, batch->vehicle->node.id);
    sw_node_insert(project, NULL, vehicle);
    SW_EACH (SwBridge, bridge, project) {
        SwPermit *permit = sw_node_clone(batch->permit);
        while (SW_CHILD(SwPermit, bridge))
            sw_node_remove(SW_CHILD(SwPermit, bridge));
        permit->vehicle = g_strdup(vehicle->id);
        sw_node_insert(bridge, bridge->node.last, permit);
    }
}

static void begin_row(Finding *finding, JsonBuilder *json, const char *path, const char *bridge)
{
    g_autofree char *name = g_filename_display_name(path);
    sw_table_row(finding->rows);
    sw_table_text(finding->rows, name);
    sw_table_text(finding->rows, bridge);
    sw_json_open(json, NULL);
    sw_json_text(json, "file", name);
    sw_json_text(json, "bridge", bridge);
}

static void add_fault(Finding *finding, JsonBuilder *json, const char *path, const GError *error)
{
    g_autofree char *text = sw_error_describe(error, path);
    g_string_append_printf(finding->messages, "%s\n", text);
    finding->failed = TRUE;
    begin_row(finding, json, path, NULL);
    sw_table_text(finding->rows, _("No verdict"));
    sw_table_blank(finding->rows, 3);
    sw_table_text(finding->rows, error->message);
    sw_json_number(json, "passes", NAN);
    sw_json_text(json, "reason", error->message);
    sw_json_close(json);
}

static void add_study(Finding *finding, JsonBuilder *json, const char *path, const SwStudy *study)
{
    for (guint i = 0; i < study->faults->len; i++)
        add_fault(finding, json, path, study->faults->pdata[i]);
    for (guint i = 0; i < study->warnings->len; i++) {
        g_autofree char *text = sw_error_describe(study->warnings->pdata[i], path);
        g_string_append_printf(finding->messages, "%s%s\n", _("warning: "), text);
    }
    for (guint i = 0; i < study->bridges->len; i++) {
        const SwBridgeResult *result = study->bridges->pdata[i];
        begin_row(finding, json, path, result->bridge->node.id);
        sw_table_passage_cells(finding->rows, result->passages->pdata[0]);
        sw_json_passage(json, result->passages->pdata[0]);
        sw_json_warnings(json, study->warnings);
        sw_json_close(json);
    }
}

/* A terminal sees every file, and a log each tenth of them. */
static void show_progress(Batch *batch)
{
    int total = (int)batch->paths->len, done = g_atomic_int_add(&batch->done, 1) + 1;
    gboolean terminal = isatty(STDERR_FILENO);
    g_autofree char *text = g_strdup_printf(_("Checked %d of %d files"), done, total);
    if (terminal || (total >= 10 && 10 * done / total != 10 * (done - 1) / total))
        fprintf(stderr, "%s%c", text, terminal && done < total ? '\r' : '\n');
}

static gboolean check_file(int index, gpointer data, G_GNUC_UNUSED GError **never)
{
    Batch *batch = data;
    const char *path = batch->paths->pdata[index];
    Finding *finding = &batch->findings[index];
    g_autoptr(JsonBuilder) json = json_builder_new();
    g_autoptr(GError) error = NULL;
    g_autoptr(SwProject) project = sw_project_load(path, NULL, &error);
    *finding = (Finding){.rows = blank_table(batch->vehicle), .messages = g_string_new(NULL)};
    sw_json_open_list(json, NULL);
    if (project && !SW_CHILD(SwBridge, project))
        sw_fail(&error, _("The project has no bridge yet."));
    if (!project || error) {
        add_fault(finding, json, path, error);
    } else {
        g_autofree char *folder = sw_project_folder(path);
        ask_for_permit(project, batch);
        g_autoptr(SwStudy) study =
            sw_study_permits(project, folder, &(SwJob){.threads = batch->paths->len > 1});
        add_study(finding, json, path, study);
    }
    sw_json_close_list(json);
    finding->json = json_builder_get_root(json);
    show_progress(batch);
    return TRUE;
}

static int compare_paths(gconstpointer a, gconstpointer b)
{
    return strcmp(*(char *const *)a, *(char *const *)b);
}

static void add_path(GPtrArray *paths, const char *path)
{
    g_autoptr(GDir) folder = g_dir_open(path, 0, NULL);
    GPtrArray *inside = g_ptr_array_new_with_free_func(g_free);
    for (const char *name; folder && (name = g_dir_read_name(folder));)
        if (sw_file_ends_with(name, ".span"))
            g_ptr_array_add(inside, g_build_filename(path, name, NULL));
    if (inside->len == 0)
        g_ptr_array_add(inside, g_strdup(path));
    g_ptr_array_sort(inside, compare_paths);
    g_ptr_array_extend_and_steal(paths, inside);
}

static int print_findings(const Batch *batch, gboolean as_json)
{
    g_autoptr(SwTable) table = blank_table(batch->vehicle);
    g_autoptr(JsonBuilder) json = json_builder_new();
    gboolean failed = FALSE;
    sw_json_open(json, NULL);
    sw_json_open_list(json, "permits");
    for (Finding *finding = batch->findings; finding < batch->findings + batch->paths->len;
         finding++) {
        JsonArray *rows = json_node_get_array(finding->json);
        for (guint i = 0; i < json_array_get_length(rows); i++)
            json_builder_add_value(json, json_array_dup_element(rows, i));
        sw_table_take_rows(table, finding->rows);
        fputs(finding->messages->str, stderr);
        failed |= finding->failed;
        json_node_unref(finding->json);
        g_string_free(finding->messages, TRUE);
    }
    sw_json_close_list(json);
    sw_json_close(json);
    g_autofree char *text = as_json ? sw_json_finish(json) : sw_table_as_text(table);
    fputs(text, stdout);
    return sw_flush_results() || failed ? SW_BAD_INPUT : SW_COMPUTED;
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SwPermit, sw_node_unref)

int sw_command_permit(char **words, const SwOptions *options)
{
    const char *vehicle_path = words[0];
    char **paths = words + 1;
    g_autoptr(GError) error = NULL;
    g_autoptr(SwPermit) permit = sw_node_new(&SwPermitType, NULL);
    permit->node.id = g_strdup("permit");
    permit->escorted = options->escorted;
    if (options->dynamic && !sw_field_parse(permit, sw_type_field(&SwPermitType, "dynamic-factor"),
                                            options->dynamic, &error)) {
        g_prefix_error(&error, "--dynamic-factor: ");
        return sw_complain(error->message, SW_BAD_USAGE);
    }
    g_autoptr(SwVehicle) vehicle = sw_vehicle_load(vehicle_path, options->vehicle, &error);
    if (!vehicle)
        return sw_complain_of(error, vehicle_path);
    g_autoptr(GPtrArray) files = g_ptr_array_new_with_free_func(g_free);
    while (*paths)
        add_path(files, *paths++);
    g_autofree Finding *findings = g_new0(Finding, files->len);
    Batch batch = {vehicle, permit, files, findings, 0};
    sw_job_run(&(SwJob){.threads = options->threads}, (int)files->len, check_file, &batch, NULL);
    return print_findings(&batch, options->json);
}
