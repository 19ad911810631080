#include "traffic/road.h"

#include "base/numeric.h"

#include <math.h>

#define FIT_SLACK 1e-9

const SwRoadway *sw_road_roadway(const SwRoad *road)
{
    return SW_CHILD(SwRoadway, road->bridge);
}

SwFactor sw_table_ramp(SwNorms *norms, const char *row, const char *name)
{
    static const char *const parts[] = {"-from", "-to", "-short", "-long"};
    double values[G_N_ELEMENTS(parts)];
    if (sw_norms_has(norms, row, name))
        return sw_constant_factor(sw_norms_get(norms, row, name));
    for (guint i = 0; i < G_N_ELEMENTS(parts); i++) {
        g_autofree char *key = g_strconcat(name, parts[i], NULL);
        values[i] = sw_norms_get(norms, row, key);
    }
    return (SwFactor){SW_RAMP, values[0], values[1], values[2], values[3]};
}

static const char *structure_name(const SwRoad *road)
{
    static const char *const forms[] = {NULL, "open-arch", "filled-arch", "cable"};
    gboolean concrete = road->bridge->kind == SW_CONCRETE_BRIDGE;
    if (road->member == SW_MASSIVE_PIER || road->bridge->kind == SW_TIMBER)
        return "calm";
    if (road->member == SW_SLENDER_PIER ||
        (road->member == SW_DECK_ELEMENT && road->bridge->kind != SW_STEEL_BRIDGE))
        return "concrete";
    if (road->member == SW_DECK_ELEMENT || road->bridge->form == SW_GIRDER_FORM)
        return concrete ? "concrete" : "steel";
    if (road->bridge->form == SW_ROAD_AND_RAIL)
        return concrete ? "road-rail-concrete" : "road-rail-steel";
    return forms[road->bridge->form];
}

gboolean sw_road_is_dynamic(const SwRoad *road)
{
    return road->member != SW_MASSIVE_PIER;
}

static SwFactor dynamic_of_row(SwNorms *norms, const char *row)
{
    double least = sw_norms_get_or(norms, row, "least", 1);
    if (sw_norms_has(norms, row, "rise"))
        return (SwFactor){SW_HYPERBOLA, sw_norms_get(norms, row, "rise"),
                          sw_norms_get(norms, row, "offset"), 0, least};
    if (!sw_norms_has(norms, row, "reach"))
        return sw_constant_factor(1);
    double run = sw_norms_has(norms, row, "run") ? sw_norms_get(norms, row, "run")
                                                 : 1 / sw_norms_get(norms, row, "slope");
    double base = sw_norms_get_or(norms, row, "base", 1), reach = sw_norms_get(norms, row, "reach");
    double most = sw_norms_get_or(norms, row, "most", base + reach / run);
    return (SwFactor){SW_RAMP, reach - (most - base) * run, reach - (least - base) * run, most,
                      least};
}

SwFactor sw_road_dynamic(const SwRoad *road, SwTrafficNorm norm)
{
    const char *structure = structure_name(road), *name = sw_traffic_norms[norm].name;
    g_autofree char *own = g_strconcat("dynamic.", name, ".", structure, NULL);
    g_autofree char *common = g_strconcat("dynamic.", structure, NULL);
    g_autofree char *row = g_strconcat("norm.", name, NULL);
    if (norm == SW_NORM_1938 && road->member == SW_SLENDER_PIER)
        return sw_constant_factor(1);
    if (sw_norms_has(road->norms, row, "dynamic-steel") && !g_str_equal(structure, "calm") &&
        !g_str_equal(structure, "filled-arch")) {
        gboolean concrete =
            road->member == SW_SLENDER_PIER ||
            (road->member == SW_MAIN_MEMBER && road->bridge->kind == SW_CONCRETE_BRIDGE);
        return sw_table_ramp(road->norms, row, concrete ? "dynamic-concrete" : "dynamic-steel");
    }
    return dynamic_of_row(road->norms, sw_norms_has(road->norms, own, "reach") ? own : common);
}

/* Unless it is given, the depth is that of the layers that cover the whole roadway. */
static double cover_depth(const SwRoad *road)
{
    const SwRoadway *roadway = sw_road_roadway(road);
    double pressure = 0;
    if (!isnan(roadway->cover))
        return roadway->cover;
    SW_EACH (SwPermanent, load, road->bridge)
        if (load->kind != SW_STRUCTURE && load->from <= roadway->from + FIT_SLACK &&
            load->to >= roadway->to - FIT_SLACK)
            pressure += load->pressure;
    return pressure / sw_norms_get(road->norms, "patches", "unit-weight");
}

SwWheels sw_road_spread(const SwRoad *road, SwWheels wheels, gboolean tracked)
{
    gboolean patches = road->member == SW_DECK_ELEMENT || sw_road_roadway(road)->patches;
    double spread =
        patches ? 2 * sw_norms_get(road->norms, "patches", "spread") * cover_depth(road) : 0;
    wheels.along = patches || tracked ? wheels.length + spread : 0;
    wheels.across = patches || tracked ? wheels.width + spread : 0;
    return wheels;
}

SwWheels sw_road_pair(const SwRoad *road, double track, double length, double width,
                      gboolean tracked)
{
    return sw_road_spread(road, (SwWheels){2, {-track / 2, track / 2}, length, width, 0, 0},
                          tracked);
}

SwLoad *sw_road_load(const SwRoad *road, SwLoadKind kind)
{
    SwLoad *load = sw_load_new(kind);
    gboolean local = road->member == SW_DECK_ELEMENT;
    load->least_lambda = road->span;
    load->most_lambda = local ? road->span : INFINITY;
    load->axle_factor = sw_table_ramp(road->norms, "axle-factor", local ? "deck" : "factor");
    load->dynamic = sw_road_dynamic(road, SW_NORM_ODM);
    return load;
}

SwLaneRange sw_lane_range(double from, double to, double margin, int lanes)
{
    gboolean fits = to - from >= 2 * margin - FIT_SLACK;
    return (SwLaneRange){from + margin, fmax(from + margin, to - margin), fits ? lanes : 0,
                         (from + to) / 2, 0};
}

void sw_travel_alone(SwLoad *load, const SwRoad *road, double margin)
{
    const double *edges = sw_doubles(sw_road_roadway(road)->carriageway);
    load->alone = TRUE;
    load->ranges[0] = sw_lane_range(edges[0], edges[1], margin, 1);
}

void sw_travel_in_lanes(SwLoad *load, const SwRoad *road)
{
    const SwRoadway *roadway = sw_road_roadway(road);
    const double *edges = sw_doubles(roadway->carriageway);
    double margin = fmax(sw_norms_get(road->norms, "lanes", "margin"), load->width / 2);
    int most = (int)sw_norms_get(road->norms, "lanes", "barrier-to-barrier");
    load->ranges[0] = sw_lane_range(edges[0], edges[1], margin, roadway->lanes);
    load->ranges[1] = sw_lane_range(roadway->from, roadway->to, margin, MIN(most, roadway->lanes));
    load->spacing = fmax(sw_norms_get(road->norms, "lanes", "spacing"), load->width);
    for (int rank = 1; rank < SW_RANKS; rank++)
        load->shares[rank].axles = load->shares[rank].line =
            sw_norms_get(road->norms, "lanes", "other-lanes");
}

void sw_travel_abreast(SwLoad *load, const SwRoad *road, double width, double clearance)
{
    const SwRoadway *roadway = sw_road_roadway(road);
    load->width = width;
    load->spacing = width + clearance;
    double fit = floor((roadway->to - roadway->from + clearance + FIT_SLACK) / load->spacing);
    load->ranges[0] =
        sw_lane_range(roadway->from, roadway->to, width / 2, (int)fmin(fit, SW_MAX_LANES));
}
