/* The background work of a document, with no window: edits, cancels and closing while it runs. */
#include "app/document.h"
#include "io/json.h"
#include "io/project-file.h"
#include "norms/norms.h"
#include "support.h"

#include <sys/wait.h>
#include <unistd.h>

static void read_results(G_GNUC_UNUSED SwChanges changes, gpointer data)
{
    const SwDocument *document = *(SwDocument **)data;
    const SwStudy *study = document ? sw_runner_study(document->runner) : NULL;
    g_free(study && study->faults->len == 0 ? sw_study_json(study, FALSE) : NULL);
}

static void run_for(int microseconds)
{
    for (gint64 end = g_get_monotonic_time() + microseconds; g_get_monotonic_time() < end;)
        if (!g_main_context_iteration(NULL, FALSE))
            g_usleep(200);
}

static void wait_for_results(const SwDocument *document)
{
    while (sw_runner_is_stale(document->runner))
        g_main_context_iteration(NULL, TRUE);
}

static void edit_at_random(GRand *random, SwDocument *document)
{
    g_autoptr(SwProject) draft = sw_document_draft(document);
    int choice = g_rand_int_range(random, 0, 6);
    if (choice == 0)
        sw_runner_cancel(document->runner);
    else if (choice == 1 && sw_history_label(document->history, -1))
        sw_document_go(document, -1);
    else if (choice == 2)
        SW_CHILD(SwPermanent, SW_CHILD(SwBridge, draft))->pressure += 0.1;
    else
        SW_CHILD(SwRect, SW_CHILD(SwSection, draft))->width += 0.001;
    if (choice > 1)
        g_assert_true(sw_document_submit(document, draft, choice == 3 ? NULL : "edit", NULL));
}

/* Whatever was reused or abandoned on the way, the last results are those of a fresh run. */
static void test_edits_cancels_and_closing(gconstpointer name)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(9);
    g_autofree char *path = example_path(name);
    SwDocument *document = NULL;
    SwDraft *draft = sw_draft_new();
    document = sw_document_new(read_results, &document);
    g_assert_true(sw_document_open(document, path, TRUE, NULL));
    wait_for_results(document);
    for (int step = 0; step < 30; step++) {
        edit_at_random(random, document);
        sw_draft_write(draft, sw_document_project(document), &(SwOrigin){0});
        run_for(g_rand_int_range(random, 0, 60000));
    }
    sw_document_go(document, 0);
    wait_for_results(document);
    g_autoptr(SwStudy) fresh = study_of_project(sw_document_project(document));
    g_autofree char *wanted = sw_study_json(fresh, TRUE);
    g_autofree char *got = sw_study_json(sw_runner_study(document->runner), TRUE);
    g_assert_cmpstr(got, ==, wanted);

    sw_document_recompute(document);
    run_for(30000);
    sw_document_free(g_steal_pointer(&document));
    sw_draft_remove(draft);
    sw_draft_free(draft);
    run_for(500000);
}

/* Piers, permits, staging and shells each share their work among threads in their own way. */
static void test_threads_agree(void)
{
    g_autofree char *path = source_path("tests/samples/project/version-1.span");
    g_autoptr(SwProject) project = sw_project_load(path, NULL, NULL);
    g_autoptr(SwStudy) alone = sw_study_run(project, "/", NULL, &(SwJob){.threads = 1});
    g_autoptr(SwStudy) shared = sw_study_run(project, "/", NULL, &(SwJob){.threads = 4});
    g_autofree char *wanted = sw_study_json(alone, TRUE);
    g_autofree char *got = sw_study_json(shared, TRUE);
    g_assert_cmpstr(got, ==, wanted);
}

static gpointer read_a_table_on_cue(gpointer waiting)
{
    g_atomic_int_add((int *)waiting, -1);
    while (g_atomic_int_get((int *)waiting) > 0)
        g_thread_yield();
    return sw_norms_file("angles.txt");
}

/* The tables are set up once in a process, so each try takes a new one, and this test runs first.
 */
static void test_first_use_by_two_threads(void)
{
    for (int i = 0; i < 300; i++) {
        int status, waiting = 2;
        pid_t child = fork();
        if (child == 0) {
            GThread *other = g_thread_new(NULL, read_a_table_on_cue, &waiting);
            _exit(!read_a_table_on_cue(&waiting) || !g_thread_join(other));
        }
        g_assert_cmpint(waitpid(child, &status, 0), ==, child);
        g_assert_cmpint(status, ==, 0);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, G_TEST_OPTION_ISOLATE_DIRS, NULL);
    g_test_add_func("/workers/first-use", test_first_use_by_two_threads);
    g_test_add_func("/workers/threads", test_threads_agree);
    g_test_add_data_func("/workers/t-beams", "t-beam-span.span", test_edits_cancels_and_closing);
    g_test_add_data_func("/workers/viaduct", "viaduct.span", test_edits_cancels_and_closing);
    return g_test_run();
}
