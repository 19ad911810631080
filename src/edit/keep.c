#include "edit/keep.h"

#include <math.h>

/* A fixed force on a jump takes its greater side, so a wheel there is set a hair to its own. */
static double clear_of_jump(const SwSurface *surface, double x, double y)
{
    const double hair = 1e-5;
    double own = sw_surface_at(surface, x, y);
    double before = fabs(sw_surface_at(surface, x - hair, y) - own),
           after = fabs(sw_surface_at(surface, x + hair, y) - own);
    gboolean jumps = fabs(before - after) > 1e-3 * sw_surface_peak(surface);
    return round(1e6 * (x + (!jumps ? 0 : before < after ? -hair : hair))) / 1e6;
}

static void keep_wheel_line(SwCase *loads, const SwPlacement *placement, const SwSurface *surface,
                            const SwLane *lane, double y)
{
    double half = placement->dynamic / 2;
    for (guint i = 0; i < lane->axles->len; i++) {
        SwAxleLoad axle = g_array_index(lane->axles, SwAxleLoad, i);
        SwForce *force = sw_edit_insert(loads, &SwForceType);
        force->x = clear_of_jump(surface, axle.x, y);
        force->y = y;
        force->value = sw_tidy(half * placement->axle_factor * lane->axle_share * axle.load);
    }
    for (guint i = 0; placement->load->line_load > 0 && i < lane->stretches->len; i++) {
        SwLineLoad *line = sw_edit_insert(loads, &SwLineLoadType);
        line->from = sw_tidy(g_array_index(lane->stretches, SwStretch, i).from);
        line->to = sw_tidy(g_array_index(lane->stretches, SwStretch, i).to);
        line->y = y;
        line->value =
            sw_tidy(half * placement->line_factor * lane->line_share * placement->load->line_load);
        if (line->from >= line->to)
            sw_node_remove(line);
    }
}

SwCase *sw_keep_placement(SwBridge *bridge, const SwPlacement *placement, const SwSurface *surface)
{
    SwCase *loads = sw_edit_insert(bridge, &SwCaseType);
    loads->node.id = sw_free_id(bridge, placement->load->name);
    for (guint i = 0; i < placement->lanes->len; i++)
        for (int side = -1; side <= 1; side += 2)
            keep_wheel_line(loads, placement, surface, SW_LANE(placement, i),
                            sw_tidy(SW_LANE(placement, i)->y + side * placement->load->track / 2));
    return loads;
}
