/* The exact stiffness of a long strip of plate for one harmonic, sin kx: Lévy's solution in bending
 * and Filon's in plane stress. */
#pragma once

#include "base/band.h"

typedef struct {
    double e, poisson; /* kPa */
    double thickness;
} SwPlate;

/* Between the two freedoms at the strip's first edge and the two at its second. */
typedef struct {
    double at[4][4];
} SwStripStiffness;

double sw_plate_rigidity(SwPlate plate);
/* On w and ∂w/∂y. The force on the first edge's slope is the sagging moment there. */
SwStripStiffness sw_strip_bending(SwPlate plate, double width, double k);
/* On u, which goes as cos kx, and v. */
SwStripStiffness sw_strip_membrane(SwPlate plate, double width, double k);
/* `first` and `second` are the numbers of the edges' first freedoms. */
void sw_strip_assemble(const SwStripStiffness *stiffness, int first, int second, SwBand *band);
/* Smooths the end of a series that is cut off, so that it does not ring. */
double sw_series_taper(int harmonic, int count);
