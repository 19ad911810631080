/* Forms that make something: each shows what it will make, as its numbers are typed. */
#pragma once

#include "app/window.h"
#include "edit/import.h"
#include "edit/templates.h"

/* It replaces the open project, so settle that first. */
void sw_dialog_new_bridge(SwWindow *window);
void sw_dialog_template(SwWindow *window, SwTemplateKind kind);
void sw_dialog_array(SwWindow *window);
void sw_dialog_divide(SwWindow *window);
/* Takes the drawing. The type is that of an SwImport. */
void sw_dialog_import(SwWindow *window, const SwType *type, SwDxf *dxf, const char *path);
void sw_dialog_report(SwWindow *window);
/* At the page about the present view. */
void sw_dialog_manual(SwWindow *window);
