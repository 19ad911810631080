/* What the pictures of a staged girder share. */
#pragma once

#include "plot/chart.h"
#include "plot/parts.h"
#include "study/staged.h"

/* NULL, with a notice drawn, if there is no history to show. */
const SwStaged *sw_need_staged(SwCanvas *canvas, const SwScene *scene);
/* One of the SW_VALUES along the girder. */
GArray *sw_value_points(const SwErection *erection, const SwValues *values, int value);
/* The frame for charts along a girder, with the canvas's x axis set. */
SwArea sw_girder_frame(SwCanvas *canvas, double length);
/* Only the lowest chart of a stack has an x ruler. Lengths are shown in millimetres. */
void sw_girder_chart(SwCanvas *canvas, SwArea frame, int index, int count, const char *label,
                     SwQuantity quantity, const SwSeries *series, int n);
