/* The panels around the picture. */
#pragma once

#include "app/window.h"

SwTreePanel *sw_tree_panel_new(SwWindow *window);
void sw_tree_panel_refresh(SwTreePanel *panel);

SwPropertyPanel *sw_property_panel_new(SwWindow *window);
void sw_property_panel_refresh(SwPropertyPanel *panel);
/* Enters what is being typed. */
void sw_property_panel_commit(SwPropertyPanel *panel);
void sw_problems_refresh(SwWindow *window);

SwTablePanel *sw_table_panel_new(SwWindow *window);
void sw_table_panel_refresh(SwTablePanel *panel);
/* By its untranslated label. */
void sw_table_panel_show(SwTablePanel *panel, const char *label);
/* NULL if it shows none. */
const SwTable *sw_table_panel_table(const SwTablePanel *panel);
/* The selected rows, or the whole table, for a spreadsheet. */
char *sw_table_panel_text(const SwTablePanel *panel);

SwToolbar *sw_toolbar_new(SwWindow *window);
void sw_toolbar_refresh(SwToolbar *toolbar);

SwStageBar *sw_stage_bar_new(SwWindow *window);
void sw_stage_bar_refresh(SwStageBar *bar);

SwVerdictBar *sw_verdict_bar_new(SwWindow *window);
void sw_verdict_bar_refresh(SwVerdictBar *bar);

void sw_start_page_build(SwWindow *window);
void sw_start_page_refresh(SwWindow *window);
