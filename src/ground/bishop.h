/* Slope stability by Bishop's simplified method. A point's y is the drawing's x. */
#pragma once

#include "base/polygon.h"
#include "base/worksheet.h"
#include "ground/stress.h"

typedef struct {
    double bottom, weight, cohesion, friction;
} SwStratum;

typedef struct {
    GArray *ground;    /* SwPoint, left to right */
    GArray *strata;    /* SwStratum, from the top down; no circle passes under the last */
    GArray *loads;     /* SwStripLoad */
    double water;      /* a level, or −∞. Soil under it is buoyant */
    double least_exit; /* the search keeps the right end of a circle at or past this x */
    GArray *dug;       /* SwStratum: these stand for `strata` within `dug_reach` of x = 0 */
    double dug_reach;
    gboolean bare; /* nothing covers the faces, so one stratum may slip where it crops out */
} SwSlopeModel;

typedef struct {
    double x, width, weight, angle; /* the base's angle, in degrees, is positive where it drives */
    double cohesion, friction, resisting;
} SwSlice;

typedef struct {
    SwPoint centre;
    double radius, from, to;
    double factor; /* NaN if it is no slip surface, or the iteration failed */
} SwSlip;

/* With no points, strata or loads, and no water. */
SwSlopeModel sw_slope_model(void);
void sw_slope_model_clear(SwSlopeModel *model);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(SwSlopeModel, sw_slope_model_clear)
double sw_soil_level(const GArray *ground, double x);

/* The level under which no circle passes. */
double sw_slope_floor(const SwSlopeModel *model);
/* Of a slip whose circle and ends are set. */
double sw_slip_factor(const SwSlopeModel *model, const SwSlip *slip);
SwSlip sw_slip_on(const SwSlopeModel *model, SwPoint centre, double radius);
SwSlip sw_worst_slip(const SwSlopeModel *model);
/* The SwSlices of a slip that has a factor. */
GArray *sw_slip_slices(const SwSlopeModel *model, SwSlip slip);
/* Adds a slip as a finding that must reach `least`. */
void sw_slip_enter(SwWorksheet *sheet, const char *key, const char *title,
                   const SwSlopeModel *model, SwSlip slip, double least);
