/* A composite bridge's history: every girder as built, and the named one in every variant. */
#pragma once

#include "staging/checks.h"
#include "staging/heat.h"
#include "study/study.h"

typedef struct {
    SwStagedGirder *girder;
    GArray *terms;     /* SwShare, for each of the actions' weights */
    GArray *live;      /* SwLive */
    GArray *uncracked; /* the same before cracking, while cracks go by stress; else NULL */
    SwErection *built;
} SwGirderHistory;

typedef struct {
    SwErection *erection, *uncracked;
    double *camber;
    double pouring_tension;                          /* with the slab uncracked */
    double steel_stress, deflection, cracked_length; /* under all permanent actions */
} SwVariantResult;

struct SwStaged {
    const SwStaging *staging;
    SwHeatCurve *heat; /* or NULL */
    double degrees;
    SwVariant *zero, *best; /* made here if there are no variants, and by the search; or NULL */
    gboolean search_complete;
    GArray *girders;              /* SwGirderHistory, as the mesh has them */
    const SwGirderHistory *named; /* the staging's own girder */
    GArray *variants;             /* SwVariantResult, and last the best order if there is one */
    GArray *deflections;          /* see staging/checks.h */
    SwCheckInputs inputs;
    SwGirderCheck checks[SW_GIRDER_CHECKS];
};

#define SW_VARIANT_RESULT(staged, i) (&g_array_index((staged)->variants, SwVariantResult, (i)))

/* The three steps, between which the caller factors the grillage and runs its stations. The first
 * needs an uncracked grillage. The second, which finds the cracks, needs that grillage's stations
 * if they go by stress. The third needs the final ones. */
gboolean sw_staged_begin(SwBridgeResult *result, GError **error);
gboolean sw_staged_crack(SwBridgeResult *result, GError **error);
gboolean sw_staged_finish(SwBridgeResult *result, GPtrArray *warnings, SwJob *job, GError **error);
void sw_staged_free(SwStaged *staged);

const SwGirderHistory *sw_staged_girder(const SwStaged *staged, int number);
/* By uid; else the one as built. */
const SwVariantResult *sw_staged_variant(const SwStaged *staged, guint uid);
/* Gives the girders' members the stiffness that the history has in the end. */
void sw_staged_stiffen(const SwStaged *staged, const SwMesh *mesh, SwRigidity *rigidities);

/* The girder in one variant, with its cracks. */
SwErection *sw_staged_follow(const SwBridgeResult *result, const SwGirderHistory *history,
                             const SwVariant *variant, GError **error);
/* Appends an SwLive for each side of each of a girder's stations: the worst of the listed loads. */
void sw_staged_read_traffic(const SwBridgeResult *result, int girder, GArray *live);
