/* A length on a drawing that can be typed over. */
#pragma once

#include "edit/tree.h"

/* It shows a field's number less `base`; for a list of points, the length of one edge. */
typedef struct {
    guint uid;
    const char *field;
    int index;
    double base;
} SwDimension;

void sw_edit_dimension(SwProject *project, SwDimension dimension, double length);
