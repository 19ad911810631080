/* The project file, *.span. Reading checks each value alone; see model/validate.h for the rest. */
#pragma once

#include "model/project.h"

SwProject *sw_project_parse(const char *text, GError **error);

/* `checksum`, if given, receives the SHA-256 of the file. */
SwProject *sw_project_load(const char *path, char **checksum, GError **error);

char *sw_project_serialise(const SwProject *project);

/* Atomic: on failure the old file is untouched. */
gboolean sw_project_save(const SwProject *project, const char *path, GError **error);
