/* A material with every value settled, from the project or the tables, and its diagram. */
#pragma once

#include "model/section.h"
#include "norms/norms.h"

typedef enum { SW_STEEL, SW_CONCRETE, SW_REBAR } SwMaterialKind;

enum { SW_MAX_DIAGRAM_BREAKS = 3 };

typedef struct {
    const SwNode *node;
    SwMaterialKind kind;
    double e, g;                      /* MPa */
    double strength, tensile;         /* MPa; NaN if neither given nor in the tables */
    double weight;                    /* kN/m³ */
    double peak_strain, limit_strain; /* magnitudes */
    SwConcreteDiagram diagram;
} SwMaterial;

/* `size` is a plate's thickness or a bar's diameter; NaN takes the grade's thickest row. */
gboolean sw_material_resolve(const SwNode *node, double size, SwNorms *norms, SwMaterial *material,
                             GError **error);
/* FALSE, with the cure, if it has no strength. */
gboolean sw_material_check_strength(const SwMaterial *material, GError **error);

/* MPa, tension positive. */
double sw_material_stress(const SwMaterial *material, double strain);
/* The rising strains between which the diagram is smooth. Returns their number. */
int sw_material_breaks(const SwMaterial *material, double breaks[SW_MAX_DIAGRAM_BREAKS]);
