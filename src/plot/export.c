#include "base/error.h"
#include "base/file.h"
#include "base/i18n.h"
#include "plot/plots.h"

#include <cairo-pdf.h>
#include <cairo-svg.h>

#define PNG_SCALE 2

cairo_status_t sw_append_bytes(void *string, const unsigned char *bytes, unsigned int length)
{
    g_string_append_len(string, (const char *)bytes, length);
    return CAIRO_STATUS_SUCCESS;
}

static cairo_surface_t *surface_for(const char *path, double width, double height, GString *bytes)
{

    if (sw_file_ends_with(path, ".svg"))
        return cairo_svg_surface_create_for_stream(sw_append_bytes, bytes, width, height);
    if (sw_file_ends_with(path, ".pdf"))
        return cairo_pdf_surface_create_for_stream(sw_append_bytes, bytes, width, height);
    if (!sw_file_ends_with(path, ".png"))
        return NULL;
    cairo_surface_t *image = cairo_image_surface_create(CAIRO_FORMAT_RGB24, (int)width * PNG_SCALE,
                                                        (int)height * PNG_SCALE);
    cairo_surface_set_device_scale(image, PNG_SCALE, PNG_SCALE);
    return image;
}

gboolean sw_plot_export(SwPlot plot, const SwScene *scene, SwUnits units, SwViewport viewport,
                        double width, double height, const char *path, GError **error)
{
    if (sw_file_ends_with(path, ".dxf")) {
        g_autoptr(GString) dxf = sw_plot_as_dxf(plot, scene, units, viewport, width, height);
        return sw_file_write(path, dxf->str, dxf->len, SW_REPLACE, error);
    }
    g_autoptr(GString) bytes = g_string_new(NULL);
    cairo_surface_t *surface = surface_for(path, width, height, bytes);
    if (!surface)
        return sw_fail(error, _("End the file's name with .svg, .dxf, .png or .pdf."));
    cairo_t *cr = cairo_create(surface);
    SwCanvas *canvas = sw_canvas_new(cr, width, height, &sw_light_theme, units, &viewport);
    plot(canvas, scene);
    sw_canvas_free(canvas);
    cairo_destroy(cr);
    if (cairo_surface_get_type(surface) == CAIRO_SURFACE_TYPE_IMAGE)
        cairo_surface_write_to_png_stream(surface, sw_append_bytes, bytes);
    cairo_surface_finish(surface);
    cairo_surface_destroy(surface);
    return sw_file_write(path, bytes->str, bytes->len, SW_REPLACE, error);
}
