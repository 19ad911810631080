/* Branch and bound. Sizes are taken from the lightest up, and each takes every group that it fits
 * and that no lighter one took. */
#include "truss/cover.h"

#include <math.h>

enum { MOST_WORK = 50000000 }; /* groups looked at; a usual truss needs a thousandth of it */

typedef struct {
    const SwCover *cover;
    int *next; /* for each group and size, the first size from there on that fits */
    int *trial, *best;
    double least;
    long work;
} Search;

static int next_fit(const Search *search, int group, int size)
{
    return search->next[group * (search->cover->n_sizes + 1) + size];
}

/* The least mass of the groups that are left, and the first size that any of them can use. */
static double bound_from(Search *search, int size, int *first)
{
    const SwCover *cover = search->cover;
    double bound = 0;
    *first = cover->n_sizes;
    search->work += cover->n_groups;
    for (int group = 0; group < cover->n_groups; group++) {
        int own = next_fit(search, group, size);
        if (search->trial[group] >= 0)
            continue;
        if (own == cover->n_sizes)
            return INFINITY;
        bound += cover->lengths[group] * cover->masses[own];
        *first = MIN(*first, own);
    }
    return bound;
}

static void branch(Search *search, int size, int places, double mass)
{
    const SwCover *cover = search->cover;
    for (;
         search->work < MOST_WORK && mass + bound_from(search, size, &size) < search->least - 1e-12;
         size++) {
        double more = 0;
        if (size == cover->n_sizes) {
            search->least = mass;
            memcpy(search->best, search->trial, cover->n_groups * sizeof(int));
            return;
        }
        if (places == 0 && !cover->in_use[size])
            continue;
        for (int group = 0; group < cover->n_groups; group++) {
            gboolean takes = search->trial[group] < 0 && next_fit(search, group, size) == size;
            search->trial[group] = takes ? size : search->trial[group];
            more += takes * cover->lengths[group] * cover->masses[size];
        }
        branch(search, size + 1, places - !cover->in_use[size], mass + more);
        for (int group = 0; group < cover->n_groups; group++)
            search->trial[group] = search->trial[group] == size ? -1 : search->trial[group];
    }
}

/* A size is of no use if a lighter one fits every group that it does. */
static gboolean is_outdone(const SwCover *cover, int size)
{
    for (int lighter = 0; lighter < size && !cover->in_use[size]; lighter++) {
        int group = 0;
        while (group < cover->n_groups && cover->fits[group * cover->n_sizes + lighter] >=
                                              cover->fits[group * cover->n_sizes + size])
            group++;
        if (group == cover->n_groups)
            return TRUE;
    }
    return FALSE;
}

gboolean sw_cover_solve(const SwCover *cover, int places, int *chosen, gboolean *proven)
{
    int stride = cover->n_sizes + 1;
    g_autofree int *next = g_new0(int, (gsize)cover->n_groups *stride + 1);
    g_autofree int *trial = g_new0(int, cover->n_groups + 1);
    Search search = {cover, next, trial, chosen, INFINITY, 0};
    for (int size = cover->n_sizes; size >= 0; size--) {
        gboolean useful = size < cover->n_sizes && !is_outdone(cover, size);
        for (int group = 0; group < cover->n_groups; group++) {
            int *own = &next[group * stride + size];
            *own = size == cover->n_sizes || (useful && cover->fits[group * cover->n_sizes + size])
                       ? size
                       : own[1];
            trial[group] = -1;
        }
    }
    branch(&search, 0, places, 0);
    *proven &= search.work < MOST_WORK;
    return isfinite(search.least);
}
