#include "deck/spatial.h"

#include "base/numeric.h"

#include <math.h>

#define ON_LINE 1e-6 /* m */

static void rib_line_clear(gpointer line)
{
    g_array_unref(((SwRibLine *)line)->pieces);
}

SwRibbedDeck *sw_ribbed_deck_new(void)
{
    SwRibbedDeck *deck = g_atomic_rc_box_new0(SwRibbedDeck);
    deck->supports = sw_doubles_new();
    deck->girders = g_array_new(FALSE, FALSE, sizeof(SwRibLine));
    deck->diaphragms = g_array_new(FALSE, FALSE, sizeof(SwCrossRib));
    deck->bearings = g_array_new(FALSE, FALSE, sizeof(SwHeldBearing));
    g_array_set_clear_func(deck->girders, rib_line_clear);
    return deck;
}

SwRibbedDeck *sw_ribbed_deck_ref(const SwRibbedDeck *deck)
{
    return g_atomic_rc_box_acquire((SwRibbedDeck *)deck);
}

static void deck_clear(gpointer data)
{
    SwRibbedDeck *deck = data;
    g_array_unref(deck->supports);
    g_array_unref(deck->girders);
    g_array_unref(deck->diaphragms);
    g_array_unref(deck->bearings);
}

void sw_ribbed_deck_unref(SwRibbedDeck *deck)
{
    if (deck)
        g_atomic_rc_box_release_full(deck, deck_clear);
}

double sw_ribbed_length(const SwRibbedDeck *deck)
{
    return sw_doubles(deck->supports)[deck->supports->len - 1];
}

const SwRibPiece *sw_rib_at(const SwRibLine *girder, double u)
{
    guint index = 0;
    while (index + 1 < girder->pieces->len &&
           u > g_array_index(girder->pieces, SwRibPiece, index).to)
        index++;
    return &g_array_index(girder->pieces, SwRibPiece, index);
}

GArray *sw_ribbed_lines(const SwRibbedDeck *deck, int per_bay)
{
    GArray *lines = sw_doubles_new();
    int n = (int)deck->girders->len;
    for (int i = 0; i <= n; i++) {
        double from = i ? SW_RIB_LINE(deck, i - 1)->y : deck->from,
               to = i < n ? SW_RIB_LINE(deck, i)->y : deck->to;
        int bay = CLAMP(i, 1, n - 1);
        double spacing = n > 1 ? SW_RIB_LINE(deck, bay)->y - SW_RIB_LINE(deck, bay - 1)->y
                               : deck->to - deck->from;
        int pieces = MAX(1, (int)lround((to - from) / spacing * per_bay));
        for (int k = 0; k < pieces && to - from > ON_LINE; k++)
            sw_doubles_add(lines, sw_lerp(from, to, (double)k / pieces));
    }
    sw_doubles_add(lines, deck->to);
    return lines;
}

double sw_girder_share(const SwRibbedDeck *deck, int girder, double y)
{
    const SwRibLine *own = SW_RIB_LINE(deck, girder);
    int next = y < own->y ? -1 : 1;
    if (girder + next < 0 || girder + next == (int)deck->girders->len)
        return 1;
    double beyond = next * (y - (own->y + own[next].y) / 2);
    return fabs(beyond) < ON_LINE ? 0.5 : beyond < 0;
}

SwModel *sw_model_ref(const SwModel *model)
{
    return g_atomic_rc_box_acquire((SwModel *)model);
}

static void model_clear(gpointer data)
{
    SwModel *model = data;
    model->clear(model);
    sw_ribbed_deck_unref(model->deck);
    g_array_unref(model->lines);
    g_clear_pointer(&model->columns, g_array_unref);
}

void sw_model_unref(SwModel *model)
{
    if (model)
        g_atomic_rc_box_release_full(model, model_clear);
}

void sw_plan_point(double curvature, double x, double y, double *plan_x, double *plan_y)
{
    double angle = curvature * x, half = sin(angle / 2);
    *plan_x = curvature != 0 ? (1 / curvature - y) * sin(angle) : x;
    *plan_y = curvature != 0 ? 2 * half * half / curvature + y * cos(angle) : y;
}
