/* The places across the deck among which a worst lane stands, and the best choice of them. */
#pragma once

#include "traffic/sweep.h"

#define SW_LANE_SLACK 1e-9 /* m */

/* For point wheels a lane's effect is convex between the places where a wheel line crosses a row,
 * so some worst lane stands on such a place or on a limit, or a whole number of spacings from one.
 * A spread load also gets a lattice, so fine that no peak between its places is 0.01 % higher. */
GArray *sw_lane_places(const SwKinks *kinks, const SwLoad *load);

/* What the lanes at those places do, as far as it is known. */
typedef struct {
    int n;
    const double *y;
    const int *clear_of; /* for each place, how many stand at least a spacing before it */
    const SwLaneParts *effects;
} SwAcross;

typedef struct {
    SwLaneParts ranks[SW_RANKS]; /* they must not rise */
    double bonus;                /* for each lane that does any harm */
} SwLaneWeights;

typedef struct {
    int n;
    int places[SW_MAX_LANES], ranks[SW_MAX_LANES]; /* from the greatest y down */
} SwLaneChoice;

/* The lanes in a range whose weighted effects have the greatest sum. */
void sw_choose_lanes(const SwAcross *across, SwLaneRange range, const SwLaneWeights *weights,
                     SwLaneChoice *choice);
