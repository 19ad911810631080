/* A truss in elevation, with its sections or its forces; and the plan of its bracing. */
#include "base/i18n.h"
#include "base/numeric.h"
#include "plot/chart.h"
#include "plot/parts.h"
#include "study/study.h"
#include "truss/truss.h"

#include <math.h>

#define NO_TRUSS _("Add a truss to design it from its span.")

static void fit_elevation(SwCanvas *canvas, SwBox box)
{
    sw_canvas_fit(canvas, box.left < box.right ? box : (SwBox){0, 24, 0, 3},
                  sw_area_inset(canvas->area, 44, 50, 64, 76), 1);
}

static void trace_bar(SwCanvas *canvas, const SwLattice *lattice, int bar)
{
    sw_segment(canvas, sw_bar_end(lattice, bar, 0).y, sw_bar_end(lattice, bar, 0).z,
               sw_bar_end(lattice, bar, 1).y, sw_bar_end(lattice, bar, 1).z);
}

/* Chords are labelled outside. Web labels stand at two heights, to keep apart. */
static void label_bar(SwCanvas *canvas, const SwLattice *lattice, int bar, const char *text)
{
    SwBarRole role = SW_LATTICE_BAR(lattice, bar)->role;
    int upper = sw_bar_end(lattice, bar, 1).z > sw_bar_end(lattice, bar, 0).z;
    SwPoint low = sw_bar_end(lattice, bar, !upper), high = sw_bar_end(lattice, bar, upper);
    for (int trial = 0; trial < 4; trial++) {
        double t = role <= SW_BOTTOM_CHORD ? 0.5
                   : role == SW_POST       ? (double[]){0.78, 0.6, 0.4, 0.2}[trial]
                                           : (double[]){0.45, 0.25, 0.65, 0.8}[trial];
        double lift = role == SW_TOP_CHORD ? 1 : role == SW_BOTTOM_CHORD ? 0 : 0.5;
        if (sw_label(canvas, sw_x(canvas, sw_lerp(low.y, high.y, t)),
                     sw_y(canvas, sw_lerp(low.z, high.z, t)) + 6 * (0.5 - lift),
                     (SwAnchor){0.5, lift, TRUE}, canvas->theme->ink, text))
            return;
    }
}

static void draw_nodes(SwCanvas *canvas, const SwLattice *lattice, GHashTable *selection,
                       gboolean named)
{
    for (guint i = 0; i < lattice->nodes->len; i++) {
        const SwLatticeNode *node = SW_LATTICE_NODE(lattice, i);
        double x = sw_x(canvas, node->at.y), y = sw_y(canvas, node->at.z);
        gboolean upper = node->at.z > lattice->box.bottom + 1e-6;
        if (node->support) {
            sw_rule(canvas, x, y, x - 6, y + 11);
            cairo_line_to(canvas->cr, x + 6, y + 11);
            sw_fill(canvas, canvas->theme->ink, 1);
        }
        sw_dot(canvas, node->at.y, node->at.z, 3);
        sw_paint(canvas,
                 node->drawn && sw_selection_has(selection, node->drawn) ? canvas->theme->accent
                                                                         : canvas->theme->paper,
                 1);
        if (named)
            sw_label(canvas, x, y + (upper ? -18 : 12), (SwAnchor){0.5, upper, FALSE},
                     canvas->theme->faint, node->name);
    }
}

static void dimension_truss(SwCanvas *canvas, const SwScene *scene, const SwLattice *lattice)
{
    const SwTruss *truss = (const SwTruss *)scene->subject;
    SwBox box = lattice->box;
    gboolean drawn = sw_truss_layout(truss) != NULL;
    if (!(box.left < box.right))
        return;
    sw_dimension(canvas,
                 (SwChainLink){FALSE, box.left, box.right, sw_y(canvas, box.bottom) + 48, 1,
                               drawn ? (SwDimension){0} : sw_editable(scene, truss, "span")});
    sw_dimension(canvas, (SwChainLink){TRUE, box.bottom, box.top, sw_x(canvas, box.right) + 26, 1,
                                       drawn || isnan(truss->height)
                                           ? (SwDimension){0}
                                           : sw_editable(scene, truss, "height")});
}

static SwColour use_colour(const SwCanvas *canvas, double strain)
{
    return strain > 1 ? canvas->theme->fault
                      : sw_series_colour(strain > 0.9   ? 4
                                         : strain > 0.5 ? 2
                                                        : 5);
}

void sw_plot_truss(SwCanvas *canvas, const SwScene *scene)
{
    const SwTrussResult *result = (const SwTrussResult *)scene->worksheet;
    if (!sw_begin_subject(canvas, scene, NO_TRUSS))
        return;
    gboolean fresh = result && result->sheet.subject == scene->subject;
    g_autoptr(SwNorms) norms = fresh || sw_truss_layout((const SwTruss *)scene->subject)
                                   ? NULL
                                   : sw_project_norms(sw_node_root(scene->subject), NULL);
    g_autoptr(SwLattice) own =
        fresh ? NULL : sw_lattice_new((const SwTruss *)scene->subject, norms, NULL);
    const SwLattice *lattice = fresh ? result->lattice : own;
    double x = 16;
    if (!lattice)
        return;
    for (int i = 0; i < 4 && fresh; i++)
        sw_legend_item(
            canvas, &x, use_colour(canvas, (double[]){0, 0.6, 1, 2}[i]),
            (const char *[]){_("Used to 0.5"), _("to 0.9"), _("to 1"), _("over its limit")}[i]);
    fit_elevation(canvas, lattice->box);
    sw_canvas_clip(canvas, canvas->area);
    for (int i = 0; i < (int)lattice->bars->len; i++) {
        gboolean selected = SW_LATTICE_BAR(lattice, i)->drawn &&
                            sw_selection_has(scene->selection, SW_LATTICE_BAR(lattice, i)->drawn);
        trace_bar(canvas, lattice, i);
        sw_stroke(canvas,
                  selected ? canvas->theme->accent
                  : fresh  ? use_colour(canvas, sw_member_strain(result->bars[i].use))
                           : canvas->theme->faint,
                  selected                      ? 5
                  : sw_bar_is_chord(lattice, i) ? 3.5
                                                : 2.2);
    }
    draw_nodes(canvas, lattice, scene->selection, TRUE);
    sw_draw_faults(canvas, scene->faults, scene->subject);
    dimension_truss(canvas, scene, lattice);
    for (int i = 0; fresh && i < (int)lattice->bars->len; i++) {
        g_autofree char *name = sw_angle_name(result->bars[i].angle);
        label_bar(canvas, lattice, i, name);
    }
    sw_canvas_unclip(canvas);
}

/* Its greatest movement is drawn this many pixels long. */
static void draw_deflected(SwCanvas *canvas, const SwTrussResult *result,
                           const SwTrussCombination *combination)
{
    const double pixels = 22;
    double most = 1e-12;
    for (guint i = 0; i < result->lattice->nodes->len; i++)
        most = fmax(most, fabs(sw_joint_move(&result->joints[i], combination).z));
    for (guint i = 0; i < 2 * result->lattice->bars->len; i++) {
        int node = SW_LATTICE_BAR(result->lattice, i / 2)->ends[i % 2];
        SwPoint at = SW_LATTICE_NODE(result->lattice, node)->at,
                move = sw_joint_move(&result->joints[node], combination);
        (i % 2 ? cairo_line_to : cairo_move_to)(canvas->cr,
                                                sw_x(canvas, at.y) + pixels * move.y / most,
                                                sw_y(canvas, at.z) - pixels * move.z / most);
    }
    sw_stroke(canvas, sw_mix(canvas->theme->paper, canvas->theme->faint, 0.5), 0.8);
}

static void draw_loads(SwCanvas *canvas, const SwTrussResult *result,
                       const SwTrussCombination *combination)
{
    for (guint i = 0; i < result->lattice->nodes->len; i++) {
        double x = sw_x(canvas, SW_LATTICE_NODE(result->lattice, i)->at.y),
               y = sw_y(canvas, SW_LATTICE_NODE(result->lattice, i)->at.z);
        if (result->joints[i].loads[SW_ROOF] == 0)
            continue;
        sw_arrow(canvas, x, y - 28, y - 4, canvas->theme->faint);
        sw_label(
            canvas, x, y - 28, (SwAnchor){0.5, 1, FALSE}, canvas->theme->faint,
            sw_rounded(sw_combined(combination, result->joints[i].loads), SW_FORCE, canvas->units)
                .text);
    }
}

void sw_plot_truss_forces(SwCanvas *canvas, const SwScene *scene)
{
    const SwTrussResult *result = (const SwTrussResult *)scene->worksheet;
    if (!sw_begin_subject(canvas, scene, NO_TRUSS) || !result)
        return;
    const SwTrussCombination *combination =
        &result->combinations[CLAMP(scene->part, 0, result->n_combinations - 1)];
    double most = 1e-9;
    sw_caption(canvas, FALSE,
               _("%s: design loads and forces in %s. Tension is red, and compression blue. The "
                 "deflected shape is grey."),
               _(combination->name), sw_unit_name(SW_FORCE, canvas->units));
    fit_elevation(canvas, result->lattice->box);
    sw_canvas_clip(canvas, canvas->area);
    draw_deflected(canvas, result, combination);
    for (guint i = 0; i < result->lattice->bars->len; i++)
        most = fmax(most, fabs(sw_combined(combination, result->bars[i].forces)));
    for (int i = 0; i < (int)result->lattice->bars->len; i++) {
        double force = sw_combined(combination, result->bars[i].forces);
        trace_bar(canvas, result->lattice, i);
        sw_stroke(canvas,
                  fabs(force) < 0.05 ? canvas->theme->faint
                  : force > 0        ? canvas->theme->positive
                                     : canvas->theme->negative,
                  1.2 + 4 * fabs(force) / most);
    }
    draw_nodes(canvas, result->lattice, NULL, FALSE);
    draw_loads(canvas, result, combination);
    for (int i = 0; i < (int)result->lattice->bars->len; i++)
        label_bar(canvas, result->lattice, i,
                  sw_fixed(sw_in_units(sw_combined(combination, result->bars[i].forces), SW_FORCE,
                                       canvas->units),
                           canvas->units == SW_UNITS_TF)
                      .text);
    sw_canvas_unclip(canvas);
}

static void draw_crosses(SwCanvas *canvas, const SwTrussResult *result, SwBarRole chord,
                         double from, double to)
{
    for (int i = 0; i < 2 * (int)result->lattice->bars->len; i++)
        if (SW_LATTICE_BAR(result->lattice, i / 2)->role == chord)
            sw_segment(canvas, from, sw_bar_end(result->lattice, i / 2, i % 2).y, to,
                       sw_bar_end(result->lattice, i / 2, !(i % 2)).y);
    sw_stroke(canvas, sw_series_colour(0), 1);
    for (guint i = 0; i < result->bracing.upright->len; i++)
        sw_segment(canvas, from, sw_doubles(result->bracing.upright)[i], to,
                   sw_doubles(result->bracing.upright)[i]);
    sw_stroke(canvas, sw_series_colour(1), 3.5);
}

static void draw_chord_plan(SwCanvas *canvas, const SwTrussResult *result, SwBarRole chord,
                            SwArea area)
{
    const SwBracing *bracing = &result->bracing;
    const GArray *ties = bracing->ties[chord];
    double spacing = result->truss->spacing, length = spacing * bracing->bays;
    SwBox box = {0, length, result->lattice->box.left, result->lattice->box.right};
    canvas->axes = sw_axes_fit(box, area, 1);
    sw_label(canvas, sw_x(canvas, 0), sw_y(canvas, box.top) - 6, (SwAnchor){0, 1, FALSE},
             canvas->theme->ink,
             chord == SW_TOP_CHORD ? _("On the top chords") : _("On the bottom chords"));
    for (guint i = 0; i < ties->len; i++)
        sw_segment(canvas, 0, sw_doubles(ties)[i], length, sw_doubles(ties)[i]);
    sw_stroke(canvas, sw_series_colour(2), 1.2);
    for (int i = 0; i <= bracing->bays; i++)
        sw_segment(canvas, i * spacing, box.bottom, i * spacing, box.top);
    sw_stroke(canvas, canvas->theme->ink, 1.5);
    for (guint i = 0; i < bracing->crossed->len; i++)
        draw_crosses(canvas, result, chord, (sw_doubles(bracing->crossed)[i] - 1) * spacing,
                     sw_doubles(bracing->crossed)[i] * spacing);
    if (result->truss->cold) {
        sw_segment(canvas, 0, sw_doubles(bracing->upright)[bracing->upright->len / 2], length,
                   sw_doubles(bracing->upright)[bracing->upright->len / 2]);
        sw_stroke(canvas, sw_series_colour(1), 3.5);
    }
    for (guint i = 1; i < ties->len; i++)
        sw_dimension(canvas, (SwChainLink){TRUE,
                                           sw_doubles(ties)[i - 1],
                                           sw_doubles(ties)[i],
                                           sw_x(canvas, length) + 10,
                                           1,
                                           {0}});
    sw_dimension(canvas, (SwChainLink){FALSE, 0, spacing, sw_y(canvas, box.bottom) + 20, 1, {0}});
    sw_dimension(canvas,
                 (SwChainLink){FALSE, spacing, length, sw_y(canvas, box.bottom) + 20, 1, {0}});
}

void sw_plot_bracing(SwCanvas *canvas, const SwScene *scene)
{
    const SwTrussResult *result = (const SwTrussResult *)scene->worksheet;
    double x = 16;
    if (!sw_begin_subject(canvas, scene, NO_TRUSS) || !result)
        return;
    for (int i = 0; i < 3; i++)
        sw_legend_item(canvas, &x, sw_series_colour(i),
                       (const char *[]){_("Cross bracing"), _("Vertical bracing"), _("Ties")}[i]);
    gboolean stacked =
        result->truss->length > 3 * (result->lattice->box.right - result->lattice->box.left);
    for (SwBarRole chord = SW_TOP_CHORD; chord <= SW_BOTTOM_CHORD; chord++) {
        SwArea area = sw_area_inset(canvas->area, 0, 0, 0, 16);
        double *near = stacked ? &area.top : &area.left,
               *far = stacked ? &area.bottom : &area.right;
        *(chord ? near : far) = (*near + *far) / 2;
        draw_chord_plan(canvas, result, chord, sw_area_inset(area, 16, 24, 44, 28));
    }
}
