#include "model/node.h"

#include "base/error.h"
#include "base/i18n.h"
#include "base/text.h"
#include "model/field.h"

static SwNode *allocate(const SwType *type)
{
    SwNode *node = g_atomic_rc_box_alloc0(type->size);
    node->type = type;
    return node;
}

static void renumber(SwNode *node)
{
    static int last_uid;
    node->uid = g_atomic_int_add(&last_uid, 1) + 1;
    node->line = 0;
    SW_EACH_CHILD (child, node)
        renumber(child);
}

gpointer sw_node_new(const SwType *type, gpointer parent)
{
    SwNode *node = allocate(type);
    renumber(node);
    for (const SwField *field = type->fields; field->name; field++)
        sw_field_reset(node, field);
    if (parent)
        sw_node_insert(parent, SW_NODE(parent)->last, node);
    return node;
}

gpointer sw_node_ref(gconstpointer node)
{
    return g_atomic_rc_box_acquire(SW_NODE(node));
}

static void node_clear(gpointer data)
{
    SwNode *node = data;
    while (node->first)
        sw_node_remove(node->first);
    for (const SwField *field = node->type->fields; field->name; field++)
        sw_field_clear(node, field);
}

void sw_node_unref(gpointer node)
{
    if (node)
        g_atomic_rc_box_release_full(node, node_clear);
}

gpointer sw_node_copy(gconstpointer node)
{
    const SwNode *original = node;
    SwNode *copy = allocate(original->type);
    copy->uid = original->uid;
    copy->line = original->line;
    for (const SwField *field = original->type->fields; field->name; field++)
        sw_field_copy(copy, original, field);
    SW_EACH_CHILD (child, original)
        sw_node_insert(copy, copy->last, sw_node_copy(child));
    return copy;
}

gpointer sw_node_clone(gconstpointer node)
{
    SwNode *clone = sw_node_copy(node);
    renumber(clone);
    return clone;
}

void sw_node_insert(gpointer parent, gpointer after, gpointer node)
{
    SwNode **link = after ? &SW_NODE(after)->next : &SW_NODE(parent)->first;
    SW_NODE(node)->parent = parent;
    SW_NODE(node)->next = *link;
    if (!*link)
        SW_NODE(parent)->last = node;
    *link = node;
}

void sw_node_remove(gpointer node)
{
    SwNode *parent = SW_NODE(node)->parent, *before = NULL;
    for (SwNode *child = parent->first; child != node; child = child->next)
        before = child;
    *(before ? &before->next : &parent->first) = SW_NODE(node)->next;
    if (parent->last == node)
        parent->last = before;
    SW_NODE(node)->parent = SW_NODE(node)->next = NULL;
    sw_node_unref(node);
}

gboolean sw_node_equal(gconstpointer a, gconstpointer b)
{
    if (SW_NODE(a)->type != SW_NODE(b)->type)
        return FALSE;
    for (const SwField *field = SW_NODE(a)->type->fields; field->name; field++)
        if (!sw_field_equal(a, b, field))
            return FALSE;
    const SwNode *left = SW_NODE(a)->first, *right = SW_NODE(b)->first;
    for (; left && right; left = left->next, right = right->next)
        if (!sw_node_equal(left, right))
            return FALSE;
    return !left && !right;
}

gpointer sw_node_seek(const SwNode *node, const SwType *type)
{
    while (node && node->type != type)
        node = node->next;
    return SW_NODE(node);
}

int sw_node_count(gconstpointer parent, const SwType *type)
{
    int count = 0;
    SW_EACH_CHILD (child, parent)
        count += child->type == type;
    return count;
}

gpointer sw_node_find(gconstpointer parent, const SwType *type, const char *id)
{
    SW_EACH_CHILD (child, parent)
        if (child->type == type && id && g_strcmp0(child->id, id) == 0)
            return child;
    return NULL;
}

gpointer sw_node_find_alike(gconstpointer parent, const SwType *type, const char *id)
{
    SwNode *found = sw_node_find(parent, type, id);
    if (found || !id)
        return found;
    SW_EACH_CHILD (child, parent) {
        if (child->type != type || !child->id || !sw_names_match(child->id, id))
            continue;
        if (found)
            return NULL;
        found = child;
    }
    return found;
}

gpointer sw_node_find_uid(gconstpointer root, guint uid)
{
    if (SW_NODE(root)->uid == uid)
        return SW_NODE(root);
    SW_EACH_CHILD (child, root) {
        SwNode *found = sw_node_find_uid(child, uid);
        if (found)
            return found;
    }
    return NULL;
}

gpointer sw_node_root(gconstpointer node)
{
    SwNode *root = SW_NODE(node);
    while (root->parent)
        root = root->parent;
    return root;
}

gpointer sw_node_enclosing(gconstpointer node, const SwType *type)
{
    SwNode *found = SW_NODE(node);
    while (found && found->type != type)
        found = found->parent;
    return found;
}

int sw_node_number(gconstpointer node)
{
    const SwNode *parent = SW_NODE(node)->parent;
    int number = 1;
    for (const SwNode *child = parent ? parent->first : node; child != node; child = child->next)
        number += child->type == SW_NODE(node)->type;
    return number;
}

char *sw_free_id(gconstpointer parent, const char *stem)
{
    g_autoptr(GHashTable) taken = g_hash_table_new(g_str_hash, g_str_equal);
    SW_EACH_CHILD (child, parent)
        if (child->id)
            g_hash_table_add(taken, child->id);
    char *id = g_strdup(stem);
    for (int number = 2; g_hash_table_contains(taken, id); number++) {
        g_free(id);
        id = g_strdup_printf("%s-%d", stem, number);
    }
    return id;
}

char *sw_node_title(gconstpointer node)
{
    const SwType *type = SW_NODE(node)->type;
    if (SW_NODE(node)->id)
        return g_strdup_printf(_("%s “%s”"), _(type->label), SW_NODE(node)->id);
    if (type->single)
        return g_strdup(_(type->label));
    return g_strdup_printf("%s %d", _(type->label), sw_node_number(node));
}

static char *describe(const SwNode *node)
{
    g_autofree char *title = sw_node_title(node);
    if (!node->parent || !node->parent->parent)
        return g_steal_pointer(&title);
    g_autofree char *above = describe(node->parent);
    return g_strconcat(above, " › ", title, NULL);
}

gboolean sw_node_blame(gconstpointer node, const char *field, GError **error)
{
    if (error && *error && (*error)->domain != SW_ERROR) {
        g_autoptr(GError) foreign = g_steal_pointer(error);
        sw_fail(error, "%s", foreign->message);
    }
    SwErrorPlace *place = error ? sw_error_place(*error) : NULL;
    if (!place || !*error)
        return FALSE;
    place->uid = SW_NODE(node)->uid;
    place->line = SW_NODE(node)->line;
    const SwField *known = field ? sw_type_field(SW_NODE(node)->type, field) : NULL;
    place->field = field;
    place->label = known ? known->label : NULL;
    g_autofree char *path = describe(node);
    gsize before = strlen((*error)->message);
    if (field)
        g_prefix_error(error, "%s, %s: ", path, field);
    else
        g_prefix_error(error, "%s: ", path);
    place->path_length = (int)(strlen((*error)->message) - before);
    return FALSE;
}

gboolean sw_node_fail(gconstpointer node, const char *field, GError **error, const char *format,
                      ...)
{
    va_list args;
    va_start(args, format);
    g_propagate_error(error, g_error_new_valist(SW_ERROR, SW_ERROR_INPUT, format, args));
    va_end(args);
    return sw_node_blame(node, field, error);
}

void sw_node_warn(gconstpointer node, GPtrArray *warnings, const char *format, ...)
{
    va_list args;
    va_start(args, format);
    GError *warning = g_error_new_valist(SW_ERROR, SW_ERROR_INPUT, format, args);
    va_end(args);
    sw_node_blame(node, NULL, &warning);
    g_ptr_array_add(warnings, warning);
}
