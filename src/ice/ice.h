/* Reservoir ice on a bridge pier, by the TsNIIS guidance to SNiP 2.05.03-84*. */
#pragma once

#include "base/worksheet.h"
#include "model/ice.h"
#include "norms/norms.h"

typedef struct {
    const SwFinding *finding; /* the level force on the whole pier */
    double single;            /* on one of its columns */
    double level, moment;     /* above and about the base; NaN without the water's level */
    double angle;             /* from the pier's long axis */
} SwIceForce;

typedef struct {
    int years;
    double mean, deviation, skew;
} SwIceStatistics;

typedef struct {
    SwWorksheet sheet;
    const SwIce *ice;
    SwNorms *norms;
    SwIceStatistics record;
    double thickness;
    GArray *forces;              /* SwIceForce */
    const SwIceForce *governing; /* the greatest force; NULL if there is none */
} SwIceResult;

#define SW_ICE_FORCE(result, i) (&g_array_index((result)->forces, SwIceForce, (i)))

/* The ice must be valid. */
SwWorksheet *sw_ice_run(const SwNode *ice, SwNorms *norms, GError **error);

/* The record as SwPoints of probability and thickness, thickest first. Empty without one. */
GArray *sw_ice_ranked(const SwIceResult *result);
/* The fitted thickness at a probability from 0 to 1. `error`, if given, receives its standard
 * error. */
double sw_ice_fitted(const SwIceResult *result, double probability, double *error);

typedef struct {
    const char *key, *part; /* static; the part is untranslated */
    char *text;
} SwRequirement;

/* Its SwRequirements. */
GArray *sw_ice_detailing(const SwIceResult *result);

/* For the files of this folder. */
/* Reads a table of the norm into a check, and notes an argument that lies outside it. */
double sw_ice_look_up(SwIceResult *result, SwCheck *check, const char *symbol, const char *label,
                      const char *row, double at);
/* Enters R_c in a check. */
void sw_ice_give_strength(SwIceResult *result, SwCheck *check, double temperature,
                          gboolean reduced);
void sw_ice_find_forces(SwIceResult *result);
