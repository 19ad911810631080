/* The fields of any type as a form. */
#pragma once

#include "app/widgets.h"
#include "model/node.h"

typedef struct SwForm SwForm;
/* Called with what the user typed or chose. The error is shown at the field. */
typedef gboolean (*SwFormSet)(const SwField *field, const char *text, gpointer data,
                              GError **error);

/* It lives as long as its widget. */
SwForm *sw_form_new(SwFormSet set, gpointer data);
GtkWidget *sw_form_widget(const SwForm *form);
/* Shows several nodes of one type as one; a field in which they differ is blank. `faults`, a list
 * of GErrors or NULL, are shown at the fields that they name. */
void sw_form_show(SwForm *form, const SwNode *const *nodes, guint n, const GPtrArray *faults);
/* Enters what is being typed. FALSE if any field holds text that was refused. */
gboolean sw_form_commit(SwForm *form);
