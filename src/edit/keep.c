#include "edit/keep.h"
#include "base/numeric.h"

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

static void keep_line(SwCase *loads, double from, double to, double y, double value)
{
    SwLineLoad *line = sw_edit_insert(loads, &SwLineLoadType);
    line->from = sw_tidy(from);
    line->to = sw_tidy(to);
    line->y = sw_tidy(y);
    line->value = sw_tidy(value);
    if (line->from >= line->to)
        sw_node_remove(line);
}

/* A patch is kept as lines side by side. */
static void keep_wheel(SwCase *loads, const SwSurface *surface, const SwWheels *wheels, double x,
                       double y, double value)
{
    enum { LINES = 4 };
    for (int i = 0; i < LINES && wheels->along > 0; i++)
        keep_line(loads, x - wheels->along / 2, x + wheels->along / 2,
                  y + wheels->across * ((i + 0.5) / LINES - 0.5), value / wheels->along / LINES);
    if (wheels->along > 0)
        return;
    SwForce *force = sw_edit_insert(loads, &SwForceType);
    force->x = clear_of_jump(surface, x, y);
    force->y = sw_tidy(y);
    force->value = sw_tidy(value);
}

static void keep_lane(SwCase *loads, const SwPlacement *placement, const SwSurface *surface,
                      const SwLane *lane)
{
    const SwLoad *load = placement->load;
    for (guint i = 0; i < lane->axles->len; i++) {
        const SwAxleLoad *axle = SW_AXLE(lane->axles, i);
        for (int k = 0; k < axle->wheels->n; k++)
            keep_wheel(loads, surface, axle->wheels, axle->x,
                       lane->y + lane->direction * axle->wheels->y[k],
                       placement->dynamic * placement->axle_factor * lane->axle_share * axle->load /
                           axle->wheels->n);
    }
    for (guint i = 0; load->line_load > 0 && !placement->patches && i < 2 * lane->stretches->len;
         i++) {
        SwStretch stretch = g_array_index(lane->stretches, SwStretch, i / 2);
        keep_line(loads, stretch.from, stretch.to, lane->y + load->line_wheels.y[i % 2],
                  sw_placement_line_dynamic(placement) * placement->line_factor * lane->line_share *
                      load->line_load / 2);
    }
}

SwCase *sw_keep_placement(SwBridge *bridge, const SwPlacement *placement, const SwSurface *surface)
{
    SwCase *loads = sw_edit_insert(bridge, &SwCaseType);
    loads->node.id = sw_free_id(bridge, placement->load->name);
    for (guint i = 0; i < placement->lanes->len; i++)
        keep_lane(loads, placement, surface, SW_LANE(placement, i));
    for (guint i = 0; placement->patches && i < placement->patches->len; i++) {
        SwPatch patch = g_array_index(placement->patches, SwPatch, i);
        keep_line(loads, patch.from, patch.to, patch.y,
                  placement->dynamic * placement->line_factor * patch.load);
    }
    return loads;
}
