/* Traffic and vehicles as the user gave them. NaN is "not given". */
#pragma once

#include "model/bridge.h"

enum { SW_MAX_AXLES = 200, SW_MAX_WHEELS = 16 };

/* In the order of sw_traffic_norms. */
typedef enum {
    SW_NORM_ODM,
    SW_NORM_GOST,
    SW_NORM_SP35,
    SW_NORM_1984,
    SW_NORM_1962,
    SW_NORM_1953,
    SW_NORM_1948,
    SW_NORM_1943,
    SW_NORM_1938,
    SW_TRAFFIC_NORMS,
} SwTrafficNorm;

typedef struct {
    SwNode node;
    char *load;
    double load_class;
    SwTrafficNorm norm;
    double load_factor, dynamic;
} SwTraffic;

typedef struct {
    SwNode node;
    double track, width, gap;
    gboolean tracked;
} SwVehicle;

typedef struct {
    SwNode node;
    double x, load;
    GArray *wheels; /* each one's y from the vehicle's axis */
    double contact_length, contact_width;
} SwAxle;

extern const SwType SwTrafficType, SwVehicleType, SwAxleType;
extern const SwChoice sw_traffic_norms[];
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SwVehicle, sw_node_unref)

/* Fills up to SW_MAX_WHEELS values of y, and returns their number. */
int sw_axle_wheels(const SwAxle *axle, double *y);
double sw_vehicle_weight(const SwVehicle *vehicle);
