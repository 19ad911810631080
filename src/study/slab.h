/* The deck slab under local wheels. */
#pragma once

#include "study/study.h"

/* Adds the slab's surface at the outcome's point as a side. With `rigid`, its girders stay
 * level; the outcome's model, unless that is the grillage, then adds what their deflection does. */
gboolean sw_slab_add_side(const SwBridgeResult *result, SwOutcome *outcome, gboolean rigid,
                          GError **error);
/* The least spacing of the girders, which is the slab's λ; else the deck's half width. */
double sw_slab_span(const SwBridge *bridge);
/* Adds the middle of each bay and the face of each web to the result's places, if the rating asks.
 */
gboolean sw_slab_run(SwBridgeResult *result, SwJob *job, GError **error);
