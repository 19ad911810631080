/* Bending capacity by the nonlinear model, SP 159 4.5–4.19: the greatest moment over all planes
 * of strain that balance and keep every material within its limit. */
#pragma once

#include "base/check.h"
#include "section/stresses.h"

typedef struct {
    double axial;         /* kN, tension positive */
    double angle;         /* of the moment, degrees: 0 sagging, 90 compresses +y */
    double locked_moment; /* taken by the steel alone, sagging positive */
} SwBending;

typedef struct {
    double moment; /* its magnitude, about the elastic centroid */
    SwStrain strain;
} SwUltimate;

/* FALSE, with the reason, if no plane balances. `check` may be NULL. */
gboolean sw_bending_capacity(const SwShape *shape, SwBending bending, SwUltimate *ultimate,
                             SwCheck *check, GError **error);
/* The strain under a given moment, on the rising branch. */
gboolean sw_bending_strain(const SwShape *shape, SwBending bending, double moment, SwStrain *strain,
                           GError **error);
/* SwPoints of curvature and moment, up to the first limit strain. */
GArray *sw_moment_curvature(const SwShape *shape, SwBending bending);
