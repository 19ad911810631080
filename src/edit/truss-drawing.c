#include "edit/truss-drawing.h"

#include "base/error.h"
#include "base/i18n.h"
#include "edit/grillage.h"
#include "study/study.h"
#include "truss/lattice.h"

#include <math.h>

static SwTrussBar *add_bar(SwGrillage *layout, const char *from, const char *to, SwBarRole role)
{
    SwTrussBar *bar = sw_edit_insert(layout, &SwTrussBarType);
    sw_set_text(&bar->member.from, from);
    sw_set_text(&bar->member.to, to);
    bar->role = role;
    return bar;
}

SwGrillage *sw_truss_begin_layout(SwTruss *truss, GError **error)
{
    g_autoptr(SwNorms) norms = sw_project_norms(sw_node_root(truss), NULL);
    g_autoptr(SwLattice) lattice = sw_lattice_new(truss, norms, error);
    if (!lattice)
        return NULL;
    SwGrillage *layout = sw_edit_insert(truss, &SwLayoutType);
    for (guint i = 0; i < lattice->nodes->len; i++) /* they are numbered as before */
        sw_grillage_add_joint(layout, SW_LATTICE_NODE(lattice, i)->at)->support =
            SW_LATTICE_NODE(lattice, i)->support ? SW_HELD : SW_FREE;
    for (guint i = 0; i < lattice->bars->len; i++) {
        const SwLatticeBar *bar = SW_LATTICE_BAR(lattice, i);
        add_bar(layout, SW_LATTICE_NODE(lattice, bar->ends[0])->name,
                SW_LATTICE_NODE(lattice, bar->ends[1])->name, bar->role);
    }
    return layout;
}

static gboolean join(SwNode *layout, const SwPoint *points, SwBarRole role, GHashTable *selection,
                     GError **error)
{
    const SwJoint *from = sw_grillage_joint((SwGrillage *)layout, points[0]),
                  *to = sw_grillage_joint((SwGrillage *)layout, points[1]);
    if (from == to)
        return sw_fail(error, _("A member needs two different points."));
    sw_selection_add(selection, add_bar((SwGrillage *)layout, from->node.id, to->node.id, role));
    sw_frame_settle(layout);
    return TRUE;
}

static gboolean draw_top(SwNode *layout, const SwPoint *points, G_GNUC_UNUSED int n,
                         GHashTable *selection, GError **error)
{
    return join(layout, points, SW_TOP_CHORD, selection, error);
}

static gboolean draw_bottom(SwNode *layout, const SwPoint *points, G_GNUC_UNUSED int n,
                            GHashTable *selection, GError **error)
{
    return join(layout, points, SW_BOTTOM_CHORD, selection, error);
}

static gboolean draw_web(SwNode *layout, const SwPoint *points, G_GNUC_UNUSED int n,
                         GHashTable *selection, GError **error)
{
    return join(layout, points,
                fabs(points[0].y - points[1].y) < SW_SAME_PLACE ? SW_POST : SW_DIAGONAL, selection,
                error);
}

static const SwTool tools[] = {
    {"top", N_("Top"), N_("Click along the top chord; Enter ends it."), "t", 2, SW_PREVIEW_CHAIN,
     draw_top},
    {"bottom", N_("Bottom"), N_("Click along the bottom chord; Enter ends it."), "b", 2,
     SW_PREVIEW_CHAIN, draw_bottom},
    {"member", N_("Member"), N_("Click its two ends. It joins every node on its way."), "m", 2,
     SW_PREVIEW_LINE, draw_web},
    SW_NODE_TOOLS,
    {0},
};

const SwDrawing sw_truss_drawing = {
    sw_frame_outline, sw_frame_transform, NULL, sw_frame_settle, tools, FALSE};
