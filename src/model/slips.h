/* Values that are possible, but that a slip of units would explain better. */
#pragma once

#include "model/node.h"

/* Appends to a list of GErrors, for the node and all that it holds. */
void sw_warn_of_slips(const SwNode *node, GPtrArray *warnings);
