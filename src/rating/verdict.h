/* A bridge's classes are those of its weakest place; and signs 3.11 and 3.12, ODM 218.4.025 4.3. */
#pragma once

#include "rating/outcome.h"

typedef struct {
    double value;           /* rounded down; NaN if there is none */
    const SwOutcome *place; /* or NULL */
    char *reason;           /* why there is no class, or why it is 0 */
} SwGrade;

typedef struct {
    SwGrade grades[SW_REFERENCE_LOADS];
    double deciding_mass; /* of EN3, at the load factor that decides on the sign */
    double sign_mass;     /* NaN if no sign is due */
    double local_axle;    /* t: what the slab allows, if it governs; else NaN */
    double sign_axle;     /* NaN unless sign 3.12 is due */
    gboolean shear_unrated;
} SwVerdict;

/* `places` holds SwOutcomes. With an `obstacle`, there are no classes and that is the reason. */
SwVerdict *sw_verdict_new(const GPtrArray *places, const SwActions *actions, const char *obstacle);
void sw_verdict_free(SwVerdict *verdict);
/* A sentence on whether the sign is due, and why. */
char *sw_verdict_sign_text(const SwVerdict *verdict, const SwActions *actions);
/* The same of sign 3.12; NULL unless the slab governs. */
char *sw_verdict_axle_text(const SwVerdict *verdict, const SwActions *actions);
/* "15.3", "21.1 t" or a dash. */
SwDigits sw_class_text(double value, SwLoadKind kind);
