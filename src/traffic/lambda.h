/* The loaded lengths that set a placement's factors. */
#pragma once

#include "traffic/lanes.h"

/* Sets both of the placement's λ from a lane that sw_lanes_worst() gave. */
void sw_find_lambdas(SwLanes *lanes, const SwSurface *surface, const SwLane *lane, int sign,
                     SwPlacement *placement);
