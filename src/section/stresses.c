#include "section/stresses.h"

#include "base/numeric.h"

#include <math.h>

/* Axes in which strain varies along s alone: s = (c, n) and t = (n, −c), so (t, s) turns as
 * (y, z) does. */
typedef struct {
    const SwMaterial *material;
    double c, n;
    double origin, slope;
    double breaks[SW_MAX_DIAGRAM_BREAKS]; /* as s */
    int n_breaks;
} Axes;

double sw_plane_at(SwPlane plane, SwPoint point)
{
    return plane.origin + plane.per_y * point.y + plane.per_z * point.z;
}

SwPlane sw_strain_in(const SwStrain *strain, const SwMaterial *material)
{
    SwPlane a = strain->shared, b = strain->locked;
    if (material->kind != SW_STEEL)
        return a;
    return (SwPlane){a.origin + b.origin, a.per_y + b.per_y, a.per_z + b.per_z};
}

static void add_force(SwStresses *sum, double stress, SwResultant area)
{
    SwResultant *part = stress < 0 ? &sum->compression : &sum->tension;
    part->force += SW_KPA_PER_MPA * stress * area.force;
    part->y += SW_KPA_PER_MPA * stress * area.y;
    part->z += SW_KPA_PER_MPA * stress * area.z;
}

/* Green's theorem: ∬σ·(1, t, s) dA = ∮σ·(t, t²/2, t·s) ds. The edge is t = t0 + lean·s. */
static void add_smooth_stretch(SwStresses *sum, const Axes *axes, double t0, double lean,
                               double from, double to, double direction)
{
    for (int i = 0; i < SW_GAUSS_POINTS; i++) {
        double s = sw_lerp(from, to, sw_gauss_at[i]), t = t0 + lean * s;
        double area = direction * sw_gauss_weight[i] * (to - from) * t;
        add_force(sum, sw_material_stress(axes->material, axes->origin + axes->slope * s),
                  (SwResultant){area, area * (axes->c * s + axes->n * t / 2),
                                area * (axes->n * s - axes->c * t / 2)});
    }
}

static void add_edge(SwStresses *sum, const Axes *axes, const SwEdge *edge)
{
    double s_from = axes->c * edge->from.y + axes->n * edge->from.z;
    double s_to = axes->c * edge->to.y + axes->n * edge->to.z;
    if (fabs(s_to - s_from) < 1e-10)
        return;
    double t_from = axes->n * edge->from.y - axes->c * edge->from.z;
    double lean = (axes->n * edge->to.y - axes->c * edge->to.z - t_from) / (s_to - s_from);
    double low = fmin(s_from, s_to), high = fmax(s_from, s_to);
    for (int i = 0; i <= axes->n_breaks && low < high; i++) {
        double end = i < axes->n_breaks ? fmin(axes->breaks[i], high) : high;
        if (end <= low)
            continue;
        add_smooth_stretch(sum, axes, t_from - lean * s_from, lean, low, end,
                           s_to > s_from ? 1 : -1);
        low = end;
    }
}

static void add_solid(SwStresses *sum, const SwSolid *solid, SwPlane plane)
{
    double slope = hypot(plane.per_y, plane.per_z);
    Axes axes = {.material = &solid->material, .n = 1, .origin = plane.origin, .slope = slope};
    if (slope > 0) {
        axes.c = plane.per_y / slope;
        axes.n = plane.per_z / slope;
        axes.n_breaks = sw_material_breaks(&solid->material, axes.breaks);
    }
    for (int i = 0; i < axes.n_breaks; i++)
        axes.breaks[i] = (axes.breaks[i] - plane.origin) / slope;
    for (guint i = 0; i < solid->region->len; i++)
        add_edge(sum, &axes, &g_array_index(solid->region, SwEdge, i));
}

SwStresses sw_stresses(const SwShape *shape, const SwStrain *strain)
{
    SwStresses sum = {0};
    for (guint i = 0; i < shape->solids->len; i++)
        add_solid(&sum, SW_SOLID(shape, i), sw_strain_in(strain, &SW_SOLID(shape, i)->material));
    for (guint i = 0; i < shape->bars->len; i++) {
        const SwRod *bar = SW_ROD(shape, i);
        add_force(&sum, sw_material_stress(&bar->material, sw_plane_at(strain->shared, bar->at)),
                  (SwResultant){bar->area, bar->area * bar->at.y, bar->area * bar->at.z});
    }
    return sum;
}
