/* Cross-sections of an embankment and of a slope, with their slip circles. */
#include "base/i18n.h"
#include "base/numeric.h"
#include "ground/embankment.h"
#include "plot/chart.h"
#include "plot/parts.h"

#include <math.h>

static SwColour soil_colour(const SwCanvas *canvas, int index)
{
    return sw_mix(canvas->theme->paper, (SwColour){0.62, 0.5, 0.3}, index % 2 ? 0.42 : 0.24);
}

static double lowest_soil(gconstpointer owner, double otherwise)
{
    SW_EACH (SwSoil, soil, owner)
        otherwise = soil->bottom;
    return otherwise;
}

static void draw_soils(SwCanvas *canvas, gconstpointer owner, SwBox box)
{
    double top = box.top;
    SW_EACH (SwSoil, soil, owner) {
        sw_box_path(canvas, (SwBox){box.left, box.right, fmax(soil->bottom, box.bottom),
                                    fmax(top, box.bottom)});
        sw_fill(canvas, soil_colour(canvas, sw_node_number(soil)), 1);
        top = soil->bottom;
    }
}

static void label_soils(SwCanvas *canvas, gconstpointer owner, SwBox box, gboolean at_right)
{
    double top = box.top;
    SW_EACH (SwSoil, soil, owner) {
        g_autofree char *text = g_strdup_printf(
            "γ = %s; c = %s; φ = %s°", sw_rounded(soil->weight, SW_UNIT_WEIGHT, canvas->units).text,
            sw_rounded(soil->cohesion, SW_PRESSURE, canvas->units).text,
            sw_short(soil->friction).text);
        if (top > soil->bottom && top > box.bottom)
            sw_label(canvas, at_right ? sw_x(canvas, box.right) - 4 : sw_x(canvas, box.left) + 4,
                     sw_y(canvas, (top + fmax(soil->bottom, box.bottom)) / 2),
                     (SwAnchor){at_right, 0.5, FALSE}, canvas->theme->ink, text);
        top = fmin(top, soil->bottom);
    }
}

static void trace_band(SwCanvas *canvas, const SwEmbankment *fill, double bottom, double top,
                       double inset)
{
    cairo_new_sub_path(canvas->cr);
    for (int i = 0; i < 4; i++) {
        double level = i == 0 || i == 3 ? bottom : top;
        sw_line_to(canvas, (i < 2 ? -1 : 1) * fmax(0, sw_fill_width(fill, level) / 2 - inset),
                   level);
    }
    cairo_close_path(canvas->cr);
}

/* The strongest grade comes first. */
static SwColour grade_colour(const SwCanvas *canvas, const GArray *courses, double limit)
{
    g_autoptr(GArray) stronger = sw_doubles_new();
    for (guint i = 0; i < courses->len; i++)
        if (g_array_index(courses, SwCourse, i).limit > limit)
            sw_doubles_add(stronger, g_array_index(courses, SwCourse, i).limit);
    sw_doubles_sort_unique(stronger, 0);
    return sw_mix(canvas->theme->paper,
                  isnan(limit) ? canvas->theme->fault : sw_series_colour((int)stronger->len + 1),
                  0.45);
}

static void draw_body(SwCanvas *canvas, const SwEmbankment *fill, const GArray *courses)
{
    double level = fill->height, cover = fill->slope * fill->cover;
    trace_band(canvas, fill, 0, fill->height, 0);
    sw_paint(canvas, soil_colour(canvas, 1), 1);
    trace_band(canvas, fill, fill->bedding, sw_blocks_top(fill), cover);
    trace_band(canvas, fill, -fill->cut, 0, 0);
    sw_paint(canvas, canvas->theme->paper, 0.6);
    for (guint i = 0; courses && i < courses->len; i++) {
        const SwCourse *course = &g_array_index(courses, SwCourse, i);
        trace_band(canvas, fill, course->bottom, course->top, course->top > 0 ? cover : 0);
        sw_paint(canvas, grade_colour(canvas, courses, course->limit), 0.4);
    }
    SW_EACH (SwFoam, foam, fill) {
        trace_band(canvas, fill, foam->z, foam->z + foam->thickness, cover);
        sw_paint(canvas, canvas->theme->concrete, 0.6);
    }
    SW_EACH (SwPavementLayer, layer, fill) {
        trace_band(canvas, fill, level - layer->thickness, level, 0);
        sw_paint(canvas,
                 sw_node_number(layer) % 2 ? canvas->theme->surfacing : canvas->theme->concrete,
                 0.5);
        level -= layer->thickness;
    }
}

static void list_grades(SwCanvas *canvas, const GArray *courses)
{
    double x = canvas->area.left + SW_RULER_LEFT;
    for (guint i = 0; i < courses->len; i++) {
        double limit = g_array_index(courses, SwCourse, i).limit;
        gboolean listed = FALSE;
        for (guint k = 0; k < i; k++)
            listed |= fmax(g_array_index(courses, SwCourse, k).limit, 0) == fmax(limit, 0);
        g_autofree char *text = g_strdup_printf(
            _("Blocks of %s"), sw_with_unit(limit, SW_PRESSURE, canvas->units).text);
        if (!listed)
            sw_legend_item(canvas, &x, grade_colour(canvas, courses, limit),
                           isnan(limit) ? _("No grade is strong enough.") : text);
    }
}

static void draw_water(SwCanvas *canvas, SwBox box, double level, double floor)
{
    sw_box_path(canvas, (SwBox){box.left, box.right, fmin(floor, level), level});
    sw_fill(canvas, canvas->theme->negative, 0.2);
    sw_segment(canvas, box.left, level, box.right, level);
    sw_dashed(canvas, canvas->theme->negative, 1);
}

static SwArea begin_section(SwCanvas *canvas, SwBox box, double stretch)
{
    g_autofree char *across = sw_axis_title(canvas, "x", SW_LENGTH),
                    *up = sw_axis_title(canvas, "z", SW_LENGTH);
    SwArea frame = sw_area_inset(canvas->area, SW_RULER_LEFT, SW_RULER_ABOVE, 14, SW_RULER_BELOW);
    sw_canvas_fit(canvas, box, sw_area_inset(frame, 2, 48, 2, 2), stretch);
    sw_rulers(canvas, frame, (SwRuler){across, 1}, (SwRuler){up, 1}, FALSE);
    return frame;
}

/* The box is what must be seen. Returns the part of the ground that is. */
static SwBox draw_embankment(SwCanvas *canvas, const SwScene *scene, SwBox box, double stretch)
{
    const SwEmbankment *fill = (const SwEmbankment *)scene->subject;
    const SwEmbankmentResult *result = (const SwEmbankmentResult *)scene->worksheet;
    SwArea frame = begin_section(canvas, box, stretch);
    SwPoint low = sw_axes_point(canvas->axes, frame.left, frame.bottom);
    SwBox ground = {low.y, sw_axes_point(canvas->axes, frame.right, 0).y, low.z, 0};
    if (result)
        list_grades(canvas, result->courses);
    sw_canvas_clip(canvas, frame);
    draw_soils(canvas, fill, ground);
    if (fill->water > 0 || SW_CHILD(SwSoil, fill))
        draw_water(canvas, ground, fill->water > 0 ? fill->water : -fill->ground_water, 0);
    sw_segment(canvas, ground.left, 0, ground.right, 0);
    sw_stroke(canvas, canvas->theme->ink, 1);
    draw_body(canvas, fill, result ? result->courses : NULL);
    return ground;
}

void sw_plot_embankment(SwCanvas *canvas, const SwScene *scene)
{
    const SwEmbankment *fill = (const SwEmbankment *)scene->subject;
    if (!sw_begin_subject(canvas, scene, _("Add an embankment to check a fill of EPS blocks.")))
        return;
    double base = sw_fill_width(fill, 0) / 2, room = 0.22 * base + 1;
    SwBox ground = draw_embankment(
        canvas, scene,
        (SwBox){-base - room, base + room,
                fmax(lowest_soil(fill, -2), -fill->cut - fmax(fill->height, 4)), fill->height},
        1);
    sw_dimension(canvas, (SwChainLink){FALSE, -fill->top_width / 2, fill->top_width / 2,
                                       sw_y(canvas, fill->height) - 10, 1,
                                       sw_editable(scene, fill, "top-width")});
    sw_dimension(canvas,
                 (SwChainLink){FALSE, -base, base, sw_y(canvas, fill->height) - 30, 1, {0}});
    sw_dimension(canvas, (SwChainLink){TRUE, 0, fill->height, sw_x(canvas, base) + 12, 1,
                                       sw_editable(scene, fill, "height")});
    if (fill->water > 0)
        sw_dimension(canvas, (SwChainLink){TRUE, 0, fill->water, sw_x(canvas, -base) - 40, 1,
                                           sw_editable(scene, fill, "water")});
    g_autofree char *slope = g_strconcat("1:", sw_short(fill->slope).text, NULL);
    if (fill->slope > 0)
        sw_label(canvas, sw_x(canvas, -sw_fill_width(fill, 0.6 * fill->height) / 2) - 4,
                 sw_y(canvas, 0.6 * fill->height), (SwAnchor){1, 1, FALSE}, canvas->theme->ink,
                 slope);
    label_soils(canvas, fill, ground, FALSE);
    sw_canvas_unclip(canvas);
}

static gboolean has_slip(const SwStability *stability)
{
    return stability && stability->model.ground && !isnan(stability->slip.factor);
}

static double slip_level(SwSlip slip, double x)
{
    return slip.centre.z - sqrt(fmax(0, pow(slip.radius, 2) - pow(x - slip.centre.y, 2)));
}

static void include_slip(SwBox *box, const SwStability *stability)
{
    if (!has_slip(stability))
        return;
    SwSlip slip = stability->slip;
    sw_box_include(box, slip.from - 1,
                   slip_level(slip, CLAMP(slip.centre.y, slip.from, slip.to)) - 1);
    sw_box_include(box, slip.to + 1,
                   fmin(slip.centre.z, box->top + 0.3 * (box->right - box->left)));
}

static void draw_slip(SwCanvas *canvas, const SwStability *stability, SwColour colour)
{
    enum { STEPS = 90 };
    if (!has_slip(stability))
        return;
    SwSlip slip = stability->slip;
    g_autofree char *text =
        g_strdup_printf("K = %s; R = %s", sw_fixed(slip.factor, 3).text,
                        sw_with_unit(round(100 * slip.radius) / 100, SW_LENGTH, SW_UNITS_KN).text);
    for (int i = 0; i <= STEPS; i++) {
        double x = sw_lerp(slip.from, slip.to, (1 - cos(G_PI * i / STEPS)) / 2);
        sw_line_to(canvas, x, slip_level(slip, x));
    }
    sw_stroke(canvas, colour, 2.2);
    sw_segment(canvas, slip.from, slip_level(slip, slip.from), slip.centre.y, slip.centre.z);
    sw_line_to(canvas, slip.to, slip_level(slip, slip.to));
    sw_dashed(canvas, colour, 0.8);
    sw_dot(canvas, slip.centre.y, slip.centre.z, 3);
    sw_fill(canvas, colour, 1);
    for (int i = 0; i < 4; i++) {
        double x = i < 2 ? slip.centre.y : sw_lerp(slip.from, slip.to, 0.5);
        if (sw_label(canvas, sw_x(canvas, x) + (i % 2 ? -6 : 6),
                     sw_y(canvas, i < 2 ? slip.centre.z : slip_level(slip, x)),
                     (SwAnchor){i % 2, 1, TRUE}, colour, text))
            break;
    }
}

void sw_plot_slips(SwCanvas *canvas, const SwScene *scene)
{
    const SwEmbankment *fill = (const SwEmbankment *)scene->subject;
    const SwEmbankmentResult *result = (const SwEmbankmentResult *)scene->worksheet;
    if (!sw_begin_subject(canvas, scene, _("Add an embankment to check a fill of EPS blocks.")))
        return;
    if (!result || !result->through_ground.model.ground) {
        sw_notice(
            canvas,
            _("Settlement, safe load and stability are not checked. Add the soils for them."));
        return;
    }
    SwBox box = {-fill->top_width / 2, sw_fill_width(fill, 0) / 2 + 3, -fill->cut - 1,
                 fill->height};
    sw_caption(canvas, FALSE,
               _("The worst circles: red through the ground, with the fill as a load, and blue "
                 "through the blocks."));
    include_slip(&box, &result->through_ground);
    include_slip(&box, &result->through_blocks);
    SwBox ground = draw_embankment(canvas, scene, box, 1);
    draw_slip(canvas, &result->through_ground, canvas->theme->positive);
    draw_slip(canvas, &result->through_blocks, canvas->theme->negative);
    label_soils(canvas, fill, ground, FALSE);
    sw_canvas_unclip(canvas);
}

static void trace_ground(SwCanvas *canvas, const GArray *ground)
{
    for (guint i = 0; i < ground->len; i++)
        sw_line_to(canvas, g_array_index(ground, SwPoint, i).y,
                   g_array_index(ground, SwPoint, i).z);
}

static void draw_surcharge(SwCanvas *canvas, const SwSlope *slope, const SwSurcharge *load)
{
    double width = (load->to - load->from) * canvas->axes.scale_x,
           middle = (load->from + load->to) / 2;
    for (int i = 0, n = (int)fmin(fmax(width / 12, 1), 200); i <= n; i++) {
        double x = sw_lerp(load->from, load->to, 1.0 * i / n),
               y = sw_y(canvas, sw_soil_level(slope->ground, x));
        sw_arrow(canvas, sw_x(canvas, x), y - 14, y, canvas->theme->ink);
    }
    sw_label(canvas, sw_x(canvas, middle), sw_y(canvas, sw_soil_level(slope->ground, middle)) - 14,
             (SwAnchor){0.5, 1, FALSE}, canvas->theme->ink,
             sw_with_unit(load->pressure, SW_PRESSURE, canvas->units).text);
}

void sw_plot_slope(SwCanvas *canvas, const SwScene *scene)
{
    const SwSlope *slope = (const SwSlope *)scene->subject;
    const SwStability *stability =
        scene->worksheet ? &((const SwSlopeResult *)scene->worksheet)->stability : NULL;
    if (!sw_begin_subject(canvas, scene, _("Add a slope to find its worst slip circle.")) ||
        slope->ground->len < 2)
        return;
    SwBox soil = sw_box_empty();
    for (guint i = 0; i < slope->ground->len; i++)
        sw_box_include(&soil, g_array_index(slope->ground, SwPoint, i).y,
                       g_array_index(slope->ground, SwPoint, i).z);
    soil.bottom = fmin(soil.bottom - 0.5, fmax(lowest_soil(slope, soil.bottom),
                                               soil.bottom - (soil.right - soil.left) / 3));
    SwBox box = soil;
    include_slip(&box, stability);
    sw_canvas_clip(canvas, begin_section(canvas, box, 1));
    if (!isnan(slope->water))
        draw_water(canvas, soil, slope->water, soil.bottom);
    cairo_save(canvas->cr);
    trace_ground(canvas, slope->ground);
    sw_line_to(canvas, soil.right, soil.bottom);
    sw_line_to(canvas, soil.left, soil.bottom);
    cairo_clip(canvas->cr);
    draw_soils(canvas, slope, soil);
    cairo_restore(canvas->cr);
    if (!isnan(slope->water))
        draw_water(canvas, soil, slope->water, slope->water);
    trace_ground(canvas, slope->ground);
    sw_stroke(canvas, canvas->theme->ink, 1.5);
    SW_EACH (SwSurcharge, load, slope)
        draw_surcharge(canvas, slope, load);
    draw_slip(canvas, stability, canvas->theme->positive);
    label_soils(canvas, slope, soil,
                g_array_index(slope->ground, SwPoint, slope->ground->len - 1).z >
                    sw_doubles(slope->ground)[1]);
    sw_canvas_unclip(canvas);
}
