/* A cairo surface with axes, a theme, and labels that keep out of each other's way. Every picture
 * is drawn through it, for the screen, the sheets and export alike. Sizes are in pixels. */
#pragma once

#include "edit/dimension.h"

#include <pango/pangocairo.h>

typedef struct {
    double red, green, blue;
} SwColour;

typedef struct {
    SwColour paper, ink, faint, grid, accent, fault;
    SwColour concrete, steel, surfacing, positive, negative;
} SwTheme;

extern const SwTheme sw_light_theme, sw_dark_theme;

typedef struct {
    double left, top, right, bottom;
} SwArea;

/* pixel = origin + scale·value */
typedef struct {
    double origin_x, origin_y, scale_x, scale_y;
} SwAxes;

/* What the user has done to a view. Zero it to fit the picture. */
typedef struct {
    gboolean held; /* the axes are the user's, and no longer follow the picture */
    SwAxes axes;
    double turn, tilt; /* of a 3D view, in radians from its first attitude */
} SwViewport;

typedef struct {
    SwArea area;
    SwDimension dimension;
    double length;
} SwHotspot;

/* Where a chart was drawn, with axes in the units that it shows. */
typedef struct {
    SwArea area;
    SwAxes axes;
} SwChartArea;

typedef struct SwTrace SwTrace;

typedef struct {
    cairo_t *cr;
    PangoLayout *layout;
    const SwTheme *theme;
    SwUnits units;
    SwArea area;  /* the whole canvas, less any captions */
    SwArea shown; /* labels outside it are dropped */
    SwAxes axes;
    SwViewport *viewport;
    GArray *labels;   /* SwArea */
    GArray *hotspots; /* SwHotspot */
    GArray *charts;   /* SwChartArea */
    SwTrace *trace;   /* or NULL */
} SwCanvas;

SwCanvas *sw_canvas_new(cairo_t *cr, double width, double height, const SwTheme *theme,
                        SwUnits units, SwViewport *viewport);
void sw_canvas_free(SwCanvas *canvas);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SwCanvas, sw_canvas_free)

SwArea sw_area_inset(SwArea area, double left, double top, double right, double bottom);
gboolean sw_area_holds(SwArea area, double x, double y);
/* Centres a box in an area. Heights may be stretched by up to `stretch`; infinity fills the area.
 */
SwAxes sw_axes_fit(SwBox box, SwArea area, double stretch);
/* The same for the picture's main axes, unless the user holds the viewport. */
void sw_canvas_fit(SwCanvas *canvas, SwBox box, SwArea area, double stretch);
/* The pixels of a box, and the box of some pixels. */
SwArea sw_canvas_area_of(const SwCanvas *canvas, SwBox box);
SwPoint sw_axes_point(SwAxes axes, double x, double y);
/* Until sw_canvas_unclip(), nothing is drawn outside the area. */
void sw_canvas_clip(SwCanvas *canvas, SwArea area);
void sw_canvas_unclip(SwCanvas *canvas);

static inline double sw_x(const SwCanvas *canvas, double value)
{
    return canvas->axes.origin_x + canvas->axes.scale_x * value;
}

static inline double sw_y(const SwCanvas *canvas, double value)
{
    return canvas->axes.origin_y + canvas->axes.scale_y * value;
}

/* Paths in the axes' values. */
void sw_line_to(SwCanvas *canvas, double x, double y);
void sw_segment(SwCanvas *canvas, double x0, double y0, double x1, double y1);
void sw_box_path(SwCanvas *canvas, SwBox box);
void sw_dot(SwCanvas *canvas, double x, double y, double pixels);
/* Paths in pixels. */
void sw_rule(SwCanvas *canvas, double x0, double y0, double x1, double y1);
void sw_area_path(SwCanvas *canvas, SwArea area);

SwColour sw_mix(SwColour from, SwColour to, double part);
void sw_ink(SwCanvas *canvas, SwColour colour, double alpha);
void sw_stroke(SwCanvas *canvas, SwColour colour, double width);
void sw_dashed(SwCanvas *canvas, SwColour colour, double width);
void sw_fill(SwCanvas *canvas, SwColour colour, double alpha);
/* Fills the path and outlines it in ink. */
void sw_paint(SwCanvas *canvas, SwColour colour, double width);

/* Which point of a label is at its place: 0 is left or top, 1 is right or bottom. */
typedef struct {
    double x, y;
    gboolean backed; /* on a patch of paper, to stay legible over a picture */
} SwAnchor;

/* Draws nothing, and returns FALSE, if it would overlap another label or run off the picture. */
gboolean sw_label(SwCanvas *canvas, double x, double y, SwAnchor anchor, SwColour colour,
                  const char *text);
/* Keeps labels out of an area. */
void sw_reserve(SwCanvas *canvas, SwArea area);
/* A line of text across the top, which the picture's area then leaves out. */
void sw_caption(SwCanvas *canvas, gboolean bold, const char *format, ...) G_GNUC_PRINTF(3, 4);
/* A message in place of a picture. */
void sw_notice(SwCanvas *canvas, const char *text);
