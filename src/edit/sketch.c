#include "edit/sketch.h"

#include "base/error.h"
#include "base/i18n.h"
#include "base/numeric.h"

#include <math.h>

#define HANDLE(sketch, i) (&g_array_index((sketch)->handles, SwHandle, (i)))
#define STROKE(sketch, i) (&g_array_index((sketch)->strokes, SwStroke, (i)))

SwSketch *sw_sketch_new(const SwDrawing *drawing, const SwNode *owner)
{
    SwSketch *sketch = g_new0(SwSketch, 1);
    sketch->handles = g_array_new(FALSE, FALSE, sizeof(SwHandle));
    sketch->strokes = g_array_new(FALSE, FALSE, sizeof(SwStroke));
    if (owner)
        drawing->outline(owner, sketch);
    return sketch;
}

void sw_sketch_free(SwSketch *sketch)
{
    if (!sketch)
        return;
    g_array_unref(sketch->handles);
    g_array_unref(sketch->strokes);
    g_free(sketch);
}

void sw_sketch_add_handle(SwSketch *sketch, gconstpointer node, int vertex, SwPoint at)
{
    g_array_append_vals(sketch->handles, &(SwHandle){node, vertex, at}, 1);
}

void sw_sketch_add_stroke(SwSketch *sketch, gconstpointer node, SwPoint from, SwPoint to)
{
    g_array_append_vals(sketch->strokes, &(SwStroke){node, {from, to}}, 1);
}

gboolean sw_sketch_holds(const SwSketch *sketch, const SwNode *node)
{
    for (guint i = 0; i < sketch->handles->len + sketch->strokes->len; i++)
        if (node == (i < sketch->handles->len ? HANDLE(sketch, i)->node
                                              : STROKE(sketch, i - sketch->handles->len)->node))
            return TRUE;
    return FALSE;
}

/* Distances are in apertures, so that they are the same on screen whatever the scales. */
static SwPoint on_screen(SwPoint point, SwPoint reach)
{
    return (SwPoint){point.y / reach.y, point.z / reach.z};
}

static double distance(SwPoint a, SwPoint b, SwPoint reach)
{
    double across = (a.y - b.y) / reach.y, up = (a.z - b.z) / reach.z;
    return sqrt(across * across + up * up);
}

static const SwStroke *nearest_stroke(const SwSketch *sketch, SwPoint at, SwPoint reach,
                                      GHashTable *skipped)
{
    const SwStroke *nearest = NULL;
    double least = 1;
    for (guint i = 0; i < sketch->strokes->len; i++) {
        const SwStroke *stroke = STROKE(sketch, i);
        SwEdge edge = {on_screen(stroke->edge.from, reach), on_screen(stroke->edge.to, reach)};
        double away = sw_edge_distance(&edge, on_screen(at, reach));
        if (away <= least && !sw_selection_has(skipped, stroke->node)) {
            least = away;
            nearest = stroke;
        }
    }
    return nearest;
}

/* The last object drawn around the point. */
static const SwNode *enclosing(const SwSketch *sketch, SwPoint at)
{
    const SwNode *found = NULL;
    g_autoptr(GArray) region = sw_region_new();
    for (guint i = 0; i < sketch->strokes->len; i++) {
        const SwStroke *stroke = STROKE(sketch, i);
        g_array_append_val(region, stroke->edge);
        if (i + 1 < sketch->strokes->len && stroke[1].node == stroke->node)
            continue;
        found = sw_region_contains(region, at) ? stroke->node : found;
        g_array_set_size(region, 0);
    }
    return found;
}

/* The vertices of a filled object answer only once it is selected, or a thin plate could never be
 * picked as a whole. */
SwHandle sw_sketch_pick(const SwSketch *sketch, SwPoint at, SwPoint reach, GHashTable *selection)
{
    SwHandle picked = {NULL, SW_WHOLE, at};
    double least = 1;
    for (guint i = 0; i < sketch->handles->len; i++) {
        const SwHandle *handle = HANDLE(sketch, i);
        gboolean selected = sw_selection_has(selection, handle->node);
        double away = distance(handle->at, at, reach) - (selected ? 1e-6 : 0);
        if (away < least && (selected || handle->vertex == SW_WHOLE || !sketch->filled)) {
            least = away;
            picked = *handle;
        }
    }
    if (!picked.node && sketch->filled)
        picked.node = enclosing(sketch, at);
    const SwStroke *stroke = picked.node ? NULL : nearest_stroke(sketch, at, reach, NULL);
    picked.node = stroke ? stroke->node : picked.node;
    return picked;
}

static void sort_point(const SwNode *node, SwPoint point, SwBox box, GHashTable *inside,
                       GHashTable *outside)
{
    gboolean within =
        point.y >= box.left && point.y <= box.right && point.z >= box.bottom && point.z <= box.top;
    sw_selection_add(within ? inside : outside, node);
}

void sw_sketch_enclose(const SwSketch *sketch, SwBox box, GHashTable *selection)
{
    g_autoptr(GHashTable) inside = sw_selection_new();
    g_autoptr(GHashTable) outside = sw_selection_new();
    for (guint i = 0; i < sketch->handles->len; i++)
        sort_point(HANDLE(sketch, i)->node, HANDLE(sketch, i)->at, box, inside, outside);
    for (guint i = 0; i < sketch->strokes->len; i++) {
        sort_point(STROKE(sketch, i)->node, STROKE(sketch, i)->edge.from, box, inside, outside);
        sort_point(STROKE(sketch, i)->node, STROKE(sketch, i)->edge.to, box, inside, outside);
    }
    GHashTableIter each;
    gpointer uid;
    for (g_hash_table_iter_init(&each, inside); g_hash_table_iter_next(&each, &uid, NULL);)
        if (!g_hash_table_contains(outside, uid))
            g_hash_table_add(selection, uid);
}

static SwPoint along(SwEdge edge, double t)
{
    return (SwPoint){sw_tidy(sw_lerp(edge.from.y, edge.to.y, t)),
                     sw_tidy(sw_lerp(edge.from.z, edge.to.z, t))};
}

/* On the edge, and on the grid in the direction that the edge runs most. */
static SwSnap snap_to_edge(SwEdge edge, SwPoint at, SwPoint gridded, SwPoint reach)
{
    SwPoint run = {edge.to.y - edge.from.y, edge.to.z - edge.from.z};
    if (distance(along(edge, 0.5), at, reach) < 1)
        return (SwSnap){along(edge, 0.5), SW_SNAP_MIDDLE};
    double t = fabs(run.y / reach.y) >= fabs(run.z / reach.z) ? (gridded.y - edge.from.y) / run.y
                                                              : (gridded.z - edge.from.z) / run.z;
    return (SwSnap){along(edge, fmax(0, fmin(1, t))), SW_SNAP_EDGE};
}

SwSnap sw_sketch_snap(const SwSketch *sketch, SwPoint at, SwPoint reach, SwPoint grid,
                      GHashTable *moving)
{
    SwSnap snap = {{sw_tidy(grid.y * round(at.y / grid.y)), sw_tidy(grid.z * round(at.z / grid.z))},
                   SW_SNAP_GRID};
    const SwStroke *stroke = nearest_stroke(sketch, at, reach, moving);
    if (stroke)
        snap = snap_to_edge(stroke->edge, at, snap.at, reach);
    double least = snap.kind == SW_SNAP_MIDDLE ? distance(snap.at, at, reach) : 1;
    for (guint i = 0; i < sketch->handles->len; i++) {
        const SwHandle *handle = HANDLE(sketch, i);
        if (distance(handle->at, at, reach) <= least && !sw_selection_has(moving, handle->node)) {
            least = distance(handle->at, at, reach);
            snap = (SwSnap){handle->at, SW_SNAP_VERTEX};
        }
    }
    return snap;
}

SwPoint sw_sketch_grip(const SwSketch *sketch, const SwNode *node, SwPoint at)
{
    SwPoint grip = at, unit = {1, 1};
    double least = INFINITY;
    for (guint i = 0; i < sketch->handles->len + 2 * sketch->strokes->len; i++) {
        guint end = i - sketch->handles->len;
        const SwStroke *stroke = i < sketch->handles->len ? NULL : STROKE(sketch, end / 2);
        SwPoint point = !stroke   ? HANDLE(sketch, i)->at
                        : end % 2 ? stroke->edge.to
                                  : stroke->edge.from;
        if ((stroke ? stroke->node : HANDLE(sketch, i)->node) == node &&
            distance(point, at, unit) < least) {
            least = distance(point, at, unit);
            grip = point;
        }
    }
    return grip;
}

/* Near an axis, the pointer means that axis. */
static SwPoint step_toward(SwPoint from, SwPoint pointer, double length)
{
    double angle = atan2(pointer.z - from.z, pointer.y - from.y);
    double square = G_PI / 2 * round(angle / (G_PI / 2));
    angle = fabs(angle - square) < SW_RADIANS(10) ? square : angle;
    return (SwPoint){length * cos(angle), length * sin(angle)};
}

gboolean sw_point_parse(const char *text, double per_metre, const SwPoint *last, SwPoint pointer,
                        SwPoint *point, GError **error)
{
    gboolean relative = *text == '@', comma_is_decimal = sw_fixed(0, 1).text[1] == ',';
    g_auto(GStrv) words = g_strsplit_set(text + relative, comma_is_decimal ? " ;" : " ;,", -1);
    double values[2] = {0};
    int n = 0;
    for (char **word = words; *word; word++)
        if (**word && n++ < 2 &&
            !sw_quantity_parse(*word, SW_LENGTH, per_metre, &values[n - 1], error))
            return FALSE;
    if (n == 0 || n > 2 || (!last && (n == 1 || relative)))
        return sw_fail(error, _("Type two coordinates with a space between them. After the first "
                                "point, a length or “@” and two steps will do too."));
    SwPoint step =
        n == 1 ? step_toward(*last, pointer, values[0]) : (SwPoint){values[0], values[1]};
    SwPoint origin = n == 1 || relative ? *last : (SwPoint){0, 0};
    *point = (SwPoint){sw_tidy(origin.y + step.y), sw_tidy(origin.z + step.z)};
    return TRUE;
}
