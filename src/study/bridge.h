/* Runs one bridge: its grillage, its effects, its envelopes and its rating. */
#pragma once

#include "study/study.h"

/* The bridge must be valid, and every section that it names must have a result. */
SwBridgeResult *sw_bridge_analyse(const SwStudy *study, const SwBridge *bridge,
                                  const SwBridgeResult *earlier, GPtrArray *warnings, SwJob *job,
                                  GError **error);
void sw_bridge_result_free(SwBridgeResult *result);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SwBridgeResult, sw_bridge_result_free)

/* A station's moment or shear. */
const SwOutcome *sw_station_outcome(const SwStation *station, SwEffectKind kind);
/* The outcome with the greatest characteristic or design effect of a load, over all stations. */
const SwOutcome *sw_bridge_extreme(const SwBridgeResult *result, SwEffectKind kind, int load,
                                   int sign, gboolean design);
/* By uid; NULL if there is none. */
const SwPassage *sw_bridge_passage(const SwBridgeResult *result, const SwPermit *permit);
