/* The value of one field of a node, to and from text. */
#pragma once

#include "model/node.h"

typedef enum { SW_FOR_FILE, SW_FOR_EYES } SwAudience;

const SwField *sw_type_field(const SwType *type, const char *name);

/* Parted by commas. */
char *sw_type_field_names(const SwType *type);

void sw_field_reset(gpointer node, const SwField *field);
void sw_field_clear(gpointer node, const SwField *field);
void sw_field_copy(gpointer to, gconstpointer from, const SwField *field);
gboolean sw_field_equal(gconstpointer a, gconstpointer b, const SwField *field);
gboolean sw_field_is_default(gconstpointer node, const SwField *field);

/* The numbers that a number, list or list of points holds. Returns how many. */
int sw_field_numbers(gconstpointer node, const SwField *field, double **numbers);
/* FALSE, naming the place, if a number in this tree is one that the reader would refuse. */
gboolean sw_node_check_ranges(gconstpointer node, GError **error);

/* Empty text restores the default. On failure the node is unchanged, and the error says what
 * is wrong with the text alone. */
gboolean sw_field_parse(gpointer node, const SwField *field, const char *text, GError **error);

/* NULL when unset. Lengths inside a section are in that section's unit. */
char *sw_field_format(gconstpointer node, const SwField *field, SwAudience audience);

/* The translated unit of the text that sw_field_format() gives. */
const char *sw_field_unit(gconstpointer node, const SwField *field);

/* The node under which the targets of a reference stand, and the one that it names. */
SwNode *sw_field_scope(gconstpointer node, const SwField *field);
gpointer sw_field_target(gconstpointer node, const SwField *field);

gboolean sw_types_include(const SwType *const *types, const SwType *type);
