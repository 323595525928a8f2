/* Change a conflicted file in a way that can be taken back. */
#ifndef LCS_CLI_RESOLVING_CHANGES_H
#define LCS_CLI_RESOLVING_CHANGES_H

#include "cli/resolving/marked_file.h"

/** All zeros changed nothing. Release `old_bytes` with lcs_buffer_dispose(). */
typedef struct file_change {
    bool is_written;
    bool is_deleted;
    bool is_staged;
    mode_t old_mode;
    lcs_range new_bytes;  /**< Where the file differs from what it was. */
    lcs_buffer old_bytes; /**< What it had there. */
    uint64_t new_sum;     /**< Of the whole file. */
} file_change;

/** Whether the file on disk is no longer the one that was read. */
bool change_is_stale(const marked_file *file);

/** Give the file `bytes`, or delete it for NULL, unless it is stale. */
lcs_status change_write(file_change *out, const marked_file *file, const lcs_text *bytes,
                        lcs_error *error);

/** Stage the file, or its absence, as `git add` would. */
lcs_status change_stage(file_change *change, const marked_file *file, lcs_error *error);

/** `file` has just been read. LCS_EINVAL, with nothing done, if it is not as the change left it. */
lcs_status change_undo(const file_change *change, const marked_file *file, lcs_error *error);

#endif
