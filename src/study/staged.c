#include "study/staged.h"

#include "base/i18n.h"
#include "base/numeric.h"
#include "deck/sample.h"

#include <math.h>

#define HISTORY(staged, i) (&g_array_index((staged)->girders, SwGirderHistory, (i)))

static void history_clear(gpointer data)
{
    SwGirderHistory *history = data;
    sw_erection_free(history->built);
    sw_staged_girder_free(history->girder);
    g_array_unref(history->terms);
    g_array_unref(history->live);
    g_clear_pointer(&history->uncracked, g_array_unref);
}

static void variant_clear(gpointer data)
{
    sw_erection_free(((SwVariantResult *)data)->erection);
    sw_erection_free(((SwVariantResult *)data)->uncracked);
    g_free(((SwVariantResult *)data)->camber);
}

void sw_staged_free(SwStaged *staged)
{
    if (!staged)
        return;
    for (int i = 0; i < SW_GIRDER_CHECKS; i++)
        sw_girder_check_clear(&staged->checks[i]);
    g_array_unref(staged->variants);
    g_array_unref(staged->girders);
    g_array_unref(staged->deflections);
    sw_node_unref(staged->zero);
    sw_node_unref(staged->best);
    g_free(staged->heat);
    g_free(staged);
}

const SwGirderHistory *sw_staged_girder(const SwStaged *staged, int number)
{
    for (guint i = 0; i < staged->girders->len; i++)
        if (HISTORY(staged, i)->girder->number == number)
            return HISTORY(staged, i);
    return NULL;
}

static const SwVariant *built_variant(const SwStaged *staged)
{
    return staged->zero ? staged->zero : sw_staging_built(staged->staging);
}

const SwVariantResult *sw_staged_variant(const SwStaged *staged, guint uid)
{
    const SwVariantResult *built = NULL;
    for (guint i = 0; i < staged->variants->len; i++) {
        const SwVariant *variant = SW_VARIANT_RESULT(staged, i)->erection->variant;
        if (variant->node.uid == uid)
            return SW_VARIANT_RESULT(staged, i);
        built = variant == built_variant(staged) ? SW_VARIANT_RESULT(staged, i) : built;
    }
    return built;
}

static void find_heating(SwStaged *staged, const SwBridgeResult *result)
{
    const SwStaging *staging = staged->staging;
    const SwHeat *heat = SW_CHILD(SwHeat, staging);
    const SwMeshGirder *line = sw_mesh_girder(result->mesh, staging->girder);
    const SwShape *shape =
        sw_study_section(result->study,
                         SW_MESH_MEMBER(result->mesh, sw_girder_member(line, 0))->section)
            ->shape;
    if (heat && shape->solids->len > 0)
        staged->heat = sw_heat_balance(heat, sw_shape_flange_thickness(shape, shape->box),
                                       result->study->norms);
    if (!isnan(staging->self_heating) || staging->precast)
        staged->degrees = fmax(staging->self_heating, 0);
    else
        staged->degrees = staged->heat
                              ? staged->heat->degrees
                              : sw_norms_get(result->study->norms, "self-heating", "temperature");
}

static int longest_span(const SwStagedGirder *girder)
{
    const double *at = sw_doubles(girder->supports);
    int longest = 0;
    for (int span = 1; span < sw_staged_spans(girder); span++)
        longest = at[span + 1] - at[span] > at[longest + 1] - at[longest] + SW_SAME_PLACE ? span
                                                                                          : longest;
    return longest;
}

static double moment_of_unit_load(const SwStagedGirder *girder, double x)
{
    g_autoptr(GArray) none = sw_doubles_new();
    g_autoptr(SwGrid) grid = sw_grid_new(girder, none);
    g_autoptr(SwBeamLoads) loads = sw_beam_loads_new(grid);
    for (int i = 0; i < grid->n; i++) {
        loads->states[i] = (SwState){1, 1};
        loads->spread[i] = 1;
    }
    g_autofree SwValues *values = sw_beam_solve(grid, loads);
    return sw_grid_values(grid, values, x, 1).value[SW_MOMENT_VALUE];
}

/* A girder's share of a pressure is the line load that gives it the grillage's moment in the middle
 * of its longest span. A typed line load is shared out in the same proportions. */
static gboolean share_loads(const SwBridgeResult *result, SwGirderHistory *history, GError **error)
{
    SwStagedGirder *girder = history->girder;
    const GArray *weights = result->actions->weights;
    double x = sw_staged_place(girder, longest_span(girder), 0.5),
           unit = moment_of_unit_load(girder, x), sum = 0;
    SwCut cuts[SW_MAX_SIDES];
    sw_cuts_at(result->mesh, SW_EFFECT_MOMENT, girder->number, x, cuts, NULL);
    g_autoptr(SwInfluence) influence = sw_influence_new(result->frame, result->rails, cuts, error);
    if (!influence)
        return FALSE;
    g_autoptr(SwSurface) surface = sw_influence_sample(influence);
    for (guint i = 0; i < weights->len; i++) {
        const SwWeight *weight = &g_array_index(weights, SwWeight, i);
        SwShare term = {weight->action, 1, weight->adverse, weight->relieving};
        if (weight->load)
            sum += term.share = weight->load->pressure *
                                sw_surface_integral(surface, weight->load->from, weight->load->to) /
                                unit;
        g_array_append_val(history->terms, term);
    }
    for (guint i = 0; i < weights->len; i++)
        if (g_array_index(weights, SwWeight, i).load)
            g_array_index(history->terms, SwShare, i).share =
                sum != 0 ? g_array_index(history->terms, SwShare, i).share / sum
                         : 1.0 / SW_COUNT(SwPermanent, result->bridge);
    girder->surfacing =
        girder->number == girder->staging->girder && !isnan(girder->staging->surfacing)
            ? girder->staging->surfacing
            : sum;
    return TRUE;
}

/* One pour of everything. */
static SwVariant *zero_variant(double length)
{
    SwVariant *variant = sw_node_new(&SwVariantType, NULL);
    SwPour *pour = sw_node_new(&SwPourType, sw_node_new(&SwPourStageType, variant));
    variant->node.id = g_strdup("at-once");
    pour->x = 0;
    pour->length = length;
    return variant;
}

static gboolean add_girder(SwStaged *staged, const SwBridgeResult *result, int number,
                           GError **error)
{
    SwGirderHistory history = {.girder = sw_staged_girder_new(result->mesh, number, staged->degrees,
                                                              result->study->norms, error),
                               .terms = g_array_new(FALSE, FALSE, sizeof(SwShare)),
                               .live = g_array_new(FALSE, FALSE, sizeof(SwLive))};
    gboolean made = history.girder && share_loads(result, &history, error);
    if (made)
        history.built = sw_erection_new(history.girder, built_variant(staged), NULL);
    g_array_append_val(staged->girders, history);
    return made;
}

gboolean sw_staged_begin(SwBridgeResult *result, GError **error)
{
    const SwStaging *staging = SW_CHILD(SwStaging, result->bridge);
    if (!result->mesh || !sw_mesh_girder(result->mesh, staging->girder))
        return sw_node_fail(staging, "girder", error,
                            _("The bridge has no such girder. Add it, or name another."));
    SwStaged *staged = result->staged = g_new0(SwStaged, 1);
    double length = 0;
    staged->staging = staging;
    staged->girders = g_array_new(FALSE, FALSE, sizeof(SwGirderHistory));
    staged->variants = g_array_new(FALSE, FALSE, sizeof(SwVariantResult));
    staged->deflections = g_array_new(FALSE, FALSE, sizeof(SwPoint));
    g_array_set_clear_func(staged->girders, history_clear);
    g_array_set_clear_func(staged->variants, variant_clear);
    for (guint i = 0; i < result->mesh->girders->len; i++)
        length = fmax(length, sw_girder_length(SW_MESH_GIRDER(result->mesh, i)));
    staged->zero = SW_CHILD(SwVariant, staging) ? NULL : zero_variant(length);
    find_heating(staged, result);
    for (guint i = 0; i < result->mesh->girders->len; i++)
        if (!add_girder(staged, result, SW_MESH_GIRDER(result->mesh, i)->number, error))
            return FALSE;
    staged->named = sw_staged_girder(staged, staging->girder);
    return TRUE;
}

gboolean sw_staged_crack(SwBridgeResult *result, GError **error)
{
    for (guint i = 0; i < result->staged->girders->len; i++) {
        SwGirderHistory *history = HISTORY(result->staged, i);
        history->uncracked = g_array_new(FALSE, FALSE, sizeof(SwLive));
        sw_staged_read_traffic(result, history->girder->number, history->uncracked);
        SwErection *cracked =
            sw_staged_follow(result, history, built_variant(result->staged), error);
        if (!cracked)
            return FALSE;
        sw_erection_free(history->built);
        history->built = cracked;
    }
    return TRUE;
}

SwErection *sw_staged_follow(const SwBridgeResult *result, const SwGirderHistory *history,
                             const SwVariant *variant, GError **error)
{
    SwNorms *norms = result->study->norms;
    SwCracking cracking = result->staged->staging->cracking;
    g_autoptr(SwErection) uncracked = sw_erection_new(history->girder, variant, NULL);
    if (cracking == SW_UNCRACKED)
        return g_steal_pointer(&uncracked);
    SwCombiner service = sw_combiner(uncracked, history->terms, history->uncracked, FALSE, norms);
    g_autoptr(GArray) cracks = cracking == SW_CRACK_BY_STRESS
                                   ? sw_cracks_by_stress(&service, norms, error)
                                   : sw_cracks_by_length(history->girder, norms, error);
    return cracks ? sw_erection_new(history->girder, variant, cracks) : NULL;
}

/* A member that is cracked in part takes the mean of its flexibilities. */
void sw_staged_stiffen(const SwStaged *staged, const SwMesh *mesh, SwRigidity *rigidities)
{
    for (guint k = 0; k < mesh->girders->len; k++) {
        const SwMeshGirder *line = SW_MESH_GIRDER(mesh, k);
        const SwErection *erection = HISTORY(staged, k)->built;
        g_autofree double *flexibility = g_new0(double, line->members->len);
        for (int i = 0; i < erection->grid->n; i++)
            flexibility[sw_girder_member_index(line, sw_grid_middle(erection->grid, i))] +=
                (erection->grid->x[i + 1] - erection->grid->x[i]) /
                sw_composite_ei(erection->grid->pieces[i]->section,
                                sw_erection_state(erection, i, 1));
        for (int i = 0; i < (int)line->members->len; i++)
            rigidities[sw_girder_member(line, i)].ei =
                sw_mesh_member_length(mesh, sw_girder_member(line, i)) / flexibility[i];
    }
}
