#include "section/torsion.h"

#include "base/i18n.h"
#include "section/potential.h"

#include <math.h>
#include <string.h>

enum { MAX_ROUNDS = 80, MAX_TRIANGLES = 40000 };

#define REFINED_SHARE 0.75 /* of the gap, in each round */

typedef struct {
    const SwShape *shape;
    SwProperties properties;
    const SwTriangles *mesh;
    double upper, gap;
    double *gaps; /* for each triangle */
} Bounds;

static double shear_ratio(const Bounds *bounds, int triangle)
{
    int solid = SW_TRIANGLE(bounds->mesh, triangle)->solid;
    return SW_SOLID(bounds->shape, solid)->material.g / bounds->properties.g;
}

static SwPoint from_centroid(const Bounds *bounds, SwPoint point)
{
    return (SwPoint){point.y - bounds->properties.centroid.y,
                     point.z - bounds->properties.centroid.z};
}

/* Warping minimises ∫G·|∇ω − (z, −y)|²; the stress function, ∫|∇φ + G·(y, z)|²/G. */
static double *solve(const Bounds *bounds, SwPotential *potential, SwBoundary boundary)
{
    gboolean warping = boundary == SW_FREE_BOUNDARY;
    for (int i = 0; i < potential->n_elements; i++) {
        SwElement *element = &potential->elements[i];
        double g = shear_ratio(bounds, i);
        element->weight = warping ? g : 1 / g;
        for (int point = 0; point < SW_ELEMENT_POINTS; point++) {
            SwPoint at = from_centroid(bounds, element->at[point]);
            element->target[point] =
                warping ? (SwPoint){at.z, -at.y} : (SwPoint){-g * at.y, -g * at.z};
        }
    }
    return sw_potential_solve(potential, boundary);
}

/* By Prager and Synge, the bounds differ by the energy of the difference of the two stresses. */
static void add_element(Bounds *bounds, const SwElement *element, int index, const double *warping,
                        const double *stress)
{
    double g = shear_ratio(bounds, index);
    for (int point = 0; point < SW_ELEMENT_POINTS; point++) {
        SwPoint at = from_centroid(bounds, element->at[point]);
        SwPoint omega = sw_element_gradient(element, point, warping);
        SwPoint phi = sw_element_gradient(element, point, stress);
        SwPoint tau = {g * (omega.y - at.z), g * (omega.z + at.y)};
        bounds->upper += element->share * (tau.y * tau.y + tau.z * tau.z) / g;
        bounds->gaps[index] += element->share * (pow(tau.y - phi.z, 2) + pow(tau.z + phi.y, 2)) / g;
    }
    bounds->gap += bounds->gaps[index];
}

static gboolean find_bounds(Bounds *bounds)
{
    g_autoptr(SwPotential) potential = sw_potential_new(bounds->mesh);
    g_autofree double *warping = solve(bounds, potential, SW_FREE_BOUNDARY);
    g_autofree double *stress = solve(bounds, potential, SW_LEVEL_BOUNDARY);
    for (int i = 0; warping && stress && i < potential->n_elements; i++)
        add_element(bounds, &potential->elements[i], i, warping, stress);
    return warping && stress;
}

static int compare_gaps(gconstpointer a, gconstpointer b, gpointer data)
{
    const double *gaps = data;
    double left = gaps[*(const int *)a], right = gaps[*(const int *)b];
    return (left < right) - (left > right);
}

static void refine_worst(SwTriangles *mesh, const Bounds *bounds)
{
    int n = (int)mesh->triangles->len, count = 0;
    g_autofree int *order = g_new(int, n);
    for (int i = 0; i < n; i++)
        order[i] = i;
    g_qsort_with_data(order, n, sizeof(int), compare_gaps, bounds->gaps);
    for (double share = 0; count < n && share < REFINED_SHARE * bounds->gap;)
        share += bounds->gaps[order[count++]];
    sw_triangles_refine(mesh, order, count);
}

gboolean sw_torsion_constant(const SwShape *shape, double *j, GError **error)
{
    g_autoptr(SwTriangles) mesh = sw_triangles_new(shape);
    SwProperties properties = sw_shape_properties(shape);
    for (int round = 0; round < MAX_ROUNDS && mesh->triangles->len < MAX_TRIANGLES; round++) {
        g_autofree double *gaps = g_new0(double, mesh->triangles->len);
        Bounds bounds = {shape, properties, mesh, 0, 0, gaps};
        if (!find_bounds(&bounds))
            break;
        if (bounds.gap <= SW_TORSION_GAP * bounds.upper) {
            *j = bounds.upper - bounds.gap / 2;
            return TRUE;
        }
        refine_worst(mesh, &bounds);
    }
    return sw_node_fail(shape->section, NULL, error,
                        _("The torsion constant did not converge. Simplify the outline, and close "
                          "hairline gaps and steps."));
}

gboolean sw_torsion_same(const SwShape *a, const SwShape *b)
{
    gboolean same = a->solids->len == b->solids->len;
    for (guint i = 0; same && i < a->solids->len; i++) {
        const SwSolid *p = SW_SOLID(a, i), *q = SW_SOLID(b, i);
        same = p->material.kind == q->material.kind && p->material.g == q->material.g &&
               p->region->len == q->region->len &&
               memcmp(p->region->data, q->region->data, p->region->len * sizeof(SwEdge)) == 0;
    }
    return same;
}

double sw_rectangle_torsion(double width, double height)
{
    double thin = fmin(width, height), wide = fmax(width, height), sum = 0;
    for (int n = 1; n < 60; n += 2)
        sum += tanh(n * G_PI * wide / (2 * thin)) / pow(n, 5);
    return wide * pow(thin, 3) / 3 * (1 - 192 / pow(G_PI, 5) * thin / wide * sum);
}
