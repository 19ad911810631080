#include "study/cautions.h"

#include "base/i18n.h"
#include "base/numeric.h"

#include "section/damage.h"

#include <math.h>

enum { LEAST_DIVISIONS = 10, LEAST_SLENDERNESS = 5 };

void sw_warn_of_section(const SwSectionResult *result, GPtrArray *warnings)
{
    int n = (int)result->shape->solids->len, bodies = 0;
    g_autofree int *sets = sw_sets_new(n + 1);
    for (int i = 0; i < n * n; i++)
        if (sw_region_reaches(SW_SOLID(result->shape, i / n)->region,
                              SW_SOLID(result->shape, i % n)->region))
            sw_sets_join(sets, i / n, i % n);
    for (int i = 0; i < n; i++)
        bodies += sw_sets_find(sets, i) == i;
    if (bodies > 1)
        sw_node_warn(result->section, warnings,
                     _("Its parts do not all touch, yet they count as one section."));
    if (result->section->assumed)
        sw_node_warn(
            result->section, warnings,
            _("Its sizes and bars are assumed. Enter the real ones, then mark it as not assumed."));
}

static void warn_of_overlaps(const SwDeck *deck, GPtrArray *warnings)
{
    const double slack = 0.02; /* m */
    g_autoptr(GPtrArray) girders = sw_deck_girders(deck);
    double reached = -INFINITY;
    for (guint i = 0; i < girders->len; i++) {
        const SwGirder *girder = girders->pdata[i];
        SwBox box = sw_section_box(sw_girder_section(girder, 0));
        if (girder->y + box.left < reached - slack) {
            sw_node_warn(
                girder, warnings,
                _("Its section overlaps its neighbour's by %s m, and that part counts twice."),
                sw_significant(reached - girder->y - box.left, 3).text);
            return;
        }
        reached = girder->y + box.right;
    }
}

static void warn_of_deck(const SwBridgeResult *result, const SwDeck *deck, GPtrArray *warnings)
{
    double span = INFINITY, depth = 0;
    for (guint i = 0; i < deck->spans->len; i++)
        span = fmin(span, sw_doubles(deck->spans)[i]);
    for (guint i = 0; i < result->mesh->members->len; i++) {
        const SwMeshMember *member = SW_MESH_MEMBER(result->mesh, i);
        SwBox box = member->girder ? sw_study_section(result->study, member->section)->shape->box
                                   : sw_box_empty();
        depth = fmax(depth, box.top - box.bottom);
    }
    warn_of_overlaps(deck, warnings);
    if (deck->divisions < LEAST_DIVISIONS)
        sw_node_warn(deck, warnings, _("The norm asks for at least %d divisions of a span."),
                     LEAST_DIVISIONS);
    if (span < LEAST_SLENDERNESS * depth && deck->method == SW_GRILLAGE)
        sw_node_warn(deck, warnings,
                     _("A span is under five times its girder's depth. The grillage leaves out "
                       "shear strain, which matters there."));
}

static void warn_of_table(const SwBridgeResult *result, const SwOutcome *outcome,
                          GPtrArray *warnings)
{
    const SwSurface *surface = outcome->sides[0]->surface;
    const SwDeck *deck = SW_CHILD(SwDeck, result->bridge);
    const double *y = surface->y, *last = y + surface->n_rows - 1;
    double length = surface->u[surface->n_columns - 1] - surface->u[0];
    if (surface->n_rows > 3 &&
        (y[2] - y[1] < 2 * SW_JUMP_WIDTH || last[-1] - last[-2] < 2 * SW_JUMP_WIDTH))
        sw_node_warn(outcome->effect, warnings,
                     _("Its table is narrower than the deck, and counts as zero beyond its edge."));
    if (deck && fabs(length / sw_deck_length(deck) - 1) > 0.01)
        sw_node_warn(outcome->effect, warnings, _("Its table is %s m long, and the deck %s m."),
                     sw_short(length).text, sw_short(sw_deck_length(deck)).text);
    if (result->mesh)
        sw_node_warn(
            outcome->effect, warnings,
            _("A table takes no weight from the girders. Give theirs as a permanent load."));
}

static gboolean is_on_deck(const SwMesh *mesh, const SwForce *force)
{
    const double slack = 2 * SW_SAME_PLACE;
    double from, to, u = force->x - mesh->shear * force->y;
    sw_mesh_extent(mesh, force->y, &from, &to);
    return u >= from - slack && u <= to + slack && force->y >= mesh->from - slack &&
           force->y <= mesh->to + slack;
}

static gboolean check_girder(const SwMesh *mesh, gconstpointer node, int girder, GError **error)
{
    return !girder || (mesh && sw_mesh_girder(mesh, girder)) ||
           sw_node_fail(node, "girder", error, _("There is no girder %d. Give the number of one."),
                        girder);
}

static gboolean is_felt(const SwBridgeResult *result, const SwDefect *defect)
{
    const SwMesh *mesh = result->mesh;
    for (guint i = 0; mesh && defect->kind == SW_FAILED_JOINT && i < mesh->members->len; i++) {
        const SwMeshMember *member = SW_MESH_MEMBER(mesh, i);
        const SwMeshNode *node = SW_MESH_NODE(mesh, member->from);
        const SwMeshNode *start =
            defect->girder
                ? SW_MESH_NODE(mesh, sw_girder_node(mesh, sw_mesh_girder(mesh, defect->girder), 0))
                : node;
        if (member->joint == SW_JOINT_OPEN && node->y == start->y &&
            sw_defect_reaches(defect, defect->girder, defect->girder ? node->x - start->x : NAN))
            return TRUE;
    }
    for (guint i = 0; mesh && defect->kind != SW_FAILED_JOINT && i < mesh->girders->len; i++) {
        const SwMeshGirder *girder = SW_MESH_GIRDER(mesh, i);
        for (int k = 0; k < (int)girder->members->len; k++) {
            double from = fmax(defect->from, sw_doubles(girder->at)[k]),
                   to = fmin(defect->to, sw_doubles(girder->at)[k + 1]);
            const SwSectionResult *section = sw_study_section(
                result->study, SW_MESH_MEMBER(mesh, sw_girder_member(girder, k))->section);
            if (from < to && sw_defect_reaches(defect, girder->number, from) &&
                (defect->kind == SW_LOST_CAPACITY ||
                 sw_defect_touches(defect, sw_section_zone(section, (from + to) / 2)->shape)))
                return TRUE;
        }
    }
    return !mesh;
}

static gboolean holds_a_member(const SwMeshGirder *line, const SwSegment *segment)
{
    for (const double *at = sw_doubles(line->at); at + 1 < sw_doubles(line->at) + line->at->len;
         at++)
        if (fabs(at[0] + at[1] - 2 * segment->x - segment->length) <= segment->length)
            return TRUE;
    return FALSE;
}

static gboolean check_segments(const SwBridgeResult *result, GError **error)
{
    if (!result->mesh || result->mesh->drawn)
        return TRUE;
    g_autoptr(GPtrArray) girders = sw_deck_girders(SW_CHILD(SwDeck, result->bridge));
    for (guint i = 0; i < girders->len; i++)
        SW_EACH (SwSegment, segment, girders->pdata[i])
            if (!holds_a_member(SW_MESH_GIRDER(result->mesh, i), segment))
                return sw_node_fail(segment, "length", error,
                                    _("It is too short for the grillage to hold. Lengthen it, or "
                                      "enter it as a defect."));
    return TRUE;
}

gboolean sw_check_members(const SwBridgeResult *result, GError **error)
{
    const SwRating *rating = SW_CHILD(SwRating, result->bridge);
    if (!check_segments(result, error))
        return FALSE;
    SW_EACH (SwDefect, defect, result->bridge) {
        if (!check_girder(result->mesh, defect, defect->girder, error))
            return FALSE;
        if (!is_felt(result, defect))
            return sw_node_fail(defect, NULL, error,
                                defect->kind == SW_FAILED_JOINT
                                    ? _("It opens no cross member. Name the girder before the "
                                        "joint, and make it a division long or more.")
                                    : _("It takes nothing from the girder. Move it onto the parts "
                                        "that are damaged."));
    }
    if (rating)
        SW_EACH (SwMemberRule, rule, rating)
            if (!check_girder(result->mesh, rule, rule->girder, error))
                return FALSE;
    return TRUE;
}

static void warn_of_traffic(const SwBridgeResult *result, GPtrArray *warnings)
{
    int index = 0;
    if (!SW_CHILD(SwRoadway, result->bridge) && SW_CHILD(SwTraffic, result->bridge))
        sw_node_warn(result->bridge, warnings,
                     _("Its traffic has nowhere to stand. Add a roadway."));
    SW_EACH (SwTraffic, traffic, result->bridge) {
        g_autofree char *misfit = index < result->actions->n_listed
                                      ? sw_load_misfit(SW_LOAD(result->actions, index++))
                                      : NULL;
        if (misfit)
            sw_node_warn(traffic, warnings, "%s", misfit);
    }
    const SwDeck *deck = SW_CHILD(SwDeck, result->bridge);
    if (deck && deck->self_weight == SW_WEIGHTLESS && result->staged)
        sw_node_warn(
            deck, warnings,
            _("Staging counts the weight of the steel and the slab, whatever is chosen here."));
}

static void warn_of_pier(const SwBridgeResult *result, const SwPier *pier, GPtrArray *warnings)
{
    if (result->mesh && (pier->columns - 1) * pier->spacing > result->mesh->to - result->mesh->from)
        sw_node_warn(pier, warnings,
                     _("Its outer columns stand beyond the deck. Check their spacing."));
    if ((pier->temperature > 0) != (pier->movement_length > 0))
        sw_node_warn(
            pier, warnings,
            _("Temperature does not act on it. Give both its change and the length that expands."));
    if (!pier->abutment && (pier->earth_height > 0 || pier->traffic_pressure > 0))
        sw_node_warn(pier, warnings,
                     _("Earth presses only on an abutment. Make it one, or clear its fill."));
}

static void warn_of_lanes(const SwBridgeResult *result, GPtrArray *warnings)
{
    int index = result->actions->reference[SW_LOAD_AK];
    const SwLoad *load = index < 0 ? NULL : SW_LOAD(result->actions, index);
    for (int i = 0; load && i < SW_CASES; i++) {
        if ((load->ranges[i].lanes - 1) * load->spacing >
            load->ranges[i].to - load->ranges[i].from + 1e-6) {
            sw_node_warn(SW_CHILD(SwRoadway, result->bridge), warnings,
                         _("Not all its lanes fit at the norm's spacing, so fewer are loaded. "
                           "Check its widths."));
            return;
        }
    }
}

static void warn_of_members(const SwBridgeResult *result, GPtrArray *warnings)
{
    const SwBridge *bridge = result->bridge;
    SW_EACH (SwDefect, defect, bridge)
        if (!defect->girder && defect->kind == SW_LOST_CAPACITY && result->places->len > 0)
            sw_node_warn(
                defect, warnings,
                _("It lowers the capacity of the girders, and not that of the slab or of a pier."));
    SW_EACH (SwPier, pier, bridge)
        warn_of_pier(result, pier, warnings);
    if (SW_CHILD(SwPier, bridge) && !SW_CHILD(SwRating, bridge) && !SW_CHILD(SwPermit, bridge))
        sw_node_warn(SW_CHILD(SwPier, bridge), warnings,
                     _("It has no class, since the bridge is not rated. Add a rating."));
}

void sw_warn_of_model(const SwBridgeResult *result, GPtrArray *warnings)
{
    warn_of_traffic(result, warnings);
    warn_of_lanes(result, warnings);
    warn_of_members(result, warnings);
    if (result->mesh && !result->mesh->drawn)
        warn_of_deck(result, SW_CHILD(SwDeck, result->bridge), warnings);
    for (guint i = 0; i < result->effects->len; i++)
        if (((const SwOutcome *)result->effects->pdata[i])->effect->surface)
            warn_of_table(result, result->effects->pdata[i], warnings);
    SW_EACH (SwCase, loads, result->bridge)
        SW_EACH (SwForce, force, loads)
            if (result->mesh && !is_on_deck(result->mesh, force))
                sw_node_warn(force, warnings, _("It stands off the deck, and counts as zero."));
}
