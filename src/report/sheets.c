#include "report/sheets.h"

#define PICTURE_SCALE 0.62 /* points to a picture's pixel */
#define TEXT_SIZE 9

static void heading_clear(gpointer heading)
{
    g_free(((SwHeading *)heading)->title);
}

static void add_page(SwSheets *sheets)
{
    cairo_rectangle_t paper = {0, 0, SW_SHEET_WIDTH, SW_SHEET_HEIGHT};
    cairo_surface_t *page = cairo_recording_surface_create(CAIRO_CONTENT_COLOR_ALPHA, &paper);
    cairo_font_options_t *options = cairo_font_options_create();
    g_ptr_array_add(sheets->pages, page);
    g_clear_pointer(&sheets->cr, cairo_destroy);
    sheets->cr = cairo_create(page);
    cairo_font_options_set_hint_metrics(options, CAIRO_HINT_METRICS_OFF);
    cairo_font_options_set_hint_style(options, CAIRO_HINT_STYLE_NONE);
    cairo_set_font_options(sheets->cr, options);
    cairo_font_options_destroy(options);
    sheets->y = SW_TEXT_TOP;
}

SwSheets *sw_sheets_new(const SwReportOptions *options)
{
    SwSheets *sheets = g_new0(SwSheets, 1);
    PangoFontDescription *font = pango_font_description_from_string("Sans");
    sheets->options = *options;
    sheets->pages = g_ptr_array_new_with_free_func((GDestroyNotify)cairo_surface_destroy);
    sheets->headings = g_array_new(FALSE, FALSE, sizeof(SwHeading));
    g_array_set_clear_func(sheets->headings, heading_clear);
    add_page(sheets);
    sheets->context = pango_cairo_create_context(sheets->cr);
    pango_context_set_round_glyph_positions(sheets->context, FALSE);
    pango_context_set_font_description(sheets->context, font);
    pango_font_description_free(font);
    return sheets;
}

void sw_sheets_finish(SwSheets *sheets)
{
    g_clear_pointer(&sheets->cr, cairo_destroy);
    g_clear_object(&sheets->context);
}

void sw_sheets_free(SwSheets *sheets)
{
    if (!sheets)
        return;
    sw_sheets_finish(sheets);
    g_ptr_array_unref(sheets->pages);
    g_array_unref(sheets->headings);
    g_free(sheets->title);
    g_free(sheets);
}

gboolean sw_sheets_need(SwSheets *sheets, double height)
{
    gboolean full = sheets->y + height > SW_TEXT_BOTTOM && sheets->y > SW_TEXT_TOP;
    if (full)
        add_page(sheets);
    return full;
}

PangoLayout *sw_sheet_layout(const SwSheets *sheets, const char *text, double size, gboolean bold,
                             double width)
{
    PangoLayout *layout = pango_layout_new(sheets->context);
    PangoFontDescription *font = pango_font_description_new();
    pango_font_description_set_weight(font, bold ? PANGO_WEIGHT_BOLD : PANGO_WEIGHT_NORMAL);
    pango_font_description_set_absolute_size(font, size * PANGO_SCALE);
    pango_layout_set_font_description(layout, font);
    pango_font_description_free(font);
    pango_layout_set_wrap(layout, PANGO_WRAP_WORD_CHAR);
    pango_layout_set_width(layout, width > 0 ? pango_units_from_double(width) : -1);
    pango_layout_set_text(layout, text, -1);
    return layout;
}

double sw_layout_width(PangoLayout *layout)
{
    int width;
    pango_layout_get_size(layout, &width, NULL);
    return pango_units_to_double(width);
}

double sw_layout_height(PangoLayout *layout)
{
    int height;
    pango_layout_get_size(layout, NULL, &height);
    return pango_units_to_double(height);
}

void sw_layout_show(cairo_t *cr, PangoLayout *layout, double x, double y)
{
    cairo_set_source_rgb(cr, 0, 0, 0);
    cairo_move_to(cr, x, y);
    pango_cairo_show_layout(cr, layout);
    cairo_new_path(cr);
}

static void flow(SwSheets *sheets, const char *text, double size, gboolean bold, double room)
{
    g_autoptr(PangoLayout) layout = sw_sheet_layout(sheets, text, size, bold, SW_TEXT_WIDTH);
    sw_sheets_need(sheets, sw_layout_height(layout) + room);
    sw_layout_show(sheets->cr, layout, SW_TEXT_LEFT, sheets->y);
    sheets->y += sw_layout_height(layout) + size / 2;
}

void sw_sheets_heading(SwSheets *sheets, int level, double room, const char *format, ...)
{
    va_list args;
    va_start(args, format);
    g_autofree char *text = g_strdup_vprintf(format, args);
    va_end(args);
    sheets->chapter += level == 1;
    sheets->part = level == 1 ? 0 : sheets->part + 1;
    SwHeading heading = {level == 1
                             ? g_strdup_printf("%d  %s", sheets->chapter, text)
                             : g_strdup_printf("%d.%d  %s", sheets->chapter, sheets->part, text),
                         level, 0};
    sheets->y += sheets->y > SW_TEXT_TOP ? 6 : 0;
    flow(sheets, heading.title, level == 1 ? 13 : 10.5, TRUE, room + 10);
    heading.sheet = (int)sheets->pages->len;
    g_array_append_val(sheets->headings, heading);
}

void sw_sheets_text(SwSheets *sheets, gboolean bold, const char *format, ...)
{
    va_list args;
    va_start(args, format);
    g_autofree char *text = g_strdup_vprintf(format, args);
    va_end(args);
    flow(sheets, text, TEXT_SIZE, bold, 0);
}

void sw_sheets_picture(SwSheets *sheets, SwPlot plot, const SwScene *scene, double height)
{
    SwViewport viewport = {0};
    sw_sheets_need(sheets, height);
    cairo_save(sheets->cr);
    cairo_translate(sheets->cr, SW_TEXT_LEFT, sheets->y);
    cairo_scale(sheets->cr, PICTURE_SCALE, PICTURE_SCALE);
    SwCanvas *canvas =
        sw_canvas_new(sheets->cr, SW_TEXT_WIDTH / PICTURE_SCALE, height / PICTURE_SCALE,
                      &sw_light_theme, SW_UNITS_KN, &viewport);
    plot(canvas, scene);
    sw_canvas_free(canvas);
    cairo_restore(sheets->cr);
    sheets->y += height + 6;
}
