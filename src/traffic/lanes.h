/* One load on one surface: the worst that a lane at any y can do. */
#pragma once

#include "traffic/placement.h"

typedef struct SwLanes SwLanes;

/* Magnitudes, without factors. */
typedef struct {
    double axles, line;
} SwLaneEffect;

SwLanes *sw_lanes_new(const SwKinks *kinks, const SwLoad *load);
void sw_lanes_free(SwLanes *lanes);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SwLanes, sw_lanes_free)

/* Never below the lane's worst, and cheap: a worst effect is convex in the line that it stands on,
 * so it is at most the same mix of the worst effects on the table's rows. */
SwLaneEffect sw_lanes_bound(SwLanes *lanes, double y, int sign);
/* The caller clears the result. */
SwLane sw_lanes_worst(SwLanes *lanes, double y, int sign);
/* The two loaded lengths of a lane that sw_lanes_worst() gave. */
void sw_lanes_lambdas(SwLanes *lanes, const SwLane *lane, int sign, double *lambda,
                      double *axle_lambda);

/* Moves one vehicle along by `dx` and its whole lane across by `dy`, as far as the rules allow, and
 * sums the placement again with the same factors. */
void sw_placement_move(SwPlacement *placement, const SwSurface *surface, int sign, guint lane,
                       guint vehicle, double dx, double dy);
