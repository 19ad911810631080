#include "programs.h"

#include <sys/wait.h>

void ran_clear(Ran *ran)
{
    g_free(ran->out);
    g_free(ran->err);
}

Ran spawn(const char **argv)
{
    Ran ran;
    g_assert_true(g_spawn_sync(NULL, (char **)argv, NULL, G_SPAWN_SEARCH_PATH, NULL, NULL, &ran.out,
                               &ran.err, &ran.status, NULL));
    if (!WIFEXITED(ran.status))
        g_error("%s was killed by signal %d: %s", argv[0], WTERMSIG(ran.status), ran.err);
    ran.status = WEXITSTATUS(ran.status);
    return ran;
}

char *report_text(const char **words)
{
    g_autofree char *pdf = scratch_file("report.pdf", "");
    g_autoptr(GStrvBuilder) line = g_strv_builder_new();
    g_strv_builder_add_many(line, g_getenv("SW_CLI"), "report", "-o", pdf, NULL);
    g_strv_builder_addv(line, words);
    g_auto(GStrv) argv = g_strv_builder_end(line);
    g_auto(Ran) written = spawn((const char **)argv);
    g_auto(Ran) read = spawn((const char *[]){"pdftotext", "-layout", pdf, "-", NULL});
    if (written.status != 0)
        g_error("%s", written.err);
    return g_steal_pointer(&read.out);
}
