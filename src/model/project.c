#include "model/project.h"

#include "model/rating.h"
#include "model/schema.h"

static const SwField override_fields[] = {
    TEXT(SwOverride, key, "key", N_("Key in the norm tables"), REQUIRED),
    NUMBER(SwOverride, value, "value", N_("Value"), RANGE(0, 1e9), REQUIRED),
    {0},
};
DEFINE_TYPE(SwOverride, "override", N_("Override"), override_fields, MANY);

static const SwField project_fields[] = {
    TEXT(SwProject, title, "title", N_("Title"), OPTIONAL),
    TEXT(SwProject, author, "author", N_("Calculated by"), OPTIONAL),
    TEXT(SwProject, checker, "checker", N_("Checked by"), OPTIONAL),
    {0},
};
DEFINE_TYPE(SwProject, "spanwright", N_("Project"), project_fields, SINGLE,
            .children = TYPES(&SwSteelType, &SwRebarType, &SwConcreteType, &SwSectionType,
                              &SwCapacityType, &SwVehicleType, &SwBridgeType, &SwIceType,
                              &SwEmbankmentType, &SwSlopeType, &SwTrussType, &SwStrutType,
                              &SwOverrideType));
