/* The three combinations of SP 159 5.5, on a girder's history and its envelope of traffic. */
#pragma once

#include "staging/erection.h"

enum { SW_COMBINATIONS = 3 };

typedef struct {
    double traffic, temperature; /* the second includes its load factor */
} SwCombination;

void sw_combinations_of(SwNorms *norms, gboolean design,
                        SwCombination combinations[SW_COMBINATIONS]);

/* One permanent load: a share of an action, with its factors. */
typedef struct {
    SwAction action;
    double share, adverse, relieving;
} SwShare;

/* Traffic with pedestrians at a place; the greatest value comes before the least. */
typedef struct {
    double x;
    double service_moment[2], moment[2], shear[2];
} SwLive;

typedef struct {
    const SwErection *erection;
    const GArray *terms; /* SwShare */
    const GArray *live;  /* SwLive in order of x; may be empty */
    gboolean design;     /* else every load factor is 1 */
    SwCombination combinations[SW_COMBINATIONS];
} SwCombiner;

/* The parts of the worst combination, each with its factors. */
typedef struct {
    double permanent, traffic, temperature, total;
    int combination;
} SwCombined;

SwCombiner sw_combiner(const SwErection *erection, const GArray *terms, const GArray *live,
                       gboolean design, SwNorms *norms);
/* The greatest (1) or least (-1) of one of the SW_VALUES, but not deflection, at a grid point. */
SwCombined sw_combine(const SwCombiner *combiner, int point, int value, int sign);

/* Its total on the worse side of an x at which elements meet. */
double sw_combine_at(const SwCombiner *combiner, double x, int value, int sign);

/* Both give a GArray of SwCrack. The first takes an uncracked history and service loads. */
GArray *sw_cracks_by_stress(const SwCombiner *combiner, SwNorms *norms, GError **error);
GArray *sw_cracks_by_length(const SwStagedGirder *girder, SwNorms *norms, GError **error);
