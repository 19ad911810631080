/* Every load, made from the norm tables or from a user's vehicle. */
#pragma once

#include "model/rating.h"
#include "traffic/road.h"

/* ODM 218.4.025 4.1, 5.2 and 5.3. With a `rank` of NaN, the norm's own class or mass. */
SwLoad *sw_load_reference(SwLoadKind kind, double rank, const SwRoad *road);
/* A load of a norm, by name. "AK-11" gives a class too. The error names no object. */
SwLoad *sw_load_named(const char *name, double rank, SwTrafficNorm norm, const SwRoad *road,
                      GError **error);
/* In these two, any vehicle that is named must be valid. */
SwLoad *sw_load_of_traffic(const SwTraffic *traffic, const SwRoad *road, GError **error);
SwLoad *sw_load_of_permit(const SwPermit *permit, const SwRoad *road);

/* Appendix A: a column or a lone vehicle of an earlier norm, by its row in the tables. */
SwLoad *sw_load_earlier(const char *row, SwTrafficNorm norm, const SwRoad *road);
/* Gives a load its norm's pedestrians. */
void sw_load_take_walkers(SwLoad *load, const char *norm_row, double factor, SwNorms *norms);
