/* Works the real window with the real pointer and keyboard, through xdotool. */
#pragma once

#include "app/stage.h"
#include "support.h"

/* Shown, on its start page, with the keyboard's focus. */
SwWindow *robot_open(void);
void robot_close(SwWindow *window);
/* Runs the main loop until the results are up to date and the window is drawn. */
void robot_settle(SwWindow *window);

/* Words for xdotool, parted by spaces. */
void robot_do(SwWindow *window, const char *format, ...) G_GNUC_PRINTF(2, 3);
void robot_key(SwWindow *window, const char *keys);
/* Types the text, then Enter. */
void robot_enter(SwWindow *window, const char *text);
/* The visible label with this text, or the widget with this name, in the topmost window. */
GtkWidget *robot_find(const char *text);
void robot_wait_for(SwWindow *window, const char *text);
void robot_click(SwWindow *window, const char *text);
/* Replaces the text of the entry for a field. */
void robot_fill(SwWindow *window, const char *field, const char *text);

/* These take the picture's own coordinates. */
void robot_click_at(SwWindow *window, double across, double up);
void robot_press_at(SwWindow *window, SwPoint at);
void robot_drag(SwWindow *window, SwPoint from, SwPoint to);
void robot_click_dimension(SwWindow *window, double length);
