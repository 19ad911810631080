/* An effect as a function of where a unit load stands. By reciprocity it is the deflection of the
 * grillage under the row that extracts the effect, so it costs one solve. */
#pragma once

#include "deck/cut.h"
#include "deck/frame.h"
#include "deck/rails.h"

typedef struct {
    const SwFrame *frame;
    const SwRails *rails;
    SwCut cut;
    double cut_u;                    /* where the kink or the jump lies */
    double *values;                  /* on every freedom */
    double (*ends)[SW_END_FREEDOMS]; /* of each member, less what the cut itself adds */
} SwInfluence;

/* The influence where a line across the deck meets a rail, and its slope along that line. */
typedef struct {
    double y, w, slope;
    SwJointState joint; /* midway to the next */
} SwCrossing;

SwInfluence *sw_influence_new(const SwFrame *frame, const SwRails *rails, const SwCut *cut,
                              GError **error);
void sw_influence_free(SwInfluence *influence);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SwInfluence, sw_influence_free)

/* In these two, `inside` is a nearby u that picks the side of a jump. */
SwCrossing sw_influence_on_rail(const SwInfluence *influence, const SwRail *rail, double u,
                                double inside);
/* Fills up to most_rails + 1 crossings in order of y, and returns their number. */
int sw_influence_crossings(const SwInfluence *influence, double u, double inside,
                           SwCrossing *crossings);
double sw_crossings_at(const SwCrossing *crossings, int n, double y);

/* The effect of a unit force; 0 off the deck. */
double sw_influence_at(const SwInfluence *influence, double x, double y);
/* The effect of the members' own weight. */
double sw_influence_of_weight(const SwInfluence *influence);
