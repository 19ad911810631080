/* What a staged girder's history comes to: variants, stresses, checks, camber and heat. */
#include "base/i18n.h"
#include "plot/stages.h"
#include "staging/order.h"

#include <math.h>

static GArray *level_line(double from, double to, double value)
{
    GArray *points = sw_points_new();
    sw_points_add(points, from, value);
    sw_points_add(points, to, value);
    return points;
}

static GArray *pouring_tension(const SwErection *erection)
{
    g_autofree double *tension = sw_pouring_tension(erection);
    GArray *points = sw_points_new();
    for (int point = 0; point < sw_grid_points(erection->grid); point++)
        sw_points_add(points, sw_grid_x(erection->grid, point), tension[point]);
    return points;
}

void sw_plot_variants(SwCanvas *canvas, const SwScene *scene)
{
    static const char *const labels[] = {N_("Tension of the uncracked slab during the pours"),
                                         N_("Steel's top under permanent loads"),
                                         N_("Permanent deflection")};
    const SwStaged *staged = sw_need_staged(canvas, scene);
    if (!staged)
        return;
    int n = (int)staged->variants->len;
    g_autofree SwSeries *series = g_new(SwSeries, n);
    sw_caption(canvas, TRUE, _("Variants of girder %d"), staged->staging->girder);
    SwArea frame = sw_girder_frame(canvas, sw_staged_length(staged->named->girder));
    for (int chart = 0; chart < 3; chart++) {
        for (int i = 0; i < n; i++) {
            const SwErection *erection = SW_VARIANT_RESULT(staged, i)->erection;
            g_autofree SwValues *sum = sw_erection_sum(erection, (int)erection->steps->len - 1);
            series[i] =
                (SwSeries){chart ? sw_value_points(erection, sum,
                                                   chart == 1 ? SW_STEEL_TOP : SW_DEFLECTION_VALUE)
                                 : pouring_tension(SW_VARIANT_RESULT(staged, i)->uncracked),
                           sw_series_colour(i), SW_LINE};
        }
        sw_girder_chart(canvas, frame, chart, 3, _(labels[chart]),
                        chart == 2 ? SW_LENGTH : SW_STRESS, series, n);
    }
    for (int i = 0; i < n; i++)
        sw_legend_item(canvas, &frame.left, sw_series_colour(i),
                       SW_VARIANT_RESULT(staged, i)->erection->variant->node.id);
}

static GArray *stress_envelope(const SwCombiner *combiner, int face, int sign)
{
    GArray *points = sw_points_new();
    for (int point = 0; point < sw_grid_points(combiner->erection->grid);
         point += point % SW_ELEMENT_PLACES ? 1 : 2)
        sw_points_add(points, sw_grid_x(combiner->erection->grid, point),
                      sw_combine(combiner, point, face, sign).total);
    return points;
}

void sw_plot_stresses(SwCanvas *canvas, const SwScene *scene)
{
    const SwStaged *staged = sw_need_staged(canvas, scene);
    if (!staged)
        return;
    sw_caption(canvas, TRUE,
               _("Elastic design stresses of girder %d, as built, over the three combinations"),
               staged->staging->girder);
    SwArea frame = sw_girder_frame(canvas, sw_staged_length(staged->named->girder));
    for (int slab = 0; slab < 2; slab++) {
        SwSeries series[4];
        for (int i = 0; i < 4; i++)
            series[i] = (SwSeries){
                stress_envelope(&staged->inputs.design, 2 * slab + i / 2, i % 2 ? -1 : 1),
                sw_series_colour(i / 2), SW_LINE};
        sw_girder_chart(canvas, frame, slab, 2, slab ? _("Slab") : _("Steel"), SW_STRESS, series,
                        4);
    }
    sw_legend_item(canvas, &frame.left, sw_series_colour(0), _("Bottom face"));
    sw_legend_item(canvas, &frame.left, sw_series_colour(1), _("Top face"));
}

void sw_plot_checks(SwCanvas *canvas, const SwScene *scene)
{
    const SwStaged *staged = sw_need_staged(canvas, scene);
    if (!staged)
        return;
    double length = sw_staged_length(staged->named->girder);
    SwSeries series[SW_GIRDER_CHECKS + 1];
    sw_caption(canvas, TRUE, _("Checks along girder %d, as built"), staged->staging->girder);
    canvas->area.bottom -= 16; /* the legend is long, and gets a line of its own */
    SwArea frame = sw_girder_frame(canvas, length);
    for (int i = 0; i < SW_GIRDER_CHECKS; i++)
        series[i] = (SwSeries){g_array_copy(staged->checks[i].along), sw_series_colour(i), SW_LINE};
    series[SW_GIRDER_CHECKS] = (SwSeries){level_line(0, length, 1), canvas->theme->ink, SW_DASHED};
    sw_girder_chart(canvas, frame, 0, 1, _("Utilisation"), SW_NUMBER, series, G_N_ELEMENTS(series));
    canvas->shown.bottom = canvas->area.bottom += 16;
    frame.left = 10;
    for (int i = 0; i < SW_GIRDER_CHECKS; i++)
        if (staged->checks[i].along->len > 0)
            sw_legend_item(canvas, &frame.left, sw_series_colour(i), _(sw_girder_checks[i].label));
}

void sw_plot_camber(SwCanvas *canvas, const SwScene *scene)
{
    const SwStaged *staged = sw_need_staged(canvas, scene);
    if (!staged || !scene->variant_result)
        return;
    const SwErection *erection = scene->variant_result->erection;
    g_autofree SwValues *sum = sw_erection_sum(erection, (int)erection->steps->len - 1);
    g_autofree char *name = sw_node_title(erection->variant);
    g_autofree char *x = sw_axis_title(canvas, "x", SW_LENGTH);
    SwSeries series[] = {{sw_points_new(), sw_series_colour(0), SW_FILLED},
                         {sw_points_new(), sw_series_colour(1), SW_LINE}};
    for (int point = 0; point < sw_grid_points(erection->grid); point++) {
        double camber = scene->variant_result->camber[point];
        sw_points_add(series[0].points, sw_grid_x(erection->grid, point), camber);
        sw_points_add(series[1].points, sw_grid_x(erection->grid, point),
                      camber - sum[point].value[SW_DEFLECTION_VALUE]);
    }
    sw_caption(canvas, TRUE, _("Camber of girder %d. %s"), staged->staging->girder, name);
    SwArea frame = sw_girder_frame(canvas, sw_staged_length(erection->girder));
    sw_chart(canvas, (SwChart){frame, {x, 1}, {_("Upward, mm"), 1000}, .peaks = TRUE}, series, 2);
    sw_legend_item(canvas, &frame.left, series[0].colour, _("Camber"));
    sw_legend_item(canvas, &frame.left, series[1].colour, _("Left after all permanent loads"));
}

void sw_plot_heat(SwCanvas *canvas, const SwScene *scene)
{
    const SwStaged *staged = sw_need_staged(canvas, scene);
    const SwHeatCurve *heat = staged ? staged->heat : NULL;
    if (staged && !heat)
        sw_notice(canvas, _("Self-heating is not calculated. Add a heat balance to the staging."));
    if (!heat)
        return;
    const SwStep *limit = sw_check_step(staged->checks[SW_CHECK_HEATING].check, 1);
    SwSeries series[] = {
        {sw_points_new(), canvas->theme->positive, SW_FILLED},
        {level_line(0, SW_HEAT_HOURS, limit->value), canvas->theme->ink, SW_DASHED}};
    for (int i = 0; i < SW_HEAT_POINTS; i++)
        sw_points_add(series[0].points, (double)i / SW_HEAT_PER_HOUR, heat->lead[i]);
    sw_caption(canvas, TRUE, _("Self-heating: %s at %s h"),
               sw_with_unit(heat->degrees, SW_TEMPERATURE, canvas->units).text,
               sw_short(heat->hour).text);
    sw_caption(canvas, FALSE,
               _("The slab starts to act with the steel in the shaded hours. The dashed line is "
                 "the limit."));
    SwArea frame = sw_girder_frame(canvas, SW_HEAT_HOURS);
    g_autofree char *title = sw_axis_title(canvas, _("Slab's lead over the steel"), SW_TEMPERATURE);
    sw_chart(canvas, (SwChart){frame, {_("Hours from casting"), 1}, {title, 1}, .peaks = TRUE},
             series, 2);
    sw_canvas_clip(canvas, frame);
    sw_area_path(canvas, (SwArea){sw_x(canvas, heat->from), frame.top, sw_x(canvas, heat->to),
                                  frame.bottom});
    sw_fill(canvas, canvas->theme->ink, 0.1);
    sw_dot(canvas, heat->hour, heat->degrees, 4);
    sw_paint(canvas, canvas->theme->positive, 1);
    sw_canvas_unclip(canvas);
}
