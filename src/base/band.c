#include "base/band.h"

#include "base/numeric.h"

#include <cblas.h>
#include <lapacke.h>
#include <math.h>

#define MAX_ENTRIES 5e7
#define NARROW 40
#define LEAST_PIVOT 1e-12 /* of the diagonal entry: below it only rounding is left */
#define MAX_RESIDUAL 1e-6 /* of the greatest load */

typedef struct {
    int row, column;
    double value;
} Entry;

struct SwBand {
    int n, half_width;
    double *matrix,
        *factor;     /* LAPACK's lower band storage; the first is freed once it is factored */
    GArray *entries; /* Entry: those of the matrix that are not zero */
};

static gsize offset(const SwBand *band, int row, int column)
{
    return (gsize)column * (band->half_width + 1) + (row - column);
}

extern int blas_thread_shutdown_(void) __attribute__((weak));

/* Surfaces are shared among our own threads; those of OpenBLAS would only spin and compete. */
static void use_one_blas_thread(void)
{
    static gsize done;
    if (g_once_init_enter(&done)) {
        openblas_set_num_threads(1);
        if (blas_thread_shutdown_)
            blas_thread_shutdown_();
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
    g_clear_pointer(&band->entries, g_array_unref);
    g_free(band);
}

void sw_band_add(SwBand *band, int row, int column, double value)
{
    g_assert(row - column <= band->half_width);
    if (row >= column)
        band->matrix[offset(band, row, column)] += value;
}

static void list_entries(SwBand *band)
{
    band->entries = g_array_sized_new(FALSE, FALSE, sizeof(Entry), 4 * band->n);
    for (int column = 0; column < band->n; column++)
        for (int row = column; row < MIN(band->n, column + band->half_width + 1); row++)
            if (row == column || band->matrix[offset(band, row, column)] != 0)
                g_array_append_vals(band->entries,
                                    &(Entry){row, column, band->matrix[offset(band, row, column)]},
                                    1);
}

int sw_band_factor_like(SwBand *band, const SwBand *earlier)
{
    list_entries(band);
    band->factor = g_steal_pointer(&band->matrix);
    if (earlier && earlier->half_width == band->half_width &&
        earlier->entries->len == band->entries->len &&
        memcmp(earlier->entries->data, band->entries->data, band->entries->len * sizeof(Entry)) ==
            0) {
        memcpy(band->factor, earlier->factor, offset(band, band->n, band->n) * sizeof(double));
        return -1;
    }
    int failed = LAPACKE_dpbtrf_work(LAPACK_COL_MAJOR, 'L', band->n, band->half_width, band->factor,
                                     band->half_width + 1);
    for (guint i = 0; i < band->entries->len; i++) {
        Entry entry = g_array_index(band->entries, Entry, i);
        if (entry.row == entry.column &&
            (entry.row == failed - 1 || !(pow(band->factor[offset(band, entry.row, entry.row)], 2) >
                                          LEAST_PIVOT * entry.value)))
            return entry.row;
    }
    return -1;
}

int sw_band_factor(SwBand *band)
{
    return sw_band_factor_like(band, NULL);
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

/* In a narrow band, a call to BLAS for each column costs more than the column's own work. The loads
 * of an influence surface lie close together, so the leading zeros are passed over. */
SW_VECTORISED static void solve_narrow(const SwBand *band, double *b)
{
    int n = band->n, width = band->half_width, first = 0;
    while (first < n && b[first] == 0)
        first++;
    for (int i = first; i < n; i++) {
        const double *row = band->factor + offset(band, i, i);
        double sum = b[i], scale = 1 / *row;
        for (gssize k = MIN(width, i - first); k > 0; k--) /* the newest unknown comes last */
            sum -= row[-k * width] * b[i - k];
        b[i] = sum * scale;
    }
    for (int i = n - 1; i >= 0; i--) {
        const double *column = band->factor + offset(band, i, i);
        double sums[2] = {b[i], 0}, scale = 1 / *column;
        int k = MIN(width, n - 1 - i);
        for (; k > 1; k -= 2) {
            sums[1] -= column[k] * b[i + k];
            sums[0] -= column[k - 1] * b[i + k - 1];
        }
        b[i] = (sums[0] + sums[1] - (k ? column[1] * b[i + 1] : 0)) * scale;
    }
}

gboolean sw_band_solve(const SwBand *band, double *b)
{
    int n = band->n, width = band->half_width;
    if (n == 0)
        return TRUE;
    g_autofree double *residual = g_memdup2(b, n * sizeof(double));
    double load = greatest_magnitude(b, n);
    if (width <= NARROW)
        solve_narrow(band, b);
    else
        LAPACKE_dpbtrs_work(LAPACK_COL_MAJOR, 'L', n, width, 1, band->factor, width + 1, b, n);
    for (const Entry *entry = &g_array_index(band->entries, Entry, 0),
                     *end = entry + band->entries->len;
         entry < end; entry++) {
        residual[entry->row] -= entry->value * b[entry->column];
        if (entry->row != entry->column)
            residual[entry->column] -= entry->value * b[entry->row];
    }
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
