/* One effect at one place: its extremes over both sides of a node, and its classes by the
 * capacity method, ODM 218.4.025 4.2.2. */
#pragma once

#include "deck/cut.h"
#include "rating/response.h"
#include "section/resistance.h"

/* NaN if the load does not fit. */
typedef struct {
    double characteristic, design;
    double total;        /* with the permanent loads, and pedestrians where the case has them */
    double accompanying; /* the design shear with a moment, or the reverse; else NaN */
    int side, characteristic_side;
    double side_totals[SW_MAX_SIDES]; /* before and after a node */
    double side_live[SW_MAX_SIDES];   /* the same of traffic and pedestrians alone */
} SwExtreme;

typedef struct {
    double value;       /* signed; NaN if this sign is not rated */
    const SwZone *zone; /* these three are NULL for a typed capacity */
    const SwResistance *resistance;
    const SwShape *shape;
} SwLimit;

typedef struct {
    double value; /* before rounding; NaN if not rated, infinite if nothing is adverse */
    int side, sign, case_index, combination;
    gboolean exhausted; /* nothing is left for traffic */
} SwClass;

typedef struct {
    SwEffectKind kind;
    int girder; /* 0 for a surface from a file */
    double x;
    const SwEffect *effect; /* NULL for a station */
    SwLimit limits[SW_SIGNS];
    SwResistance own_limits[SW_SIGNS]; /* what they point to on a staged girder */
    int n_sides;
    SwResponse *sides[SW_MAX_SIDES]; /* NULL once the detail is dropped */
    double *cases;                   /* for each <case>, or NULL */

    /* sw_outcome_settle() fills these. */
    double permanent[SW_SIGNS], pedestrian[SW_SIGNS];
    double side_permanent[SW_MAX_SIDES][SW_SIGNS];
    SwExtreme (*traffic)[SW_SIGNS]; /* for each load */
    SwClass classes[SW_REFERENCE_LOADS];
    double sign_mass; /* the EN3 mass at the load factor that decides on a sign */
} SwOutcome;

/* With no sides and no limits. */
SwOutcome *sw_outcome_new(SwEffectKind kind, int girder, double x);
void sw_outcome_free(SwOutcome *outcome);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SwOutcome, sw_outcome_free)
void sw_outcome_settle(SwOutcome *outcome, const SwActions *actions);
/* Finds what the design placements of `outcome` do to `other`. */
void sw_outcome_accompany(SwOutcome *outcome, const SwOutcome *other);
/* Frees the surfaces and placements, and keeps the numbers. */
void sw_outcome_drop_detail(SwOutcome *outcome);

/* These need the detail. They give NULL where there is nothing to show. */
const SwPlacement *sw_outcome_placement(const SwOutcome *outcome, int load, int sign);
const SwPlacement *sw_outcome_class_placement(const SwOutcome *outcome, const SwActions *actions,
                                              SwLoadKind kind);
SwCheck *sw_outcome_class_check(const SwOutcome *outcome, const SwActions *actions,
                                SwLoadKind kind);

/* "Moment, girder 3, x = 5.7 m" */
char *sw_outcome_title(const SwOutcome *outcome);
/* Down to 0.1; NaN unless finite. */
double sw_class_rounded(double value);
