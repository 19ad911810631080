#include "baseline.h"

#include "base/numeric.h"
#include "study/probe.h"

#include <lapacke.h>
#include <math.h>

#define STEP 0.05

enum { MOST_PLACES = 400, MOST_LANES = 4 };

/* The time depends on the band's size alone, so any matrix of that size will do. */
static double solve_for_unit_loads(const SwBridgeResult *result)
{
    int n = result->frame->n_unknowns,
        width = SW_NODE_FREEDOMS * ((int)result->mesh->girders->len + 1) - 1;
    g_autofree double *band = g_new(double, (gsize)n *(width + 1));
    g_autofree double *load = g_new(double, n);
    g_autoptr(GTimer) timer = g_timer_new();
    for (int i = 0; i < n * (width + 1); i++)
        band[i] = i % (width + 1) ? -1 : 2 * width + 1e-3;
    LAPACKE_dpbtrf_work(LAPACK_COL_MAJOR, 'L', n, width, band, width + 1);
    for (guint node = 0; node < result->mesh->nodes->len; node++) {
        memset(load, 0, n * sizeof(double));
        load[node * SW_NODE_FREEDOMS % n] = 1;
        LAPACKE_dpbtrs_work(LAPACK_COL_MAJOR, 'L', n, width, 1, band, width + 1, load, n);
    }
    return g_timer_elapsed(timer, NULL);
}

static void add_wheel_line(const SwSurface *surface, double y, double *line, int n)
{
    double across;
    const double *low = sw_surface_row(surface, sw_surface_locate(surface, y, &across)),
                 *high = low + surface->n_columns, *u = surface->u;
    for (int i = 0, column = 0; i < n; i++) {
        while (column + 2 < surface->n_columns && u[column + 1] <= i * STEP)
            column++;
        line[i] += sw_lerp(sw_lerp(low[column], high[column], across),
                           sw_lerp(low[column + 1], high[column + 1], across),
                           (i * STEP - u[column]) / (u[column + 1] - u[column])) /
                   2;
    }
}

/* `line` has `margin` zeros at each end. */
static void step_along(const double *line, int n, int margin, const SwLoad *load, int direction,
                       double worst[SW_SIGNS])
{
    g_autofree double *best = g_new(double, (gsize)2 * (n + margin));
    int pitch =
            load->gap > 0 ? (int)lround((sw_axles_base(load->axles) + load->gap) / STEP) : G_MAXINT,
        offsets[SW_MAX_AXLES];
    double high = 0, low = 0;
    for (guint k = 0; k < load->axles->len; k++)
        offsets[k] = direction * (int)lround(SW_AXLE(load->axles, k)->x / STEP) - margin / 2;
    for (gssize i = 0; i < n + margin; i++) {
        double sum = 0;
        for (guint k = 0; k < load->axles->len; k++)
            sum += SW_AXLE(load->axles, k)->load * line[i + offsets[k]];
        best[2 * i] = high = MAX(high, sum + (i >= pitch ? best[2 * (i - pitch)] : 0));
        best[2 * i + 1] = low = MAX(low, (i >= pitch ? best[2 * (i - pitch) + 1] : 0) - sum);
    }
    worst[SW_MAX] = MAX(worst[SW_MAX], high);
    worst[SW_MIN] = MAX(worst[SW_MIN], low);
}

static double step_across(const SwLaneParts *lanes, int n, int most, SwLaneParts others,
                          int spacing)
{
    double plain[MOST_LANES + 1][MOST_PLACES + 1] = {0},
                                               full[MOST_LANES + 1][MOST_PLACES + 1] = {0};
    for (int k = 1; k <= most; k++) {
        for (int i = 0; i < n; i++) {
            int before = MAX(0, i + 1 - MAX(spacing, 1));
            double lesser = others.axles * lanes[i].axles + others.line * lanes[i].line;
            plain[k][i + 1] = fmax(plain[k][i], plain[k - 1][before] + lesser);
            full[k][i + 1] =
                fmax(full[k][i], fmax(plain[k - 1][before] + lanes[i].axles + lanes[i].line,
                                      full[k - 1][before] + lesser));
        }
    }
    return full[most][n];
}

/* The greatest characteristic effect. The other sign is worked out too, as a rating needs it. */
static double step_load(const SwSurface *surface, const SwLoad *load, double lambda)
{
    enum { MARGIN = 256 };
    SwLaneRange all = load->ranges[load->ranges[1].lanes > 0];
    SwLaneParts lanes[SW_SIGNS][MOST_PLACES] = {0}, others = load->shares[1];
    int n = (int)(surface->u[surface->n_columns - 1] / STEP + 1e-6) + 1;
    double worst[SW_SIGNS] = {0, 0};
    for (int place = 0; all.from + place * STEP <= all.to + 1e-6; place++) {
        g_autofree double *room = g_new0(double, n + 2 * MARGIN);
        double *line = room + MARGIN, axles[SW_SIGNS] = {0, 0};
        for (int side = -1; side <= 1; side += 2)
            add_wheel_line(surface, all.from + place * STEP + side * load->track / 2, line, n);
        for (int direction = load->gap > 0 ? -1 : 1; direction <= 1; direction += 2)
            step_along(line, n, MARGIN, load, direction, axles);
        for (int i = 1; i < n && load->line_load > 0; i++)
            lanes[line[i] + line[i - 1] < 0][place].line +=
                load->line_load * STEP * fabs(line[i] + line[i - 1]) / 2;
        for (int sign = 0; sign < SW_SIGNS; sign++)
            lanes[sign][place].axles = axles[sign];
    }
    others.axles = lambda <= load->full_lanes_to ? 1 : others.axles;
    for (int i = 0; i < SW_SIGNS * SW_CASES; i++) {
        SwLaneRange range = load->ranges[i % SW_CASES];
        if (range.lanes > 0)
            worst[i / SW_CASES] =
                fmax(worst[i / SW_CASES],
                     step_across(lanes[i / SW_CASES] + lround((range.from - all.from) / STEP),
                                 (int)((range.to - range.from) / STEP + 1e-6) + 1, range.lanes,
                                 others, (int)lround(load->spacing / STEP)));
    }
    return worst[SW_MAX];
}

double baseline_seconds(const SwBridgeResult *result, int sample, double *shortfall)
{
    double seconds = 0;
    int timed = 0;
    *shortfall = 0;
    for (guint i = sample / 2; i < result->stations->len; i += sample, timed++) {
        for (SwEffectKind kind = SW_EFFECT_MOMENT; kind <= SW_EFFECT_SHEAR; kind++) {
            g_autoptr(SwOutcome) outcome = sw_probe(result, kind, SW_STATION(result, i)->girder,
                                                    SW_STATION(result, i)->x, NULL);
            g_autoptr(GTimer) timer = g_timer_new();
            for (int k = 0; k < outcome->n_sides * SW_REFERENCE_LOADS; k++) {
                const SwResponse *side = outcome->sides[k / SW_REFERENCE_LOADS];
                const SwPlacement *exact =
                    sw_worse_case(side->traffic[k % SW_REFERENCE_LOADS][SW_MAX].characteristic);
                double stepped = step_load(side->surface, exact->load, exact->lambda);
                *shortfall = fmax(*shortfall, exact->value > 100 ? 1 - stepped / exact->value : 0);
            }
            seconds += g_timer_elapsed(timer, NULL);
        }
    }
    return solve_for_unit_loads(result) + seconds * result->stations->len / timed;
}
