#include "base/file.h"
#include "io/project-file.h"
#include "model/field.h"

#include <libxml/tree.h>

static void write_node(const SwNode *node, xmlNode *element)
{
    for (const SwField *field = node->type->fields; field->name; field++) {
        g_autofree char *text = sw_field_format(node, field, SW_FOR_FILE);
        if (!sw_field_is_default(node, field))
            xmlNewProp(element, BAD_CAST field->name, BAD_CAST text);
    }
    SW_EACH_CHILD (child, node)
        write_node(child, xmlNewChild(element, NULL, BAD_CAST child->type->name, NULL));
}

char *sw_project_serialise(const SwProject *project)
{
    xmlDoc *document = xmlNewDoc(BAD_CAST "1.0");
    xmlNode *root = xmlNewDocNode(document, NULL, BAD_CAST SwProjectType.name, NULL);
    xmlDocSetRootElement(document, root);
    xmlNewProp(root, BAD_CAST "version", BAD_CAST sw_exact(SW_FORMAT_VERSION).text);
    write_node(&project->node, root);

    xmlChar *bytes = NULL;
    int length = 0;
    xmlDocDumpFormatMemoryEnc(document, &bytes, &length, "UTF-8", TRUE);
    char *text = g_strndup((const char *)bytes, length);
    xmlFree(bytes);
    xmlFreeDoc(document);
    return text;
}

gboolean sw_project_save(const SwProject *project, const char *path, GError **error)
{
    g_autofree char *text = sw_project_serialise(project);
    return sw_file_write(path, text, strlen(text), SW_KEEP_PREVIOUS, error);
}
