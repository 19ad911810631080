/* Runs one <capacity>. */
#pragma once

#include "study/study.h"

/* Its section must be valid. */
SwCapacityResult *sw_capacity_analyse(const SwCapacity *capacity, SwNorms *norms, gboolean curves,
                                      GError **error);
void sw_capacity_result_free(SwCapacityResult *result);
void sw_warn_of_capacity(const SwCapacityResult *result, GPtrArray *warnings);
