/* Turns what the user is looking at into objects of the project. */
#pragma once

#include "edit/tree.h"
#include "traffic/placement.h"

/* A load case of every wheel and line load, each with all its factors. */
SwCase *sw_keep_placement(SwBridge *bridge, const SwPlacement *placement, const SwSurface *surface);
