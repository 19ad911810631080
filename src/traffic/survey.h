/* The worst effects of point wheels in many lanes at once. Every lane meets the surface's columns
 * in the same order, so vector instructions take several side by side. */
#pragma once

#include "traffic/sweep.h"

/* The values of y must rise. Magnitudes, for positive effects and for negative ones. `pitch` is as
 * in sw_worst_along(), and must be the same each time for one sweep. */
void sw_survey_axles(SwSweep *sweep, double pitch, const double *y, int n, double *const worst[2]);
/* The adverse areas of a unit sweep. */
void sw_survey_areas(SwSweep *sweep, const double *y, int n, double *const areas[2]);
/* sw_worst_along() for a column on the line that the sweep last gave. */
double sw_survey_column(SwSweep *sweep, double pitch, double noise, GArray *positions);
