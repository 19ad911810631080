/* Influence surfaces from CSV: a row of y and then a row for each x, or rows of x, y, z. */
#pragma once

#include "base/surface.h"

SwSurface *sw_surface_parse(const char *text, GError **error);
/* The first form, under rows for its shear and curvature if it has any. */
GString *sw_surface_as_csv(const SwSurface *surface);
gboolean sw_surface_save(const SwSurface *surface, const char *path, GError **error);
/* Adds rows of zeros where the table is narrower than the deck. Takes `surface`. */
SwSurface *sw_surface_widen(SwSurface *surface, double from, double to);
