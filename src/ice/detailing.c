/* What clause 7 asks of a pier that stands in ice. */
#include "base/i18n.h"
#include "ice/ice.h"

#include <math.h>

static void requirement_clear(gpointer requirement)
{
    g_free(((SwRequirement *)requirement)->text);
}

/* Takes the text. */
static void require(GArray *list, const char *key, const char *part, char *text)
{
    g_array_append_vals(list, &(SwRequirement){key, part, text}, 1);
}

static void add_frost_grades(const SwIceResult *result, GArray *list)
{
    static const char *const parts[][3] = {
        {"frost_dry_reinforced", "dry-reinforced", N_("Above the water: reinforced concrete")},
        {"frost_dry_massive", "dry-massive", N_("Above the water: massive concrete")},
        {"frost_reinforced", "reinforced", N_("In the zone: reinforced concrete")},
        {"frost_outer", "outer", N_("In the zone: outer concrete")},
        {"frost_core", "core", N_("In the zone: the core")},
        {"frost_facing", "facing", N_("In the zone: facing")},
    };
    double coldest = result->ice->coldest;
    const char *row = coldest >= -10   ? "ice.frost-1"
                      : coldest >= -20 ? "ice.frost-2"
                                       : "ice.frost-3";
    if (isnan(coldest))
        require(list, "frost", N_("Frost grades"),
                g_strdup(_("Give the mean temperature of the coldest month.")));
    for (guint i = 0; i < G_N_ELEMENTS(parts) && !isnan(coldest); i++)
        if (sw_norms_has(result->norms, row, parts[i][1]))
            require(list, parts[i][0], parts[i][2],
                    g_strconcat("F", sw_short(sw_norms_get(result->norms, row, parts[i][1])).text,
                                NULL));
}

GArray *sw_ice_detailing(const SwIceResult *result)
{
    GArray *list = g_array_new(FALSE, FALSE, sizeof(SwRequirement));
    double from = result->ice->low_ice - sw_norms_get(result->norms, "ice.level", "zone-below");
    double to = result->ice->high_water + sw_norms_get(result->norms, "ice.level", "zone-above");
    g_array_set_clear_func(list, requirement_clear);
    require(list, "zone", N_("Zone of varying level"),
            isnan(from + to)
                ? g_strdup(_("Give the levels of the highest ice run and of the lowest ice."))
                : g_strdup_printf(_("From %s to %s above the base"), sw_short(from).text,
                                  sw_with_unit(to, SW_LENGTH, SW_UNITS_KN).text));
    require(list, "corners", N_("Corners"),
            g_strdup(_("Rounded to 0.75 m, or to 0.3 m with reason")));
    require(list, "facing", N_("Facing blocks"), g_strdup(_("Concrete B35 or better")));
    require(list, "watertightness", N_("Watertightness"),
            g_strdup(_("W4 under water; W8 where the level varies in frost")));
    add_frost_grades(result, list);
    return list;
}
