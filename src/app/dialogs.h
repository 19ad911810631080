/* Forms that make something: each shows what it will make, as its numbers are typed. */
#pragma once

#include "app/window.h"
#include "edit/templates.h"

/* It replaces the open project, so settle that first. */
void sw_dialog_new_bridge(SwWindow *window);
void sw_dialog_template(SwWindow *window, SwTemplateKind kind);
void sw_dialog_array(SwWindow *window);
void sw_dialog_divide(SwWindow *window);
