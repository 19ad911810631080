/* The primary effect of strains imposed on a composite section, which is free to bend. */
#pragma once

#include "staging/composite.h"

typedef enum {
    SW_STEEL_WARMER,
    SW_STEEL_COLDER,
    SW_SLAB_WARMER,
    SW_TEMPERATURE_CASES
} SwTemperatureCase;

/* The profiles of SP 35.13330, 9.10. */
SwBent sw_temperature_primary(const SwComposite *composite, SwTemperatureCase which,
                              gboolean shaded, SwNorms *norms);
/* An even shortening of the slab by the nonlinear model, SP 159 8.3–8.5. Its cracking stress must
 * be known. FALSE if it does not balance. */
gboolean sw_shortening_nonlinear(const SwComposite *composite, double strain, SwNorms *norms,
                                 SwBent *bent);
/* The curvature that formula (10) of SP 159 implies for a free strain α·T. */
double sw_formula_10_curvature(const SwComposite *composite, double strain);
