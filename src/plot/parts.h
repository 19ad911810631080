/* Pieces that several pictures share. */
#pragma once

#include "plot/annotate.h"
#include "plot/plots.h"

/* A section's solids and bars, with its own origin at `origin`. */
void sw_draw_section(SwCanvas *canvas, const SwSection *section, SwPoint origin,
                     GHashTable *selection, gboolean hatched);
void sw_draw_solid(SwCanvas *canvas, const GArray *region, SwPoint origin, gboolean steel,
                   gboolean hatched);
/* Rings the faults that lie inside `owner` and have a place. */
void sw_draw_faults(SwCanvas *canvas, const GPtrArray *faults, gconstpointer owner);

/* The frame of a plan, with room for rulers. */
SwArea sw_plan_frame(const SwCanvas *canvas, double right, double below);
void sw_plan_rulers(SwCanvas *canvas, SwArea frame, gboolean grid);
/* Fits the canvas to a deck's plan and draws its rulers. Returns the frame. */
SwArea sw_begin_plan(SwCanvas *canvas, const SwMesh *mesh, double stretch);
SwBox sw_deck_box(const SwMesh *mesh);
/* The deck with its numbered girders and its supports. */
void sw_draw_bare_plan(SwCanvas *canvas, const SwMesh *mesh);
void sw_draw_wheels(SwCanvas *canvas, const SwLane *lane);
void sw_draw_supports(SwCanvas *canvas, const SwMesh *mesh);
/* Marks the section that the sight is on. */
void sw_draw_focus(SwCanvas *canvas, const SwSight *sight);
/* FALSE, with a notice drawn, if the bridge has no results; and if there is no surface to show. */
gboolean sw_need_result(SwCanvas *canvas, const SwScene *scene);
gboolean sw_need_sight(SwCanvas *canvas, const SwScene *scene);
/* "m", "kN" and so on, after a label. The caller frees it. */
char *sw_axis_title(const SwCanvas *canvas, const char *label, SwQuantity quantity);
/* Hatched, at the level 0. */
void sw_draw_ground(SwCanvas *canvas, double from, double to);
/* A field's number as a dimension, which can be typed over unless the picture is on paper. */
SwDimension sw_editable(const SwScene *scene, gconstpointer node, const char *field);
/* Captions the picture with its subject; or gives the notice and FALSE if there is none. */
gboolean sw_begin_subject(SwCanvas *canvas, const SwScene *scene, const char *otherwise);
