/* Between blobs and work-tree files, through Git's filters and line-end conversion. */
#ifndef LCS_REPO_CHECKOUT_H
#define LCS_REPO_CHECKOUT_H

#include <sys/stat.h>

#include "os/file.h"
#include "repo/id.h"
#include "repo/repo.h"

/** A regular file of the work tree, as it was when read. All zeros is fit to be disposed of. */
typedef struct checkout_file {
    lcs_buffer name; /**< From the current folder. */
    os_file file;
    struct stat info;
} checkout_file;

/** LCS_ENOTFOUND unless `path` is a regular file with no symlink on the way to it. */
lcs_status checkout_read(checkout_file *out, const repo *repository, const char *path,
                         lcs_error *error);

/** Fail if the file has changed since it was read. */
lcs_status checkout_check_unchanged(const checkout_file *old, lcs_error *error);

/** Give the file new bytes, whole or not at all, unless it has changed since it was read. */
lcs_status checkout_replace(const checkout_file *old, lcs_text content, lcs_error *error);

void checkout_dispose(checkout_file *file);

/** Store `content` as a blob: as `git add` would convert it at `path`, or as it is for NULL. */
lcs_status checkout_store(repo_id *out, repo *repository, lcs_text content, const char *path,
                          lcs_error *error);

/** Append what Git would write to `path` for a stored blob. */
lcs_status checkout_convert(lcs_buffer *out, repo *repository, const repo_id *blob,
                            const char *path, lcs_error *error);

/** Run Git at the top of the work tree. An exit code other than 0 gives LCS_EINVAL. */
lcs_status checkout_run_git(lcs_buffer *output, const repo *repository, const char *const *argv,
                            lcs_text input, lcs_error *error);

#endif
