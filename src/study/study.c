#include "study/study.h"

#include "base/error.h"
#include "ground/embankment.h"
#include "ice/ice.h"
#include "model/field.h"
#include "model/slips.h"
#include "model/validate.h"
#include "study/bridge.h"
#include "study/capacity.h"
#include "study/cautions.h"
#include "truss/member.h"
#include "truss/truss.h"

#include <math.h>

typedef struct {
    SwStudy *study;
    const SwStudy *earlier;
    GHashTable *broken; /* the project's children that are at fault */
    GPtrArray *sections;
    SwSectionResult **results;
    GError **errors;
} Run;

static void study_clear(gpointer data)
{
    SwStudy *study = data;
    g_ptr_array_unref(study->bridges);
    g_ptr_array_unref(study->worksheets);
    g_ptr_array_unref(study->capacities);
    g_ptr_array_unref(study->sections);
    g_ptr_array_unref(study->faults);
    g_ptr_array_unref(study->warnings);
    sw_norms_free(study->norms);
    sw_node_unref(study->project);
    g_free(study->folder);
}

SwStudy *sw_study_ref(const SwStudy *study)
{
    return g_atomic_rc_box_acquire((SwStudy *)study);
}

void sw_study_unref(SwStudy *study)
{
    if (study)
        g_atomic_rc_box_release_full(study, study_clear);
}

SwNorms *sw_project_norms(const SwProject *project, GPtrArray *faults)
{
    SwNorms *norms = sw_norms_new();
    SW_EACH (SwOverride, override, project) {
        g_autoptr(GError) error = NULL;
        if (!sw_norms_override(norms, override->key, override->value, &error) && faults) {
            sw_node_blame(override, NULL, &error);
            g_ptr_array_add(faults, g_steal_pointer(&error));
        }
    }
    return norms;
}

static void add_fault(Run *run, gconstpointer item, GError *error)
{
    g_hash_table_add(run->broken, (gpointer)item);
    g_ptr_array_add(run->study->faults, error);
}

static gboolean is_sound(const Run *run, const SwNode *node)
{
    if (g_hash_table_contains(run->broken, node))
        return FALSE;
    for (const SwField *field = node->type->fields; field->name; field++) {
        gboolean global = field->kind == SW_FIELD_REFERENCE &&
                          sw_field_scope(node, field) == sw_node_root(node) &&
                          !sw_field_is_default(node, field);
        if (global && g_hash_table_contains(run->broken, sw_field_target(node, field)))
            return FALSE;
    }
    SW_EACH_CHILD (child, node)
        if (!is_sound(run, child))
            return FALSE;
    return TRUE;
}

static void validate_items(Run *run)
{
    SW_EACH_CHILD (item, run->study->project) {
        GError *error = NULL;
        SwMaterial material;
        if (!sw_validate(item, &error) ||
            (sw_is_material(item) && !sw_material_resolve(item, NAN, SW_SHORT_TERM_STRENGTH,
                                                          run->study->norms, &material, &error)))
            add_fault(run, item, error);
        sw_warn_of_slips(item, run->study->warnings);
    }
}

static gboolean analyse_section(int index, gpointer data, G_GNUC_UNUSED GError **error)
{
    Run *run = data;
    const SwSection *section = run->sections->pdata[index];
    run->results[index] = sw_section_analyse(
        section, run->study->norms, sw_study_section(run->earlier, section), &run->errors[index]);
    return TRUE;
}

static void analyse_sections(Run *run, SwJob *job)
{
    g_autoptr(GPtrArray) sections = run->sections = g_ptr_array_new();
    SW_EACH (SwSection, section, run->study->project) {
        if (is_sound(run, &section->node))
            g_ptr_array_add(sections, section);
        else
            g_hash_table_add(run->broken, section);
    }
    g_autofree SwSectionResult **results = run->results =
        g_new0(SwSectionResult *, sections->len + 1);
    g_autofree GError **errors = run->errors = g_new0(GError *, sections->len + 1);
    sw_job_run(job, (int)sections->len, analyse_section, run, NULL);
    for (guint i = 0; i < sections->len; i++) {
        if (results[i])
            sw_warn_of_section(results[i], run->study->warnings);
        if (results[i])
            g_ptr_array_add(run->study->sections, results[i]);
        else if (errors[i])
            add_fault(run, sections->pdata[i], errors[i]);
        else
            g_hash_table_add(run->broken, sections->pdata[i]);
    }
}

static void add_capacity(Run *run, const SwCapacity *capacity, gboolean curves)
{
    GError *error = NULL;
    SwCapacityResult *result = sw_capacity_analyse(capacity, run->study->norms, curves, &error);
    if (!result) {
        add_fault(run, capacity, error);
        return;
    }
    g_ptr_array_add(run->study->capacities, result);
    sw_warn_of_capacity(result, run->study->warnings);
}

static void add_bridge(Run *run, const SwBridge *bridge, SwJob *job)
{
    GError *error = NULL;
    SwBridgeResult *result =
        sw_bridge_analyse(run->study, bridge, sw_study_bridge(run->earlier, bridge),
                          run->study->warnings, job, &error);
    if (result)
        g_ptr_array_add(run->study->bridges, result);
    else
        add_fault(run, bridge, error);
}

typedef SwWorksheet *(*Calculation)(const SwNode *subject, SwNorms *norms, GError **error);

static Calculation calculation_for(const SwType *type)
{
    static const struct {
        const SwType *type;
        Calculation run;
    } kinds[] = {{&SwIceType, sw_ice_run},
                 {&SwEmbankmentType, sw_embankment_run},
                 {&SwSlopeType, sw_slope_run},
                 {&SwTrussType, sw_truss_run},
                 {&SwStrutType, sw_strut_run}};
    for (guint i = 0; i < G_N_ELEMENTS(kinds); i++)
        if (kinds[i].type == type)
            return kinds[i].run;
    return NULL;
}

gboolean sw_type_has_worksheet(const SwType *type)
{
    return calculation_for(type) != NULL;
}

static void add_worksheet(Run *run, const SwNode *item)
{
    GError *error = NULL;
    SwWorksheet *sheet = calculation_for(item->type)(item, run->study->norms, &error);
    if (sheet)
        g_ptr_array_add(run->study->worksheets, sheet);
    else
        add_fault(run, item, error);
}

static void run_items(Run *run, gboolean bridges, SwJob *job)
{
    const SwProject *project = run->study->project;
    validate_items(run);
    analyse_sections(run, job);
    SW_EACH (SwCapacity, capacity, project)
        if (!run->study->permits_only && is_sound(run, &capacity->node))
            add_capacity(run, capacity, bridges && capacity->curves);
    SW_EACH_CHILD (item, project)
        if (sw_type_has_worksheet(item->type) && !run->study->permits_only && is_sound(run, item) &&
            !(job && g_cancellable_is_cancelled(job->cancellable)))
            add_worksheet(run, item);
    SW_EACH (SwBridge, bridge, project)
        if (bridges && is_sound(run, &bridge->node))
            add_bridge(run, bridge, job);
}

/* With no folder, it leaves the bridges out. */
static SwStudy *run_study(const SwProject *project, const char *folder, const SwStudy *earlier,
                          gboolean permits_only, SwJob *job)
{
    SwStudy *study = g_atomic_rc_box_new0(SwStudy);
    g_autoptr(GHashTable) broken = g_hash_table_new(NULL, NULL);
    study->project = sw_node_ref(project);
    study->folder = g_strdup(folder);
    study->permits_only = permits_only;
    study->language = sw_language();
    study->sections = g_ptr_array_new_with_free_func((GDestroyNotify)sw_section_result_free);
    study->capacities = g_ptr_array_new_with_free_func((GDestroyNotify)sw_capacity_result_free);
    study->bridges = g_ptr_array_new_with_free_func((GDestroyNotify)sw_bridge_result_free);
    study->worksheets = g_ptr_array_new_with_free_func(sw_worksheet_free);
    study->faults = sw_error_list_new();
    study->warnings = sw_error_list_new();
    study->norms = sw_project_norms(project, study->faults);
    if (study->faults->len == 0)
        run_items(&(Run){.study = study, .earlier = earlier, .broken = broken}, folder != NULL,
                  job);
    return study;
}

SwStudy *sw_study_run(const SwProject *project, const char *folder, const SwStudy *earlier,
                      SwJob *job)
{
    g_autoptr(SwStudy) study = run_study(project, folder, earlier, FALSE, job);
    return job && g_cancellable_is_cancelled(job->cancellable) ? NULL : g_steal_pointer(&study);
}

SwStudy *sw_study_permits(const SwProject *project, const char *folder, SwJob *job)
{
    return run_study(project, folder, NULL, TRUE, job);
}

SwStudy *sw_study_sections(const SwProject *project, const SwStudy *earlier)
{
    return run_study(project, NULL, earlier, FALSE, &(SwJob){.threads = 1});
}

const SwSectionResult *sw_study_section(const SwStudy *study, const SwSection *section)
{
    for (guint i = 0; study && section && i < study->sections->len; i++) {
        const SwSectionResult *result = study->sections->pdata[i];
        if (result->section->node.uid == section->node.uid)
            return result;
    }
    return NULL;
}

const SwCapacityResult *sw_study_capacity(const SwStudy *study, const SwCapacity *capacity)
{
    for (guint i = 0; study && capacity && i < study->capacities->len; i++) {
        const SwCapacityResult *result = study->capacities->pdata[i];
        if (result->capacity->node.uid == capacity->node.uid)
            return result;
    }
    return NULL;
}

const SwBridgeResult *sw_study_bridge(const SwStudy *study, const SwBridge *bridge)
{
    for (guint i = 0; study && bridge && i < study->bridges->len; i++) {
        const SwBridgeResult *result = study->bridges->pdata[i];
        if (result->bridge->node.uid == bridge->node.uid)
            return result;
    }
    return NULL;
}

const SwWorksheet *sw_study_worksheet(const SwStudy *study, gconstpointer subject)
{
    for (guint i = 0; study && subject && i < study->worksheets->len; i++) {
        const SwWorksheet *sheet = study->worksheets->pdata[i];
        if (SW_NODE(sheet->subject)->uid == SW_NODE(subject)->uid)
            return sheet;
    }
    return NULL;
}
