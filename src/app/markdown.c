#include "app/markdown.h"

#include <md4c.h>
#include <string.h>

typedef struct {
    GtkWidget *page, *grid;
    GString *markup; /* of the block that is open */
    const char *folder;
    GCallback link_clicked;
    gpointer data;
    int row, column, depth;
    guint number; /* of the next item; 0 in a list of bullets */
    char *bullet;
} Builder;

static GtkWidget *take_label(Builder *builder, const char *css_class)
{
    GtkWidget *label = sw_text_new(NULL, css_class, TRUE);
    gtk_label_set_markup(GTK_LABEL(label), g_strchomp(builder->markup->str));
    g_object_set(label, "selectable", TRUE, "focusable", FALSE, "yalign", 0.0, "wrap-mode",
                 PANGO_WRAP_WORD_CHAR, NULL);
    g_signal_connect_swapped(label, "activate-link", builder->link_clicked, builder->data);
    g_string_truncate(builder->markup, 0);
    return label;
}

static void end_paragraph(Builder *builder, const char *css_class)
{
    if (builder->markup->len == 0)
        return;
    g_autofree char *bullet = g_steal_pointer(&builder->bullet);
    GtkWidget *line =
        g_object_new(GTK_TYPE_BOX, "spacing", 8, "margin-start", 14 * builder->depth, NULL);
    if (bullet)
        gtk_box_append(GTK_BOX(line),
                       g_object_new(GTK_TYPE_LABEL, "label", bullet, "yalign", 0.0, NULL));
    GtkWidget *label = take_label(builder, css_class);
    gtk_widget_set_hexpand(label, TRUE);
    gtk_box_append(GTK_BOX(line), label);
    gtk_box_append(GTK_BOX(builder->page), line);
}

static int enter_block(MD_BLOCKTYPE type, void *detail, void *data)
{
    Builder *builder = data;
    end_paragraph(builder, NULL);
    if (type == MD_BLOCK_UL || type == MD_BLOCK_OL) {
        builder->depth++;
        builder->number = type == MD_BLOCK_OL ? ((MD_BLOCK_OL_DETAIL *)detail)->start : 0;
    } else if (type == MD_BLOCK_LI) {
        g_free(builder->bullet);
        builder->bullet =
            builder->number ? g_strdup_printf("%u.", builder->number++) : g_strdup("•");
    } else if (type == MD_BLOCK_TABLE) {
        builder->grid = gtk_grid_new();
        builder->row = -1;
        gtk_box_append(GTK_BOX(builder->page), builder->grid);
    } else if (type == MD_BLOCK_TR) {
        builder->row++;
        builder->column = 0;
    }
    return 0;
}

static void end_cell(Builder *builder, gboolean head)
{
    GtkWidget *label = take_label(builder, "cell");
    long letters = g_utf8_strlen(gtk_label_get_text(GTK_LABEL(label)), -1);
    gtk_label_set_width_chars(GTK_LABEL(label), (int)MIN(letters, 10));
    sw_widget_class(label, "strong", head);
    gtk_grid_attach(GTK_GRID(builder->grid), label, builder->column++, builder->row, 1, 1);
}

static int leave_block(MD_BLOCKTYPE type, void *detail, void *data)
{
    static const char *const titles[] = {"title-1", "title-3", "heading"};
    Builder *builder = data;
    if (type == MD_BLOCK_TH || type == MD_BLOCK_TD)
        end_cell(builder, type == MD_BLOCK_TH);
    else if (type == MD_BLOCK_H)
        end_paragraph(builder, titles[MIN(((MD_BLOCK_H_DETAIL *)detail)->level, 3) - 1]);
    else
        end_paragraph(builder, type == MD_BLOCK_CODE ? "code" : NULL);
    builder->depth -= type == MD_BLOCK_UL || type == MD_BLOCK_OL;
    return 0;
}

static void add_picture(Builder *builder, const MD_ATTRIBUTE *source)
{
    enum { WIDTH = 780 };
    g_autofree char *path =
        g_strdup_printf("%s%.*s", builder->folder, (int)source->size, source->text);
    g_autoptr(GdkPixbuf) pixels =
        gdk_pixbuf_new_from_resource_at_scale(path, WIDTH, WIDTH, TRUE, NULL);
    g_return_if_fail(pixels);
    GtkWidget *picture = gtk_picture_new_for_pixbuf(pixels);
    g_object_set(picture, "can-shrink", FALSE, "halign", GTK_ALIGN_START, NULL);
    end_paragraph(builder, NULL);
    gtk_box_append(GTK_BOX(builder->page), picture);
}

static const char *tag_of(MD_SPANTYPE type)
{
    return type == MD_SPAN_EM       ? "i"
           : type == MD_SPAN_STRONG ? "b"
           : type == MD_SPAN_A      ? "a"
           : type == MD_SPAN_IMG    ? "small"
                                    : "tt";
}

/* A picture's own text stands under it. */
static int enter_span(MD_SPANTYPE type, void *detail, void *data)
{
    Builder *builder = data;
    const MD_ATTRIBUTE *target = type == MD_SPAN_A ? &((MD_SPAN_A_DETAIL *)detail)->href : NULL;
    g_autofree char *address = target ? g_markup_escape_text(target->text, target->size) : NULL;
    if (type == MD_SPAN_IMG)
        add_picture(builder, &((MD_SPAN_IMG_DETAIL *)detail)->src);
    g_string_append_printf(builder->markup, address ? "<a href=\"%s\">" : "<%s>",
                           address ? address : tag_of(type));
    return 0;
}

static int leave_span(MD_SPANTYPE type, G_GNUC_UNUSED void *detail, void *data)
{
    g_string_append_printf(((Builder *)data)->markup, "</%s>", tag_of(type));
    return 0;
}

static int add_text(MD_TEXTTYPE type, const MD_CHAR *text, MD_SIZE size, void *data)
{
    g_autofree char *escaped = g_markup_escape_text(text, size);
    g_string_append(((Builder *)data)->markup, type == MD_TEXT_SOFTBR ? " " : escaped);
    return 0;
}

GtkWidget *sw_markdown_new(const char *text, const char *folder, GCallback link_clicked,
                           gpointer data)
{
    const MD_PARSER parser = {0,           MD_FLAG_TABLES | MD_FLAG_NOHTML,
                              enter_block, leave_block,
                              enter_span,  leave_span,
                              add_text,    NULL,
                              NULL};
    g_autoptr(GString) markup = g_string_new(NULL);
    Builder builder = {gtk_box_new(GTK_ORIENTATION_VERTICAL, 10), .markup = markup, folder,
                       link_clicked, data};
    gtk_widget_add_css_class(builder.page, "manual");
    md_parse(text, strlen(text), &parser, &builder);
    g_free(builder.bullet);
    return builder.page;
}
