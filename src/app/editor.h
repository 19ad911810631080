/* What the pointer and keys do to a drawing: select, drag, and collect points for a tool. */
#pragma once

#include "app/window.h"

typedef struct {
    SwPoint at;
    SwPoint reach, grid; /* see edit/sketch.h */
    gboolean extend;     /* Shift or Ctrl: adds to the selection, and keeps a drag straight */
} SwPointer;

typedef struct {
    SwWindow *window;
    const SwTool *tool; /* NULL selects */
    GArray *points;     /* collected for the tool */
    SwPointer pointer;
    SwSnap snap;
    guint hovered;
    enum { SW_IDLE, SW_PRESSED, SW_DRAGGING, SW_BANDING } state;
    SwPoint pressed, grip;
    guint held; /* the uid under the press */
    int vertex;
    SwProject *before; /* as it was at the press */
} SwEditor;

void sw_editor_init(SwEditor *editor, SwWindow *window);
void sw_editor_clear(SwEditor *editor);
/* The drawing that can be edited now, or NULL. */
const SwDrawing *sw_editor_drawing(const SwEditor *editor);
/* NULL if there is nothing to outline. */
SwSketch *sw_editor_sketch(const SwEditor *editor);
/* From metres to the unit that lengths are typed and shown in. */
double sw_editor_scale(const SwEditor *editor);
void sw_editor_set_tool(SwEditor *editor, const SwTool *tool);

void sw_editor_hover(SwEditor *editor, SwPointer pointer);
void sw_editor_press(SwEditor *editor, SwPointer pointer);
void sw_editor_drag(SwEditor *editor, SwPointer pointer);
void sw_editor_release(SwEditor *editor);
/* A typed point; empty text ends the outline. */
gboolean sw_editor_type(SwEditor *editor, const char *text, GError **error);
/* Drops the drag, or else the points, or else the tool, or else the selection. */
void sw_editor_escape(SwEditor *editor);
void sw_editor_select_all(SwEditor *editor);
/* Moves the selection, or with `copies` above 0, copies it that many times. */
gboolean sw_editor_transform(SwEditor *editor, SwMotion motion, int copies, const char *label,
                             GError **error);

/* Handles, the tool's preview and the rubber band, over the picture. */
void sw_editor_draw(const SwEditor *editor, SwCanvas *canvas);
