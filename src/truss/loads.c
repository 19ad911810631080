/* The roof and the snow on a truss, to SP 20.13330.2016, and their combinations. */
#include "base/i18n.h"
#include "base/numeric.h"
#include "truss/truss.h"

#include <math.h>

double sw_combined(const SwTrussCombination *combination, const double cases[SW_TRUSS_CASES])
{
    double sum = 0;
    for (int i = 0; i < SW_TRUSS_CASES; i++)
        sum += combination->factors[i] * cases[i];
    return sum;
}

double sw_layer_pressure(const SwRoofLayer *layer, SwNorms *norms, double *factor)
{
    g_autofree char *row = g_strconcat("roof.", sw_roof_layers[layer->kind].name, NULL);
    *factor = isnan(layer->factor) ? sw_norms_get_or(norms, row, "factor", NAN) : layer->factor;
    if (!isnan(layer->thickness) || !isnan(layer->weight))
        return isnan(layer->pressure) ? layer->thickness * layer->weight : NAN;
    return isnan(layer->pressure) ? sw_norms_get_or(norms, row, "pressure", NAN) : layer->pressure;
}

static gboolean add_dead(SwTrussResult *result, GError **error)
{
    const SwTruss *truss = result->truss;
    result->dead[1] = fmax(truss->dead, 0);
    result->dead[0] = result->dead[1] / truss->dead_factor;
    SW_EACH (SwRoofLayer, layer, truss) {
        double factor, pressure = sw_layer_pressure(layer, result->norms, &factor);
        if (isnan(pressure))
            return sw_node_fail(layer, "pressure", error,
                                _("Give either its pressure, or its thickness and unit weight."));
        if (isnan(factor))
            return sw_node_fail(layer, "factor", error,
                                _("Give its load factor, or choose its kind."));
        result->dead[0] += pressure;
        result->dead[1] += pressure * factor;
    }
    sw_check_given(sw_worksheet_begin(&result->sheet, "dead.design",
                                      isnan(truss->dead)
                                          ? _("Design load of the roof, without the truss")
                                          : _("Design dead load, with the truss"),
                                      N_("SP 20.13330.2016, 7")),
                   "g", N_("Pressure"), SW_PRESSURE, result->dead[1]);
    if (isnan(truss->dead) && !SW_CHILD(SwRoofLayer, truss))
        sw_worksheet_note(&result->sheet, _("The roof weighs nothing. Add its layers."));
    return TRUE;
}

/* In degrees. */
static double slope_of(const SwLattice *lattice, int bar)
{
    return asin(fabs(sw_bar_way(lattice, bar, 0).z)) * 180 / G_PI;
}

static void give_drift(const SwTrussResult *result, const SwSnow *snow, double slope,
                       SwCheck *check)
{
    double grade = tan(SW_RADIANS(slope)),
           width = result->lattice->box.right - result->lattice->box.left;
    gboolean swept = (snow->terrain == 1 || snow->terrain == 2) && !snow->lantern;
    if (!isnan(snow->ce) || !swept || grade > 0.12 + 1e-9) {
        sw_check_given(check, "c_e", N_("Drift factor ce"), SW_NUMBER,
                       !isnan(snow->ce)               ? snow->ce
                       : swept && grade <= 0.2 + 1e-9 ? 0.85
                                                      : 1);
        return;
    }
    sw_check_given(check, "k", N_("Wind's factor of height"), SW_NUMBER,
                   sw_norms_curve(result->norms,
                                  snow->terrain == 1 ? "wind.terrain-A" : "wind.terrain-B",
                                  snow->height, NULL));
    sw_check_given(check, "b", N_("Shorter side of the roof"), SW_LENGTH,
                   fmin(width, result->truss->length));
    sw_check_given(check, "l", N_("Longer side of the roof"), SW_LENGTH,
                   fmax(width, result->truss->length));
    sw_check_work(check, "l_c", N_("Characteristic size of the roof"), SW_LENGTH,
                  "min(2 · {b} − {b}² / {l}; 100)");
    sw_check_work(check, "c_e", N_("Drift factor ce"), SW_NUMBER,
                  "max(0.5; (1.2 − 0.4 · √{k}) · (0.8 + 0.002 · {l_c}))");
}

static void add_snow(SwTrussResult *result, const SwSnow *snow, double slope)
{
    SwCheck *check =
        sw_worksheet_begin(&result->sheet, "snow.design", _("Design snow load, where μ = 1"),
                           N_("SP 20.13330.2016, 10"));
    sw_check_given(check, "S_g", N_("Snow on the ground"), SW_PRESSURE,
                   sw_norms_get_nth(result->norms, "snow", "region", snow->region + 1));
    give_drift(result, snow, slope, check);
    sw_check_given(check, "c_t", N_("Thermal factor ct"), SW_NUMBER, snow->ct);
    result->snow[0] = sw_check_work(check, "S_0", N_("Characteristic snow load"), SW_PRESSURE,
                                    "{c_e} · {c_t} · {S_g}");
    sw_check_given(check, "γ_f", N_("Load factor"), SW_NUMBER,
                   sw_norms_get(result->norms, "snow", "factor"));
    result->snow[1] =
        sw_check_work(check, "S", N_("Design snow load"), SW_PRESSURE, "{γ_f} · {S_0}");
    if (snow->lantern)
        sw_worksheet_note(&result->sheet, _("Snow banked against a lantern is not included."));
}

/* Each node takes the half of each panel beside it. Layers weigh along the slope. */
static void load_nodes(SwTrussResult *result, int bar)
{
    const SwLattice *lattice = result->lattice;
    double middle = (lattice->box.left + lattice->box.right) / 2, spacing = result->truss->spacing;
    double centre = (sw_bar_end(lattice, bar, 0).y + sw_bar_end(lattice, bar, 1).y) / 2;
    double shape = CLAMP((60 - slope_of(lattice, bar)) / 30, 0, 1);
    for (int end = 0; end < 2; end++) {
        double *loads = result->joints[SW_LATTICE_BAR(lattice, bar)->ends[end]].loads,
               x = sw_bar_end(lattice, bar, end).y;
        double width = fabs(x - centre), left = CLAMP(middle - fmin(x, centre), 0, width);
        loads[SW_ROOF] +=
            spacing *
            (isnan(result->truss->dead) ? SW_LATTICE_BAR(lattice, bar)->length / 2 : width);
        loads[SW_SNOW_LEFT] += spacing * shape * left;
        loads[SW_SNOW_RIGHT] += spacing * shape * (width - left);
    }
}

/* Scheme B.1 adds the uneven snow on gables. */
static void combine(SwTrussResult *result, const SwSnow *snow, double slope)
{
    static const struct {
        const char *key, *name;
        double left, right, from, to;
        gboolean walkways;
    } schemes[SW_TRUSS_COMBINATIONS] = {
        {"whole", N_("Snow on the whole span"), 1, 1, 0, 90, FALSE},
        {"left", N_("Snow on the left half"), 1, 0, 0, 90, FALSE},
        {"right", N_("Snow on the right half"), 0, 1, 0, 90, FALSE},
        {"drift_left", N_("Snow drifted to the left"), 1.25, 0.75, 15, 40, FALSE},
        {"drift_right", N_("Snow drifted to the right"), 0.75, 1.25, 15, 40, FALSE},
        {"walkway_left", N_("Snow left of the walkway"), 1.4, 0.6, 10, 30, TRUE},
        {"walkway_right", N_("Snow right of the walkway"), 0.6, 1.4, 10, 30, TRUE},
    };
    double own = isnan(result->truss->dead),
           lasting = sw_norms_get(result->norms, "snow", "lasting") * result->snow[0];
    double design = own * sw_norms_get(result->norms, "truss.steel", "weight-factor");
    for (int i = 0; i < (snow ? SW_TRUSS_COMBINATIONS : 1); i++)
        if (slope >= schemes[i].from && slope <= schemes[i].to &&
            (!schemes[i].walkways || snow->walkways))
            result->combinations[result->n_combinations++] =
                (SwTrussCombination){schemes[i].key,
                                     snow ? schemes[i].name : N_("Dead load alone"),
                                     {result->dead[1], design, schemes[i].left * result->snow[1],
                                      schemes[i].right * result->snow[1]}};
    result->service = (SwTrussCombination){"service",
                                           N_("Dead load and lasting snow, without factors"),
                                           {result->dead[0], own, lasting, lasting}};
}

gboolean sw_truss_load(SwTrussResult *result, GError **error)
{
    const SwSnow *snow = SW_CHILD(SwSnow, result->truss);
    double slope = 0;
    for (int i = 0; i < (int)result->lattice->bars->len; i++) {
        if (SW_LATTICE_BAR(result->lattice, i)->role != SW_TOP_CHORD)
            continue;
        slope = fmax(slope, slope_of(result->lattice, i));
        load_nodes(result, i);
    }
    if (!add_dead(result, error))
        return FALSE;
    if (snow)
        add_snow(result, snow, slope);
    else
        sw_worksheet_note(&result->sheet, _("There is no snow. Add it, with its region."));
    combine(result, snow, slope);
    return TRUE;
}
