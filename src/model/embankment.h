/* Embankments of EPS blocks, and slopes. Levels rise from the natural ground; NaN is "not given".
 */
#pragma once

#include "model/node.h"

typedef struct {
    SwNode node;
    double height, top_width, slope, water, eps_weight;
    double block, length, cut;
    double cover, cover_weight, facing, bedding, bedding_weight;
    double traffic, ground_water, settlement_limit, paving;
    gboolean drained_below;
    double friction, cohesion, seismic;
    int wind_region, terrain; /* indices; region 0 is no wind */
} SwEmbankment;

typedef struct {
    SwNode node;
    double thickness, weight;
} SwPavementLayer;

typedef struct {
    SwNode node;
    double z, thickness, weight;
} SwFoam;

typedef struct {
    SwNode node;
    double load_class, stress;
    int lanes;
} SwWheel;

typedef struct {
    SwNode node;
    double z;
} SwDepth;

typedef struct {
    SwNode node;
    double limit, density;
} SwBlockGrade;

typedef struct {
    SwNode node;
    double bottom, weight, cohesion, friction;
    double modulus, consolidation;
    GArray *curve; /* SwPoint: added stress, and strain in mm/m */
} SwSoil;

typedef struct {
    SwNode node;
    double day, settlement;
} SwSiteReading;

typedef struct {
    SwNode node;
    GArray *ground; /* SwPoint */
    double water;
} SwSlope;

typedef struct {
    SwNode node;
    double from, to, pressure;
} SwSurcharge;

typedef struct {
    SwNode node;
    double x, z, radius;
} SwCircle;

extern const SwType SwEmbankmentType, SwPavementLayerType, SwFoamType, SwWheelType, SwDepthType,
    SwBlockGradeType, SwSoilType, SwSiteReadingType, SwSlopeType, SwSurchargeType, SwCircleType;

extern const SwChoice sw_terrains[];

gboolean sw_validate_embankment(const SwEmbankment *fill, GError **error);
gboolean sw_validate_slope(const SwSlope *slope, GError **error);
double sw_pavement_thickness(const SwEmbankment *fill);
double sw_pavement_pressure(const SwEmbankment *fill);
/* The level of the top of the blocks, and the width at any level. */
double sw_blocks_top(const SwEmbankment *fill);
double sw_fill_width(const SwEmbankment *fill, double z);
