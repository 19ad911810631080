/* Plane shapes of a cross-section: y across, z up. */
#pragma once

#include <glib.h>

#define SW_TOUCHING 1e-8 /* m: points this close are one point */

typedef struct {
    double y, z;
} SwPoint;

typedef struct {
    double left, right, bottom, top;
} SwBox;

/* ∫ of 1, y, z, y², z² and y·z over an area. */
typedef struct {
    double area, y, z, yy, zz, yz;
} SwMoments;

/* Directed edges with the material on their left: an outline and its holes together. */
typedef struct {
    SwPoint from, to;
} SwEdge;

/* The stretch of a region between two levels, as y at the lower and at the upper one. */
typedef struct {
    double left[2], right[2];
} SwTrapezoid;

SwBox sw_box_empty(void);
void sw_box_include(SwBox *box, double across, double up);

/* A region is a GArray of SwEdge. */
GArray *sw_region_new(void);

/* Takes the points in either direction, and drops repeated ones. */
void sw_region_add_ring(GArray *region, const SwPoint *points, int n, gboolean hole);

SwMoments sw_region_moments(const GArray *region);
void sw_region_extend_box(const GArray *region, SwBox *box);
gboolean sw_region_contains(const GArray *region, SwPoint point);

/* Appends the z of every vertex to a GArray of double. */
void sw_region_add_levels(const GArray *region, GArray *levels);

/* The SwTrapezoids, left to right, between two levels that have no vertex between them. */
GArray *sw_region_slice(const GArray *region, double bottom, double top);

/* Its part between two values of y. What lay beyond is pressed flat onto them, so the result
 * serves for areas and moments, and not for meshing. */
GArray *sw_region_between(const GArray *region, double left, double right);
/* The total width at a level that passes through no vertex. */
double sw_region_width(const GArray *region, double z);

/* Whether one of its vertices lies in the other, or on its edge. */
gboolean sw_region_reaches(const GArray *region, const GArray *other);
/* Whether a region of one ring crosses or touches itself, and where. */
gboolean sw_region_crosses_itself(const GArray *region, SwPoint *where);

/* The area that two regions share, and a point of it. */
double sw_region_overlap(const GArray *a, const GArray *b, SwPoint *where);

double sw_edge_distance(const SwEdge *edge, SwPoint point);
/* Whether its ends lie over `margin` to either side of an endless line, and where it passes. */
gboolean sw_edge_passes_line(const SwEdge *edge, const SwEdge *line, double margin, SwPoint *where);
