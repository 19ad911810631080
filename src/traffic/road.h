/* What a bridge and its member tell a load: where it may drive, and its dynamic factor. */
#pragma once

#include "norms/norms.h"
#include "traffic/load.h"

typedef enum { SW_MAIN_MEMBER, SW_DECK_ELEMENT, SW_SLENDER_PIER, SW_MASSIVE_PIER } SwMemberKind;

typedef struct {
    const SwBridge *bridge; /* it must have a roadway */
    SwNorms *norms;
    SwMemberKind member;
    double span; /* a simple span, or a deck element's own; else 0 */
} SwRoad;

const SwRoadway *sw_road_roadway(const SwRoad *road);
/* The ramp NAME-short, -from, -long and -to of a row, or its constant NAME. */
SwFactor sw_table_ramp(SwNorms *norms, const char *row, const char *name);
SwFactor sw_road_dynamic(const SwRoad *road, SwTrafficNorm norm);
/* Whether the member feels any dynamic effect. */
gboolean sw_road_is_dynamic(const SwRoad *road);

/* Makes patches of the wheels if the member, the roadway or their being tracks asks for that. */
SwWheels sw_road_spread(const SwRoad *road, SwWheels wheels, gboolean tracked);
SwWheels sw_road_pair(const SwRoad *road, double track, double length, double width,
                      gboolean tracked);

/* A load for this road, with the AK tandem's factors. */
SwLoad *sw_road_load(const SwRoad *road, SwLoadKind kind);
SwLaneRange sw_lane_range(double from, double to, double margin, int lanes);
/* Within the carriageway. */
void sw_travel_alone(SwLoad *load, const SwRoad *road, double margin);
/* In AK's two cases. */
void sw_travel_in_lanes(SwLoad *load, const SwRoad *road);
/* As many as fit from barrier to barrier. */
void sw_travel_abreast(SwLoad *load, const SwRoad *road, double width, double clearance);
