/* Every picture. Each takes from the scene what it needs, and says so if that is missing. */
#pragma once

#include "plot/canvas.h"
#include "study/sight.h"
#include "study/staged.h"

/* The model's objects may be newer than the results. */
typedef struct {
    const SwSection *section;
    const SwSectionResult *section_result;
    const SwShape *shape; /* with its capacity */
    const SwResistance *resistance;
    const char *resistance_title;
    const SwCapacityResult *capacity;
    const SwBridge *bridge;
    SwSight sight;
    const SwPlacement *by_hand;
    const SwVariant *variant; /* NULL if only the results have it */
    const SwVariantResult *variant_result;
    int step;
    gboolean summed;
    const SwNode *subject;        /* the pier, permit, defect or the like that a picture is of */
    const SwWorksheet *worksheet; /* the subject's, if it has one */
    int part;                     /* the combination or the node of a truss that is shown */
    GHashTable *selection;        /* NULL on paper, where nothing can be edited */
    const GPtrArray *faults;      /* GError; may be NULL */
    gboolean stale;               /* the bridge's results are out of date */
} SwScene;

typedef void (*SwPlot)(SwCanvas *canvas, const SwScene *scene);

void sw_plot_section(SwCanvas *canvas, const SwScene *scene);
void sw_plot_strains(SwCanvas *canvas, const SwScene *scene);
void sw_plot_curves(SwCanvas *canvas, const SwScene *scene);
void sw_plot_deck(SwCanvas *canvas, const SwScene *scene);
void sw_plot_plan(SwCanvas *canvas, const SwScene *scene);
void sw_plot_influence(SwCanvas *canvas, const SwScene *scene);
void sw_plot_relief(SwCanvas *canvas, const SwScene *scene);
void sw_plot_models(SwCanvas *canvas, const SwScene *scene);
void sw_plot_mesh(SwCanvas *canvas, const SwScene *scene);
void sw_plot_placement(SwCanvas *canvas, const SwScene *scene);
void sw_plot_envelopes(SwCanvas *canvas, const SwScene *scene);
void sw_plot_timeline(SwCanvas *canvas, const SwScene *scene);
void sw_plot_variants(SwCanvas *canvas, const SwScene *scene);
void sw_plot_stresses(SwCanvas *canvas, const SwScene *scene);
void sw_plot_checks(SwCanvas *canvas, const SwScene *scene);
void sw_plot_camber(SwCanvas *canvas, const SwScene *scene);
void sw_plot_heat(SwCanvas *canvas, const SwScene *scene);
void sw_plot_signs(SwCanvas *canvas, const SwScene *scene);
void sw_plot_defects(SwCanvas *canvas, const SwScene *scene);
void sw_plot_damage(SwCanvas *canvas, const SwScene *scene);
void sw_plot_pier(SwCanvas *canvas, const SwScene *scene);
void sw_plot_permit(SwCanvas *canvas, const SwScene *scene);
void sw_plot_vehicle(SwCanvas *canvas, const SwScene *scene);
void sw_plot_proof(SwCanvas *canvas, const SwScene *scene);
void sw_plot_ice(SwCanvas *canvas, const SwScene *scene);
void sw_plot_ice_record(SwCanvas *canvas, const SwScene *scene);
void sw_plot_embankment(SwCanvas *canvas, const SwScene *scene);
void sw_plot_slips(SwCanvas *canvas, const SwScene *scene);
void sw_plot_settling(SwCanvas *canvas, const SwScene *scene);
void sw_plot_flotation(SwCanvas *canvas, const SwScene *scene);
void sw_plot_slope(SwCanvas *canvas, const SwScene *scene);
void sw_plot_truss(SwCanvas *canvas, const SwScene *scene);
void sw_plot_truss_forces(SwCanvas *canvas, const SwScene *scene);
void sw_plot_joint(SwCanvas *canvas, const SwScene *scene);
void sw_plot_bracing(SwCanvas *canvas, const SwScene *scene);
void sw_plot_strut(SwCanvas *canvas, const SwScene *scene);
/* The main picture of one of the project's children; NULL if it has none. */
SwPlot sw_plot_for(const SwType *type);

/* The envelopes at the station nearest to x, in words. */
char *sw_envelope_reading(const SwSight *sight, double x, SwUnits units);
/* The outline in plan of one vehicle of a lane. */
SwBox sw_vehicle_box(const SwLoad *load, const SwLane *lane, int vehicle);
GString *sw_plot_as_dxf(SwPlot plot, const SwScene *scene, SwUnits units, SwViewport viewport,
                        double width, double height);
/* SVG, DXF, PNG or PDF, by the path's ending. */
gboolean sw_plot_export(SwPlot plot, const SwScene *scene, SwUnits units, SwViewport viewport,
                        double width, double height, const char *path, GError **error);
/* For cairo's stream surfaces: appends to a GString. */
cairo_status_t sw_append_bytes(void *string, const unsigned char *bytes, unsigned int length);
