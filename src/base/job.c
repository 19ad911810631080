#include "base/job.h"

#include "base/i18n.h"

typedef struct {
    SwJob *job;
    SwJobStep step;
    gpointer data;
    int n;
    int next, failed; /* atomic */
    GError **errors;
    SwLanguage language;
} Loop;

static gpointer work(gpointer data)
{
    Loop *loop = data;
    sw_language_use(loop->language);
    while (!g_atomic_int_get(&loop->failed)) {
        int index = g_atomic_int_add(&loop->next, 1);
        if (index >= loop->n)
            break;
        GError **error = &loop->errors[index];
        if (g_cancellable_set_error_if_cancelled(loop->job->cancellable, error) ||
            !loop->step(index, loop->data, error))
            g_atomic_int_set(&loop->failed, TRUE);
        g_atomic_int_inc(&loop->job->done);
    }
    return NULL;
}

gboolean sw_job_run(SwJob *job, int n, SwJobStep step, gpointer data, GError **error)
{
    SwJob unwatched = {0};
    g_autofree GError **errors = g_new0(GError *, n + 1);
    Loop loop = {job ? job : &unwatched, step, data, n, 0, FALSE, errors, sw_language()};
    int threads = loop.job->threads > 0 ? loop.job->threads : (int)g_get_num_processors();
    g_atomic_int_set(&loop.job->done, 0);
    g_atomic_int_set(&loop.job->total, n);

    g_autoptr(GPtrArray) helpers = g_ptr_array_new();
    for (int i = 1; i < MIN(threads, n); i++)
        g_ptr_array_add(helpers, g_thread_new("sw-worker", work, &loop));
    work(&loop);
    for (guint i = 0; i < helpers->len; i++)
        g_thread_join(helpers->pdata[i]);

    for (int i = 0; i < n; i++) {
        if (errors[i] && error && !*error)
            *error = g_steal_pointer(&errors[i]);
        g_clear_error(&errors[i]);
    }
    return !loop.failed;
}

double sw_job_progress(SwJob *job)
{
    int total = g_atomic_int_get(&job->total), done = g_atomic_int_get(&job->done);
    return total > 0 ? MIN(1.0, (double)done / total) : 0;
}
