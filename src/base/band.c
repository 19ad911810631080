#include "base/band.h"

#include <cblas.h>
#include <lapacke.h>
#include <math.h>

#define MAX_ENTRIES 5e7
#define LEAST_PIVOT 1e-12 /* of the diagonal entry: below it only rounding is left */
#define MAX_RESIDUAL 1e-6 /* of the greatest load */

struct SwBand {
    int n, half_width;
    double *matrix, *factor; /* LAPACK's lower band storage */
};

static gsize offset(const SwBand *band, int row, int column)
{
    return (gsize)column * (band->half_width + 1) + (row - column);
}

/* Surfaces are shared among our own threads; those of OpenBLAS would only compete. */
static void use_one_blas_thread(void)
{
    static gsize done;
    if (g_once_init_enter(&done)) {
        openblas_set_num_threads(1);
        g_once_init_leave(&done, 1);
    }
}

SwBand *sw_band_new(int n, int half_width)
{
    if ((double)n * (half_width + 1) > MAX_ENTRIES)
        return NULL;
    use_one_blas_thread();
    SwBand *band = g_new0(SwBand, 1);
    band->n = n;
    band->half_width = half_width;
    band->matrix = g_new0(double, offset(band, n, n));
    return band;
}

void sw_band_free(SwBand *band)
{
    if (!band)
        return;
    g_free(band->matrix);
    g_free(band->factor);
    g_free(band);
}

void sw_band_add(SwBand *band, int row, int column, double value)
{
    g_assert(row - column <= band->half_width);
    if (row >= column)
        band->matrix[offset(band, row, column)] += value;
}

int sw_band_factor(SwBand *band)
{
    band->factor = g_memdup2(band->matrix, offset(band, band->n, band->n) * sizeof(double));
    int failed = LAPACKE_dpbtrf_work(LAPACK_COL_MAJOR, 'L', band->n, band->half_width, band->factor,
                                     band->half_width + 1);
    for (int i = 0; i < (failed ? failed - 1 : band->n); i++) {
        gsize diagonal = offset(band, i, i);
        if (!(pow(band->factor[diagonal], 2) > LEAST_PIVOT * band->matrix[diagonal]))
            return i;
    }
    return failed - 1;
}

static double greatest_magnitude(const double *values, int n)
{
    double greatest = 0;
    for (int i = 0; i < n; i++) {
        if (!isfinite(values[i]))
            return NAN;
        greatest = MAX(greatest, fabs(values[i]));
    }
    return greatest;
}

gboolean sw_band_solve(const SwBand *band, double *b)
{
    int n = band->n, width = band->half_width;
    if (n == 0)
        return TRUE;
    g_autofree double *residual = g_memdup2(b, n * sizeof(double));
    double load = greatest_magnitude(b, n);
    LAPACKE_dpbtrs_work(LAPACK_COL_MAJOR, 'L', n, width, 1, band->factor, width + 1, b, n);
    cblas_dsbmv(CblasColMajor, CblasLower, n, width, -1, band->matrix, width + 1, b, 1, 1, residual,
                1);
    return greatest_magnitude(residual, n) <= MAX_RESIDUAL * load;
}

/* For each unknown, a linked list of the places in `groups` that name it. */
typedef struct {
    const int *groups;
    int size;
    int *first, *next;
} Incidence;

/* Breadth first from `start`, numbering from `count`. Returns the new count. */
static int sweep(const Incidence *incidence, int start, int count, int *number, int *queue)
{
    queue[count] = start;
    number[start] = count++;
    for (int head = count - 1; head < count; head++) {
        for (int at = incidence->first[queue[head]]; at >= 0; at = incidence->next[at]) {
            const int *group = &incidence->groups[at - at % incidence->size];
            for (int i = 0; i < incidence->size; i++) {
                if (group[i] >= 0 && number[group[i]] < 0) {
                    queue[count] = group[i];
                    number[group[i]] = count++;
                }
            }
        }
    }
    return count;
}

int *sw_band_order(int n, const int *groups, int n_groups, int size)
{
    g_autofree int *first = g_new(int, n + 1);
    g_autofree int *next = g_new(int, (gsize)n_groups *size);
    g_autofree int *queue = g_new0(int, n + 1);
    int *number = g_new(int, n + 1);
    for (int i = 0; i <= n; i++)
        first[i] = number[i] = -1;
    for (int at = 0; at < n_groups * size; at++) {
        if (groups[at] >= 0) {
            next[at] = first[groups[at]];
            first[groups[at]] = at;
        }
    }
    Incidence incidence = {groups, size, first, next};
    for (int i = 0, count = 0; i < n; i++) {
        if (number[i] >= 0)
            continue;
        /* The first sweep only finds a far end, from which the fronts are narrow. */
        int end = sweep(&incidence, i, count, number, queue);
        for (int k = count; k < end; k++)
            number[queue[k]] = -1;
        count = sweep(&incidence, queue[end - 1], count, number, queue);
    }
    return number;
}
