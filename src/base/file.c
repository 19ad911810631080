#include "base/file.h"

#include "base/error.h"
#include "base/i18n.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gstdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static gboolean fail_writing(const char *path, int cause, GError **error)
{
    g_autofree char *name = g_filename_display_name(path);
    if (cause == ENOSPC || cause == EDQUOT || cause == EFBIG)
        return sw_fail(error, _("There is no room for “%s”. Free some space, or save elsewhere."),
                       name);
    if (cause == EACCES || cause == EROFS || cause == EPERM)
        return sw_fail(error, _("“%s” or its folder is read-only. Save elsewhere."), name);
    return sw_fail(error, _("“%s” cannot be written: %s. Check its name and folder."), name,
                   g_strerror(cause));
}

/* These return 0, or the errno. */
static int write_durably(int file, const char *bytes, gsize length)
{
    while (length > 0) {
        gssize written = write(file, bytes, length);
        if (written < 0 && errno != EINTR)
            return errno;
        bytes += MAX(written, 0);
        length -= MAX(written, 0);
    }
    return fsync(file) == 0 || errno == EINVAL ? 0 : errno;
}

static void sync_folder(const char *folder)
{
    int file = g_open(folder, O_RDONLY | O_DIRECTORY | O_CLOEXEC, 0);
    if (file >= 0) {
        fsync(file);
        close(file);
    }
}

static int replace(const char *path, const char *bytes, gsize length, const GStatBuf *like)
{
    g_autofree char *folder = g_path_get_dirname(path);
    g_autofree char *scratch = g_build_filename(folder, ".spanwright-XXXXXX", NULL);
    int file = g_mkstemp_full(scratch, O_WRONLY | O_CLOEXEC, 0666);
    if (file < 0)
        return errno;
    if (like)
        fchmod(file, like->st_mode & 0777); /* some file systems have no modes */
    int cause = write_durably(file, bytes, length);
    if (close(file) != 0 && !cause)
        cause = errno;
    if (!cause && g_rename(scratch, path) != 0)
        cause = errno;
    if (cause)
        g_unlink(scratch);
    else
        sync_folder(folder);
    return cause;
}

/* A copy, so that the file never lacks its name. Saving the same again keeps the older backup. */
static int keep_previous(const char *path, const char *bytes, gsize length, const GStatBuf *like)
{
    g_autofree char *backup = g_strconcat(path, SW_BACKUP_ENDING, NULL);
    g_autofree char *previous = NULL;
    gsize size = 0;
    if (!g_file_get_contents(path, &previous, &size, NULL))
        return EACCES;
    return size == length && memcmp(previous, bytes, size) == 0
               ? 0
               : replace(backup, previous, size, like);
}

gboolean sw_file_write(const char *path, const char *bytes, gsize length, SwWriteMode mode,
                       GError **error)
{
    g_autofree char *resolved = realpath(path, NULL);
    const char *target = resolved ? resolved : path;
    GStatBuf old;
    gboolean exists = g_stat(target, &old) == 0;
    if (exists && !S_ISREG(old.st_mode))
        return sw_fail(error, _("This is a folder or a device. Name a file."));
    int cause = exists && g_access(target, W_OK) != 0 ? errno : 0;
    if (!cause && exists && mode == SW_KEEP_PREVIOUS)
        cause = keep_previous(target, bytes, length, &old);
    if (!cause)
        cause = replace(target, bytes, length, exists ? &old : NULL);
    return !cause || fail_writing(path, cause, error);
}

gboolean sw_file_is_same(const char *a, const char *b)
{
    GStatBuf first, second;
    return g_stat(a, &first) == 0 && g_stat(b, &second) == 0 && first.st_dev == second.st_dev &&
           first.st_ino == second.st_ino;
}

gboolean sw_file_ends_with(const char *path, const char *ending)
{
    return strlen(path) >= strlen(ending) &&
           g_ascii_strcasecmp(path + strlen(path) - strlen(ending), ending) == 0;
}

char *sw_file_stem(const char *path)
{
    char *name = g_filename_display_basename(path), *dot = strrchr(name, '.');
    if (dot > name)
        *dot = '\0';
    for (char *at = name; *at; at++)
        if ((guchar)*at < ' ')
            *at = ' ';
    return g_strstrip(name);
}
