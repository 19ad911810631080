/* The signs that are due, after GOST R 52290, and the classes against the reference loads'. */
#include "base/i18n.h"
#include "base/numeric.h"
#include "plot/annotate.h"
#include "plot/parts.h"
#include "plot/plots.h"

#include <math.h>

static const SwColour red = {0.8, 0.06, 0.1}, white = {1, 1, 1}, black = {0, 0, 0};

/* In a sign's own units: its radius is 1, and y runs down. */
static void write_mass(SwCanvas *canvas, double mass, double y, double height)
{
    g_autofree char *text =
        g_strconcat(sw_short(mass).text, "\u2009", sw_unit_name(SW_MASS, SW_UNITS_KN), NULL);
    g_autoptr(PangoLayout) layout = pango_layout_copy(canvas->layout);
    g_autoptr(PangoFontDescription) font =
        pango_font_description_from_string("Sans Bold Condensed 100px");
    PangoRectangle ink;
    pango_layout_set_font_description(layout, font);
    pango_layout_set_width(layout, -1);
    pango_layout_set_attributes(layout, NULL);
    pango_layout_set_text(layout, text, -1);
    pango_layout_get_pixel_extents(layout, &ink, NULL);
    double scale = fmin(height / ink.height, 1.3 * sqrt(1 - 3 * y * y) / ink.width);
    cairo_save(canvas->cr);
    cairo_translate(canvas->cr, 0, y);
    cairo_scale(canvas->cr, scale, scale);
    cairo_move_to(canvas->cr, -ink.x - ink.width / 2.0, -ink.y - ink.height / 2.0);
    pango_cairo_layout_path(canvas->cr, layout);
    cairo_restore(canvas->cr);
    sw_fill(canvas, black, 1);
}

static void draw_axle(SwCanvas *canvas)
{
    sw_area_path(canvas, (SwArea){-0.52, 0.1, -0.37, 0.5});
    sw_area_path(canvas, (SwArea){0.37, 0.1, 0.52, 0.5});
    sw_area_path(canvas, (SwArea){-0.37, 0.27, 0.37, 0.34});
    sw_rule(canvas, -0.13, 0.06, 0.13, 0.06);
    cairo_line_to(canvas->cr, 0, 0.24);
    sw_fill(canvas, black, 1);
}

static void draw_sign(SwCanvas *canvas, double x, double y, double radius, double mass,
                      gboolean axle)
{
    cairo_save(canvas->cr);
    cairo_translate(canvas->cr, x, y);
    cairo_scale(canvas->cr, radius, radius);
    cairo_arc(canvas->cr, 0, 0, 1, 0, 2 * G_PI);
    sw_fill(canvas, red, 1);
    cairo_arc(canvas->cr, 0, 0, 0.79, 0, 2 * G_PI);
    sw_fill(canvas, white, 1);
    write_mass(canvas, mass, axle ? -0.25 : 0, axle ? 0.42 : 0.6);
    if (axle)
        draw_axle(canvas);
    cairo_restore(canvas->cr);
    sw_label(canvas, x, y + radius + 5, (SwAnchor){0.5, 0, FALSE}, canvas->theme->ink,
             axle ? _("3.12, axle load") : _("3.11, mass"));
}

static void draw_bar(SwCanvas *canvas, SwArea bar, double part, SwColour colour, SwDigits text)
{
    bar.right = sw_lerp(bar.left, bar.right, fmax(part, 0));
    sw_area_path(canvas, bar);
    sw_fill(canvas, colour, 0.8);
    sw_label(canvas, bar.right + 4, (bar.top + bar.bottom) / 2, (SwAnchor){0, 0.5, TRUE},
             canvas->theme->ink, text.text);
}

static double part_of_reference(const SwBridgeResult *result, SwLoadKind kind)
{
    return result ? result->verdict->grades[kind].value /
                        SW_LOAD(result->actions, result->actions->reference[kind])->rank
                  : NAN;
}

static void draw_classes(SwCanvas *canvas, const SwBridgeResult *result, SwArea area)
{
    const SwBridgeResult *both[] = {result, sw_study_bridge(result->intact, result->bridge)};
    double most = 1, pitch = fmin(70, (area.bottom - area.top) / SW_REFERENCE_LOADS),
           height = fmin(22, pitch * 0.42), x = area.left;
    area.top = (area.top + area.bottom - SW_REFERENCE_LOADS * pitch) / 2;
    for (int i = 0; i < 2 * SW_REFERENCE_LOADS; i++)
        most = fmax(most, part_of_reference(both[i % 2], i / 2));
    sw_rule(canvas, sw_lerp(area.left, area.right, 1 / most), area.top - 4,
            sw_lerp(area.left, area.right, 1 / most), area.top + SW_REFERENCE_LOADS * pitch);
    sw_dashed(canvas, canvas->theme->ink, 1);
    sw_label(canvas, sw_lerp(area.left, area.right, 1 / most), area.top - 5,
             (SwAnchor){0.5, 1, FALSE}, canvas->theme->faint, _("reference load"));
    for (int kind = 0; kind < SW_REFERENCE_LOADS; kind++) {
        double top = area.top + kind * pitch;
        sw_label(canvas, area.left - 8, top + height / 2, (SwAnchor){1, 0.5, FALSE},
                 canvas->theme->ink,
                 SW_LOAD(result->actions, result->actions->reference[kind])->name);
        for (int i = 0; i < 2 && both[i]; i++)
            draw_bar(canvas,
                     (SwArea){area.left, top + i * (height + 1), area.right,
                              top + i * (height + 1) + height},
                     part_of_reference(both[i], kind) / most,
                     i ? canvas->theme->faint : canvas->theme->negative,
                     sw_class_text(both[i]->verdict->grades[kind].value, kind));
    }
    for (int i = 0; i < 2 && both[1]; i++)
        sw_legend_item(canvas, &x, i ? canvas->theme->faint : canvas->theme->negative,
                       i ? _("As built") : _("As found"));
}

void sw_plot_signs(SwCanvas *canvas, const SwScene *scene)
{
    const SwBridgeResult *result = scene->sight.result;
    if (!sw_need_result(canvas, scene))
        return;
    if (!result->verdict || result->actions->reference[SW_LOAD_AK] < 0) {
        sw_notice(canvas, _("Add a rating to the bridge to see its classes"));
        return;
    }
    const double masses[] = {result->verdict->sign_mass, result->verdict->sign_axle};
    g_autofree char *text = sw_verdict_sign_text(result->verdict, result->actions);
    g_autofree char *axle = sw_verdict_axle_text(result->verdict, result->actions);
    if (scene->selection)
        sw_caption(canvas, TRUE, "%s", text);
    if (scene->selection && axle)
        sw_caption(canvas, TRUE, "%s", axle);
    SwArea area = sw_area_inset(canvas->area, 16, 26, 60, 26);
    double radius = fmin(fmin((area.bottom - area.top) / 2, (area.right - area.left) / 10), 90);
    for (int i = 0; i < 2; i++) {
        if (isnan(masses[i]))
            continue;
        draw_sign(canvas, area.left + radius + 10, (area.top + area.bottom) / 2 - 8, radius,
                  masses[i], i);
        area.left += 2 * radius + 24;
    }
    draw_classes(canvas, result, sw_area_inset(area, 86, 0, 0, 0));
}
