#include "deck/sample.h"

#include "base/numeric.h"

#include <math.h>

enum { MAX_PIECES = 64 };
#define JOINT_WIDTH 1e-3 /* m */

#define ROUNDING 1e-7 /* of the cut's own size: a smaller surface is only rounding */

typedef struct {
    double u, inside;
} Column;

typedef struct {
    const SwInfluence *influence;
    GArray *breaks; /* the u between which the influence is smooth */
    GArray *jumps;
    GArray *rows, *starts, *ends; /* each row's y, and the u at which the deck starts and ends */
    GArray *columns, *probes;
    SwCrossing *crossings;
    double peak;
} Sampler;

/* The greatest |f″|·h² of a cubic sampled at the thirds of an interval h. */
static double cubic_bend(const double f[4])
{
    double first = f[0] - 2 * f[1] + f[2], second = f[1] - 2 * f[2] + f[3];
    return 9 * MAX(fabs(2 * first - second), fabs(2 * second - first));
}

/* A chord strays from its curve by at most |f″|·h²/8. */
static int pieces_for(double bend, double allowed)
{
    return (int)CLAMP(ceil(sqrt(bend / (8 * allowed))), 1, MAX_PIECES);
}

static gboolean is_cut(const SwCut *cut, int member)
{
    return (cut->n_parts > 0 && cut->parts[0].member == member) ||
           (cut->n_parts > 1 && cut->parts[1].member == member);
}

/* A whole member's own cubic bends at least as much as any part of it. */
static double rail_bend(const SwInfluence *influence, const SwRail *rail, double from, double to)
{
    double w[4], part = (to - from) / (rail->u[1] - rail->u[0]);
    if (rail->member < 0)
        return 0;
    if (!is_cut(&influence->cut, rail->member)) {
        const double *ends = influence->ends[rail->member],
                     length = influence->frame->beams[rail->member].length;
        double first = ends[SW_SLOPE0] * length - (ends[SW_W1] - ends[SW_W0]),
               second = ends[SW_SLOPE1] * length - (ends[SW_W1] - ends[SW_W0]);
        return part * part * MAX(fabs(4 * first + 2 * second), fabs(2 * first + 4 * second));
    }
    for (int k = 0; k < 4; k++)
        w[k] = sw_influence_on_rail(influence, rail, sw_lerp(from, to, k / 3.0), (from + to) / 2).w;
    return cubic_bend(w);
}

static double bend_along(Sampler *sampler, double from, double to)
{
    const GArray *strip = sw_rails_at(sampler->influence->rails, (from + to) / 2);
    double bend = 0;
    for (guint i = 0; strip && i < strip->len; i++) {
        double own = rail_bend(sampler->influence, &g_array_index(strip, SwRail, i), from, to);
        bend = MAX(bend, own);
    }
    return bend;
}

/* Lines across the deck, one after another, each ended by a crossing at y = NaN. There is one at
 * the start of each smooth stretch; a long one, or one that ends at the cut, has its middle and end
 * too. */
static void probe_lines(Sampler *sampler)
{
    const double *u = sw_doubles(sampler->breaks),
                 longest = (u[sampler->breaks->len - 1] - u[0]) / 16;
    for (guint i = 0; i + 1 < sampler->breaks->len; i++) {
        gboolean whole = u[i + 1] - u[i] > longest || i + 2 == sampler->breaks->len ||
                         fabs(u[i + 1] - sampler->influence->cut_u) <= SW_SAME_PLACE;
        for (int k = 0; k < (whole ? 3 : 1); k++) {
            int n = sw_influence_crossings(sampler->influence, sw_lerp(u[i], u[i + 1], k / 2.0),
                                           (u[i] + u[i + 1]) / 2, sampler->crossings);
            sampler->crossings[n] = (SwCrossing){.y = NAN};
            g_array_append_vals(sampler->probes, sampler->crossings, n + 1);
            while (n-- > 0)
                sampler->peak = MAX(sampler->peak, fabs(sampler->crossings[n].w));
        }
    }
}

/* Narrows the pitch of the rows between each two lines to suit the cubic from one crossing on. */
static void fit_pitches(const SwCrossing *a, double allowed, const GArray *lines, double *pitches)
{
    const double *y = sw_doubles(lines), width = a[1].y - a->y;
    double first = a->slope * width - (a[1].w - a->w),
           second = a[1].slope * width - (a[1].w - a->w);
    double bend = MAX(fabs(4 * first + 2 * second), fabs(2 * first + 4 * second));
    if (!(bend >= 6 * allowed) || a->joint == SW_JOINT_OPEN)
        return;
    for (guint i = sw_find_interval(y, (int)lines->len, a->y + SW_SAME_PLACE);
         i + 1 < lines->len && y[i] < a[1].y - SW_SAME_PLACE; i++)
        pitches[i] = MIN(pitches[i], width * sqrt(8 * allowed / bend));
}

static void add_row(Sampler *sampler, double y)
{
    double from, to;
    sw_mesh_extent(sampler->influence->frame->mesh, y, &from, &to);
    sw_doubles_add(sampler->rows, y);
    sw_doubles_add(sampler->starts, from);
    sw_doubles_add(sampler->ends, to);
    sw_doubles_add(sampler->jumps, from);
    sw_doubles_add(sampler->jumps, to);
}

static GArray *lengthwise_lines(const SwMesh *mesh)
{
    GArray *lines = sw_doubles_new();
    sw_doubles_add(lines, mesh->from);
    sw_doubles_add(lines, mesh->to);
    for (guint i = 0; i < mesh->nodes->len; i++)
        if (i == 0 || SW_MESH_NODE(mesh, i)->y != SW_MESH_NODE(mesh, i - 1)->y)
            sw_doubles_add(lines, SW_MESH_NODE(mesh, i)->y);
    for (guint i = 0; mesh->jointed && i < mesh->members->len; i++) {
        const SwMeshMember *member = SW_MESH_MEMBER(mesh, i);
        for (int side = -1; side <= 1 && member->joint != SW_JOINT_RIGID; side += 2)
            sw_doubles_add(lines, (SW_MESH_NODE(mesh, member->from)->y +
                                   SW_MESH_NODE(mesh, member->to)->y + side * JOINT_WIDTH) /
                                      2);
    }
    sw_doubles_sort_unique(lines, SW_SAME_PLACE);
    return lines;
}

/* Where the deck's end is not a column, each row ends on its own, and rows must be close. */
static int pieces_for_ends(const SwMesh *mesh, double low, double high)
{
    const double stagger = 0.02; /* of the deck's length */
    double from[2], to[2];
    sw_mesh_extent(mesh, low, &from[0], &to[0]);
    sw_mesh_extent(mesh, high, &from[1], &to[1]);
    double step = MAX(fabs(from[1] - from[0]), fabs(to[1] - to[0]));
    return (int)MIN(ceil(step / (stagger * MAX(to[0] - from[0], 1))), MAX_PIECES);
}

static void choose_rows(Sampler *sampler)
{
    const SwMesh *mesh = sampler->influence->frame->mesh;
    g_autoptr(GArray) lines = lengthwise_lines(mesh);
    g_autofree double *pitches = g_new0(double, lines->len);
    const double *y = sw_doubles(lines);
    for (guint i = 0; i < lines->len; i++)
        pitches[i] = mesh->to - mesh->from;
    for (guint i = 0; i + 1 < sampler->probes->len; i++)
        fit_pitches(&g_array_index(sampler->probes, SwCrossing, i), SW_ERROR_ACROSS * sampler->peak,
                    lines, pitches);
    for (guint i = 0; i + 1 < lines->len; i++) {
        int pieces = (int)MIN(ceil((y[i + 1] - y[i]) / pitches[i]), MAX_PIECES);
        pieces = MAX(pieces, pieces_for_ends(mesh, y[i], y[i + 1]));
        for (int k = 0; k < pieces; k++)
            add_row(sampler, sw_lerp(y[i], y[i + 1], (double)k / pieces));
    }
    add_row(sampler, y[lines->len - 1]);
}

static gboolean jumps_at(const Sampler *sampler, double u)
{
    const double *jumps = sw_doubles(sampler->jumps);
    int index = sw_find_interval(jumps, (int)sampler->jumps->len, u + SW_SAME_PLACE);
    return fabs(jumps[index] - u) <= SW_SAME_PLACE;
}

static void choose_columns(Sampler *sampler)
{
    SwEffectKind kind = sampler->influence->cut.kind;
    if (kind == SW_EFFECT_SHEAR || kind == SW_EFFECT_TORSION)
        sw_doubles_add(sampler->jumps, sampler->influence->cut_u);
    sw_doubles_sort_unique(sampler->jumps, SW_SAME_PLACE);
    g_array_append_vals(sampler->breaks, sampler->jumps->data, sampler->jumps->len);
    sw_doubles_sort_unique(sampler->breaks, SW_SAME_PLACE);
    const double *u = sw_doubles(sampler->breaks);
    for (guint i = 0; i + 1 < sampler->breaks->len; i++) {
        int pieces =
            pieces_for(bend_along(sampler, u[i], u[i + 1]), SW_ERROR_ALONG * sampler->peak);
        for (int k = i == 0 || jumps_at(sampler, u[i]) ? 0 : 1; k <= pieces; k++) {
            Column column = {k == pieces ? u[i + 1] : sw_lerp(u[i], u[i + 1], (double)k / pieces),
                             (u[i] + u[i + 1]) / 2};
            g_array_append_val(sampler->columns, column);
        }
    }
}

static SwSurface *fill(const Sampler *sampler, gboolean zero)
{
    SwSurface *surface = sw_surface_new((int)sampler->columns->len, (int)sampler->rows->len);
    surface->shear = sampler->influence->frame->mesh->shear;
    surface->curvature = sampler->influence->frame->mesh->curvature;
    for (int row = 0; row < surface->n_rows; row++)
        surface->y[row] = sw_doubles(sampler->rows)[row];
    for (int i = 0; i < surface->n_columns; i++) {
        Column column = g_array_index(sampler->columns, Column, i);
        int n = zero ? 0
                     : sw_influence_crossings(sampler->influence, column.u, column.inside,
                                              sampler->crossings);
        surface->u[i] = column.u;
        for (int row = 0, past = 0; row < surface->n_rows && n > 0; row++) {
            while (past + 1 < n && sampler->crossings[past + 1].y <= surface->y[row])
                past++;
            if (column.inside > sw_doubles(sampler->starts)[row] &&
                column.inside < sw_doubles(sampler->ends)[row])
                sw_surface_row(surface, row)[i] =
                    sw_crossings_at(sampler->crossings + past, n - past, surface->y[row]);
        }
    }
    return surface;
}

SwSurface *sw_influence_sample(const SwInfluence *influence)
{
    g_autoptr(GArray) breaks = g_array_copy(influence->rails->bounds);
    g_autoptr(GArray) jumps = sw_doubles_new();
    g_autoptr(GArray) rows = sw_doubles_new();
    g_autoptr(GArray) starts = sw_doubles_new();
    g_autoptr(GArray) ends = sw_doubles_new();
    g_autoptr(GArray) columns = g_array_new(FALSE, FALSE, sizeof(Column));
    g_autofree SwCrossing *crossings = g_new(SwCrossing, influence->rails->most_rails + 2);
    g_autoptr(GArray) probes = g_array_sized_new(
        FALSE, FALSE, sizeof(SwCrossing), (breaks->len + 8) * (influence->rails->most_rails + 1));
    Sampler sampler = {influence, breaks, jumps, rows, starts, ends, columns, probes, crossings, 0};
    sw_doubles_add(breaks, influence->cut_u);
    sw_doubles_sort_unique(breaks, SW_SAME_PLACE);
    probe_lines(&sampler);
    double rounding =
        influence->cut.kind == SW_EFFECT_DEFLECTION ? 0 : ROUNDING * fabs(influence->cut.scale);
    gboolean zero = sampler.peak <= rounding && influence->cut.kind != SW_EFFECT_TORSION &&
                    !influence->cut.twist;
    if (sampler.peak <= rounding)
        sampler.peak = 1;
    choose_rows(&sampler);
    choose_columns(&sampler);
    return fill(&sampler, zero);
}
