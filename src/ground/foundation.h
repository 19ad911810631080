/* The soils under an embankment: settlement, safe load and consolidation. Depths are below the
 * natural ground. */
#pragma once

#include "ground/stress.h"
#include "model/embankment.h"

#define SW_DAYS_IN_YEAR 365.25

/* Its loads act at the depth `cut`, and are net of the soil dug out. */
typedef struct {
    const SwEmbankment *fill;
    const GArray *loads;
    double cut;
    double active; /* the part of the overburden under which added stress does not count */
} SwFoundation;

typedef struct {
    double top, bottom, stress, overburden, settlement; /* stresses are at its middle */
} SwSublayer;

typedef struct {
    double value;    /* NaN if it cannot be found */
    double sunk;     /* the pressure of the fill that makes it up */
    double depth;    /* of the soil that is compressed */
    gboolean beyond; /* a stress lay past the end of a compression curve */
} SwSettlement;

typedef struct {
    double value; /* infinite if the load does no harm */
    double depth, overburden, shearing;
    const SwSoil *soil;
} SwSafeLoad;

/* On the axis. Every soil must have a modulus or a curve. `sublayers` may be NULL. */
SwSettlement sw_settlement(SwFoundation foundation, GArray *sublayers);
SwSafeLoad sw_safe_load(SwFoundation foundation);
/* ∫ of the soils' unit weight down to a depth, without buoyancy. */
double sw_soil_weight(const SwEmbankment *fill, double depth);
/* The days for each unit of Terzaghi's time factor, for the soil between two depths; or NaN. */
double sw_consolidation_days(const SwEmbankment *fill, double from, double to);
/* The degree of consolidation, 0…1, and the time factor at which it is reached. */
double sw_consolidation_degree(double time_factor);
double sw_time_factor(double degree);
/* The time factor from which the degree grows no faster than `rate`. */
double sw_time_factor_at_rate(double rate);
