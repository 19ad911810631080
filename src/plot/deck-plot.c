#include "base/i18n.h"
#include "base/numeric.h"
#include "edit/deck-drawing.h"
#include "plot/parts.h"

#include <math.h>

/* A place in a chain of dimensions, with the number that sets it. */
typedef struct {
    double y;
    SwDimension edit;
} Stop;

typedef struct {
    SwCanvas *canvas;
    const SwScene *scene;
    const SwMesh *mesh;
    double road; /* its level */
} Picture;

static void add_stop(const Picture *picture, GArray *stops, double y, gconstpointer node,
                     const char *field, int index)
{
    guint at = 0, uid = picture->scene->selection && node ? SW_NODE(node)->uid : 0;
    while (at < stops->len && g_array_index(stops, Stop, at).y < y - SW_SAME_PLACE)
        at++;
    if (at == stops->len || g_array_index(stops, Stop, at).y > y + SW_SAME_PLACE)
        g_array_insert_vals(stops, at, &(Stop){y, {uid, field, index, 0}}, 1);
}

static GArray *edge_stops(const Picture *picture)
{
    const SwDeck *deck = SW_CHILD(SwDeck, picture->scene->bridge);
    GArray *stops = g_array_new(FALSE, FALSE, sizeof(Stop));
    add_stop(picture, stops, picture->mesh->from, deck, "from", 0);
    add_stop(picture, stops, picture->mesh->to, deck, "to", 0);
    return stops;
}

/* Typing over a link moves its right end. */
static void draw_chain(SwCanvas *canvas, const GArray *stops, double line)
{
    for (guint i = 1; i < stops->len; i++) {
        const Stop *stop = &g_array_index(stops, Stop, i);
        SwChainLink link = {FALSE, stop[-1].y, stop->y, line, 1, stop->edit};
        link.edit.base = stop[-1].y;
        sw_dimension(canvas, link);
    }
}

static void dimension_road(const Picture *picture)
{
    g_autoptr(GArray) stops = edge_stops(picture);
    double line = sw_y(picture->canvas, picture->road + SW_BARRIER_HEIGHT) - 22;
    draw_chain(picture->canvas, stops, line - 28);
    SW_EACH (SwRoadway, roadway, picture->scene->bridge) {
        add_stop(picture, stops, roadway->from, roadway, "from", 0);
        add_stop(picture, stops, roadway->to, roadway, "to", 0);
        for (int i = 0; i < (int)roadway->carriageway->len; i++)
            add_stop(picture, stops, sw_doubles(roadway->carriageway)[i], roadway, "carriageway",
                     i);
    }
    SW_EACH (SwFootway, footway, picture->scene->bridge) {
        add_stop(picture, stops, footway->from, footway, "from", 0);
        add_stop(picture, stops, footway->to, footway, "to", 0);
    }
    if (stops->len > 2)
        draw_chain(picture->canvas, stops, line);
}

/* The member of a girder that the cross-section cuts: at the focus, or else near the start. */
static const SwMeshMember *cut_member(const Picture *picture, guint index, double *y)
{
    const SwMeshGirder *girder = SW_MESH_GIRDER(picture->mesh, index);
    const SwOutcome *outcome = picture->scene->sight.outcome;
    double x = outcome && outcome->girder ? CLAMP(outcome->x, 0, sw_girder_length(girder)) : 0,
           plan_x;
    sw_girder_point(picture->mesh, girder, x, &plan_x, y);
    return SW_MESH_MEMBER(picture->mesh,
                          sw_girder_member(girder, sw_girder_member_index(girder, x)));
}

static double lowest_level(const Picture *picture)
{
    double lowest = -0.6, y;
    for (guint i = 0; i < picture->mesh->girders->len; i++)
        lowest = fmin(lowest, sw_girder_box(cut_member(picture, i, &y)->section).bottom);
    return lowest;
}

static void draw_girders(const Picture *picture)
{
    SwCanvas *canvas = picture->canvas;
    g_autoptr(GArray) stops = edge_stops(picture);
    double foot = sw_y(canvas, lowest_level(picture)), y;
    for (guint i = 0; i < picture->mesh->girders->len; i++) {
        const SwMeshMember *member = cut_member(picture, i, &y);
        SwBox box = member->section ? sw_section_box(member->section) : sw_box_empty();
        if (member->section && box.left < box.right) {
            sw_draw_section(canvas, member->section, (SwPoint){y, -box.top}, NULL, FALSE);
        } else {
            box = sw_girder_box(NULL);
            sw_box_path(canvas, (SwBox){y + box.left, y + box.right, box.bottom, box.top});
            sw_dashed(canvas, canvas->theme->ink, 1);
        }
        sw_label(canvas, sw_x(canvas, y), foot + 6, (SwAnchor){0.5, 0, FALSE}, canvas->theme->faint,
                 sw_short(member->girder).text);
        add_stop(picture, stops, y, picture->mesh->drawn ? NULL : member->source, "y", 0);
    }
    if (picture->mesh->girders->len > 0)
        draw_chain(canvas, stops, foot + 42);
}

static void draw_layers(const Picture *picture)
{
    SwCanvas *canvas = picture->canvas;
    SW_EACH (SwPermanent, load, picture->scene->bridge) {
        SwBox box = {load->from, load->to, 0, 0};
        sw_layer_levels(load, &box.bottom, &box.top);
        sw_box_path(canvas, box);
        sw_paint(canvas,
                 sw_mix(canvas->theme->concrete, canvas->theme->surfacing, load->kind / 2.0), 0.6);
    }
    SW_EACH (SwFootway, footway, picture->scene->bridge) {
        double level = picture->road + SW_KERB_HEIGHT;
        sw_segment(canvas, footway->from, level, footway->to, level);
        sw_stroke(canvas, canvas->theme->faint, 2);
        if ((footway->to - footway->from) * canvas->axes.scale_x > 58)
            sw_label(canvas, sw_x(canvas, (footway->from + footway->to) / 2),
                     sw_y(canvas, level) - 4, (SwAnchor){0.5, 1, FALSE}, canvas->theme->faint,
                     _("footway"));
    }
}

static void draw_roadway(const Picture *picture, const SwRoadway *roadway)
{
    SwCanvas *canvas = picture->canvas;
    const double *edges = sw_doubles(roadway->carriageway), top = picture->road + SW_BARRIER_HEIGHT;
    for (int side = -1; side <= 1; side += 2) {
        double face = side < 0 ? roadway->from : roadway->to;
        sw_box_path(canvas, (SwBox){face + side * 0.05, face + side * 0.11, 0, top});
        sw_box_path(canvas, (SwBox){face, face + side * 0.05, top - 0.3, top});
        sw_fill(canvas, canvas->theme->steel, 1);
    }
    for (int lane = 0; roadway->carriageway->len == 2 && lane <= roadway->lanes; lane++) {
        double y = sw_lerp(edges[0], edges[1], (double)lane / roadway->lanes),
               width = (edges[1] - edges[0]) / roadway->lanes;
        g_autofree char *name = g_strdup_printf(_("lane %d"), lane + 1);
        sw_segment(canvas, y, picture->road, y, top);
        sw_dashed(canvas, canvas->theme->faint, 1);
        if (lane < roadway->lanes)
            sw_label(canvas, sw_x(canvas, y + width / 2),
                     sw_y(canvas, picture->road + SW_KERB_HEIGHT) - 4, (SwAnchor){0.5, 1, FALSE},
                     canvas->theme->faint, name);
    }
}

void sw_plot_deck(SwCanvas *canvas, const SwScene *scene)
{
    g_autoptr(SwMesh) mesh = scene->bridge ? sw_mesh_sketch(scene->bridge) : NULL;
    if (!mesh || mesh->from >= mesh->to) {
        sw_caption(canvas, TRUE, _("No deck yet"));
        sw_canvas_fit(canvas, (SwBox){-5, 5, -1, 1}, sw_area_inset(canvas->area, 30, 72, 30, 62),
                      1);
        sw_notice(canvas, _("Pick the Girder tool and click to start one."));
        return;
    }
    const SwDeck *deck = SW_CHILD(SwDeck, scene->bridge);
    const SwSlab *slab = deck ? SW_CHILD(SwSlab, deck) : NULL;
    Picture picture = {canvas, scene, mesh, sw_road_level(scene->bridge)};
    sw_caption(canvas, TRUE, _("Cross-section of “%s”, m"), scene->bridge->node.id);
    SwBox box = {mesh->from, mesh->to, lowest_level(&picture), picture.road + SW_BARRIER_HEIGHT};
    sw_canvas_fit(canvas, box, sw_area_inset(canvas->area, 30, 72, 30, 62), 1);
    sw_canvas_clip(canvas, canvas->area);
    sw_box_path(canvas, (SwBox){mesh->from, mesh->to, slab ? -slab->thickness : -0.02, 0});
    sw_paint(canvas, canvas->theme->concrete, 0.6);
    draw_girders(&picture);
    draw_layers(&picture);
    SW_EACH (SwRoadway, roadway, scene->bridge)
        draw_roadway(&picture, roadway);
    dimension_road(&picture);
    sw_canvas_unclip(canvas);
}
