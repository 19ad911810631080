#include "app/views.h"

#include "base/i18n.h"
#include "tables/tables.h"

static const SwSectionResult *section_result(const SwDocument *document)
{
    return sw_study_section(sw_runner_sections(document->runner), sw_document_section(document));
}

static SwTable *inputs(SwDocument *document)
{
    const SwNode *node = sw_document_selected(document);
    return node->parent ? sw_table_of_inputs(node->parent, node->type) : NULL;
}

static SwTable *zones(SwDocument *document)
{
    return section_result(document) ? sw_table_of_zones(section_result(document), document->units)
                                    : NULL;
}

static SwTable *properties(SwDocument *document)
{
    return section_result(document)
               ? sw_table_of_properties(section_result(document), document->units)
               : NULL;
}

static SwTable *materials(SwDocument *document)
{
    return section_result(document) ? sw_table_of_materials(section_result(document)->shape) : NULL;
}

static SwTable *bending(SwDocument *document)
{
    SwScene scene = sw_document_scene(document);
    return scene.resistance && scene.resistance->check
               ? sw_table_of_resistance(scene.resistance, scene.resistance_title)
               : NULL;
}

static SwTable *shear(SwDocument *document)
{
    const SwZone *zone = sw_document_zone(document);
    return zone ? sw_table_of_resistance(&zone->shear[sw_document_zone_sign(document)],
                                         _("Shear capacity"))
                : NULL;
}

static SwTable *verdict(SwDocument *document)
{
    return document->sight.result ? sw_table_of_verdict(document->sight.result) : NULL;
}

static SwTable *girders(SwDocument *document)
{
    return document->sight.result ? sw_table_of_girders(document->sight.result) : NULL;
}

static SwTable *extremes(SwDocument *document)
{
    return document->sight.result ? sw_table_of_extremes(document->sight.result, document->units)
                                  : NULL;
}

static SwTable *actions(SwDocument *document)
{
    return document->sight.outcome ? sw_table_of_actions(&document->sight, document->units) : NULL;
}

static SwTable *weights(SwDocument *document)
{
    return document->sight.outcome ? sw_table_of_weights(&document->sight, document->units) : NULL;
}

static SwTable *wheels(SwDocument *document)
{
    return sw_table_of_wheels(&document->sight,
                              document->by_hand ? document->by_hand : document->sight.placement,
                              document->units);
}

static SwTable *formula(SwDocument *document)
{
    SwSight sight = document->sight;
    sight.placement = document->by_hand ? document->by_hand : sight.placement;
    return sight.outcome ? sw_table_of_formula(&sight) : NULL;
}

static SwTable *limit(SwDocument *document)
{
    return document->sight.outcome ? sw_table_of_limit(&document->sight) : NULL;
}

static SwTable *moments(SwDocument *document)
{
    return document->sight.outcome
               ? sw_table_of_stations(&document->sight, SW_EFFECT_MOMENT, document->units)
               : NULL;
}

static SwTable *shears(SwDocument *document)
{
    return document->sight.outcome
               ? sw_table_of_stations(&document->sight, SW_EFFECT_SHEAR, document->units)
               : NULL;
}

static const SwStaged *staged(const SwDocument *document)
{
    return document->sight.result ? document->sight.result->staged : NULL;
}

static const SwVariantResult *variant(SwDocument *document)
{
    return sw_document_scene(document).variant_result;
}

static SwTable *asked_capacities(SwDocument *document)
{
    const SwStudy *study = sw_runner_sections(document->runner);
    return study ? sw_table_of_capacities(study, document->units) : NULL;
}

static SwTable *step(SwDocument *document)
{
    return variant(document) ? sw_table_of_step(variant(document)->erection, document->step,
                                                document->summed, document->units)
                             : NULL;
}

static SwTable *history(SwDocument *document)
{
    return variant(document) ? sw_table_of_history(variant(document)->erection, document->units)
                             : NULL;
}

static SwTable *camber_alone(SwDocument *document)
{
    return variant(document) ? sw_table_of_camber(variant(document), FALSE) : NULL;
}

static SwTable *camber_summed(SwDocument *document)
{
    return variant(document) ? sw_table_of_camber(variant(document), TRUE) : NULL;
}

static SwTable *variants(SwDocument *document)
{
    return staged(document) ? sw_table_of_variants(staged(document)) : NULL;
}

static SwTable *stresses(SwDocument *document)
{
    return staged(document) ? sw_table_of_stress_envelopes(staged(document)) : NULL;
}

static SwTable *checks(SwDocument *document)
{
    return staged(document) ? sw_table_of_girder_checks(staged(document)) : NULL;
}

static SwTable *check(SwDocument *document)
{
    return staged(document) ? sw_table_of_girder_check(staged(document), document->check) : NULL;
}

static SwTable *widths(SwDocument *document)
{
    return staged(document) ? sw_table_of_slab_widths(staged(document)) : NULL;
}

static SwTable *heating(SwDocument *document)
{
    return staged(document) ? sw_table_of_heating(staged(document)) : NULL;
}

/* clang-format off */
#define OWN(label, build) {label, build, FALSE}
#define TAB(label, build) {label, build, TRUE}
#define INPUTS OWN(N_("Inputs"), inputs)
#define ZONES OWN(N_("Capacities"), zones)
#define ACTIONS TAB(N_("Effects"), actions)
#define WEIGHTS TAB(N_("Permanent loads"), weights)
#define VERDICT TAB(N_("Rating"), verdict)
#define GIRDERS TAB(N_("Girders"), girders)
#define ALONE(id) id, id
#define EDIT_HINT N_("Drag a part or a handle. Click a blue dimension to type over it.")

const SwView sw_views[SW_VIEWS] = {
    {ALONE(SW_VIEW_SECTION), "section", N_("Section"), EDIT_HINT, NULL,
     sw_plot_section, &sw_section_drawing,
     {ZONES, OWN(N_("Properties"), properties), OWN(N_("Materials"), materials), INPUTS}},
    {ALONE(SW_VIEW_CAPACITY), "capacity", N_("Strains"),
     N_("Tension is red, and compression blue."), N_("Capacity"), sw_plot_strains, NULL,
     {OWN(N_("Bending"), bending), OWN(N_("Shear"), shear), ZONES}},
    {SW_VIEW_CURVES, SW_VIEW_CAPACITY, "curves", N_("Curves"), NULL, NULL, sw_plot_curves, NULL,
     {OWN(N_("Capacities"), asked_capacities)}},
    {ALONE(SW_VIEW_DECK), "deck", N_("Deck"), EDIT_HINT, NULL, sw_plot_deck, &sw_deck_drawing,
     {VERDICT, GIRDERS, INPUTS}},
    {ALONE(SW_VIEW_PLAN), "plan", N_("Plan"), N_("Click a girder to see its worst placement."),
     NULL, sw_plot_plan, &sw_grillage_drawing, {GIRDERS, VERDICT, INPUTS}},
    {ALONE(SW_VIEW_INFLUENCE), "influence", N_("Influence"),
     N_("Click a girder to move the section."), NULL, sw_plot_influence, NULL, {ACTIONS, WEIGHTS}},
    {ALONE(SW_VIEW_RELIEF), "relief", N_("3D"), N_("Drag to turn the surface."), NULL,
     sw_plot_relief, NULL, {ACTIONS, WEIGHTS}},
    {ALONE(SW_VIEW_PLACEMENT), "placement", N_("Placement"),
     N_("Drag a vehicle as far as the norm's spacings allow, or click a girder."), NULL,
     sw_plot_placement, NULL,
     {ACTIONS, TAB(N_("Formula"), formula), TAB(N_("Wheels"), wheels), WEIGHTS,
      TAB(N_("Capacity"), limit)}},
    {ALONE(SW_VIEW_ENVELOPES), "envelopes", N_("Envelopes"), N_("Click to move the section."),
     NULL, sw_plot_envelopes, NULL,
     {TAB(N_("Moment"), moments), TAB(N_("Shear"), shears), TAB(N_("Extremes"), extremes)}},
    {ALONE(SW_VIEW_TIMELINE), "timeline", N_("Timeline"),
     N_("Drag a pour's end, or drag the pour to another stage."), N_("Stages"), sw_plot_timeline,
     &sw_pour_drawing, {TAB(N_("Step"), step), TAB(N_("History"), history), INPUTS}},
    {SW_VIEW_VARIANTS, SW_VIEW_TIMELINE, "variants", N_("Variants"), NULL, NULL,
     sw_plot_variants, NULL, {TAB(N_("Variants"), variants)}},
    {SW_VIEW_STRESSES, SW_VIEW_TIMELINE, "stresses", N_("Stresses"), NULL, NULL,
     sw_plot_stresses, NULL, {TAB(N_("Stresses"), stresses), TAB(N_("History"), history)}},
    {SW_VIEW_CHECKS, SW_VIEW_TIMELINE, "checks", N_("Checks"),
     N_("Click a check in the table to see its formula."), NULL, sw_plot_checks, NULL,
     {TAB(N_("Checks"), checks), TAB(N_("Formula"), check), TAB(N_("Slab width"), widths)}},
    {SW_VIEW_CAMBER, SW_VIEW_TIMELINE, "camber", N_("Camber"), NULL, NULL, sw_plot_camber, NULL,
     {TAB(N_("Alone"), camber_alone), TAB(N_("Summed"), camber_summed)}},
    {SW_VIEW_HEAT, SW_VIEW_TIMELINE, "heat", N_("Self-heating"), NULL, NULL, sw_plot_heat, NULL,
     {TAB(N_("Deflection"), heating)}},
};
/* clang-format on */

gboolean sw_view_shows_sight(const SwView *view)
{
    return view->id >= SW_VIEW_INFLUENCE && view->id <= SW_VIEW_ENVELOPES;
}

gboolean sw_view_shows_results(const SwView *view)
{
    return view->id >= SW_VIEW_INFLUENCE && !view->drawing;
}

SwNode *sw_view_owner(const SwView *view, const SwDocument *document, const SwProject *project)
{
    gconstpointer item = view->id == SW_VIEW_SECTION ? (gconstpointer)sw_document_section(document)
                                                     : sw_document_bridge(document);
    if (view->id == SW_VIEW_TIMELINE)
        item = sw_document_variant(document);
    SwNode *owner = item && view->drawing ? sw_node_find_uid(project, SW_NODE(item)->uid) : NULL;
    return owner && view->id == SW_VIEW_PLAN ? sw_node_seek(owner->first, &SwGrillageType) : owner;
}
