/* Translation. The user's locale chooses the language, unless a thread takes another, as it does to
 * write a report. */
#pragma once

#include <glib.h>

typedef enum { SW_SYSTEM_LANGUAGE, SW_ENGLISH, SW_RUSSIAN, SW_LANGUAGES } SwLanguage;

#define _(text) sw_translate(NULL, text)
#define C_(context, text) sw_translate(context, text)
#define N_(text) (text)
#define NC_(context, text) (text)

/* "system", "en" and "ru", then NULL. */
extern const char *const sw_language_codes[];

/* Adopts the user's locale and finds the catalogues, installed or in the build folder. */
void sw_i18n_init(void);
/* A folder beside the program, as in the build tree; NULL once it is installed. */
char *sw_built_folder(const char *name);

const char *sw_translate(const char *context, const char *text) G_GNUC_FORMAT(2);
/* Of this thread, and of the workers that it starts. */
SwLanguage sw_language(void);
/* Returns the one that it replaces. */
SwLanguage sw_language_use(SwLanguage language);
/* FALSE if its catalogue is not installed. */
gboolean sw_language_check(SwLanguage language, GError **error);
char sw_decimal_mark(void);
