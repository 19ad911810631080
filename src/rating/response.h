/* What every action does on one surface. */
#pragma once

#include "rating/actions.h"
#include "traffic/search.h"

typedef struct {
    SwSurface *surface;
    double *weights;                                  /* unfactored, for each SwWeight */
    double permanent[SW_SIGNS], pedestrian[SW_SIGNS]; /* design values */
    double temperature[SW_SIGNS];                     /* unfactored */
    int n_loads;
    SwWorst (*traffic)[SW_SIGNS]; /* for each load */
} SwResponse;

/* Takes the surface and the weights. */
SwResponse *sw_response_new(const SwActions *actions, SwSurface *surface, double *weights,
                            const double temperature[SW_SIGNS]);
void sw_response_free(SwResponse *response);
/* A load that relieves as a whole takes its lesser factor. */
double sw_weight_factor(const SwWeight *weight, double effect, int sign_index);
/* Those that go with a placement, by the rules of its norm. */
double sw_pedestrians_with(const SwResponse *response, const SwPlacement *placement, int sign);
