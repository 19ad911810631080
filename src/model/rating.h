/* What a rating asks for, and what an inspection found. NaN is "not given". */
#pragma once

#include "model/traffic.h"

typedef enum { SW_BY_CAPACITY, SW_BY_ITERATION, SW_BY_DESIGN_LOADS } SwMethod;
typedef enum {
    SW_CORROSION,
    SW_LOST_BARS,
    SW_LOST_STIRRUPS,
    SW_SPALL,
    SW_FAILED_JOINT,
    SW_LOST_CAPACITY
} SwDefectKind;

typedef enum { SW_JOINT_RIGID, SW_JOINT_KEYED, SW_JOINT_OPEN } SwJointState;

/* How a member is rated. */
typedef struct {
    SwMethod method;
    SwTrafficNorm norm; /* these two are for the design-loads method */
    char *loads;
} SwRule;

typedef struct {
    SwNode node;
    SwRule rule;
    double design_width;
} SwRating;

/* For one girder or one listed effect, in place of the rating's own rule. */
typedef struct {
    SwNode node;
    SwRule rule;
    int girder;
    char *effect;
} SwMemberRule;

typedef struct {
    SwNode node;
    char *section; /* a strip of any width, cut along the bridge */
    double capacity_max, capacity_min;
} SwSlabRule;

/* A joint's defect lies between its girder and the next. */
typedef struct {
    SwNode node;
    SwDefectKind kind;
    int girder;
    double from, to;
    double left, right, bottom, top; /* in the girder's section */
    double loss;                     /* % */
} SwDefect;

typedef struct {
    SwNode node;
    double x;
    gboolean abutment, massive, adjoining, elastomeric;
    char *section, *ice;
    int columns;
    double height, spacing, cap_weight, eccentricity;
    double base_spring, top_spring, top_rotation_spring;
    double temperature, movement_length, bearing_stiffness;
    double road_height, earth_height, earth_width, earth_weight, friction, traffic_pressure;
} SwPier;

typedef struct {
    SwNode node;
    char *vehicle;
    gboolean escorted;
    double dynamic;
} SwPermit;

extern const SwType SwRatingType, SwMemberRuleType, SwSlabRuleType, SwDefectType, SwPierType,
    SwPermitType;
extern const SwChoice sw_rating_methods[], sw_defect_kinds[];

/* The rule of a listed effect if there is one, else of the girder, else of the bridge. */
const SwRule *sw_rule_for(const SwBridge *bridge, int girder, const SwEffect *effect);
/* Whether the norm worked to allowable stresses. */
gboolean sw_rule_is_early(const SwRule *rule);

gboolean sw_defect_reaches(const SwDefect *defect, int girder, double x);
/* Whether it is marked as a box on the section, and that box; an edge left out is infinite. */
gboolean sw_defect_has_box(const SwDefect *defect);
SwBox sw_defect_box(const SwDefect *defect);
/* The part that is lost, from 0 to 1. */
double sw_defect_loss(const SwDefect *defect);
/* Whether it has defects, or weight added since the design. */
gboolean sw_bridge_is_damaged(const SwBridge *bridge);
/* The joint between a girder and the next: at x along it, and at its worst anywhere. */
SwJointState sw_joint_at(const SwBridge *bridge, int girder, double x);
SwJointState sw_worst_joint(const SwBridge *bridge, int girder);
