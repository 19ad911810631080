/* Ice on a pier. Levels are above the pier's base, and NaN is "not given". */
#pragma once

#include "model/node.h"

typedef enum { SW_NOSE_ROUND, SW_NOSE_RECTANGLE, SW_NOSE_WEDGE } SwNose;

typedef struct {
    SwNode node;
    double thickness, temperature, run_temperature, reduction;
    int zone, category;
    double wind, span, speed, area, attack;
    double high_water, first_water, low_ice, coldest;
} SwIce;

typedef struct {
    SwNode node;
    GArray *maxima;
    double probability; /* % */
    gboolean river;
} SwIceRecord;

typedef struct {
    SwNode node;
    double width, length, angle, pitch;
    SwNose nose;
    int columns, front;
} SwIcePier;

typedef struct {
    SwNode node;
    double diameter, top_diameter, slope;
    gboolean frozen;
} SwCone;

typedef struct {
    SwNode node;
    double area, length, river_width, current, slope;
} SwStoppedField;

typedef struct {
    SwNode node;
    double line_load, distance, thickness, snow, wind, air;
} SwThermal;

extern const SwType SwIceType, SwIceRecordType, SwIcePierType, SwConeType, SwStoppedFieldType,
    SwThermalType;

gboolean sw_validate_ice(const SwIce *ice, GError **error);
