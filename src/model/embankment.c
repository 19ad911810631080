#include "model/embankment.h"

#include "base/polygon.h"
#include "model/schema.h"

#include <math.h>

#define DEPTH(most) IN(SW_LENGTH), RANGE(0, most)
#define LEVEL IN(SW_LENGTH), RANGE(-5000, 5000)
#define WEIGHT IN(SW_UNIT_WEIGHT), RANGE(0.05, 80)

enum { MOST_SOILS = 50 };

static const SwField layer_fields[] = {
    NUMBER(SwPavementLayer, thickness, "thickness", N_("Thickness"), IN(SW_LENGTH),
           RANGE(0.001, 10), REQUIRED),
    NUMBER(SwPavementLayer, weight, "weight", N_("Unit weight"), WEIGHT, REQUIRED),
    {0},
};
DEFINE_TYPE(SwPavementLayer, "layer", N_("Pavement layer"), layer_fields, MANY);

static const SwField foam_fields[] = {
    NUMBER(SwFoam, z, "z", N_("Underside z"), DEPTH(30), REQUIRED),
    NUMBER(SwFoam, thickness, "thickness", N_("Thickness"), IN(SW_LENGTH), RANGE(0.01, 10),
           REQUIRED),
    NUMBER(SwFoam, weight, "weight", N_("Unit weight"), WEIGHT, REQUIRED),
    {0},
};
DEFINE_TYPE(SwFoam, "foam", N_("Foam concrete"), foam_fields, MANY);

static const SwField wheel_fields[] = {
    NUMBER(SwWheel, load_class, "class", N_("Class"), RANGE(1, 50), .fallback = "11.5"),
    NUMBER(SwWheel, stress, "stress", N_("Stress on the blocks, from the ODM's figure A.1"),
           IN(SW_PRESSURE), RANGE(1, 1000)),
    COUNT(SwWheel, lanes, "lanes", N_("Lanes"), RANGE(1, 12), .fallback = "2"),
    {0},
};
DEFINE_TYPE(SwWheel, "wheel", N_("Wheel load"), wheel_fields, SINGLE);

static const SwField depth_fields[] = {
    ID, NUMBER(SwDepth, z, "z", N_("Depth below the top of the blocks"), DEPTH(30), REQUIRED), {0}};
DEFINE_TYPE(SwDepth, "depth", N_("Depth to check"), depth_fields, MANY);

static const SwField grade_fields[] = {
    NUMBER(SwBlockGrade, limit, "limit", N_("Elastic limit"), IN(SW_PRESSURE), RANGE(5, 2000),
           REQUIRED),
    NUMBER(SwBlockGrade, density, "density", N_("Density, kg/m³"), RANGE(5, 200), REQUIRED),
    {0},
};
DEFINE_TYPE(SwBlockGrade, "grade", N_("Grade of blocks"), grade_fields, MANY);

static const SwField soil_fields[] = {
    NUMBER(SwSoil, bottom, "bottom", N_("Level of its bottom"), LEVEL, REQUIRED),
    NUMBER(SwSoil, weight, "weight", N_("Unit weight"), WEIGHT, REQUIRED),
    NUMBER(SwSoil, cohesion, "cohesion", N_("Cohesion"), IN(SW_PRESSURE), RANGE(0, 1e5), REQUIRED),
    NUMBER(SwSoil, friction, "friction", N_("Friction angle"), IN(SW_ANGLE), RANGE(0, 60),
           REQUIRED),
    NUMBER(SwSoil, modulus, "modulus", N_("Compression modulus"), IN(SW_PRESSURE), RANGE(20, 1e8)),
    POINTS(SwSoil, curve, "curve", N_("Compression curve: kPa; mm/m"), RANGE(0, 1e5)),
    NUMBER(SwSoil, consolidation, "cv", N_("Consolidation, m² a year"), RANGE(1e-3, 1e6)),
    {0},
};
DEFINE_TYPE(SwSoil, "soil", N_("Soil"), soil_fields, MANY);

static const SwField reading_fields[] = {
    NUMBER(SwSiteReading, day, "day", N_("Day"), RANGE(0, 1e5), REQUIRED),
    NUMBER(SwSiteReading, settlement, "settlement", N_("Settlement"), IN(SW_LENGTH), RANGE(-1, 10),
           REQUIRED),
    {0},
};
DEFINE_TYPE(SwSiteReading, "reading", N_("Site reading"), reading_fields, MANY);

const SwChoice sw_terrains[] = {{"A", "A"}, {"B", "B"}, {"C", "C"}, {0}};
static const SwChoice regions[] = {{"none", N_("None")}, {"Ia", "Ia"}, {"I", "I"}, {"II", "II"},
                                   {"III", "III"},       {"IV", "IV"}, {"V", "V"}, {"VI", "VI"},
                                   {"VII", "VII"},       {0}};
static const SwField embankment_fields[] = {
    ID,
    NUMBER(SwEmbankment, height, "height", N_("Height"), IN(SW_LENGTH), RANGE(0.3, 30), REQUIRED),
    NUMBER(SwEmbankment, top_width, "top-width", N_("Width at the top"), IN(SW_LENGTH),
           RANGE(1, 200), REQUIRED),
    NUMBER(SwEmbankment, slope, "slope", N_("Slope, 1 to"), RANGE(0, 10), REQUIRED),
    NUMBER(SwEmbankment, water, "water", N_("Depth of flood water"), DEPTH(30), .fallback = "0"),
    NUMBER(SwEmbankment, eps_weight, "eps-weight", N_("Unit weight of dry blocks"),
           IN(SW_UNIT_WEIGHT), RANGE(0.05, 2), .fallback = "0.2"),
    NUMBER(SwEmbankment, block, "block", N_("Height of a block"), IN(SW_LENGTH), RANGE(0.2, 2),
           .fallback = "0.6"),
    NUMBER(SwEmbankment, length, "length", N_("Length"), IN(SW_LENGTH), RANGE(1, 1e4),
           .fallback = "1"),
    NUMBER(SwEmbankment, cut, "cut", N_("Soil replaced by blocks"), DEPTH(15), .fallback = "0"),
    NUMBER(SwEmbankment, cover, "cover", N_("Slope cover, measured upright"), DEPTH(5),
           .fallback = "0"),
    NUMBER(SwEmbankment, cover_weight, "cover-weight", N_("Unit weight of the cover"), WEIGHT,
           .fallback = "18"),
    NUMBER(SwEmbankment, facing, "facing", N_("Weight of the facing"), IN(SW_PRESSURE),
           RANGE(0, 50), .fallback = "0"),
    NUMBER(SwEmbankment, bedding, "bedding", N_("Bedding"), DEPTH(5), .fallback = "0"),
    NUMBER(SwEmbankment, bedding_weight, "bedding-weight", N_("Unit weight of the bedding"), WEIGHT,
           .fallback = "18"),
    NUMBER(SwEmbankment, traffic, "traffic", N_("Traffic as a surcharge"), IN(SW_PRESSURE),
           RANGE(0, 200)),
    NUMBER(SwEmbankment, ground_water, "ground-water", N_("Depth to ground water"), DEPTH(500),
           .fallback = "0"),
    CHOICE(SwEmbankment, drained_below, "drained-below", N_("The soil drains downward too"),
           .choices = sw_no_yes),
    NUMBER(SwEmbankment, settlement_limit, "settlement-limit", N_("Limit on settlement"),
           IN(SW_LENGTH), RANGE(0.001, 5)),
    NUMBER(SwEmbankment, paving, "paving", N_("Time until paving"), IN(SW_DAYS), RANGE(1, 1e4)),
    NUMBER(SwEmbankment, friction, "friction", N_("Friction of blocks, tan δ"), RANGE(0.05, 2)),
    NUMBER(SwEmbankment, cohesion, "cohesion", N_("Adhesion of blocks"), IN(SW_PRESSURE),
           RANGE(0, 200), .fallback = "0"),
    CHOICE(SwEmbankment, wind_region, "wind", N_("Wind region"), .choices = regions),
    CHOICE(SwEmbankment, terrain, "terrain", N_("Terrain"), .choices = sw_terrains),
    NUMBER(SwEmbankment, seismic, "seismic", N_("Seismic coefficient"), RANGE(0, 1),
           .fallback = "0"),
    {0},
};
DEFINE_TYPE(SwEmbankment, "embankment", N_("Embankment"), embankment_fields, MANY,
            .children = TYPES(&SwPavementLayerType, &SwFoamType, &SwWheelType, &SwDepthType,
                              &SwBlockGradeType, &SwSoilType, &SwSiteReadingType));

static const SwField surcharge_fields[] = {
    NUMBER(SwSurcharge, from, "from", N_("From x"), ALONG, REQUIRED),
    NUMBER(SwSurcharge, to, "to", N_("To x"), ALONG, REQUIRED),
    NUMBER(SwSurcharge, pressure, "pressure", N_("Pressure"), IN(SW_PRESSURE), RANGE(0, 1e4),
           REQUIRED),
    {0},
};
DEFINE_TYPE(SwSurcharge, "surcharge", N_("Surcharge"), surcharge_fields, MANY);

static const SwField circle_fields[] = {
    NUMBER(SwCircle, x, "x", N_("Centre x"), ALONG, REQUIRED),
    NUMBER(SwCircle, z, "z", N_("Centre z"), LEVEL, REQUIRED),
    NUMBER(SwCircle, radius, "radius", N_("Radius"), IN(SW_LENGTH), RANGE(0.1, 5000), REQUIRED),
    {0},
};
DEFINE_TYPE(SwCircle, "circle", N_("Slip circle"), circle_fields, SINGLE);

static const SwField slope_fields[] = {
    ID,
    POINTS(SwSlope, ground, "ground", N_("Ground line: x; z"), LEVEL, REQUIRED),
    NUMBER(SwSlope, water, "water", N_("Level of the water"), LEVEL),
    {0},
};
DEFINE_TYPE(SwSlope, "slope", N_("Slope"), slope_fields, MANY,
            .children = TYPES(&SwSoilType, &SwSurchargeType, &SwCircleType));

double sw_pavement_thickness(const SwEmbankment *fill)
{
    double thickness = 0;
    SW_EACH (SwPavementLayer, layer, fill)
        thickness += layer->thickness;
    return thickness;
}

double sw_pavement_pressure(const SwEmbankment *fill)
{
    double pressure = 0;
    SW_EACH (SwPavementLayer, layer, fill)
        pressure += layer->thickness * layer->weight;
    return pressure;
}

double sw_blocks_top(const SwEmbankment *fill)
{
    return fill->height - sw_pavement_thickness(fill);
}

double sw_fill_width(const SwEmbankment *fill, double z)
{
    return fill->top_width + 2 * fill->slope * (fill->height - fmax(z, 0));
}

static gboolean curve_rises(const GArray *curve)
{
    SwPoint before = {0, 0};
    for (guint i = 0; curve && i < curve->len; i++) {
        SwPoint point = g_array_index(curve, SwPoint, i);
        gboolean origin = i == 0 && curve->len > 1 && point.y == 0 && point.z == 0;
        if (!origin && (point.y <= before.y || point.z < before.z || point.z >= 1000))
            return FALSE;
        before = point;
    }
    return TRUE;
}

static gboolean check_soils(gconstpointer owner, double top, GError **error)
{
    if (SW_COUNT(SwSoil, owner) > MOST_SOILS)
        return sw_node_fail(owner, NULL, error, _("It has over %d soils. Join some of them."),
                            MOST_SOILS);
    SW_EACH (SwSoil, soil, owner) {
        if (soil->bottom >= top)
            return sw_node_fail(
                soil, "bottom", error,
                _("Soils go from the top down. Give this one's bottom a level under %s."),
                sw_with_unit(top, SW_LENGTH, SW_UNITS_KN).text);
        if (!curve_rises(soil->curve))
            return sw_node_fail(
                soil, "curve", error,
                _("Give pairs of stress in kPa and compression in mm/m, both rising."));
        top = soil->bottom;
    }
    return TRUE;
}

gboolean sw_validate_embankment(const SwEmbankment *fill, GError **error)
{
    double floor = fill->bedding, top = sw_blocks_top(fill);
    if (top <= fill->bedding)
        return sw_node_fail(
            fill, "height", error,
            _("The pavement and the bedding leave no room for blocks. Make it higher."));
    if (fill->water > fill->height)
        return sw_node_fail(fill, "water", error,
                            _("The water stands above the road. Give a smaller depth."));
    SW_EACH (SwFoam, foam, fill) {
        if (foam->z < floor - 1e-9 || foam->z + foam->thickness > top + 1e-9)
            return sw_node_fail(foam, "z", error,
                                _("Foam layers go from the bottom up, among the blocks. Keep this "
                                  "one between %s and %s."),
                                sw_short(floor).text,
                                sw_with_unit(top, SW_LENGTH, SW_UNITS_KN).text);
        floor = foam->z + foam->thickness;
    }
    SW_EACH (SwDepth, depth, fill)
        if (depth->z > top + fill->cut)
            return sw_node_fail(depth, "z", error, _("It lies under the blocks. Give %s at most."),
                                sw_with_unit(top + fill->cut, SW_LENGTH, SW_UNITS_KN).text);
    double lowest = -INFINITY;
    SW_EACH (SwSoil, soil, fill)
        lowest = soil->bottom;
    if (fill->cut > 0 && (isinf(lowest) || lowest >= -fill->cut))
        return sw_node_fail(
            fill, "cut", error,
            _("Give the soils down to a level under the blocks that replace them."));
    return check_soils(fill, 0, error);
}

gboolean sw_validate_slope(const SwSlope *slope, GError **error)
{
    const SwPoint *points = &g_array_index(slope->ground, SwPoint, 0);
    guint n = slope->ground->len;
    gboolean ordered = n > 1 && points[n - 1].y > points[0].y;
    double lowest = INFINITY, bottom = INFINITY;
    for (guint i = 0; i < n; i++) {
        ordered &= i == 0 || points[i].y >= points[i - 1].y;
        lowest = fmin(lowest, points[i].z);
    }
    SW_EACH (SwSoil, soil, slope)
        bottom = soil->bottom;
    if (!ordered)
        return sw_node_fail(slope, "ground", error,
                            _("Give two points at least, from left to right."));
    if (SW_CHILD(SwSoil, slope) && bottom > lowest)
        return sw_node_fail(
            slope, "ground", error,
            _("The ground line runs under the lowest soil. Add a soil down to %s or lower."),
            sw_with_unit(lowest, SW_LENGTH, SW_UNITS_KN).text);
    SW_EACH (SwSurcharge, load, slope)
        if (load->to <= load->from)
            return sw_node_fail(load, "to", error, _("It must end to the right of its start."));
    return check_soils(slope, INFINITY, error);
}
