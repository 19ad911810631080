#include "traffic/sweep-private.h"

#include <math.h>
#include <string.h>

static void find_changes(const SwKinks *kinks, const int *first, int row)
{
    const double *z = sw_surface_row(kinks->surface, row);
    Change *changes = &kinks->changes[(gsize)row * kinks->n];
    double slope = 0;
    for (int i = 0; i < kinks->n; i++) {
        gboolean last = i + 1 == kinks->n;
        double before = i == 0 ? 0 : z[first[i]], after = last ? 0 : z[first[i + 1] - 1];
        double next = last ? 0 : (z[first[i + 1]] - after) / (kinks->u[i + 1] - kinks->u[i]);
        changes[i] = (Change){after - before, next - slope};
        kinks->jumps[i] |= after != before;
        slope = next;
    }
}

SwKinks *sw_kinks_new(const SwSurface *surface)
{
    SwKinks *kinks = g_new0(SwKinks, 1);
    g_autofree int *first = g_new0(int, surface->n_columns);
    kinks->surface = surface;
    kinks->peak = sw_surface_peak(surface);
    kinks->u = g_new0(double, surface->n_columns);
    for (int i = 0; i < surface->n_columns; i++) {
        if (i == 0 || surface->u[i] - surface->u[i - 1] > SW_BESIDE / 2) {
            first[kinks->n] = i;
            kinks->u[kinks->n++] = surface->u[i];
        }
    }
    kinks->jumps = g_new0(gboolean, kinks->n);
    kinks->changes = g_malloc_n((gsize)kinks->n * surface->n_rows, sizeof(Change));
    for (int row = 0; row < surface->n_rows; row++)
        find_changes(kinks, first, row);
    return kinks;
}

void sw_kinks_free(SwKinks *kinks)
{
    if (!kinks)
        return;
    g_free(kinks->u);
    g_free(kinks->jumps);
    g_free(kinks->changes);
    g_free(kinks);
}

const SwSurface *sw_kinks_surface(const SwKinks *kinks)
{
    return kinks->surface;
}

double sw_kinks_peak(const SwKinks *kinks)
{
    return kinks->peak;
}

/* Merges one wheel's events into the sorted ones, in place from the back. */
static void merge_wheel(SwSweep *sweep, int line, double offset, double weight)
{
    const SwKinks *kinks = sweep->kinks;
    int old = sweep->n_events - 1, to = old + kinks->n;
    for (int i = kinks->n - 1; i >= 0; i--) {
        double at = kinks->u[i] - offset;
        while (old >= 0 && sweep->events[old].at > at)
            sweep->events[to--] = sweep->events[old--];
        sweep->events[to--] = (Event){at, weight, line * kinks->n + i, kinks->jumps[i]};
    }
    sweep->n_events += kinks->n;
}

/* Events at one place make one point, so that all axles take the same side of their jumps. If any
 * of them jumps, an idle event before them gives the point on the near side. */
static void group_events(SwSweep *sweep)
{
    g_autofree Event *sorted = sweep->events;
    SwLine *line = &sweep->line;
    int n = sweep->n_events;
    sweep->events = g_new(Event, (gsize)2 * n);
    sweep->n_events = 0;
    line->x = g_new(double, (gsize)2 * n);
    line->z = g_new(double, (gsize)2 * n);
    for (int first = 0, end = 0; first < n; first = end) {
        gboolean jumps = FALSE;
        do {
            jumps |= sorted[end++].point;
        } while (end < n && sorted[end].at - sorted[end - 1].at < SW_JUMP_WIDTH);
        if (jumps) {
            sweep->events[sweep->n_events++] = (Event){sorted[first].at, 0, 0, line->n};
            line->x[line->n++] = sorted[first].at - SW_BESIDE;
        }
        for (int i = first; i < end; i++) {
            sorted[i].point = line->n;
            sweep->events[sweep->n_events++] = sorted[i];
        }
        line->x[line->n++] = sorted[end - 1].at + (jumps ? SW_BESIDE : 0);
    }
}

static gboolean act_alike(const SwWheels *a, const SwWheels *b)
{
    gboolean same = a->n == b->n && a->across == b->across;
    for (int i = 0; same && i < a->n; i++)
        same = a->y[i] == b->y[i];
    return same;
}

/* On a sheared surface each wheel of an axle meets a column at a place of its own. */
static int first_line_of(SwSweep *sweep, const SwWheels *wheels, gboolean apart)
{
    for (guint i = 0; i < sweep->lines->len; i++)
        if (act_alike(g_array_index(sweep->lines, WheelLine, i).wheels, wheels))
            return (int)i;
    int count = apart ? 1 : wheels->n, index = (int)sweep->lines->len;
    for (int first = 0; first < wheels->n; first += count)
        g_array_append_vals(sweep->lines, &(WheelLine){wheels, first, count}, 1);
    return index;
}

static void add_axle(SwSweep *sweep, const SwAxleLoad *axle, gboolean on_row)
{
    const SwWheels *wheels = axle->wheels;
    double shear = on_row ? 0 : sweep->kinks->surface->shear;
    int line = first_line_of(sweep, on_row ? SW_AXLE(sweep->axles, 0)->wheels : wheels, shear != 0);
    for (int i = 0; i < (shear != 0 ? wheels->n : 1); i++) {
        double offset = sweep->direction * (axle->x / sweep->stretch - shear * wheels->y[i]),
               along = wheels->along / sweep->stretch;

        if (!sweep->patches) {
            merge_wheel(sweep, line + i, offset, axle->load);
            continue;
        }
        merge_wheel(sweep, line + i, offset + along / 2, axle->load / along);
        merge_wheel(sweep, line + i, offset - along / 2, -axle->load / along);
    }
}

static SwSweep *build(const SwKinks *kinks, const GArray *axles, int direction, double stretch,
                      double tolerance, gboolean on_row)
{
    SwSweep *sweep = g_new(SwSweep, 1);
    *sweep = (SwSweep){.kinks = kinks,
                       direction,
                       stretch,
                       SW_AXLE(axles, 0)->wheels->along > 0,
                       tolerance,
                       g_array_new(FALSE, FALSE, sizeof(WheelLine)),
                       .axles = axles};
    gsize wheels = 0;
    for (guint i = 0; i < axles->len; i++)
        wheels += kinks->surface->shear != 0 ? SW_AXLE(axles, i)->wheels->n : 1;
    sweep->events = g_malloc0_n((1 + sweep->patches) * wheels * kinks->n, sizeof(Event));
    for (guint i = 0; i < axles->len; i++)
        add_axle(sweep, SW_AXLE(axles, i), on_row);
    sweep->lane = g_malloc_n((gsize)sweep->lines->len * kinks->n, sizeof(Change));
    if (!sweep->patches)
        group_events(sweep);
    return sweep;
}

SwSweep *sw_sweep_new(const SwKinks *kinks, const GArray *axles, int direction, double stretch,
                      gboolean dense)
{
    const double close = 3e-6; /* of the heaviest axle on the surface's peak */
    double heaviest = 0;
    for (guint i = 0; i < axles->len; i++)
        heaviest = MAX(heaviest, SW_AXLE(axles, i)->load);
    return build(kinks, axles, direction, stretch,
                 dense && kinks->peak > 0 ? close * heaviest * kinks->peak : INFINITY, FALSE);
}

SwSweep *sw_sweep_new_unit(const SwKinks *kinks, const SwWheels *wheels)
{
    GArray *axles = g_array_new(FALSE, FALSE, sizeof(SwAxleLoad));
    g_array_append_vals(axles, &(SwAxleLoad){.load = 1, wheels}, 1);
    SwSweep *sweep = sw_sweep_new(kinks, axles, 1, 1, FALSE);
    sweep->own_axles = axles;
    return sweep;
}

void sw_sweep_free(SwSweep *sweep)
{
    if (!sweep)
        return;
    sw_sweep_free(sweep->on_row);
    g_clear_pointer(&sweep->own_axles, g_array_unref);
    g_array_unref(sweep->lines);
    g_free(sweep->events);
    g_free(sweep->lattice.stops);
    g_free(sweep->lane);
    g_free(sweep->line.x);
    g_free(sweep->line.z);
    g_free(sweep);
}

static void add_wheel(const SwKinks *kinks, double y, double width, double weight, Change *lane)
{
    for (SwRowMix mix = sw_row_mix(kinks->surface, y, width); sw_row_mix_next(&mix);) {
        const Change *low = &kinks->changes[(gsize)mix.row * kinks->n], *high = low + kinks->n;
        double a = weight * mix.low, b = weight * mix.high;
        for (int i = 0; i < kinks->n; i++) {
            lane[i].jump += a * low[i].jump + b * high[i].jump;
            lane[i].kink += a * low[i].kink + b * high[i].kink;
        }
    }
}

static void add_vertex(SwSweep *sweep, double x, double z)
{
    SwLine *line = &sweep->line;
    if (line->n > 0 && x <= line->x[line->n - 1])
        return;
    if (line->n == sweep->room) {
        sweep->room = 2 * sweep->room + 256;
        line->x = g_renew(double, line->x, sweep->room);
        line->z = g_renew(double, line->z, sweep->room);
    }
    line->x[line->n] = x;
    line->z[line->n++] = z;
}

static void roll_patches(SwSweep *sweep, const Change *lane, int sign)
{
    double value = 0, slope = 0, bend = 0, at = sweep->events->at;
    sweep->line.n = 0;
    for (const Event *event = sweep->events; event < sweep->events + sweep->n_events; event++) {
        double run = event->at - at, peak = bend != 0 ? -slope / bend : 0;
        int pieces = 1 + (int)(run * sqrt(fabs(bend) / (8 * sweep->tolerance)));
        for (int k = 0; k < pieces; k++) {
            double end = run * (k + 1) / pieces;
            if (peak > run * k / pieces && peak < end)
                add_vertex(sweep, at + peak, value + peak * slope / 2);
            add_vertex(sweep, at + end, value + end * (slope + end * bend / 2));
        }
        value += run * (slope + run * bend / 2);
        slope += run * bend + sign * event->weight * lane[event->change].jump;
        bend += sign * event->weight * lane[event->change].kink;
        at = event->at;
    }
}

static const SwLine *roll(SwSweep *sweep, const Change *lane, int sign)
{
    double value = 0, slope = 0, at = 0;
    if (sweep->patches) {
        roll_patches(sweep, lane, sign);
        return &sweep->line;
    }
    for (const Event *event = sweep->events; event < sweep->events + sweep->n_events; event++) {
        const Change *change = &lane[event->change];
        value += slope * (event->at - at) + event->weight * change->jump;
        slope += event->weight * change->kink;
        at = event->at;
        sweep->line.z[event->point] = sign * value;
    }
    return &sweep->line;
}

const SwLine *sw_sweep_run(SwSweep *sweep, double y, int sign)
{
    gsize n = sweep->kinks->n;
    memset(sweep->lane, 0, sweep->lines->len * n * sizeof(Change));
    for (guint i = 0; i < sweep->lines->len; i++) {
        WheelLine line = g_array_index(sweep->lines, WheelLine, i);
        for (int k = line.first; k < line.first + line.count; k++)
            add_wheel(sweep->kinks, y + sweep->direction * line.wheels->y[k], line.wheels->across,
                      1.0 / line.wheels->n, sweep->lane + i * n);
    }
    return roll(sweep, sweep->lane, sign);
}

const SwLine *sw_sweep_run_row(SwSweep *sweep, int row, int sign)
{
    gboolean single = sweep->lines->len == 1 && sweep->kinks->surface->shear == 0;
    if (!single && !sweep->on_row)
        sweep->on_row = build(sweep->kinks, sweep->axles, sweep->direction, sweep->stretch,
                              sweep->tolerance, TRUE);
    return roll(single ? sweep : sweep->on_row,
                &sweep->kinks->changes[(gsize)row * sweep->kinks->n], sign);
}

gboolean sw_sweep_is_even(const SwSweep *sweep, const SwWheels *wheels)
{
    for (guint i = 0; i < sweep->lines->len; i++)
        if (!act_alike(g_array_index(sweep->lines, WheelLine, i).wheels, wheels))
            return FALSE;
    return TRUE;
}
