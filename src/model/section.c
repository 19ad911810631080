#include "model/section.h"

#include "base/i18n.h"
#include "base/numeric.h"
#include "model/field.h"

#include <math.h>

double sw_length_unit_per_metre(SwLengthUnit unit)
{
    static const double per_metre[] = {1, 100, 1000};
    return per_metre[unit];
}

const char *sw_length_unit_name(SwLengthUnit unit)
{
    if (unit == SW_METRES)
        return C_("unit", "m");
    return unit == SW_MILLIMETRES ? C_("unit", "mm") : C_("unit", "cm");
}

gboolean sw_is_material(const SwNode *node)
{
    return SW_IS(node, SwSteel) || SW_IS(node, SwRebar) || SW_IS(node, SwConcrete);
}

gboolean sw_section_is_drawn(const SwSection *section)
{
    return section->node.first != NULL;
}

SwBox sw_section_box(const SwSection *section)
{
    SwBox box = sw_box_empty();
    SW_EACH_CHILD (part, section) {
        g_autoptr(GArray) region = sw_part_region(part);
        if (region)
            sw_region_extend_box(region, &box);
    }
    return box;
}

void sw_section_add_changes(const SwSection *section, GArray *places)
{
    SW_EACH_CHILD (part, section) {
        const SwRods *rods = sw_part_rods(part);
        if (rods && !isnan(rods->from))
            sw_doubles_add(places, rods->from);
        if (rods && !isnan(rods->to))
            sw_doubles_add(places, rods->to);
    }
}

static void add_ring(GArray *region, const GArray *points, gboolean hole)
{
    sw_region_add_ring(region, &g_array_index(points, SwPoint, 0), (int)points->len, hole);
}

GArray *sw_outline_region(const GArray *points)
{
    GArray *region = sw_region_new();
    add_ring(region, points, FALSE);
    return region;
}

static GArray *rect_region(const SwRect *rect)
{
    double left = rect->y - rect->width / 2, right = rect->y + rect->width / 2;
    double top = rect->z + rect->height;
    SwPoint corners[] = {{left, rect->z}, {right, rect->z}, {right, top}, {left, top}};
    GArray *region = sw_region_new();
    sw_region_add_ring(region, corners, G_N_ELEMENTS(corners), FALSE);
    return region;
}

GArray *sw_part_region(const SwNode *part)
{
    if (SW_IS(part, SwRect))
        return rect_region((const SwRect *)part);
    if (!SW_IS(part, SwPolygon))
        return NULL;
    GArray *region = sw_outline_region(((const SwPolygon *)part)->points);
    SW_EACH (SwHole, hole, part)
        add_ring(region, hole->points, TRUE);
    return region;
}

SwNode *sw_part_material(const SwNode *part)
{
    return sw_field_target(part, sw_type_field(part->type, "material"));
}

const SwRods *sw_part_rods(const SwNode *part)
{
    if (SW_IS(part, SwBar))
        return &((const SwBar *)part)->rods;
    if (SW_IS(part, SwStirrups))
        return &((const SwStirrups *)part)->rods;
    return SW_IS(part, SwBentBars) ? &((const SwBentBars *)part)->rods : NULL;
}

double sw_rods_area(const SwRods *rods)
{
    return isnan(rods->area) ? G_PI * rods->diameter * rods->diameter / 4 : rods->area;
}

double sw_rods_diameter(const SwRods *rods)
{
    return isnan(rods->diameter) ? sqrt(4 * rods->area / G_PI) : rods->diameter;
}

gboolean sw_rods_reach(const SwRods *rods, double x)
{
    return !(x < rods->from) && !(x > rods->to);
}

SwPoint sw_bar_position(const SwBar *bar, int index)
{
    double spacing = isnan(bar->spacing) ? 0 : bar->spacing;
    return (SwPoint){bar->y + spacing * (index - (bar->rods.count - 1) / 2.0), bar->z};
}
