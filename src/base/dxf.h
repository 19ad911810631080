/* The flat geometry of a DXF drawing in text form. A point's y is the drawing's x. */
#pragma once

#include "base/polygon.h"

enum { SW_MAX_DXF_POINTS = 400000 };

typedef enum {
    SW_DXF_LINE,    /* a chain of points; arcs are cut into chords */
    SW_DXF_CIRCLE,  /* the same, and it has a centre and a radius */
    SW_DXF_POINT,   /* only a centre */
    SW_DXF_FOREIGN, /* geometry that cannot be read, such as a spline or a block */
} SwDxfKind;

typedef struct {
    SwDxfKind kind;
    char *entity, *layer;
    int line;
    GArray *points; /* SwPoint; a closed chain repeats its first */
    SwPoint centre;
    double radius;
} SwDxfShape;

typedef struct {
    GPtrArray *shapes; /* of the model space, without texts, dimensions and hatches */
    int units;         /* its $INSUNITS, or 0 */
} SwDxf;

SwDxf *sw_dxf_parse(const char *text, GError **error);
SwDxf *sw_dxf_load(const char *path, GError **error);
void sw_dxf_free(SwDxf *dxf);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SwDxf, sw_dxf_free)
/* NaN if it names no unit of length. */
double sw_dxf_metres_per_unit(const SwDxf *dxf);
