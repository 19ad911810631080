/* Everything that loads a bridge, with its factors settled. */
#pragma once

#include "staging/combine.h"
#include "traffic/catalogue.h"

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
    SwRoad road;
    GPtrArray *loads; /* SwLoad: the listed ones, then those that the rating and permits need */
    int n_listed, n_checked;            /* a staged girder is checked under the first `n_checked` */
    int reference[SW_REFERENCE_LOADS];  /* indices into `loads`; -1 if there is no rating */
    int unfactored[SW_REFERENCE_LOADS]; /* the same with load factor 1; -1 unless a rule needs them
                                         */
    GArray *runs;                       /* SwLoadRun */
    int first_permit;
    gboolean permits_only;
    double sign_class, sign_factor, sign_mass, sign_axle;
} SwActions;

/* The loads that a design-loads rule lists. */
typedef struct {
    const SwRule *rule;
    int first, count;
} SwLoadRun;

#define SW_LOAD(actions, i) ((const SwLoad *)(actions)->loads->pdata[i])

/* With `permits_only`, it leaves out the loads that no permit depends on. */
SwActions *sw_actions_new(SwRoad road, gboolean self_weight, gboolean permits_only, GError **error);
/* The same loads in the same order, with the factors of another member. */
SwActions *sw_actions_for(const SwActions *main, SwMemberKind member, double span);
SwLoadRun sw_actions_design_loads(const SwActions *actions, const SwRule *rule);
/* Which reference load this is to the rating, or -1. */
int sw_load_grade(const SwActions *actions, int load);
void sw_actions_free(SwActions *actions);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SwActions, sw_actions_free)

char *sw_weight_title(const SwWeight *weight);
/* Why a load has no effect to report, or NULL if it fits. */
char *sw_load_misfit(const SwLoad *load);
