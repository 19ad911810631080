/* A surface as filled contours, on a diverging scale that is centred on zero. */
#pragma once

#include "base/surface.h"
#include "plot/canvas.h"

typedef struct {
    double step;
    int below, above; /* the bands under and over zero */
} SwLevels;

SwLevels sw_levels_of(const SwSurface *surface);
SwColour sw_level_colour(const SwTheme *theme, SwLevels levels, double value);
SwBox sw_surface_box(const SwSurface *surface);
/* `strength` under 1 pales it, to go behind something else. */
void sw_draw_contours(SwCanvas *canvas, const SwSurface *surface, double strength);
/* An upright scale in `area`, with its values to the right. */
void sw_draw_scale(SwCanvas *canvas, SwLevels levels, SwArea area, const char *unit);
