#include "edit/tree.h"

#include "base/error.h"
#include "base/i18n.h"
#include "model/field.h"
#include "model/validate.h"

#include <gio/gio.h>

#include <math.h>

GHashTable *sw_selection_new(void)
{
    return g_hash_table_new(NULL, NULL);
}

void sw_selection_add(GHashTable *selection, gconstpointer node)
{
    g_hash_table_add(selection, GUINT_TO_POINTER(SW_NODE(node)->uid));
}

gboolean sw_selection_has(GHashTable *selection, gconstpointer node)
{
    return selection && g_hash_table_contains(selection, GUINT_TO_POINTER(SW_NODE(node)->uid));
}

static void collect(GHashTable *selection, gconstpointer parent, GPtrArray *nodes)
{
    SW_EACH_CHILD (child, parent) {
        if (sw_selection_has(selection, child))
            g_ptr_array_add(nodes, child);
        else
            collect(selection, child, nodes);
    }
}

GPtrArray *sw_selection_nodes(GHashTable *selection, gconstpointer root)
{
    GPtrArray *nodes = g_ptr_array_new();
    collect(selection, root, nodes);
    return nodes;
}

void sw_set_text(char **member, const char *text)
{
    char *copy = g_strdup(text);
    g_free(*member);
    *member = copy;
}

static int rank_in(const SwType *parent, const SwType *type)
{
    int rank = 0;
    while (parent->children[rank] != type)
        rank++;
    return rank;
}

void sw_edit_adopt(gpointer parent, gpointer node)
{
    const SwType *holder = SW_NODE(parent)->type;
    g_autofree char *id = SW_NODE(node)->id;
    SwNode *after = NULL;
    SW_NODE(node)->id = id ? sw_free_id(parent, id) : NULL;
    SW_EACH_CHILD (child, parent)
        if (rank_in(holder, child->type) <= rank_in(holder, SW_NODE(node)->type))
            after = child;
    sw_node_insert(parent, after, node);
}

gpointer sw_edit_insert(gpointer parent, const SwType *type)
{
    SwNode *node = sw_node_new(type, NULL);
    sw_edit_adopt(parent, node);
    return node;
}

gpointer sw_edit_duplicate(gpointer node)
{
    SwNode *original = node, *copy = sw_node_clone(node), *after = original;
    if (copy->id) {
        g_free(copy->id);
        copy->id = sw_free_id(original->parent, original->id);
    }
    while (after->next && after->next->type == original->type)
        after = after->next;
    sw_node_insert(original->parent, after, copy);
    return copy;
}

static void rename_references(SwNode *node, const SwNode *target, const char *old)
{
    for (const SwField *field = node->type->fields; field->name; field++) {
        if (field->kind != SW_FIELD_REFERENCE || !sw_types_include(field->targets, target->type))
            continue;
        char **name = &G_STRUCT_MEMBER(char *, node, field->offset);
        if (g_strcmp0(*name, old) == 0)
            sw_set_text(name, target->id);
    }
    SW_EACH_CHILD (child, node)
        rename_references(child, target, old);
}

static gboolean rename_node(SwNode *node, const char *text, GError **error)
{
    g_autofree char *old = g_strdup(node->id);
    if (!sw_field_parse(node, sw_type_field(node->type, "id"), text, error))
        return FALSE;
    SW_EACH_CHILD (other, node->parent)
        if (sw_names_clash(node, other))
            return sw_fail(error, _("This name is taken. Choose another."));
    if (old)
        rename_references(node->parent, node, old);
    return TRUE;
}

gboolean sw_edit_set(gpointer node, const char *field, const char *text, GError **error)
{
    if (g_str_equal(field, "id"))
        return rename_node(node, text, error);
    return sw_field_parse(node, sw_type_field(SW_NODE(node)->type, field), text, error);
}

static void delete_members_of(const SwJoint *joint)
{
    for (SwMember *member = SW_FIRST_MEMBER(joint->node.parent), *next; member; member = next) {
        next = sw_node_seek(member->node.next, member->node.type);
        if (g_str_equal(member->from, joint->node.id) || g_str_equal(member->to, joint->node.id))
            sw_node_remove(member);
    }
}

void sw_edit_delete(SwProject *project, GHashTable *selection)
{
    g_autoptr(GPtrArray) nodes = sw_selection_nodes(selection, project);
    g_autoptr(GPtrArray) joints = g_ptr_array_new();
    for (guint i = 0; i < nodes->len; i++) {
        if (SW_IS_JOINT(nodes->pdata[i]))
            g_ptr_array_add(joints, nodes->pdata[i]);
        else
            sw_node_remove(nodes->pdata[i]);
    }
    for (guint i = 0; i < joints->len; i++) {
        delete_members_of(joints->pdata[i]);
        sw_node_remove(joints->pdata[i]);
    }
}

void sw_edit_move_folder(SwProject *project, const char *from, const char *to)
{
    g_autoptr(GFile) base = g_file_new_for_path(to);
    SW_EACH (SwBridge, bridge, project) {
        SW_EACH (SwEffect, effect, bridge) {
            if (!effect->surface || g_str_equal(from, to))
                continue;
            g_autofree char *whole = g_canonicalize_filename(effect->surface, from);
            g_autoptr(GFile) file = g_file_new_for_path(whole);
            g_autofree char *relative = g_file_get_relative_path(base, file);
            sw_set_text(&effect->surface, relative ? relative : whole);
        }
    }
}

char *sw_edit_new_id(gconstpointer parent, const SwType *type)
{
    G_GNUC_UNUSED static const char *const translated[] = {
        NC_("name", "section"),   NC_("name", "capacity"),     NC_("name", "vehicle"),
        NC_("name", "bridge"),    NC_("name", "ice"),          NC_("name", "embankment"),
        NC_("name", "slope"),     NC_("name", "truss"),        NC_("name", "strut"),
        NC_("name", "permanent"), NC_("name", "traffic"),      NC_("name", "case"),
        NC_("name", "effect"),    NC_("name", "defect"),       NC_("name", "pier"),
        NC_("name", "permit"),    NC_("name", "depth"),        NC_("name", "station"),
        NC_("name", "variant"),   NC_("name", "plate-girder"), NC_("name", "box"),
        NC_("name", "t-beam"),    NC_("name", "voided-slab"),  NC_("name", "round-column"),
        NC_("name", "column"),    NC_("name", "issue-56")};
    return sw_free_id(parent, sw_translate("name", type->name));
}
