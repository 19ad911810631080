#include "study/digest.h"

#include "study/probe.h"

#include <math.h>

typedef struct {
    double value, lambda, axle_factor;
    enum { ABSENT, OWN, OTHER } arrangement;
} Found;

/* For each sign and case: the characteristic placement, and the design one. */
enum { PER_LOAD = SW_SIGNS * SW_CASES * 2 };

typedef struct {
    int side;
    double self_weight, pedestrian[SW_SIGNS];
    SwSurface *profile; /* of unit length, with the same integral along each row */
    Found *found;
} Side;

struct SwDigest {
    int n_sides, n_cases;
    Side sides[SW_MAX_SIDES];
    double *cases, *accompanying;
};

static SwPlacement **placement_in(const SwResponse *response, int index)
{
    SwWorst *worst = &response->traffic[index / PER_LOAD][index / (2 * SW_CASES) % SW_SIGNS];
    return (index % 2 ? worst->design : worst->characteristic) + index / 2 % SW_CASES;
}

static SwSurface *profile_of(const SwSurface *surface, double mirror_about)
{
    SwSurface *profile = sw_surface_new(2, surface->n_rows);
    profile->u[1] = 1;
    profile->curvature = surface->curvature;
    for (int row = 0; row < surface->n_rows; row++) {

        int to = isnan(mirror_about) ? row : surface->n_rows - 1 - row;

        profile->y[to] = isnan(mirror_about) ? surface->y[row] : 2 * mirror_about - surface->y[row];
        sw_surface_row(profile, to)[0] = sw_surface_row(profile, to)[1] =
            sw_surface_row_area(surface, row);
    }
    return profile;
}

static Side side_of(const SwResponse *response, const SwActions *actions)
{
    Side side = {response->side,
                 response->self_weight,
                 {response->pedestrian[SW_MAX], response->pedestrian[SW_MIN]},
                 profile_of(response->surface, NAN),
                 g_new0(Found, (gsize)response->n_loads * PER_LOAD)};
    for (int i = 0; i < response->n_loads * PER_LOAD; i++) {
        const SwPlacement *placement = *placement_in(response, i);
        if (placement)
            side.found[i] =
                (Found){placement->value, placement->lambda, placement->axle_factor,
                        placement->load == SW_LOAD(actions, i / PER_LOAD) ? OWN : OTHER};
    }
    return side;
}

SwDigest *sw_digest_new(const SwOutcome *outcome)
{
    SwDigest *digest = g_atomic_rc_box_new0(SwDigest);
    gsize extremes = (gsize)outcome->actions->loads->len * SW_SIGNS;
    digest->n_sides = outcome->n_sides;
    digest->n_cases = SW_COUNT(SwCase, outcome->actions->road.bridge);
    digest->cases = g_memdup2(outcome->cases, (digest->n_cases + 1) * sizeof(double));
    digest->accompanying = g_new(double, extremes);
    for (int i = 0; i < outcome->n_sides; i++)
        digest->sides[i] = side_of(outcome->sides[i], outcome->actions);
    for (gsize i = 0; i < extremes; i++)
        digest->accompanying[i] = outcome->traffic[i / SW_SIGNS][i % SW_SIGNS].accompanying;
    return digest;
}

SwDigest *sw_digest_ref(const SwDigest *digest)
{
    return g_atomic_rc_box_acquire((SwDigest *)digest);
}

static void digest_clear(gpointer data)
{
    SwDigest *digest = data;
    for (int i = 0; i < digest->n_sides; i++) {
        sw_surface_free(digest->sides[i].profile);
        g_free(digest->sides[i].found);
    }
    g_free(digest->cases);
    g_free(digest->accompanying);
}

void sw_digest_unref(SwDigest *digest)
{
    if (digest)
        g_atomic_rc_box_release_full(digest, digest_clear);
}

static void restore_traffic(const Side *side, const SwActions *actions, SwResponse *response)
{
    memcpy(response->pedestrian, side->pedestrian, sizeof side->pedestrian);
    for (int i = 0; i < response->n_loads * PER_LOAD; i++) {
        const SwLoad *load = SW_LOAD(actions, i / PER_LOAD);
        Found found = side->found[i];
        if (found.arrangement == ABSENT)
            continue;
        SwPlacement *placement = *placement_in(response, i) =
            sw_placement_new(found.arrangement == OWN ? load : load->other, i / 2 % SW_CASES + 1);
        placement->value = found.value;
        placement->lambda = found.lambda;
        placement->axle_factor = found.axle_factor;
    }
}

void sw_digest_restore(const SwDigest *digest, gboolean mirrored, const SwBridgeResult *result,
                       SwOutcome *outcome)
{
    double axis = mirrored ? (result->mesh->from + result->mesh->to) / 2 : NAN;
    for (const Side *side = digest->sides; side < digest->sides + digest->n_sides; side++)
        restore_traffic(side, outcome->actions,
                        sw_probe_begin_side(result, outcome, profile_of(side->profile, axis),
                                            side->self_weight, side->side));
    outcome->cases = g_memdup2(digest->cases, (digest->n_cases + 1) * sizeof(double));
}

void sw_digest_accompany(const SwDigest *digest, SwOutcome *outcome)
{
    for (guint i = 0; i < outcome->actions->loads->len * SW_SIGNS; i++)
        outcome->traffic[i / SW_SIGNS][i % SW_SIGNS].accompanying = digest->accompanying[i];
}
