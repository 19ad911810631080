#include "section/triangles.h"

#include "base/numeric.h"

#include <math.h>

static SwPoint point_at(const SwTriangles *mesh, int index)
{
    return g_array_index(mesh->points, SwPoint, index);
}

static int add_point(SwTriangles *mesh, SwPoint point)
{
    g_array_append_val(mesh->points, point);
    return (int)mesh->points->len - 1;
}

static gint64 *edge_key(int from, int to, gint64 *key)
{
    *key = (gint64)from << 32 | to;
    return key;
}

static guint edge_hash(gconstpointer key)
{
    return (guint)(*(const guint64 *)key * 0x9E3779B97F4A7C15U >> 32);
}

static int find_side(const SwTriangles *mesh, int from, int to)
{
    gint64 key;
    return GPOINTER_TO_INT(g_hash_table_lookup(mesh->edges, edge_key(from, to, &key))) - 1;
}

static void forget_edge(SwTriangles *mesh, int from, int to)
{
    gint64 key;
    g_hash_table_remove(mesh->edges, edge_key(from, to, &key));
}

/* The corner that is `step` after a side's start. */
static int vertex(const SwTriangles *mesh, int side, int step)
{
    return SW_TRIANGLE(mesh, side / 3)->corner[(side + step) % 3];
}

/* An index of -1 appends. */
static void set_triangle(SwTriangles *mesh, int index, SwTriangle triangle)
{
    if (index < 0) {
        index = (int)mesh->triangles->len;
        g_array_set_size(mesh->triangles, index + 1);
    }
    *SW_TRIANGLE(mesh, index) = triangle;
    for (int k = 0; k < 3; k++)
        g_hash_table_insert(
            mesh->edges,
            edge_key(triangle.corner[k], triangle.corner[(k + 1) % 3], g_new(gint64, 1)),
            GINT_TO_POINTER(3 * index + k + 1));
}

int sw_triangles_across(const SwTriangles *mesh, int side)
{
    return find_side(mesh, vertex(mesh, side, 1), vertex(mesh, side, 0));
}

SwPoint sw_triangles_corner(const SwTriangles *mesh, int triangle, int k)
{
    return point_at(mesh, vertex(mesh, 3 * triangle, k));
}

/* The angle at a side's far corner. */
static double opposite_angle(const SwTriangles *mesh, int side)
{
    SwPoint a = point_at(mesh, vertex(mesh, side, 0)), b = point_at(mesh, vertex(mesh, side, 1));
    SwPoint c = point_at(mesh, vertex(mesh, side, 2));
    return atan2((a.y - c.y) * (b.z - c.z) - (a.z - c.z) * (b.y - c.y),
                 (a.y - c.y) * (b.y - c.y) + (a.z - c.z) * (b.z - c.z));
}

static void flip_if_better(SwTriangles *mesh, int side, GArray *pending)
{
    int other = sw_triangles_across(mesh, side), solid = SW_TRIANGLE(mesh, side / 3)->solid;
    if (other < 0 || SW_TRIANGLE(mesh, other / 3)->solid != solid ||
        opposite_angle(mesh, side) + opposite_angle(mesh, other) < G_PI + 1e-6)
        return;
    int a = vertex(mesh, side, 0), b = vertex(mesh, side, 1);
    int c = vertex(mesh, side, 2), d = vertex(mesh, other, 2);
    forget_edge(mesh, a, b);
    forget_edge(mesh, b, a);
    set_triangle(mesh, side / 3, (SwTriangle){{c, a, d}, solid});
    set_triangle(mesh, other / 3, (SwTriangle){{d, b, c}, solid});
    int outer[] = {side / 3 * 3, side / 3 * 3 + 1, other / 3 * 3, other / 3 * 3 + 1};
    g_array_append_vals(pending, outer, 4);
}

static void make_delaunay(SwTriangles *mesh)
{
    g_autoptr(GArray) pending = g_array_new(FALSE, FALSE, sizeof(int));
    for (int side = 0; side < 3 * (int)mesh->triangles->len; side++)
        g_array_append_val(pending, side);
    while (pending->len > 0) {
        int side = g_array_index(pending, int, pending->len - 1);
        g_array_set_size(pending, pending->len - 1);
        flip_if_better(mesh, side, pending);
    }
}

static void split_side(SwTriangles *mesh, int side, int middle)
{
    int a = vertex(mesh, side, 0), b = vertex(mesh, side, 1), c = vertex(mesh, side, 2);
    int solid = SW_TRIANGLE(mesh, side / 3)->solid;
    forget_edge(mesh, a, b);
    set_triangle(mesh, side / 3, (SwTriangle){{a, middle, c}, solid});
    set_triangle(mesh, -1, (SwTriangle){{middle, b, c}, solid});
}

static double side_length(const SwTriangles *mesh, int side)
{
    SwPoint a = point_at(mesh, vertex(mesh, side, 0)), b = point_at(mesh, vertex(mesh, side, 1));
    return hypot(b.y - a.y, b.z - a.z);
}

static int longest_side(const SwTriangles *mesh, int triangle)
{
    int longest = 3 * triangle;
    for (int side = longest + 1; side < 3 * triangle + 3; side++)
        if (side_length(mesh, side) > side_length(mesh, longest))
            longest = side;
    return longest;
}

/* Rivara's path: an edge is split only once it is the longest on both its sides, or slivers
 * would gather along the boundary. */
static void split_edge(SwTriangles *mesh, int from, int to)
{
    for (int side = find_side(mesh, from, to); side >= 0; side = find_side(mesh, from, to)) {
        int other = sw_triangles_across(mesh, side);
        while (other >= 0 &&
               side_length(mesh, longest_side(mesh, other / 3)) > side_length(mesh, side)) {
            side = longest_side(mesh, other / 3);
            other = sw_triangles_across(mesh, side);
        }
        SwPoint a = point_at(mesh, vertex(mesh, side, 0)),
                b = point_at(mesh, vertex(mesh, side, 1));
        int middle = add_point(mesh, (SwPoint){(a.y + b.y) / 2, (a.z + b.z) / 2});
        split_side(mesh, side, middle);
        if (other >= 0)
            split_side(mesh, other, middle);
    }
}

void sw_triangles_refine(SwTriangles *mesh, const int *triangles, int n)
{
    g_autofree int *from = g_new(int, n);
    g_autofree int *to = g_new(int, n);
    for (int i = 0; i < n; i++) {
        int side = longest_side(mesh, triangles[i]);
        from[i] = vertex(mesh, side, 0);
        to[i] = vertex(mesh, side, 1);
    }
    for (int i = 0; i < n; i++)
        split_edge(mesh, from[i], to[i]);
    make_delaunay(mesh);
}

/* The points on one level: a run of the mesh's points, left to right. */
typedef struct {
    int first, end;
} Level;

static void add_corners(const SwShape *shape, double bottom, double top, int end, GArray *corners)
{
    for (guint i = 0; i < shape->solids->len; i++) {
        g_autoptr(GArray) pieces = sw_region_slice(SW_SOLID(shape, i)->region, bottom, top);
        for (guint k = 0; k < pieces->len; k++) {
            sw_doubles_add(corners, g_array_index(pieces, SwTrapezoid, k).left[end]);
            sw_doubles_add(corners, g_array_index(pieces, SwTrapezoid, k).right[end]);
        }
    }
}

static Level add_level(SwTriangles *mesh, const SwShape *shape, const GArray *levels, guint index)
{
    const double *z = sw_doubles(levels);
    g_autoptr(GArray) corners = sw_doubles_new();
    if (index > 0)
        add_corners(shape, z[index - 1], z[index], 1, corners);
    if (index + 1 < levels->len)
        add_corners(shape, z[index], z[index + 1], 0, corners);
    sw_doubles_sort_unique(corners, SW_TOUCHING);
    Level level = {(int)mesh->points->len, (int)(mesh->points->len + corners->len)};
    for (guint i = 0; i < corners->len; i++)
        add_point(mesh, (SwPoint){sw_doubles(corners)[i], z[index]});
    return level;
}

static int point_on(const SwTriangles *mesh, Level level, double y)
{
    int index = level.first;
    while (index + 1 < level.end && point_at(mesh, index + 1).y <= y)
        index++;
    return index;
}

/* Zips the points of a trapezoid's two levels together. */
static void fill_trapezoid(SwTriangles *mesh, const SwTrapezoid *piece, const Level levels[2],
                           int solid)
{
    int low = point_on(mesh, levels[0], piece->left[0]);
    int high = point_on(mesh, levels[1], piece->left[1]);
    int last_low = point_on(mesh, levels[0], piece->right[0]);
    int last_high = point_on(mesh, levels[1], piece->right[1]);
    while (low < last_low || high < last_high) {
        gboolean along_bottom =
            high == last_high ||
            (low < last_low && point_at(mesh, low + 1).y < point_at(mesh, high + 1).y);
        set_triangle(mesh, -1, (SwTriangle){{low, along_bottom ? low + 1 : high + 1, high}, solid});
        low += along_bottom;
        high += !along_bottom;
    }
}

SwTriangles *sw_triangles_new(const SwShape *shape)
{
    SwTriangles *mesh = g_new(SwTriangles, 1);
    mesh->points = g_array_new(FALSE, FALSE, sizeof(SwPoint));
    mesh->triangles = g_array_new(FALSE, FALSE, sizeof(SwTriangle));
    mesh->edges = g_hash_table_new_full(edge_hash, g_int64_equal, g_free, NULL);
    g_autoptr(GArray) heights = sw_shape_levels(shape);
    const double *z = sw_doubles(heights);
    Level levels[2] = {{0, 0}, add_level(mesh, shape, heights, 0)};
    for (guint i = 1; i < heights->len; i++) {
        levels[0] = levels[1];
        levels[1] = add_level(mesh, shape, heights, i);
        for (guint solid = 0; solid < shape->solids->len; solid++) {
            g_autoptr(GArray) pieces =
                sw_region_slice(SW_SOLID(shape, solid)->region, z[i - 1], z[i]);
            for (guint k = 0; k < pieces->len; k++)
                fill_trapezoid(mesh, &g_array_index(pieces, SwTrapezoid, k), levels, (int)solid);
        }
    }
    make_delaunay(mesh);
    return mesh;
}

void sw_triangles_free(SwTriangles *mesh)
{
    if (!mesh)
        return;
    g_array_unref(mesh->points);
    g_array_unref(mesh->triangles);
    g_hash_table_unref(mesh->edges);
    g_free(mesh);
}
