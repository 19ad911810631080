/* Rulers, dimensions and legends. */
#pragma once

#include "plot/canvas.h"

/* The least of 1, 2 or 5 times a power of ten that is at least `least`. */
double sw_round_step(double least);

/* A ruler shows the axes' values times `scale`. With no title, that side has no ruler. */
typedef struct {
    const char *title;
    double scale;
} SwRuler;

enum { SW_RULER_LEFT = 58, SW_RULER_BELOW = 38, SW_RULER_ABOVE = 20 }; /* the room they need */

/* Frames an area, with ticks below it and to its left, and grid lines if asked. */
void sw_rulers(SwCanvas *canvas, SwArea area, SwRuler across, SwRuler up, gboolean grid);

/* A dimension between two values, on a line of pixels. */
typedef struct {
    gboolean upright;
    double from, to;
    double line;
    double scale;     /* from metres to the unit shown */
    SwDimension edit; /* its uid is 0 if it cannot be typed over */
} SwChainLink;

void sw_dimension(SwCanvas *canvas, SwChainLink link);
/* A length as a label that can be typed over. */
gboolean sw_length_label(SwCanvas *canvas, double x, double y, SwAnchor anchor, double length,
                         double scale, SwDimension edit);

/* A swatch and its meaning at `*x` on the bottom line, which moves on past them. */
void sw_legend_item(SwCanvas *canvas, double *x, SwColour colour, const char *text);
/* Arrows in pixels; the second is upright. */
void sw_arrow_between(SwCanvas *canvas, double from_x, double from_y, double x, double y,
                      SwColour colour);
void sw_arrow(SwCanvas *canvas, double x, double from_y, double to_y, SwColour colour);
