/* A formula as the checks write it: numbers, {symbols}, + − · /, √, ², ³, brackets, and min, max,
 * sin, cos and tan of degrees. One tree is both worked out and set in type. */
#pragma once

#include <glib.h>

typedef enum {
    SW_TERM_NUMBER,
    SW_TERM_SYMBOL,
    SW_TERM_SUM,
    SW_TERM_DIFFERENCE,
    SW_TERM_PRODUCT,
    SW_TERM_QUOTIENT,
    SW_TERM_PAIR, /* of a function's arguments */
    SW_TERM_NEGATIVE,
    SW_TERM_ROOT,
    SW_TERM_POWER,
    SW_TERM_BRACKETS,
    SW_TERM_FUNCTION,
} SwTermKind;

typedef struct SwTerm {
    SwTermKind kind;
    char *text; /* of a number, a symbol, a power or a function's name */
    struct SwTerm *left, *right;
} SwTerm;

typedef double (*SwSymbolValue)(const char *symbol, gconstpointer data);

/* Formulas come from the program, so a malformed one is fatal. */
SwTerm *sw_formula_parse(const char *formula);
void sw_term_free(SwTerm *term);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SwTerm, sw_term_free)
double sw_term_value(const SwTerm *term, SwSymbolValue value_of, gconstpointer data);
/* As the reader's language writes it. */
const char *sw_function_name(const char *name);
