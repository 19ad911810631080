/* The forces in a shape under a plane of strain, integrated over its polygons. */
#pragma once

#include "section/shape.h"

/* ε = origin + per_y·y + per_z·z, tension positive. */
typedef struct {
    double origin, per_y, per_z;
} SwPlane;

/* Structural steel takes `locked` on top of the plane that every part shares. */
typedef struct {
    SwPlane shared, locked;
} SwStrain;

/* ∫σ, ∫σ·y and ∫σ·z, in kN and kN·m. */
typedef struct {
    double force, y, z;
} SwResultant;

typedef struct {
    SwResultant compression, tension;
} SwStresses;

double sw_plane_at(SwPlane plane, SwPoint point);
/* The plane that a material feels. */
SwPlane sw_strain_in(const SwStrain *strain, const SwMaterial *material);
SwStresses sw_stresses(const SwShape *shape, const SwStrain *strain);
