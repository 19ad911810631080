#include "edit/new-bridge.h"

#include "base/error.h"
#include "base/numeric.h"
#include "edit/templates.h"
#include "model/schema.h"
#include "model/validate.h"

#include <math.h>

#define SURFACING_WEIGHT 24.5 /* kN/m³, ODM 218.4.025 appendix V */
#define LANE_WIDTH 3.5
#define LEAST_SAFETY_STRIP 0.25

static const SwTemplateKind beam_templates[] = {SW_TEE, SW_PLATE_GIRDER, SW_SERIES_73, SW_ISSUE_56};
static const SwChoice beams[] = {
    {"t-beam", N_("Concrete T-beam, sized to the span")},
    {"plate-girder", N_("Composite girder, sized to the span")},
    {"3.503.1-73", N_("Series 3.503.1-73 beam, 12 m")},
    {"issue-56", N_("Issue 56 beam, 16.76 m")},
    {0},
};

static const SwField fields[] = {
    TEXT(SwNewBridge, title, "title", N_("Title"), OPTIONAL),
    CHOICE(SwNewBridge, beam, "beam", N_("Beam type"), .choices = beams),
    NUMBERS(SwNewBridge, spans, "spans", N_("Spans"), IN(SW_LENGTH), RANGE(3, 200),
            .fallback = "11.4"),
    COUNT(SwNewBridge, girders, "girders", N_("Girders"), RANGE(1, 40), .fallback = "6"),
    NUMBER(SwNewBridge, width, "width", N_("Deck width"), IN(SW_LENGTH), RANGE(3, 80),
           .fallback = "10.2"),
    NUMBER(SwNewBridge, footway, "footway", N_("Each footway"), IN(SW_LENGTH), RANGE(0, 10),
           .fallback = "1.1"),
    COUNT(SwNewBridge, lanes, "lanes", N_("Lanes"), RANGE(1, 12), .fallback = "2"),
    NUMBER(SwNewBridge, surfacing, "surfacing", N_("Surfacing thickness"), IN(SW_LENGTH),
           RANGE(0, 1), .fallback = "0.11"),
    NUMBER(SwNewBridge, skew, "skew", N_("Skew"), IN(SW_ANGLE), RANGE(-75, 75), .fallback = "0"),
    {0},
};
DEFINE_TYPE(SwNewBridge, "new-bridge", N_("New Bridge"), fields, SINGLE);

static double rounded_to(double value, double step)
{
    return sw_tidy(step * round(value / step));
}

/* First proportions only, for the engineer to correct from the drawings. */
static void size_beam(SwTemplate *beam, SwTemplateKind kind, const SwNewBridge *form)
{
    double span = 0;
    for (guint i = 0; i < form->spans->len; i++)
        span = fmax(span, sw_doubles(form->spans)[i]);
    beam->width = rounded_to(form->width / form->girders, 0.001);
    if (kind == SW_TEE) {
        beam->depth = rounded_to(fmax(0.6, span / 13), 0.05);
        beam->bars = 3 * (int)CLAMP(ceil(span * beam->width / 10), 2, 6);
        beam->top_bars = form->spans->len > 1 ? beam->bars : 2;
    } else if (kind == SW_PLATE_GIRDER) {
        beam->depth = rounded_to(fmax(0.6, span / 20), 0.05);
        beam->bottom_width = rounded_to(CLAMP(span / 70, 0.3, 1), 0.05);
        beam->bottom_thickness = 0.032;
        beam->top_width = rounded_to(fmax(0.3, beam->bottom_width * 0.6), 0.02);
        beam->bars = (int)CLAMP(beam->width / 0.15, 2, 200);
    }
}

static void lay_deck(SwDeck *deck, const SwNewBridge *form, const SwSection *section,
                     const SwTemplate *beam)
{
    SwSlab *slab = SW_CHILD(SwSlab, deck);
    g_array_unref(deck->spans);
    deck->spans = g_array_copy(form->spans);
    deck->from = -(deck->to = form->width / 2);
    deck->skew = form->skew;
    slab->thickness = beam->thickness > 0                          ? beam->thickness
                      : beam_templates[form->beam] == SW_SERIES_73 ? 0.15
                                                                   : 0.1;
    SW_EACH_CHILD (part, section)
        if (!sw_part_rods(part) && SW_IS(sw_part_material(part), SwConcrete))
            sw_set_text(&slab->material, sw_part_material(part)->id);
    for (int i = 0; i < form->girders; i++) {
        SwGirder *girder = sw_edit_insert(deck, &SwGirderType);
        girder->y = sw_tidy(beam->width * (i - (form->girders - 1) / 2.0));
        girder->section = g_strdup(section->node.id);
    }
}

static void lay_road(SwBridge *bridge, const SwNewBridge *form)
{
    SwRoadway *roadway = SW_CHILD(SwRoadway, bridge);
    double *carriageway = sw_doubles(roadway->carriageway);
    roadway->from = -(roadway->to = sw_tidy(form->width / 2 - form->footway));
    roadway->lanes = form->lanes;
    carriageway[0] =
        -(carriageway[1] = fmin(form->lanes * LANE_WIDTH / 2, roadway->to - LEAST_SAFETY_STRIP));
    for (int side = 0; form->footway > 0 && side < 2; side++) {
        SwFootway *footway = sw_edit_insert(bridge, &SwFootwayType);
        footway->from = side ? roadway->to : -form->width / 2;
        footway->to = side ? form->width / 2 : roadway->from;
    }
    if (form->surfacing > 0) {
        SwPermanent *surfacing = sw_edit_add(bridge, &SwPermanentType);
        sw_set_text(&surfacing->node.id, C_("name", "surfacing"));
        surfacing->pressure = sw_tidy(SURFACING_WEIGHT * form->surfacing);
    }
}

static gboolean check_form(const SwNewBridge *form, GError **error)
{
    double span = sw_template_span(beam_templates[form->beam]);
    if (span > 0 && (form->spans->len > 1 || fabs(sw_doubles(form->spans)[0] - span) > 1e-6))
        return sw_fail(error, _("This beam is made for a single span of %s m. Type that span."),
                       sw_short(span).text);
    return form->width - 2 * form->footway >= 3 ||
           sw_fail(error, _("The footways leave under 3 m for the road. Widen the deck."));
}

SwBridge *sw_new_bridge_build(const SwNewBridge *form, SwProject *project, GError **error)
{
    SwTemplateKind kind = beam_templates[form->beam];
    g_autoptr(SwTemplate) beam = sw_template_new(kind);
    size_beam(beam, kind, form);
    const SwSection *section =
        check_form(form, error) ? sw_template_build(beam, project, error) : NULL;
    if (!section)
        return NULL;
    SwBridge *bridge = sw_edit_add(project, &SwBridgeType);
    bridge->kind = kind == SW_PLATE_GIRDER ? SW_COMPOSITE : SW_CONCRETE_BRIDGE;
    if (form->title)
        sw_set_text(&project->title, form->title);
    lay_deck(SW_CHILD(SwDeck, bridge), form, section, beam);
    lay_road(bridge, form);
    if (kind == SW_PLATE_GIRDER)
        sw_edit_add(bridge, &SwStagingType);
    ((SwSection *)section)->assumed = sw_template_span(kind) == 0;
    return sw_validate(&bridge->node, error) ? bridge : NULL;
}

void sw_new_bridge_suit_beam(SwNewBridge *form)
{
    double span = sw_template_span(beam_templates[form->beam]);
    if (span > 0)
        sw_doubles_add(g_array_set_size(form->spans, 0), span);
}
