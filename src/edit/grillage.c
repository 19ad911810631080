#include "edit/grillage.h"

#include "base/error.h"
#include "base/i18n.h"
#include "base/numeric.h"
#include "model/validate.h"
#include "section/torsion.h"
#include "study/study.h"

#include <math.h>

GHashTable *sw_grillage_joints(const SwGrillage *grillage)
{
    GHashTable *joints = g_hash_table_new(g_str_hash, g_str_equal);
    SW_EACH_JOINT (joint, grillage)
        g_hash_table_insert(joints, joint->node.id, joint);
    return joints;
}

gboolean sw_member_edge(const SwMember *member, GHashTable *joints, SwEdge *edge)
{
    const SwJoint *a = g_hash_table_lookup(joints, member->from),
                  *b = g_hash_table_lookup(joints, member->to);
    if (a && b)
        *edge = (SwEdge){{a->x, a->y}, {b->x, b->y}};
    return a && b;
}

SwJoint *sw_grillage_add_joint(SwGrillage *grillage, SwPoint at)
{
    guint64 highest = 0, number;
    SW_EACH_JOINT (other, grillage)
        if (g_ascii_string_to_unsigned(other->node.id, 10, 0, G_MAXINT, &number, NULL))
            highest = MAX(highest, number);
    SwJoint *joint = sw_edit_insert(grillage, SW_FRAME_PART(grillage, 0));
    joint->node.id = g_strdup_printf("%" G_GUINT64_FORMAT, highest + 1);
    joint->x = sw_tidy(at.y);
    joint->y = sw_tidy(at.z);
    return joint;
}

/* Returns the second half. Each half keeps the hinge at its outer end. */
static SwMember *split(SwMember *member, const SwJoint *joint)
{
    SwMember *second = sw_node_clone(member);
    sw_node_insert(member->node.parent, member, second);
    sw_set_text(&member->to, joint->node.id);
    sw_set_text(&second->from, joint->node.id);
    member->hinges &= SW_HINGE_FROM;
    second->hinges &= SW_HINGE_TO;
    return second;
}

static SwJoint *joint_at(const SwGrillage *grillage, SwPoint at)
{
    SW_EACH_JOINT (joint, grillage)
        if (fabs(joint->x - at.y) < SW_SAME_PLACE && fabs(joint->y - at.z) < SW_SAME_PLACE)
            return joint;
    return NULL;
}

static void split_members_at(SwGrillage *grillage, const SwJoint *joint, GHashTable *joints)
{
    SwEdge edge;
    SW_EACH_MEMBER (member, grillage)
        if (sw_member_edge(member, joints, &edge) &&
            joint->x > MIN(edge.from.y, edge.to.y) - SW_SAME_PLACE &&
            joint->x < MAX(edge.from.y, edge.to.y) + SW_SAME_PLACE &&
            !g_str_equal(member->from, joint->node.id) &&
            !g_str_equal(member->to, joint->node.id) &&
            sw_edge_distance(&edge, (SwPoint){joint->x, joint->y}) < SW_SAME_PLACE)
            split(member, joint);
}

SwJoint *sw_grillage_joint(SwGrillage *grillage, SwPoint at)
{
    SwJoint *joint = joint_at(grillage, at);
    if (joint)
        return joint;
    joint = sw_grillage_add_joint(grillage, at);
    g_autoptr(GHashTable) joints = sw_grillage_joints(grillage);
    split_members_at(grillage, joint, joints);
    return joint;
}

static void merge_joint(SwJoint *joint, SwJoint *kept)
{
    SW_EACH_MEMBER (member, joint->node.parent) {
        if (g_str_equal(member->from, joint->node.id))
            sw_set_text(&member->from, kept->node.id);
        if (g_str_equal(member->to, joint->node.id))
            sw_set_text(&member->to, kept->node.id);
    }
    sw_node_remove(joint);
}

/* Two members of different sections may share their nodes: a diaphragm adds to the slab. */
void sw_grillage_drop_idle_members(SwGrillage *grillage)
{
    g_autoptr(GHashTable) seen = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    for (SwMember *member = SW_FIRST_MEMBER(grillage), *next; member; member = next) {
        int order = g_strcmp0(member->from, member->to);
        next = sw_node_seek(member->node.next, member->node.type);
        if (order == 0 ||
            !g_hash_table_add(seen, g_strjoin("\n", order < 0 ? member->from : member->to,
                                              order < 0 ? member->to : member->from,
                                              member->section, NULL)))
            sw_node_remove(member);
    }
}

/* A node that lies on a member but is not joined to it would look joined, so it is joined. */
void sw_grillage_weld(SwGrillage *grillage)
{
    for (SwJoint *joint = SW_FIRST_JOINT(grillage), *next; joint; joint = next) {
        SwJoint *first = joint_at(grillage, (SwPoint){joint->x, joint->y});
        next = sw_node_seek(joint->node.next, joint->node.type);
        if (first != joint)
            merge_joint(joint, first);
    }
    g_autoptr(GHashTable) joints = sw_grillage_joints(grillage);
    SW_EACH_JOINT (joint, grillage)
        split_members_at(grillage, joint, joints);
    sw_grillage_drop_idle_members(grillage);
}

void sw_grillage_divide(SwGrillage *grillage, GHashTable *selection, int parts)
{
    g_autoptr(GPtrArray) nodes = sw_selection_nodes(selection, grillage);
    g_autoptr(GHashTable) joints = sw_grillage_joints(grillage);
    for (guint i = 0; i < nodes->len; i++) {
        SwMember *member = nodes->pdata[i];
        SwEdge edge;
        if (!SW_IS_MEMBER(member) || !sw_member_edge(member, joints, &edge))
            continue;
        for (int k = 1; k < parts; k++) {
            SwPoint at = {sw_lerp(edge.from.y, edge.to.y, (double)k / parts),
                          sw_lerp(edge.from.z, edge.to.z, (double)k / parts)};
            member = split(member, sw_grillage_add_joint(grillage, at));
            sw_selection_add(selection, member);
        }
    }
    sw_grillage_weld(grillage);
}

/* A strip of the slab becomes a section given by its properties, one for each width. */
static const char *strip_section(SwProject *project, const SwSlab *slab, const SwMaterial *material,
                                 double width)
{
    double i = width * pow(slab->thickness, 3) / 12,
           j = sw_rectangle_torsion(width, slab->thickness);
    SW_EACH (SwSection, section, project)
        if (section->e == material->e && fabs(section->i / i - 1) < 1e-6 &&
            fabs(section->j / j - 1) < 1e-6)
            return section->node.id;
    SwSection *section = sw_edit_insert(project, &SwSectionType);
    g_autofree char *stem = g_strdup_printf("%s-%ld", C_("name", "slab"), lround(width * 1000));
    section->node.id = sw_free_id(project, stem);
    section->e = material->e;
    section->g = material->g;
    section->i = i;
    section->j = j;
    return section->node.id;
}

static void copy_mesh(SwGrillage *grillage, const SwMesh *mesh, const SwSlab *slab,
                      const SwMaterial *material)
{
    for (guint i = 0; i < mesh->nodes->len; i++) {
        SwJoint *joint = sw_node_new(&SwJointType, grillage);
        joint->node.id = g_strdup_printf("%u", i + 1);
        joint->x = sw_tidy(SW_MESH_NODE(mesh, i)->x);
        joint->y = SW_MESH_NODE(mesh, i)->y;
        joint->support = SW_MESH_NODE(mesh, i)->support;
    }
    for (guint i = 0; i < mesh->members->len; i++) {
        const SwMeshMember *from = SW_MESH_MEMBER(mesh, i);
        SwMember *member = sw_node_new(&SwMemberType, grillage);
        member->from = g_strdup_printf("%d", from->from + 1);
        member->to = g_strdup_printf("%d", from->to + 1);
        member->girder = from->girder;
        member->diaphragm = from->diaphragm;
        member->section =
            g_strdup(slab && !from->section
                         ? strip_section(sw_node_root(grillage), slab, material, from->slab_width)
                         : from->section->node.id);
    }
}

SwGrillage *sw_grillage_begin(SwBridge *bridge, gboolean from_generated, GError **error)
{
    const SwDeck *deck = SW_CHILD(SwDeck, bridge);
    const SwSlab *slab = deck ? SW_CHILD(SwSlab, deck) : NULL;
    g_autoptr(SwNorms) norms = sw_project_norms(sw_node_root(bridge), NULL);
    g_autoptr(SwMesh) mesh = NULL;
    SwMaterial material = {0};
    if (from_generated && sw_bridge_has_girders(bridge)) {
        mesh = sw_validate(&bridge->node, error) ? sw_mesh_new(bridge, error) : NULL;
        if (!mesh ||
            (slab && !sw_material_resolve(sw_part_material(&slab->node), NAN,
                                          SW_SHORT_TERM_STRENGTH, norms, &material, error)))
            return NULL;
    }
    SwGrillage *grillage = sw_edit_insert(bridge, &SwGrillageType);
    if (mesh)
        copy_mesh(grillage, mesh, slab, &material);
    while (deck && deck->node.first)
        sw_node_remove(deck->node.first);
    return grillage;
}
