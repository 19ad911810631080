/* Samples an influence into a table, as finely as its curvature asks. */
#pragma once

#include "base/surface.h"
#include "deck/influence.h"

/* Of the peak: how far the table may stray from the members' cubics. */
#define SW_ERROR_ALONG 0.0005
#define SW_ERROR_ACROSS 0.005

SwSurface *sw_influence_sample(const SwInfluence *influence);
