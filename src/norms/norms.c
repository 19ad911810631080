#include "norms/norms.h"

#include "base/error.h"
#include "base/i18n.h"
#include "base/numeric.h"
#include "base/text.h"
#include "norms-resources.h"

#include <math.h>

#define FOLDER "/org/spanwright/Spanwright/norms/"

typedef struct {
    char *name;
    char **aliases, **loads;
    double up_to;
} Row;

struct SwNorms {
    GPtrArray *values, *rows;
    GHashTable *by_key;
};

static const char *source_title(const char *source)
{
    static const char *const titles[][2] = {
        {"odm", N_("ODM 218.4.025-2016")},     {"sp159", N_("SP 159.1325800.2014")},
        {"sp35", N_("SP 35.13330")},           {"gost32960", N_("GOST 32960-2014")},
        {"en1991", N_("EN 1991-2")},           {"ours", N_("This program's reading")},
        {"ice", N_("TsNIIS guidance on ice")}, {"eps", N_("ODM 218.2.103-2020")},
        {"nchrp", N_("NCHRP report 529")},     {"sp16", N_("SP 16.13330.2017")},
        {"sp20", N_("SP 20.13330.2016")},      {"course", N_("A design course on roof trusses")},
    };
    for (guint i = 0; i < G_N_ELEMENTS(titles); i++)
        if (g_strcmp0(source, titles[i][0]) == 0)
            return titles[i][1];
    g_error("the norm tables name an unknown source, %s", source);
}

static SwMark parse_mark(const char *text, SwMark fallback)
{
    if (text && g_str_has_suffix(text, "secondary"))
        return SW_SECONDARY;
    return text && g_str_has_suffix(text, "unconfirmed") ? SW_UNCONFIRMED : fallback;
}

static void value_free(gpointer data)
{
    SwNormValue *value = data;
    g_free(value->key);
    g_free(value->clause);
    g_free(value);
}

static void row_free(gpointer data)
{
    Row *row = data;
    g_free(row->name);
    g_strfreev(row->aliases);
    g_strfreev(row->loads);
    g_free(row);
}

static void read_value(SwNorms *norms, GKeyFile *file, const char *row, const char *name)
{
    g_autofree char *text = g_key_file_get_string(file, row, name, NULL);
    g_autofree char *source = g_key_file_get_string(file, row, "source", NULL);
    g_autofree char *mark = g_key_file_get_string(file, row, "mark", NULL);
    SwNormValue *value = g_new0(SwNormValue, 1);
    value->key = g_strconcat(row, ".", name, NULL);
    value->value = g_ascii_strtod(text, NULL);
    value->source = source_title(source);
    value->clause = g_key_file_get_string(file, row, "clause", NULL);
    value->mark = parse_mark(text, parse_mark(mark, SW_FROM_NORM));
    g_ptr_array_add(norms->values, value);
    g_hash_table_insert(norms->by_key, value->key, value);
}

static void read_row(SwNorms *norms, GKeyFile *file, const char *name)
{
    static const char *const about[] = {"names", "up-to", "source", "clause",
                                        "mark",  "loads", NULL};
    g_auto(GStrv) keys = g_key_file_get_keys(file, name, NULL, NULL);
    for (char **key = keys; *key; key++)
        if (!g_strv_contains(about, *key))
            read_value(norms, file, name, *key);
    if (!g_key_file_has_key(file, name, "names", NULL))
        return;
    Row *row = g_new(Row, 1);
    row->name = g_strdup(name);
    row->aliases = g_key_file_get_string_list(file, name, "names", NULL, NULL);
    row->loads = g_key_file_get_string_list(file, name, "loads", NULL, NULL);
    row->up_to = g_key_file_has_key(file, name, "up-to", NULL)
                     ? g_key_file_get_double(file, name, "up-to", NULL)
                     : INFINITY;
    g_ptr_array_add(norms->rows, row);
}

/* Of two threads that ask GLib for a static resource first, one may get NULL. */
static GResource *tables(void)
{
    static GResource *resource;
    if (g_once_init_enter(&resource))
        g_once_init_leave(&resource, sw_norms_get_resource());
    return resource;
}

GBytes *sw_norms_file(const char *name)
{
    g_autofree char *path = g_strconcat(FOLDER, name, NULL);
    return g_resource_lookup_data(tables(), path, 0, NULL);
}

static void read_table(SwNorms *norms, const char *name)
{
    g_autoptr(GBytes) bytes = sw_norms_file(name);
    g_autoptr(GKeyFile) file = g_key_file_new();
    if (!g_key_file_load_from_bytes(file, bytes, G_KEY_FILE_NONE, NULL))
        g_error("the built-in table %s is malformed", name);
    g_auto(GStrv) rows = g_key_file_get_groups(file, NULL);
    for (char **row = rows; *row; row++)
        read_row(norms, file, *row);
}

SwNorms *sw_norms_new(void)
{
    static const char *const tables[] = {"materials.ini",  "traffic.ini",   "design-loads.ini",
                                         "rating.ini",     "composite.ini", "ice.ini",
                                         "embankment.ini", "truss.ini"};
    SwNorms *norms = g_new(SwNorms, 1);
    norms->values = g_ptr_array_new_with_free_func(value_free);
    norms->rows = g_ptr_array_new_with_free_func(row_free);
    norms->by_key = g_hash_table_new(g_str_hash, g_str_equal);
    for (guint i = 0; i < G_N_ELEMENTS(tables); i++)
        read_table(norms, tables[i]);
    return norms;
}

void sw_norms_free(SwNorms *norms)
{
    if (!norms)
        return;
    g_hash_table_unref(norms->by_key);
    g_ptr_array_unref(norms->values);
    g_ptr_array_unref(norms->rows);
    g_free(norms);
}

gboolean sw_norms_override(SwNorms *norms, const char *key, double value, GError **error)
{
    /* Further off than this, a value is a slip of units, and could also stall the search. */
    const double most_times = 10;
    SwNormValue *entry = g_hash_table_lookup(norms->by_key, key);
    if (!entry)
        return sw_fail(error,
                       _("“%s” is not in the tables. Run “spanwright-cli norms” for a list."), key);
    if (entry->mark == SW_OVERRIDDEN)
        return sw_fail(error, _("“%s” is overridden twice. Keep one."), key);
    if (entry->value > 0 &&
        (value > entry->value * most_times || value < entry->value / most_times))
        return sw_fail(error, _("It is over ten times off the table's value. Check its unit."));
    entry->value = value;
    entry->mark = SW_OVERRIDDEN;
    return TRUE;
}

double sw_norms_get(SwNorms *norms, const char *row, const char *name)
{
    g_autofree char *key = g_strconcat(row, ".", name, NULL);
    SwNormValue *entry = g_hash_table_lookup(norms->by_key, key);
    if (!entry)
        g_error("the norm tables have no %s", key);
    g_atomic_int_set(&entry->used, TRUE);
    return entry->value;
}

gboolean sw_norms_has(const SwNorms *norms, const char *row, const char *name)
{
    g_autofree char *key = g_strconcat(row, ".", name, NULL);
    return g_hash_table_contains(norms->by_key, key);
}

double sw_norms_get_or(SwNorms *norms, const char *row, const char *name, double fallback)
{
    return sw_norms_has(norms, row, name) ? sw_norms_get(norms, row, name) : fallback;
}

double sw_norms_get_nth(SwNorms *norms, const char *row, const char *stem, int n)
{
    g_autofree char *name = g_strdup_printf("%s-%d", stem, n);
    return sw_norms_get_or(norms, row, name, NAN);
}

double sw_norms_curve(SwNorms *norms, const char *row, double at, double *used)
{
    g_autofree char *prefix = g_strconcat(row, ".at:", NULL);
    SwNormValue *low = NULL, *high = NULL;
    double from = NAN, to = NAN;
    for (guint i = 0; i < norms->values->len && !(to >= at); i++) {
        if (!g_str_has_prefix(((SwNormValue *)norms->values->pdata[i])->key, prefix))
            continue;
        low = high;
        from = to;
        high = norms->values->pdata[i];
        to = g_ascii_strtod(high->key + strlen(prefix), NULL);
    }
    if (!high)
        g_error("the norm tables have no curve %s", row);
    gboolean between = low && at < to;
    g_atomic_int_set(&high->used, TRUE);
    if (between)
        g_atomic_int_set(&low->used, TRUE);
    if (used)
        *used = between ? at : to;
    return between ? sw_lerp(low->value, high->value, (at - from) / (to - from)) : high->value;
}

const char *const *sw_norms_loads(const SwNorms *norms, const char *row)
{
    for (guint i = 0; i < norms->rows->len; i++)
        if (g_str_equal(((const Row *)norms->rows->pdata[i])->name, row))
            return (const char *const *)((const Row *)norms->rows->pdata[i])->loads;
    return NULL;
}

static gboolean goes_by(const Row *row, const char *name)
{
    for (char **alias = row->aliases; *alias; alias++)
        if (sw_names_match(*alias, name))
            return TRUE;
    return FALSE;
}

const char *sw_norms_row(const SwNorms *norms, const char *table, const char *name, double size)
{
    const char *last = NULL;
    for (guint i = 0; i < norms->rows->len; i++) {
        const Row *row = norms->rows->pdata[i];
        if (!g_str_has_prefix(row->name, table) || !goes_by(row, name))
            continue;
        if (size <= row->up_to + 1e-9)
            return row->name;
        last = row->name;
    }
    return isnan(size) ? last : NULL;
}

char *sw_norms_names(const SwNorms *norms, const char *table)
{
    GString *names = g_string_new(NULL);
    const char *last = "";
    for (guint i = 0; i < norms->rows->len; i++) {
        const Row *row = norms->rows->pdata[i];
        if (g_str_has_prefix(row->name, table) && !g_str_equal(row->aliases[0], last))
            g_string_append_printf(names, names->len ? ", %s" : "%s", row->aliases[0]);
        last = row->aliases[0];
    }
    return g_string_free(names, FALSE);
}

const GPtrArray *sw_norms_values(const SwNorms *norms)
{
    return norms->values;
}

GPtrArray *sw_norms_ledger(const SwNorms *norms)
{
    GPtrArray *ledger = g_ptr_array_new();
    for (guint i = 0; i < norms->values->len; i++) {
        SwNormValue *value = norms->values->pdata[i];
        if (g_atomic_int_get(&value->used) && value->mark != SW_FROM_NORM)
            g_ptr_array_add(ledger, value);
    }
    return ledger;
}

const char *sw_mark_label(SwMark mark)
{
    static const char *const labels[] = {
        [SW_FROM_NORM] = N_("from the norm"),
        [SW_SECONDARY] = N_("secondary source"),
        [SW_UNCONFIRMED] = N_("unconfirmed"),
        [SW_OVERRIDDEN] = N_("overridden"),
    };
    return _(labels[mark]);
}
