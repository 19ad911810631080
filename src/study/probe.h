/* Works out one effect in full, from a bridge whose grillage is already factored. */
#pragma once

#include "deck/influence.h"
#include "deck/strip.h"
#include "study/study.h"

/* Anywhere along a girder; not for stress, which needs a level. */
SwOutcome *sw_probe(const SwBridgeResult *result, SwEffectKind kind, int girder, double x,
                    GError **error);
SwOutcome *sw_probe_effect(const SwBridgeResult *result, const SwEffect *effect, GError **error);
/* The same effect by any model of a bridge that compares them, without classes; or NULL. */
SwOutcome *sw_probe_by(const SwBridgeResult *result, SwDeckMethod method, const SwOutcome *like);
/* Both at once, each with the other as it accompanies it. They come without checks. */
gboolean sw_probe_station(const SwBridgeResult *result, SwStation *station, GError **error);

/* Iteration needs the surfaces themselves, and cannot do with a digest. */
gboolean sw_probe_may_recall(const SwBridgeResult *result, int girder);
SwOutcome *sw_probe_recall(const SwBridgeResult *result, const SwStation *station,
                           SwEffectKind kind, const SwDigest *digest, gboolean mirrored,
                           GError **error);

/* For those who make surfaces of their own. It takes the surface. `side` is of a node, as in a cut.
 */
void sw_probe_add_side(const SwBridgeResult *result, SwOutcome *outcome, SwSurface *surface,
                       double self_weight, int side);
/* The same with its permanent loads alone. */
SwResponse *sw_probe_begin_side(const SwBridgeResult *result, SwOutcome *outcome,
                                SwSurface *surface, double self_weight, int side);
/* Enters a rated place in every permit. */
void sw_probe_tally(const SwBridgeResult *result, const SwOutcome *place,
                    const SwOutcome *detailed);
/* The same for a station's outcome, whose detail it works out again. */
gboolean sw_probe_permits(const SwBridgeResult *result, const SwOutcome *place, GError **error);
/* The effect of the girders' own weight on one of the result's frames. */
gboolean sw_probe_weight(const SwBridgeResult *result, const SwFrame *frame, const SwCut *cut,
                         double *effect, GError **error);
/* Replaces that effect if the beams carry their weight alone. */
gboolean sw_probe_lone_weight(const SwBridgeResult *result, const SwCut *cut, double *effect,
                              GError **error);
/* Enters the load cases' effects on its last side. `influence` may be NULL. */
void sw_probe_apply_cases(const SwBridge *bridge, SwOutcome *outcome, const SwInfluence *influence);
gboolean sw_slab_material(const SwStudy *study, const SwDeck *deck, SwMaterial *material,
                          GError **error);
SwPlate sw_slab_plate(const SwDeck *deck, const SwMaterial *material);
/* The moment with which the support of this reaction holds its girder in twist, by the grillage.
 * It is positive under a load at greater y. No traffic is placed on it. */
SwOutcome *sw_probe_held_twist(const SwBridgeResult *result, SwCut reaction, int girder, double x,
                               GError **error);
