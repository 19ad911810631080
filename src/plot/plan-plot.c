#include "base/i18n.h"
#include "base/numeric.h"
#include "plot/parts.h"

#include <math.h>

#define MOST_STRETCH 6

/* Bands of class, as parts of the reference load's; the colours are Okabe and Ito's. */
static const double band_tops[] = {0.8, 1, 1.5, INFINITY};
static const SwColour band_colours[] = {
    {0.84, 0.27, 0}, {0.94, 0.67, 0}, {0.34, 0.71, 0.91}, {0, 0.45, 0.7}};

SwBox sw_deck_box(const SwMesh *mesh)
{
    const SwDeck *deck = SW_CHILD(SwDeck, mesh->bridge);
    SwBox box = sw_box_empty();
    for (guint i = 0; i < mesh->nodes->len; i++)
        sw_box_include(&box, SW_MESH_NODE(mesh, i)->x, SW_MESH_NODE(mesh, i)->y);
    for (int i = 0; deck && i < 4; i++) {
        double y = i % 2 ? deck->to : deck->from;
        sw_box_include(&box, (i < 2 ? 0 : sw_deck_length(deck)) + y * tan(SW_RADIANS(deck->skew)),
                       y);
    }
    return box.left < box.right ? box : (SwBox){0, 20, -5, 5};
}

static void draw_deck(SwCanvas *canvas, const SwDeck *deck)
{
    double slope = tan(SW_RADIANS(deck->skew)), length = sw_deck_length(deck), line = 0;
    sw_segment(canvas, slope * deck->from, deck->from, slope * deck->to, deck->to);
    sw_line_to(canvas, length + slope * deck->to, deck->to);
    sw_line_to(canvas, length + slope * deck->from, deck->from);
    sw_fill(canvas, sw_mix(canvas->theme->paper, canvas->theme->concrete, 0.45), 1);
    for (guint i = 0; i < deck->spans->len; i++) {
        double start = line + slope * deck->from, span = sw_doubles(deck->spans)[i];
        sw_dimension(
            canvas,
            (SwChainLink){FALSE, start, start + span, sw_y(canvas, deck->from) + 22, 1, {0}});
        line += span;
    }
}

/* Level and upright members are drawn as boxes on whole pixels, which cairo fills far faster than
 * it strokes. */
static void draw_members(SwCanvas *canvas, const SwMesh *mesh, gboolean girders,
                         gboolean diaphragms, SwColour colour, double width)
{
    for (int slanted = 0; slanted < 2; slanted++) {
        for (guint i = 0; i < mesh->members->len; i++) {
            const SwMeshMember *member = SW_MESH_MEMBER(mesh, i);
            const SwMeshNode *a = SW_MESH_NODE(mesh, member->from),
                             *b = SW_MESH_NODE(mesh, member->to);
            if ((member->girder > 0) != girders || (!girders && member->diaphragm != diaphragms) ||
                (a->x != b->x && a->y != b->y) != slanted)
                continue;
            SwArea box = sw_canvas_area_of(canvas, (SwBox){fmin(a->x, b->x), fmax(a->x, b->x),
                                                           fmin(a->y, b->y), fmax(a->y, b->y)});
            if (slanted)
                sw_segment(canvas, a->x, a->y, b->x, b->y);
            else
                sw_area_path(canvas,
                             (SwArea){round(box.left - width / 2), round(box.top - width / 2),
                                      round(box.right - width / 2) + width,
                                      round(box.bottom - width / 2) + width});
        }
        if (slanted)
            sw_stroke(canvas, colour, width);
        else
            sw_fill(canvas, colour, 1);
    }
}

static void draw_hinges(SwCanvas *canvas, const SwMesh *mesh, const SwMeshMember *member)
{
    for (int end = 0; end < 2; end++) {
        const SwMeshNode *a = SW_MESH_NODE(mesh, end ? member->to : member->from),
                         *b = SW_MESH_NODE(mesh, end ? member->from : member->to);
        if (!(member->hinges & (end ? SW_HINGE_TO : SW_HINGE_FROM)))
            continue;
        double t = fmin(0.3, 9 / hypot((b->x - a->x) * canvas->axes.scale_x,
                                       (b->y - a->y) * canvas->axes.scale_y));
        sw_dot(canvas, sw_lerp(a->x, b->x, t), sw_lerp(a->y, b->y, t), 3);
        sw_paint(canvas, canvas->theme->paper, 1);
    }
}

static void draw_nodes(SwCanvas *canvas, const SwMesh *mesh)
{
    enum { MOST_NAMED = 60 };
    for (guint i = 0; i < mesh->nodes->len; i++) {
        double x = round(sw_x(canvas, SW_MESH_NODE(mesh, i)->x)),
               y = round(sw_y(canvas, SW_MESH_NODE(mesh, i)->y));
        sw_area_path(canvas, (SwArea){x - 2, y - 2, x + 2, y + 2});
    }
    sw_fill(canvas, canvas->theme->ink, 1);
    g_autoptr(GPtrArray) seen = g_ptr_array_new();
    for (guint i = 0; i < mesh->nodes->len; i++)
        if (sw_area_holds(canvas->shown, sw_x(canvas, SW_MESH_NODE(mesh, i)->x),
                          sw_y(canvas, SW_MESH_NODE(mesh, i)->y)))
            g_ptr_array_add(seen, SW_MESH_NODE(mesh, i));
    for (guint i = 0; i < seen->len && seen->len <= MOST_NAMED; i++) {
        const SwMeshNode *node = seen->pdata[i];
        sw_label(canvas, sw_x(canvas, node->x) + 3, sw_y(canvas, node->y) - 3,
                 (SwAnchor){0, 1, FALSE}, canvas->theme->faint, node->source->id);
    }
    for (guint i = 0; i < mesh->members->len; i++)
        draw_hinges(canvas, mesh, SW_MESH_MEMBER(mesh, i));
}

static void number_girders(SwCanvas *canvas, const SwMesh *mesh)
{
    for (guint i = 0; i < mesh->girders->len; i++) {
        const SwMeshGirder *girder = SW_MESH_GIRDER(mesh, i);
        const SwMeshNode *start = SW_MESH_NODE(mesh, sw_girder_node(mesh, girder, 0));
        g_autofree char *name = g_strdup_printf(C_("girder", "G%d"), girder->number);
        sw_label(canvas, sw_x(canvas, start->x) - 8, sw_y(canvas, start->y),
                 (SwAnchor){1, 0.5, FALSE}, canvas->theme->ink, name);
    }
}

/* Each station colours the girder half way to its neighbours. */
static void colour_band(SwCanvas *canvas, const SwBridgeResult *result, SwLoadKind kind, guint band)
{
    double rank = SW_LOAD(result->actions, result->actions->reference[kind])->rank;
    for (guint i = 0; i < result->stations->len; i++) {
        const SwStation *station = SW_STATION(result, i);
        double part =
                   fmin(station->moment->classes[kind].value, station->shear->classes[kind].value) /
                   rank,
               x, y;
        if (!(part >= (band ? band_tops[band - 1] : 0)) ||
            (part >= band_tops[band] && isfinite(band_tops[band])))
            continue;
        const SwStation *before =
            i > 0 && station[-1].girder == station->girder ? station - 1 : station;
        const SwStation *after =
            i + 1 < result->stations->len && station[1].girder == station->girder ? station + 1
                                                                                  : station;
        cairo_new_sub_path(canvas->cr);
        for (int k = 0; k < 3; k++) {
            double at = (station->x + (k == 0 ? before : k == 1 ? station : after)->x) / 2;
            sw_girder_point(result->mesh, sw_mesh_girder(result->mesh, station->girder), at, &x,
                            &y);
            sw_line_to(canvas, x, y);
        }
    }
    sw_stroke(canvas, band_colours[band], 6);
}

static void draw_legend(SwCanvas *canvas, const SwActions *actions, SwLoadKind kind, double x)
{
    double rank = SW_LOAD(actions, actions->reference[kind])->rank;
    for (guint band = 0; band < G_N_ELEMENTS(band_tops); band++) {
        gboolean last = isinf(band_tops[band]);
        g_autofree char *text =
            g_strdup_printf("%s %s %s", sw_reference_name(kind), last ? "≥" : "<",
                            sw_short(rank * band_tops[band - last]).text);
        sw_legend_item(canvas, &x, band_colours[band], text);
    }
}

static int shown_grade(const SwScene *scene)
{
    const SwBridgeResult *result = scene->sight.result;
    if (!result || scene->stale || !result->verdict || result->stations->len == 0)
        return -1;
    int grade = MAX(0, sw_load_grade(result->actions, scene->sight.focus.load));
    return result->verdict->grades[grade].place ? grade : -1;
}

SwArea sw_begin_plan(SwCanvas *canvas, const SwMesh *mesh, double stretch)
{
    SwArea frame = sw_plan_frame(canvas, 0, 0);
    sw_canvas_fit(canvas, sw_deck_box(mesh), sw_area_inset(frame, 42, 18, 24, 34), stretch);
    sw_plan_rulers(canvas, frame, FALSE);
    return frame;
}

void sw_draw_bare_plan(SwCanvas *canvas, const SwMesh *mesh)
{
    SW_EACH (SwDeck, deck, mesh->bridge)
        draw_deck(canvas, deck);
    draw_members(canvas, mesh, TRUE, FALSE, canvas->theme->faint, 1);
    number_girders(canvas, mesh);
    sw_draw_supports(canvas, mesh);
}

void sw_plot_plan(SwCanvas *canvas, const SwScene *scene)
{
    if (!scene->bridge) {
        sw_notice(canvas, _("The project has no bridge yet."));
        return;
    }
    g_autoptr(SwMesh) mesh = sw_mesh_sketch(scene->bridge);
    int grade = shown_grade(scene);
    sw_caption(canvas, TRUE,
               mesh->drawn            ? _("Drawn grillage of “%s”")
               : mesh->curvature != 0 ? _("Generated grillage of “%s”, straightened along its axis")
                                      : _("Generated grillage of “%s”"),
               scene->bridge->node.id);
    SwArea frame = sw_plan_frame(canvas, 0, 0);
    sw_canvas_fit(canvas, sw_deck_box(mesh), sw_area_inset(frame, 42, 18, 24, 34),
                  scene->selection ? MOST_STRETCH : 3);
    sw_plan_rulers(canvas, frame, mesh->drawn && scene->selection);
    if (grade >= 0)
        draw_legend(canvas, scene->sight.result->actions, grade, frame.left);
    sw_canvas_clip(canvas, frame);
    SW_EACH (SwDeck, deck, scene->bridge)
        draw_deck(canvas, deck);
    for (guint band = 0; grade >= 0 && band < G_N_ELEMENTS(band_tops); band++)
        colour_band(canvas, scene->sight.result, grade, band);
    draw_members(canvas, mesh, FALSE, FALSE,
                 sw_mix(canvas->theme->paper, canvas->theme->faint, 0.6), 1);
    draw_members(canvas, mesh, FALSE, TRUE, canvas->theme->faint, 3);
    draw_members(canvas, mesh, TRUE, FALSE, canvas->theme->ink, grade >= 0 ? 1 : 2);
    number_girders(canvas, mesh);
    sw_draw_supports(canvas, mesh);
    if (mesh->drawn)
        draw_nodes(canvas, mesh);
    if (scene->sight.result && !scene->stale)
        sw_draw_focus(canvas, &scene->sight);
    sw_draw_faults(canvas, scene->faults, scene->bridge);
    sw_canvas_unclip(canvas);
}
