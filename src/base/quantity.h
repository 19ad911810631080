/* Numbers with units: read as people type them, written for files and for eyes. */
#pragma once

#include <glib.h>

#define SW_KN_PER_TF 9.81
#define SW_KPA_PER_MPA 1000.0

typedef enum {
    SW_NUMBER,
    SW_LENGTH,      /* m */
    SW_AREA,        /* m² */
    SW_VOLUME,      /* m³ */
    SW_INERTIA,     /* m⁴ */
    SW_FORCE,       /* kN */
    SW_MOMENT,      /* kN·m */
    SW_LINE_LOAD,   /* kN/m */
    SW_PRESSURE,    /* kPa */
    SW_UNIT_WEIGHT, /* kN/m³ */
    SW_STRESS,      /* MPa */
    SW_ANGLE,       /* degrees */
    SW_MASS,        /* t */
    SW_TEMPERATURE, /* °C */
    SW_LINE_MOMENT, /* kN·m/m */
    SW_SPEED,       /* m/s */
    SW_DAYS,
    SW_PERCENT,
    SW_IN_MM, /* these four are for results that are worked in the steel norm's own units */
    SW_IN_CM,
    SW_IN_CM2,
    SW_IN_KG,
} SwQuantity;

typedef enum { SW_UNITS_KN, SW_UNITS_TF } SwUnits;

/* A short string by value, so that `sw_fixed(x, 1).text` can be passed straight to printf. */
typedef struct {
    char text[64];
} SwDigits;

/* Reads "12 mm", "20 тс" or "206 000,5". A bare number is divided by `bare_per_base`. */
gboolean sw_quantity_parse(const char *text, SwQuantity quantity, double bare_per_base,
                           double *value, GError **error);

/* The translated name of the unit, "" for a plain number. */
const char *sw_unit_name(SwQuantity quantity, SwUnits units);

/* From the base unit into the one that sw_unit_name() gives. */
double sw_in_units(double value, SwQuantity quantity, SwUnits units);

/* For files: a decimal point whatever the locale, and every digit that was typed. */
SwDigits sw_exact(double value);

/* For eyes, with the locale's decimal mark and a true minus; a dash for NaN. */
SwDigits sw_fixed(double value, int decimals);
SwDigits sw_significant(double value, int digits); /* drops trailing zeros */
SwDigits sw_short(double value);                   /* six significant digits */

/* Rounded as suits the quantity, without and with its unit. */
SwDigits sw_rounded(double value, SwQuantity quantity, SwUnits units);
SwDigits sw_with_unit(double value, SwQuantity quantity, SwUnits units);
/* "Moment, kN·m", or just the label if the unit is empty. */
char *sw_label_with_unit(const char *label, const char *unit);
