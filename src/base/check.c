#include "base/check.h"

#include "base/formula.h"
#include "base/i18n.h"

#include <math.h>
#include <string.h>

static void step_clear(gpointer data)
{
    g_free(((SwStep *)data)->formula);
}

SwCheck *sw_check_new(const char *clause)
{
    SwCheck *check = g_new(SwCheck, 1);
    check->clause = clause;
    check->steps = g_array_new(FALSE, FALSE, sizeof(SwStep));
    g_array_set_clear_func(check->steps, step_clear);
    return check;
}

SwCheck *sw_check_copy(const SwCheck *check)
{
    SwCheck *copy = sw_check_new(check->clause);
    for (guint i = 0; i < check->steps->len; i++) {
        const SwStep *step = sw_check_step(check, i);
        sw_check_derive(copy, step->symbol, step->label, step->quantity, step->formula,
                        step->value);
    }
    return copy;
}

void sw_check_free(SwCheck *check)
{
    if (check)
        g_array_unref(check->steps);
    g_free(check);
}

double sw_check_derive(SwCheck *check, const char *symbol, const char *label, SwQuantity quantity,
                       const char *formula, double value)
{
    if (check) {
        SwStep step = {symbol, label, quantity, value, g_strdup(formula)};
        g_array_append_val(check->steps, step);
    }
    return value;
}

double sw_check_given(SwCheck *check, const char *symbol, const char *label, SwQuantity quantity,
                      double value)
{
    return sw_check_derive(check, symbol, label, quantity, NULL, value);
}

const SwStep *sw_check_step(const SwCheck *check, guint index)
{
    return &g_array_index(check->steps, SwStep, index);
}

const SwStep *sw_check_find(const SwCheck *check, const char *symbol)
{
    for (guint i = 0; i < check->steps->len; i++)
        if (g_str_equal(sw_check_step(check, i)->symbol, symbol))
            return sw_check_step(check, i);
    g_error("a formula names the unrecorded symbol %s", symbol);
}

static double value_of(const char *symbol, gconstpointer check)
{
    return sw_check_find(check, symbol)->value;
}

double sw_check_work(SwCheck *check, const char *symbol, const char *label, SwQuantity quantity,
                     const char *formula)
{
    g_autoptr(SwTerm) term = sw_formula_parse(formula);
    return sw_check_derive(check, symbol, label, quantity, formula,
                           sw_term_value(term, value_of, check));
}

/* As in the norms, a Latin letter is in italics, and Greek and Cyrillic ones are upright. */
char *sw_step_symbol(const SwStep *step, SwTextForm form)
{
    const char *symbol = sw_translate("symbol", step->symbol), *subscript = strchr(symbol, '_');
    if (form == SW_PLAIN)
        return g_strdup(symbol);
    g_autofree char *letter = g_strndup(symbol, strcspn(symbol, "_"));
    g_autofree char *main = g_markup_printf_escaped(
        g_ascii_isalpha(letter[0]) && !letter[1] ? "<i>%s</i>" : "%s", letter);
    g_autofree char *low =
        subscript ? g_markup_printf_escaped("<sub>%s</sub>", subscript + 1) : NULL;
    return g_strconcat(main, low, NULL);
}

char *sw_step_value(const SwStep *step)
{
    const char *unit = sw_unit_name(step->quantity, SW_UNITS_KN);
    return g_strconcat(sw_short(step->value).text,
                       *unit && step->quantity != SW_ANGLE ? "\u00a0" : "", unit, NULL);
}

static void append_formula(GString *text, const SwCheck *check, const char *formula,
                           SwTextForm form, gboolean numbers)
{
    for (const char *at = formula; *at; at++) {
        if (*at != '{') {
            g_string_append_c(text, *at == '.' ? sw_decimal_mark() : *at);
            continue;
        }
        g_autofree char *name = g_strndup(at + 1, strcspn(at + 1, "}"));
        const SwStep *step = sw_check_find(check, name);
        g_autofree char *symbol = sw_step_symbol(step, form);
        g_string_append_printf(text, numbers && step->value < 0 ? "(%s)" : "%s",
                               numbers ? sw_short(step->value).text : symbol);
        at += strlen(name) + 1;
    }
}

char *sw_check_substituted(const SwCheck *check, const SwStep *step)
{
    if (!step->formula)
        return NULL;
    GString *text = g_string_new(NULL);
    append_formula(text, check, step->formula, SW_PLAIN, TRUE);
    return g_string_free(text, FALSE);
}

char *sw_check_equation(const SwCheck *check, const SwStep *step, SwTextForm form)
{
    g_autofree char *symbol = sw_step_symbol(step, form);
    g_autofree char *value = sw_step_value(step);
    GString *text = g_string_new(symbol);
    if (step->formula) {
        append_formula(g_string_append(text, " = "), check, step->formula, form, FALSE);
        append_formula(g_string_append(text, " = "), check, step->formula, form, TRUE);
    }
    g_string_append_printf(text, " = %s", value);
    g_string_replace(text, "tan", sw_function_name("tan"), 0);
    return g_string_free(text, FALSE);
}
