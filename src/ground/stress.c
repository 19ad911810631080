#include "ground/stress.h"

#include "base/numeric.h"

#include <math.h>

GArray *sw_strip_loads_new(void)
{
    return g_array_new(FALSE, FALSE, sizeof(SwStripLoad));
}

void sw_strip_loads_add(GArray *loads, SwStripLoad load)
{
    if (load.to > load.from + 1e-9)
        g_array_append_val(loads, load);
}

static double pressure_at(const SwStripLoad *load, double x)
{
    return sw_lerp(load->first, load->last, (x - load->from) / (load->to - load->from));
}

double sw_strip_loads_between(const GArray *loads, double from, double to)
{
    double sum = 0;
    for (guint i = 0; i < loads->len; i++) {
        const SwStripLoad *load = &g_array_index(loads, SwStripLoad, i);
        double left = MAX(from, load->from), right = MIN(to, load->to);
        sum += right > left ? (right - left) * pressure_at(load, (left + right) / 2) : 0;
    }
    return sum;
}

double sw_strip_loads_at(const GArray *loads, double x)
{
    return sw_strip_loads_between(loads, x - 1e-6, x + 1e-6) / 2e-6;
}

/* Flamant's line load, integrated up to a distance t from the point, for p = own + rise·t. */
static SwGroundStress integral_to(double t, double z, double own, double rise)
{
    double r2 = t * t + z * z, angle = atan2(t, z), mixed = t * z / r2, square = z * z / r2;
    return (SwGroundStress){(own * (angle + mixed) - rise * z * square) / G_PI,
                            (own * (angle - mixed) + rise * z * (log(r2) + square)) / G_PI,
                            (own * square - rise * z * (angle - mixed)) / G_PI};
}

SwGroundStress sw_ground_stress(const GArray *loads, double x, double depth)
{
    SwGroundStress sum = {0};
    for (guint i = 0; i < loads->len; i++) {
        const SwStripLoad *load = &g_array_index(loads, SwStripLoad, i);
        double own = pressure_at(load, x),
               rise = (load->last - load->first) / (load->to - load->from);
        SwGroundStress a = integral_to(load->from - x, depth, own, rise),
                       b = integral_to(load->to - x, depth, own, rise);
        sum = (SwGroundStress){sum.vertical + b.vertical - a.vertical,
                               sum.level + b.level - a.level, sum.shear + b.shear - a.shear};
    }
    return sum;
}

typedef struct {
    const GArray *loads;
    double depth, friction;
} Level;

static double shearing_at(double x, gpointer data)
{
    const Level *level = data;
    SwGroundStress stress = sw_ground_stress(level->loads, x, level->depth);
    return hypot((stress.vertical - stress.level) / 2, stress.shear) / cos(level->friction) -
           (stress.vertical + stress.level) / 2 * tan(level->friction);
}

/* Near the surface the peaks are narrow and lie by the edges, so those are tried as well. */
double sw_ground_shearing(const GArray *loads, double depth, double friction)
{
    enum { EVEN = 16 };
    Level level = {loads, depth, SW_RADIANS(friction)};
    g_autoptr(GArray) places = sw_doubles_new();
    double reach = 0, most = -INFINITY;
    guint best = 0;
    for (guint i = 0; i < loads->len; i++) {
        double edge = fabs(g_array_index(loads, SwStripLoad, i).to);
        reach = fmax(reach, edge + depth);
        for (int k = -1; k <= 1; k++)
            sw_doubles_add(places, fabs(edge + k * depth));
    }
    for (int i = 0; i <= EVEN; i++)
        sw_doubles_add(places, reach * i / EVEN);
    sw_doubles_sort_unique(places, 1e-6);
    const double *x = sw_doubles(places);
    for (guint i = 0; i < places->len; i++) {
        double own = shearing_at(x[i], &level);
        best = own > most ? i : best;
        most = fmax(most, own);
    }
    return fmax(most, shearing_at(sw_find_peak(shearing_at, &level, x[best ? best - 1 : 0],
                                               x[MIN(best + 1, places->len - 1)], depth / 200),
                                  &level));
}
