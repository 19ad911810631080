/* The slab between two lines of supports or diaphragms: a plate that runs on over its girders and
 * is simply supported at its ends. It gives a grillage the slab's moments under local wheels. */
#pragma once

#include "base/surface.h"
#include "deck/strip.h"
#include "model/rating.h"

typedef struct {
    double y;
    double ei, gj;      /* kN·m², less the slab's own; an infinite EI does not deflect */
    SwJointState joint; /* midway to the next */
} SwPanelGirder;

typedef struct {
    SwPlate plate;
    double start, length, from, to;
    int n_girders;
    const SwPanelGirder *girders; /* in order of y */
} SwPanel;

/* The surface of the sagging moment per metre, across the deck, at a point inside the panel. NULL
 * if the plate did not balance. */
SwSurface *sw_panel_surface(const SwPanel *panel, double x, double y);
