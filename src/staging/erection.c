#include "staging/erection.h"

#include "base/i18n.h"
#include "base/numeric.h"

#include <math.h>

const SwChoice sw_actions[] = {
    {"steel", N_("Steel's weight")},
    {"slab", N_("Pours and strikes")},
    {"surfacing", N_("Surfacing")},
    {"creep", N_("Creep")},
    {"shrinkage", N_("Shrinkage")},
    {"self_heating", N_("Self-heating")},
    {0},
};

static void add_ends(GArray *places, double from, double to)
{
    sw_doubles_add(places, from);
    sw_doubles_add(places, to);
}

SwGrid *sw_variant_grid(const SwStagedGirder *girder, const SwVariant *variant,
                        const GArray *cracks)
{
    g_autoptr(GArray) places = sw_doubles_new();
    SW_EACH (SwPourStage, stage, variant) {
        SW_EACH (SwPour, pour, stage)
            add_ends(places, pour->x, pour->x + pour->length);
        SW_EACH (SwPlainLoad, load, stage)
            add_ends(places, load->x, load->x + load->length);
    }
    for (guint i = 0; cracks && i < cracks->len; i++)
        add_ends(places, g_array_index(cracks, SwCrack, i).from,
                 g_array_index(cracks, SwCrack, i).to);
    return sw_grid_new(girder, places);
}

static gboolean covers(const SwGrid *grid, double from, double to, int element)
{
    return sw_grid_middle(grid, element) > from && sw_grid_middle(grid, element) < to;
}

gboolean sw_pour_covers(const SwGrid *grid, const SwPour *pour, int element)
{
    return covers(grid, pour->x, pour->x + pour->length, element);
}

void sw_load_pour(const SwGrid *grid, const SwPour *pour, double concrete, double formwork,
                  SwBeamLoads *loads)
{
    for (int i = 0; i < grid->n; i++)
        if (sw_pour_covers(grid, pour, i))
            loads->spread[i] +=
                concrete *
                    (isnan(pour->load) ? grid->pieces[i]->section->concrete_weight : pour->load) +
                formwork * pour->formwork;
}

static void load_plain(const SwGrid *grid, const SwPlainLoad *load, SwBeamLoads *loads)
{
    gboolean point = load->length < 100 * SW_SAME_PLACE;
    if (point && load->x < grid->x[grid->n] - 10 * SW_SAME_PLACE)
        loads->forces[sw_grid_element(grid, load->x, 1)] += load->value;
    for (int i = 0; !point && i < grid->n; i++)
        if (covers(grid, load->x, load->x + load->length, i))
            loads->spread[i] += load->value / load->length;
}

SwState sw_erection_state(const SwErection *erection, int element, double modulus)
{
    return erection->cracked[element] ? (SwState){0, 1 / erection->girder->stiffening}
                                      : (SwState){modulus, 1};
}

static void add_step(SwErection *erection, SwBeamLoads *loads)
{
    g_ptr_array_add(erection->steps, sw_beam_solve(erection->grid, loads));
    for (int i = 0; i < erection->grid->n; i++)
        loads->spread[i] = loads->forces[i] = 0;
}

/* Each stage also strikes the formwork of the one before, which has hardened by then. */
static void pour_slab(SwErection *erection, SwBeamLoads *loads)
{
    const SwGrid *grid = erection->grid;
    SW_EACH (SwPourStage, stage, erection->variant) {
        SW_EACH (SwPour, pour, stage)
            sw_load_pour(grid, pour, 1, 1, loads);
        SW_EACH (SwPlainLoad, load, stage)
            load_plain(grid, load, loads);
        add_step(erection, loads);
        SW_EACH (SwPour, pour, stage) {
            sw_load_pour(grid, pour, 0, -1, loads);
            for (int i = 0; i < grid->n; i++)
                loads->states[i] = sw_pour_covers(grid, pour, i) ? sw_erection_state(erection, i, 1)
                                                                 : loads->states[i];
        }
    }
    add_step(erection, loads);
    erection->slab = g_new0(SwValues, sw_grid_points(grid));
    for (guint step = 1; step < erection->steps->len; step++)
        sw_values_add(erection->slab, erection->steps->pdata[step], sw_grid_points(grid));
}

/* What follows the long-term actions in the list of things imposed. */
enum { FORMULA_10 = SW_ACTIONS, FIRST_TEMPERATURE };

static double modulus_of(const SwErection *erection, const SwComposite *section, int imposed)
{
    if (imposed == SW_ACTION_CREEP)
        return 1 / (1 + erection->girder->ageing * section->creep);
    if (imposed == SW_ACTION_SHRINKAGE)
        return erection->girder->shrinkage_modulus;
    return imposed == SW_ACTION_HEATING ? 1 / (1 + section->creep) : 1;
}

/* Creep frees the concrete by φ times its elastic strain under the surfacing. */
static SwBent primary_of(const SwErection *erection, int point, SwState state, int imposed)
{
    const SwPiece *piece = erection->grid->pieces[point / SW_ELEMENT_PLACES];
    if (imposed >= FIRST_TEMPERATURE)
        return piece->temperature[imposed - FIRST_TEMPERATURE];
    if (imposed == FORMULA_10)
        return (SwBent){sw_formula_10_curvature(piece->section, erection->girder->heating), {0}};
    if (imposed != SW_ACTION_CREEP)
        return imposed == SW_ACTION_SHRINKAGE ? piece->shrinkage : piece->heating;
    const double *stress = sw_erection_action(erection, SW_ACTION_SURFACING)[point].value;
    double per_stress = piece->section->creep / piece->section->concrete_material->e;
    SwFreeStrain free = sw_slab_strain(piece->section, state, per_stress * stress[SW_SLAB_BOTTOM],
                                       per_stress * stress[SW_SLAB_TOP]);
    return sw_composite_bend(piece->section, state, 0, &free);
}

/* A cracked stretch takes no primary part. */
static SwValues *impose(const SwErection *erection, int imposed)
{
    g_autoptr(SwBeamLoads) loads = sw_beam_loads_new(erection->grid);
    for (int point = 0; point < sw_grid_points(erection->grid); point++) {
        int i = point / SW_ELEMENT_PLACES;
        loads->states[i] = sw_erection_state(
            erection, i, modulus_of(erection, erection->grid->pieces[i]->section, imposed));
        if (!erection->cracked[i])
            loads->primary[point] = primary_of(erection, point, loads->states[i], imposed);
    }
    return sw_beam_solve(erection->grid, loads);
}

static void follow(SwErection *erection)
{
    const SwStagedGirder *girder = erection->girder;
    g_autoptr(SwBeamLoads) loads = sw_beam_loads_new(erection->grid);
    for (int i = 0; i < erection->grid->n; i++)
        loads->spread[i] =
            isnan(girder->steel) ? erection->grid->pieces[i]->section->steel_weight : girder->steel;
    add_step(erection, loads);
    pour_slab(erection, loads);
    for (int i = 0; i < erection->grid->n; i++)
        loads->spread[i] = girder->surfacing;
    add_step(erection, loads);
    for (int action = SW_ACTION_CREEP; action < SW_ACTIONS; action++)
        g_ptr_array_add(erection->steps, impose(erection, action));
    for (int i = 0; i < SW_TEMPERATURE_CASES; i++)
        if (i != SW_SLAB_WARMER || girder->surfacing == 0) /* the sun warms only a bare slab */
            g_ptr_array_add(erection->temperatures, impose(erection, FIRST_TEMPERATURE + i));
    erection->formula_10 = impose(erection, FORMULA_10);
}

SwErection *sw_erection_new(const SwStagedGirder *girder, const SwVariant *variant, GArray *cracks)
{
    SwErection *erection = g_new(SwErection, 1);
    *erection = (SwErection){.girder = girder,
                             .variant = variant,
                             .cracks = cracks ? g_array_ref(cracks)
                                              : g_array_new(FALSE, FALSE, sizeof(SwCrack)),
                             .grid = sw_variant_grid(girder, variant, cracks),
                             .n_stages = SW_COUNT(SwPourStage, variant),
                             .steps = g_ptr_array_new_with_free_func(g_free),
                             .temperatures = g_ptr_array_new_with_free_func(g_free)};
    erection->cracked = g_new0(gboolean, erection->grid->n);
    for (guint k = 0; k < erection->cracks->len; k++)
        for (int i = 0; i < erection->grid->n; i++)
            erection->cracked[i] |=
                covers(erection->grid, g_array_index(erection->cracks, SwCrack, k).from,
                       g_array_index(erection->cracks, SwCrack, k).to, i);
    follow(erection);
    return erection;
}

void sw_erection_free(SwErection *erection)
{
    if (!erection)
        return;
    g_array_unref(erection->cracks);
    sw_grid_free(erection->grid);
    g_ptr_array_unref(erection->steps);
    g_ptr_array_unref(erection->temperatures);
    g_free(erection->cracked);
    g_free(erection->slab);
    g_free(erection->formula_10);
    g_free(erection);
}

const SwValues *sw_erection_action(const SwErection *erection, SwAction action)
{
    if (action == SW_ACTION_SLAB)
        return erection->slab;
    return erection->steps->pdata[action == SW_ACTION_STEEL ? 0 : erection->n_stages + action];
}

SwValues *sw_erection_sum(const SwErection *erection, int step)
{
    SwValues *sum = g_new0(SwValues, sw_grid_points(erection->grid));
    for (int i = 0; i <= step; i++)
        sw_values_add(sum, erection->steps->pdata[i], sw_grid_points(erection->grid));
    return sum;
}

char *sw_erection_step_title(const SwErection *erection, int step)
{
    if (step > 0 && step <= erection->n_stages)
        return g_strdup_printf(_("Stage %d"), step);
    if (step == erection->n_stages + 1)
        return g_strdup(_("Last strike"));
    return g_strdup(_(sw_actions[step ? step - erection->n_stages : SW_ACTION_STEEL].label));
}

SwValues sw_erection_at(const SwErection *erection, const SwValues *values, double x)
{
    SwValues before = sw_grid_values(erection->grid, values, x, -1),
             after = sw_grid_values(erection->grid, values, x, 1);
    for (int i = 0; i < SW_VALUES; i++)
        after.value[i] = sw_greater_magnitude(after.value[i], before.value[i]);
    return after;
}

double sw_slab_tension(const SwValues *values)
{
    return MAX(values->value[SW_SLAB_TOP], values->value[SW_SLAB_BOTTOM]);
}
