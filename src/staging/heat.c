/* c·dT/dt = C·Q·dξ/dt − (T − T_air)·(1/R_formwork + 1/R_cover)/h, with the slab at one temperature.
 * The part ξ of the heat that is out grows as (1 − ξ)/τ, twice as fast for every few degrees. */
#include "staging/heat.h"

#include <math.h>

#define KJ_PER_WATT_HOUR 3.6

enum { SUBSTEPS = 30 };

SwHeatCurve *sw_heat_balance(const SwHeat *heat, double thickness, SwNorms *norms)
{
    const char *table = "heat-balance";
    const double step = 1.0 / (SW_HEAT_PER_HOUR * SUBSTEPS);
    double capacity = sw_norms_get(norms, table, "capacity"),
           surface = sw_norms_get(norms, table, "surface");
    double pace = 1 / sw_norms_get(norms, table, "time-constant"),
           doubling = sw_norms_get(norms, table, "doubling");
    double cooling = KJ_PER_WATT_HOUR *
                     (1 / (surface + heat->formwork) + 1 / (surface + heat->cover)) /
                     (capacity * (isnan(heat->thickness) ? thickness : heat->thickness));
    double lead = isnan(heat->mix) ? 0 : heat->mix - heat->air,
           to_come = heat->cement * heat->hydration / capacity;
    SwHeatCurve *curve = g_new0(SwHeatCurve, 1);
    curve->from = curve->hour = sw_norms_get(norms, "self-heating", "closing-from");
    curve->to = sw_norms_get(norms, "self-heating", "closing-to");
    for (int i = 0; i < SW_HEAT_POINTS; i++) {
        double hour = (double)i / SW_HEAT_PER_HOUR;
        curve->lead[i] = lead;
        if (hour >= curve->from && hour <= curve->to && lead > curve->degrees) {
            curve->degrees = lead;
            curve->hour = hour;
        }
        for (int k = 0; k < SUBSTEPS;
             k++) { /* each part decays exactly, so no step can overshoot */
            double released =
                -to_come * expm1(-step * pace * exp2((heat->air + lead - 20) / doubling));
            to_come -= released;
            lead = (lead + released / 2) * exp(-step * cooling) + released / 2;
        }
    }
    return curve;
}
