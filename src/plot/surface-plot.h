/* What the influence and placement pictures share. */
#pragma once

#include "plot/contours.h"
#include "plot/parts.h"

/* The surface in plan, with the girders and the road on it. */
void sw_draw_surface(SwCanvas *canvas, const SwScene *scene, double strength);
/* The unit of an ordinate: the effect of one unit of force. */
char *sw_ordinate_unit(SwEffectKind kind);
/* Draws the line that wheels `track` apart meet at y, in a panel whose x axis is already set. It
 * leaves the axes set to that panel. */
void sw_draw_line_along(SwCanvas *canvas, const SwSurface *surface, double y, double track,
                        SwArea panel, const char *title);
