#include "base/worksheet.h"

#include "base/i18n.h"

#include <math.h>

static void finding_free(gpointer data)
{
    SwFinding *finding = data;
    sw_check_free(finding->check);
    g_free(finding->key);
    g_free(finding->title);
    g_free(finding->reason);
    g_free(finding);
}

gpointer sw_worksheet_new(gsize size, gconstpointer subject, GDestroyNotify clear)
{
    SwWorksheet *sheet = g_malloc0(size);
    *sheet = (SwWorksheet){subject, g_ptr_array_new_with_free_func(finding_free),
                           g_ptr_array_new_with_free_func(g_free), clear};
    return sheet;
}

void sw_worksheet_free(gpointer sheet)
{
    SwWorksheet *own = sheet;
    if (own->clear)
        own->clear(own);
    g_ptr_array_unref(own->findings);
    g_ptr_array_unref(own->notes);
    g_free(own);
}

SwCheck *sw_worksheet_begin(SwWorksheet *sheet, const char *key, const char *title,
                            const char *clause)
{
    SwFinding finding = {g_strdup(key), g_strdup(title), sw_check_new(clause), SW_UNBOUNDED, NAN,
                         NULL};
    g_ptr_array_add(sheet->findings, g_memdup2(&finding, sizeof finding));
    return finding.check;
}

static SwFinding *last_of(const SwWorksheet *sheet)
{
    return sheet->findings->pdata[sheet->findings->len - 1];
}

void sw_worksheet_bound(SwWorksheet *sheet, SwBound bound, double limit)
{
    last_of(sheet)->bound = bound;
    last_of(sheet)->limit = limit;
}

void sw_worksheet_refuse(SwWorksheet *sheet, const char *reason)
{
    g_free(last_of(sheet)->reason);
    last_of(sheet)->reason = g_strdup(reason);
}

void sw_worksheet_note(SwWorksheet *sheet, const char *format, ...)
{
    va_list args;
    va_start(args, format);
    g_autofree char *note = g_strdup_vprintf(format, args);
    va_end(args);
    if (!g_ptr_array_find_with_equal_func(sheet->notes, note, g_str_equal, NULL))
        g_ptr_array_add(sheet->notes, g_steal_pointer(&note));
}

const SwFinding *sw_worksheet_find(const SwWorksheet *sheet, const char *key)
{
    for (guint i = 0; i < sheet->findings->len; i++)
        if (g_strcmp0(SW_FINDING(sheet, i)->key, key) == 0)
            return SW_FINDING(sheet, i);
    return NULL;
}

static const SwStep *result_of(const SwFinding *finding)
{
    guint n = finding && !finding->reason ? finding->check->steps->len : 0;
    return n > 0 ? sw_check_step(finding->check, n - 1) : NULL;
}

double sw_finding_value(const SwFinding *finding)
{
    return result_of(finding) ? result_of(finding)->value : NAN;
}

SwQuantity sw_finding_quantity(const SwFinding *finding)
{
    return result_of(finding) ? result_of(finding)->quantity : SW_NUMBER;
}

gboolean sw_finding_holds(const SwFinding *finding)
{
    double excess = sw_finding_value(finding) - finding->limit;
    return finding->bound == SW_UNBOUNDED ||
           (finding->bound == SW_AT_MOST ? excess : -excess) <= 1e-9;
}

char *sw_worksheet_verdict(const SwWorksheet *sheet)
{
    int bounded = 0, failed = 0;
    const char *title = NULL;
    for (guint i = 0; i < sheet->findings->len; i++) {
        title = SW_FINDING(sheet, i)->bound != SW_UNBOUNDED ? SW_FINDING(sheet, i)->title : title;
        bounded += SW_FINDING(sheet, i)->bound != SW_UNBOUNDED;
        failed += !sw_finding_holds(SW_FINDING(sheet, i));
    }
    if (bounded == 0)
        return NULL;
    if (bounded == 1 && !failed)
        return g_strdup_printf(_("One check is made, and it holds: %s."), title);
    return failed ? g_strdup_printf(_("Checks that do not hold: %d of %d."), failed, bounded)
                  : g_strdup_printf(_("Every check holds: %d in all."), bounded);
}
