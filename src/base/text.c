#include "base/text.h"

#include "base/error.h"
#include "base/i18n.h"

#include <errno.h>
#include <glib/gstdio.h>
#include <string.h>

static gboolean starts_with(const char *bytes, gsize length, const char *mark)
{
    return length >= strlen(mark) && memcmp(bytes, mark, strlen(mark)) == 0;
}

/* UTF-16 without a mark shows by the zero bytes of its digits and separators. */
static const char *detect_encoding(const char *bytes, gsize length)
{
    gsize zeros[2] = {0, 0};
    for (gsize i = 0; i < MIN(length, 4096); i++)
        zeros[i % 2] += bytes[i] == '\0';
    if (starts_with(bytes, length, "\xff\xfe") || starts_with(bytes, length, "\xfe\xff"))
        return bytes[0] == '\xff' ? "UTF-16LE" : "UTF-16BE";
    if (8 * MAX(zeros[0], zeros[1]) > MIN(length, 4096))
        return zeros[1] > zeros[0] ? "UTF-16LE" : "UTF-16BE";
    return g_utf8_validate_len(bytes, length, NULL) || starts_with(bytes, length, "\xef\xbb\xbf")
               ? "UTF-8"
               : "WINDOWS-1251";
}

/* Drops the byte-order mark and turns CR LF and CR into LF, in place. */
static void tidy(char *text)
{
    const char *start = text, *from = g_str_has_prefix(text, "\xef\xbb\xbf") ? text + 3 : text;
    for (; *from; from++) {
        if (*from != '\r')
            *text++ = *from;
        else if (from[1] != '\n')
            *text++ = '\n';
    }
    text -= text > start && text[-1] == '\x1a'; /* DOS's end of file */
    *text = '\0';
}

/* Windows-1251 seldom makes valid UTF-8 letters by chance, so a text with more of them than stray
 * bytes is damaged UTF-8. Returns the line of its first stray byte, or 0. */
static int damaged_line(const char *bytes, gsize length)
{
    int line = 1, first = 0, balance = 0;
    for (const char *at = bytes, *end = bytes + length; at < end;) {
        gboolean stray = (guchar)*at > 127 && (int)g_utf8_get_char_validated(at, end - at) < 0;
        first = stray && !first ? line : first;
        balance += stray ? -1 : (guchar)*at > 127;
        line += *at == '\n';
        at = stray ? at + 1 : g_utf8_next_char(at);
    }
    return balance > 0 ? first : 0;
}

static gboolean check_kind(const char *bytes, gsize length, const char *encoding, GError **error)
{
    gboolean sound =
        g_str_has_prefix(encoding, "UTF-16") || g_utf8_validate_len(bytes, length, NULL);
    int line = sound ? 0 : damaged_line(bytes, length);
    if (starts_with(bytes, length, "AutoCAD Binary DXF") || starts_with(bytes, length, "AC10"))
        return sw_fail(error, _("This is not a DXF drawing. Save it as ASCII DXF."));
    if (starts_with(bytes, length, "PK\3\4") || starts_with(bytes, length, "\xd0\xcf\x11\xe0"))
        return sw_fail(error, _("This is a workbook or an archive. Save its table as CSV."));
    return !line ||
           sw_fail(error, _("line %d is not in UTF-8, as the rest is. Type it anew."), line);
}

char *sw_text_decode(const char *bytes, gsize length, GError **error)
{
    gsize written = 0;
    const char *encoding = detect_encoding(bytes, length);
    if (!check_kind(bytes, length, encoding, error))
        return NULL;
    g_autofree char *text =
        g_convert(bytes, (gssize)length, "UTF-8", encoding, NULL, &written, NULL);
    if (!text || strlen(text) != written) {
        sw_fail(error, _("This is not a text file. Save it as UTF-8, UTF-16 or Windows-1251."));
        return NULL;
    }
    tidy(text);
    return g_steal_pointer(&text);
}

static gboolean check_readable(const char *path, GError **error)
{
    GStatBuf status;
    if (g_stat(path, &status) != 0)
        return sw_fail(error, _("The file cannot be read: %s. Check its name and folder."),
                       g_strerror(errno));
    if (!S_ISREG(status.st_mode))
        return sw_fail(error, _("This is a folder or a device. Name a file."));
    if (status.st_size > SW_MAX_FILE_BYTES)
        return sw_fail(error, _("The file is larger than %d MB. Check that it is the right one."),
                       SW_MAX_FILE_BYTES >> 20);
    return TRUE;
}

char *sw_text_read_file(const char *path, char **checksum, GError **error)
{
    g_autofree char *bytes = NULL;
    gsize length = 0;
    if (!check_readable(path, error) || !g_file_get_contents(path, &bytes, &length, error))
        return NULL;
    char *text = sw_text_decode(bytes, length, error);
    if (text && checksum)
        *checksum = g_compute_checksum_for_data(G_CHECKSUM_SHA256, (guchar *)bytes, length);
    return text;
}

static gboolean is_blank(const char *at)
{
    gunichar letter = g_utf8_get_char(at);
    return g_unichar_isspace(letter) || letter == 0x200b || letter == 0xfeff;
}

char *sw_text_trim(char *text)
{
    char *start = text, *end = text + strlen(text);
    while (*start && is_blank(start))
        start = g_utf8_next_char(start);
    while (end > start && is_blank(g_utf8_prev_char(end)))
        end = g_utf8_prev_char(end);
    *end = '\0';
    return memmove(text, start, end - start + 1);
}

static char *name_skeleton(const char *name)
{
    static const char cyrillic[] = "АВЕКМНОРСТХЗ,";
    static const char latin[] = "ABEKMHOPCTX3.";
    GString *skeleton = g_string_new(NULL);
    for (const char *at = name; *at; at = g_utf8_next_char(at)) {
        gunichar letter = g_unichar_toupper(g_utf8_get_char(at));
        const char *twin = g_utf8_strchr(cyrillic, -1, letter);
        if (twin)
            g_string_append_c(skeleton, latin[g_utf8_pointer_to_offset(cyrillic, twin)]);
        else if (!g_unichar_isspace(letter) && g_unichar_type(letter) != G_UNICODE_DASH_PUNCTUATION)
            g_string_append_unichar(skeleton, letter);
    }
    return g_string_free(skeleton, FALSE);
}

gboolean sw_names_match(const char *a, const char *b)
{
    g_autofree char *skeleton_a = name_skeleton(a);
    g_autofree char *skeleton_b = name_skeleton(b);
    return g_str_equal(skeleton_a, skeleton_b);
}
