#include "deck/cut.h"

#include "base/error.h"
#include "base/i18n.h"
#include "base/numeric.h"

/* Elsewhere the jump of the moment is the lumped twist of a slab that is really continuous. */
static gboolean moment_jumps(const SwMeshNode *node)
{
    return node->diaphragm || node->support == SW_CLAMPED;
}

static SwCut member_cut(SwEffectKind kind, int member, double at, int side)
{
    return (SwCut){
        .kind = kind, .n_parts = 1, .parts = {{member, at, 1}}, .scale = 1, .side = side};
}

static int cuts_at_node(const SwMesh *mesh, SwEffectKind kind, const SwMeshGirder *girder,
                        int index, SwCut cuts[SW_MAX_SIDES])
{
    int node = sw_girder_node(mesh, girder, index), n = 0;
    if (index > 0) {
        int member = sw_girder_member(girder, index - 1);
        cuts[n++] = member_cut(kind, member, 1, -1);
    }
    if (index < (int)girder->members->len)
        cuts[n++] = member_cut(kind, sw_girder_member(girder, index), 0, 1);

    gboolean end_shear =
        kind == SW_EFFECT_SHEAR && n == 1 && sw_mesh_node_is_supported(SW_MESH_NODE(mesh, node));
    if (kind == SW_EFFECT_REACTION || end_shear) {
        cuts[0] =
            (SwCut){.kind = SW_EFFECT_REACTION, .node = node, .scale = end_shear && index ? -1 : 1};
        return 1;
    }
    if (kind == SW_EFFECT_MOMENT && n == 2 && !moment_jumps(SW_MESH_NODE(mesh, node))) {
        cuts[0].parts[cuts[0].n_parts++] = cuts[1].parts[0];
        cuts[0].parts[0].weight = cuts[0].parts[1].weight = 0.5;
        cuts[0].side = 0;
        return 1;
    }
    return kind == SW_EFFECT_DEFLECTION ? 1 : n;
}

int sw_cuts_at(const SwMesh *mesh, SwEffectKind kind, int girder, double x,
               SwCut cuts[SW_MAX_SIDES], GError **error)
{
    const SwMeshGirder *line = sw_mesh_girder(mesh, girder);
    if (!line)
        return sw_fail(error, _("There is no girder %d. The last one is %d."), girder,
                       SW_MESH_GIRDER(mesh, mesh->girders->len - 1)->number);
    if (x < -SW_SAME_PLACE || x > sw_girder_length(line) + SW_SAME_PLACE)
        return sw_fail(error, _("x = %s is off the girder. Keep it from 0 to %s."),
                       sw_short(x).text, sw_significant(sw_girder_length(line), 9).text);
    int node = sw_girder_node_index(line, x), member = sw_girder_member_index(line, x);
    if (kind == SW_EFFECT_REACTION && (node < 0 || !sw_mesh_node_is_supported(SW_MESH_NODE(
                                                       mesh, sw_girder_node(mesh, line, node)))))
        return sw_fail(error, _("The girder has no support at x = %s. Give the x of one."),
                       sw_short(x).text);
    if (kind == SW_EFFECT_STRESS)
        kind = SW_EFFECT_MOMENT;
    if (node >= 0)
        return cuts_at_node(mesh, kind, line, node, cuts);
    cuts[0] = member_cut(kind, sw_girder_member(line, member),
                         (x - sw_doubles(line->at)[member]) /
                             sw_mesh_member_length(mesh, sw_girder_member(line, member)),
                         0);
    return 1;
}

gboolean sw_cut_is_pinned_end(const SwMesh *mesh, int girder, double x)
{
    const SwMeshGirder *line = sw_mesh_girder(mesh, girder);
    int index = sw_girder_node_index(line, x);
    return (index == 0 || index == (int)line->members->len) &&
           !moment_jumps(SW_MESH_NODE(mesh, sw_girder_node(mesh, line, index)));
}

SwCut sw_cut_of_diaphragm(const SwMesh *mesh, const SwDiaphragm *diaphragm, double y,
                          gboolean shear)
{
    int index = 0;
    while (SW_MESH_MEMBER(mesh, index)->source != &diaphragm->node ||
           SW_MESH_NODE(mesh, SW_MESH_MEMBER(mesh, index)->to)->y < y)
        index++;
    double from = SW_MESH_NODE(mesh, SW_MESH_MEMBER(mesh, index)->from)->y,
           to = SW_MESH_NODE(mesh, SW_MESH_MEMBER(mesh, index)->to)->y;
    return member_cut(shear ? SW_EFFECT_SHEAR : SW_EFFECT_MOMENT, index, (y - from) / (to - from),
                      0);
}
