#include "model/truss.h"

#include "model/schema.h"

#include <math.h>

#define STEEL(Struct) TEXT(Struct, steel, "steel", N_("Steel"), .table = "rolled.", REQUIRED)
#define SETTLED(Struct)                                                                            \
    TEXT(Struct, settled.angles, "angles", N_("Angles, such as 100x8"), OPTIONAL),                 \
        NUMBER(Struct, settled.gamma_c, "gamma-c", N_("Working factor γc"), RANGE(0.5, 1.2))
#define REACH IN(SW_LENGTH), RANGE(0.1, 100)

static const SwChoice regions[] = {{"I", "I"},     {"II", "II"},     {"III", "III"},
                                   {"IV", "IV"},   {"V", "V"},       {"VI", "VI"},
                                   {"VII", "VII"}, {"VIII", "VIII"}, {0}};
static const SwChoice terrains[] = {
    {"none", N_("No drift")}, {"A", "A"}, {"B", "B"}, {"C", "C"}, {0}};
static const SwField snow_fields[] = {
    CHOICE(SwSnow, region, "region", N_("Snow region"), .choices = regions, REQUIRED),
    CHOICE(SwSnow, terrain, "terrain", N_("Terrain"), .choices = terrains),
    NUMBER(SwSnow, height, "height", N_("Height of the roof"), IN(SW_LENGTH), RANGE(1, 200),
           .fallback = "10"),
    CHOICE(SwSnow, lantern, "lantern", N_("Lantern"), .choices = sw_no_yes),
    CHOICE(SwSnow, walkways, "walkways", N_("Walkways on the ridge"), .choices = sw_no_yes),
    NUMBER(SwSnow, ce, "ce", N_("Drift factor ce"), RANGE(0.5, 1.5)),
    NUMBER(SwSnow, ct, "ct", N_("Thermal factor ct"), RANGE(0.5, 1.5), .fallback = "1"),
    {0},
};
DEFINE_TYPE(SwSnow, "snow", N_("Snow"), snow_fields, SINGLE);

const SwChoice sw_roof_layers[] = {
    {"other", N_("Other")},
    {"gravel", N_("Gravel")},
    {"gravel-in-mastic", N_("Gravel in mastic")},
    {"felt", N_("Roofing felt")},
    {"screed", N_("Screed")},
    {"insulation", N_("Insulation")},
    {"vapour-barrier", N_("Vapour barrier")},
    {"steel-deck", N_("Steel deck")},
    {"corrugated-sheet", N_("Corrugated sheet")},
    {"steel-panels", N_("Steel panels")},
    {"concrete-slabs", N_("Concrete slabs")},
    {"purlins", N_("Rolled purlins")},
    {"latticed-purlins", N_("Latticed purlins")},
    {"lantern", N_("Lantern")},
    {"bracing", N_("Bracing")},
    {0},
};
static const SwField layer_fields[] = {
    CHOICE(SwRoofLayer, kind, "kind", N_("Kind"), .choices = sw_roof_layers),
    NUMBER(SwRoofLayer, pressure, "pressure", N_("Pressure"), IN(SW_PRESSURE), RANGE(0, 30)),
    NUMBER(SwRoofLayer, thickness, "thickness", N_("Thickness"), IN(SW_LENGTH), RANGE(1e-4, 2)),
    NUMBER(SwRoofLayer, weight, "weight", N_("Unit weight"), IN(SW_UNIT_WEIGHT), RANGE(0.05, 80)),
    NUMBER(SwRoofLayer, factor, "factor", N_("Load factor"), RANGE(1, 2)),
    {0},
};
DEFINE_TYPE(SwRoofLayer, "layer", N_("Roof layer"), layer_fields, MANY);

static const SwField pin_fields[] = {
    TEXT(SwPin, member, "member", N_("Member, such as 3-4 or top"), REQUIRED), SETTLED(SwPin), {0}};
DEFINE_TYPE(SwPin, "pin", N_("Pinned section"), pin_fields, MANY);

static const SwChoice supports[] = {{"none", N_("None")}, {"z", N_("Column")}, {0}};
static const SwField joint_fields[] = {
    ID,
    NUMBER(SwJoint, x, "x", N_("Position x"), ACROSS, REQUIRED),
    NUMBER(SwJoint, y, "z", N_("Level z"), ACROSS, REQUIRED),
    CHOICE(SwJoint, support, "support", N_("Support"), .choices = supports),
    {0},
};
const SwType SwTrussJointType = {"node", N_("Node"), sizeof(SwJoint), .fields = joint_fields};

const SwChoice sw_bar_roles[] = {{"top", N_("Top chord")},
                                 {"bottom", N_("Bottom chord")},
                                 {"diagonals", N_("Diagonal")},
                                 {"posts", N_("Post")},
                                 {0}};
static const SwField bar_fields[] = {
    REFERENCE(SwTrussBar, member.from, "from", N_("Start node"),
              .targets = TYPES(&SwTrussJointType)),
    REFERENCE(SwTrussBar, member.to, "to", N_("End node"), .targets = TYPES(&SwTrussJointType)),
    CHOICE(SwTrussBar, role, "role", N_("Kind"), .choices = sw_bar_roles, REQUIRED),
    SETTLED(SwTrussBar),
    {0},
};
DEFINE_TYPE(SwTrussBar, "member", N_("Member"), bar_fields, MANY);

static const SwField no_fields[] = {{0}};
const SwType SwLayoutType = {"layout",
                             N_("Drawn layout"),
                             sizeof(SwGrillage),
                             SINGLE,
                             .frame = TRUE,
                             .fields = no_fields,
                             .children = TYPES(&SwTrussJointType, &SwTrussBarType)};

static const SwChoice outlines[] = {
    {"parallel", N_("Parallel chords")}, {"trapezoid", N_("Trapezoid")}, {0}};
static const SwChoice webs[] = {
    {"triangular", N_("Triangular")}, {"diagonal", N_("With diagonals")}, {0}};
static const SwChoice catalogues[] = {{"any", N_("Any")}, {"equal", N_("Equal legs")}, {0}};
static const SwChoice weldings[] = {
    {"manual", N_("Manual arc")}, {"mechanised", N_("Mechanised")}, {0}};
const SwChoice sw_electrodes[] = {{"E42", N_("E42")}, {"E46", N_("E46")}, {"E50", N_("E50")}, {0}};
static const SwField truss_fields[] = {
    ID,
    NUMBER(SwTruss, span, "span", N_("Span"), IN(SW_LENGTH), RANGE(3, 100), REQUIRED),
    CHOICE(SwTruss, trapezoid, "outline", N_("Outline"), .choices = outlines),
    NUMBER(SwTruss, height, "height", N_("Height at midspan"), IN(SW_LENGTH), RANGE(0.3, 20)),
    NUMBER(SwTruss, end_height, "end-height", N_("Height at the ends"), IN(SW_LENGTH),
           RANGE(0.2, 20)),
    NUMBER(SwTruss, panel, "panel", N_("Panel"), IN(SW_LENGTH), RANGE(0.5, 12), .fallback = "3"),
    CHOICE(SwTruss, diagonal_web, "web", N_("Lattice"), .choices = webs),
    NUMBER(SwTruss, spacing, "spacing", N_("Spacing"), IN(SW_LENGTH), RANGE(0.5, 30), REQUIRED),
    STEEL(SwTruss),
    NUMBER(SwTruss, dead, "dead", N_("Design dead load, in place of layers"), IN(SW_PRESSURE),
           RANGE(0, 50)),
    NUMBER(SwTruss, dead_factor, "dead-factor", N_("Its load factor"), RANGE(1, 2),
           .fallback = "1.1"),
    COUNT(SwTruss, sizes, "sizes", N_("Most sizes of angle"), RANGE(1, 20)),
    CHOICE(SwTruss, equal_only, "angles", N_("Angles to choose from"), .choices = catalogues),
    CHOICE(SwTruss, dynamic, "dynamic", N_("Dynamic loads"), .choices = sw_no_yes),
    NUMBER(SwTruss, top_restraint, "top-restraint", N_("Top chord held every"), REACH),
    NUMBER(SwTruss, bottom_restraint, "bottom-restraint", N_("Bottom chord held every"), REACH,
           .fallback = "12"),
    CHOICE(SwTruss, mechanised, "welding", N_("Welding"), .choices = weldings),
    CHOICE(SwTruss, electrode, "electrode", N_("Electrode"), .choices = sw_electrodes),
    NUMBER(SwTruss, length, "building-length", N_("Length of the building"), IN(SW_LENGTH),
           RANGE(3, 500), .fallback = "60"),
    CHOICE(SwTruss, cranes, "cranes", N_("Cranes of 50 t or more"), .choices = sw_no_yes),
    CHOICE(SwTruss, cold, "cold", N_("Colder than −45 °C"), .choices = sw_no_yes),
    {0},
};
DEFINE_TYPE(SwTruss, "truss", N_("Truss"), truss_fields, MANY,
            .children = TYPES(&SwSnowType, &SwRoofLayerType, &SwPinType, &SwLayoutType));

static const SwChoice strut_kinds[] = {
    {"chord", N_("Chord or support member")}, {"web", N_("Inner web member")}, {0}};
static const SwField strut_fields[] = {
    ID,
    TEXT(SwStrut, angles, "angles", N_("Angles, such as 100x8"), REQUIRED),
    NUMBER(SwStrut, gusset, "gusset", N_("Thickness of the gusset"), IN(SW_LENGTH), RANGE(0, 0.06),
           REQUIRED),
    NUMBER(SwStrut, length_x, "length-x", N_("Effective length in plane"), REACH, REQUIRED),
    NUMBER(SwStrut, length_y, "length-y", N_("Effective length out of plane"), REACH, REQUIRED),
    NUMBER(SwStrut, force, "force", N_("Force, tension positive"), IN(SW_FORCE), RANGE(-1e5, 1e5),
           REQUIRED),
    STEEL(SwStrut),
    NUMBER(SwStrut, gamma_c, "gamma-c", N_("Working factor γc"), RANGE(0.5, 1.2)),
    CHOICE(SwStrut, web, "kind", N_("Kind"), .choices = strut_kinds),
    {0},
};
DEFINE_TYPE(SwStrut, "strut", N_("Strut"), strut_fields, MANY);

SwGrillage *sw_truss_layout(const SwTruss *truss)
{
    return sw_node_seek(truss->node.first, &SwLayoutType);
}

gboolean sw_validate_truss(const SwTruss *truss, GError **error)
{
    double panels = truss->span / truss->panel;
    if (!isnan(truss->dead) && SW_CHILD(SwRoofLayer, truss))
        return sw_node_fail(
            truss, "dead", error,
            _("Give either the whole dead load or the roof's layers, and not both."));
    if (sw_truss_layout(truss))
        return TRUE;
    if (fabs(panels - round(panels)) > 1e-3 || round(panels) < 2 ||
        2 * (round(panels) + 1) > SW_MAX_TRUSS_NODES)
        return sw_node_fail(
            truss, "panel", error,
            _("The span must hold a whole number of panels, from 2 to %d. Change the panel."),
            SW_MAX_TRUSS_NODES / 2 - 1);
    if (!truss->diagonal_web && lround(panels) % 2)
        return sw_node_fail(
            truss, "panel", error,
            _("A triangular web needs an even number of panels. Change the panel, or the web."));
    return TRUE;
}
