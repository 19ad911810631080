#include "deck/panel.h"

#include "base/numeric.h"

#include <math.h>

#define SHORTEST_WAVE 0.05 /* m: a quarter of a wheel's length */
#define NEAR 0.004         /* m: lines this close are one */
#define JOINT_WIDTH 0.01
#define STIFF 1e7 /* times the plate's own stiffness */

static void add_graded_places(GArray *places, double centre, double from, double to, double widest)
{
    const double first = 0.012, growth = 0.22;
    sw_doubles_add(places, centre);
    for (int side = -1; side <= 1; side += 2) {
        double reach = side < 0 ? centre - from : to - centre, at = first;
        while (at < reach - first / 2) {
            sw_doubles_add(places, centre + side * at);
            at += fmin(first + growth * at, widest);
        }
    }
}

/* The girders' and joints' own lines stay exactly where they are. */
static GArray *lines_of(const SwPanel *panel, double y)
{
    GArray *lines = sw_doubles_new();
    g_autoptr(GArray) graded = sw_doubles_new();
    g_array_append_vals(lines, (double[]){panel->from, panel->to, y}, 3);
    for (const SwPanelGirder *girder = panel->girders; girder < panel->girders + panel->n_girders;
         girder++) {
        sw_doubles_add(lines, girder->y);
        for (int side = -1; side <= 1 && girder->joint != SW_JOINT_RIGID; side += 2)
            sw_doubles_add(lines, (girder[0].y + girder[1].y + side * JOINT_WIDTH) / 2);
    }
    add_graded_places(graded, y, panel->from, panel->to, fmax(0.2, (panel->to - panel->from) / 80));
    for (guint i = 0, fixed = lines->len; i < graded->len; i++) {
        gboolean clear = TRUE;
        for (guint k = 0; k < fixed; k++)
            clear &= fabs(sw_doubles(graded)[i] - sw_doubles(lines)[k]) > 0.6 * JOINT_WIDTH;
        if (clear)
            sw_doubles_add(lines, sw_doubles(graded)[i]);
    }
    sw_doubles_sort_unique(lines, NEAR);
    return lines;
}

static int line_at(const SwSurface *surface, double y)
{
    return sw_find_nearest(surface->y, surface->n_rows, y);
}

static SwStripStiffness strip_between(const SwPanel *panel, const double *y, double k)
{
    for (const SwPanelGirder *girder = panel->girders;
         girder + 1 < panel->girders + panel->n_girders; girder++) {
        double middle = (girder[0].y + girder[1].y) / 2;
        double link = girder->joint == SW_JOINT_KEYED ? STIFF * sw_plate_rigidity(panel->plate) : 0;
        if (girder->joint != SW_JOINT_RIGID && y[0] < middle && y[1] > middle)
            return (SwStripStiffness){{{link, 0, -link, 0}, {0}, {-link, 0, link, 0}, {0}}};
    }
    return sw_strip_bending(panel->plate, y[1] - y[0], k);
}

/* By reciprocity, the deflections under a unit kink at the cut. */
static gboolean solve_harmonic(const SwPanel *panel, const SwSurface *surface, int cut, double k,
                               double *values)
{
    g_autoptr(SwBand) band = sw_band_new(2 * surface->n_rows, 3);
    int strip = MIN(cut, surface->n_rows - 2);
    for (int i = 0; i < 2 * surface->n_rows; i++)
        values[i] = 0;
    for (int i = 0; i + 1 < surface->n_rows; i++) {
        SwStripStiffness stiffness = strip_between(panel, surface->y + i, k);
        sw_strip_assemble(&stiffness, 2 * i, 2 * i + 2, band);
        for (int j = 0; j < 4 && i == strip; j++)
            values[2 * i + j] = strip == cut ? stiffness.at[1][j] : -stiffness.at[3][j];
    }
    for (const SwPanelGirder *girder = panel->girders; girder < panel->girders + panel->n_girders;
         girder++) {
        int w = 2 * line_at(surface, girder->y);
        sw_band_add(band, w, w,
                    fmin(girder->ei * pow(k, 4),
                         STIFF * sw_plate_rigidity(panel->plate) * (1 + pow(k, 3))));
        sw_band_add(band, w + 1, w + 1, girder->gj * k * k);
    }
    return sw_band_factor(band) < 0 && sw_band_solve(band, values);
}

static SwSurface *blank_surface(const SwPanel *panel, double x, double y)
{
    g_autoptr(GArray) rows = lines_of(panel, y);
    g_autoptr(GArray) columns = sw_doubles_new();
    g_array_append_vals(columns, (double[]){panel->start, panel->start + panel->length}, 2);
    add_graded_places(columns, x, panel->start, panel->start + panel->length, panel->length / 16);
    sw_doubles_sort_unique(columns, SW_JUMP_WIDTH);
    SwSurface *surface = sw_surface_new((int)columns->len, (int)rows->len);
    for (guint i = 0; i < columns->len; i++)
        surface->u[i] = sw_doubles(columns)[i];
    for (guint i = 0; i < rows->len; i++)
        surface->y[i] = sw_doubles(rows)[i];
    return surface;
}

SwSurface *sw_panel_surface(const SwPanel *panel, double x, double y)
{
    g_autoptr(SwSurface) surface = blank_surface(panel, x, y);
    g_autofree double *values = g_new(double, (gsize)2 * surface->n_rows);
    int count = (int)ceil(2 * panel->length / SHORTEST_WAVE), cut = line_at(surface, y);
    for (int harmonic = 1; harmonic <= count; harmonic++) {
        double k = harmonic * G_PI / panel->length, here = sin(k * (x - panel->start));
        if (fabs(here) < 1e-9)
            continue;
        if (!solve_harmonic(panel, surface, cut, k, values))
            return NULL;
        for (int i = 0; i < surface->n_columns; i++) {
            double wave = 2 / panel->length * sw_series_taper(harmonic, count) * here *
                          sin(k * (surface->u[i] - panel->start));
            for (int row = 0; row < surface->n_rows; row++)
                sw_surface_row(surface, row)[i] += wave * values[(gsize)2 * row];
        }
    }
    return g_steal_pointer(&surface);
}
