/* Writes DXF of release 12, which every CAD program opens. Lengths are given in metres, and written
 * in millimetres. */
#pragma once

#include "base/polygon.h"

GString *sw_dxf_begin(void);
/* Consecutive points must differ. A closed chain does not repeat its first. */
void sw_dxf_add_chain(GString *dxf, const char *layer, const SwPoint *points, int n,
                      gboolean closed);
void sw_dxf_add_circle(GString *dxf, const char *layer, SwPoint centre, double radius);
/* From the start of its baseline. */
void sw_dxf_add_text(GString *dxf, const char *layer, SwPoint at, double height, const char *text);
void sw_dxf_end(GString *dxf);
