/* The lines and labels of a picture, noted as it is drawn, to be written as DXF. */
#pragma once

#include "plot/canvas.h"

/* The canvas is scaled by this, since cairo keeps only 1/256 of its unit. */
#define SW_TRACE_FINENESS 512

SwTrace *sw_trace_new(void);
void sw_trace_free(SwTrace *trace);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SwTrace, sw_trace_free)

/* These do nothing unless the canvas has a trace. The layer's name is static. */
void sw_trace_path(const SwCanvas *canvas, const char *layer);
/* Of the canvas's layout, from its top left corner. */
void sw_trace_text(const SwCanvas *canvas, double x, double y);
/* `axes` give the pixels of metres. */
void sw_trace_write(const SwTrace *trace, SwAxes axes, GString *dxf);
