/* The order of a variant's stretches that leaves the least tension in the slab. */
#pragma once

#include "base/job.h"
#include "staging/erection.h"

/* Tries the variant's stages as wholes, and its pours one to a stage. Erection loads are left out,
 * since they belong to their order. `complete` tells whether every order was covered. The result
 * has no parent; release it with sw_node_unref(). */
SwVariant *sw_best_order(const SwStagedGirder *girder, const SwVariant *variant, SwJob *job,
                         gboolean *complete);
/* At each point, the greatest tension in the slab during the pours and strikes. The search makes
 * the greatest of these least. */
double *sw_pouring_tension(const SwErection *erection);
