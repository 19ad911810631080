#include "report/equation.h"
#include "report/sheets.h"

#include <math.h>

#define SIZE 7.8
#define LEAST_SIZE 5.6
#define PADDING 3.0
#define LABEL_SHARE 0.33 /* of a check's width, the most that the meanings of its steps take */

/* Each cell is laid out once. Row −1 is the head. */
typedef struct {
    SwSheets *sheets;
    const SwTable *table;
    int rows, columns;
    GPtrArray *layouts, *equations;
    double *widths, *heights;
} Grid;

static PangoLayout *layout_at(const Grid *grid, int row, int column)
{
    return grid->layouts->pdata[(row + 1) * grid->columns + column];
}

static const SwEquation *equation_at(const Grid *grid, int row, int column)
{
    return column == 1 && row >= 0 && row < (int)grid->equations->len ? grid->equations->pdata[row]
                                                                      : NULL;
}

static void lay_out(Grid *grid, double size)
{
    const SwTable *table = grid->table;
    g_ptr_array_set_size(grid->layouts, 0);
    for (int row = -1; row < grid->rows; row++) {
        for (int i = 0; i < grid->columns; i++) {
            const SwCell *cell = row < 0 ? NULL : sw_table_cell(table, row, i);
            const char *text = !cell ? SW_COLUMN(table, i)->head : cell->markup ? "" : cell->text;
            PangoLayout *layout =
                sw_sheet_layout(grid->sheets, text, size, cell && SW_ROW(table, row)->strong, 0);
            if (SW_COLUMN(table, i)->numeric)
                pango_layout_set_alignment(layout, PANGO_ALIGN_RIGHT);
            g_ptr_array_add(grid->layouts, layout);
        }
    }
}

/* From the head or from the first row on, as it is wrapped now. */
static double column_width(const Grid *grid, int column, int first_row)
{
    double widest = 0;
    for (int row = first_row; row < grid->rows; row++)
        widest = fmax(widest, sw_layout_width(layout_at(grid, row, column)));
    return fmin(widest + 2 * PADDING + 0.5, SW_TEXT_WIDTH);
}

static double least_width(const Grid *grid, int column)
{
    for (int row = -1; row < (SW_COLUMN(grid->table, column)->numeric ? 0 : grid->rows); row++) {
        pango_layout_set_wrap(layout_at(grid, row, column), PANGO_WRAP_WORD);
        pango_layout_set_width(layout_at(grid, row, column), PANGO_SCALE);
    }
    return column_width(grid, column, -1);
}

static double total_width(const Grid *grid)
{
    double total = 0;
    for (int i = 0; i < grid->columns; i++)
        total += grid->widths[i];
    return total;
}

/* As far as the sheet allows, each by the same share of what it lacks. */
static void widen_to(const Grid *grid, const double *wanted)
{
    double room = fmax(0, SW_TEXT_WIDTH - total_width(grid)), lack = 0;
    for (int i = 0; i < grid->columns; i++)
        lack += fmax(0, wanted[i] - grid->widths[i]);
    for (int i = 0; lack > 0 && i < grid->columns; i++)
        grid->widths[i] += fmax(0, wanted[i] - grid->widths[i]) * fmin(1, room / lack);
}

/* Room goes first to whole words, then to whole cells, then to whole heads. Returns the share of
 * the sheet's width that they must have. */
static double share_widths(const Grid *grid)
{
    g_autofree double *cells = g_new0(double, grid->columns);
    g_autofree double *heads = g_new0(double, grid->columns);
    for (int i = 0; i < grid->columns; i++) {
        cells[i] = column_width(grid, i, 0);
        grid->widths[i] = heads[i] = column_width(grid, i, -1);
    }
    gboolean crowded = total_width(grid) > SW_TEXT_WIDTH;
    for (int i = 0; crowded && i < grid->columns; i++)
        grid->widths[i] = least_width(grid, i);
    double share = total_width(grid) / SW_TEXT_WIDTH;
    widen_to(grid, cells);
    widen_to(grid, heads);
    double spare = SW_TEXT_WIDTH - total_width(grid);
    for (int i = 0; i < grid->columns; i++)
        grid->widths[i] =
            share > 1 ? grid->widths[i] / share : grid->widths[i] + spare / grid->columns;
    return share;
}

static void set_equations(const Grid *grid, const SwCheck *check)
{
    grid->widths[0] = LABEL_SHARE * SW_TEXT_WIDTH;
    grid->widths[1] = SW_TEXT_WIDTH - grid->widths[0];
    for (guint i = 0; i < check->steps->len; i++)
        g_ptr_array_add(grid->equations,
                        sw_equation_new(grid->sheets->context, check, sw_check_step(check, i),
                                        SIZE + 0.6, grid->widths[1] - 2 * PADDING));
}

/* Smaller type is better than broken words. */
static void fit_columns(Grid *grid)
{
    lay_out(grid, SIZE);
    if (grid->table->check) {
        set_equations(grid, grid->table->check);
        return;
    }
    double excess = share_widths(grid);
    if (excess > 1) {
        lay_out(grid, fmax(LEAST_SIZE, 0.95 * SIZE / excess));
        share_widths(grid);
    }
}

static double fit_row(const Grid *grid, int row)
{
    double height = 0;
    for (int i = 0; i < grid->columns; i++) {
        PangoLayout *layout = layout_at(grid, row, i);
        const SwEquation *equation = equation_at(grid, row, i);
        double room = grid->widths[i] - 2 * PADDING;
        if (pango_layout_get_width(layout) > 0 || sw_layout_width(layout) > room) {
            pango_layout_set_wrap(layout, PANGO_WRAP_WORD_CHAR);
            pango_layout_set_width(layout, pango_units_from_double(room));
        }
        height =
            fmax(height, equation ? sw_equation_height(equation) + 1 : sw_layout_height(layout));
    }
    return height + PADDING;
}

static void draw_cell(const Grid *grid, int row, int column, double x)
{
    PangoLayout *layout = layout_at(grid, row, column);
    const SwEquation *equation = equation_at(grid, row, column);
    double middle = grid->sheets->y + grid->heights[row + 1] / 2;
    if (SW_COLUMN(grid->table, column)->numeric && pango_layout_get_width(layout) < 0)
        x += grid->widths[column] - 2 * PADDING - sw_layout_width(layout);
    if (equation)
        sw_equation_draw(equation, grid->sheets->cr, x, middle - sw_equation_height(equation) / 2);
    else
        sw_layout_show(grid->sheets->cr, layout, x, middle - sw_layout_height(layout) / 2);
}

static void draw_row(const Grid *grid, int row)
{
    cairo_t *cr = grid->sheets->cr;
    double x = SW_TEXT_LEFT, height = grid->heights[row + 1];
    for (int i = 0; i < grid->columns; x += grid->widths[i++])
        cairo_rectangle(cr, x, grid->sheets->y, grid->widths[i], height);
    cairo_set_source_rgb(cr, 0.92, 0.92, 0.92);
    if (row < 0)
        cairo_fill_preserve(cr);
    cairo_set_source_rgb(cr, 0.45, 0.45, 0.45);
    cairo_set_line_width(cr, 0.35);
    cairo_stroke(cr);
    x = SW_TEXT_LEFT;
    for (int i = 0; i < grid->columns; x += grid->widths[i++])
        draw_cell(grid, row, i, x + PADDING);
    grid->sheets->y += height;
}

static void draw_title(const Grid *grid, const char *text, double room)
{
    SwSheets *sheets = grid->sheets;
    g_autoptr(PangoLayout) title = sw_sheet_layout(sheets, text, SIZE + 0.4, TRUE, SW_TEXT_WIDTH);
    sw_sheets_need(sheets, sw_layout_height(title) + 2 + grid->heights[0] + room);
    sw_layout_show(sheets->cr, title, SW_TEXT_LEFT, sheets->y);
    sheets->y += sw_layout_height(title) + 2;
    draw_row(grid, -1);
}

static void draw_rows(const Grid *grid)
{
    const double kept_whole = 170; /* a taller table may break after its third row */
    g_autofree char *continued = g_strdup_printf(_("%s, continued"), grid->table->title);
    double start = 0, whole = 0;
    for (int row = 0; row < grid->rows; row++) {
        whole += grid->heights[row + 1];
        start = row < 3 ? whole : start;
    }
    draw_title(grid, grid->table->title, whole > kept_whole ? start : whole);
    for (int row = 0; row < grid->rows; row++) {
        /* The last row never stands alone. */
        double last = row == grid->rows - 2 ? grid->heights[row + 2] : 0;
        if (sw_sheets_need(grid->sheets, grid->heights[row + 1] + last))
            draw_title(grid, continued, 0);
        draw_row(grid, row);
    }
    grid->sheets->y += 9;
}

void sw_sheets_table(SwSheets *sheets, SwTable *table)
{
    if (!table)
        return;
    g_autofree double *widths = g_new0(double, table->columns->len);
    g_autofree double *heights = g_new0(double, table->rows->len + 1);
    g_autoptr(GPtrArray) layouts = g_ptr_array_new_with_free_func(g_object_unref);
    g_autoptr(GPtrArray) equations =
        g_ptr_array_new_with_free_func((GDestroyNotify)sw_equation_free);
    Grid grid = {
        sheets, table,  (int)table->rows->len, (int)table->columns->len, layouts, equations,
        widths, heights};
    fit_columns(&grid);
    for (int row = -1; row < grid.rows; row++)
        heights[row + 1] = fit_row(&grid, row);
    draw_rows(&grid);
    sw_table_free(table);
}
