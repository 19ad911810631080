/* Goes round forces, sections and the truss's own weight until they agree. */
#include "truss/truss.h"

#include "base/i18n.h"
#include "base/numeric.h"

#include <math.h>

/* After the first rounds forces may only grow, which ends any swing between two choices. */
enum { FREE_ROUNDS = 6, MOST_ROUNDS = 40 };

static void clear(gpointer data)
{
    SwTrussResult *result = data;
    sw_lattice_free(result->lattice);
    g_free(result->bars);
    g_free(result->joints);
    g_clear_pointer(&result->bracing.crossed, g_array_unref);
    g_clear_pointer(&result->bracing.upright, g_array_unref);
    g_clear_pointer(&result->bracing.ties[SW_TOP_CHORD], g_array_unref);
    g_clear_pointer(&result->bracing.ties[SW_BOTTOM_CHORD], g_array_unref);
}

/* The web bar that carries this one straight on through a node that no chord holds, or −1. */
static int bar_beyond(const SwLattice *lattice, int bar, int node)
{
    const double straight = -0.9; /* a cosine */
    SwPoint own = sw_bar_way(lattice, bar, SW_LATTICE_BAR(lattice, bar)->ends[1] == node);
    int beyond = -1;
    for (int i = 0; i < 2 * (int)lattice->bars->len; i++) {
        if (SW_LATTICE_BAR(lattice, i / 2)->ends[i % 2] != node)
            continue;
        if (sw_bar_is_chord(lattice, i / 2) || SW_LATTICE_NODE(lattice, node)->support)
            return -1;
        SwPoint way = sw_bar_way(lattice, i / 2, i % 2);
        beyond = own.y * way.y + own.z * way.z < straight ? i / 2 : beyond;
    }
    return beyond;
}

/* A strut in the truss's plane does not hold a web member sideways. Adds the length that lies
 * beyond one end, and returns the node where that stops. */
static int run_on(const SwLattice *lattice, int bar, int end, double *length)
{
    int node = SW_LATTICE_BAR(lattice, bar)->ends[end];
    for (guint i = 0; i < lattice->bars->len && (bar = bar_beyond(lattice, bar, node)) >= 0; i++) {
        const SwLatticeBar *next = SW_LATTICE_BAR(lattice, bar);
        *length += next->length;
        node = next->ends[next->ends[0] == node];
    }
    return node;
}

static void set_lengths(SwTrussResult *result, int index)
{
    const SwLattice *lattice = result->lattice;
    const SwLatticeBar *bar = SW_LATTICE_BAR(lattice, index);
    double run = bar->length;
    gboolean inner = !sw_bar_is_chord(lattice, index);
    for (int end = 0; end < 2; end++)
        inner &= !SW_LATTICE_NODE(lattice, run_on(lattice, index, end, &run))->support;
    double held = bar->role == SW_TOP_CHORD      ? result->truss->top_restraint
                  : bar->role == SW_BOTTOM_CHORD ? result->truss->bottom_restraint
                                                 : run;
    result->bars[index].demand = (SwDemand){
        .length_x = bar->length *
                    (inner ? sw_norms_get(result->norms, "truss.slenderness", "web-length") : 1),
        fmax(bar->length, held),
        .gamma_c = NAN,
        inner};
}

static double gusset_for(SwNorms *norms, double force)
{
    int step = 1;
    while (force > sw_norms_get_nth(norms, "truss.gusset", "force", step))
        step++;
    return sw_norms_get_nth(norms, "truss.gusset", "thickness", step) / 1000;
}

/* The greatest force in the web sets one thickness. Joints that allow it are 2 mm thinner. */
static void choose_gussets(SwTrussResult *result)
{
    const SwLattice *lattice = result->lattice;
    double *gussets = result->gussets, least = gusset_for(result->norms, 0);
    gussets[1] = least;
    for (guint i = 0; i < lattice->nodes->len; i++)
        result->joints[i].thickness = least;
    for (int i = 0; i < 2 * (int)lattice->bars->len; i++) {
        const SwDemand *demand = &result->bars[i / 2].demand;
        double *own = &result->joints[SW_LATTICE_BAR(lattice, i / 2)->ends[i % 2]].thickness;
        if (!sw_bar_is_chord(lattice, i / 2))
            *own = fmax(*own, gusset_for(result->norms, fmax(-demand->least, demand->most)));
        gussets[1] = fmax(gussets[1], *own);
    }
    gussets[0] = gussets[1];
    for (guint i = 0; i < lattice->nodes->len; i++) {
        double *own = &result->joints[i].thickness;
        *own = *own < gussets[1] ? round(1000 * gussets[1] - 2) / 1000 : *own;
        gussets[0] = fmin(gussets[0], *own);
    }
    for (guint i = 0; i < lattice->bars->len; i++) {
        const int *ends = SW_LATTICE_BAR(lattice, i)->ends;
        result->bars[i].demand.gusset =
            fmin(result->joints[ends[0]].thickness, result->joints[ends[1]].thickness);
        result->bars[i].thickest =
            fmax(result->joints[ends[0]].thickness, result->joints[ends[1]].thickness);
    }
}

/* Returns the greatest change of a force. */
static double take_forces(SwTrussResult *result, gboolean only_grow)
{
    double change = 0;
    for (int i = 0; i < (int)result->lattice->bars->len; i++) {
        SwDemand *demand = &result->bars[i].demand;
        double least = only_grow ? demand->least : INFINITY,
               most = only_grow ? demand->most : -INFINITY;
        for (int k = 0; k < result->n_combinations; k++) {
            least = fmin(least, sw_combined(&result->combinations[k], result->bars[i].forces));
            most = fmax(most, sw_combined(&result->combinations[k], result->bars[i].forces));
        }
        change = fmax(change, fmax(fabs(least - demand->least), fabs(most - demand->most)));
        demand->least = least;
        demand->most = most;
    }
    choose_gussets(result);
    return change;
}

static gboolean design(SwTrussResult *result, GError **error)
{
    for (int round = 0; round < MOST_ROUNDS; round++) {
        if (!sw_truss_solve(result, error))
            return FALSE;
        gboolean steady = take_forces(result, round >= FREE_ROUNDS) < 1e-6 && round > 0;
        if (!sw_truss_choose(result, steady) && steady)
            return TRUE;
        sw_truss_detail(result);
    }
    return sw_node_fail(result->truss, NULL, error,
                        _("The sections and the forces did not settle. Pin some of the sections."));
}

static gboolean fail_offset(const SwTrussResult *result, int first, int second, GError **error)
{
    g_autofree char *one = sw_bar_name(result->lattice, first),
                    *other = sw_bar_name(result->lattice, second);
    return sw_node_fail(
        result->truss, NULL, error,
        _("The axes of the chord's members %s and %s are %s mm apart, which needs a check with "
          "bending that is not made. Pin sections whose centroids match."),
        one, other,
        sw_short(1000 * fabs(sw_angle_axis(result->bars[first].angle) -
                             sw_angle_axis(result->bars[second].angle)))
            .text);
}

static gboolean check_offsets(const SwTrussResult *result, GError **error)
{
    int n = (int)result->lattice->bars->len;
    double allowed = sw_norms_get(result->norms, "truss.gusset", "offset");
    for (int i = 0; i < n * n; i++) {
        const SwLatticeBar *a = SW_LATTICE_BAR(result->lattice, i / n),
                           *b = SW_LATTICE_BAR(result->lattice, i % n);
        const SwAngle *one = result->bars[i / n].angle, *other = result->bars[i % n].angle;
        gboolean meet =
            a->ends[0] == b->ends[0] || a->ends[1] == b->ends[0] || a->ends[1] == b->ends[1];
        if (meet && a->role == b->role && a->role <= SW_BOTTOM_CHORD &&
            fabs(sw_angle_axis(one) - sw_angle_axis(other)) > allowed * fmin(one->leg, other->leg))
            return fail_offset(result, i / n, i % n, error);
    }
    return TRUE;
}

SwWorksheet *sw_truss_run(const SwNode *truss, SwNorms *norms, GError **error)
{
    SwTrussResult *result = sw_worksheet_new(sizeof *result, truss, clear);
    g_autoptr(SwWorksheet) sheet = &result->sheet;
    result->truss = (const SwTruss *)truss;
    result->norms = norms;
    result->rules = sw_member_rules(norms, result->truss->dynamic);
    result->lattice = sw_lattice_new(result->truss, norms, error);
    if (!result->lattice || !sw_lattice_check(result->lattice, result->truss, error) ||
        !sw_check_rolled(truss, result->truss->steel, norms, error))
        return NULL;
    result->bars = g_new0(SwBarResult, result->lattice->bars->len);
    result->joints = g_new0(SwJointResult, result->lattice->nodes->len);
    for (int i = 0; i < (int)result->lattice->bars->len; i++)
        set_lengths(result, i);
    if (!sw_truss_load(result, error) || !sw_truss_take_pins(result, error) ||
        !design(result, error) || !check_offsets(result, error))
        return NULL;
    sw_truss_brace(result);
    sw_truss_enter_findings(result);
    return g_steal_pointer(&sheet);
}
