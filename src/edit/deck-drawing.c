#include "edit/deck-drawing.h"

#include "base/error.h"
#include "base/i18n.h"
#include "base/numeric.h"
#include "model/field.h"

#include <math.h>

void sw_layer_levels(const SwPermanent *load, double *bottom, double *top)
{
    const double unit_weight = 23, thinnest = 0.08, thickest = 0.25;
    g_autoptr(GPtrArray) layers = g_ptr_array_new();
    g_autoptr(GArray) tops = sw_doubles_new();
    *bottom = *top = 0;
    SW_EACH (SwPermanent, layer, load->node.parent) {
        *bottom = 0;
        for (guint i = 0; i < layers->len; i++) {
            const SwPermanent *under = layers->pdata[i];
            if (under->from < layer->to && under->to > layer->from)
                *bottom = fmax(*bottom, sw_doubles(tops)[i]);
        }
        *top = *bottom + CLAMP(layer->pressure / unit_weight, thinnest, thickest);
        if (layer == load)
            return;
        g_ptr_array_add(layers, layer);
        sw_doubles_add(tops, *top);
    }
}

double sw_road_level(const SwBridge *bridge)
{
    double level = 0, bottom, top;
    SW_EACH (SwPermanent, load, bridge) {
        sw_layer_levels(load, &bottom, &top);
        level = fmax(level, top);
    }
    return level;
}

SwBox sw_girder_box(const SwSection *section)
{
    SwBox box = section ? sw_section_box(section) : sw_box_empty();
    if (box.left > box.right)
        return (SwBox){-0.12, 0.12, -1, 0};
    return (SwBox){box.left, box.right, box.bottom - box.top, 0};
}

/* Vertices 0 and 1 are "from" and "to"; a roadway's 2 and 3 are its carriageway's edges. */
static double *line_of(const SwNode *node, int vertex)
{
    const SwField *field = sw_type_field(node->type, vertex > 1 ? "carriageway"
                                                     : vertex   ? "to"
                                                                : "from");
    double *numbers;
    int index = MAX(vertex - 2, 0);
    return field && index < sw_field_numbers(node, field, &numbers) ? &numbers[index] : NULL;
}

static void add_strip(SwSketch *sketch, gconstpointer node, int first, double level,
                      gboolean stroke)
{
    const double *from = line_of(node, first), *to = line_of(node, first + 1);
    if (!from || !to)
        return;
    sw_sketch_add_handle(sketch, node, first, (SwPoint){*from, level});
    sw_sketch_add_handle(sketch, node, first + 1, (SwPoint){*to, level});
    if (stroke)
        sw_sketch_add_stroke(sketch, node, (SwPoint){*from, level}, (SwPoint){*to, level});
}

static void outline(const SwNode *bridge, SwSketch *sketch)
{
    double road = sw_road_level((const SwBridge *)bridge), bottom, top;
    SW_EACH (SwDeck, deck, bridge) {
        add_strip(sketch, deck, 0, -0.15, FALSE);
        SW_EACH (SwGirder, girder, deck) {
            SwPoint foot = {
                girder->y,
                sw_girder_box(SW_FIND(SwSection, bridge->parent, girder->section)).bottom};
            sw_sketch_add_handle(sketch, girder, SW_WHOLE, foot);
            sw_sketch_add_stroke(sketch, girder, foot, (SwPoint){girder->y, -0.1});
        }
    }
    SW_EACH (SwRoadway, roadway, bridge) {
        add_strip(sketch, roadway, 0, road + SW_BARRIER_HEIGHT, FALSE);
        add_strip(sketch, roadway, 2, road + SW_KERB_HEIGHT, FALSE);
    }
    SW_EACH (SwFootway, footway, bridge)
        add_strip(sketch, footway, 0, road + SW_KERB_HEIGHT, TRUE);
    SW_EACH (SwPermanent, load, bridge) {
        sw_layer_levels(load, &bottom, &top);
        add_strip(sketch, load, 0, (bottom + top) / 2, TRUE);
    }
}

void sw_deck_move_line(SwNode *node, double *number, double y)
{
    double old = *number;
    gboolean leads = (SW_IS(node, SwDeck) || SW_IS(node, SwRoadway)) &&
                     (number == line_of(node, 0) || number == line_of(node, 1));
    *number = y;
    SW_EACH_CHILD (strip, node->parent)
        for (int end = 0;
             leads && end < 2 && (SW_IS(strip, SwFootway) || SW_IS(strip, SwPermanent)); end++)
            if (fabs(*line_of(strip, end) - old) < SW_TOUCHING)
                *line_of(strip, end) = y;
}

static void move_vertex(SwNode *node, int vertex, SwPoint to)
{
    sw_deck_move_line(node, line_of(node, vertex), to.y);
}

static void move_across(SwNode *node, SwMotion motion)
{
    int sign = motion.flip ? -1 : 1;
    if (SW_IS(node, SwGirder)) {
        ((SwGirder *)node)->y = sw_tidy(sign * ((SwGirder *)node)->y + motion.shift.y);
        return;
    }
    double *from = line_of(node, 0), *to = line_of(node, 1), a = sign * *from, b = sign * *to;
    *from = sw_tidy(fmin(a, b) + motion.shift.y);
    *to = sw_tidy(fmax(a, b) + motion.shift.y);
}

static void transform(SwNode *bridge, GHashTable *selection, SwMotion motion, gboolean copy)
{
    g_autoptr(GHashTable) movable = sw_selection_new();
    g_autoptr(SwSketch) sketch = sw_sketch_new(&sw_deck_drawing, bridge);
    for (guint i = 0; i < sketch->strokes->len; i++)
        if (sw_selection_has(selection, g_array_index(sketch->strokes, SwStroke, i).node))
            sw_selection_add(movable, g_array_index(sketch->strokes, SwStroke, i).node);
    g_autoptr(GPtrArray) nodes = sw_selection_nodes(movable, bridge);
    if (copy)
        g_hash_table_remove_all(selection);
    for (guint i = 0; i < nodes->len; i++) {
        SwNode *node = copy ? sw_edit_duplicate(nodes->pdata[i]) : nodes->pdata[i];
        move_across(node, motion);
        sw_selection_add(selection, node);
    }
}

static gboolean draw_girder(SwNode *bridge, const SwPoint *points, G_GNUC_UNUSED int n,
                            GHashTable *selection, GError **error)
{
    if (SW_CHILD(SwGrillage, bridge))
        return sw_fail(error, _("This bridge has a drawn grillage. Add girders on its plan."));
    SwDeck *deck = SW_CHILD(SwDeck, bridge);
    SwGirder *girder = sw_edit_add(deck ? deck : sw_edit_add(bridge, &SwDeckType), &SwGirderType);
    girder->y = points[0].y;
    sw_selection_add(selection, girder);
    return TRUE;
}

static gboolean draw_strip(SwNode *strip, const SwPoint *points, GHashTable *selection,
                           GError **error)
{
    *line_of(strip, 0) = fmin(points[0].y, points[1].y);
    *line_of(strip, 1) = fmax(points[0].y, points[1].y);
    sw_selection_add(selection, strip);
    return points[0].y != points[1].y || sw_fail(error, _("Click its two edges."));
}

static gboolean draw_footway(SwNode *bridge, const SwPoint *points, G_GNUC_UNUSED int n,
                             GHashTable *selection, GError **error)
{
    return draw_strip(sw_edit_add(bridge, &SwFootwayType), points, selection, error);
}

static gboolean draw_layer(SwNode *bridge, const SwPoint *points, G_GNUC_UNUSED int n,
                           GHashTable *selection, GError **error)
{
    return draw_strip(sw_edit_add(bridge, &SwPermanentType), points, selection, error);
}

static const SwTool tools[] = {
    {"girder", N_("Girder"), N_("Click where the girder stands."), "g", 1, SW_PREVIEW_LINE,
     draw_girder},
    {"footway", N_("Footway"), N_("Click its two edges."), "w", 2, SW_PREVIEW_LINE, draw_footway},
    {"layer", N_("Layer"), N_("Click its two edges."), "l", 2, SW_PREVIEW_LINE, draw_layer},
    {0},
};

const SwDrawing sw_deck_drawing = {outline, transform, move_vertex, NULL, tools, TRUE};
