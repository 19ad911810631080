#include "base/dxf-writer.h"

#include "base/quantity.h"

#include <math.h>
#include <string.h>

GString *sw_dxf_begin(void)
{
    return g_string_new("0\nSECTION\n2\nHEADER\n9\n$ACADVER\n1\nAC1009\n9\n$INSUNITS\n70\n4\n"
                        "0\nENDSEC\n0\nSECTION\n2\nENTITIES\n");
}

void sw_dxf_end(GString *dxf)
{
    g_string_append(dxf, "0\nENDSEC\n0\nEOF\n");
}

/* A layer's name may not hold some marks, and in a text %, ^ and \ would start codes. */
static void add_string(GString *dxf, int code, const char *text)
{
    enum { LAYER = 8, LONGEST = 240 };
    g_string_append_printf(dxf, "%d\n", code);
    for (gsize start = dxf->len; *text && dxf->len - start < LONGEST;
         text = g_utf8_next_char(text)) {
        gunichar letter = g_utf8_get_char(text);
        if (code == LAYER && strchr("<>/\\\":;?*|=`,^", *text))
            g_string_append_c(dxf, '_');
        else if (letter > '~' || letter == '\\')
            g_string_append_printf(dxf, "\\U+%04X", letter > 0xffff ? '?' : letter);
        else if (letter == '^' || (code != LAYER && g_str_has_prefix(text, "%%")))
            g_string_append(dxf, letter == '^' ? "^ " : "%%%");
        else
            g_string_append_c(dxf, letter < ' ' ? ' ' : *text);
    }
    g_string_append_c(dxf, '\n');
}

static void add_length(GString *dxf, int code, double metres)
{
    g_string_append_printf(dxf, "%d\n%s\n", code, sw_exact(round(metres * 1e9) / 1e6).text);
}

static void add_entity(GString *dxf, const char *type, const char *layer, SwPoint at)
{
    add_string(dxf, 0, type);
    add_string(dxf, 8, layer);
    add_length(dxf, 10, at.y);
    add_length(dxf, 20, at.z);
}

void sw_dxf_add_chain(GString *dxf, const char *layer, const SwPoint *points, int n,
                      gboolean closed)
{
    if (n == 2) {
        add_entity(dxf, "LINE", layer, points[0]);
        add_length(dxf, 11, points[1].y);
        add_length(dxf, 21, points[1].z);
    }
    if (n <= 2)
        return;
    add_entity(dxf, "POLYLINE", layer, (SwPoint){0, 0});
    g_string_append_printf(dxf, "66\n1\n70\n%d\n", closed);
    for (int i = 0; i < n; i++)
        add_entity(dxf, "VERTEX", layer, points[i]);
    add_string(dxf, 0, "SEQEND");
    add_string(dxf, 8, layer);
}

void sw_dxf_add_circle(GString *dxf, const char *layer, SwPoint centre, double radius)
{
    add_entity(dxf, "CIRCLE", layer, centre);
    add_length(dxf, 40, radius);
}

void sw_dxf_add_text(GString *dxf, const char *layer, SwPoint at, double height, const char *text)
{
    add_entity(dxf, "TEXT", layer, at);
    add_length(dxf, 40, height);
    add_string(dxf, 1, text);
}
