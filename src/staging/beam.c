#include "staging/beam.h"

#include "base/numeric.h"

#include <math.h>

#define AT(values, element) (&(values)[(gsize)SW_ELEMENT_PLACES * (element)])

SwGrid *sw_grid_new(const SwStagedGirder *girder, const GArray *extra)
{
    g_autoptr(GArray) places =
        g_array_append_vals(g_array_copy(girder->places), extra->data, extra->len);
    for (guint i = 0; i < places->len; i++)
        sw_doubles(places)[i] = CLAMP(sw_doubles(places)[i], 0, sw_staged_length(girder));
    sw_doubles_sort_unique(places, 10 * SW_SAME_PLACE);
    SwGrid *grid = g_new(SwGrid, 1);
    grid->n = (int)places->len - 1;
    grid->x = g_memdup2(places->data, places->len * sizeof(double));
    grid->pieces = g_new(const SwPiece *, grid->n);
    grid->n_spans = sw_staged_spans(girder);
    grid->first = g_new(int, grid->n_spans + 1);
    for (int i = 0; i < grid->n; i++)
        grid->pieces[i] = sw_staged_piece(girder, sw_grid_middle(grid, i));
    for (int span = 0; span < grid->n_spans; span++)
        grid->first[span] = sw_grid_element(grid, sw_doubles(girder->supports)[span], 1);
    grid->first[grid->n_spans] = grid->n;
    return grid;
}

void sw_grid_free(SwGrid *grid)
{
    if (!grid)
        return;
    g_free(grid->x);
    g_free(grid->pieces);
    g_free(grid->first);
    g_free(grid);
}

int sw_grid_points(const SwGrid *grid)
{
    return SW_ELEMENT_PLACES * grid->n;
}

double sw_grid_x(const SwGrid *grid, int point)
{
    const double *x = grid->x + point / SW_ELEMENT_PLACES;
    return sw_lerp(x[0], x[1], point % SW_ELEMENT_PLACES / 2.0);
}

double sw_grid_middle(const SwGrid *grid, int element)
{
    return (grid->x[element] + grid->x[element + 1]) / 2;
}

int sw_grid_element(const SwGrid *grid, double x, int side)
{
    return sw_find_interval(grid->x, grid->n + 1, x + (side < 0 ? -11 : 1) * SW_SAME_PLACE);
}

SwValues sw_grid_values(const SwGrid *grid, const SwValues *values, double x, int side)
{
    int element = sw_grid_element(grid, x, side);
    double t = CLAMP((x - grid->x[element]) / (grid->x[element + 1] - grid->x[element]), 0, 1);
    const SwValues *own = AT(values, element);
    SwValues result;
    for (int i = 0; i < SW_VALUES; i++)
        result.value[i] = (1 - t) * (1 - 2 * t) * own[0].value[i] +
                          4 * t * (1 - t) * own[1].value[i] + t * (2 * t - 1) * own[2].value[i];
    return result;
}

SwBeamLoads *sw_beam_loads_new(const SwGrid *grid)
{
    SwBeamLoads *loads = g_new(SwBeamLoads, 1);
    *loads = (SwBeamLoads){g_new0(SwState, grid->n), g_new0(double, grid->n),
                           g_new0(double, grid->n), g_new0(SwBent, sw_grid_points(grid))};
    return loads;
}

void sw_beam_loads_free(SwBeamLoads *loads)
{
    if (!loads)
        return;
    g_free(loads->states);
    g_free(loads->spread);
    g_free(loads->forces);
    g_free(loads->primary);
    g_free(loads);
}

typedef struct {
    const SwGrid *grid;
    const SwBeamLoads *loads;
    SwBent *unit; /* for each element, under a unit moment */
    SwValues *values;
} Solver;

static double span_length(const SwGrid *grid, int span)
{
    return grid->x[grid->first[span + 1]] - grid->x[grid->first[span]];
}

static double span_fraction(const SwGrid *grid, int span, int point)
{
    return (sw_grid_x(grid, point) - grid->x[grid->first[span]]) / span_length(grid, span);
}

/* Adds a value that runs straight from `left` to `right` along a span. */
static void add_straight(const Solver *solver, int span, int value, double left, double right)
{
    const SwGrid *grid = solver->grid;
    for (int point = SW_ELEMENT_PLACES * grid->first[span];
         point < SW_ELEMENT_PLACES * grid->first[span + 1]; point++) {
        solver->values[point].value[value] +=
            sw_lerp(left, right, span_fraction(grid, span, point));
        if (value == SW_MOMENT_VALUE)
            solver->values[point].value[SW_SHEAR_VALUE] += (right - left) / span_length(grid, span);
    }
}

static void load_simple_span(const Solver *solver, int span)
{
    double moment = 0, shear = 0;
    for (int i = solver->grid->first[span]; i < solver->grid->first[span + 1]; i++) {
        double half = (solver->grid->x[i + 1] - solver->grid->x[i]) / 2,
               load = solver->loads->spread[i];
        shear -= solver->loads->forces[i];
        for (int k = 0; k < SW_ELEMENT_PLACES; k++) {
            moment += k ? half * (shear - load * half / 2) : 0;
            shear -= k ? load * half : 0;
            AT(solver->values, i)[k].value[SW_MOMENT_VALUE] = moment;
            AT(solver->values, i)[k].value[SW_SHEAR_VALUE] = shear;
        }
    }
    add_straight(solver, span, SW_MOMENT_VALUE, 0, -moment);
}

static double curvature_at(const Solver *solver, int point)
{
    return solver->loads->primary[point].curvature +
           solver->values[point].value[SW_MOMENT_VALUE] *
               solver->unit[point / SW_ELEMENT_PLACES].curvature;
}

/* A support's row of the three-moment equations. */
typedef struct {
    double own, next, rotation, moment;
} Row;

static void add_flexibility(const Solver *solver, int span, Row *rows)
{
    const SwGrid *grid = solver->grid;
    for (int point = SW_ELEMENT_PLACES * grid->first[span];
         point < SW_ELEMENT_PLACES * grid->first[span + 1]; point++) {
        int i = point / SW_ELEMENT_PLACES;
        double weight =
            (grid->x[i + 1] - grid->x[i]) * (point % SW_ELEMENT_PLACES == 1 ? 4 : 1) / 6;
        double t = span_fraction(grid, span, point),
               flexibility = weight * solver->unit[i].curvature;
        rows[0].own += flexibility * (1 - t) * (1 - t);
        rows[0].next += flexibility * t * (1 - t);
        rows[1].own += flexibility * t * t;
        rows[0].rotation += weight * curvature_at(solver, point) * (1 - t);
        rows[1].rotation += weight * curvature_at(solver, point) * t;
    }
}

/* The equations are tridiagonal and positive definite, so elimination cannot fail. */
static void restore_continuity(const Solver *solver)
{
    int spans = solver->grid->n_spans;
    g_autofree Row *rows = g_new0(Row, spans + 1);
    for (int span = 0; span < spans; span++)
        add_flexibility(solver, span, &rows[span]);
    for (int k = 2; k < spans; k++) {
        double ratio = rows[k - 1].next / rows[k - 1].own;
        rows[k].own -= ratio * rows[k - 1].next;
        rows[k].rotation -= ratio * rows[k - 1].rotation;
    }
    for (int k = spans - 1; k > 0; k--)
        rows[k].moment = -(rows[k].rotation + rows[k].next * rows[k + 1].moment) / rows[k].own;
    for (int span = 0; span < spans; span++)
        add_straight(solver, span, SW_MOMENT_VALUE, rows[span].moment, rows[span + 1].moment);
}

static void deflect(const Solver *solver, int span)
{
    double w = 0, slope = 0;
    for (int i = solver->grid->first[span]; i < solver->grid->first[span + 1]; i++) {
        double h = solver->grid->x[i + 1] - solver->grid->x[i], k[SW_ELEMENT_PLACES];
        for (int place = 0; place < SW_ELEMENT_PLACES; place++)
            k[place] = curvature_at(solver, SW_ELEMENT_PLACES * i + place);
        SwValues *own = AT(solver->values, i);
        own[0].value[SW_DEFLECTION_VALUE] = w;
        own[1].value[SW_DEFLECTION_VALUE] =
            w + slope * h / 2 - h * h * (7 * k[0] + 6 * k[1] - k[2]) / 96;
        own[2].value[SW_DEFLECTION_VALUE] = w += slope * h - h * h * (k[0] + 2 * k[1]) / 6;
        slope -= h * (k[0] + 4 * k[1] + k[2]) / 6;
    }
    add_straight(solver, span, SW_DEFLECTION_VALUE, 0, -w);
}

SwValues *sw_beam_solve(const SwGrid *grid, const SwBeamLoads *loads)
{
    g_autofree SwBent *unit = g_new0(SwBent, grid->n);
    Solver solver = {grid, loads, unit, g_new0(SwValues, sw_grid_points(grid))};
    for (int i = 0; i < grid->n; i++)
        unit[i] = sw_composite_bend(grid->pieces[i]->section, loads->states[i], 1, NULL);
    for (int span = 0; span < grid->n_spans; span++)
        load_simple_span(&solver, span);
    restore_continuity(&solver);
    for (int span = 0; span < grid->n_spans; span++)
        deflect(&solver, span);
    for (int point = 0; point < sw_grid_points(grid); point++) {
        double *value = solver.values[point].value;
        gboolean hard = loads->states[point / SW_ELEMENT_PLACES].bars > 0;
        for (int face = 0; face < SW_FACES; face++)
            value[face] = loads->primary[point].stress[face] +
                          value[SW_MOMENT_VALUE] * unit[point / SW_ELEMENT_PLACES].stress[face];
        value[SW_HARD_MOMENT] = hard ? value[SW_MOMENT_VALUE] : 0;
        value[SW_HARD_SHEAR] = hard ? value[SW_SHEAR_VALUE] : 0;
    }
    return solver.values;
}

void sw_values_add(SwValues *sum, const SwValues *values, int n)
{
    for (int point = 0; point < n; point++)
        for (int i = 0; i < SW_VALUES; i++)
            sum[point].value[i] += values[point].value[i];
}
