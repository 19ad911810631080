#include "traffic/catalogue.h"

#include "base/error.h"
#include "base/i18n.h"
#include "base/text.h"

#include <math.h>

#define LM1 "load.LM1"
#define ROW_NAME(row) ((row) + sizeof "load." - 1)

static const char *const rows[SW_REFERENCE_LOADS] = {"load.AK", "load.NK", "load.EN3"};

/* EN3 has no wheels of its own, and takes AK's. */
static SwWheels wheels_of(const SwLoad *load, const char *row, const SwRoad *road)
{
    if (load->kind == SW_LOAD_EN3)
        row = rows[SW_LOAD_AK];
    return sw_road_pair(road, load->track, sw_norms_get(road->norms, row, "wheel-length"),
                        sw_norms_get(road->norms, row, "wheel-width"), FALSE);
}

static void add_bogie(SwLoad *load, const char *row, const SwRoad *road, double x, double force)
{
    for (int i = 0; i < MAX(1, (int)sw_norms_get_or(road->norms, row, "axles", 2)); i++)
        sw_load_add_axle(load, load->axles, x + i * sw_norms_get(road->norms, row, "axle-spacing"),
                         force, wheels_of(load, row, road));
}

static SwLoad *begin_reference(SwLoadKind kind, double rank, const SwRoad *road)
{
    const char *row = rows[kind];
    gboolean mass = kind == SW_LOAD_EN3;
    SwLoad *load = sw_road_load(road, kind);
    load->rank = isnan(rank) ? sw_norms_get(road->norms, row, mass ? "mass" : "class") : rank;
    load->track = sw_norms_get(road->norms, row, "track");
    load->width = load->track + wheels_of(load, row, road).width;
    load->name =
        g_strdup_printf(mass ? "%s, %s %s" : "%s-%s%s", sw_reference_name(kind),
                        sw_short(load->rank).text, mass ? sw_unit_name(SW_MASS, SW_UNITS_KN) : "");
    return load;
}

/* `source` is the row that gives the axle and line loads of class 1. */
static SwLoad *ak(double rank, const char *source, const SwRoad *road)
{
    const char *row = rows[SW_LOAD_AK];
    SwLoad *load = begin_reference(SW_LOAD_AK, rank, road);
    add_bogie(load, row, road, 0, load->rank * sw_norms_get(road->norms, source, "axle-load"));
    load->line_load = load->rank * sw_norms_get(road->norms, source, "line-load");
    load->line_factor = sw_norms_get(road->norms, row, "line-load-factor");
    sw_travel_in_lanes(load, road);
    for (int i = 0; i < SW_RANKS; i++)
        load->shares[i].axles = 1;
    return load;
}

static void take_nk_factors(SwLoad *load, const SwRoad *road)
{
    load->axle_factor = sw_table_ramp(road->norms, rows[SW_LOAD_NK], "load-factor");
    load->dynamic = sw_road_is_dynamic(road)
                        ? sw_table_ramp(road->norms, rows[SW_LOAD_NK], "dynamic")
                        : sw_constant_factor(1);
}

static SwLoad *nk(double rank, const SwRoad *road)
{
    const char *row = rows[SW_LOAD_NK];
    SwLoad *load = begin_reference(SW_LOAD_NK, rank, road);
    add_bogie(load, row, road, 0, load->rank * sw_norms_get(road->norms, row, "axle-load"));
    take_nk_factors(load, road);
    sw_travel_alone(load, road, sw_norms_get(road->norms, row, "margin"));
    return load;
}

static void travel_in_columns(SwLoad *load, double gap, const SwRoad *road)
{
    load->gap = gap;
    load->full_lanes_to = sw_norms_get(road->norms, rows[SW_LOAD_EN3], "full-lanes-to");
    sw_travel_in_lanes(load, road);
}

static SwLoad *en3(double rank, const SwRoad *road)
{
    const char *row = rows[SW_LOAD_EN3];
    SwNorms *norms = road->norms;
    SwLoad *load = begin_reference(SW_LOAD_EN3, rank, road);
    SwWheels wheels = wheels_of(load, row, road);
    double share = sw_norms_get(norms, row, "front-share"),
           front = sw_norms_get(norms, row, "front-spacing");
    double rear = load->rank / sw_norms_get(norms, row, "mass") *
                  sw_norms_get(norms, row, "weight") / (2 + share);
    sw_load_add_axle(load, load->axles, 0, share * rear, wheels);
    sw_load_add_axle(load, load->axles, front, rear, wheels);
    sw_load_add_axle(load, load->axles, front + sw_norms_get(norms, row, "rear-spacing"), rear,
                     wheels);
    travel_in_columns(load, sw_norms_get(norms, row, "gap"), road);
    return load;
}

SwLoad *sw_load_reference(SwLoadKind kind, double rank, const SwRoad *road)
{
    if (kind == SW_LOAD_AK)
        return ak(rank, rows[kind], road);
    return kind == SW_LOAD_NK ? nk(rank, road) : en3(rank, road);
}

static SwLoad *design_ak(double rank, SwTrafficNorm norm, const char *rules, const SwRoad *road)
{
    SwLoad *load = sw_load_reference(SW_LOAD_AK, rank, road);
    load->axle_factor = sw_table_ramp(road->norms, rules, "axle-factor");
    load->line_factor = sw_norms_get(road->norms, rules, "line-factor");
    load->dynamic = sw_road_dynamic(road, norm);
    load->calm_line = TRUE;
    for (int i = 1; i < SW_RANKS; i++) {
        double share = sw_norms_get_nth(road->norms, rules, "lane", i + 1);
        load->shares[i] = isnan(share) ? load->shares[i - 1] : (SwLaneParts){share, share};
    }
    return load;
}

static SwLoad *design_nk(double rank, gboolean pair, const char *rules, const SwRoad *road)
{
    SwLoad *load = nk(rank, road);
    load->axle_factor = sw_table_ramp(road->norms, rules, "lone-factor");
    load->dynamic = sw_constant_factor(1);
    if (!pair) {
        load->other = design_nk(rank, TRUE, rules, road);
        return load;
    }
    add_bogie(load, rows[SW_LOAD_NK], road,
              sw_axles_base(load->axles) + sw_norms_get(road->norms, rules, "pair-gap"),
              SW_AXLE(load->axles, 0)->load);
    load->shares[0].axles = sw_norms_get(road->norms, rules, "pair-share");
    for (int i = 1; i < SW_RANKS; i++)
        load->shares[i] = load->shares[0];
    return load;
}

static SwLoad *deck_axle(const SwLoad *like, double force, const SwRoad *road)
{
    SwLoad *load = begin_reference(SW_LOAD_AK, like->rank, road);
    sw_load_add_axle(load, load->axles, 0, force, wheels_of(load, rows[SW_LOAD_AK], road));
    load->dynamic = like->dynamic;
    load->alone = TRUE;
    load->ranges[0] = like->ranges[1];
    load->ranges[0].lanes = MIN(1, load->ranges[0].lanes);
    return load;
}

static SwLoad *ak_of_1984(const char *row, double rank, const char *rules, const SwRoad *road)
{
    const SwRoadway *roadway = sw_road_roadway(road);
    SwLoad *load = ak(isnan(rank) ? sw_norms_get(road->norms, row, "class") : rank, rules, road);
    load->dynamic = sw_road_dynamic(road, SW_NORM_1984);
    sw_load_take_walkers(load, rules, sw_norms_get(road->norms, "pedestrians", "load-factor"),
                         road->norms);
    if (roadway->lanes >= 4 && !roadway->one_way && !roadway->median)
        load->ranges[0].clear = sw_norms_get(road->norms, "lanes", "margin");
    if (road->member == SW_DECK_ELEMENT && sw_norms_has(road->norms, row, "deck-axle"))
        load->other = deck_axle(load, sw_norms_get(road->norms, row, "deck-axle"), road);
    return load;
}

/* The lesser pressure covers the whole road, and lane 1 takes the rest of its own on top. */
static SwLoad *lm1(const SwRoad *road)
{
    SwNorms *norms = road->norms;
    SwLoad *load = sw_load_new(SW_LOAD_OTHER);
    double first = sw_norms_get_nth(norms, LM1, "axle", 1),
           adjustment = sw_norms_get(norms, LM1, "pressure-adjustment");
    load->track = sw_norms_get(norms, LM1, "track");
    add_bogie(load, LM1, road, 0, first * sw_norms_get(norms, LM1, "axle-adjustment"));
    load->rank = sw_load_weight(load) / SW_KN_PER_TF;
    load->lane_width = sw_norms_get(norms, LM1, "lane-width");
    load->road_pressure = adjustment * sw_norms_get(norms, LM1, "other-pressure");
    load->line_load =
        load->lane_width *
        fmax(0, adjustment * sw_norms_get(norms, LM1, "first-pressure") - load->road_pressure);
    load->line_factor = sw_norms_get(norms, LM1, "load-factor");
    load->axle_factor = sw_constant_factor(load->line_factor);
    for (int i = 1; i < SW_RANKS; i++)
        load->shares[i] =
            (SwLaneParts){fmax(sw_norms_get_nth(norms, LM1, "axle", i + 1), 0) / first, 0};
    sw_travel_abreast(load, road, load->lane_width, 0);
    return load;
}

static SwLoad *of_row(const char *row, double rank, SwTrafficNorm norm, const SwRoad *road)
{
    g_autofree char *rules = g_strconcat("norm.", sw_traffic_norms[norm].name, NULL);
    if (g_str_equal(row, LM1))
        return lm1(road);
    if (!sw_norms_has(road->norms, row, "class") && norm != SW_NORM_ODM)
        return sw_load_earlier(row, norm, road);
    if (norm == SW_NORM_1984)
        return ak_of_1984(row, rank, rules, road);
    SwLoadKind kind = g_str_equal(row, rows[SW_LOAD_AK])   ? SW_LOAD_AK
                      : g_str_equal(row, rows[SW_LOAD_NK]) ? SW_LOAD_NK
                                                           : SW_LOAD_EN3;
    if (norm == SW_NORM_ODM)
        return sw_load_reference(kind, rank, road);
    return kind == SW_LOAD_AK ? design_ak(rank, norm, rules, road)
                              : design_nk(rank, FALSE, rules, road);
}

static const char *const *loads_of(SwTrafficNorm norm, const SwNorms *norms)
{
    g_autofree char *rules = g_strconcat("norm.", sw_traffic_norms[norm].name, NULL);
    return sw_norms_loads(norms, rules);
}

/* An earlier load that is given with no norm takes SN 200-62, or else the last norm that had it. */
static gboolean settle_norm(const char *row, SwTrafficNorm *norm, const SwNorms *norms,
                            GError **error)
{
    static const SwTrafficNorm order[] = {SW_NORM_ODM,  SW_NORM_1962, SW_NORM_1953, SW_NORM_1948,
                                          SW_NORM_1943, SW_NORM_1938, SW_NORM_1984};
    for (guint i = 0; *norm == SW_NORM_ODM && i < G_N_ELEMENTS(order); i++) {
        if (g_strv_contains(loads_of(order[i], norms), ROW_NAME(row))) {
            *norm = order[i];
            return TRUE;
        }
    }
    g_autofree char *known = g_strjoinv(", ", (char **)loads_of(*norm, norms));
    return g_strv_contains(loads_of(*norm, norms), ROW_NAME(row)) ||
           sw_fail(error, _("%s is not a load of %s. Choose one of: %s."), ROW_NAME(row),
                   _(sw_traffic_norms[*norm].label), known);
}

static const char *find_row(const char *name, double *rank, const SwNorms *norms)
{
    const char *row = sw_norms_row(norms, "load.", name, NAN), *digits = strpbrk(name, "123456789");
    g_autofree char *stem = digits ? g_strndup(name, digits - name) : NULL;
    if (row || !stem || !isnan(*rank) || !sw_quantity_parse(digits, SW_NUMBER, 1, rank, NULL) ||
        *rank > 30)
        return row;
    row = sw_names_match(stem, "A") ? rows[SW_LOAD_AK] : sw_norms_row(norms, "load.", stem, NAN);
    return row && sw_norms_has(norms, row, "class") ? row : NULL;
}

static void name_with_norm(SwLoad *load, const char *row, SwTrafficNorm norm)
{
    g_autofree char *own = load->name ? load->name : g_strdup(sw_translate("load", ROW_NAME(row)));
    gboolean plain = norm == SW_NORM_ODM || g_str_equal(row, LM1);
    load->name =
        plain ? g_strdup(own) : g_strdup_printf("%s (%s)", own, _(sw_traffic_norms[norm].label));
    if (!plain)
        load->kind = SW_LOAD_OTHER;
    if (load->other)
        name_with_norm(load->other, row, norm);
}

/* The tables' names, for translators. */
G_GNUC_UNUSED static const char *const table_names[] = {
    NC_("load", "N-30"),  NC_("load", "N-18"),  NC_("load", "N-13"),  NC_("load", "N-10"),
    NC_("load", "NK-80"), NC_("load", "NG-60"), NC_("load", "NG-30"),
};

SwLoad *sw_load_named(const char *name, double rank, SwTrafficNorm norm, const SwRoad *road,
                      GError **error)
{
    const char *row = find_row(name, &rank, road->norms);
    if (!row) {
        g_autofree char *names = sw_norms_names(road->norms, "load.");
        sw_fail(error, _("“%s” is not known. Choose %s, or a vehicle's name."), name, names);
        return NULL;
    }
    if (!settle_norm(row, &norm, road->norms, error))
        return NULL;
    if (!isnan(rank) && !sw_norms_has(road->norms, row, "class") &&
        !sw_norms_has(road->norms, row, "mass")) {
        sw_fail(error, _("%s has no class. Remove it."), name);
        return NULL;
    }
    SwLoad *load = of_row(row, rank, norm, road);
    name_with_norm(load, row, norm);
    return load;
}

static int compare_axles(gconstpointer a, gconstpointer b)
{
    double left = ((const SwAxleLoad *)a)->x, right = ((const SwAxleLoad *)b)->x;
    return (left > right) - (left < right);
}

/* Unless it is given, a tyre is as wide as the body leaves room for, and at most AK's. */
static SwWheels wheels_of_axle(const SwAxle *axle, const SwVehicle *vehicle, const SwRoad *road)
{
    const double narrowest = 0.1;
    SwWheels wheels = {.length = axle->contact_length, axle->contact_width};
    double room = sw_norms_get(road->norms, rows[SW_LOAD_AK], "wheel-width");
    wheels.n = sw_axle_wheels(axle, wheels.y);
    for (int i = 0; i < wheels.n; i++) {
        room = fmin(room, vehicle->width - 2 * fabs(wheels.y[i]));
        for (int k = 0; k < i; k++)
            room = fmin(room, fabs(wheels.y[i] - wheels.y[k]));
    }
    wheels.width = isnan(wheels.width) ? fmax(room, narrowest) : wheels.width;
    return sw_road_spread(road, wheels, vehicle->tracked);
}

static SwLoad *of_vehicle(const SwVehicle *vehicle, gboolean alone, const SwRoad *road)
{
    SwLoad *load = sw_road_load(road, SW_LOAD_OTHER);
    double first = INFINITY;
    load->track = vehicle->track;
    load->width = vehicle->width;
    SW_EACH (SwAxle, axle, vehicle)
        first = fmin(first, axle->x);
    SW_EACH (SwAxle, axle, vehicle)
        sw_load_add_axle(load, load->axles, axle->x - first, axle->load,
                         wheels_of_axle(axle, vehicle, road));
    g_array_sort(load->axles, compare_axles);
    load->name = g_strdup(vehicle->node.id);
    load->rank = sw_load_weight(load) / SW_KN_PER_TF;
    if (alone || isnan(vehicle->gap))
        sw_travel_alone(load, road, vehicle->width / 2);
    else
        travel_in_columns(load, vehicle->gap, road);
    return load;
}

static void take_typed_factors(SwLoad *load, const SwTraffic *traffic)
{
    for (; load; load = load->other) {
        if (!isnan(traffic->load_factor))
            load->axle_factor = sw_constant_factor(load->line_factor = traffic->load_factor);
        if (!isnan(traffic->dynamic))
            load->dynamic = sw_constant_factor(traffic->dynamic);
        if (!isnan(traffic->load_factor) || !isnan(traffic->dynamic))
            load->kind = SW_LOAD_OTHER; /* no longer a reference */
    }
}

SwLoad *sw_load_of_traffic(const SwTraffic *traffic, const SwRoad *road, GError **error)
{
    const SwVehicle *vehicle = SW_FIND(SwVehicle, sw_node_root(traffic), traffic->load);
    if (vehicle && (!isnan(traffic->load_class) || traffic->norm != SW_NORM_ODM)) {
        sw_node_fail(
            traffic, traffic->norm ? "norm" : "class", error,
            _("A vehicle has no class and no norm. Remove it, and type any factors of its own."));
        return NULL;
    }
    SwLoad *load =
        vehicle ? of_vehicle(vehicle, FALSE, road)
                : sw_load_named(traffic->load, traffic->load_class, traffic->norm, road, error);
    if (!load) {
        sw_node_blame(traffic, "load", error);
        return NULL;
    }
    load->id = g_strdup(traffic->node.id);
    take_typed_factors(load, traffic);
    return load;
}

SwLoad *sw_load_of_permit(const SwPermit *permit, const SwRoad *road)
{
    SwLoad *load =
        of_vehicle(SW_FIND(SwVehicle, sw_node_root(permit), permit->vehicle), TRUE, road);
    if (permit->escorted)
        take_nk_factors(load, road);
    if (!isnan(permit->dynamic) && sw_road_is_dynamic(road))
        load->dynamic = sw_constant_factor(permit->dynamic);
    return load;
}
