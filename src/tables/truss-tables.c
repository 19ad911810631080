#include "base/i18n.h"
#include "base/numeric.h"
#include "tables/tables.h"
#include "tables/worksheet-tables.h"
#include "truss/truss.h"

#include <math.h>

static const SwTrussResult *result_of(const SwWorksheet *sheet)
{
    return (const SwTrussResult *)sheet;
}

SwTable *sw_table_of_roof(const SwWorksheet *sheet, SwUnits units)
{
    const SwTrussResult *result = result_of(sheet);
    SwTable *table = sw_table_new(units, _("Loads on the roof"));
    sw_table_text_column(table, _("Load"));
    sw_table_column(table, _("Characteristic"), SW_PRESSURE);
    sw_table_column(table, _("Load factor"), SW_NUMBER);
    sw_table_column(table, _("Design"), SW_PRESSURE);
    SW_EACH (SwRoofLayer, layer, result->truss) {
        double factor, pressure = sw_layer_pressure(layer, result->norms, &factor);
        sw_table_row(table)->link = (SwLink){.kind = SW_LINK_OBJECT, .uid = layer->node.uid};
        sw_table_text(table, _(sw_roof_layers[layer->kind].label));
        sw_table_fixed(table, pressure, 3);
        sw_table_number(table, factor);
        sw_table_fixed(table, pressure * factor, 3);
    }
    double own = result->mass / 100 / (result->lattice->box.right - result->lattice->box.left) /
                 result->truss->spacing;
    const double *totals[] = {result->dead,
                              (double[]){own * result->service.factors[SW_OWN_WEIGHT],
                                         own * result->combinations->factors[SW_OWN_WEIGHT]},
                              result->snow};
    for (int i = 0; i < 3; i++) {
        if (totals[i][0] == 0)
            continue;
        sw_table_row(table)->strong = TRUE;
        sw_table_text(table, (const char *[]){_("The roof in all"), _("The truss's own weight"),
                                              _("Snow")}[i]);
        sw_table_fixed(table, totals[i][0], 3);
        sw_table_fixed(table, totals[i][1] / totals[i][0], 2);
        sw_table_fixed(table, totals[i][1], 3);
    }
    return sw_table_unless_empty(table);
}

static SwRow *bar_row(SwTable *table, const SwTrussResult *result, int bar)
{
    g_autofree char *name = sw_bar_name(result->lattice, bar);
    SwRow *row = sw_table_row(table);
    sw_table_text(table, name);
    return row;
}

static void add_angle(SwTable *table, const SwAngle *angle, gboolean pinned)
{
    g_autofree char *name = sw_angle_name(angle),
                    *text = g_strconcat(name, pinned ? "*" : NULL, NULL);
    sw_table_text(table, text);
}

SwTable *sw_table_of_bar_forces(const SwWorksheet *sheet, SwUnits units)
{
    const SwTrussResult *result = result_of(sheet);
    SwTable *table = sw_table_new(units, _("Design forces in the members; tension is positive"));
    sw_table_text_column(table, _("Member"));
    sw_table_text_column(table, _("Kind"));
    sw_table_column(table, _("Length"), SW_LENGTH);
    for (int k = 0; k < result->n_combinations; k++)
        sw_table_column(table, _(result->combinations[k].name), SW_FORCE);
    for (int i = 0; i < (int)result->lattice->bars->len; i++) {
        bar_row(table, result, i);
        sw_table_text(table, _(sw_bar_roles[SW_LATTICE_BAR(result->lattice, i)->role].label));
        sw_table_fixed(table, SW_LATTICE_BAR(result->lattice, i)->length, 3);
        for (int k = 0; k < result->n_combinations; k++)
            sw_table_number(table, sw_combined(&result->combinations[k], result->bars[i].forces));
    }
    return table;
}

SwTable *sw_table_of_bars(const SwWorksheet *sheet, SwUnits units)
{
    static const char *const plain[] = {"λx", "λy", "λu", "φ", "γc"};
    const SwTrussResult *result = result_of(sheet);
    SwTable *table = sw_table_new(units, _("Sections of two angles; a star marks a pinned one"));
    sw_table_text_column(table, _("Member"));
    sw_table_text_column(table, _("Angles"));
    sw_table_column(table, "Nmin", SW_FORCE);
    sw_table_column(table, "Nmax", SW_FORCE);
    sw_table_column(table, "A", SW_IN_CM2);
    for (guint i = 0; i < G_N_ELEMENTS(plain); i++)
        sw_table_column(table, plain[i], SW_NUMBER);
    sw_table_column(table, _("Utilisation"), SW_NUMBER);
    for (int i = 0; i < (int)result->lattice->bars->len; i++) {
        const SwBarResult *bar = &result->bars[i];
        bar_row(table, result, i)->strong = sw_member_strain(bar->use) > 1;
        add_angle(table, bar->angle, bar->pinned);
        sw_table_number(table, bar->demand.least);
        sw_table_number(table, bar->demand.most);
        sw_table_fixed(table, 2e4 * bar->angle->area, 2);
        sw_table_fixed(table, bar->use.slenderness_x, 0);
        sw_table_fixed(table, bar->use.slenderness_y, 0);
        sw_table_fixed(table, bar->use.limit, 0);
        sw_table_fixed(table, bar->use.phi, 3);
        sw_table_number(table, bar->use.gamma_c);
        sw_table_fixed(table, bar->use.utilisation, 3);
    }
    return table;
}

static void node_row(SwTable *table, const SwTrussResult *result, int node)
{
    sw_table_row(table)->link = (SwLink){.kind = SW_LINK_PART, .sign = node};
    sw_table_text(table, SW_LATTICE_NODE(result->lattice, node)->name);
}

SwTable *sw_table_of_node_moves(const SwWorksheet *sheet, SwUnits units)
{
    const SwTrussResult *result = result_of(sheet);
    SwTable *table = sw_table_new(
        units, _("Nodes: their loads, and their deflections under the dead load and lasting snow"));
    sw_table_text_column(table, _("Node"));
    sw_table_column(table, "x", SW_LENGTH);
    sw_table_column(table, "z", SW_LENGTH);
    sw_table_column(table, _("Design load with all the snow"), SW_FORCE);
    sw_table_column(table, _("Deflection"), SW_IN_MM);
    for (int i = 0; i < (int)result->lattice->nodes->len; i++) {
        sw_table_row(table);
        sw_table_text(table, SW_LATTICE_NODE(result->lattice, i)->name);
        sw_table_number(table, SW_LATTICE_NODE(result->lattice, i)->at.y);
        sw_table_number(table, SW_LATTICE_NODE(result->lattice, i)->at.z);
        sw_table_number(table, sw_combined(result->combinations, result->joints[i].loads));
        sw_table_fixed(table, -1000 * sw_joint_move(&result->joints[i], &result->service).z, 1);
    }
    return table;
}

static void weld_columns(SwTable *table, const char *force)
{
    sw_table_column(table, force, SW_FORCE);
    sw_table_column(table, _("Heel: leg"), SW_IN_MM);
    sw_table_column(table, _("Heel: length"), SW_IN_MM);
    sw_table_column(table, _("Toe: leg"), SW_IN_MM);
    sw_table_column(table, _("Toe: length"), SW_IN_MM);
}

static void weld_cells(SwTable *table, const SwWelds *welds)
{
    if (welds->legs[0] == 0) {
        sw_table_blank(table, 5);
        return;
    }
    sw_table_number(table, welds->force);
    for (int i = 0; i < 4; i++)
        sw_table_number(table, 1000 * (i % 2 ? welds->lengths : welds->legs)[i / 2]);
}

SwTable *sw_table_of_welds(const SwWorksheet *sheet, SwUnits units)
{
    const SwTrussResult *result = result_of(sheet);
    SwTable *table =
        sw_table_new(units, _("Members as cut, with the welds at each end of each angle"));
    sw_table_text_column(table, _("Member"));
    sw_table_text_column(table, _("Angles"));
    sw_table_column(table, _("Length"), SW_IN_MM);
    sw_table_column(table, _("Spacers"), SW_NUMBER);
    weld_columns(table, _("Force"));
    for (int i = 0; i < (int)result->lattice->bars->len; i++) {
        SwRow *row = bar_row(table, result, i);
        row->strong = result->bars[i].welds.use > 1;
        row->link =
            (SwLink){.kind = SW_LINK_PART, .sign = SW_LATTICE_BAR(result->lattice, i)->ends[0]};
        add_angle(table, result->bars[i].angle, FALSE);
        sw_table_fixed(table, 1000 * sw_bar_cut_length(result, i), 0);
        sw_table_number(table, result->bars[i].spacers);
        weld_cells(table, &result->bars[i].welds);
    }
    return table;
}

SwTable *sw_table_of_gussets(const SwWorksheet *sheet, SwUnits units)
{
    const SwTrussResult *result = result_of(sheet);
    SwTable *table = sw_table_new(units, _("Gussets, and their welds to the chords"));
    sw_table_text_column(table, _("Node"));
    sw_table_column(table, _("Length"), SW_IN_MM);
    sw_table_column(table, _("Height"), SW_IN_MM);
    sw_table_column(table, _("Thickness"), SW_IN_MM);
    weld_columns(table, _("Force"));
    for (int i = 0; i < (int)result->lattice->nodes->len; i++) {
        const SwJointResult *joint = &result->joints[i];
        node_row(table, result, i);
        sw_table_number(table, 1000 * (joint->gusset.right - joint->gusset.left));
        sw_table_number(table, 1000 * (joint->gusset.top - joint->gusset.bottom));
        sw_table_number(table, 1000 * joint->thickness);
        weld_cells(table, &joint->welds);
    }
    return table;
}

static void schedule_row(SwTable *table, const char *item, const char *size, double count,
                         double length, double mass)
{
    sw_table_row(table);
    sw_table_text(table, item);
    sw_table_text(table, size);
    for (int i = 0; i < 2; i++)
        isnan(i ? length : count) ? sw_table_blank(table, 1)
                                  : sw_table_fixed(table, i ? length : count, 2 * i);
    sw_table_number(table, mass);
}

SwTable *sw_table_of_schedule(const SwWorksheet *sheet, SwUnits units)
{
    const SwTrussResult *result = result_of(sheet);
    g_autoptr(GArray) stock = sw_truss_stock(result);
    g_autofree char *plate = g_strconcat("t = ", sw_short(1000 * result->gussets[0]).text,
                                         result->gussets[1] > result->gussets[0] ? "; " : NULL,
                                         sw_short(1000 * result->gussets[1]).text, NULL);
    SwTable *table =
        sw_table_new(units, _("Steel schedule for one truss, %s"), result->truss->steel);
    int spacers = 0;
    sw_table_text_column(table, _("Part"));
    sw_table_text_column(table, _("Size, mm"));
    sw_table_column(table, _("Pieces"), SW_NUMBER);
    sw_table_column(table, _("Length"), SW_LENGTH);
    sw_table_column(table, _("Mass"), SW_IN_KG);
    for (guint i = 0; i < stock->len; i++) {
        const SwStock *own = &g_array_index(stock, SwStock, i);
        g_autofree char *name = sw_angle_name(own->angle);
        schedule_row(table, _("Angles"), name, own->pieces, own->length, own->mass);
    }
    for (guint i = 0; i < result->lattice->bars->len; i++)
        spacers += result->bars[i].spacers;
    schedule_row(table, _("Gussets"), plate, result->lattice->nodes->len, NAN,
                 result->gussets_mass);
    schedule_row(table, _("Spacers"), plate, spacers, NAN, result->spacers_mass);
    schedule_row(table, _("Welds"), NULL, NAN, NAN,
                 result->mass - result->angles_mass - result->gussets_mass - result->spacers_mass);
    schedule_row(table, _("Total"), NULL, NAN, NAN, result->mass);
    SW_ROW(table, table->rows->len - 1)->strong = TRUE;
    return table;
}

/* Takes the list. */
static void bracing_row(SwTable *table, const char *part, GArray *places)
{
    g_autoptr(GString) text = g_string_new(NULL);
    for (guint i = 0; i < places->len; i++)
        g_string_append_printf(text, i ? "; %s" : "%s", sw_short(sw_doubles(places)[i]).text);
    sw_table_row(table);
    sw_table_text(table, part);
    sw_table_text(table, text->str);
    g_array_unref(places);
}

SwTable *sw_table_of_bracing(const SwWorksheet *sheet, SwUnits units)
{
    const SwBracing *bracing = &result_of(sheet)->bracing;
    SwTable *table = sw_table_new(units, _("Bracing (SP 16.13330.2017, 15.4)"));
    sw_table_text_column(table, _("Part"));
    sw_table_text_column(table, _("Where"));
    bracing_row(table, _("Cross bracing of both chords, in the bays"),
                g_array_ref(bracing->crossed));
    bracing_row(table,
                result_of(sheet)->truss->cold
                    ? _("Vertical bracing in those bays, and at midspan in every bay, at x, m")
                    : _("Vertical bracing in those bays, at x, m"),
                g_array_ref(bracing->upright));
    bracing_row(table, _("Ties along the top chords, at x, m"),
                g_array_ref(bracing->ties[SW_TOP_CHORD]));
    bracing_row(table, _("Ties along the bottom chords, at x, m"),
                g_array_ref(bracing->ties[SW_BOTTOM_CHORD]));
    return table;
}
