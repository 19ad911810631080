/* The members that carry a surface. A line across the deck meets some of them, and the surface
 * runs between those crossings as a cubic. Diaphragms lie under the slab, and carry none. */
#pragma once

#include "deck/mesh.h"

typedef struct {
    int from, to; /* nodes */
    int member;   /* -1 for the straight edge that closes the deck between two girders' ends */
    double u[2], y[2];
} SwRail;

/* The deck is parted into strips at every node's u. */
typedef struct {
    GArray *bounds;    /* the strips' u, rising */
    GPtrArray *strips; /* for each, a GArray of the SwRails that cross it */
    int most_rails;    /* in any strip */
    int first_node, last_node;
} SwRails;

SwRails *sw_rails_new(const SwMesh *mesh);
void sw_rails_free(SwRails *rails);
/* The rails at u, or NULL beyond the first and last nodes. */
const GArray *sw_rails_at(const SwRails *rails, double u);
