#include "model/schema.h"
#include "model/section.h"

#define STRENGTH IN(SW_STRESS), RANGE(0.01, 5000)
#define MODULUS IN(SW_STRESS), RANGE(1, 1e9)
#define WEIGHT IN(SW_UNIT_WEIGHT), RANGE(0, 200)

#define DIAGRAM(Struct)                                                                            \
    POINTS(Struct, points, "points", N_("Typed diagram: strain;MPa"), RANGE(0, 5000))

static const SwField steel_fields[] = {
    ID,
    TEXT(SwSteel, grade, "grade", N_("Grade"), .table = "steel."),
    NUMBER(SwSteel, ry, "ry", N_("Strength Ry"), STRENGTH),
    NUMBER(SwSteel, ryn, "ryn", N_("Service strength Ryn"), STRENGTH),
    NUMBER(SwSteel, e, "e", N_("Modulus E"), MODULUS),
    NUMBER(SwSteel, weight, "weight", N_("Unit weight"), WEIGHT),
    DIAGRAM(SwSteel),
    {0},
};
DEFINE_TYPE(SwSteel, "steel", N_("Steel"), steel_fields, MANY);

static const SwField rebar_fields[] = {
    ID,
    TEXT(SwRebar, grade, "class", N_("Class"), .table = "rebar."),
    NUMBER(SwRebar, rs, "rs", N_("Strength Rs"), STRENGTH),
    NUMBER(SwRebar, rsn, "rsn", N_("Service strength Rsn"), STRENGTH),
    NUMBER(SwRebar, e, "e", N_("Modulus E"), MODULUS),
    DIAGRAM(SwRebar),
    {0},
};
DEFINE_TYPE(SwRebar, "rebar", N_("Reinforcement"), rebar_fields, MANY);

static const SwChoice diagrams[] = {
    {"descending", N_("Descending")},
    {"parabola-rectangle", N_("Parabola–rectangle")},
    {0},
};

static const SwField concrete_fields[] = {
    ID,
    TEXT(SwConcrete, grade, "class", N_("Class"), .table = "concrete."),
    NUMBER(SwConcrete, rb, "rb", N_("Strength Rb"), STRENGTH),
    NUMBER(SwConcrete, rb_ser, "rb-ser", N_("Service strength Rb,ser"), STRENGTH),
    NUMBER(SwConcrete, rbt, "rbt", N_("Tensile strength Rbt"), STRENGTH),
    NUMBER(SwConcrete, rbt_ser, "rbt-ser", N_("Tensile strength Rbt,ser"), STRENGTH),
    NUMBER(SwConcrete, e, "e", N_("Modulus E"), MODULUS),
    NUMBER(SwConcrete, creep, "creep", N_("Creep coefficient φ"), RANGE(0, 10)),
    NUMBER(SwConcrete, weight, "weight", N_("Unit weight"), WEIGHT),
    CHOICE(SwConcrete, diagram, "diagram", N_("Diagram"), .choices = diagrams),
    DIAGRAM(SwConcrete),
    {0},
};
DEFINE_TYPE(SwConcrete, "concrete", N_("Concrete"), concrete_fields, MANY);

#define SOLID(Struct)                                                                              \
    REFERENCE(Struct, material, "material", N_("Material"),                                        \
              .targets = TYPES(&SwConcreteType, &SwSteelType))

static const SwField rect_fields[] = {
    SOLID(SwRect),
    NUMBER(SwRect, width, "width", N_("Width"), SIZE, REQUIRED),
    NUMBER(SwRect, height, "height", N_("Height"), SIZE, REQUIRED),
    NUMBER(SwRect, y, "y", N_("Centre y"), ACROSS, REQUIRED),
    NUMBER(SwRect, z, "z", N_("Underside z"), ACROSS, REQUIRED),
    {0},
};
DEFINE_TYPE(SwRect, "rect", N_("Rectangle"), rect_fields, MANY);

static const SwField hole_fields[] = {
    POINTS(SwHole, points, "points", N_("Points"), ACROSS, REQUIRED),
    {0},
};
DEFINE_TYPE(SwHole, "hole", N_("Hole"), hole_fields, MANY);

static const SwField polygon_fields[] = {
    SOLID(SwPolygon),
    POINTS(SwPolygon, points, "points", N_("Points"), ACROSS, REQUIRED),
    {0},
};
DEFINE_TYPE(SwPolygon, "polygon", N_("Polygon"), polygon_fields, .children = TYPES(&SwHoleType));

#define ROD_SIZE(Struct)                                                                           \
    REFERENCE(Struct, rods.material, "material", N_("Material"), .targets = TYPES(&SwRebarType)),  \
        NUMBER(Struct, rods.diameter, "diameter", N_("Diameter"), IN(SW_LENGTH),                   \
               RANGE(1e-3, 0.5)),                                                                  \
        NUMBER(Struct, rods.area, "area", N_("Area of one"), IN(SW_AREA), RANGE(1e-6, 1))
#define ROD_REACH(Struct)                                                                          \
    NUMBER(Struct, rods.from, "from", N_("From x"), ALONG),                                        \
        NUMBER(Struct, rods.to, "to", N_("To x"), ALONG)

static const SwField bar_fields[] = {
    ROD_SIZE(SwBar),
    NUMBER(SwBar, y, "y", N_("Centre y"), ACROSS, REQUIRED),
    NUMBER(SwBar, z, "z", N_("Level z"), ACROSS, REQUIRED),
    COUNT(SwBar, rods.count, "count", N_("Count"), RANGE(1, 1000), .fallback = "1"),
    NUMBER(SwBar, spacing, "spacing", N_("Spacing"), IN(SW_LENGTH), RANGE(0, 100)),
    ROD_REACH(SwBar),
    {0},
};
DEFINE_TYPE(SwBar, "bar", N_("Bars"), bar_fields, MANY);

static const SwField stirrups_fields[] = {
    ROD_SIZE(SwStirrups),
    COUNT(SwStirrups, rods.count, "legs", N_("Legs"), RANGE(1, 100), .fallback = "2"),
    NUMBER(SwStirrups, spacing, "spacing", N_("Spacing"), IN(SW_LENGTH), RANGE(0.01, 5), REQUIRED),
    ROD_REACH(SwStirrups),
    {0},
};
DEFINE_TYPE(SwStirrups, "stirrups", N_("Stirrups"), stirrups_fields, MANY);

static const SwField bent_fields[] = {
    ROD_SIZE(SwBentBars),
    COUNT(SwBentBars, rods.count, "count", N_("Count"), RANGE(1, 100), .fallback = "1"),
    NUMBER(SwBentBars, angle, "angle", N_("Angle"), IN(SW_ANGLE), RANGE(1, 90), .fallback = "45"),
    ROD_REACH(SwBentBars),
    {0},
};
DEFINE_TYPE(SwBentBars, "bent-bars", N_("Bent bars"), bent_fields, MANY);

static const SwChoice length_units[] = {
    {"m", N_("Metres")},
    {"cm", N_("Centimetres")},
    {"mm", N_("Millimetres")},
    {0},
};

static const SwField section_fields[] = {
    ID,
    CHOICE(SwSection, unit, "unit", N_("Unit of its parts"), .choices = length_units),
    CHOICE(SwSection, assumed, "assumed", N_("Sizes are assumed"), .choices = sw_no_yes),
    NUMBER(SwSection, e, "e", N_("Modulus E"), MODULUS, .of_childless = TRUE),
    NUMBER(SwSection, g, "g", N_("Shear modulus G"), MODULUS, .of_childless = TRUE),
    NUMBER(SwSection, i, "i", N_("Second moment I"), IN(SW_INERTIA), POSITIVE,
           .of_childless = TRUE),
    NUMBER(SwSection, j, "j", N_("Torsion constant J"), IN(SW_INERTIA), RANGE(0, 1e6),
           .of_childless = TRUE),
    NUMBER(SwSection, area, "area", N_("Area"), IN(SW_AREA), POSITIVE, .of_childless = TRUE),
    {0},
};
DEFINE_TYPE(SwSection, "section", N_("Section"), section_fields,
            .children = TYPES(&SwRectType, &SwPolygonType, &SwBarType, &SwStirrupsType,
                              &SwBentBarsType));

static const SwChoice limit_states[] = {
    {"strength", N_("Strength")}, {"service", N_("Service")}, {0}};
static const SwChoice durations[] = {{"short", N_("Short-term")}, {"long", N_("Long-term")}, {0}};

static const SwField capacity_fields[] = {
    ID,
    REFERENCE(SwCapacity, section, "section", N_("Section"), .targets = TYPES(&SwSectionType)),
    NUMBER(SwCapacity, axial, "axial", N_("Axial force"), IN(SW_FORCE), .fallback = "0"),
    NUMBER(SwCapacity, angle, "angle", N_("Angle of the moment"), IN(SW_ANGLE), RANGE(-360, 360),
           .fallback = "0"),
    NUMBER(SwCapacity, locked_moment, "locked-moment", N_("Moment locked in the steel"),
           IN(SW_MOMENT), .fallback = "0"),
    NUMBER(SwCapacity, moment, "moment", N_("Moment that acts"), IN(SW_MOMENT), POSITIVE),
    CHOICE(SwCapacity, service, "state", N_("Limit state"), .choices = limit_states),
    CHOICE(SwCapacity, long_term, "duration", N_("Load"), .choices = durations),
    CHOICE(SwCapacity, curves, "curves", N_("Interaction curves"), .choices = sw_no_yes),
    {0},
};
DEFINE_TYPE(SwCapacity, "capacity", N_("Capacity"), capacity_fields, MANY);
