#pragma once

#include "io/json-builder.h"
#include "study/study.h"

/* Adds a bridge's results to the open object, under its id. */
void sw_json_bridge(JsonBuilder *json, const SwBridgeResult *result, gboolean stations);
void sw_json_staging(JsonBuilder *json, const SwStaged *staged);
/* The slab, the piers, the permits and the comparisons. */
void sw_json_members(JsonBuilder *json, const SwBridgeResult *result);
void sw_json_outcome(JsonBuilder *json, const char *name, const SwOutcome *outcome,
                     const SwBridgeResult *result);
/* Into the open object. */
void sw_json_passage(JsonBuilder *json, const SwPassage *passage);

extern const char *const sw_class_keys[SW_REFERENCE_LOADS];
