#include "model/ice.h"

#include "model/schema.h"

#include <math.h>

#define THICKNESS IN(SW_LENGTH), RANGE(0.01, 5)
#define WIDTH IN(SW_LENGTH), RANGE(0.1, 100)
#define LEVEL IN(SW_LENGTH), RANGE(0, 150)
#define FROST IN(SW_TEMPERATURE), RANGE(-70, 0)
#define DISTANCE IN(SW_LENGTH), RANGE(0.1, 1e5)
#define FIELD_AREA IN(SW_AREA), RANGE(1, 1e10)

enum { LEAST_YEARS = 5 };

static const SwChoice sources[] = {
    {"reservoir", N_("The reservoir")}, {"river", N_("The nearest river")}, {0}};
static const SwField record_fields[] = {
    NUMBERS(SwIceRecord, maxima, "maxima", N_("Each year's greatest thickness"), THICKNESS,
            REQUIRED),
    NUMBER(SwIceRecord, probability, "probability", N_("Probability"), IN(SW_PERCENT),
           RANGE(0.1, 50), .fallback = "1"),
    CHOICE(SwIceRecord, river, "source", N_("Measured on"), .choices = sources),
    {0},
};
DEFINE_TYPE(SwIceRecord, "record", N_("Record of thicknesses"), record_fields, SINGLE);

static const SwChoice noses[] = {
    {"round", N_("Round")}, {"rectangle", N_("Rectangle")}, {"wedge", N_("Wedge")}, {0}};
static const SwField pier_fields[] = {
    NUMBER(SwIcePier, width, "width", N_("Width"), WIDTH, REQUIRED),
    CHOICE(SwIcePier, nose, "nose", N_("Nose"), .choices = noses),
    NUMBER(SwIcePier, angle, "angle", N_("Full angle of the wedge"), IN(SW_ANGLE), RANGE(10, 170)),
    NUMBER(SwIcePier, length, "length", N_("Length along the flow"), WIDTH),
    COUNT(SwIcePier, columns, "columns", N_("Columns"), RANGE(1, 100), .fallback = "1"),
    COUNT(SwIcePier, front, "front", N_("Columns in front"), RANGE(1, 100), .fallback = "1"),
    NUMBER(SwIcePier, pitch, "pitch", N_("Spacing"), WIDTH),
    {0},
};
DEFINE_TYPE(SwIcePier, "pier", N_("Pier"), pier_fields, SINGLE);

static const SwField cone_fields[] = {
    NUMBER(SwCone, diameter, "diameter", N_("Diameter under the ice"), WIDTH, REQUIRED),
    NUMBER(SwCone, top_diameter, "top-diameter", N_("Diameter at the top"), IN(SW_LENGTH),
           RANGE(0, 100), REQUIRED),
    NUMBER(SwCone, slope, "slope", N_("Slope from the horizontal"), IN(SW_ANGLE), RANGE(5, 90),
           REQUIRED),
    CHOICE(SwCone, frozen, "frozen", N_("Ice may freeze on"), .choices = sw_no_yes),
    {0},
};
DEFINE_TYPE(SwCone, "cone", N_("Cone"), cone_fields, SINGLE);

static const SwField stopped_fields[] = {
    NUMBER(SwStoppedField, area, "area", N_("Area of the field"), FIELD_AREA, REQUIRED),
    NUMBER(SwStoppedField, length, "length", N_("Length along the flow"), DISTANCE),
    NUMBER(SwStoppedField, river_width, "river-width", N_("Width of the river"), DISTANCE),
    NUMBER(SwStoppedField, current, "current", N_("Current, 1 %"), IN(SW_SPEED), RANGE(0, 15),
           REQUIRED),
    NUMBER(SwStoppedField, slope, "slope", N_("Slope of the water"), RANGE(0, 0.1), REQUIRED),
    {0},
};
DEFINE_TYPE(SwStoppedField, "stopped-field", N_("Stopped field"), stopped_fields, SINGLE);

static const SwField thermal_fields[] = {
    NUMBER(SwThermal, line_load, "line-load", N_("q, from the chart of clause 6.7"),
           IN(SW_LINE_LOAD), RANGE(0, 5000)),
    NUMBER(SwThermal, distance, "distance", N_("Distance to the bank"), DISTANCE, REQUIRED),
    NUMBER(SwThermal, thickness, "thickness", N_("Mean thickness in the change"), THICKNESS),
    NUMBER(SwThermal, snow, "snow", N_("Snow on the ice"), IN(SW_LENGTH), RANGE(0, 5),
           .fallback = "0"),
    NUMBER(SwThermal, wind, "wind", N_("Mean wind"), IN(SW_SPEED), RANGE(0, 60), .fallback = "5"),
    NUMBER(SwThermal, air, "air", N_("Mean air temperature"), FROST, .fallback = "-10"),
    {0},
};
DEFINE_TYPE(SwThermal, "thermal", N_("Thermal expansion"), thermal_fields, SINGLE);

static const SwField ice_fields[] = {
    ID,
    NUMBER(SwIce, thickness, "thickness", N_("Design thickness"), THICKNESS),
    NUMBER(SwIce, temperature, "temperature", N_("Ice temperature"), FROST, REQUIRED),
    NUMBER(SwIce, run_temperature, "run-temperature", N_("The same in the ice run"), FROST),
    NUMBER(SwIce, reduction, "reduction", N_("Reduction φ"), RANGE(0.1, 1)),
    COUNT(SwIce, zone, "zone", N_("Climatic zone"), RANGE(1, 4)),
    COUNT(SwIce, category, "category", N_("Road category"), RANGE(1, 5)),
    NUMBER(SwIce, wind, "wind", N_("Wind, 1 %"), IN(SW_SPEED), RANGE(0, 60), REQUIRED),
    NUMBER(SwIce, span, "span", N_("Span"), IN(SW_LENGTH), RANGE(1, 2000), REQUIRED),
    NUMBER(SwIce, speed, "speed", N_("Measured speed of the field"), IN(SW_SPEED), RANGE(0, 15)),
    NUMBER(SwIce, area, "area", N_("Measured area of the field"), FIELD_AREA),
    NUMBER(SwIce, attack, "attack", N_("Angle of attack"), IN(SW_ANGLE), RANGE(0, 90),
           .fallback = "0"),
    NUMBER(SwIce, high_water, "high-water", N_("Highest ice run, above the base"), LEVEL),
    NUMBER(SwIce, first_water, "first-water", N_("First movement, above the base"), LEVEL),
    NUMBER(SwIce, low_ice, "low-ice", N_("Lowest ice, above the base"), LEVEL),
    NUMBER(SwIce, coldest, "coldest-month", N_("Coldest month"), IN(SW_TEMPERATURE),
           RANGE(-70, 20)),
    {0},
};
DEFINE_TYPE(SwIce, "ice", N_("Ice"), ice_fields, MANY,
            .children = TYPES(&SwIceRecordType, &SwIcePierType, &SwConeType, &SwStoppedFieldType,
                              &SwThermalType));

static gboolean check_pier(const SwIcePier *pier, GError **error)
{
    if (pier->nose == SW_NOSE_WEDGE && isnan(pier->angle))
        return sw_node_fail(pier, "angle", error, _("Give the wedge's full angle."));
    if (pier->front > pier->columns)
        return sw_node_fail(
            pier, "front", error,
            _("More columns stand in front than there are in all. Correct one of the two."));
    if (pier->columns > 1 && !(pier->pitch >= pier->width))
        return sw_node_fail(pier, "pitch", error,
                            _("Give the columns a spacing of at least their width."));
    if (((const SwIce *)pier->node.parent)->attack > 0 && pier->nose != SW_NOSE_ROUND &&
        isnan(pier->length))
        return sw_node_fail(pier, "length", error,
                            _("Under oblique attack the pier's length counts. Give it."));
    return TRUE;
}

gboolean sw_validate_ice(const SwIce *ice, GError **error)
{
    const SwIceRecord *record = SW_CHILD(SwIceRecord, ice);
    const SwIcePier *pier = SW_CHILD(SwIcePier, ice);
    const SwCone *cone = SW_CHILD(SwCone, ice);
    const SwStoppedField *stopped = SW_CHILD(SwStoppedField, ice);
    if ((record != NULL) != (isnan(ice->thickness) != 0))
        return sw_node_fail(
            ice, "thickness", error,
            _("Give either the design thickness or a record of thicknesses, and not both."));
    if (record && record->maxima->len < LEAST_YEARS)
        return sw_node_fail(
            record, "maxima", error,
            _("A record needs %d years at least. Add more, or give the design thickness."),
            LEAST_YEARS);
    if (isnan(ice->reduction) && !(ice->zone && ice->category))
        return sw_node_fail(ice, "reduction", error,
                            _("Give the reduction φ, or the climatic zone and the road category."));
    if (cone && cone->top_diameter > cone->diameter)
        return sw_node_fail(cone, "top-diameter", error,
                            _("A cone narrows upward. Give its top the smaller diameter."));
    if (stopped && isnan(stopped->length) && isnan(stopped->river_width))
        return sw_node_fail(stopped, "length", error,
                            _("Give the field's length, or the width of the river."));
    return !pier || check_pier(pier, error);
}
