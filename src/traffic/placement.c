#include "traffic/placement.h"

#include "base/i18n.h"
#include "base/numeric.h"
#include "traffic/lanes.h"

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
        load, case_number, g_array_new(FALSE, FALSE, sizeof(SwLane)), NAN, NAN, 1, 1, 1, 0,
        0,    NULL};
    g_array_set_clear_func(placement->lanes, (GDestroyNotify)sw_lane_clear);
    return placement;
}

SwPlacement *sw_placement_copy(const SwPlacement *placement)
{
    SwPlacement *copy = sw_placement_new(placement->load, placement->case_number);
    GArray *lanes = g_array_append_vals(copy->lanes, placement->lanes->data, placement->lanes->len);
    *copy = *placement;
    copy->lanes = lanes;
    copy->patches = placement->patches ? g_array_ref(placement->patches) : NULL;
    for (guint i = 0; i < lanes->len; i++) {
        SW_LANE(copy, i)->axles = g_array_copy(SW_LANE(copy, i)->axles);
        SW_LANE(copy, i)->stretches = g_array_copy(SW_LANE(copy, i)->stretches);
    }
    return copy;
}

void sw_placement_free(SwPlacement *placement)
{
    if (!placement)
        return;
    g_array_unref(placement->lanes);
    g_clear_pointer(&placement->patches, g_array_unref);
    g_free(placement);
}

static double mean_under(const SwSurface *surface, const SwWheels *wheels, int direction, double x,
                         double y, double length)
{
    double sum = 0;
    for (int i = 0; i < wheels->n; i++)
        sum +=
            sw_surface_patch_mean(surface, x, y + direction * wheels->y[i], length, wheels->across);
    return sum / wheels->n;
}

double sw_axle_ordinate(const SwSurface *surface, const SwLane *lane, const SwAxleLoad *axle)
{
    return mean_under(surface, axle->wheels, lane->direction, axle->x, lane->y,
                      axle->wheels->along / sw_surface_stretch(surface, lane->y));
}

double sw_stretch_area(const SwSurface *surface, const SwLoad *load, SwStretch stretch, double y)
{
    double length = stretch.to - stretch.from;
    return length * sw_surface_stretch(surface, y) *
           mean_under(surface, &load->line_wheels, 1, stretch.from + length / 2, y, length);
}

static double axles_effect(const SwLane *lane, const SwSurface *surface, double shift)
{
    double sum = 0;
    for (guint i = 0; i < lane->axles->len; i++) {
        SwAxleLoad axle = *SW_AXLE(lane->axles, i);
        axle.x += shift;
        sum += axle.load * sw_axle_ordinate(surface, lane, &axle);
    }
    return sum;
}

static double line_effect(const SwLane *lane, const SwLoad *load, const SwSurface *surface)
{
    double area = 0;
    for (guint i = 0; load->line_load > 0 && i < lane->stretches->len; i++)
        area +=
            sw_stretch_area(surface, load, g_array_index(lane->stretches, SwStretch, i), lane->y);
    return load->line_load * area;
}

void sw_lane_apply(SwLane *lane, const SwLoad *load, const SwSurface *surface, int sign)
{
    double half = load->lane_width / 2, area = 0;
    for (guint i = 0; i < lane->stretches->len; i++)
        area += g_array_index(lane->stretches, SwStretch, i).area;
    lane->axle_effect = axles_effect(lane, surface, 0);
    lane->line_effect =
        half > 0 ? load->line_load / load->lane_width *
                       sw_surface_adverse_integral(surface, lane->y - half, lane->y + half, sign)
                 : sign * load->line_load * area * sw_surface_stretch(surface, lane->y);
}

int sw_lane_vehicles(const SwLane *lane)
{
    return lane->axles->len ? SW_AXLE(lane->axles, lane->axles->len - 1)->vehicle + 1 : 0;
}

void sw_lane_vehicle(const SwLane *lane, int vehicle, SwAxleLoad **first, SwAxleLoad **last)
{
    *first = SW_AXLE(lane->axles, 0);
    *last = SW_AXLE(lane->axles, lane->axles->len - 1);
    while ((*first)->vehicle < vehicle)
        ++*first;
    while ((*last)->vehicle > vehicle)
        --*last;
}

/* Strips so narrow that the adverse stretches of their middles stand for their own. */
static void cover_band(GArray *patches, const SwKinks *kinks, double from, double to,
                       double pressure, int sign)
{
    const double widest = 0.25, noise = 1e-9;
    int n = (int)ceil((to - from) / widest - 1e-9);
    SwWheels strip = {.n = 1, .across = (to - from) / n};
    g_autoptr(SwSweep) sweep = sw_sweep_new_unit(kinks, &strip);
    for (int i = 0; i < n; i++) {
        double y = from + (i + 0.5) * strip.across, shift = sw_kinks_surface(kinks)->shear * y;
        g_autoptr(GArray) stretches =
            sw_adverse_stretches(sw_sweep_run(sweep, y, sign), noise * sw_kinks_peak(kinks));
        for (guint k = 0; k < stretches->len; k++) {
            SwStretch stretch = g_array_index(stretches, SwStretch, k);
            g_array_append_vals(patches,
                                &(SwPatch){stretch.from + shift, stretch.to + shift, y,
                                           strip.across, pressure * strip.across},
                                1);
        }
    }
}

void sw_placement_cover(SwPlacement *placement, const SwKinks *kinks, int sign)
{
    const SwLoad *load = placement->load;
    double half = load->lane_width / 2, from = load->ranges[0].from - half,
           to = load->ranges[0].to + half;
    if (half == 0)
        return;
    g_clear_pointer(&placement->patches, g_array_unref);
    placement->patches = g_array_new(FALSE, FALSE, sizeof(SwPatch));
    placement->road_effect =
        load->road_pressure * sw_surface_adverse_integral(sw_kinks_surface(kinks), from, to, sign);
    cover_band(placement->patches, kinks, from, to, load->road_pressure, sign);
    for (guint i = 0; i < placement->lanes->len; i++)
        if (SW_LANE(placement, i)->line_share > 0)
            cover_band(placement->patches, kinks, SW_LANE(placement, i)->y - half,
                       SW_LANE(placement, i)->y + half, load->line_load / load->lane_width, sign);
}

double sw_placement_line_dynamic(const SwPlacement *placement)
{
    return placement->load->calm_line ? 1 : placement->dynamic;
}

static double factored(const SwPlacement *placement, double axles, double line)
{
    return placement->dynamic * placement->axle_factor * axles +
           sw_placement_line_dynamic(placement) * placement->line_factor * line;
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
                    !has_line                    ? "{(1+μ)} · {γ_P} · {S_P}"
                    : placement->load->calm_line ? "{(1+μ)} · {γ_P} · {S_P} + {γ_v} · {S_v}"
                                                 : "{(1+μ)} · ({γ_P} · {S_P} + {γ_v} · {S_v})",
                    factored(placement, axles, line));
}

double sw_placement_sum(const SwPlacement *placement, SwQuantity quantity, SwCheck *check)
{
    double axles = 0, line = placement->road_effect;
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
        const SwLane *lane = SW_LANE(placement, i);
        line +=
            placement->patches ? 0 : lane->line_share * line_effect(lane, placement->load, surface);
        before += lane->axle_share * axles_effect(lane, surface, -SW_JUMP_WIDTH);
        after += lane->axle_share * axles_effect(lane, surface, SW_JUMP_WIDTH);
    }
    for (guint i = 0; placement->patches && i < placement->patches->len; i++) {
        SwPatch patch = g_array_index(placement->patches, SwPatch, i);
        double length = patch.to - patch.from;
        line +=
            patch.load * length * sw_surface_stretch(surface, patch.y) *
            sw_surface_patch_mean(surface, patch.from + length / 2, patch.y, length, patch.width);
    }
    return sw_greater_magnitude(factored(placement, before, line),
                                factored(placement, after, line));
}

static double lawful_y(const SwPlacement *placement, guint lane, double y)
{
    SwLaneRange range = placement->load->ranges[placement->case_number - 1];
    if (range.clear > 0 && SW_LANE(placement, lane)->y < range.divide)
        range.to = range.divide - range.clear;
    else if (range.clear > 0)
        range.from = range.divide + range.clear;
    if (lane > 0)
        range.from = fmax(range.from, SW_LANE(placement, lane - 1)->y + placement->load->spacing);
    if (lane + 1 < placement->lanes->len)
        range.to = fmin(range.to, SW_LANE(placement, lane + 1)->y - placement->load->spacing);
    return CLAMP(y, range.from, range.to);
}

static double gap_after(const SwLane *lane, const SwLoad *load, const SwAxleLoad *axle)
{
    return axle[lane->direction < 0].heavy ? load->behind_heavy : load->gap;
}

static void roll(SwLane *lane, const SwLoad *load, int vehicle, double dx)
{
    SwAxleLoad *first, *last;
    sw_lane_vehicle(lane, vehicle, &first, &last);
    if (vehicle > 0)
        dx = fmax(dx, first[-1].x + gap_after(lane, load, first - 1) - first->x);
    if (vehicle + 1 < sw_lane_vehicles(lane))
        dx = fmin(dx, last[1].x - gap_after(lane, load, last) - last->x);
    for (SwAxleLoad *axle = first; axle <= last; axle++)
        axle->x += dx;
}

void sw_placement_move(SwPlacement *placement, const SwSurface *surface, int sign, guint lane,
                       int vehicle, double dx, double dy)
{
    g_autoptr(SwKinks) kinks = sw_kinks_new(surface);
    g_autoptr(SwLanes) lanes = sw_lanes_new(kinks, placement->load);
    SwLane *moved = SW_LANE(placement, lane);
    double before = sw_surface_stretch(surface, moved->y);
    moved->y = lawful_y(placement, lane, moved->y + dy);
    /* It rolls along its lane's true length. */
    for (guint i = 0; i < moved->axles->len; i++)
        SW_AXLE(moved->axles, i)->x *= before;
    roll(moved, placement->load, vehicle, dx * before);
    double anchor = SW_AXLE(moved->axles, 0)->x;
    for (guint i = 0; i < moved->axles->len; i++)
        SW_AXLE(moved->axles, i)->x = anchor / before + (SW_AXLE(moved->axles, i)->x - anchor) /
                                                            sw_surface_stretch(surface, moved->y);
    g_array_unref(moved->stretches);
    moved->stretches = sw_lanes_stretches(lanes, moved->y, sign);
    sw_lane_apply(moved, placement->load, surface, sign);
    sw_placement_cover(placement, kinks, sign);
    placement->value = sw_placement_sum(placement, SW_NUMBER, NULL);
}
