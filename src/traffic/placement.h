/* Where a load stands, with its factors and its effect. */
#pragma once

#include "base/check.h"
#include "base/surface.h"
#include "traffic/along.h"

typedef struct {
    double y;
    int direction;     /* 1 if its vehicles head toward lesser x, else −1 */
    GArray *axles;     /* SwAxleLoad in plan, vehicle after vehicle */
    GArray *stretches; /* SwStretch in plan: the adverse ones, which a line load covers */
    double axle_effect, line_effect; /* signed, without factors */
    double axle_share, line_share;   /* lane factors */
} SwLane;

/* A rectangle of even pressure, or a line of even load if its width is 0. */
typedef struct {
    double from, to, y, width;
    double load; /* kN/m along the deck */
} SwPatch;

typedef struct {
    const SwLoad *load;
    int case_number;                          /* 1 or 2 */
    GArray *lanes;                            /* SwLane in order of y; none if nothing is adverse */
    double lambda;                            /* for the dynamic and lane factors */
    double axle_lambda;                       /* for the axles' load factor */
    double axle_factor, line_factor, dynamic; /* all 1 in a characteristic placement */
    double value;
    double road_effect; /* of LM1's pressure on the whole road, without factors */
    GArray *patches;    /* SwPatch: strips that cover LM1's adverse areas; else NULL */
} SwPlacement;

#define SW_LANE(placement, i) (&g_array_index((placement)->lanes, SwLane, (i)))

/* With no lanes, and every factor 1. */
SwPlacement *sw_placement_new(const SwLoad *load, int case_number);
/* Its lanes are its own, so they may be moved. */
SwPlacement *sw_placement_copy(const SwPlacement *placement);
void sw_placement_free(SwPlacement *placement);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SwPlacement, sw_placement_free)
void sw_lane_clear(SwLane *lane);

/* The mean of the surface under an axle's wheels. */
double sw_axle_ordinate(const SwSurface *surface, const SwLane *lane, const SwAxleLoad *axle);
/* The track line at y, integrated along a stretch. */
double sw_stretch_area(const SwSurface *surface, const SwLoad *load, SwStretch stretch, double y);
/* Sums a lane's wheels and line load, into its effects, on the surface that gave its stretches. */
void sw_lane_apply(SwLane *lane, const SwLoad *load, const SwSurface *surface, int sign);
int sw_lane_vehicles(const SwLane *lane);
/* The first and the last axle of a vehicle. */
void sw_lane_vehicle(const SwLane *lane, int vehicle, SwAxleLoad **first, SwAxleLoad **last);
/* The dynamic factor on the line load. */
double sw_placement_line_dynamic(const SwPlacement *placement);
/* Lays LM1's pressures on the adverse areas of the road and of its first lane. */
void sw_placement_cover(SwPlacement *placement, const SwKinks *kinks, int sign);
/* Sums the lanes' effects with the factors. `check` may be NULL. */
double sw_placement_sum(const SwPlacement *placement, SwQuantity quantity, SwCheck *check);
/* The effect of the same placement on another surface; at a jump, the greater magnitude. */
double sw_placement_effect_on(const SwPlacement *placement, const SwSurface *surface);

/* Moves one vehicle along by `dx` and its whole lane across by `dy`, as far as the rules allow, and
 * sums the placement again with the same factors. */
void sw_placement_move(SwPlacement *placement, const SwSurface *surface, int sign, guint lane,
                       int vehicle, double dx, double dy);
