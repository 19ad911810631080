#include "app/files.h"
#include "app/panels.h"
#include "app/stage.h"
#include "base/i18n.h"
#include "io/project-file.h"

enum { MOST_RECENT = 6, THUMBNAIL_WIDTH = 220, THUMBNAIL_HEIGHT = 96 };

static const struct {
    const char *file, *label;
} examples[] = {
    {"t-beam-span.span", N_("Span of six 12 m T-beams")},
    {"viaduct.span", N_("Composite viaduct, 42 + 63 + 42 m")},
    {"damaged-bridge.span", N_("Damaged beam bridge that needs a sign")},
    {"design-year.span", N_("Bridge known only by its design year")},
    {"trailer-permit.span", N_("A 200 t trailer over the viaduct")},
    {"curved-ramp.span", N_("Curved, skewed ramp in shells")},
    {"ice-pier.span", N_("Ice on a reservoir pier")},
    {"eps-approach.span", N_("EPS approach on soft clay")},
    {"roof-truss.span", N_("Roof truss of 30 m")},
};

/* The cross-section at half size, with its caption out of sight. */
static void draw_thumbnail(G_GNUC_UNUSED GtkDrawingArea *area, cairo_t *cr, int width, int height,
                           gpointer project)
{
    const double scale = 0.4, caption = 24;
    SwViewport viewport = {0};
    cairo_scale(cr, scale, scale);
    cairo_translate(cr, 0, -caption);
    g_autoptr(SwCanvas) canvas = sw_canvas_new(cr, width / scale, height / scale + caption,
                                               sw_current_theme(), SW_UNITS_KN, &viewport);
    SwScene scene = {.bridge = SW_CHILD(SwBridge, project), .subject = SW_NODE(project)->first};
    (scene.bridge ? sw_plot_deck : sw_plot_for(scene.subject->type))(canvas, &scene);
}

static GtkWidget *example_card(const char *file, const char *label, SwProject *project)
{
    g_autofree char *action = g_strconcat("win.example::", file, NULL);
    GtkWidget *box = gtk_box_new(GTK_ORIENTATION_VERTICAL, 8);
    GtkWidget *area = g_object_new(GTK_TYPE_DRAWING_AREA, "content-width", THUMBNAIL_WIDTH,
                                   "content-height", THUMBNAIL_HEIGHT, NULL);
    GtkWidget *button = g_object_new(GTK_TYPE_BUTTON, "child", box, NULL);
    gtk_drawing_area_set_draw_func(GTK_DRAWING_AREA(area), draw_thumbnail, project, sw_node_unref);
    gtk_box_append(GTK_BOX(box), area);
    gtk_box_append(GTK_BOX(box),
                   g_object_new(GTK_TYPE_LABEL, "label", label, "wrap", TRUE, "max-width-chars", 24,
                                "justify", GTK_JUSTIFY_CENTER, NULL));
    gtk_widget_add_css_class(button, "card");
    gtk_widget_add_css_class(button, "example");
    sw_widget_name(button, label);
    return sw_action_button(button, action);
}

void sw_start_page_build(SwWindow *window)
{
    for (guint i = 0; i < G_N_ELEMENTS(examples); i++) {
        g_autofree char *path = sw_example_path(examples[i].file);
        SwProject *project = sw_project_load(path, NULL, NULL);
        if (project)
            gtk_flow_box_append(sw_window_part(window, "examples"),
                                example_card(examples[i].file, _(examples[i].label), project));
    }
}

static int newest_first(gconstpointer a, gconstpointer b)
{
    return g_date_time_compare(gtk_recent_info_get_modified((GtkRecentInfo *)b),
                               gtk_recent_info_get_modified((GtkRecentInfo *)a));
}

static GtkWidget *recent_row(const char *path)
{
    g_autofree char *name = g_filename_display_basename(path);
    g_autofree char *folder = g_path_get_dirname(path);
    g_autofree char *place = g_markup_escape_text(folder, -1);
    g_autofree char *title = g_markup_escape_text(name, -1);
    GtkWidget *row = g_object_new(ADW_TYPE_ACTION_ROW, "title", title, "subtitle", place,
                                  "activatable", TRUE, NULL);
    gtk_actionable_set_action_target(GTK_ACTIONABLE(row), "s", path);
    gtk_actionable_set_action_name(GTK_ACTIONABLE(row), "win.open-path");
    return row;
}

void sw_start_page_refresh(SwWindow *window)
{
    GtkListBox *list = sw_window_part(window, "recent");
    GList *items =
        g_list_sort(gtk_recent_manager_get_items(gtk_recent_manager_get_default()), newest_first);
    int shown = 0;
    while (gtk_list_box_get_row_at_index(list, 0))
        gtk_list_box_remove(list, GTK_WIDGET(gtk_list_box_get_row_at_index(list, 0)));
    for (const GList *item = items; item && shown < MOST_RECENT; item = item->next) {
        g_autofree char *path =
            g_filename_from_uri(gtk_recent_info_get_uri(item->data), NULL, NULL);
        if (path && g_str_has_suffix(path, ".span") && g_utf8_validate(path, -1, NULL) &&
            g_file_test(path, G_FILE_TEST_EXISTS)) {
            gtk_list_box_append(list, recent_row(path));
            shown++;
        }
    }
    g_list_free_full(items, (GDestroyNotify)gtk_recent_info_unref);
    gtk_widget_set_visible(sw_window_part(window, "recent-box"), shown > 0);
}
