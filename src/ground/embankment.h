/* A light embankment of EPS blocks on weak soil, to ODM 218.2.103-2020; and a plain slope. Forces
 * are for each metre of road, and x runs from its axis. */
#pragma once

#include "ground/bishop.h"
#include "ground/foundation.h"
#include "norms/norms.h"

typedef struct {
    double top, bottom; /* levels */
    double required, merged;
    double limit, density; /* of its grade; NaN if none is strong enough */
    double area;
} SwCourse;

typedef struct {
    SwSlopeModel model; /* its lists are NULL if it was not tried */
    SwSlip slip;
} SwStability;

/* The course of settlement; its numbers are NaN where they could not be found. */
typedef struct {
    double settlement, days;    /* for each unit of the time factor */
    double done;                /* the day */
    double surcharge, hastened; /* a temporary pressure, and the final settlement under it */
} SwSettling;

typedef struct {
    SwWorksheet sheet;
    const SwEmbankment *fill;
    SwNorms *norms;
    GArray *courses;   /* SwCourse, from the top down */
    GArray *sublayers; /* SwSublayer */
    SwStability through_ground, through_blocks;
    SwSettling settling;
} SwEmbankmentResult;

typedef struct {
    SwWorksheet sheet;
    SwStability stability;
} SwSlopeResult;

/* Their objects must be valid. */
SwWorksheet *sw_embankment_run(const SwNode *fill, SwNorms *norms, GError **error);
SwWorksheet *sw_slope_run(const SwNode *slope, SwNorms *norms, GError **error);

/* The unit weight of soaked blocks: the norm's, but no less than their dry one. */
double sw_soaked_weight(const SwEmbankmentResult *result);
/* The surcharge that keeps it down in water of this depth, and the weight that it has for that. */
double sw_flotation_need(const SwEmbankment *fill, double water, SwNorms *norms, SwCheck *check);

/* For the files of this folder. */
void sw_embankment_check_ground(SwEmbankmentResult *result);
void sw_embankment_check_blocks(SwEmbankmentResult *result);
void sw_embankment_check_flotation(SwEmbankmentResult *result);
void sw_embankment_check_sliding(SwEmbankmentResult *result);
void sw_embankment_compare_with_earth(SwEmbankmentResult *result);
