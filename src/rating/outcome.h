/* One effect at one place: its extremes over both sides of a node, its limits and its classes. */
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
    int load, side, sign, case_index, combination;
    gboolean exhausted; /* nothing is left for traffic */
} SwClass;

typedef struct SwOutcome {
    const SwActions *actions;
    SwEffectKind kind;
    int girder;             /* 0 for a surface from a file, the slab or a pier */
    double x, y;            /* y is of the slab or a diaphragm */
    const SwEffect *effect; /* NULL unless it is listed */
    int place;              /* its number among a bridge's places on the slab and the piers, or 0 */
    const SwPier *pier;
    char *title; /* NULL unless its place does not name it */
    const SwRule *rule;
    SwDeckMethod method;
    gboolean explained; /* its classes come with their checks */
    SwLimit limits[SW_SIGNS];
    SwResistance own_limits[SW_SIGNS]; /* what they point to, where no section has it */
    SwShape *own_shapes[SW_SIGNS];
    double remaining[SW_SIGNS]; /* the part of them that defects leave */
    double webless[SW_SIGNS];   /* a moment's limits without steel webs; else NaN */
    int proving_load[SW_SIGNS]; /* of the design-loads method; else -1 */
    /* The shear with an iterated moment, or the reverse. An explained outcome owns it as part of
     * its detail; a station's is lent only while it is classified. */
    struct SwOutcome *partner;
    int n_sides;
    SwResponse *sides[SW_MAX_SIDES]; /* NULL once the detail is dropped */
    double *cases;                   /* for each <case>, or NULL */

    /* sw_outcome_settle() fills these. */
    double permanent[SW_SIGNS], pedestrian[SW_SIGNS];
    double side_permanent[SW_MAX_SIDES][SW_SIGNS];
    SwExtreme (*traffic)[SW_SIGNS]; /* for each load */
                                    /* rating/classes.h fills these. */
    SwClass classes[SW_REFERENCE_LOADS];
    SwCheck *checks[SW_REFERENCE_LOADS]; /* NULL unless it is explained and has that class */
    double *permit_masses; /* of a station: what each permit's vehicle may weigh anywhere across */
    double sign_mass;      /* the EN3 mass at the load factor that decides on a sign */
} SwOutcome;

/* With no sides and no limits. */
SwOutcome *sw_outcome_new(const SwActions *actions, SwEffectKind kind, int girder, double x);
void sw_outcome_free(SwOutcome *outcome);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SwOutcome, sw_outcome_free)
void sw_outcome_settle(SwOutcome *outcome);
/* Finds what the design placements of `outcome` do to `other`. */
void sw_outcome_accompany(SwOutcome *outcome, const SwOutcome *other);
/* Frees the surfaces and placements, and keeps the numbers. */
void sw_outcome_drop_detail(SwOutcome *outcome);

/* These need the detail. They give NULL where there is nothing to show. */
const SwPlacement *sw_outcome_placement(const SwOutcome *outcome, int load, int sign);
const SwPlacement *sw_outcome_class_placement(const SwOutcome *outcome, SwLoadKind kind);

/* "Moment, girder 3, x = 5.7 m" */
char *sw_outcome_title(const SwOutcome *outcome);
/* Down to 0.1; NaN unless finite. */
double sw_class_rounded(double value);
