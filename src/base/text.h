/* Text as people save and type it. */
#pragma once

#include <glib.h>

enum { SW_MAX_FILE_BYTES = 64 << 20 };

/* UTF-8, UTF-16 or Windows-1251, with any line ends, to UTF-8 with "\n". */
char *sw_text_decode(const char *bytes, gsize length, GError **error);

/* The decoded contents of a file. `checksum`, if given, receives the SHA-256 of its bytes. */
char *sw_text_read_file(const char *path, char **checksum, GError **error);

/* Removes spaces of every kind from both ends, in place. */
char *sw_text_trim(char *text);

/* Compares names of loads and grades, ignoring case, hyphens and Cyrillic look-alikes. */
gboolean sw_names_match(const char *a, const char *b);
