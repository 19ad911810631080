/* The deck slab under local wheels. */
#pragma once

#include "study/study.h"

/* Adds the surface of a listed slab moment; on a girder's line, one for each side of it. */
gboolean sw_slab_add_sides(const SwBridgeResult *result, SwOutcome *outcome, GError **error);
/* The least spacing of the girders, which is the slab's λ; else the deck's half width. */
double sw_slab_span(const SwBridge *bridge);
/* Adds the middle of each bay and the face of each web to the result's places, if the rating asks.
 */
gboolean sw_slab_run(SwBridgeResult *result, SwJob *job, GError **error);
