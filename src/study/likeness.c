#include "study/likeness.h"

#include "base/numeric.h"

#include <math.h>

#define SAME 1e-10 /* m, or of a rigidity */

static gboolean same_children(gconstpointer first, gconstpointer second, const SwType *type)
{
    const SwNode *a = sw_node_seek(SW_NODE(first)->first, type),
                 *b = sw_node_seek(SW_NODE(second)->first, type);
    for (; a && b && sw_node_equal(a, b); a = sw_node_seek(a->next, type))
        b = sw_node_seek(b->next, type);
    return !a && !b;
}

static gboolean same_loads(const SwActions *a, const SwActions *b)
{
    gboolean same = a->loads->len == b->loads->len;
    for (guint i = 0; same && i < a->loads->len; i++)
        same = g_str_equal(SW_LOAD(a, i)->name, SW_LOAD(b, i)->name) &&
               SW_LOAD(a, i)->line_wheels.across == SW_LOAD(b, i)->line_wheels.across;
    return same;
}

static gboolean same_joints(const SwMesh *a, const SwMesh *b)
{
    gboolean same = a->members->len == b->members->len;
    for (guint i = 0; same && i < a->members->len; i++)
        same = SW_MESH_MEMBER(a, i)->joint == SW_MESH_MEMBER(b, i)->joint;
    return same;
}

gboolean sw_same_layout(const SwBridgeResult *a, const SwBridgeResult *b)
{
    static const SwType *const of_bridge[] = {&SwDeckType,    &SwGrillageType, &SwRoadwayType,
                                              &SwFootwayType, &SwTrafficType,  &SwCaseType,
                                              &SwPermitType};
    gboolean same = a->mesh && b->mesh && a->bridge->kind == b->bridge->kind &&
                    a->bridge->form == b->bridge->form &&
                    same_children(a->study->project, b->study->project, &SwOverrideType) &&
                    same_children(a->study->project, b->study->project, &SwVehicleType);
    for (guint i = 0; same && i < G_N_ELEMENTS(of_bridge); i++)
        same = same_children(a->bridge, b->bridge, of_bridge[i]);
    /* A failed joint also shapes the surface between the cross members. */
    return same && same_loads(a->actions, b->actions) && same_joints(a->mesh, b->mesh) &&
           (!a->mesh->jointed || same_children(a->bridge, b->bridge, &SwDefectType));
}

SwRigidity *sw_rigidities_of(const SwBridgeResult *result)
{
    SwRigidity *rigidities = g_new(SwRigidity, result->mesh->members->len);
    for (guint i = 0; i < result->mesh->members->len; i++)
        rigidities[i] = result->frame->beams[i].rigidity;
    return rigidities;
}

static gboolean same_rigidity(SwRigidity a, SwRigidity b)
{
    return fabs(a.ei - b.ei) <= SAME * a.ei && fabs(a.gj - b.gj) <= SAME * a.gj &&
           fabs(a.weight - b.weight) <= SAME * a.weight;
}

gboolean sw_has_rigidities(const SwBridgeResult *result, const SwRigidity *rigidities)
{
    for (guint i = 0; i < result->mesh->members->len; i++)
        if (!same_rigidity(result->frame->beams[i].rigidity, rigidities[i]))
            return FALSE;
    return TRUE;
}

static gboolean are_mirrored(const SwMesh *mesh, double a, double b)
{
    return fabs(a + b - mesh->from - mesh->to) <= SAME;
}

static gboolean girders_are_mirrored(const SwBridgeResult *result, const SwMeshGirder *a,
                                     const SwMeshGirder *b)
{
    const SwMesh *mesh = result->mesh;
    gboolean same = a->at->len == b->at->len &&
                    are_mirrored(mesh, SW_MESH_NODE(mesh, sw_girder_node(mesh, a, 0))->y,
                                 SW_MESH_NODE(mesh, sw_girder_node(mesh, b, 0))->y);
    for (int i = 0; same && i < (int)a->members->len; i++)
        same = sw_doubles(a->at)[i] == sw_doubles(b->at)[i] &&
               same_rigidity(result->frame->beams[sw_girder_member(a, i)].rigidity,
                             result->frame->beams[sw_girder_member(b, i)].rigidity);
    return same;
}

static gboolean load_is_symmetric(const SwMesh *mesh, const SwLoad *load)
{
    gboolean same = TRUE;
    for (int i = 0; i < SW_CASES; i++)
        same &= load->ranges[i].lanes == 0 ||
                are_mirrored(mesh, load->ranges[i].from, load->ranges[i].to);
    for (guint i = 0; i < load->wheel_sets->len; i++) {
        const SwWheels *wheels = load->wheel_sets->pdata[i];
        for (int k = 0; k < wheels->n; k++)
            same &= wheels->y[k] == -wheels->y[wheels->n - 1 - k];
    }
    return same;
}

static gboolean has_mirror(const SwMesh *mesh, const GArray *strips, SwStrip strip)
{
    for (guint i = 0; i < strips->len; i++)
        if (are_mirrored(mesh, strip.from, g_array_index(strips, SwStrip, i).to) &&
            are_mirrored(mesh, strip.to, g_array_index(strips, SwStrip, i).from))
            return TRUE;
    return FALSE;
}

/* A generated right deck has the same cross members in every bay. */
gboolean sw_is_symmetric(const SwBridgeResult *result)
{
    const SwMesh *mesh = result->mesh;
    const SwActions *actions = result->actions;
    gboolean same = !mesh->drawn && !mesh->jointed && mesh->curvature == 0 &&
                    !SW_CHILD(SwBearing, SW_CHILD(SwDeck, result->bridge)) &&
                    SW_CHILD(SwDeck, result->bridge)->skew == 0 &&
                    !SW_CHILD(SwCase, result->bridge);
    for (guint i = 0, n = mesh->girders->len; same && i < n; i++)
        same =
            girders_are_mirrored(result, SW_MESH_GIRDER(mesh, i), SW_MESH_GIRDER(mesh, n - 1 - i));
    for (guint i = 0; same && i < actions->loads->len; i++)
        same = load_is_symmetric(mesh, SW_LOAD(actions, i));
    for (guint i = 0; same && i < actions->footways->len; i++)
        same = has_mirror(mesh, actions->footways, g_array_index(actions->footways, SwStrip, i));
    return same;
}
