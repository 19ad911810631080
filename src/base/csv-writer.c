#include "base/csv-writer.h"

#include "base/i18n.h"
#include "base/quantity.h"

#include <string.h>

static char separator(void)
{
    return sw_decimal_mark() == ',' ? ';' : ',';
}

GString *sw_csv_begin(void)
{
    return g_string_new("\xef\xbb\xbf");
}

gboolean sw_csv_needs_guard(const char *text)
{
    text += strspn(text, " \t\r\n");
    return *text && strchr("=+-@", *text);
}

void sw_csv_add_text(GString *csv, const char *text)
{
    g_autoptr(GString) cell = g_string_new(text);
    const char *quote = strpbrk(text, ",;\"") ? "\"" : "";
    g_strdelimit(cell->str, "\t\r\n", ' ');
    g_string_replace(cell, "\"", "\"\"", 0);
    g_string_append_printf(csv, "%s%s%s%s%c", quote, sw_csv_needs_guard(text) ? "'" : "", cell->str,
                           quote, separator());
}

void sw_csv_add_number(GString *csv, double value)
{
    SwDigits digits = sw_exact(value);
    g_string_append(csv, g_strdelimit(digits.text, ".", sw_decimal_mark()));
    g_string_append_c(csv, separator());
}

void sw_csv_end_row(GString *csv)
{
    g_string_truncate(csv, csv->len - (csv->str[csv->len - 1] == separator()));
    g_string_append(csv, "\r\n");
}
