#include "base/error.h"
#include "base/i18n.h"
#include "model/validate.h"

#include <math.h>

#define NEGLIGIBLE_AREA 1e-10 /* m² */

static gboolean fail_at(gconstpointer part, SwPoint where, const char *message, GError **error)
{
    const SwSection *section = sw_node_enclosing(part, SW_TYPE(SwSection));
    double scale = sw_length_unit_per_metre(section->unit);
    sw_node_fail(part, NULL, error, _("%s See y = %s, z = %s."), message,
                 sw_significant(where.y * scale, 4).text, sw_significant(where.z * scale, 4).text);
    return sw_error_mark(error, where.y, where.z);
}

static gboolean check_ring(gconstpointer owner, const GArray *region, GError **error)
{
    SwPoint where;
    if (region->len >= 3 && sw_region_crosses_itself(region, &where))
        return fail_at(owner, where, _("The outline crosses itself. List its points in order."),
                       error);
    if (sw_region_moments(region).area < NEGLIGIBLE_AREA)
        return sw_node_fail(owner, "points", error,
                            _("The outline has no area. Give three or more points around it."));
    return TRUE;
}

static gboolean check_hole(const SwHole *hole, const GArray *outline, GError **error)
{
    g_autoptr(GArray) region = sw_outline_region(hole->points);
    SwPoint where = g_array_index(hole->points, SwPoint, 0), shared;
    if (!check_ring(hole, region, error))
        return FALSE;
    double outside = sw_region_moments(region).area - sw_region_overlap(region, outline, &shared);
    if (outside > NEGLIGIBLE_AREA)
        return fail_at(hole, where, _("The hole leaves its polygon. Move it inside."), error);
    for (const SwNode *other = hole->node.next; other; other = other->next) {
        g_autoptr(GArray) next = sw_outline_region(((const SwHole *)other)->points);
        if (sw_region_overlap(region, next, &where) > NEGLIGIBLE_AREA)
            return fail_at(hole, where, _("Two holes overlap. Draw them as one."), error);
    }
    return TRUE;
}

static gboolean check_polygon(const SwPolygon *polygon, GError **error)
{
    g_autoptr(GArray) outline = sw_outline_region(polygon->points);
    if (!check_ring(polygon, outline, error))
        return FALSE;
    SW_EACH (SwHole, hole, polygon)
        if (!check_hole(hole, outline, error))
            return FALSE;
    g_autoptr(GArray) region = sw_part_region(&polygon->node);
    if (sw_region_moments(region).area < NEGLIGIBLE_AREA)
        return sw_node_fail(polygon, NULL, error, _("Its holes leave nothing. Make them smaller."));
    return TRUE;
}

static gboolean check_overlaps(const SwNode *part, GError **error)
{
    g_autoptr(GArray) region = sw_part_region(part);
    for (const SwNode *other = part->parent->first; region && other != part; other = other->next) {
        g_autoptr(GArray) earlier = sw_part_region(other);
        SwPoint where;
        if (earlier && sw_region_overlap(region, earlier, &where) > NEGLIGIBLE_AREA) {
            g_autofree char *title = sw_node_title(other);
            g_autofree char *message = g_strdup_printf(
                _("It overlaps another part (%s). Move it, or cut a hole for it."), title);
            return fail_at(part, where, message, error);
        }
    }
    return TRUE;
}

static gboolean in_concrete(const SwNode *section, SwPoint point)
{
    SW_EACH_CHILD (part, section) {
        g_autoptr(GArray) region = sw_part_region(part);
        if (region && SW_IS(sw_part_material(part), SwConcrete) &&
            sw_region_contains(region, point))
            return TRUE;
    }
    return FALSE;
}

static gboolean check_bar(const SwBar *bar, GError **error)
{
    for (int i = 0; i < bar->rods.count; i++)
        if (!in_concrete(bar->node.parent, sw_bar_position(bar, i)))
            return fail_at(bar, sw_bar_position(bar, i),
                           _("A bar lies outside the concrete. Move it inside."), error);
    return TRUE;
}

static gboolean check_rods(const SwNode *part, GError **error)
{
    const SwRods *rods = sw_part_rods(part);
    if (!rods)
        return TRUE;
    if (!isnan(rods->diameter) == !isnan(rods->area))
        return sw_node_fail(part, "diameter", error, _("Give either the diameter or the area."));
    if (rods->from >= rods->to)
        return sw_node_fail(part, "to", error, _("“to” must be greater than “from”."));
    return !SW_IS(part, SwBar) || check_bar((const SwBar *)part, error);
}

static gboolean check_given(const SwSection *section, GError **error)
{
    int given = !isnan(section->e) + !isnan(section->g) + !isnan(section->i) + !isnan(section->j);
    if (!sw_section_is_drawn(section) && given < 4)
        return sw_node_fail(section, NULL, error,
                            _("Draw its parts, or give all of e, g, i and j."));
    if (sw_section_is_drawn(section) && (given > 0 || !isnan(section->area)))
        return sw_node_fail(section, NULL, error,
                            _("It has both parts and given properties. Keep one or the other."));
    if (sw_section_is_drawn(section) && !SW_CHILD(SwRect, section) && !SW_CHILD(SwPolygon, section))
        return sw_node_fail(section, NULL, error, _("It has no outline. Draw a part."));
    return TRUE;
}

gboolean sw_validate_section(const SwSection *section, GError **error)
{
    if (!check_given(section, error))
        return FALSE;
    SW_EACH (SwPolygon, polygon, section)
        if (!check_polygon(polygon, error))
            return FALSE;
    SW_EACH_CHILD (part, section)
        if (!check_overlaps(part, error) || !check_rods(part, error))
            return FALSE;
    return TRUE;
}
