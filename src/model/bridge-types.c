#include "model/bridge.h"
#include "model/rating.h"
#include "model/schema.h"

const SwChoice sw_no_yes[] = {{"no", N_("No")}, {"yes", N_("Yes")}, {0}};

#define STRIP(Struct)                                                                              \
    NUMBER(Struct, from, "from", N_("From y"), ACROSS, REQUIRED),                                  \
        NUMBER(Struct, to, "to", N_("To y"), ACROSS, REQUIRED)

static const SwField no_fields[] = {{0}};
static const SwField id_only[] = {ID, {0}};

static const SwField slab_fields[] = {
    REFERENCE(SwSlab, material, "material", N_("Material"),
              .targets = TYPES(&SwConcreteType, &SwSteelType)),
    NUMBER(SwSlab, thickness, "thickness", N_("Thickness"), IN(SW_LENGTH), RANGE(0.005, 1000),
           REQUIRED),
    {0},
};
DEFINE_TYPE(SwSlab, "slab", N_("Slab"), slab_fields, SINGLE);

static const SwField segment_fields[] = {
    NUMBER(SwSegment, x, "x", N_("From x"), ALONG, REQUIRED),
    NUMBER(SwSegment, length, "length", N_("Length"), IN(SW_LENGTH), POSITIVE, REQUIRED),
    SECTION(SwSegment),
    {0},
};
DEFINE_TYPE(SwSegment, "segment", N_("Segment"), segment_fields, MANY);

static const SwField girder_fields[] = {
    NUMBER(SwGirder, y, "y", N_("Position y"), ACROSS, REQUIRED),
    SECTION(SwGirder),
    {0},
};
DEFINE_TYPE(SwGirder, "girder", N_("Girder"), girder_fields, .children = TYPES(&SwSegmentType));

static const SwField diaphragm_fields[] = {
    NUMBER(SwDiaphragm, x, "x", N_("Position x"), ALONG, REQUIRED),
    SECTION(SwDiaphragm),
    {0},
};
DEFINE_TYPE(SwDiaphragm, "diaphragm", N_("Diaphragm"), diaphragm_fields, MANY);

static const SwChoice holds[] = {
    {"xy", N_("Both ways")}, {"x", N_("Along the bridge")}, {"y", N_("Across the bridge")}, {0}};
static const SwField bearing_fields[] = {
    GIRDER(SwBearing, REQUIRED),
    COUNT(SwBearing, line, "line", N_("Line of supports"), RANGE(1, 1000), REQUIRED),
    CHOICE(SwBearing, hold, "hold", N_("It holds"), .choices = holds),
    {0},
};
DEFINE_TYPE(SwBearing, "bearing", N_("Fixed bearing"), bearing_fields, MANY);

const SwChoice sw_deck_methods[] = {
    {"grillage", N_("Grillage")}, {"plate-beam", N_("Plate-beam")}, {"shell", N_("Shells")}, {0}};

static const SwChoice self_weights[] = {
    {"yes", N_("Yes")}, {"no", N_("No")}, {"alone", N_("On each beam alone")}, {0}};
static const SwChoice joints[] = {{"rigid", N_("Rigid")}, {"keyed", N_("Keyed")}, {0}};
static const SwField deck_fields[] = {
    NUMBERS(SwDeck, spans, "spans", N_("Spans"), IN(SW_LENGTH), RANGE(0.5, 1000), REQUIRED),
    STRIP(SwDeck),
    NUMBER(SwDeck, skew, "skew", N_("Skew"), IN(SW_ANGLE), RANGE(-75, 75), .fallback = "0"),
    NUMBER(SwDeck, radius, "radius", N_("Radius in plan"), IN(SW_LENGTH), RANGE(-1e6, 1e6)),
    COUNT(SwDeck, divisions, "divisions", N_("Divisions of a span"), RANGE(2, 400),
          .fallback = "20"),
    CHOICE(SwDeck, method, "method", N_("Method"), .choices = sw_deck_methods),
    COUNT(SwDeck, elements, "elements", N_("Shell elements in a bay"), RANGE(2, 40)),
    CHOICE(SwDeck, compare, "compare", N_("Compare the models"), .choices = sw_no_yes),
    CHOICE(SwDeck, self_weight, "self-weight", N_("Self-weight"), .choices = self_weights),
    CHOICE(SwDeck, keyed, "joints", N_("Joints between girders"), .choices = joints),
    CHOICE(SwDeck, hold_twist, "hold-twist", N_("Bearings hold twist"), .choices = sw_no_yes),
    {0},
};
DEFINE_TYPE(SwDeck, "deck", N_("Deck"), deck_fields, SINGLE,
            .children = TYPES(&SwSlabType, &SwGirderType, &SwDiaphragmType, &SwBearingType));

static const SwChoice supports[] = {
    {"none", N_("None")},
    {"z", N_("Vertical")},
    {"z-twist", N_("Vertical and twist")},
    {"clamped", N_("Clamped")},
    {0},
};

static const SwField joint_fields[] = {
    ID,
    NUMBER(SwJoint, x, "x", N_("Position x"), ALONG, REQUIRED),
    NUMBER(SwJoint, y, "y", N_("Position y"), ACROSS, REQUIRED),
    CHOICE(SwJoint, support, "support", N_("Support"), .choices = supports),
    NUMBER(SwJoint, spring, "spring", N_("Vertical spring"), IN(SW_LINE_LOAD), POSITIVE),
    {0},
};
DEFINE_TYPE(SwJoint, "node", N_("Node"), joint_fields, MANY);

static const SwChoice hinges[] = {
    {"none", N_("None")},
    {"from", N_("At the start")},
    {"to", N_("At the end")},
    {"both", N_("At both ends")},
    {0},
};

static const SwField member_fields[] = {
    REFERENCE(SwMember, from, "from", N_("Start node"), .targets = TYPES(&SwJointType)),
    REFERENCE(SwMember, to, "to", N_("End node"), .targets = TYPES(&SwJointType)),
    SECTION(SwMember),
    COUNT(SwMember, girder, "girder", N_("Girder"), RANGE(1, 200)),
    CHOICE(SwMember, hinges, "hinge", N_("Hinge"), .choices = hinges),
    CHOICE(SwMember, diaphragm, "diaphragm", N_("Diaphragm"), .choices = sw_no_yes),
    {0},
};
DEFINE_TYPE(SwMember, "member", N_("Member"), member_fields, MANY);

DEFINE_TYPE(SwGrillage, "grillage", N_("Grillage"), no_fields, SINGLE, .frame = TRUE,
            .children = TYPES(&SwJointType, &SwMemberType));

static const SwChoice wheels[] = {{"points", N_("Points")}, {"patches", N_("Patches")}, {0}};
static const SwField roadway_fields[] = {
    STRIP(SwRoadway),
    NUMBERS(SwRoadway, carriageway, "carriageway", N_("Carriageway edges"), ACROSS, REQUIRED),
    COUNT(SwRoadway, lanes, "lanes", N_("Lanes"), RANGE(1, 12), REQUIRED),
    CHOICE(SwRoadway, one_way, "one-way", N_("One-way traffic"), .choices = sw_no_yes),
    CHOICE(SwRoadway, median, "median", N_("Median"), .choices = sw_no_yes),
    CHOICE(SwRoadway, patches, "wheels", N_("Wheels act as"), .choices = wheels),
    NUMBER(SwRoadway, cover, "cover", N_("Depth that spreads a wheel"), IN(SW_LENGTH), RANGE(0, 3)),
    {0},
};
DEFINE_TYPE(SwRoadway, "roadway", N_("Roadway"), roadway_fields, SINGLE);

static const SwField footway_fields[] = {STRIP(SwFootway), {0}};
DEFINE_TYPE(SwFootway, "footway", N_("Footway"), footway_fields, MANY);

const SwChoice sw_permanent_kinds[] = {
    {"structure", N_("Structure")},
    {"layers", N_("Levelling and protective layers")},
    {"surfacing", N_("Surfacing")},
    {0},
};

static const SwField permanent_fields[] = {
    ID,
    CHOICE(SwPermanent, kind, "kind", N_("Kind"), .choices = sw_permanent_kinds, REQUIRED),
    NUMBER(SwPermanent, pressure, "pressure", N_("Pressure"), IN(SW_PRESSURE), RANGE(0, 1000),
           REQUIRED),
    STRIP(SwPermanent),
    COUNT(SwPermanent, measurements, "measurements", N_("Measurements"), RANGE(0, 100000)),
    CHOICE(SwPermanent, added, "added", N_("Added since the design"), .choices = sw_no_yes),
    {0},
};
DEFINE_TYPE(SwPermanent, "permanent", N_("Permanent load"), permanent_fields, MANY);

static const SwField force_fields[] = {
    NUMBER(SwForce, x, "x", N_("Position x"), ALONG, REQUIRED),
    NUMBER(SwForce, y, "y", N_("Position y"), ACROSS, REQUIRED),
    NUMBER(SwForce, value, "value", N_("Force"), IN(SW_FORCE), REQUIRED),
    {0},
};
DEFINE_TYPE(SwForce, "force", N_("Force"), force_fields, MANY);

static const SwField line_load_fields[] = {
    NUMBER(SwLineLoad, from, "from", N_("From x"), ALONG, REQUIRED),
    NUMBER(SwLineLoad, to, "to", N_("To x"), ALONG, REQUIRED),
    NUMBER(SwLineLoad, y, "y", N_("Position y"), ACROSS, REQUIRED),
    NUMBER(SwLineLoad, value, "value", N_("Load"), IN(SW_LINE_LOAD), REQUIRED),
    {0},
};
DEFINE_TYPE(SwLineLoad, "line-load", N_("Line load"), line_load_fields, MANY);
static const SwField measured_fields[] = {
    GIRDER(SwMeasured, REQUIRED),
    NUMBER(SwMeasured, x, "x", N_("Position x"), ALONG, REQUIRED),
    NUMBER(SwMeasured, deflection, "deflection", N_("Deflection"), IN(SW_LENGTH), RANGE(-1, 1),
           REQUIRED),
    {0},
};
DEFINE_TYPE(SwMeasured, "measured", N_("Measured deflection"), measured_fields, MANY);

DEFINE_TYPE(SwCase, "case", N_("Load case"), id_only,
            .children = TYPES(&SwForceType, &SwLineLoadType, &SwMeasuredType));

const SwChoice sw_effect_kinds[] = {
    {"moment", N_("Moment")},
    {"shear", N_("Shear")},
    {"torsion", N_("Torsion")},
    {"reaction", N_("Reaction")},
    {"deflection", N_("Deflection")},
    {"stress", N_("Stress")},
    {"slab-moment", N_("Slab moment")},
    {"diaphragm-moment", N_("Diaphragm moment")},
    {"diaphragm-shear", N_("Diaphragm shear")},
    {0},
};

static const SwField effect_fields[] = {
    ID,
    CHOICE(SwEffect, kind, "kind", N_("Kind"), .choices = sw_effect_kinds, REQUIRED),
    COUNT(SwEffect, girder, "girder", N_("Girder"), RANGE(1, 200)),
    NUMBER(SwEffect, x, "x", N_("Position x"), ALONG),
    NUMBER(SwEffect, y, "y", N_("Position y"), ACROSS),
    NUMBER(SwEffect, z, "z", N_("Level z"), ACROSS),
    TEXT(SwEffect, surface, "surface", N_("Surface file"), OPTIONAL),
    NUMBER(SwEffect, capacity_max, "capacity-max", N_("Positive capacity"), OPTIONAL),
    NUMBER(SwEffect, capacity_min, "capacity-min", N_("Negative capacity"), OPTIONAL),
    {0},
};
DEFINE_TYPE(SwEffect, "effect", N_("Effect"), effect_fields, MANY);

const SwChoice sw_bridge_kinds[] = {
    {"composite", N_("Composite")},
    {"steel", N_("Steel")},
    {"concrete", N_("Reinforced concrete")},
    {"timber", N_("Timber")},
    {0},
};

static const SwChoice forms[] = {
    {"girder", N_("Girders or frame")}, {"open-arch", N_("Open-spandrel arch")},
    {"filled-arch", N_("Filled arch")}, {"cable", N_("Cable-supported")},
    {"road-rail", N_("Road and rail")}, {0},
};
static const SwField bridge_fields[] = {
    ID,
    CHOICE(SwBridge, kind, "kind", N_("Kind"), .choices = sw_bridge_kinds, REQUIRED),
    CHOICE(SwBridge, form, "form", N_("Form, for the dynamic factor"), .choices = forms),
    {0},
};
DEFINE_TYPE(SwBridge, "bridge", N_("Bridge"), bridge_fields,
            .children = TYPES(&SwDeckType, &SwGrillageType, &SwRoadwayType, &SwFootwayType,
                              &SwPermanentType, &SwTrafficType, &SwCaseType, &SwEffectType,
                              &SwStagingType, &SwDefectType, &SwPierType, &SwRatingType,
                              &SwPermitType));
