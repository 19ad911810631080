#include "rating/response.h"

#include <math.h>

double sw_weight_factor(const SwWeight *weight, double effect, int sign_index)
{
    return SW_SIGN(sign_index) * effect >= 0 ? weight->adverse : weight->relieving;
}

static void apply_weights(SwResponse *response, const SwActions *actions)
{
    for (guint i = 0; i < actions->weights->len; i++)
        for (int sign = 0; sign < SW_SIGNS; sign++)
            response->permanent[sign] +=
                sw_weight_factor(&g_array_index(actions->weights, SwWeight, i),
                                 response->weights[i], sign) *
                response->weights[i];
}

static void apply_pedestrians(SwResponse *response, const SwActions *actions)
{
    for (guint i = 0; i < actions->footways->len; i++) {
        SwStrip strip = g_array_index(actions->footways, SwStrip, i);
        for (int sign = 0; sign < SW_SIGNS; sign++)
            response->pedestrian[sign] +=
                actions->pedestrians *
                sw_surface_adverse_integral(response->surface, strip.from, strip.to, SW_SIGN(sign));
    }
}

SwResponse *sw_response_new(const SwActions *actions, SwSurface *surface, double *weights,
                            const double temperature[SW_SIGNS])
{
    SwResponse *response = g_new0(SwResponse, 1);
    response->surface = surface;
    response->n_loads = (int)actions->loads->len;
    response->traffic = g_malloc0_n(response->n_loads + 1, sizeof *response->traffic);
    response->weights = weights;
    response->temperature[SW_MAX] = temperature[SW_MAX];
    response->temperature[SW_MIN] = temperature[SW_MIN];
    apply_weights(response, actions);
    return response;
}

void sw_response_search(SwResponse *response, const SwActions *actions)
{
    g_autoptr(SwKinks) kinks = response->n_loads ? sw_kinks_new(response->surface) : NULL;
    apply_pedestrians(response, actions);
    for (int i = 0; i < response->n_loads; i++)
        sw_search(kinks, SW_LOAD(actions, i), response->traffic[i]);
}

void sw_response_free(SwResponse *response)
{
    if (!response)
        return;
    for (int i = 0; i < response->n_loads; i++)
        for (int sign = 0; sign < SW_SIGNS; sign++)
            sw_worst_clear(&response->traffic[i][sign]);
    sw_surface_free(response->surface);
    g_free(response->traffic);
    g_free(response->weights);
    g_free(response);
}

double sw_pedestrians_with(const SwResponse *response, const SwPlacement *placement, int sign)
{
    if (placement->case_number != 1 || placement->load->alone)
        return 0;
    return response->pedestrian[sign] *
           sw_factor_at(placement->load->walking, fmax(placement->lambda, 0));
}
