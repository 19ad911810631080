#include "truss/lattice.h"

#include "base/error.h"
#include "base/i18n.h"
#include "base/numeric.h"

#include <math.h>

#define LEAST_END_HEIGHT 0.2 /* m */

static void node_clear(gpointer node)
{
    g_free(((SwLatticeNode *)node)->name);
}

static int add_node(SwLattice *lattice, const char *name, SwPoint at, gboolean support,
                    const SwNode *drawn)
{
    SwLatticeNode node = {name ? g_strdup(name) : g_strdup_printf("%u", lattice->nodes->len + 1),
                          at, support, drawn};
    g_array_append_val(lattice->nodes, node);
    sw_box_include(&lattice->box, at.y, at.z);
    return (int)lattice->nodes->len - 1;
}

static void add_bar(SwLattice *lattice, int from, int to, SwBarRole role, const SwTrussBar *drawn)
{
    SwPoint a = SW_LATTICE_NODE(lattice, from)->at, b = SW_LATTICE_NODE(lattice, to)->at;
    g_array_append_vals(lattice->bars,
                        &(SwLatticeBar){{from, to}, role, hypot(b.y - a.y, b.z - a.z), drawn}, 1);
}

static void take_drawn(SwLattice *lattice, const SwGrillage *layout)
{
    g_autoptr(GHashTable) numbers = g_hash_table_new(g_str_hash, g_str_equal);
    SW_EACH_JOINT (joint, layout)
        g_hash_table_insert(
            numbers, joint->node.id,
            GINT_TO_POINTER(1 + add_node(lattice, joint->node.id, (SwPoint){joint->x, joint->y},
                                         joint->support != SW_FREE, &joint->node)));
    SW_EACH_MEMBER (member, layout) {
        int from = GPOINTER_TO_INT(g_hash_table_lookup(numbers, member->from)),
            to = GPOINTER_TO_INT(g_hash_table_lookup(numbers, member->to));
        if (from && to)
            add_bar(lattice, from - 1, to - 1, ((const SwTrussBar *)member)->role,
                    (const SwTrussBar *)member);
    }
}

/* The first diagonal rises from the support. Those of a diagonal web then fall toward midspan. */
static void add_web(SwLattice *lattice, const SwTruss *truss, const int *top, const int *bottom,
                    int panels)
{
    for (int i = 0; i < panels; i++) {
        gboolean rises =
            truss->diagonal_web ? i == 0 || (2 * i >= panels && i < panels - 1) : i % 2 == 0;
        add_bar(lattice, rises ? bottom[i] : top[i], rises ? top[i + 1] : bottom[i + 1],
                SW_DIAGONAL, NULL);
    }
    for (int i = 0; i <= panels; i += truss->diagonal_web ? 1 : 2)
        add_bar(lattice, bottom[i], top[i], SW_POST, NULL);
}

static void generate(SwLattice *lattice, const SwTruss *truss, double height, double end_height)
{
    int panels = (int)lround(truss->span / truss->panel), step = truss->diagonal_web ? 1 : 2;
    int top[SW_MAX_TRUSS_NODES] = {0}, bottom[SW_MAX_TRUSS_NODES] = {0};
    for (int i = 0; i <= panels; i++) {
        double x = truss->span * i / panels;
        if (i % step == 0)
            bottom[i] = add_node(lattice, NULL, (SwPoint){x, 0}, i == 0 || i == panels, NULL);
        top[i] = add_node(lattice, NULL,
                          (SwPoint){x, sw_lerp(height, end_height, fabs(2.0 * i / panels - 1))},
                          FALSE, NULL);
    }
    for (int i = 0; i < panels; i++)
        add_bar(lattice, top[i], top[i + 1], SW_TOP_CHORD, NULL);
    for (int i = 0; i < panels; i += step)
        add_bar(lattice, bottom[i], bottom[i + step], SW_BOTTOM_CHORD, NULL);
    add_web(lattice, truss, top, bottom, panels);
}

static gboolean find_heights(const SwTruss *truss, SwNorms *norms, double *height,
                             double *end_height, GError **error)
{
    gboolean low = !truss->trapezoid && isnan(truss->end_height) &&
                   truss->span <= sw_norms_get(norms, "truss.outline", "low-to");
    *height = isnan(truss->height)
                  ? sw_norms_get(norms, "truss.outline", low ? "low-height" : "height")
                  : truss->height;
    *end_height = isnan(truss->end_height) ? *height : truss->end_height;
    if (truss->trapezoid && isnan(truss->end_height))
        *end_height =
            ceil(10 * (*height - sw_norms_curve(norms, "truss.outline", truss->span, NULL) / 200 *
                                     truss->span) -
                 1e-6) /
            10;
    return *end_height >= LEAST_END_HEIGHT ||
           sw_node_fail(
               truss, "end-height", error,
               _("At this span the usual slope leaves no height at the ends. Give that height."));
}

SwLattice *sw_lattice_new(const SwTruss *truss, SwNorms *norms, GError **error)
{
    double height = 0, end_height = 0;
    if (!sw_truss_layout(truss) && !(sw_validate_truss(truss, error) &&
                                     find_heights(truss, norms, &height, &end_height, error)))
        return NULL;
    SwLattice *lattice = g_new(SwLattice, 1);
    *lattice = (SwLattice){g_array_new(FALSE, FALSE, sizeof(SwLatticeNode)),
                           g_array_new(FALSE, FALSE, sizeof(SwLatticeBar)), sw_box_empty()};
    g_array_set_clear_func(lattice->nodes, node_clear);
    if (sw_truss_layout(truss))
        take_drawn(lattice, sw_truss_layout(truss));
    else
        generate(lattice, truss, height, end_height);
    return lattice;
}

void sw_lattice_free(SwLattice *lattice)
{
    if (!lattice)
        return;
    g_array_unref(lattice->nodes);
    g_array_unref(lattice->bars);
    g_free(lattice);
}

gboolean sw_lattice_check(const SwLattice *lattice, const SwTruss *truss, GError **error)
{
    const SwGrillage *layout = sw_truss_layout(truss);
    double first, last, roof = 0;
    if (!layout)
        return TRUE;
    if (lattice->nodes->len > SW_MAX_TRUSS_NODES || lattice->bars->len > SW_MAX_TRUSS_BARS)
        return sw_node_fail(layout, NULL, error,
                            _("A truss may have %d nodes and %d members. Draw fewer."),
                            SW_MAX_TRUSS_NODES, SW_MAX_TRUSS_BARS);
    sw_lattice_supports(lattice, &first, &last);
    if (!(last - first > 0.1))
        return sw_node_fail(
            layout, NULL, error,
            _("The truss needs two supports. Put a column under a node at each end."));
    for (int i = 0; i < (int)lattice->bars->len; i++) {
        const SwLatticeBar *bar = SW_LATTICE_BAR(lattice, i);
        SwPoint at = sw_bar_end(lattice, i, 0);
        roof += bar->role == SW_TOP_CHORD ? fabs(sw_bar_end(lattice, i, 1).y - at.y) : 0;
        if (bar->length < 0.1)
            return sw_node_fail(bar->drawn, NULL, error,
                                _("It is under 0.1 m long. Move a node, or delete it.")) ||
                   sw_error_mark(error, at.y, at.z);
    }
    if (fabs(roof - (lattice->box.right - lattice->box.left)) > 1e-3)
        return sw_node_fail(layout, NULL, error,
                            _("The top chord carries the roof, so it must run once from end to "
                              "end. Check which members are of that kind."));
    return TRUE;
}

SwPoint sw_bar_end(const SwLattice *lattice, int bar, int end)
{
    return SW_LATTICE_NODE(lattice, SW_LATTICE_BAR(lattice, bar)->ends[end])->at;
}

SwPoint sw_bar_way(const SwLattice *lattice, int bar, int end)
{
    SwPoint from = sw_bar_end(lattice, bar, end), to = sw_bar_end(lattice, bar, !end);
    double length = SW_LATTICE_BAR(lattice, bar)->length;
    return (SwPoint){(to.y - from.y) / length, (to.z - from.z) / length};
}

char *sw_bar_name(const SwLattice *lattice, int bar)
{
    const int *ends = SW_LATTICE_BAR(lattice, bar)->ends;
    return g_strconcat(SW_LATTICE_NODE(lattice, ends[0])->name, "–",
                       SW_LATTICE_NODE(lattice, ends[1])->name, NULL);
}

gboolean sw_bar_is_chord(const SwLattice *lattice, int bar)
{
    return SW_LATTICE_BAR(lattice, bar)->role <= SW_BOTTOM_CHORD;
}

void sw_lattice_supports(const SwLattice *lattice, double *first, double *last)
{
    *first = *last = NAN;
    for (guint i = 0; i < lattice->nodes->len; i++) {
        double x = SW_LATTICE_NODE(lattice, i)->support ? SW_LATTICE_NODE(lattice, i)->at.y : NAN;
        *first = fmin(*first, x);
        *last = fmax(*last, x);
    }
}
