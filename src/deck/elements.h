/* The shell model's elements. A node has six freedoms in the axes of the plan: u, v, w downward,
 * the slopes that the section takes along x and y, and the turn about the vertical. */
#pragma once

#include "base/polygon.h"
#include "deck/spatial.h"

enum { SW_U, SW_V, SW_W, SW_SLOPE_X, SW_SLOPE_Y, SW_TURN, SW_SHELL_FREEDOMS };
enum { SW_QUAD_FREEDOMS = 4 * SW_SHELL_FREEDOMS, SW_BAR_FREEDOMS = 2 * SW_SHELL_FREEDOMS };

/* Corners go anticlockwise, and the first side runs along the deck. A point's y and z are the
 * plan's x and y. */
typedef struct {
    SwPoint corners[4];
    SwPlate plate;
    double lengthwise; /* the part of its stiffness along the deck that it keeps in its plane */
} SwQuad;

typedef double SwQuadMatrix[SW_QUAD_FREEDOMS][SW_QUAD_FREEDOMS];

/* Mindlin–Reissner bending with assumed shear strains (MITC4), so that a thin plate does not lock;
 * and a membrane with two inner modes (QM6), so that bending in its plane does not either. */
void sw_quad_stiffness(const SwQuad *quad, SwQuadMatrix stiffness);
/* The row that gives the sagging moment per metre at its centre, on a cut along the deck. */
void sw_quad_moment_across(const SwQuad *quad, double row[SW_QUAD_FREEDOMS]);

/* A Timoshenko beam under the slab, as six ways to strain it, each with its stiffness. */
enum { SW_STRETCH, SW_TWIST, SW_BEND, SW_SHEAR, SW_BEND_IN_PLAN, SW_SHEAR_IN_PLAN, SW_BAR_MODES };

typedef struct {
    double length, c, s; /* the cosine and sine of its direction */
    double stiffness[SW_BAR_MODES], modes[SW_BAR_MODES][SW_BAR_FREEDOMS];
} SwOffsetBar;

SwOffsetBar sw_offset_bar(SwPoint from, SwPoint to, const SwRib *rib);
/* forces = k·ends */
void sw_offset_bar_forces(const SwOffsetBar *bar, const double ends[SW_BAR_FREEDOMS],
                          double forces[SW_BAR_FREEDOMS]);
