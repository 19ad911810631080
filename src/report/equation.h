/* A step of a check set in type, with fractions, roots and subscripts. Sizes are in points. */
#pragma once

#include "base/check.h"

#include <pango/pangocairo.h>

typedef struct SwEquation SwEquation;

/* "symbol = formula = numbers = result", broken into lines no wider than `width`. */
SwEquation *sw_equation_new(PangoContext *context, const SwCheck *check, const SwStep *step,
                            double size, double width);
void sw_equation_free(SwEquation *equation);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SwEquation, sw_equation_free)
double sw_equation_width(const SwEquation *equation);
double sw_equation_height(const SwEquation *equation);
/* From its top left corner. */
void sw_equation_draw(const SwEquation *equation, cairo_t *cr, double x, double y);
