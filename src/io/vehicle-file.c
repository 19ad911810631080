#include "io/vehicle-file.h"

#include "base/csv.h"
#include "base/error.h"
#include "base/file.h"
#include "base/i18n.h"
#include "base/numeric.h"
#include "base/text.h"
#include "io/project-file.h"
#include "model/field.h"
#include "model/validate.h"

#include <math.h>

#define TYRE 0.6 /* m: what a body adds to its outer wheels' track, unless its width is given */

static SwVehicle *from_project(const char *text, const char *id, GError **error)
{
    g_autoptr(SwProject) project = sw_project_parse(text, error);
    const SwVehicle *vehicle = !project ? NULL
                               : id     ? SW_FIND(SwVehicle, project, id)
                                        : SW_CHILD(SwVehicle, project);
    if (vehicle && (id || SW_COUNT(SwVehicle, project) == 1))
        return sw_node_clone(vehicle);
    if (project)
        sw_fail(error, vehicle ? _("It holds several vehicles. Name one.")
                               : _("It holds no such vehicle. Choose another file."));
    return NULL;
}

static gboolean set_cell(gpointer node, const char *field, const SwCsvRow *row, const char *text,
                         GError **error)
{
    if (sw_field_parse(node, sw_type_field(SW_NODE(node)->type, field), text, error))
        return TRUE;
    g_prefix_error(error, _("line %d, %s: "), row->line, field);
    return FALSE;
}

static const char *field_named(const char *cell)
{
    static const char *const names[][2] = {
        {"width", "width"}, {"ширина", "width"}, {"track", "track"}, {"колея", "track"}};
    g_autofree char *word = g_utf8_strdown(cell, -1);
    for (guint i = 0; i < G_N_ELEMENTS(names); i++)
        if (g_str_has_prefix(word, names[i][0]))
            return names[i][1];
    return NULL;
}

/* The heads give the units of bare numbers: of x, of the load, and of the wheels' y. */
static gboolean read_heads(const SwCsvRow *row, double per_base[3], GError **error)
{
    for (int i = 0; i < row->n_cells && row->n_cells > 1; i++)
        if (i != 1 &&
            g_regex_match_simple("^(load|нагрузка)\\b", row->cells[i], G_REGEX_CASELESS, 0))
            return sw_fail(error,
                           _("line %d: put x in the first column, and the load in the second."),
                           row->line);
    for (int i = 0; i < MIN(row->n_cells, 3) && row->n_cells > 1; i++)
        if (sw_csv_head_per_base(row->cells[i], i == 1 ? SW_FORCE : SW_LENGTH) != 1)
            per_base[i] = sw_csv_head_per_base(row->cells[i], i == 1 ? SW_FORCE : SW_LENGTH);
    return TRUE;
}

static gboolean add_axle(SwVehicle *vehicle, const SwCsvRow *row, const double per_base[3],
                         GError **error)
{
    SwAxle *axle = sw_node_new(&SwAxleType, vehicle);
    double value;
    axle->node.line = row->line;
    if (!sw_csv_number(row, 0, SW_LENGTH, per_base[0], &axle->x, error) ||
        !sw_csv_number(row, 1, SW_FORCE, per_base[1], &axle->load, error))
        return FALSE;
    for (int i = 2; i < row->n_cells; i++) {
        if (!sw_csv_number(row, i, SW_LENGTH, per_base[2], &value, error))
            return FALSE;
        axle->wheels = axle->wheels ? axle->wheels : sw_doubles_new();
        sw_doubles_add(axle->wheels, value);
    }
    return row->n_cells <= SW_MAX_LIST_ITEMS ||
           sw_fail(error, _("The list is too long. Keep it to %d items."), SW_MAX_LIST_ITEMS);
}

static gboolean settle_widths(SwVehicle *vehicle, GError **error)
{
    double outer = vehicle->track;
    SW_EACH (SwAxle, axle, vehicle) {
        if (!axle->wheels && isnan(vehicle->track))
            return sw_fail(
                error,
                _("An axle has no wheels. List their y after its load, or add a row “track”."));
        for (guint i = 0; axle->wheels && i < axle->wheels->len; i++)
            outer = fmax(outer, 2 * fabs(sw_doubles(axle->wheels)[i]));
    }
    vehicle->track = isnan(vehicle->track) ? outer : vehicle->track;
    vehicle->width = isnan(vehicle->width) ? outer + TYRE : vehicle->width;
    return vehicle->node.first ||
           sw_fail(error, _("It holds no axles. Give a row of x and load for each."));
}

static SwVehicle *from_table(const char *text, const char *path, GError **error)
{
    g_autoptr(GPtrArray) rows = sw_csv_parse(text, error);
    if (!rows)
        return NULL;
    if (rows->len > SW_MAX_LIST_ITEMS) {
        sw_fail(error, _("The list is too long. Keep it to %d items."), SW_MAX_LIST_ITEMS);
        return NULL;
    }
    g_autoptr(SwVehicle) vehicle = sw_node_new(&SwVehicleType, NULL);
    double per_base[3] = {1, 1, 1};
    vehicle->node.id = sw_file_stem(path);
    for (guint i = 0; i < rows->len; i++) {
        const SwCsvRow *row = rows->pdata[i];
        const char *field = row->n_cells == 2 ? field_named(row->cells[0]) : NULL;
        gboolean words = !sw_csv_is_number(row->cells[0], SW_LENGTH) &&
                         !(row->n_cells > 1 && sw_csv_is_number(row->cells[1], SW_FORCE));
        gboolean head = !field && words && (!vehicle->node.first || i + 1 == rows->len);
        if (head && !read_heads(row, per_base, error))
            return NULL;
        if (!head && !(field ? set_cell(vehicle, field, row, row->cells[1], error)
                             : add_axle(vehicle, row, per_base, error)))
            return NULL;
    }
    return settle_widths(vehicle, error) ? g_steal_pointer(&vehicle) : NULL;
}

SwVehicle *sw_vehicle_parse(const char *text, const char *path, const char *id, GError **error)
{
    g_autoptr(SwVehicle) vehicle = text[strspn(text, " \t\n")] == '<'
                                       ? from_project(text, id, error)
                                       : from_table(text, path, error);
    return vehicle && sw_node_check_ranges(vehicle, error) && sw_validate_vehicle(vehicle, error)
               ? g_steal_pointer(&vehicle)
               : NULL;
}

SwVehicle *sw_vehicle_load(const char *path, const char *id, GError **error)
{
    g_autofree char *text = sw_text_read_file(path, NULL, error);
    return text ? sw_vehicle_parse(text, path, id, error) : NULL;
}
