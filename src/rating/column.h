/* A bar on elastic end restraints: its effective length, and its moments under level loads. */
#pragma once

enum { SW_COLUMN_LEVELS = 9 }; /* evenly spaced, from the base to the top */

typedef struct {
    double height, ei;
    double base;          /* kN·m per radian; infinite if it is fixed */
    double sway, turning; /* the top's springs, or 0 */
} SwBarOnSprings;

/* Loads that push one way. The pressure runs straight from the base to `depth`, which may be above
 * the top. */
typedef struct {
    double force, moment;    /* at the top */
    double low, high, depth; /* kN/m */
} SwLevelLoads;

typedef struct {
    double moments[SW_COLUMN_LEVELS];
    double sway; /* of the top */
} SwColumnBending;

/* μ = l0/h, from the least load at which the bar's exact stiffness vanishes (appendix D). */
double sw_effective_length_factor(SwBarOnSprings bar);
SwColumnBending sw_column_bend(SwBarOnSprings bar, SwLevelLoads loads);
