/* A composite section as staging needs it: elastic sums for its steel, bars and slab. */
#pragma once

#include "section/shape.h"

enum { SW_STEEL_BOTTOM, SW_STEEL_TOP, SW_SLAB_BOTTOM, SW_SLAB_TOP, SW_FACES };

/* ∫E, ∫E·z and ∫E·z², in kN and m. */
typedef struct {
    double ea, es, ei;
} SwSums;

/* How much of their stiffness the slab and its bars have: none while the concrete is wet. */
typedef struct {
    double concrete, bars;
} SwState;

typedef struct {
    double curvature;        /* sagging positive */
    double stress[SW_FACES]; /* MPa */
} SwBent;

/* A strain that the parts would take if free: ∫E·ε and ∫E·ε·z, and its value at each face. */
typedef struct {
    double force, moment;
    double at[SW_FACES];
} SwFreeStrain;

/* On each side of the web: the distance to the next girder, or to the deck's edge. */
typedef struct {
    double span;
    double reach[2];
    gboolean cantilever[2];
} SwSlabRoom;

typedef struct {
    SwShape *shape;       /* with the slab's effective width */
    SwShape *steel_alone; /* these two lend their regions from `shape` */
    SwShape *cracked;
    const SwMaterial *steel_material, *concrete_material;
    SwSums steel, bars, concrete;
    double level[SW_FACES];
    double steel_weight, concrete_weight; /* kN/m, of the whole section */
    double width, effective_width;
    double creep, cracking_stress; /* φ and Rbt,ser; NaN if not known */
} SwComposite;

SwComposite *sw_composite_new(const SwSection *section, double x, SwSlabRoom room, SwNorms *norms,
                              GError **error);
void sw_composite_free(SwComposite *composite);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SwComposite, sw_composite_free)

SwSums sw_composite_sums(const SwComposite *composite, SwState state);
double sw_composite_ei(const SwComposite *composite, SwState state);
/* Under a sagging moment, and a free strain that may be NULL, with no axial force. */
SwBent sw_composite_bend(const SwComposite *composite, SwState state, double moment,
                         const SwFreeStrain *free);
/* A free strain of the concrete alone, straight between its two faces. */
SwFreeStrain sw_slab_strain(const SwComposite *composite, SwState state, double bottom, double top);
