/* Writing a file so that a crash or a full disk leaves the old one whole. */
#pragma once

#include <glib.h>

#define SW_BACKUP_ENDING ".bak"

typedef enum { SW_REPLACE, SW_KEEP_PREVIOUS } SwWriteMode;

/* It writes through symbolic links and keeps the file's permissions. The previous contents, if
 * they are kept, get SW_BACKUP_ENDING. */
gboolean sw_file_write(const char *path, const char *bytes, gsize length, SwWriteMode mode,
                       GError **error);
/* Whether two paths lead to one file that exists. */
gboolean sw_file_is_same(const char *a, const char *b);
/* In either letter case. The ending has its dot. */
gboolean sw_file_ends_with(const char *path, const char *ending);
/* Its name without the folder and the ending, fit to be an object's. */
char *sw_file_stem(const char *path);
