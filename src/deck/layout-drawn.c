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

static gboolean add_member(SwMesh *mesh, const SwMember *drawn, GHashTable *indices, GError **error)
{
    SwMeshMember member = {.from = GPOINTER_TO_INT(g_hash_table_lookup(indices, drawn->from)),
                           .to = GPOINTER_TO_INT(g_hash_table_lookup(indices, drawn->to)),
                           .section = SW_FIND(SwSection, sw_node_root(drawn), drawn->section),
                           .girder = drawn->girder,
                           .hinges = drawn->hinges,
                           .diaphragm = drawn->diaphragm,
                           .source = &drawn->node};
    const SwMeshNode *a = SW_MESH_NODE(mesh, member.from), *b = SW_MESH_NODE(mesh, member.to);
    if (hypot(b->x - a->x, b->y - a->y) < LEAST_LENGTH) {
        sw_node_fail(drawn, "to", error,
                     _("It has no length. Move one of its nodes, or delete it."));
        return sw_error_mark(error, a->x, a->y);
    }
    if (member.girder && fabs(b->x - a->x) < LEAST_LENGTH) {
        sw_node_fail(drawn, "girder", error,
                     _("A girder must run along the bridge. Clear this member's girder number."));
        return sw_error_mark(error, a->x, (a->y + b->y) / 2);
    }
    if (b->x < a->x)
        turn_round(&member);
    g_array_append_val(mesh->members, member);
    return TRUE;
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

/* A lone beam would be free to roll. One restraint stops that, and adds no force. */
static void hold_lone_beam(SwMesh *mesh)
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
    g_autoptr(GHashTable) indices = g_hash_table_new(g_str_hash, g_str_equal);
    SW_EACH (SwJoint, joint, grillage) {
        SwMeshNode node = {joint->x,       joint->y,
                           joint->support, isnan(joint->spring) ? 0 : joint->spring,
                           FALSE,          &joint->node};
        g_hash_table_insert(indices, joint->node.id, GINT_TO_POINTER(mesh->nodes->len));
        g_array_append_val(mesh->nodes, node);
    }
    SW_EACH (SwMember, member, grillage)
        if (!add_member(mesh, member, indices, error))
            return FALSE;
    mesh->drawn = TRUE;
    hold_lone_beam(mesh);
    return check_joined(mesh, error);
}
