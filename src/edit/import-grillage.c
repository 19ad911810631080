#include "base/error.h"
#include "base/i18n.h"
#include "base/numeric.h"
#include "edit/grillage.h"
#include "edit/import.h"
#include "model/field.h"

#include <math.h>

#define REACH 1e-3       /* m: lines this close meet */
#define GIRDER_SLOPE 0.2 /* a steeper line is a cross member */

enum { MOST_LINES = 20000 };

typedef struct {
    SwEdge edge; /* from left to right */
    const char *section;
} Line;

typedef struct {
    const SwImport *import;
    const SwTracing *tracing;
    SwGrillage *grillage;
    GArray *lines;
    GHashTable *cells; /* SwJoint, by its square of side REACH */
    GPtrArray *members;
    int joints;
} Build;

static gboolean runs_along(SwEdge edge)
{
    return fabs(edge.to.z - edge.from.z) < GIRDER_SLOPE * fabs(edge.to.y - edge.from.y);
}

static double length_of(SwEdge edge)
{
    return hypot(edge.to.y - edge.from.y, edge.to.z - edge.from.z);
}

static gboolean add_lines(Build *build, const SwDxfShape *shape, GError **error)
{
    const SwProject *project = sw_node_root(build->grillage);
    const SwNode *named = sw_node_find_alike(project, &SwSectionType, shape->layer);
    for (guint i = 1; shape->kind == SW_DXF_LINE && i < shape->points->len; i++) {
        SwPoint a = sw_tracing_point(build->tracing, g_array_index(shape->points, SwPoint, i - 1)),
                b = sw_tracing_point(build->tracing, g_array_index(shape->points, SwPoint, i));
        SwEdge edge = a.y <= b.y ? (SwEdge){a, b} : (SwEdge){b, a};
        const char *chosen =
            runs_along(edge) ? build->import->girder_section : build->import->cross_section;
        const SwNode *section = named ? named : sw_node_find_alike(project, &SwSectionType, chosen);
        if (!section)
            return sw_fail(error, runs_along(edge) ? _("Choose the section of the girders.")
                                                   : _("Choose the section of the cross members."));
        if (length_of(edge) > 2 * REACH)
            g_array_append_vals(build->lines, &(Line){edge, section->id}, 1);
    }
    return build->lines->len <= MOST_LINES ||
           sw_fail(error, _("There are over %d lines. Take fewer layers."), MOST_LINES);
}

static gint64 cell_of(SwPoint at, int right, int up)
{
    return (llround(at.y / REACH) + right) * 100000000 + llround(at.z / REACH) + up;
}

static SwJoint *joint_near(const Build *build, SwPoint at)
{
    SwJoint *joint = NULL;
    for (int i = 0; i < 9 && !joint; i++)
        joint = g_hash_table_lookup(build->cells, &(gint64){cell_of(at, i / 3 - 1, i % 3 - 1)});
    return joint;
}

static SwJoint *joint_for(Build *build, SwPoint at)
{
    SwJoint *joint = joint_near(build, at);
    if (joint)
        return joint;
    joint = sw_node_new(&SwJointType, build->grillage);
    joint->node.id = g_strdup_printf("%d", ++build->joints);
    joint->x = sw_tidy(at.y);
    joint->y = sw_tidy(at.z);
    g_hash_table_insert(build->cells, g_memdup2(&(gint64){cell_of(at, 0, 0)}, sizeof(gint64)),
                        joint);
    return joint;
}

static void cut_if_on(SwEdge edge, SwPoint point, GArray *cuts)
{
    if (sw_edge_distance(&edge, point) < REACH)
        sw_doubles_add(cuts,
                       fmin(hypot(point.y - edge.from.y, point.z - edge.from.z), length_of(edge)));
}

static void cut_by(SwEdge edge, SwEdge other, GArray *cuts)
{
    if (other.to.y < edge.from.y - REACH || other.from.y > edge.to.y + REACH)
        return;
    SwPoint crossing;
    cut_if_on(edge, other.from, cuts);
    cut_if_on(edge, other.to, cuts);
    if (sw_edge_passes_line(&other, &edge, REACH, &crossing))
        cut_if_on(edge, crossing, cuts);
}

static void add_members(Build *build, const Line *line, const GArray *marks)
{
    g_autoptr(GArray) cuts = sw_doubles_new();
    SwEdge edge = line->edge;
    for (guint i = 0; i < build->lines->len; i++)
        cut_by(edge, g_array_index(build->lines, Line, i).edge, cuts);
    for (guint i = 0; i < marks->len; i++)
        cut_if_on(edge, g_array_index(marks, SwPoint, i), cuts);
    sw_doubles_sort_unique(cuts, REACH);
    const SwJoint *from = NULL;
    for (guint i = 0; i < cuts->len; i++) {
        double part = sw_doubles(cuts)[i] / length_of(edge);
        const SwJoint *to = joint_for(build, (SwPoint){sw_lerp(edge.from.y, edge.to.y, part),
                                                       sw_lerp(edge.from.z, edge.to.z, part)});
        if (from && from != to) {
            SwMember *member = sw_node_new(&SwMemberType, NULL);
            member->from = g_strdup(from->node.id);
            member->to = g_strdup(to->node.id);
            member->section = g_strdup(line->section);
            member->girder = runs_along(edge);
            g_ptr_array_add(build->members, member);
        }
        from = to;
    }
}

static int lower_first(gconstpointer a, gconstpointer b)
{
    const SwJoint *left = *(SwJoint *const *)a, *right = *(SwJoint *const *)b;
    return (left->y > right->y) - (left->y < right->y);
}

/* Each chain of members along the bridge is a girder. They count in order of y. */
static void number_girders(SwGrillage *grillage, gboolean support_ends)
{
    g_autoptr(GHashTable) joints = sw_grillage_joints(grillage);
    g_autoptr(GHashTable) onward = g_hash_table_new(g_str_hash, g_str_equal);
    g_autoptr(GHashTable) reached = g_hash_table_new(g_str_hash, g_str_equal);
    g_autoptr(GPtrArray) starts = g_ptr_array_new();
    SW_EACH (SwMember, member, grillage) {
        if (member->girder && g_hash_table_add(reached, member->to))
            g_hash_table_insert(onward, member->from, member);
        member->girder = 0;
    }
    SW_EACH (SwJoint, joint, grillage)
        if (g_hash_table_contains(onward, joint->node.id) &&
            !g_hash_table_contains(reached, joint->node.id))
            g_ptr_array_add(starts, joint);
    g_ptr_array_sort(starts, lower_first);
    for (guint i = 0; i < starts->len; i++) {
        SwJoint *first = starts->pdata[i], *joint = first;
        for (SwMember *member; (member = g_hash_table_lookup(onward, joint->node.id));) {
            member->girder = (int)i + 1;
            joint = g_hash_table_lookup(joints, member->to);
        }
        if (support_ends)
            first->support = joint->support = SW_HELD;
    }
}

static gboolean join_lines(Build *build, const GArray *marks, GError **error)
{
    for (guint i = 0; i < build->lines->len; i++) {
        add_members(build, &g_array_index(build->lines, Line, i), marks);
        if (build->joints > SW_MAX_JOINTS || build->members->len > SW_MAX_NODES / 2)
            return sw_fail(error, _("The grillage has over %d nodes. Make it coarser."),
                           SW_MAX_JOINTS);
    }
    for (guint i = 0; i < build->members->len; i++)
        sw_node_insert(build->grillage, build->grillage->node.last,
                       sw_node_ref(build->members->pdata[i]));
    for (guint i = 0; i < marks->len; i++) {
        SwPoint mark = g_array_index(marks, SwPoint, i);
        if (!joint_near(build, mark))
            return sw_fail(
                error,
                _("The support at x = %s, y = %s is on no line. Move it, or leave its layer out."),
                sw_short(mark.y).text, sw_short(mark.z).text);
        joint_near(build, mark)->support = SW_HELD;
    }
    sw_grillage_drop_idle_members(build->grillage);
    number_girders(build->grillage, marks->len == 0);
    return TRUE;
}

static gboolean read_shapes(Build *build, const SwDeck *deck, GError **error)
{
    g_autoptr(GArray) marks = g_array_new(FALSE, FALSE, sizeof(SwPoint));
    const SwBox *box = &build->tracing->box;
    if (box->right - box->left > 5000 || box->top - box->bottom > 400)
        return sw_fail(error, _("The drawing is %s by %s m. Check its unit and its layers."),
                       sw_short(box->right - box->left).text,
                       sw_short(box->top - box->bottom).text);
    for (guint i = 0; i < build->tracing->shapes->len; i++) {
        const SwDxfShape *shape = build->tracing->shapes->pdata[i];
        SwPoint centre = sw_tracing_point(build->tracing, shape->centre);
        if (shape->kind != SW_DXF_LINE)
            g_array_append_val(marks, centre);
        if (marks->len > SW_MAX_JOINTS || fabs(centre.y) + fabs(centre.z) > 1e9)
            return sw_fail(error,
                           _("The drawing has too many points. Save just the part that you need."));
        if (!add_lines(build, shape, error))
            return FALSE;
    }
    if (marks->len == 0 && deck && deck->spans && deck->spans->len > 1)
        return sw_fail(
            error, _("The bridge has several spans. Mark each support with a point or a circle."));
    return join_lines(build, marks, error);
}

SwGrillage *sw_import_grillage(const SwImport *import, const SwDxf *dxf, SwBridge *bridge,
                               GError **error)
{
    g_auto(SwTracing) tracing = {0};
    g_autoptr(GArray) lines = g_array_new(FALSE, FALSE, sizeof(Line));
    g_autoptr(GHashTable) cells = g_hash_table_new_full(g_int64_hash, g_int64_equal, g_free, NULL);
    g_autoptr(GPtrArray) members = g_ptr_array_new_with_free_func(sw_node_unref);
    const SwDeck *deck = SW_CHILD(SwDeck, bridge);
    if (!sw_tracing_init(&tracing, import, dxf, error))
        return NULL;
    if (!sw_tracing_holds_origin(&tracing))
        tracing.shift = (SwPoint){
            -tracing.box.left,
            ((deck ? deck->from + deck->to : 0) - tracing.box.bottom - tracing.box.top) / 2};
    if (SW_CHILD(SwGrillage, bridge))
        sw_node_remove(SW_CHILD(SwGrillage, bridge));
    Build build = {import,  &tracing, sw_grillage_begin(bridge, FALSE, NULL), lines, cells,
                   members, 0};
    return read_shapes(&build, deck, error) && sw_node_check_ranges(build.grillage, error)
               ? build.grillage
               : NULL;
}
