#include "app/editor.h"

#include "base/error.h"
#include "base/i18n.h"

#include <math.h>

void sw_editor_init(SwEditor *editor, SwWindow *window)
{
    *editor = (SwEditor){.window = window, .points = g_array_new(FALSE, FALSE, sizeof(SwPoint))};
}

void sw_editor_clear(SwEditor *editor)
{
    g_array_unref(editor->points);
    sw_node_unref(editor->before);
}

static SwNode *owner_in(const SwEditor *editor, const SwProject *project)
{
    return sw_view_owner(editor->window->view, editor->window->document, project);
}

static const SwNode *owner_of(const SwEditor *editor)
{
    return owner_in(editor, sw_document_project(editor->window->document));
}

const SwDrawing *sw_editor_drawing(const SwEditor *editor)
{
    const SwView *view = editor->window->view;
    return view->id >= SW_VIEW_PLAN && !owner_of(editor) ? NULL : view->drawing;
}

SwSketch *sw_editor_sketch(const SwEditor *editor)
{
    return owner_of(editor) ? sw_sketch_new(sw_editor_drawing(editor), owner_of(editor)) : NULL;
}

double sw_editor_scale(const SwEditor *editor)
{
    const SwSection *section = sw_document_section(editor->window->document);
    if (editor->window->view->id != SW_VIEW_SECTION)
        return 1;
    return sw_length_unit_per_metre(section ? section->unit : SW_MILLIMETRES);
}

void sw_editor_set_tool(SwEditor *editor, const SwTool *tool)
{
    if (editor->state == SW_DRAGGING)
        sw_document_go(editor->window->document, 0);
    editor->state = SW_IDLE;
    editor->tool = tool;
    editor->hovered = 0;
    g_array_set_size(editor->points, 0);
    sw_window_refresh(editor->window, SW_CHANGED_FOCUS);
}

static SwPoint *point_at(const SwEditor *editor, guint index)
{
    return &g_array_index(editor->points, SwPoint, index);
}

void sw_editor_hover(SwEditor *editor, SwPointer pointer)
{
    g_autoptr(SwSketch) sketch = sw_sketch_new(sw_editor_drawing(editor), owner_of(editor));
    editor->pointer = pointer;
    if (editor->tool) {
        for (guint i = 0; i < editor->points->len; i++)
            sw_sketch_add_handle(sketch, sw_document_project(editor->window->document), 0,
                                 *point_at(editor, i));
        editor->snap = sw_sketch_snap(sketch, pointer.at, pointer.reach, pointer.grid, NULL);
        return;
    }
    SwHandle picked =
        sw_sketch_pick(sketch, pointer.at, pointer.reach, editor->window->document->selection);
    editor->hovered = picked.node ? picked.node->uid : 0;
    editor->vertex = picked.vertex;
    editor->grip = picked.node && picked.vertex == SW_WHOLE
                       ? sw_sketch_grip(sketch, picked.node, pointer.at)
                       : picked.at;
}

/* The first stroke on an empty project makes the section or the bridge to hold it. */
static SwNode *owner_for_tool(const SwEditor *editor, SwProject *draft)
{
    SwNode *owner = owner_in(editor, draft);
    gboolean section = editor->window->view->id == SW_VIEW_SECTION;
    if (owner && !(section && !owner->first && !isnan(((SwSection *)owner)->i)))
        return owner;
    return sw_edit_add(draft, section ? &SwSectionType : &SwBridgeType);
}

static void apply_tool(SwEditor *editor)
{
    SwDocument *document = editor->window->document;
    g_autoptr(SwProject) draft = sw_document_draft(document);
    g_autoptr(GHashTable) made = sw_selection_new();
    g_autofree char *label = g_strdup_printf(_("Draw: %s"), _(editor->tool->label));
    GError *error = NULL;
    editor->tool->apply(owner_for_tool(editor, draft), point_at(editor, 0),
                        (int)editor->points->len, made, &error);
    gboolean applied = sw_window_submit(editor->window, draft, label, error);
    if (applied)
        sw_document_select(document, made);
    g_array_remove_range(editor->points, 0,
                         editor->points->len -
                             (applied && editor->tool->preview == SW_PREVIEW_CHAIN));
}

static gboolean same_point(SwPoint a, SwPoint b)
{
    return fabs(a.y - b.y) < SW_TOUCHING && fabs(a.z - b.z) < SW_TOUCHING;
}

static void end_outline(SwEditor *editor)
{
    if (editor->tool->points == 0 && editor->points->len >= 3)
        apply_tool(editor);
    g_array_set_size(editor->points, 0);
}

static void add_point(SwEditor *editor, SwPoint point)
{
    guint n = editor->points->len;
    if (n > 0 &&
        (same_point(point, *point_at(editor, 0)) || same_point(point, *point_at(editor, n - 1)))) {
        end_outline(editor);
        return;
    }
    g_array_append_val(editor->points, point);
    if ((int)editor->points->len == editor->tool->points)
        apply_tool(editor);
}

gboolean sw_editor_type(SwEditor *editor, const char *text, GError **error)
{
    guint n = editor->points->len;
    gboolean lone = sw_editor_drawing(editor)->across_only && !strpbrk(text, " ;");
    g_autofree char *whole = g_strconcat(text, lone ? " 0" : "", NULL);
    SwPoint point;
    if (!*text) {
        end_outline(editor);
        return TRUE;
    }
    if (!sw_point_parse(whole, sw_editor_scale(editor), n ? point_at(editor, n - 1) : NULL,
                        editor->pointer.at, &point, error))
        return FALSE;
    add_point(editor, point);
    return TRUE;
}

/* With `extend`, a copy of the selection; else an empty one. */
static GHashTable *selection_to_extend(const SwEditor *editor, gboolean extend)
{
    GHashTable *selection = sw_selection_new();
    g_autoptr(GPtrArray) nodes =
        extend && owner_of(editor)
            ? sw_selection_nodes(editor->window->document->selection, owner_of(editor))
            : NULL;
    for (guint i = 0; nodes && i < nodes->len; i++)
        sw_selection_add(selection, nodes->pdata[i]);
    return selection;
}

/* With nothing picked, the drawing's owner is selected, so that its properties show. */
static void select_or_owner(const SwEditor *editor, GHashTable *selection)
{
    if (g_hash_table_size(selection) == 0 && owner_of(editor))
        sw_selection_add(selection, owner_of(editor));
    sw_document_select(editor->window->document, selection);
}

void sw_editor_press(SwEditor *editor, SwPointer pointer)
{
    SwDocument *document = editor->window->document;
    sw_editor_hover(editor, pointer);
    if (editor->tool) {
        add_point(editor, editor->snap.at);
        return;
    }
    gpointer uid = GUINT_TO_POINTER(editor->held = editor->hovered);
    gboolean was_selected = g_hash_table_contains(document->selection, uid);
    g_autoptr(GHashTable) selection = selection_to_extend(editor, pointer.extend || was_selected);
    if (uid && !(pointer.extend && g_hash_table_remove(selection, uid)))
        g_hash_table_add(selection, uid);
    select_or_owner(editor, selection);
    editor->state = uid ? SW_PRESSED : SW_BANDING;
    editor->pressed = pointer.at;
    sw_node_unref(editor->before);
    editor->before = sw_node_ref(sw_document_project(document));
}

static SwProject *dragged(const SwEditor *editor)
{
    const SwDrawing *drawing = sw_editor_drawing(editor);
    SwProject *draft = sw_document_draft(editor->window->document);
    SwPoint shift = {editor->snap.at.y - editor->grip.y, editor->snap.at.z - editor->grip.z};
    if (editor->vertex == SW_WHOLE)
        drawing->transform(owner_in(editor, draft), editor->window->document->selection,
                           (SwMotion){FALSE, shift}, FALSE);
    else
        drawing->move_vertex(sw_node_find_uid(draft, editor->held), editor->vertex,
                             editor->snap.at);
    return draft;
}

void sw_editor_drag(SwEditor *editor, SwPointer pointer)
{
    SwPoint step = {pointer.at.y - editor->pressed.y, pointer.at.z - editor->pressed.z};
    gboolean level = fabs(step.y / pointer.reach.y) > fabs(step.z / pointer.reach.z);
    editor->pointer = pointer;
    if (editor->state == SW_PRESSED &&
        hypot(step.y / pointer.reach.y, step.z / pointer.reach.z) > 0.5)
        editor->state = SW_DRAGGING;
    if (editor->state != SW_DRAGGING)
        return;
    g_autoptr(SwSketch) sketch =
        sw_sketch_new(sw_editor_drawing(editor), owner_in(editor, editor->before));
    editor->snap =
        sw_sketch_snap(sketch, (SwPoint){editor->grip.y + step.y, editor->grip.z + step.z},
                       pointer.reach, pointer.grid, editor->window->document->selection);
    if (editor->window->view->id == SW_VIEW_DECK || (pointer.extend && level))
        editor->snap.at.z = editor->grip.z;
    else if (pointer.extend)
        editor->snap.at.y = editor->grip.y;
    g_autoptr(SwProject) draft = dragged(editor);
    sw_document_submit(editor->window->document, draft, NULL, NULL);
}

static void settle(const SwEditor *editor, SwProject *draft)
{
    if (sw_editor_drawing(editor)->settle)
        sw_editor_drawing(editor)->settle(owner_in(editor, draft));
}

static void select_within(const SwEditor *editor, SwBox box, gboolean extend)
{
    g_autoptr(SwSketch) sketch = sw_sketch_new(sw_editor_drawing(editor), owner_of(editor));
    g_autoptr(GHashTable) selection = selection_to_extend(editor, extend);
    sw_sketch_enclose(sketch, box, selection);
    select_or_owner(editor, selection);
}

void sw_editor_release(SwEditor *editor)
{
    SwDocument *document = editor->window->document;
    if (editor->state == SW_DRAGGING) {
        g_autoptr(SwProject) draft = sw_node_copy(sw_document_project(document));
        settle(editor, draft);
        sw_document_submit(document, draft,
                           editor->vertex == SW_WHOLE ? _("Move") : _("Drag a handle"), NULL);
    } else if (editor->state == SW_BANDING) {
        SwBox box = sw_box_empty();
        sw_box_include(&box, editor->pressed.y, editor->pressed.z);
        sw_box_include(&box, editor->pointer.at.y, editor->pointer.at.z);
        select_within(editor, box, editor->pointer.extend);
    } else if (editor->state == SW_PRESSED && !editor->pointer.extend) {
        sw_document_select_one(document, editor->held);
    }
    editor->state = SW_IDLE;
}

void sw_editor_escape(SwEditor *editor)
{
    if (editor->state == SW_DRAGGING || editor->points->len > 0)
        sw_editor_set_tool(editor, editor->tool);
    else if (editor->tool)
        sw_editor_set_tool(editor, NULL);
    else if (sw_editor_drawing(editor))
        select_within(editor, sw_box_empty(), FALSE);
}

void sw_editor_select_all(SwEditor *editor)
{
    select_within(editor, (SwBox){-INFINITY, INFINITY, -INFINITY, INFINITY}, FALSE);
}

gboolean sw_editor_transform(SwEditor *editor, SwMotion motion, int copies, const char *label,
                             GError **error)
{
    SwDocument *document = editor->window->document;
    g_autoptr(SwProject) draft = sw_document_draft(document);
    g_autoptr(GHashTable) selection = selection_to_extend(editor, TRUE);
    if (g_hash_table_size(selection) == 0)
        return sw_fail(error, _("Select something on the drawing first."));
    for (int i = 0; i < MAX(copies, 1); i++)
        sw_editor_drawing(editor)->transform(owner_in(editor, draft), selection, motion,
                                             copies > 0);
    settle(editor, draft);
    if (!sw_document_submit(document, draft, label, error))
        return FALSE;
    sw_document_select(document, selection);
    return TRUE;
}
