/* The norm tables as one project sees them: with its overrides, and a ledger of what it used. */
#pragma once

#include <glib.h>

typedef enum { SW_FROM_NORM, SW_SECONDARY, SW_UNCONFIRMED, SW_OVERRIDDEN } SwMark;

typedef struct {
    char *key; /* "row.name" */
    double value;
    const char *source; /* static and untranslated */
    char *clause;       /* or NULL */
    SwMark mark;
    int used; /* atomic */
} SwNormValue;

typedef struct SwNorms SwNorms;

SwNorms *sw_norms_new(void);
void sw_norms_free(SwNorms *norms);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SwNorms, sw_norms_free)

gboolean sw_norms_override(SwNorms *norms, const char *key, double value, GError **error);
/* The value must exist. Enters it in the ledger; safe from any thread. */
double sw_norms_get(SwNorms *norms, const char *row, const char *name);
gboolean sw_norms_has(const SwNorms *norms, const char *row, const char *name);
double sw_norms_get_or(SwNorms *norms, const char *row, const char *name, double fallback);
/* The value named "stem-n", or NaN. */
double sw_norms_get_nth(SwNorms *norms, const char *row, const char *stem, int n);
/* Reads straight between a row's values named "at:x", and holds those at its ends. `used`, if
 * given, receives the argument, or the end that stood for it. */
double sw_norms_curve(SwNorms *norms, const char *row, double at, double *used);
/* A built-in file of data/norms, ending with a zero byte. */
GBytes *sw_norms_file(const char *name);
/* The loads that a norm's row lists, ending with NULL. */
const char *const *sw_norms_loads(const SwNorms *norms, const char *row);
/* The first row of a table that goes by `name` and holds `size`; with NaN, the last of that
 * name. NULL if there is none. */
const char *sw_norms_row(const SwNorms *norms, const char *table, const char *name, double size);
/* The names in a table, parted by commas. */
char *sw_norms_names(const SwNorms *norms, const char *table);

/* Every SwNormValue, in the order of the tables. */
const GPtrArray *sw_norms_values(const SwNorms *norms);
/* Those that were used, and are overridden or not read from the norm itself. */
GPtrArray *sw_norms_ledger(const SwNorms *norms);
const char *sw_mark_label(SwMark mark);
