/* A vehicle in plan, with its axle loads and spacings. */
#include "base/i18n.h"
#include "edit/vehicle-drawing.h"
#include "plot/annotate.h"
#include "plot/parts.h"

#include <math.h>

#define TYRE_WIDTH 0.3 /* m, where none is given */

static void draw_axle(SwCanvas *canvas, const SwAxle *axle, gboolean selected)
{
    double y[SW_MAX_WHEELS], low = INFINITY, high = -INFINITY;
    double length = fmax(axle->contact_length, 3 / canvas->axes.scale_x) / 2,
           width = (isnan(axle->contact_width) ? TYRE_WIDTH : axle->contact_width) / 2;
    SwColour colour = selected ? canvas->theme->accent : canvas->theme->ink;
    for (int i = 0, n = sw_axle_wheels(axle, y); i < n; i++) {
        sw_box_path(canvas,
                    (SwBox){axle->x - length, axle->x + length, y[i] - width, y[i] + width});
        low = fmin(low, y[i]);
        high = fmax(high, y[i]);
    }
    sw_fill(canvas, colour, 1);
    sw_segment(canvas, axle->x, low, axle->x, high);
    sw_stroke(canvas, colour, 1.5);
}

static void dimension_axles(SwCanvas *canvas, const SwScene *scene, const SwVehicle *vehicle,
                            SwArea body)
{
    SW_EACH (SwAxle, axle, vehicle) {
        double before = -INFINITY, x = sw_x(canvas, axle->x);
        SW_EACH (SwAxle, other, vehicle)
            before = other->x < axle->x ? fmax(before, other->x) : before;
        if (isfinite(before))
            sw_dimension(canvas,
                         (SwChainLink){FALSE,
                                       before,
                                       axle->x,
                                       body.bottom + 26,
                                       1,
                                       {scene->selection ? axle->node.uid : 0, "x", 0, before}});
        sw_arrow(canvas, x, body.top - 22, body.top - 3, canvas->theme->ink);
        for (int row = 0; row < 2; row++)
            if (sw_label(canvas, x, body.top - 24 - 16 * row, (SwAnchor){0.5, 1, FALSE},
                         canvas->theme->ink,
                         sw_significant(sw_in_units(axle->load, SW_FORCE, canvas->units), 4).text))
                break;
    }
}

void sw_plot_vehicle(SwCanvas *canvas, const SwScene *scene)
{
    const SwVehicle *vehicle = (const SwVehicle *)scene->subject;
    if (!vehicle) {
        sw_notice(
            canvas,
            _("The project has no vehicle of its own. Add one, or import one from the File menu."));
        return;
    }
    SwBox box = sw_vehicle_outline(vehicle);
    g_autofree char *title = sw_node_title(vehicle);
    sw_caption(canvas, TRUE, _("%s, %s. Axle loads in %s, sizes in m"), title,
               sw_with_unit(sw_vehicle_weight(vehicle) / SW_KN_PER_TF, SW_MASS, SW_UNITS_KN).text,
               sw_unit_name(SW_FORCE, canvas->units));
    sw_canvas_fit(canvas, box, sw_area_inset(canvas->area, 30, 60, 70, 40), 1);
    sw_canvas_clip(canvas, canvas->area);
    SwArea body = sw_canvas_area_of(canvas, box);
    sw_box_path(canvas, box);
    sw_paint(canvas, sw_mix(canvas->theme->paper, canvas->theme->concrete, 0.45), 1);
    sw_segment(canvas, box.left, 0, box.right, 0);
    sw_dashed(canvas, canvas->theme->faint, 0.8);
    SW_EACH (SwAxle, axle, vehicle)
        draw_axle(canvas, axle, sw_selection_has(scene->selection, axle));
    dimension_axles(canvas, scene, vehicle, body);
    sw_dimension(canvas, (SwChainLink){TRUE,
                                       box.bottom,
                                       box.top,
                                       body.right + 16,
                                       1,
                                       {scene->selection ? vehicle->node.uid : 0, "width", 0, 0}});
    sw_canvas_unclip(canvas);
}
