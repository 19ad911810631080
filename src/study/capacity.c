#include "study/capacity.h"

#include "base/i18n.h"
#include "section/interaction.h"

#include <math.h>

SwCapacityResult *sw_capacity_analyse(const SwCapacity *capacity, SwNorms *norms, gboolean curves,
                                      GError **error)
{
    const SwSection *section = SW_FIND(SwSection, sw_node_root(capacity), capacity->section);
    SwShape *shape = sw_shape_new(section, NAN, (SwRegime){capacity->service, capacity->long_term},
                                  norms, error);
    SwBending bending = {capacity->axial, capacity->angle, capacity->locked_moment};
    if (!shape)
        return NULL;
    SwCapacityResult *result = g_new(SwCapacityResult, 1);
    *result = (SwCapacityResult){
        .capacity = capacity, shape, sw_resistance_in_bending(shape, bending), {.value = NAN}};
    if (!isnan(capacity->moment) &&
        sw_bending_strain(shape, bending, capacity->moment, &result->acting.strain,
                          &result->acting.reason))
        result->acting.value = capacity->moment;
    result->utilisation = capacity->moment / result->resistance.value;
    if (result->acting.reason && result->utilisation <= 1)
        result->utilisation = NAN;
    if (curves && sw_shape_check_strengths(shape, NULL)) {
        result->curvature = sw_moment_curvature(shape, bending);
        result->axial = sw_axial_interaction(shape, bending);
        result->biaxial = sw_biaxial_interaction(shape, bending);
    }
    return result;
}

void sw_capacity_result_free(SwCapacityResult *result)
{
    sw_resistance_clear(&result->resistance);
    sw_resistance_clear(&result->acting);
    g_clear_pointer(&result->curvature, g_array_unref);
    g_clear_pointer(&result->axial, g_array_unref);
    g_clear_pointer(&result->biaxial, g_array_unref);
    sw_shape_free(result->shape);
    g_free(result);
}

void sw_warn_of_capacity(const SwCapacityResult *result, GPtrArray *warnings)
{
    const SwCapacity *capacity = result->capacity;
    if (!isnan(capacity->moment + result->resistance.value) && isnan(result->utilisation))
        sw_node_warn(capacity, warnings,
                     _("No plane of strain balances so small a moment at this axial force. Check "
                       "both, or add bars on the other side."));
    if (capacity->locked_moment != 0 && fmod(capacity->angle, 180) != 0)
        sw_node_warn(capacity, warnings,
                     _("Its angle is that of the whole moment, the locked one included. Give the "
                       "resultant of all the moments."));
}
