/* A pier's stiffness and its level loads, ODM 218.4.025, 5.1 and 5.3. */
#include "base/numeric.h"
#include "rating/pier.h"

#include <math.h>

static SwBarOnSprings bar_of(const SwPier *pier, double ei)
{
    return (SwBarOnSprings){pier->height, ei, fmin(pier->base_spring, INFINITY) / pier->columns,
                            fmax(pier->top_spring, 0) / pier->columns,
                            fmax(pier->top_rotation_spring, 0) / pier->columns};
}

/* Across the bridge a lone column is taken as a cantilever; several make a frame that holds them.
 */
static void find_buckling(SwPierFrame *frame, const SwProperties *own)
{
    const SwPier *pier = frame->pier;
    double e = SW_KPA_PER_MPA * own->e *
               (sw_shape_has(frame->shape, SW_STEEL)
                    ? 1
                    : sw_norms_get(frame->norms, "column", "concrete-stiffness"));
    SwBarOnSprings across = bar_of(pier, e * own->i_z);
    across.sway = 0;
    across.turning = pier->columns > 1 ? 1e6 * across.ei / pier->height : 0;
    frame->mu = sw_effective_length_factor(bar_of(pier, e * own->i_y));
    frame->critical[0] = e * own->i_y * pow(G_PI / (frame->mu * pier->height), 2);
    frame->critical[1] =
        across.ei * pow(G_PI / (sw_effective_length_factor(across) * pier->height), 2);
}

/* The bearings and the pier yield in series to the deck's movement. */
static void find_temperature(SwPierFrame *frame, SwBarOnSprings bar)
{
    const SwPier *pier = frame->pier;
    SwBridgeKind kind = ((const SwBridge *)pier->node.parent)->kind;
    double movement =
        pier->temperature * pier->movement_length *
        sw_norms_get(frame->norms, "pier",
                     kind == SW_STEEL_BRIDGE || kind == SW_COMPOSITE ? "expansion-steel"
                                                                     : "expansion-concrete");
    double yield = sw_column_bend(bar, (SwLevelLoads){.force = 1.0 / pier->columns}).sway +
                   fmax(1 / pier->bearing_stiffness, 0);
    frame->temperature = movement / yield;
    frame->by_temperature =
        sw_column_bend(bar, (SwLevelLoads){.force = frame->temperature / pier->columns});
}

static void find_earth(SwPierFrame *frame, SwBarOnSprings bar)
{
    const SwPier *pier = frame->pier;
    double width = frame->toward * pier->earth_width / pier->columns,
           behind = width * fmax(pier->traffic_pressure, 0);
    double pressure =
        pier->earth_weight * pier->earth_height * pow(tan(SW_RADIANS(45 - pier->friction / 2)), 2);
    frame->earth = pressure * pier->earth_height * pier->earth_width / 2;
    frame->by_earth =
        sw_column_bend(bar, (SwLevelLoads){.low = pressure * width, .depth = pier->earth_height});
    frame->by_traffic_behind =
        sw_column_bend(bar, (SwLevelLoads){.low = behind, behind, pier->earth_height});
}

SwPierFrame sw_pier_frame(const SwPier *pier, const SwShape *shape, double deck_length,
                          SwNorms *norms)
{
    SwProperties own = sw_shape_properties(shape);
    SwBarOnSprings bar = bar_of(pier, SW_KPA_PER_MPA * own.e * own.i_y);
    SwPierFrame frame = {.pier = pier,
                         shape,
                         norms,
                         pier->x > deck_length - SW_SAME_PLACE ? -1 : 1,
                         deck_length,
                         .weight = own.weight * pier->height + pier->cap_weight / pier->columns};
    double share = 1.0 / pier->columns;
    find_buckling(&frame, &own);
    find_temperature(&frame, bar);
    if (pier->abutment)
        find_earth(&frame, bar);
    frame.by_moment = sw_column_bend(bar, (SwLevelLoads){.moment = 1});
    frame.by_braking = sw_column_bend(
        bar, (SwLevelLoads){.force = share, share * (pier->abutment ? pier->road_height : 0)});
    return frame;
}

static double lane_braking(const SwLoad *load, double length, int lane, SwNorms *norms)
{
    double share = sw_norms_get(norms, "braking", "share"),
           factor = load->shares[MIN(lane, SW_RANKS - 1)].line;
    if (load->kind == SW_LOAD_AK)
        return load->line_factor *
               CLAMP(share * factor * sw_norms_get(norms, "braking", "line-load") * length,
                     sw_norms_get(norms, "braking", "least"),
                     sw_norms_get(norms, "braking", "most"));
    int step = 1;
    while (length > sw_norms_get_nth(norms, "braking", "span", step))
        step++;
    double trucks = fmax(1, floor((length + load->gap) / (sw_axles_base(load->axles) + load->gap)));
    return (length <= load->full_lanes_to ? 1 : factor) * sw_factor_at(load->axle_factor, length) *
           fmin(share * trucks, sw_norms_get_nth(norms, "braking", "trucks", step)) *
           sw_load_weight(load) / load->rank;
}

double sw_pier_braking(const SwPierFrame *frame, const SwLoad *load)
{
    const SwRoadway *roadway = SW_CHILD(SwRoadway, frame->pier->node.parent);
    double force = 0;
    for (int lane = 0;
         !load->alone && lane < (roadway->one_way ? roadway->lanes : (roadway->lanes + 1) / 2);
         lane++)
        force += lane_braking(load, frame->deck_length, lane, frame->norms);
    return force *
           (frame->pier->elastomeric ? sw_norms_get(frame->norms, "braking", "elastomeric") : 1);
}
