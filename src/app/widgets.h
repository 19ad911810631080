/* Small helpers over GTK. */
#pragma once

#include <adwaita.h>

#define SW_APP_ID "org.spanwright.Spanwright"
#define SW_RESOURCES "/org/spanwright/Spanwright/ui/"

void sw_widget_name(gpointer widget, const char *name); /* for screen readers */
void sw_widget_class(gpointer widget, const char *css_class, gboolean on);
void sw_box_empty_out(GtkWidget *box);
/* Plain text, at the left, wrapped if `wrap`. The class may be NULL. */
GtkWidget *sw_text_new(const char *text, const char *css_class, gboolean wrap);
/* The action may carry a target, as in "win.view::plan". */
GtkWidget *sw_action_button(GtkWidget *button, const char *action);
/* Replaces the choices only if they differ. `choices` holds strings. */
void sw_drop_down_set(GtkWidget *drop_down, const GPtrArray *choices, guint selected);
/* A drop-down that shortens long choices, so as not to widen its panel. */
GtkWidget *sw_drop_down_new(const char *name, int least_chars);
/* Shows a passing message in the widget's window. */
void sw_toast(gpointer widget, const char *text);
void sw_alert(gpointer widget, const char *heading, const char *text);
