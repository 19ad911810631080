/* Rating a three-span viaduct of six girders, against the baseline, and what follows an edit. */
#include "base/numeric.h"
#include "baseline.h"
#include "io/json.h"
#include "io/project-file.h"
#include "study/probe.h"
#include "support.h"

#include <glib/gstdio.h>
#include <stdio.h>
#include <sys/resource.h>

enum { RUNS = 5 };

typedef struct {
    const SwProject *project;
    const SwStudy *earlier;
    SwJob job;
    SwStudy *study;
} Run;

static gpointer run_study(gpointer data)
{
    Run *run = data;
    sw_study_unref(run->study);
    run->study = sw_study_run(run->project, "/", run->earlier, &run->job);
    return NULL;
}

static double median_seconds(GThreadFunc work, gpointer data)
{
    g_autoptr(GArray) times = sw_doubles_new();
    for (int i = 0; i < RUNS; i++) {
        g_autoptr(GTimer) timer = g_timer_new();
        work(data);
        sw_doubles_add(times, g_timer_elapsed(timer, NULL));
    }
    sw_doubles_sort_unique(times, -1);
    return sw_doubles(times)[RUNS / 2];
}

static gpointer click(gpointer result)
{
    sw_outcome_free(sw_probe(result, SW_EFFECT_SHEAR, 2, 42, NULL));
    return NULL;
}

static gpointer run_program(gpointer path)
{
    g_autofree char *out = NULL;
    g_assert_true(
        g_spawn_sync(NULL, (char *[]){(char *)g_getenv("SW_CLI"), "run", path, "--json", NULL},
                     NULL, G_SPAWN_LEAVE_DESCRIPTORS_OPEN, NULL, NULL, &out, NULL, NULL, NULL));
    return NULL;
}

static void time_the_program(void)
{
    g_autoptr(SwProject) beam =
        project_of("<section id='g' e='206000' g='78000' i='0.1' j='0.001'/><vehicle id='v' "
                   "track='1.9' width='2.5'><axle x='0' load='252'/>"
                   "<axle x='1.2' load='252'/><axle x='2.4' load='252'/><axle x='3.6' "
                   "load='252'/></vehicle><bridge id='b' kind='steel'>"
                   "<deck spans='42 63 42' from='-2.5' to='2.5' divisions='40'><girder y='0' "
                   "section='g'/></deck>"
                   "<roadway from='-2.25' to='2.25' carriageway='-2.25 2.25' lanes='1'/><traffic "
                   "id='t' load='v'/></bridge>");
    g_autofree char *path = NULL;
    g_close(g_file_open_tmp("beam-XXXXXX.span", &path, NULL), NULL);
    sw_project_save(beam, path, NULL);
    printf("line beam, whole process: %.0f ms\n", 1e3 * median_seconds(run_program, path));
    g_remove(path);
}

static void time_an_edit_and_a_cancel(const SwStudy *study)
{
    g_autoptr(SwProject) edited = sw_node_copy(study->project);
    g_autoptr(GCancellable) cancellable = g_cancellable_new();
    SW_CHILD(SwPermanent, SW_CHILD(SwBridge, edited))->pressure += 1;
    SW_CHILD(SwSteel, edited)->ry -= 10;
    Run edit = {.project = edited, study};
    double seconds = median_seconds(run_study, &edit);
    printf("a new strength and surfacing: %.0f ms, %d stations searched\n", 1e3 * seconds,
           first_bridge(edit.study)->searched);
    sw_study_unref(edit.study);
    GThread *thread = g_thread_new(NULL, run_study,
                                   &(Run){.project = edited, .job = {.cancellable = cancellable}});
    g_usleep(G_USEC_PER_SEC / 5);
    g_autoptr(GTimer) timer = g_timer_new();
    g_cancellable_cancel(cancellable);
    g_thread_join(thread);
    printf("cancel: %.1f ms\n", 1e3 * g_timer_elapsed(timer, NULL));
}

static void time_variant(const char *name, int divisions, double shift, double reference)
{
    g_autoptr(SwProject) project = wide_viaduct(divisions, shift, "grillage");
    Run run = {.project = project, .job = {.threads = 2}};
    double seconds = median_seconds(run_study, &run);
    printf("%s: %.2f s, %.1f times as long\n", name, seconds, seconds / reference);
    sw_study_unref(run.study);
}

int main(void)
{
    g_autoptr(SwProject) project = wide_viaduct(33, 0, "grillage");
    Run one = {.project = project, .job = {.threads = 1}},
        two = {.project = project, .job = {.threads = 2}};
    double alone = median_seconds(run_study, &one), both = median_seconds(run_study, &two),
           shortfall;
    g_autofree char *first = sw_study_json(one.study, TRUE);
    g_autofree char *second = sw_study_json(two.study, TRUE);
    const SwBridgeResult *result = first_bridge(two.study);
    double baseline = baseline_seconds(result, 20, &shortfall);
    struct rusage usage;
    printf("%u stations: %.2f s on two threads, %.2f s on one (%.2f times), results %s\n",
           result->stations->len, both, alone, alone / both,
           g_str_equal(first, second) ? "identical" : "DIFFERENT");
    printf("baseline on one thread, from every 20th station: %.1f s (%.0f and %.0f times ours); up "
           "to %.1f %% low\n",
           baseline, baseline / both, baseline / alone, 100 * shortfall);
    time_variant("carriageway 1 cm off the axis", 33, 0.01, both);
    time_variant("105 divisions", 105, 0, both);
    printf("a click on a girder: %.1f ms\n", 1e3 * median_seconds(click, (gpointer)result));
    time_an_edit_and_a_cancel(two.study);
    time_the_program();
    getrusage(RUSAGE_SELF, &usage);
    printf("peak memory of all this: %ld MB\n", usage.ru_maxrss / 1024);
    sw_study_unref(one.study);
    sw_study_unref(two.study);
    return !g_str_equal(first, second);
}
