#include "base/i18n.h"
#include "tables/tables.h"

#include <math.h>

static void add_material(SwTable *table, const SwMaterial *material)
{
    for (guint i = 0; i < table->rows->len; i++)
        if (SW_ROW(table, i)->link.uid == material->node->uid &&
            sw_table_cell(table, i, 1)->value == material->strength)
            return;
    g_autofree char *title = sw_node_title(material->node);
    sw_table_row(table)->link = (SwLink){.kind = SW_LINK_OBJECT, .uid = material->node->uid};
    sw_table_text(table, title);
    sw_table_number(table, material->strength);
    sw_table_number(table, material->e);
    sw_table_number(table, material->limit_strain);
}

SwTable *sw_table_of_materials(const SwShape *shape)
{
    SwTable *table = sw_table_new(SW_UNITS_KN, _("Materials as used"));
    sw_table_text_column(table, _("Material"));
    sw_table_column(table, _("Design strength"), SW_STRESS);
    sw_table_column(table, _("Modulus E"), SW_STRESS);
    sw_table_column(table, _("Limit strain"), SW_NUMBER);
    for (guint i = 0; i < shape->solids->len; i++)
        add_material(table, &SW_SOLID(shape, i)->material);
    for (guint i = 0; i < shape->bars->len; i++)
        add_material(table, &SW_ROD(shape, i)->material);
    return sw_table_unless_empty(table);
}

SwTable *sw_table_of_properties(const SwSectionResult *result, SwUnits units)
{
    const SwProperties *own = &result->properties;
    const struct {
        const char *label;
        SwQuantity quantity;
        double value;
    } cells[] = {
        {"E", SW_STRESS, own->e},
        {"A", SW_AREA, own->area},
        {"yc", SW_LENGTH, fabs(own->centroid.y) < SW_TOUCHING ? 0 : own->centroid.y},
        {"zc", SW_LENGTH, own->centroid.z},
        {"Iy", SW_INERTIA, own->i_y},
        {"Iz", SW_INERTIA, own->i_z},
        {"J", SW_INERTIA, own->j},
        {_("Weight"), SW_LINE_LOAD, own->weight},
    };
    SwTable *table =
        sw_table_new(units, _("Transformed properties of “%s”"), result->section->node.id);
    sw_table_row(table);
    for (guint i = 0; i < G_N_ELEMENTS(cells); i++) {
        sw_table_column(table, cells[i].label, cells[i].quantity);
        sw_table_number(table, cells[i].value);
    }
    return table;
}

static const char *first_reason(const SwZone *zone)
{
    const SwResistance *shown[] = {&zone->moment[SW_SAGGING], &zone->moment[SW_HOGGING],
                                   &zone->shear[SW_SAGGING]};
    for (guint i = 0; i < G_N_ELEMENTS(shown); i++)
        if (shown[i]->reason)
            return shown[i]->reason->message;
    return NULL;
}

static void add_note(SwTable *table, guint column, const char *note)
{
    if (note && table->columns->len == column)
        sw_table_text_column(table, _("Note"));
    sw_table_text(table, note);
}

SwTable *sw_table_of_zones(const SwSectionResult *result, SwUnits units)
{
    SwTable *table = sw_table_new(units, _("Capacities of “%s”"), result->section->node.id);
    gboolean zoned = result->zones->len > 1;
    if (zoned) {
        sw_table_column(table, _("From x"), SW_LENGTH);
        sw_table_column(table, _("To x"), SW_LENGTH);
    }
    sw_table_column(table, _("Sagging"), SW_MOMENT);
    sw_table_column(table, _("Hogging"), SW_MOMENT);
    sw_table_column(table, _("Shear"), SW_FORCE);
    for (guint i = 0, notes = table->columns->len;
         sw_section_is_drawn(result->section) && i < result->zones->len; i++) {
        const SwZone *zone = SW_ZONE(result, i);
        sw_table_row(table)->link = (SwLink){
            .kind = SW_LINK_CAPACITY, .uid = result->section->node.uid, .x = zone->shape->x};
        if (zoned) {
            sw_table_number(table, zone->from);
            sw_table_number(table, zone->to);
        }
        sw_table_number(table, zone->moment[SW_SAGGING].value);
        sw_table_number(table, zone->moment[SW_HOGGING].value);
        sw_table_number(table, zone->shear[SW_SAGGING].value);
        add_note(table, notes, first_reason(zone));
    }
    return sw_table_unless_empty(table);
}

SwTable *sw_table_of_capacities(const SwStudy *study, SwUnits units)
{
    SwTable *table = sw_table_new(units, _("Capacities"));
    sw_table_text_column(table, _("Name"));
    sw_table_text_column(table, _("Section"));
    sw_table_column(table, _("Axial force"), SW_FORCE);
    sw_table_column(table, _("Angle"), SW_ANGLE);
    sw_table_column(table, _("Capacity"), SW_MOMENT);
    sw_table_column(table, _("Utilisation"), SW_NUMBER);
    for (guint i = 0, notes = table->columns->len; i < study->capacities->len; i++) {
        const SwCapacityResult *result = study->capacities->pdata[i];
        const GError *reason = result->resistance.reason;
        sw_table_row(table)->link =
            (SwLink){.kind = SW_LINK_OBJECT, .uid = result->capacity->node.uid};
        sw_table_text(table, result->capacity->node.id);
        sw_table_text(table, result->capacity->section);
        sw_table_number(table, result->capacity->axial);
        sw_table_number(table, result->capacity->angle);
        sw_table_number(table, result->resistance.value);
        sw_table_number(table, result->utilisation);
        add_note(table, notes, reason ? reason->message : NULL);
    }
    return sw_table_unless_empty(table);
}

SwTable *sw_table_of_resistance(const SwResistance *resistance, const char *title)
{
    if (!resistance->reason)
        return sw_table_of_check(resistance->check, title);
    SwTable *table = sw_table_new(SW_UNITS_KN, "%s", title);
    sw_table_row(table);
    add_note(table, 0, resistance->reason->message);
    return table;
}
