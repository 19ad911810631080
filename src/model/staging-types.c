#include "model/schema.h"
#include "model/staging.h"

#define LINE_LOAD IN(SW_LINE_LOAD), RANGE(0, 5000)
#define RESISTANCE RANGE(0, 100)

static const SwField no_fields[] = {{0}};

static const SwField gauge_fields[] = {
    ID, NUMBER(SwGauge, x, "x", N_("Position x"), ALONG, REQUIRED), {0}};
DEFINE_TYPE(SwGauge, "station", N_("Station"), gauge_fields, MANY);

static const SwField pour_fields[] = {
    NUMBER(SwPour, x, "x", N_("From x"), ALONG, REQUIRED),
    NUMBER(SwPour, length, "length", N_("Length"), IN(SW_LENGTH), RANGE(0.01, 5000), REQUIRED),
    NUMBER(SwPour, load, "load", N_("Concrete's weight"), LINE_LOAD),
    NUMBER(SwPour, formwork, "formwork", N_("Formwork"), LINE_LOAD, .fallback = "0"),
    {0},
};
DEFINE_TYPE(SwPour, "pour", N_("Pour"), pour_fields, MANY);

static const SwField plain_fields[] = {
    NUMBER(SwPlainLoad, x, "x", N_("From x"), ALONG, REQUIRED),
    NUMBER(SwPlainLoad, length, "length", N_("Length"), IN(SW_LENGTH), RANGE(0, 5000),
           .fallback = "0"),
    NUMBER(SwPlainLoad, value, "value", N_("Force"), IN(SW_FORCE), REQUIRED),
    {0},
};
DEFINE_TYPE(SwPlainLoad, "load", N_("Erection load"), plain_fields, MANY);

DEFINE_TYPE(SwPourStage, "stage", N_("Stage"), no_fields,
            .children = TYPES(&SwPourType, &SwPlainLoadType));

static const SwField variant_fields[] = {ID, {0}};
DEFINE_TYPE(SwVariant, "variant", N_("Variant"), variant_fields,
            .children = TYPES(&SwPourStageType));

static const SwField heat_fields[] = {
    NUMBER(SwHeat, cement, "cement", N_("Cement, kg/m³"), RANGE(50, 1000), REQUIRED),
    NUMBER(SwHeat, hydration, "hydration", N_("Heat of hydration, kJ/kg"), RANGE(50, 700),
           REQUIRED),
    NUMBER(SwHeat, thickness, "thickness", N_("Slab thickness"), IN(SW_LENGTH), RANGE(0.05, 5)),
    NUMBER(SwHeat, formwork, "formwork", N_("Formwork, m²·K/W"), RESISTANCE, .fallback = "0"),
    NUMBER(SwHeat, cover, "cover", N_("Cover, m²·K/W"), RESISTANCE, .fallback = "0"),
    NUMBER(SwHeat, air, "air", N_("Air temperature"), IN(SW_TEMPERATURE), RANGE(-40, 50),
           .fallback = "20"),
    NUMBER(SwHeat, mix, "mix", N_("Mix temperature"), IN(SW_TEMPERATURE), RANGE(0, 50)),
    {0},
};
DEFINE_TYPE(SwHeat, "heat", N_("Heat balance"), heat_fields, SINGLE);

static const SwField studs_fields[] = {
    NUMBER(SwStuds, diameter, "diameter", N_("Diameter"), IN(SW_LENGTH), RANGE(0.005, 0.1),
           REQUIRED),
    NUMBER(SwStuds, length, "length", N_("Length"), IN(SW_LENGTH), RANGE(0.02, 1), REQUIRED),
    NUMBER(SwStuds, ry, "ry", N_("Strength Ry"), IN(SW_STRESS), RANGE(1, 5000), REQUIRED),
    COUNT(SwStuds, count, "count", N_("Studs in a row"), RANGE(1, 100), REQUIRED),
    NUMBER(SwStuds, spacing, "spacing", N_("Spacing"), IN(SW_LENGTH), RANGE(0.01, 5), REQUIRED),
    NUMBER(SwStuds, from, "from", N_("From x"), ALONG),
    NUMBER(SwStuds, to, "to", N_("To x"), ALONG),
    {0},
};
DEFINE_TYPE(SwStuds, "studs", N_("Studs"), studs_fields, MANY);

static const SwChoice crackings[] = {{"none", N_("None")},
                                     {"stress", N_("By stress")},
                                     /* xgettext:no-c-format */
                                     {"15-percent", N_("15 % of the span")},
                                     {0}};
static const SwChoice slabs[] = {{"cast", N_("Cast in place")}, {"precast", N_("Precast")}, {0}};
static const SwChoice models[] = {{"elastic", N_("Elastic")}, {"nonlinear", N_("Nonlinear")}, {0}};

static const SwField staging_fields[] = {
    COUNT(SwStaging, girder, "girder", N_("Girder"), RANGE(1, 200), REQUIRED),
    FIELD(SW_FIELD_REFERENCE, SwStaging, built, "built", N_("Variant as built"),
          .targets = TYPES(&SwVariantType)),
    CHOICE(SwStaging, cracking, "cracking", N_("Cracking"), .choices = crackings),
    CHOICE(SwStaging, precast, "slab", N_("Slab"), .choices = slabs),
    NUMBER(SwStaging, steel, "steel", N_("Steel's weight"), LINE_LOAD),
    NUMBER(SwStaging, surfacing, "surfacing", N_("Surfacing"), LINE_LOAD),
    NUMBER(SwStaging, shrinkage, "shrinkage", N_("Shrinkage strain"), RANGE(0, 0.003)),
    NUMBER(SwStaging, self_heating, "self-heating", N_("Self-heating"), IN(SW_TEMPERATURE),
           RANGE(0, 100)),
    CHOICE(SwStaging, nonlinear, "model", N_("Model of shrinkage and heating"), .choices = models),
    CHOICE(SwStaging, shaded, "shaded", N_("Girder in shade"), .choices = sw_no_yes),
    CHOICE(SwStaging, search, "search", N_("Search the order of pours"), .choices = sw_no_yes),
    {0},
};
DEFINE_TYPE(SwStaging, "staging", N_("Staging"), staging_fields, SINGLE,
            .children = TYPES(&SwGaugeType, &SwVariantType, &SwHeatType, &SwStudsType));
