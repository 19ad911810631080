/* All that a bridge needs of a section: its stiffness, and its capacities in each zone along a
 * girder in which its reinforcement stays the same. */
#pragma once

#include "section/bending.h"

enum { SW_SAGGING, SW_HOGGING, SW_BENDING_SIGNS };

/* A capacity with its working, or the reason why there is none. */
typedef struct {
    double value; /* its magnitude, or NaN */
    SwCheck *check;
    GError *reason;
    SwStrain strain; /* at a bending capacity */
} SwResistance;

typedef struct {
    double from, to; /* infinite at the ends */
    SwShape *shape;
    SwResistance moment[SW_BENDING_SIGNS], shear[SW_BENDING_SIGNS];
} SwZone;

typedef struct {
    const SwSection *section;
    SwShape *shape; /* with every bar */
    SwProperties properties;
    GArray *zones; /* SwZone, in order */
} SwSectionResult;

#define SW_ZONE(result, i) (&g_array_index((result)->zones, SwZone, (i)))

/* The section must be valid. `earlier`, or NULL, lends its torsion constant if that still holds. */
SwSectionResult *sw_section_analyse(const SwSection *section, SwNorms *norms,
                                    const SwSectionResult *earlier, GError **error);
void sw_section_result_free(SwSectionResult *result);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SwSectionResult, sw_section_result_free)
const SwZone *sw_section_zone(const SwSectionResult *result, double x);

SwResistance sw_resistance_in_bending(const SwShape *shape, SwBending bending);
SwResistance sw_resistance_in_shear(const SwShape *shape, gboolean hogging, SwNorms *norms);
void sw_resistance_clear(SwResistance *resistance);
