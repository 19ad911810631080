#include "edit/vehicle-drawing.h"

#include "base/i18n.h"
#include "base/numeric.h"

#include <math.h>

#define OVERHANG 0.6 /* m */

SwBox sw_vehicle_outline(const SwVehicle *vehicle)
{
    SwBox box = {INFINITY, -INFINITY, -vehicle->width / 2, vehicle->width / 2};
    SW_EACH (SwAxle, axle, vehicle)
        for (int side = -1; side <= 1; side += 2)
            sw_box_include(&box, axle->x + side * (axle->contact_length / 2 + OVERHANG), 0);
    return box.left < box.right ? box : (SwBox){-1, 5, box.bottom, box.top};
}

static void outline(const SwNode *vehicle, SwSketch *sketch)
{
    double half = ((const SwVehicle *)vehicle)->width / 2;
    SW_EACH (SwAxle, axle, vehicle) {
        sw_sketch_add_handle(sketch, axle, SW_WHOLE, (SwPoint){axle->x, 0});
        sw_sketch_add_stroke(sketch, axle, (SwPoint){axle->x, -half}, (SwPoint){axle->x, half});
    }
}

static void transform(SwNode *vehicle, GHashTable *selection, SwMotion motion, gboolean copy)
{
    g_autoptr(GPtrArray) axles = sw_selection_nodes(selection, vehicle);
    SwBox body = sw_vehicle_outline((SwVehicle *)vehicle);
    g_hash_table_remove_all(selection);
    for (guint i = 0; i < axles->len; i++) {
        SwAxle *axle = copy ? sw_edit_duplicate(axles->pdata[i]) : axles->pdata[i];
        axle->x =
            sw_tidy((motion.flip ? body.left + body.right - axle->x : axle->x) + motion.shift.y);
        sw_selection_add(selection, axle);
    }
}

/* It is like the last one. */
static gboolean add_axle(SwNode *vehicle, const SwPoint *points, G_GNUC_UNUSED int n,
                         GHashTable *selection, G_GNUC_UNUSED GError **error)
{
    SwAxle *axle =
        vehicle->last ? sw_edit_duplicate(vehicle->last) : sw_edit_add(vehicle, &SwAxleType);
    axle->x = points->y;
    sw_selection_add(selection, axle);
    return TRUE;
}

static const SwTool tools[] = {
    {"axle", N_("Axle"), N_("Click where it stands, or type its x."), "a", 1, SW_PREVIEW_LINE,
     add_axle},
    {0},
};

const SwDrawing sw_vehicle_drawing = {outline, transform, NULL, NULL, tools, TRUE};
