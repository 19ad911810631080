#include "traffic/sweep.h"

#include <math.h>

typedef struct {
    double jump, kink;
} Change;

struct SwKinks {
    const SwSurface *surface;
    double peak;
    int n;
    double *u;
    gboolean *jumps; /* whether any row jumps there */
    Change *changes; /* n for each row */
};

/* One wheel line's axle meets one column. */
typedef struct {
    double at, weight;
    int change; /* an index into the lane's changes */
    int point;  /* of the line, which the effect after this event sets */
} Event;

struct SwSweep {
    const SwKinks *kinks;
    int n_lines; /* 1 if both wheels of an axle meet a column together */
    int n_events;
    Event *events;
    Change *lane;
    SwLine line;
};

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
        sweep->events[to--] = (Event){at, weight, line * kinks->n + i, 0};
    }
    sweep->n_events += kinks->n;
}

/* Events at one place make one point, so that all axles take the same side of their jumps. If any
 * of them jumps, an idle event before them gives the point on the near side. */
static void group_events(SwSweep *sweep)
{
    g_autofree Event *sorted = sweep->events;
    SwLine *line = &sweep->line;
    int n = sweep->n_events, columns = sweep->kinks->n;
    sweep->events = g_new(Event, (gsize)2 * n);
    sweep->n_events = 0;
    line->x = g_new(double, (gsize)2 * n);
    line->z = g_new(double, (gsize)2 * n);
    for (int first = 0, end = 0; first < n; first = end) {
        gboolean jumps = FALSE;
        do {
            int change = sorted[end++].change;
            jumps |= sweep->kinks->jumps[change < columns ? change : change - columns];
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

SwSweep *sw_sweep_new(const SwKinks *kinks, const GArray *axles, int direction, double track)
{
    SwSweep *sweep = g_new0(SwSweep, 1);
    double stagger = kinks->surface->shear * track / 2;
    sweep->kinks = kinks;
    sweep->n_lines = stagger == 0 ? 1 : 2;
    sweep->lane = g_malloc_n((gsize)sweep->n_lines * kinks->n, sizeof(Change));
    sweep->events = g_malloc0_n((gsize)sweep->n_lines * kinks->n * axles->len, sizeof(Event));
    for (guint i = 0; i < axles->len; i++) {
        const SwAxleLoad *axle = &g_array_index(axles, SwAxleLoad, i);
        for (int line = 0; line < sweep->n_lines; line++)
            merge_wheel(sweep, line, direction * axle->x + (line ? -stagger : stagger), axle->load);
    }
    group_events(sweep);
    return sweep;
}

SwSweep *sw_sweep_new_unit(const SwKinks *kinks, double track)
{
    g_autoptr(GArray) axles = g_array_new(FALSE, FALSE, sizeof(SwAxleLoad));
    g_array_append_vals(axles, &(SwAxleLoad){0, 1}, 1);
    return sw_sweep_new(kinks, axles, 1, track);
}

void sw_sweep_free(SwSweep *sweep)
{
    if (!sweep)
        return;
    g_free(sweep->events);
    g_free(sweep->lane);
    g_free(sweep->line.x);
    g_free(sweep->line.z);
    g_free(sweep);
}

/* lane = kept·lane + weight·(the changes along the line at y) */
static void add_wheel_line(const SwKinks *kinks, double y, double weight, gboolean keep,
                           Change *lane)
{
    double t;
    const Change *low = &kinks->changes[(gsize)sw_surface_locate(kinks->surface, y, &t) * kinks->n];
    const Change *high = low + kinks->n;
    double a = weight * (1 - t), b = weight * t;
    for (int i = 0; i < kinks->n; i++) {
        lane[i].jump = (keep ? lane[i].jump : 0) + a * low[i].jump + b * high[i].jump;
        lane[i].kink = (keep ? lane[i].kink : 0) + a * low[i].kink + b * high[i].kink;
    }
}

const SwLine *sw_sweep_run(SwSweep *sweep, double y, double track, int sign)
{
    const SwKinks *kinks = sweep->kinks;
    gboolean apart = sweep->n_lines == 2;
    add_wheel_line(kinks, y - track / 2, track == 0 ? sign : sign / 2.0, FALSE, sweep->lane);
    if (track != 0)
        add_wheel_line(kinks, y + track / 2, sign / 2.0, !apart,
                       sweep->lane + (apart ? kinks->n : 0));
    double value = 0, slope = 0, at = 0;
    for (const Event *event = sweep->events; event < sweep->events + sweep->n_events; event++) {
        const Change *change = &sweep->lane[event->change];
        value += slope * (event->at - at) + event->weight * change->jump;
        slope += event->weight * change->kink;
        at = event->at;
        sweep->line.z[event->point] = value;
    }
    return &sweep->line;
}
