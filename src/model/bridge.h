/* A bridge as the user gave it: x along, y across. NaN is "not given". */
#pragma once

#include "model/section.h"
#include "model/staging.h"

typedef enum { SW_COMPOSITE, SW_STEEL_BRIDGE, SW_CONCRETE_BRIDGE, SW_TIMBER } SwBridgeKind;
typedef enum {
    SW_GIRDER_FORM,
    SW_OPEN_ARCH,
    SW_FILLED_ARCH,
    SW_CABLE_SUPPORTED,
    SW_ROAD_AND_RAIL
} SwBridgeForm;
typedef enum { SW_GRILLAGE, SW_PLATE_BEAM, SW_SHELL, SW_DECK_METHODS } SwDeckMethod;
typedef enum { SW_HOLD_BOTH, SW_HOLD_ALONG, SW_HOLD_ACROSS } SwHold;
typedef enum { SW_WEIGHT_SHARED, SW_WEIGHTLESS, SW_WEIGHT_ALONE } SwSelfWeight;
typedef enum { SW_STRUCTURE, SW_LAYERS, SW_SURFACING } SwPermanentKind;
typedef enum { SW_FREE, SW_HELD, SW_HELD_IN_TWIST, SW_CLAMPED } SwSupport;
typedef enum { SW_NO_HINGE, SW_HINGE_FROM, SW_HINGE_TO, SW_HINGE_BOTH } SwHinges; /* bits */

typedef enum {
    SW_EFFECT_MOMENT,
    SW_EFFECT_SHEAR,
    SW_EFFECT_TORSION,
    SW_EFFECT_REACTION,
    SW_EFFECT_DEFLECTION,
    SW_EFFECT_STRESS,
    SW_EFFECT_SLAB_MOMENT, /* across the deck, per metre */
    SW_EFFECT_DIAPHRAGM_MOMENT,
    SW_EFFECT_DIAPHRAGM_SHEAR,
} SwEffectKind;

typedef struct {
    SwNode node;
    SwBridgeKind kind;
    SwBridgeForm form;
} SwBridge;

typedef struct {
    SwNode node;
    GArray *spans;
    double from, to, skew;
    double radius; /* of its axis; the centre is on the side of its sign */
    int divisions, elements;
    SwDeckMethod method;
    gboolean compare;
    SwSelfWeight self_weight;
    gboolean hold_twist, keyed;
} SwDeck;

typedef struct {
    SwNode node;
    char *material;
    double thickness;
} SwSlab;

typedef struct {
    SwNode node;
    double y;
    char *section;
} SwGirder;

typedef struct {
    SwNode node;
    double x, length;
    char *section;
} SwSegment;

typedef struct {
    SwNode node;
    double x;
    char *section;
} SwDiaphragm;

/* What a bearing of a shell model holds in plan. Lines of supports count from 1. */
typedef struct {
    SwNode node;
    int girder, line;
    SwHold hold;
} SwBearing;

typedef struct {
    SwNode node;
} SwGrillage;

typedef struct {
    SwNode node;
    double x, y;
    SwSupport support;
    double spring;
} SwJoint;

typedef struct {
    SwNode node;
    char *from, *to, *section;
    int girder;
    SwHinges hinges;
    gboolean diaphragm;
} SwMember;

/* The nodes and members of any frame: a grillage, or a truss's layout. */
#define SW_FRAME_PART(frame, index) (SW_NODE(frame)->type->children[index])
#define SW_IS_FRAME_PART(object, index)                                                            \
    (SW_NODE(object)->parent && SW_NODE(object)->parent->type->frame &&                            \
     SW_NODE(object)->type == SW_FRAME_PART(SW_NODE(object)->parent, index))
#define SW_IS_JOINT(object) SW_IS_FRAME_PART(object, 0)
#define SW_IS_MEMBER(object) SW_IS_FRAME_PART(object, 1)
#define SW_FIRST_JOINT(frame)                                                                      \
    ((SwJoint *)sw_node_seek(SW_NODE(frame)->first, SW_FRAME_PART(frame, 0)))
#define SW_FIRST_MEMBER(frame)                                                                     \
    ((SwMember *)sw_node_seek(SW_NODE(frame)->first, SW_FRAME_PART(frame, 1)))
/* NOLINTBEGIN(bugprone-macro-parentheses): the first argument is a declarator */
#define SW_EACH_JOINT(item, frame)                                                                 \
    for (SwJoint *item = SW_FIRST_JOINT(frame); item;                                              \
         item = sw_node_seek(item->node.next, item->node.type))
#define SW_EACH_MEMBER(item, frame)                                                                \
    for (SwMember *item = SW_FIRST_MEMBER(frame); item;                                            \
         item = sw_node_seek(item->node.next, item->node.type))
/* NOLINTEND(bugprone-macro-parentheses) */

typedef struct {
    SwNode node;
    double from, to;
    GArray *carriageway;
    int lanes;
    gboolean one_way, median, patches;
    double cover;
} SwRoadway;

typedef struct {
    SwNode node;
    double from, to;
} SwFootway;

typedef struct {
    SwNode node;
    SwPermanentKind kind;
    double pressure, from, to;
    int measurements;
    gboolean added;
} SwPermanent;

typedef struct {
    SwNode node;
} SwCase;

typedef struct {
    SwNode node;
    double x, y, value;
} SwForce;

/* A deflection read in a proof test. */
typedef struct {
    SwNode node;
    int girder;
    double x, deflection;
} SwMeasured;

/* Along the deck, between two values of x. */
typedef struct {
    SwNode node;
    double from, to, y, value;
} SwLineLoad;

typedef struct {
    SwNode node;
    SwEffectKind kind;
    int girder;
    double x, y, z;
    char *surface;
    double capacity_max, capacity_min;
} SwEffect;

extern const SwType SwBridgeType, SwDeckType, SwSlabType, SwGirderType, SwSegmentType,
    SwDiaphragmType, SwBearingType, SwGrillageType, SwJointType, SwMemberType, SwRoadwayType,
    SwFootwayType, SwPermanentType, SwCaseType, SwForceType, SwLineLoadType, SwMeasuredType,
    SwEffectType;

extern const SwChoice sw_bridge_kinds[], sw_permanent_kinds[], sw_effect_kinds[], sw_deck_methods[];

SwQuantity sw_effect_quantity(SwEffectKind kind);

double sw_deck_length(const SwDeck *deck);
/* 1/radius, or 0 for a straight deck or none. */
double sw_deck_curvature(const SwDeck *deck);

/* The deck's SwGirders in order of y, which is how they are numbered. */
GPtrArray *sw_deck_girders(const SwDeck *deck);

/* The section that a girder has at x from its start. */
const SwSection *sw_girder_section(const SwGirder *girder, double x);

/* Whether there are girders to analyse, generated or drawn. */
gboolean sw_bridge_has_girders(const SwBridge *bridge);

/* The deck's edges, or else those of the drawn grillage. FALSE if there is neither. */
gboolean sw_bridge_edges(const SwBridge *bridge, double *from, double *to);
