#include "base/error.h"
#include "base/i18n.h"
#include "base/text.h"
#include "io/project-file.h"
#include "model/field.h"

#include <libxml/parser.h>
#include <string.h>

G_DEFINE_AUTOPTR_CLEANUP_FUNC(xmlDoc, xmlFreeDoc)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(xmlParserCtxt, xmlFreeParserCtxt)

static gboolean at_line(GError **error, long line)
{
    SwErrorPlace *place = error ? sw_error_place(*error) : NULL;
    if (place)
        place->line = (int)line;
    return FALSE;
}

static char *attribute_text(const xmlNode *element, const char *name)
{
    xmlChar *value = xmlGetNoNsProp(element, BAD_CAST name);
    char *text = g_strdup((const char *)value);
    xmlFree(value);
    return text;
}

static gboolean check_attribute(const SwNode *node, const xmlAttr *attribute, GError **error)
{
    const char *name = (const char *)attribute->name;
    gboolean is_version = !node->parent && g_str_equal(name, "version");
    if (!attribute->ns && (is_version || sw_type_field(node->type, name)))
        return TRUE;
    g_autoptr(GString) known = g_string_new(NULL);
    for (const SwField *field = node->type->fields; field->name; field++)
        g_string_append_printf(known, known->len ? ", %s" : "%s", field->name);
    if (known->len == 0)
        return sw_node_fail(node, NULL, error, _("It takes no attributes. Remove “%s”."), name);
    return sw_node_fail(node, NULL, error, _("The attribute “%s” is not known. It takes: %s."),
                        name, known->str);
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
        if (g_str_equal((*type)->name, name))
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
        return at_line(error, xmlGetLineNo(child));
    if (type->single && sw_node_seek(parent->first, type)) {
        sw_node_fail(parent, NULL, error, _("It holds <%s> twice. Keep one."), type->name);
        return at_line(error, xmlGetLineNo(child));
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
    if (!xmlStrEqual(root->name, BAD_CAST SwProjectType.name))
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

/* The first error is the cause; later ones follow from it. */
static void keep_first_error(void *data, xmlErrorPtr fault)
{
    GError **error = ((xmlParserCtxt *)data)->_private;
    if (*error || fault->level < XML_ERR_ERROR)
        return;
    g_autofree char *detail = g_strstrip(g_utf8_make_valid(fault->message, -1));
    sw_fail(error, _("The XML is malformed: %s. Correct the markup here."), detail);
    at_line(error, fault->line);
}

/* With no document type there are no entities to load or to expand. */
static void refuse_doctype(void *data, G_GNUC_UNUSED const xmlChar *name,
                           G_GNUC_UNUSED const xmlChar *public_id,
                           G_GNUC_UNUSED const xmlChar *system_id)
{
    xmlParserCtxt *parser = data;
    GError **error = parser->_private;
    if (!*error) {
        sw_fail(error, _("A project file takes no DOCTYPE. Remove it."));
        at_line(error, parser->input->line);
    }
    xmlStopParser(parser);
}

static xmlDoc *parse_xml(const char *text, GError **error)
{
    g_autoptr(xmlParserCtxt) parser = xmlNewParserCtxt();
    GError *fault = NULL;
    parser->_private = &fault;
    parser->sax->serror = keep_first_error;
    parser->sax->internalSubset = refuse_doctype;
    /* The text is already decoded, whatever its declaration claims. */
    g_autoptr(xmlDoc) document =
        xmlCtxtReadMemory(parser, text, (int)strlen(text), NULL, "UTF-8",
                          XML_PARSE_NONET | XML_PARSE_IGNORE_ENC | XML_PARSE_BIG_LINES);
    if (!fault && (!document || !xmlDocGetRootElement(document)))
        sw_fail(&fault, _("The file is empty. Open another one."));
    if (!fault)
        return g_steal_pointer(&document);
    g_propagate_error(error, fault);
    return NULL;
}

SwProject *sw_project_parse(const char *text, GError **error)
{
    g_autoptr(xmlDoc) document = parse_xml(text, error);
    if (!document)
        return NULL;
    const xmlNode *root = xmlDocGetRootElement(document);
    if (!check_root(root, error)) {
        at_line(error, xmlGetLineNo(root));
        return NULL;
    }
    g_autoptr(SwProject) project = sw_node_new(SW_TYPE(SwProject), NULL);
    return read_element(&project->node, root, error) ? g_steal_pointer(&project) : NULL;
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
