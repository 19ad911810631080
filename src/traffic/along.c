#include "traffic/along.h"

#include "base/numeric.h"

#include <math.h>

/* B(s), the best that a column can do with its last truck at or before s, obeys
 * B(s) = max over p ≤ s of effect(p) + B(p − pitch). It is a polyline that never falls. Where it
 * rises the last truck stands at s; where it is level, at the peak before. */
typedef struct {
    int n, room;
    double *x, *value;
} Best;

static void best_clear(Best *best)
{
    g_free(best->x);
    g_free(best->value);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Best, best_clear)

static void add_vertex(Best *best, double x, double value)
{
    if (best->n == best->room) {
        best->room *= 2;
        best->x = g_renew(double, best->x, best->room);
        best->value = g_renew(double, best->value, best->room);
    }
    best->x[best->n] = x;
    best->value[best->n++] = value;
}

/* `next` is the first vertex not before x; the polyline is level past its last one. */
static inline double value_before(const double *x, const double *value, int n, int next, double at)
{
    if (next == n || x[next] <= at)
        return value[MIN(next, n - 1)];
    return sw_lerp(value[next - 1], value[next], (at - x[next - 1]) / (x[next] - x[next - 1]));
}

static void sweep_column(const SwLine *effect, double pitch, double noise, Best *best)
{
    double at = effect->x[0], sum = 0, top = 0;
    add_vertex(best, at - 2 * pitch, 0);
    for (int i = 1, k = 1; i < effect->n;) {
        /* No step exceeds the pitch, so B is already known one pitch back. */
        double echo = k < best->n ? best->x[k] + pitch : INFINITY;
        double next = MIN(MIN(effect->x[i], echo), at + pitch);
        double own = value_before(effect->x, effect->z, effect->n, i, next);
        double behind = next == echo ? best->value[k]
                                     : value_before(best->x, best->value, best->n, k, next - pitch);
        i += next == effect->x[i];
        k += next == echo;
        if (own > noise && own + behind > top) {
            if (best->x[best->n - 1] != at)
                add_vertex(best,
                           sum < top ? sw_lerp(at, next, (top - sum) / (own + behind - sum)) : at,
                           top);
            top = own + behind;
            add_vertex(best, next, top);
        }
        at = next;
        sum = own + behind;
    }
}

static Best best_of(const SwLine *effect, double pitch, double noise)
{
    Best best = {0, 256, g_new0(double, 256), g_new0(double, 256)};
    sweep_column(effect, pitch, noise, &best);
    return best;
}

/* Appends the positions from the last truck, which stands at or before `limit`, to the first. */
static void trace_column(const Best *best, double pitch, double limit, GArray *positions)
{
    for (int k = best->n - 1;;) {
        while (k > 0 && best->x[k] > limit)
            k--;
        if (k == 0)
            break;
        gboolean rising = k + 1 < best->n && best->value[k + 1] > best->value[k];
        if (!rising && best->value[k] == 0)
            break;
        double at = rising ? limit : best->x[k];
        sw_doubles_add(positions, at);
        limit = at - pitch;
    }
}

static double worst_single(const SwLine *effect, double noise, GArray *positions)
{
    int worst = 0;
    double top = effect->z[0];
    for (int i = 1; i < effect->n; i++) {
        if (effect->z[i] > top) {
            top = effect->z[i];
            worst = i;
        }
    }
    if (top <= noise)
        return 0;
    if (positions)
        sw_doubles_add(positions, effect->x[worst]);
    return top;
}

double sw_worst_along(const SwLine *effect, double pitch, double noise, GArray *positions)
{
    if (pitch == 0)
        return worst_single(effect, noise, positions);
    g_auto(Best) best = best_of(effect, pitch, noise);
    if (positions)
        trace_column(&best, pitch, INFINITY, positions);
    return best.value[best.n - 1];
}

static double best_at(const Best *best, double at)
{
    int next = best->n == 1 || at <= best->x[0] ? 0
               : at >= best->x[best->n - 1]     ? best->n
                                                : sw_find_interval(best->x, best->n, at) + 1;
    return next == 0 ? 0 : value_before(best->x, best->value, best->n, next, at);
}

static double line_at(const SwLine *line, double at)
{
    if (at <= line->x[0] || at >= line->x[line->n - 1])
        return 0;
    return value_before(line->x, line->z, line->n, sw_find_interval(line->x, line->n, at) + 1, at);
}

static Best best_from_the_far_end(const SwLine *effect, double pitch, double noise)
{
    g_autofree double *x = g_new0(double, effect->n);
    g_autofree double *z = g_new0(double, effect->n);
    for (int i = 0; i < effect->n; i++) {
        x[i] = -effect->x[effect->n - 1 - i];
        z[i] = effect->z[effect->n - 1 - i];
    }
    return best_of(&(SwLine){effect->n, x, z}, pitch, noise);
}

/* The heavy truck's effect and the best columns before and after it are three polylines, so their
 * sum peaks at a vertex of one of them. */
double sw_worst_with_heavy(const SwLine *effect, const SwLine *heavy, SwPitches pitches,
                           double noise, GArray *positions, double *heavy_at)
{
    g_auto(Best) before = best_of(effect, pitches.plain, noise);
    g_auto(Best) after = best_from_the_far_end(effect, pitches.plain, noise);
    double worst = before.value[before.n - 1], place = NAN;
    for (int i = 0; i < heavy->n + before.n + after.n; i++) {
        int k = i - heavy->n;
        double at = k < 0          ? heavy->x[i]
                    : k < before.n ? before.x[k] + pitches.before
                                   : -after.x[k - before.n] - pitches.after;
        double own = k < 0 ? heavy->z[i] : line_at(heavy, at);
        double sum = own > noise ? own + best_at(&before, at - pitches.before) +
                                       best_at(&after, -at - pitches.after)
                                 : 0;
        if (sum > worst) {
            worst = sum;
            place = at;
        }
    }
    if (!positions)
        return worst;
    if (!isnan(place))
        trace_column(&after, pitches.plain, -place - pitches.after, positions);
    for (guint i = 0; i < positions->len; i++)
        sw_doubles(positions)[i] *= -1;
    trace_column(&before, pitches.plain, isnan(place) ? INFINITY : place - pitches.before,
                 positions);
    *heavy_at = place;
    return worst;
}

double sw_adverse_area(const SwLine *line)
{
    double area = 0;
    for (int i = 0; i + 1 < line->n; i++)
        area += (line->x[i + 1] - line->x[i]) * sw_positive_mean(line->z[i], line->z[i + 1]);
    return area;
}

GArray *sw_adverse_stretches(const SwLine *line, double noise)
{
    GArray *stretches = g_array_new(FALSE, FALSE, sizeof(SwStretch));
    SwStretch stretch = {line->x[0], 0, 0};
    for (int i = 0; i + 1 < line->n; i++) {
        double a = line->z[i], b = line->z[i + 1];
        if (a > noise || b > noise)
            stretch.area += (line->x[i + 1] - line->x[i]) * sw_positive_mean(a, b);
        if ((a > noise) == (b > noise))
            continue;
        double zero = sw_lerp(line->x[i], line->x[i + 1], CLAMP(a / (a - b), 0, 1));
        *(b > noise ? &stretch.from : &stretch.to) = zero;
        if (a > noise) {
            g_array_append_val(stretches, stretch);
            stretch.area = 0;
        }
    }
    return stretches;
}
