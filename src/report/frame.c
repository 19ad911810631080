/* What stands round the text of every sheet. Sizes here are in millimetres. */
#include "report/chapters.h"

typedef struct {
    const SwSheets *sheets;
    cairo_t *cr;
    gboolean ruled;
} Block;

/* Long text is set smaller before it is cut short. */
static void draw_cell(const Block *block, SwArea area, const char *text, double size)
{
    double width = (area.right - area.left) * SW_MM, height = (area.bottom - area.top) * SW_MM;
    g_autoptr(PangoLayout) layout =
        sw_sheet_layout(block->sheets, text ? text : "", size, FALSE, width - 2 * SW_MM);
    if (sw_layout_height(layout) > height && size > 5.5) {
        draw_cell(block, area, text, size - 1);
        return;
    }
    pango_layout_set_height(layout, pango_units_from_double(height));
    pango_layout_set_ellipsize(layout, PANGO_ELLIPSIZE_END);
    pango_layout_set_alignment(layout, PANGO_ALIGN_CENTER);
    sw_layout_show(block->cr, layout, (area.left + 1) * SW_MM,
                   area.top * SW_MM + (height - sw_layout_height(layout)) / 2);
    if (block->ruled)
        cairo_rectangle(block->cr, area.left * SW_MM, area.top * SW_MM, width, height);
    cairo_stroke(block->cr);
}

static void draw_signer(const Block *block, double y, const char *role, const char *name)
{
    draw_cell(block, (SwArea){20, y, 44, y + 5}, role, 7);
    draw_cell(block, (SwArea){44, y, 72, y + 5}, role ? name : _("Surname"), 7);
    draw_cell(block, (SwArea){72, y, 89, y + 5}, role ? NULL : _("Signature"), 7);
    draw_cell(block, (SwArea){89, y, 102, y + 5}, role ? NULL : _("Date"), 7);
}

static void draw_framed(const Block *block, const SwProject *project, const char *number)
{
    draw_signer(block, 277, NULL, NULL);
    draw_signer(block, 282, _("Calculated by"), project->author);
    draw_signer(block, 287, _("Checked by"), project->checker);
    draw_cell(block, (SwArea){102, 277, 178, 292}, block->sheets->title, 9);
    draw_cell(block, (SwArea){178, 277, 205, 292}, number, 8);
    cairo_set_line_width(block->cr, 1.2);
    cairo_rectangle(block->cr, 20 * SW_MM, 5 * SW_MM, 185 * SW_MM, 287 * SW_MM);
    cairo_stroke(block->cr);
}

static void draw_plain(const Block *block, const SwProject *project, const char *number)
{
    g_autofree char *signers =
        g_strdup_printf("%s: %s __________        %s: %s __________", _("Calculated by"),
                        project->author ? project->author : "", _("Checked by"),
                        project->checker ? project->checker : "");
    cairo_move_to(block->cr, SW_TEXT_LEFT, 276 * SW_MM);
    cairo_rel_line_to(block->cr, SW_TEXT_WIDTH, 0);
    cairo_stroke(block->cr);
    draw_cell(block, (SwArea){25, 277, 172, 283}, block->sheets->title, 8);
    draw_cell(block, (SwArea){25, 283, 172, 289}, signers, 8);
    draw_cell(block, (SwArea){172, 277, 200, 289}, number, 8);
}

void sw_sheets_frame(const SwSheets *sheets, const SwProject *project)
{
    for (guint i = 0; i < sheets->pages->len; i++) {
        g_autofree char *number =
            g_strdup_printf(_("Sheet %d of %d"), (int)i + 1, (int)sheets->pages->len);
        Block block = {sheets, cairo_create(sheets->pages->pdata[i]), !sheets->options.plain};
        cairo_set_line_width(block.cr, 0.5);
        (block.ruled ? draw_framed : draw_plain)(&block, project, number);
        cairo_destroy(block.cr);
    }
}
