/* The choice of variant and step, above the pictures of a staged girder. */
#include "app/panels.h"
#include "base/i18n.h"

#include <math.h>

struct SwStageBar {
    SwWindow *window;
    GtkWidget *variant;
    gboolean filling;
};

static const SwStaged *staged_of(const SwStageBar *bar)
{
    const SwBridgeResult *result = bar->window->document->sight.result;
    return result ? result->staged : NULL;
}

static void variant_changed(SwStageBar *bar)
{
    guint index = gtk_drop_down_get_selected(GTK_DROP_DOWN(bar->variant));
    if (!bar->filling && !bar->window->closed && staged_of(bar) &&
        index < staged_of(bar)->variants->len)
        sw_document_set_variant(
            bar->window->document,
            SW_VARIANT_RESULT(staged_of(bar), index)->erection->variant->node.uid);
}

static void step_changed(SwStageBar *bar)
{
    if (!bar->filling && !bar->window->closed)
        sw_document_set_step(bar->window->document,
                             (int)lround(gtk_range_get_value(sw_window_part(bar->window, "step"))),
                             gtk_toggle_button_get_active(sw_window_part(bar->window, "summed")));
}

SwStageBar *sw_stage_bar_new(SwWindow *window)
{
    SwStageBar *bar = g_new(SwStageBar, 1);
    *bar = (SwStageBar){window, sw_drop_down_new(_("Variant"), 6), FALSE};
    gtk_box_prepend(sw_window_part(window, "staging"), bar->variant);
    g_signal_connect_swapped(bar->variant, "notify::selected", G_CALLBACK(variant_changed), bar);
    g_signal_connect_swapped(sw_window_part(window, "step"), "value-changed",
                             G_CALLBACK(step_changed), bar);
    g_signal_connect_swapped(sw_window_part(window, "summed"), "toggled", G_CALLBACK(step_changed),
                             bar);
    sw_widget_name(sw_window_part(window, "step"), _("Step"));
    sw_window_own(window, bar, g_free);
    return bar;
}

void sw_stage_bar_refresh(SwStageBar *bar)
{
    const SwWindow *window = bar->window;
    SwScene scene = sw_document_scene(window->document);
    SwViewId view = window->view->id;
    gboolean shown = window->view->leader == SW_VIEW_TIMELINE,
             timeline = view == SW_VIEW_TIMELINE && scene.variant_result;
    g_autoptr(GPtrArray) names = g_ptr_array_new();
    gtk_widget_set_visible(sw_window_part(window, "staging"), shown);
    gtk_widget_set_visible(sw_window_part(window, "add-staging"),
                           scene.bridge && !SW_CHILD(SwStaging, scene.bridge));
    gtk_widget_set_visible(bar->variant,
                           scene.variant_result && (timeline || view == SW_VIEW_CAMBER));
    gtk_widget_set_visible(sw_window_part(window, "step"), timeline);
    gtk_widget_set_visible(sw_window_part(window, "summed"), timeline);
    gtk_widget_set_visible(sw_window_part(window, "best-order"),
                           view == SW_VIEW_VARIANTS && staged_of(bar));
    if (!shown || !scene.variant_result)
        return;
    bar->filling = TRUE;
    for (guint i = 0; i < staged_of(bar)->variants->len; i++)
        g_ptr_array_add(names, SW_VARIANT_RESULT(staged_of(bar), i)->erection->variant->node.id);
    sw_drop_down_set(bar->variant, names,
                     scene.variant_result - SW_VARIANT_RESULT(staged_of(bar), 0));
    gtk_range_set_range(sw_window_part(window, "step"), 0,
                        scene.variant_result->erection->steps->len - 1);
    gtk_range_set_value(sw_window_part(window, "step"), scene.step);
    gtk_toggle_button_set_active(sw_window_part(window, "summed"), scene.summed);
    gtk_button_set_label(sw_window_part(window, "best-order"), staged_of(bar)->best
                                                                   ? _("Keep the Best Order")
                                                                   : _("Find the Best Order"));
    bar->filling = FALSE;
}
