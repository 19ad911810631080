/* libFuzzer's entry, for the reader that $SW_READER names. See build-aux/fuzz. */
#include "readers.h"

int LLVMFuzzerTestOneInput(const guint8 *bytes, gsize length)
{
    const Reader *reader = readers;
    while (reader->name && g_strcmp0(reader->name, g_getenv("SW_READER")) != 0)
        reader++;
    if (!reader->name)
        g_error("set SW_READER to project, csv, dxf or quantity");
    feed_reader(reader, (const char *)bytes, length);
    return 0;
}
