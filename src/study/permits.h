/* Enters a bridge's stations in its permits. */
#pragma once

#include "study/study.h"

gboolean sw_permits_run(const SwBridgeResult *result, SwJob *job, GError **error);
