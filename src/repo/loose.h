/* The loose objects of a repository. */
#ifndef LCS_REPO_LOOSE_H
#define LCS_REPO_LOOSE_H

#include "git/object_folders.h"
#include "repo/id.h"

enum {
    LOOSE_FOLDER_COUNT = 256
};

/** Which of the folders 00 to ff exist, so that a packed object costs no look at the disk. */
typedef struct loose_folders {
    bool is_known[LOOSE_FOLDER_COUNT];
    bool exists[LOOSE_FOLDER_COUNT];
} loose_folders;

/** Whether one of `folders` had a place for `id` when that was first asked. */
bool loose_may_have(loose_folders *known, lcs_text folders, const repo_id *id);

/**
 * Inflate the loose object `id`, header and all, into `*storage`, which the caller frees either
 * way. LCS_ENOTFOUND if there is none. libgit2 1.5 never returns from one that was cut short,
 * which is just what a crash leaves behind.
 */
lcs_status loose_read(lcs_text *out, char **storage, lcs_text folders, const repo_id *id,
                      lcs_error *error);

#endif
