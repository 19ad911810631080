/* The timeline: the pours on the elevation, and under them one step, alone or summed. */
#include "base/i18n.h"
#include "base/numeric.h"
#include "edit/pour-drawing.h"
#include "plot/stages.h"

#include <math.h>

const SwStaged *sw_need_staged(SwCanvas *canvas, const SwScene *scene)
{
    if (scene->sight.result && scene->sight.result->staged)
        return scene->sight.result->staged;
    if (scene->bridge && !SW_CHILD(SwStaging, scene->bridge))
        sw_notice(
            canvas,
            _("The bridge has no staging. Add one to follow a composite deck through its pours."));
    else if (sw_need_sight(canvas, scene))
        sw_notice(canvas, _("There are no results yet."));
    return NULL;
}

GArray *sw_value_points(const SwErection *erection, const SwValues *values, int value)
{
    GArray *points = sw_points_new();
    for (int point = 0; point < sw_grid_points(erection->grid); point++)
        if (point % SW_ELEMENT_PLACES != 1 &&
            (point == 0 || values[point].value[value] != values[point - 1].value[value] ||
             point % SW_ELEMENT_PLACES))
            sw_points_add(points, sw_grid_x(erection->grid, point), values[point].value[value]);
    return points;
}

SwArea sw_girder_frame(SwCanvas *canvas, double length)
{
    SwArea frame =
        sw_area_inset(canvas->area, SW_RULER_LEFT + 4, SW_RULER_ABOVE, 14, SW_RULER_BELOW);
    sw_canvas_fit(canvas, (SwBox){0, length, 0, 1}, sw_area_inset(frame, 8, 0, 8, 0), INFINITY);
    return frame;
}

void sw_girder_chart(SwCanvas *canvas, SwArea frame, int index, int count, const char *label,
                     SwQuantity quantity, const SwSeries *series, int n)
{
    gboolean length = quantity == SW_LENGTH;
    g_autofree char *x = sw_axis_title(canvas, "x", SW_LENGTH);
    g_autofree char *title = length ? sw_label_with_unit(label, sw_length_unit_name(SW_MILLIMETRES))
                                    : sw_axis_title(canvas, label, quantity);
    SwChart chart = {sw_chart_panel(frame, index, count),
                     {index + 1 == count ? x : NULL, 1},
                     {title, length ? 1000 : sw_in_units(1, quantity, canvas->units)},
                     length || quantity == SW_MOMENT,
                     FALSE,
                     TRUE};
    sw_chart(canvas, chart, series, n);
}

static void draw_girder(SwCanvas *canvas, const SwScene *scene, const SwErection *erection,
                        double length)
{
    g_autoptr(SwMesh) mesh = sw_mesh_sketch(scene->bridge);
    const SwMeshGirder *girder = sw_mesh_girder(mesh, SW_CHILD(SwStaging, scene->bridge)->girder);
    sw_segment(canvas, 0, 0, length, 0);
    sw_stroke(canvas, canvas->theme->steel, 4);
    for (guint i = 0; erection && i < erection->cracks->len; i++)
        sw_segment(canvas, g_array_index(erection->cracks, SwCrack, i).from, 0,
                   g_array_index(erection->cracks, SwCrack, i).to, 0);
    sw_stroke(canvas, canvas->theme->positive, 4);
    for (int i = 0; girder && i < (int)girder->at->len; i++) {
        double x = sw_x(canvas, sw_doubles(girder->at)[i]);
        if (!sw_mesh_node_is_supported(SW_MESH_NODE(mesh, sw_girder_node(mesh, girder, i))))
            continue;
        sw_rule(canvas, x, sw_y(canvas, 0), x, canvas->shown.bottom);
        sw_dashed(canvas, canvas->theme->faint, 0.8);
        sw_arrow(canvas, x, sw_y(canvas, 0) + 9, sw_y(canvas, 0) + 1, canvas->theme->ink);
    }
}

static void draw_stage(SwCanvas *canvas, const SwScene *scene, const SwPourStage *stage, int number)
{
    SwColour colour = number < scene->step ? canvas->theme->concrete
                      : number == scene->step
                          ? sw_mix(canvas->theme->paper, canvas->theme->accent, 0.35)
                          : canvas->theme->paper;
    SW_EACH (SwPour, pour, stage) {
        sw_box_path(canvas, (SwBox){pour->x, pour->x + pour->length, -number - SW_POUR_HALF_HEIGHT,
                                    -number + SW_POUR_HALF_HEIGHT});
        sw_paint(canvas, colour, 0.8);
        if (pour->length * canvas->axes.scale_x > 30)
            sw_length_label(canvas, sw_x(canvas, pour->x + pour->length / 2), sw_y(canvas, -number),
                            (SwAnchor){0.5, 0.5, FALSE}, pour->length, 1, (SwDimension){0});
    }
    SW_EACH (SwPlainLoad, load, stage) {
        double y = sw_y(canvas, -number), way = copysign(7, load->value);
        sw_arrow(canvas, sw_x(canvas, load->x + load->length / 2), y - way, y + way,
                 canvas->theme->positive);
    }
}

/* Returns the frame that is left under it. */
static SwArea draw_pours(SwCanvas *canvas, const SwScene *scene, const SwVariant *variant,
                         const SwErection *erection)
{
    int rows = (variant ? SW_COUNT(SwPourStage, variant) : 0) + (scene->selection != NULL),
        number = 0;
    double length = sw_staging_length(SW_CHILD(SwStaging, scene->bridge));
    SwArea frame = sw_area_inset(canvas->area, SW_RULER_LEFT + 4, 0, 14, SW_RULER_BELOW),
           panel = frame;
    panel.bottom = panel.top + fmin(fmax(16, (frame.bottom - frame.top) / 28) * (rows + 1),
                                    0.4 * (frame.bottom - frame.top));
    SwAxes own = sw_axes_fit((SwBox){0, length, -rows - 0.5, 0.4}, sw_area_inset(panel, 8, 0, 8, 0),
                             INFINITY);
    sw_canvas_fit(canvas, (SwBox){0, length, 0, 1}, sw_area_inset(panel, 8, 0, 8, 0), INFINITY);
    canvas->viewport->axes.origin_y = canvas->axes.origin_y =
        own.origin_y; /* the rows never zoom */
    canvas->viewport->axes.scale_y = canvas->axes.scale_y = own.scale_y;
    for (int row = 1; row <= rows; row++) {
        g_autofree char *name = scene->selection && row == rows
                                    ? g_strdup(C_("stage", "new"))
                                    : g_strdup_printf(_("Stage %d"), row);
        sw_label(canvas, panel.left, sw_y(canvas, -row), (SwAnchor){1, 0.5, FALSE},
                 canvas->theme->faint, name);
    }
    sw_canvas_clip(canvas, sw_area_inset(panel, 0, -6, 0, 0));
    draw_girder(canvas, scene, erection, length);
    if (variant) {
        SW_EACH (SwPourStage, stage, variant)
            draw_stage(canvas, scene, stage, ++number);
        sw_draw_faults(canvas, scene->faults, variant);
    }
    sw_canvas_unclip(canvas);
    frame.top = panel.bottom + SW_RULER_ABOVE - 2;
    return frame;
}

static void draw_step(SwCanvas *canvas, SwArea frame, const SwErection *erection,
                      const SwValues *values)
{
    static const char *const names[] = {N_("Steel, bottom"), N_("Steel, top"),
                                        N_("Slab, top, ×10")};
    static const int faces[] = {SW_STEEL_BOTTOM, SW_STEEL_TOP, SW_SLAB_TOP};
    SwSeries stresses[G_N_ELEMENTS(faces)];
    double x = frame.left;
    sw_girder_chart(canvas, frame, 0, 3, _("Moment"), SW_MOMENT,
                    &(SwSeries){sw_value_points(erection, values, SW_MOMENT_VALUE),
                                canvas->theme->faint, SW_FILLED},
                    1);
    sw_girder_chart(canvas, frame, 1, 3, _("Deflection"), SW_LENGTH,
                    &(SwSeries){sw_value_points(erection, values, SW_DEFLECTION_VALUE),
                                canvas->theme->faint, SW_FILLED},
                    1);
    for (int i = 0; i < (int)G_N_ELEMENTS(faces); i++)
        stresses[i] = (SwSeries){sw_value_points(erection, values, faces[i]), sw_series_colour(i),
                                 faces[i] == SW_SLAB_TOP ? SW_DASHED : SW_LINE};
    for (guint i = 0; i < stresses[2].points->len; i++)
        g_array_index(stresses[2].points, SwPoint, i).z *= 10;
    sw_girder_chart(canvas, frame, 2, 3, _("Stress"), SW_STRESS, stresses, G_N_ELEMENTS(faces));
    for (int i = 0; i < (int)G_N_ELEMENTS(faces); i++)
        sw_legend_item(canvas, &x, sw_series_colour(i), _(names[i]));
    if (erection->cracks->len > 0)
        sw_legend_item(canvas, &x, canvas->theme->positive, _("Cracked slab"));
}

void sw_plot_timeline(SwCanvas *canvas, const SwScene *scene)
{
    const SwErection *erection = scene->variant_result ? scene->variant_result->erection : NULL;
    const SwVariant *variant = scene->variant ? scene->variant
                               : erection     ? erection->variant
                                              : NULL;
    if (!scene->bridge || !SW_CHILD(SwStaging, scene->bridge)) {
        sw_need_staged(canvas, scene);
        return;
    }
    int step = erection ? MIN(scene->step, (int)erection->steps->len - 1) : 0;
    g_autofree char *name = variant ? sw_node_title(variant) : g_strdup(_("Staging"));
    g_autofree char *when = erection ? sw_erection_step_title(erection, step) : NULL;
    sw_caption(canvas, TRUE,
               !when           ? "%s"
               : scene->summed ? _("%s. Summed up to: %s")
                               : _("%s. Alone: %s"),
               name, when);
    SwArea frame = draw_pours(canvas, scene, variant, erection);
    if (!erection) {
        canvas->area.top = frame.top;
        sw_need_staged(canvas, scene);
        return;
    }
    SwAxes rows = canvas->axes;
    g_autofree SwValues *sum = scene->summed ? sw_erection_sum(erection, step) : NULL;
    draw_step(canvas, frame, erection, sum ? sum : erection->steps->pdata[step]);
    if (scene->stale) {
        sw_area_path(canvas, (SwArea){0, frame.top - SW_RULER_ABOVE + 3, canvas->area.right,
                                      canvas->area.bottom});
        sw_fill(canvas, canvas->theme->paper, 0.6);
    }
    canvas->axes = rows;
}
