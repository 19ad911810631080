/* A variant's pours on the elevation. Stage k is the row at level −k. */
#pragma once

#include "edit/sketch.h"

#define SW_POUR_HALF_HEIGHT 0.42

/* Of the staging's girder, or 1 if there is none yet. */
double sw_staging_length(const SwStaging *staging);
