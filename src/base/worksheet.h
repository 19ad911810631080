/* The findings of a calculation that stands by itself, such as ice on a pier or a roof truss. Each
 * kind's result begins with one, so tables, JSON and sheets treat them all alike. */
#pragma once

#include "base/check.h"

#define SW_KEY_DOT '\1' /* in a key, stands for a dot that belongs to a user's name */

typedef enum { SW_UNBOUNDED, SW_AT_LEAST, SW_AT_MOST } SwBound;

typedef struct {
    char *key; /* in JSON; dots part its levels */
    char *title;
    SwCheck *check; /* its last step is the value */
    SwBound bound;
    double limit;
    char *reason; /* why there is no value, or NULL */
} SwFinding;

typedef struct {
    gconstpointer subject; /* the model's object */
    GPtrArray *findings;
    GPtrArray *notes; /* sentences: values outside a table, limits of the method, what to look up */
    GDestroyNotify clear;
} SwWorksheet;

#define SW_FINDING(sheet, i) ((const SwFinding *)(sheet)->findings->pdata[i])

/* `size` is that of the whole result. `clear`, if given, releases the rest of it. */
gpointer sw_worksheet_new(gsize size, gconstpointer subject, GDestroyNotify clear);
void sw_worksheet_free(gpointer sheet);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SwWorksheet, sw_worksheet_free)

/* Adds a finding, and returns its check to be filled. The title is translated, the clause not. */
SwCheck *sw_worksheet_begin(SwWorksheet *sheet, const char *key, const char *title,
                            const char *clause);
/* These two act on the last finding. */
void sw_worksheet_bound(SwWorksheet *sheet, SwBound bound, double limit);
void sw_worksheet_refuse(SwWorksheet *sheet, const char *reason);
/* The same sentence is kept once. */
void sw_worksheet_note(SwWorksheet *sheet, const char *format, ...) G_GNUC_PRINTF(2, 3);

/* NULL if there is none. */
const SwFinding *sw_worksheet_find(const SwWorksheet *sheet, const char *key);
/* NaN for NULL, and for one that has a reason. */
double sw_finding_value(const SwFinding *finding);
SwQuantity sw_finding_quantity(const SwFinding *finding);
/* A bounded finding without a value does not hold. */
gboolean sw_finding_holds(const SwFinding *finding);
/* "All 5 checks hold." or the like; NULL if nothing is bounded. */
char *sw_worksheet_verdict(const SwWorksheet *sheet);
