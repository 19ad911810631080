#include "model/ice.h"
#include "model/rating.h"
#include "model/schema.h"

const SwChoice sw_rating_methods[] = {
    {"capacity", N_("By capacity")},
    {"iterative", N_("By iteration")},
    {"design-loads", N_("By design loads")},
    {0},
};

#define RULE(Struct)                                                                               \
    CHOICE(Struct, rule.method, "method", N_("Method"), .choices = sw_rating_methods),             \
        CHOICE(Struct, rule.norm, "norm", N_("Norm of the design"), .choices = sw_traffic_norms),  \
        TEXT(Struct, rule.loads, "loads", N_("Loads of the design"), OPTIONAL)

static const SwField member_rule_fields[] = {
    GIRDER(SwMemberRule, OPTIONAL),
    FIELD(SW_FIELD_REFERENCE, SwMemberRule, effect, "effect", N_("Effect"),
          .targets = TYPES(&SwEffectType)),
    RULE(SwMemberRule),
    {0},
};
DEFINE_TYPE(SwMemberRule, "member-method", N_("Method of a member"), member_rule_fields, MANY);

static const SwField slab_rule_fields[] = {
    FIELD(SW_FIELD_REFERENCE, SwSlabRule, section, "section", N_("Section of a strip"),
          .targets = TYPES(&SwSectionType)),
    NUMBER(SwSlabRule, capacity_max, "capacity-max", N_("Positive capacity"), IN(SW_LINE_MOMENT),
           RANGE(0, 1e5)),
    NUMBER(SwSlabRule, capacity_min, "capacity-min", N_("Negative capacity"), IN(SW_LINE_MOMENT),
           RANGE(-1e5, 0)),
    {0},
};
DEFINE_TYPE(SwSlabRule, "deck-slab", N_("Deck slab"), slab_rule_fields, SINGLE);

static const SwField rating_fields[] = {
    RULE(SwRating),
    NUMBER(SwRating, design_width, "design-width", N_("Roadway as designed"), SIZE),
    {0},
};
DEFINE_TYPE(SwRating, "rating", N_("Rating"), rating_fields, SINGLE,
            .children = TYPES(&SwMemberRuleType, &SwSlabRuleType));

const SwChoice sw_defect_kinds[] = {
    {"corrosion", N_("Corroded steel")},
    {"bars", N_("Lost or broken bars")},
    {"stirrups", N_("Lost stirrups and bent bars")},
    {"spall", N_("Spalled concrete")},
    {"joint", N_("Failed joint")},
    {"capacity", N_("Assessed loss of capacity")},
    {0},
};
static const SwField defect_fields[] = {
    ID,
    CHOICE(SwDefect, kind, "kind", N_("Kind"), .choices = sw_defect_kinds, REQUIRED),
    GIRDER(SwDefect, OPTIONAL),
    NUMBER(SwDefect, from, "from", N_("From x"), ALONG),
    NUMBER(SwDefect, to, "to", N_("To x"), ALONG),
    NUMBER(SwDefect, loss, "loss", N_("Loss, %"), RANGE(1, 100), .fallback = "100"),
    NUMBER(SwDefect, left, "left", N_("Left edge y"), IN(SW_LENGTH), RANGE(-20, 20)),
    NUMBER(SwDefect, right, "right", N_("Right edge y"), IN(SW_LENGTH), RANGE(-20, 20)),
    NUMBER(SwDefect, bottom, "bottom", N_("Lower edge z"), IN(SW_LENGTH), RANGE(-20, 20)),
    NUMBER(SwDefect, top, "top", N_("Upper edge z"), IN(SW_LENGTH), RANGE(-20, 20)),
    {0},
};
DEFINE_TYPE(SwDefect, "defect", N_("Defect"), defect_fields, MANY);

#define HEIGHT IN(SW_LENGTH), RANGE(0, 150)

static const SwChoice pier_kinds[] = {{"pier", N_("Pier")}, {"abutment", N_("Abutment")}, {0}};
static const SwChoice bearings[] = {
    {"fixed", N_("Fixed")}, {"elastomeric", N_("Elastomeric")}, {0}};
static const SwField pier_fields[] = {
    ID,
    CHOICE(SwPier, abutment, "kind", N_("Kind"), .choices = pier_kinds),
    NUMBER(SwPier, x, "x", N_("Position x"), ALONG, REQUIRED),
    SECTION(SwPier),
    NUMBER(SwPier, height, "height", N_("Height"), IN(SW_LENGTH), RANGE(0.2, 150), REQUIRED),
    COUNT(SwPier, columns, "columns", N_("Columns"), RANGE(1, 30), .fallback = "1"),
    NUMBER(SwPier, spacing, "spacing", N_("Spacing"), SIZE),
    NUMBER(SwPier, cap_weight, "cap-weight", N_("Weight of the cap"), IN(SW_FORCE), RANGE(0, 1e6),
           .fallback = "0"),
    CHOICE(SwPier, massive, "massive", N_("Massive"), .choices = sw_no_yes),
    CHOICE(SwPier, adjoining, "adjoining", N_("A like span adjoins"), .choices = sw_no_yes),
    NUMBER(SwPier, eccentricity, "eccentricity", N_("Bearings off the axis"), IN(SW_LENGTH),
           RANGE(0, 10), .fallback = "0"),
    CHOICE(SwPier, elastomeric, "bearings", N_("Bearings"), .choices = bearings),
    NUMBER(SwPier, bearing_stiffness, "bearing-stiffness", N_("Shear stiffness of all bearings"),
           IN(SW_LINE_LOAD), POSITIVE),
    NUMBER(SwPier, temperature, "temperature", N_("Change of temperature"), IN(SW_TEMPERATURE),
           RANGE(0, 100), .fallback = "0"),
    NUMBER(SwPier, movement_length, "movement-length", N_("Length that expands"), IN(SW_LENGTH),
           RANGE(0, 5000), .fallback = "0"),
    NUMBER(SwPier, base_spring, "base-spring", N_("Base spring, per radian"), IN(SW_MOMENT),
           POSITIVE),
    NUMBER(SwPier, top_spring, "top-spring", N_("Top spring"), IN(SW_LINE_LOAD), POSITIVE),
    NUMBER(SwPier, top_rotation_spring, "top-rotation-spring", N_("Top spring, per radian"),
           IN(SW_MOMENT), POSITIVE),
    NUMBER(SwPier, road_height, "road-height", N_("Road above the top"), HEIGHT),
    NUMBER(SwPier, earth_height, "earth-height", N_("Fill above the base"), HEIGHT),
    NUMBER(SwPier, earth_width, "earth-width", N_("Width that takes the fill"), SIZE),
    NUMBER(SwPier, earth_weight, "earth-weight", N_("Unit weight of the fill"), IN(SW_UNIT_WEIGHT),
           RANGE(0.1, 30), .fallback = "17.7"),
    NUMBER(SwPier, friction, "friction", N_("Friction angle"), IN(SW_ANGLE), RANGE(0, 60),
           .fallback = "35"),
    NUMBER(SwPier, traffic_pressure, "traffic-pressure", N_("Design pressure from traffic behind"),
           IN(SW_PRESSURE), RANGE(0, 1000)),
    FIELD(SW_FIELD_REFERENCE, SwPier, ice, "ice", N_("Ice"), .targets = TYPES(&SwIceType)),
    {0},
};
DEFINE_TYPE(SwPier, "pier", N_("Pier"), pier_fields, MANY);

static const SwField permit_fields[] = {
    ID,
    REFERENCE(SwPermit, vehicle, "vehicle", N_("Vehicle"), .targets = TYPES(&SwVehicleType)),
    CHOICE(SwPermit, escorted, "escorted", N_("Escorted, with NK's factors"), .choices = sw_no_yes),
    NUMBER(SwPermit, dynamic, "dynamic-factor", N_("Dynamic factor at a crawl"), RANGE(1, 2)),
    {0},
};
DEFINE_TYPE(SwPermit, "permit", N_("Permit"), permit_fields, MANY);
