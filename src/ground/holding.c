/* What keeps a light embankment in its place: flotation (7.12), sliding and overturning (7.13). */
#include "base/i18n.h"
#include "base/numeric.h"
#include "ground/body.h"
#include "ground/embankment.h"

#include <math.h>

#define FLOTATION N_("ODM 218.2.103-2020, 7.12")
#define SLIDING N_("ODM 218.2.103-2020, 7.13")

typedef enum { WATER, WIND, EARTHQUAKE, ACTIONS } Action;
typedef enum { UNDER_PAVEMENT, BETWEEN_BLOCKS, ON_GROUND, OVERTURNING, MODES } Mode;

/* Blocks that replace soil float as soon as the ground water reaches them. */
double sw_flotation_need(const SwEmbankment *fill, double water, SwNorms *norms, SwCheck *check)
{
    sw_check_given(check, "k", N_("Factor of safety"), SW_NUMBER,
                   sw_norms_get(norms, "eps.flotation", "factor"));
    sw_check_given(check, "γ_w", N_("Unit weight of water"), SW_UNIT_WEIGHT,
                   sw_norms_get(norms, "eps.flotation", "water"));
    sw_check_given(check, "γ_e", N_("Unit weight of dry blocks"), SW_UNIT_WEIGHT, fill->eps_weight);
    sw_check_given(check, "H", N_("Height"), SW_LENGTH, fill->height);
    sw_check_given(check, "L", N_("Width at the top"), SW_LENGTH, fill->top_width);
    sw_check_given(check, "m", N_("Slope, 1 to"), SW_NUMBER, fill->slope);
    sw_check_work(check, "B", N_("Width at the base"), SW_LENGTH, "{L} + 2 · {m} · {H}");
    sw_check_given(check, "h", N_("Depth of flood water"), SW_LENGTH, water);
    if (fill->cut == 0)
        return sw_check_work(
            check, "Q", N_("Surcharge needed"), SW_LINE_LOAD,
            "{k} · {γ_w} · {B} · {h} − {γ_e} · {H} · ({L} + {B}) / 2 − {γ_w} · {m} · {h}²");
    sw_check_given(check, "d", N_("Soil replaced by blocks"), SW_LENGTH, fill->cut);
    sw_check_given(check, "d_w", N_("Its part under water"), SW_LENGTH,
                   water > 0 ? fill->cut : fmax(0, fill->cut - fill->ground_water));
    return sw_check_work(check, "Q", N_("Surcharge needed"), SW_LINE_LOAD,
                         "{k} · {γ_w} · {B} · ({h} + {d_w}) − {γ_e} · ({H} · ({L} + {B}) / 2 + {B} "
                         "· {d}) − {γ_w} · {m} · {h}²");
}

/* The bedding lies under the blocks, so it cannot hold them down. */
static double flotation_supply(const SwEmbankment *fill)
{
    double height = fill->height - fill->bedding;
    return sw_fill_weight(fill, fill->eps_weight, fill->bedding) -
           fill->eps_weight * height * sw_fill_width(fill, fill->bedding + height / 2);
}

/* The pavement takes the place of blocks, whose weight Q has counted. */
static void add_least_pavement(SwEmbankmentResult *result, double needed)
{
    const SwEmbankment *fill = result->fill;
    SwCheck *check =
        sw_worksheet_begin(&result->sheet, "flotation.pavement",
                           _("Least thickness of the pavement against flotation"), FLOTATION);
    sw_check_given(check, "Q", N_("Surcharge needed"), SW_LINE_LOAD, needed);
    sw_check_given(check, "B", N_("Width at the base"), SW_LENGTH, fill->top_width);
    sw_check_given(check, "γ_p", N_("Mean unit weight of the pavement"), SW_UNIT_WEIGHT,
                   sw_pavement_pressure(fill) / sw_pavement_thickness(fill));
    sw_check_given(check, "γ_e", N_("Unit weight of dry blocks"), SW_UNIT_WEIGHT, fill->eps_weight);
    sw_check_work(check, "t", N_("Thickness of the pavement"), SW_LENGTH,
                  "max(0; {Q} / ({B} · ({γ_p} − {γ_e})))");
}

void sw_embankment_check_flotation(SwEmbankmentResult *result)
{
    const SwEmbankment *fill = result->fill;
    double most = sw_norms_get(result->norms, "eps.flotation", "depth-ratio");
    double needed = sw_flotation_need(
        fill, fill->water, result->norms,
        sw_worksheet_begin(&result->sheet, "flotation.surcharge",
                           _("Surcharge needed against flotation, and that supplied"), FLOTATION));
    sw_worksheet_bound(&result->sheet, SW_AT_MOST, flotation_supply(fill));
    if (fill->slope == 0 &&
        sw_pavement_pressure(fill) > fill->eps_weight * sw_pavement_thickness(fill))
        add_least_pavement(result, needed);
    if (fill->water > most * fill->height)
        sw_worksheet_note(
            &result->sheet,
            _("The water is %s of the height deep, and the method for flotation holds only to %s."),
            sw_significant(fill->water / fill->height, 2).text, sw_short(most).text);
}

/* Water stands on one side, and its uplift runs out across the width. */
static void give_water(const SwEmbankmentResult *result, double level, SwCheck *check)
{
    sw_check_given(check, "γ_w", N_("Unit weight of water"), SW_UNIT_WEIGHT,
                   sw_norms_get(result->norms, "eps.flotation", "water"));
    sw_check_given(check, "h", N_("Depth of water above this level"), SW_LENGTH,
                   result->fill->water - level);
    sw_check_given(check, "m", N_("Slope, 1 to"), SW_NUMBER, result->fill->slope);
    sw_check_work(check, "T", N_("Level force"), SW_LINE_LOAD, "{γ_w} · {h}² / 2");
    sw_check_work(check, "U", N_("Uplift, less the water on the slope"), SW_LINE_LOAD,
                  "{γ_w} · {h} · {B} / 2 − {m} · {T}");
}

static void give_wind(const SwEmbankmentResult *result, double level, SwCheck *check)
{
    const SwEmbankment *fill = result->fill;
    g_autofree char *terrain = g_strconcat("wind.terrain-", sw_terrains[fill->terrain].name, NULL);
    sw_check_given(check, "w_0", N_("Wind pressure of the region"), SW_PRESSURE,
                   sw_norms_get_nth(result->norms, "wind", "region", fill->wind_region));
    sw_check_given(check, "k", N_("Wind's factor of height"), SW_NUMBER,
                   sw_norms_curve(result->norms, terrain, fill->height, NULL));
    sw_check_given(check, "c_w", N_("Pressure and suction on the two faces"), SW_NUMBER,
                   sw_norms_get(result->norms, "eps.assumed", "wind-faces"));
    sw_check_given(check, "γ_f", N_("Load factor"), SW_NUMBER,
                   sw_norms_get(result->norms, "wind", "factor"));
    sw_check_given(check, "h", N_("Height above this level"), SW_LENGTH, fill->height - level);
    sw_check_work(check, "T", N_("Level force"), SW_LINE_LOAD, "{γ_f} · {w_0} · {k} · {c_w} · {h}");
}

/* The mean height of the weight above a level. */
static double weight_arm(const SwEmbankment *fill, double level)
{
    enum { STEPS = 200 };
    double sum = 0;
    for (int i = 0; i < STEPS; i++)
        sum +=
            sw_fill_weight(fill, fill->eps_weight, sw_lerp(level, fill->height, (i + 0.5) / STEPS));
    return sum / STEPS * (fill->height - level) / sw_fill_weight(fill, fill->eps_weight, level);
}

static double overturning(const SwEmbankment *fill, Action action, SwCheck *check)
{
    if (action == EARTHQUAKE)
        sw_check_given(check, "e", N_("Height of the centre of gravity"), SW_LENGTH,
                       weight_arm(fill, fill->bedding));
    return sw_check_work(check, "K", N_("Factor of safety"), SW_NUMBER,
                         action == WATER ? "({N} · {B} / 2) / ({T} · {h} / 3 + 2 · {U} · {B} / 3)"
                         : action == WIND ? "({N} · {B} / 2) / ({T} · {h} / 2)"
                                          : "({N} · {B} / 2) / ({T} · {e})");
}

static double factor_at(const SwEmbankmentResult *result, Action action, gboolean turning,
                        double level, SwCheck *check)
{
    const SwEmbankment *fill = result->fill;
    sw_check_given(check, "z", N_("Level"), SW_LENGTH, level);
    sw_check_given(check, "B", N_("Width"), SW_LENGTH, sw_fill_width(fill, level));
    sw_check_given(check, "N", N_("Weight above, with dry blocks"), SW_LINE_LOAD,
                   sw_fill_weight(fill, fill->eps_weight, level));
    if (action == EARTHQUAKE) {
        sw_check_given(check, "k_h", N_("Seismic coefficient"), SW_NUMBER, fill->seismic);
        sw_check_work(check, "T", N_("Level force"), SW_LINE_LOAD, "{k_h} · {N}");
    } else {
        (action == WATER ? give_water : give_wind)(result, level, check);
    }
    if (turning)
        return overturning(fill, action, check);
    sw_check_given(check, "c", N_("Adhesion of blocks"), SW_PRESSURE, fill->cohesion);
    sw_check_given(check, "f", N_("Friction of blocks, tan δ"), SW_NUMBER,
                   isnan(fill->friction) ? sw_norms_get(result->norms, "eps.sliding", "friction")
                                         : fill->friction);
    return sw_check_work(check, "K", N_("Factor of safety"), SW_NUMBER,
                         action == WATER ? "({c} · {B} + max(0; {N} − {U}) · {f}) / {T}"
                                         : "({c} · {B} + {N} · {f}) / {T}");
}

static gboolean acts_at(const SwEmbankment *fill, Action action, double level)
{
    return level < fill->height && (action == WATER  ? fill->water > level
                                    : action == WIND ? fill->wind_region > 0
                                                     : fill->seismic > 0);
}

/* The joint between courses at which it slides most readily, or NaN. */
static double weakest_joint(const SwEmbankmentResult *result, Action action)
{
    const SwEmbankment *fill = result->fill;
    double weakest = NAN, least = INFINITY, level = sw_blocks_top(fill);
    while ((level -= fill->block) > fill->bedding + fill->block / 4) {
        g_autoptr(SwCheck) check = sw_check_new(SLIDING);
        double factor = acts_at(fill, action, level)
                            ? factor_at(result, action, FALSE, level, check)
                            : INFINITY;
        weakest = factor < least ? level : weakest;
        least = fmin(least, factor);
    }
    return weakest;
}

void sw_embankment_check_sliding(SwEmbankmentResult *result)
{
    static const char *const actions[ACTIONS][2] = {
        {"water", N_("Water on one side")}, {"wind", N_("Wind")}, {"earthquake", N_("Earthquake")}};
    static const char *const modes[MODES][2] = {
        {"pavement", N_("%s: pavement sliding on the blocks")},
        {"blocks", N_("%s: block sliding on block")},
        {"ground", N_("%s: blocks sliding on the ground")},
        {"overturning", N_("%s: overturning")}};
    const SwEmbankment *fill = result->fill;
    for (int i = 0; i < ACTIONS * MODES; i++) {
        Action action = i / MODES;
        Mode mode = i % MODES;
        double level = mode == UNDER_PAVEMENT   ? sw_blocks_top(fill)
                       : mode == BETWEEN_BLOCKS ? weakest_joint(result, action)
                                                : fill->bedding;
        if (!acts_at(fill, action, level) || (mode == OVERTURNING && fill->slope >= 1))
            continue;
        g_autofree char *key = g_strjoin(".", "sliding", actions[action][0], modes[mode][0], NULL);
        g_autofree char *title = g_strdup_printf(_(modes[mode][1]), _(actions[action][1]));
        factor_at(result, action, mode == OVERTURNING, level,
                  sw_worksheet_begin(&result->sheet, key, title, SLIDING));
        sw_worksheet_bound(&result->sheet, SW_AT_LEAST,
                           sw_norms_get(result->norms, "eps.sliding", "factor"));
    }
}
