/* The effect of a set of axles as it rolls along a lane. The effect is piecewise linear, with a
 * vertex wherever a wheel meets a table line, so summing the changes of slope gives it exactly.
 * That of patches is piecewise quadratic, and is given as a polyline through its peaks. */
#pragma once

#include "base/surface.h"
#include "traffic/load.h"

/* A polyline that is zero beyond its ends. A jump is two points 2·SW_BESIDE apart. */
typedef struct {
    int n;
    double *x, *z;
} SwLine;

/* A surface's rows as the jump and the change of slope at each distinct column. */
typedef struct SwKinks SwKinks;
typedef struct SwSweep SwSweep;

SwKinks *sw_kinks_new(const SwSurface *surface);
void sw_kinks_free(SwKinks *kinks);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SwKinks, sw_kinks_free)
const SwSurface *sw_kinks_surface(const SwKinks *kinks);
double sw_kinks_peak(const SwKinks *kinks);

/* Axles stand at the position plus `direction` (±1) times their x, and likewise their wheels
 * across. `stretch` is the lane's length for each unit of u.
 * With `dense`, the line of patches stays close to their effect everywhere, and not only at
 * its peaks. */
SwSweep *sw_sweep_new(const SwKinks *kinks, const GArray *axles, int direction, double stretch,
                      gboolean dense);
/* A single unit axle, whose effect is the track line. */
SwSweep *sw_sweep_new_unit(const SwKinks *kinks, const SwWheels *wheels);
void sw_sweep_free(SwSweep *sweep);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SwSweep, sw_sweep_free)
/* `sign` times the effect against the u of the lane's axis. Valid until the next call. */
const SwLine *sw_sweep_run(SwSweep *sweep, double y, int sign);
/* The same with every wheel on one row. */
const SwLine *sw_sweep_run_row(SwSweep *sweep, int row, int sign);
/* Whether all its axles load the same lines across the lane as these wheels do. */
gboolean sw_sweep_is_even(const SwSweep *sweep, const SwWheels *wheels);
