#include "app/commands.h"
#include "app/dialogs.h"
#include "app/files.h"
#include "app/panels.h"
#include "app/stage.h"
#include "base/error.h"
#include "base/i18n.h"
#include "edit/grillage.h"
#include "edit/keep.h"
#include "edit/truss-drawing.h"

#include <stdlib.h>

#define UNUSED G_GNUC_UNUSED const char *argument

static gboolean can_undo(const SwWindow *window)
{
    return sw_history_label(window->document->history, -1) != NULL;
}

static gboolean can_redo(const SwWindow *window)
{
    return sw_history_label(window->document->history, 1) != NULL;
}

static gboolean has_selection(const SwWindow *window)
{
    return sw_document_selected(window->document)->parent != NULL;
}

static gboolean is_drawing(const SwWindow *window)
{
    return sw_window_is_working(window) && sw_editor_drawing(&window->stage->editor);
}

static gboolean is_drawing_frame(const SwWindow *window)
{
    const SwNode *owner =
        sw_view_owner(window->view, window->document, sw_document_project(window->document));
    return owner && owner->type->frame;
}

static gboolean has_grillage(const SwWindow *window)
{
    return sw_view_owner(&sw_views[SW_VIEW_PLAN], window->document,
                         sw_document_project(window->document)) != NULL;
}

static gboolean lacks_grillage(const SwWindow *window)
{
    return sw_window_is_working(window) && !has_grillage(window);
}

static gboolean has_placement(const SwWindow *window)
{
    const SwPlacement *placement = window->document->sight.placement;
    return placement && placement->lanes->len > 0 && !sw_runner_is_stale(window->document->runner);
}

static void undo(SwWindow *window, UNUSED)
{
    sw_editor_set_tool(&window->stage->editor, window->stage->editor.tool);
    sw_document_go(window->document, -1);
}

static void redo(SwWindow *window, UNUSED)
{
    sw_document_go(window->document, 1);
}

static void pick_tool(SwWindow *window, const char *name)
{
    const SwTool *tool = sw_editor_drawing(&window->stage->editor)->tools;
    while (tool->name && !g_str_equal(tool->name, name))
        tool++;
    sw_editor_set_tool(&window->stage->editor, tool->name ? tool : NULL);
    gtk_widget_grab_focus(window->stage->area);
}

static gboolean holds(const SwNode *node, const char *element)
{
    for (const SwType *const *type = node->type->children; type && *type; type++)
        if (g_str_equal((*type)->name, element))
            return TRUE;
    return node->parent && holds(node->parent, element);
}

/* To the selection or its nearest ancestor that holds such a thing. */
static void add(SwWindow *window, const char *element)
{
    g_autoptr(SwProject) draft = sw_document_draft(window->document);
    const SwNode *start = sw_document_selected(window->document);
    if (!sw_node_enclosing(start, &SwBridgeType) && sw_document_bridge(window->document) &&
        !holds(start, element))
        start = &sw_document_bridge(window->document)->node;
    for (SwNode *parent = sw_node_find_uid(draft, start->uid); parent; parent = parent->parent) {
        for (const SwType *const *type = parent->type->children; type && *type; type++) {
            if (!g_str_equal((*type)->name, element) ||
                ((*type)->single && sw_node_seek(parent->first, *type)))
                continue;
            g_autofree char *label = g_strdup_printf(_("Add: %s"), _((*type)->label));
            const SwNode *node = sw_edit_add(parent, *type);
            if (sw_window_submit(window, draft, label, NULL))
                sw_window_reveal(window, node->uid);
            return;
        }
    }
}

static void add_template(SwWindow *window, const char *index)
{
    sw_dialog_template(window, CLAMP(atoi(index), 0, SW_TEMPLATES - 1));
}

/* A click on empty paper selects the drawing's owner, which Delete must not take away unasked. */
static void delete_selection(SwWindow *window, UNUSED)
{
    SwDocument *document = window->document;
    g_autoptr(SwProject) draft = sw_document_draft(document);
    if (gtk_widget_is_focus(window->stage->area) &&
        sw_document_selected(document) ==
            sw_view_owner(window->view, document, sw_document_project(document)))
        return;
    guint parent = sw_document_selected(document)->parent->uid;
    sw_edit_delete(draft, document->selection);
    sw_window_submit(window, draft, _("Delete"), NULL);
    sw_document_select_one(document, parent);
}

static void transform(SwWindow *window, SwMotion motion, int copies, const char *label)
{
    g_autoptr(GError) error = NULL;
    if (!sw_editor_transform(&window->stage->editor, motion, copies, label, &error))
        sw_toast(window->window, error->message);
}

static void duplicate(SwWindow *window, UNUSED)
{
    SwDocument *document = window->document;
    const SwNode *selected = sw_document_selected(document);
    const SwNode *owner = sw_view_owner(window->view, document, sw_document_project(document));
    SwPoint grid = sw_stage_pointer(window->stage, 0).grid;
    g_autoptr(SwSketch) sketch = sw_editor_sketch(&window->stage->editor);
    if (owner && !selected->type->single && sw_sketch_holds(sketch, selected)) {
        transform(window, (SwMotion){FALSE, {4 * grid.y, 4 * grid.z}}, 1, _("Duplicate"));
        return;
    }
    g_autoptr(SwProject) draft = sw_document_draft(document);
    GError *error = NULL;
    const SwNode *copy =
        selected->type->single ? NULL : sw_edit_duplicate(sw_node_find_uid(draft, selected->uid));
    if (!copy)
        sw_fail(&error, _("There can be only one of these."));
    if (sw_window_submit(window, draft, _("Duplicate"), error) && copy)
        sw_window_reveal(window, copy->uid);
}

static void mirror(SwWindow *window, const char *how)
{
    gboolean copy = g_str_equal(how, "copy");
    transform(window, (SwMotion){.flip = TRUE}, copy, copy ? _("Mirror a Copy") : _("Mirror"));
}

static void array(SwWindow *window, UNUSED)
{
    sw_dialog_array(window);
}

static void divide(SwWindow *window, UNUSED)
{
    sw_dialog_divide(window);
}

/* GTK 4.8's entries sometimes pass Ctrl+A on after acting on it. */
static void select_all(SwWindow *window, UNUSED)
{
    if (!GTK_IS_TEXT(gtk_window_get_focus(window->window)))
        sw_editor_select_all(&window->stage->editor);
}

static void begin_grillage(SwWindow *window, const char *from)
{
    g_autoptr(SwProject) draft = sw_document_draft(window->document);
    const SwBridge *current = sw_document_bridge(window->document);
    SwBridge *bridge =
        current ? sw_node_find_uid(draft, current->node.uid) : sw_edit_add(draft, &SwBridgeType);
    GError *error = NULL;
    const SwGrillage *grillage = sw_grillage_begin(bridge, g_str_equal(from, "generated"), &error);
    if (sw_window_submit(window, draft, _("Draw the grillage"), error))
        sw_window_reveal(window, grillage->node.uid);
    gtk_widget_grab_focus(window->stage->area);
}

static gboolean lacks_layout(const SwWindow *window)
{
    const SwTruss *truss = sw_document_pick(window->document, &SwTrussType);
    return truss && !sw_truss_layout(truss);
}

static void begin_layout(SwWindow *window, UNUSED)
{
    g_autoptr(SwProject) draft = sw_document_draft(window->document);
    GError *error = NULL;
    const SwGrillage *layout = sw_truss_begin_layout(
        sw_node_find_uid(draft, SW_NODE(sw_document_pick(window->document, &SwTrussType))->uid),
        &error);
    if (sw_window_submit(window, draft, _("Edit This Truss"), error))
        sw_window_reveal(window, layout->node.uid);
    gtk_widget_grab_focus(window->stage->area);
}

static void keep_placement(SwWindow *window, UNUSED)
{
    SwDocument *document = window->document;
    g_autoptr(SwProject) draft = sw_document_draft(document);
    const SwCase *kept =
        sw_keep_placement(sw_node_find_uid(draft, sw_document_bridge(document)->node.uid),
                          document->by_hand ? document->by_hand : document->sight.placement,
                          document->sight.response->surface);
    g_autofree char *text =
        g_strdup_printf(_("Kept, with all its factors, as the load case “%s”."), kept->node.id);
    document->focus = document->sight.focus;
    if (sw_window_submit(window, draft, _("Keep as a Load Case"), NULL))
        sw_toast(window->window, text);
}

static gboolean has_staging(const SwWindow *window)
{
    const SwBridgeResult *result = window->document->sight.result;
    return result && result->staged && !result->staged->zero &&
           !sw_runner_is_stale(window->document->runner);
}

/* The first time it turns the search on; once there is an order, it keeps it as a variant. */
static void best_order(SwWindow *window, UNUSED)
{
    const SwStaged *staged = window->document->sight.result->staged;
    g_autoptr(SwProject) draft = sw_document_draft(window->document);
    SwStaging *staging = sw_node_find_uid(draft, staged->staging->node.uid);
    staging->search = !staged->best;
    if (staged->best)
        sw_node_insert(
            staging,
            sw_node_find_uid(
                staging,
                SW_VARIANT_RESULT(staged, staged->variants->len - 2)->erection->variant->node.uid),
            sw_node_clone(staged->best));
    sw_window_submit(window, draft, _("Best Order of Pours"), NULL);
    sw_window_set_view(window, SW_VIEW_VARIANTS);
}

static void copy_table(SwWindow *window, UNUSED)
{
    g_autofree char *text = sw_table_panel_text(window->tables);
    gdk_clipboard_set_text(gtk_widget_get_clipboard(GTK_WIDGET(window->window)), text);
    sw_toast(window->window, _("The table is copied."));
}

static void pasted(GObject *clipboard, GAsyncResult *result, gpointer data)
{
    g_autoptr(GtkWindow) shell = data;
    g_autofree char *raw = gdk_clipboard_read_text_finish(GDK_CLIPBOARD(clipboard), result, NULL);
    SwWindow *window = g_object_get_data(data, "window");
    g_autoptr(GError) error = NULL;
    if (!window->closed && sw_takes_rows(window) && !sw_import_text(window, raw ? raw : "", &error))
        sw_toast(window->window, error->message);
}

static void paste_rows(SwWindow *window, UNUSED)
{
    gdk_clipboard_read_text_async(gtk_widget_get_clipboard(GTK_WIDGET(window->window)), NULL,
                                  pasted, g_object_ref(window->window));
}

const SwCommand sw_edit_commands[] = {
    {"undo", undo, can_undo, SW_PLAIN_COMMAND},
    {"redo", redo, can_redo, SW_PLAIN_COMMAND},
    {"tool", pick_tool, is_drawing, SW_ONE_OF},
    {"add", add, sw_window_is_working, SW_TAKES_TEXT},
    {"template", add_template, sw_window_is_working, SW_TAKES_TEXT},
    {"delete", delete_selection, has_selection, SW_PLAIN_COMMAND},
    {"duplicate", duplicate, has_selection, SW_PLAIN_COMMAND},
    {"mirror", mirror, is_drawing, SW_TAKES_TEXT},
    {"array", array, is_drawing, SW_PLAIN_COMMAND},
    {"divide", divide, is_drawing_frame, SW_PLAIN_COMMAND},
    {"select-all", select_all, is_drawing, SW_PLAIN_COMMAND},
    {"grillage", begin_grillage, lacks_grillage, SW_TAKES_TEXT},
    {"layout", begin_layout, lacks_layout, SW_PLAIN_COMMAND},
    {"keep", keep_placement, has_placement, SW_PLAIN_COMMAND},
    {"best-order", best_order, has_staging, SW_PLAIN_COMMAND},
    {"copy", copy_table, sw_window_is_working, SW_PLAIN_COMMAND},
    {"paste", paste_rows, sw_takes_rows, SW_PLAIN_COMMAND},
    {0},
};
