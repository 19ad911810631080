#include "base/i18n.h"
#include "base/numeric.h"
#include "staging/camber.h"
#include "tables/tables.h"

#include <math.h>

static const char *const face_labels[SW_FACES] = {N_("Steel, bottom"), N_("Steel, top"),
                                                  N_("Slab, bottom"), N_("Slab, top")};

/* Its stations, or with none, the middles of the spans and the inner supports. */
static GArray *listed_places(const SwStagedGirder *girder)
{
    GArray *places = sw_doubles_new();
    SW_EACH (SwGauge, gauge, girder->staging)
        sw_doubles_add(places, gauge->x);
    for (int i = 1; !SW_CHILD(SwGauge, girder->staging) && i < 2 * sw_staged_spans(girder); i++)
        sw_doubles_add(places, sw_staged_place(girder, i / 2, i % 2 / 2.0));
    return places;
}

static void add_millimetres(SwTable *table, double value)
{
    sw_table_digits(table, value, sw_fixed(1000 * value, 1));
}

static void add_stress(SwTable *table, double value, int face)
{
    sw_table_digits(table, value, sw_fixed(value, face < SW_SLAB_BOTTOM ? 1 : 2));
}

static void add_value_columns(SwTable *table)
{
    sw_table_column(table, "M", SW_MOMENT);
    sw_table_column(table, "Q", SW_FORCE);
    sw_table_column(table, _("w, mm"), SW_NUMBER);
    for (int face = 0; face < SW_FACES; face++)
        sw_table_column(table, _(face_labels[face]), SW_NUMBER);
}

static void add_values(SwTable *table, const SwErection *erection, const SwValues *values, double x)
{
    SwValues own = sw_erection_at(erection, values, x);
    sw_table_number(table, own.value[SW_MOMENT_VALUE]);
    sw_table_number(table, own.value[SW_SHEAR_VALUE]);
    add_millimetres(table, own.value[SW_DEFLECTION_VALUE]);
    for (int face = 0; face < SW_FACES; face++)
        add_stress(table, own.value[face], face);
}

SwTable *sw_table_of_step(const SwErection *erection, int step, gboolean summed, SwUnits units)
{
    g_autoptr(GArray) places = listed_places(erection->girder);
    step = MIN(step, (int)erection->steps->len - 1);
    g_autofree char *title = sw_erection_step_title(erection, step);
    g_autofree SwValues *sum = summed ? sw_erection_sum(erection, step) : NULL;
    SwTable *table = sw_table_new(
        units, summed ? _("Summed up to: %s. Stresses in MPa") : _("Alone: %s. Stresses in MPa"),
        title);
    sw_table_column(table, "x", SW_LENGTH);
    add_value_columns(table);
    for (guint i = 0; i < places->len; i++) {
        sw_table_row(table);
        sw_table_number(table, sw_doubles(places)[i]);
        add_values(table, erection, sum ? sum : erection->steps->pdata[step],
                   sw_doubles(places)[i]);
    }
    return table;
}

static void add_action(SwTable *table, const char *label, const SwErection *erection,
                       const SwValues *values, double x)
{
    sw_table_row(table);
    sw_table_number(table, x);
    sw_table_text(table, label);
    add_values(table, erection, values, x);
}

SwTable *sw_table_of_history(const SwErection *erection, SwUnits units)
{
    static const char *const temperatures[SW_TEMPERATURE_CASES] = {
        N_("Steel warmer"), N_("Steel colder"), N_("Slab warmer")};
    g_autoptr(GArray) places = listed_places(erection->girder);
    g_autofree SwValues *sum = sw_erection_sum(erection, (int)erection->steps->len - 1);
    SwTable *table = sw_table_new(units, _("Unfactored actions in “%s”. Stresses in MPa"),
                                  erection->variant->node.id);
    sw_table_column(table, "x", SW_LENGTH);
    sw_table_text_column(table, _("Action"));
    add_value_columns(table);
    for (guint i = 0; i < places->len; i++) {
        double x = sw_doubles(places)[i];
        for (int step = 0; step < (int)erection->steps->len; step++) {
            g_autofree char *title = sw_erection_step_title(erection, step);
            add_action(table, title, erection, erection->steps->pdata[step], x);
        }
        add_action(table, _("Total"), erection, sum, x);
        SW_ROW(table, table->rows->len - 1)->strong = TRUE;
        for (guint k = 0; k < erection->temperatures->len && k < SW_TEMPERATURE_CASES; k++)
            add_action(table, _(temperatures[k]), erection, erection->temperatures->pdata[k], x);
    }
    return table;
}

static char *order_text(const SwVariant *variant)
{
    GString *text = g_string_new(NULL);
    SW_EACH (SwPourStage, stage, variant)
        SW_EACH (SwPour, pour, stage)
            g_string_append_printf(text, "%s%s…%s",
                                   !text->len                        ? ""
                                   : pour == SW_CHILD(SwPour, stage) ? " → "
                                                                     : " + ",
                                   sw_short(pour->x).text, sw_short(pour->x + pour->length).text);
    return g_string_free(text, FALSE);
}

SwTable *sw_table_of_variants(const SwStaged *staged)
{
    SwTable *table = sw_table_new(SW_UNITS_KN, _("Variants; the one as built is bold"));
    sw_table_text_column(table, _("Variant"));
    sw_table_column(table, _("Slab tension"), SW_STRESS);
    sw_table_column(table, _("Steel stress"), SW_STRESS);
    sw_table_column(table, _("w, mm"), SW_NUMBER);
    sw_table_column(table, _("Cracked"), SW_LENGTH);
    sw_table_text_column(table, _("Order of pours"));
    for (guint i = 0; i < staged->variants->len; i++) {
        const SwVariantResult *result = SW_VARIANT_RESULT(staged, i);
        const SwVariant *variant = result->erection->variant;
        g_autofree char *order = order_text(variant);
        SwRow *row = sw_table_row(table);
        row->strong = variant == staged->named->built->variant;
        row->link = (SwLink){.kind = SW_LINK_VARIANT, .uid = variant->node.uid};
        sw_table_text(table, variant->node.id);
        add_stress(table, result->pouring_tension, SW_SLAB_TOP);
        add_stress(table, result->steel_stress, SW_STEEL_TOP);
        add_millimetres(table, result->deflection);
        sw_table_digits(table, result->cracked_length, sw_fixed(result->cracked_length, 1));
        sw_table_text(table, order);
    }
    return table;
}

SwTable *sw_table_of_stress_envelopes(const SwStaged *staged)
{
    g_autoptr(GArray) places = listed_places(staged->named->girder);
    SwTable *table = sw_table_new(SW_UNITS_KN, _("Elastic design stresses, MPa"));
    sw_table_column(table, "x", SW_LENGTH);
    sw_table_text_column(table, _("Extreme"));
    for (int face = 0; face < SW_FACES; face++)
        sw_table_column(table, _(face_labels[face]), SW_NUMBER);
    for (guint i = 0; i < 2 * places->len; i++) {
        sw_table_row(table);
        sw_table_number(table, sw_doubles(places)[i / 2]);
        sw_table_text(table, i % 2 ? _("min") : _("max"));
        for (int face = 0; face < SW_FACES; face++)
            add_stress(table,
                       sw_combine_at(&staged->inputs.design, sw_doubles(places)[i / 2], face,
                                     i % 2 ? -1 : 1),
                       face);
    }
    return table;
}

SwTable *sw_table_of_girder_checks(const SwStaged *staged)
{
    SwTable *table = sw_table_new(SW_UNITS_KN, _("Checks of girder %d"), staged->staging->girder);
    sw_table_text_column(table, _("Check"));
    sw_table_column(table, _("Utilisation"), SW_NUMBER);
    sw_table_column(table, "x", SW_LENGTH);
    sw_table_text_column(table, _("Verdict"));
    for (int i = 0; i < SW_GIRDER_CHECKS; i++) {
        const SwGirderCheck *check = &staged->checks[i];
        SwRow *row = sw_table_row(table);
        row->strong = check->use > 1 + 1e-9;
        row->link = (SwLink){.kind = SW_LINK_CHECK, .sign = i};
        sw_table_text(table, _(sw_girder_checks[i].label));
        sw_table_digits(table, check->use, sw_fixed(ceil(1000 * check->use - 1e-6) / 1000, 3));
        sw_table_number(table, check->x);
        sw_table_text(table, check->reason           ? check->reason
                             : check->use > 1 + 1e-9 ? _("fails")
                                                     : _("holds"));
    }
    return table;
}

SwTable *sw_table_of_girder_check(const SwStaged *staged, int index)
{
    const SwGirderCheck *check = &staged->checks[index];
    g_autofree char *title =
        isnan(check->x) ? g_strdup(_(sw_girder_checks[index].label))
                        : g_strdup_printf("%s, x = %s", _(sw_girder_checks[index].label),
                                          sw_with_unit(check->x, SW_LENGTH, SW_UNITS_KN).text);
    return check->reason ? NULL : sw_table_of_check(check->check, title);
}

SwTable *sw_table_of_slab_widths(const SwStaged *staged)
{
    const SwStagedGirder *girder = staged->named->girder;
    SwTable *table = sw_table_new(SW_UNITS_KN, _("Sections along girder %d"), girder->number);
    sw_table_column(table, _("From x"), SW_LENGTH);
    sw_table_column(table, _("To x"), SW_LENGTH);
    sw_table_text_column(table, _("Section"));
    sw_table_column(table, _("Slab width"), SW_LENGTH);
    sw_table_column(table, _("Effective"), SW_LENGTH);
    sw_table_column(table, "φ", SW_NUMBER);
    for (guint i = 0; i < girder->pieces->len; i++) {
        const SwPiece *piece = SW_PIECE(girder, i);
        sw_table_row(table)->link =
            (SwLink){.kind = SW_LINK_OBJECT, .uid = piece->section->shape->section->node.uid};
        sw_table_number(table, piece->from);
        sw_table_number(table, piece->to);
        sw_table_text(table, piece->section->shape->section->node.id);
        sw_table_number(table, piece->section->width);
        sw_table_number(table, piece->section->effective_width);
        sw_table_number(table, piece->section->creep);
    }
    return table;
}

SwTable *sw_table_of_camber(const SwVariantResult *result, gboolean summed)
{
    const SwErection *erection = result->erection;
    g_autoptr(GArray) places = sw_camber_places(erection->girder);
    SwTable *table =
        sw_table_new(SW_UNITS_KN, summed ? _("Camber up, and deflections down summed, mm")
                                         : _("Camber up, and each step's deflection down, mm"));
    sw_table_column(table, "x", SW_LENGTH);
    sw_table_column(table, _("Camber"), SW_NUMBER);
    for (int step = 0; step < (int)erection->steps->len; step++) {
        g_autofree char *title = sw_erection_step_title(erection, step);
        sw_table_column(table, title, SW_NUMBER);
    }
    for (guint i = 0; i < places->len; i++) {
        double x = sw_doubles(places)[i], sum = 0;
        sw_table_row(table)->strong = i % SW_CAMBER_POINTS_IN_SPAN == 0;
        sw_table_number(table, x);
        add_millimetres(table, sw_camber_at(erection, result->camber, x));
        for (guint step = 0; step < erection->steps->len; step++) {
            sum = (summed ? sum : 0) + sw_erection_at(erection, erection->steps->pdata[step], x)
                                           .value[SW_DEFLECTION_VALUE];
            add_millimetres(table, sum);
        }
    }
    return table;
}

SwTable *sw_table_of_heating(const SwStaged *staged)
{
    const SwErection *erection = staged->named->built;
    g_autoptr(GArray) places = listed_places(erection->girder);
    SwTable *table = sw_table_new(SW_UNITS_KN, _("Deflection from self-heating of %s, mm"),
                                  sw_with_unit(staged->degrees, SW_TEMPERATURE, SW_UNITS_KN).text);
    sw_table_column(table, "x", SW_LENGTH);
    sw_table_column(table, _("As computed"), SW_NUMBER);
    sw_table_column(table, _("By formula (10) of SP 159"), SW_NUMBER);
    for (guint i = 0; i < places->len; i++) {
        double x = sw_doubles(places)[i];
        sw_table_row(table);
        sw_table_number(table, x);
        add_millimetres(table,
                        sw_erection_at(erection, sw_erection_action(erection, SW_ACTION_HEATING), x)
                            .value[SW_DEFLECTION_VALUE]);
        add_millimetres(
            table, sw_erection_at(erection, erection->formula_10, x).value[SW_DEFLECTION_VALUE]);
    }
    return table;
}
