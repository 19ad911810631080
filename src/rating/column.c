#include "rating/column.h"

#include "base/numeric.h"

#include <math.h>

/* With u = h·√(P/EI), on the base's turn, the top's turn and its sway over h, in units of EI/h. */
static gboolean is_stable(SwBarOnSprings bar, double u)
{
    double divisor = 2 - 2 * cos(u) - u * sin(u), unit = bar.ei / bar.height;
    double near = u * (sin(u) - u * cos(u)) / divisor, far = u * (u - sin(u)) / divisor,
           both = near + far;
    double base = near + bar.base / unit;
    double turn = near + bar.turning / unit - far * far / base, mixed = both - both * far / base;
    double sway = 2 * both - u * u + bar.sway * bar.height * bar.height / unit - both * both / base;
    return base > 0 && turn > 0 && turn * sway > mixed * mixed;
}

double sw_effective_length_factor(SwBarOnSprings bar)
{
    double low = 0.01, high = 2 * G_PI; /* both ends clamped */
    for (int i = 0; i < 50; i++)
        *(is_stable(bar, (low + high) / 2) ? &low : &high) = (low + high) / 2;
    return G_PI / low;
}

static double free_moment(SwBarOnSprings bar, SwLevelLoads loads, double z)
{
    double reach = fmax(0, loads.depth - z),
           here = reach > 0 ? sw_lerp(loads.low, loads.high, z / loads.depth) : 0;
    return loads.moment + loads.force * (bar.height - z) +
           reach * reach * (here + 2 * loads.high) / 6;
}

/* Of the top, with its own springs taken away. */
static void free_movement(SwBarOnSprings bar, SwLevelLoads loads, double *sway, double *turn)
{
    double ends[] = {0, fmin(loads.depth, bar.height), bar.height};
    *turn = free_moment(bar, loads, 0) / bar.base;
    *sway = *turn * bar.height;
    for (int i = 0; i < 2 * SW_GAUSS_POINTS; i++) {
        const double *end = ends + i / SW_GAUSS_POINTS;
        double z = sw_lerp(end[0], end[1], sw_gauss_at[i % SW_GAUSS_POINTS]);
        double bend = sw_gauss_weight[i % SW_GAUSS_POINTS] * (end[1] - end[0]) *
                      free_moment(bar, loads, z) / bar.ei;
        *turn += bend;
        *sway += bend * (bar.height - z);
    }
}

SwColumnBending sw_column_bend(SwBarOnSprings bar, SwLevelLoads loads)
{
    double sway[3], turn[3]; /* under the loads, a unit force, and a unit moment */
    free_movement(bar, loads, &sway[0], &turn[0]);
    free_movement(bar, (SwLevelLoads){.force = 1}, &sway[1], &turn[1]);
    free_movement(bar, (SwLevelLoads){.moment = 1}, &sway[2], &turn[2]);
    double a = 1 + sway[1] * bar.sway, b = sway[2] * bar.turning, c = turn[1] * bar.sway,
           d = 1 + turn[2] * bar.turning;
    SwColumnBending bending = {.sway = (d * sway[0] - b * turn[0]) / (a * d - b * c)};
    loads.force -= bar.sway * bending.sway;
    loads.moment -= bar.turning * (a * turn[0] - c * sway[0]) / (a * d - b * c);
    for (int i = 0; i < SW_COLUMN_LEVELS; i++)
        bending.moments[i] = free_moment(bar, loads, bar.height * i / (SW_COLUMN_LEVELS - 1));
    return bending;
}
