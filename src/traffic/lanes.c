#include "traffic/lanes.h"

#include "base/numeric.h"

#include <math.h>

#define NOISE 1e-9 /* of the surface's peak */
/* Of the adverse area. A smaller stretch, such as a ripple by a far bearing, would lengthen λ and
 * so lower the dynamic factor. */
#define SLIGHT 2e-4

/* The sweeps of a load for one track. */
typedef struct {
    int n_directions;
    SwSweep *vehicle[2], *unit;
} Sweeps;

struct SwLanes {
    const SwSurface *surface;
    const SwLoad *load;
    double noise, pitch;
    Sweeps lane, row;     /* the same ones, unless the surface is sheared */
    SwLaneEffect *bounds; /* for each row and sign; NaN until needed */
};

static gboolean is_symmetric(const SwLoad *load)
{
    const SwAxleLoad *axles = &g_array_index(load->axles, SwAxleLoad, 0);
    for (guint i = 0, k = load->axles->len - 1; i < load->axles->len; i++, k--)
        if (axles[i].load != axles[k].load ||
            fabs(axles[i].x + axles[k].x - sw_load_base(load)) > 1e-12)
            return FALSE;
    return TRUE;
}

static Sweeps sweeps_new(const SwKinks *kinks, const SwLoad *load, double track)
{
    Sweeps sweeps = {is_symmetric(load) ? 1 : 2, {NULL, NULL}, sw_sweep_new_unit(kinks, track)};
    for (int i = 0; i < sweeps.n_directions; i++)
        sweeps.vehicle[i] = sw_sweep_new(kinks, load->axles, i ? -1 : 1, track);
    return sweeps;
}

static void sweeps_clear(Sweeps *sweeps)
{
    sw_sweep_free(sweeps->vehicle[0]);
    sw_sweep_free(sweeps->vehicle[1]);
    sw_sweep_free(sweeps->unit);
}

SwLanes *sw_lanes_new(const SwKinks *kinks, const SwLoad *load)
{
    SwLanes *lanes = g_new0(SwLanes, 1);
    lanes->surface = sw_kinks_surface(kinks);
    lanes->load = load;
    lanes->noise = NOISE * sw_kinks_peak(kinks);
    lanes->pitch = load->gap > 0 ? sw_load_base(load) + load->gap : 0;
    lanes->lane = sweeps_new(kinks, load, load->track);
    lanes->row = lanes->surface->shear == 0 ? lanes->lane : sweeps_new(kinks, load, 0);
    lanes->bounds = g_new(SwLaneEffect, (gsize)2 * lanes->surface->n_rows);
    for (int i = 0; i < 2 * lanes->surface->n_rows; i++)
        lanes->bounds[i].axles = NAN;
    return lanes;
}

void sw_lanes_free(SwLanes *lanes)
{
    if (!lanes)
        return;
    if (lanes->row.unit != lanes->lane.unit)
        sweeps_clear(&lanes->row);
    sweeps_clear(&lanes->lane);
    g_free(lanes->bounds);
    g_free(lanes);
}

static double worst_axles(const SwLanes *lanes, SwSweep *sweep, double y, double track, int sign,
                          GArray *positions)
{
    return sw_worst_along(sw_sweep_run(sweep, y, track, sign), lanes->pitch,
                          lanes->noise * sw_load_weight(lanes->load), positions);
}

static double worst_either_way(const SwLanes *lanes, const Sweeps *sweeps, double y, int sign)
{
    double worst = 0;
    for (int i = 0; i < sweeps->n_directions; i++) {
        double value = worst_axles(lanes, sweeps->vehicle[i], y, 0, sign, NULL);
        worst = MAX(worst, value);
    }
    return worst;
}

static SwLaneEffect row_bound(SwLanes *lanes, int row, int sign)
{
    SwLaneEffect *bound = &lanes->bounds[2 * row + (sign < 0)];
    double y = lanes->surface->y[row], line_load = lanes->load->line_load;
    if (isnan(bound->axles)) {
        bound->axles = worst_either_way(lanes, &lanes->row, y, sign);
        bound->line = line_load > 0
                          ? line_load * sw_adverse_area(sw_sweep_run(lanes->row.unit, y, 0, sign))
                          : 0;
    }
    return *bound;
}

SwLaneEffect sw_lanes_bound(SwLanes *lanes, double y, int sign)
{
    SwLaneEffect sum = {0, 0};
    for (int side = -1; side <= 1; side += 2) {
        double t;
        int row = sw_surface_locate(lanes->surface, y + side * lanes->load->track / 2, &t);
        SwLaneEffect low = row_bound(lanes, row, sign), high = row_bound(lanes, row + 1, sign);
        sum.axles += sw_lerp(low.axles, high.axles, t) / 2;
        sum.line += sw_lerp(low.line, high.line, t) / 2;
    }
    return sum;
}

static void stand_vehicles(SwLane *lane, const SwLanes *lanes, const GArray *positions,
                           int direction)
{
    const GArray *axles = lanes->load->axles;
    g_array_set_size(lane->axles, 0);
    for (guint k = positions->len; k-- > 0;) {
        for (guint i = 0; i < axles->len; i++) {
            SwAxleLoad axle =
                g_array_index(axles, SwAxleLoad, direction > 0 ? i : axles->len - 1 - i);
            axle.x =
                sw_doubles(positions)[k] + direction * axle.x + lanes->surface->shear * lane->y;
            g_array_append_val(lane->axles, axle);
        }
    }
}

static GArray *stretches_in_plan(const SwLanes *lanes, double y, int sign)
{
    GArray *stretches = sw_adverse_stretches(
        sw_sweep_run(lanes->lane.unit, y, lanes->load->track, sign), lanes->noise);
    for (guint i = 0; i < stretches->len; i++) {
        g_array_index(stretches, SwStretch, i).from += lanes->surface->shear * y;
        g_array_index(stretches, SwStretch, i).to += lanes->surface->shear * y;
    }
    return stretches;
}

SwLane sw_lanes_worst(SwLanes *lanes, double y, int sign)
{
    SwLane lane = {.y = y,
                   .axles = g_array_new(FALSE, FALSE, sizeof(SwAxleLoad)),
                   .stretches = stretches_in_plan(lanes, y, sign)};
    double worst = 0;
    for (int i = 0; i < lanes->lane.n_directions; i++) {
        g_autoptr(GArray) positions = sw_doubles_new();
        double value =
            worst_axles(lanes, lanes->lane.vehicle[i], y, lanes->load->track, sign, positions);
        if (value > worst)
            stand_vehicles(&lane, lanes, positions, i ? -1 : 1);
        worst = MAX(worst, value);
    }
    sw_lane_apply(&lane, lanes->load, lanes->surface);
    return lane;
}

static gboolean is_loaded(const SwLane *lane, const SwLoad *load, SwStretch stretch)
{
    for (guint i = 0; i < lane->axles->len; i++) {
        double x = g_array_index(lane->axles, SwAxleLoad, i).x;
        if (x > stretch.from && x < stretch.to)
            return TRUE;
    }
    return load->line_load > 0;
}

/* One stretch of a track line as a surface of its own. */
static SwSurface *isolate(const SwLine *line, SwStretch stretch)
{
    int first = sw_find_interval(line->x, line->n, stretch.from) + 1, n = 0;
    while (first + n < line->n && line->x[first + n] < stretch.to)
        n++;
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

/* What the axles do on one stretch with its own load factor, or 0 if that cannot beat `rival`. */
static double on_stretch(const SwLanes *lanes, const SwLine *line, SwStretch stretch, double rival)
{
    double length = stretch.to - stretch.from;
    double factor = sw_factor_at(lanes->load->axle_factor, length);
    double vehicles = lanes->pitch > 0 ? 1 + floor(length / lanes->load->gap) : 1;
    g_autoptr(SwSurface) surface = isolate(line, stretch);
    if (factor * vehicles * sw_load_weight(lanes->load) * sw_surface_peak(surface) <= rival)
        return 0;
    g_autoptr(SwKinks) kinks = sw_kinks_new(surface);
    Sweeps sweeps = sweeps_new(kinks, lanes->load, 0);
    double worst = worst_either_way(lanes, &sweeps, 0, 1);
    sweeps_clear(&sweeps);
    return factor * worst;
}

/* The length of the stretch on which the axles do most, its own factor counted. */
static double axle_length(SwLanes *lanes, const SwLane *lane, int sign)
{
    const SwLine *line = sw_sweep_run(lanes->lane.unit, lane->y, lanes->load->track, sign);
    g_autoptr(GArray) stretches = sw_adverse_stretches(line, lanes->noise);
    double most = 0, length = 0;
    for (guint i = 0; i < stretches->len; i++) {
        SwStretch stretch = g_array_index(stretches, SwStretch, i);
        double value = stretches->len == 1 ? 1 : on_stretch(lanes, line, stretch, most);
        if (value > most) {
            most = value;
            length = stretch.to - stretch.from;
        }
    }
    return length;
}

void sw_lanes_lambdas(SwLanes *lanes, const SwLane *lane, int sign, double *lambda,
                      double *axle_lambda)
{
    const SwLoad *load = lanes->load;
    double from = INFINITY, to = -INFINITY, area = 0;
    for (guint i = 0; i < lane->stretches->len; i++)
        area += sw_stretch_area(lanes->surface, load, g_array_index(lane->stretches, SwStretch, i),
                                lane->y);
    for (guint i = 0; i < lane->stretches->len; i++) {
        SwStretch stretch = g_array_index(lane->stretches, SwStretch, i);
        if (is_loaded(lane, load, stretch) &&
            sw_stretch_area(lanes->surface, load, stretch, lane->y) / area > SLIGHT) {
            from = fmin(from, stretch.from);
            to = fmax(to, stretch.to);
        }
    }
    *lambda = fmax(to - from, load->least_lambda);
    *axle_lambda = load->axle_factor.first == load->axle_factor.last
                       ? *lambda
                       : axle_length(lanes, lane, sign);
}

static double lawful_y(const SwPlacement *placement, guint lane, double y)
{
    SwLaneRange range = placement->load->ranges[placement->case_number - 1];
    if (lane > 0)
        range.from = SW_LANE(placement, lane - 1)->y + placement->load->spacing;
    if (lane + 1 < placement->lanes->len)
        range.to = SW_LANE(placement, lane + 1)->y - placement->load->spacing;
    return CLAMP(y, range.from, range.to);
}

static void roll(SwLane *lane, const SwLoad *load, guint vehicle, double dx)
{
    guint count = load->axles->len;
    SwAxleLoad *axles = &g_array_index(lane->axles, SwAxleLoad, (gsize)vehicle * count);
    if (vehicle > 0)
        dx = fmax(dx, axles[-1].x + load->gap - axles[0].x);
    if ((vehicle + 1) * count < lane->axles->len)
        dx = fmin(dx, axles[count].x - load->gap - axles[count - 1].x);
    for (guint i = 0; i < count; i++)
        axles[i].x += dx;
}

void sw_placement_move(SwPlacement *placement, const SwSurface *surface, int sign, guint lane,
                       guint vehicle, double dx, double dy)
{
    g_autoptr(SwKinks) kinks = sw_kinks_new(surface);
    g_autoptr(SwLanes) lanes = sw_lanes_new(kinks, placement->load);
    SwLane *moved = SW_LANE(placement, lane);
    moved->y = lawful_y(placement, lane, moved->y + dy);
    roll(moved, placement->load, vehicle, dx);
    g_array_unref(moved->stretches);
    moved->stretches = stretches_in_plan(lanes, moved->y, sign);
    sw_lane_apply(moved, placement->load, surface);
    placement->value = sw_placement_sum(placement, SW_NUMBER, NULL);
}
