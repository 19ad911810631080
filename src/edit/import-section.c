#include "base/error.h"
#include "base/i18n.h"
#include "base/numeric.h"
#include "edit/import.h"
#include "model/field.h"
#include "model/validate.h"

#include <math.h>

#define GAP 5e-5            /* m: ends this close meet */
#define GREATEST_BAR 0.0501 /* m: a wider circle in concrete is a duct */

enum { MOST_PIECES = 5000 };

typedef struct Ring {
    const SwDxfShape *shape; /* its first */
    GArray *points, *region;
    double area;
    SwPolygon *part; /* that it has become, if any */
} Ring;

typedef struct {
    const SwImport *import;
    SwTracing *tracing;
    SwProject *project;
    SwSection *section;
    GArray *rings;
} Build;

static void ring_clear(gpointer data)
{
    g_array_unref(((Ring *)data)->points);
    g_clear_pointer(&((Ring *)data)->region, g_array_unref);
}

static gboolean meet(SwPoint a, SwPoint b)
{
    return fabs(a.y - b.y) < GAP && fabs(a.z - b.z) < GAP;
}

static SwPoint end_of(const GArray *points, gboolean last)
{
    return g_array_index(points, SwPoint, last ? points->len - 1 : 0);
}

static void extend(const Build *build, GArray *points, const SwDxfShape *shape, gboolean backwards)
{
    for (guint i = 0, n = shape->points->len; i < n; i++) {
        SwPoint point = sw_tracing_point(
            build->tracing, g_array_index(shape->points, SwPoint, backwards ? n - 1 - i : i));
        if (points->len == 0 || !meet(point, end_of(points, TRUE)))
            g_array_append_val(points, point);
    }
}

static gboolean is_closed(const GArray *points)
{
    return points->len > 2 && meet(end_of(points, FALSE), end_of(points, TRUE));
}

/* Takes from `open` the piece that goes on from the ring's end. There must be just one. */
static gboolean follow(const Build *build, Ring *ring, GPtrArray *open, GError **error)
{
    SwPoint end = end_of(ring->points, TRUE);
    int count = 0, found = 0;
    for (int i = 0; i < 2 * (int)open->len; i++) {
        const SwDxfShape *piece = open->pdata[i / 2];
        if (meet(end, sw_tracing_point(build->tracing, end_of(piece->points, i % 2))) &&
            g_str_equal(piece->layer, ring->shape->layer)) {
            count++;
            found = i;
        }
    }
    if (count == 1) {
        extend(build, ring->points, g_ptr_array_steal_index(open, found / 2), found % 2);
        return TRUE;
    }
    sw_fail(
        error,
        count ? _("On layer “%s” the outline forks at %s; %s. Draw each part as a closed polyline.")
              : _("On layer “%s” the outline stops at %s; %s. Close it, or leave the layer out."),
        ring->shape->layer,
        sw_significant((end.y - build->tracing->shift.y) / build->tracing->scale, 8).text,
        sw_significant((end.z - build->tracing->shift.z) / build->tracing->scale, 8).text);
    return sw_error_at_line(error, ring->shape->line);
}

static gboolean add_ring(const Build *build, const SwDxfShape *shape, GPtrArray *open,
                         GError **error)
{
    g_array_set_size(build->rings, build->rings->len + 1);
    Ring *ring = &g_array_index(build->rings, Ring, build->rings->len - 1);
    *ring = (Ring){shape, .points = g_array_new(FALSE, FALSE, sizeof(SwPoint))};
    extend(build, ring->points, shape, FALSE);
    while (!is_closed(ring->points))
        if (!follow(build, ring, open, error))
            return FALSE;
    g_array_set_size(ring->points, ring->points->len - 1);
    if (ring->points->len > SW_MAX_LIST_ITEMS) {
        sw_fail(error, _("An outline has over %d points. Simplify it."), SW_MAX_LIST_ITEMS);
        return sw_error_at_line(error, shape->line);
    }
    ring->region = sw_outline_region(ring->points);
    ring->area = sw_region_moments(ring->region).area;
    return TRUE;
}

static gboolean find_rings(const Build *build, GError **error)
{
    g_autoptr(GPtrArray) open = g_ptr_array_new();
    g_autoptr(GPtrArray) none = g_ptr_array_new();
    if (build->tracing->shapes->len > MOST_PIECES)
        return sw_fail(error, _("There are over %d lines. Take fewer layers."), MOST_PIECES);
    for (guint i = 0; i < build->tracing->shapes->len; i++) {
        SwDxfShape *shape = build->tracing->shapes->pdata[i];
        g_autoptr(GArray) points = g_array_new(FALSE, FALSE, sizeof(SwPoint));
        extend(build, points, shape, FALSE);
        if (is_closed(points) && !add_ring(build, shape, none, error))
            return FALSE;
        if (!is_closed(points) && points->len > 1)
            g_ptr_array_add(open, shape);
    }
    while (open->len > 0)
        if (!add_ring(build, g_ptr_array_steal_index(open, 0), open, error))
            return FALSE;
    return TRUE;
}

static int larger_first(gconstpointer a, gconstpointer b)
{
    return (((const Ring *)a)->area < ((const Ring *)b)->area) -
           (((const Ring *)a)->area > ((const Ring *)b)->area);
}

/* The least of the larger rings that holds it, or NULL. */
static const Ring *ring_around(const GArray *rings, guint index)
{
    const Ring *ring = &g_array_index(rings, Ring, index);
    SwPoint where;
    while (index-- > 0) {
        const Ring *other = &g_array_index(rings, Ring, index);
        if (other->area > ring->area * 1.001 &&
            sw_region_contains(other->region, end_of(ring->points, FALSE)) &&
            sw_region_overlap(other->region, ring->region, &where) > 0.999 * ring->area)
            return other;
    }
    return NULL;
}

static const SwNode *solid_named(const SwProject *project, const char *name)
{
    const SwNode *concrete = sw_node_find_alike(project, &SwConcreteType, name);
    return concrete ? concrete : sw_node_find_alike(project, &SwSteelType, name);
}

static gboolean add_bar(const Build *build, const SwDxfShape *circle, const SwNode *rebar,
                        GError **error)
{
    SwPoint centre = sw_tracing_point(build->tracing, circle->centre);
    if (!rebar)
        return sw_fail(error, _("The small circles are bars. Choose their reinforcement."));
    SwBar *bar = sw_node_new(&SwBarType, build->section);
    bar->rods.material = g_strdup(rebar->id);
    bar->rods.diameter = sw_tidy(2 * circle->radius * build->tracing->scale);
    bar->y = centre.y;
    bar->z = centre.z;
    return TRUE;
}

static gboolean place_ring(const Build *build, guint index, GError **error)
{
    Ring *ring = &g_array_index(build->rings, Ring, index);
    const SwDxfShape *shape = ring->shape;
    const SwNode *rebar = sw_node_find_alike(build->project, &SwRebarType, shape->layer),
                 *named = solid_named(build->project, shape->layer);
    if (shape->kind == SW_DXF_CIRCLE && rebar)
        return add_bar(build, shape, rebar, error);
    const Ring *around = ring_around(build->rings, index);
    const SwNode *outer = around && around->part ? sw_part_material(&around->part->node) : NULL;
    if (outer && !named && SW_IS(outer, SwConcrete) && shape->kind == SW_DXF_CIRCLE &&
        2 * shape->radius * build->tracing->scale < GREATEST_BAR)
        return add_bar(build, shape,
                       sw_node_find_alike(build->project, &SwRebarType, build->import->rebar),
                       error);
    if (outer)
        ((SwHole *)sw_node_new(&SwHoleType, around->part))->points = g_array_copy(ring->points);
    if (outer && (!named || named == outer))
        return TRUE;
    named = named ? named : solid_named(build->project, build->import->material);
    if (!named)
        return sw_fail(error, _("Choose the material of the outlines on layer “%s”."),
                       shape->layer);
    ring->part = sw_node_new(&SwPolygonType, build->section);
    ring->part->material = g_strdup(named->id);
    ring->part->points = g_array_copy(ring->points);
    return TRUE;
}

SwSection *sw_import_section(const SwImport *import, const SwDxf *dxf, SwProject *project,
                             GError **error)
{
    g_auto(SwTracing) tracing = {0};
    g_autoptr(GArray) rings = g_array_new(FALSE, TRUE, sizeof(Ring));
    g_array_set_clear_func(rings, ring_clear);
    if (!sw_tracing_init(&tracing, import, dxf, error))
        return NULL;
    if (!sw_tracing_holds_origin(&tracing))
        tracing.shift = (SwPoint){-(tracing.box.left + tracing.box.right) / 2, -tracing.box.bottom};
    char *id = sw_free_id(project, import->node.id ? import->node.id : C_("name", "section"));
    Build build = {import, &tracing, project, sw_edit_insert(project, &SwSectionType), rings};
    build.section->node.id = id;
    build.section->unit = SW_MILLIMETRES;
    if (!find_rings(&build, error))
        return NULL;
    g_array_sort(rings, larger_first);
    for (guint i = 0; i < rings->len; i++)
        if (!place_ring(&build, i, error))
            return NULL;
    if (!build.section->node.first)
        sw_fail(error, _("The drawing holds no lines. Choose another file."));
    return build.section->node.first && sw_node_check_ranges(build.section, error) &&
                   sw_validate(&build.section->node, error)
               ? build.section
               : NULL;
}
