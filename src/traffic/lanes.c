#include "traffic/lanes.h"

#include "base/numeric.h"
#include "traffic/survey.h"

#include <math.h>

#define NOISE 1e-9 /* of the surface's peak */

/* What is known of one row for one sign; NaN until it is needed. */
typedef struct {
    double axles[2], area;
} RowWorst;

struct SwLanes {
    const SwKinks *kinks;
    const SwSurface *surface;
    const SwLoad *load;
    double noise;
    int n_directions;
    SwSweep *vehicle[2], *heavy[2], *unit;
    gboolean even; /* all axles load the same lines, so that rows bound them */
    gboolean surveyed;
    double stretch; /* of the lane that the sweeps are for */
    RowWorst *rows;
};

static int direction_of(int index)
{
    return index ? -1 : 1;
}

static gboolean is_symmetric(const SwLoad *load)
{
    gboolean same = load->heavy->len == 0;
    for (guint i = 0, k = load->axles->len - 1; same && i < load->axles->len; i++, k--) {
        const SwAxleLoad *a = SW_AXLE(load->axles, i), *b = SW_AXLE(load->axles, k);
        same = a->load == b->load && a->wheels == b->wheels &&
               fabs(a->x + b->x - sw_axles_base(load->axles)) < 1e-12;
        for (int w = 0; same && w < a->wheels->n; w++)
            same = a->wheels->y[w] == -a->wheels->y[a->wheels->n - 1 - w];
    }
    return same;
}

/* On a curve, axles keep their true spacing, so each lane needs sweeps of its own. */
static void take_lane(SwLanes *lanes, double y)
{
    const SwLoad *load = lanes->load;
    double stretch = sw_surface_stretch(lanes->surface, y);
    for (int i = 0; i < lanes->n_directions && stretch != lanes->stretch; i++) {
        sw_sweep_free(lanes->vehicle[i]);
        sw_sweep_free(lanes->heavy[i]);
        lanes->vehicle[i] =
            sw_sweep_new(lanes->kinks, load->axles, direction_of(i), stretch, load->gap > 0);
        lanes->heavy[i] = load->heavy->len ? sw_sweep_new(lanes->kinks, load->heavy,
                                                          direction_of(i), stretch, TRUE)
                                           : NULL;
    }
    lanes->stretch = stretch;
}

SwLanes *sw_lanes_new(const SwKinks *kinks, const SwLoad *load)
{
    SwLanes *lanes = g_new(SwLanes, 1);
    const SwWheels *wheels = SW_AXLE(load->axles, 0)->wheels;
    *lanes = (SwLanes){.kinks = kinks,
                       sw_kinks_surface(kinks),
                       load,
                       NOISE * sw_kinks_peak(kinks),
                       is_symmetric(load) ? 1 : 2,
                       .unit = sw_sweep_new_unit(kinks, &load->line_wheels)};
    take_lane(lanes, 0);
    lanes->even = lanes->surface->curvature == 0 && sw_sweep_is_even(lanes->vehicle[0], wheels) &&
                  (!lanes->heavy[0] || sw_sweep_is_even(lanes->heavy[0], wheels));
    lanes->rows = g_new(RowWorst, (gsize)2 * lanes->surface->n_rows);
    for (int i = 0; i < 2 * lanes->surface->n_rows; i++)
        lanes->rows[i] = (RowWorst){{NAN, NAN}, NAN};
    return lanes;
}

void sw_lanes_free(SwLanes *lanes)
{
    if (!lanes)
        return;
    for (int i = 0; i < lanes->n_directions; i++) {
        sw_sweep_free(lanes->vehicle[i]);
        sw_sweep_free(lanes->heavy[i]);
    }
    sw_sweep_free(lanes->unit);
    g_free(lanes->rows);
    g_free(lanes);
}

/* A lane at y, or one row if `row` is not negative. */
typedef struct {
    double y;
    int row, sign;
} Path;

static const SwLine *run(SwSweep *sweep, Path path)
{
    return path.row < 0 ? sw_sweep_run(sweep, path.y, path.sign)
                        : sw_sweep_run_row(sweep, path.row, path.sign);
}

static double pitch_of(const SwLanes *lanes)
{
    const SwLoad *load = lanes->load;
    return load->gap > 0 ? (sw_axles_base(load->axles) + load->gap) / lanes->stretch : 0;
}

/* A position is that of a truck's front, so the heavy one's tail lies toward `direction`. */
static double worst_axles(SwLanes *lanes, int way, Path path, GArray *positions, double *heavy_at)
{
    const SwLoad *load = lanes->load;
    take_lane(lanes, path.y);
    double noise = lanes->noise * sw_load_weight(load), pitch = pitch_of(lanes);
    if (!lanes->heavy[way]) {
        const SwLine *line = run(lanes->vehicle[way], path);
        gboolean by_lattice = lanes->surveyed && pitch > 0 && path.row < 0;
        return by_lattice ? sw_survey_column(lanes->vehicle[way], pitch, noise, positions)
                          : sw_worst_along(line, pitch, noise, positions);
    }
    double tail = (sw_axles_base(load->heavy) + load->behind_heavy) / lanes->stretch;
    SwPitches pitches = {pitch, way ? tail : pitch, way ? pitch : tail};
    return sw_worst_with_heavy(run(lanes->vehicle[way], path), run(lanes->heavy[way], path),
                               pitches, noise, positions, heavy_at);
}

/* For `way` −1, the adverse area. */
static double row_worst(SwLanes *lanes, int row, int sign, int way)
{
    RowWorst *known = &lanes->rows[2 * row + (sign < 0)];
    double *value = way < 0 ? &known->area : &known->axles[way];
    Path path = {0, row, sign};
    if (isnan(*value))
        *value = way < 0 ? sw_adverse_area(run(lanes->unit, path))
                         : worst_axles(lanes, way, path, NULL, NULL);
    return *value;
}

static double mix_of_rows(SwLanes *lanes, const SwWheels *wheels, double y, int sign, int way)
{
    double sum = 0;
    for (int i = 0; i < wheels->n; i++) {
        SwRowMix mix =
            sw_row_mix(lanes->surface, y + (way == 1 ? -1 : 1) * wheels->y[i], wheels->across);
        while (sw_row_mix_next(&mix))
            sum += mix.low * row_worst(lanes, mix.row, sign, way) +
                   mix.high * row_worst(lanes, mix.row + 1, sign, way);
    }
    return sum / wheels->n;
}

static gboolean may_head(const SwLanes *lanes, int way, int heading)
{
    return heading == 0 || lanes->n_directions == 1 || heading == direction_of(way);
}

SwLaneParts sw_lanes_bound(SwLanes *lanes, double y, int sign, int heading)
{
    const SwLoad *load = lanes->load;
    SwWheels whole_lane = {.n = 1, .across = load->lane_width};
    SwLaneParts bound = {0, 0};
    for (int way = 0; way < lanes->n_directions; way++)
        if (may_head(lanes, way, heading))
            bound.axles =
                fmax(bound.axles,
                     lanes->even ? mix_of_rows(lanes, SW_AXLE(load->axles, 0)->wheels, y, sign, way)
                                 : worst_axles(lanes, way, (Path){y, -1, sign}, NULL, NULL));
    if (load->line_load > 0)
        bound.line = load->line_load *
                     sw_surface_stretch(lanes->surface, y - copysign(load->lane_width / 2,
                                                                     lanes->surface->curvature)) *
                     mix_of_rows(lanes, load->lane_width > 0 ? &whole_lane : &load->line_wheels, y,
                                 sign, -1);
    return bound;
}

gboolean sw_lanes_are_bounded(const SwLanes *lanes)
{
    return lanes->even;
}

double sw_lanes_axles(SwLanes *lanes, double y, int sign)
{
    double worst = 0;
    for (int way = 0; way < lanes->n_directions; way++)
        worst = fmax(worst, worst_axles(lanes, way, (Path){y, -1, sign}, NULL, NULL));
    return worst;
}

static void settle_values(double *values, int n, double scale, double noise)
{
    for (int i = 0; i < n; i++)
        values[i] = values[i] > noise ? scale * values[i] : 0;
}

SwSurvey *sw_lanes_survey(SwLanes *lanes, const double *y, int n)
{
    /* A lattice grows with the square of the deck's length, and the other way only with the length.
     */
    const double most_pitches = 64;
    const SwLoad *load = lanes->load;
    double length = lanes->surface->u[lanes->surface->n_columns - 1] - lanes->surface->u[0];
    if (load->heavy->len > 0 || load->line_wheels.across > 0 ||
        (load->gap > 0 && length > most_pitches * pitch_of(lanes)))
        return NULL;
    SwSurvey *survey = g_malloc0(sizeof *survey + (gsize)6 * n * sizeof(double));
    double *values = (double *)(survey + 1);
    for (gsize i = 0; i < 4; i++)
        survey->axles[i / 2][i % 2] = values + (i / 2 % lanes->n_directions * 2 + i % 2) * n;
    for (int first = 0, count = lanes->surface->curvature != 0 ? 1 : n; first < n; first += count) {
        take_lane(lanes, y[first]);
        for (int way = 0; way < lanes->n_directions; way++)
            sw_survey_axles(
                lanes->vehicle[way], pitch_of(lanes), y + first, count,
                (double *[]){survey->axles[way][0] + first, survey->axles[way][1] + first});
    }
    settle_values(values, 4 * n, 1, lanes->noise * sw_load_weight(load));
    for (gsize i = 0; i < 2 && load->lane_width == 0; i++)
        survey->line[i] = values + (4 + i) * n;
    if (load->line_load > 0 && survey->line[0]) {
        sw_survey_areas(lanes->unit, y, n, survey->line);
        settle_values(survey->line[0], 2 * n, load->line_load, lanes->noise * length);
        for (int i = 0; i < 2 * n; i++)
            survey->line[0][i] *= sw_surface_stretch(lanes->surface, y[i < n ? i : i - n]);
    }
    lanes->surveyed = TRUE;
    return survey;
}

static void stand_vehicles(SwLane *lane, const SwLanes *lanes, GArray *positions, double heavy_at)
{
    if (!isnan(heavy_at))
        sw_doubles_add(positions, heavy_at);
    sw_doubles_sort_unique(positions, 0);
    g_array_set_size(lane->axles, 0);
    for (guint k = 0; k < positions->len; k++) {
        double at = sw_doubles(positions)[k];
        const GArray *axles = at == heavy_at ? lanes->load->heavy : lanes->load->axles;
        for (guint i = 0; i < axles->len; i++) {
            SwAxleLoad axle = *SW_AXLE(axles, lane->direction > 0 ? i : axles->len - 1 - i);
            axle.x =
                at + lane->direction * axle.x / lanes->stretch + lanes->surface->shear * lane->y;
            axle.vehicle = (int)k;
            g_array_append_val(lane->axles, axle);
        }
    }
}

GArray *sw_lanes_stretches(SwLanes *lanes, double y, int sign)
{
    GArray *stretches = sw_adverse_stretches(sw_sweep_run(lanes->unit, y, sign), lanes->noise);
    for (guint i = 0; i < stretches->len; i++) {
        g_array_index(stretches, SwStretch, i).from += lanes->surface->shear * y;
        g_array_index(stretches, SwStretch, i).to += lanes->surface->shear * y;
    }
    return stretches;
}

SwLane sw_lanes_worst(SwLanes *lanes, double y, int sign, int heading)
{
    SwLane lane = {.y = y,
                   1,
                   g_array_sized_new(FALSE, FALSE, sizeof(SwAxleLoad), 16),
                   lanes->load->line_load > 0 ? sw_lanes_stretches(lanes, y, sign)
                                              : g_array_new(FALSE, FALSE, sizeof(SwStretch))};
    double worst = 0;
    for (int way = 0; way < lanes->n_directions; way++) {
        if (!may_head(lanes, way, heading))
            continue;
        g_autoptr(GArray) positions = sw_doubles_new();
        double heavy_at = NAN,
               value = worst_axles(lanes, way, (Path){y, -1, sign}, positions, &heavy_at);
        if (value <= worst)
            continue;
        worst = value;
        lane.direction = direction_of(way);
        stand_vehicles(&lane, lanes, positions, heavy_at);
    }
    sw_lane_apply(&lane, lanes->load, lanes->surface, sign);
    return lane;
}

const SwLine *sw_lanes_track_line(SwLanes *lanes, double y, int sign)
{
    return sw_sweep_run(lanes->unit, y, sign);
}

double sw_lanes_on_first_row(SwLanes *lanes)
{
    return fmax(row_worst(lanes, 0, 1, 0), row_worst(lanes, 0, 1, lanes->n_directions - 1));
}
