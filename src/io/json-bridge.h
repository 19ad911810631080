#pragma once

#include "io/json-builder.h"
#include "study/study.h"

/* Adds a bridge's results to the open object, under its id. */
void sw_json_bridge(JsonBuilder *json, const SwBridgeResult *result, gboolean stations);
void sw_json_staging(JsonBuilder *json, const SwStaged *staged);
