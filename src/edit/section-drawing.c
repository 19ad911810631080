#include "base/error.h"
#include "base/i18n.h"
#include "base/numeric.h"
#include "edit/sketch.h"

#include <math.h>

#define ROW_PITCH 0.15 /* m: a drawn row starts at about this spacing */

static GArray *points_of(const SwNode *part)
{
    if (SW_IS(part, SwPolygon))
        return ((const SwPolygon *)part)->points;
    return SW_IS(part, SwHole) ? ((const SwHole *)part)->points : NULL;
}

static SwPoint corner_of(const SwRect *rect, int corner)
{
    return (SwPoint){sw_tidy(rect->y + (corner == 1 || corner == 2 ? 0.5 : -0.5) * rect->width),
                     sw_tidy(rect->z + (corner >= 2 ? rect->height : 0))};
}

static void outline_part(const SwNode *part, SwSketch *sketch)
{
    const GArray *points = points_of(part);
    int n = points ? (int)points->len : SW_IS(part, SwRect) ? 4 : 0;
    for (int i = 0; i < n; i++) {
        SwPoint from =
            points ? g_array_index(points, SwPoint, i) : corner_of((const SwRect *)part, i);
        SwPoint to = points ? g_array_index(points, SwPoint, (i + 1) % n)
                            : corner_of((const SwRect *)part, (i + 1) % n);
        sw_sketch_add_handle(sketch, part, i, from);
        sw_sketch_add_stroke(sketch, part, from, to);
    }
    for (int i = 0; SW_IS(part, SwBar) && i < ((const SwBar *)part)->rods.count; i++)
        sw_sketch_add_handle(sketch, part, SW_WHOLE, sw_bar_position((const SwBar *)part, i));
    SW_EACH_CHILD (child, part)
        outline_part(child, sketch);
}

static void outline(const SwNode *section, SwSketch *sketch)
{
    sketch->filled = TRUE;
    outline_part(section, sketch);
}

static void move_point(double *y, double *z, SwMotion motion)
{
    *y = sw_tidy((motion.flip ? -*y : *y) + motion.shift.y);
    *z = sw_tidy(*z + motion.shift.z);
}

static void move_part(SwNode *part, SwMotion motion)
{
    GArray *points = points_of(part);
    for (guint i = 0; points && i < points->len; i++)
        move_point(&g_array_index(points, SwPoint, i).y, &g_array_index(points, SwPoint, i).z,
                   motion);
    if (SW_IS(part, SwRect))
        move_point(&((SwRect *)part)->y, &((SwRect *)part)->z, motion);
    if (SW_IS(part, SwBar))
        move_point(&((SwBar *)part)->y, &((SwBar *)part)->z, motion);
    SW_EACH_CHILD (hole, part)
        move_part(hole, motion);
}

static void transform(SwNode *section, GHashTable *selection, SwMotion motion, gboolean copy)
{
    g_autoptr(GPtrArray) parts = sw_selection_nodes(selection, section);
    if (copy)
        g_hash_table_remove_all(selection);
    for (guint i = 0; i < parts->len; i++) {
        SwNode *part = copy ? sw_edit_duplicate(parts->pdata[i]) : parts->pdata[i];
        move_part(part, motion);
        sw_selection_add(selection, part);
    }
}

static void span_rect(SwRect *rect, SwPoint a, SwPoint b)
{
    rect->width = sw_tidy(fabs(a.y - b.y));
    rect->height = sw_tidy(fabs(a.z - b.z));
    rect->y = sw_tidy((a.y + b.y) / 2);
    rect->z = fmin(a.z, b.z);
}

static void move_vertex(SwNode *part, int vertex, SwPoint to)
{
    if (SW_IS(part, SwRect))
        span_rect((SwRect *)part, corner_of((SwRect *)part, (vertex + 2) % 4), to);
    else
        g_array_index(points_of(part), SwPoint, vertex) = to;
}

static gpointer add_part(gpointer parent, const SwType *type, GHashTable *selection)
{
    SwNode *part = sw_edit_add(parent, type);
    sw_selection_add(selection, part);
    return part;
}

static void set_points(gpointer part, const SwPoint *points, int n)
{
    g_array_append_vals(g_array_set_size(points_of(part), 0), points, n);
}

static char **material_of(SwNode *part)
{
    return SW_IS(part, SwRect) ? &((SwRect *)part)->material : &((SwPolygon *)part)->material;
}

/* A plate drawn on a flange is of steel, whatever was drawn last. */
static void take_material_of_neighbour(SwNode *part)
{
    g_autoptr(GArray) own = sw_part_region(part);
    SwNode *neighbour = NULL;
    SW_EACH_CHILD (other, part->parent) {
        g_autoptr(GArray) region = other != part ? sw_part_region(other) : NULL;
        if (region && (sw_region_reaches(own, region) || sw_region_reaches(region, own)))
            neighbour = other;
    }
    if (neighbour)
        sw_set_text(material_of(part), *material_of(neighbour));
}

static gboolean draw_rect(SwNode *section, const SwPoint *points, G_GNUC_UNUSED int n,
                          GHashTable *selection, GError **error)
{
    if (points[0].y == points[1].y || points[0].z == points[1].z)
        return sw_fail(error, _("A rectangle needs two opposite corners."));
    SwRect *rect = add_part(section, &SwRectType, selection);
    span_rect(rect, points[0], points[1]);
    take_material_of_neighbour(&rect->node);
    return TRUE;
}

static gboolean draw_polygon(SwNode *section, const SwPoint *points, int n, GHashTable *selection,
                             G_GNUC_UNUSED GError **error)
{
    SwNode *polygon = add_part(section, &SwPolygonType, selection);
    set_points(polygon, points, n);
    take_material_of_neighbour(polygon);
    return TRUE;
}

/* Only a polygon holds holes. */
static SwNode *as_polygon(SwNode *part)
{
    if (!SW_IS(part, SwRect))
        return part;
    const SwRect *rect = (const SwRect *)part;
    SwPolygon *polygon = sw_edit_add(part->parent, &SwPolygonType);
    sw_set_text(&polygon->material, rect->material);
    set_points(
        polygon,
        (SwPoint[]){corner_of(rect, 0), corner_of(rect, 1), corner_of(rect, 2), corner_of(rect, 3)},
        4);
    sw_node_remove(part);
    return &polygon->node;
}

static gboolean draw_hole(SwNode *section, const SwPoint *points, int n, GHashTable *selection,
                          GError **error)
{
    g_autoptr(GArray) hole = sw_region_new();
    SwNode *host = NULL;
    double most = 0;
    sw_region_add_ring(hole, points, n, FALSE);
    SW_EACH_CHILD (part, section) {
        g_autoptr(GArray) region = sw_part_region(part);
        double shared = region ? sw_region_overlap(region, hole, &(SwPoint){0, 0}) : 0;
        host = shared > most ? part : host;
        most = fmax(most, shared);
    }
    if (!host)
        return sw_fail(error, _("Draw the hole inside a rectangle or a polygon."));
    set_points(add_part(as_polygon(host), &SwHoleType, selection), points, n);
    return TRUE;
}

static SwBar *add_bar(SwNode *section, SwPoint a, SwPoint b, double t, GHashTable *selection)
{
    SwBar *bar = add_part(section, &SwBarType, selection);
    bar->y = sw_tidy(sw_lerp(a.y, b.y, t));
    bar->z = sw_tidy(sw_lerp(a.z, b.z, t));
    return bar;
}

/* The file's rows are level, so a sloping row becomes single bars. */
static gboolean draw_bars(SwNode *section, const SwPoint *points, int n, GHashTable *selection,
                          G_GNUC_UNUSED GError **error)
{
    SwPoint a = points[0], b = points[n - 1];
    double length = hypot(b.y - a.y, b.z - a.z);
    int gaps = length > 0 ? (int)CLAMP(round(length / ROW_PITCH), 1, 500) : 0;
    for (int i = 0; a.z != b.z && i <= gaps; i++)
        add_bar(section, a, b, (double)i / gaps, selection);
    if (a.z == b.z) {
        SwBar *bar = add_bar(section, a, b, 0.5, selection);
        bar->rods.count = gaps + 1;
        bar->spacing = gaps ? sw_tidy(length / gaps) : NAN;
    }
    return TRUE;
}

static const SwTool tools[] = {
    {"rect", N_("Rectangle"), N_("Click two opposite corners."), "r", 2, SW_PREVIEW_BOX, draw_rect},
    {"polygon", N_("Polygon"),
     N_("Click each vertex; click the first again, or press Enter, to close."), "p", 0,
     SW_PREVIEW_LINE, draw_polygon},
    {"hole", N_("Hole"), N_("Click each vertex; click the first again, or press Enter, to close."),
     "h", 0, SW_PREVIEW_LINE, draw_hole},
    {"bar", N_("Bar"), N_("Click where the bar lies."), "b", 1, SW_PREVIEW_LINE, draw_bars},
    {"row", N_("Row of bars"), N_("Click the first bar and the last."), "w", 2, SW_PREVIEW_LINE,
     draw_bars},
    {0},
};

const SwDrawing sw_section_drawing = {outline, transform, move_vertex, NULL, tools, FALSE};
