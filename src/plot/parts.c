#include "plot/parts.h"

#include "base/error.h"
#include "base/i18n.h"

#include <math.h>

static void region_path(SwCanvas *canvas, const GArray *region, SwPoint origin)
{
    for (guint i = 0; i < region->len; i++) {
        const SwEdge *edge = &g_array_index(region, SwEdge, i);
        if (i == 0 || edge->from.y != edge[-1].to.y || edge->from.z != edge[-1].to.z) {
            cairo_new_sub_path(canvas->cr);
            sw_line_to(canvas, origin.y + edge->from.y, origin.z + edge->from.z);
        }
        sw_line_to(canvas, origin.y + edge->to.y, origin.z + edge->to.z);
    }
}

static void hatch(SwCanvas *canvas, const GArray *region, SwPoint origin)
{
    const double pitch = 11;
    double left, top, right, bottom;
    cairo_save(canvas->cr);
    region_path(canvas, region, origin);
    cairo_clip(canvas->cr);
    cairo_clip_extents(canvas->cr, &left, &top, &right, &bottom);
    for (int i = (int)((left + top) / pitch); i * pitch < right + bottom; i++)
        sw_rule(canvas, i * pitch - top, top, i * pitch - bottom, bottom);
    sw_stroke(canvas, sw_mix(canvas->theme->concrete, canvas->theme->ink, 0.25), 0.8);
    cairo_restore(canvas->cr);
}

void sw_draw_solid(SwCanvas *canvas, const GArray *region, SwPoint origin, gboolean steel,
                   gboolean hatched)
{
    region_path(canvas, region, origin);
    sw_fill(canvas, steel ? canvas->theme->steel : canvas->theme->concrete, 1);
    if (hatched && !steel && !canvas->trace)
        hatch(canvas, region, origin);
    region_path(canvas, region, origin);
    sw_stroke(canvas, canvas->theme->ink, steel ? 0.8 : 1.1);
}

static void draw_bars(SwCanvas *canvas, const SwBar *bar, SwPoint origin, gboolean selected)
{
    double radius = canvas->axes.scale_x * sw_rods_diameter(&bar->rods) / 2;
    for (int i = 0; i < bar->rods.count; i++) {
        SwPoint at = sw_bar_position(bar, i);
        sw_dot(canvas, origin.y + at.y, origin.z + at.z, fmax(radius, selected ? 2.5 : 1.1));
    }
    sw_fill(canvas, selected ? canvas->theme->accent : canvas->theme->ink, 1);
}

void sw_draw_section(SwCanvas *canvas, const SwSection *section, SwPoint origin,
                     GHashTable *selection, gboolean hatched)
{
    SW_EACH_CHILD (part, section) {
        g_autoptr(GArray) region = sw_part_region(part);
        const SwNode *material = region ? sw_part_material(part) : NULL;
        if (region)
            sw_draw_solid(canvas, region, origin, material && SW_IS(material, SwSteel), hatched);
    }
    SW_EACH (SwBar, bar, section)
        draw_bars(canvas, bar, origin, sw_selection_has(selection, bar));
}

void sw_draw_faults(SwCanvas *canvas, const GPtrArray *faults, gconstpointer owner)
{
    for (guint i = 0; faults && i < faults->len; i++) {
        const GError *fault = faults->pdata[i];
        const SwErrorPlace *place = sw_error_place(fault);
        if (!place || !place->marked || !sw_node_find_uid(owner, place->uid))
            continue;
        double x = sw_x(canvas, place->across), y = sw_y(canvas, place->up);
        sw_dot(canvas, place->across, place->up, 11);
        sw_stroke(canvas, canvas->theme->fault, 2.5);
        sw_reserve(canvas, (SwArea){x - 12, y - 12, x + 12, y + 12});
    }
}

SwArea sw_plan_frame(const SwCanvas *canvas, double right, double below)
{
    return sw_area_inset(canvas->area, SW_RULER_LEFT - 12, SW_RULER_ABOVE, right + 12,
                         SW_RULER_BELOW + below);
}

char *sw_axis_title(const SwCanvas *canvas, const char *label, SwQuantity quantity)
{
    return sw_label_with_unit(label, sw_unit_name(quantity, canvas->units));
}

void sw_plan_rulers(SwCanvas *canvas, SwArea frame, gboolean grid)
{
    g_autofree char *x = sw_axis_title(canvas, "x", SW_LENGTH);
    g_autofree char *y = sw_axis_title(canvas, "y", SW_LENGTH);
    sw_rulers(canvas, frame, (SwRuler){x, 1}, (SwRuler){y, 1}, grid);
}

static void draw_support(SwCanvas *canvas, const SwMeshNode *node)
{
    double x = sw_x(canvas, node->x), y = sw_y(canvas, node->y);
    if (node->support == SW_CLAMPED) {
        sw_area_path(canvas, (SwArea){x - 5, y - 5, x + 5, y + 5});
    } else {
        sw_rule(canvas, x, y - 6, x + 6, y + 4.5);
        cairo_line_to(canvas->cr, x - 6, y + 4.5);
        cairo_close_path(canvas->cr);
    }
    sw_paint(canvas, node->support == SW_FREE ? canvas->theme->paper : canvas->theme->ink, 1);
    if (node->support == SW_HELD_IN_TWIST) {
        sw_rule(canvas, x - 7, y + 7.5, x + 7, y + 7.5);
        sw_stroke(canvas, canvas->theme->ink, 1.5);
    }
}

void sw_draw_supports(SwCanvas *canvas, const SwMesh *mesh)
{
    for (guint i = 0; i < mesh->nodes->len; i++)
        if (sw_mesh_node_is_supported(SW_MESH_NODE(mesh, i)))
            draw_support(canvas, SW_MESH_NODE(mesh, i));
}

void sw_draw_focus(SwCanvas *canvas, const SwSight *sight)
{
    SwPoint at;
    if (!sw_sight_point(sight, &at))
        return;
    sw_dot(canvas, at.y, at.z, 4.5);
    sw_paint(canvas, canvas->theme->paper, 2);
}

gboolean sw_need_result(SwCanvas *canvas, const SwScene *scene)
{
    return scene->sight.result || sw_need_sight(canvas, scene);
}

gboolean sw_need_sight(SwCanvas *canvas, const SwScene *scene)
{
    if (scene->sight.outcome)
        return TRUE;
    if (!scene->bridge)
        sw_notice(canvas, _("The project has no bridge yet."));
    else if (scene->stale)
        sw_notice(canvas, _("There are no results yet."));
    else if (scene->sight.result)
        sw_notice(canvas, _("The bridge has no girders yet. Add them in the Deck view."));
    else
        sw_notice(canvas, _("The bridge has no results until its faults are corrected."));
    return FALSE;
}

void sw_draw_ground(SwCanvas *canvas, double from, double to)
{
    sw_segment(canvas, from, 0, to, 0);
    sw_stroke(canvas, canvas->theme->ink, 1.5);
    for (int x = (int)sw_x(canvas, from) + 6; x < sw_x(canvas, to); x += 7)
        sw_rule(canvas, x, sw_y(canvas, 0), x - 6, sw_y(canvas, 0) + 6);
    sw_stroke(canvas, canvas->theme->faint, 0.8);
}

SwDimension sw_editable(const SwScene *scene, gconstpointer node, const char *field)
{
    return (SwDimension){scene->selection ? SW_NODE(node)->uid : 0, field, 0, 0};
}

gboolean sw_begin_subject(SwCanvas *canvas, const SwScene *scene, const char *otherwise)
{
    if (!scene->subject) {
        sw_notice(canvas, otherwise);
        return FALSE;
    }
    g_autofree char *title = sw_node_title(scene->subject);
    g_autofree char *verdict = scene->worksheet ? sw_worksheet_verdict(scene->worksheet)
                                                : g_strdup(_("There are no results yet."));
    gboolean shown = verdict && scene->selection;
    sw_caption(canvas, TRUE, "%s%s%s", title, shown ? ". " : "", shown ? verdict : "");
    return TRUE;
}

SwPlot sw_plot_for(const SwType *type)
{
    static const struct {
        const SwType *type;
        SwPlot plot;
    } plots[] = {{&SwSectionType, sw_plot_section},       {&SwBridgeType, sw_plot_plan},
                 {&SwVehicleType, sw_plot_vehicle},       {&SwIceType, sw_plot_ice},
                 {&SwEmbankmentType, sw_plot_embankment}, {&SwSlopeType, sw_plot_slope},
                 {&SwTrussType, sw_plot_truss},           {&SwStrutType, sw_plot_strut}};
    for (guint i = 0; i < G_N_ELEMENTS(plots); i++)
        if (plots[i].type == type)
            return plots[i].plot;
    return NULL;
}
