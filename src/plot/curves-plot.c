#include "base/i18n.h"
#include "base/numeric.h"
#include "plot/chart.h"
#include "plot/parts.h"

#include <math.h>

typedef struct {
    const GArray *curve;
    const char *across, *up;
    SwQuantity across_unit, up_unit;
    SwPoint capacity, acting;
} Panel;

static void draw_panel(SwCanvas *canvas, int index, const Panel *panel)
{
    double width = canvas->area.right / 3;
    SwArea area = sw_area_inset(
        (SwArea){index * width, canvas->area.top, (index + 1) * width, canvas->area.bottom},
        SW_RULER_LEFT + 4, SW_RULER_ABOVE, 12, SW_RULER_BELOW);
    g_autofree char *across = sw_axis_title(canvas, panel->across, panel->across_unit);
    g_autofree char *up = sw_axis_title(canvas, panel->up, panel->up_unit);
    SwChart chart = {area,
                     {across, index ? sw_in_units(1, panel->across_unit, canvas->units) : 1000},
                     {up, sw_in_units(1, panel->up_unit, canvas->units)},
                     .fit_across = TRUE,
                     .peaks = index == 0};
    sw_chart(canvas, chart,
             &(SwSeries){g_array_copy((GArray *)panel->curve), canvas->theme->negative,
                         index ? SW_LOOP : SW_LINE},
             1);
    for (int i = 0; i < 2; i++) {
        SwPoint at = i ? panel->acting : panel->capacity;
        if (isfinite(at.y + at.z) && sw_area_holds(area, sw_x(canvas, at.y), sw_y(canvas, at.z)))
            sw_dot(canvas, at.y, at.z, 4);
        sw_paint(canvas, i ? canvas->theme->paper : canvas->theme->positive, 1);
    }
}

static double curvature_of(const SwResistance *state, double angle)
{
    return -state->strain.shared.per_y * sin(angle) - state->strain.shared.per_z * cos(angle);
}

void sw_plot_curves(SwCanvas *canvas, const SwScene *scene)
{
    const SwCapacityResult *result = scene->capacity;
    if (!result || !result->curvature) {
        sw_notice(canvas,
                  result && result->capacity->curves && scene->stale
                      ? _("There are no results yet.")
                      : _("Add a capacity to the project, with its interaction curves on."));
        return;
    }
    const SwCapacity *asked = result->capacity;
    double angle = SW_RADIANS(asked->angle), limit = result->resistance.value,
           acting = asked->moment;
    g_autofree char *title = sw_node_title(asked);
    sw_caption(canvas, TRUE, "%s: %s", title, sw_with_unit(limit, SW_MOMENT, canvas->units).text);
    sw_caption(
        canvas, FALSE,
        _("N = %s; angle %s. A full dot is the capacity, and an open one the moment that acts."),
        sw_with_unit(asked->axial, SW_FORCE, canvas->units).text,
        sw_with_unit(asked->angle, SW_ANGLE, canvas->units).text);
    const Panel panels[] = {
        {result->curvature,
         _("Curvature, 1/km"),
         "M",
         SW_NUMBER,
         SW_MOMENT,
         {curvature_of(&result->resistance, angle), limit},
         {curvature_of(&result->acting, angle), result->acting.value}},
        {result->axial,
         "M",
         "N",
         SW_MOMENT,
         SW_FORCE,
         {limit, asked->axial},
         {acting, asked->axial}},
        {result->biaxial,
         "Mz",
         "My",
         SW_MOMENT,
         SW_MOMENT,
         {limit * sin(angle), limit * cos(angle)},
         {acting * sin(angle), acting * cos(angle)}},
    };
    for (int i = 0; i < (int)G_N_ELEMENTS(panels); i++)
        draw_panel(canvas, i, &panels[i]);
}
