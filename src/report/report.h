/* The report: its sheets, plain or framed in the manner of GOST R 21.101. */
#pragma once

#include "report/sheets.h"

/* The study must have no faults. If its words are in another language, it is computed anew. */
SwSheets *sw_report_new(const SwStudy *study, const char *checksum, const SwReportOptions *options,
                        SwJob *job, GError **error);
/* One sheet, counted from 0, on a surface whose unit is the point. */
void sw_report_draw(const SwSheets *report, int index, cairo_t *cr);
gboolean sw_report_save(const SwSheets *report, const char *path, GError **error);
