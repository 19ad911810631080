#include "app/runner.h"

typedef struct {
    SwRunner *runner; /* NULL once nobody waits for it; main thread only */
    SwProject *project;
    char *folder; /* NULL for the sections alone */
    SwStudy *earlier;
    SwJob job;
} Work;

struct SwRunner {
    SwRunnerNotify notify;
    gpointer data;
    SwProject *wanted;
    char *folder;
    gboolean settled, cancelled;
    SwStudy *sections, *study;
    Work *quick, *full;
};

static void work_free(gpointer data)
{
    Work *work = data;
    sw_node_unref(work->project);
    sw_study_unref(work->earlier);
    g_object_unref(work->job.cancellable);
    g_free(work->folder);
    g_free(work);
}

static void abandon(Work **work)
{
    if (!*work)
        return;
    (*work)->runner = NULL;
    g_cancellable_cancel((*work)->job.cancellable);
    *work = NULL;
}

static void run_in_thread(GTask *task, G_GNUC_UNUSED gpointer source, gpointer data,
                          G_GNUC_UNUSED GCancellable *cancellable)
{
    Work *work = data;
    SwStudy *study = work->folder
                         ? sw_study_run(work->project, work->folder, work->earlier, &work->job)
                         : sw_study_sections(work->project, work->earlier);
    g_task_return_pointer(task, study, (GDestroyNotify)sw_study_unref);
}

static void start_next(SwRunner *runner);

static void finished(G_GNUC_UNUSED GObject *source, GAsyncResult *result, gpointer data)
{
    const Work *work = data;
    SwRunner *runner = work->runner;
    if (!runner)
        return;
    SwStudy **slot = work->folder ? &runner->study : &runner->sections;
    g_autoptr(SwStudy) old = *slot; /* kept until the listener has let go of it */
    *slot = g_task_propagate_pointer(G_TASK(result), NULL);
    *(work->folder ? &runner->full : &runner->quick) = NULL;
    start_next(runner);
    runner->notify(runner->data);
}

static Work *start(SwRunner *runner, const char *folder)
{
    Work *work = g_new(Work, 1);
    const SwStudy *earlier = folder && runner->study ? runner->study : runner->sections;
    *work = (Work){runner,
                   sw_node_ref(runner->wanted),
                   g_strdup(folder),
                   earlier ? sw_study_ref(earlier) : NULL,
                   {.cancellable = g_cancellable_new()}};
    g_autoptr(GTask) task = g_task_new(NULL, NULL, finished, work);
    g_task_set_task_data(task, work, work_free);
    g_task_run_in_thread(task, run_in_thread);
    return work;
}

static void start_next(SwRunner *runner)
{
    if (runner->quick || runner->full)
        return;
    if (!runner->sections || runner->sections->project != runner->wanted)
        runner->quick = start(runner, NULL);
    else if (runner->settled && !runner->cancelled && sw_runner_is_stale(runner))
        runner->full = start(runner, runner->folder);
}

SwRunner *sw_runner_new(SwRunnerNotify notify, gpointer data)
{
    SwRunner *runner = g_new0(SwRunner, 1);
    runner->notify = notify;
    runner->data = data;
    return runner;
}

void sw_runner_forget(SwRunner *runner)
{
    abandon(&runner->quick);
    abandon(&runner->full);
    g_clear_pointer(&runner->sections, sw_study_unref);
    g_clear_pointer(&runner->study, sw_study_unref);
}

void sw_runner_free(SwRunner *runner)
{
    sw_runner_forget(runner);
    sw_node_unref(runner->wanted);
    g_free(runner->folder);
    g_free(runner);
}

void sw_runner_want(SwRunner *runner, const SwProject *project, const char *folder,
                    gboolean settled)
{
    g_autoptr(SwProject) old = runner->wanted;
    runner->wanted = sw_node_ref(project);
    g_free(runner->folder);
    runner->folder = g_strdup(folder);
    runner->settled = settled;
    runner->cancelled = FALSE;
    if (project != old)
        abandon(&runner->full);
    start_next(runner);
}

void sw_runner_cancel(SwRunner *runner)
{
    abandon(&runner->full);
    runner->cancelled = TRUE;
    runner->notify(runner->data);
}

const SwStudy *sw_runner_sections(const SwRunner *runner)
{
    return sw_runner_is_stale(runner) ? runner->sections : runner->study;
}

const SwStudy *sw_runner_study(const SwRunner *runner)
{
    return runner->study;
}

gboolean sw_runner_is_stale(const SwRunner *runner)
{
    return !runner->study || runner->study->project != runner->wanted;
}

gboolean sw_runner_is_cancelled(const SwRunner *runner)
{
    return runner->cancelled && sw_runner_is_stale(runner);
}

double sw_runner_progress(SwRunner *runner)
{
    return runner->full ? sw_job_progress(&runner->full->job) : 0;
}
