/* CSV for the spreadsheets of the user's language: with semicolons where the comma is the decimal
 * mark. */
#pragma once

#include <glib.h>

/* With a byte-order mark, without which Excel misreads Cyrillic. */
GString *sw_csv_begin(void);
/* Text never becomes a formula. */
void sw_csv_add_text(GString *csv, const char *text);
void sw_csv_add_number(GString *csv, double value);
void sw_csv_end_row(GString *csv);
/* Whether a spreadsheet would take the text for a formula. */
gboolean sw_csv_needs_guard(const char *text);
