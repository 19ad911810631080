/* Edits of a drawn grillage. */
#pragma once

#include "edit/sketch.h"

/* Replaces a deck's girders, slab and diaphragms with the grillage that they generate, or with an
 * empty one. */
SwGrillage *sw_grillage_begin(SwBridge *bridge, gboolean from_generated, GError **error);

/* The node at a place, made if there is none. It splits any member that passes through. */
SwJoint *sw_grillage_joint(SwGrillage *grillage, SwPoint at);
/* Joins nodes that stand in one place into the eldest, with its support, and drops the members that
 * this makes void or double. */
void sw_grillage_weld(SwGrillage *grillage);
void sw_grillage_drop_idle_members(SwGrillage *grillage);
/* Cuts each selected member into equal parts. */
void sw_grillage_divide(SwGrillage *grillage, GHashTable *selection, int parts);
/* Its SwJoints by name. */
GHashTable *sw_grillage_joints(const SwGrillage *grillage);
/* FALSE if a node of the member is missing. */
gboolean sw_member_edge(const SwMember *member, GHashTable *joints, SwEdge *edge);
/* A free node with the next number for a name. */
SwJoint *sw_grillage_add_joint(SwGrillage *grillage, SwPoint at);

/* The parts of a drawing that serve any frame. */
void sw_frame_outline(const SwNode *grillage, SwSketch *sketch);
void sw_frame_transform(SwNode *grillage, GHashTable *selection, SwMotion motion, gboolean copy);
void sw_frame_settle(SwNode *grillage);
gboolean sw_frame_draw_node(SwNode *grillage, const SwPoint *points, int n, GHashTable *selection,
                            GError **error);
gboolean sw_frame_draw_support(SwNode *grillage, const SwPoint *points, int n,
                               GHashTable *selection, GError **error);

/* clang-format off */
#define SW_NODE_TOOLS \
    {"node", N_("Node"), N_("Click to add a node. On a member, it splits the member."), "n", 1, \
     SW_PREVIEW_LINE, sw_frame_draw_node}, \
    {"support", N_("Support"), N_("Click a node to support it, or to free it."), "u", 1, \
     SW_PREVIEW_LINE, sw_frame_draw_support}
/* clang-format on */
