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
    return scene.resistance ? sw_table_of_resistance(scene.resistance, scene.resistance_title)
                            : NULL;
}

static SwTable *shear(SwDocument *document)
{
    const SwZone *zone = sw_document_zone(document);
    return zone ? sw_table_of_resistance(&zone->shear[document->zone_sign], _("Shear capacity"))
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

#define INPUTS                                                                                     \
    {                                                                                              \
        N_("Inputs"), inputs, FALSE                                                                \
    }
#define ACTIONS                                                                                    \
    {                                                                                              \
        N_("Effects"), actions, TRUE                                                               \
    }
#define WEIGHTS                                                                                    \
    {                                                                                              \
        N_("Permanent loads"), weights, TRUE                                                       \
    }
#define ZONES                                                                                      \
    {                                                                                              \
        N_("Capacities"), zones, FALSE                                                             \
    }
#define VERDICT                                                                                    \
    {                                                                                              \
        N_("Rating"), verdict, TRUE                                                                \
    }
#define GIRDERS                                                                                    \
    {                                                                                              \
        N_("Girders"), girders, TRUE                                                               \
    }
#define EDIT_HINT N_("Drag a part or a handle. Click a blue dimension to type over it.")

const SwView sw_views[SW_VIEWS] = {
    {SW_VIEW_SECTION,
     "section",
     N_("Section"),
     EDIT_HINT,
     sw_plot_section,
     &sw_section_drawing,
     {ZONES, {N_("Properties"), properties, FALSE}, {N_("Materials"), materials, FALSE}, INPUTS}},
    {SW_VIEW_CAPACITY,
     "capacity",
     N_("Capacity"),
     N_("Tension is red, and compression blue."),
     sw_plot_strains,
     NULL,
     {{N_("Bending"), bending, FALSE}, {N_("Shear"), shear, FALSE}, ZONES}},
    {SW_VIEW_DECK,
     "deck",
     N_("Deck"),
     EDIT_HINT,
     sw_plot_deck,
     &sw_deck_drawing,
     {VERDICT, GIRDERS, INPUTS}},
    {SW_VIEW_PLAN,
     "plan",
     N_("Plan"),
     N_("Click a girder to see its worst placement."),
     sw_plot_plan,
     &sw_grillage_drawing,
     {GIRDERS, VERDICT, INPUTS}},
    {SW_VIEW_INFLUENCE,
     "influence",
     N_("Influence"),
     N_("Click a girder to move the section."),
     sw_plot_influence,
     NULL,
     {ACTIONS, WEIGHTS}},
    {SW_VIEW_RELIEF,
     "relief",
     N_("3D"),
     N_("Drag to turn the surface."),
     sw_plot_relief,
     NULL,
     {ACTIONS, WEIGHTS}},
    {SW_VIEW_PLACEMENT,
     "placement",
     N_("Placement"),
     N_("Drag a vehicle, or click a girder to move the section."),
     sw_plot_placement,
     NULL,
     {ACTIONS,
      {N_("Formula"), formula, TRUE},
      {N_("Wheels"), wheels, TRUE},
      WEIGHTS,
      {N_("Capacity"), limit, TRUE}}},
    {SW_VIEW_ENVELOPES,
     "envelopes",
     N_("Envelopes"),
     N_("Click to move the section."),
     sw_plot_envelopes,
     NULL,
     {{N_("Moment"), moments, TRUE},
      {N_("Shear"), shears, TRUE},
      {N_("Extremes"), extremes, TRUE}}},
};

gboolean sw_view_shows_sight(const SwView *view)
{
    return view->id >= SW_VIEW_INFLUENCE;
}

SwNode *sw_view_owner(const SwView *view, const SwDocument *document, const SwProject *project)
{
    gconstpointer item = view->id == SW_VIEW_SECTION ? (gconstpointer)sw_document_section(document)
                                                     : sw_document_bridge(document);
    SwNode *owner = item && view->drawing ? sw_node_find_uid(project, SW_NODE(item)->uid) : NULL;
    return owner && view->id == SW_VIEW_PLAN ? sw_node_seek(owner->first, &SwGrillageType) : owner;
}
