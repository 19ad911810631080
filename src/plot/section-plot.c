#include "base/i18n.h"
#include "plot/parts.h"

#include <math.h>

enum { MOST_DIMENSIONED_EDGES = 16 };

static SwDimension editable(const SwScene *scene, gconstpointer node, const char *field, int index)
{
    return (SwDimension){scene->selection ? SW_NODE(node)->uid : 0, field, index, 0};
}

static double unit_scale(const SwScene *scene)
{
    return sw_length_unit_per_metre(scene->section->unit);
}

static gboolean is_covered(const SwRect *rect, double z)
{
    SW_EACH_CHILD (part, rect->node.parent) {
        g_autoptr(GArray) region = sw_part_region(part);
        if (region && sw_region_width(region, z) >= rect->width)
            return TRUE;
    }
    return FALSE;
}

/* Its width goes on whichever face is free; a web's goes across its middle. */
static void dimension_rect(SwCanvas *canvas, const SwScene *scene, const SwRect *rect, SwBox box)
{
    double top = rect->z + rect->height, left = rect->y - rect->width / 2,
           right = left + rect->width;
    gboolean above = top > box.top - SW_TOUCHING ||
                     (rect->z > box.bottom + SW_TOUCHING && !is_covered(rect, top + 1e-6));
    double line = above ? sw_y(canvas, top) - 12 : sw_y(canvas, rect->z) + 24;
    if ((right - left) * canvas->axes.scale_x < 30)
        sw_length_label(canvas, sw_x(canvas, left) - 4, sw_y(canvas, rect->z + rect->height / 2),
                        (SwAnchor){1, 0.5, FALSE}, rect->width, unit_scale(scene),
                        editable(scene, rect, "width", 0));
    else
        sw_dimension(canvas, (SwChainLink){FALSE, left, right, line, unit_scale(scene),
                                           editable(scene, rect, "width", 0)});
    sw_dimension(canvas, (SwChainLink){TRUE, rect->z, top, sw_x(canvas, box.right) + 18,
                                       unit_scale(scene), editable(scene, rect, "height", 0)});
}

static void dimension_edges(SwCanvas *canvas, const SwScene *scene, gconstpointer node,
                            const GArray *list)
{
    const SwPoint *points = &g_array_index(list, SwPoint, 0);
    int n = (int)list->len;
    for (int i = 0; i < n && n <= MOST_DIMENSIONED_EDGES; i++) {
        SwPoint a = points[i], b = points[(i + 1) % n];
        double length = hypot(b.y - a.y, b.z - a.z);
        if (length * canvas->axes.scale_x < 12)
            continue;
        SwPoint off = {(b.z - a.z) / length,
                       (b.y - a.y) / length}; /* on screen, to the edge's right */
        sw_length_label(canvas, sw_x(canvas, (a.y + b.y) / 2) + 5 * off.y,
                        sw_y(canvas, (a.z + b.z) / 2) + 5 * off.z,
                        (SwAnchor){0.5 - off.y / 2, 0.5 - off.z / 2, TRUE}, length,
                        unit_scale(scene), editable(scene, node, "points", i));
    }
}

static void dimension_parts(SwCanvas *canvas, const SwScene *scene, SwBox box, gboolean selected)
{
    SW_EACH (SwRect, rect, scene->section)
        if (sw_selection_has(scene->selection, rect) == selected)
            dimension_rect(canvas, scene, rect, box);
    SW_EACH (SwPolygon, polygon, scene->section) {
        if (selected && sw_selection_has(scene->selection, polygon))
            dimension_edges(canvas, scene, polygon, polygon->points);
        SW_EACH (SwHole, hole, polygon)
            if (selected && sw_selection_has(scene->selection, hole))
                dimension_edges(canvas, scene, hole, hole->points);
    }
}

static void dimension_whole(SwCanvas *canvas, const SwScene *scene, SwBox box)
{
    double widest = 0, tallest = 0;
    SW_EACH (SwRect, rect, scene->section) {
        widest = fmax(widest, rect->width);
        tallest = fmax(tallest, rect->height);
    }
    if (widest < box.right - box.left - SW_TOUCHING)
        sw_dimension(canvas, (SwChainLink){FALSE,
                                           box.left,
                                           box.right,
                                           sw_y(canvas, box.top) - (widest ? 34 : 24),
                                           unit_scale(scene),
                                           {0}});
    if (tallest < box.top - box.bottom - SW_TOUCHING)
        sw_dimension(canvas, (SwChainLink){TRUE,
                                           box.bottom,
                                           box.top,
                                           sw_x(canvas, box.right) + (tallest ? 68 : 46),
                                           unit_scale(scene),
                                           {0}});
}

static double left_edge(const SwSection *section, double z)
{
    double edge = INFINITY;
    SW_EACH_CHILD (part, section) {
        g_autoptr(GArray) region = sw_part_region(part);
        g_autoptr(GArray) pieces = region ? sw_region_slice(region, z, z) : NULL;
        if (pieces && pieces->len > 0)
            edge = fmin(edge, g_array_index(pieces, SwTrapezoid, 0).left[0]);
    }
    return edge;
}

static int compare_levels(gconstpointer a, gconstpointer b)
{
    double left = (*(SwBar *const *)a)->z, right = (*(SwBar *const *)b)->z;
    return (left > right) - (left < right);
}

/* Rows too close for a label each share one, so that no bar goes uncounted. */
static void label_bars(SwCanvas *canvas, const SwSection *section)
{
    g_autoptr(GPtrArray) sorted = g_ptr_array_new();
    SW_EACH (SwBar, bar, section)
        g_ptr_array_add(sorted, bar);
    g_ptr_array_sort(sorted, compare_levels);
    const SwBar **bars = (const SwBar **)sorted->pdata;
    for (guint first = 0, end; first < sorted->len; first = end) {
        g_autoptr(GString) text = g_string_new(NULL);
        int count = 0;
        gboolean more = TRUE;
        for (end = first; more; end++) {
            double diameter = sw_rods_diameter(&bars[end]->rods);
            more = end + 1 < sorted->len &&
                   (bars[end + 1]->z - bars[end]->z) * canvas->axes.scale_x < 16;
            count += bars[end]->rods.count;
            if (more && sw_rods_diameter(&bars[end + 1]->rods) == diameter)
                continue;
            g_string_append_printf(text, "%s%dØ%s", text->len ? " + " : "", count,
                                   sw_significant(1000 * diameter, 3).text);
            count = 0;
        }
        double z = (bars[first]->z + bars[end - 1]->z) / 2;
        sw_label(canvas, sw_x(canvas, fmin(left_edge(section, z), bars[first]->y)) - 4,
                 sw_y(canvas, z), (SwAnchor){1, 0.5, FALSE}, canvas->theme->ink, text->str);
    }
}

static void draw_centroid(SwCanvas *canvas, SwPoint centre)
{
    double x = sw_x(canvas, centre.y), y = sw_y(canvas, centre.z);
    sw_dot(canvas, centre.y, centre.z, 4);
    sw_rule(canvas, x - 9, y, x + 9, y);
    sw_rule(canvas, x, y - 9, x, y + 9);
    sw_stroke(canvas, canvas->theme->positive, 1.3);
}

static void caption(SwCanvas *canvas, const SwScene *scene)
{
    const SwSectionResult *result = scene->section_result;
    g_autofree char *title = sw_node_title(scene->section);
    sw_caption(canvas, TRUE, "%s", title);
    if (!scene->selection)
        return;
    double sagging = result ? 0 : NAN, hogging = sagging;
    for (guint i = 0; result && i < result->zones->len; i++) {
        sagging = fmax(i ? sagging : NAN, SW_ZONE(result, i)->moment[SW_SAGGING].value);
        hogging = fmax(i ? hogging : NAN, SW_ZONE(result, i)->moment[SW_HOGGING].value);
    }
    sw_caption(canvas, FALSE, "A = %s    Iy = %s    M+ = %s    M− = %s",
               sw_with_unit(result ? result->properties.area : NAN, SW_AREA, canvas->units).text,
               sw_with_unit(result ? result->properties.i_y : NAN, SW_INERTIA, canvas->units).text,
               sw_with_unit(sagging, SW_MOMENT, canvas->units).text,
               sw_with_unit(hogging, SW_MOMENT, canvas->units).text);
}

static void draw_rulers(SwCanvas *canvas, SwLengthUnit unit, SwArea frame, gboolean grid)
{
    g_autofree char *y = sw_label_with_unit("y", sw_length_unit_name(unit));
    g_autofree char *z = sw_label_with_unit("z", sw_length_unit_name(unit));
    double scale = sw_length_unit_per_metre(unit);
    sw_rulers(canvas, frame, (SwRuler){y, scale}, (SwRuler){z, scale}, grid);
}

static SwArea fit_frame(SwCanvas *canvas, SwBox box)
{
    SwArea frame = sw_area_inset(canvas->area, SW_RULER_LEFT, SW_RULER_ABOVE, 12, SW_RULER_BELOW);
    sw_canvas_fit(canvas, box.left < box.right ? box : (SwBox){-1, 1, 0, 1.2},
                  sw_area_inset(frame, 64, 54, 116, 36), 1);
    return frame;
}

static void draw_blank(SwCanvas *canvas)
{
    sw_caption(canvas, TRUE, _("No section yet"));
    sw_caption(canvas, FALSE, _("Pick a tool and draw one, or start from a template."));
    draw_rulers(canvas, SW_MILLIMETRES, fit_frame(canvas, sw_box_empty()), TRUE);
}

void sw_plot_section(SwCanvas *canvas, const SwScene *scene)
{
    if (!scene->section) {
        draw_blank(canvas);
        return;
    }
    SwBox box = sw_section_box(scene->section);
    gboolean empty = box.left >= box.right;
    caption(canvas, scene);
    if (empty && !isnan(scene->section->i)) {
        sw_notice(canvas, _("This section is given by its properties, and has no outline."));
        return;
    }
    SwArea frame = fit_frame(canvas, box);
    draw_rulers(canvas, scene->section->unit, frame, scene->selection != NULL);
    sw_canvas_clip(canvas, frame);
    sw_draw_section(canvas, scene->section, (SwPoint){0, 0}, scene->selection, TRUE);
    if (scene->section_result && !empty)
        draw_centroid(canvas, scene->section_result->properties.centroid);
    sw_draw_faults(canvas, scene->faults, scene->section);
    label_bars(canvas, scene->section);
    dimension_parts(canvas, scene, box, TRUE);
    dimension_parts(canvas, scene, box, FALSE);
    if (!empty)
        dimension_whole(canvas, scene, box);
    sw_canvas_unclip(canvas);
}
