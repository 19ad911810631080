/* An influence surface: a table, bilinear between its lines and zero beyond them. Every deck
 * model yields one, and traffic sees nothing else. */
#pragma once

#include <glib.h>

#define SW_JUMP_WIDTH 1e-7 /* m: columns this close are the two sides of a jump */
#define SW_BESIDE 1e-9     /* m: how far from a jump a wheel stands to take one side of it */

/* Columns follow the cross members of a skew deck: x = u + shear·y. On a curved deck x runs
 * along the axis, and a line of y is longer by sw_surface_stretch(). */
typedef struct {
    int n_columns, n_rows;
    double *u, *y; /* rising; u may repeat */
    double *z;     /* row after row */
    double shear, curvature;
} SwSurface;

/* All zeros. */
SwSurface *sw_surface_new(int n_columns, int n_rows);
void sw_surface_free(SwSurface *surface);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SwSurface, sw_surface_free)

static inline double *sw_surface_row(const SwSurface *surface, int row)
{
    return &surface->z[(gsize)row * surface->n_columns];
}

static inline double sw_surface_stretch(const SwSurface *surface, double y)
{
    return 1 - surface->curvature * y;
}

/* The row at or below y, and the fraction of the way to the next. */
int sw_surface_locate(const SwSurface *surface, double y, double *fraction);
/* The rows whose mix is the mean across a strip, or the line at y if the width is 0. Each call of
 * sw_row_mix_next() gives the shares of `row` and of the row after it. */
typedef struct {
    const SwSurface *surface;
    double from, to;
    int row;
    gboolean begun;
    double low, high;
} SwRowMix;

SwRowMix sw_row_mix(const SwSurface *surface, double y, double width);
gboolean sw_row_mix_next(SwRowMix *mix);

double sw_surface_at(const SwSurface *surface, double x, double y);
/* The mean over a patch centred there, which leans with the columns. Its sizes may be 0,
 * and its length is in u. */
double sw_surface_patch_mean(const SwSurface *surface, double x, double y, double length,
                             double width);
/* At a jump, the side of greater magnitude. */
double sw_surface_greater_at(const SwSurface *surface, double x, double y);
/* The greatest magnitude, and its index in z. */
gsize sw_surface_peak_index(const SwSurface *surface);
double sw_surface_peak(const SwSurface *surface);
/* ∫z along a row. */
double sw_surface_row_area(const SwSurface *surface, int row);
/* ∬z over the strip between two values of y. */
double sw_surface_integral(const SwSurface *surface, double from, double to);
/* The same over just the parts where z has the given sign, ±1. */
double sw_surface_adverse_integral(const SwSurface *surface, double from, double to, int sign);
/* ∫z between two values of x, on a line of y. */
double sw_surface_line_integral(const SwSurface *surface, double from, double to, double y);

typedef struct {
    const SwSurface *surface;
    double weight, shift; /* along the deck */
} SwSurfaceTerm;

/* Exact for terms of one shear. It has the first one's shear and curvature. */
SwSurface *sw_surface_sum(const SwSurfaceTerm *terms, int n);
