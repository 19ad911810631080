/* A designed truss's checks, with the working of those that govern. */
#include "base/i18n.h"
#include "truss/truss.h"

#include <math.h>

static SwMemberUse use_of(const SwTrussResult *result, int index, SwCheck *check)
{
    const SwBarResult *bar = &result->bars[index];
    return sw_member_use(
        &result->rules, &bar->demand, bar->angle,
        sw_rolled_strength(result->norms, result->truss->steel, bar->angle->thickness, "ry"),
        check);
}

static SwCheck *begin_for(SwTrussResult *result, int bar, const char *key, const char *what,
                          const char *clause)
{
    g_autofree char *name = sw_bar_name(result->lattice, bar),
                    *angle = sw_angle_name(result->bars[bar].angle);
    g_autofree char *title = g_strdup_printf("%s: %s, 2 L %s", what, name, angle);
    return sw_worksheet_begin(&result->sheet, key, title, clause);
}

static void note_weak(SwTrussResult *result, int index)
{
    const SwBarResult *bar = &result->bars[index];
    g_autofree char *name = sw_bar_name(result->lattice, index), *angle = sw_angle_name(bar->angle);
    sw_worksheet_note(&result->sheet,
                      bar->pinned ? _("Member %s is pinned to %s, and is over its limit by %s %%.")
                                  : _("No angle is enough for member %s: on the best, %s, it is "
                                      "over its limit by %s %%."),
                      name, angle, sw_significant(100 * (sw_member_strain(bar->use) - 1), 3).text);
}

static void add_members(SwTrussResult *result)
{
    static const char *const titles[SW_BAR_ROLES] = {
        N_("Utilisation of the top chord"), N_("Utilisation of the bottom chord"),
        N_("Utilisation of the diagonals"), N_("Utilisation of the posts")};
    int worst[SW_BAR_ROLES] = {-1, -1, -1, -1}, slender = 0;
    double ratio = 0;
    for (int i = 0; i < (int)result->lattice->bars->len; i++) {
        SwMemberUse use = result->bars[i].use = use_of(result, i, NULL);
        int *leader = &worst[SW_LATTICE_BAR(result->lattice, i)->role];
        double own = fmax(use.slenderness_x, use.slenderness_y) / use.limit;
        *leader = *leader < 0 || use.utilisation > result->bars[*leader].use.utilisation + 1e-9
                      ? i
                      : *leader;
        slender = own > ratio + 1e-9 ? i : slender;
        ratio = fmax(ratio, own);
        if (sw_member_strain(use) > 1)
            note_weak(result, i);
    }
    for (SwBarRole role = 0; role < SW_BAR_ROLES; role++) {
        g_autofree char *key = g_strconcat("utilisation.", sw_bar_roles[role].name, NULL);
        if (worst[role] < 0)
            continue;
        use_of(result, worst[role],
               begin_for(result, worst[role], key, _(titles[role]), N_("SP 16.13330.2017, 7.1")));
        sw_worksheet_bound(&result->sheet, SW_AT_MOST, 1);
    }
    SwMemberUse use = result->bars[slender].use;
    sw_check_given(begin_for(result, slender, "slenderness", _("Slenderness nearest its limit"),
                             N_("SP 16.13330.2017, 10.4")),
                   "λ", N_("Slenderness"), SW_NUMBER, fmax(use.slenderness_x, use.slenderness_y));
    sw_worksheet_bound(&result->sheet, SW_AT_MOST, use.limit);
}

static void add_joints(SwTrussResult *result)
{
    int strongest = -1;
    double use = 0;
    gboolean thin = FALSE;
    for (int i = 0; i < (int)result->lattice->bars->len; i++) {
        const SwBarResult *bar = &result->bars[i];

        if (sw_bar_is_chord(result->lattice, i))
            continue;
        strongest = strongest < 0 || bar->welds.force > result->bars[strongest].welds.force + 1e-6
                        ? i
                        : strongest;
        use = fmax(use, bar->welds.use);
        thin |= !sw_angle_is_weldable(bar->angle, bar->thickest);
    }
    for (guint i = 0; i < result->lattice->nodes->len; i++)
        use = fmax(use, result->joints[i].welds.use);
    sw_check_given(sw_worksheet_begin(&result->sheet, "gusset", _("Greatest thickness of a gusset"),
                                      N_("by the greatest force in the web")),
                   "t", N_("Thickness of the gusset"), SW_IN_MM, 1000 * result->gussets[1]);
    if (strongest >= 0)
        sw_welds_for(result, result->bars[strongest].angle, result->bars[strongest].thickest,
                     result->bars[strongest].welds.force,
                     begin_for(result, strongest, "heel_weld",
                               _("Heel weld under the greatest force"),
                               N_("SP 16.13330.2017, 14.1")));
    sw_check_given(sw_worksheet_begin(&result->sheet, "weld_use",
                                      _("Longest weld, over the length that may count"),
                                      N_("SP 16.13330.2017, 14.1")),
                   "u", N_("Utilisation"), SW_NUMBER, use);
    sw_worksheet_bound(&result->sheet, SW_AT_MOST, 1);
    if (thin)
        sw_worksheet_note(&result->sheet, _("A pinned angle is too thin for the least weld that "
                                            "its gusset calls for. Pin a thicker one."));
}

static double sag_under(const SwTrussResult *result, const SwTrussCombination *combination)
{
    double sag = 0;
    for (guint i = 0; i < result->lattice->nodes->len; i++)
        sag = fmax(sag, -sw_joint_move(&result->joints[i], combination).z);
    return 1000 * sag;
}

static gboolean is_flat(const SwLattice *lattice)
{
    const double flat = 0.015;
    for (int i = 0; i < (int)lattice->bars->len; i++)
        if (SW_LATTICE_BAR(lattice, i)->role == SW_TOP_CHORD &&
            fabs(sw_bar_way(lattice, i, 0).z) > flat)
            return FALSE;
    return TRUE;
}

static void add_deflection(SwTrussResult *result, double span)
{
    SwTrussCombination whole = result->service;
    SwCheck *check = sw_worksheet_begin(&result->sheet, "deflection", _("Deflection"),
                                        N_("SP 20.13330.2016, 15"));
    double lasting = sw_check_given(check, "f", result->service.name, SW_IN_MM,
                                    sag_under(result, &result->service));
    sw_worksheet_bound(&result->sheet, SW_AT_MOST,
                       1000 * span / sw_norms_curve(result->norms, "truss.deflection", span, NULL));
    check = sw_worksheet_begin(&result->sheet, "camber", _("Camber"), N_("SP 16.13330.2017, 15"));
    if (!is_flat(result->lattice)) {
        sw_check_given(
            check, "f_c", N_("Camber"), SW_IN_MM,
            span > sw_norms_get(result->norms, "truss.camber", "from-span") + 1e-6 ? lasting : 0);
        return;
    }
    whole.factors[SW_SNOW_LEFT] = whole.factors[SW_SNOW_RIGHT] = result->snow[0];
    sw_check_given(check, "f", N_("Deflection under the whole load, without factors"), SW_IN_MM,
                   sag_under(result, &whole));
    sw_check_given(check, "l", N_("Span"), SW_IN_MM, 1000 * span);
    sw_check_given(check, "n", N_("Divisor for a flat roof"), SW_NUMBER,
                   sw_norms_get(result->norms, "truss.camber", "flat"));
    sw_check_work(check, "f_c", N_("Camber"), SW_IN_MM, "{f} + {l} / {n}");
}

void sw_truss_enter_findings(SwTrussResult *result)
{
    double first, last;
    sw_lattice_supports(result->lattice, &first, &last);
    add_members(result);
    add_joints(result);
    add_deflection(result, last - first);
    SwCheck *check = sw_worksheet_begin(&result->sheet, "bracing.radius",
                                        _("Least radius of gyration of the cross bracing"),
                                        N_("SP 16.13330.2017, 10.4"));
    sw_check_given(check, "l", N_("Its longest diagonal"), SW_IN_CM,
                   100 * result->bracing.diagonal);
    sw_check_given(check, "λ_u", N_("Limit of slenderness"), SW_NUMBER,
                   sw_norms_get(result->norms, "truss.slenderness", "bracing"));
    sw_check_work(check, "i", N_("Radius of gyration"), SW_IN_CM, "{l} / {λ_u}");
    sw_check_given(sw_worksheet_begin(&result->sheet, "mass", _("Mass of the truss"),
                                      N_("from the steel schedule")),
                   "m", N_("Mass"), SW_IN_KG, result->mass);
    if (last - first < 18 - 1e-6 || last - first > 42 + 1e-6)
        sw_worksheet_note(
            &result->sheet,
            _("The rules of outline, sizes and deflection are for spans of 18 to 42 m."));
    sw_worksheet_note(&result->sheet, last - first <= 36 + 1e-6
                                          ? _("Ship it in two interchangeable halves. The splices "
                                              "and the bearing plates are not designed here.")
                                          : _("Ship it in three parts or more. The splices and the "
                                              "bearing plates are not designed here."));
}
