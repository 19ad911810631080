/* Sections and grillages from DXF drawings. */
#pragma once

#include "base/dxf.h"
#include "edit/tree.h"

/* The values of a form. A layer that has the name of a material or of a section gets that one. */
typedef struct {
    SwNode node;
    char *layers;           /* parted by commas; NULL for all */
    int unit;               /* 0 for the drawing's own, else 1 + SwLengthUnit */
    char *material, *rebar; /* of a section */
    char *bridge, *girder_section, *cross_section; /* of a grillage */
} SwImport;

extern const SwType SwSectionImportType, SwGrillageImportType;

/* A form in the project, filled with its first materials and sections, and all the layers. */
SwImport *sw_import_new(const SwType *type, SwProject *project, const SwDxf *dxf, const char *path);
/* Either of the next two, by the form's type. On failure the project is spoilt, so give it a draft.
 */
SwNode *sw_import(const SwImport *import, const SwDxf *dxf, SwProject *project, GError **error);
/* Closed outlines become parts, those inside them holes, and small circles in concrete bars. */
SwSection *sw_import_section(const SwImport *import, const SwDxf *dxf, SwProject *project,
                             GError **error);
/* Lines become members, joined wherever they meet, and points and circles mark the supports. It
 * replaces the bridge's girders or grillage. */
SwGrillage *sw_import_grillage(const SwImport *import, const SwDxf *dxf, SwBridge *bridge,
                               GError **error);

/* For both: the shapes on the chosen layers, and what takes their points into the model. */
typedef struct {
    GPtrArray *shapes;
    double scale;
    SwBox box;     /* of the lines, in metres */
    SwPoint shift; /* after scaling */
} SwTracing;

gboolean sw_tracing_init(SwTracing *tracing, const SwImport *import, const SwDxf *dxf,
                         GError **error);
void sw_tracing_clear(SwTracing *tracing);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(SwTracing, sw_tracing_clear)
/* Whether the drawing's origin is near enough to be meant as the model's. */
gboolean sw_tracing_holds_origin(const SwTracing *tracing);
SwPoint sw_tracing_point(const SwTracing *tracing, SwPoint drawn);
