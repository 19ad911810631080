/* The tables of ice, embankments, slopes and trusses. Each is NULL if it would have no rows. */
#pragma once

#include "base/worksheet.h"
#include "tables/table.h"

/* Each takes a worksheet of its own kind. */
typedef SwTable *SwWorksheetTable(const SwWorksheet *sheet, SwUnits units);

SwWorksheetTable sw_table_of_findings;
SwWorksheetTable sw_table_of_ice_forces, sw_table_of_ice_record, sw_table_of_ice_detailing;
SwWorksheetTable sw_table_of_courses, sw_table_of_block_volumes, sw_table_of_sublayers,
    sw_table_of_settling, sw_table_of_earth_comparison, sw_table_of_slices,
    sw_table_of_block_slices, sw_table_of_block_tolerances;
SwWorksheetTable sw_table_of_roof, sw_table_of_bar_forces, sw_table_of_bars, sw_table_of_node_moves,
    sw_table_of_welds, sw_table_of_gussets, sw_table_of_schedule, sw_table_of_bracing;

/* The working of one finding. */
SwTable *sw_table_of_finding(const SwWorksheet *sheet, int index);
/* All that its kind has besides its findings, ending with NULL. */
SwWorksheetTable *const *sw_worksheet_tables(const SwWorksheet *sheet);
