#include "traffic/lambda.h"

#include "base/numeric.h"

#include <math.h>

/* Of the adverse area. A smaller stretch, such as a ripple by a far bearing, would lengthen λ and
 * so lower the dynamic factor. */
#define SLIGHT 2e-4

/* A lane's track line with its adverse stretches, all in u. */
typedef struct {
    const SwLoad *load;
    const SwLane *lane;
    const SwLine *line;
    const SwStretch *stretches;
    int n;
    double shift; /* from u to x */
    double scale; /* from u to true length */
} Track;

static gboolean is_loaded(const Track *track, SwStretch stretch)
{
    for (guint i = 0; i < track->lane->axles->len; i++) {
        const SwAxleLoad *axle = SW_AXLE(track->lane->axles, i);
        double u = axle->x - track->shift;
        if (u + axle->wheels->along / 2 > stretch.from && u - axle->wheels->along / 2 < stretch.to)
            return TRUE;
    }
    return track->load->line_load > 0;
}

static double loaded_length(const Track *track)
{
    double from = INFINITY, to = -INFINITY, area = 0;
    for (int i = 0; i < track->n; i++)
        area += track->stretches[i].area;
    for (int i = 0; i < track->n; i++) {
        if (track->stretches[i].area > SLIGHT * area && is_loaded(track, track->stretches[i])) {
            from = fmin(from, track->stretches[i].from);
            to = fmax(to, track->stretches[i].to);
        }
    }
    return (to - from) * track->scale;
}

/* The first point inside a stretch; `n` receives their number. */
static int points_inside(const SwLine *line, SwStretch stretch, int *n)
{
    int first = sw_find_interval(line->x, line->n, stretch.from) + 1;
    for (*n = 0; first + *n < line->n && line->x[first + *n] < stretch.to;)
        ++*n;
    return first;
}

/* One stretch of a track line as a surface of its own. */
static SwSurface *isolate(const SwLine *line, SwStretch stretch)
{
    int n, first = points_inside(line, stretch, &n);
    SwSurface *surface = sw_surface_new(n + 2, 2);
    surface->y[1] = 1;
    surface->u[0] = stretch.from;
    surface->u[n + 1] = stretch.to;
    for (int i = 1; i <= n; i++) {
        surface->u[i] = line->x[first + i - 1];
        sw_surface_row(surface, 0)[i] = line->z[first + i - 1];
    }
    for (int i = 1; i < n + 2; i++) /* the two sides of a jump meet again */
        if (surface->u[i] - surface->u[i - 1] < SW_JUMP_WIDTH)
            surface->u[i] = surface->u[i - 1];
    return surface;
}

static double factor_of(const Track *track, SwStretch stretch)
{
    return sw_factor_at(track->load->axle_factor, (stretch.to - stretch.from) * track->scale);
}

/* These three give what the axles do on one stretch with its own load factor: exactly, at least, as
 * they stand now, and at most. */
static double on_stretch(const Track *track, SwStretch stretch)
{
    g_autoptr(SwSurface) surface = isolate(track->line, stretch);
    for (int i = 0; i < surface->n_columns; i++)
        surface->u[i] *= track->scale;
    g_autoptr(SwKinks) kinks = sw_kinks_new(surface);
    g_autoptr(SwLanes) own = sw_lanes_new(kinks, track->load);
    return factor_of(track, stretch) * sw_lanes_on_first_row(own);
}

static double least_on(const Track *track, SwStretch stretch)
{
    const SwLine *line = track->line;
    double sum = 0;
    for (guint i = 0; i < track->lane->axles->len; i++) {
        const SwAxleLoad *axle = SW_AXLE(track->lane->axles, i);
        double u = axle->x - track->shift;
        int at = sw_find_interval(line->x, line->n, u);
        if (u > stretch.from && u < stretch.to && axle->wheels->along == 0)
            sum += axle->load * sw_lerp(line->z[at], line->z[at + 1],
                                        (u - line->x[at]) / (line->x[at + 1] - line->x[at]));
    }
    return factor_of(track, stretch) * sum;
}

static double most_on(const Track *track, SwStretch stretch)
{
    const SwLine *line = track->line;
    int n, first = points_inside(line, stretch, &n);
    double peak = 0, length = (stretch.to - stretch.from) * track->scale, gap = track->load->gap;
    for (int i = first; i < first + n; i++)
        peak = MAX(peak, line->z[i]);
    return factor_of(track, stretch) * sw_load_weight(track->load) * peak *
           (gap > 0 ? 1 + floor((length + sw_axles_base(track->load->axles)) /
                                (gap + sw_axles_base(track->load->axles)))
                    : 1);
}

/* The length of the stretch on which the axles do most, its own factor counted. Stretches that all
 * have one factor need no search. */
static double axle_length(const Track *track)
{
    const SwStretch *best = track->stretches;
    double most = 0;
    gboolean exact = FALSE;
    for (const SwStretch *stretch = best; stretch < track->stretches + track->n; stretch++) {
        double least = least_on(track, *stretch);
        best = least > most ? stretch : best;
        most = fmax(most, least);
    }
    gboolean contested = FALSE;
    for (const SwStretch *rival = track->stretches; rival < track->stretches + track->n; rival++)
        contested |=
            factor_of(track, *rival) != factor_of(track, *best) && most_on(track, *rival) > most;
    for (const SwStretch *rival = track->stretches, *first = best;
         contested && rival < track->stretches + track->n; rival++) {
        double value =
            rival == first || most_on(track, *rival) <= most ? 0 : on_stretch(track, *rival);
        if (value > most && !exact) {
            most = on_stretch(track, *best);
            exact = TRUE;
        }
        best = value > most ? rival : best;
        most = fmax(most, value);
    }
    return track->n > 0 ? (best->to - best->from) * track->scale : 0;
}

void sw_find_lambdas(SwLanes *lanes, const SwSurface *surface, const SwLane *lane, int sign,
                     SwPlacement *placement)
{
    const SwLoad *load = placement->load;
    const SwLine *line = sw_lanes_track_line(lanes, lane->y, sign);
    double peak = 0;
    for (int i = 0; i < line->n; i++)
        peak = MAX(peak, fabs(line->z[i]));
    g_autoptr(GArray) stretches = sw_adverse_stretches(line, 1e-9 * peak);
    Track track = {load,
                   lane,
                   line,
                   &g_array_index(stretches, SwStretch, 0),
                   (int)stretches->len,
                   surface->shear * lane->y,
                   sw_surface_stretch(surface, lane->y)};
    placement->lambda = fmin(fmax(loaded_length(&track), load->least_lambda), load->most_lambda);
    placement->axle_lambda =
        load->axle_factor.first == load->axle_factor.last ? placement->lambda : axle_length(&track);
}
