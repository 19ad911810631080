/* The plate-beam model of SP 159, 11.4–11.16: one long span, solved for each harmonic sin kx, with
 * its inner supports and diaphragms as redundants. */
#pragma once

#include "deck/spatial.h"

/* A line's freedoms: w, ∂w/∂y, and in the slab's plane u, which goes as cos kx, and v. */
enum { SW_LINE_W, SW_LINE_SLOPE, SW_LINE_U, SW_LINE_V, SW_LINE_FREEDOMS };

/* A force or a moment that a support or a diaphragm takes from a girder. */
typedef struct {
    double x;
    int freedom;
    int diaphragm; /* or −1 at a support */
} SwRedundant;

typedef struct {
    SwModel model;
    double length;
    int *girder_lines;
    SwBand **bands;     /* for each harmonic */
    GArray *redundants; /* SwRedundant; a diaphragm's come together, two for each girder */
    double *stiffness;  /* of the diaphragms, between the redundants */
    double *equations;  /* factored */
    int *pivots;
} SwPlateBeam;

double sw_harmonic_wave(const SwPlateBeam *model, int harmonic);
/* How a rib's section turns for each unit of w and of u. */
void sw_rib_turn(const SwRib *rib, double k, double *per_w, double *per_u);
SwSurface *sw_plate_beam_surface(const SwModel *base, const SwQuery *query, GError **error);
