#include "traffic/placement.h"

#include "base/i18n.h"
#include "base/numeric.h"

#include <math.h>

void sw_lane_clear(SwLane *lane)
{
    g_clear_pointer(&lane->axles, g_array_unref);
    g_clear_pointer(&lane->stretches, g_array_unref);
}

SwPlacement *sw_placement_new(const SwLoad *load, int case_number)
{
    SwPlacement *placement = g_new(SwPlacement, 1);
    *placement = (SwPlacement){
        load, case_number, g_array_new(FALSE, FALSE, sizeof(SwLane)), NAN, NAN, 1, 1, 1, 0};
    g_array_set_clear_func(placement->lanes, (GDestroyNotify)sw_lane_clear);
    return placement;
}

SwPlacement *sw_placement_copy(const SwPlacement *placement)
{
    SwPlacement *copy = sw_placement_new(placement->load, placement->case_number);
    GArray *lanes = g_array_append_vals(copy->lanes, placement->lanes->data, placement->lanes->len);
    *copy = *placement;
    copy->lanes = lanes;
    for (guint i = 0; i < lanes->len; i++) {
        SW_LANE(copy, i)->axles = g_array_copy(SW_LANE(copy, i)->axles);
        SW_LANE(copy, i)->stretches = g_array_copy(SW_LANE(copy, i)->stretches);
    }
    return copy;
}

void sw_placement_free(SwPlacement *placement)
{
    if (placement)
        g_array_unref(placement->lanes);
    g_free(placement);
}

double sw_axle_ordinate(const SwSurface *surface, const SwLoad *load, double x, double y)
{
    return (sw_surface_at(surface, x, y - load->track / 2) +
            sw_surface_at(surface, x, y + load->track / 2)) /
           2;
}

double sw_stretch_area(const SwSurface *surface, const SwLoad *load, SwStretch stretch, double y)
{
    return (sw_surface_line_integral(surface, stretch.from, stretch.to, y - load->track / 2) +
            sw_surface_line_integral(surface, stretch.from, stretch.to, y + load->track / 2)) /
           2;
}

static double axles_effect(const SwLane *lane, const SwLoad *load, const SwSurface *surface,
                           double shift)
{
    double sum = 0;
    for (guint i = 0; i < lane->axles->len; i++) {
        const SwAxleLoad *axle = &g_array_index(lane->axles, SwAxleLoad, i);
        sum += axle->load * sw_axle_ordinate(surface, load, axle->x + shift, lane->y);
    }
    return sum;
}

void sw_lane_apply(SwLane *lane, const SwLoad *load, const SwSurface *surface)
{
    lane->axle_effect = axles_effect(lane, load, surface, 0);
    lane->line_effect = 0;
    for (guint i = 0; load->line_load > 0 && i < lane->stretches->len; i++)
        lane->line_effect +=
            load->line_load *
            sw_stretch_area(surface, load, g_array_index(lane->stretches, SwStretch, i), lane->y);
}

static double factored(const SwPlacement *placement, double axles, double line)
{
    return placement->dynamic * (placement->axle_factor * axles + placement->line_factor * line);
}

static void record_sum(const SwPlacement *placement, double axles, double line, SwQuantity quantity,
                       SwCheck *check)
{
    gboolean has_line = placement->load->line_load > 0;
    sw_check_given(check, NC_("symbol", "S_P"), N_("Effect of the axles, with lane factors"),
                   quantity, axles);
    sw_check_given(check, NC_("symbol", "γ_P"), N_("Load factor of the axles"), SW_NUMBER,
                   placement->axle_factor);
    if (has_line) {
        sw_check_given(check, NC_("symbol", "S_v"),
                       N_("Effect of the line load, with lane factors"), quantity, line);
        sw_check_given(check, NC_("symbol", "γ_v"), N_("Load factor of the line load"), SW_NUMBER,
                       placement->line_factor);
    }
    sw_check_given(check, NC_("symbol", "(1+μ)"), N_("Dynamic factor"), SW_NUMBER,
                   placement->dynamic);
    sw_check_derive(check, NC_("symbol", "S_ref"), N_("Design effect of the load"), quantity,
                    has_line ? "{(1+μ)} · ({γ_P} · {S_P} + {γ_v} · {S_v})"
                             : "{(1+μ)} · {γ_P} · {S_P}",
                    factored(placement, axles, line));
}

double sw_placement_sum(const SwPlacement *placement, SwQuantity quantity, SwCheck *check)
{
    double axles = 0, line = 0;
    for (guint i = 0; i < placement->lanes->len; i++) {
        axles += SW_LANE(placement, i)->axle_share * SW_LANE(placement, i)->axle_effect;
        line += SW_LANE(placement, i)->line_share * SW_LANE(placement, i)->line_effect;
    }
    if (check)
        record_sum(placement, axles, line, quantity, check);
    return factored(placement, axles, line);
}

double sw_placement_effect_on(const SwPlacement *placement, const SwSurface *surface)
{
    double before = 0, after = 0, line = 0;
    for (guint i = 0; i < placement->lanes->len; i++) {
        SwLane lane = *SW_LANE(placement, i);
        sw_lane_apply(&lane, placement->load, surface);
        line += lane.line_share * lane.line_effect;
        before += lane.axle_share * axles_effect(&lane, placement->load, surface, -SW_JUMP_WIDTH);
        after += lane.axle_share * axles_effect(&lane, placement->load, surface, SW_JUMP_WIDTH);
    }
    return sw_greater_magnitude(factored(placement, before, line),
                                factored(placement, after, line));
}
