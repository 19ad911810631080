/* What the pictures are given of a document. */
#include "app/document.h"
#include "base/i18n.h"

#include <math.h>

const SwZone *sw_document_zone(const SwDocument *document)
{
    const SwSectionResult *result =
        sw_study_section(sw_runner_sections(document->runner), sw_document_section(document));
    if (!result || !isnan(document->zone_x))
        return result ? sw_section_zone(result, document->zone_x) : NULL;
    const SwZone *strongest = SW_ZONE(result, 0);
    for (guint i = 1; i < result->zones->len; i++)
        if (SW_ZONE(result, i)->moment[SW_SAGGING].value > strongest->moment[SW_SAGGING].value)
            strongest = SW_ZONE(result, i);
    return strongest;
}

static char *zone_title(const SwZone *zone, int sign)
{
    GString *title = g_string_new(NULL);
    g_string_printf(
        title, sign == SW_SAGGING ? _("Sagging capacity of “%s”") : _("Hogging capacity of “%s”"),
        zone->shape->section->node.id);
    if (isfinite(zone->from) || isfinite(zone->to))
        g_string_append_printf(title, ", x = %s…%s %s",
                               isfinite(zone->from) ? sw_short(zone->from).text : "",
                               isfinite(zone->to) ? sw_short(zone->to).text : "",
                               sw_unit_name(SW_LENGTH, SW_UNITS_KN));
    return g_string_free(title, FALSE);
}

int sw_document_zone_sign(const SwDocument *document)
{
    return document->zone_sign == SW_FOCUS_LIMIT ? document->sight.focus.sign : document->zone_sign;
}

/* Takes the title. */
static void show_resistance(SwDocument *document, SwScene *scene, const SwShape *shape,
                            const SwResistance *resistance, char *title)
{
    g_free(document->zone_title);
    scene->resistance_title = document->zone_title = title;
    scene->shape = shape;
    scene->resistance = resistance;
}

/* That of a selected <capacity>, or of the effect in focus, or else the section's own. */
static void add_resistance(SwDocument *document, const SwStudy *study, SwScene *scene)
{
    const SwNode *selected = sw_document_selected(document);
    const SwOutcome *outcome = document->sight.outcome;
    const SwZone *zone = sw_document_zone(document);
    int sign = sw_document_zone_sign(document);
    if (SW_IS(selected, SwCapacity)) {
        const SwCapacityResult *asked = scene->capacity =
            sw_study_capacity(study, (const SwCapacity *)selected);
        gboolean acting =
            asked && !isnan(asked->capacity->moment) && document->zone_sign == SW_HOGGING;
        if (asked)
            show_resistance(document, scene, asked->shape,
                            acting ? &asked->acting : &asked->resistance,
                            acting ? g_strdup(_("Moment that acts")) : sw_node_title(selected));
        return;
    }
    scene->capacity = study && study->capacities->len > 0 ? study->capacities->pdata[0] : NULL;
    if (document->zone_sign == SW_FOCUS_LIMIT && outcome && outcome->kind != SW_EFFECT_SHEAR &&
        outcome->limits[sign].shape)
        show_resistance(document, scene, outcome->limits[sign].shape,
                        outcome->limits[sign].resistance, sw_outcome_title(outcome));
    else if (zone)
        show_resistance(document, scene, zone->shape, &zone->moment[sign], zone_title(zone, sign));
}

SwScene sw_document_scene(SwDocument *document)
{
    const SwStudy *study = sw_runner_sections(document->runner);
    SwScene scene = {.section = sw_document_section(document),
                     .section_result = sw_study_section(study, sw_document_section(document)),
                     .bridge = sw_document_bridge(document),
                     .sight = document->sight,
                     .by_hand = document->by_hand,
                     .variant = sw_document_variant(document),
                     .step = document->step,
                     .summed = document->summed,
                     .selection = document->selection,
                     .faults = study ? study->faults : NULL,
                     .stale = sw_runner_is_stale(document->runner)};
    add_resistance(document, study, &scene);
    if (scene.sight.result && scene.sight.result->staged)
        scene.variant_result =
            sw_staged_variant(scene.sight.result->staged,
                              scene.variant ? scene.variant->node.uid : document->variant);
    return scene;
}
