/* Design moment and shear along a girder, against its capacity. Moments are drawn on the stretched
 * side. */
#include "base/i18n.h"
#include "plot/parts.h"
#include "study/bridge.h"
#include "study/limits.h"
#include "study/probe.h"

#include <math.h>

typedef struct {
    SwCanvas *canvas;
    const SwSight *sight;
    const SwStation *stations;
    int n;
    SwEffectKind kind;
} Envelope;

static const SwOutcome *outcome_at(const Envelope *envelope, int index)
{
    return sw_station_outcome(&envelope->stations[index], envelope->kind);
}

static double total_at(const Envelope *envelope, int index, int sign)
{
    const SwOutcome *outcome = outcome_at(envelope, index);
    double total = outcome->traffic[envelope->sight->focus.load][sign].total;
    return isnan(total) ? outcome->permanent[sign] : total;
}

/* At the start (0) or end (1) of the stretch after a station. With a history it varies along it. */
static double limit_after(const Envelope *envelope, int index, int end, int sign)
{
    const SwStation *station = &envelope->stations[index];
    if (outcome_at(envelope, index)->rule->method == SW_BY_DESIGN_LOADS)
        return outcome_at(envelope, index + end)->limits[sign].value +
               outcome_at(envelope, index + end)->permanent[sign];
    if (envelope->sight->result->staged)
        return outcome_at(envelope, index + end)->limits[sign].value;
    return sw_girder_limit(envelope->sight->result, envelope->kind, station->girder,
                           (station[0].x + station[1].x) / 2, sign);
}

/* Out along the maxima and back along the minima, through both sides of each station. */
static void draw_band(const Envelope *envelope, gboolean permanent, SwColour colour)
{
    for (int k = 0, points = 2 * envelope->n; k < 2 * points; k++) {
        int sign = k < points ? SW_MAX : SW_MIN, point = sign == SW_MAX ? k : 2 * points - 1 - k;
        const SwOutcome *outcome = outcome_at(envelope, point / 2);
        int side = MIN(point % 2, outcome->n_sides - 1);
        double total = outcome->traffic[envelope->sight->focus.load][sign].side_totals[side];
        sw_line_to(envelope->canvas, outcome->x,
                   permanent || isnan(total) ? outcome->side_permanent[side][sign] : total);
    }
    cairo_close_path(envelope->canvas->cr);
    sw_ink(envelope->canvas, colour, 0.25);
    cairo_fill_preserve(envelope->canvas->cr);
    sw_stroke(envelope->canvas, colour, permanent ? 1 : 1.6);
}

static void draw_capacity(const Envelope *envelope, int sign)
{
    SwCanvas *canvas = envelope->canvas;
    for (int i = 0; i + 1 < envelope->n; i++) {
        for (int end = 0; end < 2; end++) {
            double limit = limit_after(envelope, i, end, sign);
            if (isnan(limit))
                cairo_new_sub_path(canvas->cr);
            else
                sw_line_to(canvas, envelope->stations[i + end].x, limit);
        }
    }
    sw_stroke(canvas, canvas->theme->positive, 1.8);
}

static void label_extreme(const Envelope *envelope, int sign)
{
    SwCanvas *canvas = envelope->canvas;
    int worst = 0;
    for (int i = 0; i < envelope->n; i++)
        worst =
            SW_SIGN(sign) * (total_at(envelope, i, sign) - total_at(envelope, worst, sign)) > 1e-6
                ? i
                : worst;
    double value = total_at(envelope, worst, sign), x = envelope->stations[worst].x;
    SwDigits text = sw_rounded(value, sw_effect_quantity(envelope->kind), canvas->units);
    gboolean low = SW_SIGN(sign) * canvas->axes.scale_y > 0;
    for (int i = 0; i < 3; i++)
        if (sw_label(canvas, sw_x(canvas, x), sw_y(canvas, value) + (low ? 2 : -2),
                     (SwAnchor){(double[]){0.5, 0, 1}[i], !low, TRUE}, canvas->theme->ink,
                     text.text))
            break;
}

static void fit_values(const Envelope *envelope, SwArea panel)
{
    SwBox box = {0, 1, 0, 0};
    for (int i = 0; i < SW_SIGNS * envelope->n; i++) {
        sw_box_include(&box, 0, total_at(envelope, i / SW_SIGNS, i % SW_SIGNS));
        if (i / SW_SIGNS + 1 < envelope->n)
            sw_box_include(&box, 0, limit_after(envelope, i / SW_SIGNS, 0, i % SW_SIGNS));
    }
    SwAxes own = sw_axes_fit(box, sw_area_inset(panel, 0, 17, 0, 17), INFINITY);
    gboolean flip = envelope->kind == SW_EFFECT_MOMENT;
    envelope->canvas->axes.origin_y = flip ? panel.top + panel.bottom - own.origin_y : own.origin_y;
    envelope->canvas->axes.scale_y = flip ? -own.scale_y : own.scale_y;
}

static void draw_panel(const Envelope *envelope, SwArea panel, const char *x_title)
{
    SwCanvas *canvas = envelope->canvas;
    SwQuantity quantity = sw_effect_quantity(envelope->kind);
    g_autofree char *title =
        sw_axis_title(canvas, _(sw_effect_kinds[envelope->kind].label), quantity);
    fit_values(envelope, panel);
    sw_rulers(canvas, panel, (SwRuler){x_title, 1},
              (SwRuler){title, sw_in_units(1, quantity, canvas->units)}, TRUE);
    sw_canvas_clip(canvas, panel);
    draw_band(envelope, FALSE, canvas->theme->negative);
    draw_band(envelope, TRUE, canvas->theme->faint);
    sw_rule(canvas, sw_x(canvas, envelope->sight->focus.x), panel.top,
            sw_x(canvas, envelope->sight->focus.x), panel.bottom);
    sw_dashed(canvas, canvas->theme->ink, 0.8);
    for (int sign = 0; sign < SW_SIGNS; sign++)
        draw_capacity(envelope, sign);
    for (int sign = 0; sign < SW_SIGNS; sign++)
        label_extreme(envelope, sign);
    sw_canvas_unclip(canvas);
}

void sw_plot_envelopes(SwCanvas *canvas, const SwScene *scene)
{
    if (!sw_need_sight(canvas, scene))
        return;
    const SwBridgeResult *result = scene->sight.result;
    Envelope envelope = {canvas, &scene->sight, NULL, 0, SW_EFFECT_MOMENT};
    for (guint i = 0; i < result->stations->len; i++)
        if (SW_STATION(result, i)->girder == MAX(scene->sight.focus.girder, 1) && envelope.n++ == 0)
            envelope.stations = SW_STATION(result, i);
    if (envelope.n == 0) {
        sw_notice(canvas, _("Envelopes need girders, a roadway and traffic."));
        return;
    }
    sw_caption(canvas, TRUE, _("Design envelopes of girder %d under %s"), envelope.stations->girder,
               SW_LOAD(result->actions, scene->sight.focus.load)->name);
    SwArea frame =
        sw_area_inset(canvas->area, SW_RULER_LEFT + 4, SW_RULER_ABOVE, 14, SW_RULER_BELOW + 2);
    g_autofree char *x_title = sw_axis_title(canvas, "x", SW_LENGTH);
    double middle = (frame.top + frame.bottom) / 2, x = frame.left;
    sw_canvas_fit(canvas, (SwBox){0, envelope.stations[envelope.n - 1].x, 0, 1},
                  sw_area_inset(frame, 8, 0, 8, 0), INFINITY);
    draw_panel(&envelope, (SwArea){frame.left, frame.top, frame.right, middle - 11}, NULL);
    envelope.kind = SW_EFFECT_SHEAR;
    draw_panel(&envelope, (SwArea){frame.left, middle + 11, frame.right, frame.bottom}, x_title);
    sw_legend_item(canvas, &x, canvas->theme->positive,
                   envelope.stations->moment->rule->method == SW_BY_DESIGN_LOADS
                       ? _("Proved by the design's loads")
                       : _("Capacity"));
    sw_legend_item(canvas, &x, canvas->theme->negative, _("All loads"));
    sw_legend_item(canvas, &x, canvas->theme->faint, _("Permanent loads"));
}

char *sw_envelope_reading(const SwSight *sight, double x, SwUnits units)
{
    const SwStation *nearest = NULL;
    for (guint i = 0; sight->result && i < sight->result->stations->len; i++) {
        const SwStation *station = SW_STATION(sight->result, i);
        if (station->girder == sight->focus.girder &&
            (!nearest || fabs(station->x - x) < fabs(nearest->x - x)))
            nearest = station;
    }
    if (!nearest)
        return g_strdup("");
    const SwExtreme *moment = nearest->moment->traffic[sight->focus.load],
                    *shear = nearest->shear->traffic[sight->focus.load];
    return g_strdup_printf("x = %s   M = %s…%s   Q = %s…%s", sw_short(nearest->x).text,
                           sw_rounded(moment[SW_MIN].total, SW_MOMENT, units).text,
                           sw_rounded(moment[SW_MAX].total, SW_MOMENT, units).text,
                           sw_rounded(shear[SW_MIN].total, SW_FORCE, units).text,
                           sw_rounded(shear[SW_MAX].total, SW_FORCE, units).text);
}
