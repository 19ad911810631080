/* The capacities that an effect on a girder is rated against, with the girder's defects. */
#pragma once

#include "section/damage.h"
#include "study/study.h"

/* The section and its zone just before (-1) or just after (1) the outcome's place. */
const SwZone *sw_zone_beside(const SwBridgeResult *result, const SwOutcome *outcome, int side);
/* Fills its limits, what defects leave of them, and what its rule needs besides. */
void sw_take_limits(const SwBridgeResult *result, SwOutcome *outcome);
/* The girder's own capacity in moment or shear, signed. */
double sw_girder_limit(const SwBridgeResult *result, SwEffectKind kind, int girder, double x,
                       int sign);
/* Whether x is a girder's end that carries no moment in the bridge's model. */
gboolean sw_end_is_pinned(const SwBridgeResult *result, int girder, double x);
