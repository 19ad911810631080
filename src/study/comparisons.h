/* Results that are set beside others: a proof test's readings, and the two ways to carry own
 * weight. */
#pragma once

#include "study/study.h"

typedef struct {
    const SwMeasured *measured;
    double y;
    double computed;
    double shares[2]; /* measured and computed, of the sum over the case's readings at this x */
} SwReading;

/* A girder's moment at the middle of its first span under the girders' own weight. */
typedef struct {
    int girder;
    double x, shared, alone;
} SwOwnWeight;

gboolean sw_comparisons_run(SwBridgeResult *result, GError **error);
/* Measured over computed; NaN where next to nothing is computed. */
double sw_reading_ratio(const SwReading *reading);
