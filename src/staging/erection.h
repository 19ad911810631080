/* One girder followed through one variant of pours, and on through its long-term actions. Every
 * value is unfactored. SP 159 sections 5 to 9. */
#pragma once

#include "staging/beam.h"

typedef enum {
    SW_ACTION_STEEL,
    SW_ACTION_SLAB, /* all pours and strikes */
    SW_ACTION_SURFACING,
    SW_ACTION_CREEP,
    SW_ACTION_SHRINKAGE,
    SW_ACTION_HEATING,
    SW_ACTIONS,
} SwAction;

extern const SwChoice sw_actions[];

typedef struct {
    double from, to;
} SwCrack;

typedef struct {
    const SwStagedGirder *girder;
    const SwVariant *variant;
    GArray *cracks;
    SwGrid *grid;
    gboolean *cracked; /* for each element */
    int n_stages;
    /* SwValues arrays in order of time: the steel, each stage, the last strike, and each action
     * from the surfacing on. */
    GPtrArray *steps;
    SwValues *slab;
    GPtrArray *temperatures; /* SwValues arrays: the cases that can occur */
    SwValues *formula_10;    /* self-heating by that formula; only its deflection counts */
} SwErection;

/* `cracks`, a GArray of SwCrack, may be NULL. */
SwErection *sw_erection_new(const SwStagedGirder *girder, const SwVariant *variant, GArray *cracks);
void sw_erection_free(SwErection *erection);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SwErection, sw_erection_free)

const SwValues *sw_erection_action(const SwErection *erection, SwAction action);
/* A new array: the sum of the steps up to and including this one. */
SwValues *sw_erection_sum(const SwErection *erection, int step);
char *sw_erection_step_title(const SwErection *erection, int step);
/* An element's state once the whole slab is hard, with a part of the concrete's modulus. */
SwState sw_erection_state(const SwErection *erection, int element, double modulus);
/* At x, the side of greater magnitude for each value. */
SwValues sw_erection_at(const SwErection *erection, const SwValues *values, double x);
/* The greatest tension in the slab at a point. */
double sw_slab_tension(const SwValues *values);

/* The grid that a variant's pours need. */
SwGrid *sw_variant_grid(const SwStagedGirder *girder, const SwVariant *variant,
                        const GArray *cracks);
/* Adds `concrete` times a pour's concrete, and `formwork` times its formwork. */
void sw_load_pour(const SwGrid *grid, const SwPour *pour, double concrete, double formwork,
                  SwBeamLoads *loads);
gboolean sw_pour_covers(const SwGrid *grid, const SwPour *pour, int element);
