/* What an engineer must be told about a bridge's results. */
#pragma once

#include "study/study.h"

void sw_warn_of_section(const SwSectionResult *result, GPtrArray *warnings);
/* FALSE if a defect or a rule names a girder that is not there, or a defect takes nothing. */
gboolean sw_check_members(const SwBridgeResult *result, GError **error);
void sw_warn_of_model(const SwBridgeResult *result, GPtrArray *warnings);
/* Why these SwOutcomes cannot give the bridge a class, or NULL. */
char *sw_rating_obstacle(const SwBridgeResult *result, const GPtrArray *places);
/* Returns whether shear was left out somewhere for want of a capacity. */
gboolean sw_warn_of_rating(const SwBridgeResult *result, const GPtrArray *places,
                           GPtrArray *warnings);
