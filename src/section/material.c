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

static gboolean resolve_steel(const SwSteel *steel, double thickness, SwRegime regime,
                              SwNorms *norms, SwMaterial *material, GError **error)
{
    const char *row = grade_row(norms, "steel.", steel->grade, thickness);
    material->kind = SW_STEEL;
    material->e = given_or_table(steel->e, norms, "steel", "e");
    material->g = sw_norms_get(norms, "steel", "g");
    material->strength = regime.service ? given_or_table(steel->ryn, norms, row, "ryn")
                                        : given_or_table(steel->ry, norms, row, "ry");
    material->points = steel->points;
    material->weight = given_or_table(steel->weight, norms, "weight", "steel");
    material->peak_strain = material->strength / material->e;
    material->limit_strain = material->peak_strain + sw_norms_get(norms, "steel-strain", "plastic");
    return check_grade(steel, "grade", "steel.", steel->grade, norms, error);
}

static gboolean resolve_rebar(const SwRebar *rebar, double diameter, SwRegime regime,
                              SwNorms *norms, SwMaterial *material, GError **error)
{
    const char *row = grade_row(norms, "rebar.", rebar->grade, diameter);
    material->kind = SW_REBAR;
    material->e = given_or_table(rebar->e, norms, row, "e");
    material->strength = regime.service ? given_or_table(rebar->rsn, norms, row, "rsn")
                                        : given_or_table(rebar->rs, norms, row, "rs");
    material->points = rebar->points;
    material->peak_strain = material->strength / material->e;
    material->limit_strain = sw_norms_get(norms, "steel-strain", "bar-limit");
    return check_grade(rebar, "class", "rebar.", rebar->grade, norms, error);
}

static gboolean resolve_concrete(const SwConcrete *concrete, SwRegime regime, SwNorms *norms,
                                 SwMaterial *material, GError **error)
{
    const char *row = grade_row(norms, "concrete.", concrete->grade, NAN);
    material->kind = SW_CONCRETE;
    material->e = given_or_table(concrete->e, norms, row, "e");
    material->g = material->e * sw_norms_get(norms, "concrete", "shear-ratio");
    material->strength = regime.service ? given_or_table(concrete->rb_ser, norms, row, "rb-ser")
                                        : given_or_table(concrete->rb, norms, row, "rb");
    material->points = concrete->points;
    material->tensile = given_or_table(concrete->rbt, norms, row, "rbt");
    material->weight = given_or_table(concrete->weight, norms, "weight", "concrete");
    material->peak_strain =
        sw_norms_get(norms, "concrete-strain", regime.long_term ? "long-term-peak" : "peak");
    material->limit_strain = sw_norms_get(norms, "concrete-strain", "limit");
    material->diagram = concrete->diagram;
    if (regime.long_term && !concrete->points) {
        material->e /= 1 + sw_concrete_creep(material, norms);
        if (isnan(material->e))
            return sw_node_fail(concrete, "creep", error,
                                _("A long-term load needs its class or its creep coefficient."));
    }
    if (!concrete->points && material->diagram == SW_DESCENDING &&
        material->e * material->peak_strain <= material->strength)
        return sw_node_fail(concrete, "e", error,
                            _("The modulus is too low for this strength. Give it in MPa."));
    return check_grade(concrete, "class", "concrete.", concrete->grade, norms, error);
}

double sw_concrete_creep(const SwMaterial *concrete, SwNorms *norms)
{
    const SwConcrete *given = (const SwConcrete *)concrete->node;
    const char *row = grade_row(norms, "concrete.", given->grade, NAN);
    return isnan(given->creep) && row
               ? concrete->e * 1e-6 * sw_norms_get(norms, row, "specific-creep")
               : given->creep;
}

double sw_concrete_cracking_stress(const SwMaterial *concrete, SwNorms *norms)
{
    const SwConcrete *given = (const SwConcrete *)concrete->node;
    return given_or_table(given->rbt_ser, norms, grade_row(norms, "concrete.", given->grade, NAN),
                          "rbt-ser");
}

/* Its first stretch is the elastic one. */
static void take_points(SwMaterial *material)
{
    const SwPoint *points = &g_array_index(material->points, SwPoint, 0),
                  *first = points + (points->y == 0);
    material->strength = 0;
    for (guint i = 0; i < material->points->len; i++)
        material->strength = fmax(material->strength, points[i].z);
    material->peak_strain = first->y;
    material->limit_strain = points[material->points->len - 1].y;
    if (isnan(material->e)) {
        material->e = first->z / first->y;
        material->g = 0.4 * material->e;
    }
}

gboolean sw_material_resolve(const SwNode *node, double size, SwRegime regime, SwNorms *norms,
                             SwMaterial *material, GError **error)
{
    *material = (SwMaterial){.node = node, .tensile = NAN};
    gboolean resolved;
    if (SW_IS(node, SwSteel))
        resolved = resolve_steel((const SwSteel *)node, size, regime, norms, material, error);
    else if (SW_IS(node, SwRebar))
        resolved = resolve_rebar((const SwRebar *)node, size, regime, norms, material, error);
    else
        resolved = resolve_concrete((const SwConcrete *)node, regime, norms, material, error);
    if (resolved && material->points)
        take_points(material);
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
    return sw_node_fail(material->node, NULL, error,
                        _("Give its class or grade, or its strength for this limit state."));
}
