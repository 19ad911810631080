/* One effect by the three models, and the deck's model in its true plan. */
#include "base/i18n.h"
#include "base/numeric.h"
#include "plot/chart.h"
#include "plot/contours.h"
#include "plot/parts.h"
#include "plot/surface-plot.h"
#include "study/models.h"

#include <math.h>

static const SwSurface *surface_by(const SwSight *sight, int method)
{
    const SwOutcome *outcome = sight->by_method[method];
    return outcome
               ? outcome
                     ->sides[sight->response == sight->outcome->sides[0] ? 0 : outcome->n_sides - 1]
                     ->surface
               : NULL;
}

static void draw_one(SwCanvas *canvas, const SwSight *sight, int method, SwArea panel)
{
    const SwSurface *surface = surface_by(sight, method);
    g_autofree char *title = g_strdup_printf(
        _("%s, peak %s"), _(sw_deck_methods[method].label),
        sw_significant(surface ? surface->z[sw_surface_peak_index(surface)] : NAN, 4).text);
    sw_label(canvas, panel.left, panel.top - 2, (SwAnchor){0, 1, FALSE}, sw_series_colour(method),
             surface ? title : _(sw_deck_methods[method].label));
    sw_area_path(canvas, panel);
    sw_stroke(canvas, canvas->theme->faint, 1);
    if (!surface) {
        SwArea whole = canvas->area;
        canvas->area = panel;
        sw_notice(canvas, sw_method_refusal(sight->result, method)
                              ? sw_method_refusal(sight->result, method)
                              : _("This model gives no surface here."));
        canvas->area = whole;
        return;
    }
    canvas->axes = sw_axes_fit(sw_surface_box(sight->response->surface),
                               sw_area_inset(panel, 3, 3, 3, 3), INFINITY);
    sw_canvas_clip(canvas, panel);
    sw_draw_contours(canvas, surface, 1);
    sw_draw_focus(canvas, sight);
    sw_canvas_unclip(canvas);
}

static void draw_lines(SwCanvas *canvas, const SwSight *sight, SwPoint at, gboolean across,
                       SwArea panel)
{
    g_autofree char *title =
        g_strdup_printf("%s = %s", across ? "x" : "y",
                        sw_with_unit(across ? at.y : at.z, SW_LENGTH, SW_UNITS_KN).text);
    g_autofree char *axis = sw_axis_title(canvas, across ? "y" : "x", SW_LENGTH);
    SwSeries series[SW_DECK_METHODS];
    int n = 0;
    for (int method = 0; method < SW_DECK_METHODS; method++) {
        const SwSurface *surface = surface_by(sight, method);
        if (!surface)
            continue;
        series[n] = (SwSeries){sw_points_new(), sw_series_colour(method),
                               method == (int)sight->result->method ? SW_LINE : SW_DASHED};
        for (int i = 0; i < (across ? surface->n_rows : surface->n_columns); i++) {
            double x = across ? at.y
                              : surface->u[i] + surface->shear * at.z +
                                    (i > 0 && surface->u[i] > surface->u[i - 1] ? -SW_JUMP_WIDTH
                                                                                : SW_JUMP_WIDTH);
            sw_points_add(series[n].points, across ? surface->y[i] : x,
                          across ? sw_surface_greater_at(surface, x, surface->y[i])
                                 : sw_surface_at(surface, x, at.z));
        }
        n++;
    }
    sw_chart(canvas, (SwChart){panel, {axis, 1}, {title, 1}, .fit_across = TRUE}, series, n);
}

void sw_plot_models(SwCanvas *canvas, const SwScene *scene)
{
    const SwSight *sight = &scene->sight;
    if (!sw_need_sight(canvas, scene))
        return;
    if (!sight->by_method[SW_GRILLAGE]) {
        sw_notice(canvas, sight->result->compared
                              ? _("Pick a place on a girder, or a listed effect of the deck.")
                              : _("To set the three models side by side, choose Yes for “Compare "
                                  "the models” in the deck's properties."));
        return;
    }
    g_autofree char *title = sw_outcome_title(sight->outcome);
    sw_caption(canvas, TRUE, _("%s, by each model"), title);
    const SwSurface *own = sight->response->surface;
    gsize peak = sw_surface_peak_index(own);
    SwPoint at = {own->u[peak % own->n_columns] + own->shear * own->y[peak / own->n_columns],
                  own->y[peak / own->n_columns]};
    SwArea area = canvas->area;
    double third = (area.right - area.left - 12) / SW_DECK_METHODS,
           middle = sw_lerp(area.top, area.bottom, 0.42),
           split = sw_lerp(area.left, area.right, 0.58);
    for (int method = 0; method < SW_DECK_METHODS; method++)
        draw_one(canvas, sight, method,
                 (SwArea){area.left + 12 + method * third, area.top + 22,
                          area.left + (method + 1) * third, middle});
    draw_lines(
        canvas, sight, at, FALSE,
        (SwArea){area.left + SW_RULER_LEFT, middle + 24, split, area.bottom - SW_RULER_BELOW});
    draw_lines(canvas, sight, at, TRUE,
               (SwArea){split + SW_RULER_LEFT, middle + 24, area.right - 12,
                        area.bottom - SW_RULER_BELOW});
}

typedef struct {
    SwCanvas *canvas;
    double curvature, turn; /* the plan is turned so that its chord lies level */
} Plan;

static SwPoint in_plan(const Plan *plan, double x, double y)
{
    SwPoint p;
    sw_plan_point(plan->curvature, x, y, &p.y, &p.z);
    return (SwPoint){p.y * cos(plan->turn) + p.z * sin(plan->turn),
                     p.z * cos(plan->turn) - p.y * sin(plan->turn)};
}

static void trace(const Plan *plan, double x0, double y0, double x1, double y1)
{
    int pieces = 1 + (int)(fabs((x1 - x0) * plan->curvature) / 0.02);
    for (int i = 0; i <= pieces; i++) {
        SwPoint p =
            in_plan(plan, sw_lerp(x0, x1, (double)i / pieces), sw_lerp(y0, y1, (double)i / pieces));
        sw_line_to(plan->canvas, p.y, p.z);
    }
}

static void trace_apart(const Plan *plan, double x0, double y0, double x1, double y1)
{
    cairo_new_sub_path(plan->canvas->cr);
    trace(plan, x0, y0, x1, y1);
}

static void trace_box(const Plan *plan, SwBox box, double shear)
{
    trace_apart(plan, box.left + shear * box.bottom, box.bottom, box.right + shear * box.bottom,
                box.bottom);
    trace(plan, box.right + shear * box.top, box.top, box.left + shear * box.top, box.top);
    cairo_close_path(plan->canvas->cr);
}

static void draw_model(const Plan *plan, const SwMesh *mesh, const SwModel *model)
{
    const SwTheme *theme = plan->canvas->theme;
    for (guint i = 0; model && i < model->lines->len; i++) {
        double y = sw_doubles(model->lines)[i], start = model->deck->shear * y;
        trace_apart(plan, start, y, start + sw_ribbed_length(model->deck), y);
    }
    for (guint i = 0; model && model->columns && i < model->columns->len; i++)
        trace_apart(plan, sw_doubles(model->columns)[i] + model->deck->shear * mesh->from,
                    mesh->from, sw_doubles(model->columns)[i] + model->deck->shear * mesh->to,
                    mesh->to);
    for (int beams = 0; beams < 2; beams++) {
        for (guint i = 0; i < mesh->members->len; i++) {
            const SwMeshMember *member = SW_MESH_MEMBER(mesh, i);
            const SwMeshNode *a = SW_MESH_NODE(mesh, member->from),
                             *b = SW_MESH_NODE(mesh, member->to);
            if ((member->girder || member->diaphragm) == beams && (beams || !model))
                trace_apart(plan, a->x, a->y, b->x, b->y);
        }
        sw_stroke(plan->canvas, beams ? theme->negative : sw_mix(theme->paper, theme->faint, 0.6),
                  beams ? 1.6 : 0.6);
    }
    for (guint i = 0; i < mesh->nodes->len; i++) {
        SwPoint p = in_plan(plan, SW_MESH_NODE(mesh, i)->x, SW_MESH_NODE(mesh, i)->y);
        if (sw_mesh_node_is_supported(SW_MESH_NODE(mesh, i)))
            sw_dot(plan->canvas, p.y, p.z, 3.5);
    }
    sw_fill(plan->canvas, theme->ink, 1);
}

static void draw_vehicles(const Plan *plan, const SwPlacement *placement)
{
    for (guint i = 0; placement && i < placement->lanes->len; i++)
        for (int k = 0; k < sw_lane_vehicles(SW_LANE(placement, i)); k++)
            trace_box(plan, sw_vehicle_box(placement->load, SW_LANE(placement, i), k), 0);
    sw_ink(plan->canvas, plan->canvas->theme->positive, 0.45);
    cairo_fill_preserve(plan->canvas->cr);
    sw_stroke(plan->canvas, plan->canvas->theme->positive, 1.2);
}

void sw_plot_mesh(SwCanvas *canvas, const SwScene *scene)
{
    if (!sw_need_sight(canvas, scene) || !scene->sight.result->mesh)
        return;
    const SwBridgeResult *result = scene->sight.result;
    const SwDeck *deck = SW_CHILD(SwDeck, result->bridge);
    SwBox developed = sw_deck_box(result->mesh), box = sw_box_empty();
    Plan plan = {canvas, result->mesh->curvature,
                 result->mesh->curvature * (developed.left + developed.right) / 2};
    g_autofree char *title = sw_outcome_title(scene->sight.outcome);
    sw_caption(canvas, TRUE, _("True plan of “%s”: %s"), result->bridge->node.id,
               _(sw_deck_methods[result->method].label));
    if (scene->sight.placement)
        sw_caption(canvas, FALSE, "%s. %s", title, scene->sight.placement->load->name);
    for (int i = 0; i < 2 * 33; i++) {
        SwPoint p = in_plan(&plan, sw_lerp(developed.left, developed.right, floor(i / 2.0) / 32),
                            i % 2 ? developed.top : developed.bottom);
        sw_box_include(&box, p.y, p.z);
    }
    SwArea frame = sw_plan_frame(canvas, 0, 0);
    sw_canvas_fit(canvas, box, sw_area_inset(frame, 10, 10, 10, 10), 1);
    sw_rulers(canvas, frame, (SwRuler){sw_unit_name(SW_LENGTH, SW_UNITS_KN), 1},
              (SwRuler){sw_unit_name(SW_LENGTH, SW_UNITS_KN), 1}, FALSE);
    sw_canvas_clip(canvas, frame);
    if (deck)
        trace_box(&plan, (SwBox){0, sw_deck_length(deck), deck->from, deck->to},
                  tan(SW_RADIANS(deck->skew)));
    sw_paint(canvas, sw_mix(canvas->theme->paper, canvas->theme->concrete, 0.45), 0.8);
    draw_model(&plan, result->mesh, result->models[result->method][0]);
    draw_vehicles(&plan, scene->sight.placement);
    sw_canvas_unclip(canvas);
}
