/* Opening, saving, importing and exporting, with their questions. */
#pragma once

#include "app/window.h"

typedef void (*SwThen)(SwWindow *window, const char *argument);

/* Calls `then` once unsaved work has been saved or given up, and not if the user cancels. */
void sw_files_settle(SwWindow *window, SwThen then, const char *argument);
/* These two do not ask about unsaved work. With no path, a chooser opens. */
void sw_files_open(SwWindow *window, const char *path);
void sw_files_open_example(SwWindow *window, const char *name);
void sw_files_reload(SwWindow *window, const char *argument);
void sw_files_save(SwWindow *window, gboolean choose_path);

/* Asks for a path to write, and calls `then` with it. The extension names the file's kind. */
void sw_files_choose(SwWindow *window, const char *title, const char *extension, SwThen then);
/* The same for a file to read, with any of some extensions, parted by spaces. */
void sw_files_pick(SwWindow *window, const char *title, const char *extensions, SwThen then);
/* Its file's name, or its title, without an ending. */
char *sw_files_name(const SwDocument *document);
char *sw_example_path(const char *name);

/* With a path of NULL, these ask for one. */
void sw_import_vehicle(SwWindow *window, const char *path);
void sw_import_section_file(SwWindow *window, const char *path);
void sw_import_grillage_file(SwWindow *window, const char *path);
void sw_import_rows(SwWindow *window, const char *path);
/* Rows become objects like the selected one, or the values of an ice record. */
gboolean sw_takes_rows(const SwWindow *window);
gboolean sw_import_text(SwWindow *window, const char *text, GError **error);

/* What will be signed is made only of results that are whole and up to date. It says so if not. */
gboolean sw_results_are_whole(const SwWindow *window);
void sw_export_picture(SwWindow *window, const char *extension);
void sw_export_table(SwWindow *window, const char *extension);
void sw_export_tables(SwWindow *window, const char *extension);
gboolean sw_has_surface(const SwWindow *window);
void sw_export_surface(SwWindow *window, const char *argument);
