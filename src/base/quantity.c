#include "base/quantity.h"

#include "base/error.h"
#include "base/i18n.h"
#include "base/text.h"

#include <math.h>
#include <string.h>

#define TF (1 / SW_KN_PER_TF)
#define MINUS "−"

typedef struct {
    const char *name, *name_tf;
    int decimals; /* negative: that many significant digits */
} Display;

static const Display displays[] = {
    [SW_NUMBER] = {NULL, NULL, -5},
    [SW_LENGTH] = {NC_("unit", "m"), NULL, -5},
    [SW_AREA] = {NC_("unit", "m²"), NULL, -5},
    [SW_VOLUME] = {NC_("unit", "m³"), NULL, -5},
    [SW_INERTIA] = {NC_("unit", "m⁴"), NULL, -5},
    [SW_FORCE] = {NC_("unit", "kN"), NC_("unit", "tf"), 1},
    [SW_MOMENT] = {NC_("unit", "kN·m"), NC_("unit", "tf·m"), 1},
    [SW_LINE_LOAD] = {NC_("unit", "kN/m"), NC_("unit", "tf/m"), -5},
    [SW_PRESSURE] = {NC_("unit", "kPa"), NC_("unit", "tf/m²"), -5},
    [SW_UNIT_WEIGHT] = {NC_("unit", "kN/m³"), NC_("unit", "tf/m³"), -5},
    [SW_STRESS] = {NC_("unit", "MPa"), NULL, -6},
    [SW_ANGLE] = {NC_("unit", "°"), NULL, -5},
    [SW_MASS] = {NC_("unit", "t"), NULL, 1},
    [SW_TEMPERATURE] = {NC_("unit", "°C"), NULL, 1},
    [SW_LINE_MOMENT] = {NC_("unit", "kN·m/m"), NC_("unit", "tf·m/m"), 2},
    [SW_SPEED] = {NC_("unit", "m/s"), NULL, -4},
    [SW_DAYS] = {NC_("unit", "days"), NULL, 0},
    [SW_PERCENT] = {"%", NULL, -4},
    [SW_IN_MM] = {NC_("unit", "mm"), NULL, -4},
    [SW_IN_CM] = {NC_("unit", "cm"), NULL, -4},
    [SW_IN_CM2] = {NC_("unit", "cm²"), NULL, -4},
    [SW_IN_KG] = {NC_("unit", "kg"), NULL, 1},
};

/* Spellings are those left by fold_unit(), each between spaces. */
static const struct {
    SwQuantity quantity;
    double per_base;
    const char *spellings;
} known_units[] = {
    {SW_LENGTH, 1, " m м "},
    {SW_LENGTH, 1e2, " cm см "},
    {SW_LENGTH, 1e3, " mm мм "},
    {SW_AREA, 1, " m2 м2 "},
    {SW_AREA, 1e4, " cm2 см2 "},
    {SW_AREA, 1e6, " mm2 мм2 "},
    {SW_INERTIA, 1, " m4 м4 "},
    {SW_INERTIA, 1e8, " cm4 см4 "},
    {SW_INERTIA, 1e12, " mm4 мм4 "},
    {SW_FORCE, 1, " kn кн "},
    {SW_FORCE, 1e3, " n н "},
    {SW_FORCE, 1e-3, " mn мн "},
    {SW_FORCE, TF, " tf t тс т "},
    {SW_FORCE, 1e3 * TF, " kgf кгс "},
    {SW_MOMENT, 1, " knm кнм "},
    {SW_MOMENT, 1e-3, " mnm мнм "},
    {SW_MOMENT, TF, " tfm tm тсм тм "},
    {SW_LINE_MOMENT, 1, " knm/m кнм/м "},
    {SW_LINE_MOMENT, TF, " tfm/m tm/m тсм/м тм/м "},
    {SW_LINE_LOAD, 1, " kn/m кн/м "},
    {SW_LINE_LOAD, TF, " tf/m t/m тс/м т/м "},
    {SW_PRESSURE, 1, " kpa кпа kn/m2 кн/м2 "},
    {SW_PRESSURE, 1e3, " pa па "},
    {SW_PRESSURE, 1e-3, " mpa мпа "},
    {SW_PRESSURE, TF, " tf/m2 t/m2 тс/м2 т/м2 "},
    {SW_PRESSURE, 1e3 * TF, " kgf/m2 кгс/м2 "},
    {SW_UNIT_WEIGHT, 1, " kn/m3 кн/м3 "},
    {SW_UNIT_WEIGHT, TF, " tf/m3 t/m3 тс/м3 т/м3 "},
    {SW_STRESS, 1, " mpa мпа n/mm2 н/мм2 "},
    {SW_STRESS, 1e3, " kpa кпа "},
    {SW_STRESS, 1e-3, " gpa гпа "},
    {SW_STRESS, 1e2 * TF, " kgf/cm2 кгс/см2 "},
    {SW_ANGLE, 1, " ° deg град "},
    {SW_MASS, 1, " t т "},
    {SW_SPEED, 1, " m/s м/с "},
    {SW_DAYS, 1, " d day days сут дн "},
    {SW_PERCENT, 1, " % "},
    {SW_TEMPERATURE, 1, " ° °c °с c с "},
};

static char *fold_unit(const char *unit)
{
    GString *folded = g_string_new(" ");
    for (; *unit; unit = g_utf8_next_char(unit)) {
        gunichar letter = g_utf8_get_char(unit);
        if (!g_unichar_isspace(letter) && !g_utf8_strchr("·⋅*^.", -1, letter))
            g_string_append_unichar(folded, g_unichar_tolower(letter));
    }
    return g_string_free(g_string_append_c(folded, ' '), FALSE);
}

static gboolean find_unit(const char *unit, SwQuantity quantity, double *per_base)
{
    g_autofree char *folded = fold_unit(unit);
    for (guint i = 0; i < G_N_ELEMENTS(known_units); i++) {
        if (known_units[i].quantity == quantity && strstr(known_units[i].spellings, folded)) {
            *per_base = known_units[i].per_base;
            return TRUE;
        }
    }
    return FALSE;
}

static const char *take_digits(const char *at, GString *number)
{
    while (g_ascii_isdigit(*at))
        g_string_append_c(number, *at++);
    return at;
}

static gboolean starts_thousands(const char *at)
{
    return at[0] == ' ' && strspn(at + 1, "0123456789") == 3;
}

static const char *take_exponent(const char *at, GString *number)
{
    if (*at != 'e' && *at != 'E')
        return at;
    int prefix = at[1] == '-' || at[1] == '+' ? 2 : 1;
    if (!g_ascii_isdigit(at[prefix]))
        return at;
    g_string_append_len(number, at, prefix);
    return take_digits(at + prefix, number);
}

/* Copies the leading number in C's spelling. Returns the rest, or NULL if there is no number. */
static const char *take_number(const char *at, GString *number)
{
    if (*at == '-' || *at == '+')
        g_string_append_c(number, *at++);
    const char *start = at;
    at = take_digits(at, number);
    if (at > start && at - start <= 3)
        while (starts_thousands(at))
            at = take_digits(at + 1, number);
    if ((*at == '.' || *at == ',') && g_ascii_isdigit(at[1]))
        at = take_digits(at + 1, g_string_append_c(number, '.'));
    else if (*at == '.' && at > start)
        at++;
    return at == start ? NULL : take_exponent(at, number);
}

/* Compatibility normalisation turns no-break spaces into spaces and "m²" into "m2". */
static char *normalise(const char *text)
{
    if (g_str_is_ascii(text))
        return g_strstrip(g_strdup(text));
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    g_autofree char *plain = g_utf8_normalize(valid, -1, G_NORMALIZE_NFKC);
    GString *result = g_string_new(sw_text_trim(plain));
    g_string_replace(result, MINUS, "-", 0);
    g_string_replace(result, "–", "-", 0);
    return g_string_free(result, FALSE);
}

static gboolean fail_unit(const char *text, SwQuantity quantity, GError **error)
{
    if (quantity == SW_NUMBER)
        return sw_fail(error, _("“%s” is not a number. Write it like 12.5 or 12,5."), text);
    return sw_fail(error, _("“%s” is not one number with a fitting unit. Write it like 12.5 %s."),
                   text, sw_unit_name(quantity, SW_UNITS_KN));
}

gboolean sw_quantity_parse(const char *text, SwQuantity quantity, double bare_per_base,
                           double *value, GError **error)
{
    enum { LONGEST = 200 };
    if (strnlen(text, LONGEST) == LONGEST)
        return sw_fail(error,
                       _("A long text stands where a number should. Write it like 12.5 or 12,5."));
    g_autofree char *plain = normalise(text);
    g_autoptr(GString) number = g_string_new(NULL);
    const char *unit = take_number(plain, number);
    double per_base = bare_per_base;
    if (!unit)
        return fail_unit(text, SW_NUMBER, error);
    if (*unit && !find_unit(unit, quantity, &per_base))
        return fail_unit(text, quantity, error);
    double result = g_ascii_strtod(number->str, NULL) / per_base;
    if (!(fabs(result) <= 1e12))
        return sw_fail(error, _("“%s” is too large. Check the number and its unit."), text);
    *value = result + 0.0; /* no negative zero */
    return TRUE;
}

static gboolean shows_tf(SwQuantity quantity, SwUnits units)
{
    return units == SW_UNITS_TF && displays[quantity].name_tf;
}

const char *sw_unit_name(SwQuantity quantity, SwUnits units)
{
    const Display *display = &displays[quantity];
    const char *name = shows_tf(quantity, units) ? display->name_tf : display->name;
    return name ? sw_translate("unit", name) : "";
}

double sw_in_units(double value, SwQuantity quantity, SwUnits units)
{
    return shows_tf(quantity, units) ? value / SW_KN_PER_TF : value;
}

SwDigits sw_exact(double value)
{
    SwDigits digits;
    g_ascii_formatd(digits.text, sizeof digits.text, "%.15g", value + 0.0);
    return digits;
}

SwDigits sw_fixed(double value, int decimals)
{
    SwDigits digits = {"—"};
    if (!isfinite(value))
        return digits;
    gboolean negative = value * pow(10, decimals) <= -0.5;
    g_snprintf(digits.text, sizeof digits.text, "%s%.*f", negative ? MINUS : "", decimals,
               fabs(value));
    g_strdelimit(digits.text, ".,", sw_decimal_mark());
    return digits;
}

SwDigits sw_significant(double value, int digits)
{
    if (!isfinite(value) || fabs(value) < 1e-13)
        return sw_fixed(value, 0);
    int decimals = MAX(0, digits - 1 - (int)floor(log10(fabs(value))));
    SwDigits result = sw_fixed(value, decimals);
    char *last = result.text + strlen(result.text) - 1;
    while (decimals > 0 && *last == '0')
        *last-- = '\0';
    if (!g_ascii_isdigit(*last))
        *last = '\0';
    return result;
}

SwDigits sw_short(double value)
{
    return sw_significant(value, 6);
}

SwDigits sw_rounded(double value, SwQuantity quantity, SwUnits units)
{
    int decimals = displays[quantity].decimals;
    double shown = sw_in_units(value, quantity, units);
    if (decimals < 0)
        return sw_significant(shown, -decimals);
    return sw_fixed(shown, shows_tf(quantity, units) ? decimals + 1 : decimals);
}

SwDigits sw_with_unit(double value, SwQuantity quantity, SwUnits units)
{
    SwDigits digits = sw_rounded(value, quantity, units);
    if (quantity == SW_NUMBER || !isfinite(value))
        return digits;
    if (quantity != SW_ANGLE)
        g_strlcat(digits.text, "\u00a0", sizeof digits.text);
    g_strlcat(digits.text, sw_unit_name(quantity, units), sizeof digits.text);
    return digits;
}

char *sw_label_with_unit(const char *label, const char *unit)
{
    return g_strconcat(label, *unit ? ", " : NULL, unit, NULL);
}
