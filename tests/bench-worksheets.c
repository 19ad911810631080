/* The search for a slip circle, a whole embankment, and the design of trusses. */
#include "io/project-file.h"
#include "support.h"

#include <stdio.h>

enum { RUNS = 10 };

/* Takes the project. */
static void measure(const char *name, SwProject *project)
{
    g_autoptr(GTimer) timer = g_timer_new();
    for (int i = 0; i < RUNS; i++)
        sw_study_unref(study_of_project(project));
    printf("%s: %.1f ms\n", name, 1000 * g_timer_elapsed(timer, NULL) / RUNS);
    sw_node_unref(project);
}

static SwProject *first_of_example(const char *name)
{
    g_autofree char *path = example_path(name);
    SwProject *project = sw_project_load(path, NULL, NULL);
    sw_node_remove(project->node.last);
    return project;
}

int main(void)
{
    measure(
        "slip circle, three soils and water",
        project_of(
            "<slope id='s' ground='0,0 15,0 27,8 55,8' water='1'><soil bottom='-2' weight='19' "
            "cohesion='15' friction='25'/><soil bottom='-3' weight='17' cohesion='12' "
            "friction='4'/><soil bottom='-12' weight='20' cohesion='40' friction='25'/></slope>"));
    measure("the example embankment, with its three searches",
            first_of_example("eps-approach.span"));
    measure("the example truss of 30 m", first_of_example("roof-truss.span"));
    measure(
        "a truss of 42 m with diagonals",
        project_of("<truss id='t' span='42' height='4' end-height='2' web='diagonal' spacing='6' "
                   "steel='C345'><snow region='IV'/><layer kind='concrete-slabs'/></truss>"));
    return 0;
}
