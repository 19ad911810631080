#include "study/slab.h"

#include "base/i18n.h"
#include "base/numeric.h"
#include "deck/panel.h"
#include "rating/classes.h"
#include "study/models.h"
#include "study/probe.h"

#include <math.h>

#define LEAST_CANTILEVER 0.1 /* m */
#define BESIDE 0.0045        /* m from a girder's line, where its twist makes the moment jump */

double sw_slab_span(const SwBridge *bridge)
{
    const SwDeck *deck = SW_CHILD(SwDeck, bridge);
    g_autoptr(GPtrArray) girders = deck ? sw_deck_girders(deck) : g_ptr_array_new();
    double span = deck ? (deck->to - deck->from) / 2 : 1;
    for (guint i = 1; i < girders->len; i++) {
        double spacing =
            ((SwGirder *)girders->pdata[i])->y - ((SwGirder *)girders->pdata[i - 1])->y;
        span = i == 1 ? spacing : fmin(span, spacing);
    }
    return span;
}

/* The x of every line of supports and every diaphragm. */
static GArray *panel_ends(const SwDeck *deck)
{
    GArray *ends = sw_doubles_new();
    sw_doubles_add(ends, 0);
    for (guint i = 0; i < deck->spans->len; i++)
        sw_doubles_add(ends, sw_doubles(ends)[i] + sw_doubles(deck->spans)[i]);
    SW_EACH (SwDiaphragm, diaphragm, deck)
        sw_doubles_add(ends, diaphragm->x);
    sw_doubles_sort_unique(ends, 0.5);
    return ends;
}

static gboolean check_deck(const SwBridgeResult *result, gconstpointer asker, GError **error)
{
    const SwDeck *deck = SW_CHILD(SwDeck, result->bridge);
    return (deck && SW_CHILD(SwSlab, deck) && result->mesh && !result->mesh->drawn) ||
           sw_node_fail(
               asker, NULL, error,
               _("The slab's moments need a deck with girders and a slab, and no drawn grillage."));
}

/* A girder's section holds its share of the slab, which the plate has already. */
static SwPanelGirder panel_girder(const SwBridgeResult *result, const SwGirder *girder, int number,
                                  const SwPanel *panel)
{
    const SwProperties *own =
        &sw_study_section(result->study,
                          sw_girder_section(girder, panel->start + panel->length / 2))
             ->properties;
    double slab = sw_plate_rigidity(panel->plate) * sw_slab_span(result->bridge),
           ei = SW_KPA_PER_MPA * own->e * own->i_y;
    SwJointState joint =
        number < panel->n_girders ? sw_worst_joint(result->bridge, number) : SW_JOINT_RIGID;
    return (SwPanelGirder){
        girder->y, fmax(ei - slab, ei / 100),
        fmax(0, SW_KPA_PER_MPA * own->g * own->j - 2 * (1 - panel->plate.poisson) * slab), joint};
}

/* With `rigid`, the girders stay level; the outcome's model, unless that is the grillage, then adds
 * what their deflection does. */
static gboolean add_side(const SwBridgeResult *result, SwOutcome *outcome, gboolean rigid,
                         GError **error)
{
    const SwDeck *deck = SW_CHILD(SwDeck, result->bridge);
    gconstpointer asker = outcome->effect ? &outcome->effect->node : &result->bridge->node;
    SwMaterial material;
    if (!check_deck(result, asker, error) ||
        !sw_slab_material(result->study, deck, &material, error))
        return FALSE;
    g_autoptr(GArray) ends = panel_ends(deck);
    g_autoptr(GPtrArray) girders = sw_deck_girders(deck);
    g_autofree SwPanelGirder *lines = g_new(SwPanelGirder, girders->len);
    const double *end =
        sw_doubles(ends) + sw_find_interval(sw_doubles(ends), (int)ends->len, outcome->x);
    SwPanel panel = {sw_slab_plate(deck, &material),
                     end[0],
                     end[1] - end[0],
                     deck->from,
                     deck->to,
                     (int)girders->len,
                     lines};
    if (outcome->x <= end[0] || outcome->x >= end[1] || outcome->y < deck->from ||
        outcome->y > deck->to)
        return sw_node_fail(
            asker, "x", error,
            _("Take a point on the slab, off the lines of supports and diaphragms."));
    for (guint i = 0; i < girders->len; i++) {
        lines[i] = panel_girder(result, girders->pdata[i], (int)i + 1, &panel);
        lines[i].ei = rigid ? INFINITY : lines[i].ei;
    }
    SwSurface *surface = sw_panel_surface(&panel, outcome->x, outcome->y);
    if (!surface)
        return sw_node_fail(asker, NULL, error,
                            _("The slab did not balance. Check its thickness and its joints."));
    surface->curvature = result->mesh->curvature;
    if (outcome->method != SW_GRILLAGE)
        surface = sw_models_add_deflection(result, outcome, surface, error);
    if (!surface)
        return FALSE;
    sw_probe_add_side(result, outcome, surface,
                      material.weight * panel.plate.thickness *
                          sw_surface_integral(surface, deck->from, deck->to),
                      0);
    return TRUE;
}

gboolean sw_slab_add_sides(const SwBridgeResult *result, SwOutcome *outcome, GError **error)
{
    const SwDeck *deck = SW_CHILD(SwDeck, result->bridge);
    double y = outcome->y, line = y;
    int reach = 0;
    if (deck && y - 2 * BESIDE > deck->from && y + 2 * BESIDE < deck->to)
        SW_EACH (SwGirder, girder, deck)
            if (fabs(girder->y - y) < BESIDE) {
                reach = 1;
                line = girder->y;
            }
    for (int side = -reach; side <= reach; side += 2) {
        outcome->y = line + side * BESIDE;
        if (!add_side(result, outcome, outcome->method != SW_GRILLAGE, error))
            return FALSE;
        sw_probe_apply_cases(result->bridge, outcome, NULL);
    }
    outcome->y = y;
    return TRUE;
}

static void take_limits(const SwBridgeResult *result, SwOutcome *outcome)
{
    const SwSlabRule *rule = SW_CHILD(SwSlabRule, SW_CHILD(SwRating, result->bridge));
    const SwSectionResult *strip =
        rule->section ? sw_study_section(result->study,
                                         SW_FIND(SwSection, result->study->project, rule->section))
                      : NULL;
    for (int sign = 0; sign < SW_SIGNS; sign++) {
        double typed = sign == SW_MAX ? rule->capacity_max : rule->capacity_min;
        outcome->limits[sign].value = typed;
        if (!strip || !isnan(typed))
            continue;
        const SwResistance *whole = &SW_ZONE(strip, 0)->moment[sign];
        SwResistance *own = &outcome->own_limits[sign];
        *own = (SwResistance){NAN, sw_check_copy(whole->check),
                              whole->reason ? g_error_copy(whole->reason) : NULL, whole->strain};
        double width = sw_check_given(own->check, NC_("symbol", "b"), N_("Width of the strip"),
                                      SW_LENGTH, strip->shape->box.right - strip->shape->box.left);
        if (!own->reason)
            own->value =
                sw_check_derive(own->check, NC_("symbol", "m_lim"), N_("Capacity per metre"),
                                SW_LINE_MOMENT, "{M_lim} / {b}", whole->value / width);
        outcome->limits[sign] =
            (SwLimit){SW_SIGN(sign) * own->value, SW_ZONE(strip, 0), own, strip->shape};
    }
}

/* Near a support the girders stay level, and between supports they deflect. Both are tried. */
static gboolean run_place(int index, gpointer data, GError **error)
{
    const SwBridgeResult *result = data;
    SwOutcome *outcome = result->places->pdata[index];
    if (!add_side(result, outcome, FALSE, error) || !add_side(result, outcome, TRUE, error))
        return FALSE;
    take_limits(result, outcome);
    sw_outcome_settle(outcome);
    sw_outcome_classify(outcome);
    sw_probe_tally(result, outcome, outcome);
    return TRUE;
}

static void add_place(SwBridgeResult *result, double x, double y)
{
    SwOutcome *outcome = sw_outcome_new(result->local_actions, SW_EFFECT_SLAB_MOMENT, 0, x);
    outcome->y = y;
    outcome->explained = TRUE;
    g_ptr_array_add(result->places, outcome);
    outcome->place = (int)result->places->len;
}

static double web_width(const SwBridgeResult *result, const SwGirder *girder, double x)
{
    const SwShape *shape = sw_study_section(result->study, sw_girder_section(girder, x))->shape;
    double width = 0;
    for (guint i = 0; i < shape->solids->len; i++)
        width += sw_region_width(SW_SOLID(shape, i)->region,
                                 sw_lerp(shape->box.bottom, shape->box.top, 0.499));
    return fmin(width, sw_slab_span(result->bridge) / 3);
}

static double middle_of_longest_panel(const SwDeck *deck)
{
    g_autoptr(GArray) ends = panel_ends(deck);
    const double *longest = sw_doubles(ends);
    for (const double *end = longest; end + 1 < sw_doubles(ends) + ends->len; end++)
        longest = end[1] - end[0] > longest[1] - longest[0] + SW_SAME_PLACE ? end : longest;
    return (longest[0] + longest[1]) / 2;
}

gboolean sw_slab_run(SwBridgeResult *result, SwJob *job, GError **error)
{
    const SwRating *rating = SW_CHILD(SwRating, result->bridge);
    const SwSlabRule *rule = rating ? SW_CHILD(SwSlabRule, rating) : NULL;
    const SwDeck *deck = SW_CHILD(SwDeck, result->bridge);
    if (!rule || !SW_CHILD(SwRoadway, result->bridge))
        return TRUE;
    if (!check_deck(result, rule, error))
        return FALSE;
    g_autoptr(GPtrArray) girders = sw_deck_girders(deck);
    double x = middle_of_longest_panel(deck);
    for (guint i = 0; i < girders->len; i++) {
        const SwGirder *girder = girders->pdata[i];
        for (int side = -1; side <= 1; side += 2) {
            double face = girder->y + side * fmax(web_width(result, girder, x) / 2, BESIDE);
            if (face > deck->from + LEAST_CANTILEVER && face < deck->to - LEAST_CANTILEVER)
                add_place(result, x, face);
        }
        if (i + 1 < girders->len && sw_worst_joint(result->bridge, (int)i + 1) == SW_JOINT_RIGID)
            add_place(result, x, (girder->y + ((const SwGirder *)girders->pdata[i + 1])->y) / 2);
    }
    return sw_job_run(job, (int)result->places->len, run_place, result, error);
}
