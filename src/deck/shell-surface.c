/* As in the grillage, a force's surface is the deflection under a kink or a step at its section.
 * Here that runs through the girder and its width of slab, in one column of elements. */
#include "base/error.h"
#include "base/i18n.h"
#include "base/numeric.h"
#include "deck/frame.h"
#include "deck/shell.h"

#include <math.h>

typedef struct {
    const SwShell *shell;
    const SwQuery *query;
    int column; /* of the elements that hold the section */
    double t;   /* the fraction of the way through them */
    double *values;
} Cut;

static void scatter(const Cut *cut, const int *nodes, const double *row, int n, double weight)
{
    for (int i = 0; i < n; i++)
        cut->values[nodes[i / SW_SHELL_FREEDOMS] + i % SW_SHELL_FREEDOMS] += weight * row[i];
}

/* A step, or a kink at a fraction t of the bar. */
static void dislocate_bar(const Cut *cut, const SwOffsetBar *bar, const int nodes[2], gboolean step,
                          double t, double weight)
{
    double ends[SW_BAR_FREEDOMS] = {0}, forces[SW_BAR_FREEDOMS], *far = ends + SW_SHELL_FREEDOMS;
    far[SW_W] = step ? 1 : (t - 1) * bar->length;
    far[SW_SLOPE_X] = step ? 0 : -bar->c;
    far[SW_SLOPE_Y] = step ? 0 : -bar->s;
    sw_offset_bar_forces(bar, ends, forces);
    scatter(cut, nodes, forces, SW_BAR_FREEDOMS, weight);
}

/* The slab kinks about the line of the cut, so that a skew one makes no step. */
static void dislocate_quad(const Cut *cut, int line, gboolean step, double t, double weight)
{
    int nodes[4];
    SwQuad quad = sw_shell_quad(cut->shell, cut->column, line, nodes);
    const SwPoint *p = quad.corners;
    SwPoint low = {sw_lerp(p[0].y, p[1].y, t), sw_lerp(p[0].z, p[1].z, t)},
            high = {sw_lerp(p[3].y, p[2].y, t), sw_lerp(p[3].z, p[2].z, t)};
    SwPoint normal = {high.z - low.z, low.y - high.y};
    double scale = -hypot(p[1].y - p[0].y, p[1].z - p[0].z) /
                   (normal.y * (p[1].y - p[0].y) + normal.z * (p[1].z - p[0].z));
    SwQuadMatrix stiffness;
    sw_quad_stiffness(&quad, stiffness);
    for (gsize corner = 1; corner <= 2; corner++) {
        double(*own)[SW_QUAD_FREEDOMS] = stiffness + SW_SHELL_FREEDOMS * corner;
        double w = scale * (normal.y * (p[corner].y - low.y) + normal.z * (p[corner].z - low.z));
        scatter(cut, nodes, own[SW_W], SW_QUAD_FREEDOMS, weight * (step ? 1 : w));
        scatter(cut, nodes, own[SW_SLOPE_X], SW_QUAD_FREEDOMS, weight * !step * scale * normal.y);
        scatter(cut, nodes, own[SW_SLOPE_Y], SW_QUAD_FREEDOMS, weight * !step * scale * normal.z);
    }
}

static void dislocate_girder(const Cut *cut, gboolean step, double t, double weight)
{
    const SwModel *model = &cut->shell->model;
    const double *y = sw_doubles(model->lines);
    int nodes[2];
    SwOffsetBar bar = sw_shell_girder_bar(cut->shell, cut->column, cut->query->member, nodes);
    dislocate_bar(cut, &bar, nodes, step, t, weight);
    for (int line = 0; line + 1 < (int)model->lines->len; line++)
        if (sw_girder_share(model->deck, cut->query->member, (y[line] + y[line + 1]) / 2) > 0)
            dislocate_quad(cut, line, step, t, weight);
}

/* A bar's strain is truest at its middle, so a stress is carried from there by the moment's change.
 */
static void load_girder(const Cut *cut)
{
    const SwQuery *query = cut->query;
    const SwRib *rib = &sw_rib_at(SW_RIB_LINE(cut->shell->model.deck, query->member),
                                  query->u + query->side * SW_SAME_PLACE)
                            ->rib;
    int nodes[2];
    SwOffsetBar bar = sw_shell_girder_bar(cut->shell, cut->column, query->member, nodes);
    if (query->kind <= SW_EFFECT_SHEAR) {
        dislocate_girder(cut, query->kind == SW_EFFECT_SHEAR, cut->t, 1);
    } else if (query->kind == SW_EFFECT_TORSION) {
        scatter(cut, nodes, bar.modes[SW_TWIST], SW_BAR_FREEDOMS, -rib->whole_gj / bar.length);
    } else if (query->kind == SW_EFFECT_DEFLECTION) {
        cut->values[nodes[0] + SW_W] = 1 - cut->t;
        cut->values[nodes[1] + SW_W] = cut->t;
    } else {
        scatter(cut, nodes, bar.modes[SW_STRETCH], SW_BAR_FREEDOMS, query->modulus / bar.length);
        scatter(cut, nodes, bar.modes[SW_BEND], SW_BAR_FREEDOMS,
                query->modulus * (rib->depth - query->depth) / bar.length);
        dislocate_girder(cut, FALSE, cut->t, query->unit_stress);
        dislocate_girder(cut, FALSE, 0.5, -query->unit_stress);
    }
}

/* The first of the two elements whose centres a place lies between, and the second's weight. */
static int between_centres(const GArray *places, double at, double *weight)
{
    const double *edge = sw_doubles(places);
    int last = (int)places->len - 2, index = sw_find_interval(edge, (int)places->len, at);
    index = CLAMP(index - (at < (edge[index] + edge[index + 1]) / 2), 0, MAX(last - 1, 0));
    *weight =
        last > 0 ? (2 * at - edge[index] - edge[index + 1]) / (edge[index + 2] - edge[index]) : 0;
    return index;
}

static void load_slab(const Cut *cut)
{
    double along, across, row[SW_QUAD_FREEDOMS];
    int column = between_centres(cut->shell->model.columns, cut->query->u, &along),
        line = between_centres(cut->shell->model.lines, cut->query->y, &across), nodes[4];
    for (int i = 0; i < 4; i++) {
        double weight = (i % 2 ? along : 1 - along) * (i / 2 ? across : 1 - across);
        if (weight == 0)
            continue;
        SwQuad quad = sw_shell_quad(cut->shell, column + i % 2, line + i / 2, nodes);
        sw_quad_moment_across(&quad, row);
        scatter(cut, nodes, row, SW_QUAD_FREEDOMS, weight);
    }
}

static void load_effect(const Cut *cut)
{
    const SwQuery *query = cut->query;
    const GArray *lines = cut->shell->model.lines;
    if (query->kind == SW_EFFECT_REACTION) {
        SwShellSum bearing =
            sw_shell_bearing(cut->shell, sw_shell_column(cut->shell, query->u), query->member);
        for (int i = 0; i < bearing.n; i++)
            cut->values[bearing.freedoms[i]] = SW_BEARING_STIFFNESS * bearing.weights[i];
    } else if (query->kind >= SW_EFFECT_DIAPHRAGM_MOMENT) {
        int line = sw_find_interval(sw_doubles(lines), (int)lines->len, query->y), nodes[2];
        const double *y = sw_doubles(lines) + line;
        SwOffsetBar bar = sw_shell_diaphragm_bar(cut->shell, query->member, line, nodes);
        dislocate_bar(cut, &bar, nodes, query->kind == SW_EFFECT_DIAPHRAGM_SHEAR,
                      (query->y - y[0]) / (y[1] - y[0]), 1);
    } else if (query->kind == SW_EFFECT_SLAB_MOMENT) {
        load_slab(cut);
    } else {
        load_girder(cut);
    }
}

/* Rows are the mesh's lines, and one on the cubic between each two. */
static double node_row(const Cut *cut, int column, int row)
{
    const double *a = cut->values + sw_shell_freedom(cut->shell, column, row / 2),
                 *b = a + SW_SHELL_FREEDOMS;
    if (row % 2 == 0)
        return a[SW_W];
    SwPoint from = sw_shell_point(cut->shell, column, row / 2),
            to = sw_shell_point(cut->shell, column, row / 2 + 1);
    double bow = ((a[SW_SLOPE_X] - b[SW_SLOPE_X]) * (to.y - from.y) +
                  (a[SW_SLOPE_Y] - b[SW_SLOPE_Y]) * (to.z - from.z)) /
                 8;
    return (a[SW_W] + b[SW_W]) / 2 + bow;
}

/* What a load at the section does there directly, beyond its share on the nodes. */
static double direct_part(const Cut *cut, double y, gboolean past)
{
    const SwQuery *query = cut->query;
    const double *u = sw_doubles(cut->shell->model.columns) + cut->column;
    double kink =
        cut->t * (1 - cut->t) * (u[1] - u[0]) * (1 - cut->shell->model.deck->curvature * y);
    double own = query->kind == SW_EFFECT_SHEAR    ? past - cut->t
                 : query->kind == SW_EFFECT_MOMENT ? kink
                 : query->kind == SW_EFFECT_STRESS ? kink * query->unit_stress
                                                   : 0;
    return own == 0 ? 0 : own * sw_girder_share(cut->shell->model.deck, query->member, y);
}

/* The section adds two columns: just before it, and just past it. */
static SwSurface *tabulate(const Cut *cut)
{
    const SwModel *model = &cut->shell->model;
    const double *u = sw_doubles(model->columns), *y = sw_doubles(model->lines);
    SwSurface *surface =
        sw_surface_new((int)model->columns->len + 2, 2 * (int)model->lines->len - 1);
    surface->shear = model->deck->shear;
    surface->curvature = model->deck->curvature;
    for (int row = 0; row < surface->n_rows; row++) {
        double *z = sw_surface_row(surface, row);
        surface->y[row] = (y[row / 2] + y[(row + 1) / 2]) / 2;
        for (int column = 0; column < (int)model->columns->len; column++) {
            surface->u[column + 2 * (column > cut->column)] = u[column];
            z[column + 2 * (column > cut->column)] = node_row(cut, column, row);
        }
        for (int past = 0; past < 2; past++) {
            surface->u[cut->column + 1 + past] =
                cut->t == 1 ? u[cut->column + 1]
                            : sw_lerp(u[cut->column], u[cut->column + 1], cut->t);
            z[cut->column + 1 + past] = sw_lerp(z[cut->column], z[cut->column + 3], cut->t) +
                                        direct_part(cut, surface->y[row], past);
        }
    }
    return surface;
}

SwSurface *sw_shell_surface(const SwModel *model, const SwQuery *query, GError **error)
{
    g_autofree double *values = g_new0(double, model->unknowns);
    int column = sw_find_interval(sw_doubles(model->columns), (int)model->columns->len,
                                  query->u + (query->side < 0 ? -2 : 2) * SW_SAME_PLACE);
    const double *u = sw_doubles(model->columns) + column;
    double t = query->u - u[0] < 2 * SW_SAME_PLACE   ? 0
               : u[1] - query->u < 2 * SW_SAME_PLACE ? 1
                                                     : (query->u - u[0]) / (u[1] - u[0]);
    Cut cut = {(const SwShell *)model, query, column, t, values};
    load_effect(&cut);
    if (sw_band_solve(cut.shell->band, values))
        return tabulate(&cut);
    sw_fail(error, _("The shell model did not balance. Look for a member that is far stiffer than "
                     "its neighbours."));
    return NULL;
}
