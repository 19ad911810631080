#include "base/numeric.h"

#include <math.h>

const double sw_gauss_at[] = {0.046910077030668004, 0.23076534494715845, 0.5, 0.76923465505284155,
                              0.953089922969332};
const double sw_gauss_weight[] = {0.11846344252809454, 0.23931433524968323, 0.28444444444444444,
                                  0.23931433524968323, 0.11846344252809454};

/* Chandrupatla's rule: inverse quadratic interpolation where it is safe, else bisection. */
static double next_fraction(const double x[3], const double f[3])
{
    double xi = (x[0] - x[1]) / (x[2] - x[1]);
    double phi = (f[0] - f[1]) / (f[2] - f[1]);
    if (!(phi * phi < xi && (1 - phi) * (1 - phi) < 1 - xi))
        return 0.5;
    return f[0] / (f[1] - f[0]) * f[2] / (f[1] - f[2]) +
           (x[2] - x[0]) / (x[1] - x[0]) * f[0] / (f[2] - f[0]) * f[1] / (f[2] - f[1]);
}

double sw_find_root(SwFunction f, gpointer data, double a, double f_a, double b, double f_b,
                    double tolerance)
{
    /* The newest point, the other end of the bracket, and the point last dropped. */
    double x[3] = {a, b, a}, y[3] = {f_a, f_b, f_a};
    double fraction = 0.5;
    for (int i = 0; i < 200 && y[0] != 0 && y[1] != 0; i++) {
        double margin = tolerance / fabs(x[1] - x[0]);
        if (margin > 0.5)
            break;
        double trial = sw_lerp(x[0], x[1], CLAMP(fraction, margin, 1 - margin));
        double value = f(trial, data);
        if (isnan(value))
            return NAN;
        int dropped = (value > 0) == (y[0] > 0) ? 0 : 1;
        x[2] = x[dropped], y[2] = y[dropped];
        x[1] = x[1 - dropped], y[1] = y[1 - dropped];
        x[0] = trial, y[0] = value;
        fraction = next_fraction(x, y);
    }
    return fabs(y[0]) < fabs(y[1]) ? x[0] : x[1];
}

double sw_find_peak(SwFunction f, gpointer data, double a, double b, double tolerance)
{
    const double golden = 0.3819660112501051;
    double best = sw_lerp(a, b, golden);
    double f_best = f(best, data);
    while (b - a > tolerance) {
        gboolean upward = b - best > best - a;
        double trial = sw_lerp(best, upward ? b : a, golden);
        double f_trial = f(trial, data);
        if (f_trial > f_best) {
            *(upward ? &a : &b) = best;
            best = trial;
            f_best = f_trial;
        } else {
            *(upward ? &b : &a) = trial;
        }
    }
    return best;
}

GArray *sw_doubles_new(void)
{
    return g_array_new(FALSE, FALSE, sizeof(double));
}

void sw_doubles_add(GArray *values, double value)
{
    g_array_append_val(values, value);
}

enum { SHORT_LIST = 256 }; /* up to which an insertion sort is the quicker */

static int compare_doubles(gconstpointer a, gconstpointer b)
{
    double left = *(const double *)a, right = *(const double *)b;
    return (left > right) - (left < right);
}

void sw_doubles_sort_unique(GArray *values, double tolerance)
{
    double *value = sw_doubles(values);
    if (values->len > SHORT_LIST)
        g_array_sort(values, compare_doubles);
    for (guint i = 1; i < values->len && values->len <= SHORT_LIST; i++) {
        double moved = value[i];
        guint at = i;
        for (; at > 0 && value[at - 1] > moved; at--)
            value[at] = value[at - 1];
        value[at] = moved;
    }
    guint kept = 0;
    for (guint i = 0; i < values->len; i++)
        if (kept == 0 || value[i] - value[kept - 1] > tolerance)
            value[kept++] = value[i];
    g_array_set_size(values, kept);
}

int *sw_sets_new(int n)
{
    int *parent = g_new(int, n);
    for (int i = 0; i < n; i++)
        parent[i] = i;
    return parent;
}

int sw_sets_find(int *parent, int item)
{
    while (parent[item] != item)
        item = parent[item] = parent[parent[item]];
    return item;
}

void sw_sets_join(int *parent, int a, int b)
{
    int root_a = sw_sets_find(parent, a), root_b = sw_sets_find(parent, b);
    parent[MAX(root_a, root_b)] = MIN(root_a, root_b);
}

double sw_tidy(double value)
{
    return round(value * 1e9) / 1e9 + 0.0;
}
