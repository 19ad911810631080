#include "rating/pier.h"

#include "base/i18n.h"
#include "base/numeric.h"
#include "rating/classes.h"

#include <math.h>

#define MOST_TIMES 100 /* the reference class: beyond it a load is taken to do no harm */

static const struct {
    const char *name;
    gboolean braking, temperature;
} combinations[SW_PIER_COMBINATIONS] = {
    {N_("Traffic"), FALSE, FALSE},
    {N_("Traffic and braking"), TRUE, FALSE},
    {N_("Traffic, braking and temperature"), TRUE, TRUE},
    {N_("Traffic and temperature"), FALSE, TRUE},
};

typedef struct {
    double fixed, per_class;
} Linear;

/* Design forces on a column, before magnifying. */
typedef struct {
    const SwPierFrame *frame;
    Linear axial, along[SW_COLUMN_LEVELS], across;
    int direction;
    double accidental; /* eccentricity */
    double own_weight; /* its part of the axial force */
} Forces;

const char *sw_pier_combination_name(int combination)
{
    return _(combinations[combination].name);
}

static double at(Linear force, double class)
{
    return force.fixed + class * force.per_class;
}

/* With a `sign` of −1, that of the traffic's own effect. */
static Linear from_bearings(const SwOutcome *force, const SwPlacement *placement, int sign,
                            double share)
{
    if (!force)
        return (Linear){0, 0};
    const SwResponse *response = force->sides[0];
    double effect = sw_placement_effect_on(placement, response->surface);
    sign =
        sign >= 0 ? sign : effect + response->permanent[SW_MAX] + response->permanent[SW_MIN] < 0;
    return (Linear){response->permanent[sign] +
                        share * sw_pedestrians_with(response, placement, sign),
                    share * effect / placement->load->rank};
}

/* The pressure behind an abutment is given for the norm's own AK, NK or EN3. Another vehicle counts
 * by its mass against NK's. */
static double behind_per_class(const SwPierFrame *frame, const SwLoad *load)
{
    static const char *const keys[][2] = {
        {"load.AK", "class"}, {"load.NK", "class"}, {"load.EN3", "mass"}};
    SwNorms *norms = frame->norms;
    if (load->kind != SW_LOAD_OTHER)
        return 1 / sw_norms_get(norms, keys[load->kind][0], keys[load->kind][1]);
    double nk = sw_norms_get(norms, "load.NK", "class") * sw_norms_get(norms, "load.NK", "axles") *
                sw_norms_get(norms, "load.NK", "axle-load") / SW_KN_PER_TF;
    return 1 / fmin(load->rank, nk);
}

static Forces forces_of(const SwPierFrame *frame, const SwPierState *state)
{
    SwNorms *norms = frame->norms;
    const SwPlacement *placement = sw_class_placement(state->lead, &state->where);
    int combination = state->where.combination, way = state->direction;
    double share = combination ? sw_norms_get(norms, "pier", "traffic-combined") : 1,
           others = way * sw_norms_get(norms, "pier", "others-combined");
    double braking =
        combinations[combination].braking ? others * sw_pier_braking(frame, placement->load) : 0;
    double warming = combinations[combination].temperature
                         ? others * sw_norms_get(norms, "pier", "temperature-factor")
                         : 0;
    double earth =
        sw_norms_get(norms, "pier", way == frame->toward ? "earth-factor" : "earth-relieving");
    double behind = way == frame->toward ? share * behind_per_class(frame, placement->load) : 0;
    Linear top = from_bearings(state->column->forces[SW_PIER_ALONG], placement, way < 0, share);
    Forces forces = {
        frame,
        from_bearings(state->column->forces[SW_PIER_AXIAL], placement, state->axial_sign, share),
        .across = from_bearings(state->column->forces[SW_PIER_ACROSS], placement, -1, share), way,
        frame->mu * frame->pier->height / sw_norms_get(norms, "column", "eccentricity-ratio")};
    forces.own_weight =
        frame->weight * sw_norms_get(norms, "permanent.structure",
                                     state->axial_sign == SW_MAX ? "factor" : "relieving");
    forces.axial.fixed += forces.own_weight;
    for (int i = 0; i < SW_COLUMN_LEVELS; i++)
        forces.along[i] = (Linear){
            top.fixed * frame->by_moment.moments[i] + earth * frame->by_earth.moments[i] +
                warming * frame->by_temperature.moments[i],
            top.per_class * frame->by_moment.moments[i] + braking * frame->by_braking.moments[i] +
                behind * frame->by_traffic_behind.moments[i]};
    return forces;
}

static double record_moment(SwCheck *check, Linear moment, gboolean across, double class)
{
    double value = at(moment, class), sign = value < 0 ? -1 : 1;
    if (moment.per_class != 0) {
        sw_check_given(check, across ? "M_y,0" : "M_x,0", N_("Without traffic"), SW_MOMENT,
                       sw_tidy(sign * moment.fixed));
        sw_check_given(check, across ? "M_y,1" : "M_x,1",
                       N_("For each unit of class or mass, at this placement"), SW_MOMENT,
                       sign * moment.per_class);
    }
    sw_check_derive(
        check, across ? NC_("symbol", "M_y") : NC_("symbol", "M_x"),
        across ? N_("Moment across the bridge") : N_("Greatest moment along the bridge"), SW_MOMENT,
        moment.per_class == 0 ? NULL
        : across              ? "{M_y,0} + {K} · {M_y,1}"
                              : "{M_x,0} + {K} · {M_x,1}",
        fabs(value));
    return value;
}

static double magnify(SwCheck *check, const Forces *forces, gboolean across, double moment,
                      double axial)
{
    double pressing = fmax(axial, 0), critical = forces->frame->critical[across];
    sw_check_given(check, across ? NC_("symbol", "N_cr,y") : NC_("symbol", "N_cr,x"),
                   N_("Critical force, π²·EI/l0²"), SW_FORCE, critical);
    double value = pressing >= critical
                       ? INFINITY
                       : (fabs(moment) + (across ? 0 : pressing * forces->accidental)) /
                             (1 - pressing / critical);
    sw_check_derive(check, across ? NC_("symbol", "M_y,η") : NC_("symbol", "M_x,η"),
                    N_("The same, magnified"), SW_MOMENT,
                    axial <= 0 ? NULL
                    : across   ? "{M_y} / (1 − {N} / {N_cr,y})"
                               : "({M_x} + {N} · {e_a}) / (1 − {N} / {N_cr,x})",
                    value);
    return copysign(value, moment != 0 || across ? moment : forces->direction);
}

/* Demand over capacity at the state's axial force; infinite if the column buckles or no strain
 * balances. */
static double use_of(const Forces *forces, double class, SwPierState *state, SwCheck *check)
{
    Linear greatest = forces->along[0];
    SwUltimate ultimate;
    for (int i = 1; i < SW_COLUMN_LEVELS; i++)
        if (fabs(at(forces->along[i], class)) > fabs(at(greatest, class)))
            greatest = forces->along[i];
    sw_check_given(check, NC_("symbol", "e_a"), N_("Accidental eccentricity"), SW_LENGTH,
                   forces->accidental);
    double along =
        magnify(check, forces, FALSE, record_moment(check, greatest, FALSE, class), state->axial);
    double across = magnify(check, forces, TRUE, record_moment(check, forces->across, TRUE, class),
                            state->axial);
    state->moment = sw_check_derive(check, NC_("symbol", "M"), N_("Moment"), SW_MOMENT,
                                    "√({M_x,η}² + {M_y,η}²)", hypot(along, across));
    state->angle = atan2(across, along) * 180 / G_PI;
    if (!isfinite(state->moment) ||
        !sw_bending_capacity(forces->frame->shape, (SwBending){-state->axial, state->angle, 0},
                             &ultimate, NULL, NULL))
        return INFINITY;
    sw_check_given(check, NC_("symbol", "M_lim"), N_("Bending capacity at this axial force"),
                   SW_MOMENT, ultimate.moment);
    return sw_check_derive(check, NC_("symbol", "u"), N_("Utilisation"), SW_NUMBER, "{M} / {M_lim}",
                           state->moment / ultimate.moment);
}

static double use_at(const Forces *forces, double class, SwPierState *state, SwCheck *check)
{
    sw_check_given(check, NC_("symbol", "N_b"),
                   N_("From the bearings: permanent loads and pedestrians"), SW_FORCE,
                   forces->axial.fixed - forces->own_weight);
    sw_check_given(check, NC_("symbol", "N_g"),
                   N_("Design weight of the column and its share of the cap"), SW_FORCE,
                   forces->own_weight);
    sw_check_derive(check, NC_("symbol", "N_0"), N_("Axial force without traffic"), SW_FORCE,
                    "{N_b} + {N_g}", forces->axial.fixed);
    sw_check_given(check, NC_("symbol", "N_1"),
                   N_("For each unit of class or mass, at this placement"), SW_FORCE,
                   forces->axial.per_class);
    state->axial = sw_check_derive(check, NC_("symbol", "N"), N_("Axial force"), SW_FORCE,
                                   "{N_0} + {K} · {N_1}", at(forces->axial, class));
    return use_of(forces, class, state, check);
}

static double permanent_of(const SwOutcome *force, int sign)
{
    return force ? force->permanent[sign] : 0;
}

/* The trial's bits give the column, the sign of the axial force, and the two directions. */
static double use_in_trial(const SwPierFrame *frame, const SwPierColumn *columns, int trial,
                           double moment, double angle, SwCheck *check)
{
    SwOutcome *const *bearings = columns[trial / 8].forces;
    int sign = trial / 4 % 2, way = trial % 2 ? -1 : 1, side = trial / 2 % 2 ? -1 : 1;
    double earth = sw_norms_get(frame->norms, "pier",
                                way == frame->toward ? "earth-factor" : "earth-relieving");
    Forces forces = {frame,
                     .across = {permanent_of(bearings[SW_PIER_ACROSS], side < 0) +
                                    side * moment * cos(SW_RADIANS(angle)),
                                0},
                     way,
                     frame->mu * frame->pier->height /
                         sw_norms_get(frame->norms, "column", "eccentricity-ratio")};
    for (int i = 0; i < SW_COLUMN_LEVELS; i++)
        forces.along[i].fixed =
            permanent_of(bearings[SW_PIER_ALONG], way < 0) * frame->by_moment.moments[i] +
            earth * frame->by_earth.moments[i] + (i ? 0 : way * moment * sin(SW_RADIANS(angle)));
    SwPierState state = {.axial =
                             permanent_of(bearings[SW_PIER_AXIAL], sign) +
                             frame->weight * sw_norms_get(frame->norms, "permanent.structure",
                                                          sign == SW_MAX ? "factor" : "relieving")};
    sw_check_given(check, NC_("symbol", "N"), N_("Axial force without traffic"), SW_FORCE,
                   state.axial);
    return use_of(&forces, 0, &state, check);
}

double sw_pier_use_under(const SwPierFrame *frame, const SwPierColumn *columns, int n,
                         double moment, double angle, SwCheck *check)
{
    double most = 0;
    int worst = 0;
    for (int trial = 0; trial < 8 * n; trial++) {
        double use = use_in_trial(frame, columns, trial, moment, angle, NULL);
        worst = use > most ? trial : worst;
        most = fmax(most, use);
    }
    return use_in_trial(frame, columns, worst, moment, angle, check);
}

/* A trial that holds at the least class so far cannot govern, so most cost one check. */
static void try_state(const SwPierFrame *frame, SwPierState trial, gboolean unloaded_too,
                      SwPierState *least)
{
    const SwPlacement *placement = sw_class_placement(trial.lead, &trial.where);
    if (!placement || placement->lanes->len == 0)
        return;
    Forces forces = forces_of(frame, &trial);
    double low = 0, high = fmin(least->where.value, MOST_TIMES * placement->load->rank);
    trial.where.exhausted = unloaded_too && use_at(&forces, 0, &trial, NULL) > 1;
    if (high == 0 || (!trial.where.exhausted && use_at(&forces, high, &trial, NULL) <= 1))
        return;
    while (!trial.where.exhausted && high - low > 1e-5 * (1 + high))
        *(use_at(&forces, (low + high) / 2, &trial, NULL) <= 1 ? &low : &high) = (low + high) / 2;
    trial.where.value = low;
    trial.where.exhausted = low == 0;
    use_at(&forces, low, &trial, NULL);
    *least = trial;
}

/* Each force is made greatest in turn, and the others are taken at that placement (5.4.3). */
SwPierState sw_pier_rate(const SwPierFrame *frame, const SwPierColumn *columns, int n, int load,
                         int combination)
{
    SwPierState least = {.where = {.value = INFINITY}};
    for (int lead = 0; lead < n * SW_PIER_FORCES; lead++) {
        SwOutcome *force = columns[lead / SW_PIER_FORCES].forces[lead % SW_PIER_FORCES];
        for (int i = 0; force && i < SW_SIGNS * SW_CASES * 4; i++) {
            SwPierState trial = {{NAN, load, 0, i / 8, i / 4 % 2, combination, FALSE},
                                 force,
                                 &columns[lead / SW_PIER_FORCES],
                                 .direction = i % 2 ? -frame->toward : frame->toward,
                                 i / 2 % 2};
            try_state(frame, trial, lead % SW_PIER_FORCES == SW_PIER_AXIAL, &least);
        }
    }
    return least;
}

SwCheck *sw_pier_check(const SwPierFrame *frame, const SwPierState *state)
{
    SwCheck *check = sw_check_new(N_("ODM 218.4.025-2016, 5.4 and appendix D"));
    SwPierState copy = *state;
    Forces forces = forces_of(frame, state);
    gboolean mass = sw_class_placement(state->lead, &state->where)->load->kind >= SW_LOAD_EN3;
    sw_check_given(check, NC_("symbol", "K"),
                   mass ? N_("Mass found by iteration") : N_("Class found by iteration"),
                   mass ? SW_MASS : SW_NUMBER, state->where.value);
    use_at(&forces, state->where.value, &copy, check);
    return check;
}
