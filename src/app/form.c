#include "app/form.h"

#include "base/error.h"
#include "base/i18n.h"
#include "model/bridge.h"
#include "model/field.h"
#include "norms/norms.h"

typedef struct {
    SwForm *form;
    const SwField *field;
    GtkWidget *label, *input, *unit, *message;
    char *shown;       /* the model's value as last shown */
    GPtrArray *values; /* what a drop-down's choices stand for */
    gboolean refused;
} Row;

struct SwForm {
    GtkWidget *grid;
    SwFormSet set;
    gpointer data;
    const SwType *type;
    guint uid;
    GPtrArray *rows;
    gboolean filling;
};

static void row_free(gpointer data)
{
    Row *row = data;
    g_free(row->shown);
    g_ptr_array_unref(row->values);
    g_free(row);
}

static void form_free(gpointer data)
{
    g_ptr_array_unref(((SwForm *)data)->rows);
    g_free(data);
}

SwForm *sw_form_new(SwFormSet set, gpointer data)
{
    SwForm *form = g_new0(SwForm, 1);
    form->grid = g_object_new(GTK_TYPE_GRID, "row-spacing", 4, "column-spacing", 6, NULL);
    form->set = set;
    form->data = data;
    form->rows = g_ptr_array_new_with_free_func(row_free);
    gtk_widget_add_css_class(form->grid, "form");
    g_object_set_data_full(G_OBJECT(form->grid), "form", form, form_free);
    return form;
}

GtkWidget *sw_form_widget(const SwForm *form)
{
    return form->grid;
}

static void show_message(const Row *row, const char *text)
{
    gtk_label_set_text(GTK_LABEL(row->message), text ? text : "");
    gtk_widget_set_visible(row->message, text != NULL);
    sw_widget_class(row->input, "error", text != NULL);
}

static void submit(Row *row, const char *text)
{
    g_autoptr(GError) error = NULL;
    g_autofree char *kept = g_strdup(text);
    row->refused = !row->form->set(row->field, kept, row->form->data, &error);
    show_message(row, error ? error->message : NULL);
    if (!row->refused) {
        g_free(row->shown);
        row->shown = g_steal_pointer(&kept);
    }
}

static void entered(Row *row)
{
    const char *text = gtk_editable_get_text(GTK_EDITABLE(row->input));
    if (!row->form->filling && (row->refused || g_strcmp0(text, row->shown) != 0))
        submit(row, text);
}

static void chosen(Row *row)
{
    guint index = gtk_drop_down_get_selected(GTK_DROP_DOWN(row->input));
    if (!row->form->filling && index < row->values->len)
        submit(row, row->values->pdata[index]);
}

/* A grillage has too many nodes to choose from a list. */
static gboolean is_list(const SwField *field)
{
    return field->choices || field->table ||
           (field->targets && !g_str_equal(field->targets[0]->name, "node"));
}

static GtkWidget *entry_for(Row *row)
{
    GtkWidget *entry = g_object_new(GTK_TYPE_ENTRY, "width-chars", 9, "max-width-chars", 9,
                                    "enable-undo", FALSE, NULL);
    GtkEventController *focus = gtk_event_controller_focus_new();
    g_signal_connect_swapped(entry, "activate", G_CALLBACK(entered), row);
    g_signal_connect_swapped(focus, "leave", G_CALLBACK(entered), row);
    gtk_widget_add_controller(entry, focus);
    GtkEventController *keys = gtk_shortcut_controller_new(); /* or the entry would swallow them */
    gtk_event_controller_set_propagation_phase(keys, GTK_PHASE_CAPTURE);
    gtk_shortcut_controller_add_shortcut(
        GTK_SHORTCUT_CONTROLLER(keys),
        gtk_shortcut_new(gtk_shortcut_trigger_parse_string("<Control>z"),
                         gtk_named_action_new("win.undo")));
    gtk_shortcut_controller_add_shortcut(
        GTK_SHORTCUT_CONTROLLER(keys),
        gtk_shortcut_new(gtk_shortcut_trigger_parse_string("<Control><Shift>z|<Control>y"),
                         gtk_named_action_new("win.redo")));
    gtk_widget_add_controller(entry, keys);
    sw_widget_name(entry, _(row->field->label));
    return entry;
}

static void add_row(SwForm *form, const SwField *field)
{
    Row *row = g_new0(Row, 1);
    GtkWidget *label = sw_text_new(_(field->label), NULL, TRUE);
    GtkGrid *grid = GTK_GRID(form->grid);
    gboolean wide = field->kind == SW_FIELD_POINTS || g_str_equal(field->name, "title") ||
                    g_str_equal(field->name, "maxima") ||
                    (field->kind == SW_FIELD_TEXT && g_str_equal(field->name, "layers"));
    int line = 3 * (int)form->rows->len;
    *row = (Row){form,
                 field,
                 label,
                 .unit = gtk_label_new(NULL),
                 sw_text_new(NULL, "error", TRUE),
                 .values = g_ptr_array_new_with_free_func(g_free)};
    row->input = is_list(field) ? sw_drop_down_new(_(field->label), 7) : entry_for(row);
    if (is_list(field))
        g_signal_connect_swapped(row->input, "notify::selected", G_CALLBACK(chosen), row);
    g_object_set(label, "hexpand", TRUE, "width-chars", 11, "wrap-mode", PANGO_WRAP_WORD, NULL);
    g_object_set(row->input, "valign", GTK_ALIGN_CENTER, "name", field->name, NULL);
    g_object_set(row->message, "max-width-chars", 20, NULL);
    g_object_set(row->unit, "xalign", 0.0, NULL);
    gtk_widget_add_css_class(row->unit, "dim-label");
    gtk_widget_add_css_class(row->message, "caption");
    gboolean unitless = field->quantity == SW_NUMBER && field->kind != SW_FIELD_NUMBER &&
                        field->kind != SW_FIELD_COUNT;
    gtk_grid_attach(grid, label, 0, line, wide ? 2 : 1, 1);
    gtk_grid_attach(grid, row->input, !wide, line + wide, wide ? 3 : 1 + unitless, 1);
    gtk_grid_attach(grid, row->unit, 2, line, 1, 1);

    gtk_grid_attach(grid, row->message, 0, line + 2, 3, 1);
    g_ptr_array_add(form->rows, row);
}

static void list_values(GPtrArray *values, const SwNode *node, const SwField *field)
{
    g_ptr_array_set_size(values, 0);
    for (const SwChoice *choice = field->choices; choice && choice->name; choice++)
        g_ptr_array_add(values, g_strdup(choice->name));
    if (field->table) {
        g_autoptr(SwNorms) norms = sw_norms_new();
        g_autofree char *names = sw_norms_names(norms, field->table);
        g_auto(GStrv) each = g_strsplit(names, ", ", -1);
        if (!field->required)
            g_ptr_array_add(values, g_strdup(""));
        for (char **name = each; *name; name++)
            g_ptr_array_add(values, g_strdup(*name));
    }
    if (field->targets)
        SW_EACH_CHILD (target, sw_field_scope(node, field))
            if (sw_types_include(field->targets, target->type))
                g_ptr_array_add(values, g_strdup(target->id));
}

static void fill_list(Row *row, const SwNode *node, gboolean mixed)
{
    g_autofree char *value = mixed ? NULL : sw_field_format(node, row->field, SW_FOR_FILE);
    g_autoptr(GPtrArray) labels = g_ptr_array_new();
    guint index = 0;
    list_values(row->values, node, row->field);
    if (mixed ||
        !g_ptr_array_find_with_equal_func(row->values, value ? value : "", g_str_equal, &index)) {
        index = row->values->len;
        g_ptr_array_add(row->values, g_strdup(value ? value : ""));
    }
    for (guint i = 0; i < row->values->len; i++) {
        char *name = row->values->pdata[i];
        g_ptr_array_add(labels, !*name                ? "—"
                                : row->field->choices ? (char *)_(row->field->choices[i].label)
                                                      : name);
    }
    sw_drop_down_set(row->input, labels, index);
}

/* Text that is being typed stays, unless the value under it has changed. */
static void fill_entry(Row *row, const SwNode *node, gboolean mixed, gboolean same_node)
{
    g_autofree char *value = mixed ? NULL : sw_field_format(node, row->field, SW_FOR_EYES);
    gtk_entry_set_placeholder_text(GTK_ENTRY(row->input), mixed ? _("various") : "");
    if (same_node && g_strcmp0(row->shown, value ? value : "") == 0)
        return;
    row->refused = FALSE;
    g_free(row->shown);
    row->shown = g_strdup(value ? value : "");
    gtk_editable_set_text(GTK_EDITABLE(row->input), row->shown);
}

/* Without the path to the object, which the panel already shows. */
static const char *fault_at(const GPtrArray *faults, const SwNode *node, const SwField *field)
{
    for (guint i = 0; faults && i < faults->len; i++) {
        const GError *fault = faults->pdata[i];
        const SwErrorPlace *place = sw_error_place(fault);
        if (place && place->uid == node->uid && g_strcmp0(place->field, field->name) == 0)
            return fault->message + place->path_length;
    }
    return NULL;
}

static void show_row(const Row *row, const SwNode *node)
{
    const char *unit = sw_field_unit(node, row->field);
    gboolean applies =
        !(row->field->of_childless && node->first && sw_field_is_default(node, row->field));
    gtk_widget_set_visible(row->label, applies);
    gtk_widget_set_visible(row->input, applies);
    gtk_widget_set_visible(row->unit, applies && *unit);
    gtk_label_set_text(GTK_LABEL(row->unit), unit);
}

void sw_form_show(SwForm *form, const SwNode *const *nodes, guint n, const GPtrArray *faults)
{
    const SwNode *node = nodes[0];
    form->filling = TRUE;
    if (form->type != node->type) {
        while (gtk_widget_get_first_child(form->grid))
            gtk_grid_remove(GTK_GRID(form->grid), gtk_widget_get_first_child(form->grid));
        g_ptr_array_set_size(form->rows, 0);
        for (const SwField *field = node->type->fields; field->name; field++)
            add_row(form, field);
    }
    for (guint i = 0; i < form->rows->len; i++) {
        Row *row = form->rows->pdata[i];
        gboolean mixed = FALSE;
        for (guint k = 1; k < n; k++)
            mixed |= !sw_field_equal(node, nodes[k], row->field);
        if (is_list(row->field))
            fill_list(row, node, mixed);
        else
            fill_entry(row, node, mixed, form->uid == node->uid);
        show_row(row, node);
        if (!row->refused)
            show_message(row, fault_at(faults, node, row->field));
    }
    form->type = node->type;
    form->uid = node->uid;
    form->filling = FALSE;
}

gboolean sw_form_commit(SwForm *form)
{
    gboolean accepted = TRUE;
    for (guint i = 0; i < form->rows->len; i++) {
        Row *row = form->rows->pdata[i];
        if (!is_list(row->field))
            entered(row);
        accepted &= !row->refused;
    }
    return accepted;
}
