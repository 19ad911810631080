/* The project is a tree of plain structs that each begin with an SwNode. A type describes its
 * fields once; reading, writing, copying, the property panel and input tables all follow it. */
#pragma once

#include "base/quantity.h"

enum { SW_MAX_NODES = 200000, SW_MAX_JOINTS = 20000, SW_MAX_LIST_ITEMS = 2000 };

typedef struct SwType SwType;

typedef enum {
    SW_FIELD_TEXT,      /* char *, NULL when unset */
    SW_FIELD_REFERENCE, /* char *: the id of one of `targets` */
    SW_FIELD_NUMBER,    /* double, NaN when unset */
    SW_FIELD_COUNT,     /* int, 0 when unset */
    SW_FIELD_CHOICE,    /* int: an index into `choices` */
    SW_FIELD_NUMBERS,   /* GArray of double, NULL when unset */
    SW_FIELD_POINTS,    /* GArray of SwPoint, NULL when unset */
} SwFieldKind;

typedef struct {
    const char *name;
    const char *label;
} SwChoice;

typedef struct {
    const char *name; /* the XML attribute */
    const char *label;
    SwFieldKind kind;
    gsize offset;
    SwQuantity quantity;
    gboolean required;
    gboolean positive;
    double min, max;              /* the range, if they differ */
    const char *fallback;         /* the value when the file gives none */
    const SwChoice *choices;      /* ends with {0}; the first is the default */
    const SwType *const *targets; /* ends with NULL */
    const char *table;            /* of the norms, whose names it may take */
    gboolean of_childless;        /* it means nothing once the node has children */
    gboolean open;                /* a reference that may also name something built in */
} SwField;

struct SwType {
    const char *name; /* the XML element */
    const char *label;
    gsize size;
    gboolean single;               /* at most one in its parent */
    gboolean frame;                /* its children are nodes, and members that join them */
    const SwField *fields;         /* ends with {0} */
    const SwType *const *children; /* ends with NULL; may be NULL */
};

typedef struct SwNode {
    const SwType *type;
    struct SwNode *parent, *first, *last, *next;
    guint uid; /* the same in every copy, so that a selection outlives an edit */
    int line;  /* in the file it came from, or 0 */
    char *id;
} SwNode;

#define SW_TYPE(Struct) (&Struct##Type)
#define SW_NODE(object) ((SwNode *)(object))
#define SW_IS(object, Struct) (SW_NODE(object)->type == SW_TYPE(Struct))
#define SW_CHILD(Struct, parent) ((Struct *)sw_node_seek(SW_NODE(parent)->first, SW_TYPE(Struct)))
#define SW_COUNT(Struct, parent) sw_node_count(parent, SW_TYPE(Struct))
#define SW_FIND(Struct, parent, id) ((Struct *)sw_node_find(parent, SW_TYPE(Struct), id))

/* NOLINTBEGIN(bugprone-macro-parentheses): the arguments are a type and a declarator */
#define SW_EACH(Struct, item, parent)                                                              \
    for (Struct *item = SW_CHILD(Struct, parent); item;                                            \
         item = sw_node_seek(item->node.next, SW_TYPE(Struct)))
#define SW_EACH_CHILD(item, parent)                                                                \
    for (SwNode *item = SW_NODE(parent)->first; item; item = item->next)
/* NOLINTEND(bugprone-macro-parentheses) */

/* A node with every field at its default, appended to `parent` if there is one. */
gpointer sw_node_new(const SwType *type, gpointer parent);

/* Nodes are counted references. A tree that has been shared is never changed again. */
gpointer sw_node_ref(gconstpointer node);
void sw_node_unref(gpointer node);

/* A deep copy with the same uids, and no parent. */
gpointer sw_node_copy(gconstpointer node);

/* The same with new uids, to stand beside the original. */
gpointer sw_node_clone(gconstpointer node);
/* Takes `node`, and puts it after `after`, or first if that is NULL. */
void sw_node_insert(gpointer parent, gpointer after, gpointer node);

/* Takes the node out of its parent and releases it. */
void sw_node_remove(gpointer node);

/* Whether two trees hold the same values. */
gboolean sw_node_equal(gconstpointer a, gconstpointer b);

/* The first node of a type, from `node` on along its siblings. */
gpointer sw_node_seek(const SwNode *node, const SwType *type);
int sw_node_count(gconstpointer parent, const SwType *type);
gpointer sw_node_find(gconstpointer parent, const SwType *type, const char *id);
/* Failing that, the only one whose name differs just in case, hyphens or look-alike letters. */
gpointer sw_node_find_alike(gconstpointer parent, const SwType *type, const char *id);
gpointer sw_node_find_uid(gconstpointer root, guint uid);
gpointer sw_node_root(gconstpointer node);

/* The node itself or its nearest ancestor of a type, or NULL. */
gpointer sw_node_enclosing(gconstpointer node, const SwType *type);

/* Its place among its siblings of the same type, from 1. */
int sw_node_number(gconstpointer node);

/* `stem`, or else stem-2, stem-3 …: a name that no child of `parent` has. */
char *sw_free_id(gconstpointer parent, const char *stem);

/* "Section “g”" or "Rectangle 2" */
char *sw_node_title(gconstpointer node);

/* Makes an error name this object, its line and, if given, the field. Returns FALSE. */
gboolean sw_node_blame(gconstpointer node, const char *field, GError **error);
gboolean sw_node_fail(gconstpointer node, const char *field, GError **error, const char *format,
                      ...) G_GNUC_PRINTF(4, 5);

/* Appends a warning about this object to a list of GErrors. */
void sw_node_warn(gconstpointer node, GPtrArray *warnings, const char *format, ...)
    G_GNUC_PRINTF(3, 4);
