#include "app/tabs.h"

#include "base/i18n.h"
#include "study/bridge.h"
#include "tables/tables.h"

static const SwSectionResult *section_result(const SwDocument *document)
{
    return sw_study_section(sw_runner_sections(document->runner), sw_document_section(document));
}

SwTable *sw_tab_inputs(SwDocument *document)
{
    const SwNode *node = sw_document_selected(document);
    return node->parent ? sw_table_of_inputs(node->parent, node->type) : NULL;
}

SwTable *sw_tab_zones(SwDocument *document)
{
    return section_result(document) ? sw_table_of_zones(section_result(document), document->units)
                                    : NULL;
}

SwTable *sw_tab_properties(SwDocument *document)
{
    return section_result(document)
               ? sw_table_of_properties(section_result(document), document->units)
               : NULL;
}

SwTable *sw_tab_materials(SwDocument *document)
{
    return section_result(document) ? sw_table_of_materials(section_result(document)->shape) : NULL;
}

SwTable *sw_tab_bending(SwDocument *document)
{
    SwScene scene = sw_document_scene(document);
    return scene.resistance && scene.resistance->check
               ? sw_table_of_resistance(scene.resistance, scene.resistance_title)
               : NULL;
}

SwTable *sw_tab_shear(SwDocument *document)
{
    const SwZone *zone = sw_document_zone(document);
    return zone ? sw_table_of_resistance(&zone->shear[sw_document_zone_sign(document)],
                                         _("Shear capacity"))
                : NULL;
}

SwTable *sw_tab_verdict(SwDocument *document)
{
    return document->sight.result ? sw_table_of_verdict(document->sight.result) : NULL;
}

SwTable *sw_tab_girders(SwDocument *document)
{
    return document->sight.result ? sw_table_of_girders(document->sight.result) : NULL;
}

SwTable *sw_tab_extremes(SwDocument *document)
{
    return document->sight.result ? sw_table_of_extremes(document->sight.result, document->units)
                                  : NULL;
}

SwTable *sw_tab_actions(SwDocument *document)
{
    return document->sight.outcome ? sw_table_of_actions(&document->sight, document->units) : NULL;
}

SwTable *sw_tab_weights(SwDocument *document)
{
    return document->sight.outcome ? sw_table_of_weights(&document->sight, document->units) : NULL;
}

SwTable *sw_tab_wheels(SwDocument *document)
{
    return sw_table_of_wheels(&document->sight,
                              document->by_hand ? document->by_hand : document->sight.placement,
                              document->units);
}

SwTable *sw_tab_formula(SwDocument *document)
{
    SwSight sight = document->sight;
    sight.placement = document->by_hand ? document->by_hand : sight.placement;
    return sight.outcome ? sw_table_of_formula(&sight) : NULL;
}

SwTable *sw_tab_limit(SwDocument *document)
{
    return document->sight.outcome ? sw_table_of_limit(&document->sight) : NULL;
}

SwTable *sw_tab_moments(SwDocument *document)
{
    return document->sight.outcome
               ? sw_table_of_stations(&document->sight, SW_EFFECT_MOMENT, document->units)
               : NULL;
}

SwTable *sw_tab_shears(SwDocument *document)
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

SwTable *sw_tab_asked_capacities(SwDocument *document)
{
    const SwStudy *study = sw_runner_sections(document->runner);
    return study ? sw_table_of_capacities(study, document->units) : NULL;
}

SwTable *sw_tab_step(SwDocument *document)
{
    return variant(document) ? sw_table_of_step(variant(document)->erection, document->step,
                                                document->summed, document->units)
                             : NULL;
}

SwTable *sw_tab_history(SwDocument *document)
{
    return variant(document) ? sw_table_of_history(variant(document)->erection, document->units)
                             : NULL;
}

SwTable *sw_tab_camber_alone(SwDocument *document)
{
    return variant(document) ? sw_table_of_camber(variant(document), FALSE) : NULL;
}

SwTable *sw_tab_camber_summed(SwDocument *document)
{
    return variant(document) ? sw_table_of_camber(variant(document), TRUE) : NULL;
}

SwTable *sw_tab_variants(SwDocument *document)
{
    return staged(document) ? sw_table_of_variants(staged(document)) : NULL;
}

SwTable *sw_tab_stresses(SwDocument *document)
{
    return staged(document) ? sw_table_of_stress_envelopes(staged(document)) : NULL;
}

SwTable *sw_tab_checks(SwDocument *document)
{
    return staged(document) ? sw_table_of_girder_checks(staged(document)) : NULL;
}

SwTable *sw_tab_check(SwDocument *document)
{
    return staged(document) ? sw_table_of_girder_check(staged(document), document->check) : NULL;
}

SwTable *sw_tab_widths(SwDocument *document)
{
    return staged(document) ? sw_table_of_slab_widths(staged(document)) : NULL;
}

SwTable *sw_tab_heating(SwDocument *document)
{
    return staged(document) ? sw_table_of_heating(staged(document)) : NULL;
}

SwTable *sw_tab_damage(SwDocument *document)
{
    return document->sight.result ? sw_table_of_damage(document->sight.result) : NULL;
}

SwTable *sw_tab_defects(SwDocument *document)
{
    return document->sight.result ? sw_table_of_defects(document->sight.result) : NULL;
}

SwTable *sw_tab_slab(SwDocument *document)
{
    return document->sight.result ? sw_table_of_slab(document->sight.result, document->units)
                                  : NULL;
}

SwTable *sw_tab_own_weight(SwDocument *document)
{
    return document->sight.result ? sw_table_of_own_weight(document->sight.result, document->units)
                                  : NULL;
}

static const SwPierResult *pier(const SwDocument *document)
{
    return sw_bridge_pier(document->sight.result, sw_document_pick(document, &SwPierType));
}

SwTable *sw_tab_pier_classes(SwDocument *document)
{
    return pier(document) ? sw_table_of_pier(pier(document), document->units) : NULL;
}

SwTable *sw_tab_pier_check(SwDocument *document)
{
    return pier(document)
               ? sw_table_of_pier_check(
                     pier(document),
                     MAX(0, sw_load_grade(pier(document)->actions, document->sight.focus.load)))
               : NULL;
}

SwTable *sw_tab_pier_loads(SwDocument *document)
{
    return pier(document) ? sw_table_of_pier_loads(pier(document), document->units) : NULL;
}

SwTable *sw_tab_pier_ice(SwDocument *document)
{
    return pier(document) ? sw_table_of_pier_ice(pier(document)) : NULL;
}

SwTable *sw_tab_bearings(SwDocument *document)
{
    return pier(document) ? sw_table_of_bearings(pier(document), document->units) : NULL;
}

SwTable *sw_tab_permits(SwDocument *document)
{
    return document->sight.result ? sw_table_of_permits(document->sight.result) : NULL;
}

SwTable *sw_tab_passage(SwDocument *document)
{
    const SwPassage *own =
        sw_bridge_passage(document->sight.result, sw_document_pick(document, &SwPermitType));
    return own ? sw_table_of_passage(own) : NULL;
}

SwTable *sw_tab_axles(SwDocument *document)
{
    const SwNode *vehicle = sw_document_pick(document, &SwVehicleType);
    return vehicle ? sw_table_of_inputs(vehicle, &SwAxleType) : NULL;
}

SwTable *sw_tab_readings(SwDocument *document)
{
    const SwCase *loads = sw_document_pick(document, &SwCaseType);
    return loads && document->sight.result ? sw_table_of_readings(document->sight.result, loads)
                                           : NULL;
}

SwTable *sw_tab_models(SwDocument *document)
{
    return sw_table_of_models(&document->sight, document->units);
}

SwTable *sw_tab_mesh(SwDocument *document)
{
    return document->sight.result ? sw_table_of_mesh(document->sight.result) : NULL;
}
