/* Every command is a named action, described once for the menus, the keys and their window. */
#pragma once

#include "app/window.h"

typedef struct {
    const char *name;
    void (*run)(SwWindow *window, const char *argument);
    gboolean (*enabled)(const SwWindow *window); /* NULL: always */
    enum { SW_PLAIN_COMMAND, SW_TAKES_TEXT, SW_ONE_OF, SW_SWITCH } kind;
} SwCommand;

/* Ends with {0}. */
extern const SwCommand sw_edit_commands[];

void sw_commands_install(SwWindow *window);
void sw_commands_refresh(SwWindow *window);

void sw_menus_install(SwWindow *window);
void sw_menus_refresh(SwWindow *window);
void sw_menus_show_shortcuts(SwWindow *window);
