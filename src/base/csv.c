#include "base/csv.h"

#include "base/error.h"
#include "base/i18n.h"
#include "base/text.h"

#include <string.h>

#define DIGITS "0123456789"

/* A row is one block: itself, its cells' pointers, and their text. */
typedef struct {
    char separator;
    GString *letters;
    GArray *starts; /* guint */
    int cells;      /* in the whole table */
} Reader;

static gsize line_length(const char *line)
{
    return strcspn(line, "\r\n");
}

static const char *next_line(const char *line)
{
    line += line_length(line);
    return line + (g_str_has_prefix(line, "\r\n") ? 2 : *line != '\0');
}

static gboolean line_has(const char *line, const char *marks)
{
    for (gsize i = 0, length = line_length(line); i < length; i++)
        if (strchr(marks, line[i]))
            return TRUE;
    return FALSE;
}

/* Lines such as 0,45 are one column of decimals, unless what precedes the comma rises as years,
 * days and places do. Lines such as 0,5 1,5 are decimals too. */
static gboolean commas_are_decimal(const char *text)
{
    gboolean rising = TRUE, spaced = FALSE;
    double last = -1;
    for (const char *line = text; *line; line = next_line(line)) {
        gsize length = line_length(line);
        int commas = 0;
        if (!line_has(line, DIGITS) || strspn(line, DIGITS ",.-+eE ") < length)
            continue;
        for (gsize i = 0; i < length; i++) {
            gboolean inner = i > 0 && g_ascii_isdigit(line[i - 1]) && g_ascii_isdigit(line[i + 1]);
            commas = line[i] == ' ' ? 0 : commas + (line[i] == ',');
            if (line[i] == '.' || commas > 1 || (line[i] == ',' && !inner))
                return FALSE;
            spaced |= line[i] == ' ' && i > 0 && g_ascii_isdigit(line[i - 1]) &&
                      strspn(line + i + 1, DIGITS) != 3 && i + strspn(line + i, " ") < length;
        }
        rising &= g_ascii_strtod(line, NULL) > last;
        last = g_ascii_strtod(line, NULL);
    }
    return spaced || !rising;
}

/* Titles and footers can hold any mark, so the separator is the one that most lines use.
 * Tabs and semicolons go first, since with them a comma is a decimal mark. */
static char detect_separator(const char *text)
{
    for (const char *mark = "\t;|,"; *mark; mark++) {
        int with = 0, filled = 0;
        for (const char *line = text; *line; line = next_line(line)) {
            filled += line_has(line, DIGITS);
            with += memchr(line, *mark, line_length(line)) != NULL;
        }
        if (2 * with > filled)
            return (char)(*mark == ',' && commas_are_decimal(text) ? ' ' : *mark);
    }
    return ' ';
}

/* A quote opens a cell only at its start, so inches and the like stay text. */
static const char *take_cell(Reader *reader, const char *at, const char *end)
{
    GString *letters = reader->letters;
    gsize start = letters->len;
    while (at < end && *at == ' ')
        at++;
    gboolean quoted = at < end && *at == '"';
    for (at += quoted; at < end && (quoted || *at != reader->separator); at++) {
        if (quoted && *at == '"' && at[1] != '"')
            quoted = FALSE;
        else
            g_string_append_c(letters, quoted && *at == '"' ? *at++ : *at);
    }
    g_string_truncate(letters, start + strlen(sw_text_trim(letters->str + start)));
    g_string_append_c(letters, '\0');
    return at + (at < end);
}

/* NULL for an empty one. */
static SwCsvRow *parse_row(Reader *reader, const char *at, int line)
{
    const char *end = at + line_length(at);
    guint filled = 0;
    g_string_truncate(reader->letters, 0);
    g_array_set_size(reader->starts, 0);
    while (at < end && reader->cells++ <= SW_MAX_CELLS) {
        guint start = reader->letters->len;
        at = take_cell(reader, at, end);
        g_array_append_val(reader->starts, start);
        filled = reader->letters->str[start] ? reader->starts->len : filled;
    }
    if (filled == 0)
        return NULL;
    SwCsvRow *row = g_malloc(sizeof *row + filled * sizeof(char *) + reader->letters->len);
    *row = (SwCsvRow){line, (int)filled, (char **)(row + 1)};
    char *letters = memcpy(row->cells + filled, reader->letters->str, reader->letters->len);
    for (guint i = 0; i < filled; i++)
        row->cells[i] = letters + g_array_index(reader->starts, guint, i);
    return row;
}

static void drop_margin(const GPtrArray *rows)
{
    int margin = G_MAXINT;
    for (guint i = 0; i < rows->len; i++) {
        int empty = 0;
        while (!*((SwCsvRow *)rows->pdata[i])->cells[empty])
            empty++;
        margin = MIN(margin, empty);
    }
    for (guint i = 0; i < rows->len; i++) {
        ((SwCsvRow *)rows->pdata[i])->cells += margin;
        ((SwCsvRow *)rows->pdata[i])->n_cells -= margin;
    }
}

/* The mark of a cell that is digits, one mark and digits; else 0. */
static char mark_of(const char *cell, gboolean *like_thousands)
{
    cell += *cell == '-' || *cell == '+';
    gsize whole = strspn(cell, DIGITS);
    if (whole == 0 || (cell[whole] != '.' && cell[whole] != ','))
        return 0;
    gsize part = strspn(cell + whole + 1, DIGITS);
    *like_thousands = *cell != '0' && whole <= 3 && part == 3;
    return (char)(cell[whole + 1 + part] ? '\0' : cell[whole]);
}

/* Beside 0.5, the cell 1,200 may be 1.2 or 1200. */
static gboolean check_marks(const GPtrArray *rows, GError **error)
{
    const char *doubtful[2] = {NULL, NULL};
    gboolean sure[2] = {FALSE, FALSE}, like_thousands = FALSE;
    int lines[2] = {0, 0};
    for (guint i = 0; i < rows->len; i++) {
        const SwCsvRow *row = rows->pdata[i];
        for (int k = 0; k < row->n_cells; k++) {
            char mark = mark_of(row->cells[k], &like_thousands);
            sure[mark == ','] |= mark && !like_thousands;
            if (mark && like_thousands && !doubtful[mark == ',']) {
                doubtful[mark == ','] = row->cells[k];
                lines[mark == ','] = row->line;
            }
        }
    }
    for (int comma = 1; comma >= 0; comma--)
        if (doubtful[comma] && !sure[comma] && (sure[!comma] || doubtful[!comma]))
            return sw_fail(
                error,
                _("line %d: the table has both points and commas, so “%s” may be a "
                  "decimal or thousands. Use one decimal mark, and no mark for thousands."),
                lines[comma], doubtful[comma]);
    return TRUE;
}

/* A sum under a column would pass for one more value. */
static gboolean check_no_total(const GPtrArray *rows, GError **error)
{
    const SwCsvRow *last = rows->len > 0 ? rows->pdata[rows->len - 1] : NULL;
    return !last || last->n_cells < 2 ||
           !g_regex_match_simple("^(total|sum|average|mean|итого|всего|сумма|среднее):?$",
                                 last->cells[0], G_REGEX_CASELESS, 0) ||
           sw_fail(error, _("line %d is a total. Leave it out."), last->line);
}

GPtrArray *sw_csv_parse(const char *text, GError **error)
{
    g_autoptr(GPtrArray) rows = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GString) letters = g_string_new(NULL);
    g_autoptr(GArray) starts = g_array_new(FALSE, FALSE, sizeof(guint));
    gboolean declared = g_ascii_strncasecmp(text, "sep=", 4) == 0 && line_length(text) == 5 &&
                        g_ascii_isprint(text[4]);
    Reader reader = {(char)(declared ? text[4] : detect_separator(text)), letters, starts, 0};
    int line = 1 + declared;
    for (const char *at = declared ? next_line(text) : text; *at; at = next_line(at)) {
        SwCsvRow *row = parse_row(&reader, at, line++);
        if (row)
            g_ptr_array_add(rows, row);
        if (reader.cells > SW_MAX_CELLS) {
            sw_fail(error, _("The table has over %d values. Make it coarser."), SW_MAX_CELLS);
            return NULL;
        }
    }
    drop_margin(rows);
    return check_marks(rows, error) && check_no_total(rows, error) ? g_steal_pointer(&rows) : NULL;
}

gboolean sw_csv_number(const SwCsvRow *row, int column, SwQuantity quantity, double bare_per_base,
                       double *value, GError **error)
{
    if (sw_quantity_parse(column < row->n_cells ? row->cells[column] : "", quantity, bare_per_base,
                          value, error))
        return TRUE;
    g_prefix_error(error, _("line %d, column %d: "), row->line, column + 1);
    return FALSE;
}

gboolean sw_csv_is_number(const char *cell, SwQuantity quantity)
{
    double value;
    return sw_quantity_parse(cell, quantity, 1, &value, NULL);
}

char *sw_csv_head_unit(const char *head, SwQuantity quantity)
{
    for (const char *mark = strpbrk(head, ",([ _"); mark; mark = strpbrk(mark + 1, ",([ _")) {
        g_autofree char *unit = g_strstrip(g_strndup(mark + 1, strcspn(mark + 1, ")]")));
        g_autofree char *sample = g_strconcat("1 ", unit, NULL);
        if (*unit && !g_ascii_isdigit(*unit) && sw_csv_is_number(sample, quantity))
            return g_steal_pointer(&unit);
        if (strlen(mark) > 200)
            break;
    }
    return NULL;
}

double sw_csv_head_per_base(const char *head, SwQuantity quantity)
{
    g_autofree char *unit = sw_csv_head_unit(head, quantity);
    g_autofree char *sample = g_strconcat("1 ", unit, NULL);
    double one = 1;
    sw_quantity_parse(sample, quantity, 1, &one, NULL);
    return 1 / one;
}
