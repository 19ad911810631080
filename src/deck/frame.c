#include "deck/frame.h"

#include "base/error.h"
#include "base/i18n.h"
#include "deck/spatial.h"

#include <math.h>

static void set_freedom(SwBeam *beam, int local, int first, double a, int second, double b)
{
    beam->freedom[local][0] = first;
    beam->freedom[local][1] = second;
    beam->share[local][0] = a;
    beam->share[local][1] = b;
}

static void connect_beam(SwFrame *frame, int index, GArray *owners)
{
    const SwMesh *mesh = frame->mesh;
    const SwMeshMember *member = SW_MESH_MEMBER(mesh, index);
    SwBeam *beam = &frame->beams[index];
    double x[2], y[2];
    for (int end = 0; end < 2; end++) {
        const SwMeshNode *node = SW_MESH_NODE(mesh, end ? member->to : member->from);
        sw_plan_point(mesh->curvature, node->x, node->y, &x[end], &y[end]);
    }
    beam->length = hypot(x[1] - x[0], y[1] - y[0]);
    beam->joint = member->joint;
    if (member->joint == SW_JOINT_OPEN)
        beam->rigidity.ei = beam->rigidity.gj = 0;
    for (int end = 0; end < 2; end++) {
        int node = end ? member->to : member->from, w = SW_NODE_FREEDOMS * node;
        double turn = mesh->curvature * SW_MESH_NODE(mesh, node)->x; /* of the node's own axes */
        double c = ((x[1] - x[0]) * cos(turn) + (y[1] - y[0]) * sin(turn)) / beam->length;
        double s = ((y[1] - y[0]) * cos(turn) - (x[1] - x[0]) * sin(turn)) / beam->length;
        set_freedom(beam, SW_W0 + 2 * end, w, 1, w, 0);
        set_freedom(beam, SW_SLOPE0 + 2 * end, w + 1, c, w + 2, s);
        set_freedom(beam, SW_TWIST0 + end, w + 1, -s, w + 2, c);
        if (member->hinges & (end ? SW_HINGE_TO : SW_HINGE_FROM)) {
            set_freedom(beam, SW_SLOPE0 + 2 * end, (int)owners->len, 1, (int)owners->len, 0);
            g_array_append_val(owners, node);
        }
    }
}

void sw_beam_gather(const SwBeam *beam, const double *values, double ends[SW_END_FREEDOMS])
{
    for (int i = 0; i < SW_END_FREEDOMS; i++)
        ends[i] = beam->share[i][0] * values[beam->freedom[i][0]] +
                  beam->share[i][1] * values[beam->freedom[i][1]];
}

void sw_beam_scatter(const SwBeam *beam, const double ends[SW_END_FREEDOMS], double *values)
{
    for (int i = 0; i < SW_END_FREEDOMS; i++)
        for (int k = 0; k < 2; k++)
            values[beam->freedom[i][k]] += beam->share[i][k] * ends[i];
}

void sw_beam_forces(const SwBeam *beam, const double ends[SW_END_FREEDOMS],
                    double forces[SW_END_FREEDOMS])
{
    double chord = (ends[SW_W1] - ends[SW_W0]) / beam->length;
    double first = ends[SW_SLOPE0] - chord, second = ends[SW_SLOPE1] - chord;
    if (beam->joint == SW_JOINT_KEYED) /* a hinge at mid-length frees it to bend evenly */
        first = second = (first + second) / 2;
    forces[SW_SLOPE0] = beam->rigidity.ei / beam->length * (4 * first + 2 * second);
    forces[SW_SLOPE1] = beam->rigidity.ei / beam->length * (2 * first + 4 * second);
    forces[SW_W0] = (forces[SW_SLOPE0] + forces[SW_SLOPE1]) / beam->length;
    forces[SW_W1] = -forces[SW_W0];
    forces[SW_TWIST0] = beam->rigidity.gj / beam->length * (ends[SW_TWIST0] - ends[SW_TWIST1]);
    forces[SW_TWIST1] = -forces[SW_TWIST0];
}

typedef void (*Visit)(SwFrame *frame, int row, int column, double value, gpointer data);

/* Calls `visit` for each term that a member adds to the stiffness. */
static void visit_beam(SwFrame *frame, const SwBeam *beam, Visit visit, gpointer data)
{
    for (int column = 0; column < SW_END_FREEDOMS; column++) {
        double unit[SW_END_FREEDOMS] = {0}, forces[SW_END_FREEDOMS];
        unit[column] = 1;
        sw_beam_forces(beam, unit, forces);
        for (int i = 0; i < 4 * SW_END_FREEDOMS; i++) {
            int row = i / 4, a = i / 2 % 2, b = i % 2;
            double value = beam->share[row][a] * forces[row] * beam->share[column][b];
            if (value != 0)
                visit(frame, beam->freedom[row][a], beam->freedom[column][b], value, data);
        }
    }
}

static void visit_all(SwFrame *frame, Visit visit, gpointer data)
{
    for (guint i = 0; i < frame->mesh->members->len; i++)
        visit_beam(frame, &frame->beams[i], visit, data);
    for (int i = 0; i < (int)frame->mesh->nodes->len; i++)
        visit(frame, SW_NODE_FREEDOMS * i, SW_NODE_FREEDOMS * i,
              SW_MESH_NODE(frame->mesh, i)->spring, data);
}

static void mark_stiff(G_GNUC_UNUSED SwFrame *frame, int row, G_GNUC_UNUSED int column,
                       G_GNUC_UNUSED double value, gpointer stiff)
{
    ((gboolean *)stiff)[row] = TRUE;
}

static void widen_band(SwFrame *frame, int row, int column, G_GNUC_UNUSED double value,
                       gpointer width)
{
    if (frame->unknown[row] >= 0 && frame->unknown[column] >= 0)
        *(int *)width = MAX(*(int *)width, frame->unknown[row] - frame->unknown[column]);
}

static void add_term(SwFrame *frame, int row, int column, double value, G_GNUC_UNUSED gpointer data)
{
    if (frame->unknown[row] >= 0 && frame->unknown[column] >= 0)
        sw_band_add(frame->band, frame->unknown[row], frame->unknown[column], value);
}

static gboolean is_held(const SwMesh *mesh, int freedom)
{
    static const SwSupport needs[SW_NODE_FREEDOMS] = {SW_HELD, SW_CLAMPED, SW_HELD_IN_TWIST};
    guint node = freedom / SW_NODE_FREEDOMS;
    return node < mesh->nodes->len &&
           SW_MESH_NODE(mesh, node)->support >= needs[freedom % SW_NODE_FREEDOMS];
}

typedef struct {
    double u;
    int node, freedom;
} Rank;

static int compare_ranks(gconstpointer a, gconstpointer b)
{
    const Rank *p = a, *q = b;
    return p->u != q->u ? (p->u > q->u) - (p->u < q->u) : p->node - q->node;
}

/* In order along the deck, for a narrow band. A rotation that nothing resists is left out. */
static void number_unknowns(SwFrame *frame, const GArray *owners)
{
    g_autofree gboolean *stiff = g_new0(gboolean, frame->n_freedoms);
    g_autoptr(GArray) ranks = g_array_new(FALSE, FALSE, sizeof(Rank));
    visit_all(frame, mark_stiff, stiff);
    frame->unknown = g_new0(int, frame->n_freedoms);
    for (int i = 0; i < frame->n_freedoms; i++) {
        int node = g_array_index(owners, int, i);
        Rank rank = {round(sw_mesh_u(frame->mesh, node) / SW_SAME_PLACE + 0.123), node, i};
        frame->unknown[i] = -1;
        if (stiff[i] && !is_held(frame->mesh, i))
            g_array_append_val(ranks, rank);
    }
    g_array_sort(ranks, compare_ranks);
    for (guint i = 0; i < ranks->len; i++)
        frame->unknown[g_array_index(ranks, Rank, i).freedom] = frame->n_unknowns++;
}

static gboolean fail_mechanism(const SwFrame *frame, int unknown, const GArray *owners,
                               GError **error)
{
    int freedom = 0;
    for (int i = 0; i < frame->n_freedoms; i++)
        freedom = frame->unknown[i] == unknown ? i : freedom;
    const SwMeshNode *node = SW_MESH_NODE(frame->mesh, g_array_index(owners, int, freedom));
    if (frame->mesh->drawn)
        sw_node_fail(node->source, NULL, error,
                     _("The grillage can move or twist freely here. Add a support or a cross "
                       "member, or remove a hinge."));
    else
        sw_node_fail(node->source, NULL, error,
                     _("It can roll over freely. Add a slab or a diaphragm, or let the bearings "
                       "hold twist."));
    return sw_error_mark(error, node->x, node->y);
}

static gboolean factor(SwFrame *frame, const GArray *owners, const SwFrame *earlier, GError **error)
{
    int width = 0;
    visit_all(frame, widen_band, &width);
    frame->band = sw_band_new(frame->n_unknowns, width);
    if (!frame->band)
        return sw_node_fail(frame->mesh->bridge, NULL, error,
                            _("The grillage is too large to solve. Use fewer nodes."));
    visit_all(frame, add_term, NULL);
    int failed = sw_band_factor_like(frame->band, earlier ? earlier->band : NULL);
    return failed < 0 || fail_mechanism(frame, failed, owners, error);
}

SwFrame *sw_frame_new(const SwMesh *mesh, const SwRigidity *rigidities, const SwFrame *earlier,
                      GError **error)
{
    g_autoptr(SwFrame) frame = g_new0(SwFrame, 1);
    g_autoptr(GArray) owners = g_array_new(FALSE, FALSE, sizeof(int)); /* each freedom's node */
    frame->mesh = mesh;
    frame->beams = g_new0(SwBeam, mesh->members->len);
    for (int i = 0; i < SW_NODE_FREEDOMS * (int)mesh->nodes->len; i++)
        g_array_append_vals(owners, &(int){i / SW_NODE_FREEDOMS}, 1);
    for (int i = 0; i < (int)mesh->members->len; i++) {
        frame->beams[i].rigidity = rigidities[i];
        connect_beam(frame, i, owners);
    }
    frame->n_freedoms = (int)owners->len;
    number_unknowns(frame, owners);
    return factor(frame, owners, earlier, error) ? g_steal_pointer(&frame) : NULL;
}

void sw_frame_free(SwFrame *frame)
{
    if (!frame)
        return;
    sw_band_free(frame->band);
    g_free(frame->beams);
    g_free(frame->unknown);
    g_free(frame);
}

gboolean sw_frame_solve(const SwFrame *frame, double *values, GError **error)
{
    g_autofree double *packed = g_new0(double, frame->n_unknowns + 1);
    for (int i = 0; i < frame->n_freedoms; i++)
        if (frame->unknown[i] >= 0)
            packed[frame->unknown[i]] = values[i];
    if (!sw_band_solve(frame->band, packed))
        return sw_node_fail(frame->mesh->bridge, NULL, error,
                            _("The grillage did not balance. Look for a member that is far "
                              "shorter or stiffer than its neighbours."));
    for (int i = 0; i < frame->n_freedoms; i++)
        values[i] = frame->unknown[i] >= 0 ? packed[frame->unknown[i]] : 0;
    return TRUE;
}
