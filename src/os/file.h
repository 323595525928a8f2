/* Whole files in and out. Every error names the file and the cause. */
#ifndef LCS_OS_FILE_H
#define LCS_OS_FILE_H

#include "util/buffer.h"

/** Masks for the mode of a file. */
enum {
    OS_MODE_ALL = 07777,
    OS_MODE_ACCESS = 0777,   /**< Without set-id and sticky bits. */
    OS_MODE_NEW_FILE = 0666, /**< Before the umask. */
};

/** A file's bytes. All zeros is an empty file. */
typedef struct os_file {
    lcs_text text;
    void *storage;
    bool is_mapped;
} os_file;

/**
 * Read a file, a pipe or a device, following symlinks. LCS_ENOTFOUND if there is none;
 * LCS_ETOOBIG past LCS_MAX_SIZE.
 */
lcs_status os_file_read(os_file *out, const char *path, lcs_error *error);

/** As os_file_read(), from a descriptor, which stays open. `name` is for messages. */
lcs_status os_file_read_descriptor(os_file *out, int descriptor, const char *name,
                                   lcs_error *error);

void os_file_dispose(os_file *file);

/**
 * Give `path` the bytes `content`, whole or not at all, by renaming a new file over it. The
 * owner and permissions carry over. A symlink at `path` is replaced, not followed; a device or a
 * pipe is refused.
 */
lcs_status os_file_replace(const char *path, lcs_text content, lcs_error *error);

/** Write all of `bytes`. False, with errno set, if that fails. */
bool os_write_all(int descriptor, lcs_text bytes);

/** Describe errno as "cannot <action> '<path>': <cause>" and return the status that fits it. */
lcs_status os_fail_errno(lcs_error *error, const char *action, const char *path);

#endif
