/* Least squares on quadratic triangles: the u that minimises ∫ weight·|∇u − target|². */
#pragma once

#include "section/triangles.h"

enum { SW_ELEMENT_NODES = 6, SW_ELEMENT_POINTS = 3 };

/* Integrands are quadratic, so the three edge midpoints integrate them exactly. */
typedef struct {
    int node[SW_ELEMENT_NODES]; /* the corners, then the middles of the sides */
    double share;               /* of the area, for each point */
    SwPoint at[SW_ELEMENT_POINTS];
    SwPoint gradient[SW_ELEMENT_POINTS][SW_ELEMENT_NODES];
    double weight;                     /* set by the caller */
    SwPoint target[SW_ELEMENT_POINTS]; /* set by the caller */
} SwElement;

typedef struct {
    int n_elements, n_nodes;
    SwElement *elements; /* one for each triangle */
    int *body;           /* for each node, the first node of its connected piece */
    int *loop;           /* for each node, the first node of its boundary loop, or -1 */
} SwPotential;

typedef enum { SW_FREE_BOUNDARY, SW_LEVEL_BOUNDARY /* u is constant on each loop */ } SwBoundary;

SwPotential *sw_potential_new(const SwTriangles *mesh);
void sw_potential_free(SwPotential *potential);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SwPotential, sw_potential_free)

/* u at each node, or NULL if the equations could not be solved. */
double *sw_potential_solve(const SwPotential *potential, SwBoundary boundary);
SwPoint sw_element_gradient(const SwElement *element, int point, const double *u);
