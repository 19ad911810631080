#include "report/chapters.h"

#include "base/i18n.h"
#include "tables/tables.h"

#include <math.h>

#define SECTION_HEIGHT 250
#define STRAIN_HEIGHT 170
#define DECK_HEIGHT 190
#define PLAN_HEIGHT 250
#define PLACEMENT_HEIGHT 330
#define TABLE_ROOM 90
#define MOST_COLUMNS 8

void sw_chapter_conclusion(SwSheets *sheets, const SwStudy *study)
{
    sw_sheets_heading(sheets, 1, 0, _("Conclusion"));
    for (guint i = 0; i < study->bridges->len; i++) {
        const SwBridgeResult *result = study->bridges->pdata[i];
        if (result->staged)
            sw_sheets_table(sheets, sw_table_of_girder_checks(result->staged));
        if (result->verdict)
            sw_chapter_verdict(sheets, result);
        sw_sheets_table(sheets, sw_table_of_permits(result));
        for (guint k = 0; k < result->piers->len; k++)
            if (((const SwPierResult *)result->piers->pdata[k])->ice)
                sw_chapter_findings(sheets, ((const SwPierResult *)result->piers->pdata[k])->ice);
    }
    for (guint i = 0; i < study->worksheets->len; i++)
        sw_chapter_findings(sheets, study->worksheets->pdata[i]);
    sw_sheets_table(sheets, sw_table_of_capacities(study, SW_UNITS_KN));
    for (guint i = 0; i < study->warnings->len; i++)
        sw_sheets_text(sheets, FALSE, "%s: %s", _("Warning"),
                       ((GError *)study->warnings->pdata[i])->message);
}

/* From below the project's own children. */
static char *path_of(const SwNode *node)
{
    g_autofree char *title = sw_node_title(node);
    g_autofree char *above = node->parent->parent->parent ? path_of(node->parent) : NULL;
    return above ? g_strconcat(above, " › ", title, NULL) : g_steal_pointer(&title);
}

void sw_chapter_inputs(SwSheets *sheets, gconstpointer parent)
{
    for (const SwType *const *type = SW_NODE(parent)->type->children; type && *type; type++) {
        gboolean only_named = (*type)->children && (*type)->fields[0].name &&
                              !(*type)->fields[1].name &&
                              g_str_equal((*type)->fields[0].name, "id");
        SwTable *table = only_named ? NULL : sw_table_of_inputs(parent, *type);
        if (table && SW_NODE(parent)->parent->parent) {
            g_autofree char *owner = path_of(parent);
            g_autofree char *title = g_steal_pointer(&table->title);
            table->title = g_strconcat(owner, " › ", title, NULL);
        }
        sw_sheets_table(sheets, table && table->columns->len > MOST_COLUMNS &&
                                        table->rows->len < MOST_COLUMNS
                                    ? sw_table_transposed(table)
                                    : table);
    }
    SW_EACH_CHILD (child, parent)
        sw_chapter_inputs(sheets, child);
}

static void add_section(SwSheets *sheets, const SwSectionResult *result)
{
    g_autofree char *title = sw_node_title(result->section);
    gboolean drawn = sw_section_is_drawn(result->section);
    sw_sheets_heading(sheets, 2, drawn ? SECTION_HEIGHT : TABLE_ROOM, "%s", title);
    if (drawn)
        sw_sheets_picture(sheets, sw_plot_section,
                          &(SwScene){.section = result->section, .section_result = result},
                          SECTION_HEIGHT);
    sw_chapter_inputs(sheets, result->section);
    sw_sheets_table(sheets, sw_table_of_materials(result->shape));
    if (sheets->options.brief)
        return;
    sw_sheets_table(sheets, sw_table_of_properties(result, SW_UNITS_KN));
    /* Plain concrete serves for stiffness and weight alone. */
    if (result->shape->bars->len > 0 || sw_shape_has(result->shape, SW_STEEL))
        sw_sheets_table(sheets, sw_table_of_zones(result, SW_UNITS_KN));
}

static void add_strains(SwSheets *sheets, const SwShape *shape, const SwResistance *resistance,
                        const char *title)
{
    if (!resistance->reason && !sheets->options.brief)
        sw_sheets_picture(
            sheets, sw_plot_strains,
            &(SwScene){.shape = shape, .resistance = resistance, .resistance_title = title},
            STRAIN_HEIGHT);
}

void sw_chapter_sections(SwSheets *sheets, const SwStudy *study)
{
    if (study->sections->len > 0)
        sw_sheets_heading(sheets, 1, SECTION_HEIGHT + 30, _("Sections"));
    for (guint i = 0; i < study->sections->len; i++)
        add_section(sheets, study->sections->pdata[i]);
    for (guint i = 0; i < study->capacities->len; i++) {
        const SwCapacityResult *result = study->capacities->pdata[i];
        g_autofree char *title = sw_node_title(result->capacity);
        sw_sheets_heading(sheets, 2, STRAIN_HEIGHT, "%s", title);
        add_strains(sheets, result->shape, &result->resistance, title);
        sw_sheets_table(sheets, sw_table_of_resistance(&result->resistance, title));
        if (result->acting.reason)
            sw_sheets_text(sheets, TRUE, "%s", result->acting.reason->message);
        else if (!isnan(result->acting.value))
            add_strains(sheets, result->shape, &result->acting, _("Moment that acts"));
        if (result->curvature)
            sw_sheets_picture(sheets, sw_plot_curves, &(SwScene){.capacity = result}, DECK_HEIGHT);
    }
}

static void add_grade(SwSheets *sheets, const SwBridgeResult *result, SwLoadKind kind)
{
    g_auto(SwSight) sight = sw_sight_of(result, sw_focus_on_grade(result, kind));
    const SwLimit *limit = &sight.outcome->limits[sight.focus.sign];
    int proving = sight.outcome->proving_load[sight.focus.sign];
    sw_sheets_heading(sheets, 2, PLACEMENT_HEIGHT, _("Rating under %s"), sw_reference_name(kind));
    if (proving >= 0) {
        g_auto(SwSight) design =
            sw_sight_of(result, sw_focus_on(sight.outcome, proving, sight.focus.sign));
        sw_chapter_placement(sheets, &design);
        sw_sheets_table(sheets, sw_table_of_formula(&design));
    }
    sw_chapter_placement(sheets, &sight);
    if (!sight.outcome->pier) /* its weights are with its bearings */
        sw_sheets_table(sheets, sw_table_of_weights(&sight, SW_UNITS_KN));
    if (limit->zone && sight.outcome->kind != SW_EFFECT_SHEAR)
        add_strains(sheets, limit->shape, limit->resistance, _("Bending capacity"));
    sw_sheets_table(sheets, sw_table_of_limit(&sight));
    sw_sheets_table(sheets, sw_table_of_formula(&sight));
}

static void add_models(SwSheets *sheets, const SwSight *sight)
{
    if (sight->by_method[SW_GRILLAGE] && !sheets->options.brief)
        sw_sheets_picture(sheets, sw_plot_models,
                          &(SwScene){.bridge = sight->result->bridge, .sight = *sight},
                          PLAN_HEIGHT);
    sw_sheets_table(sheets, sw_table_of_models(sight, SW_UNITS_KN));
}

static void add_effect(SwSheets *sheets, const SwBridgeResult *result, const SwOutcome *outcome)
{
    g_auto(SwSight) sight = sw_sight_of(result, sw_focus_on(outcome, 0, SW_MAX));
    g_autofree char *title = sw_node_title(outcome->effect);
    sw_sheets_heading(sheets, 2, PLAN_HEIGHT, "%s", title);
    if (!sheets->options.brief)
        sw_sheets_picture(sheets, sw_plot_influence,
                          &(SwScene){.bridge = result->bridge, .sight = sight}, PLAN_HEIGHT);
    sw_sheets_table(sheets, sw_table_of_actions(&sight, SW_UNITS_KN));
    add_models(sheets, &sight);
}

static void add_bridge_inputs(SwSheets *sheets, const SwBridgeResult *result, const SwScene *scene)
{
    sw_sheets_heading(sheets, 2, DECK_HEIGHT, _("Inputs"));
    sw_sheets_text(sheets, FALSE, "%s: %s", _("Kind"),
                   _(sw_bridge_kinds[result->bridge->kind].label));
    sw_sheets_picture(sheets, sw_plot_deck, scene, DECK_HEIGHT);
    if (result->mesh)
        sw_sheets_picture(sheets, sw_plot_plan, scene, PLAN_HEIGHT);
    if (result->mesh && (result->method != SW_GRILLAGE || result->mesh->curvature != 0)) {
        sw_sheets_picture(sheets, sw_plot_mesh, scene, PLAN_HEIGHT);
        sw_sheets_table(sheets, sw_table_of_mesh(result));
    }
    sw_chapter_inputs(sheets, result->bridge);
    SW_EACH (SwVehicle, vehicle, result->study->project) {
        sw_sheets_picture(sheets, sw_plot_vehicle, &(SwScene){.subject = &vehicle->node},
                          STRAIN_HEIGHT);
        sw_chapter_inputs(sheets, vehicle);
    }
    sw_sheets_table(sheets, sw_table_of_inputs(&result->study->project->node, &SwVehicleType));
}

static void add_effects(SwSheets *sheets, const SwBridgeResult *result, const SwScene *scene)
{
    if (result->stations->len > 0) {
        sw_sheets_heading(sheets, 2, PLAN_HEIGHT, _("Envelopes"));
        sw_sheets_picture(sheets, sw_plot_envelopes, scene, PLAN_HEIGHT);
        sw_sheets_table(sheets, sw_table_of_extremes(result, SW_UNITS_KN));
        sw_sheets_table(sheets, sw_table_of_girders(result));
        if (result->effects->len == 0)
            add_models(sheets, &scene->sight);
    }
    for (guint i = 0; i < result->effects->len; i++)
        add_effect(sheets, result, result->effects->pdata[i]);
}

void sw_chapter_bridge(SwSheets *sheets, const SwBridgeResult *result)
{
    g_auto(SwSight) sight = sw_sight_of(result, sw_focus_default(result));
    g_autofree char *title = sw_node_title(result->bridge);
    SwScene scene = {.bridge = result->bridge, .sight = sight};
    gboolean wanted[SW_CHAPTERS], any = FALSE;
    for (int i = 0; i < SW_CHAPTERS; i++)
        any |= wanted[i] = !sheets->options.omitted[i] && sw_chapter_applies_to(i, result);
    if (any)
        sw_sheets_heading(sheets, 1,
                          (wanted[SW_CHAPTER_INPUTS] ? DECK_HEIGHT : PLACEMENT_HEIGHT) + 50, "%s",
                          title);
    if (wanted[SW_CHAPTER_INPUTS])
        add_bridge_inputs(sheets, result, &scene);
    if (wanted[SW_CHAPTER_STAGES])
        sw_chapter_staging(sheets, result);
    if (wanted[SW_CHAPTER_EFFECTS])
        add_effects(sheets, result, &scene);
    for (int kind = 0; wanted[SW_CHAPTER_RATING] && kind < SW_REFERENCE_LOADS; kind++)
        if (result->verdict->grades[kind].place)
            add_grade(sheets, result, kind);
    if (wanted[SW_CHAPTER_MEMBERS])
        sw_chapter_members(sheets, result);
    if (wanted[SW_CHAPTER_PERMITS])
        sw_chapter_permits(sheets, result);
}

/* Whoever checks the sheets must know that they are not the whole calculation. */
static void name_omissions(SwSheets *sheets, const SwStudy *study)
{
    g_autoptr(GString) names = g_string_new(NULL);
    for (int i = 0; i < SW_CHAPTERS; i++)
        if (sheets->options.omitted[i] && sw_chapter_applies(i, study))
            g_string_append_printf(names, names->len ? "; %s" : "%s", _(sw_chapters[i].label));
    if (sheets->options.brief)
        sw_sheets_text(
            sheets, FALSE,
            _("This is the brief report. The full one adds the intermediate tables and drawings."));
    if (names->len > 0)
        sw_sheets_text(sheets, FALSE, _("Chapters left out: %s."), names->str);
}

void sw_chapter_basis(SwSheets *sheets, const SwStudy *study, const char *checksum)
{
    g_autoptr(GPtrArray) ledger = sw_norms_ledger(study->norms);
    sw_sheets_heading(sheets, 1, SW_SHEET_HEIGHT, _("Basis of this calculation"));
    sw_sheets_text(sheets, FALSE, _("Computed by Spanwright %s."), SW_VERSION);
    sw_sheets_text(sheets, FALSE, _("SHA-256 of the project file:\n%s"), checksum);
    name_omissions(sheets, study);
    if (study->bridges->len > 0)
        sw_sheets_text(
            sheets, FALSE,
            _("The companion volumes on member resistance, ODM 218.4.026 to 218.4.029, were not "
              "available to this "
              "program. Resistances follow SP 159.1325800.2014 and SP 35.13330, or are typed in."));
    if (study->bridges->len > 0)
        sw_sheets_text(
            sheets, FALSE,
            _("The rating covers the strength of the girders in bending and shear, and the "
              "effects, "
              "slab and piers that these sheets list. It does not cover diaphragms, bearings, "
              "foundations, the buckling of girders, or fatigue. Cable-supported spans, "
              "strengthened "
              "members, and the overturning or sliding of piers are outside ODM 218.4.025-2016."));
    sw_sheets_table(sheets,
                    sw_table_of_norm_values(
                        ledger, _("Values used that are overridden, secondary or unconfirmed")));
}
