/* Where across the deck an abnormal vehicle may drive, ODM 218.4.025 4.3.4. */
#pragma once

#include "rating/outcome.h"

/* The worst over all places for a narrow range of the vehicle's axis. */
typedef struct {
    double use; /* the vehicle's mass over the permissible one */
    const SwOutcome *place;
    int sign;
} SwPassageCell;

typedef struct {
    const SwPermit *permit;
    int index; /* among the actions' loads */
    const SwLoad *load;
    int n;
    SwPassageCell *cells;
    GMutex lock;
    /* sw_passage_settle() fills these. */
    char *reason; /* why there are no numbers, or NULL */
    int best, worst;
    GArray *bands; /* SwStrip of the axis, in which it passes */
} SwPassage;

SwPassage *sw_passage_new(const SwPermit *permit, const SwActions *actions);
void sw_passage_free(SwPassage *passage);
/* These are safe from any thread, and the place must outlive the passage. `detailed` is the same
 * place with its detail. A mass that is added evenly holds right across the deck. */
void sw_passage_add(SwPassage *passage, const SwOutcome *place, const SwOutcome *detailed);
void sw_passage_add_even(SwPassage *passage, const SwOutcome *place, int sign, double mass);
/* Whether a place that allows this mass at its worst could still lower the mass anywhere. */
gboolean sw_passage_may_lower(SwPassage *passage, double mass);
/* With an `obstacle` there are no numbers, and that is the reason. */
void sw_passage_settle(SwPassage *passage, const char *obstacle);

/* The y of the axis at which a cell starts; `cell` may be n. */
double sw_passage_y(const SwPassage *passage, int cell);
/* In tonnes, before rounding; NaN if there are no numbers. */
double sw_passage_mass(const SwPassage *passage, int cell);
gboolean sw_passage_passes(const SwPassage *passage);
/* "Passes", "Fails" or "No verdict"; and "−0.45…0.60", or a dash. */
const char *sw_passage_verdict(const SwPassage *passage);
char *sw_passage_bands(const SwPassage *passage);
