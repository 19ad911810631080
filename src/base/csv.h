/* Tables of text as spreadsheets save them. */
#pragma once

#include <glib.h>

typedef struct {
    int line;
    int n_cells;  /* without the empty cells at its end */
    char **cells; /* unquoted and trimmed */
} SwCsvRow;

/* The rows that are not empty. Cells are parted by tabs, semicolons, commas or spaces. */
GPtrArray *sw_csv_parse(const char *text);
