#include "deck/surface-file.h"

#include "base/csv-writer.h"
#include "base/csv.h"
#include "base/error.h"
#include "base/file.h"
#include "base/i18n.h"
#include "base/numeric.h"
#include "base/quantity.h"
#include "base/text.h"

#include <math.h>
#include <string.h>

enum { MAX_VALUES = 4000000 };

/* What the rows above the table say. The arrays are for x, y and z in a list of points. */
typedef struct {
    int columns[3];
    double per_base[3];
    double shear, curvature;
    int width; /* of a list with a head row; else 0 */
} Heads;

static const SwCsvRow *row_at(const GPtrArray *rows, guint index)
{
    return rows->pdata[index];
}

static int count_numbers(const SwCsvRow *row)
{
    int count = 0;
    for (int i = 0; i < row->n_cells; i++)
        count += sw_csv_is_number(row->cells[i], SW_LENGTH);
    return count;
}

static gboolean read_cells(const SwCsvRow *row, int first, int count, SwQuantity quantity,
                           double *values, GError **error)
{
    for (int i = 0; i < count; i++)
        if (!sw_csv_number(row, first + i, quantity, 1, &values[i], error))
            return FALSE;
    return TRUE;
}

static gboolean check_width(const SwCsvRow *row, int width, GError **error)
{
    return row->n_cells == width ||
           sw_fail(error, _("line %d has %d values, and the others %d. Make them the same."),
                   row->line, row->n_cells, width);
}

static gboolean check_size(double columns, double rows, GError **error)
{
    if (columns < 2 || rows < 2)
        return sw_fail(error, _("The table needs at least two values of x and two of y."));
    return columns * rows <= MAX_VALUES ||
           sw_fail(error, _("The table has over %d values. Make it coarser."), MAX_VALUES);
}

static void reverse(double *values, int n, int stride)
{
    for (gsize low = 0, high = (gsize)(n - 1) * stride; low < high; low += stride, high -= stride) {
        double kept = values[low];
        values[low] = values[high];
        values[high] = kept;
    }
}

static gboolean put_in_order(SwSurface *surface, GError **error)
{
    int columns = surface->n_columns, rows = surface->n_rows;
    if (surface->u[0] > surface->u[columns - 1]) {
        reverse(surface->u, columns, 1);
        for (int row = 0; row < rows; row++)
            reverse(sw_surface_row(surface, row), columns, 1);
    }
    if (surface->y[0] > surface->y[rows - 1]) {
        reverse(surface->y, rows, 1);
        for (int i = 0; i < columns; i++)
            reverse(surface->z + i, rows, columns);
    }
    for (int row = 1; row < rows; row++)
        if (surface->y[row] <= surface->y[row - 1])
            return sw_fail(error, _("y = %s is repeated or out of order. Sort the columns."),
                           sw_short(surface->y[row]).text);
    for (int i = 1; i < columns; i++)
        if (surface->u[i] < surface->u[i - 1] || (i > 1 && surface->u[i] == surface->u[i - 2]))
            return sw_fail(error, _("x = %s is out of order, or comes three times. Sort the rows."),
                           sw_short(surface->u[i]).text);
    return check_size(surface->u[0] < surface->u[columns - 1] ? 2 : 1, 2, error);
}

/* The corner cell before the y values may hold anything, or be missing. */
static SwSurface *read_grid(const GPtrArray *rows, GError **error)
{
    const SwCsvRow *head = row_at(rows, 0);
    int width = row_at(rows, MIN(1, rows->len - 1))->n_cells;
    if (!check_size(rows->len - 1, width - 1, error) ||
        (head->n_cells != width - 1 && !check_width(head, width, error)))
        return NULL;
    g_autoptr(SwSurface) surface = sw_surface_new((int)rows->len - 1, width - 1);
    g_autofree double *values = g_new0(double, width);
    if (!read_cells(head, head->n_cells - surface->n_rows, surface->n_rows, SW_LENGTH, surface->y,
                    error))
        return NULL;
    for (int i = 0; i < surface->n_columns; i++) {
        const SwCsvRow *row = row_at(rows, i + 1);
        if (!check_width(row, width, error) || !read_cells(row, 0, 1, SW_LENGTH, values, error) ||
            !read_cells(row, 1, width - 1, SW_NUMBER, values + 1, error))
            return NULL;
        surface->u[i] = values[0];
        for (int k = 0; k < surface->n_rows; k++)
            sw_surface_row(surface, k)[i] = values[k + 1];
    }
    return put_in_order(surface, error) ? g_steal_pointer(&surface) : NULL;
}

static int index_of(const double *sorted, int n, double value)
{
    return value >= sorted[n - 1] ? n - 1 : sw_find_interval(sorted, n, value);
}

static gboolean place_points(SwSurface *surface, const GPtrArray *rows, const double *points,
                             GError **error)
{
    gsize size = (gsize)surface->n_columns * surface->n_rows;
    for (gsize i = 0; i < size; i++)
        surface->z[i] = NAN;
    for (guint i = 0; i < rows->len; i++, points += 3) {
        double *z = sw_surface_row(surface, index_of(surface->y, surface->n_rows, points[1])) +
                    index_of(surface->u, surface->n_columns, points[0]);
        if (!isnan(*z) && *z != points[2])
            return sw_fail(error,
                           _("line %d gives a point a second value. For a jump, use a row for "
                             "each x."),
                           row_at(rows, i)->line);
        *z = points[2];
    }
    for (gsize i = 0; i < size; i++)
        if (isnan(surface->z[i]))
            return sw_fail(error, _("There is no value at x = %s, y = %s. Give a full grid."),
                           sw_short(surface->u[i % surface->n_columns]).text,
                           sw_short(surface->y[i / surface->n_columns]).text);
    return TRUE;
}

static SwSurface *read_points(const GPtrArray *rows, const Heads *heads, GError **error)
{
    g_autofree double *points = g_new0(double, (gsize)3 * rows->len);
    g_autoptr(GArray) x = sw_doubles_new();
    g_autoptr(GArray) y = sw_doubles_new();
    for (gsize i = 0; i < rows->len; i++) {
        if (row_at(rows, i)->n_cells > MAX(heads->width, 3) &&
            !check_width(rows->pdata[i], MAX(heads->width, 3), error))
            return NULL;
        for (int k = 0; k < 3; k++)
            if (!sw_csv_number(rows->pdata[i], heads->columns[k], k < 2 ? SW_LENGTH : SW_NUMBER,
                               heads->per_base[k], &points[3 * i + k], error))
                return NULL;
        sw_doubles_add(x, points[3 * i]);
        sw_doubles_add(y, points[3 * i + 1]);
    }
    sw_doubles_sort_unique(x, SW_JUMP_WIDTH);
    sw_doubles_sort_unique(y, SW_JUMP_WIDTH);
    if (!check_size(x->len, y->len, error))
        return NULL;
    g_autoptr(SwSurface) surface = sw_surface_new((int)x->len, (int)y->len);
    memcpy(surface->u, x->data, x->len * sizeof(double));
    memcpy(surface->y, y->data, y->len * sizeof(double));
    return place_points(surface, rows, points, error) ? g_steal_pointer(&surface) : NULL;
}

static int column_headed(const SwCsvRow *row, const char *letter)
{
    for (int i = 0; i < row->n_cells; i++) {
        g_autofree char *name = g_strndup(row->cells[i], strcspn(row->cells[i], ",([ _"));
        if (sw_names_match(name, letter) || (*letter == 'y' && sw_names_match(name, "у")))
            return i;
    }
    return -1;
}

static gboolean read_title(const SwCsvRow *row, Heads *heads, GError **error)
{
    int x = column_headed(row, "x"), y = column_headed(row, "y"),
        z = row->n_cells == 3 ? 3 - x - y : column_headed(row, "z");
    gboolean shear = sw_names_match(row->cells[0], "shear");
    if (x >= 0 && y >= 0 && z >= 0)
        *heads = (Heads){{x, y, z},
                         {sw_csv_head_per_base(row->cells[x], SW_LENGTH),
                          sw_csv_head_per_base(row->cells[y], SW_LENGTH), 1},
                         heads->shear,
                         heads->curvature,
                         row->n_cells};
    if (row->n_cells != 2 || (!shear && !sw_names_match(row->cells[0], "curvature")))
        return TRUE;
    return sw_csv_number(row, 1, SW_NUMBER, 1, shear ? &heads->shear : &heads->curvature, error) &&
           ((fabs(heads->shear) <= 10 && fabs(heads->curvature) <= 0.2) ||
            sw_fail(error, _("line %d: no deck is so skew or so curved. Check the number."),
                    row->line));
}

static gboolean is_title(const SwCsvRow *row)
{
    int numbers = count_numbers(row);
    return numbers < 2 || numbers < row->n_cells - 1;
}

/* Titles above the table and notes below it have no two numbers in cells of their own. A row of
 * the table's own width with a slip in it must not pass for one. */
static gboolean drop_titles(GPtrArray *rows, Heads *heads, GError **error)
{
    guint first = 0;
    for (; first < rows->len && is_title(row_at(rows, first)) &&
           !(heads->width && count_numbers(row_at(rows, first)));
         first++) {
        const SwCsvRow *row = row_at(rows, first);
        g_autofree double *values = g_new(double, row->n_cells);
        if (!read_title(row, heads, error) ||
            (count_numbers(row) >= 2 && first + 1 < rows->len &&
             row->n_cells == row_at(rows, first + 1)->n_cells &&
             !read_cells(row, 1, row->n_cells - 1, SW_LENGTH, values, error)))
            return FALSE;
    }
    g_ptr_array_remove_range(rows, 0, first);
    while (rows->len > 0 && count_numbers(row_at(rows, rows->len - 1)) == 0)
        g_ptr_array_remove_index(rows, rows->len - 1);
    return rows->len > 0 ||
           sw_fail(error, _("It holds no table. Give a row of y values, then a row for each x."));
}

SwSurface *sw_surface_parse(const char *text, GError **error)
{
    g_autoptr(GPtrArray) rows = sw_csv_parse(text, error);
    Heads heads = {{0, 1, 2}, {1, 1, 1}, 0, 0, 0};
    if (!rows || !drop_titles(rows, &heads, error))
        return NULL;
    gboolean points =
        heads.width || (row_at(rows, 0)->n_cells == 3 && count_numbers(row_at(rows, 0)) == 3 &&
                        row_at(rows, MIN(1, rows->len - 1))->n_cells != 4);
    SwSurface *surface = points ? read_points(rows, &heads, error) : read_grid(rows, error);
    if (surface) {
        surface->shear = heads.shear;
        surface->curvature = heads.curvature;
    }
    return surface;
}

static void add_setting(GString *csv, const char *name, double value)
{
    if (value == 0)
        return;
    sw_csv_add_text(csv, name);
    sw_csv_add_number(csv, value);
    sw_csv_end_row(csv);
}

GString *sw_surface_as_csv(const SwSurface *surface)
{
    GString *csv = sw_csv_begin();
    add_setting(csv, "shear", surface->shear);
    add_setting(csv, "curvature", surface->curvature);
    sw_csv_add_text(csv, "x\\y");
    for (int row = 0; row < surface->n_rows; row++)
        sw_csv_add_number(csv, surface->y[row]);
    sw_csv_end_row(csv);
    for (int i = 0; i < surface->n_columns; i++) {
        if (i > 0 && i + 1 < surface->n_columns && surface->u[i + 1] - surface->u[i - 1] < 1e-12)
            continue; /* inside a jump */
        sw_csv_add_number(csv, surface->u[i]);
        for (int row = 0; row < surface->n_rows; row++)
            sw_csv_add_number(csv, sw_surface_row(surface, row)[i]);
        sw_csv_end_row(csv);
    }
    return csv;
}

gboolean sw_surface_save(const SwSurface *surface, const char *path, GError **error)
{
    g_autoptr(GString) csv = sw_surface_as_csv(surface);
    return sw_file_write(path, csv->str, csv->len, SW_REPLACE, error);
}

SwSurface *sw_surface_widen(SwSurface *surface, double from, double to)
{
    double low = surface->y[0], high = surface->y[surface->n_rows - 1];
    int before = from < low - 2 * SW_JUMP_WIDTH ? 2 : 0,
        after = to > high + 2 * SW_JUMP_WIDTH ? 2 : 0;
    if (!before && !after)
        return surface;
    SwSurface *wide = sw_surface_new(surface->n_columns, before + surface->n_rows + after);
    wide->shear = surface->shear;
    wide->curvature = surface->curvature;
    wide->y[0] = from;
    wide->y[1] = low - SW_JUMP_WIDTH;
    wide->y[wide->n_rows - 2] = high + SW_JUMP_WIDTH;
    wide->y[wide->n_rows - 1] = to;
    memcpy(wide->u, surface->u, surface->n_columns * sizeof(double));
    memcpy(wide->y + before, surface->y, surface->n_rows * sizeof(double));
    memcpy(sw_surface_row(wide, before), surface->z,
           sizeof(double) * surface->n_columns * surface->n_rows);
    sw_surface_free(surface);
    return wide;
}
