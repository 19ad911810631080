#include "ground/bishop.h"

#include "base/i18n.h"
#include "base/numeric.h"

#include <math.h>

#define WATER_WEIGHT 9.81
#define LEAST_M                                                                                    \
    0.2 /* Whitman and Bailey: under it, the force on a toe slice is not to be trusted */

enum { SLICES = 40, MOST_SLICES = 400 };

typedef struct {
    int n;
    struct {
        double x, width, weight, sine, cosine, cohesion, tangent;
    } at[MOST_SLICES];
} Slices;

SwSlopeModel sw_slope_model(void)
{
    return (SwSlopeModel){g_array_new(FALSE, FALSE, sizeof(SwPoint)),
                          g_array_new(FALSE, FALSE, sizeof(SwStratum)),
                          sw_strip_loads_new(),
                          -INFINITY,
                          -INFINITY,
                          g_array_new(FALSE, FALSE, sizeof(SwStratum)),
                          0,
                          FALSE};
}

void sw_slope_model_clear(SwSlopeModel *model)
{
    g_clear_pointer(&model->ground, g_array_unref);
    g_clear_pointer(&model->strata, g_array_unref);
    g_clear_pointer(&model->dug, g_array_unref);
    g_clear_pointer(&model->loads, g_array_unref);
}

double sw_soil_level(const GArray *ground, double x)
{
    const SwPoint *at = &g_array_index(ground, SwPoint, 0);
    guint low = 0;
    for (guint left = ground->len - 1; left > 1; left -= left / 2)
        low += at[low + left / 2].y <= x ? left / 2 : 0;
    at += low;
    return at[1].y > at[0].y ? sw_lerp(at[0].z, at[1].z, (x - at[0].y) / (at[1].y - at[0].y))
                             : at[1].z;
}

double sw_slope_floor(const SwSlopeModel *model)
{
    return g_array_index(model->strata, SwStratum, model->strata->len - 1).bottom;
}

static double arc_level(const SwSlip *slip, double x)
{
    return slip->centre.z -
           sqrt(fmax(0, slip->radius * slip->radius - (x - slip->centre.y) * (x - slip->centre.y)));
}

static const GArray *strata_at(const SwSlopeModel *model, double x)
{
    return fabs(x) < model->dug_reach ? model->dug : model->strata;
}

/* A slice ends where the ground turns or the base enters another stratum. */
static double next_edge(const SwSlopeModel *model, const SwSlip *slip, double from, gboolean fine)
{
    double next = fmin(from + (slip->to - slip->from) / SLICES, slip->to), past = from + 1e-7;
    for (guint i = 0; fine && i < model->ground->len; i++)
        if (g_array_index(model->ground, SwPoint, i).y > past)
            next = fmin(next, g_array_index(model->ground, SwPoint, i).y);
    const GArray *strata = strata_at(model, past);
    for (guint i = 0; fine && i + 1 < strata->len; i++) {
        double drop = slip->centre.z - g_array_index(strata, SwStratum, i).bottom;
        double half =
            drop > 0 && drop < slip->radius ? sqrt(slip->radius * slip->radius - drop * drop) : NAN;
        if (slip->centre.y + half > past)
            next = fmin(next, slip->centre.y + (slip->centre.y - half > past ? -half : half));
    }
    return next;
}

static void add_slice(const SwSlopeModel *model, const SwSlip *slip, double from, double to,
                      Slices *slices)
{
    double x = (from + to) / 2, base = arc_level(slip, x), top = sw_soil_level(model->ground, x),
           weight = 0;
    const GArray *strata = strata_at(model, x);
    const SwStratum *stratum = &g_array_index(strata, SwStratum, 0),
                    *last = stratum + strata->len - 1;
    if (top <= base)
        return;
    weight -= WATER_WEIGHT * fmax(0, fmin(top, model->water) - base);
    for (; stratum < last && stratum->bottom > base; top = fmin(top, stratum++->bottom))
        weight += stratum->weight * fmax(0, top - stratum->bottom);
    weight += stratum->weight * (top - base);
    double rise = arc_level(slip, to) - arc_level(slip, from),
           length = sqrt(rise * rise + (to - from) * (to - from));
    slices->at[slices->n++] = (typeof(slices->at[0])){
        x,
        to - from,
        weight * (to - from) + sw_strip_loads_between(model->loads, from, to),
        rise / length,
        (to - from) / length,
        stratum->cohesion,
        tan(SW_RADIANS(stratum->friction))};
}

/* Returns ΣW·sin α, with the angles turned so that it is positive. */
static double cut_slices(const SwSlopeModel *model, const SwSlip *slip, Slices *slices)
{
    double driving = 0, from = slip->from;
    slices->n = 0;
    for (int cuts = 0; from < slip->to - 1e-9 && cuts < MOST_SLICES; cuts++) {
        double to =
            next_edge(model, slip, from,
                      cuts < MOST_SLICES - SLICES - 1 && model->ground->len < MOST_SLICES / 2);
        add_slice(model, slip, from, to, slices);
        from = to;
    }
    for (int i = 0; i < slices->n; i++)
        driving += slices->at[i].weight * slices->at[i].sine;
    for (int i = 0; i < slices->n && driving < 0; i++)
        slices->at[i].sine *= -1;
    return fabs(driving);
}

static double m_of(const Slices *slices, int i, double factor)
{
    return slices->at[i].cosine + slices->at[i].sine * slices->at[i].tangent / factor;
}

static double resisting(const Slices *slices, int i, double factor)
{
    return (slices->at[i].cohesion * slices->at[i].width +
            fmax(slices->at[i].weight, 0) * slices->at[i].tangent) /
           fmax(m_of(slices, i, factor), 1e-3);
}

double sw_slip_factor(const SwSlopeModel *model, const SwSlip *slip)
{
    Slices slices;
    double driving = cut_slices(model, slip, &slices), factor = 2, before = 0;
    gboolean lowest_inside = slip->centre.y > slip->from && slip->centre.y < slip->to;
    if (driving < 1e-6 ||
        (lowest_inside && slip->centre.z - slip->radius < sw_slope_floor(model) - 1e-6))
        return NAN;
    for (int round = 0; round < 200 && fabs(factor - before) > 1e-7 * factor; round++) {
        double sum = 0;
        for (int i = 0; i < slices.n; i++)
            sum += resisting(&slices, i, factor);
        before = factor;
        factor = fmax(sum / driving, 1e-9);
    }
    for (int i = 0; i < slices.n; i++)
        if (slices.at[i].sine < 0 && slices.at[i].tangent > 0 && m_of(&slices, i, factor) < LEAST_M)
            return NAN;
    return fabs(factor - before) <= 1e-7 * factor ? factor : NAN;
}

static void extend_to_crossings(SwSlip *slip, SwPoint a, SwPoint b)
{
    SwPoint run = {b.y - a.y, b.z - a.z}, off = {a.y - slip->centre.y, a.z - slip->centre.z};
    double square = run.y * run.y + run.z * run.z,
           along = -(off.y * run.y + off.z * run.z) / square;
    double spread = sqrt(along * along -
                         (off.y * off.y + off.z * off.z - slip->radius * slip->radius) / square);
    for (int side = -1; side <= 1; side += 2) {
        double t = along + side * spread;
        if (t >= -1e-9 && t <= 1 + 1e-9 && off.z + t * run.z <= 1e-6) {
            slip->from = fmin(slip->from, a.y + t * run.y);
            slip->to = fmax(slip->to, a.y + t * run.y);
        }
    }
}

SwSlip sw_slip_on(const SwSlopeModel *model, SwPoint centre, double radius)
{
    SwSlip slip = {centre, radius, INFINITY, -INFINITY, NAN};
    for (guint i = 1; i < model->ground->len; i++)
        extend_to_crossings(&slip, g_array_index(model->ground, SwPoint, i - 1),
                            g_array_index(model->ground, SwPoint, i));
    slip.factor = slip.to > slip.from ? sw_slip_factor(model, &slip) : NAN;
    return slip;
}

GArray *sw_slip_slices(const SwSlopeModel *model, SwSlip slip)
{
    GArray *list = g_array_new(FALSE, FALSE, sizeof(SwSlice));
    Slices slices;
    cut_slices(model, &slip, &slices);
    for (int i = 0; i < slices.n; i++) {
        SwSlice slice = {slices.at[i].x,
                         slices.at[i].width,
                         slices.at[i].weight,
                         asin(slices.at[i].sine) * 180 / G_PI,
                         slices.at[i].cohesion,
                         atan(slices.at[i].tangent) * 180 / G_PI,
                         resisting(&slices, i, slip.factor)};
        g_array_append_val(list, slice);
    }
    return list;
}

void sw_slip_enter(SwWorksheet *sheet, const char *key, const char *title,
                   const SwSlopeModel *model, SwSlip slip, double least)
{
    SwCheck *check = sw_worksheet_begin(sheet, key, title, N_("Bishop's simplified method"));
    sw_worksheet_bound(sheet, SW_AT_LEAST, least);
    if (isnan(slip.factor)) {
        sw_worksheet_refuse(sheet,
                            _("No circle gave a factor: it must cut the ground twice, stay above "
                              "the lowest soil's bottom, be driven by some weight, and converge."));
        return;
    }
    g_autoptr(GArray) slices = sw_slip_slices(model, slip);
    double held = 0, driven = 0;
    for (guint i = 0; i < slices->len; i++) {
        const SwSlice *slice = &g_array_index(slices, SwSlice, i);
        held += slice->resisting;
        driven += slice->weight * sin(SW_RADIANS(slice->angle));
    }
    sw_check_given(check, "x_c", N_("Centre x"), SW_LENGTH, slip.centre.y);
    sw_check_given(check, "z_c", N_("Centre z"), SW_LENGTH, slip.centre.z);
    sw_check_given(check, "R", N_("Radius"), SW_LENGTH, slip.radius);
    sw_check_given(check, "T_r",
                   N_("Sum over the slices of (c·b + W·tan φ)/(cos α + sin α·tan φ/K)"),
                   SW_LINE_LOAD, held);
    sw_check_given(check, "T_d", N_("Sum over the slices of W·sin α"), SW_LINE_LOAD, driven);
    sw_check_work(check, "K", N_("Factor of safety"), SW_NUMBER, "{T_r} / {T_d}");
}
