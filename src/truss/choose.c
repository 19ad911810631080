/* The choice of sections. Each chord is one group, so that its axis runs straight through. */
#include "base/i18n.h"
#include "base/numeric.h"
#include "base/text.h"
#include "truss/cover.h"
#include "truss/truss.h"

#include <math.h>

typedef struct {
    SwTrussResult *result;
    GPtrArray *sizes; /* the first SwAngle of each; its other way round follows it */
    GArray *masses, *strengths, *in_use;
    int *group_of; /* for each bar; −1 if it is pinned */
    int n_groups;
} Choice;

static gboolean names_bar(const SwLattice *lattice, int bar, const char *text)
{
    g_auto(GStrv) ends = g_regex_split_simple("\\s*[-–—]\\s*", text, 0, 0);
    const SwLatticeBar *own = SW_LATTICE_BAR(lattice, bar);
    gboolean named = sw_names_match(text, sw_bar_roles[own->role].name);
    for (int end = 0; end < 2 && g_strv_length(ends) == 2; end++)
        named |= g_str_equal(ends[0], SW_LATTICE_NODE(lattice, own->ends[end])->name) &&
                 g_str_equal(ends[1], SW_LATTICE_NODE(lattice, own->ends[!end])->name);
    return named;
}

static gboolean settle(SwBarResult *bar, const SwSettled *settled, gconstpointer owner,
                       GError **error)
{
    bar->demand.gamma_c = isnan(settled->gamma_c) ? bar->demand.gamma_c : settled->gamma_c;
    if (!settled->angles)
        return TRUE;
    bar->pinned = TRUE;
    bar->angle = sw_angle_named(settled->angles, error);
    return bar->angle || sw_node_blame(owner, "angles", error);
}

static gboolean names_role(const char *text)
{
    for (const SwChoice *role = sw_bar_roles; role->name; role++)
        if (sw_names_match(text, role->name))
            return TRUE;
    return FALSE;
}

static gboolean take_pins(SwTrussResult *result, gboolean of_roles, GError **error)
{
    int n = (int)result->lattice->bars->len;
    SW_EACH (SwPin, pin, result->truss) {
        int named = 0;
        if (names_role(pin->member) != of_roles)
            continue;
        for (int i = 0; i < n; i++)
            if (names_bar(result->lattice, i, pin->member) && ++named &&
                !settle(&result->bars[i], &pin->settled, pin, error))
                return FALSE;
        if (!named)
            return sw_node_fail(pin, "member", error,
                                _("The truss has no member “%s”. Name its two nodes, like 3-4, or "
                                  "write top, bottom, diagonals or posts."),
                                pin->member);
    }
    return TRUE;
}

/* The more particular word is taken last, and stands. */
gboolean sw_truss_take_pins(SwTrussResult *result, GError **error)
{
    if (!take_pins(result, TRUE, error) || !take_pins(result, FALSE, error))
        return FALSE;
    for (int i = 0; i < (int)result->lattice->bars->len; i++) {
        const SwTrussBar *drawn = SW_LATTICE_BAR(result->lattice, i)->drawn;
        if (drawn && !settle(&result->bars[i], &drawn->settled, drawn, error))
            return FALSE;
    }
    return TRUE;
}

static void list_sizes(Choice *choice)
{
    const SwTrussResult *result = choice->result;
    double leg = sw_norms_get(result->norms, "truss.sizes", "least-leg"),
           thickness = sw_norms_get(result->norms, "truss.sizes", "least-thickness");
    for (guint i = 0; i < sw_angles()->len; i++) {
        const SwAngle *angle = &g_array_index(sw_angles(), SwAngle, i);
        gboolean in_use = FALSE;
        if ((i > 0 && angle[-1].size == angle->size) ||
            1000 * fmin(angle->leg, angle->out) < leg - 1e-6 ||
            1000 * angle->thickness < thickness - 1e-6 ||
            (result->truss->equal_only && angle->leg != angle->out))
            continue;
        for (guint bar = 0; bar < result->lattice->bars->len; bar++)
            in_use |= result->bars[bar].pinned && result->bars[bar].angle->size == angle->size;
        g_ptr_array_add(choice->sizes, (gpointer)angle);
        g_array_append_val(choice->in_use, in_use);
        sw_doubles_add(choice->masses, angle->area);
        sw_doubles_add(choice->strengths, sw_rolled_strength(result->norms, result->truss->steel,
                                                             angle->thickness, "ry"));
    }
}

static void form_groups(Choice *choice)
{
    int chords[2] = {-1, -1};
    for (int i = 0; i < (int)choice->result->lattice->bars->len; i++) {
        SwBarRole role = SW_LATTICE_BAR(choice->result->lattice, i)->role;
        if (choice->result->bars[i].pinned)
            choice->group_of[i] = -1;
        else if (role > SW_BOTTOM_CHORD)
            choice->group_of[i] = choice->n_groups++;
        else
            choice->group_of[i] = chords[role] =
                chords[role] < 0 ? choice->n_groups++ : chords[role];
    }
}

static double bar_strain(const SwTrussResult *result, int bar, const SwAngle *angle, double ry)
{
    double strain =
        sw_member_strain(sw_member_use(&result->rules, &result->bars[bar].demand, angle, ry, NULL));
    return sw_bar_is_chord(result->lattice, bar) ||
                   sw_angle_is_weldable(angle, result->bars[bar].thickest)
               ? strain
               : 1 + strain;
}

/* The group's worst strain on a size, turned the better way. */
static double strain_of(const Choice *choice, int group, int size, const SwAngle **turned)
{
    const SwTrussResult *result = choice->result;
    const SwAngle *first = choice->sizes->pdata[size];
    double least = INFINITY;
    *turned = first;
    for (const SwAngle *angle = first; angle <= first + (first->leg != first->out); angle++) {
        double worst = 0;
        for (guint i = 0; i < result->lattice->bars->len; i++)
            if (choice->group_of[i] == group)
                worst = fmax(
                    worst, bar_strain(result, (int)i, angle, sw_doubles(choice->strengths)[size]));
        *turned = worst < least ? angle : *turned;
        least = fmin(least, worst);
    }
    return least;
}

/* A group that nothing fits is given the size that comes nearest. */
static void find_fits(const Choice *choice, int group, gboolean *fits)
{
    const SwAngle *angle;
    double least = INFINITY;
    int nearest = 0;
    for (int size = 0; size < (int)choice->sizes->len; size++) {
        double strain = strain_of(choice, group, size, &angle);
        fits[size] = strain <= 1;
        nearest = strain < least ? size : nearest;
        least = fmin(least, strain);
    }
    fits[nearest] = TRUE;
}

static int free_places(const SwTrussResult *result, int *allowed)
{
    g_autoptr(GHashTable) pinned = g_hash_table_new(NULL, NULL);
    gboolean long_span = result->lattice->box.right - result->lattice->box.left >
                         sw_norms_get(result->norms, "truss.sizes", "to-span") + 1e-6;
    *allowed = result->truss->sizes ? result->truss->sizes
                                    : (int)sw_norms_get(result->norms, "truss.sizes",
                                                        long_span ? "most-beyond" : "most");
    for (guint i = 0; i < result->lattice->bars->len; i++)
        if (result->bars[i].pinned)
            g_hash_table_add(pinned, GINT_TO_POINTER(result->bars[i].angle->size + 1));
    return *allowed - (int)g_hash_table_size(pinned);
}

static void cover_groups(const Choice *choice, int *chosen, gboolean last)
{
    SwTrussResult *result = choice->result;
    g_autofree double *lengths = g_new0(double, choice->n_groups + 1);
    g_autofree gboolean *fits = g_new0(gboolean, (gsize)choice->n_groups * choice->sizes->len + 1);
    SwCover cover = {choice->n_groups,
                     (int)choice->sizes->len,
                     lengths,
                     sw_doubles(choice->masses),
                     fits,
                     &g_array_index(choice->in_use, gboolean, 0)};
    gboolean proven = TRUE;
    int allowed, spare = free_places(result, &allowed), places = MAX(spare, 0);
    for (guint i = 0; i < result->lattice->bars->len; i++)
        if (choice->group_of[i] >= 0)
            lengths[choice->group_of[i]] += SW_LATTICE_BAR(result->lattice, i)->length;
    for (int group = 0; group < choice->n_groups; group++)
        find_fits(choice, group, fits + (gsize)group * choice->sizes->len);
    while (!sw_cover_solve(&cover, places, chosen, &proven))
        places++;
    if (last && places > spare)
        sw_worksheet_note(&result->sheet,
                          _("The members need %d sizes of angle, over the %d allowed."),
                          allowed + places - spare, allowed);
    if (last && !proven)
        sw_worksheet_note(&result->sheet, _("The search for the lightest sections was cut short. "
                                            "Those chosen hold, but lighter ones may exist."));
}

gboolean sw_truss_choose(SwTrussResult *result, gboolean last)
{
    guint n = result->lattice->bars->len;
    g_autoptr(GPtrArray) sizes = g_ptr_array_new();
    g_autoptr(GArray) masses = sw_doubles_new();
    g_autoptr(GArray) strengths = sw_doubles_new();
    g_autoptr(GArray) in_use = g_array_new(FALSE, FALSE, sizeof(gboolean));
    g_autofree int *group_of = g_new0(int, n);
    g_autofree int *chosen = g_new0(int, n);
    Choice choice = {result, sizes, masses, strengths, in_use, group_of, 0};
    gboolean changed = FALSE;
    list_sizes(&choice);
    form_groups(&choice);
    cover_groups(&choice, chosen, last);
    for (guint i = 0; i < n; i++) {
        const SwAngle *before = result->bars[i].angle;
        if (group_of[i] >= 0)
            strain_of(&choice, group_of[i], chosen[group_of[i]], &result->bars[i].angle);
        changed |= result->bars[i].angle != before;
    }
    return changed;
}
