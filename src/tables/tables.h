/* Every table that the program shows. Each is NULL if it would have no rows. */
#pragma once

#include "study/piers.h"
#include "study/staged.h"
#include "tables/table.h"

/* The children of `parent` that are of one type, with the fields that any of them has. */
SwTable *sw_table_of_inputs(const SwNode *parent, const SwType *type);
/* One object's own fields, a row each. */
SwTable *sw_table_of_fields(const SwNode *node);
SwTable *sw_table_of_norm_values(const GPtrArray *values, const char *title);

SwTable *sw_table_of_materials(const SwShape *shape);
SwTable *sw_table_of_properties(const SwSectionResult *result, SwUnits units);
SwTable *sw_table_of_zones(const SwSectionResult *result, SwUnits units);
SwTable *sw_table_of_capacities(const SwStudy *study, SwUnits units);
/* The working of a capacity, or the reason why there is none. */
SwTable *sw_table_of_resistance(const SwResistance *resistance, const char *title);

SwTable *sw_table_of_verdict(const SwBridgeResult *result);
SwTable *sw_table_of_girders(const SwBridgeResult *result);
SwTable *sw_table_of_extremes(const SwBridgeResult *result, SwUnits units);
SwTable *sw_table_of_stations(const SwSight *sight, SwEffectKind kind, SwUnits units);

SwTable *sw_table_of_actions(const SwSight *sight, SwUnits units);
SwTable *sw_table_of_weights(const SwSight *sight, SwUnits units);
SwTable *sw_table_of_wheels(const SwSight *sight, const SwPlacement *placement, SwUnits units);
/* The rating formula if this placement decides a class here, else the sum of the placement. */
SwTable *sw_table_of_formula(const SwSight *sight);
/* The working of the capacity that this effect is rated against. */
SwTable *sw_table_of_limit(const SwSight *sight);

SwTable *sw_table_of_models(const SwSight *sight, SwUnits units);
SwTable *sw_table_of_mesh(const SwBridgeResult *result);

SwTable *sw_table_of_damage(const SwBridgeResult *result);
SwTable *sw_table_of_defects(const SwBridgeResult *result);
SwTable *sw_table_of_slab(const SwBridgeResult *result, SwUnits units);
SwTable *sw_table_of_own_weight(const SwBridgeResult *result, SwUnits units);
SwTable *sw_table_of_readings(const SwBridgeResult *result, const SwCase *loads);
SwTable *sw_table_of_permits(const SwBridgeResult *result);
SwTable *sw_table_of_passage(const SwPassage *passage);
SwTable *sw_table_of_bearings(const SwPierResult *result, SwUnits units);
SwTable *sw_table_of_pier_loads(const SwPierResult *result, SwUnits units);
SwTable *sw_table_of_pier(const SwPierResult *result, SwUnits units);
SwTable *sw_table_of_pier_ice(const SwPierResult *result);
SwTable *sw_table_of_pier_check(const SwPierResult *result, SwLoadKind kind);

SwTable *sw_table_of_step(const SwErection *erection, int step, gboolean summed, SwUnits units);
SwTable *sw_table_of_history(const SwErection *erection, SwUnits units);
SwTable *sw_table_of_variants(const SwStaged *staged);
SwTable *sw_table_of_stress_envelopes(const SwStaged *staged);
SwTable *sw_table_of_girder_checks(const SwStaged *staged);
SwTable *sw_table_of_girder_check(const SwStaged *staged, int index);
SwTable *sw_table_of_slab_widths(const SwStaged *staged);
SwTable *sw_table_of_camber(const SwVariantResult *result, gboolean summed);
SwTable *sw_table_of_heating(const SwStaged *staged);

/* Those that the command line prints; with `stations`, also the envelopes at every station. */
GPtrArray *sw_study_tables(const SwStudy *study, SwUnits units, gboolean stations);

/* Takes the table, and gives NULL in place of an empty one. */
SwTable *sw_table_unless_empty(SwTable *table);
/* Pieces of other tables. */
void sw_table_class(SwTable *table, double value, SwLoadKind kind);
void sw_table_passage_columns(SwTable *table);
void sw_table_passage_cells(SwTable *table, const SwPassage *passage);
