#include "base/i18n.h"
#include "study/bridge.h"
#include "study/comparisons.h"
#include "tables/tables.h"

#include <math.h>

static SwLink link_to_class(const SwOutcome *outcome, SwLoadKind kind)
{
    const SwClass *where = &outcome->classes[kind];
    return (SwLink){.kind = SW_LINK_PLACEMENT,
                    .focus = sw_focus_on(outcome, where->load, where->sign)};
}

SwTable *sw_table_of_damage(const SwBridgeResult *result)
{
    const SwBridgeResult *intact = sw_study_bridge(result->intact, result->bridge);
    if (!intact || !intact->verdict || !result->verdict)
        return NULL;
    SwTable *table =
        sw_table_new(SW_UNITS_KN, _("Classes with and without the defects and the added weight"));
    sw_table_text_column(table, _("Load"));
    sw_table_column(table, _("As found"), SW_NUMBER);
    sw_table_column(table, _("As built"), SW_NUMBER);
    sw_table_column(table, _("Lost, %"), SW_NUMBER);
    sw_table_text_column(table, _("Weakest place as built"));
    for (int kind = 0; kind < SW_REFERENCE_LOADS; kind++) {
        const SwGrade *found = &result->verdict->grades[kind],
                      *built = &intact->verdict->grades[kind];
        g_autofree char *place =
            built->place ? sw_outcome_title(built->place) : g_strdup(built->reason);
        double lost = 100 * (1 - found->value / built->value);
        sw_table_row(table)->link = found->place ? link_to_class(found->place, kind) : (SwLink){0};
        sw_table_text(table, sw_reference_name(kind));
        sw_table_class(table, found->value, kind);
        sw_table_class(table, built->value, kind);
        sw_table_digits(table, lost, sw_fixed(lost, 0));
        sw_table_text(table, place);
    }
    return table;
}

/* The station in the defect's reach at which it leaves least. */
static const SwOutcome *most_harmed(const SwBridgeResult *result, const SwDefect *defect,
                                    SwEffectKind kind, double *left)
{
    const SwOutcome *worst = NULL;
    *left = NAN;
    for (guint i = 0; i < result->stations->len && defect->kind != SW_FAILED_JOINT; i++) {
        const SwOutcome *outcome = sw_station_outcome(SW_STATION(result, i), kind);
        double own = fmin(outcome->remaining[SW_MAX], outcome->remaining[SW_MIN]);
        if (sw_defect_reaches(defect, outcome->girder, outcome->x) && !(own >= *left)) {
            worst = outcome;
            *left = own;
        }
    }
    return worst;
}

SwTable *sw_table_of_defects(const SwBridgeResult *result)
{
    SwTable *table =
        sw_table_new(SW_UNITS_KN, _("What the defects leave, at the worst place in each"));
    sw_table_text_column(table, _("Defect"));
    sw_table_text_column(table, _("Kind"));
    sw_table_column(table, _("Girder"), SW_NUMBER);
    sw_table_column(table, _("Bending capacity, %"), SW_NUMBER);
    sw_table_column(table, _("Shear capacity, %"), SW_NUMBER);
    SW_EACH (SwDefect, defect, result->bridge) {
        sw_table_row(table)->link = (SwLink){.kind = SW_LINK_OBJECT, .uid = defect->node.uid};
        sw_table_text(table, defect->node.id);
        sw_table_text(table, _(sw_defect_kinds[defect->kind].label));
        sw_table_number(table, defect->girder ? (double)defect->girder : NAN);
        for (SwEffectKind kind = SW_EFFECT_MOMENT; kind <= SW_EFFECT_SHEAR; kind++) {
            double left;
            most_harmed(result, defect, kind, &left);
            sw_table_digits(table, 100 * left, sw_fixed(100 * left, 1));
        }
    }
    return sw_table_unless_empty(table);
}

SwTable *sw_table_of_slab(const SwBridgeResult *result, SwUnits units)
{
    SwTable *table = sw_table_new(units, _("The deck slab under local wheels"));
    sw_table_column(table, "y", SW_LENGTH);
    sw_table_column(table, _("Permanent loads"), SW_LINE_MOMENT);
    sw_table_column(table, sw_reference_name(SW_LOAD_AK), SW_LINE_MOMENT);
    sw_table_column(table, _("Capacity"), SW_LINE_MOMENT);
    for (int kind = 0; kind < SW_REFERENCE_LOADS; kind++)
        sw_table_column(table, sw_reference_name(kind), SW_NUMBER);
    for (guint i = 0; i < result->places->len; i++) {
        const SwOutcome *place = result->places->pdata[i];
        const SwClass *ak = &place->classes[SW_LOAD_AK];
        if (place->pier)
            continue;
        sw_table_row(table)->link = link_to_class(place, SW_LOAD_AK);
        sw_table_number(table, place->y);
        sw_table_number(table, place->sides[ak->side]->permanent[ak->sign]);
        sw_table_number(table, isfinite(ak->value)
                                   ? sw_outcome_class_placement(place, SW_LOAD_AK)->value
                                   : NAN);
        sw_table_number(table, place->limits[ak->sign].value);
        for (int kind = 0; kind < SW_REFERENCE_LOADS; kind++)
            sw_table_class(table, place->classes[kind].value, kind);
    }
    return sw_table_unless_empty(table);
}

SwTable *sw_table_of_own_weight(const SwBridgeResult *result, SwUnits units)
{
    SwTable *table = sw_table_new(
        units, _("Midspan moment under own weight, without factors (ODM 218.4.025-2016, B.1.1)"));
    sw_table_column(table, _("Girder"), SW_NUMBER);
    sw_table_column(table, _("On the grillage"), SW_MOMENT);
    sw_table_column(table, _("On each beam alone"), SW_MOMENT);
    sw_table_column(table, _("Difference, %"), SW_NUMBER);
    for (guint i = 0; i < result->own_weights->len; i++) {
        SwOwnWeight own = g_array_index(result->own_weights, SwOwnWeight, i);
        double difference = 100 * (own.alone / own.shared - 1);
        if (own.shared == 0)
            continue;
        sw_table_row(table);
        sw_table_number(table, own.girder);
        sw_table_number(table, own.shared);
        sw_table_number(table, own.alone);
        sw_table_digits(table, difference, sw_fixed(difference, 1));
    }
    return sw_table_unless_empty(table);
}

SwTable *sw_table_of_readings(const SwBridgeResult *result, const SwCase *loads)
{
    SwTable *table = sw_table_new(SW_UNITS_KN, _("Proof test “%s”"), loads->node.id);
    sw_table_column(table, _("Girder"), SW_NUMBER);
    sw_table_column(table, "x", SW_LENGTH);
    sw_table_column(table, _("Measured, mm"), SW_NUMBER);
    sw_table_column(table, _("Computed, mm"), SW_NUMBER);
    sw_table_column(table, _("Ratio"), SW_NUMBER);
    sw_table_column(table, _("Measured share"), SW_NUMBER);
    sw_table_column(table, _("Computed share"), SW_NUMBER);
    for (guint i = 0; i < result->readings->len; i++) {
        const SwReading *reading = &g_array_index(result->readings, SwReading, i);
        const double values[] = {1000 * reading->measured->deflection, 1000 * reading->computed,
                                 sw_reading_ratio(reading), reading->shares[0], reading->shares[1]};
        if (reading->measured->node.parent->uid != loads->node.uid)
            continue;
        sw_table_row(table)->link =
            (SwLink){.kind = SW_LINK_OBJECT, .uid = reading->measured->node.uid};
        sw_table_number(table, reading->measured->girder);
        sw_table_number(table, reading->measured->x);
        for (guint k = 0; k < G_N_ELEMENTS(values); k++)
            sw_table_digits(table, values[k], sw_fixed(values[k], k < 3 ? 2 : 3));
    }
    return sw_table_unless_empty(table);
}

void sw_table_passage_columns(SwTable *table)
{
    sw_table_text_column(table, _("Verdict"));
    sw_table_column(table, _("Permissible mass"), SW_MASS);
    sw_table_column(table, _("Anywhere across"), SW_MASS);
    sw_table_text_column(table, _("Band of its axis, y"));
    sw_table_text_column(table, _("Weakest place"));
}

void sw_table_passage_cells(SwTable *table, const SwPassage *passage)
{
    g_autofree char *bands = sw_passage_bands(passage);
    g_autofree char *place = passage->reason
                                 ? g_strdup(passage->reason)
                                 : sw_outcome_title(passage->cells[passage->best].place);
    sw_table_text(table, sw_passage_verdict(passage));
    sw_table_number(table, sw_class_rounded(sw_passage_mass(passage, passage->best)));
    sw_table_number(table, sw_class_rounded(sw_passage_mass(passage, passage->worst)));
    sw_table_text(table, bands);
    sw_table_text(table, place);
}

SwTable *sw_table_of_permits(const SwBridgeResult *result)
{
    SwTable *table = sw_table_new(SW_UNITS_KN, _("Permits on “%s”"), result->bridge->node.id);
    sw_table_text_column(table, _("Permit"));
    sw_table_column(table, _("Mass"), SW_MASS);
    sw_table_passage_columns(table);
    for (guint i = 0; i < result->passages->len; i++) {
        const SwPassage *passage = result->passages->pdata[i];
        SwRow *row = sw_table_row(table);
        row->strong = TRUE;
        if (!passage->reason)
            row->link = (SwLink){.kind = SW_LINK_PLACEMENT,
                                 .focus = sw_focus_on_passage(passage, passage->best)};
        sw_table_text(table, passage->permit->node.id);
        sw_table_number(table, passage->load->rank);
        sw_table_passage_cells(table, passage);
    }
    return sw_table_unless_empty(table);
}

SwTable *sw_table_of_passage(const SwPassage *passage)
{
    enum { ROWS = 12 };
    SwTable *table = sw_table_new(SW_UNITS_KN, _("Permissible mass of “%s” across the deck"),
                                  passage->load->name);
    sw_table_column(table, _("From y"), SW_LENGTH);
    sw_table_column(table, _("To y"), SW_LENGTH);
    sw_table_column(table, _("Permissible mass"), SW_MASS);
    sw_table_text_column(table, _("Weakest place"));
    for (int row = 0, rows = MIN(ROWS, passage->n); row < rows && !passage->reason; row++) {
        int from = row * passage->n / rows, to = (row + 1) * passage->n / rows, worst = from;
        for (int i = from; i < to; i++)
            worst = passage->cells[i].use > passage->cells[worst].use ? i : worst;
        if (!passage->cells[worst].place)
            continue;
        g_autofree char *place = sw_outcome_title(passage->cells[worst].place);
        sw_table_row(table)->link =
            (SwLink){.kind = SW_LINK_PLACEMENT, .focus = sw_focus_on_passage(passage, worst)};
        sw_table_digits(table, sw_passage_y(passage, from),
                        sw_fixed(sw_passage_y(passage, from), 2));
        sw_table_digits(table, sw_passage_y(passage, to), sw_fixed(sw_passage_y(passage, to), 2));
        sw_table_number(table, sw_class_rounded(sw_passage_mass(passage, worst)));
        sw_table_text(table, place);
    }
    return sw_table_unless_empty(table);
}
