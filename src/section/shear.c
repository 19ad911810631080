#include "section/shear.h"

#include "base/i18n.h"
#include "base/numeric.h"
#include "section/shear-steel.h"

#include <math.h>

#define TABLE "concrete-shear"

typedef struct {
    const SwMaterial *concrete; /* the weakest */
    double depth, width;
    double stirrup_force;     /* ΣRs·Asw/s, kN/m */
    double stirrup_stiffness; /* Σ(Es/Eb)·Asw/s, m */
    double bent_force;        /* ΣRs·A·sin α, kN */
} Web;

/* The level of the bars in the stretched half, or NaN. */
static double tension_level(const SwShape *shape, gboolean hogging)
{
    double middle = (shape->box.bottom + shape->box.top) / 2, area = 0, moment = 0;
    for (guint i = 0; i < shape->bars->len; i++) {
        const SwRod *bar = SW_ROD(shape, i);
        if ((bar->at.z > middle) == hogging) {
            area += bar->area;
            moment += bar->area * bar->at.z;
        }
    }
    return area > 0 ? moment / area : NAN;
}

static double least_width(const SwShape *shape, double from, double to)
{
    const double inside = 10 * SW_TOUCHING;
    g_autoptr(GArray) levels = sw_shape_levels(shape);
    double least = INFINITY;
    for (guint i = 0; i < 2 * levels->len; i++) {
        double z = sw_doubles(levels)[i / 2] + (i % 2 ? inside : -inside), width = 0;
        z = CLAMP(z, fmin(from, to) + inside, fmax(from, to) - inside);
        for (guint k = 0; k < shape->solids->len; k++)
            width += sw_region_width(SW_SOLID(shape, k)->region, z);
        least = fmin(least, width);
    }
    return least;
}

static gboolean fail_as_parted(const SwShape *shape, GError **error)
{
    return sw_node_fail(shape->section, NULL, error,
                        _("Its parts do not touch, so no shear passes. Join them."));
}

static gboolean measure_web(const SwShape *shape, gboolean hogging, Web *web, GError **error)
{
    const double cracked = 0.8; /* of h0: the face of a round or tapered section is left out */
    double bars = tension_level(shape, hogging);
    double face = hogging ? shape->box.bottom : shape->box.top;
    web->concrete = &SW_SOLID(shape, 0)->material;
    for (guint i = 0; i < shape->solids->len; i++) {
        const SwMaterial *own = &SW_SOLID(shape, i)->material;
        if (own->kind == SW_CONCRETE &&
            (web->concrete->kind != SW_CONCRETE || own->strength < web->concrete->strength))
            web->concrete = own;
    }
    if (isnan(web->concrete->tensile))
        return sw_node_fail(web->concrete->node, "rbt", error,
                            _("Shear needs the tensile strength. Give the class or Rbt."));
    if (isnan(bars))
        return sw_node_fail(shape->section, NULL, error,
                            _("Shear needs bars on the stretched side. Add them."));
    web->depth = fabs(face - bars);
    web->width = least_width(shape, bars, sw_lerp(bars, face, cracked));
    return web->width > 0 || fail_as_parted(shape, error);
}

static gboolean steel_is_joined(const SwShape *shape)
{
    SwBox box = sw_box_empty();
    for (guint i = 0; i < shape->solids->len; i++)
        if (SW_SOLID(shape, i)->material.kind == SW_STEEL)
            sw_region_extend_box(SW_SOLID(shape, i)->region, &box);
    return least_width(shape, box.bottom, box.top) > 0;
}

static gboolean add_rods(const SwNode *part, double left, SwNorms *norms, Web *web, GError **error)
{
    const SwRods *rods = sw_part_rods(part);
    SwMaterial steel;
    if (!sw_material_resolve(sw_part_material(part), sw_rods_diameter(rods), SW_SHORT_TERM_STRENGTH,
                             norms, &steel, error) ||
        !sw_material_check_strength(&steel, error))
        return FALSE;
    double area = left * rods->count * sw_rods_area(rods),
           force = SW_KPA_PER_MPA * steel.strength * area;
    if (SW_IS(part, SwBentBars)) {
        web->bent_force += force * sin(SW_RADIANS(((const SwBentBars *)part)->angle));
    } else {
        double spacing = ((const SwStirrups *)part)->spacing;
        web->stirrup_force += force / spacing;
        web->stirrup_stiffness += steel.e / web->concrete->e * area / spacing;
    }
    return TRUE;
}

static double table_value(SwNorms *norms, const char *name, GString *formula, const char *rest)
{
    double value = sw_norms_get(norms, TABLE, name);
    g_string_append_printf(formula, "%s%s", sw_exact(value).text, rest);
    return value;
}

static double strut_capacity(const Web *web, SwNorms *norms, SwCheck *check)
{
    g_autoptr(GString) text = g_string_new("min(");
    sw_check_given(check, NC_("symbol", "nμ_w"), N_("Stirrup ratio, times Es/Eb"), SW_NUMBER,
                   web->stirrup_stiffness / web->width);
    double cap = table_value(norms, "stirrup-cap", text, "; 1 + ");
    double gain = table_value(norms, "stirrup-gain", text, " · {nμ_w})");
    double phi_w =
        sw_check_derive(check, NC_("symbol", "φ_w"), N_("Gain from stirrups"), SW_NUMBER, text->str,
                        fmin(cap, 1 + gain * web->stirrup_stiffness / web->width));
    double loss = table_value(norms, "strength-loss", g_string_assign(text, "1 − "), " · {R_b}");
    double phi_b =
        sw_check_derive(check, NC_("symbol", "φ_b"), N_("Factor of the concrete"), SW_NUMBER,
                        text->str, fmax(0, 1 - loss * web->concrete->strength));
    double strut = table_value(norms, "strut", g_string_assign(text, "1000 · "),
                               " · {φ_w} · {φ_b} · {R_b} · {b} · {h_0}");
    return sw_check_derive(
        check, NC_("symbol", "Q_1"), N_("Capacity of the strut"), SW_FORCE, text->str,
        SW_KPA_PER_MPA * strut * phi_w * phi_b * web->concrete->strength * web->width * web->depth);
}

/* The least over c of bars·c + concrete/c lies at √(concrete/bars). */
static double crack_capacity(const Web *web, SwNorms *norms, SwCheck *check)
{
    g_autoptr(GString) text = g_string_new(NULL);
    double bars = table_value(norms, "bars", text, " · ({F_bent} + {q_sw} · {c}) + 1000 · ");
    double concrete = table_value(norms, "concrete", text, " · {R_bt} · {b} · {h_0}² / {c}") *
                      SW_KPA_PER_MPA * web->concrete->tensile * web->width * pow(web->depth, 2);
    double c = fmin(sw_norms_get(norms, TABLE, "crack") * web->depth,
                    sqrt(concrete / (bars * web->stirrup_force)));
    sw_check_given(check, NC_("symbol", "q_sw"), N_("Stirrups, ΣRs·Asw/s"), SW_LINE_LOAD,
                   web->stirrup_force);
    sw_check_given(check, NC_("symbol", "F_bent"), N_("Bent bars, ΣRs·A·sin α"), SW_FORCE,
                   web->bent_force);
    sw_check_given(check, NC_("symbol", "c"), N_("Projection of the worst crack"), SW_LENGTH, c);
    return sw_check_derive(check, NC_("symbol", "Q_2"), N_("Capacity across the crack"), SW_FORCE,
                           text->str,
                           bars * (web->bent_force + web->stirrup_force * c) + concrete / c);
}

static double concrete_shear(const Web *web, SwNorms *norms, SwCheck *check)
{
    sw_check_given(check, NC_("symbol", "b"), N_("Web thickness"), SW_LENGTH, web->width);
    sw_check_given(check, NC_("symbol", "h_0"), N_("Effective depth"), SW_LENGTH, web->depth);
    sw_check_given(check, NC_("symbol", "R_b"), N_("Compressive strength"), SW_STRESS,
                   web->concrete->strength);
    sw_check_given(check, NC_("symbol", "R_bt"), N_("Tensile strength"), SW_STRESS,
                   web->concrete->tensile);
    double strut = strut_capacity(web, norms, check), crack = crack_capacity(web, norms, check);
    return sw_check_derive(check, NC_("symbol", "Q_lim"), N_("Shear capacity"), SW_FORCE,
                           "min({Q_1}; {Q_2})", fmin(strut, crack));
}

gboolean sw_shear_capacity(const SwShape *shape, gboolean hogging, SwNorms *norms, double *shear,
                           SwCheck *check, GError **error)
{
    Web web = {0};
    if (!sw_shape_check_strengths(shape, error))
        return FALSE;
    if (sw_steel_takes_shear(shape)) {
        if (!steel_is_joined(shape))
            return fail_as_parted(shape, error);
        *shear = sw_steel_shear(shape, norms, check);
        return TRUE;
    }
    if (!measure_web(shape, hogging, &web, error))
        return FALSE;
    SW_EACH_CHILD (part, shape->section) {
        const SwRods *rods = SW_IS(part, SwBar) ? NULL : sw_part_rods(part);
        if (rods && sw_rods_reach(rods, shape->x) &&
            !add_rods(part, 1 - shape->stirrup_loss, norms, &web, error))
            return FALSE;
    }
    *shear = concrete_shear(&web, norms, check);
    return TRUE;
}
