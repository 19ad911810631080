/* What a newly added object starts as. Every required field gets a value, so that the project can
 * be saved and opened at any moment. */
#include "edit/pour-drawing.h"
#include "edit/templates.h"
#include "model/field.h"
#include "model/rating.h"
#include "model/traffic.h"

#include <math.h>

static const struct {
    const SwType *type;
    const char *values;
} defaults[] = {
    {&SwSteelType, "grade=15ХСНД"},
    {&SwRebarType, "class=A400"},
    {&SwConcreteType, "class=B30"},
    {&SwSectionType, "unit=mm"},
    {&SwRectType, "width=0.3m|height=0.6m|y=0|z=0"},
    {&SwPolygonType, "points=-0.3m,0 0.3m,0 0,0.5m"},
    {&SwHoleType, "points=-0.05m,0.1m 0.05m,0.1m 0,0.2m"},
    {&SwBarType, "diameter=25mm|y=0|z=50mm"},
    {&SwStirrupsType, "diameter=10mm|spacing=150mm"},
    {&SwBentBarsType, "diameter=25mm"},
    {&SwVehicleType, "track=1.9|width=2.5"},
    {&SwAxleType, "x=0|load=100"},
    {&SwBridgeType, "kind=concrete"},
    {&SwDeckType, "spans=12|from=-5|to=5"},
    {&SwSlabType, "thickness=0.18"},
    {&SwGirderType, "y=0"},
    {&SwSegmentType, "x=0|length=1"},
    {&SwDiaphragmType, "x=0"},
    {&SwBearingType, "girder=1|line=1"},
    {&SwJointType, "x=0|y=0"},
    {&SwRoadwayType, "from=-4|to=4|carriageway=-3.5 3.5|lanes=2"},
    {&SwFootwayType, "from=4|to=5"},
    {&SwPermanentType, "kind=surfacing|pressure=2|from=-4|to=4"},
    {&SwTrafficType, "load=AK"},
    {&SwForceType, "x=1|y=0|value=100"},
    {&SwLineLoadType, "from=0|to=1|y=0|value=10"},
    {&SwEffectType, "kind=moment|girder=1|x=1"},
    {&SwMeasuredType, "girder=1|x=1|deflection=1mm"},
    {&SwDefectType, "kind=capacity|girder=1|loss=10"},
    {&SwPierType, "x=0|height=5"},
    {&SwMemberRuleType, "girder=1"},
    {&SwSlabRuleType, "capacity-max=40|capacity-min=-40"},
    {&SwCapacityType, "curves=yes"},
    {&SwStagingType, "girder=1|cracking=stress"},
    {&SwGaugeType, "x=0"},
    {&SwPourType, "x=0|length=1"},
    {&SwPlainLoadType, "x=1|value=100"},
    {&SwHeatType, "cement=380|hydration=330|formwork=0.15"},
    {&SwStudsType, "diameter=22mm|length=150mm|ry=295|count=3|spacing=0.2"},
    {&SwIceType,
     "thickness=0.8|temperature=-3|reduction=0.75|wind=20|span=42|high-water=6|first-water=5"},
    {&SwIceRecordType, "maxima=0.7 0.8 0.75 0.9 0.85"},
    {&SwIcePierType, "width=2"},
    {&SwConeType, "diameter=6|top-diameter=3|slope=60"},
    {&SwStoppedFieldType, "area=40000|length=500|current=0.5|slope=0.0001"},
    {&SwThermalType, "distance=50"},
    {&SwEmbankmentType, "height=5|top-width=15|slope=1.5"},
    {&SwPavementLayerType, "thickness=0.7|weight=21"},
    {&SwFoamType, "z=1.2|thickness=0.3|weight=6"},
    {&SwDepthType, "z=1"},
    {&SwBlockGradeType, "limit=100|density=32"},
    {&SwSoilType, "bottom=-5|weight=17|cohesion=15|friction=10|modulus=3000|cv=10"},
    {&SwSiteReadingType, "day=30|settlement=0"},
    {&SwSlopeType, "ground=0,0 10,0 20,5 35,5"},
    {&SwSurchargeType, "from=22|to=30|pressure=20"},
    {&SwCircleType, "x=13|z=10|radius=11"},
    {&SwTrussType, "span=24|spacing=6|steel=C245"},
    {&SwSnowType, "region=III"},
    {&SwRoofLayerType, "kind=steel-panels"},
    {&SwPinType, "member=top"},
    {&SwTrussJointType, "x=0|z=0"},
    {&SwStrutType, "angles=100x8|gusset=10mm|length-x=3|length-y=3|force=-300|steel=C245"},
    {&SwOverrideType, "key=pedestrians.pressure|value=2"},
};

static void apply_defaults(SwNode *node)
{
    for (guint i = 0; i < G_N_ELEMENTS(defaults); i++) {
        g_auto(GStrv) pairs =
            g_strsplit_set(defaults[i].type == node->type ? defaults[i].values : "", "=|", -1);
        for (char **pair = pairs; *pair; pair += 2)
            if (!sw_edit_set(node, pair[0], pair[1], NULL))
                g_error("a bad default for %s", pair[0]);
    }
}

static const char *grade_of(const SwNode *material)
{
    const SwField *field =
        sw_type_field(material->type, SW_IS(material, SwSteel) ? "grade" : "class");
    return G_STRUCT_MEMBER(char *, material, field->offset);
}

SwNode *sw_edit_material(SwProject *project, const SwType *type, const char *grade)
{
    SW_EACH_CHILD (item, project)
        if (item->type == type && (!grade || g_strcmp0(grade_of(item), grade) == 0))
            return item;
    SwNode *material = sw_edit_insert(project, type);
    apply_defaults(material);
    if (grade)
        sw_edit_set(material, SW_IS(material, SwSteel) ? "grade" : "class", grade, NULL);
    material->id = sw_free_id(project, grade_of(material));
    return material;
}

static SwNode *last_before(const SwNode *node, const SwType *type, const SwNode *parent)
{
    SwNode *last = NULL;
    SW_EACH_CHILD (child, parent)
        last = child->type == type && child != node ? child : last;
    return last;
}

static SwNode *assumed_column(SwProject *project)
{
    g_autoptr(SwTemplate) numbers = sw_template_new(SW_ROUND_COLUMN);
    SwSection *section = sw_template_build(numbers, project, NULL);
    if (section)
        section->assumed = TRUE;
    return (SwNode *)section;
}

/* What its elder sibling names, or else the newest that there is, or else a new one. */
static void fill_reference(SwNode *node, const SwField *field)
{
    const SwType *wanted = field->targets[0];
    SwNode *scope = sw_field_scope(node, field),
           *elder = last_before(node, node->type, node->parent);
    SwNode *target = elder ? sw_field_target(elder, field) : NULL;
    if (!target && SW_IS(node, SwPier))
        target = assumed_column((SwProject *)scope);
    if (!target)
        target = last_before(node, wanted, scope);
    if (!target && (wanted == &SwConcreteType || wanted == &SwRebarType))
        target = sw_edit_material((SwProject *)scope, wanted, NULL);
    sw_edit_set(node, field->name, (target ? target : SW_NODE(sw_edit_add(scope, wanted)))->id,
                NULL);
}

static void furnish_bridge(SwBridge *bridge)
{
    static const char *const loads[][2] = {{"ak", "AK"}, {"nk", "NK"}, {"en3", "EN3"}};
    sw_edit_add(sw_edit_add(bridge, &SwDeckType), &SwSlabType);
    sw_edit_add(bridge, &SwRoadwayType);
    for (guint i = 0; i < G_N_ELEMENTS(loads); i++) {
        SwTraffic *traffic = sw_edit_insert(bridge, &SwTrafficType);
        traffic->node.id = g_strdup(loads[i][0]);
        traffic->load = g_strdup(loads[i][1]);
    }
    sw_edit_add(bridge, &SwRatingType);
}

/* Sets it where it is valid, if that is easy to tell. */
static void fit_in(SwNode *node)
{
    const SwNode *elder = last_before(node, node->type, node->parent);
    const SwRoadway *roadway = SW_CHILD(SwRoadway, node->parent);
    const SwDeck *deck = SW_CHILD(SwDeck, node->parent);
    if (SW_IS(node, SwGirder) && elder)
        ((SwGirder *)node)->y = MIN(((const SwGirder *)elder)->y + 1, ((SwDeck *)node->parent)->to);
    if (SW_IS(node, SwAxle) && elder)
        ((SwAxle *)node)->x = ((const SwAxle *)elder)->x + 1.5;
    if (SW_IS(node, SwMeasured) && elder) {
        ((SwMeasured *)node)->girder = MIN(((const SwMeasured *)elder)->girder + 1, 200);
        ((SwMeasured *)node)->x = ((const SwMeasured *)elder)->x;
    }
    if (SW_IS(node, SwBar) && elder) {
        const SwRods *rods = &((const SwBar *)elder)->rods;
        ((SwBar *)node)->rods.diameter = sw_rods_diameter(rods);
    }
    if (SW_IS(node, SwSoil) && elder)
        ((SwSoil *)node)->bottom = MAX(((const SwSoil *)elder)->bottom - 3, -5000);
    if (SW_IS(node, SwPier) && deck && deck->to - deck->from > 4) {
        ((SwPier *)node)->columns = 2;
        ((SwPier *)node)->spacing = round(6 * fmin(deck->to - deck->from, 30)) / 10;
    }
    if (SW_IS(node, SwIceRecord))
        ((SwIce *)node->parent)->thickness = NAN;
    if (SW_IS(node, SwRoofLayer))
        ((SwTruss *)node->parent)->dead = NAN;
    if (SW_IS(node, SwPermanent) && roadway) {
        ((SwPermanent *)node)->from = roadway->from;
        ((SwPermanent *)node)->to = roadway->to;
    }
}

/* What an object is of no use without. */
static const SwType *const first_children[][2] = {
    {&SwStagingType, &SwVariantType},  {&SwVehicleType, &SwAxleType},
    {&SwIceType, &SwIcePierType},      {&SwEmbankmentType, &SwPavementLayerType},
    {&SwEmbankmentType, &SwWheelType}, {&SwEmbankmentType, &SwSoilType},
    {&SwSlopeType, &SwSoilType},       {&SwTrussType, &SwSnowType},
    {&SwTrussType, &SwRoofLayerType},
};

gpointer sw_edit_add(gpointer parent, const SwType *type)
{
    SwNode *node = sw_edit_insert(parent, type);
    if (sw_type_field(type, "id"))
        node->id = SW_IS_JOINT(node) ? sw_free_id(parent, "n") : sw_edit_new_id(parent, type);
    apply_defaults(node);
    for (const SwField *field = type->fields; field->name; field++)
        if (field->kind == SW_FIELD_REFERENCE && field->required && !field->open)
            fill_reference(node, field);
    fit_in(node);
    if (type == &SwBridgeType)
        furnish_bridge((SwBridge *)node);
    for (guint i = 0; i < G_N_ELEMENTS(first_children); i++)
        if (type == first_children[i][0])
            sw_edit_add(node, first_children[i][1]);
    if (type == &SwVariantType)
        ((SwPour *)sw_edit_add(sw_edit_add(node, &SwPourStageType), &SwPourType))->length =
            sw_staging_length(parent);
    return node;
}
