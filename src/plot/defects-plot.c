/* Defects along the girders, and on the section. */
#include "base/i18n.h"
#include "base/numeric.h"
#include "edit/defect-drawing.h"
#include "plot/annotate.h"
#include "plot/parts.h"

#include <math.h>

static void mark_stretch(SwCanvas *canvas, const SwDefect *defect, SwEdge edge, gboolean selected)
{
    SwColour colour = selected ? canvas->theme->accent : canvas->theme->fault;
    sw_segment(canvas, edge.from.y, edge.from.z, edge.to.y, edge.to.z);
    if (defect->kind == SW_FAILED_JOINT) {
        sw_dashed(canvas, colour, 3);
    } else {
        sw_ink(canvas, colour, 0.4);
        cairo_set_line_width(canvas->cr, 9);
        cairo_stroke(canvas->cr);
    }
    g_autofree char *text =
        defect->kind == SW_FAILED_JOINT
            ? g_strdup(defect->node.id)
            : g_strdup_printf("%s, %s %%", defect->node.id, sw_short(defect->loss).text);
    for (int i = 0; i < 6; i++) { /* from one of its ends, or else its middle */
        double along = (double[]){0, 1, 0.5}[i / 2];
        if (sw_label(canvas, sw_x(canvas, sw_lerp(edge.from.y, edge.to.y, along)),
                     sw_y(canvas, edge.from.z) + (i % 2 ? 4 : -4),
                     (SwAnchor){along, !(i % 2), FALSE}, colour, text))
            break;
    }
}

void sw_plot_defects(SwCanvas *canvas, const SwScene *scene)
{
    if (!scene->bridge) {
        sw_notice(canvas, _("The project has no bridge yet."));
        return;
    }
    g_autoptr(SwMesh) mesh = sw_mesh_sketch(scene->bridge);
    sw_caption(canvas, TRUE, _("Defects of “%s”"), scene->bridge->node.id);
    SwArea frame = sw_begin_plan(canvas, mesh, INFINITY);
    sw_canvas_clip(canvas, frame);
    sw_draw_bare_plan(canvas, mesh);
    SW_EACH (SwDefect, defect, scene->bridge) {
        SwEdge edge;
        for (guint i = 0; i < mesh->girders->len; i++)
            if (sw_defect_stretch(defect, mesh, SW_MESH_GIRDER(mesh, i)->number, &edge))
                mark_stretch(canvas, defect, edge, sw_selection_has(scene->selection, defect));
    }
    sw_canvas_unclip(canvas);
}

static void mark_box(SwCanvas *canvas, const SwDefect *defect, const SwSection *section,
                     gboolean own)
{
    sw_box_path(canvas, sw_defect_shown_box(defect, section));
    sw_ink(canvas, canvas->theme->fault, own ? 0.3 : 0.1);
    cairo_fill_preserve(canvas->cr);
    (own ? sw_stroke : sw_dashed)(canvas, canvas->theme->fault, own ? 1.5 : 1);
}

void sw_plot_damage(SwCanvas *canvas, const SwScene *scene)
{
    const SwDefect *defect = (const SwDefect *)scene->subject;
    const SwSection *section = defect ? sw_defect_section(defect) : NULL;
    if (!section || !sw_section_is_drawn(section)) {
        sw_notice(canvas, defect
                              ? _("This section is given by its properties, and has no outline.")
                              : _("The bridge has no defects. Add one to mark it on the section."));
        return;
    }
    g_autofree char *title = sw_node_title(defect);
    g_autofree char *y = sw_axis_title(canvas, "y", SW_LENGTH);
    g_autofree char *z = sw_axis_title(canvas, "z", SW_LENGTH);
    sw_caption(canvas, TRUE, "%s: %s, %s %%", title, _(sw_defect_kinds[defect->kind].label),
               sw_short(defect->loss).text);
    if (!sw_defect_has_box(defect))
        sw_caption(canvas, FALSE, _("This kind of defect has no place on the section."));
    SwArea frame = sw_area_inset(canvas->area, SW_RULER_LEFT, SW_RULER_ABOVE, 12, SW_RULER_BELOW);
    sw_canvas_fit(canvas, sw_section_box(section), sw_area_inset(frame, 20, 16, 20, 16), 1);
    sw_rulers(canvas, frame, (SwRuler){y, 1}, (SwRuler){z, 1}, scene->selection != NULL);
    sw_canvas_clip(canvas, frame);
    sw_draw_section(canvas, section, (SwPoint){0, 0}, NULL, TRUE);
    SW_EACH (SwDefect, other, defect->node.parent)
        if (sw_defect_has_box(other) &&
            (other == defect ||
             sw_defect_reaches(other, defect->girder, (defect->from + defect->to) / 2)))
            mark_box(canvas, other, section, other == defect);
    sw_canvas_unclip(canvas);
}
