/* What an embankment is made of, and what it weighs. */
#pragma once

#include "ground/bishop.h"
#include "model/embankment.h"

/* Its SwStratums from the top down to the natural ground. The blocks have the strength of `blocks`,
 * and so have the pavement and the foam, which are stronger. */
GArray *sw_fill_strata(const SwEmbankment *fill, SwStratum blocks);
/* Adds the weight of a body of strata above a level, as a pressure on that level. */
void sw_fill_add_weight(const SwEmbankment *fill, const GArray *strata, double level,
                        GArray *loads);
/* Adds what the slope cover weighs beyond the blocks that it displaces, or the facing. */
void sw_fill_add_sides(const SwEmbankment *fill, double blocks, double level, GArray *loads);
/* The whole weight above a level, with blocks of this unit weight. */
double sw_fill_weight(const SwEmbankment *fill, double blocks, double level);
