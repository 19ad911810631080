/* The worst place along one lane, read off the lines that traffic/sweep.h gives. Values within
 * `noise` of zero count as zero. */
#pragma once

#include "traffic/sweep.h"

typedef struct {
    double from, to;
} SwStretch;

/* The greatest sum of the effect at positions at least `pitch` apart, or at a single position if
 * pitch is 0. The positions, if wanted, are appended to a GArray of double. */
double sw_worst_along(const SwLine *effect, double pitch, double noise, GArray *positions);
/* ∫max(0, z) */
double sw_adverse_area(const SwLine *line);
/* The SwStretches on which the line is positive. */
GArray *sw_adverse_stretches(const SwLine *line, double noise);
