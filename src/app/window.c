#include "app/window.h"

#include "app/commands.h"
#include "app/files.h"
#include "app/guard.h"
#include "app/panels.h"
#include "app/settings.h"
#include "app/stage.h"
#include "base/i18n.h"
#include "docs-resources.h"
#include "ui-resources.h"

gpointer sw_window_part(const SwWindow *window, const char *id)
{
    return gtk_builder_get_object(window->builder, id);
}

GtkWindow *sw_window_in_front(const SwWindow *window)
{
    GListModel *windows = gtk_window_get_toplevels();
    for (guint i = 0; i < g_list_model_get_n_items(windows); i++) {
        g_autoptr(GtkWindow) other = g_list_model_get_item(windows, i);
        if (ADW_IS_WINDOW(other) && gtk_window_get_modal(other) &&
            gtk_window_get_transient_for(other) == window->window)
            return other;
    }
    return window->window;
}

void sw_window_own(SwWindow *window, gpointer panel, GDestroyNotify free_panel)
{
    g_autofree char *key = g_strdup_printf("panel-%p", panel);
    g_object_set_data_full(G_OBJECT(window->window), key, panel, free_panel);
}

static void show_title(const SwWindow *window)
{
    const SwDocument *document = window->document;
    g_autofree char *name =
        sw_window_is_working(window) ? sw_files_name(document) : g_strdup("Spanwright");
    g_autofree char *title = g_strconcat(sw_document_is_modified(document) ? "• " : "", name, NULL);
    gtk_window_set_title(window->window, title);
}

/* During a drag only what must follow it is refreshed. */
static gboolean refresh(gpointer data)
{
    SwWindow *window = data;
    SwChanges changes = window->pending;
    gboolean dragging = sw_history_is_previewing(window->document->history) ||
                        window->stage->grab == SW_GRAB_VEHICLE;
    window->pending = 0;
    window->idle = 0;
    sw_stage_refresh(window->stage);
    sw_verdict_bar_refresh(window->verdict);
    if (changes & ~SW_CHANGED_FOCUS)
        sw_property_panel_refresh(window->properties);
    if (dragging) {
        sw_widget_class(sw_window_part(window, "table"), "stale", TRUE);
        return G_SOURCE_REMOVE;
    }
    sw_tree_panel_refresh(window->tree);
    sw_toolbar_refresh(window->toolbar);
    sw_stage_bar_refresh(window->stage_bar);
    sw_table_panel_refresh(window->tables);
    sw_commands_refresh(window);
    if (changes & (SW_CHANGED_RESULTS | SW_CHANGED_SELECTION))
        sw_problems_refresh(window);
    if (changes & (SW_CHANGED_MODEL | SW_CHANGED_SELECTION))
        sw_menus_refresh(window);
    if (changes & (SW_CHANGED_MODEL | SW_CHANGED_FILE))
        sw_guard_refresh(window->guard);
    show_title(window);
    return G_SOURCE_REMOVE;
}

/* Changes are gathered, so no panel is rebuilt from inside one of its own signals. */
void sw_window_refresh(SwWindow *window, SwChanges changes)
{
    window->pending |= changes;
    if (!window->idle && !window->closed)
        window->idle = g_idle_add_full(G_PRIORITY_HIGH_IDLE, refresh, window, NULL);
}

static void document_changed(SwChanges changes, gpointer window)
{
    sw_window_refresh(window, changes);
}

static void destroy(SwWindow *window, G_GNUC_UNUSED const char *argument)
{
    window->closed = TRUE;
    sw_settings_keep_window(window);
    sw_guard_close(window->guard);
    g_clear_handle_id(&window->idle, g_source_remove);
    sw_runner_cancel(window->document->runner);
    g_clear_object(&window->builder);
    gtk_window_destroy(window->window);
}

static gboolean close_requested(SwWindow *window)
{
    sw_files_settle(window, destroy, NULL);
    return TRUE;
}

static void window_free(gpointer data)
{
    sw_document_free(((SwWindow *)data)->document);
    g_free(data);
}

static void load_style(void)
{
    static GtkCssProvider *provider;
    if (provider)
        return;
    g_resources_register(sw_ui_get_resource());
    g_resources_register(sw_docs_get_resource());
    gtk_window_set_default_icon_name(SW_APP_ID);
    gtk_icon_theme_add_resource_path(gtk_icon_theme_get_for_display(gdk_display_get_default()),
                                     SW_RESOURCES "icons");
    provider = gtk_css_provider_new();
    gtk_css_provider_load_from_resource(provider, SW_RESOURCES "style.css");
    gtk_style_context_add_provider_for_display(gdk_display_get_default(),
                                               GTK_STYLE_PROVIDER(provider),
                                               GTK_STYLE_PROVIDER_PRIORITY_APPLICATION);
}

SwWindow *sw_window_new(GtkApplication *application)
{
    SwWindow *window = g_new0(SwWindow, 1);
    g_autoptr(GError) error = NULL;
    load_style();
    window->builder = gtk_builder_new_from_resource(SW_RESOURCES "menus.ui");
    if (!gtk_builder_add_from_resource(window->builder, SW_RESOURCES "window.ui", &error))
        g_error("%s", error->message);
    window->window = sw_window_part(window, "window");
    window->view = &sw_views[SW_VIEW_PLACEMENT];
    window->document = sw_document_new(document_changed, window);
    gtk_window_set_application(window->window, application);
    g_object_set_data_full(G_OBJECT(window->window), "window", window, window_free);
    g_signal_connect_swapped(window->window, "close-request", G_CALLBACK(close_requested), window);
    window->guard = sw_guard_new(window);
    sw_settings_restore_window(window);
    sw_commands_install(window);
    sw_menus_install(window);
    window->stage = sw_stage_new(window);
    window->tree = sw_tree_panel_new(window);
    window->properties = sw_property_panel_new(window);
    window->tables = sw_table_panel_new(window);
    window->toolbar = sw_toolbar_new(window);
    window->stage_bar = sw_stage_bar_new(window);
    window->verdict = sw_verdict_bar_new(window);
    sw_start_page_build(window);
    sw_window_show_start(window);
    return window;
}

void sw_window_show_start(SwWindow *window)
{
    sw_start_page_refresh(window);
    gtk_stack_set_visible_child_name(sw_window_part(window, "pages"), "start");
    gtk_widget_grab_focus(sw_window_part(window, "new-bridge"));
    sw_window_refresh(window, SW_CHANGED_ALL);
}

void sw_window_show_work(SwWindow *window)
{
    const SwBridge *bridge = sw_document_bridge(window->document);
    for (int i = 0; i < SW_VIEWS; i++)
        window->stage->viewports[i] = (SwViewport){0};
    gtk_stack_set_visible_child_name(sw_window_part(window, "pages"), "work");
    gboolean traffic = bridge && SW_CHILD(SwRoadway, bridge);
    sw_window_set_view(window, traffic && SW_CHILD(SwPermit, bridge) ? SW_VIEW_PERMIT
                               : traffic                             ? SW_VIEW_PLACEMENT
                               : bridge                              ? SW_VIEW_INFLUENCE
                                                                     : SW_VIEW_SECTION);
    if (bridge && SW_CHILD(SwDeck, bridge))
        sw_document_select_one(window->document, SW_CHILD(SwDeck, bridge)->node.uid);
    SW_EACH_CHILD (item, sw_document_project(window->document))
        if (!bridge && sw_type_has_worksheet(item->type) && window->view->id == SW_VIEW_SECTION)
            sw_window_reveal(window, item->uid);
    gtk_widget_grab_focus(window->stage->area);
}

gboolean sw_window_is_working(const SwWindow *window)
{
    return g_strcmp0(gtk_stack_get_visible_child_name(sw_window_part(window, "pages")), "work") ==
           0;
}

void sw_window_set_view(SwWindow *window, SwViewId view)
{
    sw_editor_set_tool(&window->stage->editor,
                       window->view->id == view ? window->stage->editor.tool : NULL);
    window->view = &sw_views[view];
    g_array_set_size(window->stage->hotspots, 0);
    gtk_label_set_text(sw_window_part(window, "readout"), "");
    sw_window_refresh(window, SW_CHANGED_SELECTION);
}

static void look_at_traffic(SwWindow *window, const SwNode *traffic)
{
    SwFocus focus = window->document->sight.focus;
    focus.load = sw_node_number(traffic) - 1;
    sw_document_set_focus(window->document, focus);
    if (window->view->id != SW_VIEW_ENVELOPES)
        sw_window_set_view(window, SW_VIEW_PLACEMENT);
}

/* The present view stays if it shows the object too. */
static gboolean turn_to_subject(SwWindow *window, const SwNode *node)
{
    if (SW_IS(node, SwIceRecord) || SW_IS(node, SwSiteReading) ||
        sw_node_enclosing(node, &SwLayoutType)) {
        sw_window_set_view(window, SW_IS(node, SwIceRecord)     ? SW_VIEW_ICE_RECORD
                                   : SW_IS(node, SwSiteReading) ? SW_VIEW_SETTLING
                                                                : SW_VIEW_TRUSS);
        return TRUE;
    }
    if ((window->view->subject && sw_node_enclosing(node, window->view->subject)) ||
        (SW_IS(node, SwDefect) && window->view->id == SW_VIEW_DEFECTS))
        return TRUE;
    if (SW_IS(node, SwDefect) && !sw_defect_has_box((const SwDefect *)node)) {
        sw_window_set_view(window, SW_VIEW_DEFECTS);
        return TRUE;
    }
    for (SwViewId view = SW_VIEW_SIGNS; view < SW_VIEWS; view++) {
        const SwNode *subject =
            sw_node_enclosing(node, view == SW_VIEW_SIGNS ? &SwRatingType : sw_views[view].subject);
        if (subject && (view != SW_VIEW_PROOF || SW_CHILD(SwMeasured, subject))) {
            sw_window_set_view(window, view);
            return TRUE;
        }
    }
    return FALSE;
}

void sw_window_turn_to(SwWindow *window, const SwNode *node)
{
    SwViewId view = window->view->id;
    if (turn_to_subject(window, node))
        return;
    gboolean in_deck = SW_IS(node, SwGirder) || SW_IS(node, SwRoadway) || SW_IS(node, SwFootway) ||
                       SW_IS(node, SwPermanent);
    if (SW_IS(node, SwEffect))
        sw_document_set_focus(
            window->document,
            (SwFocus){.effect = node->uid, .load = window->document->sight.focus.load});
    if (SW_IS(node, SwTraffic))
        look_at_traffic(window, node);
    else if (SW_IS(node, SwCapacity))
        sw_window_set_view(window, SW_VIEW_CAPACITY);
    else if (SW_IS(node, SwHeat) || SW_IS(node, SwStuds))
        sw_window_set_view(window, SW_IS(node, SwHeat) ? SW_VIEW_HEAT : SW_VIEW_CHECKS);
    else if (sw_node_enclosing(node, &SwStagingType))
        sw_window_set_view(window, window->view->leader == SW_VIEW_TIMELINE &&
                                           !sw_node_enclosing(node, &SwPourStageType)
                                       ? view
                                       : SW_VIEW_TIMELINE);
    else if (sw_node_enclosing(node, &SwSectionType) &&
             !(view == SW_VIEW_CAPACITY && SW_IS(node, SwSection)))
        sw_window_set_view(window, SW_VIEW_SECTION);
    else if (sw_node_enclosing(node, &SwGrillageType) || SW_IS(node, SwDiaphragm))
        sw_window_set_view(window, SW_VIEW_PLAN);
    else if (SW_IS(node, SwEffect) && (view < SW_VIEW_INFLUENCE || view >= SW_VIEW_ENVELOPES))
        sw_window_set_view(window, SW_VIEW_INFLUENCE);
    else if (in_deck || (sw_node_enclosing(node, &SwBridgeType) && view < SW_VIEW_DECK))
        sw_window_set_view(window, SW_VIEW_DECK);
}

void sw_window_reveal(SwWindow *window, guint uid)
{
    sw_document_select_one(window->document, uid);
    sw_window_turn_to(window, sw_document_selected(window->document));
}

static void show_limit(SwWindow *window)
{
    const SwSight *sight = &window->document->sight;
    const SwZone *zone = sight->outcome ? sight->outcome->limits[sight->focus.sign].zone : NULL;
    if (!zone || sight->outcome->kind == SW_EFFECT_SHEAR) {
        sw_window_set_view(window, SW_VIEW_PLACEMENT);
        sw_table_panel_show(window->tables, N_("Capacity"));
        return;
    }
    sw_window_follow(window, (SwLink){.kind = SW_LINK_CAPACITY,
                                      .uid = zone->shape->section->node.uid,
                                      .x = zone->shape->x,
                                      .sign = SW_FOCUS_LIMIT});
}

void sw_window_follow(SwWindow *window, SwLink link)
{
    if (link.kind == SW_LINK_LIMIT) {
        show_limit(window);
    } else if (link.kind == SW_LINK_CHECK) {
        window->document->check = link.sign;
        sw_table_panel_show(window->tables, N_("Formula"));
    } else if (link.kind == SW_LINK_PART) {
        window->document->part = link.sign;
        sw_window_refresh(window, SW_CHANGED_FOCUS);
    } else if (link.kind == SW_LINK_VARIANT) {
        sw_document_set_variant(window->document, link.uid);
        sw_window_set_view(window, SW_VIEW_TIMELINE);
    } else if (link.kind == SW_LINK_OBJECT) {
        sw_window_reveal(window, link.uid);
    } else if (link.kind == SW_LINK_CAPACITY) {
        sw_document_select_one(window->document, link.uid);
        sw_document_set_zone(window->document, link.x, link.sign);
        sw_window_set_view(window, SW_VIEW_CAPACITY);
    } else if (link.kind == SW_LINK_PLACEMENT) {
        sw_document_set_focus(window->document, link.focus);
        sw_window_set_view(window, SW_VIEW_PLACEMENT);
    }
}

gboolean sw_window_submit(SwWindow *window, SwProject *draft, const char *label, GError *error)
{
    if (!error && sw_document_submit(window->document, draft, label, &error))
        return TRUE;
    sw_toast(window->window, error->message);
    g_error_free(error);
    return FALSE;
}
