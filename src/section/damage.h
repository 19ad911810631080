/* A shape less what it has lost. */
#pragma once

#include "model/rating.h"
#include "section/shape.h"

/* A place on a bridge, which picks the defects that count. */
typedef struct {
    const SwBridge *bridge; /* NULL for none */
    int girder;
    double x;
} SwSpot;

/* Whether any defect there changes the section. */
gboolean sw_spot_is_damaged(SwSpot spot);
/* What the assessed losses there leave of a capacity, from 0 to 1. */
double sw_spot_remaining(SwSpot spot);
/* A copy with those defects. Steel and concrete in a box become narrower by the loss, which thins a
 * web and takes the same area off a flange. */
SwShape *sw_shape_damaged(const SwShape *shape, SwSpot spot);
/* Whether a defect takes anything from the shape. */
gboolean sw_defect_touches(const SwDefect *defect, const SwShape *shape);
/* A copy without the steel that is over three times as tall as it is wide. */
SwShape *sw_shape_without_webs(const SwShape *shape);
