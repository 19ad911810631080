#include "app/widgets.h"

#include "base/i18n.h"

void sw_widget_name(gpointer widget, const char *name)
{
    gtk_accessible_update_property(widget, GTK_ACCESSIBLE_PROPERTY_LABEL, name, -1);
}

void sw_widget_class(gpointer widget, const char *css_class, gboolean on)
{
    (on ? gtk_widget_add_css_class : gtk_widget_remove_css_class)(widget, css_class);
}

void sw_box_empty_out(GtkWidget *box)
{
    while (gtk_widget_get_first_child(box))
        gtk_box_remove(GTK_BOX(box), gtk_widget_get_first_child(box));
}

GtkWidget *sw_text_new(const char *text, const char *css_class, gboolean wrap)
{
    GtkWidget *label = g_object_new(GTK_TYPE_LABEL, "label", text ? text : "", "xalign", 0.0,
                                    "wrap", wrap, "wrap-mode", PANGO_WRAP_WORD_CHAR, "ellipsize",
                                    wrap ? PANGO_ELLIPSIZE_NONE : PANGO_ELLIPSIZE_END, NULL);
    if (css_class)
        gtk_widget_add_css_class(label, css_class);
    return label;
}

GtkWidget *sw_action_button(GtkWidget *button, const char *action)
{
    gtk_actionable_set_detailed_action_name(GTK_ACTIONABLE(button), action);
    gtk_widget_set_focus_on_click(button, FALSE);
    return button;
}

void sw_drop_down_set(GtkWidget *drop_down, const GPtrArray *choices, guint selected)
{
    GtkStringList *list = GTK_STRING_LIST(gtk_drop_down_get_model(GTK_DROP_DOWN(drop_down)));
    guint n = g_list_model_get_n_items(G_LIST_MODEL(list));
    gboolean same = n == choices->len;
    for (guint i = 0; same && i < n; i++)
        same = g_str_equal(gtk_string_list_get_string(list, i), choices->pdata[i]);
    if (!same)
        gtk_string_list_splice(list, 0, n, NULL);
    for (guint i = 0; !same && i < choices->len; i++)
        gtk_string_list_append(list, choices->pdata[i]);
    gtk_drop_down_set_selected(GTK_DROP_DOWN(drop_down), selected);
}

static void set_up_choice(G_GNUC_UNUSED GtkListItemFactory *factory, GtkListItem *item,
                          gpointer least_chars)
{
    GtkWidget *label = sw_text_new(NULL, NULL, FALSE);
    gtk_label_set_width_chars(GTK_LABEL(label), GPOINTER_TO_INT(least_chars));
    if (!least_chars)
        gtk_label_set_ellipsize(GTK_LABEL(label), PANGO_ELLIPSIZE_NONE);
    gtk_list_item_set_child(item, label);
}

static void bind_choice(G_GNUC_UNUSED GtkListItemFactory *factory, GtkListItem *item,
                        G_GNUC_UNUSED gpointer data)
{
    gtk_label_set_text(GTK_LABEL(gtk_list_item_get_child(item)),
                       gtk_string_object_get_string(gtk_list_item_get_item(item)));
}

static GtkListItemFactory *choice_factory(int least_chars)
{
    GtkListItemFactory *factory = gtk_signal_list_item_factory_new();
    g_signal_connect(factory, "setup", G_CALLBACK(set_up_choice), GINT_TO_POINTER(least_chars));
    g_signal_connect(factory, "bind", G_CALLBACK(bind_choice), NULL);
    return factory;
}

GtkWidget *sw_drop_down_new(const char *name, int least_chars)
{
    GtkWidget *drop_down = gtk_drop_down_new(G_LIST_MODEL(gtk_string_list_new(NULL)), NULL);
    g_autoptr(GtkListItemFactory) shortened = choice_factory(least_chars);
    g_autoptr(GtkListItemFactory) whole = choice_factory(0);
    gtk_drop_down_set_factory(GTK_DROP_DOWN(drop_down), shortened);
    gtk_drop_down_set_list_factory(GTK_DROP_DOWN(drop_down), whole);
    sw_widget_name(drop_down, name);
    gtk_widget_set_tooltip_text(drop_down, name);
    return drop_down;
}

void sw_toast(gpointer widget, const char *text)
{
    GtkWidget *overlay =
        adw_application_window_get_content(ADW_APPLICATION_WINDOW(gtk_widget_get_root(widget)));
    AdwToast *toast = adw_toast_new("");
    GtkWidget *label = sw_text_new(text, NULL, TRUE);
    gtk_label_set_width_chars(GTK_LABEL(label), (int)MIN(g_utf8_strlen(text, -1), 60));
    adw_toast_set_custom_title(toast, label);
    adw_toast_set_timeout(toast, 4);
    adw_toast_overlay_add_toast(ADW_TOAST_OVERLAY(overlay), toast);
}

void sw_alert(gpointer widget, const char *heading, const char *text)
{
    GtkWidget *dialog =
        adw_message_dialog_new(GTK_WINDOW(gtk_widget_get_root(widget)), heading, text);
    adw_message_dialog_add_response(ADW_MESSAGE_DIALOG(dialog), "close", _("_Close"));
    gtk_window_present(GTK_WINDOW(dialog));
}
