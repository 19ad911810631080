/* The usual way to a moving-load envelope, to time ours against: one LAPACK solve for each unit
 * load, then vehicles stepped at 5 cm along and across. */
#pragma once

#include "study/study.h"

/* Seconds on one thread for every surface of the stations. The stepping is timed on every
 * `sample`th station, and `shortfall` receives the most by which it fell below the exact search
 * there. */
double baseline_seconds(const SwBridgeResult *result, int sample, double *shortfall);
