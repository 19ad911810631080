/* What every action does on one surface. */
#pragma once

#include "rating/actions.h"
#include "traffic/search.h"

typedef struct {
    SwSurface *surface;
    int side;                                         /* of a node, as in a cut */
    double self_weight;                               /* unfactored */
    double *weights;                                  /* unfactored, for each SwWeight */
    double permanent[SW_SIGNS], pedestrian[SW_SIGNS]; /* design values */
    double temperature[SW_SIGNS];                     /* unfactored */
    int n_loads;
    SwWorst (*traffic)[SW_SIGNS]; /* for each load */
} SwResponse;

/* Takes the surface and the weights. It has no pedestrians or traffic until it is searched. */
SwResponse *sw_response_new(const SwActions *actions, SwSurface *surface, double *weights,
                            const double temperature[SW_SIGNS]);
void sw_response_search(SwResponse *response, const SwActions *actions);
void sw_response_free(SwResponse *response);
/* A load that relieves as a whole takes its lesser factor. */
double sw_weight_factor(const SwWeight *weight, double effect, int sign_index);
/* Those that go with a placement, by the rules of its norm. */
double sw_pedestrians_with(const SwResponse *response, const SwPlacement *placement, int sign);
