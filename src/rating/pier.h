/* A pier's column on its N–M surface, under the four combinations of ODM 218.4.025, 5.4. Moments
 * along the bridge are positive where they compress the side toward greater x, which is the top of
 * the column's section. */
#pragma once

#include "rating/column.h"
#include "rating/outcome.h"

/* What the bearings put on one column. */
enum { SW_PIER_AXIAL, SW_PIER_ALONG, SW_PIER_ACROSS, SW_PIER_FORCES };
enum { SW_PIER_COMBINATIONS = 4 };

typedef struct {
    SwOutcome *forces[SW_PIER_FORCES]; /* NULL where there is none */
} SwPierColumn;

/* What does not depend on the traffic. Forces are of one column. */
typedef struct {
    const SwPier *pier;
    const SwShape *shape;
    SwNorms *norms;
    int toward; /* the sign of x toward the span, from an end pier */
    double deck_length;
    double mu, critical[2]; /* the second is across the bridge */
    double weight;
    double earth, temperature; /* the whole pier's level forces, without factors */
    SwColumnBending by_moment, by_braking, by_temperature, by_earth, by_traffic_behind;

} SwPierFrame;

typedef struct {
    SwClass where;
    SwOutcome *lead; /* whose placement it is */
    const SwPierColumn *column;
    int direction, axial_sign;
    double axial, moment, angle; /* at that class, magnified */
} SwPierState;

/* The shape must have strengths. */
SwPierFrame sw_pier_frame(const SwPier *pier, const SwShape *shape, double deck_length,
                          SwNorms *norms);
/* The design braking force on the whole pier, for each unit of a load's class or mass. */
double sw_pier_braking(const SwPierFrame *frame, const SwLoad *load);
/* The least class of a load in one combination. Its value is infinite if the load does no harm. */
SwPierState sw_pier_rate(const SwPierFrame *frame, const SwPierColumn *columns, int n, int load,
                         int combination);
SwCheck *sw_pier_check(const SwPierFrame *frame, const SwPierState *state);
/* Its utilisation under the permanent loads and a level force that one column takes as a
 * cantilever, at an angle from the pier's long axis. Infinite if it buckles or crushes. `check` may
 * be NULL. */
double sw_pier_use_under(const SwPierFrame *frame, const SwPierColumn *columns, int n,
                         double moment, double angle, SwCheck *check);
/* Translated. */
const char *sw_pier_combination_name(int combination);
