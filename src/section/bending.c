#include "section/bending.h"

#include "base/i18n.h"
#include "base/numeric.h"

#include <math.h>

#define MAX_STRAIN 1.0 /* ends a ray on which no material has a limit */
#define BALANCE 1e-6   /* of the squash load, and of that times the size */

enum { REACH_STEPS = 10, TURN_STEPS = 12 };

/* A plane of strain is picked by three numbers. `turn` is the direction of its compressed side.
 * `tilt` goes from even tension at 0, through pure bending, to even compression at π. `reach` is
 * the part of the way from no strain to the first limit. */
typedef struct {
    const SwShape *shape;
    SwPoint centroid;
    double size, squash;
    double axial, angle;
    double turn, reach;
    SwStrain strain;
    double force, moment, side_moment; /* of the last plane tried */
} Search;

static double scale_to_limit(const SwMaterial *material, double start, double rate)
{
    if (rate == 0 || (rate > 0 && material->kind == SW_CONCRETE))
        return MAX_STRAIN;
    return (copysign(material->limit_strain, rate) - start) / rate;
}

static double first_limit(const Search *search, SwPlane ray)
{
    double scale = MAX_STRAIN;
    for (guint i = 0; i < search->shape->solids->len; i++) {
        const SwSolid *solid = SW_SOLID(search->shape, i);
        for (guint k = 0; k < solid->region->len; k++) {
            SwPoint at = g_array_index(solid->region, SwEdge, k).from;
            double start =
                solid->material.kind == SW_STEEL ? sw_plane_at(search->strain.locked, at) : 0;
            scale = fmin(scale, scale_to_limit(&solid->material, start, sw_plane_at(ray, at)));
        }
    }
    for (guint i = 0; i < search->shape->bars->len; i++) {
        const SwRod *bar = SW_ROD(search->shape, i);
        scale = fmin(scale, scale_to_limit(&bar->material, 0, sw_plane_at(ray, bar->at)));
    }
    return scale;
}

static SwPlane plane_about(SwPoint centre, double strain, double per_y, double per_z)
{
    return (SwPlane){strain - per_y * centre.y - per_z * centre.z, per_y, per_z};
}

/* The moment of a resultant about the centroid that compresses the side at `angle`. */
static double moment_toward(const Search *search, SwResultant part, double angle)
{
    return (part.force * search->centroid.y - part.y) * sin(angle) +
           (part.force * search->centroid.z - part.z) * cos(angle);
}

static double unbalanced_force(double tilt, gpointer data)
{
    Search *search = data;
    double curvature = sin(tilt) / search->size;
    SwPlane ray = plane_about(search->centroid, cos(tilt), -curvature * sin(search->turn),
                              -curvature * cos(search->turn));
    double scale = search->reach * first_limit(search, ray);
    search->strain.shared = (SwPlane){scale * ray.origin, scale * ray.per_y, scale * ray.per_z};
    SwStresses parts = sw_stresses(search->shape, &search->strain);
    SwResultant sum = {parts.compression.force + parts.tension.force,
                       parts.compression.y + parts.tension.y,
                       parts.compression.z + parts.tension.z};
    search->force = sum.force;
    search->moment = moment_toward(search, sum, search->angle);
    search->side_moment = moment_toward(search, sum, search->angle + G_PI / 2);
    return sum.force - search->axial;
}

static double compression_to_spare(double tilt, gpointer data)
{
    return -unbalanced_force(tilt, data);
}

/* Balances the axial force, and returns the moment at right angles to the wanted one, or NaN. */
static double unbalanced_moment(double turn, gpointer data)
{
    Search *search = data;
    search->turn = turn;
    double end = G_PI, at_start = unbalanced_force(0, search),
           at_end = unbalanced_force(end, search);
    if (at_end > 0) { /* past the concrete's peak, an even strain is not the strongest */
        end = sw_find_peak(compression_to_spare, search, G_PI / 2, G_PI, 1e-4);
        at_end = unbalanced_force(end, search);
    }
    if (at_start < 0 || at_end > 0)
        return NAN;
    double tilt = sw_find_root(unbalanced_force, search, 0, at_start, end, at_end, 1e-12);
    gboolean balanced = fabs(unbalanced_force(tilt, search)) <= BALANCE * search->squash;
    return balanced ? search->side_moment : NAN;
}

/* The moment of the plane that satisfies all three equations at this reach, or −∞. */
static double balanced_moment(double reach, gpointer data)
{
    Search *search = data;
    search->reach = reach;
    double allowed = BALANCE * search->squash * search->size;
    double turn = search->angle, left = unbalanced_moment(turn, search);
    double step = copysign(G_PI / TURN_STEPS, -left);
    for (int i = 0; i < TURN_STEPS && fabs(left) > allowed; i++) {
        double next = unbalanced_moment(turn + step, search);
        if (next * left < 0) {
            turn = sw_find_root(unbalanced_moment, search, turn, left, turn + step, next, 1e-10);
            left = isnan(turn) ? NAN : unbalanced_moment(turn, search);
            break;
        }
        turn += step;
        left = next;
    }
    return fabs(left) <= allowed ? search->moment : -INFINITY;
}

static gboolean softens(const SwShape *shape)
{
    for (guint i = 0; i < shape->solids->len; i++) {
        const SwMaterial *material = &SW_SOLID(shape, i)->material;
        if (material->kind == SW_CONCRETE && material->diagram == SW_DESCENDING)
            return TRUE;
    }
    return FALSE;
}

/* With a descending branch the peak can come before any limit (4.5). */
static double best_reach(Search *search)
{
    double best = 1, greatest = balanced_moment(1, search), step = 1.0 / REACH_STEPS;
    for (int i = REACH_STEPS - 1; i > 0; i--) {
        double moment = balanced_moment(i * step, search);
        if (moment > greatest) {
            greatest = moment;
            best = i * step;
        }
    }
    double refined = sw_find_peak(balanced_moment, search, best - step, fmin(1, best + step), 1e-3);
    return balanced_moment(refined, search) > greatest ? refined : best;
}

static gboolean stays_elastic(const SwShape *shape, SwPlane plane)
{
    for (guint i = 0; i < shape->solids->len; i++) {
        const SwSolid *solid = SW_SOLID(shape, i);
        for (guint k = 0; solid->material.kind == SW_STEEL && k < solid->region->len; k++)
            if (fabs(sw_plane_at(plane, g_array_index(solid->region, SwEdge, k).from)) >
                solid->material.peak_strain)
                return FALSE;
    }
    return TRUE;
}

static gboolean lock_strain(const SwShape *shape, double moment, SwPlane *locked, GError **error)
{
    if (!sw_shape_has(shape, SW_STEEL))
        return sw_node_fail(shape->section, NULL, error,
                            _("It has no steel to hold a locked moment. Remove that moment."));
    SwProperties steel = sw_shape_steel_properties(shape);
    double scale =
        moment / (steel.e * SW_KPA_PER_MPA * (steel.i_y * steel.i_z - steel.i_yz * steel.i_yz));
    *locked = plane_about(steel.centroid, 0, scale * steel.i_yz, -scale * steel.i_z);
    return stays_elastic(shape, *locked) ||
           sw_node_fail(shape->section, NULL, error,
                        _("The steel alone yields under the locked moment. Lessen that moment."));
}

static double squash_load(const SwShape *shape)
{
    double load = 0;
    for (guint i = 0; i < shape->solids->len; i++)
        load += sw_region_moments(SW_SOLID(shape, i)->region).area *
                SW_SOLID(shape, i)->material.strength;
    return load * SW_KPA_PER_MPA;
}

static void record(const Search *search, SwCheck *check)
{
    SwStresses parts = sw_stresses(search->shape, &search->strain);
    const SwResultant *c = &parts.compression, *t = &parts.tension;
    sw_check_given(check, NC_("symbol", "N_c"), N_("Resultant of compression"), SW_FORCE,
                   -c->force);
    sw_check_given(check, NC_("symbol", "z_c"), N_("Its arm about the centroid"), SW_LENGTH,
                   c->force ? moment_toward(search, *c, search->angle) / -c->force : 0);
    sw_check_given(check, NC_("symbol", "N_t"), N_("Resultant of tension"), SW_FORCE, t->force);
    sw_check_given(check, NC_("symbol", "z_t"), N_("Its arm about the centroid"), SW_LENGTH,
                   t->force ? moment_toward(search, *t, search->angle) / t->force : 0);
    sw_check_derive(check, NC_("symbol", "M_lim"), N_("Bending capacity"), SW_MOMENT,
                    "{N_c} · {z_c} + {N_t} · {z_t}", search->moment);
}

gboolean sw_bending_capacity(const SwShape *shape, SwBending bending, SwUltimate *ultimate,
                             SwCheck *check, GError **error)
{
    if (!sw_shape_check_strengths(shape, error))
        return FALSE;
    Search search = {
        .shape = shape,
        .centroid = sw_shape_properties(shape).centroid,
        .size = fmax(shape->box.top - shape->box.bottom, shape->box.right - shape->box.left) / 2,
        .squash = squash_load(shape),
        .axial = bending.axial,
        .angle = SW_RADIANS(bending.angle),
    };
    if (bending.locked_moment != 0 &&
        !lock_strain(shape, bending.locked_moment, &search.strain.locked, error))
        return FALSE;
    double moment = balanced_moment(softens(shape) ? best_reach(&search) : 1, &search);
    if (!(moment >= 0))
        return sw_node_fail(shape->section, NULL, error,
                            _("No plane of strain balances these forces, so there is no capacity. "
                              "Lessen the axial force, or strengthen the section."));
    *ultimate = (SwUltimate){moment, search.strain};
    if (check)
        record(&search, check);
    return TRUE;
}
