/* Shorthand over json-glib. A NULL name adds to the open array. */
#pragma once

#include "base/check.h"

#include <json-glib/json-glib.h>

void sw_json_open(JsonBuilder *json, const char *name);
void sw_json_close(JsonBuilder *json);
void sw_json_open_list(JsonBuilder *json, const char *name);
void sw_json_close_list(JsonBuilder *json);
/* null unless finite. */
void sw_json_number(JsonBuilder *json, const char *name, double value);
void sw_json_count(JsonBuilder *json, const char *name, int value);
void sw_json_flag(JsonBuilder *json, const char *name, gboolean value);
/* The messages of a list of GErrors. */
void sw_json_warnings(JsonBuilder *json, const GPtrArray *warnings);
/* Left out if NULL. */
void sw_json_text(JsonBuilder *json, const char *name, const char *text);
/* A GArray of SwPoint as a list of pairs. Left out if NULL. */
void sw_json_points(JsonBuilder *json, const char *name, const GArray *points);
void sw_json_check(JsonBuilder *json, const char *name, const SwCheck *check);
/* The document, indented, with numbers to 15 digits. */
char *sw_json_finish(JsonBuilder *json);
