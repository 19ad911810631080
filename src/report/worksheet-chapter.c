/* The chapter of a calculation that stands by itself. */
#include "base/i18n.h"
#include "ground/embankment.h"
#include "report/chapters.h"
#include "tables/tables.h"
#include "tables/worksheet-tables.h"
#include "truss/truss.h"

#define PICTURE_HEIGHT 210
#define TRUSS_HEIGHT 160

void sw_chapter_findings(SwSheets *sheets, const SwWorksheet *sheet)
{
    g_autofree char *verdict = sw_worksheet_verdict(sheet);
    sw_sheets_table(sheets, sw_table_of_findings(sheet, SW_UNITS_KN));
    if (verdict)
        sw_sheets_text(sheets, TRUE, "%s", verdict);
    for (guint i = 0; i < sheet->notes->len; i++)
        sw_sheets_text(sheets, FALSE, "%s", (const char *)sheet->notes->pdata[i]);
}

static void add_picture(SwSheets *sheets, const SwWorksheet *sheet, SwPlot plot, int part,
                        double height)
{
    sw_sheets_picture(sheets, plot,
                      &(SwScene){.subject = sheet->subject, .worksheet = sheet, .part = part},
                      height);
}

static void add_embankment_charts(SwSheets *sheets, const SwEmbankmentResult *result)
{
    if (result->through_ground.model.ground)
        add_picture(sheets, &result->sheet, sw_plot_slips, 0, PICTURE_HEIGHT + 30);
    if (result->settling.days > 0)
        add_picture(sheets, &result->sheet, sw_plot_settling, 0, PICTURE_HEIGHT);
    add_picture(sheets, &result->sheet, sw_plot_flotation, 0, PICTURE_HEIGHT);
}

static void add_drawings(SwSheets *sheets, const SwWorksheet *sheet)
{
    const SwTrussResult *truss =
        SW_IS(sheet->subject, SwTruss) ? (const SwTrussResult *)sheet : NULL;
    if (SW_IS(sheet->subject, SwIce) && SW_CHILD(SwIceRecord, sheet->subject))
        add_picture(sheets, sheet, sw_plot_ice_record, 0, PICTURE_HEIGHT);
    if (SW_IS(sheet->subject, SwEmbankment))
        add_embankment_charts(sheets, (const SwEmbankmentResult *)sheet);
    for (int i = 0; truss && i < truss->n_combinations; i++)
        add_picture(sheets, sheet, sw_plot_truss_forces, i, TRUSS_HEIGHT);
    if (truss)
        add_picture(sheets, sheet, sw_plot_bracing, 0, PICTURE_HEIGHT);
}

/* A finding with one step has no working beyond its line in the conclusion. */
void sw_chapter_worksheet(SwSheets *sheets, const SwWorksheet *sheet)
{
    const SwNode *subject = sheet->subject;
    g_autofree char *title = sw_node_title(subject);
    sw_sheets_heading(sheets, 1, PICTURE_HEIGHT + 50, "%s", title);
    sw_sheets_heading(sheets, 2, PICTURE_HEIGHT, _("Inputs"));
    add_picture(sheets, sheet, sw_plot_for(subject->type), 0,
                SW_IS(subject, SwTruss) ? TRUSS_HEIGHT : PICTURE_HEIGHT);
    sw_sheets_table(sheets, sw_table_of_fields(subject));
    sw_chapter_inputs(sheets, subject);
    sw_sheets_heading(sheets, 2, 120, _("Working"));
    for (guint i = 0; i < sheet->findings->len; i++)
        if (SW_FINDING(sheet, i)->check->steps->len > 1)
            sw_sheets_table(sheets, sw_table_of_finding(sheet, (int)i));
    if (sheets->options.brief || !*sw_worksheet_tables(sheet))
        return;
    sw_sheets_heading(sheets, 2, PICTURE_HEIGHT, _("Drawings and tables"));
    add_drawings(sheets, sheet);
    for (SwWorksheetTable *const *table = sw_worksheet_tables(sheet); *table; table++)
        sw_sheets_table(sheets, (*table)(sheet, SW_UNITS_KN));
    if (!SW_IS(subject, SwTruss))
        return;
    sw_sheets_heading(sheets, 2, PICTURE_HEIGHT, _("Joints of the truss"));
    for (int i = 0; i < (int)((const SwTrussResult *)sheet)->lattice->nodes->len; i++)
        add_picture(sheets, sheet, sw_plot_joint, i, PICTURE_HEIGHT + 20);
}
