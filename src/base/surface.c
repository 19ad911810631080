#include "base/surface.h"

#include "base/numeric.h"

#include <math.h>

SwSurface *sw_surface_new(int n_columns, int n_rows)
{
    SwSurface *surface = g_new0(SwSurface, 1);
    surface->n_columns = n_columns;
    surface->n_rows = n_rows;
    surface->u = g_new0(double, n_columns);
    surface->y = g_new0(double, n_rows);
    surface->z = g_malloc0_n((gsize)n_columns * n_rows, sizeof(double));
    return surface;
}

void sw_surface_free(SwSurface *surface)
{
    if (!surface)
        return;
    g_free(surface->u);
    g_free(surface->y);
    g_free(surface->z);
    g_free(surface);
}

int sw_surface_locate(const SwSurface *surface, double y, double *fraction)
{
    int row = sw_find_interval(surface->y, surface->n_rows, y);
    *fraction = CLAMP((y - surface->y[row]) / (surface->y[row + 1] - surface->y[row]), 0, 1);
    return row;
}

SwRowMix sw_row_mix(const SwSurface *surface, double y, double width)
{
    return (SwRowMix){.surface = surface,
                      y - width / 2,
                      y + width / 2,
                      sw_find_interval(surface->y, surface->n_rows, y - width / 2)};
}

gboolean sw_row_mix_next(SwRowMix *mix)
{
    const double *y = mix->surface->y + (mix->row += mix->begun);
    if (mix->begun && (mix->row + 1 == mix->surface->n_rows || y[0] >= mix->to))
        return FALSE;
    double from = CLAMP(mix->from, y[0], y[1]), to = CLAMP(mix->to, y[0], y[1]);
    double share = mix->to > mix->from ? (to - from) / (mix->to - mix->from) : 1;
    mix->high = share * ((from + to) / 2 - y[0]) / (y[1] - y[0]);
    mix->low = share - mix->high;
    return mix->begun = TRUE;
}

double sw_surface_at(const SwSurface *surface, double x, double y)
{
    const double *at = surface->u;
    double u = x - surface->shear * y, across;
    if (u < at[0] || u > at[surface->n_columns - 1] || y < surface->y[0] - SW_JUMP_WIDTH ||
        y > surface->y[surface->n_rows - 1] + SW_JUMP_WIDTH)
        return 0;
    int i = sw_find_interval(at, surface->n_columns, u);
    const double *low = sw_surface_row(surface, sw_surface_locate(surface, y, &across)) + i;
    const double *high = low + surface->n_columns;
    double along = at[i + 1] > at[i] ? (u - at[i]) / (at[i + 1] - at[i]) : 0;
    return sw_lerp(sw_lerp(low[0], low[1], along), sw_lerp(high[0], high[1], along), across);
}

double sw_surface_greater_at(const SwSurface *surface, double x, double y)
{
    return sw_greater_magnitude(sw_surface_at(surface, x - SW_BESIDE, y),
                                sw_surface_at(surface, x + SW_BESIDE, y));
}

gsize sw_surface_peak_index(const SwSurface *surface)
{
    gsize index = 0;
    double peak = 0;
    for (gsize i = 0; i < (gsize)surface->n_columns * surface->n_rows; i++) {
        if (fabs(surface->z[i]) > peak) {
            peak = fabs(surface->z[i]);
            index = i;
        }
    }
    return index;
}

double sw_surface_peak(const SwSurface *surface)
{
    return fabs(surface->z[sw_surface_peak_index(surface)]);
}

/* The mean of max(0, z) over a bilinear cell, whose sides run from a to b and from c to d. */
static double positive_cell_mean(double a, double b, double c, double d)
{
    if (a >= 0 && b >= 0 && c >= 0 && d >= 0)
        return (a + b + c + d) / 4;
    if (a <= 0 && b <= 0 && c <= 0 && d <= 0)
        return 0;
    double first = a * c < 0 ? a / (a - c) : 0, second = b * d < 0 ? b / (b - d) : 0, sum = 0;
    double cuts[] = {0, fmin(first, second), fmax(first, second), 1};
    for (int piece = 0; piece < 3; piece++) {
        for (int i = 0; i < SW_GAUSS_POINTS; i++) {
            double t = sw_lerp(cuts[piece], cuts[piece + 1], sw_gauss_at[i]);
            sum += (cuts[piece + 1] - cuts[piece]) * sw_gauss_weight[i] *
                   sw_positive_mean(sw_lerp(a, c, t), sw_lerp(b, d, t));
        }
    }
    return sum;
}

/* Along the band between two fractions of the way from a row to the next.  */
static double band_integral(const SwSurface *surface, int row, double from, double to, int sign)
{
    const double *low = sw_surface_row(surface, row), *high = sw_surface_row(surface, row + 1);
    double sum = 0, b = sw_lerp(*low, *high, from), d = sw_lerp(*low, *high, to);
    for (int i = 0; i + 1 < surface->n_columns; i++) {
        double a = b, c = d;
        b = sw_lerp(low[i + 1], high[i + 1], from);
        d = sw_lerp(low[i + 1], high[i + 1], to);
        sum += (surface->u[i + 1] - surface->u[i]) * sign *
               positive_cell_mean(sign * a, sign * b, sign * c, sign * d);
    }
    return sum;
}

double sw_surface_adverse_integral(const SwSurface *surface, double from, double to, int sign)
{
    double sum = 0;
    for (int row = 0; row + 1 < surface->n_rows; row++) {
        double start = surface->y[row], width = surface->y[row + 1] - start;
        double low = fmax(from, start), high = fmin(to, start + width);
        if (high > low)
            sum += (high - low) * sw_surface_stretch(surface, (low + high) / 2) *
                   band_integral(surface, row, (low - start) / width, (high - start) / width, sign);
    }
    return sum;
}

double sw_surface_row_area(const SwSurface *surface, int row)
{
    const double *z = sw_surface_row(surface, row), *u = surface->u;
    double area = 0;
#pragma omp simd reduction(+ : area)
    for (int i = 1; i < surface->n_columns; i++)
        area += (u[i] - u[i - 1]) * (z[i] + z[i - 1]);
    return area / 2;
}

double sw_surface_integral(const SwSurface *surface, double from, double to)
{
    SwRowMix mix = sw_row_mix(surface, (from + to) / 2, to - from);
    double sum = 0, area = sw_surface_row_area(surface, mix.row);
    while (sw_row_mix_next(&mix)) {
        sum += mix.low * area * sw_surface_stretch(surface, surface->y[mix.row]);
        area = sw_surface_row_area(surface, mix.row + 1);
        sum += mix.high * area * sw_surface_stretch(surface, surface->y[mix.row + 1]);
    }
    return sum * (to - from);
}

static double row_integral(const SwSurface *surface, int row, double from, double to)
{
    const double *z = sw_surface_row(surface, row), *u = surface->u;
    double sum = 0;
    for (int i = sw_find_interval(u, surface->n_columns, from);
         i + 1 < surface->n_columns && u[i] < to; i++) {
        double a = MAX(from, u[i]), b = MIN(to, u[i + 1]);
        if (b > a)
            sum += (b - a) * sw_lerp(z[i], z[i + 1], ((a + b) / 2 - u[i]) / (u[i + 1] - u[i]));
    }
    return sum;
}

double sw_surface_patch_mean(const SwSurface *surface, double x, double y, double length,
                             double width)
{
    double u = x - surface->shear * y, sum = 0;
    if (length == 0 && width == 0)
        return sw_surface_at(surface, x, y);
    length = MAX(length, SW_JUMP_WIDTH);
    for (SwRowMix mix = sw_row_mix(surface, y, width); sw_row_mix_next(&mix);)
        sum += mix.low * row_integral(surface, mix.row, u - length / 2, u + length / 2) +
               mix.high * row_integral(surface, mix.row + 1, u - length / 2, u + length / 2);
    return sum / length;
}

double sw_surface_line_integral(const SwSurface *surface, double from, double to, double y)
{
    return to > from ? (to - from) * sw_surface_stretch(surface, y) *
                           sw_surface_patch_mean(surface, (from + to) / 2, y, to - from, 0)
                     : 0;
}

SwSurface *sw_surface_sum(const SwSurfaceTerm *terms, int n)
{
    g_autoptr(GArray) u = sw_doubles_new();
    g_autoptr(GArray) y = sw_doubles_new();
    for (const SwSurfaceTerm *term = terms; term < terms + n; term++) {
        for (int i = 0; i < term->surface->n_columns; i++)
            sw_doubles_add(u, term->surface->u[i] + term->shift);
        g_array_append_vals(y, term->surface->y, term->surface->n_rows);
    }
    sw_doubles_sort_unique(u, 10 * SW_JUMP_WIDTH);
    sw_doubles_sort_unique(y, SW_JUMP_WIDTH / 2);
    /* Every inner column comes twice, since any term may jump there. */
    SwSurface *sum = sw_surface_new(2 * (int)u->len - 2, (int)y->len);
    sum->shear = terms->surface->shear;
    sum->curvature = terms->surface->curvature;
    for (int i = 0; i < sum->n_columns * sum->n_rows; i++) {
        int row = i / sum->n_columns, column = i % sum->n_columns;
        sum->y[row] = sw_doubles(y)[row];
        sum->u[column] = sw_doubles(u)[(column + 1) / 2];
        for (const SwSurfaceTerm *term = terms; term < terms + n; term++)
            sum->z[i] += term->weight *
                         sw_surface_at(term->surface,
                                       sum->u[column] - term->shift + sum->shear * sum->y[row] +
                                           (column % 2 ? -1 : 1) * SW_JUMP_WIDTH,
                                       sum->y[row]);
    }
    return sum;
}
