/* The project file, *.span. Reading checks each value alone; see model/validate.h for the rest. */
#pragma once

#include "model/project.h"

SwProject *sw_project_parse(const char *text, GError **error);

/* `checksum`, if given, receives the SHA-256 of the file. */
SwProject *sw_project_load(const char *path, char **checksum, GError **error);

/* The absolute folder that its paths are relative to; for NULL, the current one. */
char *sw_project_folder(const char *path);

char *sw_project_serialise(const SwProject *project);

/* In XML Schema, for the files as they are written; the reader takes more spellings. */
char *sw_project_schema(void);

/* Atomic: on failure the old file is untouched. It keeps the previous file beside it. */
gboolean sw_project_save(const SwProject *project, const char *path, GError **error);
