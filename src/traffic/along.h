/* The worst place along one lane, read off the lines that traffic/sweep.h gives. Values within
 * `noise` of zero count as zero. */
#pragma once

#include "traffic/sweep.h"

typedef struct {
    double from, to;
    double area;
} SwStretch;

/* The greatest sum of the effect at positions at least `pitch` apart, or at a single position if
 * pitch is 0. The positions, if wanted, are appended to a GArray of double. */
double sw_worst_along(const SwLine *effect, double pitch, double noise, GArray *positions);
/* The least steps between positions: of two plain trucks, to the heavy one, and on from it. */
typedef struct {
    double plain, before, after;
} SwPitches;

/* The same for a column that may hold one heavy truck. If positions are wanted, `heavy_at` receives
 * its own, or NaN. */
double sw_worst_with_heavy(const SwLine *effect, const SwLine *heavy, SwPitches pitches,
                           double noise, GArray *positions, double *heavy_at);

/* ∫max(0, z) */
double sw_adverse_area(const SwLine *line);
/* The SwStretches on which the line is positive. */
GArray *sw_adverse_stretches(const SwLine *line, double noise);
