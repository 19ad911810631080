/* XML from anywhere, parsed within limits. It loads nothing else, and expands no entity. */
#pragma once

#include <glib.h>
#include <libxml/tree.h>

G_DEFINE_AUTOPTR_CLEANUP_FUNC(xmlDoc, xmlFreeDoc)

/* The text is UTF-8, whatever its declaration claims. The document has a root. */
xmlDoc *sw_xml_parse(const char *text, GError **error);
