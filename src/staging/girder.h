/* One girder of the grillage as a continuous beam of composite sections, with what acts on it. */
#pragma once

#include "deck/mesh.h"
#include "model/staging.h"
#include "staging/imposed.h"

/* A length in which nothing about the section changes. */
typedef struct {
    double from, to;
    SwComposite *section;
    SwBent shrinkage, heating, temperature[SW_TEMPERATURE_CASES]; /* primary */
} SwPiece;

typedef struct {
    const SwStaging *staging;
    int number;
    GArray *supports; /* their x */
    GArray *places;   /* where results are wanted */
    GArray *pieces;
    double steel;     /* kN/m; NaN for the sections' own weight */
    double surfacing; /* kN/m */
    double heating;   /* the free strain α·T */
    double shrinkage_modulus, ageing, stiffening;
} SwStagedGirder;

#define SW_PIECE(girder, i) (&g_array_index((girder)->pieces, SwPiece, (i)))

/* `degrees` is the self-heating. The caller sets `surfacing`. */
SwStagedGirder *sw_staged_girder_new(const SwMesh *mesh, int number, double degrees, SwNorms *norms,
                                     GError **error);
void sw_staged_girder_free(SwStagedGirder *girder);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SwStagedGirder, sw_staged_girder_free)

const SwPiece *sw_staged_piece(const SwStagedGirder *girder, double x);
double sw_staged_length(const SwStagedGirder *girder);
int sw_staged_spans(const SwStagedGirder *girder);
/* The place that is a fraction of the way along a span. */
double sw_staged_place(const SwStagedGirder *girder, int span, double fraction);
