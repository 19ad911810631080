#include "brute-force.h"

#include <math.h>

enum { MARGIN = 150, MAX_STEPS = 4800 };

static double track_line(const SwSurface *surface, const SwLoad *load, double x, double y)
{
    return (sw_surface_at(surface, x, y - load->track / 2) +
            sw_surface_at(surface, x, y + load->track / 2)) /
           2;
}

/* `line` holds the track line just before and just after each step. */
static double step_vehicles(const double *line, int n, const SwLoad *load, int direction, int sign)
{
    static double best[MAX_STEPS];
    int pitch = load->gap > 0 ? 2 * (int)lround((sw_load_base(load) + load->gap) / BRUTE_STEP) : n;
    for (int i = 0; i < n; i++) {
        double sum = i >= pitch ? best[i - pitch] : 0;
        for (guint k = 0; k < load->axles->len; k++) {
            const SwAxleLoad *axle = &g_array_index(load->axles, SwAxleLoad, k);
            int at = i + 2 * direction * (int)(axle->x / BRUTE_STEP + 0.25);
            sum += at >= 0 && at < n ? sign * axle->load * line[at] : 0;
        }
        best[i] = MAX(sum, i > 0 ? best[i - 1] : 0);
    }
    return best[n - 1];
}

static double adverse_area(const double *line, int n, int sign)
{
    double area = 0;
    for (int i = 1; i + 1 < n; i += 2) /* the midpoint rule errs low, as max(0, z) is convex */
        area += BRUTE_STEP * MAX(0, sign * (line[i] + line[i + 1]) / 2);
    return area;
}

void twin_step(Twin *twin, const SwSurface *surface, const SwLoad *load)
{
    static double line[MAX_STEPS];
    SwLaneRange range = load->ranges[load->alone ? 0 : 1];
    int n = 2 * ((int)lround(surface->u[surface->n_columns - 1] / BRUTE_STEP) + 2 * MARGIN);
    g_assert_true(n <= MAX_STEPS && range.to - range.from < BRUTE_STEP * (BRUTE_PLACES - 1));
    twin->from = range.from;
    for (int place = 0; range.from + place * BRUTE_STEP < range.to + 1e-6; place++) {
        double y = range.from + place * BRUTE_STEP;
        for (int i = 0; i < n; i++) {
            int step = i / 2 - MARGIN;
            line[i] = track_line(
                surface, load, step * BRUTE_STEP + surface->shear * y + (i % 2 ? 1e-9 : -1e-9), y);
        }
        for (int sign = 0; sign < SW_SIGNS; sign++) {
            twin->axles[sign][place] = fmax(step_vehicles(line, n, load, 1, SW_SIGN(sign)),
                                            step_vehicles(line, n, load, -1, SW_SIGN(sign)));
            twin->area[sign][place] = adverse_area(line, n, SW_SIGN(sign));
        }
    }
}

typedef struct {
    double full[BRUTE_PLACES], other[BRUTE_PLACES];
    int n, spacing;
} Across;

static double best_lanes(const Across *across, int from, int lanes, double sum, double gain)
{
    double best = sum + gain;
    for (int i = from; lanes > 0 && i < across->n; i++)
        best = fmax(best, best_lanes(across, i + across->spacing, lanes - 1, sum + across->other[i],
                                     fmax(gain, across->full[i] - across->other[i])));
    return best;
}

double twin_worst(const Twin *twin, const SwPlacement *like, int sign)
{
    const SwLoad *load = like->load;
    SwLaneRange range = load->ranges[like->case_number - 1];
    int first = (int)lround((range.from - twin->from) / BRUTE_STEP);
    Across across = {.n = (int)lround((range.to - range.from) / BRUTE_STEP) + 1,
                     .spacing = (int)lround(load->spacing / BRUTE_STEP)};
    for (int place = 0; place < across.n; place++) {
        double axles = like->axle_factor * twin->axles[sign][first + place];
        double spread = like->line_factor * load->line_load * twin->area[sign][first + place];
        across.full[place] = axles + spread;
        across.other[place] =
            (load->gap > 0 && like->lambda > 25 + 1e-6 ? 0.6 : 1) * axles + 0.6 * spread;
    }
    return like->dynamic * best_lanes(&across, 0, range.lanes, 0, 0);
}

static double sum_lane(const SwSurface *surface, const SwPlacement *placement, const SwLane *lane)
{
    enum { STRIPS = 8000 };
    const SwLoad *load = placement->load;
    double axles = 0, spread = 0;
    for (guint i = 0; i < lane->axles->len; i++) {
        const SwAxleLoad *axle = &g_array_index(lane->axles, SwAxleLoad, i);
        axles += axle->load * track_line(surface, load, axle->x, lane->y);
    }
    for (guint i = 0; load->line_load > 0 && i < lane->stretches->len; i++) {
        SwStretch stretch = g_array_index(lane->stretches, SwStretch, i);
        double width = (stretch.to - stretch.from) / STRIPS;
        for (int k = 0; k < STRIPS; k++)
            spread += load->line_load * width *
                      track_line(surface, load, stretch.from + (k + 0.5) * width, lane->y);
    }
    return placement->axle_factor * lane->axle_share * axles +
           placement->line_factor * lane->line_share * spread;
}

double sum_again(const SwSurface *surface, const SwPlacement *placement)
{
    double sum = 0;
    for (guint i = 0; i < placement->lanes->len; i++)
        sum += sum_lane(surface, placement, SW_LANE(placement, i));
    return placement->dynamic * sum;
}
