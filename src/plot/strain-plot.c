/* A section at its bending capacity, turned so that the neutral axis is level, beside its strains
 * and stresses. */
#include "base/i18n.h"
#include "base/numeric.h"
#include "plot/parts.h"

#include <math.h>

enum { SAMPLES = 48 };

typedef struct {
    SwCanvas *canvas;
    const SwShape *shape;
    const SwStrain *strain;
    double c, n; /* the direction that is drawn as up */
    SwBox box;   /* of the turned section */
    gboolean stresses;
    double written;             /* the last label, which the next part need not repeat */
    double scale[SW_REBAR + 1]; /* by material: the value that fills half a panel */
} Diagram;

static SwPoint turned(const Diagram *diagram, SwPoint point)
{
    return (SwPoint){diagram->n * point.y - diagram->c * point.z,
                     diagram->c * point.y + diagram->n * point.z};
}

static GArray *turned_region(const Diagram *diagram, const SwSolid *solid, SwBox *box)
{
    GArray *region = g_array_copy(solid->region);
    for (guint i = 0; i < region->len; i++) {
        SwEdge *edge = &g_array_index(region, SwEdge, i);
        *edge = (SwEdge){turned(diagram, edge->from), turned(diagram, edge->to)};
    }
    sw_region_extend_box(region, box);
    return region;
}

static double value_at(const Diagram *diagram, const SwMaterial *material, SwPoint at)
{
    SwPoint point = {diagram->n * at.y + diagram->c * at.z, diagram->n * at.z - diagram->c * at.y};
    double strain = sw_plane_at(sw_strain_in(diagram->strain, material), point);
    return diagram->stresses ? sw_material_stress(material, strain) : 1000 * strain;
}

/* Keeps the greatest value of each material, or with `label`, writes this one beside its place.
 * `side` is 1 to write it above its level, and 0 below. */
static void note(Diagram *diagram, const SwMaterial *material, SwPoint at, double side,
                 gboolean label)
{
    double value = value_at(diagram, material, at), *scale = &diagram->scale[material->kind];
    gboolean wanted = (value < -1e-6 || (value > 1e-6 && material->kind != SW_CONCRETE)) &&
                      fabs(value - diagram->written) > 0.02 * fabs(value);
    if (!label)
        *scale = fmax(*scale, fabs(value));
    else if (wanted &&
             sw_label(diagram->canvas, sw_x(diagram->canvas, value / *scale) + copysign(2, value),
                      sw_y(diagram->canvas, at.z), (SwAnchor){value < 0, side, FALSE},
                      diagram->canvas->theme->ink, sw_significant(value, 3).text))
        diagram->written = value;
}

static void note_faces(Diagram *diagram, gboolean outer, gboolean label)
{
    for (guint i = 0; i < diagram->shape->solids->len; i++) {
        const SwSolid *solid = SW_SOLID(diagram->shape, i);
        SwBox box = sw_box_empty();
        g_array_unref(turned_region(diagram, solid, &box));
        for (int face = 0; face < 2; face++) {
            SwPoint at = {(box.left + box.right) / 2, face ? box.top : box.bottom};
            if (outer == (at.z == diagram->box.top || at.z == diagram->box.bottom))
                note(diagram, &solid->material, at, face, label);
        }
        if (diagram->stresses && !label)
            diagram->scale[solid->material.kind] =
                fmax(diagram->scale[solid->material.kind], solid->material.strength);
    }
}

/* The outermost fibres get the first claim to a label. */
static void note_all(Diagram *diagram, gboolean label)
{
    note_faces(diagram, TRUE, label);
    note_faces(diagram, FALSE, label);
    for (guint i = 0; i < diagram->shape->bars->len; i++)
        note(diagram, &SW_ROD(diagram->shape, i)->material,
             turned(diagram, SW_ROD(diagram->shape, i)->at), 0.4, label);
}

static void draw_block(const Diagram *diagram, const SwSolid *solid, int sign)
{
    SwCanvas *canvas = diagram->canvas;
    SwBox box = sw_box_empty();
    g_array_unref(turned_region(diagram, solid, &box));
    sw_line_to(canvas, 0, box.bottom);
    for (int i = 0; i <= SAMPLES; i++) {
        SwPoint at = {(box.left + box.right) / 2,
                      sw_lerp(box.bottom, box.top, (double)i / SAMPLES)};
        double value =
            value_at(diagram, &solid->material, at) / diagram->scale[solid->material.kind];
        sw_line_to(canvas, sign * fmax(0, sign * value), at.z);
    }
    sw_line_to(canvas, 0, box.top);
    sw_paint(canvas,
             sw_mix(canvas->theme->paper,
                    sign > 0 ? canvas->theme->positive : canvas->theme->negative, 0.4),
             0.8);
}

/* Concrete has a stress scale of its own, or it would be lost beside the steel. */
static void draw_panel(Diagram diagram, double left, double right, const char *title)
{
    SwCanvas *canvas = diagram.canvas;
    note_all(&diagram, FALSE);
    double steel = fmax(1e-9, fmax(diagram.scale[SW_STEEL], diagram.scale[SW_REBAR]));
    double all = fmax(steel, diagram.scale[SW_CONCRETE]);
    diagram.scale[SW_STEEL] = diagram.scale[SW_REBAR] = all;
    diagram.scale[SW_CONCRETE] = diagram.stresses ? 1.6 * diagram.scale[SW_CONCRETE] : all;
    canvas->axes.origin_x = (left + right) / 2;
    canvas->axes.scale_x = fmax(10, (right - left) / 2 - 42);
    for (guint i = 0; i < 2 * diagram.shape->solids->len; i++)
        draw_block(&diagram, SW_SOLID(diagram.shape, i / 2), i % 2 ? 1 : -1);
    for (guint i = 0; i < diagram.shape->bars->len; i++) {
        SwPoint at = turned(&diagram, SW_ROD(diagram.shape, i)->at);
        double value = value_at(&diagram, &SW_ROD(diagram.shape, i)->material, at) / all;
        sw_segment(canvas, 0, at.z, value, at.z);
        sw_stroke(canvas, value > 0 ? canvas->theme->positive : canvas->theme->negative, 2);
    }
    sw_label(canvas, sw_x(canvas, 0), sw_y(canvas, diagram.box.top) - 18, (SwAnchor){0.5, 1, FALSE},
             canvas->theme->faint, title);
    note_all(&diagram, TRUE);
}

static void draw_shape(const Diagram *diagram)
{
    SwCanvas *canvas = diagram->canvas;
    SwPlane plane = diagram->strain->shared;
    for (guint i = 0; i < diagram->shape->solids->len; i++) {
        const SwSolid *solid = SW_SOLID(diagram->shape, i);
        g_autoptr(GArray) region = turned_region(diagram, solid, &(SwBox){0});
        sw_draw_solid(canvas, region, (SwPoint){0, 0}, solid->material.kind == SW_STEEL, TRUE);
    }
    for (guint i = 0; i < diagram->shape->bars->len; i++) {
        const SwRod *bar = SW_ROD(diagram->shape, i);
        SwPoint at = turned(diagram, bar->at);
        sw_dot(canvas, at.y, at.z,
               fmax(1.1, canvas->axes.scale_x * sw_rods_diameter(bar->rods) / 2));
    }
    sw_fill(canvas, canvas->theme->ink, 1);
    double neutral = -plane.origin / (diagram->c * plane.per_y + diagram->n * plane.per_z);
    if (neutral > diagram->box.bottom && neutral < diagram->box.top) {
        sw_rule(canvas, 10, sw_y(canvas, neutral), canvas->area.right - 10, sw_y(canvas, neutral));
        sw_dashed(canvas, canvas->theme->faint, 1);
    }
}

void sw_plot_strains(SwCanvas *canvas, const SwScene *scene)
{
    const SwResistance *resistance = scene->resistance;
    if (!resistance || resistance->reason) {
        sw_notice(canvas, resistance ? resistance->reason->message
                                     : _("There is no valid section to show."));
        return;
    }
    SwPlane plane = resistance->strain.shared;
    double angle = plane.per_z == 0 && plane.per_y == 0 ? 0 : atan(plane.per_y / plane.per_z);
    Diagram diagram = {
        canvas, scene->shape, &resistance->strain, sin(angle), cos(angle), sw_box_empty(), FALSE,
        0,      {0}};
    for (guint i = 0; i < scene->shape->solids->len; i++)
        g_array_unref(turned_region(&diagram, SW_SOLID(scene->shape, i), &diagram.box));
    sw_caption(canvas, TRUE, "%s: %s", scene->resistance_title,
               sw_with_unit(resistance->value, SW_MOMENT, canvas->units).text);
    if (fabs(angle) > 1e-3)
        sw_caption(canvas, FALSE, _("Turned by %s° to level the neutral axis."),
                   sw_fixed(angle * 180 / G_PI, 1).text);
    double width = canvas->area.right;
    g_autofree char *stress = sw_axis_title(canvas, _("Stress"), SW_STRESS);
    sw_canvas_fit(canvas, diagram.box, sw_area_inset(canvas->area, 20, 40, 0.54 * width, 20), 1);
    sw_canvas_clip(canvas, canvas->area);
    draw_shape(&diagram);
    draw_panel(diagram, 0.46 * width, 0.73 * width, _("Strain, ‰"));
    diagram.stresses = TRUE;
    draw_panel(diagram, 0.73 * width, width - 4, stress);
    sw_canvas_unclip(canvas);
}
