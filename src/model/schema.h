/* Shorthand for the tables that describe the model's types. */
#pragma once

#include "base/i18n.h"
#include "model/node.h"

/* Each takes the struct, its member, the attribute's name and label, then any SwField members. */
#define FIELD(what, Struct, member, attribute, text, ...)                                          \
    {                                                                                              \
        .kind = (what), .offset = offsetof(Struct, member), .name = (attribute), .label = (text),  \
        __VA_ARGS__                                                                                \
    }
#define TEXT(...) FIELD(SW_FIELD_TEXT, __VA_ARGS__)
#define REFERENCE(...) FIELD(SW_FIELD_REFERENCE, __VA_ARGS__, REQUIRED)
#define NUMBER(...) FIELD(SW_FIELD_NUMBER, __VA_ARGS__)
#define COUNT(...) FIELD(SW_FIELD_COUNT, __VA_ARGS__)
#define CHOICE(...) FIELD(SW_FIELD_CHOICE, __VA_ARGS__)
#define NUMBERS(...) FIELD(SW_FIELD_NUMBERS, __VA_ARGS__)
#define POINTS(...) FIELD(SW_FIELD_POINTS, __VA_ARGS__)
#define ID TEXT(SwNode, id, "id", N_("Name"), REQUIRED)

#define SECTION(Struct)                                                                            \
    REFERENCE(Struct, section, "section", N_("Section"), .targets = TYPES(&SwSectionType))
#define GIRDER(Struct, ...)                                                                        \
    COUNT(Struct, girder, "girder", N_("Girder"), RANGE(1, 200), __VA_ARGS__)

#define REQUIRED .required = TRUE
#define OPTIONAL .required = FALSE
#define POSITIVE .positive = TRUE
#define RANGE(low, high) .min = (low), .max = (high)
#define IN(unit) .quantity = (unit)

/* Wide enough for any bridge, and narrow enough to catch millimetres typed as metres. */
#define ALONG IN(SW_LENGTH), RANGE(-5000, 5000)
#define ACROSS IN(SW_LENGTH), RANGE(-200, 200)
#define SIZE IN(SW_LENGTH), RANGE(1e-4, 100)

#define TYPES(...) ((const SwType *const[]){__VA_ARGS__, NULL})

#define DEFINE_TYPE(Struct, element, text, table, ...)                                             \
    const SwType Struct##Type = {.name = (element),                                                \
                                 .label = (text),                                                  \
                                 .size = sizeof(Struct),                                           \
                                 .fields = (table),                                                \
                                 __VA_ARGS__}
#define SINGLE .single = TRUE
#define MANY .single = FALSE

extern const SwChoice sw_no_yes[];
