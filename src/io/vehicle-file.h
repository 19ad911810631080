/* A vehicle from a project file, or from a table: a row for each axle with its x, its load and the
 * y of each wheel, and rows named "width" and "track". */
#pragma once

#include "model/traffic.h"

/* A valid vehicle with no parent. In a project with several, `id` picks one; else it may be NULL.
 */
SwVehicle *sw_vehicle_load(const char *path, const char *id, GError **error);
/* The path only gives a table's vehicle its name. */
SwVehicle *sw_vehicle_parse(const char *text, const char *path, const char *id, GError **error);
