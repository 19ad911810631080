/* The influence surface in 3D: a parallel projection, painted from the back. */
#include "base/i18n.h"
#include "base/numeric.h"
#include "plot/surface-plot.h"

#include <math.h>

enum { MOST_COLUMNS = 32, MOST_ROWS = 14 };

#define FIRST_TURN (-0.5)
#define FIRST_TILT 0.5
#define HEIGHT 0.5

/* The deck is drawn 2 long and `half_width` either side, and its peak HEIGHT high. */
typedef struct {
    SwCanvas *canvas;
    const SwSurface *surface;
    SwBox box;
    double half_width, peak, turn, tilt;
} Relief;

typedef struct {
    SwPoint corners[4];
    double depth, value, shade;
} Facet;

static SwPoint project(const Relief *relief, double x, double y, double z, double *depth)
{
    const SwBox *box = &relief->box;
    double along = (2 * x - box->left - box->right) / (box->right - box->left);
    double across =
        relief->half_width * (2 * y - box->bottom - box->top) / (box->top - box->bottom);
    double away = along * sin(relief->turn) + across * cos(relief->turn);
    if (depth)
        *depth += away;
    return (SwPoint){along * cos(relief->turn) - across * sin(relief->turn),
                     away * sin(relief->tilt) + HEIGHT * z / relief->peak * cos(relief->tilt)};
}

static void line_to(const Relief *relief, double x, double y, double z)
{
    SwPoint at = project(relief, x, y, z, NULL);
    sw_line_to(relief->canvas, at.y, at.z);
}

/* Lines at about even steps, with the one through the peak, and both sides of a jump there. */
static GArray *thin_out(const double *at, int n, int most, int peak)
{
    GArray *kept = g_array_new(FALSE, FALSE, sizeof(int));
    double step = (at[n - 1] - at[0]) / most, last = -INFINITY;
    for (int i = 0; i < n; i++) {
        gboolean near = fabs(at[i] - at[peak]) < 4 * step;
        if (at[i] - last >= (near ? 0.4 : 0.95) * step || at[i] == at[peak] || i == n - 1) {
            g_array_append_val(kept, i);
            last = at[i];
        }
    }
    return kept;
}

static Facet facet_of(const Relief *relief, const int columns[2], const int rows[2])
{
    const SwSurface *surface = relief->surface;
    Facet facet = {0};
    double rise = 0;
    for (int i = 0; i < 4; i++) {
        int column = columns[i == 1 || i == 2], row = rows[i >= 2];
        double z = sw_surface_row(surface, row)[column];
        facet.corners[i] = project(relief, surface->u[column] + surface->shear * surface->y[row],
                                   surface->y[row], z, &facet.depth);
        facet.value += z / 4;
        rise += (i == 0) * z - (i == 2) * z;
    }
    double run = 2 * hypot((surface->u[columns[1]] - surface->u[columns[0]]) /
                               (relief->box.right - relief->box.left),
                           relief->half_width * (surface->y[rows[1]] - surface->y[rows[0]]) /
                               (relief->box.top - relief->box.bottom));
    facet.shade = 0.2 * fabs(atan2(HEIGHT * rise / relief->peak, run));
    return facet;
}

static int compare_depths(gconstpointer a, gconstpointer b)
{
    double left = ((const Facet *)a)->depth, right = ((const Facet *)b)->depth;
    return (left < right) - (left > right);
}

static void draw_facets(const Relief *relief)
{
    const SwSurface *surface = relief->surface;
    SwCanvas *canvas = relief->canvas;
    SwLevels levels = sw_levels_of(surface);
    gsize peak = sw_surface_peak_index(surface);
    g_autoptr(GArray) columns =
        thin_out(surface->u, surface->n_columns, MOST_COLUMNS, (int)(peak % surface->n_columns));
    g_autoptr(GArray) rows =
        thin_out(surface->y, surface->n_rows, MOST_ROWS, (int)(peak / surface->n_columns));
    g_autoptr(GArray) facets = g_array_new(FALSE, FALSE, sizeof(Facet));
    for (guint i = 0; i + 1 < columns->len; i++) {
        for (guint k = 0; k + 1 < rows->len; k++) {
            Facet facet =
                facet_of(relief, &g_array_index(columns, int, i), &g_array_index(rows, int, k));
            g_array_append_val(facets, facet);
        }
    }
    g_array_sort(facets, compare_depths);
    for (guint i = 0; i < facets->len; i++) {
        const Facet *facet = &g_array_index(facets, Facet, i);
        for (int k = 0; k < 4; k++)
            sw_line_to(canvas, facet->corners[k].y, facet->corners[k].z);
        SwColour colour = sw_mix(sw_level_colour(canvas->theme, levels, facet->value),
                                 (SwColour){0, 0, 0}, facet->shade);
        sw_ink(canvas, colour, 1);
        cairo_fill_preserve(canvas->cr);
        sw_stroke(canvas, sw_mix(colour, canvas->theme->ink, 0.3), 0.6);
    }
}

static void label_at(const Relief *relief, double x, double y, double z, const char *text)
{
    SwPoint at = project(relief, x, y, z, NULL);
    sw_label(relief->canvas, sw_x(relief->canvas, at.y),
             sw_y(relief->canvas, at.z) + (z > 0 ? -4 : 4), (SwAnchor){0.5, z > 0, TRUE},
             relief->canvas->theme->ink, text);
}

static SwPoint corner_of(const Relief *relief, const SwSight *sight, int corner)
{
    double y = corner < 2 ? relief->box.bottom : relief->box.top, ends[2];
    sw_sight_extent(sight, y, ends);
    return (SwPoint){ends[corner % 3 != 0], y};
}

static void draw_labels(const Relief *relief, const SwSight *sight)
{
    const SwSurface *surface = relief->surface;
    gsize peak = sw_surface_peak_index(surface);
    double y = surface->y[peak / surface->n_columns];
    label_at(relief, surface->u[peak % surface->n_columns] + surface->shear * y, y,
             surface->z[peak], sw_significant(surface->z[peak], 4).text);
    for (int i = 0; i < 4; i++) {
        SwPoint at = corner_of(relief, sight, i);
        g_autofree char *text =
            g_strdup_printf("(%s; %s)", sw_significant(at.y, 4).text, sw_significant(at.z, 4).text);
        label_at(relief, at.y, at.z, 0, text);
    }
}

static void draw_bearings(const Relief *relief, const SwMesh *mesh)
{
    for (guint i = 0; mesh && i < mesh->nodes->len; i++) {
        SwPoint at = project(relief, SW_MESH_NODE(mesh, i)->x, SW_MESH_NODE(mesh, i)->y, 0, NULL);
        if (sw_mesh_node_is_supported(SW_MESH_NODE(mesh, i)))
            sw_dot(relief->canvas, at.y, at.z, 2.5);
    }
    sw_fill(relief->canvas, relief->canvas->theme->ink, 1);
}

void sw_plot_relief(SwCanvas *canvas, const SwScene *scene)
{
    if (!sw_need_sight(canvas, scene))
        return;
    const SwSurface *surface = scene->sight.response->surface;
    SwBox box = sw_surface_box(surface);
    canvas->viewport->tilt = CLAMP(canvas->viewport->tilt, -FIRST_TILT, G_PI / 2 - FIRST_TILT);
    Relief relief = {canvas,
                     surface,
                     box,
                     CLAMP((box.top - box.bottom) / (box.right - box.left), 0.3, 1),
                     fmax(sw_surface_peak(surface), 1e-30),
                     FIRST_TURN + canvas->viewport->turn,
                     FIRST_TILT + canvas->viewport->tilt};
    g_autofree char *title = sw_outcome_title(scene->sight.outcome);
    g_autofree char *unit = sw_ordinate_unit(scene->sight.outcome->kind);
    sw_caption(canvas, TRUE, _("Influence surface: %s"), title);
    double radius = hypot(1, relief.half_width);
    SwArea frame = sw_area_inset(canvas->area, 0, 0, 96, 0);
    sw_canvas_fit(canvas, (SwBox){-radius, radius, -0.55 * radius, 0.55 * radius},
                  sw_area_inset(frame, 30, 16, 30, 16), 1);
    sw_canvas_clip(canvas, frame);
    for (int i = 0; i < 5; i++) {
        SwPoint at = corner_of(&relief, &scene->sight, i % 4);
        line_to(&relief, at.y, at.z, 0);
    }
    sw_stroke(canvas, canvas->theme->faint, 1);
    draw_facets(&relief);
    draw_bearings(&relief, scene->sight.result->mesh);
    draw_labels(&relief, &scene->sight);
    sw_canvas_unclip(canvas);
    sw_draw_scale(canvas, sw_levels_of(surface),
                  (SwArea){frame.right + 8, frame.top + 26, frame.right + 22, frame.bottom - 16},
                  unit);
}
