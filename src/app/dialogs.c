#include "app/dialogs.h"

#include "app/form.h"
#include "app/stage.h"
#include "base/error.h"
#include "edit/grillage.h"
#include "edit/new-bridge.h"
#include "model/field.h"
#include "model/schema.h"

typedef struct Dialog Dialog;

typedef struct {
    const char *verb;
    /* Builds into a project and gives what it made; NULL if the dialog has no picture. */
    SwNode *(*build)(const Dialog *dialog, SwProject *project, GError **error);
    gboolean (*apply)(Dialog *dialog, GError **error);
} Purpose;

struct Dialog {
    SwWindow *window;
    const Purpose *purpose;
    SwNode *values;
    SwForm *form;
    GtkWidget *shell, *picture, *message;
    gboolean closed;
    SwDxf *dxf; /* of an import */
};

static void dialog_free(gpointer data)
{
    sw_node_unref(sw_node_root(((Dialog *)data)->values));
    sw_dxf_free(((Dialog *)data)->dxf);
    g_free(data);
}

static void draw_preview(G_GNUC_UNUSED GtkDrawingArea *area, cairo_t *cr, int width, int height,
                         gpointer data)
{
    const Dialog *dialog = data;
    g_autoptr(SwProject) project = dialog->dxf ? sw_document_draft(dialog->window->document)
                                               : sw_node_new(&SwProjectType, NULL);
    g_autoptr(GError) error = NULL;
    const SwNode *made = dialog->purpose->build(dialog, project, &error);
    SwViewport viewport = {0};
    g_autoptr(SwCanvas) canvas =
        sw_canvas_new(cr, width, height, sw_current_theme(), SW_UNITS_KN, &viewport);
    if (!made)
        sw_notice(canvas, error->message);
    else if (SW_IS(made, SwGrillage))
        sw_plot_plan(canvas, &(SwScene){.bridge = (const SwBridge *)made->parent});
    else if (SW_IS(made, SwBridge))
        sw_plot_deck(canvas, &(SwScene){.bridge = (const SwBridge *)made});
    else
        sw_plot_section(canvas, &(SwScene){.section = (const SwSection *)made});
}

static gboolean set_value(const SwField *field, const char *text, gpointer data, GError **error)
{
    const Dialog *dialog = data;
    if (dialog->closed)
        return TRUE;
    if (dialog->picture)
        gtk_widget_queue_draw(dialog->picture);
    gtk_widget_set_visible(dialog->message, FALSE);
    if (!sw_field_parse(dialog->values, field, text, error))
        return FALSE;
    if (SW_IS(dialog->values, SwNewBridge) && field->choices) {
        sw_new_bridge_suit_beam((SwNewBridge *)dialog->values);
        sw_form_show(dialog->form, (const SwNode *const *)&dialog->values, 1, NULL);
    }
    return TRUE;
}

static gboolean closing(Dialog *dialog)
{
    dialog->closed = TRUE;
    return FALSE;
}

static void confirmed(Dialog *dialog)
{
    g_autoptr(GError) error = NULL;
    if (!sw_form_commit(dialog->form)) {
        sw_fail(&error, _("Correct the marked field first."));
    } else if (dialog->purpose->apply(dialog, &error)) {
        gtk_widget_grab_focus(dialog->window->stage->area);
        gtk_window_close(GTK_WINDOW(dialog->shell));
        return;
    }
    g_object_set(dialog->message, "label", error->message, "visible", TRUE, NULL);
}

/* Takes `values`. */
static Dialog *present(SwWindow *window, const Purpose *purpose, gpointer values)
{
    g_autoptr(GtkBuilder) builder = gtk_builder_new_from_resource(SW_RESOURCES "dialog.ui");
    GObject *shell = gtk_builder_get_object(builder, "dialog"),
            *confirm = gtk_builder_get_object(builder, "confirm");
    Dialog *dialog = g_new(Dialog, 1);
    *dialog =
        (Dialog){window,
                 purpose,
                 values,
                 sw_form_new(set_value, dialog),
                 GTK_WIDGET(shell),
                 purpose->build ? GTK_WIDGET(gtk_builder_get_object(builder, "preview")) : NULL,
                 GTK_WIDGET(gtk_builder_get_object(builder, "message")),
                 FALSE,
                 NULL};
    sw_form_show(dialog->form, (const SwNode *const *)&dialog->values, 1, NULL);
    gtk_box_prepend(GTK_BOX(gtk_builder_get_object(builder, "fields")),
                    sw_form_widget(dialog->form));
    if (dialog->picture) {
        gtk_drawing_area_set_draw_func(GTK_DRAWING_AREA(dialog->picture), draw_preview, dialog,
                                       NULL);
        gtk_widget_set_visible(dialog->picture, TRUE);
    }
    g_object_set(confirm, "label", _(purpose->verb), NULL);
    g_object_set(shell, "title", _(SW_NODE(values)->type->label), "transient-for", window->window,
                 NULL);
    g_object_set_data_full(shell, "dialog", dialog, dialog_free);
    g_signal_connect_swapped(confirm, "clicked", G_CALLBACK(confirmed), dialog);
    g_signal_connect_swapped(shell, "close-request", G_CALLBACK(closing), dialog);
    gtk_window_present(GTK_WINDOW(shell));
    gtk_widget_child_focus(sw_form_widget(dialog->form), GTK_DIR_TAB_FORWARD);
    return dialog;
}

static SwNode *build_bridge(const Dialog *dialog, SwProject *project, GError **error)
{
    return (SwNode *)sw_new_bridge_build((const SwNewBridge *)dialog->values, project, error);
}

static gboolean apply_bridge(Dialog *dialog, GError **error)
{
    SwDocument *document = dialog->window->document;
    g_autoptr(SwProject) empty = sw_node_new(&SwProjectType, NULL);
    g_autoptr(SwProject) project = sw_node_copy(empty);
    if (!build_bridge(dialog, project, error))
        return FALSE;
    sw_document_reset(document, g_steal_pointer(&empty));
    sw_document_submit(document, project, _("New Bridge"), NULL);
    sw_window_show_work(dialog->window);
    return TRUE;
}

void sw_dialog_new_bridge(SwWindow *window)
{
    static const Purpose purpose = {N_("C_reate and Rate"), build_bridge, apply_bridge};
    present(window, &purpose, sw_node_new(&SwNewBridgeType, NULL));
}

/* Chosen over a blank section, a template takes its name, and with it whatever refers to it. */
static SwNode *build_section(const Dialog *dialog, SwProject *project, GError **error)
{
    const SwSection *shown = sw_document_section(dialog->window->document);
    SwSection *blank = shown && !shown->node.first && isnan(shown->e)
                           ? SW_FIND(SwSection, project, shown->node.id)
                           : NULL;
    SwSection *made = sw_template_build((const SwTemplate *)dialog->values, project, error);
    if (made && blank) {
        sw_set_text(&made->node.id, blank->node.id);
        sw_node_remove(blank);
    }
    return (SwNode *)made;
}

static gboolean apply_addition(Dialog *dialog, GError **error)
{
    SwDocument *document = dialog->window->document;
    g_autoptr(SwProject) draft = sw_document_draft(document);
    const SwNode *made = dialog->purpose->build(dialog, draft, error);
    if (!made || !sw_document_submit(
                     document, draft,
                     dialog->dxf ? _(dialog->values->type->label) : _("Add a section"), error))
        return FALSE;
    sw_window_reveal(dialog->window, made->uid);
    return TRUE;
}

void sw_dialog_template(SwWindow *window, SwTemplateKind kind)
{
    static const Purpose purpose = {N_("_Add"), build_section, apply_addition};
    present(window, &purpose, sw_template_new(kind));
}

static SwNode *build_import(const Dialog *dialog, SwProject *project, GError **error)
{
    return sw_import((const SwImport *)dialog->values, dialog->dxf, project, error);
}

/* The form stands in a copy of the project, whose materials and sections it offers. */
void sw_dialog_import(SwWindow *window, const SwType *type, SwDxf *dxf, const char *path)
{
    static const Purpose purpose = {N_("_Import"), build_import, apply_addition};
    SwImport *import = sw_import_new(type, sw_document_draft(window->document), dxf, path);
    const SwBridge *bridge = sw_document_bridge(window->document);
    import->bridge = type == &SwGrillageImportType && bridge ? g_strdup(bridge->node.id) : NULL;
    present(window, &purpose, import)->dxf = dxf;
}

typedef struct {
    SwNode node;
    int count;
    SwPoint step;
} Repeat;

#define COPIES COUNT(Repeat, count, "count", N_("Copies"), RANGE(1, 200), .fallback = "1")
#define STEP(member, name, label, value)                                                           \
    NUMBER(Repeat, step.member, name, label, ALONG, .fallback = (value))
#define REPEAT(text, ...)                                                                          \
    {                                                                                              \
        .name = "repeat", .label = (text), .size = sizeof(Repeat), .fields = (const SwField[])     \
        {                                                                                          \
            __VA_ARGS__,                                                                           \
            {                                                                                      \
                0                                                                                  \
            }                                                                                      \
        }                                                                                          \
    }

static const SwType section_array =
    REPEAT(N_("Copy in an Array"), COPIES, STEP(y, "dy", N_("Step in y"), "0.1"),
           STEP(z, "dz", N_("Step in z"), "0"));
static const SwType deck_array =
    REPEAT(N_("Copy in an Array"), COPIES, STEP(y, "dy", N_("Step in y"), "2"));
static const SwType plan_array =
    REPEAT(N_("Copy in an Array"), COPIES, STEP(y, "dx", N_("Step in x"), "0"),
           STEP(z, "dy", N_("Step in y"), "2"));
static const SwType division =
    REPEAT(N_("Divide Members"),
           COUNT(Repeat, count, "count", N_("Parts"), RANGE(2, 200), .fallback = "10"));

static gboolean apply_array(Dialog *dialog, GError **error)
{
    const Repeat *repeat = (const Repeat *)dialog->values;
    sw_stage_fit(dialog->window->stage);
    return sw_editor_transform(&dialog->window->stage->editor, (SwMotion){FALSE, repeat->step},
                               repeat->count, _("Copy in an Array"), error);
}

void sw_dialog_array(SwWindow *window)
{
    static const Purpose purpose = {N_("C_opy"), NULL, apply_array};
    const SwSection *section = sw_document_section(window->document);
    SwViewId view = window->view->id;
    SwSection *holder = sw_node_new(&SwSectionType, NULL); /* gives the steps their unit */
    holder->unit = view == SW_VIEW_SECTION && section ? section->unit : SW_METRES;
    present(window, &purpose,
            sw_node_new(view == SW_VIEW_SECTION ? &section_array
                        : view == SW_VIEW_DECK  ? &deck_array
                                                : &plan_array,
                        holder));
}

static gboolean apply_division(Dialog *dialog, GError **error)
{
    SwDocument *document = dialog->window->document;
    g_autoptr(SwProject) draft = sw_document_draft(document);
    SwGrillage *grillage = (SwGrillage *)sw_view_owner(dialog->window->view, document, draft);
    int before = sw_node_count(grillage, SW_FRAME_PART(grillage, 1));
    sw_grillage_divide(grillage, document->selection, ((const Repeat *)dialog->values)->count);
    if (sw_node_count(grillage, SW_FRAME_PART(grillage, 1)) == before)
        return sw_fail(error, _("Select the members to divide first."));
    return sw_document_submit(document, draft, _("Divide Members"), error);
}

void sw_dialog_divide(SwWindow *window)
{
    static const Purpose purpose = {N_("_Divide"), NULL, apply_division};
    present(window, &purpose, sw_node_new(&division, NULL));
}
