#include "report/report.h"

#include "base/error.h"
#include "base/file.h"
#include "report/chapters.h"

#include <cairo-pdf.h>

static SwHeading *heading_at(const SwSheets *sheets, guint index)
{
    return &g_array_index(sheets->headings, SwHeading, index);
}

static void add_contents(SwSheets *sheets, const SwSheets *body, int sheets_before)
{
    SwTable *table = sw_table_new(SW_UNITS_KN, _("Contents"));
    sw_table_text_column(table, _("Chapter"));
    sw_table_column(table, _("Sheet"), SW_NUMBER);
    for (guint i = 0; i < body->headings->len; i++) {
        sw_table_row(table)->strong = heading_at(body, i)->level == 1;
        sw_table_text(table, heading_at(body, i)->title);
        sw_table_number(table, sheets_before + heading_at(body, i)->sheet);
    }
    sheets->y += 8;
    sw_sheets_table(sheets, table);
}

static SwSheets *front_of(const SwStudy *study, const SwSheets *body, int sheets_before)
{
    SwSheets *front = sw_sheets_new(&body->options);
    front->title = g_strdup(study->project->title ? study->project->title : _("Untitled project"));
    g_autoptr(PangoLayout) title = sw_sheet_layout(front, front->title, 16, TRUE, SW_TEXT_WIDTH);
    sw_layout_show(front->cr, title, SW_TEXT_LEFT, front->y);
    front->y += sw_layout_height(title) + 8;
    sw_chapter_conclusion(front, study);
    add_contents(front, body, sheets_before);
    return front;
}

static SwSheets *body_of(const SwStudy *study, const char *checksum, const SwReportOptions *options)
{
    SwSheets *body = sw_sheets_new(options);
    body->chapter = 1;
    if (!options->omitted[SW_CHAPTER_SECTIONS])
        sw_chapter_sections(body, study);
    for (guint i = 0; i < study->bridges->len; i++)
        sw_chapter_bridge(body, study->bridges->pdata[i]);
    for (guint i = 0; i < study->worksheets->len; i++)
        if (!options->omitted[sw_chapter_of_worksheet(study->worksheets->pdata[i])])
            sw_chapter_worksheet(body, study->worksheets->pdata[i]);
    sw_chapter_basis(body, study, checksum);
    return body;
}

/* The body is set first, so that the contents can give its sheets. */
static SwSheets *set_sheets(const SwStudy *study, const char *checksum,
                            const SwReportOptions *options)
{
    g_autoptr(SwSheets) body = body_of(study, checksum, options);
    g_autoptr(SwSheets) trial = front_of(study, body, 1);
    SwSheets *report = front_of(study, body, (int)trial->pages->len);
    for (guint i = 0; i < body->headings->len; i++) {
        SwHeading heading = {g_strdup(heading_at(body, i)->title), heading_at(body, i)->level,
                             heading_at(body, i)->sheet + (int)report->pages->len};
        g_array_append_val(report->headings, heading);
    }
    for (guint i = 0; i < body->pages->len; i++)
        g_ptr_array_add(report->pages, cairo_surface_reference(body->pages->pdata[i]));
    sw_sheets_frame(report, study->project);
    sw_sheets_finish(report);
    return report;
}

SwSheets *sw_report_new(const SwStudy *study, const char *checksum, const SwReportOptions *options,
                        SwJob *job, GError **error)
{
    if (!sw_language_check(options->language, error))
        return NULL;
    SwLanguage before = sw_language_use(options->language);
    g_autoptr(SwStudy) worded = study->language == options->language
                                    ? sw_study_ref(study)
                                    : sw_study_run(study->project, study->folder, NULL, job);
    SwSheets *report =
        worded && worded->faults->len == 0 ? set_sheets(worded, checksum, options) : NULL;
    sw_language_use(before);
    if (!report) /* a surface's file may have changed */
        sw_fail(error, "%s",
                worded ? ((GError *)worded->faults->pdata[0])->message : _("Cancelled"));
    return report;
}

void sw_report_draw(const SwSheets *report, int index, cairo_t *cr)
{
    cairo_set_source_surface(cr, report->pages->pdata[index], 0, 0);
    cairo_paint(cr);
}

static void add_bookmarks(const SwSheets *report, cairo_surface_t *surface)
{
    int chapter = CAIRO_PDF_OUTLINE_ROOT;
    for (guint i = 0; i < report->headings->len; i++) {
        const SwHeading *heading = heading_at(report, i);
        g_autofree char *link = g_strdup_printf("page=%d", heading->sheet);
        int added = cairo_pdf_surface_add_outline(
            surface, heading->level == 1 ? CAIRO_PDF_OUTLINE_ROOT : chapter, heading->title, link,
            0);
        chapter = heading->level == 1 ? added : chapter;
    }
}

gboolean sw_report_save(const SwSheets *report, const char *path, GError **error)
{
    g_autoptr(GString) bytes = g_string_new(NULL);
    cairo_surface_t *surface = cairo_pdf_surface_create_for_stream(sw_append_bytes, bytes,
                                                                   SW_SHEET_WIDTH, SW_SHEET_HEIGHT);
    cairo_t *cr = cairo_create(surface);
    cairo_pdf_surface_set_metadata(surface, CAIRO_PDF_METADATA_TITLE, report->title);
    for (int i = 0; i < (int)report->pages->len; i++) {
        sw_report_draw(report, i, cr);
        cairo_show_page(cr);
    }
    add_bookmarks(report, surface);
    cairo_surface_finish(surface);
    cairo_status_t status = cairo_status(cr) ? cairo_status(cr) : cairo_surface_status(surface);
    cairo_destroy(cr);
    cairo_surface_destroy(surface);
    if (status != CAIRO_STATUS_SUCCESS)
        return sw_fail(error, _("The sheets could not be drawn: %s."),
                       cairo_status_to_string(status));
    return sw_file_write(path, bytes->str, bytes->len, SW_REPLACE, error);
}
