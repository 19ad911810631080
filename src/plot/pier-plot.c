/* A pier from the side and from the front, and its governing forces on the N–M curve. */
#include "base/i18n.h"
#include "base/numeric.h"
#include "edit/deck-drawing.h"
#include "plot/chart.h"
#include "plot/parts.h"
#include "study/piers.h"

#include <math.h>

#define CAP 0.6 /* m, as drawn */

static void draw_block(SwCanvas *canvas, SwBox box)
{
    sw_box_path(canvas, box);
    sw_paint(canvas, canvas->theme->concrete, 1);
}

static void draw_fill(SwCanvas *canvas, const SwPier *pier, double face)
{
    sw_segment(canvas, face, pier->earth_height, face, 0);
    sw_line_to(canvas, face - 0.3 * pier->earth_height, 0);
    cairo_close_path(canvas->cr);
    sw_paint(canvas, sw_mix(canvas->theme->paper, canvas->theme->positive, 0.25), 0.8);
    sw_label(canvas, sw_x(canvas, face - 0.08 * pier->earth_height),
             sw_y(canvas, 0.7 * pier->earth_height), (SwAnchor){1, 0.5, FALSE},
             canvas->theme->faint, _("fill"));
}

/* The span is to the right. */
static void draw_side(SwCanvas *canvas, const SwScene *scene, const SwPier *pier, double depth,
                      double reach)
{
    double half = fmax(depth / 2, pier->eccentricity) + 0.15, top = pier->height + 0.15;
    gboolean both = !pier->abutment && (pier->adjoining || pier->x > 0);
    if (pier->abutment && !isnan(pier->earth_height))
        draw_fill(canvas, pier, -depth / 2);
    draw_block(canvas, (SwBox){-depth / 2, depth / 2, 0, pier->height});
    draw_block(canvas,
               (SwBox){-half, half, pier->height - fmin(CAP, pier->height / 2), pier->height});
    for (int side = pier->adjoining ? -1 : 1; side <= 1; side += 2) {
        sw_box_path(canvas, (SwBox){side * pier->eccentricity - 0.1,
                                    side * pier->eccentricity + 0.1, pier->height, top});
        sw_fill(canvas, canvas->theme->ink, 1);
        sw_box_path(canvas, (SwBox){pier->adjoining ? side * 0.03
                                    : both          ? -reach
                                                    : -0.2,
                                    side * reach, top, top + 0.8});
        sw_paint(canvas, sw_mix(canvas->theme->paper, canvas->theme->concrete, 0.45), 0.8);
    }
    sw_draw_ground(canvas, -reach, reach);
    sw_dimension(canvas, (SwChainLink){TRUE,
                                       0,
                                       pier->height,
                                       sw_x(canvas, half) + 10,
                                       1,
                                       {scene->selection ? pier->node.uid : 0, "height", 0, 0}});
}

static void draw_front(SwCanvas *canvas, const SwPier *pier, const SwMesh *mesh, double width,
                       double centre)
{
    double half = (mesh->to - mesh->from) / 2,
           spacing = pier->columns > 1 ? fmax(pier->spacing, 0) : 0;
    for (int i = 0; i < pier->columns; i++) {
        double y = centre + (i - (pier->columns - 1) / 2.0) * spacing;
        draw_block(canvas, (SwBox){y - width / 2, y + width / 2, 0, pier->height});
        if (i > 0)
            sw_dimension(canvas,
                         (SwChainLink){FALSE, y - spacing, y, sw_y(canvas, 0) + 28, 1, {0}});
    }
    draw_block(canvas, (SwBox){centre - half, centre + half,
                               pier->height - fmin(CAP, pier->height / 2), pier->height});
    for (guint i = 0; i < mesh->girders->len; i++) {
        double y = SW_MESH_NODE(mesh, sw_girder_node(mesh, SW_MESH_GIRDER(mesh, i), 0))->y -
                   mesh->from - half;
        sw_arrow(canvas, sw_x(canvas, centre + y), sw_y(canvas, pier->height) - 20,
                 sw_y(canvas, pier->height), canvas->theme->ink);
    }
    sw_draw_ground(canvas, centre - half, centre + half);
}

static void draw_curve(SwCanvas *canvas, const SwPierResult *result, SwArea panel)
{
    g_autofree char *across = sw_axis_title(canvas, "M", SW_MOMENT);
    g_autofree char *up = sw_axis_title(canvas, _("Compression N"), SW_FORCE);
    GArray *curve = g_array_copy(result->interaction);
    SwAxes main = canvas->axes;
    for (guint i = 0; i < curve->len; i++)
        g_array_index(curve, SwPoint, i).z *= -1;
    sw_chart(canvas,
             (SwChart){panel,
                       {across, sw_in_units(1, SW_MOMENT, canvas->units)},
                       {up, sw_in_units(1, SW_FORCE, canvas->units)},
                       .fit_across = TRUE},
             &(SwSeries){curve, canvas->theme->negative, SW_LOOP}, 1);
    for (int kind = 0; kind < SW_REFERENCE_LOADS; kind++) {
        const SwPierState *state = result->governing[kind];
        double moment = state ? state->moment * cos(SW_RADIANS(state->angle)) : NAN;
        if (!state || !isfinite(moment) ||
            !sw_area_holds(panel, sw_x(canvas, moment), sw_y(canvas, state->axial)))
            continue;
        g_autofree char *text = g_strconcat(sw_reference_name(kind), " ",
                                            sw_class_text(state->where.value, kind).text, NULL);
        sw_dot(canvas, moment, state->axial, 4);
        sw_paint(canvas, canvas->theme->positive, 1);
        for (int i = 0; i < 3; i++)
            if (sw_label(canvas, sw_x(canvas, moment) - copysign(8, moment),
                         sw_y(canvas, state->axial) + (double[]){0, -17, 17}[i],
                         (SwAnchor){moment > 0, 0.5, TRUE}, canvas->theme->ink, text))
                break;
    }
    canvas->axes = main;
}

void sw_plot_pier(SwCanvas *canvas, const SwScene *scene)
{
    const SwPier *pier = (const SwPier *)scene->subject;
    if (!pier) {
        sw_notice(canvas, _("Add a pier to rate its column under the deck's reactions."));
        return;
    }
    const SwPierResult *result = sw_bridge_pier(scene->sight.result, pier);
    g_autoptr(SwMesh) mesh = sw_mesh_sketch(scene->bridge);
    g_autofree char *title = sw_node_title(pier);
    SwBox section = sw_girder_box(SW_FIND(SwSection, sw_node_root(pier), pier->section));
    double reach = fmax(section.top - section.bottom + 1.2,
                        pier->abutment ? 0.4 * pier->earth_height : 0),
           width = fmax(mesh->to - mesh->from, 1);
    sw_caption(canvas, TRUE, _("%s at x = %s, from the side and from the front"), title,
               sw_with_unit(pier->x, SW_LENGTH, SW_UNITS_KN).text);
    sw_caption(canvas, FALSE, "%s",
               result && result->reason ? result->reason
                                        : _("The curve is for bending along the bridge. A dot "
                                            "inside it has a moment across as well."));
    SwArea left = canvas->area, right = canvas->area;
    left.right = right.left = sw_lerp(left.left, left.right, 0.58);
    sw_canvas_fit(canvas,
                  (SwBox){-reach, reach + 1 + width, 0, fmax(pier->height + 1, pier->earth_height)},
                  sw_area_inset(left, 16, 24, 10, 40), 1);
    sw_canvas_clip(canvas, left);
    draw_side(canvas, scene, pier, section.top - section.bottom, reach);
    if (mesh->from < mesh->to)
        draw_front(canvas, pier, mesh, section.right - section.left, reach + 1 + width / 2);
    sw_canvas_unclip(canvas);
    if (result && !scene->stale)
        draw_curve(canvas, result,
                   sw_area_inset(right, SW_RULER_LEFT, SW_RULER_ABOVE, 14, SW_RULER_BELOW));
}
