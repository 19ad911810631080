/* Roof trusses and struts of paired angles. NaN and 0 are "not given". */
#pragma once

#include "model/bridge.h"

enum { SW_MAX_TRUSS_NODES = 200, SW_MAX_TRUSS_BARS = 500 };

typedef enum { SW_TOP_CHORD, SW_BOTTOM_CHORD, SW_DIAGONAL, SW_POST, SW_BAR_ROLES } SwBarRole;

typedef struct {
    SwNode node;
    double span, height, end_height, panel, spacing;
    gboolean trapezoid, diagonal_web;
    char *steel;
    double dead, dead_factor;
    int sizes;
    gboolean equal_only, dynamic;
    double top_restraint, bottom_restraint;
    gboolean mechanised;
    int electrode;
    double length; /* of the building's block */
    gboolean cranes, cold;
} SwTruss;

typedef struct {
    SwNode node;
    int region, terrain; /* indices; terrain 0 is not given */
    double ce, ct, height;
    gboolean lantern, walkways;
} SwSnow;

typedef struct {
    SwNode node;
    int kind; /* 0 is none of the table's */
    double pressure, thickness, weight, factor;
} SwRoofLayer;

/* What the user has settled for a member. */
typedef struct {
    char *angles;
    double gamma_c;
} SwSettled;

typedef struct {
    SwNode node;
    char *member; /* "3-4", or a role */
    SwSettled settled;
} SwPin;

/* A drawn layout is a frame like a grillage: its nodes are SwJoints, and its bars begin as
 * SwMembers. */
typedef struct {
    SwMember member;
    SwBarRole role;
    SwSettled settled;
} SwTrussBar;

typedef struct {
    SwNode node;
    char *angles, *steel;
    double gusset, length_x, length_y, force, gamma_c;
    gboolean web;
} SwStrut;

extern const SwType SwTrussType, SwSnowType, SwRoofLayerType, SwPinType, SwLayoutType,
    SwTrussJointType, SwTrussBarType, SwStrutType;
extern const SwChoice sw_bar_roles[], sw_roof_layers[], sw_electrodes[];

/* Its drawn layout, or NULL. */
SwGrillage *sw_truss_layout(const SwTruss *truss);
gboolean sw_validate_truss(const SwTruss *truss, GError **error);
