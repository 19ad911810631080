/* Faults that a user or a file can cause. Each is a GError that knows where it lies. */
#pragma once

#include <glib.h>

#define SW_ERROR (sw_error_quark())

typedef enum {
    SW_ERROR_INPUT,   /* the project or a file it names is at fault */
    SW_ERROR_NUMERIC, /* a calculation did not converge or balance */
} SwErrorCode;

typedef struct {
    guint uid;         /* the model object, or 0 */
    int line;          /* in the project file, or 0 */
    const char *field; /* static name of the attribute at fault, or NULL */
    const char *label; /* its static, untranslated label */
    int path_length;   /* of the part of the message that names the object */
    gboolean marked;   /* whether `across` and `up` hold a spot on the object's drawing */
    double across, up;
} SwErrorPlace;

GQuark sw_error_quark(void);

/* Sets an SW_ERROR_INPUT and returns FALSE. */
gboolean sw_fail(GError **error, const char *format, ...) G_GNUC_PRINTF(2, 3);

/* NULL for an error of another domain. */
SwErrorPlace *sw_error_place(const GError *error);

/* Notes the spot on the drawing. Returns FALSE. */
gboolean sw_error_mark(GError **error, double across, double up);

/* Notes the line of the file. Returns FALSE. */
gboolean sw_error_at_line(GError **error, long line);

/* "file:line: message" */
char *sw_error_describe(const GError *error, const char *file);

/* The message, with its attribute called as the window labels it. */
char *sw_error_with_label(const GError *error);

/* An array that owns GErrors. */
GPtrArray *sw_error_list_new(void);
