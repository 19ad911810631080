#include "base/error.h"
#include "base/i18n.h"
#include "deck/layout.h"

#include <math.h>

#define LEAST_LENGTH 1e-3 /* m */

static void turn_round(SwMeshMember *member)
{
    int from = member->from;
    member->from = member->to;
    member->to = from;
    if (member->hinges == SW_HINGE_FROM || member->hinges == SW_HINGE_TO)
        member->hinges ^= SW_HINGE_BOTH;
}

static void add_member(SwMesh *mesh, const SwMember *drawn, GHashTable *numbers)
{
    SwMeshMember member = {.from = GPOINTER_TO_INT(g_hash_table_lookup(numbers, drawn->from)) - 1,
                           .to = GPOINTER_TO_INT(g_hash_table_lookup(numbers, drawn->to)) - 1,
                           .section = SW_FIND(SwSection, sw_node_root(drawn), drawn->section),
                           .girder = drawn->girder,
                           .hinges = drawn->hinges,
                           .diaphragm = drawn->diaphragm,
                           .source = &drawn->node};
    if (member.from < 0 || member.to < 0) /* only in a sketch */
        return;
    if (SW_MESH_NODE(mesh, member.to)->x < SW_MESH_NODE(mesh, member.from)->x)
        turn_round(&member);
    g_array_append_val(mesh->members, member);
}

static gboolean check_member(const SwMesh *mesh, const SwMeshMember *member, GError **error)
{
    const SwMeshNode *a = SW_MESH_NODE(mesh, member->from), *b = SW_MESH_NODE(mesh, member->to);
    if (hypot(b->x - a->x, b->y - a->y) < LEAST_LENGTH)
        sw_node_fail(member->source, "to", error,
                     _("It has no length. Move one of its nodes, or delete it."));
    else if (member->girder && b->x - a->x < LEAST_LENGTH)
        sw_node_fail(member->source, "girder", error,
                     _("A girder must run along the bridge. Clear this member's girder number."));
    else
        return TRUE;
    return sw_error_mark(error, a->x, (a->y + b->y) / 2);
}

static gboolean check_joined(const SwMesh *mesh, GError **error)
{
    g_autofree gboolean *joined = g_new0(gboolean, mesh->nodes->len + 1);
    for (guint i = 0; i < mesh->members->len; i++)
        joined[SW_MESH_MEMBER(mesh, i)->from] = joined[SW_MESH_MEMBER(mesh, i)->to] = TRUE;
    for (guint i = 0; i < mesh->nodes->len; i++) {
        const SwMeshNode *node = SW_MESH_NODE(mesh, i);
        if (!joined[i]) {
            sw_node_fail(node->source, NULL, error,
                         _("This node is loose. Join it with a member, or delete it."));
            return sw_error_mark(error, node->x, node->y);
        }
    }
    return TRUE;
}

void sw_layout_hold_lone_beam(SwMesh *mesh)
{
    for (guint i = 0; i < mesh->members->len; i++)
        if (SW_MESH_MEMBER(mesh, i)->girder != SW_MESH_MEMBER(mesh, 0)->girder)
            return;
    for (guint i = 0; i < mesh->nodes->len; i++) {
        SwMeshNode *node = SW_MESH_NODE(mesh, i);
        if (node->support != SW_FREE) {
            node->support = MAX(node->support, SW_HELD_IN_TWIST);
            return;
        }
    }
}

gboolean sw_layout_drawn(SwMesh *mesh, const SwGrillage *grillage, GError **error)
{
    g_autoptr(GHashTable) numbers = g_hash_table_new(g_str_hash, g_str_equal);
    SW_EACH (SwJoint, joint, grillage) {
        SwMeshNode node = {joint->x,       joint->y,
                           joint->support, isnan(joint->spring) ? 0 : joint->spring,
                           FALSE,          &joint->node};
        g_array_append_val(mesh->nodes, node);
        g_hash_table_insert(numbers, joint->node.id, GINT_TO_POINTER(mesh->nodes->len));
    }
    SW_EACH (SwMember, member, grillage)
        add_member(mesh, member, numbers);
    mesh->drawn = TRUE;
    for (guint i = 0; i < mesh->members->len; i++)
        if (!check_member(mesh, SW_MESH_MEMBER(mesh, i), error))
            return FALSE;
    return check_joined(mesh, error);
}
