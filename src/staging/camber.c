#include "staging/camber.h"

#include "base/numeric.h"

/* Shrinkage is left out for a precast slab, and in a span whose camber it would lessen. */
static gboolean shrinkage_counts(const SwErection *erection, int span)
{
    double middle = sw_staged_place(erection->girder, span, 0.5);
    return !erection->girder->staging->precast &&
           sw_erection_at(erection, sw_erection_action(erection, SW_ACTION_SHRINKAGE), middle)
                   .value[SW_DEFLECTION_VALUE] > 0;
}

double *sw_camber(const SwErection *erection, const GArray *deflections, SwNorms *norms)
{
    const SwGrid *grid = erection->grid;
    double *camber = g_new0(double, sw_grid_points(grid));
    for (int span = 0; span < grid->n_spans; span++) {
        double rise = deflections->len ? sw_norms_get(norms, "camber", "traffic") *
                                             g_array_index(deflections, SwPoint, span).z
                                       : 0;
        double from = grid->x[grid->first[span]], to = grid->x[grid->first[span + 1]];
        gboolean shrinks = shrinkage_counts(erection, span);
        for (int point = SW_ELEMENT_PLACES * grid->first[span];
             point < SW_ELEMENT_PLACES * grid->first[span + 1]; point++) {
            double t = (sw_grid_x(grid, point) - from) / (to - from);
            camber[point] = 4 * rise * t * (1 - t);
            for (int action = 0; action < SW_ACTIONS; action++)
                if (action != SW_ACTION_SHRINKAGE || shrinks)
                    camber[point] +=
                        sw_erection_action(erection, action)[point].value[SW_DEFLECTION_VALUE];
        }
    }
    return camber;
}

double sw_camber_at(const SwErection *erection, const double *camber, double x)
{
    int element = sw_grid_element(erection->grid, x, 1);
    const double *ends = erection->grid->x + element,
                 *own = camber + (gsize)SW_ELEMENT_PLACES * element;
    return sw_lerp(own[0], own[2], (x - ends[0]) / (ends[1] - ends[0]));
}

GArray *sw_camber_places(const SwStagedGirder *girder)
{
    GArray *places = sw_doubles_new();
    for (int span = 0; span < sw_staged_spans(girder); span++)
        for (int i = span ? 1 : 0; i <= SW_CAMBER_POINTS_IN_SPAN; i++)
            sw_doubles_add(places,
                           sw_staged_place(girder, span, (double)i / SW_CAMBER_POINTS_IN_SPAN));
    return places;
}
