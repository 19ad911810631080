#include "edit/dimension.h"

#include "base/numeric.h"
#include "edit/deck-drawing.h"
#include "model/field.h"

#include <math.h>

static void set_edge(SwPoint *points, int n, int index, double length)
{
    SwPoint from = points[index], *to = &points[(index + 1) % n];
    double scale = length / hypot(to->y - from.y, to->z - from.z);
    *to = (SwPoint){sw_tidy(from.y + scale * (to->y - from.y)),
                    sw_tidy(from.z + scale * (to->z - from.z))};
}

/* What stands on a plate rises with it. */
static void lift_above(SwRect *rect, double rise)
{
    g_autoptr(GHashTable) above = sw_selection_new();
    g_autoptr(SwSketch) sketch = sw_sketch_new(&sw_section_drawing, rect->node.parent);
    sw_sketch_enclose(sketch,
                      (SwBox){-INFINITY, INFINITY, rect->z + rect->height - SW_TOUCHING, INFINITY},
                      above);
    sw_section_drawing.transform(rect->node.parent, above, (SwMotion){FALSE, {0, rise}}, FALSE);
}

void sw_edit_dimension(SwProject *project, SwDimension dimension, double length)
{
    SwNode *node = sw_node_find_uid(project, dimension.uid);
    const SwField *field = node ? sw_type_field(node->type, dimension.field) : NULL;
    double *numbers = NULL;
    int n = field ? sw_field_numbers(node, field, &numbers) : 0;
    if (!field || dimension.index >= n)
        return;
    double *number = &numbers[dimension.index];
    if (SW_IS(node, SwRect) && number == &((SwRect *)node)->height)
        lift_above((SwRect *)node, length - *number);
    /* A width that is centred on the axis stays centred. */
    double *other = SW_IS(node, SwDeck) && number == &((SwDeck *)node)->to ? &((SwDeck *)node)->from
                    : dimension.index == 1                                 ? numbers
                                                                           : NULL;
    if (field->kind != SW_FIELD_POINTS && other && *other == dimension.base && *other == -*number)
        sw_deck_move_line(node, other, dimension.base = -length / 2);
    if (field->kind == SW_FIELD_POINTS)
        set_edge((SwPoint *)numbers, n / 2, dimension.index, length);
    else
        sw_deck_move_line(node, number, sw_tidy(dimension.base + length));
}
