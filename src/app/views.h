/* The views: each is a picture, the tables under it, and perhaps a drawing to edit. */
#pragma once

#include "app/document.h"
#include "edit/sketch.h"
#include "tables/worksheet-tables.h"

typedef enum {
    SW_VIEW_SECTION,
    SW_VIEW_CAPACITY,
    SW_VIEW_CURVES,
    SW_VIEW_DECK,
    SW_VIEW_PLAN,
    SW_VIEW_INFLUENCE,
    SW_VIEW_RELIEF,
    SW_VIEW_MODELS,
    SW_VIEW_MESH,
    SW_VIEW_PLACEMENT,
    SW_VIEW_ENVELOPES,
    SW_VIEW_TIMELINE,
    SW_VIEW_VARIANTS,
    SW_VIEW_STRESSES,
    SW_VIEW_CHECKS,
    SW_VIEW_CAMBER,
    SW_VIEW_HEAT,
    SW_VIEW_SIGNS,
    SW_VIEW_DEFECTS,
    SW_VIEW_DAMAGE,
    SW_VIEW_PIER,
    SW_VIEW_PERMIT,
    SW_VIEW_VEHICLE,
    SW_VIEW_PROOF,
    SW_VIEW_ICE,
    SW_VIEW_ICE_RECORD,
    SW_VIEW_EMBANKMENT,
    SW_VIEW_SLIPS,
    SW_VIEW_SETTLING,
    SW_VIEW_FLOTATION,
    SW_VIEW_SLOPE,
    SW_VIEW_TRUSS,
    SW_VIEW_TRUSS_FORCES,
    SW_VIEW_JOINT,
    SW_VIEW_BRACING,
    SW_VIEW_STRUT,
    SW_VIEWS,
} SwViewId;

enum { SW_MAX_TABS = 5 };

typedef struct {
    const char *label;
    SwTable *(*build)(SwDocument *document); /* may give NULL */
    gboolean of_bridge;                      /* it goes out of date with the bridge */
    SwWorksheetTable
        *of_sheet; /* in place of `build`; with neither, the picked finding's working */
} SwTab;

typedef enum {
    SW_OF_MODEL,   /* it follows every edit at once */
    SW_OF_RESULTS, /* it is dimmed while they are out of date */
    SW_OF_SIGHT,   /* likewise, and it shows the effect in focus */
} SwViewKind;

typedef struct {
    SwViewId id;
    SwViewId leader; /* the first of its group, which has the button */
    const char *name, *label;
    SwPlot plot;
    SwViewKind kind;
    const char *axes; /* the letters of those that the pointer reads out */
    SwTab tabs[SW_MAX_TABS + 1];
    const char *hint;
    const char *group;        /* the leader's button, if its group has more views */
    const SwDrawing *drawing; /* or NULL */
    const SwType *subject;    /* of the object that it shows, which the user picks; or NULL */
} SwView;

extern const SwView sw_views[SW_VIEWS];

/* The picture's scene, with its subject. Valid until the document next changes. */
SwScene sw_view_scene(const SwView *view, SwDocument *document);
/* What the view's drawing belongs to in this project, which may be a draft; or NULL. */
SwNode *sw_view_owner(const SwView *view, const SwDocument *document, const SwProject *project);
/* NULL if there is nothing to list. */
SwTable *sw_view_table(const SwView *view, const SwTab *tab, SwDocument *document);
