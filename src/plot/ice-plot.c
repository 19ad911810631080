/* A pier in the ice, from the side and in plan; and a record of thicknesses on probability paper.
 */
#include "base/i18n.h"
#include "base/numeric.h"
#include "base/pearson.h"
#include "ice/ice.h"
#include "plot/chart.h"
#include "plot/parts.h"

#include <math.h>

typedef struct {
    const SwIce *ice;
    const SwIcePier *pier;
    const SwCone *cone;
    double width, length; /* of one column or the cone */
    int rows;             /* of columns, one behind another */
    double reach;         /* along the flow, of them all */
} Obstacle;

static Obstacle obstacle_of(const SwIce *ice)
{
    const SwIcePier *pier = SW_CHILD(SwIcePier, ice);
    const SwCone *cone = SW_CHILD(SwCone, ice);
    Obstacle own = {ice, pier, cone, pier ? pier->width : cone ? cone->top_diameter : 1, 0, 1, 0};
    double nose = pier && pier->nose == SW_NOSE_WEDGE
                      ? own.width / tan(SW_RADIANS(fmax(pier->angle, 10) / 2))
                      : 0;
    own.length = fmax(fmax(own.width, nose), pier ? pier->length : 0);
    own.rows = pier ? (pier->columns + pier->front - 1) / pier->front : 1;
    own.reach = own.length + (own.rows > 1 ? (own.rows - 1) * fmax(pier->pitch, own.length) : 0);
    return own;
}

static double row_start(const Obstacle *own, int row)
{
    return own->rows > 1 ? row * (own->reach - own->length) / (own->rows - 1) : 0;
}

static void draw_cone_side(SwCanvas *canvas, const Obstacle *own, double under)
{
    double middle = own->length / 2, low = own->cone->diameter / 2,
           high = own->cone->top_diameter / 2;
    double top = under + (low - high) * tan(SW_RADIANS(fmin(own->cone->slope, 80)));
    for (int i = 0; i < 6; i++)
        sw_line_to(canvas, middle + (i < 3 ? -1 : 1) * (i == 2 || i == 3 ? high : low),
                   (double[]){0, under, top, top, under, 0}[i]);
    cairo_close_path(canvas->cr);
    sw_paint(canvas, canvas->theme->concrete, 1);
}

static void draw_level(SwCanvas *canvas, const SwScene *scene, SwBox view, const char *field,
                       const char *label, double level, int index)
{
    if (isnan(level))
        return;
    sw_segment(canvas, view.left, level, view.right, level);
    sw_dashed(canvas, canvas->theme->negative, 1);
    sw_dimension(canvas, (SwChainLink){TRUE, 0, level, sw_x(canvas, view.right) + 10 + 40 * index,
                                       1, sw_editable(scene, scene->subject, field)});
    sw_label(canvas, sw_x(canvas, view.left), sw_y(canvas, level), (SwAnchor){0, 1, TRUE},
             canvas->theme->ink, label);
}

static void draw_side(SwCanvas *canvas, const SwScene *scene, const Obstacle *own, SwArea area)
{
    const SwIceResult *result = (const SwIceResult *)scene->worksheet;
    const SwIceForce *force = result ? result->governing : NULL;
    double thickness = result ? result->thickness : fmax(own->ice->thickness, 0.5),
           high = fmax(fmax(own->ice->high_water, own->ice->first_water), 1);
    double level = force && !isnan(force->level) ? force->level : fmax(high, 3) - 0.3 * thickness,
           water = level + 0.3 * thickness;
    double flare = own->cone ? fmax(0, own->cone->diameter - own->length) / 2 : 0,
           top = fmax(high, water) + 2 + 1.5 * flare;
    SwBox view = {-flare - fmax(4, 0.6 * top), own->reach + flare + 1, 0, top};
    sw_canvas_fit(canvas, view, sw_area_inset(area, 12, 12, 90, 30), 1);
    sw_box_path(canvas, (SwBox){view.left, view.right, 0, water});
    sw_fill(canvas, canvas->theme->negative, 0.12);
    sw_box_path(canvas, (SwBox){view.left, own->length / 2, water - 0.9 * thickness,
                                water + 0.1 * thickness});
    sw_paint(canvas, sw_mix(canvas->theme->paper, canvas->theme->negative, 0.35), 1);
    for (int row = 0; row < own->rows; row++) {
        sw_box_path(canvas,
                    (SwBox){row_start(own, row), row_start(own, row) + own->length, 0, top});
        sw_paint(canvas, canvas->theme->concrete, 1);
    }
    if (own->cone)
        draw_cone_side(canvas, own, water - 0.9 * thickness);
    sw_draw_ground(canvas, view.left, view.right);
    if (force) {
        sw_arrow_between(canvas, sw_x(canvas, -flare) - 70, sw_y(canvas, level),
                         sw_x(canvas, -flare), sw_y(canvas, level), canvas->theme->positive);
        sw_label(canvas, sw_x(canvas, -flare) - 6, sw_y(canvas, water - 0.9 * thickness) + 2,
                 (SwAnchor){1, 0, TRUE}, canvas->theme->positive,
                 sw_with_unit(sw_finding_value(force->finding), SW_FORCE, canvas->units).text);
    }
    draw_level(canvas, scene, view, "first-water", _("first movement"), own->ice->first_water, 0);
    draw_level(canvas, scene, view, "high-water", _("highest ice run"), own->ice->high_water, 1);
}

static void trace_column(SwCanvas *canvas, const Obstacle *own, double x, double y)
{
    SwNose nose = own->pier ? own->pier->nose : SW_NOSE_ROUND;
    double half = own->width / 2,
           depth = nose == SW_NOSE_ROUND   ? half
                   : nose == SW_NOSE_WEDGE ? half / tan(SW_RADIANS(fmax(own->pier->angle, 10) / 2))
                                           : 0;
    int steps = nose == SW_NOSE_ROUND ? 24 : 2;
    for (int end = -1; end <= 1; end += 2)
        for (int i = 0; i <= steps; i++)
            sw_line_to(canvas,
                       x + own->length / 2 +
                           end * (own->length / 2 - depth + depth * sin(G_PI * i / steps)),
                       y + end * half * cos(G_PI * i / steps));
    cairo_close_path(canvas->cr);
}

static void draw_plan(SwCanvas *canvas, const SwScene *scene, const Obstacle *own, SwArea area)
{
    int front = own->pier ? own->pier->front : 1;
    double pitch = front > 1 ? fmax(own->pier->pitch, own->width) : 0,
           cone = own->cone ? own->cone->diameter / 2 : 0;
    double half = fmax(cone, ((front - 1) * pitch + own->width) / 2),
           left = fmin(0, own->length / 2 - cone), attack = SW_RADIANS(own->ice->attack);
    SwBox box = {left, fmax(own->reach, own->length / 2 + cone), -half, half};
    canvas->axes = sw_axes_fit(box, sw_area_inset(area, 76, 60, 56, 60), 1);
    SwArea shown = sw_canvas_area_of(canvas, box);
    if (own->cone) {
        sw_dot(canvas, own->length / 2, 0, cone * canvas->axes.scale_x);
        sw_paint(canvas, sw_mix(canvas->theme->paper, canvas->theme->concrete, 0.5), 1);
        sw_dimension(canvas,
                     (SwChainLink){FALSE, own->length / 2 - cone, own->length / 2 + cone,
                                   shown.top - 12, 1, sw_editable(scene, own->cone, "diameter")});
    }
    for (int i = 0; i < (own->pier ? own->pier->columns : 1); i++) {
        trace_column(canvas, own, row_start(own, i / front),
                     pitch * (i % front - (front - 1) / 2.0));
        sw_paint(canvas, canvas->theme->concrete, 1);
    }
    double side = pitch * (front - 1) / 2;
    sw_dimension(canvas, (SwChainLink){TRUE, side - own->width / 2, side + own->width / 2,
                                       shown.right + 14, 1,
                                       own->pier ? sw_editable(scene, own->pier, "width")
                                                 : sw_editable(scene, own->cone, "top-diameter")});
    if (own->pier && !isnan(own->pier->length))
        sw_dimension(canvas, (SwChainLink){FALSE, 0, own->length, shown.bottom + 24, 1,
                                           sw_editable(scene, own->pier, "length")});
    sw_arrow_between(canvas, shown.left - 8 - 56 * cos(attack), sw_y(canvas, 0) + 56 * sin(attack),
                     shown.left - 8, sw_y(canvas, 0), canvas->theme->negative);
    sw_label(canvas, shown.left - 10, sw_y(canvas, 0) - 6, (SwAnchor){1, 1, FALSE},
             canvas->theme->ink,
             attack > 0 ? sw_with_unit(own->ice->attack, SW_ANGLE, SW_UNITS_KN).text : _("flow"));
}

void sw_plot_ice(SwCanvas *canvas, const SwScene *scene)
{
    const SwIceResult *result = (const SwIceResult *)scene->worksheet;
    if (!sw_begin_subject(canvas, scene, _("Add ice to find its forces on a pier.")))
        return;
    Obstacle own = obstacle_of((const SwIce *)scene->subject);
    if (result && result->governing)
        sw_caption(
            canvas, FALSE,
            _("From the side and in plan, in m. The ice is %s thick. %s governs: %s at %s above "
              "the base, with a moment there of %s."),
            sw_with_unit(round(100 * result->thickness) / 100, SW_LENGTH, SW_UNITS_KN).text,
            result->governing->finding->title,
            sw_with_unit(sw_finding_value(result->governing->finding), SW_FORCE, canvas->units)
                .text,
            sw_with_unit(round(100 * result->governing->level) / 100, SW_LENGTH, SW_UNITS_KN).text,
            sw_with_unit(result->governing->moment, SW_MOMENT, canvas->units).text);
    if (!own.pier && !own.cone) {
        sw_notice(canvas, _("Add a pier or a cone to find the forces."));
        return;
    }
    SwArea left = canvas->area, right = canvas->area;
    left.right = right.left = sw_lerp(left.left, left.right, 0.6);
    draw_plan(canvas, scene, &own, right);
    sw_canvas_clip(canvas, left);
    draw_side(canvas, scene, &own, left);
    sw_canvas_unclip(canvas);
}

/* On probability paper a normal distribution is straight. */
static double place_of(double probability)
{
    return -sw_pearson_deviate(0, probability);
}

static void draw_probabilities(SwCanvas *canvas, SwArea frame)
{
    static const double marks[] = {0.1, 1, 5, 10, 25, 50, 75, 90, 95, 99, 2};
    for (guint i = 0; i < G_N_ELEMENTS(marks); i++) {
        double x = sw_x(canvas, place_of(marks[i] / 100));
        sw_rule(canvas, x, frame.top, x, frame.bottom + 4);
        sw_stroke(canvas, canvas->theme->grid, 1);
        sw_label(canvas, x, frame.bottom + 4, (SwAnchor){0.5, 0, FALSE}, canvas->theme->faint,
                 sw_short(marks[i]).text);
    }
    sw_label(canvas, frame.right, frame.bottom + 19, (SwAnchor){1, 0, FALSE}, canvas->theme->faint,
             _("Probability of being exceeded, %"));
}

static void draw_fit(SwCanvas *canvas, const SwIceResult *result, int side)
{
    for (int i = 0; i <= 60; i++) {
        double x = sw_lerp(place_of(0.001), place_of(0.99), i / 60.0), error;
        double fitted = sw_ice_fitted(result, erfc(-x / G_SQRT2) / 2, &error);
        sw_line_to(canvas, x, fitted + side * error);
    }
    (side ? sw_dashed : sw_stroke)(canvas, canvas->theme->negative, side ? 1 : 1.6);
}

void sw_plot_ice_record(SwCanvas *canvas, const SwScene *scene)
{
    const SwIceResult *result = (const SwIceResult *)scene->worksheet;
    const SwIceRecord *record = result ? SW_CHILD(SwIceRecord, result->ice) : NULL;
    if (!sw_begin_subject(canvas, scene, _("Add ice to find its forces on a pier.")))
        return;
    if (!record) {
        sw_notice(canvas, _("In place of the design thickness, add a record to the ice, and paste "
                            "each year's greatest thickness into it."));
        return;
    }
    g_autoptr(GArray) ranked = sw_ice_ranked(result);
    g_autofree char *up = sw_axis_title(canvas, _("Thickness"), SW_LENGTH);
    const SwFinding *reliability = sw_worksheet_find(&result->sheet, "record_error");
    double error, design = sw_ice_fitted(result, record->probability / 100, NULL),
                  highest = sw_ice_fitted(result, 0.001, &error);
    sw_caption(canvas, FALSE,
               sw_finding_holds(reliability)
                   ? _("%d years, with the Pearson III curve and its standard error. The mean's "
                       "relative error is %s: the record is reliable.")
                   : _("%d years, with the Pearson III curve and its standard error. The mean's "
                       "relative error is %s: the record is too short to rely on."),
               result->record.years, sw_fixed(sw_finding_value(reliability), 3).text);
    SwArea frame = sw_area_inset(canvas->area, SW_RULER_LEFT, SW_RULER_ABOVE, 20, SW_RULER_BELOW);
    canvas->axes =
        sw_axes_fit((SwBox){place_of(0.001), place_of(0.99),
                            fmin(sw_ice_fitted(result, 0.99, NULL),
                                 g_array_index(ranked, SwPoint, ranked->len - 1).z) -
                                0.02,
                            fmax(highest + error, g_array_index(ranked, SwPoint, 0).z) + 0.02},
                    frame, INFINITY);
    draw_probabilities(canvas, frame);
    sw_rulers(canvas, frame, (SwRuler){NULL, 1}, (SwRuler){up, 1}, TRUE);
    sw_canvas_clip(canvas, frame);
    for (int side = -1; side <= 1; side++)
        draw_fit(canvas, result, side);
    for (guint i = 0; i < ranked->len; i++)
        sw_dot(canvas, place_of(g_array_index(ranked, SwPoint, i).y),
               g_array_index(ranked, SwPoint, i).z, 3);
    sw_paint(canvas, canvas->theme->paper, 1);
    sw_dot(canvas, place_of(record->probability / 100), design, 4);
    sw_paint(canvas, canvas->theme->positive, 1);
    sw_label(canvas, sw_x(canvas, place_of(record->probability / 100)) + 8,
             sw_y(canvas, design) - 4, (SwAnchor){0, 1, TRUE}, canvas->theme->ink,
             sw_with_unit(round(1000 * design) / 1000, SW_LENGTH, SW_UNITS_KN).text);
    sw_canvas_unclip(canvas);
}
