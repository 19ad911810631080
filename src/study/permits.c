#include "study/permits.h"

#include "study/probe.h"

#include <math.h>

typedef struct {
    const SwBridgeResult *result;
    GPtrArray *places;
} Run;

static int compare_masses(gconstpointer a, gconstpointer b)
{
    double left = fmin((*(SwOutcome *const *)a)->permit_masses[0], INFINITY),
           right = fmin((*(SwOutcome *const *)b)->permit_masses[0], INFINITY);
    return (left > right) - (left < right);
}

static gboolean enter_place(int index, gpointer data, GError **error)
{
    const Run *run = data;
    const SwOutcome *place = run->places->pdata[index];
    for (guint i = 0; i < run->result->passages->len; i++)
        if (sw_passage_may_lower(run->result->passages->pdata[i], place->permit_masses[i]))
            return sw_probe_permits(run->result, place, error);
    return TRUE;
}

/* With the weakest places first, most of the rest are soon seen not to matter. */
gboolean sw_permits_run(const SwBridgeResult *result, SwJob *job, GError **error)
{
    g_autoptr(GPtrArray) places = g_ptr_array_new();
    for (guint i = 0;
         i < result->stations->len && result->passages->len > 0 && result->effects->len == 0; i++) {
        g_ptr_array_add(places, SW_STATION(result, i)->moment);
        g_ptr_array_add(places, SW_STATION(result, i)->shear);
    }
    g_ptr_array_sort(places, compare_masses);
    return sw_job_run(job, (int)places->len, enter_place, &(Run){result, places}, error);
}
