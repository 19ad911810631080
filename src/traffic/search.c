#include "traffic/search.h"

#include "base/numeric.h"
#include "traffic/across.h"
#include "traffic/lambda.h"
#include "traffic/lanes.h"

#include <math.h>

/* Every place starts from a survey, or else from its bound. Only the ones that get chosen have
 * their vehicles stood on them. */
typedef struct {
    SwLanes *lanes;
    const SwSurface *surface;
    SwAcross across;
    const SwSurvey *survey; /* or NULL */
    int sign, heading;
    SwLaneParts *effects;
    SwLane *exact; /* a lane has no axles array until it is chosen */
} Search;

static int heading_at(const Search *search, int place)
{
    if (search->heading || !search->survey)
        return search->heading;
    return search->survey->axles[1][search->sign < 0][place] >
                   search->survey->axles[0][search->sign < 0][place]
               ? -1
               : 1;
}

static gboolean is_surveyed(const Search *search)
{
    return search->survey && search->survey->line[0];
}

static void search_begin(Search *search)
{
    search->across.effects = search->effects = g_new(SwLaneParts, search->across.n + 1);
    search->exact = g_new0(SwLane, search->across.n + 1);
    for (int i = 0; i < search->across.n; i++) {
        if (is_surveyed(search))
            search->effects[i].line = search->survey->line[search->sign < 0][i];
        else
            search->effects[i] =
                sw_lanes_bound(search->lanes, search->across.y[i], search->sign, search->heading);
        if (search->survey)
            search->effects[i].axles =
                search->survey->axles[heading_at(search, i) < 0][search->sign < 0][i];
    }
}

static void search_clear(Search *search)
{
    for (int i = 0; i < search->across.n; i++)
        if (search->exact[i].axles)
            sw_lane_clear(&search->exact[i]);
    g_free(search->exact);
    g_free(search->effects);
}

/* Once every chosen lane is exact, no other choice can beat it, even at its bounds. */
static void choose_exactly(Search *search, SwLaneRange range, const SwLaneWeights *weights,
                           SwLaneChoice *choice)
{
    for (gboolean exact = FALSE; !exact;) {
        sw_choose_lanes(&search->across, range, weights, choice);
        exact = TRUE;
        for (int i = 0; i < choice->n; i++) {
            int place = choice->places[i];
            SwLane *lane = &search->exact[place];
            if (lane->axles)
                continue;
            *lane = sw_lanes_worst(search->lanes, search->across.y[place], search->sign,
                                   heading_at(search, place));
            if (is_surveyed(search))
                continue;
            search->effects[place] =
                (SwLaneParts){search->sign * lane->axle_effect, search->sign * lane->line_effect};
            exact = FALSE;
        }
    }
}

static gboolean counts_in_full(const SwPlacement *placement)
{
    return placement->lambda <= placement->load->full_lanes_to + SW_JUMP_WIDTH;
}

/* Appends the worst lanes of a range, all with one more factor. */
static void add_lanes(Search *search, SwLaneRange range, double factor, double bonus,
                      SwPlacement *placement)
{
    SwLaneParts shares[SW_RANKS];
    SwLaneWeights weights = {.bonus = bonus};
    SwLaneChoice choice;
    for (int i = 0; i < SW_RANKS; i++) {
        shares[i] = placement->load->shares[i];
        shares[i].axles = factor * (counts_in_full(placement) ? 1 : shares[i].axles);
        weights.ranks[i] = (SwLaneParts){
            shares[i].axles * placement->axle_factor * placement->dynamic,
            shares[i].line * placement->line_factor * sw_placement_line_dynamic(placement)};
    }
    choose_exactly(search, range, &weights, &choice);
    for (int i = choice.n - 1; i >= 0; i--) {
        SwLane lane = search->exact[choice.places[i]];
        g_array_ref(lane.axles);
        g_array_ref(lane.stretches);
        lane.axle_share = shares[choice.ranks[i]].axles;
        lane.line_share = shares[choice.ranks[i]].line;
        g_array_append_val(placement->lanes, lane);
    }
    placement->value = sw_placement_sum(placement, SW_NUMBER, NULL);
}

/* Takes the trial. */
static void keep_worse(SwPlacement **worst, SwPlacement *trial)
{
    gboolean worse = fabs(trial->value) > fabs((*worst)->value) * (1 + 1e-12);
    sw_placement_free(worse ? *worst : trial);
    *worst = worse ? trial : *worst;
}

/* The bonus makes each half take both its columns, however little the second one does. */
static void place_in_halves(Search *search, const SwPlacement *blank, SwPlacement **worst)
{
    const SwLoad *load = blank->load;
    SwLaneRange low = load->ranges[0], high = low;
    SwPlacement *trial = sw_placement_copy(blank);
    double bonus = 0;
    for (int i = 0; i < search->across.n; i++)
        bonus = fmax(bonus, 2 * load->four_in_halves * blank->axle_factor * blank->dynamic *
                                search->effects[i].axles);
    low.to = low.divide - load->spacing / 2;
    high.from = high.divide + load->spacing / 2;
    low.lanes = high.lanes = 2;
    add_lanes(search, low, load->four_in_halves, bonus, trial);
    add_lanes(search, high, load->four_in_halves, bonus, trial);
    trial->value *= trial->lanes->len == 4;
    keep_worse(worst, trial);
}

static double count_factor(const SwPlacement *placement, int lanes)
{
    return counts_in_full(placement) ? 1
                                     : placement->load->by_count[MIN(lanes, SW_COLUMN_COUNTS) - 1];
}

/* The factor never rises with the number of columns, so each is tried with the most that it allows.
 */
static void place(Search *search, const SwPlacement *blank, SwPlacement **worst)
{
    SwLaneRange range = blank->load->ranges[blank->case_number - 1];
    int most = range.lanes;
    for (range.lanes = 1; range.lanes <= most; range.lanes++) {
        double factor = count_factor(blank, range.lanes);
        if (range.lanes < most && factor == count_factor(blank, range.lanes + 1))
            continue;
        SwPlacement *trial = sw_placement_copy(blank);
        add_lanes(search, range, factor, 0, trial);
        keep_worse(worst, trial);
    }
    if (blank->load->four_in_halves > 0 && most >= 4)
        place_in_halves(search, blank, worst);
}

/* λ is read on the lane that does most on its own, and then stays fixed. */
static void fix_factors(Search *search, SwPlacement *plain, SwPlacement *design)
{
    const SwLoad *load = design->load;
    SwLaneRange single = load->ranges[design->case_number - 1];
    SwLaneChoice best;
    single.lanes = 1;
    choose_exactly(search, single, &(SwLaneWeights){{{1, 1}, {1, 1}, {1, 1}, {1, 1}}, 0}, &best);
    if (best.n == 0)
        return;
    sw_find_lambdas(search->lanes, search->surface, &search->exact[best.places[0]], search->sign,
                    design);
    plain->lambda = design->lambda;
    design->axle_factor = sw_factor_at(load->axle_factor, design->axle_lambda);
    design->line_factor = load->line_factor;
    design->dynamic = sw_factor_at(load->dynamic, design->lambda);
}

/* `searches` holds one for either heading, and then one for each if all must head one way. */
static void fill(Search *searches, const SwKinks *kinks, SwPlacement **placement)
{
    g_autoptr(SwPlacement) blank = sw_placement_copy(*placement);
    for (int i = blank->load->one_way; i <= 2 * blank->load->one_way && !isnan(blank->lambda); i++)
        place(&searches[i], blank, placement);
    sw_placement_cover(*placement, kinks, searches->sign);
    (*placement)->value = sw_placement_sum(*placement, SW_NUMBER, NULL);
}

static void search_sign(const SwKinks *kinks, const SwLoad *load, Search like, SwWorst *worst)
{
    Search searches[3] = {like, like, like};
    searches[1].heading = 1;
    searches[2].heading = -1;
    int n = load->one_way ? 3 : 1;
    for (int i = 0; i < n; i++)
        search_begin(&searches[i]);
    *worst = (SwWorst){0};
    for (int i = 0; i < SW_CASES; i++) {
        if (load->ranges[i].lanes == 0)
            continue;
        worst->characteristic[i] = sw_placement_new(load, i + 1);
        worst->design[i] = sw_placement_new(load, i + 1);
        fix_factors(searches, worst->characteristic[i], worst->design[i]);
        fill(searches, kinks, &worst->characteristic[i]);
        fill(searches, kinks, &worst->design[i]);
    }
    for (int i = 0; i < n; i++)
        search_clear(&searches[i]);
}

static void try_other(const SwKinks *kinks, const SwLoad *other, SwWorst worst[SW_SIGNS])
{
    SwWorst rival[SW_SIGNS];
    sw_search(kinks, other, rival);
    for (int i = 0; i < SW_SIGNS; i++) {
        if (worst[i].design[0] && rival[i].design[0]) {
            keep_worse(&worst[i].characteristic[0], g_steal_pointer(&rival[i].characteristic[0]));
            keep_worse(&worst[i].design[0], g_steal_pointer(&rival[i].design[0]));
        }
        sw_worst_clear(&rival[i]);
    }
}

void sw_search(const SwKinks *kinks, const SwLoad *load, SwWorst worst[SW_SIGNS])
{
    g_autoptr(GArray) places = sw_lane_places(kinks, load);
    g_autoptr(SwLanes) lanes = sw_lanes_new(kinks, load);
    g_autofree int *clear_of = g_new0(int, places->len + 1);
    SwAcross across = {(int)places->len, sw_doubles(places), clear_of, NULL};
    for (int i = 0, k = 0; i < across.n; i++) {
        while (k < i && across.y[k] <= across.y[i] - load->spacing + SW_LANE_SLACK)
            k++;
        clear_of[i] = k;
    }
    g_autofree SwSurvey *survey = sw_lanes_survey(lanes, across.y, across.n);
    for (int i = 0; i < SW_SIGNS; i++)
        search_sign(kinks, load,
                    (Search){.lanes = lanes, sw_kinks_surface(kinks), across, survey, SW_SIGN(i)},
                    &worst[i]);
    if (load->other)
        try_other(kinks, load->other, worst);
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
