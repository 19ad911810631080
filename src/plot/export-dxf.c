/* Sections and grillages go out as their own exact geometry, which reads back. Any other picture
 * is traced. */
#include "base/dxf-writer.h"
#include "plot/plots.h"
#include "plot/trace.h"

#include <math.h>

#define SUPPORT_RADIUS 0.15 /* m */
#define PAPER_PIXELS 4000   /* to a metre, for charts */

static void add_ring(GString *dxf, const char *layer, const GArray *points)
{
    sw_dxf_add_chain(dxf, layer, (const SwPoint *)points->data, (int)points->len, TRUE);
}

static void add_section(GString *dxf, const SwSection *section)
{
    SW_EACH (SwRect, rect, section) {
        double left = rect->y - rect->width / 2, right = rect->y + rect->width / 2,
               top = rect->z + rect->height;
        sw_dxf_add_chain(dxf, rect->material,
                         (SwPoint[]){{left, rect->z}, {right, rect->z}, {right, top}, {left, top}},
                         4, TRUE);
    }
    SW_EACH (SwPolygon, polygon, section) {
        add_ring(dxf, polygon->material, polygon->points);
        SW_EACH (SwHole, hole, polygon)
            add_ring(dxf, polygon->material, hole->points);
    }
    SW_EACH (SwBar, bar, section)
        for (int i = 0; i < bar->rods.count && sw_rods_diameter(&bar->rods) > 0; i++)
            sw_dxf_add_circle(dxf, bar->rods.material, sw_bar_position(bar, i),
                              sw_rods_diameter(&bar->rods) / 2);
}

static SwPoint in_plan(const SwMesh *mesh, int node)
{
    SwPoint point;
    sw_plan_point(mesh->curvature, SW_MESH_NODE(mesh, node)->x, SW_MESH_NODE(mesh, node)->y,
                  &point.y, &point.z);
    return point;
}

static void add_grillage(GString *dxf, const SwBridge *bridge)
{
    g_autoptr(SwMesh) mesh = sw_mesh_sketch(bridge);
    for (guint i = 0; i < mesh->members->len; i++) {
        const SwMeshMember *member = SW_MESH_MEMBER(mesh, i);
        sw_dxf_add_chain(dxf, member->section ? member->section->node.id : "SLAB",
                         (SwPoint[]){in_plan(mesh, member->from), in_plan(mesh, member->to)}, 2,
                         FALSE);
    }
    for (int i = 0; i < (int)mesh->nodes->len; i++)
        if (sw_mesh_node_is_supported(SW_MESH_NODE(mesh, i)))
            sw_dxf_add_circle(dxf, "SUPPORTS", in_plan(mesh, i), SUPPORT_RADIUS);
}

/* A drawing to one scale is written at full size, and a chart at the size of paper. */
static void add_traced(GString *dxf, SwPlot plot, const SwScene *scene, SwUnits units, SwArea area,
                       SwViewport viewport)
{
    cairo_surface_t *surface = cairo_recording_surface_create(CAIRO_CONTENT_COLOR, NULL);
    cairo_t *cr = cairo_create(surface);
    g_autoptr(SwTrace) trace = sw_trace_new();

    viewport.held = FALSE;
    viewport.axes = (SwAxes){0};
    SwCanvas *canvas =
        sw_canvas_new(cr, area.right, area.bottom, &sw_light_theme, units, &viewport);
    cairo_scale(cr, SW_TRACE_FINENESS, SW_TRACE_FINENESS);
    cairo_set_tolerance(cr, 0.05 * SW_TRACE_FINENESS);
    canvas->trace = trace;
    plot(canvas, scene);
    SwAxes axes = viewport.axes;
    gboolean to_scale = axes.scale_x > 0 && canvas->charts->len == 0 && plot != sw_plot_relief &&
                        fabs(axes.scale_x + axes.scale_y) < 1e-9 * axes.scale_x;
    sw_trace_write(trace, to_scale ? axes : (SwAxes){0, area.bottom, PAPER_PIXELS, -PAPER_PIXELS},
                   dxf);
    sw_canvas_free(canvas);
    cairo_destroy(cr);
    cairo_surface_destroy(surface);
}

GString *sw_plot_as_dxf(SwPlot plot, const SwScene *scene, SwUnits units, SwViewport viewport,
                        double width, double height)
{
    GString *dxf = sw_dxf_begin();
    if (plot == sw_plot_section && scene->section)
        add_section(dxf, scene->section);
    else if (plot == sw_plot_plan && scene->bridge)
        add_grillage(dxf, scene->bridge);
    else
        add_traced(dxf, plot, scene, units, (SwArea){0, 0, width, height}, viewport);
    sw_dxf_end(dxf);
    return dxf;
}
