#include "section/interaction.h"

#include "base/numeric.h"

#include <math.h>

enum { AXIAL_STEPS = 40, ANGLE_STEPS = 48 };

/* The greatest force of a sign at which the section still balances. */
static double axial_limit(const SwShape *shape, SwBending bending, int sign)
{
    double low = 0, high = 0;
    SwUltimate ultimate;
    for (guint i = 0; i < shape->solids->len; i++)
        high += sw_region_moments(SW_SOLID(shape, i)->region).area *
                SW_SOLID(shape, i)->material.strength;
    for (guint i = 0; i < shape->bars->len; i++)
        high += SW_ROD(shape, i)->area * SW_ROD(shape, i)->material.strength;
    for (int i = 0; i < 16; i++) {
        bending.axial = sign * SW_KPA_PER_MPA * (low + high) / 2;
        *(sw_bending_capacity(shape, bending, &ultimate, NULL, NULL) ? &low : &high) =
            (low + high) / 2;
    }
    return sign * SW_KPA_PER_MPA * low;
}

GArray *sw_axial_interaction(const SwShape *shape, SwBending bending)
{
    GArray *curve = g_array_new(FALSE, FALSE, sizeof(SwPoint));
    SwUltimate ultimate;
    for (int side = 1; side >= -1; side -= 2, bending.angle += 180) {
        double from = axial_limit(shape, bending, side), to = axial_limit(shape, bending, -side);
        for (int i = 0; i <= AXIAL_STEPS; i++) {
            bending.axial = sw_lerp(from, to, (double)i / AXIAL_STEPS);
            if (sw_bending_capacity(shape, bending, &ultimate, NULL, NULL))
                g_array_append_vals(curve, &(SwPoint){side * ultimate.moment, bending.axial}, 1);
        }
    }
    return curve;
}

/* A girder is far stronger one way, so the angles are spread evenly over its two capacities. */
GArray *sw_biaxial_interaction(const SwShape *shape, SwBending bending)
{
    GArray *curve = g_array_new(FALSE, FALSE, sizeof(SwPoint));
    SwUltimate ultimate;
    double reach[2];
    for (int i = 0; i < 2; i++) {
        bending.angle = 90 * i;
        reach[i] = sw_bending_capacity(shape, bending, &ultimate, NULL, NULL)
                       ? fmax(ultimate.moment, 1e-6)
                       : 1;
    }
    for (int i = 0; i < ANGLE_STEPS; i++) {
        double even = 2 * G_PI * i / ANGLE_STEPS,
               angle = atan2(reach[1] * sin(even), reach[0] * cos(even));
        bending.angle = angle * 180 / G_PI;
        if (sw_bending_capacity(shape, bending, &ultimate, NULL, NULL))
            g_array_append_vals(
                curve, &(SwPoint){ultimate.moment * sin(angle), ultimate.moment * cos(angle)}, 1);
    }
    return curve;
}
