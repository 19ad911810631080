#include "edit/pour-drawing.h"

#include "base/error.h"
#include "base/i18n.h"
#include "base/numeric.h"
#include "deck/mesh.h"

#include <math.h>

double sw_staging_length(const SwStaging *staging)
{
    g_autoptr(SwMesh) mesh = sw_mesh_sketch((const SwBridge *)staging->node.parent);
    const SwMeshGirder *girder = sw_mesh_girder(mesh, staging->girder);
    const SwDeck *deck = SW_CHILD(SwDeck, staging->node.parent);
    return girder ? sw_tidy(sw_girder_length(girder)) : deck ? sw_deck_length(deck) : 1;
}

static void outline(const SwNode *variant, SwSketch *sketch)
{
    int row = 0;
    SW_EACH (SwPourStage, stage, variant) {
        row--;
        SW_EACH (SwPour, pour, stage) {
            SwPoint from = {pour->x, row}, to = {sw_tidy(pour->x + pour->length), row};
            sw_sketch_add_handle(sketch, pour, 0, from);
            sw_sketch_add_handle(sketch, pour, 1, to);
            sw_sketch_add_stroke(sketch, pour, from, to);
        }
        SW_EACH (SwPlainLoad, load, stage)
            sw_sketch_add_handle(sketch, load, SW_WHOLE,
                                 (SwPoint){load->x + load->length / 2, row});
    }
}

static void set_ends(SwPour *pour, double from, double to)
{
    pour->x = sw_tidy(from);
    pour->length = sw_tidy(to - from);
}

/* The pour that meets this end follows it, so that the slab stays whole. */
static void move_vertex(SwNode *node, int vertex, SwPoint to)
{
    const SwNode *variant = node->parent->parent;
    double old = ((SwPour *)node)->x + vertex * ((SwPour *)node)->length;
    double x = CLAMP(to.y, 0, sw_staging_length((const SwStaging *)variant->parent));
    SW_EACH (SwPourStage, stage, variant) {
        SW_EACH (SwPour, pour, stage) {
            if (fabs(pour->x - old) < SW_SAME_PLACE)
                set_ends(pour, x, pour->x + pour->length);
            else if (fabs(pour->x + pour->length - old) < SW_SAME_PLACE)
                set_ends(pour, pour->x, x);
        }
    }
}

/* The stage of a row; above the first or under the last, a new one. */
static SwNode *stage_at(SwNode *variant, int row)
{
    SW_EACH (SwPourStage, stage, variant)
        if (sw_node_number(stage) == row)
            return &stage->node;
    SwNode *stage = sw_node_new(&SwPourStageType, NULL);
    sw_node_insert(variant, row < 1 ? NULL : variant->last, stage);
    return stage;
}

static void move_along(SwNode *node, SwMotion motion, double length)
{
    double *x = SW_IS(node, SwPour) ? &((SwPour *)node)->x : &((SwPlainLoad *)node)->x;
    double own = SW_IS(node, SwPour) ? ((SwPour *)node)->length : ((SwPlainLoad *)node)->length;
    *x = sw_tidy((motion.flip ? length - *x - own : *x) + motion.shift.y);
}

/* A drag to another stage keeps the place along the girder. */
static void transform(SwNode *variant, GHashTable *selection, SwMotion motion, gboolean copy)
{
    g_autoptr(GPtrArray) nodes = sw_selection_nodes(selection, variant);
    g_autoptr(GPtrArray) stages = g_ptr_array_new();
    double length = sw_staging_length((const SwStaging *)variant->parent);
    int rows = (int)-lround(motion.shift.z), last = SW_COUNT(SwPourStage, variant);
    SwNode *first = NULL;
    for (guint i = 0; i < nodes->len; i++) {
        int row = SW_IS(nodes->pdata[i], SwPourStage)
                      ? 1
                      : MIN(sw_node_number(SW_NODE(nodes->pdata[i])->parent) + rows, last + 1);
        g_ptr_array_add(stages, row < 1 ? NULL : stage_at(variant, row));
    }
    g_hash_table_remove_all(selection);
    for (guint i = 0; i < nodes->len; i++) {
        if (SW_IS(nodes->pdata[i], SwPourStage))
            continue;
        SwNode *node = copy ? sw_node_clone(nodes->pdata[i]) : sw_node_copy(nodes->pdata[i]);
        first = first || stages->pdata[i] ? first : stage_at(variant, 0);
        SwNode *stage = stages->pdata[i] ? stages->pdata[i] : first;
        if (rows == 0 || copy)
            move_along(node, motion, length);
        sw_node_insert(
            stage, stage == SW_NODE(nodes->pdata[i])->parent ? nodes->pdata[i] : stage->last, node);
        sw_selection_add(selection, node);
        if (!copy)
            sw_node_remove(nodes->pdata[i]);
    }
}

static void settle(SwNode *variant)
{
    for (SwNode *stage = variant->first, *next; stage; stage = next) {
        next = stage->next;
        if (!stage->first)
            sw_node_remove(stage);
    }
}

/* Takes a stretch out of a pour. What is left may be none of it, or two pieces. */
static void carve(SwPour *pour, double from, double to)
{
    double start = pour->x, end = start + pour->length;
    if (to < start + SW_SAME_PLACE || from > end - SW_SAME_PLACE)
        return;
    if (end > to + SW_SAME_PLACE)
        set_ends(sw_edit_duplicate(pour), to, end);
    if (start < from - SW_SAME_PLACE)
        set_ends(pour, start, from);
    else
        sw_node_remove(pour);
}

static gboolean draw_pour(SwNode *variant, const SwPoint *points, G_GNUC_UNUSED int n,
                          GHashTable *selection, GError **error)
{
    double from = fmax(0, fmin(points[0].y, points[1].y));
    double to =
        fmin(sw_staging_length((const SwStaging *)variant->parent), fmax(points[0].y, points[1].y));
    if (from >= to)
        return sw_fail(error, _("Click its two ends, in the row of its stage."));
    SwPour *pour = sw_node_new(&SwPourType, NULL);
    SW_EACH (SwPourStage, stage, variant) {
        for (SwPour *other = SW_CHILD(SwPour, stage), *next; other; other = next) {
            next = sw_node_seek(other->node.next, &SwPourType);
            pour->load = other->load;
            pour->formwork = other->formwork;
            carve(other, from, to);
        }
    }
    SwNode *stage = stage_at(variant, points[0].z == 0
                                          ? G_MAXINT
                                          : (int)-lround(points[0].z)); /* a typed one has no row */
    set_ends(pour, from, to);
    sw_node_insert(stage, stage->last, pour);
    sw_selection_add(selection, pour);
    settle(variant);
    return TRUE;
}

static const SwTool tools[] = {
    {"pour", N_("Pour"), N_("Click its two ends, in the row of its stage."), "p", 2,
     SW_PREVIEW_LINE, draw_pour},
    {0},
};

const SwDrawing sw_pour_drawing = {outline, transform, move_vertex, settle, tools, TRUE};
