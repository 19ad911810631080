#include "deck/surface-file.h"

#include "base/csv.h"
#include "base/error.h"
#include "base/i18n.h"
#include "base/numeric.h"
#include "base/quantity.h"

#include <math.h>
#include <string.h>

enum { MAX_VALUES = 4000000 };

static const SwCsvRow *row_at(const GPtrArray *rows, guint index)
{
    return rows->pdata[index];
}

static gboolean is_number(const char *cell)
{
    double value;
    return sw_quantity_parse(cell, SW_NUMBER, 1, &value, NULL);
}

static int count_numbers(const SwCsvRow *row)
{
    int count = 0;
    for (int i = 0; i < row->n_cells; i++)
        count += is_number(row->cells[i]);
    return count;
}

static gboolean read_cells(const SwCsvRow *row, int first, int count, double *values,
                           GError **error)
{
    for (int i = 0; i < count; i++) {
        if (!sw_quantity_parse(row->cells[first + i], SW_NUMBER, 1, &values[i], error)) {
            g_prefix_error(error, _("line %d, column %d: "), row->line, first + i + 1);
            return FALSE;
        }
    }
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
    if (!read_cells(head, head->n_cells - surface->n_rows, surface->n_rows, surface->y, error))
        return NULL;
    for (int i = 0; i < surface->n_columns; i++) {
        const SwCsvRow *row = row_at(rows, i + 1);
        if (!check_width(row, width, error) || !read_cells(row, 0, width, values, error))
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

static SwSurface *read_points(const GPtrArray *rows, GError **error)
{
    g_autofree double *points = g_new0(double, (gsize)3 * rows->len);
    g_autoptr(GArray) x = sw_doubles_new();
    g_autoptr(GArray) y = sw_doubles_new();
    for (gsize i = 0; i < rows->len; i++) {
        if (!check_width(rows->pdata[i], 3, error) ||
            !read_cells(rows->pdata[i], 0, 3, &points[3 * i], error))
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

/* Titles above the table and notes below it have no two numbers in cells of their own. */
static void drop_titles(GPtrArray *rows)
{
    while (rows->len > 0 && (count_numbers(row_at(rows, 0)) < 2 ||
                             count_numbers(row_at(rows, 0)) < row_at(rows, 0)->n_cells - 1))
        g_ptr_array_remove_index(rows, 0);
    while (rows->len > 0 && count_numbers(row_at(rows, rows->len - 1)) == 0)
        g_ptr_array_remove_index(rows, rows->len - 1);
}

SwSurface *sw_surface_parse(const char *text, GError **error)
{
    g_autoptr(GPtrArray) rows = sw_csv_parse(text);
    drop_titles(rows);
    if (rows->len == 0) {
        sw_fail(error, _("It holds no table. Give a row of y values, then a row for each x."));
        return NULL;
    }
    gboolean points = row_at(rows, 0)->n_cells == 3 && count_numbers(row_at(rows, 0)) == 3;
    return points ? read_points(rows, error) : read_grid(rows, error);
}

SwSurface *sw_surface_widen(SwSurface *surface, double from, double to)
{
    double low = surface->y[0], high = surface->y[surface->n_rows - 1];
    int before = from < low - 2 * SW_JUMP_WIDTH ? 2 : 0,
        after = to > high + 2 * SW_JUMP_WIDTH ? 2 : 0;
    if (!before && !after)
        return surface;
    SwSurface *wide = sw_surface_new(surface->n_columns, before + surface->n_rows + after);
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
