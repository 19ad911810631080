/* A steel web that carries shear has less strength left for bending: by von Mises, √(1 −
 * (Q/Q_lim)²) of it. Capacity is concave in that strength, so a straight line from the section
 * without its webs to the whole one is on the safe side. */
#include "base/i18n.h"
#include "base/numeric.h"
#include "rating/classes.h"

#include <math.h>

/* A force as fixed + K·per_class, with the limits of its own sign. */
typedef struct {
    double fixed, per_class, limit, webless;
} Force;

typedef struct {
    Force moment, shear;
} Pair;

static Force force_of(const SwOutcome *outcome, const SwClass *where, const SwPlacement *placement,
                      int side, int sign, double effect)
{
    const SwResponse *response = outcome->sides[side];
    SwCombination combination = outcome->actions->combinations[where->combination];
    double fixed = response->permanent[sign] +
                   combination.temperature * response->temperature[sign] +
                   combination.traffic * sw_pedestrians_with(response, placement, sign);
    return (Force){SW_SIGN(sign) * fixed,
                   SW_SIGN(sign) * combination.traffic * effect / placement->load->rank,
                   fabs(outcome->limits[sign].value), outcome->webless[sign]};
}

static double force_at(Force force, double class)
{
    return force.fixed + class * force.per_class;
}

static double moment_limit(Pair pair, double class)
{
    double used = fmax(0, force_at(pair.shear, class)) / pair.shear.limit;
    if (isnan(pair.moment.webless + used))
        return pair.moment.limit;
    return sw_lerp(pair.moment.webless, pair.moment.limit, sqrt(fmax(0, 1 - used * used)));
}

/* A force with no limit is not checked. */
static gboolean holds(Pair pair, double class)
{
    const double slack = 1 + 1e-12;
    return !(force_at(pair.shear, class) > slack * pair.shear.limit) &&
           !(force_at(pair.moment, class) > slack * moment_limit(pair, class));
}

static double greatest_class(Pair pair, double most)
{
    double low = 0, high = most;
    if (holds(pair, most))
        return most;
    for (int i = 0; i < 48; i++)
        *(holds(pair, (low + high) / 2) ? &low : &high) = (low + high) / 2;
    return low;
}

static void record_force(SwCheck *check, Force force, gboolean shear, double class)
{
    SwQuantity quantity = shear ? SW_FORCE : SW_MOMENT;
    sw_check_given(check, shear ? NC_("symbol", "Q_0") : NC_("symbol", "M_0"),
                   N_("Without traffic"), quantity, force.fixed);
    sw_check_given(check, shear ? NC_("symbol", "Q_1") : NC_("symbol", "M_1"),
                   N_("For each unit of class or mass, at this placement"), quantity,
                   force.per_class);
    sw_check_derive(check, shear ? NC_("symbol", "Q") : NC_("symbol", "M"),
                    shear ? N_("Shear") : N_("Moment"), quantity,
                    shear ? "{Q_0} + {K_it} · {Q_1}" : "{M_0} + {K_it} · {M_1}",
                    force_at(force, class));
}

static void record(SwCheck *check, Pair pair, double class)
{
    sw_check_given(check, NC_("symbol", "K_it"), N_("Class or mass found by iteration"), SW_NUMBER,
                   class);
    record_force(check, pair.moment, FALSE, class);
    record_force(check, pair.shear, TRUE, class);
    sw_check_given(check, NC_("symbol", "Q_lim"), N_("Shear capacity"), SW_FORCE, pair.shear.limit);
    sw_check_given(check, NC_("symbol", "M_lim"), N_("Bending capacity"), SW_MOMENT,
                   pair.moment.limit);
    if (isnan(pair.moment.webless + pair.shear.limit))
        return;
    sw_check_given(check, NC_("symbol", "M_f"), N_("The same without the webs"), SW_MOMENT,
                   pair.moment.webless);
    sw_check_derive(check, NC_("symbol", "M_Q"), N_("Bending capacity at this shear"), SW_MOMENT,
                    "{M_f} + ({M_lim} − {M_f}) · √(1 − ({Q} / {Q_lim})²)",
                    moment_limit(pair, class));
}

void sw_class_iterate(const SwOutcome *outcome, SwClass *where, SwCheck *check)
{
    const SwPlacement *placement = sw_class_placement(outcome, where);
    const SwOutcome *partner = outcome->partner;
    Force own = force_of(outcome, where, placement, where->side, where->sign, placement->value);
    Pair worst = {0};
    double most = where->value;
    for (int side = 0; side < partner->n_sides; side++) {
        double effect = sw_placement_effect_on(placement, partner->sides[side]->surface);
        for (int sign = 0; sign < SW_SIGNS; sign++) {
            Force other = force_of(partner, where, placement, side, sign, effect);
            Pair pair = outcome->kind == SW_EFFECT_MOMENT ? (Pair){own, other} : (Pair){other, own};
            double class = greatest_class(pair, where->value);
            worst = class < where->value ? pair : worst;
            where->value = class;
        }
    }
    where->exhausted = where->value == 0;
    if (check && where->value < most * (1 - 1e-9))
        record(check, worst, where->value);
}
