/* A joint of a truss as it is made, and a strut's section. Sizes are in mm. */
#include "base/i18n.h"
#include "base/numeric.h"
#include "plot/parts.h"
#include "truss/truss.h"

#include <math.h>

#define STUB 0.1 /* m: how far a member is drawn past its gusset */

/* The joint is drawn with its gusset level. */
typedef struct {
    const SwTrussResult *result;
    int node;
} Joint;

static SwPoint local(Joint joint, SwPoint point)
{
    SwPoint at = SW_LATTICE_NODE(joint.result->lattice, joint.node)->at,
            along = joint.result->joints[joint.node].along;
    return (SwPoint){(point.y - at.y) * along.y + (point.z - at.z) * along.z,
                     (point.z - at.z) * along.y - (point.y - at.y) * along.z};
}

static void outline_of(Joint joint, int bar, int end, double near, double far, SwPoint corners[4])
{
    sw_bar_outline(joint.result, bar, end, near, far, corners);
    for (int i = 0; i < 4; i++)
        corners[i] = local(joint, corners[i]);
}

static SwPoint way_of(Joint joint, int bar, int end)
{
    SwPoint far = local(joint, sw_bar_end(joint.result->lattice, bar, !end));
    return (SwPoint){far.y / hypot(far.y, far.z), far.z / hypot(far.y, far.z)};
}

static double reach_of(Joint joint, int bar, int end)
{
    SwBox box = joint.result->joints[joint.node].gusset;
    SwPoint way = way_of(joint, bar, end);
    return STUB + fmin(fabs((way.y > 0 ? box.right : box.left) / way.y),
                       fabs((way.z > 0 ? box.top : box.bottom) / way.z));
}

static void draw_member(SwCanvas *canvas, Joint joint, int bar, int end)
{
    const SwBarResult *own = &joint.result->bars[bar];
    gboolean chord = sw_bar_is_chord(joint.result->lattice, bar);
    const SwWelds *welds = chord ? &joint.result->joints[joint.node].welds : &own->welds;
    double near = own->setbacks[end], reach = reach_of(joint, bar, end),
           part = own->angle->thickness / own->angle->leg;
    SwPoint at[4], way = way_of(joint, bar, end);
    outline_of(joint, bar, end, near, reach, at);
    for (int i = 0; i < 4; i++)
        sw_line_to(canvas, at[i].y, at[i].z);
    cairo_close_path(canvas->cr);
    sw_fill(canvas, sw_mix(canvas->theme->paper, canvas->theme->steel, 0.7), 1);
    sw_segment(canvas, at[1].y, at[1].z, at[0].y, at[0].z);
    (chord ? cairo_move_to : cairo_line_to)(canvas->cr, sw_x(canvas, at[3].y),
                                            sw_y(canvas, at[3].z));
    sw_line_to(canvas, at[2].y, at[2].z);
    sw_segment(canvas, sw_lerp(at[0].y, at[3].y, part), sw_lerp(at[0].z, at[3].z, part),
               sw_lerp(at[1].y, at[2].y, part), sw_lerp(at[1].z, at[2].z, part));
    sw_stroke(canvas, canvas->theme->ink, 1);
    for (gsize toe = 0; toe < 2; toe++) {
        outline_of(joint, bar, end, near, chord ? reach - STUB : near + welds->lengths[toe], at);
        sw_segment(canvas, at[2 * toe].y, at[2 * toe].z, at[2 * toe + 1].y, at[2 * toe + 1].z);
    }
    sw_stroke(canvas, canvas->theme->positive, 2.5);
    sw_segment(canvas, 0, 0, reach * way.y, reach * way.z);
    sw_dashed(canvas, canvas->theme->ink, 0.6);
}

static void label_member(SwCanvas *canvas, Joint joint, int bar, int end)
{
    const SwBarResult *own = &joint.result->bars[bar];
    gboolean chord = sw_bar_is_chord(joint.result->lattice, bar);
    const SwWelds *welds = chord ? &joint.result->joints[joint.node].welds : &own->welds;
    g_autofree char *name = sw_bar_name(joint.result->lattice, bar),
                    *angle = sw_angle_name(own->angle);
    g_autoptr(GString) text = g_string_new(NULL);
    SwPoint way = way_of(joint, bar, end);
    double reach = reach_of(joint, bar, end);
    g_string_printf(text, _("%s: 2 L %s\nheel %s–%s, toe %s–%s"), name, angle,
                    sw_short(1000 * welds->legs[0]).text, sw_short(1000 * welds->lengths[0]).text,
                    sw_short(1000 * welds->legs[1]).text, sw_short(1000 * welds->lengths[1]).text);
    if (!chord)
        g_string_append_printf(g_string_append_c(text, '\n'), _("%s from the node"),
                               sw_short(1000 * own->setbacks[end]).text);
    SwAnchor anchor = {way.y > 0.3    ? 0
                       : way.y < -0.3 ? 1
                                      : 0.5,
                       way.z > 0.3    ? 1
                       : way.z < -0.3 ? 0
                                      : 0.5,
                       TRUE};
    for (int trial = 0; trial < 8; trial++)
        if (sw_label(canvas, sw_x(canvas, reach * way.y) + (6 + 14 * trial) * way.y,
                     sw_y(canvas, reach * way.z) - (fabs(way.y) < 0.3 ? 6 + 14 * trial : 6) * way.z,
                     anchor, canvas->theme->ink, text->str))
            break;
}

static void for_each_member(SwCanvas *canvas, Joint joint,
                            void (*draw)(SwCanvas *, Joint, int, int))
{
    for (int i = 2 * (int)joint.result->lattice->bars->len - 1; i >= 0; i--)
        if (SW_LATTICE_BAR(joint.result->lattice, i / 2)->ends[i % 2] == joint.node)
            draw(canvas, joint, i / 2, i % 2);
}

void sw_plot_joint(SwCanvas *canvas, const SwScene *scene)
{
    const SwTrussResult *result = (const SwTrussResult *)scene->worksheet;
    if (!result) {
        sw_begin_subject(canvas, scene, _("Add a truss to design it from its span."));
        return;
    }
    Joint joint = {result, CLAMP(scene->part, 0, (int)result->lattice->nodes->len - 1)};
    SwBox box = result->joints[joint.node].gusset;
    gboolean hanging = -box.bottom > box.top; /* the web is below, and the dimensions go above */
    sw_caption(canvas, TRUE, _("Node %s, with a gusset %s mm thick"),
               SW_LATTICE_NODE(result->lattice, joint.node)->name,
               sw_short(1000 * result->joints[joint.node].thickness).text);
    sw_caption(canvas, FALSE,
               _("In mm, with its chord level. A weld is given as its leg and its least length."));
    sw_canvas_fit(canvas,
                  (SwBox){box.left - STUB, box.right + STUB, box.bottom - hanging * STUB,
                          box.top + !hanging * STUB},
                  sw_area_inset(canvas->area, 200, hanging ? 30 : 56, 200, hanging ? 56 : 30), 1);
    sw_canvas_clip(canvas, canvas->area);
    SwArea plate = sw_canvas_area_of(canvas, box);
    sw_box_path(canvas, box);
    sw_paint(canvas, sw_mix(canvas->theme->paper, canvas->theme->steel, 0.25), 1);
    for_each_member(canvas, joint, draw_member);
    for_each_member(canvas, joint, label_member);
    for (int i = 0; i < 2; i++) {
        sw_rule(canvas, canvas->area.left + 12, i ? plate.top : plate.bottom, plate.left,
                i ? plate.top : plate.bottom);
        sw_stroke(canvas, canvas->theme->grid, 1);
        sw_dimension(canvas, (SwChainLink){FALSE,
                                           0,
                                           i ? box.right : box.left,
                                           hanging ? plate.top - 10 : plate.bottom + 22,
                                           1000,
                                           {0}});
        sw_dimension(
            canvas,
            (SwChainLink){TRUE, 0, i ? box.top : box.bottom, canvas->area.left + 12, 1000, {0}});
    }
    sw_canvas_unclip(canvas);
}

void sw_plot_strut(SwCanvas *canvas, const SwScene *scene)
{
    if (!sw_begin_subject(canvas, scene, _("Add a strut to check one member of two angles.")) ||
        !scene->worksheet)
        return;
    const SwStrut *strut = scene->worksheet->subject;
    const SwAngle *angle = ((const SwStrutResult *)scene->worksheet)->angle;
    double face = strut->gusset / 2, edge = face + angle->out, t = angle->thickness;
    sw_canvas_fit(canvas, (SwBox){-edge, edge, -1.2 * angle->leg, 0},
                  sw_area_inset(canvas->area, 70, 50, 70, 40), 1);
    sw_box_path(canvas, (SwBox){-face, face, -1.2 * angle->leg, 0});
    sw_paint(canvas, sw_mix(canvas->theme->paper, canvas->theme->steel, 0.25), 1);
    for (int side = -1; side <= 1; side += 2) {
        const SwPoint corners[] = {
            {face, 0},          {edge, 0}, {edge, -t}, {face + t, -t}, {face + t, -angle->leg},
            {face, -angle->leg}};
        for (guint i = 0; i < G_N_ELEMENTS(corners); i++)
            sw_line_to(canvas, side * corners[i].y, corners[i].z);
        cairo_close_path(canvas->cr);
        sw_paint(canvas, canvas->theme->steel, 1);
    }
    sw_segment(canvas, -edge, -angle->from_heel, edge, -angle->from_heel);
    sw_dashed(canvas, canvas->theme->ink, 0.8);
    sw_dimension(canvas, (SwChainLink){FALSE, face, edge, sw_y(canvas, 0) - 14, 1000, {0}});
    sw_dimension(
        canvas, (SwChainLink){FALSE, -face, face, sw_y(canvas, -1.2 * angle->leg) + 24, 1000, {0}});
    sw_dimension(canvas, (SwChainLink){TRUE, -angle->leg, 0, sw_x(canvas, edge) + 16, 1000, {0}});
    sw_dimension(canvas,
                 (SwChainLink){TRUE, -angle->from_heel, 0, sw_x(canvas, -edge) - 50, 1000, {0}});
}
