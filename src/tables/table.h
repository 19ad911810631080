/* A table of results, built once for the terminal, the window and the sheets. */
#pragma once

#include "base/check.h"
#include "study/sight.h"

typedef struct {
    char *head;
    gboolean numeric;
    SwQuantity quantity;
} SwColumn;

typedef struct {
    char *text;
    char *markup; /* Pango's, where plain text would lose subscripts; else NULL */
    double value; /* for sorting; NaN for text */
} SwCell;

/* What produced a row. */
typedef struct {
    enum {
        SW_LINK_NONE,
        SW_LINK_PLACEMENT,
        SW_LINK_CAPACITY,
        SW_LINK_OBJECT,
        SW_LINK_LIMIT,
        SW_LINK_VARIANT,
        SW_LINK_CHECK,
        SW_LINK_PART
    } kind;
    SwFocus focus;
    guint uid; /* of the object, or of the section that has the capacity */
    double x;  /* in that section's zone */
    int sign;  /* SW_SAGGING or SW_HOGGING; or which check, or which part of a picture */
} SwLink;

typedef struct {
    GArray *cells;
    SwLink link;
    gboolean strong;
} SwRow;

typedef struct {
    char *title;
    SwUnits units;
    GArray *columns, *rows;
    SwCheck *check; /* whose steps its first rows are; or NULL */
} SwTable;

#define SW_COLUMN(table, i) (&g_array_index((table)->columns, SwColumn, (i)))
#define SW_ROW(table, i) (&g_array_index((table)->rows, SwRow, (i)))

SwTable *sw_table_new(SwUnits units, const char *format, ...) G_GNUC_PRINTF(2, 3);
void sw_table_free(SwTable *table);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SwTable, sw_table_free)

void sw_table_text_column(SwTable *table, const char *label);
/* The unit is added to the label. */
void sw_table_column(SwTable *table, const char *label, SwQuantity quantity);

/* The calls that follow fill this row from the left. The pointer lasts until the next row. */
SwRow *sw_table_row(SwTable *table);
void sw_table_text(SwTable *table, const char *text);
void sw_table_number(SwTable *table, double value);
void sw_table_digits(SwTable *table, double value, SwDigits digits);
void sw_table_fixed(SwTable *table, double value, int decimals);
void sw_table_blank(SwTable *table, int count);
/* Moves every row of `from`, which it takes, to the end of the table. */
void sw_table_take_rows(SwTable *table, SwTable *from);
/* Drops the last columns, for as long as no row has anything in them. */
void sw_table_trim_columns(SwTable *table);
/* Takes the table. Its heads become the first column. */
SwTable *sw_table_transposed(SwTable *table);
/* A table of named values, and a row of it. */
SwTable *sw_table_of_values(SwUnits units, const char *title);
void sw_table_value(SwTable *table, const char *label, double value, SwQuantity quantity);
/* An empty cell where a row stops short. */
const SwCell *sw_table_cell(const SwTable *table, guint row, guint column);

/* Row -1 is the head. */
const char *sw_table_text_at(const SwTable *table, int row, guint column);

/* Each step with its meaning and its equation. */
SwTable *sw_table_of_check(const SwCheck *check, const char *title);

/* Aligned for a terminal. */
char *sw_table_as_text(const SwTable *table);
