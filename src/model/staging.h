/* How a composite girder is built. x runs along it; NaN is "not given". */
#pragma once

#include "model/node.h"

typedef enum { SW_UNCRACKED, SW_CRACK_BY_STRESS, SW_CRACK_15_PERCENT } SwCracking;

typedef struct {
    SwNode node;
    int girder;
    double steel, surfacing, shrinkage, self_heating;
    SwCracking cracking;
    gboolean precast, nonlinear, shaded, search;
    char *built; /* the variant that is checked and rated; NULL for the first */
} SwStaging;

typedef struct {
    SwNode node;
    double x;
} SwGauge;

typedef struct {
    SwNode node;
} SwVariant;

typedef struct {
    SwNode node;
} SwPourStage;

typedef struct {
    SwNode node;
    double x, length, load, formwork;
} SwPour;

/* Put on with its stage, or taken off if negative. */
typedef struct {
    SwNode node;
    double x, length, value;
} SwPlainLoad;

typedef struct {
    SwNode node;
    double cement, hydration, thickness, formwork, cover, air, mix;
} SwHeat;

typedef struct {
    SwNode node;
    double diameter, length, spacing, ry, from, to;
    int count;
} SwStuds;

extern const SwType SwStagingType, SwGaugeType, SwVariantType, SwPourStageType, SwPourType,
    SwPlainLoadType, SwHeatType, SwStudsType;

/* The one that is checked and rated, or NULL if there are none. */
const SwVariant *sw_staging_built(const SwStaging *staging);
/* Every place is poured once, and every load is on a girder of this length. */
gboolean sw_validate_pours(const SwStaging *staging, double length, GError **error);
