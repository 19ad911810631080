#include "base/i18n.h"
#include "base/numeric.h"
#include "ground/embankment.h"
#include "tables/tables.h"
#include "tables/worksheet-tables.h"

#include <math.h>

static const SwEmbankmentResult *result_of(const SwWorksheet *sheet)
{
    return (const SwEmbankmentResult *)sheet;
}

SwTable *sw_table_of_courses(const SwWorksheet *sheet, SwUnits units)
{
    const GArray *courses = result_of(sheet)->courses;
    SwTable *table = sw_table_new(units, _("Courses of blocks, from the top down"));
    sw_table_column(table, _("Top"), SW_LENGTH);
    sw_table_column(table, _("Bottom"), SW_LENGTH);
    sw_table_column(table, _("Needed by the ODM"), SW_PRESSURE);
    sw_table_column(table, _("With all wheels merged"), SW_PRESSURE);
    sw_table_column(table, _("Elastic limit"), SW_PRESSURE);
    sw_table_column(table, _("Density, kg/m³"), SW_NUMBER);
    for (guint i = 0; i < courses->len; i++) {
        const SwCourse *course = &g_array_index(courses, SwCourse, i);
        sw_table_row(table)->strong = isnan(course->limit);
        sw_table_fixed(table, course->top, 2);
        sw_table_fixed(table, course->bottom, 2);
        sw_table_fixed(table, course->required, 1);
        sw_table_fixed(table, course->merged, 1);
        sw_table_number(table, course->limit);
        sw_table_number(table, course->density);
    }
    return sw_table_unless_empty(table);
}

SwTable *sw_table_of_block_volumes(const SwWorksheet *sheet, SwUnits units)
{
    const SwEmbankmentResult *result = result_of(sheet);
    const SwCourse *first = &g_array_index(result->courses, SwCourse, 0);
    SwTable *table = sw_table_new(units, _("Blocks for %s of road"),
                                  sw_with_unit(result->fill->length, SW_LENGTH, units).text);
    sw_table_column(table, _("Elastic limit"), SW_PRESSURE);
    sw_table_column(table, _("Volume"), SW_VOLUME);
    sw_table_column(table, _("Mass"), SW_MASS);
    for (guint i = 0; i < result->courses->len; i++) {
        double volume = 0;
        gboolean listed = isnan(first[i].limit);
        for (guint k = 0; k < result->courses->len; k++) {
            listed |= k < i && first[k].limit == first[i].limit;
            volume += first[k].limit == first[i].limit ? first[k].area * result->fill->length : 0;
        }
        if (listed)
            continue;
        sw_table_row(table);
        sw_table_number(table, first[i].limit);
        sw_table_fixed(table, volume, 1);
        sw_table_fixed(table, volume * first[i].density / 1000, 2);
    }
    return sw_table_unless_empty(table);
}

SwTable *sw_table_of_sublayers(const SwWorksheet *sheet, SwUnits units)
{
    const GArray *sublayers = result_of(sheet)->sublayers;
    SwTable *table = sw_table_new(units, _("Compression of the soil on the axis"));
    sw_table_column(table, _("From the depth"), SW_LENGTH);
    sw_table_column(table, _("To the depth"), SW_LENGTH);
    sw_table_column(table, _("Overburden"), SW_PRESSURE);
    sw_table_column(table, _("Added stress"), SW_PRESSURE);
    sw_table_column(table, _("Settlement"), SW_IN_MM);
    for (guint i = 0; i < sublayers->len; i++) {
        const SwSublayer *own = &g_array_index(sublayers, SwSublayer, i);
        sw_table_row(table);
        sw_table_fixed(table, own->top, 2);
        sw_table_fixed(table, own->bottom, 2);
        sw_table_fixed(table, own->overburden, 2);
        sw_table_fixed(table, own->stress, 2);
        sw_table_fixed(table, 1000 * own->settlement, 1);
    }
    return sw_table_unless_empty(table);
}

SwTable *sw_table_of_settling(const SwWorksheet *sheet, SwUnits units)
{
    static const double degrees[] = {20, 40, 50, 60, 70, 80, 90, 95};
    const SwSettling *settling = &result_of(sheet)->settling;
    SwTable *table = sw_table_new(units, _("Settlement in time"));
    sw_table_column(table, _("Degree of consolidation"), SW_PERCENT);
    sw_table_column(table, _("Time"), SW_DAYS);
    sw_table_column(table, _("Settlement"), SW_IN_MM);
    sw_table_column(table, _("Under the surcharge"), SW_IN_MM);
    for (guint i = 0; i < G_N_ELEMENTS(degrees) && !isnan(settling->days); i++) {
        sw_table_row(table);
        sw_table_number(table, degrees[i]);
        sw_table_number(table, settling->days * sw_time_factor(degrees[i] / 100));
        sw_table_fixed(table, 10 * degrees[i] * settling->settlement, 0);
        sw_table_fixed(table, 10 * degrees[i] * settling->hastened, 0);
    }
    return sw_table_unless_empty(table);
}

SwTable *sw_table_of_earth_comparison(const SwWorksheet *sheet, SwUnits units)
{
    static const char *const pairs[][2] = {{"settlement", "earth_fill.settlement"},
                                           {"safe_load", "earth_fill.safe_load"},
                                           {"stability.blocks", "earth_fill.stability"}};
    static const char *const labels[] = {N_("Settlement, m"), N_("Safe load over applied"),
                                         N_("Stability on the worst circle")};
    SwTable *table = sw_table_new(units, _("Compared with a fill of earth"));
    sw_table_text_column(table, _("Quantity"));
    sw_table_column(table, _("EPS blocks"), SW_NUMBER);
    sw_table_column(table, _("Earth"), SW_NUMBER);
    for (guint i = 0; i < G_N_ELEMENTS(pairs) && sw_worksheet_find(sheet, pairs[i][1]); i++) {
        sw_table_row(table);
        sw_table_text(table, _(labels[i]));
        for (int k = 0; k < 2; k++)
            sw_table_fixed(table, sw_finding_value(sw_worksheet_find(sheet, pairs[i][k])), 3);
    }
    return sw_table_unless_empty(table);
}

static SwTable *slices_of(const SwStability *stability, const char *title, SwUnits units)
{
    if (!stability->model.ground || isnan(stability->slip.factor))
        return NULL;
    g_autoptr(GArray) slices = sw_slip_slices(&stability->model, stability->slip);
    SwTable *table = sw_table_new(units, "%s", title);
    sw_table_column(table, "x", SW_LENGTH);
    sw_table_column(table, "b", SW_LENGTH);
    sw_table_column(table, "W", SW_LINE_LOAD);
    sw_table_column(table, "α", SW_ANGLE);
    sw_table_column(table, "c", SW_PRESSURE);
    sw_table_column(table, "φ", SW_ANGLE);
    sw_table_column(table, _("Driving"), SW_LINE_LOAD);
    sw_table_column(table, _("Resisting"), SW_LINE_LOAD);
    for (guint i = 0; i < slices->len; i++) {
        const SwSlice *own = &g_array_index(slices, SwSlice, i);
        const double values[] = {own->x,
                                 own->width,
                                 own->weight,
                                 own->angle,
                                 own->cohesion,
                                 own->friction,
                                 own->weight * sin(SW_RADIANS(own->angle)),
                                 own->resisting};
        sw_table_row(table);
        for (guint k = 0; k < G_N_ELEMENTS(values); k++)
            sw_table_fixed(table, values[k], k == 1 ? 3 : 2);
    }
    return table;
}

SwTable *sw_table_of_slices(const SwWorksheet *sheet, SwUnits units)
{
    if (SW_IS(sheet->subject, SwSlope))
        return slices_of(&((const SwSlopeResult *)sheet)->stability, _("Slices"), units);
    return slices_of(&result_of(sheet)->through_ground,
                     _("Slices of the circle through the ground"), units);
}

SwTable *sw_table_of_block_slices(const SwWorksheet *sheet, SwUnits units)
{
    return slices_of(&result_of(sheet)->through_blocks,
                     _("Slices of the circle through the blocks"), units);
}

SwTable *sw_table_of_block_tolerances(G_GNUC_UNUSED const SwWorksheet *sheet, SwUnits units)
{
    static const char *const rows[][2] = {{N_("Sizes"), N_("Within half a per cent")},
                                          {N_("Flatness"), N_("5 mm in a metre")},
                                          {N_("Difference of the diagonals"), N_("2 mm in 500 mm")},
                                          {N_("Squareness"), N_("3 mm at 500 mm")},
                                          {N_("Chips"), N_("Under 0.0035 m³ and 300 mm")}};
    SwTable *table = sw_table_new(units, _("Accepting the blocks (ODM 218.2.103-2020, 6.3)"));
    sw_table_text_column(table, _("Quantity"));
    sw_table_text_column(table, _("Requirement"));
    for (guint i = 0; i < G_N_ELEMENTS(rows); i++) {
        sw_table_row(table);
        sw_table_text(table, _(rows[i][0]));
        sw_table_text(table, _(rows[i][1]));
    }
    return table;
}
