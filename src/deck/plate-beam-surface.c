/* A surface is a simple beam's influence line times a shape across the deck, in closed form, and a
 * series for the rest, which then converges quickly. */
#include "base/error.h"
#include "base/i18n.h"
#include "base/numeric.h"
#include "deck/frame.h"
#include "deck/plate-beam.h"

#include <cblas.h>
#include <lapacke.h>
#include <math.h>

#define TOLERANCE 0.002 /* of the peak: the most that the last quarter of the series may add */

enum { COLUMNS_IN_SPAN = 44 };

typedef struct {
    const SwPlateBeam *model;
    SwQuery query;
    double scale;
    double *weights;    /* of each girder, in a moment or a shear */
    int n;              /* freedoms */
    double *shape;      /* on each freedom */
    double *amplitudes; /* for each harmonic and freedom */
} Series;

/* Adds the downward force that passes across a line toward +y: the mean of its two strips'. */
static void add_passing_force(const Series *series, int line, double k, double weight, double *row)
{
    const double *y = sw_doubles(series->model->model.lines);
    for (int strip = line - 1; strip <= line; strip++) {
        SwStripStiffness own =
            sw_strip_bending(series->model->model.deck->plate, y[strip + 1] - y[strip], k);
        for (int i = 0; i < 4; i++)
            row[SW_LINE_FREEDOMS * (strip + i / 2) + i % 2] +=
                weight * (strip < line ? -own.at[2][i] : own.at[0][i]) / 2;
    }
}

/* By statics: a girder's width of slab carries its own load, and what its neighbours pass to it. */
static void extract_force(const Series *series, int girder, double k, double *row)
{
    const SwPlateBeam *model = series->model;
    const SwPlate plate = model->model.deck->plate;
    double x = series->query.u, weight = series->weights[girder];
    gboolean shear = series->query.kind == SW_EFFECT_SHEAR;
    for (int side = -1; side <= 1; side += 2) {
        if (girder + side < 0 || girder + side == (int)model->model.deck->girders->len)
            continue;
        int line = (model->girder_lines[girder] + model->girder_lines[girder + side]) / 2;
        add_passing_force(series, line, k,
                          -side * weight * (shear ? cos(k * x) / k : sin(k * x) / (k * k)), row);
        if (shear)
            row[SW_LINE_FREEDOMS * line + SW_LINE_SLOPE] -=
                side * weight * sw_plate_rigidity(plate) * (1 - plate.poisson) * k * cos(k * x);
    }
}

/* Straight between the strip's two edges. */
static void extract_slab_moment(const Series *series, double k, double *row)
{
    const SwModel *model = &series->model->model;
    int strip = sw_find_interval(sw_doubles(model->lines), (int)model->lines->len, series->query.y);
    const double *y = sw_doubles(model->lines) + strip;
    SwStripStiffness own = sw_strip_bending(model->deck->plate, y[1] - y[0], k);
    for (int i = 0; i < 4; i++)
        row[SW_LINE_FREEDOMS * (strip + i / 2) + i % 2] =
            sw_lerp(own.at[1][i], -own.at[3][i], (series->query.y - y[0]) / (y[1] - y[0]));
}

/* The row that extracts an effect which goes as sin kx, without that factor. */
static void extract_level(const Series *series, double k, double *row)
{
    const SwQuery *query = &series->query;
    if (query->kind == SW_EFFECT_SLAB_MOMENT) {
        extract_slab_moment(series, k, row);
        return;
    }
    double *own = row + (gsize)SW_LINE_FREEDOMS * series->model->girder_lines[query->member], w, u;
    sw_rib_turn(&sw_rib_at(SW_RIB_LINE(series->model->model.deck, query->member), 0)->rib, k, &w,
                &u);
    own[SW_LINE_W] = query->kind == SW_EFFECT_STRESS ? query->modulus * k * query->depth * w : 1;
    own[SW_LINE_U] =
        query->kind == SW_EFFECT_STRESS ? query->modulus * k * (query->depth * u - 1) : 0;
}

static gboolean solve_free(Series *series, int harmonic)
{
    const SwPlateBeam *model = series->model;
    const SwQuery *query = &series->query;
    double k = sw_harmonic_wave(model, harmonic),
           *row = series->amplitudes + (gsize)harmonic * series->n;
    gboolean level = query->kind >= SW_EFFECT_DEFLECTION && query->kind <= SW_EFFECT_SLAB_MOMENT;
    for (int girder = 0; girder < (int)model->model.deck->girders->len; girder++)
        if (query->kind <= SW_EFFECT_SHEAR && series->weights[girder] != 0)
            extract_force(series, girder, k, row);
    if (query->kind == SW_EFFECT_TORSION)
        row[SW_LINE_FREEDOMS * model->girder_lines[query->member] + SW_LINE_SLOPE] =
            -sw_rib_at(SW_RIB_LINE(model->model.deck, query->member), 0)->rib.whole_gj * k *
            cos(k * query->u);
    else if (level)
        extract_level(series, k, row);
    if (!sw_band_solve(model->bands[harmonic], row))
        return FALSE;
    /* The last harmonic gives the shape to which a stress or a deflection tends. */
    for (int i = 0; i < series->n && harmonic + 1 == model->model.harmonics && level &&
                    query->kind != SW_EFFECT_SLAB_MOMENT;
         i += SW_LINE_FREEDOMS)
        series->shape[i] = k * k * row[i];
    for (int i = 0; i < series->n; i++)
        row[i] = 2 / model->length *
                 (level ? (row[i] - series->shape[i] / (k * k)) * sin(k * query->u) : row[i]);
    return TRUE;
}

static double simple_line(const Series *series, double x, gboolean past)
{
    double length = series->model->length, cut = series->query.u;
    if (series->query.kind == SW_EFFECT_SHEAR)
        return past - x / length;
    return x < cut ? x * (length - cut) / length : cut * (length - x) / length;
}

/* A support that sinks by one, or a kink or a step in a diaphragm, acts on the redundants directly.
 */
static void load_redundants(const Series *series, double *loads)
{
    const SwPlateBeam *model = series->model;
    const SwQuery *query = &series->query;
    const double *y = sw_doubles(model->model.lines);
    gsize n = model->redundants->len;
    for (gsize i = 0; i < n; i++) {
        const SwRedundant *own = &g_array_index(model->redundants, SwRedundant, i);
        if (query->kind == SW_EFFECT_REACTION && own->diaphragm < 0 &&
            fabs(own->x - query->u) < SW_SAME_PLACE &&
            own->freedom == SW_LINE_FREEDOMS * model->girder_lines[query->member])
            loads[i] -= 1;
        if (query->kind < SW_EFFECT_DIAPHRAGM_MOMENT || own->diaphragm != query->member ||
            own->freedom % SW_LINE_FREEDOMS != SW_LINE_W || i + 2 >= n ||
            own[2].diaphragm != own->diaphragm)
            continue;
        double from = y[own->freedom / SW_LINE_FREEDOMS], to = y[own[2].freedom / SW_LINE_FREEDOMS],
               forces[SW_END_FREEDOMS];
        SwBeam beam = {.rigidity = {.ei = g_array_index(model->model.deck->diaphragms, SwCrossRib,
                                                        own->diaphragm)
                                              .rib.whole_ei},
                       to - from};
        gboolean moment = query->kind == SW_EFFECT_DIAPHRAGM_MOMENT;
        sw_beam_forces(
            &beam,
            (double[SW_END_FREEDOMS]){[SW_W1] = moment ? query->y - to : 1, [SW_SLOPE1] = -moment},
            forces);
        for (int k = SW_W0; k <= SW_SLOPE1 && query->y > from && query->y < to; k++)
            loads[i + k] -= forces[k];
    }
}

static double *find_redundants(const Series *series)
{
    const SwPlateBeam *model = series->model;
    gsize n = model->redundants->len;
    g_autofree double *free = g_new(double, n + 1);
    double *loads = g_new0(double, n + 1);
    for (gsize i = 0; i < n; i++) {
        const SwRedundant *own = &g_array_index(model->redundants, SwRedundant, i);
        free[i] = series->shape[own->freedom] *
                  simple_line(series, own->x,
                              own->x > series->query.u + series->query.side * SW_SAME_PLACE);
        for (int harmonic = 0; harmonic < model->model.harmonics; harmonic++)
            free[i] += series->amplitudes[(gsize)harmonic * series->n + own->freedom] *
                       sin(sw_harmonic_wave(model, harmonic) * own->x);
        loads[i] = own->diaphragm < 0 ? free[i] : 0;
    }
    for (gsize i = 0; i < n * n; i++)
        loads[i / n] += model->stiffness[i] * free[i % n];
    load_redundants(series, loads);
    if (n > 0)
        LAPACKE_dgetrs_work(LAPACK_COL_MAJOR, 'N', (int)n, 1, model->equations, (int)n,
                            model->pivots, loads, (int)n);
    return loads;
}

static gboolean take_off_redundants(const Series *series)
{
    const SwPlateBeam *model = series->model;
    g_autofree double *forces = find_redundants(series);
    g_autofree double *row = g_new(double, series->n);
    for (int harmonic = 0; harmonic < model->model.harmonics && model->redundants->len > 0;
         harmonic++) {
        memset(row, 0, series->n * sizeof(double));
        for (guint i = 0; i < model->redundants->len; i++) {
            const SwRedundant *own = &g_array_index(model->redundants, SwRedundant, i);
            row[own->freedom] +=
                2 / model->length * forces[i] * sin(sw_harmonic_wave(model, harmonic) * own->x);
        }
        if (!sw_band_solve(model->bands[harmonic], row))
            return FALSE;
        cblas_daxpy(series->n, -1, row, 1, series->amplitudes + (gsize)harmonic * series->n, 1);
    }
    return TRUE;
}

/* A shear's section comes twice. */
static GArray *columns_of(const Series *series)
{
    const GArray *supports = series->model->model.deck->supports;
    double cut = series->query.u, reach = 2, length = series->model->length;
    GArray *columns = sw_doubles_new();
    for (guint i = 0; i < COLUMNS_IN_SPAN * (supports->len - 1); i++)
        sw_doubles_add(columns, sw_lerp(sw_doubles(supports)[i / COLUMNS_IN_SPAN],
                                        sw_doubles(supports)[i / COLUMNS_IN_SPAN + 1],
                                        (double)(i % COLUMNS_IN_SPAN) / COLUMNS_IN_SPAN));
    sw_doubles_add(columns, length);
    for (int i = -4; i <= 4; i++)
        sw_doubles_add(columns, CLAMP(cut + reach * i * abs(i) / 16, 0, length));
    sw_doubles_sort_unique(columns, SW_SAME_PLACE);
    int at = sw_find_nearest(sw_doubles(columns), (int)columns->len, cut);
    if (series->query.kind == SW_EFFECT_SHEAR && at > 0 && at + 1 < (int)columns->len)
        g_array_insert_vals(columns, at, &(double){sw_doubles(columns)[at]}, 1);
    return columns;
}

/* Adds a run of harmonics to the table. */
static void sum_harmonics(const Series *series, int first, int end, SwSurface *surface)
{
    gsize rows = surface->n_rows, columns = surface->n_columns, count = end - first;
    g_autofree double *deflections = g_new(double, count *rows);
    g_autofree double *waves = g_new(double, count *columns);
    for (gsize i = 0; i < count * rows; i++)
        deflections[i] =
            series->amplitudes[(first + i / rows) * series->n + SW_LINE_FREEDOMS * (i % rows)];
    for (gsize i = 0; i < columns; i++) {
        double angle = sw_harmonic_wave(series->model, 0) * surface->u[i], twice = 2 * cos(angle),
               before = sin(first * angle), now = sin((first + 1) * angle);
        for (gsize k = 0; k < count; k++) {
            waves[k * columns + i] = now;
            now = twice * now - before;
            before = waves[k * columns + i];
        }
    }
    cblas_dgemm(CblasRowMajor, CblasTrans, CblasNoTrans, (int)rows, (int)columns, (int)count,
                series->scale, deflections, (int)rows, waves, (int)columns, 1, surface->z,
                (int)columns);
}

static SwSurface *tabulate(const Series *series, GError **error)
{
    const SwModel *model = &series->model->model;
    g_autoptr(GArray) columns = columns_of(series);
    g_autoptr(SwSurface) surface = sw_surface_new((int)columns->len, (int)model->lines->len);
    memcpy(surface->u, columns->data, columns->len * sizeof(double));
    memcpy(surface->y, model->lines->data, model->lines->len * sizeof(double));
    sum_harmonics(series, 3 * model->harmonics / 4, model->harmonics, surface);
    double tail = sw_surface_peak(surface);
    sum_harmonics(series, 0, 3 * model->harmonics / 4, surface);
    for (int i = 0; i < surface->n_columns * surface->n_rows; i++) {
        int column = i % surface->n_columns;
        double x = surface->u[column];
        gboolean past =
            x > series->query.u + SW_SAME_PLACE ||
            (column == 0 ? series->query.u < SW_SAME_PLACE : x == surface->u[column - 1]);
        surface->z[i] += series->scale *
                         series->shape[(gsize)SW_LINE_FREEDOMS * (i / surface->n_columns)] *
                         simple_line(series, x, past);
    }
    /* A slab's moment is completed by its local panel, and a torque's step is left rounded. */
    if (tail <= TOLERANCE * sw_surface_peak(surface) + 1e-12 ||
        series->query.kind == SW_EFFECT_SLAB_MOMENT || series->query.kind == SW_EFFECT_TORSION)
        return g_steal_pointer(&surface);
    sw_fail(error,
            _("The plate-beam series did not converge here: its last quarter adds %s %% of the "
              "peak. Use shells."),
            sw_significant(100 * tail / sw_surface_peak(surface), 2).text);
    return NULL;
}

/* The end diaphragm hands the bearings the torque that the girders' shears leave over, in
 * proportion to their distance from the middle. */
static void share_end_torque(const Series *series)
{
    const SwModel *model = &series->model->model;
    int n = (int)model->deck->girders->len;
    double middle = 0, spread = 0;
    for (int i = 0; i < n; i++)
        middle += SW_RIB_LINE(model->deck, i)->y / n;
    for (int i = 0; i < n; i++)
        spread += pow(SW_RIB_LINE(model->deck, i)->y - middle, 2);
    double part = n > 1 ? (SW_RIB_LINE(model->deck, series->query.member)->y - middle) / spread : 0;
    for (int i = 0; i < n; i++)
        series->weights[i] -= part * (SW_RIB_LINE(model->deck, i)->y - middle);
    for (gsize i = 0; i < model->lines->len; i++) {
        series->shape[SW_LINE_FREEDOMS * i] = part * (sw_doubles(model->lines)[i] - middle);
        series->shape[SW_LINE_FREEDOMS * i + SW_LINE_SLOPE] = part;
    }
}

static void add_girder_shares(const Series *series)
{
    const SwModel *model = &series->model->model;
    for (gsize i = 0; i < model->lines->len; i++)
        for (int girder = 0; girder < (int)model->deck->girders->len; girder++)
            series->shape[SW_LINE_FREEDOMS * i] +=
                series->weights[girder] *
                sw_girder_share(model->deck, girder, sw_doubles(model->lines)[i]);
}

SwSurface *sw_plate_beam_surface(const SwModel *base, const SwQuery *query, GError **error)
{
    const SwPlateBeam *model = (const SwPlateBeam *)base;
    g_autofree double *shape = g_new0(double, base->unknowns);
    g_autofree double *amplitudes = g_new0(double, (gsize)base->harmonics * base->unknowns);
    g_autofree double *weights = g_new0(double, base->deck->girders->len);
    Series series = {model, *query, 1, weights, base->unknowns, shape, amplitudes};
    gboolean at_start = query->u < SW_SAME_PLACE;
    gboolean at_end = query->u > model->length - SW_SAME_PLACE, sound = TRUE;
    if (query->kind >= SW_EFFECT_DIAPHRAGM_MOMENT && (at_start || at_end)) {
        sw_fail(error, _("The plate-beam method takes the end diaphragms as rigid, and gives no "
                         "forces in them. Use shells."));
        return NULL;
    }
    if (query->kind < SW_EFFECT_SLAB_MOMENT)
        weights[query->member] = 1;
    if (query->kind == SW_EFFECT_REACTION && (at_start || at_end)) {
        series.query.kind = SW_EFFECT_SHEAR;
        series.scale = at_start ? 1 : -1;
        if (!base->deck->hold_twist)
            share_end_torque(&series);
    }
    if (series.query.kind <= SW_EFFECT_SHEAR)
        add_girder_shares(&series);
    for (int harmonic = base->harmonics; sound && harmonic-- > 0;)
        sound = solve_free(&series, harmonic);
    if (sound && take_off_redundants(&series))
        return tabulate(&series, error);
    sw_fail(error, _("The plate-beam model did not balance. Check the slab and the sections, or "
                     "use the grillage."));
    return NULL;
}
