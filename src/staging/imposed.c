#include "staging/imposed.h"

#include "base/numeric.h"

#include <math.h>

typedef double (*Field)(SwMaterialKind kind, double e, double z, gconstpointer data);

/* ∫f and ∫f·z over the solids, in kN and kN·m for f in MPa. */
static void integrate(const SwShape *shape, Field field, gconstpointer data, double *force,
                      double *moment)
{
    enum { SLICES = 8 };
    g_autoptr(GArray) levels = sw_shape_levels(shape);
    *force = *moment = 0;
    for (guint i = 0; i < (levels->len - 1) * SLICES * SW_GAUSS_POINTS; i++) {
        guint point = i % SW_GAUSS_POINTS, slice = i / SW_GAUSS_POINTS % SLICES;
        const double *ends = sw_doubles(levels) + i / (SW_GAUSS_POINTS * SLICES);
        double z = sw_lerp(ends[0], ends[1], (slice + sw_gauss_at[point]) / SLICES);
        for (guint k = 0; k < shape->solids->len; k++) {
            const SwSolid *solid = SW_SOLID(shape, k);
            double area = sw_region_width(solid->region, z) * sw_gauss_weight[point] *
                          (ends[1] - ends[0]) / SLICES;
            double part = area > 0 ? SW_KPA_PER_MPA * area *
                                         field(solid->material.kind, solid->material.e, z, data)
                                   : 0;
            *force += part;
            *moment += part * z;
        }
    }
}

typedef struct {
    gboolean slab;
    double strain; /* at the profile's peak */
    double top, bottom, flange;
} Profile;

static double profile_strain(const Profile *profile, SwMaterialKind kind, double z)
{
    double s = CLAMP((profile->top - z) / (profile->top - profile->bottom), 0, 1);
    if (profile->slab)
        return profile->strain * (1 - s) * (1 - s);
    if (kind != SW_STEEL)
        return 0;
    return profile->strain * (s == 1 ? profile->flange : sqrt(3.91 * s - 3.82 * s * s));
}

static double profile_stress(SwMaterialKind kind, double e, double z, gconstpointer profile)
{
    return e * profile_strain(profile, kind, z);
}

static double steel_width(const SwComposite *composite, double z)
{
    double width = 0;
    for (guint i = 0; i < composite->steel_alone->solids->len; i++)
        width += sw_region_width(SW_SOLID(composite->steel_alone, i)->region, z);
    return width;
}

/* The web is the steel that is no more than three times as thick as at mid-depth. */
static void find_web(const SwComposite *composite, Profile *profile)
{
    g_autoptr(GArray) levels = sw_shape_levels(composite->steel_alone);
    const double *z = sw_doubles(levels);
    double web = steel_width(composite, (z[0] + z[levels->len - 1]) / 2 + SW_TOUCHING);
    profile->top = z[0];
    profile->bottom = z[levels->len - 1];
    for (guint i = 0; i + 1 < levels->len; i++) {
        if (steel_width(composite, (z[i] + z[i + 1]) / 2) <= 3 * web) {
            profile->bottom = fmin(profile->bottom, z[i]);
            profile->top = fmax(profile->top, z[i + 1]);
        }
    }
}

SwBent sw_temperature_primary(const SwComposite *composite, SwTemperatureCase which,
                              gboolean shaded, SwNorms *norms)
{
    const char *name = which == SW_SLAB_WARMER    ? "slab"
                       : which == SW_STEEL_COLDER ? "cold"
                       : shaded                   ? "shade"
                                                  : "sun";
    double degrees = sw_norms_get(norms, "temperature", name) * (which == SW_STEEL_COLDER ? -1 : 1);
    Profile profile = {which == SW_SLAB_WARMER,
                       degrees * sw_norms_get(norms, "self-heating", "expansion"),
                       composite->level[SW_SLAB_TOP], 0, 0};
    SwFreeStrain free;
    if (profile.slab) {
        profile.bottom = profile.top - sw_norms_get(norms, "temperature", "slab-depth");
    } else {
        profile.flange = sw_norms_get(norms, "temperature", "flange");
        find_web(composite, &profile);
    }
    integrate(composite->shape, profile_stress, &profile, &free.force, &free.moment);
    for (guint i = 0; i < composite->shape->bars->len; i++) {
        const SwRod *bar = SW_ROD(composite->shape, i);
        double force = SW_KPA_PER_MPA * bar->area *
                       profile_stress(SW_REBAR, bar->material.e, bar->at.z, &profile);
        free.force += force;
        free.moment += force * bar->at.z;
    }
    for (int face = 0; face < SW_FACES; face++)
        free.at[face] = profile_strain(&profile, face < SW_SLAB_BOTTOM ? SW_STEEL : SW_CONCRETE,
                                       composite->level[face]);
    return sw_composite_bend(composite, (SwState){1, 1}, 0, &free);
}

/* The concrete's strain, less its free strain, is origin − curvature·z. */
typedef struct {
    SwMaterial tension;
    double origin, curvature;
} Restraint;

/* Diagram (1) with Rbt,ser in tension. Any compression here is slight, and taken as elastic. */
static double restrained_stress(SwMaterialKind kind, G_GNUC_UNUSED double e, double z,
                                gconstpointer data)
{
    const Restraint *restraint = data;
    double strain = restraint->origin - restraint->curvature * z;
    if (kind != SW_CONCRETE)
        return 0;
    return strain > 0 ? -sw_material_stress(&restraint->tension, -strain)
                      : restraint->tension.e * strain;
}

/* Each round applies what is out of balance to the elastic section, which is stiffer than the true
 * one, so the rounds converge. */
gboolean sw_shortening_nonlinear(const SwComposite *composite, double strain, SwNorms *norms,
                                 SwBent *bent)
{
    enum { MAX_ROUNDS = 500 };
    SwState long_term = {1 / (1 + composite->creep), 1};
    SwSums metal = sw_composite_sums(composite, (SwState){0, 1}),
           all = sw_composite_sums(composite, long_term);
    Restraint restraint = {
        {.kind = SW_CONCRETE,
         .e = long_term.concrete * composite->concrete_material->e,
         .strength = composite->cracking_stress,
         .peak_strain = sw_norms_get(norms, "concrete-strain", "long-term-peak")},
        strain,
        0};
    for (int round = 0; round < MAX_ROUNDS; round++) {
        double force, moment, origin = restraint.origin - strain;
        integrate(composite->shape, restrained_stress, &restraint, &force, &moment);
        force += metal.ea * origin - metal.es * restraint.curvature;
        moment += metal.es * origin - metal.ei * restraint.curvature;
        if (fabs(force) + fabs(moment) <= 1e-9 * all.ea * strain) {
            bent->curvature = restraint.curvature;
            for (int face = 0; face < SW_FACES; face++)
                bent->stress[face] =
                    face < SW_SLAB_BOTTOM
                        ? composite->steel_material->e *
                              (origin - restraint.curvature * composite->level[face])
                        : restrained_stress(SW_CONCRETE, 0, composite->level[face], &restraint);
            return TRUE;
        }
        double turn = (moment - force * all.es / all.ea) / (all.ei - all.es * all.es / all.ea);
        restraint.curvature += turn;
        restraint.origin += (turn * all.es - force) / all.ea;
    }
    return FALSE;
}

/* W = αT·17b(Z − 8)/(m·I)·∫M̄dx holds with lengths in centimetres and I the composite section's. */
double sw_formula_10_curvature(const SwComposite *composite, double strain)
{
    SwSums sums = sw_composite_sums(composite, (SwState){1, 1});
    double arm = composite->level[SW_SLAB_TOP] - sums.es / sums.ea - 0.08;
    return strain * 0.17 * composite->effective_width * arm * SW_KPA_PER_MPA *
           composite->concrete_material->e / sw_composite_ei(composite, (SwState){1, 1});
}
