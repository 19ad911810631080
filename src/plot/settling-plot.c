/* An embankment's charts: settlement in time, and the surcharge against flotation. */
#include "base/i18n.h"
#include "ground/embankment.h"
#include "plot/chart.h"
#include "plot/parts.h"

#include <math.h>

enum { STEPS = 80 };

static GArray *settling_curve(const SwSettling *settling, double final, double until)
{
    GArray *points = sw_points_new();
    for (int i = 0; i <= STEPS && !isnan(final); i++) {
        double day = until * pow(1.0 * i / STEPS, 2);
        sw_points_add(points, day, final * sw_consolidation_degree(day / settling->days));
    }
    return points;
}

static void mark_day(SwCanvas *canvas, SwArea frame, double day, const char *label, int row)
{
    if (isnan(day))
        return;
    sw_rule(canvas, sw_x(canvas, day), frame.top, sw_x(canvas, day), frame.bottom);
    sw_dashed(canvas, canvas->theme->faint, 1);
    sw_label(canvas, sw_x(canvas, day) + 3, frame.top + 2 + 16 * row, (SwAnchor){0, 0, TRUE},
             canvas->theme->ink, label);
}

void sw_plot_settling(SwCanvas *canvas, const SwScene *scene)
{
    const SwEmbankmentResult *result = (const SwEmbankmentResult *)scene->worksheet;
    if (!sw_begin_subject(canvas, scene, _("Add an embankment to check a fill of EPS blocks.")))
        return;
    if (!result || !(result->settling.days > 0)) {
        sw_notice(canvas, _("Settlement in time needs soils that are compressed, each with its "
                            "modulus and its coefficient of consolidation."));
        return;
    }
    const SwSettling *settling = &result->settling;
    g_autofree char *across = sw_axis_title(canvas, _("Time"), SW_DAYS),
                    *up = sw_axis_title(canvas, _("Settlement"), SW_IN_MM);
    g_autofree char *hastened = g_strdup_printf(
        _("With a surcharge of %s"),
        sw_with_unit(round(10 * settling->surcharge) / 10, SW_PRESSURE, canvas->units).text);
    double until = fmax(1.3 * settling->days, 1.2 * result->fill->paving), x = SW_RULER_LEFT;
    GArray *readings = sw_points_new();
    SW_EACH (SwSiteReading, reading, result->fill)
        sw_points_add(readings, reading->day, reading->settlement);
    SwArea frame = sw_area_inset(canvas->area, SW_RULER_LEFT, SW_RULER_ABOVE, 20, SW_RULER_BELOW);
    SwSeries series[] = {
        {settling_curve(settling, settling->settlement, until), sw_series_colour(0), SW_LINE},
        {settling_curve(settling, settling->hastened, result->fill->paving), sw_series_colour(1),
         SW_LINE},
        {readings, canvas->theme->ink, SW_DOTS}};
    sw_legend_item(canvas, &x, series[0].colour, _("Under the design load"));
    if (!isnan(settling->hastened))
        sw_legend_item(canvas, &x, series[1].colour, hastened);
    if (readings->len > 0)
        sw_legend_item(canvas, &x, series[2].colour, _("Site reading"));
    sw_chart(canvas, (SwChart){frame, {across, 1}, {up, 1000}, .downward = TRUE, TRUE, TRUE},
             series, G_N_ELEMENTS(series));
    mark_day(canvas, frame, result->fill->paving, _("paving"), 0);
    mark_day(canvas, frame, settling->done, _("settlement is done"), 1);
}

void sw_plot_flotation(SwCanvas *canvas, const SwScene *scene)
{
    const SwEmbankmentResult *result = (const SwEmbankmentResult *)scene->worksheet;
    if (!sw_begin_subject(canvas, scene, _("Add an embankment to check a fill of EPS blocks.")) ||
        !result)
        return;
    const SwEmbankment *fill = result->fill;
    const SwFinding *finding = sw_worksheet_find(&result->sheet, "flotation.surcharge");
    g_autofree char *up = sw_axis_title(canvas, "Q", SW_LINE_LOAD);
    double most = fmax(sw_norms_get(result->norms, "eps.flotation", "depth-ratio"),
                       fill->water / fill->height),
           x = SW_RULER_LEFT;
    SwSeries series[] = {{sw_points_new(), sw_series_colour(0), SW_LINE},
                         {sw_points_new(), sw_series_colour(2), SW_LINE},
                         {sw_points_new(), canvas->theme->positive, SW_DOTS}};
    for (int i = 0; i <= STEPS; i++) {
        g_autoptr(SwCheck) check = sw_check_new(finding->check->clause);
        sw_points_add(
            series[0].points, most * i / STEPS,
            sw_flotation_need(fill, fill->height * most * i / STEPS, result->norms, check));
        sw_points_add(series[1].points, most * i / STEPS, finding->limit);
    }
    sw_points_add(series[2].points, fill->water / fill->height, sw_finding_value(finding));
    for (int i = 0; i < 3; i++)
        sw_legend_item(
            canvas, &x, series[i].colour,
            (const char *[]){_("Surcharge needed"), _("Surcharge supplied"), _("This flood")}[i]);
    sw_chart(
        canvas,
        (SwChart){sw_area_inset(canvas->area, SW_RULER_LEFT, SW_RULER_ABOVE, 20, SW_RULER_BELOW),
                  {"h/H", 1},
                  {up, sw_in_units(1, SW_LINE_LOAD, canvas->units)},
                  .fit_across = TRUE,
                  TRUE},
        series, G_N_ELEMENTS(series));
}
