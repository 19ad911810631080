/* Across the deck a lane's effect is convex between the places where a wheel line crosses a row.
 * So some worst lane stands on such a place or on a limit, or a whole number of spacings from one.
 * Those candidates start from their bounds, and only the ones that get chosen are worked out. */
#include "traffic/search.h"

#include "base/numeric.h"
#include "traffic/lanes.h"

#include <math.h>

#define SLACK 1e-9 /* m */

enum { MAX_LANES = 12 };

typedef struct {
    SwLaneEffect effect;
    SwLane lane; /* has no axles array while the effect is only a bound */
} Candidate;

typedef struct {
    const SwLoad *load;
    SwLanes *lanes;
    int n, sign;
    const double *y;
    int *clear_of; /* for each candidate, how many stand at least a spacing before it */
    Candidate *candidates;
} Search;

/* The weights of a lane's two effects: in the one full lane, and in the others. */
typedef struct {
    SwLaneEffect full, other;
} Weights;

typedef struct {
    int n, full; /* the full lane's candidate */
    int lanes[MAX_LANES];
} Choice;

static void add_anchor(GArray *places, const SwLoad *load, SwLaneRange range, double y)
{
    if (y < range.from - SLACK || y > range.to + SLACK)
        return;
    for (int k = 1 - range.lanes; k < range.lanes; k++) {
        double place = y + k * load->spacing;
        if (place >= range.from - SLACK && place <= range.to + SLACK)
            sw_doubles_add(places, place);
    }
}

static GArray *candidate_places(const SwSurface *surface, const SwLoad *load)
{
    GArray *places = sw_doubles_new();
    for (int i = 0; i < SW_CASES; i++) {
        SwLaneRange range = load->ranges[i];
        add_anchor(places, load, range, range.from);
        add_anchor(places, load, range, range.to);
        for (int row = 0; row < surface->n_rows; row++) {
            add_anchor(places, load, range, surface->y[row] - load->track / 2);
            add_anchor(places, load, range, surface->y[row] + load->track / 2);
        }
    }
    sw_doubles_sort_unique(places, SLACK / 4);
    return places;
}

static double weigh(SwLaneEffect weights, SwLaneEffect effect)
{
    return weights.axles * effect.axles + weights.line * effect.line;
}

/* Over the first i candidates of a range, with at most k lanes: without the full lane, and with. */
typedef struct {
    double without, with;
} Sum;

static void trace_choice(const Search *search, const Sum *sums, int first, int n, int lanes,
                         const Weights *weights, Choice *choice)
{
    gboolean with = TRUE;
    *choice = (Choice){.full = -1};
    for (int k = lanes, i = n; k > 0 && i > 0;) {
        const Sum *here = &sums[k * (n + 1) + i];
        if (with ? here->with == here[-1].with : here->without == here[-1].without) {
            i--;
            continue;
        }
        int index = choice->lanes[choice->n++] = first + i - 1;
        i = MAX(0, search->clear_of[index] - first);
        const Sum *before = &sums[--k * (n + 1) + i];
        SwLaneEffect effect = search->candidates[index].effect;
        if (with && before->without + weigh(weights->full, effect) >=
                        before->with + weigh(weights->other, effect)) {
            choice->full = index;
            with = FALSE;
        }
    }
}

static void choose(const Search *search, SwLaneRange range, const Weights *weights, Choice *choice)
{
    int first = 0, n = 0;
    while (search->y[first] < range.from - 2 * SLACK)
        first++;
    while (first + n < search->n && search->y[first + n] <= range.to + 2 * SLACK)
        n++;
    g_autofree Sum *sums = g_malloc0_n((gsize)(range.lanes + 1) * (n + 1), sizeof(Sum));
    for (int k = 1; k <= range.lanes; k++) {
        Sum *row = &sums[(gsize)k * (n + 1)], *fewer = row - (n + 1);
        for (int i = 0; i < n; i++) {
            SwLaneEffect effect = search->candidates[first + i].effect;
            Sum before = fewer[MAX(0, search->clear_of[first + i] - first)];
            double other = weigh(weights->other, effect);
            double with = MAX(before.without + weigh(weights->full, effect), before.with + other);
            row[i + 1] = (Sum){MAX(row[i].without, before.without + other), MAX(row[i].with, with)};
        }
    }
    trace_choice(search, sums, first, n, range.lanes, weights, choice);
}

/* Once every chosen lane is exact, no other choice can beat it, even at its bounds. */
static Choice choose_exactly(Search *search, SwLaneRange range, const Weights *weights)
{
    Choice choice;
    for (gboolean exact = FALSE; !exact;) {
        choose(search, range, weights, &choice);
        exact = TRUE;
        for (int i = 0; i < choice.n; i++) {
            Candidate *candidate = &search->candidates[choice.lanes[i]];
            if (candidate->lane.axles)
                continue;
            candidate->lane =
                sw_lanes_worst(search->lanes, search->y[choice.lanes[i]], search->sign);
            candidate->effect = (SwLaneEffect){search->sign * candidate->lane.axle_effect,
                                               search->sign * candidate->lane.line_effect};
            exact = FALSE;
        }
    }
    return choice;
}

static void place(Search *search, SwPlacement *placement)
{
    const SwLoad *load = search->load;
    double axle_share =
        placement->lambda <= load->full_lanes_to + SW_JUMP_WIDTH ? 1 : load->other_lanes;
    Weights weights = {
        {placement->axle_factor, placement->line_factor},
        {placement->axle_factor * axle_share, placement->line_factor * load->other_lanes}};
    Choice choice = choose_exactly(search, load->ranges[placement->case_number - 1], &weights);
    for (int i = choice.n - 1; i >= 0; i--) {
        SwLane lane = search->candidates[choice.lanes[i]].lane;
        gboolean full = choice.lanes[i] == choice.full;
        g_array_ref(lane.axles);
        g_array_ref(lane.stretches);
        lane.axle_share = full ? 1 : axle_share;
        lane.line_share = full ? 1 : load->other_lanes;
        g_array_append_val(placement->lanes, lane);
    }
    placement->value = sw_placement_sum(placement, SW_NUMBER, NULL);
}

/* λ is read on the lane that does most on its own, and then stays fixed. */
static void search_case(Search *search, int index, SwWorst *worst)
{
    const SwLoad *load = search->load;
    SwPlacement *plain = worst->characteristic[index] = sw_placement_new(load, index + 1);
    SwPlacement *design = worst->design[index] = sw_placement_new(load, index + 1);
    SwLaneRange single = {load->ranges[index].from, load->ranges[index].to, 1};
    Choice best = choose_exactly(search, single, &(Weights){{1, 1}, {1, 1}});
    if (best.n == 0)
        return;
    sw_lanes_lambdas(search->lanes, &search->candidates[best.lanes[0]].lane, search->sign,
                     &design->lambda, &design->axle_lambda);
    plain->lambda = design->lambda;
    design->axle_factor = sw_factor_at(load->axle_factor, design->axle_lambda);
    design->line_factor = load->line_factor;
    design->dynamic = sw_factor_at(load->dynamic, design->lambda);
    place(search, plain);
    place(search, design);
}

static void search_sign(Search *search, SwWorst *worst)
{
    g_autofree Candidate *candidates = search->candidates = g_new0(Candidate, search->n);
    for (int i = 0; i < search->n; i++)
        candidates[i].effect = sw_lanes_bound(search->lanes, search->y[i], search->sign);
    *worst = (SwWorst){0};
    for (int i = 0; i < SW_CASES; i++)
        if (search->load->ranges[i].lanes > 0)
            search_case(search, i, worst);
    for (int i = 0; i < search->n; i++)
        sw_lane_clear(&candidates[i].lane);
}

void sw_search(const SwKinks *kinks, const SwLoad *load, SwWorst worst[SW_SIGNS])
{
    g_autoptr(GArray) places = candidate_places(sw_kinks_surface(kinks), load);
    g_autoptr(SwLanes) lanes = sw_lanes_new(kinks, load);
    g_autofree int *clear_of = g_new0(int, places->len + 1);
    Search search = {load, lanes, (int)places->len, 1, sw_doubles(places), clear_of, NULL};
    for (int i = 0, k = 0; i < search.n; i++) {
        while (k < i && search.y[k] <= search.y[i] - load->spacing + SLACK)
            k++;
        clear_of[i] = k;
    }
    for (int i = 0; i < SW_SIGNS; i++) {
        search.sign = SW_SIGN(i);
        search_sign(&search, &worst[i]);
    }
}

void sw_worst_clear(SwWorst *worst)
{
    for (int i = 0; i < SW_CASES; i++) {
        g_clear_pointer(&worst->characteristic[i], sw_placement_free);
        g_clear_pointer(&worst->design[i], sw_placement_free);
    }
}

const SwPlacement *sw_worse_case(SwPlacement *const cases[SW_CASES])
{
    if (!cases[0] || !cases[1])
        return cases[0] ? cases[0] : cases[1];
    return fabs(cases[1]->value) > fabs(cases[0]->value) ? cases[1] : cases[0];
}
