#include "base/polygon.h"

#include "base/numeric.h"

#include <math.h>

#define EDGE(region, i) (&g_array_index((region), SwEdge, (i)))

SwBox sw_box_empty(void)
{
    return (SwBox){INFINITY, -INFINITY, INFINITY, -INFINITY};
}

void sw_box_include(SwBox *box, double across, double up)
{
    *box = (SwBox){fmin(box->left, across), fmax(box->right, across), fmin(box->bottom, up),
                   fmax(box->top, up)};
}

GArray *sw_region_new(void)
{
    return g_array_new(FALSE, FALSE, sizeof(SwEdge));
}

void sw_region_add_ring(GArray *region, const SwPoint *points, int n, gboolean hole)
{
    double twice_area = 0;
    for (int i = 0; i < n; i++)
        twice_area += points[i].y * points[(i + 1) % n].z - points[(i + 1) % n].y * points[i].z;
    gboolean reverse = (twice_area < 0) != hole;
    for (int i = 0; i < n; i++) {
        int from = reverse ? (n - i) % n : i;
        SwEdge edge = {points[from], points[(from + (reverse ? n - 1 : 1)) % n]};
        if (hypot(edge.to.y - edge.from.y, edge.to.z - edge.from.z) > SW_TOUCHING)
            g_array_append_val(region, edge);
    }
}

/* Green's theorem, edge by edge. */
SwMoments sw_region_moments(const GArray *region)
{
    SwMoments sum = {0};
    for (guint i = 0; i < region->len; i++) {
        SwPoint a = EDGE(region, i)->from, b = EDGE(region, i)->to;
        double cross = a.y * b.z - b.y * a.z;
        sum.area += cross / 2;
        sum.y += cross * (a.y + b.y) / 6;
        sum.z += cross * (a.z + b.z) / 6;
        sum.yy += cross * (a.y * a.y + a.y * b.y + b.y * b.y) / 12;
        sum.zz += cross * (a.z * a.z + a.z * b.z + b.z * b.z) / 12;
        sum.yz += cross * (2 * a.y * a.z + a.y * b.z + b.y * a.z + 2 * b.y * b.z) / 24;
    }
    return sum;
}

void sw_region_extend_box(const GArray *region, SwBox *box)
{
    for (guint i = 0; i < region->len; i++)
        sw_box_include(box, EDGE(region, i)->from.y, EDGE(region, i)->from.z);
}

static gboolean spans_level(const SwEdge *edge, double z)
{
    return (edge->from.z > z) != (edge->to.z > z);
}

static double y_at_level(const SwEdge *edge, double z)
{
    double t = (z - edge->from.z) / (edge->to.z - edge->from.z);
    return sw_lerp(edge->from.y, edge->to.y, CLAMP(t, 0, 1));
}

double sw_edge_distance(const SwEdge *edge, SwPoint point)
{
    double dy = edge->to.y - edge->from.y, dz = edge->to.z - edge->from.z;
    double py = point.y - edge->from.y, pz = point.z - edge->from.z;
    double t = fmax(0, fmin(1, (py * dy + pz * dz) / (dy * dy + dz * dz)));
    return hypot(py - t * dy, pz - t * dz);
}

gboolean sw_region_contains(const GArray *region, SwPoint point)
{
    gboolean inside = FALSE;
    for (guint i = 0; i < region->len; i++) {
        const SwEdge *edge = EDGE(region, i);
        if (sw_edge_distance(edge, point) <= SW_TOUCHING)
            return TRUE;
        if (spans_level(edge, point.z) && y_at_level(edge, point.z) > point.y)
            inside = !inside;
    }
    return inside;
}

void sw_region_add_levels(const GArray *region, GArray *levels)
{
    for (guint i = 0; i < region->len; i++)
        sw_doubles_add(levels, EDGE(region, i)->from.z);
}

static int compare_sides(gconstpointer a, gconstpointer b)
{
    const double *left = a, *right = b;
    double difference = left[0] + left[1] - right[0] - right[1];
    return (difference > 0) - (difference < 0);
}

GArray *sw_region_slice(const GArray *region, double bottom, double top)
{
    g_autoptr(GArray) sides = g_array_new(FALSE, FALSE, 2 * sizeof(double));
    for (guint i = 0; i < region->len; i++) {
        const SwEdge *edge = EDGE(region, i);
        if (spans_level(edge, (bottom + top) / 2)) {
            double side[2] = {y_at_level(edge, bottom), y_at_level(edge, top)};
            g_array_append_vals(sides, side, 1);
        }
    }
    g_array_sort(sides, compare_sides);
    GArray *pieces = g_array_new(FALSE, FALSE, sizeof(SwTrapezoid));
    return g_array_append_vals(pieces, sides->data, sides->len / 2);
}

GArray *sw_region_between(const GArray *region, double left, double right)
{
    GArray *part = sw_region_new();
    for (guint i = 0; i < region->len; i++) {
        SwEdge edge = *EDGE(region, i);
        double run = edge.to.y - edge.from.y;
        double a = run ? CLAMP((left - edge.from.y) / run, 0, 1) : 0,
               b = run ? CLAMP((right - edge.from.y) / run, 0, 1) : 0;
        double cuts[] = {0, fmin(a, b), fmax(a, b), 1};
        SwPoint points[4];
        for (int k = 0; k < 4; k++) {
            points[k] = cuts[k] == 1 ? edge.to
                                     : (SwPoint){edge.from.y + cuts[k] * run,
                                                 sw_lerp(edge.from.z, edge.to.z, cuts[k])};
            points[k].y = CLAMP(points[k].y, left, right);
            if (k > 0 && (points[k].y != points[k - 1].y || points[k].z != points[k - 1].z))
                g_array_append_vals(part, &points[k - 1], 1);
        }
    }
    return part;
}

double sw_region_width(const GArray *region, double z)
{
    double width = 0;
    for (guint i = 0; i < region->len; i++) {
        const SwEdge *edge = EDGE(region, i);
        if (spans_level(edge, z))
            width += edge->to.z > edge->from.z ? y_at_level(edge, z) : -y_at_level(edge, z);
    }
    return width;
}

static double side_of(const SwEdge *edge, SwPoint point)
{
    return (edge->to.y - edge->from.y) * (point.z - edge->from.z) -
           (edge->to.z - edge->from.z) * (point.y - edge->from.y);
}

static gboolean edges_cross(const SwEdge *a, const SwEdge *b, SwPoint *where)
{
    double from = side_of(a, b->from), to = side_of(a, b->to);
    if (from * to >= 0 || side_of(b, a->from) * side_of(b, a->to) >= 0)
        return FALSE;
    double t = from / (from - to);
    *where = (SwPoint){sw_lerp(b->from.y, b->to.y, t), sw_lerp(b->from.z, b->to.z, t)};
    return sw_edge_distance(a, *where) <= SW_TOUCHING; /* rounding can fool collinear edges */
}

gboolean sw_region_crosses_itself(const GArray *region, SwPoint *where)
{
    guint n = region->len;
    for (guint i = 0; i < n; i++) {
        for (guint k = 0; k < n; k++) {
            if (k == i || k == (i + 1) % n)
                continue;
            *where = EDGE(region, k)->from;
            if (sw_edge_distance(EDGE(region, i), *where) <= SW_TOUCHING ||
                edges_cross(EDGE(region, i), EDGE(region, k), where))
                return TRUE;
        }
    }
    return FALSE;
}

/* Between these levels no edge begins, ends or crosses another, so shared widths are linear. */
static GArray *common_levels(const GArray *a, const GArray *b)
{
    GArray *levels = sw_doubles_new();
    sw_region_add_levels(a, levels);
    sw_region_add_levels(b, levels);
    SwPoint crossing;
    for (guint i = 0; i < a->len; i++)
        for (guint k = 0; k < b->len; k++)
            if (edges_cross(EDGE(a, i), EDGE(b, k), &crossing))
                sw_doubles_add(levels, crossing.z);
    sw_doubles_sort_unique(levels, SW_TOUCHING);
    return levels;
}

static double shared_width(const GArray *a, const GArray *b, double z, SwPoint *where)
{
    g_autoptr(GArray) pieces_a = sw_region_slice(a, z, z);
    g_autoptr(GArray) pieces_b = sw_region_slice(b, z, z);
    double width = 0;
    for (guint i = 0; i < pieces_a->len; i++) {
        for (guint k = 0; k < pieces_b->len; k++) {
            const SwTrapezoid *p = &g_array_index(pieces_a, SwTrapezoid, i);
            const SwTrapezoid *q = &g_array_index(pieces_b, SwTrapezoid, k);
            double left = fmax(p->left[0], q->left[0]), right = fmin(p->right[0], q->right[0]);
            if (right - left > SW_TOUCHING) {
                width += right - left;
                *where = (SwPoint){(left + right) / 2, z};
            }
        }
    }
    return width;
}

double sw_region_overlap(const GArray *a, const GArray *b, SwPoint *where)
{
    g_autoptr(GArray) levels = common_levels(a, b);
    const double *z = sw_doubles(levels);
    double area = 0;
    for (guint i = 0; i + 1 < levels->len; i++)
        area += (z[i + 1] - z[i]) * shared_width(a, b, (z[i] + z[i + 1]) / 2, where);
    return area;
}

gboolean sw_region_reaches(const GArray *region, const GArray *other)
{
    for (guint i = 0; i < region->len; i++)
        if (sw_region_contains(other, g_array_index(region, SwEdge, i).from))
            return TRUE;
    return FALSE;
}

gboolean sw_edge_passes_line(const SwEdge *edge, const SwEdge *line, double margin, SwPoint *where)
{
    SwPoint d = {line->to.y - line->from.y, line->to.z - line->from.z};
    double before = d.y * (edge->from.z - line->from.z) - d.z * (edge->from.y - line->from.y),
           after = d.y * (edge->to.z - line->from.z) - d.z * (edge->to.y - line->from.y),
           part = before / (before - after);
    *where =
        (SwPoint){sw_lerp(edge->from.y, edge->to.y, part), sw_lerp(edge->from.z, edge->to.z, part)};
    return before * after < 0 && fmin(fabs(before), fabs(after)) > margin * hypot(d.y, d.z);
}
