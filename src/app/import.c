/* Adds to the project from other files. */
#include "app/dialogs.h"
#include "app/files.h"
#include "app/widgets.h"
#include "base/dxf.h"
#include "base/error.h"
#include "base/i18n.h"
#include "base/text.h"
#include "io/vehicle-file.h"

static void report_failure(SwWindow *window, const char *path, const GError *error)
{
    g_autofree char *text = sw_error_describe(error, path);
    sw_alert(window->window, _("Nothing was imported"), text);
}

void sw_import_vehicle(SwWindow *window, const char *path)
{
    if (!path) {
        sw_files_pick(window, _("Import a Vehicle"), "csv txt span", sw_import_vehicle);
        return;
    }
    g_autoptr(GError) error = NULL;
    SwVehicle *vehicle = sw_vehicle_load(path, NULL, &error);
    if (!vehicle) {
        report_failure(window, path, error);
        return;
    }
    g_autoptr(SwProject) draft = sw_document_draft(window->document);
    sw_edit_adopt(draft, vehicle);
    if (sw_window_submit(window, draft, _("Import a Vehicle"), NULL))
        sw_window_reveal(window, vehicle->node.uid);
}

static void import_drawing(SwWindow *window, const char *path, const SwType *type)
{
    g_autoptr(GError) error = NULL;
    SwDxf *dxf = sw_dxf_load(path, &error);
    if (dxf)
        sw_dialog_import(window, type, dxf, path);
    else
        report_failure(window, path, error);
}

void sw_import_section_file(SwWindow *window, const char *path)
{
    if (path)
        import_drawing(window, path, &SwSectionImportType);
    else
        sw_files_pick(window, _(SwSectionImportType.label), "dxf", sw_import_section_file);
}

void sw_import_grillage_file(SwWindow *window, const char *path)
{
    if (path)
        import_drawing(window, path, &SwGrillageImportType);
    else
        sw_files_pick(window, _(SwGrillageImportType.label), "dxf", sw_import_grillage_file);
}

gboolean sw_takes_rows(const SwWindow *window)
{
    const SwNode *selected = sw_document_selected(window->document);
    return sw_window_is_working(window) &&
           (!selected->type->single || SW_IS(selected, SwIceRecord));
}

gboolean sw_import_text(SwWindow *window, const char *text, GError **error)
{
    const SwNode *like = sw_document_selected(window->document);
    g_autoptr(SwProject) draft = sw_document_draft(window->document);
    gboolean added =
        SW_IS(like, SwIceRecord)
            ? sw_edit_paste_record(sw_node_find_uid(draft, like->uid), text, error)
            : sw_edit_paste(sw_node_find_uid(draft, like->parent->uid), like->type, text, error);
    return added && sw_document_submit(window->document, draft, _("Paste Rows"), error);
}

void sw_import_rows(SwWindow *window, const char *path)
{
    if (!path) {
        sw_files_pick(window, _("Import Rows"), "csv txt", sw_import_rows);
        return;
    }
    g_autoptr(GError) error = NULL;
    g_autofree char *text = sw_text_read_file(path, NULL, &error);
    if (!text || !sw_import_text(window, text, &error))
        report_failure(window, path, error);
}
