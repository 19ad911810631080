/* The project's tree, as a flat list of the rows that are open. */
#include "app/panels.h"
#include "base/error.h"
#include "base/i18n.h"
#include "model/field.h"

#define INDENT 14

typedef struct {
    guint uid;
    int depth;
    gboolean has_children, open, at_fault;
    char *title;
} Item;

struct SwTreePanel {
    SwWindow *window;
    GtkWidget *list;
    GtkStringList *rows; /* only their number matters; `items` holds the rest */
    GtkSelectionModel *selection;
    GArray *items;
    GHashTable *toggled; /* uids that are not open or shut as they start */
    guint revealed;
    gboolean filling;
};

#define ITEM(items, i) (&g_array_index((items), Item, (i)))

static void item_clear(gpointer item)
{
    g_free(((Item *)item)->title);
}

static gboolean is_open(const SwTreePanel *panel, const SwNode *node)
{
    return (!node->parent || SW_IS(node, SwBridge)) != sw_selection_has(panel->toggled, node);
}

static void toggle(SwTreePanel *panel, guint uid)
{
    if (!g_hash_table_remove(panel->toggled, GUINT_TO_POINTER(uid)))
        g_hash_table_add(panel->toggled, GUINT_TO_POINTER(uid));
}

static gboolean is_at_fault(const SwTreePanel *panel, const SwNode *node)
{
    const SwStudy *study = sw_runner_sections(panel->window->document->runner);
    for (guint i = 0; study && node->parent && i < study->faults->len; i++) {
        const SwErrorPlace *place = sw_error_place(study->faults->pdata[i]);
        if (place && sw_node_find_uid(node, place->uid))
            return TRUE;
    }
    return FALSE;
}

static char *title_of(const SwNode *node)
{
    const SwMember *member = (const SwMember *)node;
    if (SW_IS_MEMBER(node))
        return g_strdup_printf("%s %s–%s", _(node->type->label), member->from, member->to);
    return sw_node_title(node);
}

static void list_items(const SwTreePanel *panel, const SwNode *node, int depth, GArray *items)
{
    Item item = {node->uid,
                 depth,
                 node->first && node->parent,
                 is_open(panel, node),
                 is_at_fault(panel, node),
                 title_of(node)};
    g_array_append_val(items, item);
    for (const SwNode *child = item.open ? node->first : NULL; child; child = child->next)
        list_items(panel, child, depth + (node->parent != NULL), items);
}

static gboolean same_item(const Item *a, const Item *b)
{
    return a->uid == b->uid && a->has_children == b->has_children && a->open == b->open &&
           a->at_fault == b->at_fault && g_str_equal(a->title, b->title);
}

/* Only the rows between the first and the last difference are replaced, so the list stays put. */
static void replace_items(SwTreePanel *panel, GArray *items)
{
    g_autoptr(GArray) old = panel->items;
    g_autoptr(GStrvBuilder) added = g_strv_builder_new();
    guint most = MIN(old->len, items->len), head = 0, tail = 0;
    while (head < most && same_item(ITEM(old, head), ITEM(items, head)))
        head++;
    while (head + tail < most &&
           same_item(ITEM(old, old->len - 1 - tail), ITEM(items, items->len - 1 - tail)))
        tail++;
    for (guint i = head; i < items->len - tail; i++)
        g_strv_builder_add(added, "");
    g_auto(GStrv) strings = g_strv_builder_end(added);
    panel->items = items;
    gtk_string_list_splice(panel->rows, head, old->len - head - tail, (const char *const *)strings);
}

static GArray *items_new(void)
{
    GArray *items = g_array_new(FALSE, FALSE, sizeof(Item));
    g_array_set_clear_func(items, item_clear);
    return items;
}

/* A grillage stays shut: its rows would bury the rest. */
static void open_path(SwTreePanel *panel, const SwNode *node)
{
    for (const SwNode *above = node->parent; above; above = above->parent)
        if (!is_open(panel, above) && !above->type->frame)
            toggle(panel, above->uid);
}

void sw_tree_panel_refresh(SwTreePanel *panel)
{
    const SwDocument *document = panel->window->document;
    const SwNode *selected = sw_document_selected(document);
    gboolean moved = panel->revealed != selected->uid;
    GArray *items = items_new();
    g_autoptr(GtkBitset) chosen = gtk_bitset_new_empty();
    if (moved)
        open_path(panel, selected);
    panel->revealed = selected->uid;
    panel->filling = TRUE;
    list_items(panel, &sw_document_project(document)->node, 0, items);
    replace_items(panel, items);
    for (guint i = 0; i < items->len; i++) {
        if (g_hash_table_contains(document->selection, GUINT_TO_POINTER(ITEM(items, i)->uid)))
            gtk_bitset_add(chosen, i);
        if (moved && ITEM(items, i)->uid == selected->uid)
            gtk_widget_activate_action(panel->list, "list.scroll-to-item", "u", i);
    }
    g_autoptr(GtkBitset) all = gtk_bitset_new_range(0, items->len);
    gtk_selection_model_set_selection(panel->selection, chosen, all);
    panel->filling = FALSE;
}

static void selection_changed(SwTreePanel *panel)
{
    g_autoptr(GHashTable) selection = sw_selection_new();
    if (panel->filling)
        return;
    for (guint i = 0; i < panel->items->len; i++)
        if (gtk_selection_model_is_selected(panel->selection, i))
            g_hash_table_add(selection, GUINT_TO_POINTER(ITEM(panel->items, i)->uid));
    sw_document_select(panel->window->document, selection);
    sw_window_turn_to(panel->window, sw_document_selected(panel->window->document));
}

static void activated(SwTreePanel *panel, guint position)
{
    if (ITEM(panel->items, position)->has_children)
        toggle(panel, ITEM(panel->items, position)->uid);
    sw_window_refresh(panel->window, SW_CHANGED_SELECTION);
}

static void arrow_clicked(GtkWidget *arrow, gpointer panel)
{
    activated(panel, gtk_list_item_get_position(g_object_get_data(G_OBJECT(arrow), "item")));
}

static void set_up_row(G_GNUC_UNUSED GtkListItemFactory *factory, GtkListItem *item, gpointer panel)
{
    GtkWidget *box = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 0);
    GtkWidget *arrow = g_object_new(GTK_TYPE_BUTTON, "has-frame", FALSE, "focusable", FALSE, NULL);
    sw_widget_name(arrow, _("Open or shut"));
    g_object_set_data(G_OBJECT(arrow), "item", item);
    g_signal_connect(arrow, "clicked", G_CALLBACK(arrow_clicked), panel);
    gtk_box_append(GTK_BOX(box), arrow);
    GtkWidget *label = sw_text_new(NULL, NULL, FALSE);
    gtk_label_set_ellipsize(GTK_LABEL(label), PANGO_ELLIPSIZE_MIDDLE); /* the name comes last */
    gtk_box_append(GTK_BOX(box), label);
    gtk_list_item_set_child(item, box);
}

static void bind_row(G_GNUC_UNUSED GtkListItemFactory *factory, GtkListItem *row, gpointer data)
{
    const Item *item = ITEM(((SwTreePanel *)data)->items, gtk_list_item_get_position(row));
    GtkWidget *arrow = gtk_widget_get_first_child(gtk_list_item_get_child(row)),
              *label = gtk_widget_get_next_sibling(arrow);
    g_object_set(arrow, "icon-name", item->open ? "pan-down-symbolic" : "pan-end-symbolic",
                 "opacity", item->has_children ? 1.0 : 0.0, "can-target", item->has_children,
                 "margin-start", INDENT * item->depth, NULL);
    gtk_label_set_text(GTK_LABEL(label), item->title);
    sw_widget_class(label, "error", item->at_fault);
}

static void panel_free(gpointer data)
{
    SwTreePanel *panel = data;
    g_array_unref(panel->items);
    g_hash_table_unref(panel->toggled);
    g_free(panel);
}

SwTreePanel *sw_tree_panel_new(SwWindow *window)
{
    SwTreePanel *panel = g_new0(SwTreePanel, 1);
    g_autoptr(GtkListItemFactory) factory = gtk_signal_list_item_factory_new();
    *panel = (SwTreePanel){window, sw_window_part(window, "tree"), gtk_string_list_new(NULL),
                           .items = items_new(), sw_selection_new()};
    g_autoptr(GtkSelectionModel) selection = panel->selection =
        GTK_SELECTION_MODEL(gtk_multi_selection_new(G_LIST_MODEL(panel->rows)));
    g_signal_connect(factory, "setup", G_CALLBACK(set_up_row), panel);
    g_signal_connect(factory, "bind", G_CALLBACK(bind_row), panel);
    g_signal_connect_swapped(selection, "selection-changed", G_CALLBACK(selection_changed), panel);
    g_signal_connect_swapped(panel->list, "activate", G_CALLBACK(activated), panel);
    g_object_set(panel->list, "factory", factory, "model", selection, NULL);
    sw_widget_name(panel->list, _("Project"));
    sw_window_own(window, panel, panel_free);
    return panel;
}
