#include "app/stage.h"
#include "base/numeric.h"
#include "plot/chart.h"
#include "traffic/lanes.h"

#include <math.h>

#define TURN_PER_PIXEL 0.008
#define CLICK_PIXELS 4

static SwPointer pointer_of(SwStage *stage, gpointer controller)
{
    return sw_stage_pointer(stage, gtk_event_controller_get_current_event_state(controller));
}

static const SwHotspot *hotspot_under(const SwStage *stage)
{
    for (guint i = 0; !stage->editor.tool && i < stage->hotspots->len; i++)
        if (sw_area_holds(g_array_index(stage->hotspots, SwHotspot, i).area, stage->x, stage->y))
            return &g_array_index(stage->hotspots, SwHotspot, i);
    return NULL;
}

static const SwPlacement *shown_placement(const SwStage *stage)
{
    const SwDocument *document = stage->window->document;
    if (stage->window->view->id != SW_VIEW_PLACEMENT)
        return NULL;
    return document->by_hand ? document->by_hand : document->sight.placement;
}

static gboolean find_vehicle(SwStage *stage, SwPoint at)
{
    const SwPlacement *placement = shown_placement(stage);
    for (stage->lane = 0; placement && stage->lane < placement->lanes->len; stage->lane++) {
        const SwLane *lane = SW_LANE(placement, stage->lane);
        for (stage->vehicle = 0; stage->vehicle < sw_lane_vehicles(lane); stage->vehicle++) {
            SwBox box = sw_vehicle_box(placement->load, lane, stage->vehicle);
            if (at.y >= box.left && at.y <= box.right && at.z >= box.bottom && at.z <= box.top)
                return TRUE;
        }
    }
    return FALSE;
}

static void read_out(SwStage *stage, SwPoint at)
{
    const SwWindow *window = stage->window;
    const SwResponse *response = window->document->sight.response;
    SwViewId view = window->view->id;
    double scale = sw_editor_scale(&stage->editor);
    int decimals = scale > 1 ? 0 : 2 + g_str_equal(window->view->axes, "yz");
    g_autoptr(GString) text = g_string_new(NULL);
    if (stage->editor.tool || stage->editor.state == SW_DRAGGING)
        at = stage->editor.snap.at;
    for (int i = 0; window->view->axes[i]; i++)
        g_string_append_printf(text, "%s%c = %s", i ? "   " : "", window->view->axes[i],
                               sw_fixed((i ? at.z : at.y) * scale, decimals).text);
    if (response && (view == SW_VIEW_INFLUENCE || view == SW_VIEW_PLACEMENT))
        g_string_append_printf(
            text, "   η = %s",
            sw_significant(sw_surface_at(response->surface, at.y, at.z), 4).text);
    if (view == SW_VIEW_ENVELOPES) {
        g_autofree char *values =
            sw_envelope_reading(&window->document->sight, at.y, window->document->units);
        g_string_assign(text, values);
    }
    g_autofree char *charted = sw_chart_reading(stage->charts, stage->x, stage->y);
    gtk_label_set_text(sw_window_part(window, "readout"), charted ? charted : text->str);
}

static void moved(GtkEventController *controller, double x, double y, gpointer data)
{
    SwStage *stage = data;
    if (stage->grab != SW_GRAB_NONE || (x == stage->x && y == stage->y))
        return;
    stage->x = x;
    stage->y = y;
    SwPointer pointer = pointer_of(stage, controller);
    guint hovered = stage->editor.hovered;
    if (sw_editor_drawing(&stage->editor))
        sw_editor_hover(&stage->editor, pointer);
    if (stage->editor.tool || hovered != stage->editor.hovered)
        gtk_widget_queue_draw(stage->area);
    const char *cursor = find_vehicle(stage, pointer.at) ? "move" : NULL;
    gtk_widget_set_cursor_from_name(stage->area, stage->editor.tool     ? "crosshair"
                                                 : hotspot_under(stage) ? "text"
                                                                        : cursor);
    read_out(stage, pointer.at);
}

/* A click on or near a station means that station. */
static double snap_along(const SwBridgeResult *result, int girder, double x, double reach)
{
    double snapped = round(x * 100) / 100;
    for (guint i = 0; i < result->stations->len; i++) {
        if (SW_STATION(result, i)->girder == girder && fabs(SW_STATION(result, i)->x - x) < reach) {
            reach = fabs(SW_STATION(result, i)->x - x);
            snapped = SW_STATION(result, i)->x;
        }
    }
    return snapped;
}

static gboolean find_girder(const SwMesh *mesh, SwPointer pointer, SwFocus *focus)
{
    double least = 1.5;
    SwPoint at = {pointer.at.y / pointer.reach.y, pointer.at.z / pointer.reach.z};
    focus->girder = 0;
    for (guint i = 0; i < mesh->girders->len; i++) {
        const SwMeshGirder *girder = SW_MESH_GIRDER(mesh, i);
        for (int k = 0; k < (int)girder->members->len; k++) {
            const SwMeshNode *a = SW_MESH_NODE(mesh, sw_girder_node(mesh, girder, k)),
                             *b = SW_MESH_NODE(mesh, sw_girder_node(mesh, girder, k + 1));
            SwEdge edge = {{a->x / pointer.reach.y, a->y / pointer.reach.z},
                           {b->x / pointer.reach.y, b->y / pointer.reach.z}};
            if (sw_edge_distance(&edge, at) >= least)
                continue;
            least = sw_edge_distance(&edge, at);
            focus->girder = girder->number;
            focus->x = sw_lerp(sw_doubles(girder->at)[k], sw_doubles(girder->at)[k + 1],
                               (pointer.at.y - a->x) / (b->x - a->x));
        }
    }
    return focus->girder != 0;
}

static void probe(SwStage *stage, SwPointer pointer)
{
    SwWindow *window = stage->window;
    const SwBridgeResult *result = window->document->sight.result;
    SwFocus focus = window->document->sight.focus;
    SwViewId view = window->view->id;
    if (!result || !result->mesh || view < SW_VIEW_PLAN || *window->view->axes != 'x' ||
        view > SW_VIEW_ENVELOPES)
        return;
    if (view == SW_VIEW_ENVELOPES)
        focus.x = pointer.at.y;
    else if (!find_girder(result->mesh, pointer, &focus))
        return;
    focus.x = snap_along(result, focus.girder, focus.x, pointer.reach.y / 2);
    focus.effect = focus.place = 0;
    focus.case_number = 0;
    sw_document_set_focus(window->document, focus);
    if (view == SW_VIEW_PLAN)
        sw_window_set_view(window, SW_VIEW_PLACEMENT);
}

static void begin_primary(SwStage *stage, SwPointer pointer)
{
    if (sw_editor_drawing(&stage->editor)) {
        stage->grab = SW_GRAB_EDIT;
        sw_stage_viewport(stage)->held |=
            stage->editor.tool != NULL; /* or it would refit under the pointer */
        sw_editor_press(&stage->editor, pointer);
    } else if (stage->window->view->id == SW_VIEW_RELIEF) {
        stage->grab = SW_GRAB_TURN;
    } else if (find_vehicle(stage, pointer.at)) {
        stage->grab = SW_GRAB_VEHICLE;
        sw_placement_free(stage->pressed_placement);
        stage->pressed_placement = sw_placement_copy(shown_placement(stage));
    }
}

static void drag_began(GtkGestureSingle *gesture, double x, double y, gpointer data)
{
    SwStage *stage = data;
    gtk_widget_grab_focus(stage->area);
    stage->press_x = stage->x = x;
    stage->press_y = stage->y = y;
    stage->pressed_viewport = *sw_stage_viewport(stage);
    stage->moved = FALSE;
    stage->grab = SW_GRAB_PAN;
    if (gtk_gesture_single_get_current_button(gesture) == GDK_BUTTON_PRIMARY &&
        !hotspot_under(stage))
        begin_primary(stage, pointer_of(stage, gesture));
    gtk_widget_queue_draw(stage->area);
}

static void drag_vehicle(SwStage *stage, double dx, double dy)
{
    SwDocument *document = stage->window->document;
    const SwPlacement *shown = shown_placement(stage);
    SwAxes axes = sw_stage_viewport(stage)->axes;
    if (!shown || shown->load != stage->pressed_placement->load) /* new results came in */
        return;
    SwPlacement *placement = sw_placement_copy(stage->pressed_placement);
    sw_placement_move(placement, document->sight.response->surface,
                      SW_SIGN(document->sight.focus.sign), stage->lane, stage->vehicle,
                      round(100 * dx / axes.scale_x) / 100, round(100 * dy / axes.scale_y) / 100);
    sw_document_place_by_hand(document, placement);
}

static void dragged(GtkGesture *gesture, double dx, double dy, gpointer data)
{
    SwStage *stage = data;
    SwViewport *viewport = sw_stage_viewport(stage);
    stage->x = stage->press_x + dx;
    stage->y = stage->press_y + dy;
    stage->moved |= hypot(dx, dy) > CLICK_PIXELS;
    if (!stage->moved)
        return;
    if (stage->grab == SW_GRAB_EDIT) {
        (stage->editor.tool ? sw_editor_hover : sw_editor_drag)(&stage->editor,
                                                                pointer_of(stage, gesture));
        viewport->held |= stage->editor.state == SW_DRAGGING;
    } else if (stage->grab == SW_GRAB_VEHICLE) {
        drag_vehicle(stage, dx, dy);
    } else if (stage->grab == SW_GRAB_TURN) {
        viewport->turn = stage->pressed_viewport.turn + TURN_PER_PIXEL * dx;
        viewport->tilt = stage->pressed_viewport.tilt + TURN_PER_PIXEL * dy;
    } else if (stage->grab == SW_GRAB_PAN) {
        viewport->held = TRUE;
        viewport->axes.origin_x = stage->pressed_viewport.axes.origin_x + dx;
        viewport->axes.origin_y = stage->pressed_viewport.axes.origin_y + dy;
    }
    read_out(stage, pointer_of(stage, gesture).at);
    gtk_widget_queue_draw(stage->area);
}

static void drag_ended(GtkGestureSingle *gesture, G_GNUC_UNUSED double dx, G_GNUC_UNUSED double dy,
                       gpointer data)
{
    SwStage *stage = data;
    gboolean clicked =
        !stage->moved && gtk_gesture_single_get_current_button(gesture) == GDK_BUTTON_PRIMARY;
    if (stage->grab == SW_GRAB_EDIT && stage->editor.tool && stage->moved &&
        stage->editor.tool->points == 2 && stage->editor.points->len == 1 &&
        stage->editor.tool->preview != SW_PREVIEW_CHAIN)
        sw_editor_press(&stage->editor, pointer_of(stage, gesture)); /* a drag gives both points */
    else if (stage->grab == SW_GRAB_EDIT)
        sw_editor_release(&stage->editor);
    else if (clicked && hotspot_under(stage))
        sw_stage_type_over(stage, hotspot_under(stage));
    else if (clicked)
        probe(stage, pointer_of(stage, gesture));
    stage->grab = SW_GRAB_NONE;
    sw_window_refresh(stage->window, SW_CHANGED_FOCUS);
}

static void released(GtkGesture *gesture, int presses, G_GNUC_UNUSED double x,
                     G_GNUC_UNUSED double y, gpointer data)
{
    SwStage *stage = data;
    if (presses == 2 && !stage->editor.tool && sw_editor_drawing(&stage->editor))
        probe(stage, pointer_of(stage, gesture));
}

static gboolean scrolled(G_GNUC_UNUSED GtkEventController *controller, G_GNUC_UNUSED double dx,
                         double dy, gpointer stage)
{
    sw_stage_zoom(stage, pow(1.2, -CLAMP(dy, -3, 3)), TRUE);
    return TRUE;
}

void sw_stage_connect_pointer(SwStage *stage)
{
    GtkGesture *drag = gtk_gesture_drag_new(), *click = gtk_gesture_click_new();
    GtkEventController *motion = gtk_event_controller_motion_new();
    GtkEventController *scroll =
        gtk_event_controller_scroll_new(GTK_EVENT_CONTROLLER_SCROLL_VERTICAL);
    gtk_gesture_single_set_button(GTK_GESTURE_SINGLE(drag), 0);
    g_signal_connect(drag, "drag-begin", G_CALLBACK(drag_began), stage);
    g_signal_connect(drag, "drag-update", G_CALLBACK(dragged), stage);
    g_signal_connect(drag, "drag-end", G_CALLBACK(drag_ended), stage);
    g_signal_connect(click, "released", G_CALLBACK(released), stage);
    g_signal_connect(motion, "motion", G_CALLBACK(moved), stage);
    g_signal_connect(scroll, "scroll", G_CALLBACK(scrolled), stage);
    gtk_widget_add_controller(stage->area, GTK_EVENT_CONTROLLER(click));
    gtk_widget_add_controller(stage->area, GTK_EVENT_CONTROLLER(drag));
    gtk_widget_add_controller(stage->area, motion);
    gtk_widget_add_controller(stage->area, scroll);
}
