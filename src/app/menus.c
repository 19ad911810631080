/* The menus are in ui/menus.ui. Their "accel" attributes give the keys and the window that lists
 * them. */
#include "app/commands.h"
#include "app/stage.h"
#include "base/i18n.h"
#include "edit/templates.h"

typedef void (*Visit)(const char *label, const char *accel, const char *action, GVariant *target,
                      gpointer data);

static void visit_keys(GMenuModel *menu, Visit visit, gpointer data)
{
    for (int i = 0; i < g_menu_model_get_n_items(menu); i++) {
        g_autofree char *label = NULL;
        g_autofree char *accel = NULL;
        g_autofree char *action = NULL;
        g_autoptr(GVariant) target = g_menu_model_get_item_attribute_value(menu, i, "target", NULL);
        g_autoptr(GMenuModel) section = g_menu_model_get_item_link(menu, i, "section");
        g_autoptr(GMenuModel) inner =
            section ? g_object_ref(section) : g_menu_model_get_item_link(menu, i, "submenu");
        if (inner)
            visit_keys(inner, visit, data);
        else if (g_menu_model_get_item_attribute(menu, i, "accel", "s", &accel) &&
                 g_menu_model_get_item_attribute(menu, i, "label", "s", &label) &&
                 g_menu_model_get_item_attribute(menu, i, "action", "s", &action))
            visit(label, accel, action, target, data);
    }
}

static void bind_key(G_GNUC_UNUSED const char *label, const char *accel, const char *action,
                     GVariant *target, gpointer controller)
{
    GtkShortcut *shortcut =
        gtk_shortcut_new(gtk_shortcut_trigger_parse_string(accel), gtk_named_action_new(action));
    gtk_shortcut_set_arguments(shortcut, target);
    gtk_shortcut_controller_add_shortcut(controller, shortcut);
}

static void append(GMenu *menu, const char *label, const char *action, const char *target,
                   const char *accel)
{
    g_autoptr(GMenuItem) item = g_menu_item_new(label, NULL);
    g_menu_item_set_action_and_target_value(item, action,
                                            target ? g_variant_new_string(target) : NULL);
    if (accel)
        g_menu_item_set_attribute(item, "accel", "s", accel);
    g_menu_append_item(menu, item);
}

void sw_menus_install(SwWindow *window)
{
    /* The keys bubble up to the window, so an entry keeps its own Delete and Ctrl+C. */
    GtkEventController *keys = gtk_shortcut_controller_new();
    for (int i = 0, leaders = 0; i < SW_VIEWS; i++) {
        const SwView *view = &sw_views[i];
        if (view->leader != view->id) {
            append(sw_window_part(window, "more-views"), C_("view", view->label), "win.view",
                   view->name, NULL);
            continue;
        }
        g_autofree char *accel = g_strdup_printf("<Alt>%d", ++leaders % 10);
        g_autofree char *action = g_strconcat("win.view::", view->name, NULL);
        const char *label = view->group ? _(view->group) : C_("view", view->label);
        GtkWidget *button = gtk_toggle_button_new_with_label(label);
        gtk_widget_add_css_class(button, "flat");
        gtk_box_append(sw_window_part(window, "views"), sw_action_button(button, action));
        append(sw_window_part(window, "view-items"), label, "win.view", view->name, accel);
    }
    for (int i = 0; i < SW_TEMPLATES; i++)
        append(sw_window_part(window, "template-menu"), _(sw_template_type(i)->label),
               "win.template", sw_exact(i).text, NULL);
    append(sw_window_part(window, "undo-items"), _("Undo"), "win.undo", NULL, "<Control>z");
    append(sw_window_part(window, "undo-items"), _("Redo"), "win.redo", NULL, "<Control><Shift>z");
    visit_keys(sw_window_part(window, "main-menu"), bind_key, keys);
    bind_key(NULL, "<Control>r", "win.report", NULL, keys);
    bind_key(NULL, "<Control>y", "win.redo", NULL, keys);
    gtk_widget_add_controller(GTK_WIDGET(window->window), keys);
}

static void name_step(SwWindow *window, int direction)
{
    GMenu *menu = sw_window_part(window, "undo-items");
    const char *step = sw_history_label(window->document->history, direction),
               *verb = direction < 0 ? _("Undo") : _("Redo");
    g_autofree char *label = step ? g_strdup_printf("%s “%s”", verb, step) : g_strdup(verb);
    g_autoptr(GMenuItem) item = g_menu_item_new_from_model(G_MENU_MODEL(menu), direction > 0);
    g_menu_item_set_label(item, label);
    g_menu_remove(menu, direction > 0);
    g_menu_insert_item(menu, direction > 0, item);
    gtk_widget_set_tooltip_text(sw_window_part(window, direction < 0 ? "undo" : "redo"), label);
}

/* What the selection can hold, then what its ancestors can. */
static void list_additions(const SwWindow *window, GMenu *menu)
{
    g_menu_remove_all(menu);
    for (const SwNode *parent = sw_document_selected(window->document); parent;
         parent = parent->parent) {
        g_autoptr(GMenu) section = g_menu_new();
        for (const SwType *const *type = parent->type->children; type && *type; type++)
            if (!((*type)->single && sw_node_seek(parent->first, *type)) && !(*type)->frame)
                append(section, _((*type)->label), "win.add", (*type)->name, NULL);
        g_menu_append_section(menu, NULL, G_MENU_MODEL(section));
    }
}

static void list_tools(const SwWindow *window, GMenu *menu)
{
    const SwDrawing *drawing = sw_editor_drawing(&window->stage->editor);
    g_menu_remove_all(menu);
    for (const SwTool *tool = drawing ? drawing->tools : NULL; tool && tool->name; tool++)
        append(menu, _(tool->label), "win.tool", tool->name, NULL);
}

void sw_menus_refresh(SwWindow *window)
{
    name_step(window, -1);
    name_step(window, 1);
    list_additions(window, sw_window_part(window, "add-menu"));
    list_tools(window, sw_window_part(window, "tool-items"));
}

static void describe_key(const char *label, const char *accel, G_GNUC_UNUSED const char *action,
                         G_GNUC_UNUSED GVariant *target, gpointer xml)
{
    g_autoptr(GString) title = g_string_new(label);
    g_string_replace(title, "_", "", 0);
    g_autofree char *text = g_markup_printf_escaped(
        "<child><object class='GtkShortcutsShortcut'><property name='title'>%s</property>"
        "<property name='accelerator'>%s</property></object></child>",
        title->str, accel);
    g_string_append(xml, text);
}

static void open_group(GString *xml, const char *title)
{
    g_autofree char *text = g_markup_printf_escaped(
        "<child><object class='GtkShortcutsGroup'><property name='title'>%s</property>", title);
    g_string_append(xml, text);
}

static void describe_drawing(GString *xml)
{
    open_group(xml, _("On the picture"));
    describe_key(_("Move the selection, or the picture"), "Left Right Up Down", NULL, NULL, xml);
    describe_key(_("End an outline"), "Return", NULL, NULL, xml);
    describe_key(_("Drop the drag, the tool or the selection"), "Escape", NULL, NULL, xml);
    g_string_append(xml, "</object></child>");
    for (int i = 0; i < SW_VIEWS; i++) {
        if (!sw_views[i].drawing)
            continue;
        open_group(xml, C_("view", sw_views[i].label));
        for (const SwTool *tool = sw_views[i].drawing->tools; tool->name; tool++)
            describe_key(_(tool->label), tool->key, NULL, NULL, xml);
        g_string_append(xml, "</object></child>");
    }
}

void sw_menus_show_shortcuts(SwWindow *window)
{
    static const char *const groups[][2] = {
        {"file-menu", N_("File")}, {"edit-menu", N_("Edit")}, {"view-menu", N_("View")}};
    g_autoptr(GString) xml = g_string_new("<interface><object class='GtkShortcutsWindow' "
                                          "id='keys'><child><object class='GtkShortcutsSection'>"
                                          "<property name='max-height'>13</property>");
    for (guint i = 0; i < G_N_ELEMENTS(groups); i++) {
        open_group(xml, _(groups[i][1]));
        visit_keys(sw_window_part(window, groups[i][0]), describe_key, xml);
        g_string_append(xml, "</object></child>");
    }
    describe_drawing(xml);
    g_autoptr(GtkBuilder) builder = gtk_builder_new_from_string(
        g_string_append(xml, "</object></child></object></interface>")->str, -1);
    GObject *keys = gtk_builder_get_object(builder, "keys");
    g_object_set(keys, "transient-for", window->window, "modal", TRUE, NULL);
    gtk_window_present(GTK_WINDOW(keys));
}
