/* What the command line asked for. */
#pragma once

#include <glib.h>

enum { SW_COMPUTED, SW_BAD_INPUT, SW_BAD_USAGE };

typedef struct {
    gboolean json, stations, tf, version, escorted;
    char *output, *vehicle, *dynamic;
    int threads;
} SwOptions;

/* Prints the message, and returns the status. */
int sw_complain(const char *message, int status);
/* SW_COMPUTED, unless the standard output could not be written. */
int sw_flush_results(void);
/* Checks a vehicle on every bridge of some project files, and of those in some folders. */
int sw_command_permit(const char *vehicle_path, char **paths, const SwOptions *options);
