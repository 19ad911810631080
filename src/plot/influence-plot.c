#include "base/i18n.h"
#include "base/numeric.h"
#include "plot/surface-plot.h"

#include <math.h>

char *sw_ordinate_unit(SwEffectKind kind)
{
    if (kind == SW_EFFECT_SHEAR || kind == SW_EFFECT_REACTION || kind == SW_EFFECT_SLAB_MOMENT ||
        kind == SW_EFFECT_DIAPHRAGM_SHEAR)
        return g_strdup("");
    if (kind == SW_EFFECT_MOMENT || kind == SW_EFFECT_TORSION || kind == SW_EFFECT_DIAPHRAGM_MOMENT)
        return g_strdup(sw_unit_name(SW_LENGTH, SW_UNITS_KN));
    return g_strconcat(sw_unit_name(sw_effect_quantity(kind), SW_UNITS_KN), "/",
                       sw_unit_name(SW_FORCE, SW_UNITS_KN), NULL);
}

static void lengthwise(SwCanvas *canvas, const SwSight *sight, double y)
{
    double ends[2];
    sw_sight_extent(sight, y, ends);
    sw_segment(canvas, ends[0], y, ends[1], y);
}

static void draw_outline(SwCanvas *canvas, const SwSight *sight)
{
    const SwSurface *surface = sight->response->surface;
    for (int i = 0; i < 2 * surface->n_rows; i++) {
        double y = surface->y[i < surface->n_rows ? i : 2 * surface->n_rows - 1 - i], ends[2];
        sw_sight_extent(sight, y, ends);
        sw_line_to(canvas, ends[i >= surface->n_rows], y);
    }
    cairo_close_path(canvas->cr);
    sw_stroke(canvas, canvas->theme->ink, 1);
}

void sw_draw_surface(SwCanvas *canvas, const SwScene *scene, double strength)
{
    const SwSight *sight = &scene->sight;
    const SwMesh *mesh = sight->result->mesh;
    sw_draw_contours(canvas, sight->response->surface, strength);
    draw_outline(canvas, sight);
    for (guint i = 0; mesh && i < mesh->members->len; i++) {
        const SwMeshMember *member = SW_MESH_MEMBER(mesh, i);
        const SwMeshNode *a = SW_MESH_NODE(mesh, member->from), *b = SW_MESH_NODE(mesh, member->to);
        if (member->girder)
            sw_segment(canvas, a->x, a->y, b->x, b->y);
    }
    sw_stroke(canvas, canvas->theme->faint, 0.7);
    SW_EACH (SwRoadway, roadway, sight->result->bridge) {
        lengthwise(canvas, sight, roadway->from);
        lengthwise(canvas, sight, roadway->to);
        sw_stroke(canvas, canvas->theme->steel, 2.2);
        lengthwise(canvas, sight, sw_doubles(roadway->carriageway)[0]);
        lengthwise(canvas, sight, sw_doubles(roadway->carriageway)[1]);
        sw_dashed(canvas, canvas->theme->steel, 1);
    }
    if (mesh)
        sw_draw_supports(canvas, mesh);
}

/* Fills each sign in its colour. A point's y is the place along the line, and its z the value. */
static void draw_line(SwCanvas *canvas, const GArray *line, gboolean upright, gboolean labelled)
{
    const SwPoint *points = &g_array_index(line, SwPoint, 0);
    SwPoint peak = points[0];
    for (int pass = -1; pass <= 1; pass++) {
        int sign = pass == 1 ? 0 : 2 * pass + 1;
        for (guint i = 0; i < line->len + 2; i++) {
            SwPoint point = points[MIN(MAX(i, 1) - 1, line->len - 1)];
            double value = i == 0 || i > line->len || sign * point.z < 0 ? 0 : point.z;
            sw_line_to(canvas, upright ? value : point.y, upright ? point.y : value);
            peak = fabs(point.z) > fabs(peak.z) ? point : peak;
        }
        if (sign)
            sw_fill(canvas, sign > 0 ? canvas->theme->positive : canvas->theme->negative, 0.3);
    }
    cairo_close_path(canvas->cr);
    sw_stroke(canvas, canvas->theme->ink, 1);
    for (int side = 0; side < 2 && labelled; side++)
        if (sw_label(canvas, sw_x(canvas, peak.y) + (side ? -14 : 14), sw_y(canvas, peak.z),
                     (SwAnchor){side, 0.5, TRUE}, canvas->theme->ink,
                     sw_significant(peak.z, 4).text))
            break;
}

static SwBox range_of(const GArray *line)
{
    SwBox box = sw_box_empty();
    for (guint i = 0; i < line->len; i++)
        sw_box_include(&box, g_array_index(line, SwPoint, i).y, g_array_index(line, SwPoint, i).z);
    sw_box_include(&box, box.left, 0);
    return box;
}

void sw_draw_line_along(SwCanvas *canvas, const SwSurface *surface, double y, double track,
                        SwArea panel, const char *title)
{
    g_autoptr(SwKinks) kinks = sw_kinks_new(surface);
    SwWheels wheels = {.n = 2, {-track / 2, track / 2}};
    g_autoptr(SwSweep) sweep = sw_sweep_new_unit(kinks, &wheels);
    g_autoptr(GArray) points = g_array_new(FALSE, FALSE, sizeof(SwPoint));
    g_autofree char *x = sw_axis_title(canvas, "x", SW_LENGTH);
    const SwLine *line = sw_sweep_run(sweep, y, 1);
    for (int i = 0; i < line->n; i++)
        g_array_append_vals(points, &(SwPoint){line->x[i] + surface->shear * y, line->z[i]}, 1);
    SwAxes own = sw_axes_fit(
        range_of(points),
        sw_area_inset(panel, 0, track > 0 ? fmin(40, (panel.bottom - panel.top) / 2) : 10, 0, 8),
        INFINITY);
    canvas->axes.origin_y = own.origin_y;
    canvas->axes.scale_y = own.scale_y;
    sw_rulers(canvas, panel, (SwRuler){x, 1}, (SwRuler){title, 1}, TRUE);
    sw_canvas_clip(canvas, panel);
    draw_line(canvas, points, FALSE, track == 0);
    sw_canvas_unclip(canvas);
}

static void draw_line_across(SwCanvas *canvas, const SwSurface *surface, double x, SwArea panel)
{
    g_autoptr(GArray) points = g_array_new(FALSE, FALSE, sizeof(SwPoint));
    g_autofree char *title =
        g_strdup_printf("x = %s", sw_with_unit(x, SW_LENGTH, SW_UNITS_KN).text);
    for (int row = 0; row < surface->n_rows; row++)
        g_array_append_vals(
            points, &(SwPoint){surface->y[row], sw_surface_greater_at(surface, x, surface->y[row])},
            1);
    SwBox range = range_of(points);
    SwAxes own = sw_axes_fit((SwBox){range.bottom, fmax(range.top, range.bottom + 1e-20), 0, 1},
                             sw_area_inset(panel, 8, 0, 8, 0), INFINITY);
    canvas->axes.origin_x = own.origin_x;
    canvas->axes.scale_x = own.scale_x;
    sw_label(canvas, panel.left, panel.top - 2, (SwAnchor){0, 1, FALSE}, canvas->theme->faint,
             title);
    sw_rulers(canvas, panel, (SwRuler){"", 1}, (SwRuler){NULL, 1}, TRUE);
    sw_canvas_clip(canvas, panel);
    draw_line(canvas, points, TRUE, FALSE);
    sw_canvas_unclip(canvas);
}

/* Over a support the line across says little, so it is taken where the line along is greatest. */
static double peak_along(const SwSurface *surface, double y)
{
    double at = 0, peak = -1;
    for (int i = 0; i < surface->n_columns; i++) {
        double x = surface->u[i] + surface->shear * y,
               value = fabs(sw_surface_greater_at(surface, x, y));
        at = value > peak ? x : at;
        peak = fmax(peak, value);
    }
    return at;
}

static SwPoint peak_place(const SwSurface *surface)
{
    gsize peak = sw_surface_peak_index(surface);
    double y = surface->y[peak / surface->n_columns];
    return (SwPoint){surface->u[peak % surface->n_columns] + surface->shear * y, y};
}

void sw_plot_influence(SwCanvas *canvas, const SwScene *scene)
{
    enum { SCALE_WIDTH = 78, ACROSS_WIDTH = 124 };
    if (!sw_need_sight(canvas, scene))
        return;
    const SwSight *sight = &scene->sight;
    const SwSurface *surface = sight->response->surface;
    SwPoint at = peak_place(surface);
    sw_sight_point(sight, &at);
    g_autofree char *title = sw_outcome_title(sight->outcome);
    g_autofree char *unit = sw_ordinate_unit(sight->outcome->kind);
    g_autofree char *along =
        g_strdup_printf("y = %s", sw_with_unit(at.z, SW_LENGTH, SW_UNITS_KN).text);
    sw_caption(canvas, TRUE, _("Influence surface: %s"), title);
    double below = 0.24 * (canvas->area.bottom - canvas->area.top);
    SwArea frame = sw_plan_frame(canvas, SCALE_WIDTH + ACROSS_WIDTH, below + 4);
    sw_canvas_fit(canvas, sw_surface_box(surface), sw_area_inset(frame, 10, 8, 10, 8), INFINITY);
    SwAxes plan = canvas->axes;
    g_autofree char *y = sw_axis_title(canvas, "y", SW_LENGTH);
    sw_rulers(canvas, frame, (SwRuler){NULL, 1}, (SwRuler){y, 1}, FALSE);
    sw_canvas_clip(canvas, frame);
    sw_draw_surface(canvas, scene, 1);
    sw_draw_focus(canvas, sight);
    sw_canvas_unclip(canvas);
    draw_line_across(
        canvas, surface, peak_along(surface, at.z),
        (SwArea){frame.right + 8, frame.top, frame.right + ACROSS_WIDTH, frame.bottom});
    canvas->axes = plan;
    sw_draw_line_along(
        canvas, surface, at.z, 0,
        (SwArea){frame.left, frame.bottom + 22, frame.right, frame.bottom + below + 4}, along);
    double left = frame.right + ACROSS_WIDTH + 12;
    sw_draw_scale(canvas, sw_levels_of(surface),
                  (SwArea){left, frame.top + 6, left + 14, canvas->area.bottom - 16}, unit);
}
