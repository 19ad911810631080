/* Describes a bridge's deck to the plate-beam and shell models. */
#pragma once

#include "study/study.h"

/* The grillage must be generated and factored, and the deck must have a slab. */
SwRibbedDeck *sw_ribbed_deck_of(const SwBridgeResult *result, GError **error);
/* The level of the slab's middle in a section's own coordinates. */
double sw_slab_level(const SwShape *shape, const SwDeck *deck);
/* Where x along a girder lies along the deck's axis, from the first line of supports. */
double sw_axis_place(const SwBridgeResult *result, int girder, double x);
