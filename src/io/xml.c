#include "io/xml.h"

#include "base/error.h"
#include "base/i18n.h"
#include "model/node.h"

#include <libxml/parser.h>
#include <string.h>

enum { MOST_ATTRIBUTES = 100, MOST_DEPTH = 32 };

G_DEFINE_AUTOPTR_CLEANUP_FUNC(xmlParserCtxt, xmlFreeParserCtxt)

/* Returns the end of the tag that starts here. */
static const char *count_attributes(const char *at, int *count)
{
    for (at++; *at && *at != '>' && *at != '<'; at++) {
        const char *end = *at == '"' || *at == '\'' ? strchr(at + 1, *at) : NULL;
        *count += *at == '=';
        at = end ? end : at;
    }
    return at;
}

/* Before libxml2 builds its tree, whose cost grows with the square of an element's attributes. */
static gboolean check_limits(const char *text, GError **error)
{
    int tags = 0, depth = 0, all_attributes = 0;
    for (const char *at = strchr(text, '<'); at; at = strchr(at, '<')) {
        int attributes = 0;
        const char *start = at, *close = g_str_has_prefix(at, "<!--") ? strstr(at, "-->") : NULL;
        if (!close && g_str_has_prefix(at, "<!--"))
            break; /* the parser will name the open comment */
        at = close ? close : count_attributes(at, &attributes);
        tags += start[1] != '/';
        all_attributes += attributes;
        depth += start[1] == '/' ? -1 : !strchr("!?", start[1]) && at[-1] != '/';
        if (tags > SW_MAX_NODES || all_attributes > 6 * SW_MAX_NODES)
            return sw_fail(error, _("The file has over %d elements. Split the project."),
                           SW_MAX_NODES);
        if (attributes > MOST_ATTRIBUTES || depth > MOST_DEPTH)
            return sw_fail(error,
                           _("An element has over %d attributes, or lies over %d deep. Check that "
                             "this is a project."),
                           MOST_ATTRIBUTES, MOST_DEPTH);
    }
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
    sw_error_at_line(error, fault->line);
    xmlStopParser(data);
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
        sw_error_at_line(error, parser->input->line);
    }
    xmlStopParser(parser);
}

/* libxml2 asks to be set up before several threads use it. */
static xmlParserCtxt *parser_new(void)
{
    static gsize ready;
    if (g_once_init_enter(&ready)) {
        xmlInitParser();
        g_once_init_leave(&ready, 1);
    }
    return xmlNewParserCtxt();
}

xmlDoc *sw_xml_parse(const char *text, GError **error)
{
    if (!text[strspn(text, " \t\n")]) {
        sw_fail(error, _("The file is empty. Open another one."));
        return NULL;
    }
    if (!check_limits(text, error))
        return NULL;
    g_autoptr(xmlParserCtxt) parser = parser_new();
    GError *fault = NULL;
    parser->_private = &fault;
    parser->sax->serror = keep_first_error;
    parser->sax->internalSubset = refuse_doctype;
    /* The declaration says nothing of use, and XML forbids even a blank line before it. */
    g_autofree char *plain = g_strdup(text);
    char *declaration = plain + strspn(plain, " \t\n"),
         *end =
             g_ascii_strncasecmp(declaration, "<?xml ", 6) == 0 ? strstr(declaration, "?>") : NULL;
    for (char *at = declaration; end && at < end + 2; at++)
        *at = *at == '\n' ? '\n' : ' ';
    g_autoptr(xmlDoc) document =
        xmlCtxtReadMemory(parser, plain, (int)strlen(plain), NULL, "UTF-8",
                          XML_PARSE_NONET | XML_PARSE_IGNORE_ENC | XML_PARSE_BIG_LINES);
    if (!fault && (!document || !xmlDocGetRootElement(document)))
        sw_fail(&fault, _("The file is empty. Open another one."));
    if (!fault)
        return g_steal_pointer(&document);
    g_propagate_error(error, fault);
    return NULL;
}
