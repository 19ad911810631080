/* The search for the slip circle with the least factor of safety. */
#include "base/numeric.h"
#include "ground/bishop.h"

#include <math.h>

enum { ENDS = 26, DEPTHS = 8, STARTS = 8, PARAMETERS = 3 };

/* The point at a fraction of the ground line's length, so that a wall has its share of them. */
static SwPoint along_ground(const GArray *ground, double part)
{
    const SwPoint *at = &g_array_index(ground, SwPoint, 0);
    double left = 0;
    for (guint i = 1; i < ground->len; i++)
        left += part * hypot(at[i].y - at[i - 1].y, at[i].z - at[i - 1].z);
    for (guint i = 1; i < ground->len; i++) {
        double length = hypot(at[i].y - at[i - 1].y, at[i].z - at[i - 1].z);
        if (left < length)
            return (SwPoint){sw_lerp(at[i - 1].y, at[i].y, left / length),
                             sw_lerp(at[i - 1].z, at[i].z, left / length)};
        left -= length;
    }
    return at[ground->len - 1];
}

/* A trial circle: where its two ends are, and how much of its greatest bow it has, each 0…1. */
typedef struct {
    double at[PARAMETERS];
    SwSlip slip;
} Trial;

/* At the greatest bow, its upper end is upright or it touches the floor. */
static Trial try_circle(const SwSlopeModel *model, Trial trial)
{
    const double least_chord = 0.5;
    SwPoint a = along_ground(model->ground, trial.at[0]),
            b = along_ground(model->ground, trial.at[1]);
    double half = hypot(b.y - a.y, b.z - a.z) / 2, tilt = atan2(b.z - a.z, b.y - a.y);
    double room = (a.z + b.z) / 2 - sw_slope_floor(model);
    double touching = 2 * atan((room + sqrt(fmax(0, room * room - pow(half * sin(tilt), 2)))) /
                               (half * (1 + cos(tilt))));
    double bow = trial.at[2] * fmin(G_PI / 2 - fabs(tilt), touching), away = half / tan(bow);
    trial.slip = (SwSlip){{(a.y + b.y) / 2 - away * sin(tilt), (a.z + b.z) / 2 + away * cos(tilt)},
                          half / sin(bow),
                          a.y,
                          b.y,
                          NAN};
    if (b.y - a.y > least_chord && b.y >= model->least_exit && bow > 0.01)
        trial.slip.factor = sw_slip_factor(model, &trial.slip);
    return trial;
}

/* A pattern search in 26 directions, since the factor has creases along the strata. */
static Trial refine(const SwSlopeModel *model, Trial best)
{
    double step = 0.5;
    for (int round = 0; round < 200 && step > 2e-3; round++) {
        Trial centre = best;
        for (int way = 0; way < 27; way++) {
            Trial trial = centre;
            for (int i = 0, rest = way; i < PARAMETERS; i++, rest /= 3)
                trial.at[i] =
                    CLAMP(centre.at[i] + (rest % 3 - 1) * step / (i < 2 ? ENDS : DEPTHS), 0, 1);
            trial = try_circle(model, trial);
            best = trial.slip.factor < best.slip.factor * (1 - 1e-6) ? trial : best;
        }
        step /= best.slip.factor < centre.slip.factor ? 1 : 2;
    }
    return best;
}

static void rank(Trial leaders[STARTS], Trial trial)
{
    for (int i = 0; i < STARTS && !isnan(trial.slip.factor); i++) {
        if (trial.slip.factor >= leaders[i].slip.factor)
            continue;
        Trial lower = leaders[i];
        leaders[i] = trial;
        trial = lower;
    }
}

/* The fractions of the ground line's length at which it turns or enters another stratum. */
static GArray *outcrop_ends(const SwSlopeModel *model)
{
    const SwPoint *at = &g_array_index(model->ground, SwPoint, 0);
    GArray *ends = sw_doubles_new();
    double passed = 0;
    sw_doubles_add(ends, 0);
    for (guint i = 1; i < model->ground->len; i++) {
        double length = hypot(at[i].y - at[i - 1].y, at[i].z - at[i - 1].z);
        for (guint k = 0; k < model->strata->len; k++) {
            double part = (g_array_index(model->strata, SwStratum, k).bottom - at[i - 1].z) /
                          (at[i].z - at[i - 1].z);
            if (part > 0 && part < 1)
                sw_doubles_add(ends, passed + part * length);
        }
        sw_doubles_add(ends, passed += length);
    }
    for (guint i = 0; i < ends->len; i++)
        sw_doubles(ends)[i] /= passed;
    sw_doubles_sort_unique(ends, 1e-9);
    return ends;
}

static Trial best_depth(const SwSlopeModel *model, double first, double last, Trial best)
{
    for (int depth = 1; depth <= DEPTHS; depth++) {
        Trial trial = try_circle(model, (Trial){.at = {first, last, 1.0 * depth / DEPTHS}});
        best = trial.slip.factor < best.slip.factor || isnan(best.slip.factor) ? trial : best;
    }
    return best;
}

static SwSlip refine_leaders(const SwSlopeModel *model, const Trial *leaders, int count,
                             SwSlip worst)
{
    for (int i = 0; i < count && !isnan(leaders[i].slip.factor); i++) {
        SwSlip slip = refine(model, leaders[i]).slip;
        worst = slip.factor >= worst.factor ? worst : slip;
    }
    return worst;
}

/* A thin weak stratum can fall between the ends of the grid. */
static SwSlip search_outcrops(const SwSlopeModel *model, SwSlip worst)
{
    const Trial none = {.slip.factor = NAN};
    Trial leaders[STARTS] = {[0 ... STARTS - 1] = none};
    g_autoptr(GArray) ends = outcrop_ends(model);
    for (guint i = 1; i < ends->len; i++)
        rank(leaders, best_depth(model, sw_doubles(ends)[i - 1], sw_doubles(ends)[i], none));
    return refine_leaders(model, leaders, STARTS / 2, worst);
}

SwSlip sw_worst_slip(const SwSlopeModel *model)
{
    const Trial none = {.slip.factor = NAN};
    Trial leaders[STARTS] = {[0 ... STARTS - 1] = none};
    for (int first = 0; first < ENDS; first++) {
        Trial own = none;
        for (int last = first + 1; last <= ENDS; last++)
            own = best_depth(model, 1.0 * first / ENDS, 1.0 * last / ENDS, own);
        rank(leaders, own); /* one for each first end, so that the starts lie apart */
    }
    SwSlip worst = refine_leaders(model, leaders, STARTS, none.slip);
    return model->bare ? search_outcrops(model, worst) : worst;
}
