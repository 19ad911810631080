/* A drawn section ready for calculation: regions and bars, each with its settled material. */
#pragma once

#include "section/material.h"

typedef struct {
    GArray *region;
    SwMaterial material;
} SwSolid;

/* One lengthwise bar. */
typedef struct {
    SwPoint at;
    double area;
    const SwRods *rods;
    SwMaterial material;
} SwRod;

typedef struct {
    const SwSection *section;
    double x;       /* along the girder, which decides the bars that count; NaN for all */
    GArray *solids; /* SwSolid */
    GArray *bars;   /* SwRod */
    SwBox box;
    SwRegime regime;
    double stirrup_loss; /* from 0 to 1, of bent bars too */
} SwShape;

/* Elastic properties, transformed to steel where there is any, else to concrete. */
typedef struct {
    double e, g; /* MPa */
    double area;
    SwPoint centroid;
    double i_y, i_z, i_yz; /* i_y is about the horizontal axis */
    double j;              /* NaN until section/torsion.h has found it */
    double weight;         /* kN/m */
} SwProperties;

#define SW_SOLID(shape, i) (&g_array_index((shape)->solids, SwSolid, (i)))
#define SW_ROD(shape, i) (&g_array_index((shape)->bars, SwRod, (i)))

/* The section must be valid. */
SwShape *sw_shape_new(const SwSection *section, double x, SwRegime regime, SwNorms *norms,
                      GError **error);
SwShape *sw_shape_copy(const SwShape *shape);
/* Its structural steel alone, or with its bars. */
SwShape *sw_shape_of_steel(const SwShape *shape, gboolean bars);
/* Cuts its concrete and bars off beyond two values of y. */
void sw_shape_narrow(SwShape *shape, double left, double right);
/* How far down from the top of a box the shape stays over half as wide as it. */
double sw_shape_flange_thickness(const SwShape *shape, SwBox box);
void sw_shape_free(SwShape *shape);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SwShape, sw_shape_free)

gboolean sw_shape_has(const SwShape *shape, SwMaterialKind kind);
gboolean sw_shape_check_strengths(const SwShape *shape, GError **error);
/* The z of every vertex, rising. */
GArray *sw_shape_levels(const SwShape *shape);

/* For a section given by its properties, those. */
SwProperties sw_shape_properties(const SwShape *shape);
/* Of the structural steel alone. */
SwProperties sw_shape_steel_properties(const SwShape *shape);
/* The stress in MPa at a level under a sagging moment of 1 kN·m, in the stiffest material there. */
gboolean sw_shape_unit_stress(const SwShape *shape, double z, double *stress, GError **error);
/* That material's modulus, or NaN. */
double sw_shape_modulus_at(const SwShape *shape, double z);
