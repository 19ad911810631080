/* What the rolling of one lane and the survey of many share. */
#pragma once

#include "traffic/sweep.h"

typedef struct {
    double jump, kink;
} Change;

struct SwKinks {
    const SwSurface *surface;
    double peak;
    int n;
    double *u;
    gboolean *jumps; /* whether any row jumps there */
    Change *changes; /* n for each row */
};

/* One wheel line's axle meets one column. */
typedef struct {
    double at, weight;
    int change; /* an index into the lane's changes */
    int point;  /* of the line, which the effect after it sets; until then, whether it jumps */
} Event;

/* Wheels that meet each column together, so that their changes can be added up first. */
typedef struct {
    const SwWheels *wheels;
    int first, count;
} WheelLine;

/* A place between two points of a sweep's line. */
typedef struct {
    int point;
    float rough;
    double fraction;
} Stop;

/* Every place that is a whole number of pitches from a point of the line, in order. Some worst
 * column has all its trucks on these, since each run of trucks at the least gap can slide until one
 * of them meets a point. */
typedef struct {
    int n, per_pitch;
    Stop *stops;
} Lattice;

struct SwSweep {
    const SwKinks *kinks;
    int direction;
    double stretch;
    gboolean patches;
    double tolerance; /* of a patch's polyline; infinite if only peaks are wanted */
    GArray *lines;    /* WheelLine */
    int n_events, room;
    Event *events;
    Change *lane; /* for each line and column */
    SwLine line;
    SwSweep *on_row; /* the same on a single line, made when it is needed */
    const GArray *axles;
    GArray *own_axles;
    Lattice lattice; /* made when it is needed */
};
