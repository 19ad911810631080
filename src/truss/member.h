/* A pair of angles under an axial force, to SP 16.13330.2017. */
#pragma once

#include "base/worksheet.h"
#include "model/truss.h"
#include "norms/norms.h"
#include "truss/angles.h"

/* The norm's values, read once, since a choice of sections tries thousands. */
typedef struct {
    double e, alpha, beta, plateau;
    double web_factor, web_from;
    double compressed[2], stretched[2]; /* limits of slenderness; the second is for the inner web */
} SwMemberRules;

typedef struct {
    double least, most; /* forces; tension is positive */
    double length_x, length_y, gusset;
    double gamma_c; /* or NaN */
    gboolean inner_web;
} SwDemand;

typedef struct {
    double slenderness_x, slenderness_y, limit;
    double phi, gamma_c; /* φ is 1 where tension governs */
    double utilisation;
} SwMemberUse;

typedef struct {
    SwWorksheet sheet;
    const SwAngle *angle;
} SwStrutResult;

SwMemberRules sw_member_rules(SwNorms *norms, gboolean dynamic);
/* A strength of a grade, "ry" or "run", in MPa; NaN if the grade has no such thickness. */
double sw_rolled_strength(SwNorms *norms, const char *grade, double thickness, const char *name);
gboolean sw_check_rolled(gconstpointer node, const char *grade, SwNorms *norms, GError **error);
/* φ at a reduced slenderness. `check` may be NULL here and below. */
double sw_buckling_factor(const SwMemberRules *rules, double reduced, SwCheck *check);
SwMemberUse sw_member_use(const SwMemberRules *rules, const SwDemand *demand, const SwAngle *angle,
                          double ry, SwCheck *check);
/* The greater of its utilisation and its slenderness over the limit. */
double sw_member_strain(SwMemberUse use);

SwWorksheet *sw_strut_run(const SwNode *strut, SwNorms *norms, GError **error);
