/* The conflicts in the index, and staging their resolution. All of it needs Git. */
#ifndef LCS_REPO_MERGE_UNMERGED_H
#define LCS_REPO_MERGE_UNMERGED_H

#include "repo/merge/blobs.h"
#include "repo/pathspec.h"

typedef struct unmerged_file {
    char *path;
    merge_version stages[LCS_SIDE_COUNT];
} unmerged_file;

/** In the order of the paths. All zeros is empty. */
typedef struct unmerged_files {
    unmerged_file *items;
    size_t count;
    size_t capacity;
} unmerged_files;

/** Without a work tree there are none. Dispose of `files` either way. */
lcs_status unmerged_list(unmerged_files *files, repo *repository, lcs_error *error);

void unmerged_dispose(unmerged_files *files);

/** What is in conflict, unless both sides have a regular file: then NULL. */
const char *unmerged_obstacle(const unmerged_file *file);

/** Fail if one of `paths` matches nothing in the index: a slip must not pass for success. */
lcs_status unmerged_check_known(const repo *repository, const pathspec *paths, lcs_error *error);

/** Fail if another process holds the index, or has left its lock behind. */
lcs_status unmerged_check_lock(const repo *repository, lcs_error *error);

/** Put a stored blob in place of the conflict at `path`, whose work-tree file already holds it. */
lcs_status unmerged_stage(repo *repository, const char *path, merge_version resolved,
                          lcs_error *error);

/** Put the conflict back in the index, whatever was staged in its place. */
lcs_status unmerged_restore(repo *repository, const unmerged_file *file, lcs_error *error);

/** Let the index note that the files just staged match it. Only speed depends on that. */
void unmerged_refresh(repo *repository);

#endif
