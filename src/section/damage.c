#include "section/damage.h"

#include "base/numeric.h"

#include <math.h>

#define SLIVER 1e-4 /* of what is wholly lost, where the shape must keep a trace of it */

static gboolean counts(const SwDefect *defect, SwSpot spot)
{
    return defect->kind != SW_FAILED_JOINT && defect->kind != SW_LOST_CAPACITY &&
           sw_defect_reaches(defect, spot.girder, spot.x);
}

gboolean sw_spot_is_damaged(SwSpot spot)
{
    if (spot.bridge)
        SW_EACH (SwDefect, defect, spot.bridge)
            if (counts(defect, spot))
                return TRUE;
    return FALSE;
}

double sw_spot_remaining(SwSpot spot)
{
    double remaining = 1;
    SW_EACH (SwDefect, defect, spot.bridge)
        if (defect->kind == SW_LOST_CAPACITY && sw_defect_reaches(defect, spot.girder, spot.x))
            remaining *= 1 - sw_defect_loss(defect);
    return remaining;
}

typedef void (*Rework)(GArray *to, const GArray *piece, SwBox extent, gconstpointer data);

/* Parts a region into trapezoids between its own levels and those of a box. */
static GArray *rework(const GArray *region, SwBox box, Rework add, gconstpointer data)
{
    g_autoptr(GArray) levels = sw_doubles_new();
    GArray *result = sw_region_new();
    sw_region_add_levels(region, levels);
    sw_doubles_add(levels, CLAMP(box.bottom, -1e3, 1e3));
    sw_doubles_add(levels, CLAMP(box.top, -1e3, 1e3));
    sw_doubles_sort_unique(levels, SW_TOUCHING);
    for (const double *z = sw_doubles(levels); z + 1 < sw_doubles(levels) + levels->len; z++) {
        g_autoptr(GArray) pieces = sw_region_slice(region, z[0], z[1]);
        for (guint i = 0; i < pieces->len; i++) {
            SwTrapezoid own = g_array_index(pieces, SwTrapezoid, i);
            SwPoint corners[] = {{own.left[0], z[0]},
                                 {own.right[0], z[0]},
                                 {own.right[1], z[1]},
                                 {own.left[1], z[1]}};
            g_autoptr(GArray) piece = sw_region_new();
            SwBox extent = sw_box_empty();
            sw_region_add_ring(piece, corners, G_N_ELEMENTS(corners), FALSE);
            sw_region_extend_box(piece, &extent);
            add(result, piece, extent, data);
        }
    }
    return result;
}

static void add_narrowed(GArray *to, const GArray *piece, double left, double right, double scale)
{
    g_autoptr(GArray) part = sw_region_between(piece, left, right);
    SwMoments moments = sw_region_moments(part);
    for (guint i = 0; scale * moments.area > 1e-14 && i < part->len; i++) {
        SwEdge edge = g_array_index(part, SwEdge, i);
        edge.from.y = sw_lerp(moments.y / moments.area, edge.from.y, scale);
        edge.to.y = sw_lerp(moments.y / moments.area, edge.to.y, scale);
        g_array_append_val(to, edge);
    }
}

/* A web that has rusted through must still be seen as the section's thinnest level. */
static double part_left(const SwDefect *defect)
{
    return fmax(1 - sw_defect_loss(defect), defect->kind == SW_CORROSION ? SLIVER : 0);
}

static void add_damaged(GArray *to, const GArray *piece, SwBox extent, gconstpointer defect)
{
    SwBox box = sw_defect_box(defect);
    double middle = (extent.bottom + extent.top) / 2;
    double left = CLAMP(box.left, extent.left, extent.right),
           right = CLAMP(box.right, left, extent.right);
    if (middle < box.bottom || middle > box.top)
        left = right = extent.right;
    add_narrowed(to, piece, extent.left, left, 1);
    add_narrowed(to, piece, left, right, part_left(defect));
    add_narrowed(to, piece, right, extent.right, 1);
}

/* Takes the region. */
static void replace_region(SwSolid *solid, GArray *region)
{
    if (region->len == 0)
        add_narrowed(region, solid->region, -1e3, 1e3, SLIVER);
    g_array_unref(solid->region);
    solid->region = region;
}

static int count_solids(const SwShape *shape, SwMaterialKind kind)
{
    int count = 0;
    for (guint i = 0; i < shape->solids->len; i++)
        count += SW_SOLID(shape, i)->material.kind == kind;
    return count;
}

/* A solid that is gone no longer adds to the depth, but a shape keeps each kind of material. */
static void damage_solid(SwShape *shape, guint index, const SwDefect *defect)
{
    SwSolid *solid = SW_SOLID(shape, index);
    g_autoptr(GArray) left = rework(solid->region, sw_defect_box(defect), add_damaged, defect);
    if (left->len == 0 && count_solids(shape, solid->material.kind) > 1)
        g_array_remove_index(shape->solids, index);
    else
        replace_region(solid, g_steal_pointer(&left));
}

static void apply(SwShape *shape, const SwDefect *defect)
{
    SwBox box = sw_defect_box(defect);
    SwMaterialKind kind = defect->kind == SW_SPALL       ? SW_CONCRETE
                          : defect->kind == SW_CORROSION ? SW_STEEL
                                                         : SW_REBAR;
    for (guint i = shape->solids->len; i-- > 0;)
        if (SW_SOLID(shape, i)->material.kind == kind)
            damage_solid(shape, i, defect);
    for (guint i = shape->bars->len; defect->kind == SW_LOST_BARS && i-- > 0;) {
        SwRod *bar = SW_ROD(shape, i);
        if (bar->at.y >= box.left && bar->at.y <= box.right && bar->at.z >= box.bottom &&
            bar->at.z <= box.top)
            bar->area *= 1 - sw_defect_loss(defect);
        if (bar->area == 0)
            g_array_remove_index(shape->bars, i);
    }
    if (defect->kind == SW_LOST_STIRRUPS)
        shape->stirrup_loss = sw_lerp(shape->stirrup_loss, 1, sw_defect_loss(defect));
    shape->box = sw_box_empty();
    for (guint i = 0; i < shape->solids->len; i++)
        sw_region_extend_box(SW_SOLID(shape, i)->region, &shape->box);
}

SwShape *sw_shape_damaged(const SwShape *shape, SwSpot spot)
{
    SwShape *copy = sw_shape_copy(shape);
    if (spot.bridge)
        SW_EACH (SwDefect, defect, spot.bridge)
            if (counts(defect, spot))
                apply(copy, defect);
    return copy;
}

gboolean sw_defect_touches(const SwDefect *defect, const SwShape *shape)
{
    if (shape->solids->len == 0)
        return FALSE;
    if (defect->kind == SW_LOST_STIRRUPS)
        return SW_CHILD(SwStirrups, shape->section) || SW_CHILD(SwBentBars, shape->section);
    g_autoptr(SwShape) copy = sw_shape_copy(shape);
    apply(copy, defect);
    return sw_shape_properties(copy).area < sw_shape_properties(shape).area * (1 - 1e-9);
}

static void add_unless_web(GArray *to, const GArray *piece, SwBox extent,
                           G_GNUC_UNUSED gconstpointer data)
{
    double height = extent.top - extent.bottom;
    if (3 * sw_region_moments(piece).area > height * height)
        g_array_append_vals(to, piece->data, piece->len);
}

SwShape *sw_shape_without_webs(const SwShape *shape)
{
    SwShape *copy = sw_shape_copy(shape);
    for (guint i = 0; i < copy->solids->len; i++)
        if (SW_SOLID(copy, i)->material.kind == SW_STEEL)
            replace_region(SW_SOLID(copy, i),
                           rework(SW_SOLID(copy, i)->region, shape->box, add_unless_web, NULL));
    return copy;
}
