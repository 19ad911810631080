#include "model/bridge.h"

#include "base/numeric.h"

#include <math.h>

SwQuantity sw_effect_quantity(SwEffectKind kind)
{
    static const SwQuantity quantities[] = {
        [SW_EFFECT_MOMENT] = SW_MOMENT,           [SW_EFFECT_SHEAR] = SW_FORCE,
        [SW_EFFECT_TORSION] = SW_MOMENT,          [SW_EFFECT_REACTION] = SW_FORCE,
        [SW_EFFECT_DEFLECTION] = SW_LENGTH,       [SW_EFFECT_STRESS] = SW_STRESS,
        [SW_EFFECT_SLAB_MOMENT] = SW_LINE_MOMENT, [SW_EFFECT_DIAPHRAGM_MOMENT] = SW_MOMENT,
        [SW_EFFECT_DIAPHRAGM_SHEAR] = SW_FORCE,
    };
    return quantities[kind];
}

double sw_deck_length(const SwDeck *deck)
{
    double length = 0;
    for (guint i = 0; i < deck->spans->len; i++)
        length += sw_doubles(deck->spans)[i];
    return length;
}

double sw_deck_curvature(const SwDeck *deck)
{
    return deck && !isnan(deck->radius) ? 1 / deck->radius : 0;
}

static int compare_girders(gconstpointer a, gconstpointer b)
{
    double left = (*(SwGirder *const *)a)->y, right = (*(SwGirder *const *)b)->y;
    return (left > right) - (left < right);
}

GPtrArray *sw_deck_girders(const SwDeck *deck)
{
    GPtrArray *girders = g_ptr_array_new();
    SW_EACH (SwGirder, girder, deck)
        g_ptr_array_add(girders, girder);
    g_ptr_array_sort(girders, compare_girders);
    return girders;
}

const SwSection *sw_girder_section(const SwGirder *girder, double x)
{
    const char *id = girder->section;
    SW_EACH (SwSegment, segment, girder)
        if (x >= segment->x && x <= segment->x + segment->length)
            id = segment->section;
    return SW_FIND(SwSection, sw_node_root(girder), id);
}

gboolean sw_bridge_has_girders(const SwBridge *bridge)
{
    const SwDeck *deck = SW_CHILD(SwDeck, bridge);
    return SW_CHILD(SwGrillage, bridge) || (deck && SW_CHILD(SwGirder, deck));
}

gboolean sw_bridge_edges(const SwBridge *bridge, double *from, double *to)
{
    const SwDeck *deck = SW_CHILD(SwDeck, bridge);
    const SwGrillage *grillage = SW_CHILD(SwGrillage, bridge);
    SwBox box = sw_box_empty();
    if (deck) {
        box.bottom = deck->from;
        box.top = deck->to;
    } else if (grillage) {
        SW_EACH (SwJoint, joint, grillage)
            sw_box_include(&box, joint->x, joint->y);
    }
    *from = box.bottom;
    *to = box.top;
    return box.bottom <= box.top;
}
