#include "app/stage.h"
#include "base/i18n.h"

#include <string.h>

#define PAN_PIXELS 40

static void typed_point(GtkEditable *entry, gpointer data)
{
    SwStage *stage = data;
    g_autoptr(GError) error = NULL;
    g_autofree char *text = g_strstrip(g_strdup(gtk_editable_get_text(entry)));
    if (stage->editor.tool && !sw_editor_type(&stage->editor, text, &error)) {
        sw_toast(entry, error->message);
        return;
    }
    gtk_editable_set_text(entry, "");
    gtk_widget_grab_focus(stage->area);
    sw_stage_viewport(stage)->held = FALSE; /* a typed point may lie out of sight */
    gtk_widget_queue_draw(stage->area);
}

static gboolean escaped_typing(GtkWidget *entry, G_GNUC_UNUSED GVariant *arguments, gpointer stage)
{
    gtk_editable_set_text(GTK_EDITABLE(entry), "");
    return gtk_widget_grab_focus(((SwStage *)stage)->area);
}

static gboolean start_typing(const SwStage *stage, guint key)
{
    char letter[2] = {(char)MIN(gdk_keyval_to_unicode(key), 127), 0};
    GtkWidget *entry = sw_window_part(stage->window, "typed");
    if (!stage->editor.tool || !*letter || !strchr("0123456789-.,@", *letter))
        return FALSE;
    gtk_widget_set_visible(entry, TRUE);
    gtk_widget_grab_focus(entry);
    gtk_editable_set_text(GTK_EDITABLE(entry), letter);
    gtk_editable_set_position(GTK_EDITABLE(entry), -1);
    return TRUE;
}

/* Matched by the key's place, so that it works in a Russian layout too. */
static gboolean pick_tool(SwStage *stage, GdkEvent *event)
{
    const SwDrawing *drawing = sw_editor_drawing(&stage->editor);
    for (const SwTool *tool = drawing ? drawing->tools : NULL; tool && tool->name; tool++) {
        if (gdk_key_event_matches(event, gdk_keyval_from_name(tool->key), 0) !=
            GDK_KEY_MATCH_NONE) {
            sw_editor_set_tool(&stage->editor, tool);
            return TRUE;
        }
    }
    return FALSE;
}

/* Moves the selection by a step of the grid, or else the picture. */
static void nudge(SwStage *stage, int right, int up)
{
    SwPoint grid = sw_stage_pointer(stage, 0).grid;
    SwViewport *viewport = sw_stage_viewport(stage);
    viewport->held = TRUE;
    if (sw_editor_drawing(&stage->editor) &&
        sw_editor_transform(&stage->editor, (SwMotion){FALSE, {right * grid.y, up * grid.z}}, 0,
                            _("Move"), NULL))
        return;
    if (stage->window->view->id == SW_VIEW_RELIEF) {
        viewport->turn += 0.1 * right;
        viewport->tilt -= 0.1 * up;
    } else {
        viewport->axes.origin_x -= PAN_PIXELS * right;
        viewport->axes.origin_y += PAN_PIXELS * up;
    }
}

static gboolean key_pressed(GtkEventController *controller, guint key, G_GNUC_UNUSED guint code,
                            GdkModifierType state, gpointer data)
{
    SwStage *stage = data;
    int right = (key == GDK_KEY_Right) - (key == GDK_KEY_Left),
        up = (key == GDK_KEY_Up) - (key == GDK_KEY_Down);
    if (state & (GDK_CONTROL_MASK | GDK_ALT_MASK))
        return FALSE;
    if (key == GDK_KEY_Escape && stage->window->document->by_hand)
        sw_document_place_by_hand(stage->window->document, NULL);
    else if (key == GDK_KEY_Escape)
        sw_editor_escape(&stage->editor);
    else if ((key == GDK_KEY_Return || key == GDK_KEY_KP_Enter) && stage->editor.tool)
        sw_editor_type(&stage->editor, "", NULL);
    else if (right || up)
        nudge(stage, right, up);
    else if (!start_typing(stage, key) &&
             !pick_tool(stage, gtk_event_controller_get_current_event(controller)))
        return FALSE;
    gtk_widget_queue_draw(stage->area);
    return TRUE;
}

static void typed_length(GtkEditable *entry, gpointer data)
{
    SwStage *stage = data;
    const SwDimension *dimension = g_object_get_data(G_OBJECT(entry), "dimension");
    g_autoptr(SwProject) draft = sw_document_draft(stage->window->document);
    GError *error = NULL;
    double length;
    if (sw_quantity_parse(gtk_editable_get_text(entry), SW_LENGTH, sw_editor_scale(&stage->editor),
                          &length, &error))
        sw_edit_dimension(draft, *dimension, length);
    if (!sw_window_submit(stage->window, draft, _("Change a dimension"), error))
        return;
    sw_stage_fit(stage);
    gtk_popover_popdown(sw_window_part(stage->window, "dimension"));
    gtk_widget_grab_focus(stage->area);
}

void sw_stage_type_over(SwStage *stage, const SwHotspot *hotspot)
{
    GtkPopover *popover = sw_window_part(stage->window, "dimension");
    GtkWidget *entry = gtk_popover_get_child(popover);
    SwArea area = hotspot->area;
    g_object_set_data_full(G_OBJECT(entry), "dimension",
                           g_memdup2(&hotspot->dimension, sizeof(SwDimension)), g_free);
    gtk_editable_set_text(
        GTK_EDITABLE(entry),
        sw_significant(hotspot->length * sw_editor_scale(&stage->editor), 8).text);
    gtk_popover_set_pointing_to(popover, &(GdkRectangle){(int)area.left, (int)area.top,
                                                         (int)(area.right - area.left),
                                                         (int)(area.bottom - area.top)});
    gtk_popover_popup(popover);
    gtk_widget_grab_focus(entry);
}

void sw_stage_connect_keys(SwStage *stage)
{
    GtkEventController *keys = gtk_event_controller_key_new(),
                       *escape = gtk_shortcut_controller_new();
    GtkWidget *typed = sw_window_part(stage->window, "typed"),
              *popover = sw_window_part(stage->window, "dimension");
    g_signal_connect(keys, "key-pressed", G_CALLBACK(key_pressed), stage);
    gtk_widget_add_controller(stage->area, keys);
    g_signal_connect(typed, "activate", G_CALLBACK(typed_point), stage);
    gtk_shortcut_controller_add_shortcut(
        GTK_SHORTCUT_CONTROLLER(escape),
        gtk_shortcut_new(gtk_keyval_trigger_new(GDK_KEY_Escape, 0),
                         gtk_callback_action_new(escaped_typing, stage, NULL)));
    gtk_widget_add_controller(typed, escape);
    sw_widget_name(typed, _("Coordinates or length"));
    sw_widget_name(gtk_popover_get_child(GTK_POPOVER(popover)), _("Dimension"));
    g_signal_connect(gtk_popover_get_child(GTK_POPOVER(popover)), "activate",
                     G_CALLBACK(typed_length), stage);
}
