/* A truss's layout, drawn with the grillage's own moves. */
#pragma once

#include "edit/sketch.h"

extern const SwDrawing sw_truss_drawing;

/* Adds a layout that holds the truss as generated. */
SwGrillage *sw_truss_begin_layout(SwTruss *truss, GError **error);
