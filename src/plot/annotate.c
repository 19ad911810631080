#include "plot/annotate.h"

#include <math.h>

double sw_round_step(double least)
{
    double decade = pow(10, floor(log10(least))), digit = least / decade;
    return decade * (digit <= 1 ? 1 : digit <= 2 ? 2 : digit <= 5 ? 5 : 10);
}

static double crisp(double pixel)
{
    return floor(pixel) + 0.5;
}

static void draw_ticks(SwCanvas *canvas, SwArea area, SwRuler ruler, gboolean upright,
                       gboolean grid)
{
    SwPoint low = sw_axes_point(canvas->axes, area.left, area.bottom),
            high = sw_axes_point(canvas->axes, area.right, area.top);
    double from = ruler.scale * (upright ? fmin(low.z, high.z) : low.y),
           to = ruler.scale * (upright ? fmax(low.z, high.z) : high.y);
    double pixels = upright ? area.bottom - area.top : area.right - area.left;
    double step = sw_round_step((to - from) / pixels * (upright ? CLAMP(pixels / 6, 13, 26) : 56));
    for (int i = 0; pixels > 0 && i < 200 && (ceil(from / step) + i) * step <= to; i++) {
        double value = (ceil(from / step) + i) * step;
        double at =
            crisp(upright ? sw_y(canvas, value / ruler.scale) : sw_x(canvas, value / ruler.scale));
        if (grid) {
            sw_rule(canvas, upright ? area.left : at, upright ? at : area.top,
                    upright ? area.right : at, upright ? at : area.bottom);
            sw_stroke(canvas,
                      sw_mix(canvas->theme->grid, canvas->theme->faint, value == 0 ? 0.35 : 0), 1);
        }
        sw_rule(canvas, upright ? area.left - 4 : at, upright ? at : area.bottom,
                upright ? area.left : at, upright ? at : area.bottom + 4);
        sw_stroke(canvas, canvas->theme->faint, 1);
        sw_label(canvas, upright ? area.left - 5 : at, upright ? at : area.bottom + 4,
                 upright ? (SwAnchor){1, 0.5, FALSE} : (SwAnchor){0.5, 0, FALSE},
                 canvas->theme->faint, sw_significant(value, 8).text);
    }
}

void sw_rulers(SwCanvas *canvas, SwArea area, SwRuler across, SwRuler up, gboolean grid)
{
    if (across.title) {
        sw_label(canvas, area.right, area.bottom + 19, (SwAnchor){1, 0, FALSE},
                 canvas->theme->faint, across.title);
        draw_ticks(canvas, area, across, FALSE, grid);
    }
    if (up.title) {
        sw_label(canvas, area.left, area.top - 2, (SwAnchor){0, 1, FALSE}, canvas->theme->faint,
                 up.title);
        draw_ticks(canvas, area, up, TRUE, grid);
    }
    sw_area_path(
        canvas, (SwArea){crisp(area.left), crisp(area.top), crisp(area.right), crisp(area.bottom)});
    sw_stroke(canvas, sw_mix(canvas->theme->grid, canvas->theme->faint, 0.5), 1);
}

gboolean sw_length_label(SwCanvas *canvas, double x, double y, SwAnchor anchor, double length,
                         double scale, SwDimension edit)
{
    SwDigits text = sw_significant(
        scale > 1 ? round(length * 1e4) / 1e4 * scale : round(length * 1e3) / 1e3, 7);
    if (!sw_label(canvas, x, y, anchor, edit.uid ? canvas->theme->accent : canvas->theme->ink,
                  text.text))
        return FALSE;
    SwHotspot hotspot = {g_array_index(canvas->labels, SwArea, canvas->labels->len - 1), edit,
                         length};
    if (edit.uid)
        g_array_append_val(canvas->hotspots, hotspot);
    return TRUE;
}

void sw_dimension(SwCanvas *canvas, SwChainLink link)
{
    double line = crisp(link.line), length = fabs(link.to - link.from);
    double ends[] = {link.upright ? sw_y(canvas, link.from) : sw_x(canvas, link.from),
                     link.upright ? sw_y(canvas, link.to) : sw_x(canvas, link.to)};
    double middle = (ends[0] + ends[1]) / 2;
    for (int i = 0; i < 2; i++) {
        double x = link.upright ? line : ends[i], y = link.upright ? ends[i] : line;
        sw_rule(canvas, x - 3, y + 3, x + 3, y - 3);
        sw_rule(canvas, link.upright ? x - 6 : crisp(x), link.upright ? crisp(y) : y - 6,
                link.upright ? x + 4 : crisp(x), link.upright ? crisp(y) : y + 6);
    }
    sw_rule(canvas, link.upright ? line : ends[0], link.upright ? ends[0] : line,
            link.upright ? line : ends[1], link.upright ? ends[1] : line);
    sw_stroke(canvas, canvas->theme->faint, 1);
    /* Beside an upright line it slides along; over a level one it can also go under. */
    for (int trial = 0; trial < 3; trial++) {
        double x = link.upright ? line + 5 : middle;
        double y = link.upright ? middle + (double[]){0, -11, 11}[trial]
                                : line + (double[]){-2, 5, -16}[trial];
        SwAnchor anchor =
            link.upright ? (SwAnchor){0, 0.5, FALSE} : (SwAnchor){0.5, trial != 1, TRUE};
        if (sw_length_label(canvas, x, y, anchor, length, link.scale, link.edit))
            return;
    }
}

void sw_legend_item(SwCanvas *canvas, double *x, SwColour colour, const char *text)
{
    double y = canvas->area.bottom - 8;
    if (!sw_label(canvas, *x + 16, y, (SwAnchor){0, 0.5, FALSE}, canvas->theme->ink, text))
        return;
    sw_area_path(canvas, (SwArea){*x, y - 3, *x + 14, y + 3});
    sw_fill(canvas, colour, 1);
    *x = g_array_index(canvas->labels, SwArea, canvas->labels->len - 1).right + 12;
}

void sw_arrow_between(SwCanvas *canvas, double from_x, double from_y, double x, double y,
                      SwColour colour)
{
    double length = fmax(hypot(from_x - x, from_y - y), 1e-9), c = (from_x - x) / length,
           s = (from_y - y) / length;
    sw_rule(canvas, from_x, from_y, x + 7 * c, y + 7 * s);
    sw_stroke(canvas, colour, 1.5);
    sw_rule(canvas, x, y, x + 7 * c - 3 * s, y + 7 * s + 3 * c);
    cairo_line_to(canvas->cr, x + 7 * c + 3 * s, y + 7 * s - 3 * c);
    sw_fill(canvas, colour, 1);
}

void sw_arrow(SwCanvas *canvas, double x, double from_y, double to_y, SwColour colour)
{
    sw_arrow_between(canvas, x, from_y, x, to_y, colour);
}
