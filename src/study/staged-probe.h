/* What a composite bridge's history changes in one effect. */
#pragma once

#include "section/damage.h"
#include "study/study.h"

/* Whether the history, and not the surface, gives this effect's permanent part. */
gboolean sw_history_applies(const SwBridgeResult *result, const SwOutcome *outcome);
/* Fills the effect of each of the actions' weights, and the worst temperature effects. */
void sw_history_effects(const SwBridgeResult *result, const SwOutcome *outcome, int side,
                        double *weights, double temperature[SW_SIGNS]);
/* The stress at the effect's level under a unit moment, on the section as it is in the end. */
double sw_history_unit_stress(const SwBridgeResult *result, const SwOutcome *outcome);
gboolean sw_history_sides_differ(const SwBridgeResult *result, const SwOutcome *outcome);
/* The capacity that counts the steel's earlier share. `shape` receives the section without defects.
 */
SwResistance sw_history_resistance(const SwBridgeResult *result, const SwOutcome *outcome, int side,
                                   int sign, SwSpot spot, const SwShape **shape);
/* Whether the history gives the effect of the permanent pressures too. */
gboolean sw_history_shares_pressures(const SwBridgeResult *result, const SwOutcome *outcome);
