/* 7.7–7.10, by the classical methods, and the same for a fill of earth. */
#include "base/i18n.h"
#include "ground/body.h"
#include "ground/embankment.h"

#include <math.h>

#define CLAUSE N_("ODM 218.2.103-2020, 7.7–7.10, by classical methods")

/* One way to build the embankment. */
typedef struct {
    SwEmbankment shape; /* a shallow copy, whose children are the original's */
    gboolean earth;
    double extra; /* a temporary surcharge */
} Design;

static double assumed(const SwEmbankmentResult *result, const char *name)
{
    return sw_norms_get(result->norms, "eps.assumed", name);
}

static SwStratum core_of(const SwEmbankmentResult *result, const Design *design)
{
    if (design->earth)
        return (SwStratum){0, assumed(result, "earth-weight"), assumed(result, "earth-cohesion"),
                           assumed(result, "earth-friction")};
    return (SwStratum){0, sw_soaked_weight(result), assumed(result, "block-cohesion"), 0};
}

static GArray *strata_of(const SwEmbankmentResult *result, const Design *design)
{
    SwStratum core = core_of(result, design);
    GArray *strata = sw_fill_strata(&design->shape, core);
    for (guint i = 0; design->earth && i < strata->len; i++)
        if (g_array_index(strata, SwStratum, i).bottom < sw_blocks_top(result->fill) - 1e-9)
            g_array_index(strata, SwStratum, i).weight = core.weight;
    return strata;
}

/* Traffic, and what lies on the sides. */
static void add_outer_loads(const SwEmbankmentResult *result, const Design *design, GArray *loads)
{
    const SwEmbankment *fill = &design->shape;
    double traffic =
        design->extra + (isnan(fill->traffic) ? assumed(result, "traffic") : fill->traffic);
    sw_strip_loads_add(loads,
                       (SwStripLoad){-fill->top_width / 2, fill->top_width / 2, traffic, traffic});
    if (!design->earth)
        sw_fill_add_sides(fill, core_of(result, design).weight, 0, loads);
}

static GArray *loads_of(const SwEmbankmentResult *result, const Design *design)
{
    g_autoptr(GArray) strata = strata_of(result, design);
    GArray *loads = sw_strip_loads_new();
    const SwEmbankment *fill = &design->shape;
    double base = sw_fill_width(fill, 0) / 2,
           relief = core_of(result, design).weight * fill->cut - sw_soil_weight(fill, fill->cut);
    sw_fill_add_weight(fill, strata, 0, loads);
    add_outer_loads(result, design, loads);
    if (fill->cut > 0)
        sw_strip_loads_add(loads, (SwStripLoad){-base, base, relief, relief});
    return loads;
}

static SwFoundation foundation_of(const SwEmbankmentResult *result, const Design *design,
                                  const GArray *loads)
{
    return (SwFoundation){&design->shape, loads, design->shape.cut,
                          sw_norms_get(result->norms, "eps.ground", "active")};
}

static SwSettlement settle(const SwEmbankmentResult *result, const Design *design,
                           GArray *sublayers)
{
    g_autoptr(GArray) loads = loads_of(result, design);
    return sw_settlement(foundation_of(result, design, loads), sublayers);
}

static gboolean has_stiffness(const SwEmbankment *fill)
{
    SW_EACH (SwSoil, soil, fill)
        if (isnan(soil->modulus) && !soil->curve)
            return FALSE;
    return TRUE;
}

static SwSettlement add_settlement(SwEmbankmentResult *result, const Design *design)
{
    SwCheck *check =
        sw_worksheet_begin(&result->sheet, design->earth ? "earth_fill.settlement" : "settlement",
                           design->earth ? _("Earth fill: settlement") : _("Settlement"), CLAUSE);
    g_autoptr(GArray) loads = loads_of(result, design);
    SwSettlement found = {NAN, NAN, NAN, FALSE};
    if (!design->earth && !isnan(result->fill->settlement_limit))
        sw_worksheet_bound(&result->sheet, SW_AT_MOST, result->fill->settlement_limit);
    if (has_stiffness(result->fill))
        found = settle(result, design, design->earth ? NULL : result->sublayers);
    if (isnan(found.value))
        sw_worksheet_refuse(
            &result->sheet,
            has_stiffness(result->fill)
                ? _("The fill sinks without end: each metre made up brings as much again. Check "
                    "the soils' moduli.")
                : _("Give every soil a compression modulus or a compression curve."));
    if (isnan(found.value) && !design->earth)
        g_array_set_size(result->sublayers, 0);
    if (found.beyond)
        sw_worksheet_note(&result->sheet,
                          design->earth ? _("Under the earth fill, a stress lies past the end of a "
                                            "compression curve, which is carried on straight.")
                                        : _("A stress lies past the end of a compression curve, "
                                            "which is carried on straight."));
    sw_check_given(check, "p_0", N_("Net pressure on the axis"), SW_PRESSURE,
                   sw_strip_loads_at(loads, 0));
    sw_check_given(check, "p_s", N_("Pressure of the fill that has sunk"), SW_PRESSURE, found.sunk);
    sw_check_given(check, "H_a", N_("Depth of the soil that is compressed"), SW_LENGTH,
                   found.depth);
    sw_check_given(check, "S", N_("Sum of the sublayers' compression"), SW_LENGTH, found.value);
    return found;
}

/* Finds by halving the least value of a design's member at which its settlement passes a mark. */
static double least_for(const SwEmbankmentResult *result, Design *design, double *member,
                        double most, double mark, gboolean rising)
{
    double low = 0, high = *member = most;
    if ((settle(result, design, NULL).value <= mark) == rising)
        return NAN;
    while (high - low > 1e-4) {
        *member = (low + high) / 2;
        *((settle(result, design, NULL).value <= mark) == rising ? &low : &high) = *member;
    }
    return *member = high;
}

static void add_replacement(SwEmbankmentResult *result, Design design)
{
    SwCheck *check =
        sw_worksheet_begin(&result->sheet, "replacement",
                           _("Soil to replace with blocks, for the limit on settlement"), CLAUSE);
    double deepest = 0;
    SW_EACH (SwSoil, soil, result->fill)
        deepest = -soil->bottom;
    sw_check_given(check, "S_u", N_("Limit on settlement"), SW_LENGTH,
                   design.shape.settlement_limit);
    double depth = least_for(result, &design, &design.shape.cut, deepest,
                             design.shape.settlement_limit, FALSE);
    sw_check_given(check, "d", N_("Depth found by iteration"), SW_LENGTH,
                   ceil(depth * 100 - 0.02) / 100);
}

static double enter_safe_load(const SwEmbankmentResult *result, const Design *design,
                              SwCheck *check)
{
    g_autoptr(GArray) loads = loads_of(result, design);
    SwSafeLoad safe = sw_safe_load(foundation_of(result, design, loads));
    if (!safe.soil)
        return INFINITY;
    double applied = sw_check_given(check, "p_0", N_("Net pressure on the axis"), SW_PRESSURE,
                                    sw_strip_loads_at(loads, 0));
    sw_check_given(check, "z", N_("Weakest depth"), SW_LENGTH, safe.depth);
    sw_check_given(check, "c", N_("Cohesion"), SW_PRESSURE, safe.soil->cohesion);
    sw_check_given(check, "φ", N_("Friction angle"), SW_ANGLE, safe.soil->friction);
    sw_check_given(check, "σ_g", N_("Overburden"), SW_PRESSURE, safe.overburden);
    sw_check_given(check, "β", N_("Greatest shearing stress there, under a unit load"), SW_NUMBER,
                   safe.shearing);
    sw_check_derive(check, "p_u", N_("Safe load"), SW_PRESSURE, "({c} + {σ_g} · tan({φ})) / {β}",
                    safe.value);
    return sw_check_derive(check, "K", N_("Factor of safety"), SW_NUMBER, "{p_u} / {p_0}",
                           safe.value / applied);
}

static void add_safe_load(SwEmbankmentResult *result, const Design *design)
{
    SwCheck *check = sw_worksheet_begin(
        &result->sheet, design->earth ? "earth_fill.safe_load" : "safe_load",
        design->earth ? _("Earth fill: safe load over applied") : _("Safe load over applied"),
        CLAUSE);
    if (isinf(enter_safe_load(result, design, check)))
        sw_worksheet_refuse(&result->sheet, _("The embankment weighs no more than the soil dug "
                                              "out, so it does not shear the ground."));
    else if (!design->earth)
        sw_worksheet_bound(&result->sheet, SW_AT_LEAST, 1);
}

static void add_ground_point(SwSlopeModel *model, double x, double z)
{
    g_array_append_vals(model->ground, &(SwPoint){x, z}, 1);
}

/* Under the base, blocks stand in the soil's place down to the cut. Returns the soils' depth. */
static double add_soils(SwSlopeModel *model, const SwEmbankment *fill, SwStratum blocks)
{
    double deepest = 0;
    blocks.bottom = -fill->cut;
    g_array_append_vals(model->dug, model->strata->data, model->strata->len);
    g_array_append_val(model->dug, blocks);
    model->dug_reach = fill->cut > 0 ? sw_fill_width(fill, 0) / 2 : 0;
    SW_EACH (SwSoil, soil, fill) {
        SwStratum stratum = {soil->bottom, soil->weight, soil->cohesion, soil->friction};
        g_array_append_val(model->strata, stratum);
        if (soil->bottom < blocks.bottom)
            g_array_append_val(model->dug, stratum);
        deepest = -soil->bottom;
    }
    return deepest;
}

/* Without its body, the embankment is a load that has no strength. One side is searched. */
static SwStability stability_of(const SwEmbankmentResult *result, const Design *design,
                                gboolean with_body)
{
    const SwEmbankment *fill = &design->shape;
    SwSlopeModel model = sw_slope_model();
    g_autoptr(GArray) strata = strata_of(result, design);
    double base = sw_fill_width(fill, 0) / 2, top = fill->top_width / 2;
    model.water = -fill->ground_water;
    model.least_exit =
        with_body ? -INFINITY : base; /* the blocks keep the ground from heaving under them */
    if (with_body)
        g_array_append_vals(model.strata, strata->data, strata->len);
    else
        sw_fill_add_weight(fill, strata, 0, model.loads);
    add_outer_loads(result, design, model.loads);
    double deepest = add_soils(&model, fill, core_of(result, design));
    add_ground_point(&model, -top, with_body ? fill->height : 0);
    if (with_body)
        add_ground_point(&model, top, fill->height);
    if (with_body || fill->cut > 0)
        add_ground_point(&model, base, 0);
    add_ground_point(&model, base + fill->height + 2 * fmin(deepest, 2 * base), 0);
    return (SwStability){model, sw_worst_slip(&model)};
}

static void add_stability(SwEmbankmentResult *result, const Design *design)
{
    double least = sw_norms_get(result->norms, "eps.ground", "slope-factor");
    result->through_ground = stability_of(result, design, FALSE);
    result->through_blocks = stability_of(result, design, TRUE);
    sw_slip_enter(&result->sheet, "stability.ground", _("Stability through the ground"),
                  &result->through_ground.model, result->through_ground.slip, least);
    sw_slip_enter(&result->sheet, "stability.blocks", _("Stability through the blocks"),
                  &result->through_blocks.model, result->through_blocks.slip, least);
}

static void add_surcharge(SwEmbankmentResult *result, Design design)
{
    const double most = 300; /* kPa */
    SwSettling *settling = &result->settling;
    SwCheck *check =
        sw_worksheet_begin(&result->sheet, "consolidation.surcharge",
                           _("Temporary surcharge that ends it before paving"), CLAUSE);
    sw_check_given(check, "S", N_("Settlement"), SW_LENGTH, settling->settlement);
    sw_check_given(check, "U_1", N_("Degree of consolidation when it is done"), SW_NUMBER,
                   sw_consolidation_degree(settling->done / settling->days));
    sw_check_given(check, "U_2", N_("Degree of consolidation at paving"), SW_NUMBER,
                   sw_consolidation_degree(design.shape.paving / settling->days));
    double wanted = sw_check_work(check, "S_2", N_("Final settlement under the surcharge"),
                                  SW_LENGTH, "{S} · {U_1} / {U_2}");
    settling->surcharge =
        sw_check_given(check, "Δp", N_("Surcharge over the whole design load, found by iteration"),
                       SW_PRESSURE, least_for(result, &design, &design.extra, most, wanted, TRUE));
    settling->hastened = isnan(settling->surcharge) ? NAN : settle(result, &design, NULL).value;
    if (!(fabs(settling->hastened - wanted) < 1e-3)) {
        settling->surcharge = settling->hastened = NAN;
        sw_worksheet_refuse(&result->sheet,
                            _("No surcharge gets there in time. Allow longer, or drain the soil."));
    } else if (enter_safe_load(result, &design, NULL) < 1) {
        sw_worksheet_note(&result->sheet, _("The temporary surcharge is over the ground's safe "
                                            "load. Place it in stages, or allow longer."));
    }
}

static void add_consolidation(SwEmbankmentResult *result, const Design *design, SwSettlement found)
{
    SwCheck *check =
        sw_worksheet_begin(&result->sheet, "consolidation.days", _("Time until settlement is done"),
                           N_("ODM 218.2.103-2020, 7.10, by Terzaghi's theory"));
    SwSettling *settling = &result->settling;
    double rate = sw_norms_get(result->norms, "eps.ground", "rate") / 1000 / SW_DAYS_IN_YEAR;
    if (!isnan(design->shape.paving))
        sw_worksheet_bound(&result->sheet, SW_AT_MOST, design->shape.paving);
    settling->settlement = found.value;
    settling->days =
        sw_check_given(check, "t_1", N_("Drainage path squared, over cv"), SW_DAYS,
                       sw_consolidation_days(result->fill, design->shape.cut, found.depth));
    if (isnan(settling->days)) {
        sw_worksheet_refuse(&result->sheet,
                            _("Give every compressed soil its coefficient of consolidation."));
        return;
    }
    sw_check_given(check, "T_U", N_("Time factor at the required degree of consolidation"),
                   SW_NUMBER,
                   sw_time_factor(sw_norms_get(result->norms, "eps.ground", "degree") / 100));
    sw_check_given(check, "T_v", N_("Time factor at the permitted rate of settlement"), SW_NUMBER,
                   sw_time_factor_at_rate(rate * settling->days / found.value));
    settling->done = sw_check_work(check, "t", N_("Time"), SW_DAYS, "{t_1} · min({T_U}; {T_v})");
    if (settling->done > design->shape.paving)
        add_surcharge(result, *design);
}

void sw_embankment_compare_with_earth(SwEmbankmentResult *result)
{
    Design design = {*result->fill, TRUE, 0};
    design.shape.cut = 0;
    design.shape.slope = fmax(design.shape.slope, assumed(result, "earth-slope"));
    add_settlement(result, &design);
    add_safe_load(result, &design);
    SwStability stability = stability_of(result, &design, TRUE);
    sw_slip_enter(&result->sheet, "earth_fill.stability", _("Earth fill: stability"),
                  &stability.model, stability.slip, NAN);
    sw_worksheet_bound(&result->sheet, SW_UNBOUNDED, NAN);
    sw_slope_model_clear(&stability.model);
}

void sw_embankment_check_ground(SwEmbankmentResult *result)
{
    Design design = {*result->fill, FALSE, 0};
    SwSettlement found = add_settlement(result, &design);
    if (!isnan(result->fill->settlement_limit) && has_stiffness(result->fill))
        add_replacement(result, design);
    add_safe_load(result, &design);
    add_stability(result, &design);
    if (found.value > 0)
        add_consolidation(result, &design, found);
}
