#include "base/error.h"
#include "base/i18n.h"
#include "base/numeric.h"
#include "model/validate.h"

#include <math.h>

#define SLACK 1e-9
#define LEAST_GIRDER_SPACING 0.05

typedef struct {
    double from, to;
} Strip;

static gboolean check_order(gconstpointer node, Strip strip, GError **error)
{
    return strip.from < strip.to ||
           sw_node_fail(node, "to", error, _("“to” must be greater than “from”."));
}

static gboolean check_on_deck(gconstpointer node, const char *field, double at, Strip deck,
                              GError **error)
{
    if (at >= deck.from - SLACK && at <= deck.to + SLACK)
        return TRUE;
    return sw_node_fail(node, field, error, _("%s is off the deck. Keep it from %s to %s."),
                        sw_short(at).text, sw_short(deck.from).text, sw_short(deck.to).text);
}

static gboolean check_strip(gconstpointer node, Strip strip, Strip deck, GError **error)
{
    return check_order(node, strip, error) &&
           check_on_deck(node, "from", strip.from, deck, error) &&
           check_on_deck(node, "to", strip.to, deck, error);
}

static gboolean overlap(Strip a, Strip b)
{
    return fmin(a.to, b.to) - fmax(a.from, b.from) > SLACK;
}

static gboolean check_segments(const SwGirder *girder, Strip along, GError **error)
{
    SW_EACH (SwSegment, segment, girder) {
        Strip own = {segment->x, segment->x + segment->length};
        if (!check_on_deck(segment, "x", own.from, along, error) ||
            !check_on_deck(segment, "length", own.to, along, error))
            return FALSE;
        SW_EACH (SwSegment, other, girder)
            if (other != segment && overlap(own, (Strip){other->x, other->x + other->length}))
                return sw_node_fail(segment, "length", error,
                                    _("It overlaps another segment. Shorten one of them."));
    }
    return TRUE;
}

static gboolean check_curve(const SwDeck *deck, GError **error)
{
    double least =
        fmax(1.5 * fmax(fabs(deck->from), fabs(deck->to)), sw_deck_length(deck) / (2 * G_PI));
    if (isnan(deck->radius))
        return TRUE;
    if (fabs(deck->radius) < least)
        return sw_node_fail(
            deck, "radius", error,
            _("It is too tight for this deck. Give at least %s m, or none for a straight one."),
            sw_significant(least, 3).text);
    if (SW_CHILD(SwGrillage, deck->node.parent) || SW_CHILD(SwStaging, deck->node.parent))
        return sw_node_fail(
            deck, "radius", error,
            _("A drawn grillage and staging need a straight deck. Remove them, or the radius."));
    return TRUE;
}

static gboolean check_bearings(const SwDeck *deck, GError **error)
{
    SW_EACH (SwBearing, bearing, deck)
        if (bearing->girder > SW_COUNT(SwGirder, deck) || bearing->line > (int)deck->spans->len + 1)
            return sw_node_fail(
                bearing, NULL, error,
                _("The deck has %d girders and %d lines of supports. Name one of each."),
                SW_COUNT(SwGirder, deck), (int)deck->spans->len + 1);
    return TRUE;
}

static gboolean check_deck(const SwDeck *deck, GError **error)
{
    Strip across = {deck->from, deck->to}, along = {0, sw_deck_length(deck)};
    if (!check_order(deck, across, error) || !check_curve(deck, error) ||
        !check_bearings(deck, error))
        return FALSE;
    g_autoptr(GPtrArray) girders = sw_deck_girders(deck);
    for (guint i = 0; i < girders->len; i++) {
        const SwGirder *girder = girders->pdata[i], *before = i ? girders->pdata[i - 1] : NULL;
        if (!check_on_deck(girder, "y", girder->y, across, error) ||
            !check_segments(
                girder, (Strip){0, along.to * (1 - sw_deck_curvature(deck) * girder->y)}, error))
            return FALSE;
        if (before && girder->y - before->y < LEAST_GIRDER_SPACING)
            return sw_node_fail(girder, "y", error,
                                _("It stands on another girder. Move or delete it."));
    }
    SW_EACH (SwDiaphragm, diaphragm, deck)
        if (!check_on_deck(diaphragm, "x", diaphragm->x, along, error))
            return FALSE;
    return TRUE;
}

static gboolean check_roadway(const SwRoadway *roadway, Strip deck, GError **error)
{
    const double *edges = sw_doubles(roadway->carriageway);
    if (!check_strip(roadway, (Strip){roadway->from, roadway->to}, deck, error))
        return FALSE;
    if (roadway->carriageway->len != 2 || edges[0] >= edges[1])
        return sw_node_fail(roadway, "carriageway", error,
                            _("Give the y of its two edges, the lesser first."));
    if (edges[0] < roadway->from - SLACK || edges[1] > roadway->to + SLACK)
        return sw_node_fail(roadway, "carriageway", error,
                            _("The carriageway passes a barrier. Keep it from %s to %s."),
                            sw_short(roadway->from).text, sw_short(roadway->to).text);
    return TRUE;
}

static gboolean check_footway(const SwFootway *footway, Strip deck, GError **error)
{
    const SwNode *bridge = footway->node.parent;
    const SwRoadway *roadway = SW_CHILD(SwRoadway, bridge);
    Strip own = {footway->from, footway->to};
    if (!check_strip(footway, own, deck, error))
        return FALSE;
    if (roadway && overlap(own, (Strip){roadway->from, roadway->to}))
        return sw_node_fail(footway, NULL, error,
                            _("It overlaps the roadway. Move it behind the barrier."));
    SW_EACH (SwFootway, other, bridge)
        if (other != footway && overlap(own, (Strip){other->from, other->to}))
            return sw_node_fail(footway, NULL, error,
                                _("It overlaps another footway. Join them into one."));
    return TRUE;
}

static gboolean check_surfaces(const SwBridge *bridge, Strip deck, GError **error)
{
    const SwRoadway *roadway = SW_CHILD(SwRoadway, bridge);
    if (roadway && !check_roadway(roadway, deck, error))
        return FALSE;
    SW_EACH (SwFootway, footway, bridge)
        if (!check_footway(footway, deck, error))
            return FALSE;
    SW_EACH (SwPermanent, load, bridge)
        if (!check_strip(load, (Strip){load->from, load->to}, deck, error))
            return FALSE;
    SW_EACH (SwCase, loads, bridge)
        SW_EACH (SwLineLoad, load, loads)
            if (!check_order(load, (Strip){load->from, load->to}, error) ||
                !check_on_deck(load, "y", load->y, deck, error))
                return FALSE;
    return TRUE;
}

static gboolean check_grillage(const SwGrillage *grillage, Strip deck, GError **error)
{
    SW_EACH (SwJoint, joint, grillage)
        if (!check_on_deck(joint, "y", joint->y, deck, error))
            return sw_error_mark(error, joint->x, joint->y);
    return TRUE;
}

static gboolean check_effect(const SwEffect *effect, GError **error)
{
    if (effect->capacity_max < 0)
        return sw_node_fail(effect, "capacity-max", error, _("Give it with a plus sign."));
    if (effect->capacity_min > 0)
        return sw_node_fail(effect, "capacity-min", error, _("Give it with a minus sign."));
    if (effect->surface)
        return TRUE;
    if (!sw_bridge_has_girders((const SwBridge *)effect->node.parent))
        return sw_node_fail(effect, NULL, error,
                            _("The bridge has no girders. Add them, or name a surface file."));
    if (effect->kind >= SW_EFFECT_SLAB_MOMENT)
        return !isnan(effect->x + effect->y) ||
               sw_node_fail(effect, isnan(effect->x) ? "x" : "y", error,
                            _("Give the x and y of the point on the deck."));
    if (!effect->girder || isnan(effect->x))
        return sw_node_fail(effect, effect->girder ? "x" : "girder", error,
                            _("Give the girder and x, or name a surface file."));
    if (effect->kind == SW_EFFECT_STRESS && isnan(effect->z))
        return sw_node_fail(effect, "z", error, _("Give the level at which the stress is wanted."));
    return TRUE;
}

gboolean sw_validate_bridge(const SwBridge *bridge, GError **error)
{
    const SwDeck *deck = SW_CHILD(SwDeck, bridge);
    const SwGrillage *grillage = SW_CHILD(SwGrillage, bridge);
    Strip edges;
    if (deck && !check_deck(deck, error))
        return FALSE;
    if (!sw_bridge_edges(bridge, &edges.from, &edges.to))
        return !bridge->node.first ||
               sw_node_fail(bridge, NULL, error, _("It has no deck. Add a deck or a grillage."));
    if (!check_surfaces(bridge, edges, error) ||
        (grillage && !check_grillage(grillage, edges, error)))
        return FALSE;
    SW_EACH (SwEffect, effect, bridge)
        if (!check_effect(effect, error))
            return FALSE;
    return sw_validate_rating(bridge, error);
}
