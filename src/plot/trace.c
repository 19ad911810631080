#include "plot/trace.h"

#include "base/dxf-writer.h"

#include <math.h>

#define CAPITAL_PIXELS 8

/* In pixels. A text has one point. */
typedef struct {
    const char *layer;
    GArray *points;
    gboolean closed;
    char *text;
} Item;

struct SwTrace {
    GArray *items;
};

static void item_clear(gpointer data)
{
    g_array_unref(((Item *)data)->points);
    g_free(((Item *)data)->text);
}

SwTrace *sw_trace_new(void)
{
    SwTrace *trace = g_new(SwTrace, 1);
    trace->items = g_array_new(FALSE, FALSE, sizeof(Item));
    g_array_set_clear_func(trace->items, item_clear);
    return trace;
}

void sw_trace_free(SwTrace *trace)
{
    g_array_unref(trace->items);
    g_free(trace);
}

static Item *add_item(const SwCanvas *canvas, const char *layer)
{
    GArray *items = canvas->trace->items;
    Item item = {layer, g_array_new(FALSE, FALSE, sizeof(SwPoint)), FALSE, NULL};
    g_array_append_val(items, item);
    return &g_array_index(items, Item, items->len - 1);
}

static void add_point(const SwCanvas *canvas, Item *item, double x, double y)
{
    cairo_user_to_device(canvas->cr, &x, &y);
    SwPoint point = {x / SW_TRACE_FINENESS, y / SW_TRACE_FINENESS};
    g_array_append_val(item->points, point);
}

void sw_trace_path(const SwCanvas *canvas, const char *layer)
{
    cairo_path_t *path = canvas->trace ? cairo_copy_path_flat(canvas->cr) : NULL;
    Item *item = NULL;
    for (int i = 0; path && i < path->num_data; i += path->data[i].header.length) {
        const cairo_path_data_t *step = &path->data[i];
        if (!item || step->header.type == CAIRO_PATH_MOVE_TO)
            item = add_item(canvas, layer);
        if (step->header.type == CAIRO_PATH_CLOSE_PATH)
            item->closed = TRUE;
        else
            add_point(canvas, item, step[1].point.x, step[1].point.y);
    }
    cairo_path_destroy(path);
}

void sw_trace_text(const SwCanvas *canvas, double x, double y)
{
    if (!canvas->trace)
        return;
    PangoLayoutIter *lines = pango_layout_get_iter(canvas->layout);
    do {
        const PangoLayoutLine *line = pango_layout_iter_get_line_readonly(lines);
        Item *item = add_item(canvas, "TEXT");
        item->text =
            g_strndup(pango_layout_get_text(canvas->layout) + line->start_index, line->length);
        add_point(canvas, item, x,
                  y + pango_units_to_double(pango_layout_iter_get_baseline(lines)));
    } while (pango_layout_iter_next_line(lines));
    pango_layout_iter_free(lines);
}

void sw_trace_write(const SwTrace *trace, SwAxes axes, GString *dxf)
{
    for (guint i = 0; i < trace->items->len; i++) {
        const Item *item = &g_array_index(trace->items, Item, i);
        g_autoptr(GArray) placed = g_array_copy(item->points);
        SwPoint *points = (SwPoint *)placed->data;
        for (guint k = 0; k < placed->len; k++) {
            SwPoint at = sw_axes_point(axes, points[k].y, points[k].z);
            points[k] = (SwPoint){round(at.y * 1e5) / 1e5, round(at.z * 1e5) / 1e5};
        }
        if (item->text)
            sw_dxf_add_text(dxf, item->layer, points[0], CAPITAL_PIXELS / fabs(axes.scale_x),
                            item->text);
        else
            sw_dxf_add_chain(dxf, item->layer, points, (int)placed->len, item->closed);
    }
}
