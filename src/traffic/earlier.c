#include "base/quantity.h"
#include "traffic/catalogue.h"

#include <math.h>

static void add_truck(SwLoad *load, GArray *to, const char *row, const char *prefix,
                      const SwRoad *road)
{
    g_autofree char *axle = g_strconcat(prefix, "axle", NULL);
    g_autofree char *spacing = g_strconcat(prefix, "spacing", NULL);
    g_autofree char *width = g_strconcat(prefix, "wheel-width", NULL);
    double x = 0;
    for (int i = 1; !isnan(sw_norms_get_nth(road->norms, row, axle, i)); i++) {
        sw_load_add_axle(load, to, x, SW_KN_PER_TF * sw_norms_get_nth(road->norms, row, axle, i),
                         sw_road_pair(road, load->track,
                                      sw_norms_get(road->norms, row, "wheel-length"),
                                      sw_norms_get_nth(road->norms, row, width, i), FALSE));
        x += sw_norms_get_nth(road->norms, row, spacing, i);
    }
}

void sw_load_take_walkers(SwLoad *load, const char *norm_row, double factor, SwNorms *norms)
{
    double scale = factor * SW_KN_PER_TF / 1000 /
                   (sw_norms_get(norms, "pedestrians", "pressure") *
                    sw_norms_get(norms, "pedestrians", "load-factor"));
    load->walking = sw_table_ramp(norms, norm_row, "pedestrians");
    load->walking.first *= scale;
    load->walking.last *= scale;
}

static void form_columns(SwLoad *load, const char *row, const char *rules, const SwRoad *road)
{
    SwNorms *norms = road->norms;
    add_truck(load, load->heavy, row, "heavy-", road);
    load->gap = sw_norms_get(norms, row, "gap");
    load->behind_heavy = sw_norms_get_or(norms, row, "behind-heavy", 0);
    load->one_way = TRUE;
    load->axle_factor = sw_table_ramp(norms, rules, "load-factor");
    load->full_lanes_to = sw_norms_get_or(norms, rules, "full-lanes-to", -1);
    for (int i = 0; i < SW_COLUMN_COUNTS; i++)
        load->by_count[i] =
            sw_norms_get_nth(norms, rules, "columns", MIN(i + 1, SW_COLUMN_COUNTS - 1));
    if (g_str_equal(row, "load.N-13"))
        load->four_in_halves = sw_norms_get_or(norms, rules, "four-n13", 0);
    sw_travel_abreast(load, road, sw_norms_get(norms, row, "body"),
                      sw_norms_get(norms, rules, "clearance"));
    sw_load_take_walkers(load, rules, load->axle_factor.first, norms);
}

static void stand_alone(SwLoad *load, const char *rules, const SwRoad *road)
{
    const SwRoadway *roadway = sw_road_roadway(road);
    load->width = load->track + load->line_wheels.width;
    load->axle_factor = sw_table_ramp(road->norms, rules, "lone-factor");
    load->dynamic = sw_constant_factor(
        sw_road_is_dynamic(road) ? sw_norms_get_or(road->norms, rules, "lone-dynamic", 1) : 1);
    load->stress_excess = sw_norms_get_or(road->norms, rules, "lone-stress", 1);
    sw_travel_alone(load, road, load->width / 2);
    if (sw_norms_has(road->norms, rules, "lone-margin"))
        load->ranges[0] =
            sw_lane_range(roadway->from, roadway->to,
                          load->width / 2 + sw_norms_get(road->norms, rules, "lone-margin"), 1);
}

SwLoad *sw_load_earlier(const char *row, SwTrafficNorm norm, const SwRoad *road)
{
    SwNorms *norms = road->norms;
    g_autofree char *rules = g_strconcat("norm.", sw_traffic_norms[norm].name, NULL);
    SwLoad *load = sw_road_load(road, SW_LOAD_OTHER);
    load->track = sw_norms_get(norms, row, "track");
    load->dynamic = sw_road_dynamic(road, norm);
    if (sw_norms_has(norms, row, "weight"))
        sw_load_add_axle(load, load->axles, 0, SW_KN_PER_TF * sw_norms_get(norms, row, "weight"),
                         sw_road_pair(road, load->track, sw_norms_get(norms, row, "track-length"),
                                      sw_norms_get(norms, row, "track-width"), TRUE));
    else
        add_truck(load, load->axles, row, "", road);
    load->rank = sw_load_weight(load) / SW_KN_PER_TF;
    if (sw_norms_has(norms, row, "gap"))
        form_columns(load, row, rules, road);
    else
        stand_alone(load, rules, road);
    return load;
}
