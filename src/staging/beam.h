/* A continuous beam by the force method, with the moments over its inner supports as unknowns.
 * Within an element every curvature is quadratic, so three points and Simpson's rule are exact. */
#pragma once

#include "staging/girder.h"

/* The first values are the stresses at the SW_FACES. */
enum {
    SW_MOMENT_VALUE = SW_FACES,
    SW_SHEAR_VALUE,
    SW_DEFLECTION_VALUE,
    SW_HARD_MOMENT, /* the parts that came after the slab there had hardened */
    SW_HARD_SHEAR,
    SW_VALUES,
};
enum { SW_ELEMENT_PLACES = 3 }; /* its start, middle and end */

typedef struct {
    double value[SW_VALUES];
} SwValues;

typedef struct {
    int n; /* elements */
    double *x;
    const SwPiece **pieces;
    int n_spans;
    int *first; /* each span's first element, and then n */
} SwGrid;

typedef struct {
    SwState *states; /* for each element */
    double *spread;  /* kN/m on each element */
    double *forces;  /* at each element's start */
    SwBent *primary; /* at each point */
} SwBeamLoads;

/* `extra` holds further x at which elements must end. */
SwGrid *sw_grid_new(const SwStagedGirder *girder, const GArray *extra);
void sw_grid_free(SwGrid *grid);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SwGrid, sw_grid_free)
int sw_grid_points(const SwGrid *grid);
double sw_grid_x(const SwGrid *grid, int point);
double sw_grid_middle(const SwGrid *grid, int element);
/* The element just before (-1) or just after (1) x. */
int sw_grid_element(const SwGrid *grid, double x, int side);
SwValues sw_grid_values(const SwGrid *grid, const SwValues *values, double x, int side);

/* All zeros: bare steel, unloaded. */
SwBeamLoads *sw_beam_loads_new(const SwGrid *grid);
void sw_beam_loads_free(SwBeamLoads *loads);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SwBeamLoads, sw_beam_loads_free)

/* The values at every point. The moment leaves out any primary part. */
SwValues *sw_beam_solve(const SwGrid *grid, const SwBeamLoads *loads);
void sw_values_add(SwValues *sum, const SwValues *values, int n);
