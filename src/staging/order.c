/* Branch and bound. The greatest tension so far never falls, so an order is dropped as soon as it
 * matches the best one known. */
#include "staging/order.h"

#include <math.h>

enum { MOST_SOLVES = 120000 }; /* covers every order of eight stretches */

typedef struct {
    const SwGrid *grid;
    SwJob *job;
    GPtrArray *groups; /* GPtrArrays of the SwPours that go together, in the order being tried */
    GPtrArray *best;
    double least;
    int solves;
} Search;

static void load_group(const Search *search, guint index, double concrete, double formwork,
                       SwBeamLoads *loads)
{
    const GPtrArray *group = search->groups->pdata[index];
    for (guint k = 0; k < group->len; k++) {
        sw_load_pour(search->grid, group->pdata[k], concrete, formwork, loads);
        for (int i = 0; concrete == 0 && i < search->grid->n; i++)
            loads->states[i] = sw_pour_covers(search->grid, group->pdata[k], i) ? (SwState){1, 1}
                                                                                : loads->states[i];
    }
}

/* The sum after step `depth`, which pours that group unless it is the last strike. */
static SwValues *take_step(Search *search, guint depth, const SwValues *before, double *tension)
{
    g_autoptr(SwBeamLoads) loads = sw_beam_loads_new(search->grid);
    for (guint i = 0; i <= depth && i < search->groups->len; i++)
        load_group(search, i, i == depth, i == depth ? 1 : i + 1 == depth ? -1 : 0, loads);
    SwValues *sum = sw_beam_solve(search->grid, loads);
    if (before)
        sw_values_add(sum, before, sw_grid_points(search->grid));
    for (int point = 0; point < sw_grid_points(search->grid); point++)
        *tension = MAX(*tension, sw_slab_tension(&sum[point]));
    search->solves++;
    return sum;
}

static gboolean gave_up(const Search *search)
{
    return search->best && (search->solves > MOST_SOLVES ||
                            (search->job && g_cancellable_is_cancelled(search->job->cancellable)));
}

static void swap(GPtrArray *groups, guint a, guint b)
{
    gpointer kept = groups->pdata[a];
    groups->pdata[a] = groups->pdata[b];
    groups->pdata[b] = kept;
}

static void descend(Search *search, guint depth, const SwValues *before, double so_far)
{
    GPtrArray *groups = search->groups;
    if (depth == groups->len) {
        g_free(take_step(search, depth, before, &so_far));
        if (so_far < search->least * (1 - 1e-9)) {
            g_clear_pointer(&search->best, g_ptr_array_unref);
            search->best =
                g_ptr_array_copy(groups, (GCopyFunc)(void (*)(void))g_ptr_array_ref, NULL);
            search->least = so_far;
        }
    }
    for (guint i = depth; i < groups->len && !gave_up(search); i++) {
        double tension = so_far;
        swap(groups, depth, i);
        g_autofree SwValues *sum = take_step(search, depth, before, &tension);
        if (tension < search->least * (1 - 1e-9))
            descend(search, depth + 1, sum, tension);
        swap(groups, depth, i);
    }
}

static GPtrArray *groups_of(const SwVariant *variant, gboolean singly)
{
    GPtrArray *groups = g_ptr_array_new_with_free_func((GDestroyNotify)g_ptr_array_unref);
    SW_EACH (SwPourStage, stage, variant) {
        SW_EACH (SwPour, pour, stage) {
            if (singly || pour == SW_CHILD(SwPour, stage))
                g_ptr_array_add(groups, g_ptr_array_new());
            g_ptr_array_add(groups->pdata[groups->len - 1], pour);
        }
    }
    return groups;
}

SwVariant *sw_best_order(const SwStagedGirder *girder, const SwVariant *variant, SwJob *job,
                         gboolean *complete)
{
    g_autoptr(SwGrid) grid = sw_variant_grid(girder, variant, NULL);
    Search search = {.grid = grid, .job = job, .least = INFINITY};
    /* A lone stage would win every time, and says nothing about order. */
    for (int singly = SW_COUNT(SwPourStage, variant) == 1; singly < 2; singly++) {
        g_autoptr(GPtrArray) groups = search.groups = groups_of(variant, singly);
        descend(&search, 0, NULL, 0);
    }
    *complete = !gave_up(&search);
    g_autoptr(GPtrArray) best = search.best;
    SwVariant *found = sw_node_new(&SwVariantType, NULL);
    for (guint i = 0; i < best->len; i++) {
        const GPtrArray *group = best->pdata[i];
        SwNode *stage = sw_node_new(&SwPourStageType, found);
        for (guint k = 0; k < group->len; k++)
            sw_node_insert(stage, stage->last, sw_node_clone(group->pdata[k]));
    }
    return found;
}

double *sw_pouring_tension(const SwErection *erection)
{
    int n = sw_grid_points(erection->grid);
    g_autofree SwValues *sum = g_new0(SwValues, n);
    double *tension = g_new0(double, n);
    for (int step = 1; step <= erection->n_stages + 1; step++) {
        sw_values_add(sum, erection->steps->pdata[step], n);
        for (int point = 0; point < n; point++)
            tension[point] = fmax(tension[point], sw_slab_tension(&sum[point]));
    }
    return tension;
}
