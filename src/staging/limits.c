#include "staging/limits.h"

#include "base/i18n.h"
#include "section/shear-steel.h"

#include <math.h>

static double on_bare_steel(const SwErection *erection, double x, int side, gboolean shear)
{
    double sum = 0;
    for (int action = SW_ACTION_STEEL; action <= SW_ACTION_SLAB; action++) {
        SwValues values =
            sw_grid_values(erection->grid, sw_erection_action(erection, action), x, side);
        sum += values.value[shear ? SW_SHEAR_VALUE : SW_MOMENT_VALUE] -
               values.value[shear ? SW_HARD_SHEAR : SW_HARD_MOMENT];
    }
    return fabs(sum) < 1e-6 ? 0 : sum;
}

/* Each part of the shear stresses the web on its own section. */
static SwResistance web_resistance(const SwComposite *section, gboolean cracked, double bare,
                                   SwSpot spot, SwNorms *norms)
{
    SwResistance resistance = {.value = NAN, .check = sw_check_new(N_("SP 35.13330"))};
    SwCheck *check = resistance.check;
    if (!sw_shape_check_strengths(section->steel_alone, &resistance.reason))
        return resistance;
    g_autoptr(SwShape) alone = sw_shape_damaged(section->steel_alone, spot);
    g_autoptr(SwShape) hard = sw_shape_damaged(cracked ? section->cracked : section->shape, spot);
    double steel =
        sw_check_given(check, NC_("symbol", "Q_s"), N_("0.58·Ry·I·t/S of the steel alone"),
                       SW_FORCE, sw_steel_shear(alone, norms, NULL));
    double whole =
        sw_check_given(check, NC_("symbol", "Q_stb"), N_("The same once the slab is hard"),
                       SW_FORCE, sw_steel_shear(hard, norms, NULL));
    sw_check_given(check, NC_("symbol", "Q_I"), N_("Shear on the steel alone"), SW_FORCE, bare);
    resistance.value =
        fabs(bare) > steel
            ? sw_check_given(check, NC_("symbol", "Q_lim"),
                             N_("The web cannot carry the shear on the steel alone"), SW_FORCE, 0)
            : sw_check_derive(check, NC_("symbol", "Q_lim"), N_("Shear capacity"), SW_FORCE,
                              "{Q_I} + {Q_stb} · (1 − {Q_I} / {Q_s})",
                              bare + whole * (1 - bare / steel));
    return resistance;
}

SwResistance sw_staged_resistance(const SwErection *erection, double x, int side, gboolean shear,
                                  int sign, double factor, SwSpot spot, SwNorms *norms)
{
    int element = sw_grid_element(erection->grid, x, side);
    const SwComposite *section = erection->grid->pieces[element]->section;
    double bare = factor * on_bare_steel(erection, x, side, shear);
    if (shear)
        return web_resistance(section, erection->cracked[element], sign * bare, spot, norms);
    g_autoptr(SwShape) shape = sw_shape_damaged(section->shape, spot);
    return sw_resistance_in_bending(shape, (SwBending){0, sign > 0 ? 0 : 180, bare});
}
