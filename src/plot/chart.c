#include "plot/chart.h"

#include <math.h>

GArray *sw_points_new(void)
{
    return g_array_new(FALSE, FALSE, sizeof(SwPoint));
}

void sw_points_add(GArray *points, double across, double up)
{
    g_array_append_vals(points, &(SwPoint){across, up}, 1);
}

/* Okabe and Ito's palette. */
SwColour sw_series_colour(int index)
{
    static const SwColour colours[] = {{0, 0.45, 0.7},    {0.84, 0.37, 0}, {0, 0.62, 0.45},
                                       {0.8, 0.47, 0.65}, {0.9, 0.62, 0},  {0.34, 0.71, 0.91}};
    return colours[index % G_N_ELEMENTS(colours)];
}

SwArea sw_chart_panel(SwArea frame, int index, int n)
{
    double pitch = (frame.bottom - frame.top + SW_RULER_ABOVE) / n;
    return (SwArea){frame.left, frame.top + index * pitch, frame.right,
                    frame.top + (index + 1) * pitch - SW_RULER_ABOVE};
}

static SwBox range_of(const SwSeries *series, int n)
{
    SwBox box = sw_box_empty();
    sw_box_include(&box, 0, 0);
    for (int i = 0; i < n; i++)
        for (guint k = 0; k < series[i].points->len; k++)
            sw_box_include(&box, g_array_index(series[i].points, SwPoint, k).y,
                           g_array_index(series[i].points, SwPoint, k).z);
    if (box.top - box.bottom < 1e-9)
        box.bottom = -(box.top = 1);
    box.right += box.right == box.left;
    return box;
}

static void draw_series(SwCanvas *canvas, const SwSeries *series)
{
    const SwPoint *points = &g_array_index(series->points, SwPoint, 0);
    if (series->style == SW_DOTS) {
        for (guint i = 0; i < series->points->len; i++)
            sw_dot(canvas, points[i].y, points[i].z, 3.5);
        sw_fill(canvas, series->colour, 1);
        return;
    }
    for (guint i = 0; i < series->points->len; i++)
        sw_line_to(canvas, points[i].y, points[i].z);
    if (series->style == SW_FILLED) {
        sw_line_to(canvas, points[series->points->len - 1].y, 0);
        sw_line_to(canvas, points[0].y, 0);
    }
    if (series->style == SW_FILLED || series->style == SW_LOOP) {
        cairo_close_path(canvas->cr);
        sw_ink(canvas, series->colour, 0.2);
        cairo_fill_preserve(canvas->cr);
    }
    (series->style == SW_DASHED ? sw_dashed : sw_stroke)(canvas, series->colour, 1.4);
}

/* A peak under a tenth of the chart's range is not worth a label. */
static void label_peak(SwCanvas *canvas, const SwSeries *series, int sign, double scale,
                       double least)
{
    SwPoint peak = {0, 0};
    for (guint i = 0; i < series->points->len; i++)
        if (sign * g_array_index(series->points, SwPoint, i).z > sign * peak.z * (1 + 1e-9))
            peak = g_array_index(series->points, SwPoint, i);
    SwDigits text = sw_significant(peak.z * scale, fabs(peak.z * scale) < 100 ? 3 : 4);
    gboolean low = sign * canvas->axes.scale_y > 0;
    double clear = series->style == SW_DOTS ? 5 : 0; /* pixels */
    for (int trial = 0; trial < 6 && fabs(peak.z) > least; trial++)
        if (sw_label(canvas, sw_x(canvas, peak.y),
                     sw_y(canvas, peak.z) + (low == (trial >= 3) ? -clear : clear),
                     (SwAnchor){(double[]){0.5, 0, 1}[trial % 3], low == (trial >= 3), TRUE},
                     canvas->theme->ink, text.text))
            break;
}

void sw_chart(SwCanvas *canvas, SwChart chart, const SwSeries *series, int n)
{
    SwBox range = range_of(series, n);
    double room = fmin(chart.peaks ? 16 : 8, (chart.panel.bottom - chart.panel.top) / 6);
    SwAxes own = sw_axes_fit(range, sw_area_inset(chart.panel, 8, room, 8, room), INFINITY);
    if (chart.fit_across)
        canvas->axes = own;
    canvas->axes.origin_y =
        chart.downward ? chart.panel.top + chart.panel.bottom - own.origin_y : own.origin_y;
    canvas->axes.scale_y = chart.downward ? -own.scale_y : own.scale_y;
    SwChartArea shown = {chart.panel, canvas->axes};
    shown.axes.scale_x /= chart.across.scale;
    shown.axes.scale_y /= chart.up.scale;
    g_array_append_val(canvas->charts, shown);
    sw_rulers(canvas, chart.panel, chart.across, chart.up, TRUE);
    sw_canvas_clip(canvas, chart.panel);
    for (int i = 0; i < n; i++)
        if (series[i].points->len > 0)
            draw_series(canvas, &series[i]);
    for (int i = 0; i < n; i++) {
        for (int sign = 1; chart.peaks && series[i].style != SW_DASHED && sign >= -1; sign -= 2)
            label_peak(canvas, &series[i], sign, chart.up.scale, (range.top - range.bottom) / 10);
        g_array_unref(series[i].points);
    }
    sw_canvas_unclip(canvas);
}

char *sw_chart_reading(const GArray *charts, double x, double y)
{
    for (guint i = 0; i < charts->len; i++) {
        const SwChartArea *chart = &g_array_index(charts, SwChartArea, i);
        SwPoint at = sw_axes_point(chart->axes, x, y);
        if (sw_area_holds(chart->area, x, y))
            return g_strdup_printf("%s;  %s", sw_significant(at.y, 4).text,
                                   sw_significant(at.z, 4).text);
    }
    return NULL;
}
