/* A roof truss of paired angles, from its loads to its steel schedule. Sizes are in m. */
#pragma once

#include "truss/lattice.h"
#include "truss/member.h"

enum { SW_TRUSS_COMBINATIONS = 7 };
/* The roof at 1 kPa, the truss's own weight, and snow at 1 kPa on each half. */
typedef enum { SW_ROOF, SW_OWN_WEIGHT, SW_SNOW_LEFT, SW_SNOW_RIGHT, SW_TRUSS_CASES } SwTrussCase;

typedef struct {
    const char *key, *name; /* static; the name is untranslated */
    double factors[SW_TRUSS_CASES];
} SwTrussCombination;

/* The fillet welds of one angle: along its heel, and along its toe. */
typedef struct {
    double force;
    double legs[2], lengths[2];
    double use; /* the greatest length over that which may count */
} SwWelds;

typedef struct {
    double forces[SW_TRUSS_CASES];
    SwDemand demand;
    const SwAngle *angle;
    gboolean pinned;
    double thickest; /* of its two gussets */
    SwMemberUse use;
    SwWelds welds;      /* at each end, of a web member */
    double setbacks[2]; /* from each node to the end of the angles */
    int spacers;
} SwBarResult;

typedef struct {
    double loads[SW_TRUSS_CASES]; /* downward */
    SwPoint moves[SW_TRUSS_CASES];
    SwPoint along; /* the unit vector of its gusset's length */
    double thickness;
    SwBox gusset;  /* in those axes, about the node */
    SwWelds welds; /* of its chord */

} SwJointResult;

typedef struct {
    int bays;
    GArray
        *crossed; /* the numbers of the bays that have cross bracing; these lists are of double */
    GArray *upright; /* the x of each line of vertical bracing */
    GArray *ties[2]; /* the same of the ties along each chord */
    double diagonal; /* the longest of the cross bracing */
} SwBracing;

typedef struct {
    SwWorksheet sheet;
    const SwTruss *truss;
    SwNorms *norms;
    SwMemberRules rules;
    SwLattice *lattice;
    SwBarResult *bars;
    SwJointResult *joints;
    int n_combinations;
    SwTrussCombination combinations[SW_TRUSS_COMBINATIONS];
    SwTrussCombination service; /* for deflection */
    double dead[2], snow[2];    /* characteristic and design pressures */
    double gussets[2];          /* the thinner thickness and the thicker, which may be the same */
    double angles_mass, gussets_mass, spacers_mass, mass; /* kg; the last takes in the welds */
    SwBracing bracing;
} SwTrussResult;

/* All the angles of one size. */
typedef struct {
    const SwAngle *angle;
    int pieces;
    double length, mass;
} SwStock;

/* The truss must be valid. */
SwWorksheet *sw_truss_run(const SwNode *truss, SwNorms *norms, GError **error);
double sw_combined(const SwTrussCombination *combination, const double cases[SW_TRUSS_CASES]);
SwPoint sw_joint_move(const SwJointResult *joint, const SwTrussCombination *combination);
/* A layer's characteristic pressure and its load factor; NaN where they are not known. */
double sw_layer_pressure(const SwRoofLayer *layer, SwNorms *norms, double *factor);
/* The corners of a bar's angles near one end, from `near` to `far` along it: heel side first. */
void sw_bar_outline(const SwTrussResult *result, int bar, int end, double near, double far,
                    SwPoint corners[4]);
/* The length that is cut, and the mass of both angles. */
double sw_bar_cut_length(const SwTrussResult *result, int bar);
/* Its SwStocks, heaviest size first. */
GArray *sw_truss_stock(const SwTrussResult *result);
SwWelds sw_welds_for(const SwTrussResult *result, const SwAngle *angle, double gusset, double force,
                     SwCheck *check);
/* Whether its toe is thick enough for the least weld to a gusset. */
gboolean sw_angle_is_weldable(const SwAngle *angle, double gusset);

/* For the files of this folder, in the order in which they run. */
gboolean sw_truss_load(SwTrussResult *result, GError **error);
gboolean sw_truss_take_pins(SwTrussResult *result, GError **error);
gboolean sw_truss_solve(SwTrussResult *result, GError **error);
/* Returns whether any section changed. */
gboolean sw_truss_choose(SwTrussResult *result, gboolean last);
void sw_truss_detail(SwTrussResult *result);
void sw_truss_brace(SwTrussResult *result);
void sw_truss_enter_findings(SwTrussResult *result);
