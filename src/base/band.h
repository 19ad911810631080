/* A symmetric positive definite band matrix: factor once, solve often, from any thread. */
#pragma once

#include <glib.h>

typedef struct SwBand SwBand;

/* Zeros, with room for entries up to `half_width` off the diagonal. NULL if too large. */
SwBand *sw_band_new(int n, int half_width);
void sw_band_free(SwBand *band);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SwBand, sw_band_free)

/* Entries above the diagonal are ignored, so a whole element matrix can be added. */
void sw_band_add(SwBand *band, int row, int column, double value);

/* Cholesky. Returns -1, or the first unknown whose pivot vanished. */
int sw_band_factor(SwBand *band);
/* The same, but if `earlier` held the same matrix its factor is copied. It may be NULL. */
int sw_band_factor_like(SwBand *band, const SwBand *earlier);

/* Solves A·x = b in place. FALSE if the residual is not negligible beside b. */
gboolean sw_band_solve(const SwBand *band, double *b);

/* Cuthill–McKee: a new number for each unknown, given `size` unknowns for each of `n_groups`
 * elements. Negative entries are skipped. */
int *sw_band_order(int n, const int *groups, int n_groups, int size);
