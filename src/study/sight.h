/* What the user is looking at: one effect, under one load, of one sign. */
#pragma once

#include "study/study.h"

/* It names no pointer, so it outlives the study. */
typedef struct {
    guint effect; /* the uid of a listed effect, or 0 for the place that follows */
    SwEffectKind kind;
    int girder;
    double x;
    int load, sign;
    int case_number; /* 0 for the one that governs */
    int place;       /* see SwOutcome */
} SwFocus;

typedef struct {
    const SwBridgeResult *result;
    SwFocus focus;
    const SwOutcome *outcome;     /* NULL if there is nothing to see */
    const SwResponse *response;   /* the side that the placement is on */
    const SwPlacement *placement; /* NULL without traffic */
    SwOutcome *owned;
    SwOutcome *by_method[SW_DECK_METHODS]; /* if the bridge compares its models; any may be NULL */
} SwSight;

SwFocus sw_focus_on(const SwOutcome *outcome, int load, int sign);
/* The place that governs a class, which must have one. */
SwFocus sw_focus_on_grade(const SwBridgeResult *result, SwLoadKind kind);
/* The place that governs one of its cells. It must have numbers. */
SwFocus sw_focus_on_passage(const SwPassage *passage, int cell);
/* The weakest place, or else a listed effect, or else a midspan moment. */
SwFocus sw_focus_default(const SwBridgeResult *result);

/* A focus that the bridge no longer has is moved to the nearest that it does have. */
SwSight sw_sight_of(const SwBridgeResult *result, SwFocus focus);
void sw_sight_clear(SwSight *sight);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(SwSight, sw_sight_clear)

/* Where its section is in plan. FALSE for a surface from a file. */
gboolean sw_sight_point(const SwSight *sight, SwPoint *point);
/* The x at which the deck starts and ends on a line of y. */
void sw_sight_extent(const SwSight *sight, double y, double ends[2]);
