#include "base/check.h"

#include "base/formula.h"
#include "base/i18n.h"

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

static const SwStep *find_step(const SwCheck *check, const char *symbol, gsize length)
{
    for (guint i = 0; i < check->steps->len; i++) {
        const SwStep *step = sw_check_step(check, i);
        if (strlen(step->symbol) == length && strncmp(step->symbol, symbol, length) == 0)
            return step;
    }
    g_error("a formula names the unrecorded symbol %.*s", (int)length, symbol);
}

static double value_of(const char *symbol, gconstpointer check)
{
    return find_step(check, symbol, strlen(symbol))->value;
}

double sw_check_work(SwCheck *check, const char *symbol, const char *label, SwQuantity quantity,
                     const char *formula)
{
    g_autoptr(SwTerm) term = sw_formula_parse(formula);
    return sw_check_derive(check, symbol, label, quantity, formula,
                           sw_term_value(term, value_of, check));
}

static void append_symbol(GString *text, const SwStep *step, SwTextForm form)
{
    const char *symbol = g_dpgettext2(GETTEXT_PACKAGE, "symbol", step->symbol);
    const char *subscript = strchr(symbol, '_');
    if (form == SW_MARKUP && subscript)
        g_string_append_printf(text, "%.*s<sub>%s</sub>", (int)(subscript - symbol), symbol,
                               subscript + 1);
    else
        g_string_append(text, symbol);
}

/* Constants in a formula are written with a point, and shown with the locale's mark. */
static void append_literal(GString *text, char letter)
{
    g_string_append_c(text, letter == '.' ? sw_fixed(0, 1).text[1] : letter);
}

static void append_formula(GString *text, const SwCheck *check, const char *formula,
                           SwTextForm form, gboolean numbers)
{
    for (const char *at = formula; *at; at++) {
        if (*at != '{') {
            append_literal(text, *at);
            continue;
        }
        gsize length = strcspn(++at, "}");
        const SwStep *step = find_step(check, at, length);
        if (numbers)
            g_string_append_printf(text, step->value < 0 ? "(%s)" : "%s",
                                   sw_short(step->value).text);
        else
            append_symbol(text, step, form);
        at += length;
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
    GString *text = g_string_new(NULL);
    append_symbol(text, step, form);
    if (step->formula) {
        append_formula(g_string_append(text, " = "), check, step->formula, form, FALSE);
        append_formula(g_string_append(text, " = "), check, step->formula, form, TRUE);
    }
    g_string_append_printf(text, " = %s", sw_short(step->value).text);
    if (step->quantity != SW_NUMBER)
        g_string_append_printf(text, "\u00a0%s", sw_unit_name(step->quantity, SW_UNITS_KN));
    return g_string_free(text, FALSE);
}
