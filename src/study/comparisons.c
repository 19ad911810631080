#include "study/comparisons.h"

#include "base/i18n.h"
#include "base/numeric.h"
#include "study/probe.h"

#include <math.h>

static gboolean add_reading(SwBridgeResult *result, const SwMeasured *measured, GError **error)
{
    SwReading reading = {.measured = measured};
    SwCut cuts[SW_MAX_SIDES];
    double x;
    if (!result->mesh)
        return sw_node_fail(measured, NULL, error,
                            _("The bridge has no girders to measure. Add them."));
    if (!sw_cuts_at(result->mesh, SW_EFFECT_DEFLECTION, measured->girder, measured->x, cuts, error))
        return sw_node_blame(measured, NULL, error);
    g_autoptr(SwOutcome) outcome =
        sw_probe(result, SW_EFFECT_DEFLECTION, measured->girder, measured->x, error);
    if (!outcome)
        return FALSE;
    reading.computed = outcome->cases[sw_node_number(measured->node.parent) - 1];
    sw_girder_point(result->mesh, sw_mesh_girder(result->mesh, measured->girder), measured->x, &x,
                    &reading.y);
    g_array_append_val(result->readings, reading);
    return TRUE;
}

static void share_readings(GArray *readings)
{
    for (guint i = 0; i < readings->len; i++) {
        SwReading *reading = &g_array_index(readings, SwReading, i);
        double measured = 0, computed = 0;
        for (guint k = 0; k < readings->len; k++) {
            const SwReading *other = &g_array_index(readings, SwReading, k);
            gboolean beside = other->measured->node.parent == reading->measured->node.parent &&
                              fabs(other->measured->x - reading->measured->x) < SW_SAME_PLACE;
            measured += beside * other->measured->deflection;
            computed += beside * other->computed;
        }
        reading->shares[0] = reading->measured->deflection / measured;
        reading->shares[1] = reading->computed / computed;
    }
}

static gboolean add_own_weight(SwBridgeResult *result, int girder, GError **error)
{
    SwOwnWeight own = {.girder = girder,
                       sw_doubles(SW_CHILD(SwDeck, result->bridge)->spans)[0] / 2};
    SwCut cuts[SW_MAX_SIDES];
    if (!sw_cuts_at(result->mesh, SW_EFFECT_MOMENT, girder, own.x, cuts, error) ||
        !sw_probe_weight(result, result->frame, cuts, &own.shared, error) ||
        !sw_probe_weight(result, result->lone_frame, cuts, &own.alone, error))
        return FALSE;
    g_array_append_val(result->own_weights, own);
    return TRUE;
}

gboolean sw_comparisons_run(SwBridgeResult *result, GError **error)
{
    SW_EACH (SwCase, loads, result->bridge)
        SW_EACH (SwMeasured, measured, loads)
            if (!add_reading(result, measured, error))
                return FALSE;
    share_readings(result->readings);
    for (guint i = 0; result->lone_frame && i < result->mesh->girders->len; i++)
        if (!add_own_weight(result, SW_MESH_GIRDER(result->mesh, i)->number, error))
            return FALSE;
    return TRUE;
}

double sw_reading_ratio(const SwReading *reading)
{
    const double least = 1e-5; /* m */
    return fabs(reading->computed) < least ? NAN
                                           : reading->measured->deflection / reading->computed;
}
