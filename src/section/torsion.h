/* The Saint-Venant torsion constant of a shape as drawn. */
#pragma once

#include "section/shape.h"

/* The warping function bounds J from above and Prandtl's stress function from below. The mesh is
 * refined until they are this close, and their mean is returned. */
#define SW_TORSION_GAP 0.006

/* Parts count in the ratio of their shear moduli to that of sw_shape_properties(). */
gboolean sw_torsion_constant(const SwShape *shape, double *j, GError **error);
/* Whether two shapes have the same constant because their solids are the same. */
gboolean sw_torsion_same(const SwShape *a, const SwShape *b);
/* The exact series for a solid rectangle. */
double sw_rectangle_torsion(double width, double height);
