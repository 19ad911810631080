/* Runs the command line and other programs. */
#pragma once

#include "support.h"

typedef struct {
    char *out, *err;
    int status;
} Ran;

void ran_clear(Ran *ran);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Ran, ran_clear)

/* It must exit, and not be killed. */
Ran spawn(const char **argv);
#define CLI(...) spawn((const char *[]){g_getenv("SW_CLI"), __VA_ARGS__, NULL})

/* Takes a project's path and any options. The PDF stays in the home folder as report.pdf. */
#define REPORT_TEXT(...) report_text((const char *[]){__VA_ARGS__, NULL})
char *report_text(const char **words);
