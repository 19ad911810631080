#include "staging/checks.h"

#include "base/error.h"
#include "base/i18n.h"
#include "base/numeric.h"
#include "staging/limits.h"

#include <math.h>

const SwChoice sw_girder_checks[] = {
    {"strength", N_("Bending strength")}, {"erection", N_("Steel during the pours")},
    {"web_shear", N_("Web shear")},       {"studs", N_("Studs")},
    {"crack_width", N_("Crack width")},   {"deflection", N_("Traffic deflection")},
    {"self_heating", N_("Self-heating")}, {0},
};

/* The use at a grid point, or NaN with the reason. `check` may be NULL. */
typedef double (*Rule)(const SwCheckInputs *inputs, int point, SwCheck *check, GError **error);

static const SwErection *erection_of(const SwCheckInputs *inputs)
{
    return inputs->design.erection;
}

static const SwComposite *section_at(const SwCheckInputs *inputs, int point)
{
    return erection_of(inputs)->grid->pieces[point / SW_ELEMENT_PLACES]->section;
}

static double structure_factor(const SwCheckInputs *inputs)
{
    return g_array_index(inputs->design.terms, SwShare, 0).adverse;
}

static double use(SwCheck *check, const char *formula, double value)
{
    return sw_check_derive(check, NC_("symbol", "u"), N_("Utilisation, at most 1"), SW_NUMBER,
                           formula, value);
}

static double record_demand(SwCheck *check, SwCombined worst, SwQuantity quantity)
{
    sw_check_given(check, NC_("symbol", "S_perm"), N_("Permanent loads"), quantity,
                   worst.permanent);
    sw_check_given(check, NC_("symbol", "S_v"), N_("Traffic and pedestrians, as combined"),
                   quantity, worst.traffic);
    sw_check_given(check, NC_("symbol", "S_t"), N_("Temperature, as combined"), quantity,
                   worst.temperature);
    return sw_check_derive(check, NC_("symbol", "S"), N_("Worst combination"), quantity,
                           "{S_perm} + {S_v} + {S_t}", worst.total);
}

static double against_capacity(const SwCheckInputs *inputs, int point, gboolean shear,
                               SwCheck *check, GError **error)
{
    SwCombined worst = {0};
    double limit = 1, x = sw_grid_x(erection_of(inputs)->grid, point);
    for (int sign = -1; sign <= 1; sign += 2) {
        SwCombined own =
            sw_combine(&inputs->design, point, shear ? SW_SHEAR_VALUE : SW_MOMENT_VALUE, sign);
        if (sign * own.total <= 0)
            continue;
        SwResistance resistance =
            sw_staged_resistance(erection_of(inputs), x, point % SW_ELEMENT_PLACES ? -1 : 1, shear,
                                 sign, structure_factor(inputs), (SwSpot){0}, inputs->norms);
        if (resistance.reason)
            g_propagate_error(error, g_steal_pointer(&resistance.reason));
        sw_resistance_clear(&resistance);
        if (isnan(resistance.value))
            return NAN;
        if (own.total / (sign * resistance.value) > worst.total / limit) {
            worst = own;
            limit = sign * resistance.value;
        }
    }
    record_demand(check, worst, shear ? SW_FORCE : SW_MOMENT);
    sw_check_given(check, NC_("symbol", "S_lim"), N_("Capacity, with the steel's earlier share"),
                   shear ? SW_FORCE : SW_MOMENT, limit);
    return use(check, "{S} / {S_lim}", worst.total / limit);
}

static double strength(const SwCheckInputs *inputs, int point, SwCheck *check, GError **error)
{
    return against_capacity(inputs, point, FALSE, check, error);
}

static double web_shear(const SwCheckInputs *inputs, int point, SwCheck *check, GError **error)
{
    return against_capacity(inputs, point, TRUE, check, error);
}

static double steel_in_erection(const SwCheckInputs *inputs, int point, SwCheck *check,
                                GError **error)
{
    const SwErection *erection = erection_of(inputs);
    const SwComposite *section = section_at(inputs, point);
    SwValues sum = {0};
    double stress = 0;
    if (!sw_shape_check_strengths(section->steel_alone, error))
        return NAN;
    for (int step = 0; step <= erection->n_stages + 1; step++) {
        sw_values_add(&sum, (const SwValues *)erection->steps->pdata[step] + point, 1);
        stress =
            fmax(stress, fmax(fabs(sum.value[SW_STEEL_BOTTOM]), fabs(sum.value[SW_STEEL_TOP])));
    }
    sw_check_given(check, NC_("symbol", "σ"), N_("Greatest stress at any stage"), SW_STRESS,
                   stress);
    sw_check_given(check, NC_("symbol", "γ_f"), N_("Load factor"), SW_NUMBER,
                   structure_factor(inputs));
    sw_check_given(check, NC_("symbol", "R_y"), N_("Strength of the weakest plate"), SW_STRESS,
                   section->steel_material->strength);
    return use(check, "{γ_f} · {σ} / {R_y}",
               structure_factor(inputs) * stress / section->steel_material->strength);
}

/* kN, with d and l in centimetres. */
static double stud_capacity(const SwStuds *studs, double rb, SwNorms *norms)
{
    double d = 100 * studs->diameter, l = 100 * studs->length;
    double concrete = sqrt(10 * rb) * (l / d > sw_norms_get(norms, "studs", "slender")
                                           ? d * d
                                           : sw_norms_get(norms, "studs", "short") * l * d);
    return fmin(concrete, sw_norms_get(norms, "studs", "steel") * d * d * studs->ry);
}

/* The slab counts as uncracked here, which gives the studs the most to carry. */
static double studs(const SwCheckInputs *inputs, int point, SwCheck *check, GError **error)
{
    const SwComposite *section = section_at(inputs, point);
    double x = sw_grid_middle(erection_of(inputs)->grid, point / SW_ELEMENT_PLACES), carried = 0;
    if (!sw_material_check_strength(section->concrete_material, error))
        return NAN;
    SW_EACH (SwStuds, row, erection_of(inputs)->girder->staging)
        if (!(x < row->from) && !(x > row->to))
            carried += row->count *
                       stud_capacity(row, section->concrete_material->strength, inputs->norms) /
                       row->spacing;
    if (carried == 0) {
        sw_fail(error, _("There are no studs here. Add them to the staging."));
        return NAN;
    }
    SwSums all = sw_composite_sums(section, (SwState){1, 1});
    SwCombined high = sw_combine(&inputs->design, point, SW_HARD_SHEAR, 1),
               low = sw_combine(&inputs->design, point, SW_HARD_SHEAR, -1);
    double shear = record_demand(check, high.total >= -low.total ? high : low, SW_FORCE);
    double arm = sw_check_given(
        check, NC_("symbol", "z"), N_("I/S of the slab, signed as the shear"), SW_LENGTH,
        copysign(sw_composite_ei(section, (SwState){1, 1}) /
                     (section->steel.ea * all.es / all.ea - section->steel.es),
                 shear));
    sw_check_given(check, NC_("symbol", "q_lim"), N_("Capacity of the studs"), SW_LINE_LOAD,
                   carried);
    return use(check, "{S} / ({z} · {q_lim})", shear / (arm * carried));
}

/* The whole slab is taken to act with its bars, which errs on the safe side. */
static double crack_width(const SwCheckInputs *inputs, int point, SwCheck *check, GError **error)
{
    const SwComposite *section = section_at(inputs, point);
    SwState cracked = {0, 1 / erection_of(inputs)->girder->stiffening};
    SwSums sums = sw_composite_sums(section, cracked);
    SwCombined worst = sw_combine(&inputs->service, point, SW_HARD_MOMENT, -1);
    double diameters = 0, top = -INFINITY;
    for (guint i = 0; i < section->shape->bars->len; i++) {
        diameters += 100 * sw_rods_diameter(SW_ROD(section->shape, i)->rods);
        top = fmax(top, SW_ROD(section->shape, i)->at.z);
    }
    if (worst.total < -1e-3 && diameters == 0) {
        sw_node_fail(section->shape->section, NULL, error,
                     _("Its slab is in tension and has no bars. Add them."));
        return NAN;
    }
    record_demand(check, worst, SW_MOMENT);
    double strain = sw_check_given(
        check, NC_("symbol", "ε_s"), N_("σs/Es of the top bars in a crack"), SW_NUMBER,
        worst.total < -1e-3 ? -worst.total * (top - sums.es / sums.ea) * cracked.bars /
                                  sw_composite_ei(section, cracked)
                            : 0);
    double radius = sw_check_given(check, NC_("symbol", "ψ"), N_("1.5·√(Ar/Σnd), in cm"), SW_NUMBER,
                                   sw_norms_get(inputs->norms, "cracks", "width-factor") *
                                       sqrt(10 * section->concrete.ea /
                                            section->concrete_material->e / fmax(diameters, 1e-9)));
    double limit = sw_check_given(check, NC_("symbol", "Δ_cr"), N_("Greatest width allowed, cm"),
                                  SW_NUMBER, sw_norms_get(inputs->norms, "cracks", "width"));
    sw_check_derive(check, NC_("symbol", "a_cr"), N_("Crack width, cm"), SW_NUMBER, "{ε_s} · {ψ}",
                    strain * radius);
    return use(check, "{a_cr} / {Δ_cr}", strain * radius / limit);
}

/* At both ends of every element. */
static void along_girder(const SwCheckInputs *inputs, Rule rule, SwGirderCheck *result)
{
    const SwGrid *grid = erection_of(inputs)->grid;
    g_autoptr(GError) error = NULL;
    int worst = 0;
    result->use = -INFINITY;
    for (int point = 0; point < sw_grid_points(grid); point += point % SW_ELEMENT_PLACES ? 1 : 2) {
        SwPoint here = {sw_grid_x(grid, point), rule(inputs, point, NULL, &error)};
        if (error) {
            *result = (SwGirderCheck){NAN, here.y, result->check, g_strdup(error->message),
                                      g_array_set_size(result->along, 0)};
            return;
        }
        g_array_append_val(result->along, here);
        if (here.z > result->use + 1e-9) {
            result->use = here.z;
            result->x = here.y;
            worst = point;
        }
    }
    rule(inputs, worst, result->check, NULL);
}

static void deflection(const SwCheckInputs *inputs, SwGirderCheck *result)
{
    const double *supports = sw_doubles(erection_of(inputs)->girder->supports);
    double ratio = sw_norms_get(inputs->norms, "deflection", "span-ratio"), span = 1;
    SwPoint worst = {NAN, -INFINITY};
    if (inputs->deflections->len == 0) {
        result->reason = g_strdup(_("The bridge has no traffic."));
        return;
    }
    for (guint i = 0; i < inputs->deflections->len; i++) {
        SwPoint own = g_array_index(inputs->deflections, SwPoint, i);
        if (own.z / (supports[i + 1] - supports[i]) > worst.z / span) {
            worst = own;
            span = supports[i + 1] - supports[i];
        }
    }
    result->x = worst.y;
    sw_check_given(result->check, NC_("symbol", "f"), N_("Deflection under characteristic traffic"),
                   SW_LENGTH, worst.z);
    sw_check_given(result->check, NC_("symbol", "f_lim"), N_("Span over 400"), SW_LENGTH,
                   span / ratio);
    result->use = use(result->check, "{f} / {f_lim}", worst.z * ratio / span);
}

static void heating(const SwCheckInputs *inputs, SwGirderCheck *result)
{
    double limit = sw_norms_get(inputs->norms, "self-heating", "temperature");
    if (isnan(inputs->degrees)) {
        result->reason = g_strdup(_("Not checked: it is taken at its limit. Add a heat balance."));
        return;
    }
    sw_check_given(result->check, NC_("symbol", "T"), N_("Self-heating"), SW_TEMPERATURE,
                   inputs->degrees);
    sw_check_given(result->check, NC_("symbol", "T_lim"), N_("Greatest allowed"), SW_TEMPERATURE,
                   limit);
    result->use = use(result->check, "{T} / {T_lim}", inputs->degrees / limit);
}

SwGirderCheck sw_girder_check(const SwCheckInputs *inputs, SwGirderCheckKind kind)
{
    static const Rule rules[] = {strength, steel_in_erection, web_shear, studs, crack_width};
    const char *clause = kind == SW_CHECK_STRENGTH  ? N_("SP 159.1325800.2014, 4.5 and 5.5")
                         : kind == SW_CHECK_HEATING ? N_("SP 159.1325800.2014, 9.4")
                                                    : N_("SP 35.13330");
    SwGirderCheck result = {NAN, NAN, sw_check_new(clause), NULL,
                            g_array_new(FALSE, FALSE, sizeof(SwPoint))};
    if (kind < G_N_ELEMENTS(rules))
        along_girder(inputs, rules[kind], &result);
    else
        (kind == SW_CHECK_DEFLECTION ? deflection : heating)(inputs, &result);
    return result;
}

void sw_girder_check_clear(SwGirderCheck *check)
{
    g_clear_pointer(&check->check, sw_check_free);
    g_clear_pointer(&check->reason, g_free);
    g_clear_pointer(&check->along, g_array_unref);
}
