/* The selection's properties, and the list of problems under them. */
#include "app/form.h"
#include "app/panels.h"
#include "base/error.h"
#include "base/i18n.h"

struct SwPropertyPanel {
    SwWindow *window;
    SwForm *form;
    GArray *targets; /* the uids that the form edits */
};

static gboolean set_field(const SwField *field, const char *text, gpointer data, GError **error)
{
    const SwPropertyPanel *panel = data;
    if (panel->window->closed)
        return TRUE;
    SwDocument *document = panel->window->document;
    g_autoptr(SwProject) draft = sw_document_draft(document);
    g_autofree char *label = g_strdup_printf(_("Change: %s"), _(field->label));
    for (guint i = 0; i < (g_str_equal(field->name, "id") ? 1 : panel->targets->len); i++) {
        SwNode *node = sw_node_find_uid(draft, g_array_index(panel->targets, guint, i));
        if (node && !sw_edit_set(node, field->name, text, error))
            return FALSE;
    }
    return sw_document_submit(document, draft, label, error);
}

static void panel_free(gpointer data)
{
    g_array_unref(((SwPropertyPanel *)data)->targets);
    g_free(data);
}

static void problem_activated(SwWindow *window, GtkListBoxRow *row)
{
    sw_window_reveal(window, GPOINTER_TO_UINT(g_object_get_data(
                                 G_OBJECT(gtk_list_box_row_get_child(row)), "uid")));
}

SwPropertyPanel *sw_property_panel_new(SwWindow *window)
{
    SwPropertyPanel *panel = g_new(SwPropertyPanel, 1);
    *panel = (SwPropertyPanel){window, sw_form_new(set_field, panel),
                               g_array_new(FALSE, FALSE, sizeof(guint))};
    gtk_box_append(sw_window_part(window, "properties"), sw_form_widget(panel->form));
    g_signal_connect_swapped(sw_window_part(window, "problems"), "row-activated",
                             G_CALLBACK(problem_activated), window);
    sw_widget_name(sw_window_part(window, "problems"), _("Problems"));
    sw_window_own(window, panel, panel_free);
    return panel;
}

/* A change goes to every selected object of one type. Members outrank the nodes caught with them.
 */
static void choose_targets(SwPropertyPanel *panel, GPtrArray *chosen)
{
    const SwDocument *document = panel->window->document;
    g_autoptr(GPtrArray) nodes =
        sw_selection_nodes(document->selection, sw_document_project(document));
    if (nodes->len == 0)
        g_ptr_array_add(nodes, (gpointer)sw_document_project(document));
    const SwNode *last = nodes->pdata[nodes->len - 1];
    const SwType *type = SW_IS_MEMBER(last) ? last->type : SW_NODE(nodes->pdata[0])->type;
    g_array_set_size(panel->targets, 0);
    for (guint i = 0; i < nodes->len; i++) {
        const SwNode *node = nodes->pdata[i];
        if (node->type != type)
            continue;
        g_array_append_val(panel->targets, node->uid);
        g_ptr_array_add(chosen, (gpointer)node);
    }
}

void sw_property_panel_refresh(SwPropertyPanel *panel)
{
    const SwStudy *study = sw_runner_sections(panel->window->document->runner);
    g_autoptr(GPtrArray) chosen = g_ptr_array_new();
    choose_targets(panel, chosen);
    const SwNode *node = chosen->pdata[0];
    g_autofree char *title =
        panel->targets->len > 1
            ? g_strdup_printf(_("%s: %u selected"), _(node->type->label), panel->targets->len)
            : sw_node_title(node);
    gtk_label_set_text(sw_window_part(panel->window, "property-title"), title);
    sw_form_show(panel->form, (const SwNode *const *)chosen->pdata, chosen->len,
                 study ? study->faults : NULL);
}

void sw_property_panel_commit(SwPropertyPanel *panel)
{
    sw_form_commit(panel->form);
}

static void add_problems(GtkListBox *list, const GPtrArray *errors, const char *style)
{
    enum { MOST_SHOWN = 20 };
    for (guint i = 0; i < MIN(errors->len, MOST_SHOWN); i++) {
        const GError *error = errors->pdata[i];
        g_autofree char *text = sw_error_with_label(error);
        GtkWidget *label = sw_text_new(text, style, TRUE);
        gtk_label_set_max_width_chars(GTK_LABEL(label), 24);
        g_object_set_data(G_OBJECT(label), "uid",
                          GUINT_TO_POINTER(sw_error_place(error) ? sw_error_place(error)->uid : 0));
        gtk_list_box_append(list, label);
    }
}

static void add_notes(GtkListBox *list, const SwWorksheet *sheet)
{
    for (guint i = 0; sheet && i < sheet->notes->len; i++) {
        GtkWidget *label = sw_text_new(sheet->notes->pdata[i], "warning", TRUE);
        gtk_label_set_max_width_chars(GTK_LABEL(label), 24);
        g_object_set_data(G_OBJECT(label), "uid", GUINT_TO_POINTER(SW_NODE(sheet->subject)->uid));
        gtk_list_box_append(list, label);
    }
}

void sw_problems_refresh(SwWindow *window)
{
    GtkListBox *list = sw_window_part(window, "problems");
    const SwStudy *newest = sw_runner_sections(window->document->runner),
                  *full = sw_runner_study(window->document->runner);
    while (gtk_list_box_get_row_at_index(list, 0))
        gtk_list_box_remove(list, GTK_WIDGET(gtk_list_box_get_row_at_index(list, 0)));
    if (newest)
        add_problems(list, newest->faults, "error");
    if (full)
        add_problems(list, full->warnings, "warning");
    add_notes(list, sw_view_scene(window->view, window->document).worksheet);
    gtk_widget_set_visible(sw_window_part(window, "problem-box"),
                           gtk_list_box_get_row_at_index(list, 0) != NULL);
}
