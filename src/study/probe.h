/* Works out one effect in full, from a bridge whose grillage is already factored. */
#pragma once

#include "study/study.h"

/* Anywhere along a girder; not for stress, which needs a level. */
SwOutcome *sw_probe(const SwBridgeResult *result, SwEffectKind kind, int girder, double x,
                    GError **error);
SwOutcome *sw_probe_effect(const SwBridgeResult *result, const SwEffect *effect, GError **error);
/* The girder's own capacity in moment or shear. */
SwLimit sw_probe_limit(const SwBridgeResult *result, SwEffectKind kind, int girder, double x,
                       int sign);
