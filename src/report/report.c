#include "report/report.h"

#include "base/error.h"
#include "base/i18n.h"
#include "report/chapters.h"

#include <cairo-pdf.h>

static const char *title_of(const SwProject *project)
{
    return project->title ? project->title : _("Untitled project");
}

static void add_contents(SwSheets *sheets, const GArray *headings)
{
    SwTable *table = sw_table_new(SW_UNITS_KN, _("Contents"));
    sw_table_text_column(table, _("Chapter"));
    sw_table_column(table, _("Sheet"), SW_NUMBER);
    for (guint i = 0; i < headings->len; i++) {
        const SwHeading *heading = &g_array_index(headings, SwHeading, i);
        sw_table_row(table)->strong = heading->level == 1;
        sw_table_text(table, heading->title);
        sw_table_number(table, heading->sheet);
    }
    sheets->y += 8;
    sw_sheets_table(sheets, table);
    sw_sheets_need(sheets, SW_SHEET_HEIGHT);
}

static void add_front(SwSheets *sheets, const SwStudy *study)
{
    g_autoptr(PangoLayout) title =
        sw_sheet_layout(sheets->cr, title_of(study->project), 16, TRUE, SW_TEXT_WIDTH);
    sw_layout_show(sheets->cr, title, SW_TEXT_LEFT, sheets->y);
    sheets->y += sw_layout_height(title) + 8;
    sw_chapter_conclusion(sheets, study);
}

static SwSheets *front_with_contents(const SwStudy *study, const GArray *headings)
{
    SwSheets *front = sw_sheets_new();
    add_front(front, study);
    add_contents(front, headings);
    g_ptr_array_remove_index(front->pages, front->pages->len - 1);
    return front;
}

/* The body is set first, so that the contents can give its sheets. */
SwSheets *sw_report_new(const SwStudy *study, const char *checksum)
{
    g_autoptr(SwSheets) body = sw_sheets_new();
    body->chapter = 1;
    sw_chapter_sections(body, study);
    for (guint i = 0; i < study->bridges->len; i++)
        sw_chapter_bridge(body, study->bridges->pdata[i]);
    for (guint i = 0; i < study->worksheets->len; i++)
        sw_chapter_worksheet(body, study->worksheets->pdata[i]);
    sw_chapter_basis(body, study, checksum);

    g_autoptr(SwSheets) trial = front_with_contents(study, body->headings);
    for (guint i = 0; i < body->headings->len; i++)
        g_array_index(body->headings, SwHeading, i).sheet += (int)trial->pages->len;
    SwSheets *report = front_with_contents(study, body->headings);
    for (guint i = 0; i < body->pages->len; i++)
        g_ptr_array_add(report->pages, cairo_surface_reference(body->pages->pdata[i]));
    return report;
}

/* In millimetres. */
static void draw_cell(cairo_t *cr, double x, double y, double width, double height,
                      const char *text, double size)
{
    g_autoptr(PangoLayout) layout =
        sw_sheet_layout(cr, text ? text : "", size, FALSE, (width - 2) * SW_MM);
    pango_layout_set_height(layout, pango_units_from_double(height * SW_MM));
    pango_layout_set_ellipsize(layout, PANGO_ELLIPSIZE_END);
    pango_layout_set_alignment(layout, PANGO_ALIGN_CENTER);
    sw_layout_show(cr, layout, (x + 1) * SW_MM,
                   (y + height / 2) * SW_MM - sw_layout_height(layout) / 2);
    cairo_rectangle(cr, x * SW_MM, y * SW_MM, width * SW_MM, height * SW_MM);
    cairo_stroke(cr);
}

static void draw_signer(cairo_t *cr, double y, const char *role, const char *name)
{
    draw_cell(cr, 20, y, 24, 5, role, 7);
    draw_cell(cr, 44, y, 28, 5, name, 7);
    draw_cell(cr, 72, y, 17, 5, role ? NULL : _("Signature"), 7);
    draw_cell(cr, 89, y, 13, 5, role ? NULL : _("Date"), 7);
}

void sw_report_draw(const SwSheets *report, const SwProject *project, int index, cairo_t *cr)
{
    g_autofree char *number =
        g_strdup_printf(_("Sheet %d of %d"), index + 1, (int)report->pages->len);
    cairo_set_source_surface(cr, report->pages->pdata[index], 0, 0);
    cairo_paint(cr);
    cairo_set_line_width(cr, 0.5);
    draw_signer(cr, 277, NULL, NULL);
    draw_signer(cr, 282, _("Calculated by"), project->author);
    draw_signer(cr, 287, _("Checked by"), project->checker);
    draw_cell(cr, 102, 277, 76, 15, title_of(project), 9);
    draw_cell(cr, 178, 277, 27, 15, number, 8);
    cairo_set_line_width(cr, 1.2);
    cairo_rectangle(cr, 20 * SW_MM, 5 * SW_MM, 185 * SW_MM, 287 * SW_MM);
    cairo_stroke(cr);
}

gboolean sw_report_save(const SwStudy *study, const char *checksum, const char *path,
                        GError **error)
{
    g_autoptr(SwSheets) report = sw_report_new(study, checksum);
    g_autoptr(GString) bytes = g_string_new(NULL);
    cairo_surface_t *surface = cairo_pdf_surface_create_for_stream(sw_append_bytes, bytes,
                                                                   SW_SHEET_WIDTH, SW_SHEET_HEIGHT);
    cairo_t *cr = cairo_create(surface);
    cairo_pdf_surface_set_metadata(surface, CAIRO_PDF_METADATA_TITLE, title_of(study->project));
    for (int i = 0; i < (int)report->pages->len; i++) {
        sw_report_draw(report, study->project, i, cr);
        cairo_show_page(cr);
    }
    cairo_status_t status = cairo_status(cr);
    cairo_destroy(cr);
    cairo_surface_destroy(surface);
    if (status != CAIRO_STATUS_SUCCESS)
        return sw_fail(error, _("The sheets could not be drawn: %s."),
                       cairo_status_to_string(status));
    return g_file_set_contents(path, bytes->str, (gssize)bytes->len, error);
}
