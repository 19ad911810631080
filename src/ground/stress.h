/* Elastic stresses in a half-space under long strips of load. Compression is positive. */
#pragma once

#include <glib.h>

/* A pressure that runs straight from one edge to the other. */
typedef struct {
    double from, to, first, last;
} SwStripLoad;

typedef struct {
    double vertical, level, shear;
} SwGroundStress;

/* Loads are a GArray of SwStripLoad, which may overlap. */
GArray *sw_strip_loads_new(void);
void sw_strip_loads_add(GArray *loads, SwStripLoad load);
/* ∫p between two places. */
double sw_strip_loads_between(const GArray *loads, double from, double to);
double sw_strip_loads_at(const GArray *loads, double x);
/* The depth must be over zero. */
SwGroundStress sw_ground_stress(const GArray *loads, double x, double depth);
/* The greatest across of (σ1 − σ3)/(2·cos φ) − (σ1 + σ3)·tan φ/2, for loads symmetric about 0. */
double sw_ground_shearing(const GArray *loads, double depth, double friction);
