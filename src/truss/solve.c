/* Pin-jointed bars by the stiffness method. The first support is a pin, and the others roll. */
#include "base/band.h"
#include "base/error.h"
#include "base/i18n.h"
#include "truss/truss.h"

#include <math.h>

#define FIRST_AREA 1e-3 /* m², of an angle not yet chosen */

static gboolean is_held(const SwLattice *lattice, int freedom)
{
    int first = 0;
    while (!SW_LATTICE_NODE(lattice, first)->support)
        first++;
    return freedom % 2 ? SW_LATTICE_NODE(lattice, freedom / 2)->support : freedom / 2 == first;
}

/* Fills the bar's freedoms and its stretch for a unit of each, and returns EA/l. */
static double describe(const SwTrussResult *result, int bar, int freedoms[4], double stretch[4])
{
    const SwAngle *angle = result->bars[bar].angle;
    for (int i = 0; i < 4; i++) {
        SwPoint way = sw_bar_way(result->lattice, bar, i / 2);
        freedoms[i] = 2 * SW_LATTICE_BAR(result->lattice, bar)->ends[i / 2] + i % 2;
        stretch[i] = is_held(result->lattice, freedoms[i]) ? 0 : i % 2 ? -way.z : -way.y;
    }
    return SW_KPA_PER_MPA * result->rules.e * 2 * (angle ? angle->area : FIRST_AREA) /
           SW_LATTICE_BAR(result->lattice, bar)->length;
}

static SwBand *assemble(const SwTrussResult *result)
{
    int n = 2 * (int)result->lattice->nodes->len, width = 1, freedoms[4];
    double stretch[4];
    for (guint i = 0; i < result->lattice->bars->len; i++)
        width = MAX(width, 2 * abs(SW_LATTICE_BAR(result->lattice, i)->ends[0] -
                                   SW_LATTICE_BAR(result->lattice, i)->ends[1]) +
                               1);
    SwBand *band = sw_band_new(n, width);
    for (int bar = 0; bar < (int)result->lattice->bars->len; bar++) {
        double stiffness = describe(result, bar, freedoms, stretch);
        for (int i = 0; i < 16; i++)
            sw_band_add(band, freedoms[i / 4], freedoms[i % 4],
                        stiffness * stretch[i / 4] * stretch[i % 4]);
    }
    for (int i = 0; i < n; i++)
        if (is_held(result->lattice, i))
            sw_band_add(band, i, i, 1e5);
    return band;
}

static gboolean solve_case(SwTrussResult *result, const SwBand *band, SwTrussCase own)
{
    int n = (int)result->lattice->nodes->len, freedoms[4];
    g_autofree SwPoint *moves = g_new0(SwPoint, n);
    double stretch[4];
    for (int i = 0; i < n; i++)
        moves[i].z =
            SW_LATTICE_NODE(result->lattice, i)->support ? 0 : -result->joints[i].loads[own];
    if (!sw_band_solve(band, (double *)moves))
        return FALSE;
    for (int i = 0; i < n; i++)
        result->joints[i].moves[own] = moves[i];
    for (int bar = 0; bar < (int)result->lattice->bars->len; bar++) {
        double stiffness = describe(result, bar, freedoms, stretch), force = 0;
        for (int i = 0; i < 4; i++)
            force += stiffness * stretch[i] * ((double *)moves)[freedoms[i]];
        result->bars[bar].forces[own] = fabs(force) < 1e-8 ? 0 : force;
    }
    return TRUE;
}

gboolean sw_truss_solve(SwTrussResult *result, GError **error)
{
    g_autoptr(SwBand) band = assemble(result);
    int loose = sw_band_factor(band);
    if (loose >= 0) {
        const SwLatticeNode *node = SW_LATTICE_NODE(result->lattice, loose / 2);
        sw_node_fail(node->drawn ? node->drawn : &result->truss->node, NULL, error,
                     _("The truss is a mechanism: node %s can move freely. Add a member that "
                       "closes a triangle."),
                     node->name);
        return sw_error_mark(error, node->at.y, node->at.z);
    }
    for (SwTrussCase own = 0; own < SW_TRUSS_CASES; own++)
        if (!solve_case(result, band, own))
            return sw_node_fail(
                result->truss, NULL, error,
                _("The truss did not balance. Look for a triangle that is nearly flat."));
    return TRUE;
}

SwPoint sw_joint_move(const SwJointResult *joint, const SwTrussCombination *combination)
{
    SwPoint move = {0, 0};
    for (int i = 0; i < SW_TRUSS_CASES; i++)
        move = (SwPoint){move.y + combination->factors[i] * joint->moves[i].y,
                         move.z + combination->factors[i] * joint->moves[i].z};
    return move;
}
