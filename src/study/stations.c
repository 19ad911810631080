#include "study/stations.h"

#include "base/numeric.h"
#include "study/probe.h"

#include <math.h>

enum { LEAST_DIVISIONS = 10 };

/* A drawn member can be a whole span long, and its ends would miss the greatest moment. */
static void add_inner_places(const SwMesh *mesh, const SwMeshGirder *girder, GArray *places)
{
    const double *at = sw_doubles(girder->at);
    for (int first = 0, last = 1; last < (int)girder->at->len; last++) {
        const SwMeshNode *node = SW_MESH_NODE(mesh, sw_girder_node(mesh, girder, last));
        if (!sw_mesh_node_is_supported(node) && last + 1 < (int)girder->at->len)
            continue;
        double pitch = (at[last] - at[first]) / LEAST_DIVISIONS;
        for (; first < last; first++) {
            int pieces = (int)lround((at[first + 1] - at[first]) / pitch);
            for (int k = 1; k < pieces; k++)
                sw_doubles_add(places, sw_lerp(at[first], at[first + 1], (double)k / pieces));
        }
    }
}

/* Where bars stop, the capacity steps down, and that is often the weakest place. */
static void add_changes(const SwMesh *mesh, const SwMeshGirder *girder, GArray *places)
{
    for (int i = 0; i < (int)girder->members->len; i++) {
        g_autoptr(GArray) changes = sw_doubles_new();
        sw_section_add_changes(SW_MESH_MEMBER(mesh, sw_girder_member(girder, i))->section, changes);
        for (guint k = 0; k < changes->len; k++) {
            double x = sw_doubles(changes)[k];
            if (x > sw_doubles(girder->at)[i] + SW_SAME_PLACE &&
                x < sw_doubles(girder->at)[i + 1] - SW_SAME_PLACE)
                sw_doubles_add(places, x);
        }
    }
}

static void add_stations(SwBridgeResult *result, const SwMeshGirder *girder)
{
    g_autoptr(GArray) places = g_array_copy(girder->at);
    if (result->mesh->drawn)
        add_inner_places(result->mesh, girder, places);
    add_changes(result->mesh, girder, places);
    SW_EACH (SwDefect, defect, result->bridge) {
        double ends[] = {defect->from, defect->to, (defect->from + defect->to) / 2};
        for (guint i = 0; i < G_N_ELEMENTS(ends) && defect->kind != SW_FAILED_JOINT; i++)
            if (ends[i] > 0 && ends[i] < sw_girder_length(girder) &&
                sw_defect_reaches(defect, girder->number, ends[i]))
                sw_doubles_add(places, ends[i]);
    }
    sw_doubles_sort_unique(places, SW_SAME_PLACE);
    for (guint i = 0; i < places->len; i++)
        g_array_append_vals(result->stations,
                            &(SwStation){girder->number, sw_doubles(places)[i], NULL, NULL}, 1);
}

static gboolean run_station(int index, gpointer data, GError **error)
{
    const SwBridgeResult *result = data;
    SwStation *station = SW_STATION(result, index);
    if (!sw_probe_station(result, station, error))
        return FALSE;
    sw_outcome_drop_detail(station->moment);
    sw_outcome_drop_detail(station->shear);
    return TRUE;
}

gboolean sw_stations_run(SwBridgeResult *result, SwJob *job, GError **error)
{
    if (!result->mesh || result->actions->loads->len == 0)
        return TRUE;
    for (guint i = 0; i < result->mesh->girders->len; i++)
        add_stations(result, SW_MESH_GIRDER(result->mesh, i));
    return sw_job_run(job, (int)result->stations->len, run_station, result, error);
}
