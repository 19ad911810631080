/* The nodes and members of a grillage, generated or drawn. It needs the model alone, so a plan
 * can be shown before anything is computed. */
#pragma once

#include "model/rating.h"

#define SW_SAME_PLACE 1e-6 /* m */

typedef struct {
    double x, y;
    SwSupport support;
    double spring;        /* kN/m, or 0 */
    gboolean diaphragm;   /* one ends here */
    const SwNode *source; /* the drawn node, or the girder */
} SwMeshNode;

typedef struct {
    int from, to;             /* a girder's members run with x */
    const SwSection *section; /* NULL for a strip of the slab */
    double slab_width;
    int girder; /* its number, or 0 */
    SwHinges hinges;
    gboolean diaphragm;
    SwJointState joint; /* at its middle */
    const SwNode *source;
} SwMeshMember;

typedef struct {
    int number;
    GArray *members; /* int, in order */
    GArray *at;      /* double: each node's distance from the start */
} SwMeshGirder;

typedef struct {
    const SwBridge *bridge;
    GArray *nodes, *members, *girders;
    double from, to;  /* the deck's edges */
    double shear;     /* cross members run along x = u + shear·y */
    double lean;      /* generated support lines run along u = start + lean·y */
    double curvature; /* x runs along the axis; see sw_plan_point() */
    gboolean drawn;
    gboolean jointed; /* some joint is keyed or open */
} SwMesh;

#define SW_MESH_NODE(mesh, i) (&g_array_index((mesh)->nodes, SwMeshNode, (i)))
#define SW_MESH_MEMBER(mesh, i) (&g_array_index((mesh)->members, SwMeshMember, (i)))
#define SW_MESH_GIRDER(mesh, i) (&g_array_index((mesh)->girders, SwMeshGirder, (i)))

/* The bridge must be valid and have girders. */
SwMesh *sw_mesh_new(const SwBridge *bridge, GError **error);
/* As much as can be drawn of any bridge, valid or not. Its girders may be incomplete. */
SwMesh *sw_mesh_sketch(const SwBridge *bridge);
void sw_mesh_free(SwMesh *mesh);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SwMesh, sw_mesh_free)

gboolean sw_mesh_node_is_supported(const SwMeshNode *node);
double sw_mesh_u(const SwMesh *mesh, int node);
/* How much longer than the axis a line of y is. */
double sw_mesh_stretch(const SwMesh *mesh, double y);
/* Along the arc. */
double sw_mesh_member_length(const SwMesh *mesh, int member);
/* The u at which the deck starts and ends on a line of y. */
void sw_mesh_extent(const SwMesh *mesh, double y, double *from, double *to);
/* The shortest girder's length if every girder rests on just two supports, else 0. */
double sw_mesh_simple_span(const SwMesh *mesh);

/* NULL if no girder has this number. */
const SwMeshGirder *sw_mesh_girder(const SwMesh *mesh, int number);
double sw_girder_length(const SwMeshGirder *girder);
int sw_girder_member(const SwMeshGirder *girder, int index);
/* The node at index 0 … the number of members. */
int sw_girder_node(const SwMesh *mesh, const SwMeshGirder *girder, int index);
/* The index of the member that holds x, and of the node that stands at x, or -1. */
int sw_girder_member_index(const SwMeshGirder *girder, double x);
int sw_girder_node_index(const SwMeshGirder *girder, double x);
/* The place in plan of x along the girder. */
void sw_girder_point(const SwMesh *mesh, const SwMeshGirder *girder, double x, double *plan_x,
                     double *plan_y);
