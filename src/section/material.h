/* A material with every value settled, from the project or the tables, and its diagram. */
#pragma once

#include "model/section.h"
#include "norms/norms.h"

typedef enum { SW_STEEL, SW_CONCRETE, SW_REBAR } SwMaterialKind;

enum { SW_MAX_DIAGRAM_BREAKS = 2 * SW_MAX_DIAGRAM_POINTS + 1 };

/* Which of a material's diagrams is wanted. */
typedef struct {
    gboolean service, long_term;
} SwRegime;

#define SW_SHORT_TERM_STRENGTH ((SwRegime){FALSE, FALSE})

typedef struct {
    const SwNode *node;
    SwMaterialKind kind;
    double e, g;                      /* MPa */
    double strength, tensile;         /* MPa; NaN if neither given nor in the tables */
    double weight;                    /* kN/m³ */
    double peak_strain, limit_strain; /* magnitudes */
    SwConcreteDiagram diagram;
    const GArray *points; /* a typed diagram, which holds in every regime; or NULL */
} SwMaterial;

/* `size` is a plate's thickness or a bar's diameter; NaN takes the grade's thickest row. */
gboolean sw_material_resolve(const SwNode *node, double size, SwRegime regime, SwNorms *norms,
                             SwMaterial *material, GError **error);
/* FALSE, with the cure, if it has no strength. */
gboolean sw_material_check_strength(const SwMaterial *material, GError **error);

/* φ and Rbt,ser of a short-term concrete; NaN if neither given nor in the tables. */
double sw_concrete_creep(const SwMaterial *concrete, SwNorms *norms);
double sw_concrete_cracking_stress(const SwMaterial *concrete, SwNorms *norms);

/* Whether its stress ever falls as its strain grows. */
gboolean sw_material_softens(const SwMaterial *material);
/* MPa, tension positive. */
double sw_material_stress(const SwMaterial *material, double strain);
/* The rising strains between which the diagram is smooth. Returns their number. */
int sw_material_breaks(const SwMaterial *material, double breaks[SW_MAX_DIAGRAM_BREAKS]);
