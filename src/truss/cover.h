/* The lightest choice of a few sizes that serves every group of members. */
#pragma once

#include <glib.h>

typedef struct {
    int n_groups, n_sizes;
    const double *lengths;  /* of each group */
    const double *masses;   /* of each size, for a unit length; rising */
    const gboolean *fits;   /* group after group, for each size */
    const gboolean *in_use; /* sizes that are there anyway, and cost no place */
} SwCover;

/* Gives each group a size, from at most `places` more of them. FALSE if there is no such choice.
 * `proven` is cleared if the search was cut short. */
gboolean sw_cover_solve(const SwCover *cover, int places, int *chosen, gboolean *proven);
