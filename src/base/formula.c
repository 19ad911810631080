#include "base/formula.h"

#include "base/i18n.h"
#include "base/numeric.h"

#include <math.h>
#include <string.h>

static SwTerm *term_new(SwTermKind kind, char *text, SwTerm *left, SwTerm *right)
{
    return g_memdup2(&(SwTerm){kind, text, left, right}, sizeof(SwTerm));
}

void sw_term_free(SwTerm *term)
{
    if (!term)
        return;
    sw_term_free(term->left);
    sw_term_free(term->right);
    g_free(term->text);
    g_free(term);
}

static gboolean take(const char **at, const char *token)
{
    *at += strspn(*at, " ");
    gboolean found = g_str_has_prefix(*at, token);
    *at += found ? strlen(token) : 0;
    return found;
}

static void expect(const char **at, const char *token)
{
    if (!take(at, token))
        g_error("a formula lacks “%s” before “%s”", token, *at);
}

static char *take_run(const char **at, gsize length)
{
    *at += length;
    return g_strndup(*at - length, length);
}

static SwTerm *read_sum(const char **at);

static SwTerm *read_brackets(const char **at)
{
    expect(at, "(");
    SwTerm *inside = read_sum(at);
    while (take(at, ";"))
        inside = term_new(SW_TERM_PAIR, NULL, inside, read_sum(at));
    expect(at, ")");
    return term_new(SW_TERM_BRACKETS, NULL, inside, NULL);
}

static SwTerm *read_atom(const char **at)
{
    if (take(at, "{")) {
        char *symbol = take_run(at, strcspn(*at, "}"));
        expect(at, "}");
        return term_new(SW_TERM_SYMBOL, symbol, NULL, NULL);
    }
    if (g_ascii_isdigit(**at))
        return term_new(SW_TERM_NUMBER, take_run(at, strspn(*at, "0123456789.")), NULL, NULL);
    if (!g_ascii_isalpha(**at))
        return read_brackets(at);
    char *name = take_run(at, strcspn(*at, "("));
    return term_new(SW_TERM_FUNCTION, name, read_brackets(at), NULL);
}

static SwTerm *read_factor(const char **at)
{
    if (take(at, "−"))
        return term_new(SW_TERM_NEGATIVE, NULL, read_factor(at), NULL);
    if (take(at, "√"))
        return term_new(SW_TERM_ROOT, NULL, read_factor(at), NULL);
    SwTerm *atom = read_atom(at);
    const char *power = take(at, "²") ? "2" : take(at, "³") ? "3" : NULL;
    return power ? term_new(SW_TERM_POWER, g_strdup(power), atom, NULL) : atom;
}

static SwTerm *read_product(const char **at)
{
    SwTerm *term = read_factor(at);
    for (gboolean times; (times = take(at, "·")) || take(at, "/");)
        term = term_new(times ? SW_TERM_PRODUCT : SW_TERM_QUOTIENT, NULL, term, read_factor(at));
    return term;
}

static SwTerm *read_sum(const char **at)
{
    SwTerm *term = read_product(at);
    for (gboolean plus; (plus = take(at, "+")) || take(at, "−");)
        term = term_new(plus ? SW_TERM_SUM : SW_TERM_DIFFERENCE, NULL, term, read_product(at));
    return term;
}

SwTerm *sw_formula_parse(const char *formula)
{
    SwTerm *term = read_sum(&formula);
    if (*formula)
        g_error("a formula goes on past its end: “%s”", formula);
    return term;
}

/* Unlike fmin() and fmax(), this keeps a NaN. */
static double extreme_of(const SwTerm *list, int sign, SwSymbolValue value_of, gconstpointer data)
{
    if (list->kind != SW_TERM_PAIR)
        return sw_term_value(list, value_of, data);
    double first = extreme_of(list->left, sign, value_of, data),
           last = sw_term_value(list->right, value_of, data);
    return isnan(first) || sign * first > sign * last ? first : last;
}

static double function_value(const SwTerm *term, SwSymbolValue value_of, gconstpointer data)
{
    double argument =
        extreme_of(term->left->left, g_str_equal(term->text, "min") ? -1 : 1, value_of, data);
    if (g_str_equal(term->text, "sin"))
        return sin(SW_RADIANS(argument));
    if (g_str_equal(term->text, "cos"))
        return cos(SW_RADIANS(argument));
    return g_str_equal(term->text, "tan") ? tan(SW_RADIANS(argument)) : argument;
}

double sw_term_value(const SwTerm *term, SwSymbolValue value_of, gconstpointer data)
{
    if (!term->left)
        return term->kind == SW_TERM_NUMBER ? g_ascii_strtod(term->text, NULL)
                                            : value_of(term->text, data);
    if (term->kind == SW_TERM_FUNCTION)
        return function_value(term, value_of, data);
    double left = sw_term_value(term->left, value_of, data);
    double right = term->right ? sw_term_value(term->right, value_of, data) : NAN;
    switch (term->kind) {
    case SW_TERM_SUM:
        return left + right;
    case SW_TERM_DIFFERENCE:
        return left - right;
    case SW_TERM_PRODUCT:
        return left * right;
    case SW_TERM_QUOTIENT:
        return left / right;
    case SW_TERM_NEGATIVE:
        return -left;
    case SW_TERM_ROOT:
        return sqrt(left);
    case SW_TERM_POWER:
        return pow(left, g_ascii_strtod(term->text, NULL));
    default:
        return left;
    }
}

const char *sw_function_name(const char *name)
{
    return g_str_equal(name, "tan") ? C_("function", "tan") : name;
}
