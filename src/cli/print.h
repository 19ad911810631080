/* Results as tables for a terminal. */
#pragma once

#include "tables/table.h"

/* Takes the table, which may be NULL. */
void sw_print_table(SwTable *table);
void sw_print_study(const SwStudy *study, SwUnits units, gboolean stations);
