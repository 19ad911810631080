/* The tables under the picture. Only the one in front is built. */
#include "app/panels.h"
#include "base/i18n.h"
#include "tables/export.h"

#include <math.h>

struct SwTablePanel {
    SwWindow *window;
    GtkColumnView *view;
    GListStore *rows; /* plain objects that carry a row's number */
    SwTable *table;
    const SwView *tabs_of;
    int tab[SW_VIEWS];
};

static guint row_number(gconstpointer object)
{
    return GPOINTER_TO_UINT(g_object_get_data(G_OBJECT(object), "row"));
}

static guint column_number(gpointer object)
{
    return GPOINTER_TO_UINT(g_object_get_data(object, "column"));
}

static void follow_row(SwTablePanel *panel, guint position)
{
    g_autoptr(GObject) item =
        g_list_model_get_item(G_LIST_MODEL(gtk_column_view_get_model(panel->view)), position);
    if (item)
        sw_window_follow(panel->window, SW_ROW(panel->table, row_number(item))->link);
}

/* With Shift or Ctrl a click only selects. */
static void cell_clicked(GtkEventController *click, G_GNUC_UNUSED int presses,
                         G_GNUC_UNUSED double x, G_GNUC_UNUSED double y, gpointer panel)
{
    if (!(gtk_event_controller_get_current_event_state(click) &
          (GDK_SHIFT_MASK | GDK_CONTROL_MASK)))
        follow_row(panel, gtk_list_item_get_position(g_object_get_data(G_OBJECT(click), "item")));
}

static void set_up_cell(G_GNUC_UNUSED GtkListItemFactory *factory, GtkListItem *item,
                        gpointer panel)
{
    GtkWidget *label = gtk_label_new(NULL);
    GtkGesture *click = gtk_gesture_click_new();
    g_object_set_data(G_OBJECT(click), "item", item);
    g_signal_connect(click, "released", G_CALLBACK(cell_clicked), panel);
    gtk_widget_add_controller(label, GTK_EVENT_CONTROLLER(click));
    gtk_list_item_set_child(item, label);
}

static void bind_cell(GtkListItemFactory *factory, GtkListItem *item, gpointer data)
{
    const SwTable *table = ((SwTablePanel *)data)->table;
    guint row = row_number(gtk_list_item_get_item(item)), column = column_number(factory);
    const SwCell *cell = sw_table_cell(table, row, column);
    GtkLabel *label = GTK_LABEL(gtk_list_item_get_child(item));
    if (cell->markup)
        gtk_label_set_markup(label, cell->markup);
    else
        gtk_label_set_text(label, cell->text);
    gtk_label_set_xalign(label, SW_COLUMN(table, column)->numeric ? 1 : 0);
    sw_widget_class(label, "strong", SW_ROW(table, row)->strong);
}

static int compare_rows(gconstpointer a, gconstpointer b, gpointer factory)
{
    const SwTablePanel *panel = g_object_get_data(factory, "panel");
    const SwCell *left = sw_table_cell(panel->table, row_number(a), column_number(factory));
    const SwCell *right = sw_table_cell(panel->table, row_number(b), column_number(factory));
    if (isnan(left->value) != isnan(right->value))
        return isnan(left->value) ? 1 : -1;
    return isnan(left->value) ? g_utf8_collate(left->text, right->text)
                              : (left->value > right->value) - (left->value < right->value);
}

static void add_column(SwTablePanel *panel, guint index)
{
    GtkListItemFactory *factory = gtk_signal_list_item_factory_new();
    g_object_set_data(G_OBJECT(factory), "column", GUINT_TO_POINTER(index));
    g_object_set_data(G_OBJECT(factory), "panel", panel);
    g_signal_connect(factory, "setup", G_CALLBACK(set_up_cell), panel);
    g_signal_connect(factory, "bind", G_CALLBACK(bind_cell), panel);
    g_autoptr(GtkSorter) sorter =
        GTK_SORTER(gtk_custom_sorter_new(compare_rows, g_object_ref(factory), g_object_unref));
    g_autoptr(GtkColumnViewColumn) column = gtk_column_view_column_new(NULL, factory);
    gtk_column_view_column_set_sorter(column, sorter);
    gtk_column_view_insert_column(panel->view, index, column);
}

/* A blank last column takes up the spare width. */
static void set_columns(SwTablePanel *panel)
{
    GListModel *columns = gtk_column_view_get_columns(panel->view);
    guint wanted = panel->table ? panel->table->columns->len : 0;
    while (g_list_model_get_n_items(columns) > wanted + 1) {
        g_autoptr(GtkColumnViewColumn) last = g_list_model_get_item(columns, wanted);
        gtk_column_view_remove_column(panel->view, last);
    }
    for (guint i = 0; i < wanted; i++) {
        if (i + 1 == g_list_model_get_n_items(columns))
            add_column(panel, i);
        g_autoptr(GtkColumnViewColumn) column = g_list_model_get_item(columns, i);
        gtk_column_view_column_set_title(column, SW_COLUMN(panel->table, i)->head);
    }
}

static gboolean same_heads(const SwTable *a, const SwTable *b)
{
    gboolean same = a && b && a->columns->len == b->columns->len;
    for (guint i = 0; same && i < a->columns->len; i++)
        same = g_str_equal(SW_COLUMN(a, i)->head, SW_COLUMN(b, i)->head);
    return same;
}

static gboolean same_cells(const SwTable *a, const SwTable *b)
{
    gboolean same = same_heads(a, b) && a->rows->len == b->rows->len;
    for (guint i = 0; same && i < a->rows->len * a->columns->len; i++)
        same = g_str_equal(sw_table_cell(a, i / a->columns->len, i % a->columns->len)->text,
                           sw_table_cell(b, i / a->columns->len, i % a->columns->len)->text);
    return same;
}

/* Takes the table. */
static void show_table(SwTablePanel *panel, SwTable *table)
{
    g_autoptr(SwTable) old = panel->table;
    g_autoptr(GPtrArray) rows = g_ptr_array_new_with_free_func(g_object_unref);
    gboolean same = same_cells(old, table);
    if (!same)
        g_list_store_remove_all(panel->rows);
    panel->table = table;
    if (!same_heads(old, table)) {
        gtk_column_view_sort_by_column(panel->view, NULL, GTK_SORT_ASCENDING);
        set_columns(panel);
    }
    for (guint i = 0; table && !same && i < table->rows->len; i++) {
        g_ptr_array_add(rows, g_object_new(G_TYPE_OBJECT, NULL));
        g_object_set_data(rows->pdata[i], "row", GUINT_TO_POINTER(i));
    }
    if (rows->len > 0)
        g_list_store_splice(panel->rows, 0, 0, rows->pdata, rows->len);
}

static void build_tabs(SwTablePanel *panel)
{
    GtkWidget *box = sw_window_part(panel->window, "tabs");
    panel->tabs_of = panel->window->view;
    sw_box_empty_out(box);
    for (int i = 0; panel->tabs_of->tabs[i].label; i++) {
        g_autofree char *action = g_strconcat("win.table::", panel->tabs_of->tabs[i].label, NULL);
        GtkWidget *button = gtk_toggle_button_new_with_label(_(panel->tabs_of->tabs[i].label));
        gtk_widget_add_css_class(button, "flat");
        gtk_box_append(GTK_BOX(box), sw_action_button(button, action));
    }
}

void sw_table_panel_refresh(SwTablePanel *panel)
{
    const SwWindow *window = panel->window;
    const SwTab *tab = &window->view->tabs[panel->tab[window->view->id]];
    GAction *action = g_action_map_lookup_action(G_ACTION_MAP(window->window), "table");
    if (panel->tabs_of != window->view)
        build_tabs(panel);
    g_simple_action_set_state(G_SIMPLE_ACTION(action), g_variant_new_string(tab->label));
    show_table(panel, sw_view_table(window->view, tab, window->document));
    gtk_label_set_text(sw_window_part(window, "table-title"),
                       panel->table ? panel->table->title : _("Nothing to list"));
    sw_widget_class(panel->view, "stale",
                    tab->of_bridge && sw_runner_is_stale(window->document->runner));
}

void sw_table_panel_show(SwTablePanel *panel, const char *label)
{
    const SwView *view = panel->window->view;
    for (int i = 0; view->tabs[i].label; i++)
        if (g_str_equal(view->tabs[i].label, label))
            panel->tab[view->id] = i;
    sw_window_refresh(panel->window, SW_CHANGED_FOCUS);
}

const SwTable *sw_table_panel_table(const SwTablePanel *panel)
{
    return panel->table;
}

char *sw_table_panel_text(const SwTablePanel *panel)
{
    GtkSelectionModel *model = gtk_column_view_get_model(panel->view);
    g_autoptr(GtkBitset) selected = gtk_selection_model_get_selection(model);
    GString *text = g_string_new(NULL);
    if (panel->table)
        sw_table_append_cells(panel->table, -1, text);
    for (guint i = 0; i < g_list_model_get_n_items(G_LIST_MODEL(model)); i++) {
        g_autoptr(GObject) item = g_list_model_get_item(G_LIST_MODEL(model), i);
        if (gtk_bitset_get_size(selected) < 2 || gtk_bitset_contains(selected, i))
            sw_table_append_cells(panel->table, (int)row_number(item), text);
    }
    return g_string_free(text, FALSE);
}

static void panel_free(gpointer data)
{
    sw_table_free(((SwTablePanel *)data)->table);
    g_free(data);
}

SwTablePanel *sw_table_panel_new(SwWindow *window)
{
    SwTablePanel *panel = g_new(SwTablePanel, 1);
    *panel = (SwTablePanel){
        .window = window, sw_window_part(window, "table"), g_list_store_new(G_TYPE_OBJECT)};
    GtkSortListModel *sorted = gtk_sort_list_model_new(
        G_LIST_MODEL(panel->rows), g_object_ref(gtk_column_view_get_sorter(panel->view)));
    g_autoptr(GtkMultiSelection) selection = gtk_multi_selection_new(G_LIST_MODEL(sorted));
    g_autoptr(GtkColumnViewColumn) blank =
        g_object_new(GTK_TYPE_COLUMN_VIEW_COLUMN, "expand", TRUE, NULL);
    gtk_column_view_append_column(panel->view, blank);
    gtk_column_view_set_model(panel->view, GTK_SELECTION_MODEL(selection));
    g_signal_connect_swapped(panel->view, "activate", G_CALLBACK(follow_row), panel);
    sw_widget_name(panel->view, _("Table"));
    sw_window_own(window, panel, panel_free);
    return panel;
}
