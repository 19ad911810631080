#include "app/editor.h"
#include "plot/annotate.h"

#include <math.h>

static void square(SwCanvas *canvas, SwPoint at, double half)
{
    double x = round(sw_x(canvas, at.y)) + 0.5, y = round(sw_y(canvas, at.z)) + 0.5;
    sw_area_path(canvas, (SwArea){x - half, y - half, x + half, y + half});
}

static void outline(SwCanvas *canvas, const SwSketch *sketch, GHashTable *which, double alpha)
{
    for (guint i = 0; i < sketch->strokes->len; i++) {
        const SwStroke *stroke = &g_array_index(sketch->strokes, SwStroke, i);
        if (sw_selection_has(which, stroke->node))
            sw_segment(canvas, stroke->edge.from.y, stroke->edge.from.z, stroke->edge.to.y,
                       stroke->edge.to.z);
    }
    sw_ink(canvas, canvas->theme->accent, alpha);
    cairo_set_line_width(canvas->cr, 2.5);
    cairo_stroke(canvas->cr);
}

static void draw_handles(const SwEditor *editor, SwCanvas *canvas, const SwSketch *sketch)
{
    gboolean all = sw_editor_drawing(editor)->across_only && !editor->tool;
    for (int selected = 0; selected < 2; selected++) {
        for (guint i = 0; i < sketch->handles->len; i++) {
            const SwHandle *handle = &g_array_index(sketch->handles, SwHandle, i);
            gboolean hovered = handle->node->uid == editor->hovered &&
                               (handle->vertex == SW_WHOLE || !sketch->filled);
            if (sw_selection_has(editor->window->document->selection, handle->node)
                    ? selected
                    : !selected && (all || hovered))
                square(canvas, handle->at, 3 + selected);
        }
        sw_ink(canvas, selected ? canvas->theme->accent : canvas->theme->paper, 1);
        cairo_fill_preserve(canvas->cr);
        sw_stroke(canvas, selected ? canvas->theme->ink : canvas->theme->accent, 1);
    }
}

/* A square on a vertex, a triangle on a midpoint, a ring on an edge, and a cross on the grid. */
static void draw_snap(SwCanvas *canvas, SwSnap snap)
{
    double x = sw_x(canvas, snap.at.y), y = sw_y(canvas, snap.at.z);
    if (snap.kind == SW_SNAP_VERTEX) {
        square(canvas, snap.at, 6);
    } else if (snap.kind == SW_SNAP_MIDDLE) {
        sw_rule(canvas, x, y - 7, x + 7, y + 5);
        cairo_line_to(canvas->cr, x - 7, y + 5);
        cairo_close_path(canvas->cr);
    } else if (snap.kind == SW_SNAP_EDGE) {
        sw_dot(canvas, snap.at.y, snap.at.z, 5);
    } else {
        sw_rule(canvas, x - 6, y, x + 6, y);
        sw_rule(canvas, x, y - 6, x, y + 6);
    }
    sw_stroke(canvas, canvas->theme->positive, 1.5);
}

static void draw_preview(const SwEditor *editor, SwCanvas *canvas)
{
    const SwPoint *points = &g_array_index(editor->points, SwPoint, 0);
    SwPoint last = points[editor->points->len - 1], at = editor->snap.at;
    double scale = sw_editor_scale(editor);
    gboolean box = editor->tool->preview == SW_PREVIEW_BOX;
    if (sw_editor_drawing(editor)->across_only)
        at.z = last.z;
    for (guint i = 0; !box && i <= editor->points->len; i++)
        sw_line_to(canvas, i < editor->points->len ? points[i].y : at.y,
                   i < editor->points->len ? points[i].z : at.z);
    if (box)
        sw_box_path(canvas, (SwBox){last.y, at.y, last.z, at.z});
    sw_stroke(canvas, canvas->theme->accent, 1.5);
    g_autofree char *text =
        box ? g_strdup_printf("%s × %s", sw_short(fabs(at.y - last.y) * scale).text,
                              sw_short(fabs(at.z - last.z) * scale).text)
            : g_strdup(sw_significant(hypot(at.y - last.y, at.z - last.z) * scale, 5).text);
    g_array_set_size(canvas->labels, 0); /* it goes over any other label */
    sw_label(canvas, sw_x(canvas, at.y) + 12, sw_y(canvas, at.z) - 8, (SwAnchor){0, 1, TRUE},
             canvas->theme->accent, text);
}

void sw_editor_draw(const SwEditor *editor, SwCanvas *canvas)
{
    g_autoptr(SwSketch) sketch = sw_editor_sketch(editor);
    g_autoptr(GHashTable) hovered = sw_selection_new();
    g_hash_table_add(hovered, GUINT_TO_POINTER(editor->hovered));
    if (sketch) {
        outline(canvas, sketch, hovered, 0.45);
        outline(canvas, sketch, editor->window->document->selection, 1);
        draw_handles(editor, canvas, sketch);
    }
    if (editor->state == SW_BANDING) {
        sw_box_path(canvas, (SwBox){editor->pressed.y, editor->pointer.at.y, editor->pressed.z,
                                    editor->pointer.at.z});
        sw_ink(canvas, canvas->theme->accent, 0.12);
        cairo_fill_preserve(canvas->cr);
        sw_stroke(canvas, canvas->theme->accent, 1);
    }
    if (editor->tool && editor->points->len > 0)
        draw_preview(editor, canvas);
    if (editor->tool || editor->state == SW_DRAGGING)
        draw_snap(canvas, editor->snap);
}
