#include "rating/passage.h"

#include "base/i18n.h"
#include "base/numeric.h"
#include "rating/classes.h"
#include "traffic/across.h"
#include "traffic/lanes.h"

#include <math.h>

#define CELL 0.05 /* m, at most */

SwPassage *sw_passage_new(const SwPermit *permit, const SwActions *actions)
{
    SwPassage *passage = g_new0(SwPassage, 1);
    passage->permit = permit;
    passage->index = actions->first_permit + sw_node_number(permit) - 1;
    passage->load = SW_LOAD(actions, passage->index);
    passage->n = MAX(
        1, (int)ceil((passage->load->ranges[0].to - passage->load->ranges[0].from) / CELL - 1e-9));
    passage->cells = g_new0(SwPassageCell, passage->n);
    passage->bands = g_array_new(FALSE, FALSE, sizeof(SwStrip));
    g_mutex_init(&passage->lock);
    return passage;
}

void sw_passage_free(SwPassage *passage)
{
    g_mutex_clear(&passage->lock);
    g_array_unref(passage->bands);
    g_free(passage->cells);
    g_free(passage->reason);
    g_free(passage);
}

double sw_passage_y(const SwPassage *passage, int cell)
{
    return sw_lerp(passage->load->ranges[0].from, passage->load->ranges[0].to,
                   (double)cell / passage->n);
}

/* Twins go by their place, so that the order in which threads finish does not matter. */
static gboolean outranks(SwPassageCell a, SwPassageCell b)
{
    if (a.use != b.use || !a.place || !b.place)
        return a.use > b.use;
    if (a.place->girder != b.place->girder)
        return a.place->girder < b.place->girder;
    return a.place->x != b.place->x ? a.place->x < b.place->x : a.place->kind < b.place->kind;
}

static void merge(SwPassage *passage, const SwPassageCell *cells)
{
    g_mutex_lock(&passage->lock);
    for (int i = 0; i < passage->n; i++)
        if (outranks(cells[i], passage->cells[i]))
            passage->cells[i] = cells[i];
    g_mutex_unlock(&passage->lock);
}

static SwPassageCell *snapshot(SwPassage *passage)
{
    g_mutex_lock(&passage->lock);
    SwPassageCell *cells = g_memdup2(passage->cells, passage->n * sizeof *cells);
    g_mutex_unlock(&passage->lock);
    return cells;
}

void sw_passage_add_even(SwPassage *passage, const SwOutcome *place, int sign, double mass)
{
    g_autofree SwPassageCell *cells = g_new(SwPassageCell, passage->n);
    for (int i = 0; i < passage->n; i++)
        cells[i] = (SwPassageCell){passage->load->rank / mass, place, sign};
    merge(passage, cells);
}

/* A cell's worst lies on one of its ends or on a place of the search, so those are tried, unless
 * their bound shows that they cannot matter. */
static void sweep_across(const SwPassage *passage, const SwOutcome *place,
                         const SwOutcome *detailed, const SwClass *where, SwPassageCell *cells)
{
    const SwPlacement *worst = sw_class_placement(detailed, where);
    g_autoptr(SwKinks) kinks = sw_kinks_new(detailed->sides[where->side]->surface);
    g_autoptr(SwLanes) lanes = sw_lanes_new(kinks, worst->load);
    g_autoptr(GArray) places = sw_lane_places(kinks, worst->load);
    double scale = passage->load->rank / where->value / fabs(SW_LANE(worst, 0)->axle_effect);
    double from = sw_passage_y(passage, 0),
           width = fmax(sw_passage_y(passage, 1) - from, SW_LANE_SLACK);
    for (int i = 0; i <= passage->n; i++)
        sw_doubles_add(places, sw_passage_y(passage, i));
    sw_doubles_sort_unique(places, 0);
    g_autofree SwSurvey *survey = sw_lanes_survey(lanes, sw_doubles(places), (int)places->len);
    for (guint i = 0; i < places->len; i++) {
        double y = sw_doubles(places)[i], at = (y - from) / width;
        int low = CLAMP((int)(at - 1e-6), 0, passage->n - 1),
            high = CLAMP((int)(at + 1e-6), 0, passage->n - 1);
        if (!survey && sw_lanes_are_bounded(lanes) &&
            scale * sw_lanes_bound(lanes, y, SW_SIGN(where->sign), 0).axles * (1 + 1e-9) <
                fmin(cells[low].use, cells[high].use))
            continue;
        double effect =
            survey ? fmax(survey->axles[0][where->sign][i], survey->axles[1][where->sign][i])
                   : sw_lanes_axles(lanes, y, SW_SIGN(where->sign));
        SwPassageCell own = {scale * effect, place, where->sign};
        for (int k = low; k <= high; k++)
            cells[k] = outranks(own, cells[k]) ? own : cells[k];
    }
}

gboolean sw_passage_may_lower(SwPassage *passage, double mass)
{
    double least = INFINITY;
    g_mutex_lock(&passage->lock);
    for (int i = 0; i < passage->n; i++)
        least = fmin(least, passage->cells[i].use);
    g_mutex_unlock(&passage->lock);
    return isfinite(mass) && passage->load->rank / mass * (1 + 1e-6) >= least;
}

void sw_passage_add(SwPassage *passage, const SwOutcome *place, const SwOutcome *detailed)
{
    for (int i = 0; i < detailed->n_sides * SW_SIGNS; i++) {
        SwClass where = sw_outcome_rate(detailed, passage->index, i / SW_SIGNS, i % SW_SIGNS);
        if (where.value == 0) {
            sw_passage_add_even(passage, place, where.sign, 0);
        } else if (sw_passage_may_lower(passage, where.value)) {
            g_autofree SwPassageCell *cells = snapshot(passage);
            sweep_across(passage, place, detailed, &where, cells);
            merge(passage, cells);
        }
    }
}

/* Of equal cells the best is the one nearest the middle of the road. Where it loads nothing that is
 * rated, a vehicle passes, but has no permissible mass. */
static void find_extremes(SwPassage *passage)
{
    for (int i = 0; i < passage->n; i++) {
        double use = passage->cells[i].use, best = passage->cells[passage->best].use;
        if (!passage->cells[i].place)
            continue;
        if (!passage->cells[passage->best].place || use < best * (1 - 1e-9) ||
            (use <= best * (1 + 1e-9) && 2 * i < passage->n))
            passage->best = i;
        if (use > passage->cells[passage->worst].use * (1 + 1e-9))
            passage->worst = i;
    }
}

void sw_passage_settle(SwPassage *passage, const char *obstacle)
{
    find_extremes(passage);
    passage->reason = obstacle ? g_strdup(obstacle) : sw_load_misfit(passage->load);
    if (!passage->reason && !passage->cells[passage->best].place)
        passage->reason = g_strdup(_("No effect has both a capacity and adverse traffic."));
    for (int i = 0; i < passage->n && !passage->reason; i++) {
        if (passage->cells[i].use > 1)
            continue;
        if (i == 0 || passage->cells[i - 1].use > 1)
            g_array_append_vals(passage->bands, &(SwStrip){sw_passage_y(passage, i), 0}, 1);
        g_array_index(passage->bands, SwStrip, passage->bands->len - 1).to =
            sw_passage_y(passage, i + 1);
    }
}

double sw_passage_mass(const SwPassage *passage, int cell)
{
    return passage->reason ? NAN : passage->load->rank / passage->cells[cell].use;
}

gboolean sw_passage_passes(const SwPassage *passage)
{
    return passage->bands->len > 0;
}

const char *sw_passage_verdict(const SwPassage *passage)
{
    if (passage->reason && sw_load_fits(passage->load))
        return _("No verdict");
    return sw_passage_passes(passage) ? _("Passes") : _("Fails");
}

/* Rounded inward. */
char *sw_passage_bands(const SwPassage *passage)
{
    GString *text = g_string_new(passage->bands->len ? "" : sw_fixed(NAN, 0).text);
    for (guint i = 0; i < passage->bands->len; i++) {
        SwStrip band = g_array_index(passage->bands, SwStrip, i);
        double from = ceil(100 * band.from - 1e-6) / 100, to = floor(100 * band.to + 1e-6) / 100;
        g_string_append_printf(text, "%s%s…%s", i ? "; " : "", sw_fixed(from, 2).text,
                               sw_fixed(fmax(from, to), 2).text);
    }
    return g_string_free(text, FALSE);
}
