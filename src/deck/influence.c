#include "deck/influence.h"

#include "base/numeric.h"

#include <math.h>

/* A load inside the cut member also acts on the section directly. That is a particular solution
 * which is zero before the section: a kink for moment, a step for shear or twist, and the bending
 * of a cantilever for deflection. Returns its deflection, slope and twist at `past` beyond it. */
typedef struct {
    double w, slope, twist;
} Particular;

static Particular particular(SwEffectKind kind, const SwBeam *beam, double past)
{
    if (kind == SW_EFFECT_MOMENT)
        return (Particular){-past, -1, 0};
    if (kind == SW_EFFECT_SHEAR)
        return (Particular){1, 0, 0};
    if (kind == SW_EFFECT_TORSION)
        return (Particular){0, 0, -1};
    return (Particular){pow(past, 3) / (6 * beam->rigidity.ei),
                        past * past / (2 * beam->rigidity.ei), 0};
}

static void particular_ends(const SwInfluence *influence, int part, double ends[SW_END_FREEDOMS])
{
    const SwBeam *beam = &influence->frame->beams[influence->cut.parts[part].member];
    Particular end =
        particular(influence->cut.kind, beam, beam->length * (1 - influence->cut.parts[part].at));
    double weight = influence->cut.parts[part].weight * influence->cut.scale;
    ends[SW_W0] = ends[SW_SLOPE0] = ends[SW_TWIST0] = 0;
    ends[SW_W1] = weight * end.w;
    ends[SW_SLOPE1] = weight * end.slope;
    ends[SW_TWIST1] = weight * end.twist;
}

static void load_part(SwInfluence *influence, int part)
{
    const SwCut *cut = &influence->cut;
    const SwBeam *beam = &influence->frame->beams[cut->parts[part].member];
    double ends[SW_END_FREEDOMS], forces[SW_END_FREEDOMS] = {0};
    particular_ends(influence, part, ends);
    if (cut->kind != SW_EFFECT_DEFLECTION)
        sw_beam_forces(beam, ends, forces);
    for (int i = SW_W0; i <= SW_SLOPE1 && cut->kind == SW_EFFECT_DEFLECTION; i++) {
        double unit[4] = {0};
        unit[i] = cut->scale;
        forces[i] = sw_hermite(unit, beam->length, cut->parts[part].at);
    }
    sw_beam_scatter(beam, forces, influence->values);
}

/* Müller-Breslau: the support sinks or turns by one. A spring's reaction is k·w. */
static gboolean solve_reaction(SwInfluence *influence, GError **error)
{
    const SwFrame *frame = influence->frame;
    const SwMeshNode *node = SW_MESH_NODE(frame->mesh, influence->cut.node);
    int w = SW_NODE_FREEDOMS * influence->cut.node + (influence->cut.twist ? 2 : 0);
    if (node->support == SW_FREE) {
        influence->values[w] = influence->cut.scale * node->spring;
        return sw_frame_solve(frame, influence->values, error);
    }
    for (guint i = 0; i < frame->mesh->members->len; i++) {
        const SwBeam *beam = &frame->beams[i];
        double ends[SW_END_FREEDOMS] = {0}, forces[SW_END_FREEDOMS];
        for (int k = 0; k < 2 * SW_END_FREEDOMS; k++)
            if (beam->freedom[k / 2][k % 2] == w)
                ends[k / 2] -= influence->cut.scale * beam->share[k / 2][k % 2];
        sw_beam_forces(beam, ends, forces);
        sw_beam_scatter(beam, forces, influence->values);
    }
    gboolean solved = sw_frame_solve(frame, influence->values, error);
    influence->values[w] = influence->cut.scale;
    return solved;
}

static gboolean solve(SwInfluence *influence, GError **error)
{
    if (influence->cut.kind == SW_EFFECT_REACTION)
        return solve_reaction(influence, error);
    for (int part = 0; part < influence->cut.n_parts; part++)
        load_part(influence, part);
    return sw_frame_solve(influence->frame, influence->values, error);
}

static double cut_position(const SwFrame *frame, const SwCut *cut)
{
    if (cut->kind == SW_EFFECT_REACTION)
        return sw_mesh_u(frame->mesh, cut->node);
    const SwMeshMember *member = SW_MESH_MEMBER(frame->mesh, cut->parts[0].member);
    return sw_lerp(sw_mesh_u(frame->mesh, member->from), sw_mesh_u(frame->mesh, member->to),
                   cut->parts[0].at);
}

SwInfluence *sw_influence_new(const SwFrame *frame, const SwRails *rails, const SwCut *cut,
                              GError **error)
{
    guint n_members = frame->mesh->members->len;
    g_autoptr(SwInfluence) influence = g_new(SwInfluence, 1);
    *influence = (SwInfluence){frame,
                               rails,
                               *cut,
                               cut_position(frame, cut),
                               g_new0(double, frame->n_freedoms),
                               g_malloc_n(n_members, sizeof *influence->ends)};
    if (!solve(influence, error))
        return NULL;
    for (guint i = 0; i < n_members; i++)
        sw_beam_gather(&frame->beams[i], influence->values, influence->ends[i]);
    for (int part = 0; part < cut->n_parts; part++) {
        double ends[SW_END_FREEDOMS];
        particular_ends(influence, part, ends);
        for (int i = 0; i < SW_END_FREEDOMS; i++)
            influence->ends[cut->parts[part].member][i] -= ends[i];
    }
    return g_steal_pointer(&influence);
}

void sw_influence_free(SwInfluence *influence)
{
    if (!influence)
        return;
    g_free(influence->values);
    g_free(influence->ends);
    g_free(influence);
}

/* The deflection at a fraction t of a member, and the twist that a cut adds there. */
static Particular on_member(const SwInfluence *influence, int member, double t, gboolean past_cut)
{
    const SwCut *cut = &influence->cut;
    const SwBeam *beam = &influence->frame->beams[member];
    Particular sum = {sw_hermite(influence->ends[member], beam->length, t), 0, 0};
    for (int part = 0; part < cut->n_parts; part++) {
        if (cut->parts[part].member != member)
            continue;
        Particular own = particular(cut->kind, beam, (t - cut->parts[part].at) * beam->length);
        double weight = cut->parts[part].weight * cut->scale;
        sum.w += past_cut ? weight * own.w : 0;
        sum.twist += weight * own.twist * (past_cut - t);
    }
    return sum;
}

static const double *node_values(const SwInfluence *influence, int node)
{
    return &influence->values[(gsize)SW_NODE_FREEDOMS * node];
}

static double slope_across(const SwInfluence *influence, int node)
{
    const double *values = node_values(influence, node);
    const SwMesh *mesh = influence->frame->mesh;
    return values[2] + mesh->shear * sw_mesh_stretch(mesh, SW_MESH_NODE(mesh, node)->y) * values[1];
}

SwCrossing sw_influence_on_rail(const SwInfluence *influence, const SwRail *rail, double u,
                                double inside)
{
    double t = CLAMP((u - rail->u[0]) / (rail->u[1] - rail->u[0]), 0, 1);
    SwCrossing crossing = {
        sw_lerp(rail->y[0], rail->y[1], t),
        sw_lerp(*node_values(influence, rail->from), *node_values(influence, rail->to), t),
        sw_lerp(slope_across(influence, rail->from), slope_across(influence, rail->to), t),
        SW_JOINT_RIGID};
    const SwMesh *mesh = influence->frame->mesh;
    if (rail->member >= 0) {
        Particular own = on_member(influence, rail->member, t, inside > influence->cut_u);
        crossing.w = own.w;
        crossing.slope += own.twist;
        if (mesh->jointed)
            crossing.joint = sw_joint_at(mesh->bridge, SW_MESH_MEMBER(mesh, rail->member)->girder,
                                         inside - mesh->lean * crossing.y);
    }
    return crossing;
}

/* Of two rails in one place the earlier stays, so a member outranks a closing edge. */
static int insert_crossing(SwCrossing *crossings, int n, SwCrossing crossing)
{
    int at = n;
    while (at > 0 && crossings[at - 1].y > crossing.y + SW_SAME_PLACE)
        at--;
    if (at > 0 && crossings[at - 1].y > crossing.y - SW_SAME_PLACE)
        return n;
    for (int i = n; i > at; i--)
        crossings[i] = crossings[i - 1];
    crossings[at] = crossing;
    return n + 1;
}

int sw_influence_crossings(const SwInfluence *influence, double u, double inside,
                           SwCrossing *crossings)
{
    const GArray *strip = sw_rails_at(influence->rails, inside);
    const SwMesh *mesh = influence->frame->mesh;
    if (!strip) { /* the tip of a skew deck's overhang moves with the corner node */
        const SwRails *rails = influence->rails;
        int node = inside < sw_doubles(rails->bounds)[1] ? rails->first_node : rails->last_node;
        const double *values = node_values(influence, node);
        crossings[0] =
            (SwCrossing){SW_MESH_NODE(mesh, node)->y,
                         values[0] + values[1] * (u - sw_mesh_u(mesh, node)) *
                                         sw_mesh_stretch(mesh, SW_MESH_NODE(mesh, node)->y),
                         slope_across(influence, node), SW_JOINT_RIGID};
        return 1;
    }
    int n = 0;
    for (guint i = 0; i < strip->len; i++)
        n = insert_crossing(
            crossings, n,
            sw_influence_on_rail(influence, &g_array_index(strip, SwRail, i), u, inside));
    return n;
}

/* Two cantilevers, whose tips meet if the joint is keyed. */
static double over_joint(const SwCrossing *a, double y)
{
    double half = (a[1].y - a->y) / 2, step = a[1].w - half * a[1].slope - (a->w + half * a->slope);
    const SwCrossing *root = y < a->y + half ? a : a + 1;
    double t = fabs(y - root->y) / half;
    double bent = a->joint == SW_JOINT_KEYED ? (root == a ? step : -step) * t * t * (3 - t) / 4 : 0;
    return root->w + root->slope * (y - root->y) + bent;
}

double sw_crossings_at(const SwCrossing *crossings, int n, double y)
{
    if (n == 0)
        return 0;
    const SwCrossing *a = crossings, *last = crossings + n - 1;
    while (a < last && a[1].y <= y)
        a++;
    if (a == last || y < a->y) /* an overhang continues the edge slope */
        return a->w + a->slope * (y - a->y);
    if (a->joint != SW_JOINT_RIGID)
        return over_joint(a, y);
    double width = a[1].y - a->y;
    return sw_hermite((double[]){a->w, a->slope, a[1].w, a[1].slope}, width, (y - a->y) / width);
}

double sw_influence_at(const SwInfluence *influence, double x, double y)
{
    const SwMesh *mesh = influence->frame->mesh;
    const double step = 2 * SW_SAME_PLACE;
    double u = x - mesh->shear * y, from, to, value = 0;
    sw_mesh_extent(mesh, y, &from, &to);
    if (u < from - step || u > to + step || y < mesh->from - step || y > mesh->to + step)
        return 0;
    g_autofree SwCrossing *crossings = g_new(SwCrossing, influence->rails->most_rails + 1);
    for (int side = -1; side <= 1; side += 2) {
        if (side == influence->cut.side) /* a force on the node has not passed the section */
            continue;
        double inside = CLAMP(u + side * step, from + step, to - step);
        int n = sw_influence_crossings(influence, u, inside, crossings);
        value = sw_greater_magnitude(value, sw_crossings_at(crossings, n, y));
    }
    return value;
}

static double member_integral(const SwInfluence *influence, int member, double from, double to,
                              gboolean past_cut)
{
    double sum = 0;
    for (int i = 0; i < SW_GAUSS_POINTS; i++)
        sum += sw_gauss_weight[i] *
               on_member(influence, member, sw_lerp(from, to, sw_gauss_at[i]), past_cut).w;
    return sum * (to - from);
}

double sw_influence_of_weight(const SwInfluence *influence)
{
    double sum = 0;
    for (int i = 0; i < (int)influence->frame->mesh->members->len; i++) {
        const SwBeam *beam = &influence->frame->beams[i];
        const double *ends = influence->ends[i];
        sum += beam->rigidity.weight * beam->length *
               ((ends[SW_W0] + ends[SW_W1]) / 2 +
                beam->length * (ends[SW_SLOPE0] - ends[SW_SLOPE1]) / 12);
    }
    for (int part = 0; part < influence->cut.n_parts; part++) {
        int member = influence->cut.parts[part].member;
        const SwBeam *beam = &influence->frame->beams[member];
        double at = influence->cut.parts[part].at;
        sum += beam->rigidity.weight * beam->length *
               (member_integral(influence, member, at, 1, TRUE) -
                member_integral(influence, member, at, 1, FALSE));
    }
    return sum;
}
