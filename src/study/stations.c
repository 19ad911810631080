#include "study/stations.h"

#include "base/numeric.h"
#include "study/digest.h"
#include "study/likeness.h"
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

typedef struct {
    int girder;
    double x;
    SwDigest *digests[2]; /* of the moment and of the shear */
    gboolean mirrored;    /* they are the mirror girder's */
} Record;

/* A composite deck that cracks by stress is run twice, on different rigidities. */
typedef struct {
    SwRigidity *rigidities;
    SwDeckMethod method;
    int n;
    Record *records; /* for each station */
} Pass;

typedef struct {
    SwBridgeResult *result;
    Pass *pass;
    const Pass *known; /* or NULL */
    gboolean symmetric;
    int *sources; /* for each station, its mirror if that one is searched for both; else −1 */
} Run;

void sw_pass_free(gpointer data)
{
    Pass *pass = data;
    for (int i = 0; i < 2 * pass->n; i++)
        sw_digest_unref(pass->records[i / 2].digests[i % 2]);
    g_free(pass->records);
    g_free(pass->rigidities);
    g_free(pass);
}

static int compare_records(gconstpointer a, gconstpointer b)
{
    const Record *p = a, *q = b;
    return p->girder != q->girder ? p->girder - q->girder : (p->x > q->x) - (p->x < q->x);
}

static const Record *find_record(const Pass *pass, int girder, double x)
{
    return pass ? bsearch(&(Record){.girder = girder, x}, pass->records, pass->n, sizeof(Record),
                          compare_records)
                : NULL;
}

static const Pass *pass_like(const SwBridgeResult *result, const SwBridgeResult *other)
{
    for (guint i = 0; other && i < other->passes->len && sw_same_layout(result, other); i++)
        if (((const Pass *)other->passes->pdata[i])->method == result->method &&
            sw_has_rigidities(result, ((const Pass *)other->passes->pdata[i])->rigidities))
            return other->passes->pdata[i];
    return NULL;
}

static void take_digests(Record *record, const Record *from, gboolean mirror)
{
    for (int kind = 0; kind < 2; kind++)
        record->digests[kind] = sw_digest_ref(from->digests[kind]);
    record->mirrored = from->mirrored != mirror;
}

static void plan_station(const Run *run, int index)
{
    Record *record = &run->pass->records[index];
    const Record *known = find_record(run->known, record->girder, record->x);
    const Record *mirror =
        run->symmetric
            ? find_record(run->pass, (int)run->result->mesh->girders->len + 1 - record->girder,
                          record->x)
            : NULL;
    gboolean may_recall = sw_probe_may_recall(run->result, record->girder);
    run->sources[index] =
        may_recall && !known && mirror && mirror < record ? (int)(mirror - run->pass->records) : -1;
    if (may_recall && known)
        take_digests(record, known, FALSE);
    run->result->searched += !record->digests[0] && run->sources[index] < 0;
}

static gboolean search_station(int index, gpointer data, GError **error)
{
    const Run *run = data;
    SwStation *station = SW_STATION(run->result, index);
    Record *record = &run->pass->records[index];
    if (record->digests[0] || run->sources[index] >= 0)
        return TRUE;
    if (!sw_probe_station(run->result, station, error))
        return FALSE;
    record->digests[SW_EFFECT_MOMENT] = sw_digest_new(station->moment);
    record->digests[SW_EFFECT_SHEAR] = sw_digest_new(station->shear);
    sw_outcome_drop_detail(station->moment);
    sw_outcome_drop_detail(station->shear);
    return TRUE;
}

static gboolean recall_station(int index, gpointer data, GError **error)
{
    const Run *run = data;
    SwStation *station = SW_STATION(run->result, index);
    Record *record = &run->pass->records[index];
    if (run->sources[index] >= 0)
        take_digests(record, &run->pass->records[run->sources[index]], TRUE);
    for (SwEffectKind kind = SW_EFFECT_MOMENT; !station->shear; kind++) {
        SwOutcome *outcome = sw_probe_recall(run->result, station, kind, record->digests[kind],
                                             record->mirrored, error);
        if (!outcome)
            return FALSE;
        sw_outcome_drop_detail(outcome);
        *(kind == SW_EFFECT_MOMENT ? &station->moment : &station->shear) = outcome;
    }
    return TRUE;
}

gboolean sw_stations_run(SwBridgeResult *result, SwJob *job, GError **error)
{
    if (!result->mesh || result->actions->loads->len == 0)
        return TRUE;
    for (guint i = 0; i < result->mesh->girders->len; i++)
        add_stations(result, SW_MESH_GIRDER(result->mesh, i));
    int n = (int)result->stations->len;
    g_autofree int *sources = g_new(int, n);
    Run run = {result, g_new(Pass, 1), pass_like(result, result->earlier), sw_is_symmetric(result),
               sources};
    run.known =
        run.known ? run.known : pass_like(result, sw_study_bridge(result->intact, result->bridge));
    *run.pass = (Pass){sw_rigidities_of(result), result->method, n, g_new0(Record, n)};
    g_ptr_array_add(result->passes, run.pass);
    for (int i = 0; i < n; i++)
        run.pass->records[i] =
            (Record){.girder = SW_STATION(result, i)->girder, SW_STATION(result, i)->x};
    for (int i = 0; i < n; i++)
        plan_station(&run, i);
    return sw_job_run(job, n, search_station, &run, error) &&
           sw_job_run(job, n, recall_station, &run, error);
}
