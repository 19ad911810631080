/* When one search can stand for another. */
#pragma once

#include "study/study.h"

/* Whether two bridges have the same mesh, and the same traffic on the same road. */
gboolean sw_same_layout(const SwBridgeResult *a, const SwBridgeResult *b);
/* A copy of its members' present rigidities; and whether they still are those. */
SwRigidity *sw_rigidities_of(const SwBridgeResult *result);
gboolean sw_has_rigidities(const SwBridgeResult *result, const SwRigidity *rigidities);
/* Whether its stiffness and its traffic are their own mirror image about the deck's axis. */
gboolean sw_is_symmetric(const SwBridgeResult *result);
