/* Closed curves of capacity, as GArrays of SwPoint. Where nothing balances there is no point. */
#pragma once

#include "section/bending.h"

/* Moment, positive toward the bending's angle, against axial force. */
GArray *sw_axial_interaction(const SwShape *shape, SwBending bending);
/* Mz, which compresses +y, against My, at the bending's axial force. */
GArray *sw_biaxial_interaction(const SwShape *shape, SwBending bending);
