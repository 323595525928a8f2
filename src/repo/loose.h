/* The loose objects of a repository. */
#ifndef LCS_REPO_LOOSE_H
#define LCS_REPO_LOOSE_H

#include "git/object_folders.h"
#include "repo/id.h"

enum {
    LOOSE_FOLDER_COUNT = 256
};

/** What is known of the folders 00 to ff, so that few objects cost a look at the disk. */
typedef struct loose_folders {
    bool is_known[LOOSE_FOLDER_COUNT];
    bool exists[LOOSE_FOLDER_COUNT];
    bool is_listed[LOOSE_FOLDER_COUNT];
    repo_ids ids[LOOSE_FOLDER_COUNT];
} loose_folders;

/** Whether one of `folders` had a place for `id` when that was first asked. */
bool loose_may_have(loose_folders *known, lcs_text folders, const repo_id *id);

/** The loose objects that start with the same byte as `id`, as they were when first asked for. */
lcs_status loose_list(const repo_ids **out, loose_folders *known, lcs_text folders,
                      const repo_id *id);

void loose_folders_dispose(loose_folders *known);

/**
 * Inflate the loose object `id`, header and all, into `*storage`, which the caller frees either
 * way. LCS_ENOTFOUND if there is none. libgit2 1.5 never returns from one that was cut short,
 * which is just what a crash leaves behind.
 */
lcs_status loose_read(lcs_text *out, char **storage, lcs_text folders, const repo_id *id,
                      lcs_error *error);

#endif
