/* Times one bending capacity of the viaduct example's section, with the descending diagram. */
#include "support.h"

enum { REPEATS = 300 };

static void time_capacity(const char *name, const SwShape *shape, SwBending bending)
{
    SwUltimate ultimate;
    gint64 start = g_get_monotonic_time();
    for (int i = 0; i < REPEATS; i++)
        g_assert_true(sw_bending_capacity(shape, bending, &ultimate, NULL, NULL));
    g_print("%-32s %.3f ms\n", name, (double)(g_get_monotonic_time() - start) / 1000 / REPEATS);
}

int main(void)
{
    g_autoptr(SwStudy) study = study_of_example("viaduct.span");
    const SwShape *shape = first_section(study)->shape;
    time_capacity("sagging", shape, (SwBending){0, 0, 0});
    time_capacity("hogging, with locked strain", shape, (SwBending){0, 180, -5000});
    time_capacity("oblique, with axial force", shape, (SwBending){-5000, 30, 0});
    return 0;
}
