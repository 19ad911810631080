/* What the report says. */
#pragma once

#include "report/sheets.h"

void sw_chapter_conclusion(SwSheets *sheets, const SwStudy *study);
void sw_chapter_sections(SwSheets *sheets, const SwStudy *study);
void sw_chapter_bridge(SwSheets *sheets, const SwBridgeResult *result);
void sw_chapter_basis(SwSheets *sheets, const SwStudy *study, const char *checksum);
/* Parts of the bridge's chapter. */
void sw_chapter_staging(SwSheets *sheets, const SwBridgeResult *result);
/* Defects, the slab, piers and proof tests. */
void sw_chapter_members(SwSheets *sheets, const SwBridgeResult *result);
void sw_chapter_permits(SwSheets *sheets, const SwBridgeResult *result);
void sw_chapter_placement(SwSheets *sheets, const SwSight *sight);
/* Part of the conclusion. */
void sw_chapter_verdict(SwSheets *sheets, const SwBridgeResult *result);
void sw_chapter_worksheet(SwSheets *sheets, const SwWorksheet *sheet);
/* Its summary, verdict and notes. */
void sw_chapter_findings(SwSheets *sheets, const SwWorksheet *sheet);
/* The tables of all that an object holds. */
void sw_chapter_inputs(SwSheets *sheets, gconstpointer parent);
/* Draws the title block on every sheet. */
void sw_sheets_frame(const SwSheets *sheets, const SwProject *project);
