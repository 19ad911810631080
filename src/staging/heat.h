/* The self-heating temperature from a heat balance of the slab, SP 159 9.4 and 9.5. */
#pragma once

#include "model/staging.h"
#include "norms/norms.h"

enum {
    SW_HEAT_HOURS = 120,
    SW_HEAT_PER_HOUR = 4,
    SW_HEAT_POINTS = SW_HEAT_HOURS * SW_HEAT_PER_HOUR + 1
};

typedef struct {
    double lead[SW_HEAT_POINTS]; /* of the slab over the air and the steel, °C */
    double from, to;             /* the hours between which it reaches 30 % of its strength */
    double degrees, hour;        /* the greatest lead between them */
} SwHeatCurve;

/* `thickness` serves if the balance gives none. */
SwHeatCurve *sw_heat_balance(const SwHeat *heat, double thickness, SwNorms *norms);
