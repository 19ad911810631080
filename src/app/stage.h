/* The picture in the middle of the window, and the pointer and keys upon it. */
#pragma once

#include "app/editor.h"

struct SwStage {
    SwWindow *window;
    GtkWidget *area;
    SwEditor editor;
    SwViewport viewports[SW_VIEWS];
    guint shown[SW_VIEWS];     /* the object that each viewport was set for */
    GArray *hotspots, *charts; /* of the last picture */
    enum { SW_GRAB_NONE, SW_GRAB_EDIT, SW_GRAB_PAN, SW_GRAB_TURN, SW_GRAB_VEHICLE } grab;
    gboolean moved;
    double x, y; /* the pointer */
    double press_x, press_y;
    SwViewport pressed_viewport;
    SwPlacement *pressed_placement;
    guint lane;
    int vehicle;
};

/* Light or dark, as the window is. */
const SwTheme *sw_current_theme(void);

SwStage *sw_stage_new(SwWindow *window);
void sw_stage_refresh(SwStage *stage);
SwViewport *sw_stage_viewport(SwStage *stage);
/* About the pointer if it is given, else about the middle. */
void sw_stage_zoom(SwStage *stage, double factor, gboolean at_pointer);
void sw_stage_fit(SwStage *stage);
SwPointer sw_stage_pointer(SwStage *stage, GdkModifierType modifiers);

/* These two connect the stage's input. */
void sw_stage_connect_pointer(SwStage *stage);
void sw_stage_connect_keys(SwStage *stage);
/* Opens an entry over a dimension. */
void sw_stage_type_over(SwStage *stage, const SwHotspot *hotspot);
