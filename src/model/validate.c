#include "model/validate.h"

#include "base/i18n.h"
#include "model/field.h"

gboolean sw_names_clash(const SwNode *a, const SwNode *b)
{
    gboolean rivals = a->type == b->type || (sw_is_material(a) && sw_is_material(b));
    return a != b && rivals && a->id && g_strcmp0(a->id, b->id) == 0;
}

static gboolean check_unique(const SwNode *node, GError **error)
{
    for (const SwNode *other = node->parent->first; other != node; other = other->next)
        if (sw_names_clash(node, other))
            return sw_node_fail(node, "id", error, _("This name is used twice. Rename one."));
    return TRUE;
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

static gboolean check_names(const SwNode *node, GError **error)
{
    if (node->id && !check_unique(node, error))
        return FALSE;
    for (const SwField *field = node->type->fields; field->name; field++)
        if (field->kind == SW_FIELD_REFERENCE && !field->open &&
            !sw_field_is_default(node, field) && !sw_field_target(node, field))
            return fail_reference(node, field, error);
    SW_EACH_CHILD (child, node)
        if (!check_names(child, error))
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
    if (!check_names(item, error))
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
