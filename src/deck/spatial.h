/* A deck as a slab with ribs under it, for the plate-beam and shell models. It holds only numbers,
 * so a model can outlive its project. Depths run down from the slab's middle, and u along the axis.
 */
#pragma once

#include "base/surface.h"
#include "deck/strip.h"
#include "model/bridge.h"

/* What a section has below the slab, in kN and m. */
typedef struct {
    double ea, ei, gj, ga, depth; /* of its centroid */
    double ei_plan;
    double flange_ei, flange_depth, web_rigidity; /* its lower half bends sideways, on its web */
    double foot;                                  /* the depth of its bearing */
    double whole_ei, whole_gj;                    /* of the section with its slab */
} SwRib;

typedef struct {
    double to; /* u */
    SwRib rib;
    double slab_share; /* what cracks leave of the slab's lengthwise stiffness */
} SwRibPiece;

typedef struct {
    double y;
    GArray *pieces; /* SwRibPiece, in order */
} SwRibLine;

typedef struct {
    double u;
    SwRib rib;
} SwCrossRib;

typedef struct {
    int girder; /* from 0 */
    double u;
    SwHold hold;
} SwHeldBearing;

typedef struct {
    SwPlate plate;
    double from, to, shear, curvature;
    GArray *supports;   /* u of each line */
    GArray *girders;    /* SwRibLine, in order of y */
    GArray *diaphragms; /* SwCrossRib */
    GArray *bearings;   /* SwHeldBearing; none for the usual holds */
    gboolean hold_twist;
    int per_bay; /* shell elements between two girders; even */
} SwRibbedDeck;

#define SW_RIB_LINE(deck, i) (&g_array_index((deck)->girders, SwRibLine, (i)))

/* With nothing in its lists. Decks are counted references. */
SwRibbedDeck *sw_ribbed_deck_new(void);
SwRibbedDeck *sw_ribbed_deck_ref(const SwRibbedDeck *deck);
void sw_ribbed_deck_unref(SwRibbedDeck *deck);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SwRibbedDeck, sw_ribbed_deck_unref)
double sw_ribbed_length(const SwRibbedDeck *deck);
const SwRibPiece *sw_rib_at(const SwRibLine *girder, double u);
/* The y of lines that part each bay in `per_bay`, and each overhang about as finely. */
GArray *sw_ribbed_lines(const SwRibbedDeck *deck, int per_bay);
/* How much of a load at y stands on a girder's own width of slab: 1, 0, or ½ midway to the next. */
double sw_girder_share(const SwRibbedDeck *deck, int girder, double y);

/* One effect. A girder's moment is about the slab's middle, and takes in its width of slab. */
typedef struct {
    SwEffectKind kind;
    int member; /* the girder or the diaphragm, from 0 */
    double u, y;
    int side;                           /* of a support or a diaphragm, as in a cut */
    double depth, modulus, unit_stress; /* of a stress: in m, MPa, and MPa per kN·m */
} SwQuery;

/* A factored model. Models are counted references, and any thread may ask them for a surface. */
typedef struct SwModel {
    SwRibbedDeck *deck;
    SwSurface *(*surface)(const struct SwModel *model, const SwQuery *query, GError **error);
    GDestroyNotify clear;
    GArray *lines,
        *columns; /* the y and u of its cuts or its elements' edges; a plate-beam has no u */
    int unknowns, harmonics;
} SwModel;

SwModel *sw_model_ref(const SwModel *model);
void sw_model_unref(SwModel *model);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SwModel, sw_model_unref)

/* With `level`, the girders do not deflect. Errors name no object. */
SwModel *sw_plate_beam_new(const SwRibbedDeck *deck, gboolean level, GError **error);
SwModel *sw_shell_new(const SwRibbedDeck *deck, gboolean level, GError **error);

typedef struct {
    double aspect, step, least_angle; /* the worst ratios of sides and of neighbours; degrees */
} SwMeshQuality;

SwMeshQuality sw_shell_quality(const SwModel *model);
/* Where a point of the developed deck lies in plan. The axis starts along x, and bends toward +y if
 * the curvature is positive. */
void sw_plan_point(double curvature, double x, double y, double *plan_x, double *plan_y);
