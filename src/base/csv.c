#include "base/csv.h"

#include <string.h>

static void row_free(gpointer data)
{
    SwCsvRow *row = data;
    g_strfreev(row->cells);
    g_free(row);
}

/* Titles and footers can hold any mark, so the separator is the one that most lines use.
 * Tabs and semicolons go first, since with them a comma is a decimal mark. */
static char detect_separator(char **lines)
{
    for (const char *mark = "\t;,"; *mark; mark++) {
        int with = 0, filled = 0;
        for (char **line = lines; *line; line++) {
            filled += strpbrk(*line, "0123456789") != NULL;
            with += strchr(*line, *mark) != NULL;
        }
        if (2 * with > filled)
            return *mark;
    }
    return ' ';
}

static const char *take_cell(const char *at, char separator, GString *cell)
{
    gboolean quoted = FALSE;
    for (; *at && (quoted || *at != separator); at++) {
        if (*at != '"')
            g_string_append_c(cell, *at);
        else if (quoted && at[1] == '"')
            g_string_append_c(cell, *at++);
        else
            quoted = !quoted;
    }
    return *at ? at + 1 : at;
}

static SwCsvRow *parse_row(const char *at, char separator, int line)
{
    SwCsvRow *row = g_new0(SwCsvRow, 1);
    g_autoptr(GStrvBuilder) cells = g_strv_builder_new();
    for (int count = 0; *at;) {
        g_autoptr(GString) cell = g_string_new(NULL);
        at = take_cell(at, separator, cell);
        const char *text = g_strstrip(cell->str);
        if (!*text && separator == ' ')
            continue;
        g_strv_builder_add(cells, text);
        count++;
        if (*text)
            row->n_cells = count;
    }
    row->line = line;
    row->cells = g_strv_builder_end(cells);
    return row;
}

GPtrArray *sw_csv_parse(const char *text)
{
    GPtrArray *rows = g_ptr_array_new_with_free_func(row_free);
    g_auto(GStrv) lines = g_strsplit(text, "\n", -1);
    char separator = detect_separator(lines);
    for (int i = 0; lines[i]; i++) {
        SwCsvRow *row = parse_row(lines[i], separator, i + 1);
        if (row->n_cells > 0)
            g_ptr_array_add(rows, row);
        else
            row_free(row);
    }
    return rows;
}
