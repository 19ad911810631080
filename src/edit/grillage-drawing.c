#include "base/error.h"
#include "base/i18n.h"
#include "base/numeric.h"
#include "deck/mesh.h"
#include "edit/grillage.h"

#include <math.h>

void sw_frame_outline(const SwNode *grillage, SwSketch *sketch)
{
    g_autoptr(GHashTable) joints = sw_grillage_joints((const SwGrillage *)grillage);
    SwEdge edge;
    SW_EACH_JOINT (joint, grillage)
        sw_sketch_add_handle(sketch, joint, SW_WHOLE, (SwPoint){joint->x, joint->y});
    SW_EACH_MEMBER (member, grillage)
        if (sw_member_edge(member, joints, &edge))
            sw_sketch_add_stroke(sketch, member, edge.from, edge.to);
}

/* The selected nodes and those of the selected members, in order. */
static GPtrArray *carried_joints(SwGrillage *grillage, GHashTable *selection)
{
    g_autoptr(GHashTable) ends = g_hash_table_new(g_str_hash, g_str_equal);
    GPtrArray *joints = g_ptr_array_new();
    SW_EACH_MEMBER (member, grillage) {
        if (sw_selection_has(selection, member)) {
            g_hash_table_add(ends, member->from);
            g_hash_table_add(ends, member->to);
        }
    }
    SW_EACH_JOINT (joint, grillage)
        if (sw_selection_has(selection, joint) || g_hash_table_contains(ends, joint->node.id))
            g_ptr_array_add(joints, joint);
    return joints;
}

/* A grillage is mirrored about the bridge's axis, and a truss about its midspan. */
static SwPoint moved(const SwJoint *joint, SwMotion motion)
{
    const SwTruss *truss = sw_node_enclosing(joint, &SwTrussType);
    if (truss && motion.flip)
        return (SwPoint){sw_tidy(truss->span - joint->x + motion.shift.y),
                         sw_tidy(joint->y + motion.shift.z)};
    return (SwPoint){sw_tidy(joint->x + motion.shift.y),
                     sw_tidy((motion.flip ? -joint->y : joint->y) + motion.shift.z)};
}

static int next_girder(const SwGrillage *grillage)
{
    int highest = 0;
    SW_EACH_MEMBER (member, grillage)
        highest = MAX(highest, member->girder);
    return highest + 1;
}

/* A girder copied along itself is the same girder; copied across, a new one. */
static int copied_girder(const SwGrillage *grillage, int girder, SwMotion motion,
                         GHashTable *numbers)
{
    if (!girder || (!motion.flip && motion.shift.z == 0))
        return girder;
    if (!g_hash_table_contains(numbers, GINT_TO_POINTER(girder)))
        g_hash_table_insert(numbers, GINT_TO_POINTER(girder),
                            GINT_TO_POINTER(next_girder(grillage)));
    return GPOINTER_TO_INT(g_hash_table_lookup(numbers, GINT_TO_POINTER(girder)));
}

static void copy_selection(SwGrillage *grillage, GHashTable *selection, const GPtrArray *joints,
                           SwMotion motion)
{
    g_autoptr(GPtrArray) chosen = sw_selection_nodes(selection, grillage);
    g_autoptr(GHashTable) names = g_hash_table_new(g_str_hash, g_str_equal);
    g_autoptr(GHashTable) numbers = g_hash_table_new(NULL, NULL);
    g_hash_table_remove_all(selection);
    for (guint i = 0; i < joints->len; i++) {
        const SwJoint *joint = joints->pdata[i];
        gboolean wanted =
            g_ptr_array_find(chosen, joint, NULL); /* else it only holds a member's end */
        SwJoint *copy = sw_grillage_add_joint(grillage, moved(joint, motion));
        g_hash_table_insert(names, joint->node.id, copy->node.id);
        if (!wanted)
            continue;
        copy->support = joint->support;
        copy->spring = joint->spring;
        sw_selection_add(selection, copy);
    }
    for (guint i = 0; i < chosen->len; i++) {
        const SwMember *member = chosen->pdata[i];
        if (!SW_IS_MEMBER(member) || !g_hash_table_contains(names, member->from) ||
            !g_hash_table_contains(names, member->to))
            continue;
        SwMember *copy = sw_edit_duplicate(chosen->pdata[i]);
        sw_set_text(&copy->from, g_hash_table_lookup(names, member->from));
        sw_set_text(&copy->to, g_hash_table_lookup(names, member->to));
        copy->girder = copied_girder(grillage, member->girder, motion, numbers);
        sw_selection_add(selection, copy);
    }
}

void sw_frame_transform(SwNode *grillage, GHashTable *selection, SwMotion motion, gboolean copy)
{
    g_autoptr(GPtrArray) joints = carried_joints((SwGrillage *)grillage, selection);
    if (copy)
        copy_selection((SwGrillage *)grillage, selection, joints, motion);
    for (guint i = 0; !copy && i < joints->len; i++) {
        SwJoint *joint = joints->pdata[i];
        SwPoint to = moved(joint, motion);
        joint->x = to.y;
        joint->y = to.z;
    }
}

void sw_frame_settle(SwNode *grillage)
{
    sw_grillage_weld((SwGrillage *)grillage);
}

gboolean sw_frame_draw_node(SwNode *grillage, const SwPoint *points, G_GNUC_UNUSED int n,
                            GHashTable *selection, G_GNUC_UNUSED GError **error)
{
    sw_selection_add(selection, sw_grillage_joint((SwGrillage *)grillage, points[0]));
    return TRUE;
}

gboolean sw_frame_draw_support(SwNode *grillage, const SwPoint *points, G_GNUC_UNUSED int n,
                               GHashTable *selection, G_GNUC_UNUSED GError **error)
{
    SwJoint *joint = sw_grillage_joint((SwGrillage *)grillage, points[0]);
    joint->support = joint->support == SW_FREE ? SW_HELD : SW_FREE;
    sw_selection_add(selection, joint);
    return TRUE;
}

/* The last member that is, or is not, part of a girder; with `joint`, one that ends there. */
static const SwMember *model_member(const SwGrillage *grillage, gboolean girder,
                                    const SwJoint *joint)
{
    const SwMember *last = NULL;
    SW_EACH_MEMBER (member, grillage)
        if ((member->girder > 0) == girder &&
            (!joint || g_str_equal(member->from, joint->node.id) ||
             g_str_equal(member->to, joint->node.id)))
            last = member;
    return last;
}

static void add_crossings(SwGrillage *grillage, SwEdge drawn)
{
    g_autoptr(GHashTable) joints = sw_grillage_joints(grillage);
    g_autoptr(GArray) crossings = g_array_new(FALSE, FALSE, sizeof(SwPoint));
    SwEdge edge;
    SwPoint at;
    SW_EACH_MEMBER (member, grillage)
        if (sw_member_edge(member, joints, &edge) &&
            sw_edge_passes_line(&edge, &drawn, SW_SAME_PLACE, &at) &&
            sw_edge_distance(&drawn, at) < SW_SAME_PLACE)
            g_array_append_val(crossings, at);
    for (guint i = 0; i < crossings->len; i++)
        sw_grillage_joint(grillage, g_array_index(crossings, SwPoint, i));
}

static gboolean join(SwGrillage *grillage, const SwPoint *points, gboolean girder,
                     GHashTable *selection, GError **error)
{
    const SwJoint *from = sw_grillage_joint(grillage, points[0]),
                  *to = sw_grillage_joint(grillage, points[1]);
    if (from == to)
        return sw_fail(error, _("A member needs two different points."));
    add_crossings(grillage, (SwEdge){points[0], points[1]});
    const SwMember *continued = girder ? model_member(grillage, TRUE, from) : NULL;
    const SwMember *like = continued ? continued : model_member(grillage, girder, NULL);
    int number = continued ? continued->girder : next_girder(grillage);
    SwMember *member = sw_edit_add(grillage, &SwMemberType);
    sw_set_text(&member->from, from->node.id);
    sw_set_text(&member->to, to->node.id);
    sw_set_text(&member->section, like ? like->section : member->section);
    member->girder = girder ? number : 0;
    sw_selection_add(selection, member);
    sw_grillage_weld(grillage);
    return TRUE;
}

static gboolean draw_girder(SwNode *grillage, const SwPoint *points, G_GNUC_UNUSED int n,
                            GHashTable *selection, GError **error)
{
    return join((SwGrillage *)grillage, points, TRUE, selection, error);
}

static gboolean draw_member(SwNode *grillage, const SwPoint *points, G_GNUC_UNUSED int n,
                            GHashTable *selection, GError **error)
{
    return join((SwGrillage *)grillage, points, FALSE, selection, error);
}

static const SwTool tools[] = {
    {"girder", N_("Girder"), N_("Click along the girder; Enter ends it."), "g", 2, SW_PREVIEW_CHAIN,
     draw_girder},
    {"member", N_("Member"), N_("Click its two ends. It joins every node and member on its way."),
     "m", 2, SW_PREVIEW_LINE, draw_member},
    SW_NODE_TOOLS,
    {0},
};

const SwDrawing sw_grillage_drawing = {
    sw_frame_outline, sw_frame_transform, NULL, sw_frame_settle, tools, FALSE};
