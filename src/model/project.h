/* The root of the model. */
#pragma once

#include "model/bridge.h"
#include "model/embankment.h"
#include "model/ice.h"
#include "model/section.h"
#include "model/truss.h"

enum { SW_FORMAT_VERSION = 1 };

typedef struct {
    SwNode node;
    char *title, *author, *checker;
} SwProject;

/* Replaces one value of the norm tables. */
typedef struct {
    SwNode node;
    char *key;
    double value;
} SwOverride;

extern const SwType SwProjectType, SwOverrideType;

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SwProject, sw_node_unref)
