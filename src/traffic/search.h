/* The exact search for the worst placement of a load on a surface. */
#pragma once

#include "traffic/placement.h"

/* Arrays over the two signs hold the maximum first. */
enum { SW_MAX, SW_MIN, SW_SIGNS };
#define SW_SIGN(index) ((index) == SW_MAX ? 1 : -1)

/* NULL for a case that the load does not have, or does not fit. */
typedef struct {
    SwPlacement *characteristic[SW_CASES], *design[SW_CASES];
} SwWorst;

void sw_search(const SwKinks *kinks, const SwLoad *load, SwWorst worst[SW_SIGNS]);
void sw_worst_clear(SwWorst *worst);
/* The case of greater magnitude, or NULL. */
const SwPlacement *sw_worse_case(SwPlacement *const cases[SW_CASES]);
