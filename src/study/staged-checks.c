/* The last step of a composite bridge: its variants, checks and camber under the final traffic. */
#include "base/i18n.h"
#include "base/numeric.h"
#include "staging/camber.h"
#include "staging/order.h"
#include "study/probe.h"
#include "study/staged.h"

#include <math.h>

/* The listed ones, or with none, those of the rating. */
static double worse(int sign, double a, double b)
{
    return SW_SIGN(sign) * fmax(SW_SIGN(sign) * a, SW_SIGN(sign) * b);
}

static SwLive live_at(const SwActions *actions, const SwStation *station, int side)
{
    SwLive live = {.x = station->x};
    for (int i = 0; i < SW_SIGNS * actions->n_checked; i++) {
        int load = i / SW_SIGNS, sign = i % SW_SIGNS;
        const SwExtreme *moment = &station->moment->traffic[load][sign],
                        *shear = &station->shear->traffic[load][sign];
        double walking = SW_LOAD(actions, load)->alone
                             ? 0
                             : station->moment->pedestrian[sign] / actions->pedestrian_factor;
        live.moment[sign] = worse(sign, live.moment[sign],
                                  moment->side_live[MIN(side, station->moment->n_sides - 1)]);
        live.shear[sign] =
            worse(sign, live.shear[sign], shear->side_live[MIN(side, station->shear->n_sides - 1)]);
        live.service_moment[sign] =
            worse(sign, live.service_moment[sign], moment->characteristic + walking);
    }
    return live;
}

void sw_staged_read_traffic(const SwBridgeResult *result, int girder, GArray *live)
{
    for (guint i = 0; i < SW_MAX_SIDES * result->stations->len; i++) {
        const SwStation *station = SW_STATION(result, i / SW_MAX_SIDES);
        if (station->girder == girder) {
            SwLive own = live_at(result->actions, station, (int)i % SW_MAX_SIDES);
            g_array_append_val(live, own);
        }
    }
}

/* The greatest deflection lies within a tenth of the span's middle. */
static gboolean deflect_span(int span, gpointer data, GError **error)
{
    const SwBridgeResult *result = data;
    const SwStagedGirder *girder = result->staged->named->girder;
    SwPoint *worst = &g_array_index(result->staged->deflections, SwPoint, span);
    *worst = (SwPoint){sw_staged_place(girder, span, 0.5), 0};
    for (int i = -2; i <= 2; i++) {
        double x = sw_staged_place(girder, span, 0.5 + 0.05 * i);
        g_autoptr(SwOutcome) outcome =
            sw_probe(result, SW_EFFECT_DEFLECTION, girder->number, x, error);
        if (!outcome)
            return FALSE;
        for (int load = 0; load < result->actions->n_checked; load++)
            if (outcome->traffic[load][SW_MAX].characteristic > worst->z)
                *worst = (SwPoint){x, outcome->traffic[load][SW_MAX].characteristic};
    }
    return TRUE;
}

static gboolean add_variant(SwBridgeResult *result, const SwVariant *variant, GError **error)
{
    SwStaged *staged = result->staged;
    SwVariantResult own = {.erection = sw_staged_follow(result, staged->named, variant, error)};
    if (!own.erection)
        return FALSE;
    own.uncracked = sw_erection_new(staged->named->girder, variant, NULL);
    g_autofree SwValues *sum = sw_erection_sum(own.erection, (int)own.erection->steps->len - 1);
    own.camber = sw_camber(own.erection, staged->deflections, result->study->norms);
    g_autofree double *tension = sw_pouring_tension(own.uncracked);
    for (int point = 0; point < sw_grid_points(own.uncracked->grid); point++)
        own.pouring_tension = fmax(own.pouring_tension, tension[point]);
    for (int point = 0; point < sw_grid_points(own.erection->grid); point++) {
        own.steel_stress = fmax(own.steel_stress, fmax(fabs(sum[point].value[SW_STEEL_BOTTOM]),
                                                       fabs(sum[point].value[SW_STEEL_TOP])));
        own.deflection = fmax(own.deflection, sum[point].value[SW_DEFLECTION_VALUE]);
    }
    for (guint i = 0; i < own.erection->cracks->len; i++)
        own.cracked_length += g_array_index(own.erection->cracks, SwCrack, i).to -
                              g_array_index(own.erection->cracks, SwCrack, i).from;
    g_array_append_val(staged->variants, own);
    return TRUE;
}

static gboolean add_variants(SwBridgeResult *result, SwJob *job, GError **error)
{
    SwStaged *staged = result->staged;
    SW_EACH (SwVariant, variant, staged->staging)
        if (!add_variant(result, variant, error))
            return FALSE;
    if (staged->zero || !staged->staging->search)
        return !staged->zero || add_variant(result, staged->zero, error);
    staged->best = sw_best_order(staged->named->girder, sw_staging_built(staged->staging), job,
                                 &staged->search_complete);
    staged->best->node.id = sw_free_id(staged->staging, "best-order");
    return add_variant(result, staged->best, error);
}

static gboolean run_check(int kind, gpointer data, G_GNUC_UNUSED GError **error)
{
    SwStaged *staged = data;
    staged->checks[kind] = sw_girder_check(&staged->inputs, kind);
    return TRUE;
}

/* A weight in tonnes, or for the whole deck, is far from that of the section's concrete. */
static void warn_of_pour(const SwGrid *grid, const SwPour *pour, GPtrArray *warnings)
{
    double own = grid->pieces[sw_grid_element(grid, pour->x + pour->length / 2, 1)]
                     ->section->concrete_weight;
    if (own > 0 && pour->load > 0 && (pour->load < own / 2 || pour->load > 2 * own))
        sw_node_warn(pour, warnings,
                     _("Its concrete weighs %s, but the section's slab %s. Check the unit."),
                     sw_with_unit(pour->load, SW_LINE_LOAD, SW_UNITS_KN).text,
                     sw_with_unit(own, SW_LINE_LOAD, SW_UNITS_KN).text);
}

static void warn(const SwStaged *staged, GPtrArray *warnings)
{
    SwNorms *norms = staged->inputs.norms;
    const SwHeat *heat = SW_CHILD(SwHeat, staged->staging);
    g_autoptr(GArray) cracks = staged->staging->cracking == SW_UNCRACKED
                                   ? sw_cracks_by_stress(&staged->inputs.service, norms, NULL)
                                   : NULL;
    SW_EACH (SwVariant, variant, staged->staging)
        SW_EACH (SwPourStage, stage, variant)
            SW_EACH (SwPour, pour, stage)
                warn_of_pour(staged->named->built->grid, pour, warnings);
    if (cracks && cracks->len > 0)
        sw_node_warn(staged->staging, warnings,
                     _("The slab's tension exceeds twice Rbt,ser, yet it counts as uncracked. "
                       "Choose a rule for cracking."));
    if (heat && heat->cement > sw_norms_get(norms, "self-heating", "cement"))
        sw_node_warn(heat, warnings, _("The mix has over %s kg of cement in a cubic metre."),
                     sw_short(sw_norms_get(norms, "self-heating", "cement")).text);
    if (heat && !isnan(staged->staging->self_heating))
        sw_node_warn(heat, warnings,
                     _("The staging's own self-heating is used in its place. Clear that to use "
                       "this balance."));
    if (staged->best && !staged->search_complete)
        sw_node_warn(staged->staging, warnings,
                     _("There are too many stretches to try every order. The best order is the "
                       "best one found."));
    for (int i = 0; i < SW_GIRDER_CHECKS; i++)
        if (staged->checks[i].use > 1 + 1e-9)
            sw_node_warn(staged->staging, warnings,
                         _("A check fails: %s, with a utilisation of %s."),
                         _(sw_girder_checks[i].label), sw_fixed(staged->checks[i].use, 2).text);
}

gboolean sw_staged_finish(SwBridgeResult *result, GPtrArray *warnings, SwJob *job, GError **error)
{
    SwStaged *staged = result->staged;
    const SwGirderHistory *named = staged->named;
    SwNorms *norms = result->study->norms;
    sw_staged_read_traffic(result, named->girder->number, named->live);
    g_array_set_size(staged->deflections,
                     named->live->len > 0 ? sw_staged_spans(named->girder) : 0);
    if (!sw_job_run(job, (int)staged->deflections->len, deflect_span, result, error) ||
        !add_variants(result, job, error))
        return FALSE;
    gboolean assumed =
        !staged->heat && !staged->staging->precast && isnan(staged->staging->self_heating);
    staged->inputs =
        (SwCheckInputs){sw_combiner(named->built, named->terms, named->live, TRUE, norms),
                        sw_combiner(named->built, named->terms, named->live, FALSE, norms),
                        staged->deflections, assumed ? NAN : staged->degrees, norms};
    if (!sw_job_run(job, SW_GIRDER_CHECKS, run_check, staged, error))
        return FALSE;
    warn(staged, warnings);
    return TRUE;
}
