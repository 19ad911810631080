#include "plot/contours.h"

#include "base/numeric.h"
#include "plot/annotate.h"

#include <math.h>

enum { BANDS = 10 };

/* The part of a surface where sign·z is over a level. */
typedef struct {
    SwCanvas *canvas;
    const SwSurface *surface;
    int sign;
    double level;
    GArray *edges; /* SwEdge: the contour */
} Band;

SwLevels sw_levels_of(const SwSurface *surface)
{
    double low = 0, high = 0;
    for (gsize i = 0; i < (gsize)surface->n_columns * surface->n_rows; i++) {
        low = MIN(low, surface->z[i]);
        high = MAX(high, surface->z[i]);
    }
    double step = high > low ? sw_round_step(MAX(high, -low) / BANDS) : 1;
    return (SwLevels){step, (int)ceil(-low / step - 1e-6), (int)ceil(high / step - 1e-6)};
}

SwColour sw_level_colour(const SwTheme *theme, SwLevels levels, double value)
{
    double part = (ceil(fabs(value) / levels.step) - 0.5) / MAX(1, MAX(levels.below, levels.above));
    return sw_mix(theme->paper, value > 0 ? theme->positive : theme->negative,
                  CLAMP(0.06 + 0.94 * part, 0, 1));
}

SwBox sw_surface_box(const SwSurface *surface)
{
    SwBox box = sw_box_empty();
    for (int i = 0; i < 4; i++) {
        double y = surface->y[i % 2 ? surface->n_rows - 1 : 0];
        sw_box_include(&box, surface->u[i < 2 ? 0 : surface->n_columns - 1] + surface->shear * y,
                       y);
    }
    return box;
}

static SwPoint corner_point(const SwSurface *surface, int column, int row)
{
    return (SwPoint){surface->u[column] + surface->shear * surface->y[row], surface->y[row]};
}

/* Marching squares: the polygon of a cell, or of a run of full cells, that is over the level. */
static void add_cell(const Band *band, int first, int last, int row)
{
    const int columns[] = {first, last, last, first}, rows[] = {row, row, row + 1, row + 1};
    SwPoint crossings[4];
    int n = 0;
    cairo_new_sub_path(band->canvas->cr);
    for (int i = 0, next = 1; i < 4; i++, next = (i + 1) % 4) {
        double a = band->sign * sw_surface_row(band->surface, rows[i])[columns[i]] - band->level;
        double b =
            band->sign * sw_surface_row(band->surface, rows[next])[columns[next]] - band->level;
        SwPoint from = corner_point(band->surface, columns[i], rows[i]),
                to = corner_point(band->surface, columns[next], rows[next]);
        if (a > 0)
            sw_line_to(band->canvas, from.y, from.z);
        if ((a > 0) != (b > 0)) {
            crossings[n] =
                (SwPoint){sw_lerp(from.y, to.y, a / (a - b)), sw_lerp(from.z, to.z, a / (a - b))};
            sw_line_to(band->canvas, crossings[n].y, crossings[n].z);
            n++;
        }
    }
    g_array_append_vals(band->edges, crossings, n / 2);
}

/* The last column that is needed beyond the left (-1) or right (1) edge of the picture. */
static int column_at(const Band *band, int row, double edge, int side)
{
    const SwSurface *surface = band->surface;
    double u = sw_axes_point(band->canvas->axes, edge, 0).y - surface->shear * surface->y[row];
    u += side * fabs(surface->shear) * (surface->y[row + 1] - surface->y[row]);
    return sw_find_interval(surface->u, surface->n_columns, u) + (side > 0);
}

static void add_row(const Band *band, int row)
{
    const double *low = sw_surface_row(band->surface, row),
                 *high = sw_surface_row(band->surface, row + 1);
    int first = column_at(band, row, band->canvas->shown.left, -1),
        last = column_at(band, row, band->canvas->shown.right, 1);
    int before = 0, run = first;
    for (int i = first; i <= last; i++) {
        int over = (band->sign * low[i] > band->level) + (band->sign * high[i] > band->level);
        if (i > first && before + over < 4) {
            if (run < i - 1)
                add_cell(band, run, i - 1, row);
            if (before + over > 0)
                add_cell(band, i - 1, i, row);
            run = i;
        }
        before = over;
    }
    if (run < last)
        add_cell(band, run, last, row);
}

void sw_draw_contours(SwCanvas *canvas, const SwSurface *surface, double strength)
{
    SwLevels levels = sw_levels_of(surface);
    g_autoptr(GArray) edges = g_array_new(FALSE, FALSE, sizeof(SwEdge));
    for (int i = 0; i < levels.below + levels.above; i++) {
        int sign = i < levels.below ? -1 : 1, index = sign < 0 ? i : i - levels.below;
        Band band = {canvas, surface, sign, fmax(index, 1e-6) * levels.step, edges};
        guint kept = edges->len;
        for (int row = 0; row + 1 < surface->n_rows; row++)
            add_row(&band, row);
        sw_fill(canvas,
                sw_mix(canvas->theme->paper,
                       sw_level_colour(canvas->theme, levels, sign * (index + 0.5) * levels.step),
                       strength),
                1);
        if (index == 0) /* the colours show the zero line */
            g_array_set_size(edges, kept);
    }
    for (guint i = 0; i < edges->len; i++) {
        const SwEdge *edge = &g_array_index(edges, SwEdge, i);
        sw_segment(canvas, edge->from.y, edge->from.z, edge->to.y, edge->to.z);
    }
    sw_ink(canvas, canvas->theme->ink, 0.35 * strength);
    cairo_set_line_width(canvas->cr, 0.6);
    cairo_stroke(canvas->cr);
}

void sw_draw_scale(SwCanvas *canvas, SwLevels levels, SwArea area, const char *unit)
{
    int bands = MAX(1, levels.below + levels.above);
    double height = fmin(22, (area.bottom - area.top) / bands),
           zero = area.top + levels.above * height;
    sw_label(canvas, area.left, area.top - 8, (SwAnchor){0, 1, FALSE}, canvas->theme->faint, unit);
    sw_label(canvas, area.right + 2, zero, (SwAnchor){0, 0.5, FALSE}, canvas->theme->ink, "0");
    for (int i = -levels.below; i < levels.above; i++) {
        int outer = i < 0 ? i : i + 1;
        sw_area_path(canvas,
                     (SwArea){area.left, zero - (i + 1) * height, area.right, zero - i * height});
        sw_paint(canvas, sw_level_colour(canvas->theme, levels, (i + 0.5) * levels.step), 0.4);
        if (height >= 15 || outer % 2 == 0)
            sw_label(canvas, area.right + 2, zero - outer * height, (SwAnchor){0, 0.5, FALSE},
                     canvas->theme->ink, sw_short(outer * levels.step).text);
    }
}
