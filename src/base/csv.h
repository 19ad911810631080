/* Tables of text as spreadsheets save them. */
#pragma once

#include "base/quantity.h"

enum { SW_MAX_CELLS = 4100000 };

typedef struct {
    int line;
    int n_cells;  /* without the empty cells at its end */
    char **cells; /* unquoted and trimmed */
} SwCsvRow;

/* The SwCsvRows that are not empty, without the empty columns at the left. Cells are parted by
 * tabs, semicolons, commas or spaces. NULL if there are too many, or its decimal mark is in doubt.
 */
GPtrArray *sw_csv_parse(const char *text, GError **error);
/* A number in a cell, counted from 0. The error names the line and the column. */
gboolean sw_csv_number(const SwCsvRow *row, int column, SwQuantity quantity, double bare_per_base,
                       double *value, GError **error);
gboolean sw_csv_is_number(const char *cell, SwQuantity quantity);
/* The unit of this quantity that ends a head such as "Load, t" or "x (mm)"; or NULL. */
char *sw_csv_head_unit(const char *head, SwQuantity quantity);
/* What sw_quantity_parse() needs for the bare numbers under that head. */
double sw_csv_head_per_base(const char *head, SwQuantity quantity);
