#include "traffic/across.h"

#include "base/numeric.h"

#include <math.h>

static void add_anchor(GArray *places, const SwLoad *load, SwLaneRange range, double y)
{
    if (y < range.from - SW_LANE_SLACK || y > range.to + SW_LANE_SLACK)
        return;
    for (int k = 1 - range.lanes; k < range.lanes; k++) {
        double place = y + k * load->spacing;
        if (place >= range.from - SW_LANE_SLACK && place <= range.to + SW_LANE_SLACK)
            sw_doubles_add(places, place);
    }
}

/* The greatest change of the slope across the deck within a width, over all columns. */
static double slope_change(const SwSurface *surface, double width)
{
    const double *y = surface->y;
    double most = 0;
    g_autofree double *slopes = g_new(double, surface->n_rows);
    for (int column = 0; column < surface->n_columns; column++) {
        for (int row = 0; row + 1 < surface->n_rows; row++) {
            const double *z = sw_surface_row(surface, row) + column;
            slopes[row] = (z[surface->n_columns] - z[0]) / (y[row + 1] - y[row]);
            for (int k = row - 1; k >= 0 && y[row] - y[k + 1] < width; k--)
                most = MAX(most, fabs(slopes[row] - slopes[k]));
            most = MAX(most, width > 2 ? fabs(slopes[row]) : 0); /* an adverse area's edge */
        }
    }
    return most;
}

/* Over a pitch h a curve of bend c rises c·h²/8 above its chord. The effect is taken to be at least
 * a tenth of the load on the peak. */
static double lattice_pitch(const SwKinks *kinks, const SwLoad *load)
{
    const double tolerance = 1e-4 / 10, finest = 0.004, coarsest = 0.25;
    double width = load->lane_width > 0 ? load->lane_width : INFINITY;
    for (guint i = 0; i < load->wheel_sets->len; i++) {
        const SwWheels *wheels = load->wheel_sets->pdata[i];
        width = wheels->across > 0 ? fmin(width, wheels->across) : width;
    }
    double bend = slope_change(sw_kinks_surface(kinks), width) / width;
    double pitch = fmax(fmin(sqrt(8 * tolerance * sw_kinks_peak(kinks) / bend), coarsest), finest);
    return load->spacing > 0 ? load->spacing / ceil(load->spacing / pitch) : pitch;
}

static void add_limit(GArray *places, const SwLoad *load, SwLaneRange range, double y, double pitch)
{
    add_anchor(places, load, range, y);
    for (int k = pitch > 0 ? (int)ceil((range.from - y) / pitch) : 0;
         pitch > 0 && y + k * pitch <= range.to; k++)
        sw_doubles_add(places, y + k * pitch);
}

static void add_crossings(GArray *places, const SwSurface *surface, const SwLoad *load,
                          SwLaneRange range)
{
    g_autoptr(GArray) offsets = sw_doubles_new();
    for (guint i = 0; i < load->wheel_sets->len; i++) {
        const SwWheels *wheels = load->wheel_sets->pdata[i];
        for (int k = 0; k < 2 * wheels->n && wheels->across == 0; k++)
            sw_doubles_add(offsets, k % 2 ? wheels->y[k / 2] : -wheels->y[k / 2]);
    }
    sw_doubles_sort_unique(offsets, 0);
    for (guint i = 0; i < offsets->len; i++)
        for (int row = 0; row < surface->n_rows; row++)
            add_anchor(places, load, range, surface->y[row] + sw_doubles(offsets)[i]);
}

GArray *sw_lane_places(const SwKinks *kinks, const SwLoad *load)
{
    GArray *places = sw_doubles_new();
    double pitch = sw_load_is_spread(load) ? lattice_pitch(kinks, load) : 0;
    for (int i = 0; i < SW_CASES; i++) {
        SwLaneRange range = load->ranges[i];
        double clear = load->four_in_halves > 0 ? load->spacing / 2 : range.clear;
        if (range.lanes == 0)
            continue;
        add_limit(places, load, range, range.from, pitch);
        add_limit(places, load, range, range.to, range.lanes > 1 ? pitch : 0);
        for (int side = -1; side <= 1 && clear > 0; side += 2)
            add_limit(places, load, range, range.divide + side * clear, pitch);
        add_crossings(places, sw_kinks_surface(kinks), load, range);
    }
    sw_doubles_sort_unique(places, SW_LANE_SLACK / 4);
    return places;
}

/* sums[lanes][i][set]: the best over the first i places with at most that many lanes, where `set`
 * has a bit for each rank that may be used, once. Any other lane takes the last rank. */
typedef struct {
    const SwAcross *across;
    int first, n, n_ranks, n_sets;
    double (*values)[SW_RANKS];
    double *sums;
} Programme;

static double *sums_at(const Programme *programme, int lanes, int i)
{
    return &programme->sums[((gsize)lanes * (programme->n + 1) + i) * programme->n_sets];
}

static int clear_of(const Programme *programme, int i)
{
    return MAX(0, programme->across->clear_of[programme->first + i] - programme->first);
}

/* The best with a lane at place i, and the rank that it then has. */
static inline double with_lane(const Programme *programme, const double *before, int i, int set,
                               int *rank)
{
    double best = before[set] + programme->values[i][programme->n_ranks];
    *rank = programme->n_ranks;
    for (int own = programme->n_ranks - 1; own >= 0; own--) {
        if (set >> own & 1 && before[set ^ 1 << own] + programme->values[i][own] >= best) {
            best = before[set ^ 1 << own] + programme->values[i][own];
            *rank = own;
        }
    }
    return best;
}

static void trace(const Programme *programme, int lanes, SwLaneChoice *choice)
{
    choice->n = 0;
    for (int i = programme->n, set = programme->n_sets - 1, rank; lanes > 0 && i > 0;) {
        if (sums_at(programme, lanes, i)[set] == sums_at(programme, lanes, i - 1)[set]) {
            i--;
            continue;
        }
        with_lane(programme, sums_at(programme, --lanes, clear_of(programme, i - 1)), i - 1, set,
                  &rank);
        choice->places[choice->n] = programme->first + i - 1;
        choice->ranks[choice->n++] = rank;
        set &= ~(1 << rank);
        i = clear_of(programme, i - 1);
    }
}

static int distinct_ranks(const SwLaneWeights *weights)
{
    int n = SW_RANKS - 1;
    while (n > 0 && weights->ranks[n - 1].axles == weights->ranks[n].axles &&
           weights->ranks[n - 1].line == weights->ranks[n].line)
        n--;
    return n;
}

static void weigh(const Programme *programme, SwLaneRange range, const SwLaneWeights *weights)
{
    for (int i = 0; i < programme->n; i++) {
        SwLaneParts effect = programme->across->effects[programme->first + i];
        gboolean barred = fabs(programme->across->y[programme->first + i] - range.divide) <
                          range.clear - 2 * SW_LANE_SLACK;
        for (int rank = 0; rank <= programme->n_ranks; rank++) {
            double value =
                weights->ranks[rank].axles * effect.axles + weights->ranks[rank].line * effect.line;
            programme->values[i][rank] = barred || value <= 0 ? 0 : value + weights->bonus;
        }
    }
}

void sw_choose_lanes(const SwAcross *across, SwLaneRange range, const SwLaneWeights *weights,
                     SwLaneChoice *choice)
{
    Programme programme = {.across = across, .n_ranks = distinct_ranks(weights)};
    programme.n_sets = 1 << programme.n_ranks;
    while (programme.first < across->n &&
           across->y[programme.first] < range.from - 2 * SW_LANE_SLACK)
        programme.first++;
    while (programme.first + programme.n < across->n &&
           across->y[programme.first + programme.n] <= range.to + 2 * SW_LANE_SLACK)
        programme.n++;
    g_autofree gpointer values = programme.values =
        g_malloc0_n(programme.n + 1, sizeof *programme.values);
    g_autofree double *sums = programme.sums =
        g_new0(double, (gsize)(range.lanes + 1) * (programme.n + 1) * programme.n_sets);
    weigh(&programme, range, weights);
    for (int lanes = 1, rank; lanes <= range.lanes; lanes++) {
        for (int i = 0; i < programme.n; i++) {
            const double *before = sums_at(&programme, lanes - 1, clear_of(&programme, i));
            double *without = sums_at(&programme, lanes, i), *next = without + programme.n_sets;
            for (int set = 0; set < programme.n_sets; set++) {
                double with = with_lane(&programme, before, i, set, &rank);
                next[set] = MAX(without[set], with);
            }
        }
    }
    trace(&programme, range.lanes, choice);
}
