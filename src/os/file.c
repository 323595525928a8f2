#include "os/file.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <signal.h>
#include <stdio.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

#include "util/array.h"
#include "util/error.h"

enum {
    /* Below this, a copy costs less than the page faults of a mapping. */
    SMALLEST_MAPPED_SIZE = 1 << 22,
    READ_SIZE = 1 << 16,
    TEMPORARY_NAME_TRIES = 100,
};

lcs_status os_fail_errno(lcs_error *error, const char *action, const char *path)
{
    const int cause = errno;
    lcs_error_set(error, "cannot %s '%s': %s", action, path, strerror(cause));
    if (cause == ENOENT || cause == ENOTDIR)
        return LCS_ENOTFOUND;
    return cause == ENOMEM ? LCS_ENOMEM : LCS_EIO;
}

static lcs_status fail_too_big(lcs_error *error, const char *name)
{
    return lcs_fail(error, LCS_ETOOBIG, "cannot read '%s': it is larger than the limit of %zu MiB",
                    name, LCS_MAX_SIZE >> 20);
}

static lcs_status read_to_end(os_file *out, int descriptor, size_t expected_size, const char *name,
                              lcs_error *error)
{
    size_t capacity = 0;
    size_t wanted = expected_size + 1;
    while (out->text.size <= LCS_MAX_SIZE) {
        char *data = lcs_array_grow(out->storage, &capacity, wanted, 1);
        if (!data)
            return lcs_fail(error, LCS_ENOMEM, "cannot read '%s': out of memory", name);
        out->text.data = out->storage = data;
        const ssize_t got = read(descriptor, data + out->text.size, capacity - out->text.size);
        if (got == 0)
            return LCS_OK;
        if (got < 0 && errno != EINTR)
            return os_fail_errno(error, "read", name);
        if (got > 0)
            out->text.size += (size_t)got;
        if (out->text.size == capacity)
            wanted = capacity + READ_SIZE;
    }
    return fail_too_big(error, name);
}

lcs_status os_file_read_descriptor(os_file *out, int descriptor, const char *name, lcs_error *error)
{
    *out = (os_file){0};
    struct stat info;
    if (fstat(descriptor, &info) != 0)
        return os_fail_errno(error, "read", name);
    const size_t size = S_ISREG(info.st_mode) ? (size_t)info.st_size : 0;
    if (size > LCS_MAX_SIZE)
        return fail_too_big(error, name);
    if (size >= SMALLEST_MAPPED_SIZE && lseek(descriptor, 0, SEEK_CUR) == 0) {
        void *mapping = mmap(NULL, size, PROT_READ, MAP_PRIVATE, descriptor, 0);
        if (mapping != MAP_FAILED) {
            *out = (os_file){{mapping, size}, mapping, true};
            return LCS_OK;
        }
    }
    const lcs_status status = read_to_end(out, descriptor, size, name, error);
    if (status != LCS_OK)
        os_file_dispose(out);
    return status;
}

lcs_status os_file_read(os_file *out, const char *path, lcs_error *error)
{
    *out = (os_file){0};
    const int descriptor = open(path, O_RDONLY | O_CLOEXEC);
    if (descriptor < 0)
        return os_fail_errno(error, "read", path);
    const lcs_status status = os_file_read_descriptor(out, descriptor, path, error);
    close(descriptor);
    return status;
}

void os_file_dispose(os_file *file)
{
    if (file->is_mapped)
        munmap(file->storage, file->text.size);
    else
        free(file->storage);
    *file = (os_file){0};
}

bool os_write_all(int descriptor, lcs_text bytes)
{
    while (bytes.size) {
        const ssize_t written = write(descriptor, bytes.data, bytes.size);
        if (written < 0 && errno != EINTR)
            return false;
        if (written > 0)
            bytes = lcs_text_slice(bytes, (size_t)written, bytes.size);
    }
    return true;
}

/* In the folder of `path`, as a rename cannot cross file systems. Allocates nothing. */
static int create_beside(char temporary[PATH_MAX], const char *path, mode_t mode)
{
    const int folder_size = (int)(lcs_file_name(path) - path);
    int descriptor = -1;
    errno = EEXIST;
    for (int attempt = 0; descriptor < 0 && errno == EEXIST && attempt < TEMPORARY_NAME_TRIES;
         attempt++) {
        if (snprintf(temporary, PATH_MAX, "%.*s.git-lcs-%ld-%d.tmp", folder_size, path,
                     (long)getpid(), attempt) >= PATH_MAX)
            errno = ENAMETOOLONG;
        else
            descriptor = open(temporary, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, mode);
    }
    return descriptor;
}

/* Only root may give a file away, and some file systems refuse it all: the content matters more. */
static void copy_permissions(int descriptor, const struct stat *old)
{
    const bool has_owner = fchown(descriptor, old->st_uid, (gid_t)-1) == 0;
    const bool has_group = fchown(descriptor, (uid_t)-1, old->st_gid) == 0;
    (void)fchmod(descriptor,
                 old->st_mode & (has_owner && has_group ? OS_MODE_ALL : OS_MODE_ACCESS));
}

static lcs_status write_and_rename(const char *path, lcs_text content, lcs_error *error)
{
    struct stat old;
    const bool exists = lstat(path, &old) == 0 && !S_ISLNK(old.st_mode);
    if (exists && !S_ISREG(old.st_mode))
        return lcs_fail(error, LCS_EINVAL, "cannot replace '%s': it is not a regular file", path);
    char temporary[PATH_MAX];
    const int descriptor =
        create_beside(temporary, path, exists ? S_IRUSR | S_IWUSR : OS_MODE_NEW_FILE);
    if (descriptor < 0)
        return os_fail_errno(error, "write", path);

    lcs_status status = LCS_OK;
    if (!os_write_all(descriptor, content))
        status = os_fail_errno(error, "write", path);
    if (exists)
        copy_permissions(descriptor, &old);
    if (close(descriptor) != 0 && status == LCS_OK)
        status = os_fail_errno(error, "write", path);
    if (status == LCS_OK && rename(temporary, path) != 0)
        status = os_fail_errno(error, "replace", path);
    if (status != LCS_OK)
        unlink(temporary);
    return status;
}

lcs_status os_file_replace(const char *path, lcs_text content, lcs_error *error)
{
    /* Signals wait until the temporary file has been renamed or removed. */
    sigset_t all;
    sigset_t previous;
    sigfillset(&all);
    pthread_sigmask(SIG_BLOCK, &all, &previous);
    const lcs_status status = write_and_rename(path, content, error);
    pthread_sigmask(SIG_SETMASK, &previous, NULL);
    return status;
}
