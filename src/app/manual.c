/* The pages of docs/, which are built into the program. */
#include "app/dialogs.h"
#include "app/markdown.h"

#define FOLDER "/org/spanwright/Spanwright/docs/"

static const char *const pages[] = {
    "first-bridge.md", "window.md",       "sections.md",    "grillage.md",    "models.md",
    "traffic.md",      "rating.md",       "permits.md",     "piers.md",       "composite.md",
    "ice.md",          "embankments.md",  "trusses.md",     "reports.md",     "exchange.md",
    "files.md",        "command-line.md", "file-format.md", "results.md",     "norms.md",
    "verification.md", "benchmarks.md",   "installing.md",  "architecture.md"};

/* Its data ends with a zero. */
static GBytes *page_text(guint index)
{
    g_autofree char *path = g_strconcat(FOLDER, pages[index], NULL);
    return g_resources_lookup_data(path, G_RESOURCE_LOOKUP_FLAGS_NONE, NULL);
}

static gboolean turn_to(GtkListBox *contents, const char *address)
{
    for (int i = 0; i < (int)G_N_ELEMENTS(pages); i++) {
        if (g_str_has_prefix(address, pages[i])) {
            gtk_list_box_select_row(contents, gtk_list_box_get_row_at_index(contents, i));
            return TRUE;
        }
    }
    return !g_str_has_prefix(address, "http");
}

static void page_chosen(GtkListBox *contents, GtkListBoxRow *row, GtkScrolledWindow *scroller)
{
    if (!row)
        return;
    g_autoptr(GBytes) text = page_text(gtk_list_box_row_get_index(row));
    gtk_scrolled_window_set_child(scroller, sw_markdown_new(g_bytes_get_data(text, NULL), FOLDER,
                                                            G_CALLBACK(turn_to), contents));
    gtk_adjustment_set_value(gtk_scrolled_window_get_vadjustment(scroller), 0);
}

static GtkListBox *build(SwWindow *window)
{
    g_autoptr(GtkBuilder) builder = gtk_builder_new_from_resource(SW_RESOURCES "manual.ui");
    GtkListBox *contents = GTK_LIST_BOX(gtk_builder_get_object(builder, "contents"));
    for (guint i = 0; i < G_N_ELEMENTS(pages); i++) {
        g_autoptr(GBytes) bytes = page_text(i);
        const char *heading = (const char *)g_bytes_get_data(bytes, NULL) + strlen("# ");
        g_autofree char *title = g_strndup(heading, strcspn(heading, "\n"));
        gtk_list_box_append(contents,
                            g_object_new(GTK_TYPE_LABEL, "label", title, "xalign", 0.0, NULL));
    }
    g_signal_connect(contents, "row-selected", G_CALLBACK(page_chosen),
                     gtk_builder_get_object(builder, "scroller"));
    gtk_window_set_transient_for(GTK_WINDOW(gtk_builder_get_object(builder, "manual")),
                                 window->window);
    g_object_set_data(G_OBJECT(window->window), "manual", contents);
    return contents;
}

static const char *page_about(const SwWindow *window)
{
    static const char *const from_view[SW_VIEWS] = {
        [SW_VIEW_SECTION] = "sections.md", [SW_VIEW_DECK] = "grillage.md",
        [SW_VIEW_MODELS] = "models.md",    [SW_VIEW_PLACEMENT] = "traffic.md",
        [SW_VIEW_ENVELOPES] = "rating.md", [SW_VIEW_TIMELINE] = "composite.md",
        [SW_VIEW_SIGNS] = "rating.md",     [SW_VIEW_PIER] = "piers.md",
        [SW_VIEW_PERMIT] = "permits.md",   [SW_VIEW_PROOF] = "rating.md",
        [SW_VIEW_ICE] = "ice.md",          [SW_VIEW_EMBANKMENT] = "embankments.md",
        [SW_VIEW_TRUSS] = "trusses.md"};
    int view = window->view->id;
    while (!from_view[view])
        view--;
    return sw_window_is_working(window) ? from_view[view] : pages[0];
}

void sw_dialog_manual(SwWindow *window)
{
    GtkListBox *contents = g_object_get_data(G_OBJECT(window->window), "manual");
    contents = contents ? contents : build(window);
    turn_to(contents, page_about(window));
    gtk_window_present(GTK_WINDOW(gtk_widget_get_root(GTK_WIDGET(contents))));
    gtk_widget_grab_focus(GTK_WIDGET(gtk_list_box_get_selected_row(contents)));
}
