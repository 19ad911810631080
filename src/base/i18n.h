/* Translation: _(), N_() and C_(), bound to the program's own domain. */
#pragma once

#include <glib/gi18n-lib.h>

/* Adopts the user's locale and finds the catalogues, installed or in the build folder. */
void sw_i18n_init(void);
/* A folder beside the program, as in the build tree; NULL once it is installed. */
char *sw_built_folder(const char *name);
