#include "model/traffic.h"

#include "base/numeric.h"
#include "model/schema.h"
#include "model/validate.h"

#include <math.h>

const SwChoice sw_traffic_norms[] = {
    {"odm-218.4.025", N_("ODM 218.4.025-2016")},
    {"gost-32960", N_("GOST 32960-2014")},
    {"sp35", N_("SP 35.13330")},
    {"snip-84", N_("SNiP 2.05.03-84")},
    {"sn200-62", N_("SN 200-62")},
    {"n106-53", N_("N 106-53")},
    {"gushosdor-1948", N_("Gushosdor 1948")},
    {"gushosdor-1943", N_("Gushosdor 1943")},
    {"gushosdor-1938", N_("Gushosdor 1938")},
    {0},
};

static const SwField traffic_fields[] = {
    ID,
    REFERENCE(SwTraffic, load, "load", N_("Load"), .targets = TYPES(&SwVehicleType), .open = TRUE,
              .table = "load."),
    NUMBER(SwTraffic, load_class, "class", N_("Class"), RANGE(0.1, 1000)),
    CHOICE(SwTraffic, norm, "norm", N_("Norm"), .choices = sw_traffic_norms),
    NUMBER(SwTraffic, load_factor, "load-factor", N_("Load factor"), RANGE(0.5, 5)),
    NUMBER(SwTraffic, dynamic, "dynamic-factor", N_("Dynamic factor"), RANGE(1, 5)),
    {0},
};
DEFINE_TYPE(SwTraffic, "traffic", N_("Traffic"), traffic_fields, MANY);

static const SwField axle_fields[] = {
    NUMBER(SwAxle, x, "x", N_("Position x"), IN(SW_LENGTH), RANGE(-500, 500), REQUIRED),
    NUMBER(SwAxle, load, "load", N_("Axle load"), IN(SW_FORCE), RANGE(0.001, 20000), REQUIRED),
    NUMBERS(SwAxle, wheels, "wheels", N_("Wheels at y"), IN(SW_LENGTH), RANGE(-25, 25)),
    NUMBER(SwAxle, contact_length, "contact-length", N_("Contact length"), IN(SW_LENGTH),
           RANGE(0.05, 20), .fallback = "0.2"),
    NUMBER(SwAxle, contact_width, "contact-width", N_("Contact width"), IN(SW_LENGTH),
           RANGE(0.05, 5)),
    {0},
};
DEFINE_TYPE(SwAxle, "axle", N_("Axle"), axle_fields, MANY);

static const SwField vehicle_fields[] = {
    ID,
    NUMBER(SwVehicle, track, "track", N_("Track"), IN(SW_LENGTH), RANGE(0, 50), REQUIRED),
    NUMBER(SwVehicle, width, "width", N_("Width"), SIZE, REQUIRED),
    NUMBER(SwVehicle, gap, "gap", N_("Least gap in a column"), IN(SW_LENGTH), RANGE(1, 500)),
    CHOICE(SwVehicle, tracked, "tracked", N_("On tracks"), .choices = sw_no_yes),
    {0},
};
DEFINE_TYPE(SwVehicle, "vehicle", N_("Vehicle"), vehicle_fields, .children = TYPES(&SwAxleType));

int sw_axle_wheels(const SwAxle *axle, double *y)
{
    double track = ((const SwVehicle *)axle->node.parent)->track;
    int n = axle->wheels ? MIN((int)axle->wheels->len, SW_MAX_WHEELS) : 2;
    for (int i = 0; i < n; i++)
        y[i] = axle->wheels ? sw_doubles(axle->wheels)[i] : (i - 0.5) * track;
    return n;
}

double sw_vehicle_weight(const SwVehicle *vehicle)
{
    double weight = 0;
    SW_EACH (SwAxle, axle, vehicle)
        weight += axle->load;
    return weight;
}

static gboolean check_wheels(const SwAxle *axle, double width, GError **error)
{
    if (axle->wheels->len > SW_MAX_WHEELS)
        return sw_node_fail(axle, "wheels", error, _("Give it at most %d wheels."), SW_MAX_WHEELS);
    for (guint i = 0; i < axle->wheels->len; i++)
        if (fabs(sw_doubles(axle->wheels)[i]) > width / 2 + 1e-9)
            return sw_node_fail(
                axle, "wheels", error,
                _("A wheel is outside the vehicle. Measure from its axis, within ±%s."),
                sw_short(width / 2).text);
    return TRUE;
}

gboolean sw_validate_vehicle(const SwVehicle *vehicle, GError **error)
{
    int axles = SW_COUNT(SwAxle, vehicle);
    if (axles == 0 || axles > SW_MAX_AXLES)
        return sw_node_fail(vehicle, NULL, error, _("Give it from 1 to %d axles."), SW_MAX_AXLES);
    if (vehicle->track > vehicle->width)
        return sw_node_fail(vehicle, "track", error,
                            _("The track is wider than the vehicle. Correct one of them."));
    SW_EACH (SwAxle, axle, vehicle)
        if (axle->wheels && !check_wheels(axle, vehicle->width, error))
            return FALSE;
    return TRUE;
}
