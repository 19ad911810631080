/* Keeps the results in step with the project, on worker threads. Sections come first, in a study
 * of their own, so that they can follow a drag. Call it from the main thread only. */
#pragma once

#include "study/study.h"

typedef struct SwRunner SwRunner;
typedef void (*SwRunnerNotify)(gpointer data);

/* `notify` is called whenever a study arrives, starts or stops. */
SwRunner *sw_runner_new(SwRunnerNotify notify, gpointer data);
/* Cancels its work without waiting for it. */
void sw_runner_free(SwRunner *runner);

/* Bridges wait until the project is `settled`. */
void sw_runner_want(SwRunner *runner, const SwProject *project, const char *folder,
                    gboolean settled);
/* Drops every result, as for another project. */
void sw_runner_forget(SwRunner *runner);
/* Until the next want. */
void sw_runner_cancel(SwRunner *runner);

/* The newest of each kind, which may be out of date, or NULL. */
const SwStudy *sw_runner_sections(const SwRunner *runner);
const SwStudy *sw_runner_study(const SwRunner *runner);
gboolean sw_runner_is_stale(const SwRunner *runner);
gboolean sw_runner_is_cancelled(const SwRunner *runner);
double sw_runner_progress(SwRunner *runner);
