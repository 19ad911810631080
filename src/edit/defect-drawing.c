#include "edit/defect-drawing.h"

#include "base/error.h"
#include "base/i18n.h"
#include "base/numeric.h"

#include <math.h>

#define CLEAR 0.02 /* m */

gboolean sw_defect_stretch(const SwDefect *defect, const SwMesh *mesh, int girder, SwEdge *edge)
{
    const SwMeshGirder *own = sw_mesh_girder(mesh, girder),
                       *next =
                           defect->kind == SW_FAILED_JOINT ? sw_mesh_girder(mesh, girder + 1) : own;
    if (!own || !next || !sw_defect_reaches(defect, girder, NAN))
        return FALSE;
    for (int end = 0; end < 2; end++) {
        double x = end ? fmin(defect->to, sw_girder_length(own)) : fmax(defect->from, 0);
        SwPoint a, b;
        sw_girder_point(mesh, own, x, &a.y, &a.z);
        sw_girder_point(mesh, next, x, &b.y, &b.z);
        *(end ? &edge->to : &edge->from) = (SwPoint){a.y, (a.z + b.z) / 2};
    }
    return TRUE;
}

const SwSection *sw_defect_section(const SwDefect *defect)
{
    g_autoptr(SwMesh) mesh = sw_mesh_sketch((const SwBridge *)defect->node.parent);
    const SwMeshGirder *girder = sw_mesh_girder(mesh, MAX(defect->girder, 1));
    if (!girder)
        return NULL;
    double x = (fmax(defect->from, 0) + fmin(defect->to, sw_girder_length(girder))) / 2;
    return SW_MESH_MEMBER(mesh, sw_girder_member(girder, sw_girder_member_index(girder, x)))
        ->section;
}

SwBox sw_defect_shown_box(const SwDefect *defect, const SwSection *section)
{
    SwBox own = sw_defect_box(defect), whole = sw_section_box(section);
    return (SwBox){isinf(own.left) ? whole.left - CLEAR : own.left,
                   isinf(own.right) ? whole.right + CLEAR : own.right,
                   isinf(own.bottom) ? whole.bottom - CLEAR : own.bottom,
                   isinf(own.top) ? whole.top + CLEAR : own.top};
}

static void outline_plan(const SwNode *bridge, SwSketch *sketch)
{
    g_autoptr(SwMesh) mesh = sw_mesh_sketch((const SwBridge *)bridge);
    SwEdge edge;
    SW_EACH (SwDefect, defect, bridge) {
        if (!sw_defect_stretch(defect, mesh, MAX(defect->girder, 1), &edge))
            continue;
        sw_sketch_add_handle(sketch, defect, 0, edge.from);
        sw_sketch_add_handle(sketch, defect, 1, edge.to);
        sw_sketch_add_stroke(sketch, defect, edge.from, edge.to);
    }
}

/* The girder on which, or beside which, this defect would lie nearest to y; 0 if there is none. */
static int nearest_girder(const SwDefect *defect, const SwMesh *mesh, double y)
{
    SwDefect anywhere = *defect;
    double least = INFINITY;
    int nearest = 0;
    SwEdge edge;
    anywhere.girder = 0;
    for (guint i = 0; i < mesh->girders->len; i++) {
        if (sw_defect_stretch(&anywhere, mesh, SW_MESH_GIRDER(mesh, i)->number, &edge) &&
            fabs(edge.from.z - y) < least) {
            least = fabs(edge.from.z - y);
            nearest = SW_MESH_GIRDER(mesh, i)->number;
        }
    }
    return nearest;
}

static double along_girder(const SwMesh *mesh, int number, double plan_x)
{
    const SwMeshGirder *girder = sw_mesh_girder(mesh, MAX(number, 1));
    return sw_tidy(CLAMP(plan_x - SW_MESH_NODE(mesh, sw_girder_node(mesh, girder, 0))->x, 0,
                         sw_girder_length(girder)));
}

static void move_end(SwNode *node, int vertex, SwPoint to)
{
    SwDefect *defect = (SwDefect *)node;
    g_autoptr(SwMesh) mesh = sw_mesh_sketch((const SwBridge *)node->parent);
    *(vertex ? &defect->to : &defect->from) = along_girder(mesh, defect->girder, to.y);
}

static void transform_plan(SwNode *bridge, GHashTable *selection, SwMotion motion, gboolean copy)
{
    g_autoptr(GPtrArray) nodes = sw_selection_nodes(selection, bridge);
    g_autoptr(SwMesh) mesh = sw_mesh_sketch((const SwBridge *)bridge);
    SwEdge edge;
    g_hash_table_remove_all(selection);
    for (guint i = 0; i < nodes->len; i++) {
        if (!SW_IS(nodes->pdata[i], SwDefect))
            continue;
        SwDefect *defect = copy ? sw_edit_duplicate(nodes->pdata[i]) : nodes->pdata[i];
        if (sw_defect_stretch(defect, mesh, defect->girder, &edge))
            defect->girder = nearest_girder(
                defect, mesh, (motion.flip ? -edge.from.z : edge.from.z) + motion.shift.z);
        defect->from = sw_tidy(defect->from + motion.shift.y);
        defect->to = sw_tidy(defect->to + motion.shift.y);
        sw_selection_add(selection, defect);
    }
}

/* Damage starts as a tenth off whatever lies in the lowest tenth of the section. */
static void start_as_damage(SwDefect *defect)
{
    const SwSection *section = sw_defect_section(defect);
    if (!section || !sw_section_is_drawn(section))
        return;
    SwBox box = sw_section_box(section);
    defect->kind =
        ((SwBridge *)defect->node.parent)->kind == SW_CONCRETE_BRIDGE ? SW_LOST_BARS : SW_CORROSION;
    defect->top = sw_tidy(sw_lerp(box.bottom, box.top, 0.1));
}

static gboolean mark(SwNode *bridge, const SwPoint *points, gboolean joint, GHashTable *selection,
                     GError **error)
{
    g_autoptr(SwMesh) mesh = sw_mesh_sketch((const SwBridge *)bridge);
    SwDefect *defect = sw_edit_add(bridge, &SwDefectType);
    defect->kind = joint ? SW_FAILED_JOINT : defect->kind;
    defect->girder = nearest_girder(defect, mesh, points->z);
    if (!defect->girder)
        return sw_fail(error, _("The bridge has no girders yet. Add them in the Deck view."));
    defect->from = along_girder(mesh, defect->girder, fmin(points[0].y, points[1].y));
    defect->to = along_girder(mesh, defect->girder, fmax(points[0].y, points[1].y));
    if (joint)
        defect->loss = 100;
    else
        start_as_damage(defect);
    sw_selection_add(selection, defect);
    return defect->from < defect->to || sw_fail(error, _("Click its two ends along a girder."));
}

static gboolean mark_damage(SwNode *bridge, const SwPoint *points, G_GNUC_UNUSED int n,
                            GHashTable *selection, GError **error)
{
    return mark(bridge, points, FALSE, selection, error);
}

static gboolean mark_joint(SwNode *bridge, const SwPoint *points, G_GNUC_UNUSED int n,
                           GHashTable *selection, GError **error)
{
    return mark(bridge, points, TRUE, selection, error);
}

static const SwTool plan_tools[] = {
    {"damage", N_("Damage"), N_("Click its two ends along a girder."), "d", 2, SW_PREVIEW_LINE,
     mark_damage},
    {"joint", N_("Failed joint"), N_("Click its two ends between two girders."), "j", 2,
     SW_PREVIEW_LINE, mark_joint},
    {0},
};

const SwDrawing sw_defects_drawing = {outline_plan, transform_plan, move_end,
                                      NULL,         plan_tools,     FALSE};

/* Corners go anticlockwise from the lower left. */
static SwPoint corner_of(SwBox box, int corner)
{
    return (SwPoint){corner % 4 == 1 || corner % 4 == 2 ? box.right : box.left,
                     corner % 4 < 2 ? box.bottom : box.top};
}

static void outline_box(const SwNode *node, SwSketch *sketch)
{
    const SwDefect *defect = (const SwDefect *)node;
    const SwSection *section = sw_defect_section(defect);
    for (int i = 0; i < 4 && section && sw_section_is_drawn(section) && sw_defect_has_box(defect);
         i++) {
        SwBox box = sw_defect_shown_box(defect, section);
        sw_sketch_add_handle(sketch, defect, i, corner_of(box, i));
        sw_sketch_add_stroke(sketch, defect, corner_of(box, i), corner_of(box, i + 1));
    }
}

static void move_corner(SwNode *node, int corner, SwPoint to)
{
    SwDefect *defect = (SwDefect *)node;
    *(corner == 1 || corner == 2 ? &defect->right : &defect->left) = to.y;
    *(corner < 2 ? &defect->bottom : &defect->top) = to.z;
}

static void transform_box(SwNode *node, G_GNUC_UNUSED GHashTable *selection, SwMotion motion,
                          G_GNUC_UNUSED gboolean copy)
{
    SwDefect *defect = (SwDefect *)node;
    double left = motion.flip ? -defect->right : defect->left,
           right = motion.flip ? -defect->left : defect->right;
    defect->left = sw_tidy(left + motion.shift.y);
    defect->right = sw_tidy(right + motion.shift.y);
    defect->bottom = sw_tidy(defect->bottom + motion.shift.z);
    defect->top = sw_tidy(defect->top + motion.shift.z);
}

static gboolean draw_box(SwNode *node, const SwPoint *points, G_GNUC_UNUSED int n,
                         GHashTable *selection, GError **error)
{
    SwDefect *defect = (SwDefect *)node;
    if (!sw_defect_has_box(defect))
        start_as_damage(defect);
    move_corner(node, 0, (SwPoint){fmin(points[0].y, points[1].y), fmin(points[0].z, points[1].z)});
    move_corner(node, 2, (SwPoint){fmax(points[0].y, points[1].y), fmax(points[0].z, points[1].z)});
    sw_selection_add(selection, node);
    return (defect->left < defect->right && defect->bottom < defect->top) ||
           sw_fail(error, _("Click two opposite corners."));
}

static const SwTool box_tools[] = {
    {"box", N_("Damaged area"), N_("Click two opposite corners."), "r", 2, SW_PREVIEW_BOX,
     draw_box},
    {0},
};

const SwDrawing sw_damage_drawing = {outline_box, transform_box, move_corner,
                                     NULL,        box_tools,     FALSE};
