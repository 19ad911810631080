/* Camber, SP 159 section 10. */
#pragma once

#include "staging/erection.h"

enum { SW_CAMBER_POINTS_IN_SPAN = 10 };

/* For each grid point, upward: the permanent deflection, and a parabola in each span whose rise is
 * a part of the worst traffic deflection. `deflections` is as in staging/checks.h. */
double *sw_camber(const SwErection *erection, const GArray *deflections, SwNorms *norms);
double sw_camber_at(const SwErection *erection, const double *camber, double x);
/* The places at which the site is given ordinates. */
GArray *sw_camber_places(const SwStagedGirder *girder);
