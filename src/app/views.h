/* The views: each is a picture, the tables under it, and perhaps a drawing to edit. */
#pragma once

#include "app/document.h"
#include "edit/sketch.h"
#include "tables/table.h"

typedef enum {
    SW_VIEW_SECTION,
    SW_VIEW_CAPACITY,
    SW_VIEW_CURVES,
    SW_VIEW_DECK,
    SW_VIEW_PLAN,
    SW_VIEW_INFLUENCE,
    SW_VIEW_RELIEF,
    SW_VIEW_PLACEMENT,
    SW_VIEW_ENVELOPES,
    SW_VIEW_TIMELINE,
    SW_VIEW_VARIANTS,
    SW_VIEW_STRESSES,
    SW_VIEW_CHECKS,
    SW_VIEW_CAMBER,
    SW_VIEW_HEAT,
    SW_VIEWS,
} SwViewId;

enum { SW_MAX_TABS = 5 };

typedef struct {
    const char *label;
    SwTable *(*build)(SwDocument *document); /* may give NULL */
    gboolean of_bridge;                      /* it goes out of date with the bridge */
} SwTab;

typedef struct {
    SwViewId id;
    SwViewId leader; /* the first of its group, which has the button */
    const char *name, *label, *hint;
    const char *group; /* the leader's button, if its group has more views */
    SwPlot plot;
    const SwDrawing *drawing; /* or NULL */
    SwTab tabs[SW_MAX_TABS + 1];
} SwView;

extern const SwView sw_views[SW_VIEWS];

/* Whether the picture is of the effect in focus; and whether of a bridge's results alone. */
gboolean sw_view_shows_results(const SwView *view);
gboolean sw_view_shows_sight(const SwView *view);
/* What the view's drawing belongs to in this project, which may be a draft; or NULL. */
SwNode *sw_view_owner(const SwView *view, const SwDocument *document, const SwProject *project);
