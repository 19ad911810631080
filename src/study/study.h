/* Everything computed from one snapshot of a project. A study never changes once it is made, so
 * any thread may read it. */
#pragma once

#include "base/i18n.h"
#include "base/job.h"
#include "base/worksheet.h"
#include "deck/frame.h"
#include "deck/rails.h"
#include "deck/spatial.h"
#include "model/project.h"
#include "rating/passage.h"
#include "rating/verdict.h"

typedef struct SwStudy SwStudy;
typedef struct SwStaged SwStaged;
typedef struct SwDigest SwDigest;

typedef struct {
    const SwCapacity *capacity;
    SwShape *shape;
    SwResistance resistance;
    SwResistance acting; /* the state under its given moment; its value is NaN without one */
    GArray *curvature, *axial, *biaxial; /* SwPoint; NULL unless it asks for curves */
    double utilisation; /* NaN also if the axial force needs a greater moment to balance it */
} SwCapacityResult;

/* A place along a girder at which envelopes are read. */
typedef struct {
    int girder;
    double x;
    SwOutcome *moment, *shear; /* without their detail, unless they govern */
} SwStation;

typedef struct SwBridgeResult {
    const SwStudy *study;
    const SwBridge *bridge;
    const struct SwBridgeResult
        *earlier; /* what it may reuse, only while it is being made; or NULL */
    SwMesh *mesh; /* these three are NULL for a bridge without girders */
    SwFrame *frame;
    SwRails *rails;
    SwDeckMethod method;
    gboolean compared;                   /* it has every model that can represent it */
    SwModel *models[SW_DECK_METHODS][2]; /* the second has level girders; either may be NULL */
    SwFrame *lone_frame; /* the girders with nothing between them, for precast beams; or NULL */
    gboolean simple;     /* a simple span */
    SwActions *actions, *local_actions; /* the second are the slab's, or NULL */
    GPtrArray *effects;                 /* SwOutcome, for each <effect> */
    GArray *stations;                   /* SwStation, girder after girder */
    GPtrArray *places;                  /* SwOutcome, of the slab and the piers */
    GPtrArray *piers;                   /* SwPierResult */
    GPtrArray *passages;                /* SwPassage, for each <permit> */
    GArray *readings, *own_weights;     /* see study/comparisons.h */
    SwStudy *intact;                    /* this bridge alone without its defects, if it has any */
    GPtrArray *passes;  /* what each run of the stations found; see study/stations.c */
    int searched;       /* how many stations had surfaces made and searched */
    SwStaged *staged;   /* NULL without <staging> */
    SwVerdict *verdict; /* NULL without <rating> */
} SwBridgeResult;

#define SW_STATION(result, i) (&g_array_index((result)->stations, SwStation, (i)))

/* An item that is at fault, or rests on one that is, has no result. */
struct SwStudy {
    SwProject *project;
    char *folder; /* that paths are relative to; absolute */
    gboolean permits_only;
    SwLanguage language; /* of the words in its results */
    SwNorms *norms;
    GPtrArray *sections, *capacities, *bridges;
    GPtrArray *worksheets;        /* of ice, embankments, slopes, trusses and struts */
    GPtrArray *faults, *warnings; /* GError */
};

/* NULL only if the job was cancelled. What still holds of `earlier`, if given, is reused. */
SwStudy *sw_study_run(const SwProject *project, const char *folder, const SwStudy *earlier,
                      SwJob *job);
/* Stops before the bridges and the interaction curves, so it is quick enough to follow a drag. */
SwStudy *sw_study_sections(const SwProject *project, const SwStudy *earlier);
/* Works out only what the permits rest on. */
SwStudy *sw_study_permits(const SwProject *project, const char *folder, SwJob *job);
SwStudy *sw_study_ref(const SwStudy *study);
void sw_study_unref(SwStudy *study);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SwStudy, sw_study_unref)

/* The project's norm tables with its overrides. Faults are appended to `faults`, if given. */
SwNorms *sw_project_norms(const SwProject *project, GPtrArray *faults);

/* By uid, so the node may belong to another snapshot. NULL if there is no result. */
const SwSectionResult *sw_study_section(const SwStudy *study, const SwSection *section);
const SwCapacityResult *sw_study_capacity(const SwStudy *study, const SwCapacity *capacity);
const SwBridgeResult *sw_study_bridge(const SwStudy *study, const SwBridge *bridge);
/* It may be cast to the result of that kind of object. */
const SwWorksheet *sw_study_worksheet(const SwStudy *study, gconstpointer subject);
/* Whether such an object is worked out by itself, on a worksheet. */
gboolean sw_type_has_worksheet(const SwType *type);
