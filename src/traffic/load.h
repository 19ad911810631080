/* A traffic load with its rules of placement and its factors. traffic/catalogue.h makes them. */
#pragma once

#include "model/traffic.h"

typedef enum { SW_LOAD_AK, SW_LOAD_NK, SW_LOAD_EN3, SW_LOAD_OTHER } SwLoadKind;
enum { SW_REFERENCE_LOADS = SW_LOAD_OTHER };

/* Case 1 fills the carriageway and has pedestrians; case 2 runs from barrier to barrier. */
enum { SW_CASES = 2 };
/* Lanes are ranked by the harm that they do. The last rank stands for all the rest. */
enum { SW_RANKS = 4, SW_MAX_LANES = 64 };
/* The earlier norms have a factor for one to four columns, and one for more. */
enum { SW_COLUMN_COUNTS = 5 };

/* The wheels of one axle, which share its load equally. */
typedef struct {
    int n;
    double y[SW_MAX_WHEELS];
    double length, width; /* of each contact, as drawn */
    double along, across; /* of the patch that loads the surface; both 0 for a point */
} SwWheels;

typedef struct {
    double x, load;
    const SwWheels *wheels;
    int vehicle; /* its place in a lane's column */
    gboolean heavy;
} SwAxleLoad;

/* A factor as a function of the loaded length λ. */
typedef struct {
    enum { SW_RAMP, SW_HYPERBOLA } form;
    double from, to;    /* a ramp's λ; a hyperbola is 1 + from/(to + λ) */
    double first, last; /* a ramp's values; a hyperbola is at least `last` */
} SwFactor;

/* Where a lane's axis may stand, and how many lanes there may be. */
typedef struct {
    double from, to;
    int lanes;            /* 0 if the load does not fit, or has no such case */
    double divide, clear; /* axes keep `clear` of the line y = `divide` */
} SwLaneRange;

/* Something of a lane's axles, and the same of its spread load. */
typedef struct {
    double axles, line;
} SwLaneParts;

typedef struct SwLoad {
    SwLoadKind kind;
    char *id;      /* of the <traffic>; NULL for a load that the rating added */
    char *name;    /* for eyes */
    double rank;   /* its class, or its mass in tonnes */
    GArray *axles; /* SwAxleLoad from the front, the first at 0 */
    GArray *heavy; /* the same for the one heavy truck of a column; may be empty */
    GPtrArray *wheel_sets;
    SwWheels line_wheels; /* they give the track line, and carry the line load */
    double track, width;
    double line_load;
    double lane_width,
        road_pressure;        /* LM1's: its line load is spread over the lane's adverse area */
    double gap, behind_heavy; /* between nearest axles in a column; 0 for a single vehicle */
    gboolean alone, one_way;
    SwLaneRange ranges[SW_CASES];
    double spacing; /* of lanes */
    SwLaneParts shares[SW_RANKS];
    double by_count[SW_COLUMN_COUNTS]; /* on every column alike */
    double four_in_halves;             /* the factor if two keep to each half of the road, or 0 */
    double full_lanes_to;              /* axles count in full in every lane up to this λ */
    double least_lambda, most_lambda;
    SwFactor axle_factor, dynamic;
    double line_factor;
    gboolean calm_line;   /* the line load takes no dynamic factor */
    SwFactor walking;     /* its norm's pedestrians over the rating's */
    double stress_excess; /* how much more a lone vehicle was allowed to stress a member */
    struct SwLoad *other; /* another arrangement of it, which counts where it is worse */
} SwLoad;

#define SW_AXLE(axles, i) (&g_array_index((axles), SwAxleLoad, (i)))

/* With no axles, one lane nowhere, and every factor 1. */
SwLoad *sw_load_new(SwLoadKind kind);
void sw_load_free(SwLoad *load);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SwLoad, sw_load_free)
/* `to` is its axles or its heavy ones. */
void sw_load_add_axle(SwLoad *load, GArray *to, double x, double force, SwWheels wheels);

/* "AK", "NK" or "EN3", translated. */
const char *sw_reference_name(SwLoadKind kind);
gboolean sw_load_fits(const SwLoad *load);
/* Whether its effect can peak between the places where a wheel line meets a row. */
gboolean sw_load_is_spread(const SwLoad *load);
double sw_axles_base(const GArray *axles);
double sw_load_weight(const SwLoad *load);

SwFactor sw_constant_factor(double value);
double sw_factor_at(SwFactor factor, double lambda);
