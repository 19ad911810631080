/* A page of the manual as widgets. */
#pragma once

#include "app/widgets.h"

/* Pictures are resources under `folder`. `link_clicked` handles GtkLabel's "activate-link", with
 * `data` first. */
GtkWidget *sw_markdown_new(const char *text, const char *folder, GCallback link_clicked,
                           gpointer data);
