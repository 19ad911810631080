/* Moment and shear all along every girder. */
#pragma once

#include "study/study.h"

/* Fills the result's stations, if it has girders and traffic. */
gboolean sw_stations_run(SwBridgeResult *result, SwJob *job, GError **error);
/* Frees one of its passes. */
void sw_pass_free(gpointer data);
