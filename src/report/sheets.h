/* A4 sheets onto which text, tables and pictures flow. Sizes are in points. */
#pragma once

#include "plot/plots.h"
#include "report/options.h"
#include "tables/table.h"

#define SW_MM (72 / 25.4)
#define SW_SHEET_WIDTH (210 * SW_MM)
#define SW_SHEET_HEIGHT (297 * SW_MM)
#define SW_TEXT_LEFT (25 * SW_MM)
#define SW_TEXT_WIDTH (175 * SW_MM)
#define SW_TEXT_TOP (12 * SW_MM)
#define SW_TEXT_BOTTOM (272 * SW_MM)

typedef struct {
    char *title;
    int level, sheet;
} SwHeading;

typedef struct {
    char *title;
    GPtrArray *pages; /* cairo recording surfaces */
    GArray *headings;
    cairo_t *cr; /* on the last page */
    double y;
    int chapter, part;
    PangoContext *context;
    SwReportOptions options;
} SwSheets;

SwSheets *sw_sheets_new(const SwReportOptions *options);
/* Nothing more can be set. Another thread may then draw the pages. */
void sw_sheets_finish(SwSheets *sheets);
void sw_sheets_free(SwSheets *sheets);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SwSheets, sw_sheets_free)

/* Starts a new sheet unless this much room is left. Returns whether it did. */
gboolean sw_sheets_need(SwSheets *sheets, double height);
/* Level 1 is a chapter, and 2 a part of it. `room` keeps it with what follows. */
void sw_sheets_heading(SwSheets *sheets, int level, double room, const char *format, ...)
    G_GNUC_PRINTF(4, 5);
void sw_sheets_text(SwSheets *sheets, gboolean bold, const char *format, ...) G_GNUC_PRINTF(3, 4);
void sw_sheets_picture(SwSheets *sheets, SwPlot plot, const SwScene *scene, double height);
/* Takes the table, which may be NULL. Its head repeats on every sheet. */
void sw_sheets_table(SwSheets *sheets, SwTable *table);

/* Plain text, wrapped to a width, or not at all if that is 0. */
PangoLayout *sw_sheet_layout(const SwSheets *sheets, const char *text, double size, gboolean bold,
                             double width);
double sw_layout_width(PangoLayout *layout);
double sw_layout_height(PangoLayout *layout);
void sw_layout_show(cairo_t *cr, PangoLayout *layout, double x, double y);
