#include "deck/plate-beam.h"

#include "base/error.h"
#include "base/i18n.h"
#include "base/numeric.h"
#include "deck/frame.h"

#include <lapacke.h>
#include <math.h>

#define LEVEL 1e9 /* kN/m²: holds a girder */

enum { STRIPS_IN_BAY = 8, LEAST_HARMONICS = 160, MOST_HARMONICS = 4000, MOST_REDUNDANTS = 2000 };

double sw_harmonic_wave(const SwPlateBeam *model, int harmonic)
{
    return (harmonic + 1) * G_PI / model->length;
}

void sw_rib_turn(const SwRib *rib, double k, double *per_w, double *per_u)
{
    double own = k * k * (rib->ea * rib->depth * rib->depth + rib->ei) + rib->ga;
    *per_w = rib->ga * k / own;
    *per_u = rib->ea * k * k * rib->depth / own;
}

/* Adds stiffness·b·bᵀ on a line's freedoms. */
static void add_mode(SwBand *band, int first, double stiffness, const double b[SW_LINE_FREEDOMS])
{
    for (int i = 0; i < SW_LINE_FREEDOMS * SW_LINE_FREEDOMS; i++)
        sw_band_add(band, first + i / SW_LINE_FREEDOMS, first + i % SW_LINE_FREEDOMS,
                    stiffness * b[i / SW_LINE_FREEDOMS] * b[i % SW_LINE_FREEDOMS]);
}

/* It stretches, bends, shears and twists; and its lower half bends sideways on the web. */
static void add_rib(SwBand *band, int first, const SwRib *rib, double k)
{
    double w, u;
    sw_rib_turn(rib, k, &w, &u);
    add_mode(band, first, rib->ea * k * k, (double[]){-rib->depth * w, 0, 1 - rib->depth * u, 0});
    add_mode(band, first, rib->ei * k * k, (double[]){w, 0, u, 0});
    add_mode(band, first, rib->ga, (double[]){k - w, 0, -u, 0});
    add_mode(band, first, rib->gj * k * k, (double[]){0, 1, 0, 0});
    if (rib->flange_ei > 0)
        add_mode(band, first,
                 1 / (1 / (rib->flange_ei * pow(k, 4)) +
                      pow(rib->flange_depth, 3) / (3 * rib->web_rigidity)),
                 (double[]){0, -rib->flange_depth, 0, 1});
}

static SwBand *assemble(const SwPlateBeam *model, double k, gboolean level)
{
    const SwRibbedDeck *deck = model->model.deck;
    const double *y = sw_doubles(model->model.lines);
    SwBand *band = sw_band_new(model->model.unknowns, 2 * SW_LINE_FREEDOMS - 1);
    SwStripStiffness bending, membrane;
    for (int i = 0; i + 1 < (int)model->model.lines->len; i++) {
        int first = SW_LINE_FREEDOMS * i;
        if (i == 0 || fabs(y[i + 1] - 2 * y[i] + y[i - 1]) > 1e-12) {
            bending = sw_strip_bending(deck->plate, y[i + 1] - y[i], k);
            membrane = sw_strip_membrane(deck->plate, y[i + 1] - y[i], k);
        }
        sw_strip_assemble(&bending, first, first + SW_LINE_FREEDOMS, band);
        sw_strip_assemble(&membrane, first + SW_LINE_U, first + SW_LINE_FREEDOMS + SW_LINE_U, band);
    }
    for (guint i = 0; i < deck->girders->len; i++) {
        int first = SW_LINE_FREEDOMS * model->girder_lines[i];
        add_rib(band, first, &sw_rib_at(SW_RIB_LINE(deck, i), 0)->rib, k);
        sw_band_add(band, first, first, level ? LEVEL : 0);
    }
    return band;
}

static void list_redundants(SwPlateBeam *model)
{
    const SwRibbedDeck *deck = model->model.deck;
    for (guint line = 1; line + 1 < deck->supports->len; line++)
        for (guint i = 0; i < 2 * deck->girders->len; i++)
            if (i % 2 == SW_LINE_W || deck->hold_twist)
                g_array_append_vals(
                    model->redundants,
                    &(SwRedundant){sw_doubles(deck->supports)[line],
                                   SW_LINE_FREEDOMS * model->girder_lines[i / 2] + (int)i % 2, -1},
                    1);
    for (guint index = 0; index < deck->diaphragms->len; index++) {
        double x = g_array_index(deck->diaphragms, SwCrossRib, index).u;
        for (guint i = 0;
             i < 2 * deck->girders->len && x > SW_SAME_PLACE && x < model->length - SW_SAME_PLACE;
             i++)
            g_array_append_vals(
                model->redundants,
                &(SwRedundant){x, SW_LINE_FREEDOMS * model->girder_lines[i / 2] + (int)i % 2,
                               (int)index},
                1);
    }
}

static void stiffen_diaphragms(SwPlateBeam *model)
{
    const SwRedundant *redundants = &g_array_index(model->redundants, SwRedundant, 0);
    const double *y = sw_doubles(model->model.lines);
    gsize n = model->redundants->len;
    for (gsize first = 0; first + 3 < n; first++) {
        const SwRedundant *own = &redundants[first];
        if (own->diaphragm < 0 || own[2].diaphragm != own->diaphragm ||
            own->freedom % SW_LINE_FREEDOMS != SW_LINE_W)
            continue;
        SwBeam beam = {.rigidity = {.ei = g_array_index(model->model.deck->diaphragms, SwCrossRib,
                                                        own->diaphragm)
                                              .rib.whole_ei},
                       y[own[2].freedom / SW_LINE_FREEDOMS] - y[own->freedom / SW_LINE_FREEDOMS]};
        for (int column = SW_W0; column <= SW_SLOPE1; column++) {
            double unit[SW_END_FREEDOMS] = {0}, forces[SW_END_FREEDOMS];
            unit[column] = 1;
            sw_beam_forces(&beam, unit, forces);
            for (int row = SW_W0; row <= SW_SLOPE1; row++)
                model->stiffness[(first + row) * n + first + column] += forces[row];
        }
    }
}

/* D of formula (11): the displacements at the redundants under unit redundants. */
static gboolean add_flexibility(const SwPlateBeam *model, int harmonic, double *flexibility)
{
    const SwRedundant *redundants = &g_array_index(model->redundants, SwRedundant, 0);
    gsize n = model->redundants->len;
    g_autofree double *values = g_new(double, model->model.unknowns);
    g_autofree double *waves = g_new(double, n + 1);
    g_autofree gboolean *done = g_new0(gboolean, model->model.unknowns);
    for (gsize i = 0; i < n; i++)
        waves[i] =
            sqrt(2 / model->length) * sin(sw_harmonic_wave(model, harmonic) * redundants[i].x);
    for (gsize first = 0; first < n; first++) {
        int freedom = redundants[first].freedom;
        if (done[freedom])
            continue;
        memset(values, 0, model->model.unknowns * sizeof(double));
        values[freedom] = done[freedom] = TRUE;
        if (!sw_band_solve(model->bands[harmonic], values))
            return FALSE;
        for (gsize i = first; i < n; i++)
            for (gsize k = 0; k < n && redundants[i].freedom == freedom; k++)
                flexibility[i * n + k] += waves[i] * waves[k] * values[redundants[k].freedom];
    }
    return TRUE;
}

/* With free displacements d, the redundants R obey D·R = d at a support, and R = K·(d − D·R) on a
 * diaphragm of stiffness K. */
static gboolean factor_redundants(SwPlateBeam *model, const double *flexibility)
{
    gsize n = model->redundants->len;
    for (gsize i = 0; n > 0 && i < n * n; i++) {
        gsize row = i / n, column = i % n;
        gboolean support = g_array_index(model->redundants, SwRedundant, row).diaphragm < 0;
        double value = support ? flexibility[i] : row == column;
        for (gsize k = row > 3 ? row - 3 : 0; k < MIN(n, row + 4); k++)
            value += model->stiffness[row * n + k] * flexibility[k * n + column];
        model->equations[column * n + row] = value;
    }
    return n == 0 || LAPACKE_dgetrf_work(LAPACK_COL_MAJOR, (int)n, (int)n, model->equations, (int)n,
                                         model->pivots) == 0;
}

static void clear(gpointer data)
{
    SwPlateBeam *model = data;
    for (int i = 0; i < model->model.harmonics; i++)
        sw_band_free(model->bands[i]);
    g_free(model->bands);
    g_free(model->girder_lines);
    g_array_unref(model->redundants);
    g_free(model->stiffness);
    g_free(model->equations);
    g_free(model->pivots);
}

/* The strips are exact, so it is cut wherever the table wants a row. Waves are summed until they
 * die out within a strip. */
static SwPlateBeam *allocate(const SwRibbedDeck *deck)
{
    const double decay = 5;
    SwPlateBeam *model = g_atomic_rc_box_new0(SwPlateBeam);
    GArray *lines = sw_ribbed_lines(deck, STRIPS_IN_BAY);
    double strip = (deck->to - deck->from) / (lines->len - 1);
    model->length = sw_ribbed_length(deck);
    model->model = (SwModel){
        sw_ribbed_deck_ref(deck),
        sw_plate_beam_surface,
        clear,
        lines,
        NULL,
        SW_LINE_FREEDOMS * (int)lines->len,
        (int)fmin(fmax(decay / strip * model->length / G_PI, LEAST_HARMONICS), MOST_HARMONICS)};
    model->bands = g_new0(SwBand *, model->model.harmonics);
    model->girder_lines = g_new0(int, deck->girders->len);
    model->redundants = g_array_new(FALSE, FALSE, sizeof(SwRedundant));
    for (guint i = 0; i < deck->girders->len; i++)
        model->girder_lines[i] =
            sw_find_nearest(sw_doubles(lines), (int)lines->len, SW_RIB_LINE(deck, i)->y);
    return model;
}

SwModel *sw_plate_beam_new(const SwRibbedDeck *deck, gboolean level, GError **error)
{
    SwPlateBeam *model = allocate(deck);
    g_autoptr(SwModel) base = &model->model;
    if (!level)
        list_redundants(model);
    gsize n = model->redundants->len;
    if (n > MOST_REDUNDANTS) {
        sw_fail(error, _("It has too many supports and diaphragms for the plate-beam method. Use "
                         "the grillage."));
        return NULL;
    }
    g_autofree double *flexibility = g_new0(double, n *n + 1);
    model->stiffness = g_new0(double, n *n + 1);
    model->equations = g_new0(double, n *n + 1);
    model->pivots = g_new0(int, n + 1);
    stiffen_diaphragms(model);
    gboolean sound = TRUE;
    for (int i = 0; sound && i < base->harmonics; i++) {
        model->bands[i] = assemble(model, sw_harmonic_wave(model, i), level);
        sound = sw_band_factor(model->bands[i]) < 0 && add_flexibility(model, i, flexibility);
    }
    if (sound && factor_redundants(model, flexibility))
        return g_steal_pointer(&base);
    sw_fail(error, _("The plate-beam model did not balance. Check the slab and the sections, or "
                     "use the grillage."));
    return NULL;
}
