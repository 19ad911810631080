/* The permit command on a thousand spans of six T-beams, no two alike. */
#include "base/numeric.h"
#include "io/project-file.h"
#include "support.h"

#include <glib/gstdio.h>
#include <stdio.h>

enum { SPANS = 1000 };

static char *span_path(const char *folder, int index)
{
    return g_strdup_printf("%s/%04d.span", folder, index);
}

int main(void)
{
    g_autofree char *example = example_path("t-beam-span.span");
    g_autofree char *vehicle = example_path("trailer-permit.span");
    g_autofree char *folder = g_dir_make_tmp("spanwright-XXXXXX", NULL);
    g_autoptr(SwProject) project = sw_project_load(example, NULL, NULL);
    g_autofree char *out = NULL;
    int status;
    for (int i = 0; i < SPANS; i++) {
        g_autofree char *path = span_path(folder, i);
        sw_doubles(SW_CHILD(SwDeck, SW_CHILD(SwBridge, project))->spans)[0] = 11 + 0.001 * i;
        /* Every other one is not symmetric, so that each of its girders is searched. */
        sw_doubles(SW_CHILD(SwRoadway, SW_CHILD(SwBridge, project))->carriageway)[0] =
            i % 2 ? -3 : -3.1;
        g_assert_true(sw_project_save(project, path, NULL));
    }
    g_autoptr(GTimer) timer = g_timer_new();
    g_spawn_sync(NULL, (char *[]){(char *)g_getenv("SW_CLI"), "permit", vehicle, folder, NULL},
                 NULL, 0, NULL, NULL, &out, NULL, &status, NULL);
    printf("%d spans on %u cores: %.1f s\n", SPANS, g_get_num_processors(),
           g_timer_elapsed(timer, NULL));
    for (int i = 0; i < SPANS; i++) {
        g_autofree char *path = span_path(folder, i);
        g_remove(path);
    }
    g_rmdir(folder);
    return status != 0;
}
