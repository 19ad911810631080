#include "base/numeric.h"
#include "deck/layout.h"

#include <math.h>

#define SHEARED_UP_TO 10 /* degrees: layout A */
#define SNAP 0.02        /* of a division: a shorter member would spoil the equations */
#define LEAST_GAP 0.05   /* of a division, between the triangles of two support lines */

/* Everything is laid out in u, and sheared to x as the nodes are made. */
typedef struct {
    SwMesh *mesh;
    const SwDeck *deck;
    GPtrArray *girders;
    GArray *supports; /* each support line's u at y = 0 */
    GArray *stations; /* the u of each line of cross members */
    double snap;
    GPtrArray *places; /* for each girder, the u of its nodes */
    int *first_node;   /* for each girder */
} Layout;

static const SwGirder *girder_at(const Layout *layout, guint index)
{
    return layout->girders->pdata[index];
}

static double girder_start(const Layout *layout, guint index)
{
    return layout->mesh->lean * girder_at(layout, index)->y;
}

static double shortest_span(const SwDeck *deck)
{
    double shortest = INFINITY;
    for (guint i = 0; i < deck->spans->len; i++)
        shortest = fmin(shortest, sw_doubles(deck->spans)[i]);
    return shortest;
}

static void choose_layout(Layout *layout)
{
    double width = girder_at(layout, layout->girders->len - 1)->y - girder_at(layout, 0)->y;
    double tangent = tan(SW_RADIANS(layout->deck->skew)), span = shortest_span(layout->deck);
    double lean = tangent;
    if (width > 0 && fabs(layout->deck->skew) <= SHEARED_UP_TO)
        lean = 0;
    else if (span - width * fabs(tangent) < LEAST_GAP * span / layout->deck->divisions)
        lean = copysign(span / width, tangent);
    layout->mesh->lean = lean;
    layout->mesh->shear = tangent - lean;
    layout->snap = SNAP * span / layout->deck->divisions;
}

static void divide(GArray *places, double from, double to, double pitch)
{
    int count = (int)lround((to - from) / pitch);
    for (int i = 1; i < count; i++)
        sw_doubles_add(places, sw_lerp(from, to, (double)i / count));
}

static void place_stations(Layout *layout)
{
    double first = girder_start(layout, 0), last = girder_start(layout, layout->girders->len - 1);
    double line = 0;
    for (guint k = 0; k <= layout->deck->spans->len; k++) {
        sw_doubles_add(layout->supports, line);
        for (guint i = 0; i < layout->girders->len; i++)
            sw_doubles_add(layout->stations, line + girder_start(layout, i));
        if (k == layout->deck->spans->len)
            break;
        double span = sw_doubles(layout->deck->spans)[k];
        divide(layout->stations, line + fmax(first, last), line + span + fmin(first, last),
               span / layout->deck->divisions);
        line += span;
    }
    sw_doubles_sort_unique(layout->stations, SW_SAME_PLACE);
}

static int nearest(const GArray *places, double u)
{
    return sw_find_nearest(sw_doubles(places), (int)places->len, u);
}

static void add_unless_near(const Layout *layout, GArray *places, double u)
{
    if (fabs(sw_doubles(places)[nearest(places, u)] - u) <= layout->snap)
        return;
    sw_doubles_add(places, u);
    sw_doubles_sort_unique(places, 0);
}

/* The pitch of the end triangles can be too coarse for a girder. */
static void fill_long_gaps(const Layout *layout, GArray *places, double start)
{
    for (guint i = 0, n = places->len; i + 1 < n; i++) {
        double from = sw_doubles(places)[i], to = sw_doubles(places)[i + 1];
        int span = sw_find_interval(sw_doubles(layout->supports), (int)layout->supports->len,
                                    (from + to) / 2 - start);
        divide(places, from, to, sw_doubles(layout->deck->spans)[span] / layout->deck->divisions);
    }
    sw_doubles_sort_unique(places, 0);
}

static GArray *girder_places(const Layout *layout, guint index)
{
    double start = girder_start(layout, index), end = start + sw_deck_length(layout->deck);
    double stretch = sw_mesh_stretch(layout->mesh, girder_at(layout, index)->y);
    GArray *places = sw_doubles_new();
    for (guint i = 0; i < layout->stations->len; i++) {
        double u = sw_doubles(layout->stations)[i];
        if (u > start - SW_SAME_PLACE && u < end + SW_SAME_PLACE)
            sw_doubles_add(places, u);
    }
    fill_long_gaps(layout, places, start);
    SW_EACH (SwDiaphragm, diaphragm, layout->deck)
        add_unless_near(layout, places, start + diaphragm->x);
    SW_EACH (SwSegment, segment, girder_at(layout, index)) {
        add_unless_near(layout, places, start + segment->x / stretch);
        add_unless_near(layout, places, start + (segment->x + segment->length) / stretch);
    }
    return places;
}

static int node_near(const Layout *layout, guint girder, double u)
{
    return layout->first_node[girder] + nearest(layout->places->pdata[girder], u);
}

static void add_girder(Layout *layout, guint index)
{
    SwMesh *mesh = layout->mesh;
    const SwGirder *girder = girder_at(layout, index);
    GArray *places = girder_places(layout, index);
    const double *u = sw_doubles(places), start = girder_start(layout, index);
    int first = layout->first_node[index] = (int)mesh->nodes->len;
    g_ptr_array_add(layout->places, places);
    for (int i = 0; i < (int)places->len; i++) {
        SwMeshNode node = {.x = u[i] + mesh->shear * girder->y, girder->y, .source = &girder->node};
        g_array_append_val(mesh->nodes, node);
    }
    for (int i = 0; i + 1 < (int)places->len; i++) {
        SwMeshMember member = {.from = first + i,
                               .to = first + i + 1,
                               .section =
                                   sw_girder_section(girder, ((u[i] + u[i + 1]) / 2 - start) *
                                                                 sw_mesh_stretch(mesh, girder->y)),
                               .girder = (int)index + 1,
                               .source = &girder->node};
        g_array_append_val(mesh->members, member);
    }
    gboolean held = layout->deck->hold_twist || layout->girders->len == 1;
    for (guint k = 0; k < layout->supports->len; k++)
        SW_MESH_NODE(mesh, node_near(layout, index, start + sw_doubles(layout->supports)[k]))
            ->support = held ? SW_HELD_IN_TWIST : SW_HELD;
}

static void add_slab_strips(const Layout *layout, const SwSlab *slab, guint bay)
{
    double a = girder_start(layout, bay), b = girder_start(layout, bay + 1);
    const double *u = sw_doubles(layout->stations);
    double stretch = sw_mesh_stretch(
        layout->mesh, (girder_at(layout, bay)->y + girder_at(layout, bay + 1)->y) / 2);
    int first = nearest(layout->stations, fmax(a, b));
    int last = nearest(layout->stations, fmin(a, b) + sw_deck_length(layout->deck));
    for (int i = first; i <= last && first < last; i++) {
        SwMeshMember member = {.from = node_near(layout, bay, u[i]),
                               .to = node_near(layout, bay + 1, u[i]),
                               .slab_width =
                                   (u[MIN(i + 1, last)] - u[MAX(i - 1, first)]) / 2 * stretch,
                               .joint = sw_joint_at(layout->mesh->bridge, (int)bay + 1, u[i] - a),
                               .source = &slab->node};
        layout->mesh->jointed |= member.joint != SW_JOINT_RIGID;
        g_array_append_val(layout->mesh->members, member);
    }
}

static void add_cross_members(const Layout *layout, guint bay)
{
    const SwSlab *slab = SW_CHILD(SwSlab, layout->deck);
    if (slab)
        add_slab_strips(layout, slab, bay);
    SW_EACH (SwDiaphragm, diaphragm, layout->deck) {
        SwMeshMember member = {
            .from = node_near(layout, bay, girder_start(layout, bay) + diaphragm->x),
            .to = node_near(layout, bay + 1, girder_start(layout, bay + 1) + diaphragm->x),
            .section = SW_FIND(SwSection, sw_node_root(diaphragm), diaphragm->section),
            .diaphragm = TRUE,
            .joint = sw_joint_at(layout->mesh->bridge, (int)bay + 1, diaphragm->x) & SW_JOINT_OPEN,
            .source = &diaphragm->node};
        g_array_append_val(layout->mesh->members, member);
    }
}

void sw_layout_generate(SwMesh *mesh, const SwDeck *deck)
{
    g_autoptr(GPtrArray) girders = sw_deck_girders(deck);
    g_autoptr(GArray) supports = sw_doubles_new();
    g_autoptr(GArray) stations = sw_doubles_new();
    g_autoptr(GPtrArray) places = g_ptr_array_new_with_free_func((GDestroyNotify)g_array_unref);
    g_autofree int *first_node = g_new0(int, girders->len);
    Layout layout = {mesh, deck, girders, supports, stations, 0, places, first_node};
    choose_layout(&layout);
    place_stations(&layout);
    for (guint i = 0; i < girders->len; i++)
        add_girder(&layout, i);
    for (guint i = 0; i + 1 < girders->len; i++)
        add_cross_members(&layout, i);
}
