/* A study's results as one JSON object; docs/results.md lists the keys. */
#pragma once

#include "study/study.h"

/* `stations` adds the results at every station of every girder. */
char *sw_study_json(const SwStudy *study, gboolean stations);
