#include "model/slips.h"

#include "base/error.h"
#include "base/i18n.h"
#include "model/field.h"

#include <math.h>
#include <string.h>

/* What structures have, in base units. Each range is narrow enough to tell metres from
 * millimetres, kN from tonnes, or MPa from kgf/cm². Zero is never a slip. */
static const struct {
    const char *element, *fields; /* between spaces */
    double low, high;
} usual[] = {
    {"steel", " ry ryn ", 120, 1000},       {"steel", " e ", 1.5e5, 2.5e5},
    {"steel", " weight ", 60, 120},         {"rebar", " rs rsn ", 120, 1700},
    {"rebar", " e ", 3e4, 2.5e5},           {"concrete", " rb rb-ser ", 3, 100},
    {"concrete", " rbt rbt-ser ", 0.2, 6},  {"concrete", " e ", 5000, 6e4},
    {"concrete", " weight ", 12, 40},       {"section", " e g ", 300, 2.5e5},
    {"section", " i j ", 1e-9, 1000},       {"rect", " width height ", 0.003, 30},
    {"polygon", " points ", 0, 30},         {"bar", " diameter ", 0.003, 0.12},
    {"bar", " area ", 5e-6, 0.2},           {"stirrups", " diameter ", 0.003, 0.04},
    {"stirrups", " spacing ", 0.04, 1},     {"deck", " spans ", 1.5, 400},
    {"slab", " thickness ", 0.008, 1.5},    {"permanent", " pressure ", 0, 100},
    {"axle", " load ", 25, 1000},           {"axle", " x ", 0, 150},
    {"studs", " diameter ", 0.008, 0.04},   {"heat", " thickness ", 0.08, 1.5},
    {"pier", " height ", 0.5, 100},         {"ice", " thickness ", 0.1, 3},
    {"record", " maxima ", 0.05, 3},        {"soil", " weight ", 8, 26},
    {"soil", " modulus ", 150, 1e6},        {"embankment", " cover-weight bedding-weight ", 10, 27},
    {"embankment", " eps-weight ", 0.1, 2}, {"truss", " dead ", 0.1, 12},
    {"strut", " gusset ", 0.005, 0.04},     {"bar", " from to ", 0.04, 2000},
    {"stirrups", " from to ", 0.04, 2000},  {"bent-bars", " from to ", 0.04, 2000},
};

static void warn(const SwNode *node, const SwField *field, double value, double high,
                 GPtrArray *warnings)
{
    GError *warning = NULL;
    SwDigits shown = sw_significant(value, 6);
    g_autofree char *text =
        g_strjoin("\u00a0", shown.text, sw_unit_name(field->quantity, SW_UNITS_KN), NULL);
    sw_node_fail(node, field->name, &warning,
                 fabs(value) > high ? _("%s is unusually large. Check the unit.")
                                    : _("%s is unusually small. Check the unit."),
                 text);
    g_ptr_array_add(warnings, warning);
}

static void check_field(const SwNode *node, const SwField *field, guint rule, GPtrArray *warnings)
{
    g_autofree char *word = g_strconcat(" ", field->name, " ", NULL);
    double *numbers;
    for (int i = strstr(usual[rule].fields, word) ? sw_field_numbers(node, field, &numbers) : 0;
         i-- > 0;) {
        if (numbers[i] != 0 &&
            (fabs(numbers[i]) < usual[rule].low || fabs(numbers[i]) > usual[rule].high)) {
            warn(node, field, numbers[i], usual[rule].high, warnings);
            return;
        }
    }
}

void sw_warn_of_slips(const SwNode *node, GPtrArray *warnings)
{
    enum { ENOUGH = 40 };
    for (guint rule = 0; rule < G_N_ELEMENTS(usual) && warnings->len < ENOUGH; rule++)
        for (const SwField *field = node->type->fields;
             g_str_equal(usual[rule].element, node->type->name) && field->name; field++)
            check_field(node, field, rule, warnings);
    if (!node->type->frame)
        SW_EACH_CHILD (child, node)
            sw_warn_of_slips(child, warnings);
}
