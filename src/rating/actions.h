/* Everything that loads a bridge, with its factors settled. */
#pragma once

#include "staging/combine.h"
#include "traffic/load.h"

typedef struct {
    const SwPermanent *load; /* NULL for the girders' own weight, or an action of their history */
    int action;              /* the SwAction that it is part of, or -1 without a history */
    double adverse, relieving;
} SwWeight;

typedef struct {
    double from, to;
} SwStrip;

typedef struct {
    GArray *weights;  /* SwWeight */
    GArray *footways; /* SwStrip: those wide enough to be loaded */
    int n_combinations;
    SwCombination combinations[SW_COMBINATIONS];
    double pedestrian_factor;
    double pedestrians; /* kPa, with its load factor */
    GPtrArray *loads;   /* SwLoad: the listed ones, then any that only the rating needs */
    int reference[SW_REFERENCE_LOADS]; /* indices into `loads`; -1 if there is no rating */
    double sign_class, sign_factor, sign_mass;
} SwActions;

#define SW_LOAD(actions, i) ((const SwLoad *)(actions)->loads->pdata[i])

SwActions *sw_actions_new(const SwBridge *bridge, double simple_span, gboolean self_weight,
                          SwNorms *norms, GPtrArray *warnings, GError **error);
void sw_actions_free(SwActions *actions);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SwActions, sw_actions_free)

char *sw_weight_title(const SwWeight *weight);
/* Why a load has no effect to report, or NULL if it fits. */
char *sw_load_misfit(const SwLoad *load);
