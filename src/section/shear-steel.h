/* Web shear by Zhuravsky's formula, on the transformed section. */
#pragma once

#include "base/check.h"
#include "section/shape.h"

/* The least of 0.58·Ry·I·t/S over the levels that have steel, in kN. */
double sw_steel_shear(const SwShape *shape, SwNorms *norms, SwCheck *check);
/* Whether steel fills a third of the depth or more. Plates under a concrete beam do not. */
gboolean sw_steel_takes_shear(const SwShape *shape);
