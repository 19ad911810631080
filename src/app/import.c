/* Adds to the project from other files. */
#include "app/files.h"
#include "app/widgets.h"
#include "base/error.h"
#include "base/i18n.h"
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
