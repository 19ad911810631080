/* Shared by the tests. */
#pragma once

#include "study/study.h"

#include <math.h>

#define assert_near(value, wanted, relative)                                                       \
    g_assert_cmpfloat_with_epsilon(value, wanted, (relative)*fabs((double)(wanted)) + 1e-12)
#define assert_contains(text, part)                                                                \
    do {                                                                                           \
        if (!strstr(text, part))                                                                   \
            g_error("“%s” is not in: %s", part, text);                                             \
    } while (0)

#define MATERIALS                                                                                  \
    "<steel id='s' ry='295' e='206000'/><rebar id='r' rs='350' e='200000'/>"                       \
    "<concrete id='c' rb='17.5' rbt='1.15' e='34500' diagram='parabola-rectangle'/>"

/* The format gives what stands inside the root element. It must parse. */
SwProject *project_of(const char *format, ...) G_GNUC_PRINTF(1, 2);
/* It must have no faults. */
SwStudy *study_of(const char *format, ...) G_GNUC_PRINTF(1, 2);
SwStudy *study_of_project(const SwProject *project);
/* The message of its first fault, valid until the next call. It must have one. */
const char *first_fault(const char *body);
/* 42 + 63 + 42 m on six composite girders, with its carriageway `shift` off the axis. */
SwProject *wide_viaduct(int divisions, double shift, const char *method);
char *example_path(const char *name);
SwStudy *study_of_example(const char *name);

const SwSectionResult *first_section(const SwStudy *study);
const SwBridgeResult *first_bridge(const SwStudy *study);
const SwOutcome *effect_at(const SwStudy *study, int index);

/* Works out every formula of a check from its printed numbers, as a checker would. */
void assert_check_adds_up(const SwCheck *check);
void assert_worksheet_adds_up(const SwWorksheet *sheet);

const SwWorksheet *first_worksheet(const SwStudy *study);
/* The value of one of its findings, which must be there. */
double found(const SwStudy *study, const char *key);
/* All its notes, valid until the next call. */
const char *notes_of(const SwStudy *study);

/* A file of the source tree. */
char *source_path(const char *name);
char *file_text(const char *path);
/* In the test's own home folder. Returns the path. */
char *scratch_file(const char *name, const char *text);
/* Lets this process write Russian, from the build folder of $SW_CLI. */
void find_catalogues(void);
