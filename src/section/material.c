#include "section/material.h"

#include "base/i18n.h"

#include <math.h>

static double given_or_table(double given, SwNorms *norms, const char *row, const char *name)
{
    return isnan(given) && row ? sw_norms_get(norms, row, name) : given;
}

static gboolean check_grade(gconstpointer node, const char *field, const char *table,
                            const char *grade, SwNorms *norms, GError **error)
{
    if (!grade || sw_norms_row(norms, table, grade, NAN))
        return TRUE;
    g_autofree char *names = sw_norms_names(norms, table);
    return sw_node_fail(node, field, error, _("“%s” is not known. Choose one of: %s."), grade,
                        names);
}

static const char *grade_row(SwNorms *norms, const char *table, const char *grade, double size)
{
    return grade ? sw_norms_row(norms, table, grade, size) : NULL;
}

static gboolean resolve_steel(const SwSteel *steel, double thickness, SwNorms *norms,
                              SwMaterial *material, GError **error)
{
    const char *row = grade_row(norms, "steel.", steel->grade, thickness);
    material->kind = SW_STEEL;
    material->e = given_or_table(steel->e, norms, "steel", "e");
    material->g = sw_norms_get(norms, "steel", "g");
    material->strength = given_or_table(steel->ry, norms, row, "ry");
    material->weight = given_or_table(steel->weight, norms, "weight", "steel");
    material->peak_strain = material->strength / material->e;
    material->limit_strain = material->peak_strain + sw_norms_get(norms, "steel-strain", "plastic");
    return check_grade(steel, "grade", "steel.", steel->grade, norms, error);
}

static gboolean resolve_rebar(const SwRebar *rebar, double diameter, SwNorms *norms,
                              SwMaterial *material, GError **error)
{
    const char *row = grade_row(norms, "rebar.", rebar->grade, diameter);
    material->kind = SW_REBAR;
    material->e = given_or_table(rebar->e, norms, row, "e");
    material->strength = given_or_table(rebar->rs, norms, row, "rs");
    material->peak_strain = material->strength / material->e;
    material->limit_strain = sw_norms_get(norms, "steel-strain", "bar-limit");
    return check_grade(rebar, "class", "rebar.", rebar->grade, norms, error);
}

static gboolean resolve_concrete(const SwConcrete *concrete, SwNorms *norms, SwMaterial *material,
                                 GError **error)
{
    const char *row = grade_row(norms, "concrete.", concrete->grade, NAN);
    material->kind = SW_CONCRETE;
    material->e = given_or_table(concrete->e, norms, row, "e");
    material->g = material->e * sw_norms_get(norms, "concrete", "shear-ratio");
    material->strength = given_or_table(concrete->rb, norms, row, "rb");
    material->tensile = given_or_table(concrete->rbt, norms, row, "rbt");
    material->weight = given_or_table(concrete->weight, norms, "weight", "concrete");
    material->peak_strain = sw_norms_get(norms, "concrete-strain", "peak");
    material->limit_strain = sw_norms_get(norms, "concrete-strain", "limit");
    material->diagram = concrete->diagram;
    if (material->diagram == SW_DESCENDING &&
        material->e * material->peak_strain <= material->strength)
        return sw_node_fail(concrete, "e", error,
                            _("The modulus is too low for this strength. Give it in MPa."));
    return check_grade(concrete, "class", "concrete.", concrete->grade, norms, error);
}

gboolean sw_material_resolve(const SwNode *node, double size, SwNorms *norms, SwMaterial *material,
                             GError **error)
{
    *material = (SwMaterial){.node = node, .tensile = NAN};
    gboolean resolved;
    if (SW_IS(node, SwSteel))
        resolved = resolve_steel((const SwSteel *)node, size, norms, material, error);
    else if (SW_IS(node, SwRebar))
        resolved = resolve_rebar((const SwRebar *)node, size, norms, material, error);
    else
        resolved = resolve_concrete((const SwConcrete *)node, norms, material, error);
    if (resolved && isnan(material->e))
        return sw_node_fail(node, "e", error, _("Give its class or its modulus."));
    return resolved;
}

gboolean sw_material_check_strength(const SwMaterial *material, GError **error)
{
    if (!isnan(material->strength))
        return TRUE;
    if (material->kind == SW_STEEL && ((const SwSteel *)material->node)->grade)
        return sw_node_fail(material->node, "ry", error,
                            _("A plate is thicker than the grade's table goes. Give its Ry."));
    return sw_node_fail(material->node, NULL, error, _("Give its class, grade or strength."));
}

/* SP 159, diagrams (1) and (3), as a fraction of the strength. */
static double concrete_fraction(const SwMaterial *concrete, double eta)
{
    if (concrete->diagram == SW_PARABOLA_RECTANGLE)
        return eta < 1 ? eta * (2 - eta) : 1;
    double k = concrete->e * concrete->peak_strain / concrete->strength;
    return eta < k ? eta * (k - eta) / (1 + (k - 2) * eta) : 0;
}

double sw_material_stress(const SwMaterial *material, double strain)
{
    double eta = strain / material->peak_strain;
    if (material->kind != SW_CONCRETE)
        return material->strength * CLAMP(eta, -1, 1);
    return eta < 0 ? -material->strength * concrete_fraction(material, -eta) : 0;
}

int sw_material_breaks(const SwMaterial *material, double breaks[SW_MAX_DIAGRAM_BREAKS])
{
    breaks[0] = -material->peak_strain;
    if (material->kind != SW_CONCRETE) {
        breaks[1] = material->peak_strain;
        return 2;
    }
    breaks[1] = -material->peak_strain / 4; /* diagram (1) bends sharply near zero */
    breaks[2] = 0;
    return 3;
}
