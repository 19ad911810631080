#include "traffic/load.h"

#include "base/i18n.h"
#include "base/numeric.h"

#include <math.h>

#define FIT_SLACK 1e-9

static const char *const rows[SW_REFERENCE_LOADS] = {"load.AK", "load.NK", "load.EN3"};

static SwFactor constant(double value)
{
    return (SwFactor){SW_RAMP, 0, 1, value, value};
}

static SwFactor table_ramp(SwNorms *norms, const char *row, const char *name)
{
    static const char *const parts[] = {"-from", "-to", "-short", "-long"};
    double values[G_N_ELEMENTS(parts)];
    for (guint i = 0; i < G_N_ELEMENTS(parts); i++) {
        g_autofree char *key = g_strconcat(name, parts[i], NULL);
        values[i] = sw_norms_get(norms, row, key);
    }
    return (SwFactor){SW_RAMP, values[0], values[1], values[2], values[3]};
}

static SwFactor structure_dynamic(SwBridgeKind kind, SwNorms *norms)
{
    if (kind == SW_TIMBER)
        return constant(1);
    const char *row = kind == SW_CONCRETE_BRIDGE ? "dynamic.concrete" : "dynamic.steel";
    double a = sw_norms_get(norms, row, "a"), b = sw_norms_get(norms, row, "b");
    return kind == SW_CONCRETE_BRIDGE ? (SwFactor){SW_RAMP, 0, a, 1 + a / b, 1}
                                      : (SwFactor){SW_HYPERBOLA, a, b, 0, 0};
}

double sw_factor_at(SwFactor factor, double lambda)
{
    if (factor.form == SW_HYPERBOLA)
        return 1 + factor.from / (factor.to + lambda);
    if (lambda <= factor.from || lambda >= factor.to)
        return lambda <= factor.from ? factor.first : factor.last;
    return sw_lerp(factor.first, factor.last, (lambda - factor.from) / (factor.to - factor.from));
}

static SwLaneRange lane_range(double from, double to, double margin, int lanes)
{
    gboolean fits = to - from >= 2 * margin - FIT_SLACK;
    return (SwLaneRange){from + margin, fmax(from + margin, to - margin), fits ? lanes : 0};
}

static void travel_alone(SwLoad *load, const SwRoad *road, double margin)
{
    const double *edges = sw_doubles(road->roadway->carriageway);
    load->alone = TRUE;
    load->ranges[0] = lane_range(edges[0], edges[1], margin, 1);
}

static void travel_in_lanes(SwLoad *load, const SwRoad *road, SwNorms *norms)
{
    const SwRoadway *roadway = road->roadway;
    const double *edges = sw_doubles(roadway->carriageway);
    double margin = sw_norms_get(norms, "lanes", "margin");
    int most = (int)sw_norms_get(norms, "lanes", "barrier-to-barrier");
    load->ranges[0] = lane_range(edges[0], edges[1], margin, roadway->lanes);
    load->ranges[1] = lane_range(roadway->from, roadway->to, margin, MIN(most, roadway->lanes));
    load->spacing = sw_norms_get(norms, "lanes", "spacing");
    load->other_lanes = sw_norms_get(norms, "lanes", "other-lanes");
}

static void add_axle(SwLoad *load, double x, double force)
{
    g_array_append_vals(load->axles, &(SwAxleLoad){x, force}, 1);
}

static SwLoad *allocate(SwLoadKind kind, const SwRoad *road, SwNorms *norms)
{
    SwLoad *load = g_new0(SwLoad, 1);
    load->kind = kind;
    load->axles = g_array_new(FALSE, FALSE, sizeof(SwAxleLoad));
    load->full_lanes_to = INFINITY;
    load->least_lambda = road->simple_span;
    load->axle_factor = table_ramp(norms, "axle-factor", "factor");
    load->dynamic = structure_dynamic(road->kind, norms);
    load->wheel_length = sw_norms_get(norms, rows[SW_LOAD_AK], "wheel-length");
    load->wheel_width = sw_norms_get(norms, rows[SW_LOAD_AK], "wheel-width");
    return load;
}

static void add_bogie(SwLoad *load, const char *row, SwNorms *norms)
{
    for (int i = 0; i < MAX(1, (int)sw_norms_get(norms, row, "axles")); i++)
        add_axle(load, i * sw_norms_get(norms, row, "axle-spacing"),
                 load->rank * sw_norms_get(norms, row, "axle-load"));
    load->wheel_length = sw_norms_get(norms, row, "wheel-length");
    load->wheel_width = sw_norms_get(norms, row, "wheel-width");
    load->name = g_strdup_printf("%s-%s", sw_reference_name(load->kind), sw_short(load->rank).text);
}

static void add_truck(SwLoad *load, const char *row, SwNorms *norms)
{
    double share = sw_norms_get(norms, row, "front-share");
    double front = sw_norms_get(norms, row, "front-spacing");
    double rear = load->rank / sw_norms_get(norms, row, "mass") *
                  sw_norms_get(norms, row, "weight") / (2 + share);
    add_axle(load, 0, share * rear);
    add_axle(load, front, rear);
    add_axle(load, front + sw_norms_get(norms, row, "rear-spacing"), rear);
    load->gap = sw_norms_get(norms, row, "gap");
    load->full_lanes_to = sw_norms_get(norms, row, "full-lanes-to");
    load->name = g_strdup_printf("%s, %s %s", sw_reference_name(load->kind),
                                 sw_short(load->rank).text, sw_unit_name(SW_MASS, SW_UNITS_KN));
}

SwLoad *sw_load_reference(SwLoadKind kind, double rank, const SwRoad *road, SwNorms *norms)
{
    const char *row = rows[kind];
    SwLoad *load = allocate(kind, road, norms);
    load->rank =
        isnan(rank) ? sw_norms_get(norms, row, kind == SW_LOAD_EN3 ? "mass" : "class") : rank;
    load->track = sw_norms_get(norms, row, "track");
    if (kind == SW_LOAD_EN3)
        add_truck(load, row, norms);
    else
        add_bogie(load, row, norms);
    load->width = load->track + load->wheel_width;
    if (kind == SW_LOAD_AK) {
        load->line_load = load->rank * sw_norms_get(norms, row, "line-load");
        load->line_factor = sw_norms_get(norms, row, "line-load-factor");
    }
    if (kind == SW_LOAD_NK) {
        load->axle_factor = constant(sw_norms_get(norms, row, "load-factor"));
        load->dynamic = table_ramp(norms, row, "dynamic");
        travel_alone(load, road, sw_norms_get(norms, row, "margin"));
    } else {
        travel_in_lanes(load, road, norms);
    }
    return load;
}

static int compare_axles(gconstpointer a, gconstpointer b)
{
    double left = ((const SwAxleLoad *)a)->x, right = ((const SwAxleLoad *)b)->x;
    return (left > right) - (left < right);
}

static SwLoad *from_vehicle(const SwVehicle *vehicle, const SwRoad *road, SwNorms *norms)
{
    SwLoad *load = allocate(SW_LOAD_VEHICLE, road, norms);
    double first = INFINITY;
    SW_EACH (SwAxle, axle, vehicle)
        first = fmin(first, axle->x);
    SW_EACH (SwAxle, axle, vehicle)
        add_axle(load, axle->x - first, axle->load);
    g_array_sort(load->axles, compare_axles);
    load->name = g_strdup(vehicle->node.id);
    load->rank = sw_load_weight(load) / SW_KN_PER_TF;
    load->track = vehicle->track;
    load->width = vehicle->width;
    load->wheel_width = CLAMP(vehicle->width - vehicle->track, 0.1, load->wheel_width);
    travel_alone(load, road, vehicle->width / 2);
    return load;
}

static SwLoad *named_load(const SwTraffic *traffic, const SwRoad *road, SwNorms *norms,
                          GError **error)
{
    const SwVehicle *vehicle = SW_FIND(SwVehicle, sw_node_root(traffic), traffic->load);
    const char *row = sw_norms_row(norms, "load.", traffic->load, NAN);
    if (vehicle && !isnan(traffic->load_class)) {
        sw_node_fail(traffic, "class", error, _("A vehicle has no class. Remove it."));
        return NULL;
    }
    if (vehicle)
        return from_vehicle(vehicle, road, norms);
    for (int kind = 0; kind < SW_REFERENCE_LOADS; kind++)
        if (g_strcmp0(row, rows[kind]) == 0)
            return sw_load_reference(kind, traffic->load_class, road, norms);
    g_autofree char *names = sw_norms_names(norms, "load.");
    sw_node_fail(traffic, "load", error, _("“%s” is not known. Choose %s, or a vehicle's name."),
                 traffic->load, names);
    return NULL;
}

SwLoad *sw_load_new(const SwTraffic *traffic, const SwRoad *road, SwNorms *norms, GError **error)
{
    SwLoad *load = named_load(traffic, road, norms, error);
    if (load)
        load->id = g_strdup(traffic->node.id);
    return load;
}

void sw_load_free(SwLoad *load)
{
    if (!load)
        return;
    g_array_unref(load->axles);
    g_free(load->id);
    g_free(load->name);
    g_free(load);
}

const char *sw_reference_name(SwLoadKind kind)
{
    static const char *const names[SW_REFERENCE_LOADS] = {N_("AK"), N_("NK"), N_("EN3")};
    return _(names[kind]);
}

gboolean sw_load_fits(const SwLoad *load)
{
    return load->ranges[0].lanes > 0 || load->ranges[1].lanes > 0;
}

double sw_load_base(const SwLoad *load)
{
    return g_array_index(load->axles, SwAxleLoad, load->axles->len - 1).x;
}

double sw_load_weight(const SwLoad *load)
{
    double weight = 0;
    for (guint i = 0; i < load->axles->len; i++)
        weight += g_array_index(load->axles, SwAxleLoad, i).load;
    return weight;
}
