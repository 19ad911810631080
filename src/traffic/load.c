#include "traffic/load.h"

#include "base/i18n.h"
#include "base/numeric.h"

#include <math.h>

SwLoad *sw_load_new(SwLoadKind kind)
{
    SwLoad *load = g_new(SwLoad, 1);
    SwFactor one = sw_constant_factor(1);
    *load = (SwLoad){.kind = kind,
                     .axles = g_array_new(FALSE, FALSE, sizeof(SwAxleLoad)),
                     .heavy = g_array_new(FALSE, FALSE, sizeof(SwAxleLoad)),
                     .wheel_sets = g_ptr_array_new_with_free_func(g_free),
                     .shares = {{1, 1}, {1, 1}, {1, 1}, {1, 1}},
                     .by_count = {1, 1, 1, 1, 1},
                     .full_lanes_to = -1,
                     .most_lambda = INFINITY,
                     .axle_factor = one,
                     .dynamic = one,
                     .line_factor = 1,
                     .walking = one,
                     .stress_excess = 1};
    return load;
}

void sw_load_free(SwLoad *load)
{
    if (!load)
        return;
    sw_load_free(load->other);
    g_array_unref(load->axles);
    g_array_unref(load->heavy);
    g_ptr_array_unref(load->wheel_sets);
    g_free(load->id);
    g_free(load->name);
    g_free(load);
}

static gboolean same_wheels(gconstpointer first, gconstpointer second)
{
    const SwWheels *a = first, *b = second;
    gboolean same = a->n == b->n && a->length == b->length && a->width == b->width;
    for (int i = 0; same && i < a->n; i++)
        same = a->y[i] == b->y[i];
    return same;
}

void sw_load_add_axle(SwLoad *load, GArray *to, double x, double force, SwWheels wheels)
{
    guint set = load->wheel_sets->len;
    if (!g_ptr_array_find_with_equal_func(load->wheel_sets, &wheels, same_wheels, &set))
        g_ptr_array_add(load->wheel_sets, g_memdup2(&wheels, sizeof wheels));
    SwAxleLoad axle = {x, force, load->wheel_sets->pdata[set], 0, to == load->heavy};
    g_array_append_val(to, axle);
    load->line_wheels =
        (SwWheels){2, {-load->track / 2, load->track / 2}, 0, wheels.width, 0, wheels.across};
}

const char *sw_reference_name(SwLoadKind kind)
{
    static const char *const names[SW_REFERENCE_LOADS] = {N_("AK"), N_("NK"), N_("EN3")};
    return _(names[kind]);
}

gboolean sw_load_fits(const SwLoad *load)
{
    return load->ranges[0].lanes > 0 || load->ranges[1].lanes > 0;
}

gboolean sw_load_is_spread(const SwLoad *load)
{
    return load->line_wheels.across > 0 || load->lane_width > 0;
}

double sw_axles_base(const GArray *axles)
{
    return SW_AXLE(axles, axles->len - 1)->x;
}

double sw_load_weight(const SwLoad *load)
{
    double weight = 0;
    for (guint i = 0; i < load->axles->len; i++)
        weight += SW_AXLE(load->axles, i)->load;
    return weight;
}

SwFactor sw_constant_factor(double value)
{
    return (SwFactor){SW_RAMP, 0, 1, value, value};
}

double sw_factor_at(SwFactor factor, double lambda)
{
    if (factor.form == SW_HYPERBOLA)
        return fmax(1 + factor.from / (factor.to + lambda), factor.last);
    if (lambda <= factor.from || lambda >= factor.to)
        return lambda <= factor.from ? factor.first : factor.last;
    return sw_lerp(factor.first, factor.last, (lambda - factor.from) / (factor.to - factor.from));
}
