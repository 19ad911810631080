#include "report/sheets.h"

#include <math.h>

#define SIZE 7.8
#define PADDING 3.0

typedef struct {
    SwSheets *sheets;
    const SwTable *table;
    double *widths;
} Grid;

static PangoLayout *cell_layout(const Grid *grid, int row, guint column, double width)
{
    const SwCell *cell = row < 0 ? NULL : sw_table_cell(grid->table, row, column);
    PangoLayout *layout =
        sw_sheet_layout(grid->sheets->cr, cell ? cell->text : SW_COLUMN(grid->table, column)->head,
                        SIZE, cell && SW_ROW(grid->table, row)->strong, width);
    if (cell && cell->markup)
        pango_layout_set_markup(layout, cell->markup, -1);
    if (SW_COLUMN(grid->table, column)->numeric)
        pango_layout_set_alignment(layout, PANGO_ALIGN_RIGHT);
    return layout;
}

/* Unwrapped, or else broken at every space. */
static double column_width(const Grid *grid, guint column, gboolean least)
{
    int widest = 0, width;
    for (int row = -1; row < (int)grid->table->rows->len; row++) {
        gboolean wraps = least && (row < 0 || !SW_COLUMN(grid->table, column)->numeric);
        g_autoptr(PangoLayout) layout = cell_layout(grid, row, column, wraps ? 1 : 0);
        pango_layout_set_wrap(layout, PANGO_WRAP_WORD);
        pango_layout_get_size(layout, &width, NULL);
        widest = MAX(widest, width);
    }
    return fmin(pango_units_to_double(widest) + 2 * PADDING + 0.5, SW_TEXT_WIDTH);
}

/* Every column gets its least width, and then a share of the rest by how much more it could use. */
static void share_widths(const Grid *grid)
{
    guint n = grid->table->columns->len;
    g_autofree double *most = g_new(double, n);
    double least = 0, wanted = 0;
    for (guint i = 0; i < n; i++) {
        least += grid->widths[i] = column_width(grid, i, TRUE);
        wanted += most[i] = column_width(grid, i, FALSE);
    }
    for (guint i = 0; i < n; i++) {
        if (wanted <= SW_TEXT_WIDTH)
            grid->widths[i] = most[i] + (SW_TEXT_WIDTH - wanted) / n;
        else if (least >= SW_TEXT_WIDTH)
            grid->widths[i] *= SW_TEXT_WIDTH / least;
        else
            grid->widths[i] +=
                (most[i] - grid->widths[i]) * (SW_TEXT_WIDTH - least) / (wanted - least);
    }
}

static double row_height(const Grid *grid, int row)
{
    double height = 0;
    for (guint i = 0; i < grid->table->columns->len; i++) {
        g_autoptr(PangoLayout) layout = cell_layout(grid, row, i, grid->widths[i] - 2 * PADDING);
        height = fmax(height, sw_layout_height(layout));
    }
    return height + PADDING;
}

static void draw_row(const Grid *grid, int row, double height)
{
    cairo_t *cr = grid->sheets->cr;
    double x = SW_TEXT_LEFT, y = grid->sheets->y;
    for (guint i = 0; i < grid->table->columns->len; x += grid->widths[i++]) {
        g_autoptr(PangoLayout) layout = cell_layout(grid, row, i, grid->widths[i] - 2 * PADDING);
        cairo_rectangle(cr, x, y, grid->widths[i], height);
        cairo_set_source_rgb(cr, 0.92, 0.92, 0.92);
        if (row < 0)
            cairo_fill_preserve(cr);
        cairo_set_source_rgb(cr, 0.45, 0.45, 0.45);
        cairo_set_line_width(cr, 0.35);
        cairo_stroke(cr);
        sw_layout_show(cr, layout, x + PADDING, y + PADDING / 2);
    }
    grid->sheets->y += height;
}

void sw_sheets_table(SwSheets *sheets, SwTable *table)
{
    enum { KEPT_WHOLE = 14 }; /* rows; a longer table may break after its third */
    if (!table)
        return;
    g_autofree double *widths = g_new0(double, table->columns->len);
    g_autoptr(PangoLayout) title =
        sw_sheet_layout(sheets->cr, table->title, SIZE + 0.4, TRUE, SW_TEXT_WIDTH);
    Grid grid = {sheets, table, widths};
    share_widths(&grid);
    double head = row_height(&grid, -1), start = sw_layout_height(title) + 2 + head;
    for (int row = 0; row < (table->rows->len > KEPT_WHOLE ? 3 : (int)table->rows->len); row++)
        start += row_height(&grid, row);
    sw_sheets_need(sheets, start);
    sw_layout_show(sheets->cr, title, SW_TEXT_LEFT, sheets->y);
    sheets->y += sw_layout_height(title) + 2;
    for (int row = 0; row < (int)table->rows->len; row++) {
        double height = row_height(&grid, row);
        if (row == 0 || sw_sheets_need(sheets, height))
            draw_row(&grid, -1, head);
        draw_row(&grid, row, height);
    }
    sheets->y += 9;
    sw_table_unref(table);
}
