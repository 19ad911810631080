#include "model/staging.h"

#include "base/error.h"
#include "base/i18n.h"

#include <math.h>

#define SLACK 1e-6 /* m */

const SwVariant *sw_staging_built(const SwStaging *staging)
{
    const SwVariant *named = SW_FIND(SwVariant, staging, staging->built);
    return named ? named : SW_CHILD(SwVariant, staging);
}

static gboolean check_on_girder(gconstpointer node, double from, double to, double length,
                                GError **error)
{
    return (from >= -SLACK && to <= length + SLACK) ||
           sw_node_fail(node, "x", error, _("It runs off the girder. Keep it from 0 to %s."),
                        sw_significant(length, 9).text);
}

static int compare_pours(gconstpointer a, gconstpointer b)
{
    double left = (*(SwPour *const *)a)->x, right = (*(SwPour *const *)b)->x;
    return (left > right) - (left < right);
}

/* On the elevation a stage is drawn at minus its number. */
static gboolean check_cover(const SwVariant *variant, GPtrArray *pours, double length,
                            GError **error)
{
    double end = 0;
    g_ptr_array_sort(pours, compare_pours);
    for (guint i = 0; i <= pours->len; i++) {
        const SwPour *pour = i < pours->len ? pours->pdata[i] : NULL;
        double start = pour ? pour->x : length;
        if (start > end + SLACK) {
            sw_node_fail(
                variant, NULL, error,
                _("The stretch from %s to %s m is never poured. Add a pour, or lengthen one."),
                sw_short(end).text, sw_short(start).text);
            return sw_error_mark(error, (start + end) / 2, 0);
        }
        if (pour && start < end - SLACK) {
            sw_node_fail(pour, "x", error,
                         _("It overlaps another pour from %s to %s m. Shorten one of them."),
                         sw_short(start).text, sw_short(fmin(end, start + pour->length)).text);
            return sw_error_mark(error, start, -sw_node_number(pour->node.parent));
        }
        end = pour ? start + pour->length : end;
    }
    return TRUE;
}

static gboolean check_variant(const SwVariant *variant, double length, GError **error)
{
    g_autoptr(GPtrArray) pours = g_ptr_array_new();
    SW_EACH (SwPourStage, stage, variant) {
        SW_EACH (SwPour, pour, stage) {
            if (!check_on_girder(pour, pour->x, pour->x + pour->length, length, error))
                return FALSE;
            g_ptr_array_add(pours, pour);
        }
        SW_EACH (SwPlainLoad, load, stage)
            if (!check_on_girder(load, load->x, load->x + load->length, length, error))
                return FALSE;
    }
    return check_cover(variant, pours, length, error);
}

gboolean sw_validate_pours(const SwStaging *staging, double length, GError **error)
{
    SW_EACH (SwGauge, gauge, staging)
        if (!check_on_girder(gauge, gauge->x, gauge->x, length, error))
            return FALSE;
    SW_EACH (SwVariant, variant, staging)
        if (!check_variant(variant, length, error))
            return FALSE;
    return TRUE;
}
