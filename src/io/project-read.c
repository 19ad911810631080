#include "base/error.h"
#include "base/i18n.h"
#include "base/text.h"
#include "io/project-file.h"
#include "io/xml.h"
#include "model/field.h"
#include "model/validate.h"

#include <string.h>

static gboolean is_named(const xmlChar *name, const char *wanted)
{
    return g_ascii_strcasecmp((const char *)name, wanted) == 0;
}

static const xmlAttr *attribute_named(const xmlNode *element, const char *name)
{
    const xmlAttr *attribute = element->properties;
    while (attribute && (attribute->ns || !is_named(attribute->name, name)))
        attribute = attribute->next;
    return attribute;
}

static char *attribute_text(const xmlNode *element, const char *name)
{
    const xmlAttr *attribute = attribute_named(element, name);
    xmlChar *value = attribute ? xmlNodeGetContent((const xmlNode *)attribute) : NULL;
    char *text = g_strdup((const char *)value);
    xmlFree(value);
    return text;
}

/* Editors add xsi:noNamespaceSchemaLocation to the root. */
static gboolean check_attribute(const SwNode *node, const xmlAttr *attribute, GError **error)
{
    g_autofree char *name = g_ascii_strdown((const char *)attribute->name, -1);
    if (!node->parent && attribute->ns && g_str_has_suffix(name, "schemalocation"))
        return TRUE;
    if (!attribute->ns && attribute_named(attribute->parent, name) != attribute)
        return sw_node_fail(node, NULL, error, _("It has “%s” twice. Keep one."), name);
    if (!attribute->ns &&
        ((!node->parent && g_str_equal(name, "version")) || sw_type_field(node->type, name)))
        return TRUE;
    g_autofree char *known = sw_type_field_names(node->type);
    if (!*known)
        return sw_node_fail(node, NULL, error, _("It takes no attributes. Remove “%s”."),
                            attribute->name);
    return sw_node_fail(node, NULL, error, _("The attribute “%s” is not known. It takes: %s."),
                        attribute->name, known);
}

static gboolean read_fields(SwNode *node, const xmlNode *element, GError **error)
{
    node->id = sw_type_field(node->type, "id") ? attribute_text(element, "id") : NULL;
    for (const xmlAttr *attribute = element->properties; attribute; attribute = attribute->next)
        if (!check_attribute(node, attribute, error))
            return FALSE;
    for (const SwField *field = node->type->fields; field->name; field++) {
        g_autofree char *text = attribute_text(element, field->name);
        if (!sw_field_parse(node, field, text ? text : "", error))
            return sw_node_blame(node, field->name, error);
    }
    return TRUE;
}

static const SwType *child_type(const SwNode *parent, const xmlNode *element, GError **error)
{
    const char *name = (const char *)element->name;
    g_autoptr(GString) known = g_string_new(NULL);
    for (const SwType *const *type = parent->type->children; type && *type; type++) {
        if (is_named(element->name, (*type)->name))
            return *type;
        g_string_append_printf(known, known->len ? ", %s" : "%s", (*type)->name);
    }
    if (known->len == 0)
        sw_node_fail(parent, NULL, error, _("It holds no elements. Remove <%s>."), name);
    else
        sw_node_fail(parent, NULL, error, _("The element <%s> is not known here. It holds: %s."),
                     name, known->str);
    return NULL;
}

static gboolean read_element(SwNode *node, const xmlNode *element, GError **error);

static gboolean read_child(SwNode *parent, const xmlNode *child, GError **error)
{
    if (child->type == XML_COMMENT_NODE || child->type == XML_PI_NODE || xmlIsBlankNode(child))
        return TRUE;
    if (child->type != XML_ELEMENT_NODE)
        return sw_node_fail(parent, NULL, error,
                            _("There is stray text inside it. Remove it, or make it a comment."));
    const SwType *type = child_type(parent, child, error);
    if (!type)
        return sw_error_at_line(error, xmlGetLineNo(child));
    if (type->single && sw_node_seek(parent->first, type)) {
        sw_node_fail(parent, NULL, error, _("It holds <%s> twice. Keep one."), type->name);
        return sw_error_at_line(error, xmlGetLineNo(child));
    }
    return read_element(sw_node_new(type, parent), child, error);
}

static gboolean read_element(SwNode *node, const xmlNode *element, GError **error)
{
    node->line = (int)xmlGetLineNo(element);
    if (!read_fields(node, element, error))
        return FALSE;
    for (const xmlNode *child = element->children; child; child = child->next)
        if (!read_child(node, child, error))
            return FALSE;
    return TRUE;
}

static gboolean check_root(const xmlNode *root, GError **error)
{
    g_autofree char *text = attribute_text(root, "version");
    guint64 version = 0;
    if (!is_named(root->name, SwProjectType.name))
        return sw_fail(error, _("This is not a Spanwright project: its root is <%s>."), root->name);
    if (!text || !g_ascii_string_to_unsigned(g_strstrip(text), 10, 1, G_MAXINT, &version, NULL))
        return sw_fail(error,
                       _("The format version is missing or unreadable. Write version=\"%d\"."),
                       SW_FORMAT_VERSION);
    if (version > SW_FORMAT_VERSION)
        return sw_fail(error,
                       _("The file is in format version %d, newer than this program's %d. "
                         "Update Spanwright."),
                       (int)version, SW_FORMAT_VERSION);
    return TRUE;
}

SwProject *sw_project_parse(const char *text, GError **error)
{
    g_autoptr(xmlDoc) document = sw_xml_parse(text, error);
    if (!document)
        return NULL;
    const xmlNode *root = xmlDocGetRootElement(document);
    if (!check_root(root, error)) {
        sw_error_at_line(error, xmlGetLineNo(root));
        return NULL;
    }
    g_autoptr(SwProject) project = sw_node_new(SW_TYPE(SwProject), NULL);
    if (!read_element(&project->node, root, error))
        return NULL;
    sw_mend_references(&project->node);
    return g_steal_pointer(&project);
}

SwProject *sw_project_load(const char *path, char **checksum, GError **error)
{
    g_autofree char *text = sw_text_read_file(path, checksum, error);
    return text ? sw_project_parse(text, error) : NULL;
}

char *sw_project_folder(const char *path)
{
    g_autofree char *folder = g_path_get_dirname(path ? path : ".");
    return g_canonicalize_filename(folder, NULL);
}
