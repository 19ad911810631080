/* What stands in the way of a rating, and what it leaves out. */
#include "base/i18n.h"
#include "section/shear-steel.h"
#include "study/cautions.h"
#include "study/piers.h"

#include <math.h>

#define WIDTH_SLACK 0.05 /* m */

static const GError *missing_capacity(const SwOutcome *outcome)
{
    for (int sign = 0; sign < SW_SIGNS; sign++)
        if (outcome->limits[sign].resistance && outcome->limits[sign].resistance->reason)
            return outcome->limits[sign].resistance->reason;
    return NULL;
}

char *sw_rating_obstacle(const SwBridgeResult *result, const GPtrArray *places)
{
    if (!SW_CHILD(SwRoadway, result->bridge))
        return g_strdup(_("The bridge has no roadway. Add one."));
    if (places->len == 0)
        return g_strdup(_("There is nothing to rate. Add girders or effects."));
    const SwRating *rating = SW_CHILD(SwRating, result->bridge);
    const SwRoadway *roadway = SW_CHILD(SwRoadway, result->bridge);
    if (result->actions->runs->len > 0 &&
        fabs(roadway->to - roadway->from - rating->design_width) > WIDTH_SLACK)
        return g_strdup(_("The roadway no longer has its design width, so the design's loads prove "
                          "nothing. Rate it by capacity."));
    for (guint i = 0; i < result->piers->len; i++)
        if (((const SwPierResult *)result->piers->pdata[i])->reason)
            return g_strdup(((const SwPierResult *)result->piers->pdata[i])->reason);
    for (guint i = 0; i < places->len; i++) {
        const SwOutcome *place = places->pdata[i];
        gboolean needed =
            place->rule->method == SW_BY_DESIGN_LOADS || place->own_shapes[SW_MAX] ||
            (place->effect ? isnan(place->remaining[SW_MAX] + place->remaining[SW_MIN])
                           : place->kind != SW_EFFECT_SHEAR);
        const GError *missing = missing_capacity(place);
        if (!needed || !missing)
            continue;
        g_autofree char *title = sw_outcome_title(place);
        return place->own_shapes[SW_MAX]
                   ? g_strdup_printf(_("%s, with its defects. %s"), title, missing->message)
                   : g_strdup(missing->message);
    }
    return NULL;
}

static void warn_once(gconstpointer node, GPtrArray *warnings, const char *message,
                      const char *detail)
{
    g_autofree char *text = g_strconcat(message, detail ? " " : NULL, detail, NULL);
    sw_node_warn(node, warnings, "%s", text);
    const GError *added = warnings->pdata[warnings->len - 1];
    for (guint i = 0; i + 1 < warnings->len; i++) {
        if (g_str_equal(((GError *)warnings->pdata[i])->message, added->message)) {
            g_ptr_array_remove_index(warnings, warnings->len - 1);
            return;
        }
    }
}

static gboolean lacks_governing_sign(const SwOutcome *place)
{
    int load = place->actions->reference[SW_LOAD_AK];
    if (load < 0)
        return FALSE;
    const SwExtreme *traffic = place->traffic[load];
    int sign = fabs(traffic[SW_MIN].characteristic) > 1.01 * fabs(traffic[SW_MAX].characteristic)
                   ? SW_MIN
                   : SW_MAX;
    return isnan(place->limits[sign].value) &&
           fabs(traffic[sign].characteristic) > 1.01 * fabs(traffic[!sign].characteristic);
}

static gboolean warn_of_place(const SwOutcome *place, const SwNode *rating, GPtrArray *warnings)
{
    const GError *missing = missing_capacity(place);
    const SwZone *zone = place->limits[SW_MAX].zone;
    if (place->effect && isnan(place->limits[SW_MAX].value) && isnan(place->limits[SW_MIN].value))
        warn_once(place->effect, warnings, _("It has no capacity, so it is not rated."),
                  missing ? missing->message : NULL);
    else if (place->effect && lacks_governing_sign(place))
        warn_once(place->effect, warnings,
                  _("Traffic loads it most with the sign that has no capacity. Give that one too."),
                  NULL);
    else if (missing && !place->effect)
        warn_once(rating, warnings, _("Shear is not rated."), missing->message);
    else if (zone && place->kind == SW_EFFECT_SHEAR &&
             !SW_CHILD(SwStirrups, zone->shape->section) && !sw_steel_takes_shear(zone->shape))
        warn_once(zone->shape->section, warnings,
                  _("It has no stirrups, so the concrete alone takes the shear."), NULL);
    return missing && place->kind == SW_EFFECT_SHEAR;
}

gboolean sw_warn_of_rating(const SwBridgeResult *result, const GPtrArray *places,
                           GPtrArray *warnings)
{
    const SwNode *rating = SW_CHILD(SwRating, result->bridge)
                               ? &SW_CHILD(SwRating, result->bridge)->node
                               : &result->bridge->node;
    gboolean shear_unrated = FALSE;
    for (guint i = 0; i < places->len; i++)
        shear_unrated |= warn_of_place(places->pdata[i], rating, warnings);
    if (result->mesh && result->effects->len > 0)
        sw_node_warn(rating, warnings,
                     _("Only the listed effects are rated. Remove them to rate every girder along "
                       "its whole length."));
    if (result->mesh && result->bridge->kind == SW_COMPOSITE && !result->staged)
        sw_node_warn(rating, warnings,
                     _("The composite deck is rated as if cast at once on falsework, uncracked, "
                       "without creep or shrinkage. Add its staging."));
    if (result->bridge->form != SW_GIRDER_FORM && result->bridge->form != SW_ROAD_AND_RAIL)
        sw_node_warn(
            result->bridge, warnings,
            result->bridge->form == SW_CABLE_SUPPORTED
                ? _("Cable-supported spans are outside ODM 218.4.025-2016.")
                : _("The form sets the dynamic factor alone. An arch needs surfaces from files."));
    if (result->actions->weights->len == 0 &&
        sw_rule_for(result->bridge, 0, NULL)->method != SW_BY_DESIGN_LOADS)
        sw_node_warn(rating, warnings, _("No permanent load acts on this bridge. Add its weight."));
    return shear_unrated;
}
