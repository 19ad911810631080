#include "plot/canvas.h"

#include "base/numeric.h"
#include "plot/trace.h"

#include <math.h>

#define RGB(hex)                                                                                   \
    {                                                                                              \
        ((hex) >> 16) / 255.0, ((hex) >> 8 & 255) / 255.0, ((hex)&255) / 255.0                     \
    }
#define FONT_PIXELS 12
#define MARGIN 10

/* Positive and negative are ColorBrewer's red and blue, which colour-blind readers can tell apart.
 */
const SwTheme sw_light_theme = {RGB(0xffffff), RGB(0x1c1c1c), RGB(0x6a6a6a), RGB(0xe9e9e9),
                                RGB(0x1c71d8), RGB(0xd01020), RGB(0xdedbd2), RGB(0x50657a),
                                RGB(0x7d7d7d), RGB(0xc43c30), RGB(0x2166ac)};
const SwTheme sw_dark_theme = {RGB(0x1e1e1e), RGB(0xeeeeee), RGB(0xa6a6a6), RGB(0x303030),
                               RGB(0x78aeed), RGB(0xff7b63), RGB(0x4c4a45), RGB(0x9db4cc),
                               RGB(0x858585), RGB(0xe8734f), RGB(0x4f9be0)};

static void set_font(PangoLayout *layout, gboolean bold)
{
    PangoFontDescription *font = pango_font_description_from_string(bold ? "Sans Bold" : "Sans");
    pango_font_description_set_absolute_size(font, FONT_PIXELS * PANGO_SCALE);
    pango_layout_set_font_description(layout, font);
    pango_font_description_free(font);
}

SwCanvas *sw_canvas_new(cairo_t *cr, double width, double height, const SwTheme *theme,
                        SwUnits units, SwViewport *viewport)
{
    SwCanvas *canvas = g_new(SwCanvas, 1);
    *canvas = (SwCanvas){.cr = cr,
                         .layout = pango_cairo_create_layout(cr),
                         .theme = theme,
                         .units = units,
                         .area = {0, MARGIN / 2.0, width, height},
                         .shown = {0, 0, width, height},
                         .axes = {0, 0, 1, -1},
                         .viewport = viewport,
                         .labels = g_array_new(FALSE, FALSE, sizeof(SwArea)),
                         .hotspots = g_array_new(FALSE, FALSE, sizeof(SwHotspot)),
                         .charts = g_array_new(FALSE, FALSE, sizeof(SwChartArea))};
    set_font(canvas->layout, FALSE);
    cairo_save(cr);
    sw_area_path(canvas, canvas->shown);
    cairo_clip_preserve(cr);
    sw_fill(canvas, theme->paper, 1);
    cairo_set_antialias(cr, CAIRO_ANTIALIAS_FAST);
    cairo_set_line_join(cr, CAIRO_LINE_JOIN_BEVEL);
    return canvas;
}

void sw_canvas_free(SwCanvas *canvas)
{
    cairo_restore(canvas->cr);
    g_object_unref(canvas->layout);
    g_array_unref(canvas->labels);
    g_array_unref(canvas->hotspots);
    g_array_unref(canvas->charts);
    g_free(canvas);
}

SwArea sw_area_inset(SwArea area, double left, double top, double right, double bottom)
{
    return (SwArea){area.left + left, area.top + top, area.right - right, area.bottom - bottom};
}

gboolean sw_area_holds(SwArea area, double x, double y)
{
    return x >= area.left && x <= area.right && y >= area.top && y <= area.bottom;
}

SwAxes sw_axes_fit(SwBox box, SwArea area, double stretch)
{
    double across = fmax(area.right - area.left, 10) / fmax(box.right - box.left, 1e-30);
    double up =
        fmax(area.bottom - area.top, 10) / (box.top > box.bottom ? box.top - box.bottom : 1);
    if (isfinite(stretch)) {
        across = fmin(across, up);
        up = fmin(up, stretch * across);
    }
    return (SwAxes){(area.left + area.right - across * (box.left + box.right)) / 2,
                    (area.top + area.bottom + up * (box.bottom + box.top)) / 2, across, -up};
}

void sw_canvas_fit(SwCanvas *canvas, SwBox box, SwArea area, double stretch)
{
    if (!canvas->viewport->held)
        canvas->viewport->axes = sw_axes_fit(box, area, stretch);
    canvas->axes = canvas->viewport->axes;
}

SwArea sw_canvas_area_of(const SwCanvas *canvas, SwBox box)
{
    return (SwArea){sw_x(canvas, box.left), sw_y(canvas, box.top), sw_x(canvas, box.right),
                    sw_y(canvas, box.bottom)};
}

SwPoint sw_axes_point(SwAxes axes, double x, double y)
{
    return (SwPoint){(x - axes.origin_x) / axes.scale_x, (y - axes.origin_y) / axes.scale_y};
}

void sw_canvas_clip(SwCanvas *canvas, SwArea area)
{
    cairo_save(canvas->cr);
    sw_area_path(canvas,
                 (SwArea){floor(area.left), floor(area.top), ceil(area.right), ceil(area.bottom)});
    cairo_clip(canvas->cr);
    canvas->shown = area;
}

void sw_canvas_unclip(SwCanvas *canvas)
{
    cairo_restore(canvas->cr);
    canvas->shown = (SwArea){0, 0, canvas->area.right, canvas->area.bottom};
}

void sw_line_to(SwCanvas *canvas, double x, double y)
{
    cairo_line_to(canvas->cr, sw_x(canvas, x), sw_y(canvas, y));
}

void sw_rule(SwCanvas *canvas, double x0, double y0, double x1, double y1)
{
    cairo_move_to(canvas->cr, x0, y0);
    cairo_line_to(canvas->cr, x1, y1);
}

void sw_segment(SwCanvas *canvas, double x0, double y0, double x1, double y1)
{
    sw_rule(canvas, sw_x(canvas, x0), sw_y(canvas, y0), sw_x(canvas, x1), sw_y(canvas, y1));
}

void sw_area_path(SwCanvas *canvas, SwArea area)
{
    cairo_rectangle(canvas->cr, area.left, area.top, area.right - area.left,
                    area.bottom - area.top);
}

void sw_box_path(SwCanvas *canvas, SwBox box)
{
    sw_area_path(canvas, sw_canvas_area_of(canvas, box));
}

void sw_dot(SwCanvas *canvas, double x, double y, double pixels)
{
    cairo_new_sub_path(canvas->cr);
    cairo_arc(canvas->cr, sw_x(canvas, x), sw_y(canvas, y), pixels, 0, 2 * G_PI);
}

SwColour sw_mix(SwColour from, SwColour to, double part)
{
    return (SwColour){sw_lerp(from.red, to.red, part), sw_lerp(from.green, to.green, part),
                      sw_lerp(from.blue, to.blue, part)};
}

void sw_ink(SwCanvas *canvas, SwColour colour, double alpha)
{
    cairo_set_source_rgba(canvas->cr, colour.red, colour.green, colour.blue, alpha);
}

void sw_stroke(SwCanvas *canvas, SwColour colour, double width)
{
    sw_trace_path(canvas, colour.red == canvas->theme->grid.red ? "GRID"
                          : width < 1                           ? "THIN"
                                                                : "MAIN");
    sw_ink(canvas, colour, 1);
    cairo_set_line_width(canvas->cr, width);
    cairo_stroke(canvas->cr);
}

void sw_dashed(SwCanvas *canvas, SwColour colour, double width)
{
    cairo_set_dash(canvas->cr, (double[]){6, 4}, 2, 0);
    sw_stroke(canvas, colour, width);
    cairo_set_dash(canvas->cr, NULL, 0, 0);
}

void sw_fill(SwCanvas *canvas, SwColour colour, double alpha)
{
    if (colour.red != canvas->theme->paper.red)
        sw_trace_path(canvas, "FILLS");
    sw_ink(canvas, colour, alpha);
    cairo_fill(canvas->cr);
}

void sw_paint(SwCanvas *canvas, SwColour colour, double width)
{
    sw_ink(canvas, colour, 1);
    cairo_fill_preserve(canvas->cr);
    sw_stroke(canvas, canvas->theme->ink, width);
}

void sw_reserve(SwCanvas *canvas, SwArea area)
{
    g_array_append_val(canvas->labels, area);
}

static gboolean is_free(const SwCanvas *canvas, SwArea area)
{
    for (guint i = 0; i < canvas->labels->len; i++) {
        const SwArea *other = &g_array_index(canvas->labels, SwArea, i);
        if (area.left < other->right && other->left < area.right && area.top < other->bottom &&
            other->top < area.bottom)
            return FALSE;
    }
    return sw_area_holds(canvas->shown, area.left, area.top) &&
           sw_area_holds(canvas->shown, area.right, area.bottom);
}

static void show_text(SwCanvas *canvas, double x, double y, SwColour colour)
{
    sw_ink(canvas, colour, 1);
    sw_trace_text(canvas, x, y);
    cairo_move_to(canvas->cr, round(x), round(y));
    if (!canvas->trace)
        pango_cairo_show_layout(canvas->cr, canvas->layout);
    cairo_new_path(canvas->cr);
}

static SwArea label_area(double x, double y, SwAnchor anchor, double width, double height)
{
    return (SwArea){x - anchor.x * width, y - anchor.y * height, x + (1 - anchor.x) * width,
                    y + (1 - anchor.y) * height};
}

gboolean sw_label(SwCanvas *canvas, double x, double y, SwAnchor anchor, SwColour colour,
                  const char *text)
{
    const int padding = 2;
    int width, height;
    if (!is_free(canvas,
                 label_area(x, y, anchor, FONT_PIXELS / 2.0, FONT_PIXELS))) /* spares the layout */
        return FALSE;
    pango_layout_set_text(canvas->layout, text, -1);
    pango_layout_get_pixel_size(canvas->layout, &width, &height);
    SwArea area = label_area(x, y, anchor, width + 2 * padding, height);
    if (!is_free(canvas, area))
        return FALSE;
    sw_reserve(canvas, area);
    if (anchor.backed) {
        sw_area_path(canvas, area);
        sw_fill(canvas, canvas->theme->paper, 0.85);
    }
    show_text(canvas, area.left + padding, area.top, colour);
    return TRUE;
}

/* Returns its height. */
static double wrap_text(SwCanvas *canvas, const char *text, double width)
{
    int height;
    pango_layout_set_width(canvas->layout, (int)fmax(width, 40) * PANGO_SCALE);
    pango_layout_set_text(canvas->layout, text, -1);
    pango_layout_get_pixel_size(canvas->layout, NULL, &height);
    return height;
}

void sw_caption(SwCanvas *canvas, gboolean bold, const char *format, ...)
{
    va_list args;
    va_start(args, format);
    g_autofree char *text = g_strdup_vprintf(format, args);
    va_end(args);
    set_font(canvas->layout, bold);
    double height = wrap_text(canvas, text, canvas->area.right - 2 * MARGIN) + 2;
    show_text(canvas, MARGIN, canvas->area.top, canvas->theme->ink);
    sw_reserve(canvas, (SwArea){0, 0, canvas->area.right, canvas->area.top + height});
    canvas->area.top += height;
    pango_layout_set_width(canvas->layout, -1);
    set_font(canvas->layout, FALSE);
}

void sw_notice(SwCanvas *canvas, const char *text)
{
    double width = fmin(460, canvas->area.right - canvas->area.left - 2 * MARGIN),
           height = wrap_text(canvas, text, width);
    pango_layout_set_alignment(canvas->layout, PANGO_ALIGN_CENTER);
    show_text(canvas, (canvas->area.left + canvas->area.right - width) / 2,
              (canvas->area.top + canvas->area.bottom - height) / 2, canvas->theme->faint);
    pango_layout_set_alignment(canvas->layout, PANGO_ALIGN_LEFT);
    pango_layout_set_width(canvas->layout, -1);
}
