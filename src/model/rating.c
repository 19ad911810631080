#include "model/rating.h"

#include "base/i18n.h"
#include "model/validate.h"

#include <math.h>

const SwRule *sw_rule_for(const SwBridge *bridge, int girder, const SwEffect *effect)
{
    static const SwRule by_capacity = {0};
    const SwRating *rating = SW_CHILD(SwRating, bridge);
    if (!rating)
        return &by_capacity;
    const SwRule *rule = &rating->rule;
    SW_EACH (SwMemberRule, own, rating) {
        if (effect && g_strcmp0(own->effect, effect->node.id) == 0)
            return &own->rule;
        if (girder && own->girder == girder)
            rule = &own->rule;
    }
    return rule;
}

gboolean sw_rule_is_early(const SwRule *rule)
{
    return rule->method == SW_BY_DESIGN_LOADS && rule->norm > SW_NORM_1962;
}

gboolean sw_defect_reaches(const SwDefect *defect, int girder, double x)
{
    return (!defect->girder || defect->girder == girder) && !(x < defect->from) &&
           !(x > defect->to);
}

gboolean sw_defect_has_box(const SwDefect *defect)
{
    return defect->kind == SW_CORROSION || defect->kind == SW_LOST_BARS || defect->kind == SW_SPALL;
}

SwBox sw_defect_box(const SwDefect *defect)
{
    return (SwBox){fmax(defect->left, -INFINITY), fmin(defect->right, INFINITY),
                   fmax(defect->bottom, -INFINITY), fmin(defect->top, INFINITY)};
}

double sw_defect_loss(const SwDefect *defect)
{
    return defect->loss / 100;
}

gboolean sw_bridge_is_damaged(const SwBridge *bridge)
{
    SW_EACH (SwPermanent, load, bridge)
        if (load->added)
            return TRUE;
    return SW_CHILD(SwDefect, bridge) != NULL;
}

SwJointState sw_joint_at(const SwBridge *bridge, int girder, double x)
{
    const SwDeck *deck = SW_CHILD(SwDeck, bridge);
    SW_EACH (SwDefect, defect, bridge)
        if (defect->kind == SW_FAILED_JOINT && sw_defect_reaches(defect, girder, x))
            return SW_JOINT_OPEN;
    return deck && deck->keyed ? SW_JOINT_KEYED : SW_JOINT_RIGID;
}

SwJointState sw_worst_joint(const SwBridge *bridge, int girder)
{
    return sw_joint_at(bridge, girder, NAN);
}

static gboolean check_rule(gconstpointer node, const SwRule *rule, GError **error)
{
    if (rule->method != SW_BY_DESIGN_LOADS)
        return TRUE;
    if (rule->norm == SW_NORM_ODM)
        return sw_node_fail(node, "norm", error,
                            _("Choose the norm to which the bridge was designed."));
    return rule->loads || sw_node_fail(node, "loads", error,
                                       _("List the loads of the design, such as “N-30 NK-80”."));
}

static gboolean check_member_rule(const SwMemberRule *own, GError **error)
{
    if (!own->girder == !own->effect)
        return sw_node_fail(own, "girder", error, _("Give either the girder or the effect."));
    for (const SwMemberRule *other = SW_CHILD(SwMemberRule, own->node.parent); other != own;
         other = sw_node_seek(other->node.next, &SwMemberRuleType))
        if (other->girder == own->girder && g_strcmp0(other->effect, own->effect) == 0)
            return sw_node_fail(own, "girder", error, _("This member has two methods. Keep one."));
    return check_rule(own, &own->rule, error);
}

static gboolean check_rating(const SwRating *rating, GError **error)
{
    const SwSlabRule *slab = SW_CHILD(SwSlabRule, rating);
    SW_EACH (SwMemberRule, own, rating)
        if (!check_member_rule(own, error))
            return FALSE;
    if (slab && !slab->section && isnan(slab->capacity_max + slab->capacity_min))
        return sw_node_fail(slab, "section", error,
                            _("Give the section of a strip of the slab, or both capacities."));
    return check_rule(rating, &rating->rule, error);
}

static gboolean check_defect(const SwDefect *defect, GError **error)
{
    const SwNode *bridge = defect->node.parent;
    if (defect->from >= defect->to)
        return sw_node_fail(defect, "to", error, _("“to” must be greater than “from”."));
    if (defect->left >= defect->right || defect->bottom >= defect->top)
        return sw_node_fail(defect, defect->left >= defect->right ? "right" : "top", error,
                            _("Its box on the section is inside out. Swap these two edges."));
    if (defect->kind == SW_FAILED_JOINT && SW_CHILD(SwGrillage, bridge))
        return sw_node_fail(defect, "kind", error,
                            _("In a drawn grillage, delete the cross members at a failed joint."));
    if (defect->kind != SW_LOST_CAPACITY && !sw_bridge_has_girders((const SwBridge *)bridge))
        return sw_node_fail(
            defect, "kind", error,
            _("The bridge has no girders. Give the defect as an assessed loss of capacity."));
    return TRUE;
}

static gboolean check_pier(const SwPier *pier, GError **error)
{
    if (!sw_bridge_has_girders((const SwBridge *)pier->node.parent))
        return sw_node_fail(pier, NULL, error,
                            _("The bridge has no girders to bear on it. Add them."));
    if (pier->columns > 1 && isnan(pier->spacing))
        return sw_node_fail(pier, "spacing", error, _("Give the spacing of its columns."));
    if (pier->abutment && isnan(pier->earth_height + pier->earth_width + pier->road_height))
        return sw_node_fail(
            pier,
            isnan(pier->road_height)    ? "road-height"
            : isnan(pier->earth_height) ? "earth-height"
                                        : "earth-width",
            error, _("An abutment needs the road's height, and the height and width of its fill."));
    if (pier->abutment && pier->adjoining)
        return sw_node_fail(pier, "adjoining", error, _("No span adjoins an abutment. Choose No."));
    if (pier->elastomeric && pier->temperature * pier->movement_length > 0 &&
        isnan(pier->bearing_stiffness))
        return sw_node_fail(
            pier, "bearing-stiffness", error,
            _("Temperature needs the shear stiffness of elastomeric bearings. Give it."));
    return TRUE;
}

gboolean sw_validate_rating(const SwBridge *bridge, GError **error)
{
    SW_EACH (SwDefect, defect, bridge)
        if (!check_defect(defect, error))
            return FALSE;
    SW_EACH (SwPier, pier, bridge)
        if (!check_pier(pier, error))
            return FALSE;
    SW_EACH (SwPermit, permit, bridge)
        if (!SW_CHILD(SwRoadway, bridge))
            return sw_node_fail(permit, NULL, error, _("The bridge has no roadway. Add one."));
    return !SW_CHILD(SwRating, bridge) || check_rating(SW_CHILD(SwRating, bridge), error);
}
