/* The commands that write and read other programs' files. */
#include "base/error.h"
#include "base/file.h"
#include "cli/options.h"
#include "deck/surface-file.h"
#include "edit/import.h"
#include "io/project-file.h"
#include "model/field.h"
#include "model/validate.h"
#include "plot/plots.h"
#include "tables/export.h"
#include "tables/tables.h"

#include <string.h>

#define PICTURE_WIDTH 1200
#define PICTURE_HEIGHT 700

static gboolean export_surface(const SwStudy *study, const SwOptions *options, GError **error)
{
    for (guint i = 0; i < study->bridges->len; i++) {
        const SwBridgeResult *result = study->bridges->pdata[i];
        for (guint k = 0; k < result->effects->len; k++) {
            const SwOutcome *outcome = result->effects->pdata[k];
            g_autofree char *full =
                g_strconcat(result->bridge->node.id, "/", outcome->effect->node.id, NULL);
            if (!g_str_equal(options->surface, full) &&
                (study->bridges->len > 1 ||
                 !g_str_equal(options->surface, outcome->effect->node.id)))
                continue;
            g_auto(SwSight) sight = sw_sight_of(result, sw_focus_on(outcome, 0, SW_MAX));
            return sw_surface_save(sight.response->surface, options->output, error);
        }
    }
    return sw_fail(error, _("There is no effect “%s”. With several bridges, write BRIDGE/EFFECT."),
                   options->surface);
}

static gboolean export_drawing(const SwStudy *study, const SwOptions *options, GError **error)
{
    SW_EACH_CHILD (item, study->project) {
        SwPlot plot = sw_plot_for(item->type);
        SwScene scene = {.subject = item, .worksheet = sw_study_worksheet(study, item)};
        if (!plot || g_strcmp0(item->id, options->drawing) != 0)
            continue;
        scene.section = SW_IS(item, SwSection) ? (const SwSection *)item : NULL;
        scene.section_result = sw_study_section(study, scene.section);
        scene.bridge = SW_IS(item, SwBridge) ? (const SwBridge *)item : NULL;
        scene.sight.result = sw_study_bridge(study, scene.bridge);
        return sw_plot_export(plot, &scene, options->tf ? SW_UNITS_TF : SW_UNITS_KN,
                              (SwViewport){0}, PICTURE_WIDTH, PICTURE_HEIGHT, options->output,
                              error);
    }
    return sw_fail(
        error,
        _("Nothing named “%s” has a drawing. Name a section, a bridge or a truss, for example."),
        options->drawing);
}

static gboolean export_tables(const SwStudy *study, const SwOptions *options, GError **error)
{
    g_autoptr(GPtrArray) tables =
        sw_study_tables(study, options->tf ? SW_UNITS_TF : SW_UNITS_KN, options->stations);
    return sw_tables_save(tables, options->output, error);
}

int sw_command_export(char **words, const SwOptions *options)
{
    g_autoptr(GError) error = NULL;
    if (options->surface && options->drawing)
        return sw_complain(_("Give either --surface or --drawing."), SW_BAD_USAGE);
    g_autoptr(SwStudy) study = sw_compute(words[0], options, NULL);
    if (!study)
        return SW_BAD_INPUT;
    return (options->surface   ? export_surface
            : options->drawing ? export_drawing
                               : export_tables)(study, options, &error)
               ? SW_COMPUTED
               : sw_complain(error->message, SW_BAD_INPUT);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SwImport, sw_node_unref)

static gboolean read_settings(SwImport *import, char **words, GError **error)
{
    for (; *words; words++) {
        g_auto(GStrv) pair = g_strsplit(*words, "=", 2);
        const SwField *field = *pair && pair[1] ? sw_type_field(import->node.type, pair[0]) : NULL;
        g_autofree char *known = sw_type_field_names(import->node.type);
        if (!field)
            return sw_fail(error, _("“%s” is not a setting. Write NAME=VALUE with one of: %s."),
                           *words, known);
        if (!sw_field_parse(import, field, pair[1], error))
            return FALSE;
    }
    return TRUE;
}

int sw_command_import(char **words, const SwOptions *options)
{
    g_autoptr(GError) error = NULL;
    gboolean of_section = g_str_equal(words[0], "section");
    g_autoptr(SwImport) import =
        sw_node_new(of_section ? &SwSectionImportType : &SwGrillageImportType, NULL);
    if (!of_section && !g_str_equal(words[0], "grillage"))
        return sw_complain(_("Import a “section” or a “grillage”."), SW_BAD_USAGE);
    if (!read_settings(import, words + 3, &error))
        return sw_complain(error->message, SW_BAD_USAGE);
    g_autoptr(SwProject) project = sw_project_load(words[2], NULL, &error);
    if (!project)
        return sw_complain_of(error, words[2]);
    g_autoptr(SwDxf) dxf = sw_dxf_load(words[1], &error);
    if (!dxf || !sw_import(import, dxf, project, &error))
        return sw_complain_of(error, words[1]);
    g_autofree char *from = sw_project_folder(words[2]);
    g_autofree char *to = sw_project_folder(options->output);
    sw_edit_move_folder(project, from, to);
    return sw_project_save(project, options->output, &error)
               ? SW_COMPUTED
               : sw_complain(error->message, SW_BAD_INPUT);
}
