/* Where an abnormal vehicle may drive, and what it may weigh there. */
#include "base/i18n.h"
#include "base/numeric.h"
#include "plot/chart.h"
#include "plot/parts.h"
#include "study/bridge.h"

#include <math.h>

static const SwColour allowed = {0, 0.62, 0.45};

static void draw_strip(SwCanvas *canvas, SwBox deck, double from, double to, double alpha)
{
    sw_box_path(canvas, (SwBox){deck.left, deck.right, from, to});
    sw_fill(canvas, allowed, alpha);
}

static void draw_vehicle(SwCanvas *canvas, const SwPassage *passage, SwBox deck)
{
    const SwLoad *load = passage->load;
    g_autoptr(GArray) axles = g_array_copy(load->axles);
    g_autoptr(GArray) none = g_array_new(FALSE, FALSE, sizeof(SwStretch));
    SwLane lane = {
        .y = (sw_passage_y(passage, passage->best) + sw_passage_y(passage, passage->best + 1)) / 2,
        1,
        axles,
        none};
    for (guint i = 0; i < axles->len; i++)
        SW_AXLE(axles, i)->x += (deck.left + deck.right - sw_axles_base(load->axles)) / 2;
    sw_box_path(canvas, sw_vehicle_box(load, &lane, 0));
    sw_stroke(canvas, canvas->theme->ink, 1.2);
    sw_draw_wheels(canvas, &lane);
}

static void draw_plan(SwCanvas *canvas, const SwBridgeResult *result, const SwPassage *passage,
                      SwArea frame)
{
    const SwRoadway *roadway = SW_CHILD(SwRoadway, result->bridge);
    g_autoptr(SwMesh) mesh = sw_mesh_sketch(result->bridge);
    SwBox deck = sw_deck_box(mesh), all = deck;
    sw_box_include(&all, (deck.left + deck.right - sw_axles_base(passage->load->axles)) / 2 - 1,
                   deck.top);
    sw_box_include(&all, (deck.left + deck.right + sw_axles_base(passage->load->axles)) / 2 + 1,
                   deck.top);
    sw_canvas_fit(canvas, all, sw_area_inset(frame, 36, 10, 12, 34), 12);
    sw_plan_rulers(canvas, frame, FALSE);
    sw_canvas_clip(canvas, frame);
    sw_draw_bare_plan(canvas, mesh);
    for (guint i = 0; i < passage->bands->len; i++) {
        SwStrip band = g_array_index(passage->bands, SwStrip, i);
        draw_strip(canvas, deck, band.from - passage->load->width / 2,
                   band.to + passage->load->width / 2, 0.16);
        draw_strip(canvas, deck, band.from - 0.02, band.to + 0.02, 0.5);
    }
    for (int i = 0; i < 2; i++) {
        sw_segment(canvas, deck.left, i ? roadway->to : roadway->from, deck.right,
                   i ? roadway->to : roadway->from);
        sw_stroke(canvas, canvas->theme->steel, 2.2);
        sw_segment(canvas, deck.left, sw_doubles(roadway->carriageway)[i], deck.right,
                   sw_doubles(roadway->carriageway)[i]);
        sw_dashed(canvas, canvas->theme->steel, 1);
    }
    draw_vehicle(canvas, passage, deck);
    sw_canvas_unclip(canvas);
}

/* It shares the plan's y axis. */
static void draw_masses(SwCanvas *canvas, const SwPassage *passage, SwArea panel)
{
    g_autofree char *title = sw_axis_title(canvas, _("Permissible mass"), SW_MASS);
    SwAxes plan = canvas->axes;
    SwBox range = {passage->load->rank, passage->load->rank, 0, 1};
    sw_box_include(&range, sw_passage_mass(passage, passage->best) * 1.02, 0);
    sw_box_include(&range, sw_passage_mass(passage, passage->worst) * 0.98, 0);
    SwAxes own = sw_axes_fit(range, sw_area_inset(panel, 12, 0, 12, 0), INFINITY);
    canvas->axes.origin_x = own.origin_x;
    canvas->axes.scale_x = own.scale_x;
    sw_rulers(canvas, panel, (SwRuler){title, 1}, (SwRuler){NULL, 1}, TRUE);
    sw_canvas_clip(canvas, panel);
    sw_rule(canvas, sw_x(canvas, passage->load->rank), panel.top, sw_x(canvas, passage->load->rank),
            panel.bottom);
    sw_dashed(canvas, canvas->theme->positive, 1.3);
    for (int i = 0; i < passage->n; i++)
        for (int end = 0; end < 2 && passage->cells[i].place; end++)
            sw_line_to(canvas, sw_passage_mass(passage, i), sw_passage_y(passage, i + end));
    sw_stroke(canvas, canvas->theme->negative, 1.8);
    sw_canvas_unclip(canvas);
    canvas->axes = plan;
}

static void caption(SwCanvas *canvas, const SwPassage *passage)
{
    g_autofree char *bands = sw_passage_bands(passage);
    g_autofree char *title = sw_node_title(passage->permit);
    g_autoptr(GString) factors =
        g_string_new(passage->permit->escorted ? _("With NK's factors, for an escorted passage.")
                                               : _("With the factors of AK's tandem."));
    sw_caption(canvas, TRUE, _("%s, %s: %s. Permissible mass %s"), title,
               sw_with_unit(passage->load->rank, SW_MASS, SW_UNITS_KN).text,
               sw_passage_verdict(passage),
               sw_class_text(sw_passage_mass(passage, passage->best), SW_LOAD_OTHER).text);
    if (!isnan(passage->permit->dynamic))
        g_string_append_printf(g_string_append_c(factors, ' '), _("At a crawl, 1+μ = %s."),
                               sw_short(passage->permit->dynamic).text);
    if (sw_passage_passes(passage))
        g_string_append_printf(g_string_append_c(factors, ' '),
                               _("Its axis must keep within y = %s m."), bands);
    sw_caption(canvas, FALSE, "%s", factors->str);
}

void sw_plot_permit(SwCanvas *canvas, const SwScene *scene)
{
    enum { CHART_WIDTH = 230 };
    if (!scene->subject)
        sw_notice(canvas, _("Add a permit to check an abnormal vehicle on this bridge."));
    if (!scene->subject || !sw_need_result(canvas, scene))
        return;
    const SwPassage *passage =
        sw_bridge_passage(scene->sight.result, (const SwPermit *)scene->subject);
    if (!passage || passage->reason) {
        sw_notice(canvas, passage ? passage->reason : _("There are no results yet."));
        return;
    }
    caption(canvas, passage);
    SwArea frame = sw_plan_frame(canvas, CHART_WIDTH + 10, 0);
    draw_plan(canvas, scene->sight.result, passage, frame);
    draw_masses(
        canvas, passage,
        (SwArea){frame.right + 10, frame.top, frame.right + 10 + CHART_WIDTH, frame.bottom});
}
