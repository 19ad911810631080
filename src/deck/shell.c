#include "deck/shell.h"

#include "base/error.h"
#include "base/i18n.h"
#include "base/numeric.h"
#include "deck/mesh.h"

#include <math.h>

#define BEARING_WIDTH 0.3 /* m */
#define ASPECT 1.25       /* of the elements, where nothing else sets it */

enum { LEAST_IN_SPAN = 24 };

int sw_shell_freedom(const SwShell *shell, int column, int line)
{
    return SW_SHELL_FREEDOMS * (column * (int)shell->model.lines->len + line);
}

SwPoint sw_shell_point(const SwShell *shell, int column, int line)
{
    const SwRibbedDeck *deck = shell->model.deck;
    double y = sw_doubles(shell->model.lines)[line];
    SwPoint point;
    sw_plan_point(deck->curvature, sw_doubles(shell->model.columns)[column] + deck->shear * y, y,
                  &point.y, &point.z);
    return point;
}

int sw_shell_column(const SwShell *shell, double u)
{
    return sw_find_nearest(sw_doubles(shell->model.columns), (int)shell->model.columns->len, u);
}

static double middle_of(const GArray *places, int index)
{
    return (sw_doubles(places)[index] + sw_doubles(places)[index + 1]) / 2;
}

SwQuad sw_shell_quad(const SwShell *shell, int column, int line, int nodes[4])
{
    const SwRibbedDeck *deck = shell->model.deck;
    int girder = 0;
    while (sw_girder_share(deck, girder, middle_of(shell->model.lines, line)) == 0)
        girder++;
    SwQuad quad = {
        .plate = deck->plate,
        sw_rib_at(SW_RIB_LINE(deck, girder), middle_of(shell->model.columns, column))->slab_share};
    for (int i = 0; i < 4; i++) {
        quad.corners[i] = sw_shell_point(shell, column + (i == 1 || i == 2), line + i / 2);
        nodes[i] = sw_shell_freedom(shell, column + (i == 1 || i == 2), line + i / 2);
    }
    return quad;
}

SwOffsetBar sw_shell_girder_bar(const SwShell *shell, int column, int girder, int nodes[2])
{
    int line = shell->girder_lines[girder];
    nodes[0] = sw_shell_freedom(shell, column, line);
    nodes[1] = sw_shell_freedom(shell, column + 1, line);
    return sw_offset_bar(
        sw_shell_point(shell, column, line), sw_shell_point(shell, column + 1, line),
        &sw_rib_at(SW_RIB_LINE(shell->model.deck, girder), middle_of(shell->model.columns, column))
             ->rib);
}

SwOffsetBar sw_shell_diaphragm_bar(const SwShell *shell, int diaphragm, int line, int nodes[2])
{
    const SwCrossRib *own = &g_array_index(shell->model.deck->diaphragms, SwCrossRib, diaphragm);
    int column = sw_shell_column(shell, own->u);
    nodes[0] = sw_shell_freedom(shell, column, line);
    nodes[1] = sw_shell_freedom(shell, column, line + 1);
    return sw_offset_bar(sw_shell_point(shell, column, line),
                         sw_shell_point(shell, column, line + 1), &own->rib);
}

static void add_term(SwShellSum *sum, int freedom, double weight)
{
    sum->freedoms[sum->n] = freedom;
    sum->weights[sum->n++] = weight;
}

static gboolean has_diaphragm(const SwShell *shell, int column)
{
    const GArray *diaphragms = shell->model.deck->diaphragms;
    for (guint i = 0; i < diaphragms->len; i++)
        if (sw_shell_column(shell, g_array_index(diaphragms, SwCrossRib, i).u) == column)
            return TRUE;
    return FALSE;
}

/* An even pressure on its width is shared with the nodes beside it, unless a diaphragm spreads it:
 * a share on the thin overhang would make the outer bearings softer than the inner ones. */
SwShellSum sw_shell_bearing(const SwShell *shell, int column, int girder)
{
    int line = shell->girder_lines[girder];
    const double *y = sw_doubles(shell->model.lines) + line;
    SwShellSum sum = {0};
    add_term(&sum, sw_shell_freedom(shell, column, line) + SW_W, 1);
    if (line == 0 || line + 1 == (int)shell->model.lines->len || has_diaphragm(shell, column))
        return sum;
    for (int side = -1; side <= 1; side += 2) {
        double width = fmin(BEARING_WIDTH, fmin(y[1] - y[0], y[0] - y[-1]));
        add_term(&sum, sw_shell_freedom(shell, column, line + side) + SW_W,
                 width / (8 * fabs(y[side] - y[0])));
        sum.weights[0] -= sum.weights[sum.n - 1];
    }
    return sum;
}

static void hold(const SwShell *shell, SwShellSum sum)
{
    for (int i = 0; i < sum.n * sum.n; i++)
        sw_band_add(shell->band, sum.freedoms[i / sum.n], sum.freedoms[i % sum.n],
                    SW_BEARING_STIFFNESS * sum.weights[i / sum.n] * sum.weights[i % sum.n]);
}

/* Adds the movement of a girder's foot, along the girder or across it; or else just its turn. */
static void add_foot(const SwShell *shell, int column, int girder, gboolean across, gboolean turn,
                     SwShellSum *sum)
{
    const SwRibLine *line = SW_RIB_LINE(shell->model.deck, girder);
    double u = sw_doubles(shell->model.columns)[column], foot = sw_rib_at(line, u)->rib.foot;
    double angle =
        shell->model.deck->curvature * (u + shell->model.deck->shear * line->y) + across * G_PI / 2;
    int node = sw_shell_freedom(shell, column, shell->girder_lines[girder]);
    for (int axis = 0; axis < 2; axis++) {
        add_term(sum, node + SW_U + axis, turn ? 0 : axis ? sin(angle) : cos(angle));
        add_term(sum, node + SW_SLOPE_X + axis,
                 (turn ? 1 : -foot) * (axis ? sin(angle) : cos(angle)));
    }
}

/* With an even number of girders, the two middle ones are held together. */
static void hold_middle(const SwShell *shell, int column, gboolean across)
{
    int n = (int)shell->model.deck->girders->len;
    SwShellSum sum = {0};
    for (int girder = (n - 1) / 2; girder <= n / 2; girder++)
        add_foot(shell, column, girder, across, FALSE, &sum);
    hold(shell, sum);
}

static void hold_foot(const SwShell *shell, int column, int girder, gboolean across, gboolean turn)
{
    SwShellSum sum = {0};
    add_foot(shell, column, girder, across, turn, &sum);
    hold(shell, sum);
}

static void add_bearings(const SwShell *shell)
{
    const SwRibbedDeck *deck = shell->model.deck;
    for (guint i = 0; i < deck->supports->len; i++) {
        int column = sw_shell_column(shell, sw_doubles(deck->supports)[i]);
        for (int girder = 0; girder < (int)deck->girders->len; girder++) {
            hold(shell, sw_shell_bearing(shell, column, girder));
            if (deck->hold_twist)
                hold_foot(shell, column, girder, TRUE, TRUE);
        }
        for (int across = i > 0; across <= 1 && deck->bearings->len == 0; across++)
            hold_middle(shell, column, across);
    }
    for (guint i = 0; i < 2 * deck->bearings->len; i++) {
        SwHeldBearing bearing = g_array_index(deck->bearings, SwHeldBearing, i / 2);
        if (bearing.hold == SW_HOLD_BOTH ||
            bearing.hold == (i % 2 ? SW_HOLD_ACROSS : SW_HOLD_ALONG))
            hold_foot(shell, sw_shell_column(shell, bearing.u), bearing.girder, (gboolean)(i % 2),
                      FALSE);
    }
}

static int freedom_of(const int *nodes, int index)
{
    return nodes[index / SW_SHELL_FREEDOMS] + index % SW_SHELL_FREEDOMS;
}

static void add_bar(const SwShell *shell, const SwOffsetBar *bar, const int nodes[2])
{
    for (int column = 0; column < SW_BAR_FREEDOMS; column++) {
        double unit[SW_BAR_FREEDOMS] = {0}, forces[SW_BAR_FREEDOMS];
        unit[column] = 1;
        sw_offset_bar_forces(bar, unit, forces);
        for (int row = 0; row < SW_BAR_FREEDOMS; row++)
            sw_band_add(shell->band, freedom_of(nodes, row), freedom_of(nodes, column),
                        forces[row]);
    }
}

static void add_column(const SwShell *shell, int column, gboolean level)
{
    int nodes[4];
    for (int line = 0; line + 1 < (int)shell->model.lines->len; line++) {
        SwQuad quad = sw_shell_quad(shell, column, line, nodes);
        SwQuadMatrix stiffness;
        sw_quad_stiffness(&quad, stiffness);
        for (int i = 0; i < SW_QUAD_FREEDOMS * SW_QUAD_FREEDOMS; i++)
            sw_band_add(shell->band, freedom_of(nodes, i / SW_QUAD_FREEDOMS),
                        freedom_of(nodes, i % SW_QUAD_FREEDOMS),
                        stiffness[i / SW_QUAD_FREEDOMS][i % SW_QUAD_FREEDOMS]);
    }
    for (int girder = 0; girder < (int)shell->model.deck->girders->len; girder++) {
        SwOffsetBar bar = sw_shell_girder_bar(shell, column, girder, nodes);
        add_bar(shell, &bar, nodes);
        if (level)
            hold(shell, (SwShellSum){1, {nodes[1] + SW_W}, {1}});
    }
}

static void add_diaphragms(const SwShell *shell)
{
    const SwRibbedDeck *deck = shell->model.deck;
    int nodes[2];
    for (int i = 0; i < (int)deck->diaphragms->len; i++) {
        for (int line = shell->girder_lines[0]; line < shell->girder_lines[deck->girders->len - 1];
             line++) {
            SwOffsetBar bar = sw_shell_diaphragm_bar(shell, i, line, nodes);
            add_bar(shell, &bar, nodes);
        }
    }
}

/* A change of section goes to the nearest column unless it is well clear of the others. */
static GArray *fixed_columns(const SwRibbedDeck *deck, double pitch)
{
    GArray *fixed = g_array_copy(deck->supports);
    for (guint i = 0; i < deck->diaphragms->len; i++)
        sw_doubles_add(fixed, g_array_index(deck->diaphragms, SwCrossRib, i).u);
    sw_doubles_sort_unique(fixed, SW_SAME_PLACE);
    for (guint i = 0; i < deck->girders->len; i++) {
        for (guint k = 0; k + 1 < SW_RIB_LINE(deck, i)->pieces->len; k++) {
            const SwRibPiece *piece = &g_array_index(SW_RIB_LINE(deck, i)->pieces, SwRibPiece, k);
            if (piece->rib.ei != piece[1].rib.ei &&
                fabs(sw_doubles(
                         fixed)[sw_find_nearest(sw_doubles(fixed), (int)fixed->len, piece->to)] -
                     piece->to) > 0.7 * pitch)
                sw_doubles_add(fixed, piece->to);
            sw_doubles_sort_unique(fixed, 0);
        }
    }
    return fixed;
}

static GArray *columns_of(const SwRibbedDeck *deck, const GArray *lines)
{
    double pitch = ASPECT * (deck->to - deck->from) / (lines->len - 1);
    for (guint i = 1; i < deck->supports->len; i++)
        pitch = fmin(pitch, (sw_doubles(deck->supports)[i] - sw_doubles(deck->supports)[i - 1]) /
                                LEAST_IN_SPAN);
    g_autoptr(GArray) fixed = fixed_columns(deck, pitch);
    GArray *columns = sw_doubles_new();
    for (const double *u = sw_doubles(fixed); u + 1 < sw_doubles(fixed) + fixed->len; u++)
        for (int k = 0, pieces = MAX(1, (int)lround((u[1] - u[0]) / pitch)); k < pieces; k++)
            sw_doubles_add(columns, sw_lerp(u[0], u[1], (double)k / pieces));
    sw_doubles_add(columns, sw_ribbed_length(deck));
    return columns;
}

static void clear(gpointer data)
{
    g_free(((SwShell *)data)->girder_lines);
    sw_band_free(((SwShell *)data)->band);
}

SwModel *sw_shell_new(const SwRibbedDeck *deck, gboolean level, GError **error)
{
    SwShell *shell = g_atomic_rc_box_new0(SwShell);
    GArray *lines = sw_ribbed_lines(deck, deck->per_bay), *columns = columns_of(deck, lines);
    g_autoptr(SwModel) model = &shell->model;
    *model = (SwModel){sw_ribbed_deck_ref(deck),
                       sw_shell_surface,
                       clear,
                       lines,
                       columns,
                       (int)fmin(1.0 * SW_SHELL_FREEDOMS * lines->len * columns->len, G_MAXINT),
                       0};
    shell->girder_lines = g_new0(int, deck->girders->len);
    for (guint i = 0; i < deck->girders->len; i++)
        shell->girder_lines[i] =
            sw_find_nearest(sw_doubles(lines), (int)lines->len, SW_RIB_LINE(deck, i)->y);
    shell->band = sw_band_new(model->unknowns, SW_SHELL_FREEDOMS * ((int)lines->len + 2) - 1);
    if (!shell->band) {
        sw_fail(error, _("The shell model is too large to solve. Use fewer elements in a bay, or "
                         "the grillage."));
        return NULL;
    }
    for (int column = 0; column + 1 < (int)columns->len; column++)
        add_column(shell, column, level);
    add_diaphragms(shell);
    add_bearings(shell);
    if (sw_band_factor(shell->band) < 0)
        return g_steal_pointer(&model);
    sw_fail(error, _("The shell model can move freely. Hold one bearing along the bridge, and two "
                     "lines of them across it."));
    return NULL;
}

static void measure_pitches(const GArray *places, double *least, double *most, double *step)
{
    const double *at = sw_doubles(places);
    *least = *most = at[1] - at[0];
    for (guint i = 2; i < places->len; i++) {
        double own = at[i] - at[i - 1], before = at[i - 1] - at[i - 2];
        *least = fmin(*least, own);
        *most = fmax(*most, own);
        *step = fmax(*step, fmax(own / before, before / own));
    }
}

SwMeshQuality sw_shell_quality(const SwModel *model)
{
    const SwRibbedDeck *deck = model->deck;
    double edges[] = {1 - deck->curvature * deck->from, 1 - deck->curvature * deck->to};
    double outer = fmax(edges[0], edges[1]), slant = hypot(1, deck->shear), along[2], across[2];
    SwMeshQuality quality = {.step = 1, atan2(1, fabs(deck->shear) * outer) * 180 / G_PI};
    measure_pitches(model->columns, &along[0], &along[1], &quality.step);
    measure_pitches(model->lines, &across[0], &across[1], &quality.step);
    quality.aspect = fmax(along[1] * outer / (across[0] * slant),
                          across[1] * slant / (along[0] * fmin(edges[0], edges[1])));
    return quality;
}
