#include "base/numeric.h"
#include "section/material.h"

#include <math.h>

/* SP 159, diagrams (1) and (3), as a fraction of the strength. */
static double concrete_fraction(const SwMaterial *concrete, double eta)
{
    if (concrete->diagram == SW_PARABOLA_RECTANGLE)
        return eta < 1 ? eta * (2 - eta) : 1;
    double k = concrete->e * concrete->peak_strain / concrete->strength;
    return eta < k ? eta * (k - eta) / (1 + (k - 2) * eta) : 0;
}

/* Straight from the origin through the points, and level beyond the last. */
static double typed_stress(const GArray *points, double strain)
{
    SwPoint before = {0, 0};
    for (guint i = 0; i < points->len; i++) {
        SwPoint point = g_array_index(points, SwPoint, i);
        if (strain < point.y)
            return sw_lerp(before.z, point.z, (strain - before.y) / (point.y - before.y));
        before = point;
    }
    return before.z;
}

double sw_material_stress(const SwMaterial *material, double strain)
{
    if (material->kind == SW_CONCRETE && strain >= 0)
        return 0;
    if (material->points)
        return copysign(typed_stress(material->points, fabs(strain)), strain);
    double eta = strain / material->peak_strain;
    return material->strength *
           (material->kind == SW_CONCRETE ? -concrete_fraction(material, -eta) : CLAMP(eta, -1, 1));
}

int sw_material_breaks(const SwMaterial *material, double breaks[SW_MAX_DIAGRAM_BREAKS])
{
    int n = 0;
    for (int i = material->points ? (int)material->points->len - 1 : -1; i >= 0; i--)
        breaks[n++] = -g_array_index(material->points, SwPoint, i).y;
    if (!material->points)
        breaks[n++] = -material->peak_strain;
    if (material->kind != SW_CONCRETE) {
        for (int i = n - 1; i >= 0; i--)
            breaks[n++] = -breaks[i];
        return n;
    }
    if (!material->points && material->diagram == SW_DESCENDING)
        breaks[n++] = -material->peak_strain / 4; /* it bends sharply near zero */
    breaks[n++] = 0;
    return n;
}

gboolean sw_material_softens(const SwMaterial *material)
{
    for (guint i = 1; material->points && i < material->points->len; i++)
        if (g_array_index(material->points, SwPoint, i).z <
            g_array_index(material->points, SwPoint, i - 1).z)
            return TRUE;
    return !material->points && material->kind == SW_CONCRETE && material->diagram == SW_DESCENDING;
}
