#include "section/bending.h"

#include "base/i18n.h"
#include "base/numeric.h"

#include <math.h>

#define MAX_STRAIN 1.0 /* ends a ray on which no material has a limit */
#define BALANCE 1e-6   /* of the squash load, and of that times the size */
#define CLEAR_FALL 0.9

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
    double tilt;                       /* of the last plane that balanced, or NaN */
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
    gboolean balanced =
        fabs(unbalanced_force(search->tilt = tilt, search)) <= BALANCE * search->squash;
    return balanced ? search->side_moment : NAN;
}

/* Newton's method from the last plane that balanced, which is far quicker than bracketing. */
static gboolean refine_last(Search *search)
{
    enum { MAX_STEPS = 8 };
    const double nudge = 1e-7, tight = 1e-3 * BALANCE * search->squash;
    for (int i = 0; i < MAX_STEPS && search->tilt > 0 && search->tilt < G_PI; i++) {
        double force = unbalanced_force(search->tilt, search), side = search->side_moment;
        gboolean square = fabs(side) <= tight * search->size;
        if (fabs(force) <= tight && square)
            return TRUE;
        double a = (unbalanced_force(search->tilt + nudge, search) - force) / nudge,
               c = (search->side_moment - side) / nudge, b = 0, d = 1;
        if (!square) {
            search->turn += nudge;
            b = (unbalanced_force(search->tilt, search) - force) / nudge;
            d = (search->side_moment - side) / nudge;
            search->turn -= nudge + CLAMP((a * side - c * force) / (a * d - b * c), -0.2, 0.2);
        }
        search->tilt -= CLAMP((d * force - b * side) / (a * d - b * c), -0.2, 0.2);
        if (!(a < 0)) /* past the peak of compression lies a second, weaker root */
            break;
    }
    return FALSE;
}

/* The moment of the plane that satisfies all three equations at this reach, or −∞. */
static double balanced_moment(double reach, gpointer data)
{
    Search *search = data;
    search->reach = reach;
    if (refine_last(search) && cos(search->turn - search->angle) > 0)
        return search->moment;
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
    if (fabs(left) <= allowed)
        return search->moment;
    search->tilt = NAN;
    return -INFINITY;
}

static gboolean softens(const SwShape *shape)
{
    gboolean any = FALSE;
    for (guint i = 0; i < shape->solids->len; i++)
        any |= sw_material_softens(&SW_SOLID(shape, i)->material);
    for (guint i = 0; i < shape->bars->len; i++)
        any |= sw_material_softens(&SW_ROD(shape, i)->material);
    return any;
}

/* With a descending branch the peak can come before any limit (4.5). */
static double best_reach(Search *search)
{
    if (!softens(search->shape))
        return 1;
    double best = 1, greatest = balanced_moment(1, search), step = 1.0 / REACH_STEPS;
    for (int i = REACH_STEPS - 1; i > 0; i--) {
        double moment = balanced_moment(i * step, search);
        if (moment < CLEAR_FALL * greatest && greatest > 0) /* well down the rising branch */
            break;
        if (moment > greatest) {
            greatest = moment;
            best = i * step;
        }
    }
    double refined = sw_find_peak(balanced_moment, search, best - step, fmin(1, best + step), 4e-3);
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
    if (stays_elastic(shape, *locked))
        return TRUE;
    g_autoptr(SwShape) alone = sw_shape_of_steel(shape, FALSE);
    SwStrain strain;
    if (!sw_bending_strain(alone, (SwBending){0, moment > 0 ? 0 : 180, 0}, fabs(moment), &strain,
                           NULL))
        return sw_node_fail(
            shape->section, NULL, error,
            _("The steel alone cannot carry the moment that it takes before the slab hardens."));
    *locked = strain.shared;
    return TRUE;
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

/* Finds the reach of the greatest moment, and leaves the search on that plane. */
static gboolean find_peak(Search *search, const SwShape *shape, SwBending bending, GError **error)
{
    if (!sw_shape_check_strengths(shape, error))
        return FALSE;
    *search = (Search){
        .shape = shape,
        .centroid = sw_shape_properties(shape).centroid,
        .size = fmax(shape->box.top - shape->box.bottom, shape->box.right - shape->box.left) / 2,
        .squash = squash_load(shape),
        .axial = bending.axial,
        .angle = SW_RADIANS(bending.angle),
        .tilt = NAN,
    };
    if (bending.locked_moment != 0 &&
        !lock_strain(shape, bending.locked_moment, &search->strain.locked, error))
        return FALSE;
    return balanced_moment(best_reach(search), search) >= 0 ||
           sw_node_fail(shape->section, NULL, error,
                        _("No plane of strain balances these forces, so there is no capacity. "
                          "Lessen the axial force, or strengthen the section."));
}

gboolean sw_bending_capacity(const SwShape *shape, SwBending bending, SwUltimate *ultimate,
                             SwCheck *check, GError **error)
{
    Search search;
    if (!find_peak(&search, shape, bending, error))
        return FALSE;
    *ultimate = (SwUltimate){search.moment, search.strain};
    if (bending.locked_moment != 0)
        sw_check_given(check, NC_("symbol", "M_I"), N_("Moment locked in the steel"), SW_MOMENT,
                       bending.locked_moment);
    if (check)
        record(&search, check);
    return TRUE;
}

/* Near no strain nothing balances an axial force, so this bisects and takes that as too little.
 * A moment below the locked one is reached by bending the other way. */
static gboolean reach_moment(Search *search, double moment)
{
    double low = 0, high = search->reach, allowed = 10 * BALANCE * search->squash * search->size;
    for (int i = 0; i < 50; i++)
        *(balanced_moment((low + high) / 2, search) < moment ? &low : &high) = (low + high) / 2;
    return fabs(balanced_moment(high, search) - moment) <= allowed;
}

gboolean sw_bending_strain(const SwShape *shape, SwBending bending, double moment, SwStrain *strain,
                           GError **error)
{
    Search search;
    if (!find_peak(&search, shape, bending, error))
        return FALSE;
    if (moment > search.moment)
        return sw_node_fail(
            shape->section, NULL, error,
            _("The moment is over the capacity, so no plane of strain balances it."));
    gboolean found = reach_moment(&search, moment);
    bending.angle += 180;
    found = found || (find_peak(&search, shape, bending, NULL) && reach_moment(&search, -moment));
    *strain = search.strain;
    return found || sw_node_fail(shape->section, NULL, error,
                                 _("No plane of strain was found that balances these forces."));
}

GArray *sw_moment_curvature(const SwShape *shape, SwBending bending)
{
    enum { STEPS = 60 };
    GArray *curve = g_array_new(FALSE, FALSE, sizeof(SwPoint));
    Search search;
    gboolean found = find_peak(&search, shape, bending, NULL);
    for (int i = STEPS; found && i > 0; i--) {
        double moment = balanced_moment(pow((double)i / STEPS, 2), &search);
        SwPlane plane = search.strain.shared;
        if (isfinite(moment))
            g_array_prepend_vals(
                curve,
                &(SwPoint){-plane.per_y * sin(search.angle) - plane.per_z * cos(search.angle),
                           moment},
                1);
    }
    return curve;
}
