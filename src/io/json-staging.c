#include "base/numeric.h"
#include "io/json-bridge.h"
#include "staging/camber.h"
#include "study/staged.h"

#include <math.h>

static const char *const value_keys[] = {"steel_bottom", "steel_top", "slab_bottom", "slab_top",
                                         "moment",       "shear",     "deflection"};

static void add_values(JsonBuilder *json, const char *name, const SwErection *erection,
                       const SwValues *values, double x)
{
    SwValues own = sw_erection_at(erection, values, x);
    sw_json_open(json, name);
    for (guint i = 0; i < G_N_ELEMENTS(value_keys); i++)
        sw_json_number(json, value_keys[i], own.value[i]);
    if (values == sw_erection_action(erection, SW_ACTION_HEATING))
        sw_json_number(
            json, "deflection_by_formula_10",
            sw_erection_at(erection, erection->formula_10, x).value[SW_DEFLECTION_VALUE]);
    sw_json_close(json);
}

static void add_station(JsonBuilder *json, const SwErection *erection, const SwGauge *gauge)
{
    static const char *const temperatures[SW_TEMPERATURE_CASES] = {"steel_warmer", "steel_colder",
                                                                   "slab_warmer"};
    sw_json_open(json, gauge->node.id);
    for (int action = 0; action < SW_ACTIONS; action++)
        add_values(json, sw_actions[action].name, erection, sw_erection_action(erection, action),
                   gauge->x);
    for (guint i = 0; i < erection->temperatures->len && i < SW_TEMPERATURE_CASES; i++)
        add_values(json, temperatures[i], erection, erection->temperatures->pdata[i], gauge->x);
    sw_json_open_list(json, "stages");
    for (int step = 1; step <= erection->n_stages + 1; step++)
        add_values(json, NULL, erection, erection->steps->pdata[step], gauge->x);
    sw_json_close_list(json);
    sw_json_close(json);
}

static void add_camber(JsonBuilder *json, const SwVariantResult *result)
{
    const SwErection *erection = result->erection;
    g_autoptr(GArray) places = sw_camber_places(erection->girder);
    sw_json_open_list(json, "camber");
    for (guint i = 0; i < places->len; i++) {
        double x = sw_doubles(places)[i];
        sw_json_open(json, NULL);
        sw_json_number(json, "x", x);
        sw_json_number(json, "camber", sw_camber_at(erection, result->camber, x));
        sw_json_open_list(json, "deflections");
        for (guint step = 0; step < erection->steps->len; step++)
            sw_json_number(json, NULL,
                           sw_erection_at(erection, erection->steps->pdata[step], x)
                               .value[SW_DEFLECTION_VALUE]);
        sw_json_close_list(json);
        sw_json_close(json);
    }
    sw_json_close_list(json);
}

static void add_order(JsonBuilder *json, const SwVariant *variant)
{
    sw_json_open_list(json, "order");
    SW_EACH (SwPourStage, stage, variant) {
        g_autoptr(GArray) stretches = g_array_new(FALSE, FALSE, sizeof(SwPoint));
        SW_EACH (SwPour, pour, stage)
            g_array_append_vals(stretches, &(SwPoint){pour->x, pour->x + pour->length}, 1);
        sw_json_points(json, NULL, stretches);
    }
    sw_json_close_list(json);
}

static void add_variant(JsonBuilder *json, const SwVariantResult *result)
{
    const SwErection *erection = result->erection;
    sw_json_open(json, erection->variant->node.id);
    sw_json_number(json, "pouring_tension", result->pouring_tension);
    sw_json_number(json, "steel_stress", result->steel_stress);
    sw_json_number(json, "deflection", result->deflection);
    add_order(json, erection->variant);
    sw_json_points(json, "cracks", erection->cracks);
    sw_json_open(json, "stations");
    SW_EACH (SwGauge, gauge, erection->girder->staging)
        add_station(json, erection, gauge);
    sw_json_close(json);
    add_camber(json, result);
    sw_json_close(json);
}

static void add_checks(JsonBuilder *json, const SwStaged *staged)
{
    sw_json_open(json, "checks");
    for (int i = 0; i < SW_GIRDER_CHECKS; i++) {
        const SwGirderCheck *check = &staged->checks[i];
        sw_json_open(json, sw_girder_checks[i].name);
        sw_json_number(json, "utilisation", check->use);
        if (!isnan(check->x))
            sw_json_number(json, "x", check->x);
        sw_json_text(json, "reason", check->reason);
        sw_json_check(json, "check", check->check);
        sw_json_close(json);
    }
    sw_json_close(json);
}

static void add_stress_envelopes(JsonBuilder *json, const SwStaged *staged)
{
    sw_json_open(json, "stress_envelopes");
    SW_EACH (SwGauge, gauge, staged->staging) {
        sw_json_open(json, gauge->node.id);
        for (int face = 0; face < SW_FACES; face++) {
            sw_json_open(json, value_keys[face]);
            sw_json_number(json, "max", sw_combine_at(&staged->inputs.design, gauge->x, face, 1));
            sw_json_number(json, "min", sw_combine_at(&staged->inputs.design, gauge->x, face, -1));
            sw_json_close(json);
        }
        sw_json_close(json);
    }
    sw_json_close(json);
}

void sw_json_staging(JsonBuilder *json, const SwStaged *staged)
{
    sw_json_open(json, "staging");
    sw_json_text(json, "built", staged->named->built->variant->node.id);
    sw_json_text(json, "best_order", staged->best ? staged->best->node.id : NULL);
    sw_json_number(json, "surfacing", staged->named->girder->surfacing);
    sw_json_number(json, "self_heating", staged->degrees);
    add_checks(json, staged);
    add_stress_envelopes(json, staged);
    sw_json_open(json, "variants");
    for (guint i = 0; i < staged->variants->len; i++)
        add_variant(json, SW_VARIANT_RESULT(staged, i));
    sw_json_close(json);
    sw_json_close(json);
}
