/* Tables as files for spreadsheets. A number goes out as a number, with the digits that it shows:
 * a class that was rounded down must not be rounded up again. */
#pragma once

#include "tables/table.h"

/* CSV or xlsx, by the path's ending. CSV has them one after another, and xlsx on a sheet each. */
gboolean sw_tables_save(const GPtrArray *tables, const char *path, GError **error);
/* One line of tab-separated cells for the clipboard; row -1 is the head. */
void sw_table_append_cells(const SwTable *table, int row, GString *text);
