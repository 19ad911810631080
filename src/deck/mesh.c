#include "deck/mesh.h"

#include "base/error.h"
#include "base/i18n.h"
#include "base/numeric.h"
#include "deck/layout.h"

#include <math.h>

enum { MAX_NODES = 50000 };

static void girder_clear(gpointer data)
{
    SwMeshGirder *girder = data;
    g_array_unref(girder->members);
    g_array_unref(girder->at);
}

static int compare_members(gconstpointer a, gconstpointer b, gpointer mesh)
{
    const SwMeshMember *p = SW_MESH_MEMBER((SwMesh *)mesh, *(const int *)a);
    const SwMeshMember *q = SW_MESH_MEMBER((SwMesh *)mesh, *(const int *)b);
    double ahead = sw_mesh_u(mesh, p->from) - sw_mesh_u(mesh, q->from);
    return p->girder != q->girder ? p->girder - q->girder : (ahead > 0) - (ahead < 0);
}

static gboolean extend_girder(SwMesh *mesh, int index, GError **error)
{
    const SwMeshMember *member = SW_MESH_MEMBER(mesh, index);
    if (!sw_mesh_girder(mesh, member->girder)) {
        SwMeshGirder added = {member->girder, g_array_new(FALSE, FALSE, sizeof(int)),
                              sw_doubles_new()};
        sw_doubles_add(added.at, 0);
        g_array_append_val(mesh->girders, added);
    }
    const SwMeshGirder *girder = sw_mesh_girder(mesh, member->girder);
    int count = (int)girder->members->len;
    if (count > 0 && sw_girder_node(mesh, girder, count) != member->from) {
        sw_node_fail(member->source, "girder", error,
                     _("Girder %d breaks or forks here. Join its members end to end."),
                     member->girder);
        return sw_error_mark(error, SW_MESH_NODE(mesh, member->from)->x,
                             SW_MESH_NODE(mesh, member->from)->y);
    }
    sw_doubles_add(girder->at, sw_girder_length(girder) + sw_mesh_member_length(mesh, index));
    g_array_append_val(girder->members, index);
    return TRUE;
}

static gboolean collect_girders(SwMesh *mesh, const SwNode *owner, GError **error)
{
    g_autoptr(GArray) order = g_array_new(FALSE, FALSE, sizeof(int));
    for (int i = 0; i < (int)mesh->members->len; i++) {
        const SwMeshMember *member = SW_MESH_MEMBER(mesh, i);
        if (member->girder)
            g_array_append_val(order, i);
        SW_MESH_NODE(mesh, member->from)->diaphragm |= member->diaphragm;
        SW_MESH_NODE(mesh, member->to)->diaphragm |= member->diaphragm;
    }
    g_array_sort_with_data(order, compare_members, mesh);
    for (guint i = 0; i < order->len; i++)
        if (!extend_girder(mesh, g_array_index(order, int, i), error))
            return FALSE;
    return order->len > 0 ||
           sw_node_fail(owner, NULL, error,
                        _("It has no girder. Draw members along the bridge, and number them."));
}

static gboolean lay_out(SwMesh *mesh, GError **error)
{
    const SwGrillage *grillage = SW_CHILD(SwGrillage, mesh->bridge);
    const SwDeck *deck = SW_CHILD(SwDeck, mesh->bridge);
    if (grillage)
        return sw_layout_drawn(mesh, grillage, error) &&
               collect_girders(mesh, &grillage->node, error);
    double girders = SW_COUNT(SwGirder, deck);
    if (girders * deck->spans->len * (deck->divisions + (deck->skew ? girders : 0)) > MAX_NODES)
        return sw_node_fail(deck, "divisions", error,
                            _("The grillage would have over %d nodes. Use fewer divisions."),
                            MAX_NODES);
    sw_layout_generate(mesh, deck);
    return collect_girders(mesh, &deck->node, error);
}

static SwMesh *allocate(const SwBridge *bridge)
{
    SwMesh *mesh = g_new0(SwMesh, 1);
    mesh->bridge = bridge;
    mesh->nodes = g_array_new(FALSE, FALSE, sizeof(SwMeshNode));
    mesh->members = g_array_new(FALSE, FALSE, sizeof(SwMeshMember));
    mesh->girders = g_array_new(FALSE, FALSE, sizeof(SwMeshGirder));
    g_array_set_clear_func(mesh->girders, girder_clear);
    sw_bridge_edges(bridge, &mesh->from, &mesh->to);
    double curvature = sw_deck_curvature(SW_CHILD(SwDeck, bridge));
    mesh->curvature = fabs(curvature) * fmax(fabs(mesh->from), fabs(mesh->to)) < 1
                          ? curvature
                          : 0;    /* in a sketch */
    if (mesh->from == mesh->to) { /* a lone drawn beam: a surface needs some width */
        mesh->from -= 0.5;
        mesh->to += 0.5;
    }
    return mesh;
}

SwMesh *sw_mesh_new(const SwBridge *bridge, GError **error)
{
    g_autoptr(SwMesh) mesh = allocate(bridge);
    if (!lay_out(mesh, error))
        return NULL;
    sw_layout_hold_lone_beam(mesh);
    return g_steal_pointer(&mesh);
}

SwMesh *sw_mesh_sketch(const SwBridge *bridge)
{
    SwMesh *mesh = allocate(bridge);
    if (sw_bridge_has_girders(bridge))
        lay_out(mesh, NULL);
    return mesh;
}

void sw_mesh_free(SwMesh *mesh)
{
    if (!mesh)
        return;
    g_array_unref(mesh->nodes);
    g_array_unref(mesh->members);
    g_array_unref(mesh->girders);
    g_free(mesh);
}

gboolean sw_mesh_node_is_supported(const SwMeshNode *node)
{
    return node->support != SW_FREE || node->spring > 0;
}

double sw_mesh_u(const SwMesh *mesh, int node)
{
    return SW_MESH_NODE(mesh, node)->x - mesh->shear * SW_MESH_NODE(mesh, node)->y;
}

double sw_mesh_stretch(const SwMesh *mesh, double y)
{
    return 1 - mesh->curvature * y;
}

double sw_mesh_member_length(const SwMesh *mesh, int member)
{
    const SwMeshNode *a = SW_MESH_NODE(mesh, SW_MESH_MEMBER(mesh, member)->from);
    const SwMeshNode *b = SW_MESH_NODE(mesh, SW_MESH_MEMBER(mesh, member)->to);
    return hypot((b->x - a->x) * sw_mesh_stretch(mesh, (a->y + b->y) / 2), b->y - a->y);
}

/* The x at y of the line through the girders' starts, or ends; level beyond the outer ones. */
static double end_line(const SwMesh *mesh, double y, gboolean end)
{
    const SwMeshNode *below = NULL, *above = NULL;
    for (guint i = 0; i < mesh->girders->len; i++) {
        const SwMeshGirder *girder = SW_MESH_GIRDER(mesh, i);
        const SwMeshNode *node =
            SW_MESH_NODE(mesh, sw_girder_node(mesh, girder, end ? (int)girder->members->len : 0));
        if (node->y <= y && (!below || node->y > below->y))
            below = node;
        if (node->y > y && (!above || node->y < above->y))
            above = node;
    }
    if (below && above)
        return sw_lerp(below->x, above->x, (y - below->y) / (above->y - below->y));
    return below ? below->x : above ? above->x : NAN;
}

static void drawn_extent(const SwMesh *mesh, double y, double *from, double *to)
{
    *from = end_line(mesh, y, FALSE);
    *to = end_line(mesh, y, TRUE);
    for (guint i = 0; i < mesh->members->len; i++) {
        const SwMeshNode *a = SW_MESH_NODE(mesh, SW_MESH_MEMBER(mesh, i)->from);
        const SwMeshNode *b = SW_MESH_NODE(mesh, SW_MESH_MEMBER(mesh, i)->to);
        if ((a->y - y) * (b->y - y) > 0)
            continue;
        double x = a->y == b->y ? NAN : sw_lerp(a->x, b->x, (y - a->y) / (b->y - a->y));
        *from = fmin(*from, isnan(x) ? a->x : x);
        *to = fmax(*to, isnan(x) ? b->x : x);
    }
}

void sw_mesh_extent(const SwMesh *mesh, double y, double *from, double *to)
{
    if (mesh->drawn) {
        drawn_extent(mesh, y, from, to);
        return;
    }
    /* A line beam takes any load in full, wherever it stands across the deck. */
    *from = mesh->lean * (mesh->girders->len == 1 ? SW_MESH_NODE(mesh, 0)->y : y);
    *to = *from + sw_deck_length(SW_CHILD(SwDeck, mesh->bridge));
}

double sw_mesh_simple_span(const SwMesh *mesh)
{
    double span = INFINITY;
    for (guint i = 0; i < mesh->girders->len; i++) {
        const SwMeshGirder *girder = SW_MESH_GIRDER(mesh, i);
        int supports = 0;
        double first = 0;
        for (int k = 0; k < (int)girder->at->len; k++) {
            const SwMeshNode *node = SW_MESH_NODE(mesh, sw_girder_node(mesh, girder, k));
            if (!sw_mesh_node_is_supported(node))
                continue;
            if (supports++ == 0)
                first = sw_doubles(girder->at)[k];
            else
                span = fmin(span, sw_doubles(girder->at)[k] - first);
        }
        if (supports != 2)
            return 0;
    }
    return span;
}

const SwMeshGirder *sw_mesh_girder(const SwMesh *mesh, int number)
{
    for (guint i = 0; i < mesh->girders->len; i++)
        if (SW_MESH_GIRDER(mesh, i)->number == number)
            return SW_MESH_GIRDER(mesh, i);
    return NULL;
}

double sw_girder_length(const SwMeshGirder *girder)
{
    return sw_doubles(girder->at)[girder->at->len - 1];
}

int sw_girder_member(const SwMeshGirder *girder, int index)
{
    return g_array_index(girder->members, int, index);
}

int sw_girder_node(const SwMesh *mesh, const SwMeshGirder *girder, int index)
{
    const SwMeshMember *member = SW_MESH_MEMBER(mesh, sw_girder_member(girder, MAX(index - 1, 0)));
    return index > 0 ? member->to : member->from;
}

int sw_girder_member_index(const SwMeshGirder *girder, double x)
{
    return sw_find_interval(sw_doubles(girder->at), (int)girder->at->len, x);
}

int sw_girder_node_index(const SwMeshGirder *girder, double x)
{
    int index = sw_girder_member_index(girder, x + SW_SAME_PLACE);
    for (int k = index; k <= index + 1; k++)
        if (fabs(sw_doubles(girder->at)[k] - x) <= SW_SAME_PLACE)
            return k;
    return -1;
}

void sw_girder_point(const SwMesh *mesh, const SwMeshGirder *girder, double x, double *plan_x,
                     double *plan_y)
{
    int index = sw_girder_member_index(girder, x);
    const double *at = sw_doubles(girder->at) + index;
    const SwMeshNode *a = SW_MESH_NODE(mesh, sw_girder_node(mesh, girder, index));
    const SwMeshNode *b = SW_MESH_NODE(mesh, sw_girder_node(mesh, girder, index + 1));
    *plan_x = sw_lerp(a->x, b->x, (x - at[0]) / (at[1] - at[0]));
    *plan_y = sw_lerp(a->y, b->y, (x - at[0]) / (at[1] - at[0]));
}
