#include "rating/response.h"

double sw_weight_factor(const SwWeight *weight, double effect, int sign_index)
{
    return SW_SIGN(sign_index) * effect >= 0 ? weight->adverse : weight->relieving;
}

static void apply_weights(SwResponse *response, const SwActions *actions, double self_weight)
{
    response->weights = g_new(double, actions->weights->len + 1);
    for (guint i = 0; i < actions->weights->len; i++) {
        const SwWeight *weight = &g_array_index(actions->weights, SwWeight, i);
        const SwPermanent *load = weight->load;
        double effect = response->weights[i] =
            load ? load->pressure * sw_surface_integral(response->surface, load->from, load->to)
                 : self_weight;
        for (int sign = 0; sign < SW_SIGNS; sign++)
            response->permanent[sign] += sw_weight_factor(weight, effect, sign) * effect;
    }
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

SwResponse *sw_response_new(const SwActions *actions, SwSurface *surface, double self_weight)
{
    SwResponse *response = g_new0(SwResponse, 1);
    response->surface = surface;
    response->n_loads = (int)actions->loads->len;
    response->traffic = g_malloc0_n(response->n_loads + 1, sizeof *response->traffic);
    apply_weights(response, actions, self_weight);
    apply_pedestrians(response, actions);
    g_autoptr(SwKinks) kinks = response->n_loads ? sw_kinks_new(surface) : NULL;
    for (int i = 0; i < response->n_loads; i++)
        sw_search(kinks, SW_LOAD(actions, i), response->traffic[i]);
    return response;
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
