#include "base/i18n.h"
#include "plot/surface-plot.h"

#include <math.h>

static const SwAxleLoad *axle_at(const SwLane *lane, guint index)
{
    return &g_array_index(lane->axles, SwAxleLoad, index);
}

SwBox sw_vehicle_box(const SwLoad *load, const SwLane *lane, guint vehicle)
{
    const double overhang = 0.45;
    guint first = vehicle * load->axles->len;
    return (SwBox){axle_at(lane, first)->x - overhang,
                   axle_at(lane, first + load->axles->len - 1)->x + overhang,
                   lane->y - load->width / 2, lane->y + load->width / 2};
}

static void draw_bodies(SwCanvas *canvas, const SwPlacement *placement)
{
    for (guint i = 0; i < placement->lanes->len; i++)
        for (guint k = 0; k < SW_LANE(placement, i)->axles->len / placement->load->axles->len; k++)
            sw_box_path(canvas, sw_vehicle_box(placement->load, SW_LANE(placement, i), k));
}

static void draw_wheel_line(SwCanvas *canvas, const SwLoad *load, const SwLane *lane, double y)
{
    double half_length = fmax(load->wheel_length / 2, 1 / canvas->axes.scale_x),
           half_width = load->wheel_width / 2;
    for (guint i = 0; load->line_load > 0 && i < lane->stretches->len; i++) {
        SwStretch stretch = g_array_index(lane->stretches, SwStretch, i);
        sw_box_path(canvas, (SwBox){stretch.from, stretch.to, y - half_width, y + half_width});
    }
    sw_fill(canvas, canvas->theme->ink, 0.22);
    for (guint i = 0; i < lane->axles->len; i++)
        sw_box_path(canvas,
                    (SwBox){axle_at(lane, i)->x - half_length, axle_at(lane, i)->x + half_length,
                            y - half_width, y + half_width});
    sw_fill(canvas, canvas->theme->ink, 1);
}

static void draw_lanes(SwCanvas *canvas, const SwPlacement *placement)
{
    const SwLoad *load = placement->load;
    draw_bodies(canvas, placement);
    sw_stroke(canvas, canvas->theme->ink, 1.2);
    for (guint i = 0; i < placement->lanes->len; i++) {
        const SwLane *lane = SW_LANE(placement, i);
        draw_wheel_line(canvas, load, lane, lane->y - load->track / 2);
        draw_wheel_line(canvas, load, lane, lane->y + load->track / 2);
        for (guint k = 0; k < lane->axles->len; k++)
            sw_segment(canvas, axle_at(lane, k)->x, lane->y - load->track / 2, axle_at(lane, k)->x,
                       lane->y + load->track / 2);
        sw_stroke(canvas, canvas->theme->ink, 1);
    }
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
        double share = placement->load->line_load > 0 ? lane->line_share : lane->axle_share;
        g_autofree char *text =
            g_strdup_printf(_("lane %d\ns = %s"), (int)i + 1, sw_short(share).text);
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
    if (!worst->load->alone)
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
        double ordinate = sw_axle_ordinate(surface, placement->load, axle_at(lane, i)->x, lane->y);
        double x = sw_x(canvas, axle_at(lane, i)->x), top = sw_y(canvas, fmax(0, ordinate));
        sw_arrow(canvas, x, top - 16, top, canvas->theme->ink);
        sw_reserve(canvas, (SwArea){x - 3, top - 16, x + 3, top});
    }
    for (guint i = 0; i < lane->axles->len; i++) {
        double x = axle_at(lane, i)->x,
               ordinate = sw_axle_ordinate(surface, placement->load, x, lane->y);
        sw_label(canvas, sw_x(canvas, x), sw_y(canvas, fmax(0, ordinate)) - 17,
                 (SwAnchor){0.5, 1, FALSE}, canvas->theme->ink, sw_significant(ordinate, 3).text);
    }
    sw_canvas_unclip(canvas);
}

/* The track line goes beside a deck that is short enough, and else under it. */
static SwArea share_room(const SwCanvas *canvas, SwBox deck, SwArea *panel)
{
    enum { LANES_WIDTH = 116, LEAST_PANEL = 230 };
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
