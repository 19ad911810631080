/* Long work that can be watched and cancelled, and a loop that shares it among the cores. */
#pragma once

#include <gio/gio.h>

/* Zero it to start. Any function that takes a job also takes NULL. */
typedef struct {
    GCancellable *cancellable;
    int threads;     /* 0: one for each core */
    int done, total; /* atomic */
} SwJob;

typedef gboolean (*SwJobStep)(int index, gpointer data, GError **error);

/* Runs step(0) … step(n − 1) in parallel. On failure gives the error of the lowest index. */
gboolean sw_job_run(SwJob *job, int n, SwJobStep step, gpointer data, GError **error);

/* The part of the running loop that is done. Safe from any thread. */
double sw_job_progress(SwJob *job);
