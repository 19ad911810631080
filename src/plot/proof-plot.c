/* Measured deflections beside the computed ones, across the deck. */
#include "base/i18n.h"
#include "base/numeric.h"
#include "plot/chart.h"
#include "plot/parts.h"
#include "study/comparisons.h"

#include <math.h>

enum { MOST_SECTIONS = 4 };

static int compare_points(gconstpointer a, gconstpointer b)
{
    return (((const SwPoint *)a)->y > ((const SwPoint *)b)->y) -
           (((const SwPoint *)a)->y < ((const SwPoint *)b)->y);
}

static GArray *points_at(const GArray *readings, guint loads, double x, gboolean measured)
{
    GArray *points = sw_points_new();
    for (guint i = 0; i < readings->len; i++) {
        const SwReading *reading = &g_array_index(readings, SwReading, i);
        if (reading->measured->node.parent->uid == loads &&
            fabs(reading->measured->x - x) <= SW_SAME_PLACE)
            sw_points_add(points, reading->y,
                          measured ? reading->measured->deflection : reading->computed);
    }
    g_array_sort(points, compare_points);
    return points;
}

static void draw_section(SwCanvas *canvas, const SwScene *scene, double x, SwArea panel,
                         const char *across)
{
    g_autofree char *up = g_strdup_printf(_("Deflection at x = %s m, mm"), sw_short(x).text);
    SwSeries series[2];
    for (int i = 0; i < 2; i++)
        series[i] = (SwSeries){points_at(scene->sight.result->readings, scene->subject->uid, x, i),
                               i ? canvas->theme->positive : canvas->theme->negative,
                               i ? SW_DASHED : SW_LINE};
    g_autoptr(GArray) computed = g_array_ref(series[0].points);
    g_autoptr(GArray) measured = g_array_ref(series[1].points);
    sw_chart(canvas, (SwChart){panel, {across, 1}, {up, 1000}, .downward = TRUE}, series, 2);
    for (int i = 0; i < 2; i++) {
        for (guint k = 0; k < computed->len; k++)
            sw_dot(canvas, g_array_index(computed, SwPoint, k).y,
                   g_array_index(i ? measured : computed, SwPoint, k).z, 3.5);
        sw_fill(canvas, series[i].colour, 1);
    }
}

void sw_plot_proof(SwCanvas *canvas, const SwScene *scene)
{
    if (!scene->subject || !SW_CHILD(SwMeasured, scene->subject)) {
        sw_notice(canvas, _("For a proof test, add a load case with the wheels as forces, and add "
                            "the measured deflections to it."));
        return;
    }
    if (!sw_need_result(canvas, scene) || !scene->sight.result->mesh)
        return;
    g_autoptr(GArray) places = sw_doubles_new();
    g_autofree char *y = sw_axis_title(canvas, "y", SW_LENGTH);
    SW_EACH (SwMeasured, measured, scene->subject)
        sw_doubles_add(places, measured->x);
    sw_doubles_sort_unique(places, SW_SAME_PLACE);
    sw_caption(canvas, TRUE, _("Proof test “%s”"), scene->subject->id);
    SwArea frame =
        sw_area_inset(canvas->area, SW_RULER_LEFT, SW_RULER_ABOVE, 14, SW_RULER_BELOW + 2);
    double legend = frame.left;
    sw_canvas_fit(canvas,
                  (SwBox){scene->sight.result->mesh->from, scene->sight.result->mesh->to, 0, 1},
                  frame, INFINITY);
    for (int i = 0, n = MIN((int)places->len, MOST_SECTIONS); i < n; i++)
        draw_section(canvas, scene, sw_doubles(places)[i], sw_chart_panel(frame, i, n),
                     i == n - 1 ? y : NULL);
    sw_legend_item(canvas, &legend, canvas->theme->negative, _("Computed"));
    sw_legend_item(canvas, &legend, canvas->theme->positive, _("Measured"));
}
