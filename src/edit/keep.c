#include "edit/keep.h"

static void keep_wheel_line(SwCase *loads, const SwPlacement *placement, const SwLane *lane,
                            double y)
{
    double half = placement->dynamic / 2;
    for (guint i = 0; i < lane->axles->len; i++) {
        SwAxleLoad axle = g_array_index(lane->axles, SwAxleLoad, i);
        SwForce *force = sw_edit_insert(loads, &SwForceType);
        force->x = sw_tidy(axle.x);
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

SwCase *sw_keep_placement(SwBridge *bridge, const SwPlacement *placement)
{
    SwCase *loads = sw_edit_insert(bridge, &SwCaseType);
    loads->node.id = sw_free_id(bridge, placement->load->name);
    for (guint i = 0; i < placement->lanes->len; i++)
        for (int side = -1; side <= 1; side += 2)
            keep_wheel_line(loads, placement, SW_LANE(placement, i),
                            sw_tidy(SW_LANE(placement, i)->y + side * placement->load->track / 2));
    return loads;
}
