/* The report: its sheets, framed in the manner of GOST R 21.101. */
#pragma once

#include "report/sheets.h"

/* The study must have no faults. */
SwSheets *sw_report_new(const SwStudy *study, const char *checksum);
/* One sheet, counted from 0, on a surface whose unit is the point. */
void sw_report_draw(const SwSheets *report, const SwProject *project, int index, cairo_t *cr);
gboolean sw_report_save(const SwStudy *study, const char *checksum, const char *path,
                        GError **error);
