/* Each feeds any bytes to one of our readers, and aborts if what it accepts is not sound. The
 * fuzzer and the tests share them. */
#pragma once

#include <glib.h>

typedef struct {
    const char *name;
    void (*feed)(const char *text);
} Reader;

/* Ends with {0}. */
extern const Reader readers[];

void feed_reader(const Reader *reader, const char *bytes, gsize length);
