/* The record of a check, written by the function that computes it. Tables, JSON and sheets
 * only render it, so they cannot disagree. */
#pragma once

#include "base/quantity.h"

/* Symbols and labels are static and untranslated: mark them with NC_("symbol", …) and N_(). */
typedef struct {
    const char *symbol; /* what follows "_" is a subscript */
    const char *label;
    SwQuantity quantity;
    double value;
    char *formula; /* names earlier steps as {symbol}; NULL for a given value */
} SwStep;

typedef struct {
    const char *clause; /* static and untranslated */
    GArray *steps;      /* SwStep; the last is the result */
} SwCheck;

typedef enum { SW_PLAIN, SW_MARKUP } SwTextForm;

SwCheck *sw_check_new(const char *clause);
SwCheck *sw_check_copy(const SwCheck *check);
void sw_check_free(SwCheck *check);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SwCheck, sw_check_free)

/* Both record a step and return its value. With no check they only return it. */
double sw_check_given(SwCheck *check, const char *symbol, const char *label, SwQuantity quantity,
                      double value);
double sw_check_derive(SwCheck *check, const char *symbol, const char *label, SwQuantity quantity,
                       const char *formula, double value);

/* Records a step whose value is that of its formula, so the two cannot differ. It needs a check. */
double sw_check_work(SwCheck *check, const char *symbol, const char *label, SwQuantity quantity,
                     const char *formula);

const SwStep *sw_check_step(const SwCheck *check, guint index);
/* The step that a formula names. */
const SwStep *sw_check_find(const SwCheck *check, const char *symbol);
char *sw_step_symbol(const SwStep *step, SwTextForm form);
/* With its unit. */
char *sw_step_value(const SwStep *step);

/* A step's formula with the numbers in place of the symbols, or NULL for a given value. */
char *sw_check_substituted(const SwCheck *check, const SwStep *step);

/* "symbol = formula = numbers = result unit" */
char *sw_check_equation(const SwCheck *check, const SwStep *step, SwTextForm form);
