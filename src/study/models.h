/* The plate-beam and shell models of a bridge, and their surfaces. */
#pragma once

#include "study/study.h"

/* Why a method cannot represent this deck, with one that can; or NULL. Static and translated. */
const char *sw_method_refusal(const SwBridgeResult *result, SwDeckMethod method);
/* Builds the deck's own model, and the others if it asks to compare them. */
gboolean sw_models_build(SwBridgeResult *result, GPtrArray *warnings, SwJob *job, GError **error);
/* Adds an outcome's sides by its method. `scale` is a stress under a unit moment. */
gboolean sw_models_add_sides(const SwBridgeResult *result, SwOutcome *outcome, double scale,
                             GError **error);
/* Adds to a slab's surface between level girders what their deflection does. Takes the surface. */
SwSurface *sw_models_add_deflection(const SwBridgeResult *result, const SwOutcome *outcome,
                                    SwSurface *local, GError **error);
/* The diaphragm that an outcome names, from 0; or −1 with an error. */
int sw_find_diaphragm(const SwBridgeResult *result, const SwOutcome *outcome, GError **error);
