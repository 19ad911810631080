/* The deck in cross-section. The tops of the girders are at level 0. */
#pragma once

#include "edit/sketch.h"

#define SW_BARRIER_HEIGHT 0.75 /* m, as drawn */
#define SW_KERB_HEIGHT 0.12

/* The levels between which a permanent load is drawn: on top of the earlier ones that it overlaps.
 */
void sw_layer_levels(const SwPermanent *load, double *bottom, double *top);
/* The top of all the layers. */
double sw_road_level(const SwBridge *bridge);
/* The extent of a girder about its own axis and top; a stand-in where it has no outline. */
SwBox sw_girder_box(const SwSection *section);
/* Sets one of a node's numbers. A deck's edge or a barrier takes along the strips that end on it.
 */
void sw_deck_move_line(SwNode *node, double *number, double y);
