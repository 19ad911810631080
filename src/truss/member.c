#include "truss/member.h"

#include "base/i18n.h"

#include <math.h>

#define NO_FORCE 1e-6 /* kN; a member that carries none is limited as if compressed */

SwMemberRules sw_member_rules(SwNorms *norms, gboolean dynamic)
{
    const char *buckling = "truss.buckling", *limits = "truss.slenderness";
    return (SwMemberRules){
        sw_norms_get(norms, "truss.steel", "e"),
        sw_norms_get(norms, buckling, "alpha"),
        sw_norms_get(norms, buckling, "beta"),
        sw_norms_get(norms, buckling, "plateau"),
        sw_norms_get(norms, buckling, "web-factor"),
        sw_norms_get(norms, buckling, "web-from"),
        {sw_norms_get(norms, limits, "chord"), sw_norms_get(norms, limits, "web")},
        {sw_norms_get(norms, limits, dynamic ? "dynamic-chord" : "tension"),
         sw_norms_get(norms, limits, dynamic ? "dynamic-web" : "tension")}};
}

double sw_rolled_strength(SwNorms *norms, const char *grade, double thickness, const char *name)
{
    const char *row = sw_norms_row(norms, "rolled.", grade, 1000 * thickness);
    return row ? sw_norms_get(norms, row, name) : NAN;
}

gboolean sw_check_rolled(gconstpointer node, const char *grade, SwNorms *norms, GError **error)
{
    g_autofree char *known = sw_norms_names(norms, "rolled.");
    return sw_norms_row(norms, "rolled.", grade, NAN) ||
           sw_node_fail(node, "steel", error, _("“%s” is not known. Choose one of: %s."), grade,
                        known);
}

double sw_buckling_factor(const SwMemberRules *rules, double reduced, SwCheck *check)
{
    double square = reduced * reduced;
    sw_check_given(check, "α", N_("Factor of the section's type"), SW_NUMBER, rules->alpha);
    sw_check_given(check, "β", N_("Factor of the section's type"), SW_NUMBER, rules->beta);
    double delta = sw_check_derive(check, "δ", N_("Auxiliary value"), SW_NUMBER,
                                   "9.87 · (1 − {α} + {β} · {λ̄}) + {λ̄}²",
                                   9.87 * (1 - rules->alpha + rules->beta * reduced) + square);
    double phi = 0.5 * (delta - sqrt(delta * delta - 39.48 * square)) / square;
    if (reduced > rules->plateau && phi > 7.6 / square)
        return sw_check_derive(check, "φ", N_("Buckling factor"), SW_NUMBER, "7.6 / {λ̄}²",
                               7.6 / square);
    return sw_check_derive(check, "φ", N_("Buckling factor"), SW_NUMBER,
                           phi > 1 ? NULL : "0.5 · ({δ} − √({δ}² − 39.48 · {λ̄}²)) / {λ̄}²",
                           fmin(phi, 1));
}

static SwMemberUse slenderness_of(const SwDemand *demand, const SwAngle *angle, SwCheck *check)
{
    SwMemberUse use = {0};
    sw_check_given(check, "A", N_("Area of the two angles"), SW_IN_CM2, 2e4 * angle->area);
    sw_check_given(check, "i_x", N_("Radius of gyration in plane"), SW_IN_CM, 100 * angle->i_x);
    sw_check_given(check, "i_1", N_("One angle's radius about its axis along the gusset"), SW_IN_CM,
                   100 * angle->i_1);
    sw_check_given(check, "z_0", N_("From the gusset to its centroid"), SW_IN_CM,
                   100 * angle->from_gusset);
    sw_check_given(check, "t", N_("Thickness of the gusset"), SW_IN_CM, 100 * demand->gusset);
    double radius = sw_check_derive(check, "i_y", N_("Radius of gyration out of plane"), SW_IN_CM,
                                    "√({i_1}² + ({z_0} + {t} / 2)²)",
                                    100 * sw_pair_radius(angle, demand->gusset));
    sw_check_given(check, "l_x", N_("Effective length in plane"), SW_IN_CM, 100 * demand->length_x);
    sw_check_given(check, "l_y", N_("Effective length out of plane"), SW_IN_CM,
                   100 * demand->length_y);
    use.slenderness_x = demand->length_x / angle->i_x;
    use.slenderness_y = 100 * demand->length_y / radius;
    sw_check_derive(check, "λ", N_("Slenderness"), SW_NUMBER, "max({l_x} / {i_x}; {l_y} / {i_y})",
                    fmax(use.slenderness_x, use.slenderness_y));
    return use;
}

static void bear(const SwMemberRules *rules, const SwDemand *demand, double capacity, double ry,
                 gboolean compressed, SwMemberUse *use, SwCheck *check)
{
    double slenderness = fmax(use->slenderness_x, use->slenderness_y);
    double force = sw_check_given(check, "N", compressed ? N_("Compression") : N_("Tension"),
                                  SW_FORCE, compressed ? -demand->least : demand->most);
    sw_check_given(check, "R_y", N_("Design strength"), SW_STRESS, ry);
    use->phi = 1;
    if (compressed) {
        sw_check_given(check, "E", N_("Modulus"), SW_STRESS, rules->e);
        use->phi = sw_buckling_factor(rules,
                                      sw_check_derive(check, "λ̄", N_("Reduced slenderness"),
                                                      SW_NUMBER, "{λ} · √({R_y} / {E})",
                                                      slenderness * sqrt(ry / rules->e)),
                                      check);
    }
    double usual =
        compressed && demand->inner_web && slenderness > rules->web_from ? rules->web_factor : 1;
    use->gamma_c = sw_check_given(check, "γ_c", N_("Working factor γc"), SW_NUMBER,
                                  isnan(demand->gamma_c) ? usual : demand->gamma_c);
    use->utilisation = sw_check_derive(check, "u", N_("Utilisation"), SW_NUMBER,
                                       compressed ? "10 · {N} / ({φ} · {A} · {R_y} · {γ_c})"
                                                  : "10 · {N} / ({A} · {R_y} · {γ_c})",
                                       force / (use->phi * capacity * use->gamma_c));
}

SwMemberUse sw_member_use(const SwMemberRules *rules, const SwDemand *demand, const SwAngle *angle,
                          double ry, SwCheck *check)
{
    SwMemberUse pressed = slenderness_of(demand, angle, check), pulled = pressed;
    double capacity = 2 * angle->area * ry * SW_KPA_PER_MPA;
    gboolean may_buckle = demand->least < -NO_FORCE || demand->most < NO_FORCE;
    bear(rules, demand, capacity, ry, TRUE, &pressed, NULL);
    bear(rules, demand, capacity, ry, FALSE, &pulled, NULL);
    gboolean compressed = may_buckle && pressed.utilisation >= pulled.utilisation - 1e-9;
    pulled.limit =
        may_buckle ? rules->compressed[demand->inner_web] - 60 * CLAMP(pressed.utilisation, 0.5, 1)
                   : rules->stretched[demand->inner_web];
    bear(rules, demand, capacity, ry, compressed, &pulled, check);
    return pulled;
}

double sw_member_strain(SwMemberUse use)
{
    return fmax(use.utilisation, fmax(use.slenderness_x, use.slenderness_y) / use.limit);
}

SwWorksheet *sw_strut_run(const SwNode *strut, SwNorms *norms, GError **error)
{
    const SwStrut *given = (const SwStrut *)strut;
    const SwAngle *angle = sw_angle_named(given->angles, error);
    if (!angle)
        sw_node_blame(strut, "angles", error);
    if (!angle || !sw_check_rolled(strut, given->steel, norms, error))
        return NULL;
    SwStrutResult *result = sw_worksheet_new(sizeof *result, strut, NULL);
    SwWorksheet *sheet = &result->sheet;
    SwMemberRules rules = sw_member_rules(norms, FALSE);
    SwDemand demand = {given->force,  given->force,   given->length_x, given->length_y,
                       given->gusset, given->gamma_c, given->web};
    SwCheck *check =
        sw_worksheet_begin(sheet, "utilisation", _("Utilisation"), N_("SP 16.13330.2017, 7.1"));
    SwMemberUse use =
        sw_member_use(&rules, &demand, result->angle = angle,
                      sw_rolled_strength(norms, given->steel, angle->thickness, "ry"), check);
    sw_worksheet_bound(sheet, SW_AT_MOST, 1);
    sw_check_given(
        sw_worksheet_begin(sheet, "slenderness", _("Slenderness"), N_("SP 16.13330.2017, 10.4")),
        "λ", N_("Slenderness"), SW_NUMBER, fmax(use.slenderness_x, use.slenderness_y));
    sw_worksheet_bound(sheet, SW_AT_MOST, use.limit);
    sw_check_given(
        sw_worksheet_begin(sheet, "phi", _("Buckling factor"), N_("SP 16.13330.2017, 7.1")), "φ",
        N_("Buckling factor"), SW_NUMBER, use.phi);
    return sheet;
}
