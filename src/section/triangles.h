/* A conforming triangle mesh of a shape, refined where its user asks. */
#pragma once

#include "section/shape.h"

typedef struct {
    int corner[3]; /* anticlockwise */
    int solid;
} SwTriangle;

typedef struct {
    GArray *points;    /* SwPoint */
    GArray *triangles; /* SwTriangle */
    GHashTable *edges; /* a directed edge to its triangle */
} SwTriangles;

#define SW_TRIANGLE(mesh, i) (&g_array_index((mesh)->triangles, SwTriangle, (i)))

SwTriangles *sw_triangles_new(const SwShape *shape);
void sw_triangles_free(SwTriangles *mesh);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SwTriangles, sw_triangles_free)

/* A side is 3·triangle + k, and runs from corner k to the next. Returns the same edge as the
 * neighbour has it, or -1 on the boundary. */
int sw_triangles_across(const SwTriangles *mesh, int side);
SwPoint sw_triangles_corner(const SwTriangles *mesh, int triangle, int k);
/* Halves the longest edge of each listed triangle, and restores the Delaunay property. */
void sw_triangles_refine(SwTriangles *mesh, const int *triangles, int n);
