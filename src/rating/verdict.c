#include "rating/verdict.h"

#include "base/i18n.h"

#include <math.h>

static SwGrade weakest(const GPtrArray *places, const SwActions *actions, SwLoadKind kind)
{
    SwGrade grade = {NAN, NULL, sw_load_misfit(SW_LOAD(actions, actions->reference[kind]))};
    double least = INFINITY;
    for (guint i = 0; i < places->len; i++) {
        const SwOutcome *place = places->pdata[i];
        if (place->classes[kind].value < least * (1 - 1e-9)) { /* of twins, the first */
            least = place->classes[kind].value;
            grade.place = place;
        }
    }
    grade.value = sw_class_rounded(least);
    if (!grade.place && !grade.reason)
        grade.reason = g_strdup(_("No effect has both a capacity and adverse traffic."));
    if (grade.place && grade.place->classes[kind].exhausted)
        grade.reason = g_strdup(_("Permanent loads and pedestrians leave nothing for traffic."));
    return grade;
}

/* 4.3.3. The axle is AK's at its class, and no more than a rear axle of EN3 at its mass. */
static double local_axle(const SwVerdict *verdict, const SwActions *actions)
{
    double axle = NAN;
    for (int kind = SW_LOAD_AK; kind <= SW_LOAD_EN3; kind += SW_LOAD_EN3) {
        const SwOutcome *place = verdict->grades[kind].place;
        if (!place || place->kind != SW_EFFECT_SLAB_MOMENT)
            continue;
        const SwLoad *load = SW_LOAD(actions, actions->reference[kind]);
        double tonne = sw_norms_get(actions->road.norms, "load.EN3", "weight") /
                       sw_norms_get(actions->road.norms, "load.EN3", "mass");
        axle = fmin(axle, place->classes[kind].value / load->rank *
                              SW_AXLE(load->axles, load->axles->len - 1)->load / tonne);
    }
    return sw_class_rounded(axle);
}

SwVerdict *sw_verdict_new(const GPtrArray *places, const SwActions *actions, const char *obstacle)
{
    SwVerdict *verdict = g_new0(SwVerdict, 1);
    double mass = NAN;
    for (int kind = 0; kind < SW_REFERENCE_LOADS; kind++)
        verdict->grades[kind] =
            obstacle ? (SwGrade){NAN, NULL, g_strdup(obstacle)} : weakest(places, actions, kind);
    for (guint i = 0; i < places->len && !obstacle; i++)
        mass = fmin(mass, ((const SwOutcome *)places->pdata[i])->sign_mass);
    verdict->deciding_mass = sw_class_rounded(mass);
    gboolean due = verdict->grades[SW_LOAD_AK].value < actions->sign_class &&
                   verdict->deciding_mass <= actions->sign_mass;
    verdict->sign_mass = due ? verdict->grades[SW_LOAD_EN3].value : NAN;
    verdict->local_axle = local_axle(verdict, actions);
    verdict->sign_axle = verdict->local_axle < actions->sign_axle ? verdict->local_axle : NAN;
    return verdict;
}

void sw_verdict_free(SwVerdict *verdict)
{
    for (int kind = 0; verdict && kind < SW_REFERENCE_LOADS; kind++)
        g_free(verdict->grades[kind].reason);
    g_free(verdict);
}

char *sw_verdict_sign_text(const SwVerdict *verdict, const SwActions *actions)
{
    SwDigits mass = sw_class_text(verdict->deciding_mass, SW_LOAD_EN3);
    if (isnan(verdict->grades[SW_LOAD_AK].value))
        return g_strdup(_("Without an AK class, sign 3.11 cannot be decided."));
    if (verdict->grades[SW_LOAD_AK].value >= actions->sign_class)
        return g_strdup_printf(_("Sign 3.11 is not due: the AK class is at least %s."),
                               sw_short(actions->sign_class).text);
    if (isnan(verdict->sign_mass))
        return g_strdup_printf(
            _("Sign 3.11 is not due: at a load factor of %s the EN3 mass is %s, over %s t."),
            sw_short(actions->sign_factor).text, mass.text, sw_short(actions->sign_mass).text);
    return g_strdup_printf(
        _("Sign 3.11 is due, showing %s: the AK class is under %s, and at a load "
          "factor of %s the EN3 mass is %s, not over %s t."),
        sw_class_text(verdict->sign_mass, SW_LOAD_EN3).text, sw_short(actions->sign_class).text,
        sw_short(actions->sign_factor).text, mass.text, sw_short(actions->sign_mass).text);
}

char *sw_verdict_axle_text(const SwVerdict *verdict, const SwActions *actions)
{
    if (isnan(verdict->local_axle))
        return NULL;
    return g_strdup_printf(
        isnan(verdict->sign_axle)
            ? _("Sign 3.12 is not due: the slab governs, but allows an axle of %s, which is at "
                "least %s t.")
            : _("Sign 3.12 is due, showing %s: the slab governs, and allows an axle under %s t."),
        sw_class_text(verdict->local_axle, SW_LOAD_EN3).text, sw_short(actions->sign_axle).text);
}

SwDigits sw_class_text(double value, SwLoadKind kind)
{
    double rounded = sw_class_rounded(value);
    return kind >= SW_LOAD_EN3 ? sw_with_unit(rounded, SW_MASS, SW_UNITS_KN) : sw_fixed(rounded, 1);
}
