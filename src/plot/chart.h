/* Line charts. */
#pragma once

#include "plot/annotate.h"

typedef struct {
    GArray *points; /* SwPoint; the chart releases it */
    SwColour colour;
    enum { SW_LINE, SW_FILLED, SW_DASHED, SW_LOOP, SW_DOTS } style;
} SwSeries;

typedef struct {
    SwArea panel;
    SwRuler across, up;
    gboolean downward;   /* positive values are drawn down */
    gboolean fit_across; /* else the canvas's x axis is kept */
    gboolean peaks;      /* labels each series' extremes */
} SwChart;

/* Leaves the canvas's axes on the chart. */
void sw_chart(SwCanvas *canvas, SwChart chart, const SwSeries *series, int n);
/* The two values at a pixel of one of a canvas's charts, or NULL. */
char *sw_chart_reading(const GArray *charts, double x, double y);
/* One of `n` panels stacked in a frame, with room for their titles. */
SwArea sw_chart_panel(SwArea frame, int index, int n);
/* Colours that colour-blind readers can tell apart. */
SwColour sw_series_colour(int index);
GArray *sw_points_new(void);
void sw_points_add(GArray *points, double across, double up);
