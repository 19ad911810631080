/* The viaduct's first surface, with the building of its model, and each further one. */
#include "study/ribs.h"
#include "support.h"

#include <stdio.h>
#include <sys/resource.h>

enum { FURTHER = 60 };

static void measure(const char *name, const SwRibbedDeck *deck,
                    SwModel *(*build)(const SwRibbedDeck *, gboolean, GError **))
{
    g_autoptr(GTimer) timer = g_timer_new();
    g_autoptr(SwModel) model = build(deck, FALSE, NULL);
    double first = 0;
    struct rusage usage;
    for (int i = 0; i <= FURTHER; i++) {
        SwQuery query = {.kind = i % 2 ? SW_EFFECT_SHEAR : SW_EFFECT_MOMENT, i % 6, 73.5 - 1.2 * i};
        g_autoptr(SwSurface) surface = model->surface(model, &query, NULL);
        g_assert_nonnull(surface);
        first = i ? first : g_timer_elapsed(timer, NULL);
    }
    getrusage(RUSAGE_SELF, &usage);
    printf("%s: first surface %.3f s, each further one %.1f ms, peak %ld MB\n", name, first,
           1000 * (g_timer_elapsed(timer, NULL) - first) / FURTHER, usage.ru_maxrss / 1024);
}

int main(void)
{
    g_autoptr(SwProject) project = wide_viaduct(33, 0, "grillage");
    g_autoptr(SwStudy) study = study_of_project(project);
    g_autoptr(SwRibbedDeck) deck = sw_ribbed_deck_of(first_bridge(study), NULL);
    measure("plate-beam", deck, sw_plate_beam_new);
    measure("shell", deck, sw_shell_new);
    return 0;
}
