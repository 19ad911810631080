/* What must hold between the values of a project before anything is computed from it.
 * A project that fails here can still be edited and saved. */
#pragma once

#include "model/project.h"
#include "model/rating.h"

/* Checks one child of the project: its names and references, and its geometry. */
gboolean sw_validate(const SwNode *item, GError **error);

gboolean sw_validate_section(const SwSection *section, GError **error);
gboolean sw_validate_bridge(const SwBridge *bridge, GError **error);
gboolean sw_validate_vehicle(const SwVehicle *vehicle, GError **error);
/* A bridge's defects, piers, permits and rules of rating. */
gboolean sw_validate_rating(const SwBridge *bridge, GError **error);
/* Whether a reference could not tell two siblings apart. */
gboolean sw_names_clash(const SwNode *a, const SwNode *b);
/* Respells each reference that differs from just one name only in case or look-alike letters. */
void sw_mend_references(SwNode *project);
