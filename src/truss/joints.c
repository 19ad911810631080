/* Welds, gussets and spacers, and the mass that they come to. */
#include "base/i18n.h"
#include "truss/truss.h"

#include <math.h>

#define MARGIN 0.015 /* m: of a gusset beyond an angle, for its weld */
#define SPACER_WIDTH 0.06
#define WELDS_SHARE 0.01 /* of the mass */

static double round_up(double value, double step)
{
    return ceil(value / step - 1e-9) * step;
}

/* In mm. */
static double least_leg(const SwAngle *angle, double gusset)
{
    double thickest = 1000 * fmax(angle->thickness, gusset) - 1e-6;
    return thickest <= 10 ? 4 : thickest <= 16 ? 6 : 10;
}

gboolean sw_angle_is_weldable(const SwAngle *angle, double gusset)
{
    return 900 * angle->thickness >= least_leg(angle, gusset) - 1e-9;
}

/* One run, worked in mm. Its leg grows past the usual one only to keep its length within 85·β·k. */
static void size_weld(const SwTrussResult *result, const SwAngle *angle, double gusset, int toe,
                      SwWelds *welds, SwCheck *check)
{
    const SwTruss *truss = result->truss;
    SwNorms *norms = result->norms;

    double most =
        floor(1000 * fmin((toe ? 0.9 : 1.2) * angle->thickness, 1.2 * result->gussets[0]) + 1e-9);
    double share = toe ? angle->from_heel / angle->leg : 1 - angle->from_heel / angle->leg, metal,
           fusion, length;
    double rwf = sw_norms_get(norms, "truss.weld", sw_electrodes[truss->electrode].name),
           run = sw_rolled_strength(norms, truss->steel, fmax(angle->thickness, gusset), "run");
    int leg = (int)fmin(most, fmax(least_leg(angle, gusset), toe ? 5 : 6)) - 1;
    do {
        gboolean deep =
            ++leg <= sw_norms_get(norms, "truss.weld", "mechanised-to") && truss->mechanised;
        metal = sw_norms_get(norms, "truss.weld", deep ? "mechanised-metal" : "manual-metal");
        fusion = sw_norms_get(norms, "truss.weld", deep ? "mechanised-fusion" : "manual-fusion");
        length = 1000 * share * welds->force / (2 * leg * fmin(metal * rwf, fusion * 0.45 * run));
    } while (length > 85 * metal * leg && leg < most);
    welds->legs[toe] = leg / 1000.0;
    welds->lengths[toe] = round_up(fmax(length, fmax(4 * leg, 40)) + 10, 10) / 1000;
    welds->use = fmax(welds->use, length / (85 * metal * leg));
    sw_check_given(check, "N", N_("Force"), SW_FORCE, welds->force);
    sw_check_given(check, "b", N_("Leg on the gusset"), SW_IN_MM, 1000 * angle->leg);
    sw_check_given(check, "z_0", N_("From the heel to the centroid"), SW_IN_MM,
                   1000 * angle->from_heel);
    sw_check_given(check, "k_f", N_("Leg of the weld"), SW_IN_MM, leg);
    sw_check_given(check, "β_f", N_("Factor of the weld metal"), SW_NUMBER, metal);
    sw_check_given(check, "β_z", N_("Factor of the fusion face"), SW_NUMBER, fusion);
    sw_check_given(check, "R_wf", N_("Strength of the weld metal"), SW_STRESS, rwf);
    sw_check_given(check, "R_un", N_("Tensile strength of the steel"), SW_STRESS, run);
    sw_check_derive(check, "N_h", N_("Force on one heel"), SW_FORCE,
                    "{N} · ({b} − {z_0}) / (2 · {b})", share * welds->force / 2);
    sw_check_derive(check, "l_w", N_("Length that must count"), SW_IN_MM,
                    "1000 · {N_h} / ({k_f} · min({β_f} · {R_wf}; 0.45 · {β_z} · {R_un}))", length);
    sw_check_given(check, "l", N_("With 10 mm added, and rounded up"), SW_IN_MM,
                   1000 * welds->lengths[toe]);
}

/* The check is of the heel. */
SwWelds sw_welds_for(const SwTrussResult *result, const SwAngle *angle, double gusset, double force,
                     SwCheck *check)
{
    SwWelds welds = {.force = force};
    size_weld(result, angle, gusset, 0, &welds, check);
    size_weld(result, angle, gusset, 1, &welds, NULL);
    return welds;
}

/* Heels face up, but down on the bottom chord; those of upright members face the nearer end. */
void sw_bar_outline(const SwTrussResult *result, int bar, int end, double near, double far,
                    SwPoint corners[4])
{
    const SwLattice *lattice = result->lattice;
    SwPoint at = sw_bar_end(lattice, bar, end), way = sw_bar_way(lattice, bar, end),
            side = {-way.z, way.y};
    double outward = at.y <= (lattice->box.left + lattice->box.right) / 2 ? -side.y : side.y;
    double facing = fabs(side.z) < 1e-6                                     ? outward
                    : SW_LATTICE_BAR(lattice, bar)->role == SW_BOTTOM_CHORD ? -side.z
                                                                            : side.z;
    double heel = sw_angle_axis(result->bars[bar].angle);
    for (int i = 0; i < 4; i++) {
        double along = i == 0 || i == 3 ? near : far,
               across = copysign(1, facing) * (i < 2 ? heel : heel - result->bars[bar].angle->leg);
        corners[i] = (SwPoint){at.y + along * way.y + across * side.y,
                               at.z + along * way.z + across * side.z};
    }
}

static int end_at(const SwLattice *lattice, int bar, int node)
{
    const int *ends = SW_LATTICE_BAR(lattice, bar)->ends;
    return ends[0] == node ? 0 : ends[1] == node ? 1 : -1;
}

/* The widest clearance between two rectangles along a normal of either; negative if they overlap.
 */
static double clearance(const SwPoint a[4], const SwPoint b[4])
{
    double widest = -INFINITY;
    for (int i = 0; i < 8; i++) {
        const SwPoint *own = i < 4 ? a : b, *other = i < 4 ? b : a;
        SwPoint from = own[i % 4], inside = own[(i + 3) % 4];
        double length = hypot(from.y - inside.y, from.z - inside.z), least = INFINITY;
        for (int k = 0; k < 4; k++)
            least = fmin(least, ((other[k].y - from.y) * (from.y - inside.y) +
                                 (other[k].z - from.z) * (from.z - inside.z)) /
                                    length);
        widest = fmax(widest, least);
    }
    return widest;
}

/* It keeps clear of the chords, and of the web members that were set back before it. */
static void set_back(SwTrussResult *result, int bar, int end, double gap)
{
    const SwLattice *lattice = result->lattice;
    int node = SW_LATTICE_BAR(lattice, bar)->ends[end];
    double *setback = &result->bars[bar].setbacks[end],
           most = 0.45 * SW_LATTICE_BAR(lattice, bar)->length;
    SwPoint own[4], other[4];
    *setback = 0.005;
    for (int i = 0; i < (int)lattice->bars->len; i++) {
        int its_end = end_at(lattice, i, node);
        gboolean chord = sw_bar_is_chord(lattice, i);
        if (i == bar || its_end < 0 || (!chord && result->bars[i].setbacks[its_end] == 0))
            continue;
        sw_bar_outline(result, i, its_end, chord ? -0.3 : result->bars[i].setbacks[its_end], 10,
                       other);
        while (sw_bar_outline(result, bar, end, *setback, 10, own),
               *setback < most && clearance(own, other) < gap - 1e-9)
            *setback += 0.005;
    }
}

static void include_outline(SwJointResult *joint, SwPoint node, const SwPoint corners[4])
{
    for (int i = 0; i < 4; i++) {
        SwPoint off = {corners[i].y - node.y, corners[i].z - node.z};
        sw_box_include(&joint->gusset, off.y * joint->along.y + off.z * joint->along.z,
                       off.z * joint->along.y - off.y * joint->along.z);
    }
}

/* What the gusset passes to the chord: the resultant of the chord's forces and the node's load. */
static double chord_force(const SwTrussResult *result, int node)
{
    double most = 0;
    for (const SwTrussCombination *own = result->combinations;
         own < result->combinations + result->n_combinations; own++) {
        SwPoint sum = {0, -sw_combined(own, result->joints[node].loads)};
        for (int i = 0; i < (int)result->lattice->bars->len; i++) {
            if (end_at(result->lattice, i, node) < 0 || !sw_bar_is_chord(result->lattice, i))
                continue;
            SwPoint way = sw_bar_way(result->lattice, i, end_at(result->lattice, i, node));
            double force = sw_combined(own, result->bars[i].forces);
            sum = (SwPoint){sum.y + force * way.y, sum.z + force * way.z};
        }
        most = fmax(most, hypot(sum.y, sum.z));
    }
    return most;
}

/* Lays the gusset along the mean of the chords at a node. Returns one of them, or −1. */
static int align_gusset(SwTrussResult *result, int node, int *count)
{
    SwPoint sum = {1e-9, 0};
    int chord = -1;
    for (int i = 0; i < (int)result->lattice->bars->len; i++) {
        if (end_at(result->lattice, i, node) < 0 || !sw_bar_is_chord(result->lattice, i))
            continue;
        SwPoint way = sw_bar_way(result->lattice, i, 0);
        sum = (SwPoint){sum.y + fabs(way.y), sum.z + copysign(1, way.y) * way.z};
        chord = i;
        ++*count;
    }
    result->joints[node].along =
        (SwPoint){sum.y / hypot(sum.y, sum.z), sum.z / hypot(sum.y, sum.z)};
    return chord;
}

/* A rectangle along the chord, that holds every weld. */
static void shape_gusset(SwTrussResult *result, int node)
{
    SwJointResult *joint = &result->joints[node];
    SwPoint corners[4];
    int chords = 0, chord = align_gusset(result, node, &chords);
    joint->gusset = sw_box_empty();
    if (chord >= 0)
        joint->welds = sw_welds_for(result, result->bars[chord].angle, joint->thickness,
                                    chord_force(result, node), NULL);
    for (int i = 0; i < (int)result->lattice->bars->len; i++) {
        int end = end_at(result->lattice, i, node);
        const SwWelds *welds =
            sw_bar_is_chord(result->lattice, i) ? &joint->welds : &result->bars[i].welds;
        if (end < 0)
            continue;
        double near = result->bars[i].setbacks[end],
               run = fmax(welds->lengths[0], welds->lengths[1]);
        sw_bar_outline(result, i, end, near,
                       near + (welds == &joint->welds && chords > 1 ? run / 2 : run), corners);
        include_outline(joint, SW_LATTICE_NODE(result->lattice, node)->at, corners);
    }
    SwBox box = joint->gusset;
    joint->gusset = (SwBox){-round_up(MARGIN - box.left, 0.01), round_up(box.right + MARGIN, 0.01),
                            -round_up(MARGIN - box.bottom, 0.01), round_up(box.top + MARGIN, 0.01)};
}

static double density(const SwTrussResult *result)
{
    return 100 * sw_norms_get(result->norms, "truss.steel", "weight");
}

double sw_bar_cut_length(const SwTrussResult *result, int bar)
{
    return SW_LATTICE_BAR(result->lattice, bar)->length - result->bars[bar].setbacks[0] -
           result->bars[bar].setbacks[1];
}

static double bar_mass(const SwTrussResult *result, int bar)
{
    return 2 * result->bars[bar].angle->area * sw_bar_cut_length(result, bar) * density(result);
}

GArray *sw_truss_stock(const SwTrussResult *result)
{
    GArray *list = g_array_new(FALSE, FALSE, sizeof(SwStock));
    for (int size = (int)sw_angles()->len - 1; size >= 0; size--) {
        SwStock stock = {.angle = &g_array_index(sw_angles(), SwAngle, size)};
        for (int i = 0; i < (int)result->lattice->bars->len && stock.angle->leg >= stock.angle->out;
             i++)
            if (result->bars[i].angle->size == stock.angle->size)
                stock = (SwStock){stock.angle, stock.pieces + 2,
                                  stock.length + 2 * sw_bar_cut_length(result, i),
                                  stock.mass + bar_mass(result, i)};
        if (stock.pieces > 0)
            g_array_append_val(list, stock);
    }
    return list;
}

static void add_weight(SwTrussResult *result, int node, double mass)
{
    result->joints[node].loads[SW_OWN_WEIGHT] += (1 + WELDS_SHARE) * mass / 100;
    result->mass += (1 + WELDS_SHARE) * mass;
}

static void weigh(SwTrussResult *result)
{
    result->angles_mass = result->gussets_mass = result->spacers_mass = result->mass = 0;
    for (int i = 0; i < (int)result->lattice->nodes->len; i++) {
        SwBox box = result->joints[i].gusset;
        double mass = (box.right - box.left) * (box.top - box.bottom) *
                      result->joints[i].thickness * density(result);
        result->joints[i].loads[SW_OWN_WEIGHT] = 0;
        result->gussets_mass += mass;
        add_weight(result, i, mass);
    }
    for (int i = 0; i < (int)result->lattice->bars->len; i++) {
        SwBarResult *bar = &result->bars[i];
        gboolean compressed = bar->demand.least < 0 || bar->demand.most <= 0;
        double pitch = bar->angle->i_1 * sw_norms_get(result->norms, "truss.spacers",
                                                      compressed ? "compression" : "tension");
        bar->spacers = MAX(compressed ? 2 : 1, (int)ceil(sw_bar_cut_length(result, i) / pitch) - 1);
        double spacers = bar->spacers * SPACER_WIDTH * (bar->angle->leg + 2 * MARGIN) *
                         bar->demand.gusset * density(result);
        result->spacers_mass += spacers;
        result->angles_mass += bar_mass(result, i);
        for (int end = 0; end < 2; end++)
            add_weight(result, SW_LATTICE_BAR(result->lattice, i)->ends[end],
                       (spacers + bar_mass(result, i)) / 2);
    }
}

void sw_truss_detail(SwTrussResult *result)
{
    int n = (int)result->lattice->bars->len;
    double gap = fmin(6 * result->gussets[1] - 0.02,
                      sw_norms_get(result->norms, "truss.gusset", "gap") / 1000);
    for (int i = 0; i < n; i++) {
        SwBarResult *bar = &result->bars[i];
        bar->setbacks[0] = bar->setbacks[1] = 0;
        if (!sw_bar_is_chord(result->lattice, i))
            bar->welds = sw_welds_for(result, bar->angle, bar->thickest,
                                      fmax(-bar->demand.least, bar->demand.most), NULL);
    }
    for (SwBarRole role = SW_POST; role >= SW_DIAGONAL; role--)
        for (int i = 0; i < 2 * n; i++)
            if (SW_LATTICE_BAR(result->lattice, i / 2)->role == role)
                set_back(result, i / 2, i % 2, gap);
    for (int i = 0; i < (int)result->lattice->nodes->len; i++)
        shape_gusset(result, i);
    weigh(result);
}
