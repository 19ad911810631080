#include "ground/body.h"

#include <math.h>

#define FOOTING 0.5 /* m: the width over which a facing bears */

static void add_stratum(GArray *strata, SwStratum like, double bottom, double weight)
{
    like.bottom = bottom;
    like.weight = weight;
    if (strata->len == 0 ||
        bottom < g_array_index(strata, SwStratum, strata->len - 1).bottom - 1e-9)
        g_array_append_val(strata, like);
}

GArray *sw_fill_strata(const SwEmbankment *fill, SwStratum blocks)
{
    GArray *strata = g_array_new(FALSE, FALSE, sizeof(SwStratum));
    g_autoptr(GSList) foams = NULL;
    double level = fill->height;
    SW_EACH (SwPavementLayer, layer, fill)
        add_stratum(strata, blocks, level -= layer->thickness, layer->weight);
    SW_EACH (SwFoam, foam, fill)
        foams = g_slist_prepend(foams, foam);
    for (const GSList *item = foams; item; item = item->next) {
        const SwFoam *foam = item->data;
        add_stratum(strata, blocks, foam->z + foam->thickness, blocks.weight);
        add_stratum(strata, blocks, foam->z, foam->weight);
    }
    add_stratum(strata, blocks, fill->bedding, blocks.weight);
    add_stratum(strata, (SwStratum){.friction = 30}, 0, fill->bedding_weight);
    return strata;
}

static void add_both_sides(GArray *loads, double inner, double outer, double at_inner,
                           double at_outer)
{
    sw_strip_loads_add(loads, (SwStripLoad){-outer, -inner, at_outer, at_inner});
    sw_strip_loads_add(loads, (SwStripLoad){inner, outer, at_inner, at_outer});
}

void sw_fill_add_weight(const SwEmbankment *fill, const GArray *strata, double level, GArray *loads)
{
    double pressure = 0, low = level;
    for (int i = (int)strata->len - 1; i >= 0; i--) {
        double high = i ? g_array_index(strata, SwStratum, i - 1).bottom : fill->height;
        if (high <= low)
            continue;
        double more = pressure + g_array_index(strata, SwStratum, i).weight * (high - low);
        add_both_sides(loads, sw_fill_width(fill, high) / 2, sw_fill_width(fill, low) / 2, more,
                       pressure);
        pressure = more;
        low = high;
    }
    sw_strip_loads_add(
        loads, (SwStripLoad){-fill->top_width / 2, fill->top_width / 2, pressure, pressure});
}

void sw_fill_add_sides(const SwEmbankment *fill, double blocks, double level, GArray *loads)
{
    double low = fmax(level, fill->bedding), edge = sw_fill_width(fill, low) / 2,
           top = sw_blocks_top(fill);
    double full = fmin(low + fill->cover, top), extra = fill->cover_weight - blocks;
    double facing = fill->facing * (fill->height - level) / FOOTING;
    if (fill->slope == 0) {
        add_both_sides(loads, edge - FOOTING, edge, facing, facing);
    } else if (top > low) {
        add_both_sides(loads, sw_fill_width(fill, full) / 2, edge, extra * (full - low), 0);
        add_both_sides(loads, sw_fill_width(fill, top) / 2, sw_fill_width(fill, full) / 2,
                       extra * fill->cover, extra * fill->cover);
    }
}

double sw_fill_weight(const SwEmbankment *fill, double blocks, double level)
{
    g_autoptr(GArray) strata = sw_fill_strata(fill, (SwStratum){.weight = blocks});
    g_autoptr(GArray) loads = sw_strip_loads_new();
    sw_fill_add_weight(fill, strata, level, loads);
    sw_fill_add_sides(fill, blocks, level, loads);
    return sw_strip_loads_between(loads, -INFINITY, INFINITY);
}
