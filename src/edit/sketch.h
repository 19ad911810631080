/* A drawing as the pointer meets it: handles and edges to pick and to snap to. A point's `y` runs
 * to the right and its `z` up, so in plan they are the bridge's x and y. */
#pragma once

#include "edit/tree.h"

enum { SW_WHOLE = -1 };

typedef struct {
    const SwNode *node;
    int vertex; /* SW_WHOLE if dragging it moves the whole object */
    SwPoint at;
} SwHandle;

typedef struct {
    const SwNode *node;
    SwEdge edge;
} SwStroke;

typedef struct {
    GArray *handles, *strokes;
    gboolean filled; /* each object's strokes enclose it */
} SwSketch;

typedef enum { SW_SNAP_GRID, SW_SNAP_EDGE, SW_SNAP_MIDDLE, SW_SNAP_VERTEX } SwSnapKind;

typedef struct {
    SwPoint at;
    SwSnapKind kind;
} SwSnap;

/* A mirror about the bridge's axis if `flip`, and then a shift. */
typedef struct {
    gboolean flip;
    SwPoint shift;
} SwMotion;

/* A tool collects points and makes something of them, which it leaves in the selection. */
typedef struct {
    const char *name, *label, *hint, *key;
    int points; /* 0: until the outline is closed */
    enum {
        SW_PREVIEW_LINE,
        SW_PREVIEW_BOX,
        SW_PREVIEW_CHAIN /* goes on from its last point */
    } preview;
    gboolean (*apply)(SwNode *owner, const SwPoint *points, int n, GHashTable *selection,
                      GError **error);
} SwTool;

/* What one kind of drawing can do. The owner is a section, a bridge, a grillage or a variant. */
typedef struct {
    void (*outline)(const SwNode *owner, SwSketch *sketch);
    /* With `copy`, the selection becomes the copies. */
    void (*transform)(SwNode *owner, GHashTable *selection, SwMotion motion, gboolean copy);
    void (*move_vertex)(SwNode *node, int vertex, SwPoint to); /* may be NULL */
    void (*settle)(SwNode *owner);                             /* after a drop; may be NULL */
    const SwTool *tools;                                       /* ends with {0} */
    gboolean across_only; /* only y counts, so one typed number is a place */
} SwDrawing;

extern const SwDrawing sw_section_drawing, sw_deck_drawing, sw_grillage_drawing, sw_pour_drawing;

/* It points into the owner, which must outlive it, or be NULL. */
SwSketch *sw_sketch_new(const SwDrawing *drawing, const SwNode *owner);
void sw_sketch_free(SwSketch *sketch);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SwSketch, sw_sketch_free)
void sw_sketch_add_handle(SwSketch *sketch, gconstpointer node, int vertex, SwPoint at);
void sw_sketch_add_stroke(SwSketch *sketch, gconstpointer node, SwPoint from, SwPoint to);

gboolean sw_sketch_holds(const SwSketch *sketch, const SwNode *node);

/* `reach` is the size of the pointer's aperture along each axis. Its node is NULL on a miss. */
SwHandle sw_sketch_pick(const SwSketch *sketch, SwPoint at, SwPoint reach, GHashTable *selection);
/* Adds the objects that lie wholly inside. */
void sw_sketch_enclose(const SwSketch *sketch, SwBox box, GHashTable *selection);
/* To exact model points, leaving out the objects in `moving`, which may be NULL. */
SwSnap sw_sketch_snap(const SwSketch *sketch, SwPoint at, SwPoint reach, SwPoint grid,
                      GHashTable *moving);
/* The handle of an object that is nearest to a point: a drag snaps by it. */
SwPoint sw_sketch_grip(const SwSketch *sketch, const SwNode *node, SwPoint at);

/* "y z" is a point, "@dy dz" a step from `last`, and one number a length from `last` toward the
 * pointer. `last` may be NULL. */
gboolean sw_point_parse(const char *text, double per_metre, const SwPoint *last, SwPoint pointer,
                        SwPoint *point, GError **error);
