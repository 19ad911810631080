/* Edits that any object allows. All of src/edit works on a draft that nobody else holds. */
#pragma once

#include "model/project.h"

/* A selection is a set of uids. */
GHashTable *sw_selection_new(void);
void sw_selection_add(GHashTable *selection, gconstpointer node);
gboolean sw_selection_has(GHashTable *selection, gconstpointer node);
/* The selected nodes under `root` in tree order, leaving out those inside another. */
GPtrArray *sw_selection_nodes(GHashTable *selection, gconstpointer root);

void sw_set_text(char **member, const char *text);

/* A node with no values yet, placed among its kind. */
gpointer sw_edit_insert(gpointer parent, const SwType *type);
/* A free name for a new object or template, in the user's language. */
char *sw_edit_new_id(gconstpointer parent, const SwType *type);
/* Takes a node that has no parent, places it among its kind, and frees its name of any clash. */
void sw_edit_adopt(gpointer parent, gpointer node);
/* A node with sensible values, and any material or section that it needs. */
gpointer sw_edit_add(gpointer parent, const SwType *type);
/* A material of this type and grade, added if the project has none. NULL takes any grade. */
SwNode *sw_edit_material(SwProject *project, const SwType *type, const char *grade);
/* A copy beside the original, with a name of its own. */
gpointer sw_edit_duplicate(gpointer node);
/* Sets a field from text. A new name is carried into every reference to the old one. */
gboolean sw_edit_set(gpointer node, const char *field, const char *text, GError **error);
/* A node of a grillage takes its members with it. */
void sw_edit_delete(SwProject *project, GHashTable *selection);
/* Adds a child for each row of a spreadsheet. Columns go by a head row of labels or attribute
 * names, or else in the order of the type's fields. */
gboolean sw_edit_paste(gpointer parent, const SwType *type, const char *text, GError **error);
/* Replaces its thicknesses with one row of them, or a column, which may have years at its left. */
gboolean sw_edit_paste_record(SwIceRecord *record, const char *text, GError **error);
/* Files that the project names stay where they are when it moves to another folder. */
void sw_edit_move_folder(SwProject *project, const char *from, const char *to);
