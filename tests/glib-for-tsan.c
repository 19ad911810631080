/* The linker routes these GLib calls through here, to tell the thread sanitizer of the ordering
 * that each of them promises. It cannot see GLib's own futexes and atomics. */
#include <gio/gio.h>
#include <sanitizer/tsan_interface.h>

/* NOLINTBEGIN(bugprone-reserved-identifier, bugprone-macro-parentheses): the linker's names */
#define WRAP(type, name, parameters)                                                               \
    type __real_##name parameters;                                                                 \
    type __wrap_##name parameters

WRAP(void, g_mutex_lock, (GMutex * mutex))
{
    __real_g_mutex_lock(mutex);
    __tsan_acquire(mutex);
}

WRAP(void, g_mutex_unlock, (GMutex * mutex))
{
    __tsan_release(mutex);
    __real_g_mutex_unlock(mutex);
}

static _Thread_local GDestroyNotify clear_box;

static void acquire_and_clear(gpointer box)
{
    __tsan_acquire(box);
    clear_box(box);
}

WRAP(void, g_atomic_rc_box_release_full, (gpointer box, GDestroyNotify clear))
{
    __tsan_release(box);
    clear_box = clear;
    __real_g_atomic_rc_box_release_full(box, acquire_and_clear);
}

/* A task's data is freed by whichever thread lets go of the task last. */
typedef struct {
    GTask *task;
    GTaskThreadFunc run;
    gpointer data;
    GDestroyNotify free_data;
} Errand;

static void free_errand(gpointer data)
{
    Errand *errand = data;
    __tsan_acquire(errand);
    errand->free_data(errand->data);
    g_free(errand);
}

WRAP(void, g_task_set_task_data, (GTask * task, gpointer data, GDestroyNotify free_data))
{
    __real_g_task_set_task_data(
        task, g_memdup2(&(Errand){task, NULL, data, free_data}, sizeof(Errand)), free_errand);
}

static void run_errand(GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
    Errand *errand = data;
    __tsan_acquire(errand);
    errand->run(task, source, errand->data, cancellable);
    __tsan_release(errand);
}

WRAP(void, g_task_run_in_thread, (GTask * task, GTaskThreadFunc run))
{
    Errand *errand = g_task_get_task_data(task);
    errand->run = run;
    __tsan_release(errand);
    __real_g_task_run_in_thread(task, run_errand);
}

WRAP(void, g_task_return_pointer, (GTask * task, gpointer result, GDestroyNotify free_result))
{
    __tsan_release(g_task_get_task_data(task));
    __real_g_task_return_pointer(task, result, free_result);
}

WRAP(gpointer, g_task_propagate_pointer, (GTask * task, GError **error))
{
    __tsan_acquire(g_task_get_task_data(task));
    return __real_g_task_propagate_pointer(task, error);
}

/* The program has one kind of pool, whose jobs run one after another. */
static GFunc pool_job;

static void run_job(gpointer item, gpointer data)
{
    __tsan_acquire(&pool_job);
    pool_job(item, data);
    __tsan_release(&pool_job);
}

WRAP(GThreadPool *, g_thread_pool_new,
     (GFunc job, gpointer data, int threads, gboolean exclusive, GError **error))
{
    if (!pool_job)
        pool_job = job;
    return __real_g_thread_pool_new(run_job, data, threads, exclusive, error);
}

WRAP(gboolean, g_thread_pool_push, (GThreadPool * pool, gpointer item, GError **error))
{
    __tsan_release(&pool_job);
    return __real_g_thread_pool_push(pool, item, error);
}

WRAP(void, g_thread_pool_free, (GThreadPool * pool, gboolean immediate, gboolean wait))
{
    __real_g_thread_pool_free(pool, immediate, wait);
    __tsan_acquire(&pool_job);
}
/* NOLINTEND(bugprone-reserved-identifier, bugprone-macro-parentheses) */
