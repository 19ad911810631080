#include "section/resistance.h"

#include "base/i18n.h"
#include "base/numeric.h"
#include "section/shear.h"
#include "section/torsion.h"

#include <math.h>

SwResistance sw_resistance_in_bending(const SwShape *shape, SwBending bending)
{
    SwResistance resistance = {.value = NAN, .check = sw_check_new(N_("SP 159.1325800.2014, 4.5"))};
    SwUltimate ultimate;
    if (sw_bending_capacity(shape, bending, &ultimate, resistance.check, &resistance.reason)) {
        resistance.value = ultimate.moment;
        resistance.strain = ultimate.strain;
    }
    return resistance;
}

SwResistance sw_resistance_in_shear(const SwShape *shape, gboolean hogging, SwNorms *norms)
{
    SwResistance resistance = {.value = NAN, .check = sw_check_new(N_("SP 35.13330"))};
    sw_shear_capacity(shape, hogging, norms, &resistance.value, resistance.check,
                      &resistance.reason);
    return resistance;
}

void sw_resistance_clear(SwResistance *resistance)
{
    g_clear_pointer(&resistance->check, sw_check_free);
    g_clear_error(&resistance->reason);
}

static void zone_clear(gpointer data)
{
    SwZone *zone = data;
    for (int i = 0; i < SW_BENDING_SIGNS; i++) {
        sw_resistance_clear(&zone->moment[i]);
        sw_resistance_clear(&zone->shear[i]);
    }
    sw_shape_free(zone->shape);
}

static gboolean add_zone(SwSectionResult *result, double from, double to, SwNorms *norms,
                         GError **error)
{
    double inside = isinf(from) ? to - 1 : isinf(to) ? from + 1 : (from + to) / 2;
    SwZone zone = {.from = from,
                   .to = to,
                   sw_shape_new(result->section, inside, SW_SHORT_TERM_STRENGTH, norms, error)};
    if (!zone.shape)
        return FALSE;
    for (int i = 0; i < SW_BENDING_SIGNS; i++) {
        zone.moment[i] = sw_resistance_in_bending(zone.shape, (SwBending){0, 180 * i, 0});
        zone.shear[i] = sw_resistance_in_shear(zone.shape, i == SW_HOGGING, norms);
    }
    g_array_append_val(result->zones, zone);
    return TRUE;
}

static gboolean add_zones(SwSectionResult *result, SwNorms *norms, GError **error)
{
    g_autoptr(GArray) bounds = sw_doubles_new();
    sw_doubles_add(bounds, -INFINITY);
    sw_doubles_add(bounds, INFINITY);
    sw_section_add_changes(result->section, bounds);
    sw_doubles_sort_unique(bounds, SW_TOUCHING);
    for (guint i = 0; i + 1 < bounds->len; i++)
        if (!add_zone(result, sw_doubles(bounds)[i], sw_doubles(bounds)[i + 1], norms, error))
            return FALSE;
    return TRUE;
}

SwSectionResult *sw_section_analyse(const SwSection *section, SwNorms *norms,
                                    const SwSectionResult *earlier, GError **error)
{
    g_autoptr(SwSectionResult) result = g_new0(SwSectionResult, 1);
    result->section = section;
    result->zones = g_array_new(FALSE, FALSE, sizeof(SwZone));
    g_array_set_clear_func(result->zones, zone_clear);
    result->shape = sw_shape_new(section, NAN, SW_SHORT_TERM_STRENGTH, norms, error);
    if (!result->shape || !add_zones(result, norms, error))
        return NULL;
    result->properties = sw_shape_properties(result->shape);
    if (!sw_section_is_drawn(section))
        return g_steal_pointer(&result);
    if (earlier && sw_torsion_same(result->shape, earlier->shape))
        result->properties.j = earlier->properties.j;
    else if (!sw_torsion_constant(result->shape, &result->properties.j, error))
        return NULL;
    return g_steal_pointer(&result);
}

void sw_section_result_free(SwSectionResult *result)
{
    if (!result)
        return;
    g_array_unref(result->zones);
    sw_shape_free(result->shape);
    g_free(result);
}

const SwZone *sw_section_zone(const SwSectionResult *result, double x)
{
    guint index = 0;
    while (x > SW_ZONE(result, index)->to)
        index++;
    return SW_ZONE(result, index);
}
