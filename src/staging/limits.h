/* A staged girder's capacities, with what its steel took before the slab hardened. */
#pragma once

#include "section/damage.h"
#include "section/resistance.h"
#include "staging/erection.h"

/* Just before (-1) or after (1) x, for a positive (1) or negative (-1) moment or shear. `factor`
 * is the load factor of the steel's and the slab's weight. */
SwResistance sw_staged_resistance(const SwErection *erection, double x, int side, gboolean shear,
                                  int sign, double factor, SwSpot spot, SwNorms *norms);
