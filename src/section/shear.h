/* Shear capacity: of the steel web where there is one, else of the concrete beam. */
#pragma once

#include "base/check.h"
#include "section/shape.h"

/* A concrete beam's depth runs to its bottom bars, or to its top bars if `hogging`. FALSE, with
 * the reason, if data are lacking. `check` may be NULL. */
gboolean sw_shear_capacity(const SwShape *shape, gboolean hogging, SwNorms *norms, double *shear,
                           SwCheck *check, GError **error);
