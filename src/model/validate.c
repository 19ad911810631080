#include "model/validate.h"

#include "base/i18n.h"
#include "model/field.h"

gboolean sw_names_clash(const SwNode *a, const SwNode *b)
{
    gboolean rivals = a->type == b->type || (sw_is_material(a) && sw_is_material(b));
    return a != b && rivals && a->id && g_strcmp0(a->id, b->id) == 0;
}

/* A frame has too many nodes to search for each of its members. NULL for any other node. */
static GHashTable *index_of_frame(const SwNode *node)
{
    GHashTable *index = node->type->frame ? g_hash_table_new(g_str_hash, g_str_equal) : NULL;
    SW_EACH_CHILD (child, node)
        if (index && child->id && SW_IS_JOINT(child) && !g_hash_table_contains(index, child->id))
            g_hash_table_insert(index, child->id, child);
    return index;
}

static gboolean has_target(const SwNode *node, const SwField *field, GHashTable *joints)
{
    if (joints && field->targets[0] == SW_FRAME_PART(node->parent, 0))
        return g_hash_table_contains(joints, G_STRUCT_MEMBER(char *, node, field->offset));
    return sw_field_target(node, field) != NULL;
}

static gboolean is_dangling(const SwNode *node, const SwField *field, GHashTable *joints)
{
    return field->kind == SW_FIELD_REFERENCE && G_STRUCT_MEMBER(char *, node, field->offset) &&
           !has_target(node, field, joints);
}

static gboolean check_unique(const SwNode *node, GHashTable *joints, GError **error)
{
    gboolean indexed = joints && SW_IS_JOINT(node),
             twice = indexed && g_hash_table_lookup(joints, node->id) != node;
    for (const SwNode *other = node->parent->first; !indexed && !twice && other != node;
         other = other->next)
        twice = sw_names_clash(node, other);
    return !twice || sw_node_fail(node, "id", error, _("This name is used twice. Rename one."));
}

/* Returns FALSE at the first name that it cannot mend, since the search is slow. */
static gboolean mend_references(SwNode *node, GHashTable *joints)
{
    for (const SwField *field = node->type->fields; field->name; field++) {
        if (!is_dangling(node, field, joints))
            continue;
        char **name = &G_STRUCT_MEMBER(char *, node, field->offset);
        const SwNode *scope = sw_field_scope(node, field), *found = NULL;
        int count = 0;
        for (const SwType *const *type = field->targets; scope && *type; type++) {
            const SwNode *alike = sw_node_find_alike(scope, *type, *name);
            found = alike ? alike : found;
            count += alike != NULL;
        }
        if (count == 1 && !field->open) {
            g_free(*name);
            *name = g_strdup(found->id);
        } else if (!field->open) {
            return FALSE;
        }
    }
    g_autoptr(GHashTable) own = index_of_frame(node);
    SW_EACH_CHILD (child, node)
        if (!mend_references(child, own) && node->parent)
            return FALSE;
    return TRUE;
}

void sw_mend_references(SwNode *project)
{
    mend_references(project, NULL);
}

static gboolean fail_reference(const SwNode *node, const SwField *field, GError **error)
{
    enum { MAX_LISTED = 12 };
    g_autofree char *name = sw_field_format(node, field, SW_FOR_FILE);
    g_autoptr(GString) known = g_string_new(NULL);
    int listed = 0;
    SW_EACH_CHILD (candidate, sw_field_scope(node, field))
        if (sw_types_include(field->targets, candidate->type) && listed++ < MAX_LISTED)
            g_string_append_printf(known, known->len ? ", %s" : "%s", candidate->id);
    if (listed == 0)
        return sw_node_fail(node, field->name, error, _("“%s” is not defined. Add it as <%s>."),
                            name, field->targets[0]->name);
    return sw_node_fail(node, field->name, error, _("“%s” is not known. Choose one of: %s."), name,
                        g_string_append(known, listed > MAX_LISTED ? ", …" : "")->str);
}

static gboolean check_names(const SwNode *node, GHashTable *joints, GError **error)
{
    if (node->id && !check_unique(node, joints, error))
        return FALSE;
    for (const SwField *field = node->type->fields; field->name; field++)
        if (!field->open && is_dangling(node, field, joints))
            return fail_reference(node, field, error);
    g_autoptr(GHashTable) own = index_of_frame(node);
    if (own && g_hash_table_size(own) > SW_MAX_JOINTS)
        return sw_node_fail(node, NULL, error,
                            _("The grillage has over %d nodes. Make it coarser."), SW_MAX_JOINTS);
    SW_EACH_CHILD (child, node)
        if (!check_names(child, own, error))
            return FALSE;
    return TRUE;
}

/* From the origin on, with strains that rise. */
static gboolean check_diagram(const SwNode *material, GError **error)
{
    double *numbers;
    int n = sw_field_numbers(material, sw_type_field(material->type, "points"), &numbers);
    gboolean sound =
        n <= 2 * SW_MAX_DIAGRAM_POINTS && (n == 0 || (numbers[n - 2] > 0 && numbers[n - 2] <= 1));
    for (int i = 0; i < n; i += 2)
        sound &= i == 0 ? (numbers[0] > 0) == (numbers[1] > 0)
                        : numbers[i] > numbers[i - 2] && (i > 2 || numbers[1] + numbers[3] > 0);
    return sound || sw_node_fail(material, "points", error,
                                 _("Give up to %d pairs of strain and stress in MPa, with strains "
                                   "that rise from 0 to at most 1."),
                                 SW_MAX_DIAGRAM_POINTS);
}

gboolean sw_validate(const SwNode *item, GError **error)
{
    if (!check_names(item, NULL, error))
        return FALSE;
    if (sw_is_material(item))
        return check_diagram(item, error);
    if (SW_IS(item, SwSection))
        return sw_validate_section((const SwSection *)item, error);
    if (SW_IS(item, SwBridge))
        return sw_validate_bridge((const SwBridge *)item, error);
    if (SW_IS(item, SwIce))
        return sw_validate_ice((const SwIce *)item, error);
    if (SW_IS(item, SwEmbankment))
        return sw_validate_embankment((const SwEmbankment *)item, error);
    if (SW_IS(item, SwSlope))
        return sw_validate_slope((const SwSlope *)item, error);
    if (SW_IS(item, SwTruss))
        return sw_validate_truss((const SwTruss *)item, error);
    return !SW_IS(item, SwVehicle) || sw_validate_vehicle((const SwVehicle *)item, error);
}
