#include "ground/foundation.h"

#include "base/numeric.h"
#include "base/polygon.h"

#include <math.h>

#define WATER_WEIGHT 9.81
#define SUBLAYER 0.5 /* m */

enum { MOST_SUBLAYERS = 60 }; /* in one soil */

double sw_soil_weight(const SwEmbankment *fill, double depth)
{
    double top = 0, weight = 0;
    SW_EACH (SwSoil, soil, fill) {
        weight += soil->weight * fmax(0, fmin(depth, -soil->bottom) - top);
        top = -soil->bottom;
    }
    return weight;
}

static double overburden_at(const SwEmbankment *fill, double depth)
{
    return fmax(0,
                sw_soil_weight(fill, depth) - WATER_WEIGHT * fmax(0, depth - fill->ground_water));
}

/* A curve starts at the origin, and goes on straight past its end. */
static double strain_of(const SwSoil *soil, double stress, gboolean *beyond)
{
    SwPoint low = {0, 0}, high = {soil->modulus, 1000};
    for (guint i = 0; soil->curve && i < soil->curve->len; i++) {
        low = i > 0 ? high : low;
        high = g_array_index(soil->curve, SwPoint, i);
        if (high.y >= stress && high.y > 0)
            break;
    }
    *beyond |= soil->curve && stress > high.y;
    return sw_lerp(low.z, high.z, (stress - low.y) / (high.y - low.y)) / 1000;
}

static double stress_at(const SwFoundation *foundation, double depth)
{
    return sw_ground_stress(foundation->loads, 0, fmax(depth - foundation->cut, 1e-6)).vertical;
}

static double surplus_at(double depth, gpointer data)
{
    const SwFoundation *foundation = data;
    return stress_at(foundation, depth) -
           foundation->active * overburden_at(foundation->fill, depth);
}

static double active_depth(SwFoundation *foundation)
{
    double top = foundation->cut, bottom = top;
    SW_EACH (SwSoil, soil, foundation->fill)
        bottom = fmax(top, -soil->bottom);
    double at_top = surplus_at(top, foundation), at_bottom = surplus_at(bottom, foundation);
    if (at_bottom >= 0 || at_top <= 0)
        return at_bottom >= 0 ? bottom : top;
    return sw_find_root(surplus_at, foundation, top, at_top, bottom, at_bottom, 1e-9);
}

static SwSettlement compress(SwFoundation foundation, GArray *sublayers)
{
    SwSettlement sum = {.depth = active_depth(&foundation)};
    double top = foundation.cut;
    SW_EACH (SwSoil, soil, foundation.fill) {
        double bottom = fmin(-soil->bottom, sum.depth),
               count = ceil(fmin((-soil->bottom - top) / SUBLAYER, MOST_SUBLAYERS));
        for (int i = 0; bottom > top && i < (int)count; i++) {
            SwSublayer own = {.top = sw_lerp(top, bottom, i / count),
                              sw_lerp(top, bottom, (i + 1) / count)};
            own.stress = fmax(0, stress_at(&foundation, (own.top + own.bottom) / 2));
            own.overburden = overburden_at(foundation.fill, (own.top + own.bottom) / 2);
            sum.value += own.settlement =
                strain_of(soil, own.stress, &sum.beyond) * (own.bottom - own.top);
            if (sublayers)
                g_array_append_val(sublayers, own);
        }
        top = fmax(top, -soil->bottom);
    }
    return sum;
}

/* What sinks is made up with bedding, deepest under the top and running out at the toes. */
SwSettlement sw_settlement(SwFoundation foundation, GArray *sublayers)
{
    const SwEmbankment *fill = foundation.fill;
    double top = fill->top_width / 2, base = sw_fill_width(fill, 0) / 2, before = 0;
    for (int round = 0; round < 200; round++) {
        g_autoptr(GArray) loads = g_array_copy((GArray *)foundation.loads);
        double sunk = fmax(0, fill->bedding_weight * before -
                                  WATER_WEIGHT * fmax(0, before - fill->ground_water));
        sw_strip_loads_add(loads, (SwStripLoad){-base, -top, 0, sunk});
        sw_strip_loads_add(loads, (SwStripLoad){-top, top, sunk, sunk});
        sw_strip_loads_add(loads, (SwStripLoad){top, base, sunk, 0});
        if (sublayers)
            g_array_set_size(sublayers, 0);
        SwSettlement found =
            compress((SwFoundation){fill, loads, foundation.cut, foundation.active}, sublayers);
        found.sunk = sunk;
        if (found.value > 0.9 * (found.depth - foundation.cut) + 1e-9)
            break;
        if (fabs(found.value - before) < 1e-7)
            return found;
        before = found.value;
    }
    return (SwSettlement){NAN, NAN, NAN, FALSE};
}

SwSafeLoad sw_safe_load(SwFoundation foundation)
{
    enum { LEVELS = 12 }; /* in each soil, and closer together near its top */
    double applied = sw_strip_loads_at(foundation.loads, 0), top = foundation.cut;
    SwSafeLoad least = {.value = INFINITY};
    SW_EACH (SwSoil, soil, foundation.fill) {
        double bottom = -soil->bottom;
        for (int i = 0; applied > 0 && bottom > top && i <= 2 * LEVELS; i++) {
            SwSafeLoad own = {.depth = fmax(sw_lerp(top, bottom, pow(0.5 * i / LEVELS, 2)),
                                            foundation.cut + 0.01),
                              .soil = soil};
            own.overburden = overburden_at(foundation.fill, own.depth);
            own.shearing =
                sw_ground_shearing(foundation.loads, own.depth - foundation.cut, soil->friction) /
                applied;
            own.value =
                (soil->cohesion + own.overburden * tan(SW_RADIANS(soil->friction))) / own.shearing;
            least = own.shearing > 1e-9 && own.value < least.value ? own : least;
        }
        top = fmax(top, bottom);
    }
    return least;
}

/* Layers of several soils count as one, each by its thickness over √cv. */
double sw_consolidation_days(const SwEmbankment *fill, double from, double to)
{
    double path = 0;
    SW_EACH (SwSoil, soil, fill) {
        double thickness = fmin(to, -soil->bottom) - from;
        path += thickness > 0 ? thickness / sqrt(soil->consolidation) : 0;
        from = fmax(from, -soil->bottom);
    }
    return SW_DAYS_IN_YEAR * pow(fill->drained_below ? path / 2 : path, 2);
}

/* Terzaghi's series, for the degree or for its rate. */
static double series(double time_factor, gboolean rate)
{
    double sum = 0;
    if (time_factor < 0.01) /* the front has not reached the far side */
        return rate ? 1 / sqrt(G_PI * time_factor) : 2 * sqrt(time_factor / G_PI);
    for (int n = 0; n < 20; n++) {
        double m = G_PI * (n + 0.5);
        sum += 2 * exp(-m * m * time_factor) / (rate ? 1 : m * m);
    }
    return rate ? sum : 1 - sum;
}

double sw_consolidation_degree(double time_factor)
{
    return series(time_factor, FALSE);
}

static double time_factor_for(double value, gboolean rate)
{
    double low = 0, high = 20;
    while (high - low > 1e-12)
        *((series((low + high) / 2, rate) < value) != rate ? &low : &high) = (low + high) / 2;
    return high;
}

double sw_time_factor(double degree)
{
    return time_factor_for(degree, FALSE);
}

double sw_time_factor_at_rate(double rate)
{
    return time_factor_for(rate, TRUE);
}
