/* A vehicle's axles in plan. */
#pragma once

#include "edit/sketch.h"
#include "model/traffic.h"

extern const SwDrawing sw_vehicle_drawing;

/* Its body, as drawn. */
SwBox sw_vehicle_outline(const SwVehicle *vehicle);
