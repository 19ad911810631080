/* The checks along a composite girder. */
#pragma once

#include "base/check.h"
#include "staging/combine.h"

typedef enum {
    SW_CHECK_STRENGTH,
    SW_CHECK_ERECTION,
    SW_CHECK_WEB,
    SW_CHECK_STUDS,
    SW_CHECK_CRACKS,
    SW_CHECK_DEFLECTION,
    SW_CHECK_HEATING,
    SW_GIRDER_CHECKS,
} SwGirderCheckKind;

extern const SwChoice sw_girder_checks[];

typedef struct {
    double use;     /* demand over limit at the worst place; NaN if it could not be checked */
    double x;       /* NaN if it has no place */
    SwCheck *check; /* the working there */
    char *reason;   /* why there is no number, or NULL */
    GArray *along;  /* SwPoint: x, and the use there */
} SwGirderCheck;

typedef struct {
    SwCombiner design, service;
    const GArray *
        deflections; /* for each span, an SwPoint of x and the worst traffic deflection; or empty */
    double degrees;  /* of self-heating; NaN if it is only assumed */
    SwNorms *norms;
} SwCheckInputs;

SwGirderCheck sw_girder_check(const SwCheckInputs *inputs, SwGirderCheckKind kind);
void sw_girder_check_clear(SwGirderCheck *check);
