/* What the command line asked for, and the commands that answer it. Each returns the exit status.
 */
#pragma once

#include "study/study.h"

enum { SW_COMPUTED, SW_BAD_INPUT, SW_BAD_USAGE };

typedef struct {
    gboolean json, stations, tf, version, escorted, brief, plain;
    char *output, *vehicle, *dynamic, *language, *chapters, *surface, *drawing;
    int threads;
} SwOptions;

/* `words` are those after the command's name, and end with NULL. */
typedef int SwCliCommand(char **words, const SwOptions *options);

SwCliCommand sw_command_run, sw_command_report, sw_command_norms, sw_command_schema;
/* Checks a vehicle on every bridge of some project files, and of those in some folders. */
SwCliCommand sw_command_permit;
SwCliCommand sw_command_export, sw_command_import;

/* Prints the message, and returns the status. */
int sw_complain(const char *message, int status);
/* The same for a fault in a file. */
int sw_complain_of(const GError *error, const char *path);
/* SW_COMPUTED, unless the standard output could not be written. */
int sw_flush_results(void);
/* NULL, with the faults printed, unless everything could be computed. */
SwStudy *sw_compute(const char *path, const SwOptions *options, char **checksum);
