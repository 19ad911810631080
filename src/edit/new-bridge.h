/* The one-page form that ends on a rated bridge. */
#pragma once

#include "edit/tree.h"

typedef struct {
    SwNode node;
    char *title;
    GArray *spans;
    int beam, girders, lanes;
    double width, footway, skew, surfacing;
} SwNewBridge;

extern const SwType SwNewBridgeType;

/* Adds the bridge with its section and materials. */
SwBridge *sw_new_bridge_build(const SwNewBridge *form, SwProject *project, GError **error);
/* Gives the form the span of its beam, if that is a standard one. */
void sw_new_bridge_suit_beam(SwNewBridge *form);
