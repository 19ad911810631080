/* A traffic load with its rules of placement and its factors, ODM 218.4.025 4.1, 5.2 and 5.3. */
#pragma once

#include "model/bridge.h"
#include "norms/norms.h"

typedef enum { SW_LOAD_AK, SW_LOAD_NK, SW_LOAD_EN3, SW_LOAD_VEHICLE } SwLoadKind;
enum { SW_REFERENCE_LOADS = SW_LOAD_VEHICLE };

/* Case 1 fills the carriageway and has pedestrians; case 2 runs from barrier to barrier. */
enum { SW_CASES = 2 };

typedef struct {
    double x, load;
} SwAxleLoad;

/* A factor as a function of the loaded length λ. */
typedef struct {
    enum { SW_RAMP, SW_HYPERBOLA } form;
    double from, to;    /* a ramp's λ; a hyperbola is 1 + from/(to + λ) */
    double first, last; /* a ramp's values */
} SwFactor;

/* Where a lane's axis may stand, and how many lanes there may be. */
typedef struct {
    double from, to;
    int lanes; /* 0 if the load does not fit, or has no such case */
} SwLaneRange;

typedef struct {
    SwLoadKind kind;
    char *id;      /* of the <traffic>; NULL for a reference load that the rating added */
    char *name;    /* for eyes */
    double rank;   /* its class, or its mass in tonnes */
    GArray *axles; /* SwAxleLoad in order of x, the first at 0 */
    double track, width, wheel_length, wheel_width;
    double line_load;
    double gap; /* between nearest axles in a column; 0 for a single vehicle */
    gboolean alone;
    SwLaneRange ranges[SW_CASES];
    double spacing;       /* of lanes */
    double other_lanes;   /* the factor on all lanes but the worst */
    double full_lanes_to; /* axles count in full in every lane up to this λ */
    double least_lambda;  /* the span, if it is a simple one */
    SwFactor axle_factor, dynamic;
    double line_factor;
} SwLoad;

/* What the bridge tells its loads. */
typedef struct {
    const SwRoadway *roadway;
    SwBridgeKind kind;
    double simple_span; /* or 0 */
} SwRoad;

/* With a `rank` of NaN, the norm's own class or mass. */
SwLoad *sw_load_reference(SwLoadKind kind, double rank, const SwRoad *road, SwNorms *norms);
/* Any vehicle that it names must be valid. */
SwLoad *sw_load_new(const SwTraffic *traffic, const SwRoad *road, SwNorms *norms, GError **error);
void sw_load_free(SwLoad *load);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SwLoad, sw_load_free)

/* "AK", "NK" or "EN3", translated. */
const char *sw_reference_name(SwLoadKind kind);
gboolean sw_load_fits(const SwLoad *load);
double sw_load_base(const SwLoad *load);
double sw_load_weight(const SwLoad *load);
double sw_factor_at(SwFactor factor, double lambda);
