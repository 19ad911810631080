/* An outcome's classes by the three methods of ODM 218.4.025, 4.2. They need its detail. */
#pragma once

#include "rating/outcome.h"

/* The least class of any load, for one side and sign or, where that is −1, over all. */
SwClass sw_outcome_rate(const SwOutcome *outcome, int load, int side, int sign);
/* The working of a class that was found by sw_outcome_rate(). */
SwCheck *sw_class_check(const SwOutcome *outcome, SwClass where);
/* Fills its classes and their checks. */
void sw_outcome_classify(SwOutcome *outcome);
/* Keeps a class, with the check that it takes, as one of the reference loads'. */
void sw_outcome_set_class(SwOutcome *outcome, SwLoadKind kind, SwClass where, SwCheck *check);
const SwPlacement *sw_class_placement(const SwOutcome *outcome, const SwClass *where);

/* Replaces its limits with what the design's traffic proves. `intact` is the same place on the deck
 * as it was built, and may be the outcome itself. */
void sw_outcome_prove(SwOutcome *outcome, const SwOutcome *intact);

/* Lowers a class until bending and shear hold together at its placement. */
void sw_class_iterate(const SwOutcome *outcome, SwClass *where, SwCheck *check);
