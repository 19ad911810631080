#include "app/stage.h"

#include "base/i18n.h"
#include "plot/annotate.h"

#include <math.h>

#define APERTURE 8    /* pixels */
#define GRID_PIXELS 5 /* the least step of the snapping grid */

const SwTheme *sw_current_theme(void)
{
    return adw_style_manager_get_dark(adw_style_manager_get_default()) ? &sw_dark_theme
                                                                       : &sw_light_theme;
}

SwViewport *sw_stage_viewport(SwStage *stage)
{
    return &stage->viewports[stage->window->view->id];
}

static void draw(G_GNUC_UNUSED GtkDrawingArea *area, cairo_t *cr, int width, int height,
                 gpointer data)
{
    SwStage *stage = data;
    SwWindow *window = stage->window;
    const SwTheme *theme = sw_current_theme();
    SwScene scene = sw_view_scene(window->view, window->document);
    g_autoptr(SwCanvas) canvas =
        sw_canvas_new(cr, width, height, theme, window->document->units, sw_stage_viewport(stage));
    window->view->plot(canvas, &scene);
    if (sw_editor_drawing(&stage->editor))
        sw_editor_draw(&stage->editor, canvas);
    if (scene.stale && scene.sight.outcome && window->view->kind != SW_OF_MODEL) {
        sw_ink(canvas, theme->paper, 0.6);
        cairo_paint(cr);
    }
    g_array_unref(stage->hotspots);
    stage->hotspots = g_array_ref(canvas->hotspots);
    g_array_unref(stage->charts);
    stage->charts = g_array_ref(canvas->charts);
}

static void stage_free(gpointer data)
{
    SwStage *stage = data;
    sw_editor_clear(&stage->editor);
    sw_placement_free(stage->pressed_placement);
    g_array_unref(stage->hotspots);
    g_array_unref(stage->charts);
    g_free(stage);
}

SwStage *sw_stage_new(SwWindow *window)
{
    SwStage *stage = g_new0(SwStage, 1);
    stage->window = window;
    stage->area = sw_window_part(window, "picture");
    stage->hotspots = g_array_new(FALSE, FALSE, sizeof(SwHotspot));
    stage->charts = g_array_new(FALSE, FALSE, sizeof(SwChartArea));
    sw_editor_init(&stage->editor, window);
    sw_widget_name(stage->area, _("Picture"));
    gtk_drawing_area_set_draw_func(GTK_DRAWING_AREA(stage->area), draw, stage, NULL);
    g_signal_connect_object(adw_style_manager_get_default(), "notify::dark",
                            G_CALLBACK(gtk_widget_queue_draw), stage->area, G_CONNECT_SWAPPED);
    sw_stage_connect_pointer(stage);
    sw_stage_connect_keys(stage);
    sw_window_own(window, stage, stage_free);
    return stage;
}

static const char *hint(const SwStage *stage)
{
    if (stage->editor.tool)
        return _(stage->editor.tool->hint);
    if (stage->window->view->id == SW_VIEW_PLAN && sw_editor_drawing(&stage->editor))
        return _("Drag nodes and members. Double-click a girder to see its worst placement.");
    return stage->window->view->hint ? _(stage->window->view->hint) : "";
}

void sw_stage_refresh(SwStage *stage)
{
    const SwWindow *window = stage->window;
    const SwNode *item = window->view->id < SW_VIEW_DECK
                             ? (const SwNode *)sw_document_section(window->document)
                             : (const SwNode *)sw_document_bridge(window->document);
    if (window->view->subject)
        item = sw_document_pick(window->document, window->view->subject);
    guint *shown = &stage->shown[window->view->id];
    if (!item || (*shown && *shown != item->uid))
        sw_stage_viewport(stage)->held &= !item && stage->editor.tool;
    *shown = item ? item->uid : 0;
    if (stage->editor.tool && !sw_editor_drawing(&stage->editor))
        sw_editor_set_tool(&stage->editor, NULL);
    gtk_label_set_text(sw_window_part(window, "hint"), hint(stage));
    gtk_widget_set_visible(sw_window_part(window, "typed"), stage->editor.tool != NULL);
    gtk_widget_queue_draw(stage->area);
}

void sw_stage_zoom(SwStage *stage, double factor, gboolean at_pointer)
{
    SwViewport *viewport = sw_stage_viewport(stage);
    SwAxes *axes = &viewport->axes;
    double x = at_pointer ? stage->x : gtk_widget_get_width(stage->area) / 2.0;
    double y = at_pointer ? stage->y : gtk_widget_get_height(stage->area) / 2.0;
    double most =
        stage->window->view->id < SW_VIEW_DECK ? 2e5 : 4e3; /* cairo's coordinates end at 8e6 */
    if (axes->scale_x * factor < 0.05 || axes->scale_x * factor > most)
        return;
    *axes = (SwAxes){x + factor * (axes->origin_x - x), y + factor * (axes->origin_y - y),
                     factor * axes->scale_x, factor * axes->scale_y};
    viewport->held = TRUE;
    gtk_widget_queue_draw(stage->area);
}

void sw_stage_fit(SwStage *stage)
{
    SwViewport *viewport = sw_stage_viewport(stage);
    *viewport = (SwViewport){.axes = viewport->axes};
    gtk_widget_queue_draw(stage->area);
}

SwPointer sw_stage_pointer(SwStage *stage, GdkModifierType modifiers)
{
    SwAxes axes = sw_stage_viewport(stage)->axes;
    if (axes.scale_x == 0) /* nothing has been drawn yet */
        axes = (SwAxes){0, 0, 1, -1};
    SwPoint pixel = {1 / axes.scale_x, -1 / axes.scale_y};
    return (SwPointer){sw_axes_point(axes, stage->x, stage->y),
                       {APERTURE * pixel.y, APERTURE * pixel.z},
                       {sw_round_step(GRID_PIXELS * pixel.y), sw_round_step(GRID_PIXELS * pixel.z)},
                       (modifiers & (GDK_SHIFT_MASK | GDK_CONTROL_MASK)) != 0};
}
