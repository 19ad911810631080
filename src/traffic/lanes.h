/* One load on one surface: the worst that a lane at any y can do. */
#pragma once

#include "traffic/placement.h"

typedef struct SwLanes SwLanes;

SwLanes *sw_lanes_new(const SwKinks *kinks, const SwLoad *load);
void sw_lanes_free(SwLanes *lanes);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SwLanes, sw_lanes_free)

/* In these two, `heading` is ±1, or 0 for whichever way is worse.
 * The bound is of magnitudes without factors. It is never below the lane's worst, and cheap: a
 * worst effect is convex in the line that it stands on, so it is at most the same mix of the worst
 * effects on the table's rows. */
SwLaneParts sw_lanes_bound(SwLanes *lanes, double y, int sign, int heading);
/* FALSE if its axles have different wheels. The bound is then the worst itself, at its full cost.
 */
gboolean sw_lanes_are_bounded(const SwLanes *lanes);
/* The caller clears the result. */
SwLane sw_lanes_worst(SwLanes *lanes, double y, int sign, int heading);
/* The worst magnitude of the axles alone, either way. */
double sw_lanes_axles(SwLanes *lanes, double y, int sign);

/* The worst magnitudes of many lanes, for positive effects and then for negative ones. */
typedef struct {
    double *axles[2][2]; /* for each heading, 1 and −1 */
    double *line[2];     /* NULL for a load that is spread across the lane */
} SwSurvey;

/* NULL for patches and for columns with a heavy truck. Free it with g_free(). */
SwSurvey *sw_lanes_survey(SwLanes *lanes, const double *y, int n);
/* The adverse stretches in plan of the track line at y. */
GArray *sw_lanes_stretches(SwLanes *lanes, double y, int sign);
/* `sign` times the track line at y, against the u of its axis. Valid until the next call. */
const SwLine *sw_lanes_track_line(SwLanes *lanes, double y, int sign);
/* The greatest effect of the axles with every wheel on the surface's first row. */
double sw_lanes_on_first_row(SwLanes *lanes);
