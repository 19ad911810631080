#include "base/i18n.h"
#include "plot/surface-plot.h"

#include <math.h>

static const SwAxleLoad *axle_at(const SwLane *lane, guint index)
{
    return &g_array_index(lane->axles, SwAxleLoad, index);
}

SwBox sw_vehicle_box(const SwLoad *load, const SwLane *lane, int vehicle)
{
    const double overhang = 0.35;
    double half = (load->lane_width > 0 ? load->track + load->line_wheels.width : load->width) / 2;
    SwAxleLoad *first, *last;
    sw_lane_vehicle(lane, vehicle, &first, &last);
    return (SwBox){first->x - first->wheels->length / 2 - overhang,
                   last->x + last->wheels->length / 2 + overhang, lane->y - half, lane->y + half};
}

static void draw_bodies(SwCanvas *canvas, const SwPlacement *placement)
{
    for (guint i = 0; i < placement->lanes->len; i++)
        for (int k = 0; k < sw_lane_vehicles(SW_LANE(placement, i)); k++)
            sw_box_path(canvas, sw_vehicle_box(placement->load, SW_LANE(placement, i), k));
}

void sw_draw_wheels(SwCanvas *canvas, const SwLane *lane)
{
    for (guint i = 0; i < lane->axles->len; i++) {
        const SwAxleLoad *axle = axle_at(lane, i);
        double length = fmax(axle->wheels->length / 2, 1 / canvas->axes.scale_x),
               width = axle->wheels->width / 2;
        double line = 0.5 / canvas->axes.scale_x;
        for (int k = 0; k < axle->wheels->n; k++) {
            double y = lane->y + lane->direction * axle->wheels->y[k];
            sw_box_path(canvas, (SwBox){axle->x - length, axle->x + length, y - width, y + width});
            sw_box_path(canvas, (SwBox){axle->x - line, axle->x + line, fmin(y, lane->y),
                                        fmax(y, lane->y)});
        }
    }
    cairo_set_fill_rule(canvas->cr, CAIRO_FILL_RULE_WINDING);
    sw_fill(canvas, canvas->theme->ink, 1);
}

static void draw_spread_load(SwCanvas *canvas, const SwPlacement *placement)
{
    const SwLoad *load = placement->load;
    for (guint i = 0; placement->patches && i < placement->patches->len; i++) {
        SwPatch patch = g_array_index(placement->patches, SwPatch, i);
        sw_box_path(canvas, (SwBox){patch.from, patch.to, patch.y - patch.width / 2,
                                    patch.y + patch.width / 2});
        sw_fill(canvas, canvas->theme->ink, 0.03 * patch.load / patch.width);
    }
    for (guint i = 0; !placement->patches && load->line_load > 0 && i < 2 * placement->lanes->len;
         i++) {
        const SwLane *lane = SW_LANE(placement, i / 2);
        double y = lane->y + load->line_wheels.y[i % 2], half = load->line_wheels.width / 2;
        for (guint k = 0; k < lane->stretches->len; k++)
            sw_box_path(canvas, (SwBox){g_array_index(lane->stretches, SwStretch, k).from,
                                        g_array_index(lane->stretches, SwStretch, k).to, y - half,
                                        y + half});
    }
    sw_fill(canvas, canvas->theme->ink, 0.22);
}

static void draw_lanes(SwCanvas *canvas, const SwPlacement *placement)
{
    draw_spread_load(canvas, placement);
    draw_bodies(canvas, placement);
    sw_stroke(canvas, canvas->theme->ink, 1.2);
    for (guint i = 0; i < placement->lanes->len; i++)
        sw_draw_wheels(canvas, SW_LANE(placement, i));
}

/* From the barrier to each lane's axis and on to the other barrier, with each lane's factor. */
static void dimension_lanes(SwCanvas *canvas, const SwPlacement *placement,
                            const SwRoadway *roadway, double line)
{
    double from = roadway->from;
    for (guint i = 0; i <= placement->lanes->len; i++) {
        double to = i < placement->lanes->len ? SW_LANE(placement, i)->y : roadway->to;
        sw_dimension(canvas, (SwChainLink){TRUE, from, to, line, 1, {0}});
        from = to;
    }
    for (guint i = 0; i < placement->lanes->len; i++) {
        const SwLane *lane = SW_LANE(placement, i);
        double share = placement->load->line_load > 0 && !placement->patches ? lane->line_share
                                                                             : lane->axle_share;
        g_autofree char *text =
            g_strdup_printf(_("lane %d\ns = %s"), (int)i + 1, sw_significant(share, 3).text);
        sw_label(canvas, line + 50, sw_y(canvas, lane->y), (SwAnchor){0, 0.5, FALSE},
                 canvas->theme->ink, text);
    }
}

static void caption(SwCanvas *canvas, const SwScene *scene)
{
    const SwPlacement *worst = scene->sight.placement;
    SwQuantity quantity = sw_effect_quantity(scene->sight.outcome->kind);
    g_autofree char *title = sw_outcome_title(scene->sight.outcome);
    g_autoptr(GString) factors = g_string_new(NULL);
    sw_caption(canvas, TRUE, "%s. %s: %s", title, worst->load->name,
               sw_with_unit(worst->value, quantity, canvas->units).text);
    if (worst->load->ranges[1].lanes > 0)
        g_string_append(factors, worst->case_number == 1 ? _("Case 1, on the carriageway. ")
                                                         : _("Case 2, barrier to barrier. "));
    g_string_append_printf(factors, "λ = %s;  1+μ = %s;  γf = %s",
                           sw_with_unit(worst->lambda, SW_LENGTH, SW_UNITS_KN).text,
                           sw_significant(worst->dynamic, 4).text,
                           sw_significant(worst->axle_factor, 4).text);
    if (fabs(worst->axle_lambda - worst->lambda) > 1e-3)
        g_string_append_printf(factors, " (λ = %s)",
                               sw_with_unit(worst->axle_lambda, SW_LENGTH, SW_UNITS_KN).text);
    if (scene->by_hand)
        sw_caption(canvas, FALSE, _("Placed by hand: %s, which is %s %% of the worst (dashed)."),
                   sw_with_unit(scene->by_hand->value, quantity, canvas->units).text,
                   sw_fixed(100 * scene->by_hand->value / worst->value, 1).text);
    else
        sw_caption(canvas, FALSE, "%s",
                   worst->lanes->len ? factors->str
                                     : _("No placement of this load has this sign."));
}

/* A long deck is shown around its vehicles and the section, so that they stay legible at true
 * scale. */
static SwBox window_on(const SwSurface *surface, const SwSight *sight, SwArea frame)
{
    const SwPlacement *placement = sight->placement;
    SwBox deck = sw_surface_box(surface), box = sw_box_empty();
    SwPoint section;
    if (sw_sight_point(sight, &section))
        sw_box_include(&box, section.y, 0);
    for (guint i = 0; i < placement->lanes->len; i++)
        for (guint k = 0; k < SW_LANE(placement, i)->axles->len; k++)
            sw_box_include(&box, axle_at(SW_LANE(placement, i), k)->x, 0);
    double room =
        (deck.top - deck.bottom) * (frame.right - frame.left) / fmax(frame.bottom - frame.top, 1);
    if (box.left > box.right)
        return deck;
    SwBox all = {fmin(deck.left, box.left - 1), fmax(deck.right, box.right + 1), deck.bottom,
                 deck.top};
    double length = fmax(room, box.right - box.left + 4);
    if (all.right - all.left < 1.5 * length)
        return all;
    double left = CLAMP((box.left + box.right - length) / 2, all.left, all.right - length);
    return (SwBox){left, left + length, deck.bottom, deck.top};
}

static void draw_track_line(SwCanvas *canvas, const SwSurface *surface,
                            const SwPlacement *placement, SwArea panel)
{
    guint worst = 0;
    for (guint i = 0; i < placement->lanes->len; i++)
        worst =
            fabs(SW_LANE(placement, i)->axle_effect) > fabs(SW_LANE(placement, worst)->axle_effect)
                ? i
                : worst;
    const SwLane *lane = SW_LANE(placement, worst);
    g_autofree char *title = g_strdup_printf(_("Track line of lane %d"), (int)worst + 1);
    SwBox deck = sw_surface_box(surface);
    if (sw_x(canvas, deck.left) < panel.left || sw_x(canvas, deck.right) > panel.right)
        canvas->axes = sw_axes_fit(deck, sw_area_inset(panel, 10, 0, 10, 0), INFINITY);
    sw_draw_line_along(canvas, surface, lane->y, placement->load->track, panel, title);
    sw_canvas_clip(canvas, panel);
    for (guint i = 0; i < lane->axles->len; i++) {
        double ordinate = sw_axle_ordinate(surface, lane, axle_at(lane, i));
        double x = sw_x(canvas, axle_at(lane, i)->x), top = sw_y(canvas, fmax(0, ordinate));
        sw_arrow(canvas, x, top - 16, top, canvas->theme->ink);
        sw_reserve(canvas, (SwArea){x - 3, top - 16, x + 3, top});
    }
    for (guint i = 0; i < lane->axles->len; i++) {
        double x = axle_at(lane, i)->x,
               ordinate = sw_axle_ordinate(surface, lane, axle_at(lane, i));
        sw_label(canvas, sw_x(canvas, x), sw_y(canvas, fmax(0, ordinate)) - 17,
                 (SwAnchor){0.5, 1, FALSE}, canvas->theme->ink, sw_significant(ordinate, 3).text);
    }
    sw_canvas_unclip(canvas);
}

/* The track line goes beside a deck that is short enough, and else under it. */
static SwArea share_room(const SwCanvas *canvas, SwBox deck, SwArea *panel)
{
    enum { LANES_WIDTH = 116, LEAST_PANEL = 170 };
    SwArea frame = sw_plan_frame(canvas, LANES_WIDTH, 0);
    double width =
        (frame.bottom - frame.top) * (deck.right - deck.left + 2) / (deck.top - deck.bottom);
    if (frame.left + width + SW_RULER_LEFT + LEAST_PANEL < frame.right) {
        frame.right = frame.left + width;
        *panel = (SwArea){frame.right + LANES_WIDTH + SW_RULER_LEFT, frame.top,
                          canvas->area.right - 12, frame.bottom};
        return frame;
    }
    *panel = frame;
    panel->top = frame.bottom - fmax(70, 0.25 * (frame.bottom - frame.top));
    frame.bottom = panel->top - 38;
    return frame;
}

void sw_plot_placement(SwCanvas *canvas, const SwScene *scene)
{
    if (!sw_need_sight(canvas, scene))
        return;
    if (!scene->sight.placement) {
        sw_notice(canvas,
                  _("There is no traffic to place. Add a roadway and a load that fits it."));
        return;
    }
    const SwSurface *surface = scene->sight.response->surface;
    const SwPlacement *shown = scene->by_hand ? scene->by_hand : scene->sight.placement;
    caption(canvas, scene);
    SwArea panel, frame = share_room(canvas, sw_surface_box(surface), &panel);
    SwBox window = window_on(surface, &scene->sight, frame);
    double spare = frame.bottom - frame.top -
                   fmax(110, (frame.right - frame.left) * (window.top - window.bottom) /
                                     (window.right - window.left) +
                                 12);
    if (spare > 0 &&
        panel.top > frame.bottom) { /* a long, thin plan leaves its room to the track line */
        frame.bottom -= spare;
        panel.top -= spare;
    }
    sw_canvas_fit(canvas, window, sw_area_inset(frame, 8, 6, 8, 6), 1);
    sw_plan_rulers(canvas, frame, FALSE);
    sw_canvas_clip(canvas, frame);
    sw_draw_surface(canvas, scene, 0.7);
    if (scene->by_hand) {
        draw_bodies(canvas, scene->sight.placement);
        sw_dashed(canvas, canvas->theme->ink, 1);
    }
    draw_lanes(canvas, shown);
    sw_draw_focus(canvas, &scene->sight);
    sw_canvas_unclip(canvas);
    if (shown->lanes->len == 0)
        return;
    sw_canvas_clip(canvas, (SwArea){frame.right, frame.top, canvas->area.right, frame.bottom});
    dimension_lanes(canvas, shown, SW_CHILD(SwRoadway, scene->sight.result->bridge),
                    frame.right + 12);
    sw_canvas_unclip(canvas);
    draw_track_line(canvas, surface, shown, panel);
}
