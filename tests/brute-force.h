/* The search's twin: it steps a load over a grid, and shares nothing with the search. */
#pragma once

#include "traffic/search.h"

#define BRUTE_STEP 0.05 /* m */

enum { BRUTE_PLACES = 240 };

/* The worst that one lane does at each step across the road, heading each way. */
typedef struct {
    double from;
    double axles[SW_SIGNS][2][BRUTE_PLACES], area[SW_SIGNS][BRUTE_PLACES];
    double road[SW_SIGNS]; /* the adverse volume from barrier to barrier */
} Twin;

/* The surface must start at u = 0 and y = −6, and be 12 m wide. */
void twin_step(Twin *twin, const SwSurface *surface, const SwLoad *load);
/* The greatest magnitude over every set of lanes, with the case, λ and factors of `like`. */
double twin_worst(const Twin *twin, const SwLoad *load, const SwPlacement *like, int sign);
/* The effect of a placement, summed again wheel by wheel and strip by strip. */
double sum_again(const SwSurface *surface, const SwPlacement *placement);
