/* The bracing of the building's block, to SP 16.13330.2017, 15.4. */
#include "base/numeric.h"
#include "truss/truss.h"

#include <math.h>

static gboolean is_on(const SwLattice *lattice, int node, SwBarRole chord)
{
    for (guint i = 0; i < lattice->bars->len; i++)
        if (SW_LATTICE_BAR(lattice, i)->role == chord &&
            (SW_LATTICE_BAR(lattice, i)->ends[0] == node ||
             SW_LATTICE_BAR(lattice, i)->ends[1] == node))
            return TRUE;
    return FALSE;
}

static GArray *places_on(const SwLattice *lattice, SwBarRole chord)
{
    GArray *places = sw_doubles_new();
    for (int i = 0; i < (int)lattice->nodes->len; i++)
        if (is_on(lattice, i, chord))
            sw_doubles_add(places, SW_LATTICE_NODE(lattice, i)->at.y);
    sw_doubles_sort_unique(places, 1e-6);
    return places;
}

/* Halves a chord at its nodes until no stretch is longer than `pitch`. Ties lean to midspan, so
 * that a symmetric truss gets symmetric ones. */
static void halve(const double *x, int first, int last, double pitch, double middle, GArray *ties)
{
    if (last - first < 2 || x[last] - x[first] <= pitch + 1e-6)
        return;
    double centre = (x[first] + x[last]) / 2;
    int at = CLAMP(first + sw_find_nearest(x + first, last - first + 1,
                                           centre + copysign(1e-4, middle - centre)),
                   first + 1, last - 1);
    sw_doubles_add(ties, x[at]);
    halve(x, first, at, pitch, middle, ties);
    halve(x, at, last, pitch, middle, ties);
}

/* The x of a chord's ties, its ends among them, in order. */
static GArray *ties_of(const SwLattice *lattice, SwBarRole chord, double pitch)
{
    g_autoptr(GArray) places = places_on(lattice, chord);
    GArray *ties = sw_doubles_new();
    if (places->len == 0)
        return ties;
    const double *x = sw_doubles(places);
    sw_doubles_add(ties, x[0]);
    sw_doubles_add(ties, x[places->len - 1]);
    halve(x, 0, (int)places->len - 1, pitch, (lattice->box.left + lattice->box.right) / 2, ties);
    sw_doubles_sort_unique(ties, 1e-6);
    return ties;
}

static void cross_bays(SwTrussResult *result)
{
    const SwTruss *truss = result->truss;
    SwBracing *bracing = &result->bracing;
    bracing->crossed = sw_doubles_new();
    bracing->bays = MAX(1, (int)lround(truss->length / truss->spacing));
    gboolean often =
        truss->cranes || truss->length > sw_norms_get(result->norms, "truss.bracing", "block");
    int pitch =
        MAX(1, (int)floor(sw_norms_get(result->norms, "truss.bracing", "pitch") / truss->spacing +
                          1e-9));
    int gaps = often ? (bracing->bays - 2 + pitch) / pitch : MIN(1, bracing->bays - 1);
    for (int i = 0; i <= gaps; i++)
        sw_doubles_add(bracing->crossed, gaps ? 1 + round((bracing->bays - 1.0) * i / gaps) : 1);
}

/* Before the roof is on, ties must keep the top chord's slenderness within the limit for erection.
 */
void sw_truss_brace(SwTrussResult *result)
{
    const SwLattice *lattice = result->lattice;
    double width = lattice->box.right - lattice->box.left, pitch = width / 2;
    for (guint i = 0; i < lattice->bars->len; i++)
        if (SW_LATTICE_BAR(lattice, i)->role == SW_TOP_CHORD)
            pitch = fmin(pitch, fabs(sw_bar_way(lattice, (int)i, 0).y) *
                                    sw_pair_radius(result->bars[i].angle, result->gussets[0]) *
                                    sw_norms_get(result->norms, "truss.slenderness", "erection"));
    result->bracing.ties[SW_TOP_CHORD] =
        ties_of(lattice, SW_TOP_CHORD, fmin(pitch, result->truss->top_restraint));
    result->bracing.ties[SW_BOTTOM_CHORD] =
        ties_of(lattice, SW_BOTTOM_CHORD, result->truss->bottom_restraint);
    result->bracing.upright =
        ties_of(lattice, SW_TOP_CHORD,
                fmin(width, sw_norms_get(result->norms, "truss.bracing", "ridge-to")) / 2);
    for (guint i = 0; i < lattice->bars->len; i++)
        if (sw_bar_is_chord(lattice, (int)i))
            result->bracing.diagonal =
                fmax(result->bracing.diagonal,
                     hypot(SW_LATTICE_BAR(lattice, i)->length, result->truss->spacing));
    cross_bays(result);
}
