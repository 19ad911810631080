#include "brute-force.h"

#include <math.h>

#define CELL (BRUTE_STEP / 2)

enum { MARGIN = 460, MAX_STEPS = 5200, CELLS_ACROSS = 480 };

/* The sum of z over all cells below and before each corner. A cell's middle is its exact mean. */
typedef struct {
    const SwSurface *surface;
    int along;
    double *sums;
    double adverse[SW_SIGNS][CELLS_ACROSS]; /* of each row of cells */
} Cells;

static void fill_cells(Cells *cells)
{
    const SwSurface *surface = cells->surface;
    int along = cells->along = (int)lround(surface->u[surface->n_columns - 1] / CELL);
    cells->sums = g_new0(double, (gsize)(along + 1) * (CELLS_ACROSS + 1));
    for (int row = 0; row < CELLS_ACROSS; row++) {
        double y = -6 + (row + 0.5) * CELL, sum = 0,
               *own = cells->sums + (gsize)(row + 1) * (along + 1);
        for (int i = 0; i < along; i++) {
            double z = sw_surface_at(surface, (i + 0.5) * CELL + surface->shear * y, y);
            own[i + 1] = own[i - along] + (sum += z);
            cells->adverse[z < 0][row] += fabs(z) * CELL * CELL;
        }
    }
}

static double corner(const Cells *cells, double u, double y)
{
    g_assert(cells->sums);
    int i = (int)lround(u / CELL), row = (int)lround((y + 6) / CELL);
    return cells
        ->sums[CLAMP(row, 0, CELLS_ACROSS) * (cells->along + 1) + CLAMP(i, 0, cells->along)];
}

static double under_wheel(const Cells *cells, const SwWheels *wheels, double x, double y)
{
    double u = x - cells->surface->shear * y, a = wheels->along / 2, b = wheels->across / 2;
    if (a == 0)
        return sw_surface_at(cells->surface, x, y);
    return (corner(cells, u + a, y + b) - corner(cells, u - a, y + b) -
            corner(cells, u + a, y - b) + corner(cells, u - a, y - b)) *
           CELL * CELL / (4 * a * b);
}

/* Even entries stand just before a step, and odd ones just after it. */
static double x_of(const Cells *cells, int i, double y)
{
    int step = i / 2 - MARGIN;
    return step * BRUTE_STEP + cells->surface->shear * y + (i % 2 ? 1e-9 : -1e-9);
}

static void roll(const Cells *cells, const GArray *axles, double y, int direction, int n,
                 double *effect)
{
    for (int i = 0; i < n; i++) {
        double u = x_of(cells, i, 0), length = cells->surface->u[cells->surface->n_columns - 1];
        gboolean near =
            axles->len > 0 && fabs(u + direction * sw_axles_base(axles) / 2 - length / 2) <
                                  (length + sw_axles_base(axles)) / 2 + 4;
        effect[i] = 0;
        for (guint k = 0; near && k < axles->len; k++) {
            const SwAxleLoad *axle = SW_AXLE(axles, k);
            for (int w = 0; w < axle->wheels->n; w++)
                effect[i] +=
                    axle->load / axle->wheels->n *
                    under_wheel(cells, axle->wheels, x_of(cells, i, y) + direction * axle->x,
                                y + direction * axle->wheels->y[w]);
        }
    }
}

static int steps(double length)
{
    return 2 * (int)lround(length / BRUTE_STEP);
}

/* From the head of the column to its tail: the best so far, without and with the heavy truck. */
static double best_column(const double *plain, const double *heavy, int n, const SwLoad *load,
                          int direction, int sign)
{
    static double without[MAX_STEPS], ending_heavy[MAX_STEPS], past_heavy[MAX_STEPS];
    int pitch = load->gap > 0 ? steps(sw_axles_base(load->axles) + load->gap) : n;
    int tail = load->heavy->len ? steps(sw_axles_base(load->heavy) + load->behind_heavy) : n;
    for (int i = 0; i < n; i++) {
        int at = direction > 0 ? i : n - 1 - i;
        double ahead = i >= pitch ? without[i - pitch] : 0;
        double after =
            fmax(i >= tail ? ending_heavy[i - tail] : 0, i >= pitch ? past_heavy[i - pitch] : 0);
        without[i] = fmax(i ? without[i - 1] : 0, ahead + sign * plain[at]);
        ending_heavy[i] = fmax(i ? ending_heavy[i - 1] : 0, ahead + sign * heavy[at]);
        past_heavy[i] = fmax(i ? past_heavy[i - 1] : 0, after + sign * plain[at]);
    }
    return fmax(without[n - 1], fmax(ending_heavy[n - 1], past_heavy[n - 1]));
}

static double track_line(const SwSurface *surface, const SwLoad *load, double x, double y)
{
    int strips = MAX(1, (int)lround(load->line_wheels.across / BRUTE_STEP));
    double sum = 0;
    for (int i = 0; i < strips; i++) {
        double off = load->line_wheels.across * ((i + 0.5) / strips - 0.5);
        for (int side = -1; side <= 1; side += 2)
            sum +=
                sw_surface_at(surface, x + surface->shear * off, y + off + side * load->track / 2);
    }
    return sum / (2 * strips);
}

static double adverse_band(const Cells *cells, double from, double to, int sign)
{
    double volume = 0;
    for (int row = (int)lround((from + 6) / CELL); row < lround((to + 6) / CELL); row++)
        volume += cells->adverse[sign][row];
    return volume;
}

/* The midpoint rule errs low, as max(0, z) is convex. */
static double adverse_area(const Cells *cells, const SwLoad *load, double y, int n, int sign)
{
    double area = 0;
    if (load->lane_width > 0)
        return adverse_band(cells, y - load->lane_width / 2, y + load->lane_width / 2, sign) /
               load->lane_width;
    for (int i = 1; load->line_load > 0 && i < n; i += 2)
        area += BRUTE_STEP * fmax(0, SW_SIGN(sign) * track_line(cells->surface, load,
                                                                x_of(cells, i, y) + CELL, y));
    return area;
}

void twin_step(Twin *twin, const SwSurface *surface, const SwLoad *load)
{
    static double plain[MAX_STEPS], heavy[MAX_STEPS];
    Cells cells = {.surface = surface};
    SwLaneRange range = load->ranges[load->ranges[1].lanes > 0];
    int n = steps(surface->u[surface->n_columns - 1]) + 4 * MARGIN;
    g_assert_true(n <= MAX_STEPS && range.to - range.from < BRUTE_STEP * (BRUTE_PLACES - 1));
    if (sw_load_is_spread(load))
        fill_cells(&cells);
    twin->from = range.from;
    for (int place = 0; range.from + place * BRUTE_STEP < range.to + 1e-6; place++) {
        double y = range.from + place * BRUTE_STEP;
        for (int way = 0; way < 2; way++) {
            roll(&cells, load->axles, y, way ? -1 : 1, n, plain);
            roll(&cells, load->heavy, y, way ? -1 : 1, n, heavy);
            for (int sign = 0; sign < SW_SIGNS; sign++)
                twin->axles[sign][way][place] =
                    best_column(plain, heavy, n, load, way ? -1 : 1, SW_SIGN(sign));
            twin->area[way][place] = adverse_area(&cells, load, y, n, way);
        }
    }
    for (int sign = 0; sign < SW_SIGNS; sign++)
        twin->road[sign] = adverse_band(&cells, range.from - load->lane_width / 2,
                                        range.to + load->lane_width / 2, sign);
    g_free(cells.sums);
}

typedef struct {
    const SwLoad *load;
    gboolean full;
    double axles[BRUTE_PLACES], line[BRUTE_PLACES];
    int n, spacing, most;
    int chosen[4], count;
} Across;

/* Tries every way to give the lanes their ranks. */
static double best_ranks(const Across *across, int lane, int taken)
{
    double best = 0;
    for (int rank = 0; lane < across->count && rank < across->count; rank++) {
        SwLaneParts share = across->load->shares[rank];
        if (!(taken >> rank & 1))
            best =
                fmax(best, (across->full ? 1 : share.axles) * across->axles[across->chosen[lane]] +
                               share.line * across->line[across->chosen[lane]] +
                               best_ranks(across, lane + 1, taken | 1 << rank));
    }
    return best;
}

static double count_factor(const Across *across)
{
    gboolean halves = across->count == 4 && across->load->four_in_halves > 0 &&
                      2 * across->chosen[1] + across->spacing <= across->n - 1 &&
                      2 * across->chosen[2] - across->spacing >= across->n - 1;
    if (halves)
        return across->load->four_in_halves;
    return across->full || across->count == 0 ? 1 : across->load->by_count[across->count - 1];
}

static double best_lanes(Across *across, int from)
{
    double best = count_factor(across) * best_ranks(across, 0, 0);
    for (int i = from; across->count < across->most && i < across->n; i++) {
        if (across->axles[i] + across->line[i] <= 1e-9)
            continue;
        across->chosen[across->count++] = i;
        best = fmax(best, best_lanes(across, i + across->spacing));
        across->count--;
    }
    return best;
}

double twin_worst(const Twin *twin, const SwLoad *load, const SwPlacement *like, int sign)
{
    SwLaneRange range = load->ranges[like->case_number - 1];
    int first = (int)lround((range.from - twin->from) / BRUTE_STEP);
    double best = 0, line_factor = like->line_factor * (load->calm_line ? 1 : like->dynamic);
    Across across = {.load = load,
                     like->lambda <= load->full_lanes_to + 1e-6,
                     .n = (int)lround((range.to - range.from) / BRUTE_STEP) + 1,
                     (int)lround(load->spacing / BRUTE_STEP),
                     MIN(range.lanes, 4)};
    for (int way = 0; way <= load->one_way; way++) {
        for (int place = 0; place < across.n; place++) {
            gboolean open =
                fabs(range.from + place * BRUTE_STEP - range.divide) >= range.clear - 1e-6;
            double axles = fmax(twin->axles[sign][way][first + place],
                                twin->axles[sign][load->one_way ? way : 1][first + place]);
            across.axles[place] = open * like->dynamic * like->axle_factor * axles;
            across.line[place] =
                open * line_factor * load->line_load * twin->area[sign][first + place];
        }
        best = fmax(best, best_lanes(&across, 0));
    }
    return best + line_factor * load->road_pressure * twin->road[sign];
}

static double mean_under(const SwSurface *surface, double x, double y, double length, double width)
{
    int along = length > 0 ? 4000 : 1, across = width > 0 ? 40 : 1;
    double sum = 0;
    for (int i = 0; i < along * across; i++) {
        int row = i / along;
        double off = width * ((row + 0.5) / across - 0.5);
        sum += sw_surface_at(surface,
                             x + surface->shear * off + length * ((i % along + 0.5) / along - 0.5),
                             y + off);
    }
    return sum / (along * across);
}

static double sum_lane(const SwSurface *surface, const SwPlacement *placement, const SwLane *lane)
{
    const SwLoad *load = placement->load;
    double axles = 0, spread = 0;
    for (guint i = 0; i < lane->axles->len; i++) {
        const SwAxleLoad *axle = SW_AXLE(lane->axles, i);
        for (int w = 0; w < axle->wheels->n; w++)
            axles += axle->load / axle->wheels->n *
                     mean_under(surface, axle->x, lane->y + lane->direction * axle->wheels->y[w],
                                axle->wheels->along, axle->wheels->across);
    }
    for (guint i = 0; load->line_load > 0 && !placement->patches && i < 2 * lane->stretches->len;
         i++) {
        SwStretch stretch = g_array_index(lane->stretches, SwStretch, i / 2);
        spread += load->line_load / 2 * (stretch.to - stretch.from) *
                  mean_under(surface, (stretch.from + stretch.to) / 2,
                             lane->y + (i % 2 - 0.5) * load->track, stretch.to - stretch.from,
                             load->line_wheels.across);
    }
    return placement->dynamic * placement->axle_factor * lane->axle_share * axles +
           (load->calm_line ? 1 : placement->dynamic) * placement->line_factor * lane->line_share *
               spread;
}

double sum_again(const SwSurface *surface, const SwPlacement *placement)
{
    double sum = 0;
    for (guint i = 0; i < placement->lanes->len; i++)
        sum += sum_lane(surface, placement, SW_LANE(placement, i));
    for (guint i = 0; placement->patches && i < placement->patches->len; i++) {
        SwPatch patch = g_array_index(placement->patches, SwPatch, i);
        sum += placement->line_factor * patch.load * (patch.to - patch.from) *
               mean_under(surface, (patch.from + patch.to) / 2, patch.y, patch.to - patch.from, 0);
    }
    return sum;
}
