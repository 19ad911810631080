/* Setting a report of a hundred sheets or more, and writing it as PDF. */
#include "io/project-file.h"
#include "report/report.h"
#include "support.h"

#include <glib/gstdio.h>
#include <stdio.h>

/* Each example's objects keep their names, so its materials and sections are taken once. */
static void add_example(SwProject *project, const char *name, const char *copy)
{
    g_autofree char *path = example_path(name);
    g_autoptr(SwProject) example = sw_project_load(path, NULL, NULL);
    SW_EACH_CHILD (item, example) {
        gboolean shared = sw_is_material(item) || SW_IS(item, SwSection);
        SwNode *clone =
            shared && sw_node_find(project, item->type, item->id) ? NULL : sw_node_clone(item);
        if (clone && !shared) {
            g_free(clone->id);
            clone->id = g_strconcat(item->id, copy, NULL);
        }
        if (clone)
            sw_node_insert(project, project->node.last, clone);
    }
}

int main(void)
{
    static const char *const names[] = {"t-beam-span.span", "viaduct.span", "ice-pier.span",
                                        "eps-approach.span", "roof-truss.span"};
    g_autoptr(SwProject) project = project_of("%s", "");
    g_autofree char *path = g_build_filename(g_get_tmp_dir(), "spanwright-bench.pdf", NULL);
    for (guint i = 0; i < 2 * G_N_ELEMENTS(names); i++)
        add_example(project, names[i / 2], i % 2 ? " 2" : "");
    g_autoptr(SwStudy) study = study_of_project(project);
    g_autoptr(GTimer) timer = g_timer_new();
    g_autoptr(SwSheets) report = sw_report_new(study, "", &(SwReportOptions){0}, NULL, NULL);
    double setting = g_timer_elapsed(timer, NULL);
    g_assert_true(sw_report_save(report, path, NULL));
    printf("%u sheets: %.2f s, of which setting %.2f s\n", report->pages->len,
           g_timer_elapsed(timer, NULL), setting);
    return g_unlink(path);
}
