/* The user's preferences. */
#pragma once

#include "app/window.h"
#include "report/options.h"

/* Without the schema, these leave the defaults and keep nothing. */
void sw_settings_restore_window(SwWindow *window);
void sw_settings_keep_window(const SwWindow *window);
SwReportOptions sw_settings_report(void);
void sw_settings_keep_report(const SwReportOptions *options);
