/* Rolled angles, set in pairs on a gusset. Sizes are in m. */
#pragma once

#include <glib.h>

typedef struct {
    int size;                   /* the same for an unequal angle either way round */
    double leg, out, thickness; /* the leg that lies on the gusset, and the one that stands out */
    double root, toe;           /* radii */
    double area;
    double from_heel, from_gusset; /* of its centroid, along each leg */
    double i_x, i_1;               /* radii of gyration: in the gusset's plane, and out of it */
} SwAngle;

/* Every SwAngle of GOST 8509 and 8510, lightest first; an unequal one comes both ways round. */
const GArray *sw_angles(void);
/* "100x8", or "125x80x8" with the gusset's leg first. */
const SwAngle *sw_angle_named(const char *name, GError **error);
/* For eyes, and for files. */
char *sw_angle_name(const SwAngle *angle);
char *sw_angle_code(const SwAngle *angle);
/* The pair's radius of gyration out of the plane of a gusset. */
double sw_pair_radius(const SwAngle *angle, double gusset);
/* From the heel to the member's axis, which is rounded to 5 mm. */
double sw_angle_axis(const SwAngle *angle);
