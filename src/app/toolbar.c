/* The row above the picture: a drawing's tools, or the choice of what to look at. */
#include "app/panels.h"
#include "app/stage.h"
#include "base/i18n.h"
#include "truss/lattice.h"
#include "truss/truss.h"

#include <math.h>

enum { PROBED_KINDS = SW_EFFECT_STRESS }; /* a stress needs a level, so it must be listed */

struct SwToolbar {
    SwWindow *window;
    const SwDrawing *drawing; /* that the tools were built for */
    GtkWidget *effect, *girder, *x, *load, *sign, *bending, *group, *part;
    gboolean filling;
};

static void add_tool(GtkWidget *box, const char *name, const char *label, const char *key)
{
    g_autofree char *action = g_strconcat("win.tool::", name, NULL);
    g_autofree char *capital = g_ascii_strup(key, 1);
    g_autofree char *tip = g_strdup_printf("%s (%s%s)", label, capital, key + 1);
    GtkWidget *button = gtk_toggle_button_new_with_label(label);
    gtk_widget_set_tooltip_text(button, tip);
    gtk_box_append(GTK_BOX(box), sw_action_button(button, action));
}

static void build_tools(SwToolbar *toolbar, const SwDrawing *drawing)
{
    GtkWidget *box = sw_window_part(toolbar->window, "tools");
    toolbar->drawing = drawing;
    sw_box_empty_out(box);
    add_tool(box, "select", _("Select"), "Esc");
    for (const SwTool *tool = drawing->tools; tool->name; tool++)
        add_tool(box, tool->name, _(tool->label), tool->key);
}

static guint chosen(GtkWidget *drop_down)
{
    return gtk_drop_down_get_selected(GTK_DROP_DOWN(drop_down));
}

static GPtrArray *named_places(const SwBridgeResult *result)
{
    GPtrArray *places = g_ptr_array_new();
    g_ptr_array_extend(places, result->effects, NULL, NULL);
    g_ptr_array_extend(places, result->places, NULL, NULL);
    return places;
}

static void focus_changed(SwToolbar *toolbar)
{
    SwDocument *document = toolbar->window->document;
    const SwBridgeResult *result = document->sight.result;
    SwFocus focus = document->sight.focus;
    if (toolbar->filling || toolbar->window->closed || !result)
        return;
    guint effect = chosen(toolbar->effect), kinds = result->mesh ? PROBED_KINDS : 0;
    g_autoptr(GPtrArray) named = named_places(result);
    if (effect >= kinds && effect - kinds < named->len) {
        focus = sw_focus_on(named->pdata[effect - kinds], 0, 0);
    } else if (result->mesh) {
        g_autoptr(GError) error = NULL;
        focus.effect = focus.place = 0;
        focus.kind = MIN(effect, PROBED_KINDS - 1);
        focus.girder = SW_MESH_GIRDER(result->mesh,
                                      MIN(chosen(toolbar->girder), result->mesh->girders->len - 1))
                           ->number;
        const char *text = gtk_editable_get_text(GTK_EDITABLE(toolbar->x));
        if (!g_str_equal(text, sw_short(focus.x).text) &&
            !sw_quantity_parse(text, SW_LENGTH, 1, &focus.x, &error) && *text)
            sw_toast(toolbar->x, error->message);
        focus.x = isnan(focus.x) ? 0 : focus.x;
    }
    focus.load = (int)MIN(chosen(toolbar->load), result->actions->loads->len);
    focus.sign = chosen(toolbar->sign) == SW_MIN;
    sw_document_set_focus(document, focus);
}

static void x_left(SwToolbar *toolbar)
{
    if (!toolbar->window->closed &&
        !g_str_equal(gtk_editable_get_text(GTK_EDITABLE(toolbar->x)),
                     sw_short(toolbar->window->document->sight.focus.x).text))
        focus_changed(toolbar);
}

static void bending_changed(SwToolbar *toolbar)
{
    if (!toolbar->filling && !toolbar->window->closed)
        sw_document_set_zone(toolbar->window->document, toolbar->window->document->zone_x,
                             chosen(toolbar->bending) == SW_HOGGING);
}

static void fill_effects(const SwToolbar *toolbar, const SwSight *sight)
{
    g_autoptr(GPtrArray) names = g_ptr_array_new_with_free_func(g_free);
    guint selected = sight->focus.kind;
    for (int kind = 0; sight->result->mesh && kind < PROBED_KINDS; kind++)
        g_ptr_array_add(names, g_strdup(_(sw_effect_kinds[kind].label)));
    g_autoptr(GPtrArray) named = named_places(sight->result);
    for (guint i = 0; i < named->len; i++) {
        const SwOutcome *outcome = named->pdata[i];
        selected = outcome == sight->outcome ? names->len : selected;
        g_ptr_array_add(names, outcome->effect ? sw_node_title(outcome->effect)
                                               : sw_outcome_title(outcome));
    }
    sw_drop_down_set(toolbar->effect, names, selected);
}

static void fill_place(const SwToolbar *toolbar, const SwSight *sight)
{
    g_autoptr(GPtrArray) names = g_ptr_array_new_with_free_func(g_free);
    const SwMesh *mesh = sight->result->mesh;
    guint selected = 0;
    for (guint i = 0; mesh && i < mesh->girders->len; i++) {
        selected = SW_MESH_GIRDER(mesh, i)->number == sight->focus.girder ? i : selected;
        g_ptr_array_add(names, g_strdup_printf(_("Girder %d"), SW_MESH_GIRDER(mesh, i)->number));
    }
    sw_drop_down_set(toolbar->girder, names, selected);
    gtk_editable_set_text(GTK_EDITABLE(toolbar->x),
                          sight->focus.girder ? sw_short(sight->focus.x).text : "");
    gtk_widget_set_sensitive(toolbar->girder, !sight->focus.effect && !sight->focus.place);
    gtk_widget_set_sensitive(toolbar->x, !sight->focus.effect && !sight->focus.place);
}

static void fill_pair(GtkWidget *drop_down, const char *first, const char *second, int selected)
{
    g_autoptr(GPtrArray) names = g_ptr_array_new();
    g_ptr_array_add(names, (char *)first);
    g_ptr_array_add(names, (char *)second);
    sw_drop_down_set(drop_down, names, selected);
}

static void fill_focus(const SwToolbar *toolbar, const SwSight *sight, SwViewId view)
{
    g_autoptr(GPtrArray) loads = g_ptr_array_new();
    for (guint i = 0; i < sight->result->actions->loads->len; i++)
        g_ptr_array_add(loads, SW_LOAD(sight->result->actions, i)->name);
    fill_effects(toolbar, sight);
    fill_place(toolbar, sight);
    sw_drop_down_set(toolbar->load, loads, sight->focus.load);
    fill_pair(toolbar->sign, _("max"), _("min"), sight->focus.sign);
    gtk_widget_set_visible(toolbar->effect, view != SW_VIEW_ENVELOPES);
    gtk_widget_set_visible(toolbar->load, view >= SW_VIEW_MESH && loads->len > 0);
    gtk_widget_set_visible(toolbar->sign, view >= SW_VIEW_MODELS && view != SW_VIEW_ENVELOPES);
}

/* For a <capacity>, the second choice is the moment that acts on it. */
static void fill_bending(const SwToolbar *toolbar, const SwDocument *document)
{
    const SwNode *selected = sw_document_selected(document);
    gboolean asked = SW_IS(selected, SwCapacity);
    fill_pair(toolbar->bending, asked ? _("At capacity") : _("Sagging"),
              asked ? _("Moment that acts") : _("Hogging"), sw_document_zone_sign(document));
    gtk_widget_set_sensitive(toolbar->bending,
                             !asked || !isnan(((const SwCapacity *)selected)->moment));
}

static void fill_group(const SwToolbar *toolbar, const SwView *view)
{
    g_autoptr(GPtrArray) names = g_ptr_array_new();
    for (int i = view->leader; i < SW_VIEWS && sw_views[i].leader == view->leader; i++)
        g_ptr_array_add(names, (char *)C_("view", sw_views[i].label));
    sw_drop_down_set(toolbar->group, names, view->id - view->leader);
    gtk_widget_set_visible(toolbar->group, names->len > 1);
}

static void group_changed(SwToolbar *toolbar)
{
    if (!toolbar->filling && !toolbar->window->closed)
        sw_window_set_view(toolbar->window, toolbar->window->view->leader + chosen(toolbar->group));
}

/* The combinations of a truss, or its nodes. */
static void fill_parts(const SwToolbar *toolbar)
{
    SwViewId view = toolbar->window->view->id;
    SwScene scene = sw_view_scene(toolbar->window->view, toolbar->window->document);
    const SwTrussResult *truss = view == SW_VIEW_TRUSS_FORCES || view == SW_VIEW_JOINT
                                     ? (const SwTrussResult *)scene.worksheet
                                     : NULL;
    g_autoptr(GPtrArray) names = g_ptr_array_new_with_free_func(g_free);
    gtk_widget_set_visible(toolbar->part, truss != NULL);
    if (!truss)
        return;
    for (int i = 0;
         i < (view == SW_VIEW_JOINT ? (int)truss->lattice->nodes->len : truss->n_combinations); i++)
        g_ptr_array_add(
            names, view == SW_VIEW_JOINT
                       ? g_strconcat(_("Node"), " ", SW_LATTICE_NODE(truss->lattice, i)->name, NULL)
                       : g_strdup(_(truss->combinations[i].name)));
    sw_drop_down_set(toolbar->part, names, MIN((guint)scene.part, names->len - 1));
}

static void part_changed(SwToolbar *toolbar)
{
    if (!toolbar->filling && !toolbar->window->closed)
        sw_window_follow(toolbar->window,
                         (SwLink){.kind = SW_LINK_PART, .sign = (int)chosen(toolbar->part)});
}

static void show_part(const SwToolbar *toolbar, const char *id, gboolean visible)
{
    gtk_widget_set_visible(sw_window_part(toolbar->window, id), visible);
}

static void offer_subject(const SwToolbar *toolbar, const SwType *type)
{
    gpointer button = sw_window_part(toolbar->window, "add-subject");
    g_autofree char *label = type ? g_strdup_printf(_("Add: %s"), _(type->label)) : NULL;
    gtk_widget_set_visible(button, type != NULL);
    if (!type)
        return;
    gtk_button_set_label(button, label);
    gtk_actionable_set_action_target(button, "s", type->name);
}

void sw_toolbar_refresh(SwToolbar *toolbar)
{
    const SwWindow *window = toolbar->window;
    const SwDrawing *drawing = sw_editor_drawing(&window->stage->editor);
    SwViewId view = window->view->id;
    gboolean looking = window->view->kind == SW_OF_SIGHT && window->document->sight.outcome;
    toolbar->filling = TRUE;
    show_part(toolbar, "tools", drawing != NULL);
    if (drawing && drawing != toolbar->drawing)
        build_tools(toolbar, drawing);
    if (looking)
        fill_focus(toolbar, &window->document->sight, view);
    fill_bending(toolbar, window->document);
    fill_group(toolbar, window->view);
    fill_parts(toolbar);
    show_part(toolbar, "begin-layout",
              view == SW_VIEW_TRUSS && !drawing &&
                  sw_document_pick(window->document, &SwTrussType));
    gtk_widget_set_visible(toolbar->bending, view == SW_VIEW_CAPACITY);
    show_part(toolbar, "arrange", drawing && (view < SW_VIEW_TIMELINE || view == SW_VIEW_TRUSS));
    offer_subject(toolbar, view == SW_VIEW_TRUSS && drawing ? NULL : window->view->subject);
    show_part(toolbar, "templates", view == SW_VIEW_SECTION);
    show_part(toolbar, "begin-grillage", view == SW_VIEW_PLAN && !drawing);
    show_part(toolbar, "focus", looking);
    show_part(toolbar, "keep", view == SW_VIEW_PLACEMENT);
    toolbar->filling = FALSE;
}

static GtkWidget *add_choice(SwToolbar *toolbar, const char *box, const char *name, int chars,
                             GCallback changed)
{
    GtkWidget *drop_down = sw_drop_down_new(name, chars);
    g_signal_connect_swapped(drop_down, "notify::selected", changed, toolbar);
    gtk_box_prepend(sw_window_part(toolbar->window, box), drop_down);
    return drop_down;
}

SwToolbar *sw_toolbar_new(SwWindow *window)
{
    SwToolbar *toolbar = g_new0(SwToolbar, 1);
    toolbar->window = window;
    toolbar->x = sw_window_part(window, "focus-x");
    toolbar->sign = add_choice(toolbar, "focus-load", _("Sign"), 3, G_CALLBACK(focus_changed));
    toolbar->load = add_choice(toolbar, "focus-load", _("Load"), 5, G_CALLBACK(focus_changed));
    toolbar->girder = add_choice(toolbar, "focus", _("Girder"), 5, G_CALLBACK(focus_changed));
    toolbar->effect = add_choice(toolbar, "focus", _("Effect"), 6, G_CALLBACK(focus_changed));
    toolbar->bending = add_choice(toolbar, "toolbar", _("Sign"), 8, G_CALLBACK(bending_changed));
    toolbar->part = add_choice(toolbar, "toolbar", _("Part"), 12, G_CALLBACK(part_changed));
    toolbar->group = add_choice(toolbar, "toolbar", _("Picture"), 8, G_CALLBACK(group_changed));
    GtkEventController *leaving = gtk_event_controller_focus_new();
    g_signal_connect_swapped(leaving, "leave", G_CALLBACK(x_left), toolbar);
    gtk_widget_add_controller(toolbar->x, leaving);
    g_signal_connect_swapped(toolbar->x, "activate", G_CALLBACK(focus_changed), toolbar);
    sw_widget_name(toolbar->x, _("Position x"));
    sw_window_own(window, toolbar, g_free);
    return toolbar;
}
