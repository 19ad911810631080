/* Ice, embankments, slopes, trusses and struts in the JSON results. */
#pragma once

#include "io/json-builder.h"
#include "study/study.h"

void sw_json_worksheet(JsonBuilder *json, const char *name, const SwWorksheet *sheet);
/* One member for each kind, in the open object. */
void sw_json_worksheets(JsonBuilder *json, const SwStudy *study);
