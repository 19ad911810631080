/* Gathers a pier's bearing reactions, and rates it. */
#pragma once

#include "rating/pier.h"
#include "study/study.h"

typedef struct {
    const SwPier *pier;
    SwActions *actions;
    SwPierFrame frame;
    GPtrArray *bearings; /* SwOutcome: each girder's reaction, and then the adjoining span's */
    int n_columns;
    SwPierColumn columns[2]; /* the outer ones; their forces are among the bridge's places */
    SwPierState states[SW_REFERENCE_LOADS][SW_PIER_COMBINATIONS];
    const SwPierState *governing[SW_REFERENCE_LOADS]; /* NULL where there is no class */
    GArray *interaction;                              /* SwPoint: M and N along the bridge */
    SwWorksheet *ice;                                 /* its check under ice, or NULL */
    char *reason;                                     /* why there are no classes, or NULL */
} SwPierResult;

gboolean sw_piers_run(SwBridgeResult *result, SwJob *job, GError **error);
void sw_pier_result_free(SwPierResult *result);
/* By uid; NULL if there is none. */
const SwPierResult *sw_bridge_pier(const SwBridgeResult *result, const SwPier *pier);
