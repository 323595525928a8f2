/* Which commits a merge commit, or the merge, rebase, cherry-pick or revert in progress, merges. */
#ifndef LCS_REPO_OPERATION_H
#define LCS_REPO_OPERATION_H

#include "repo/commit.h"

typedef enum operation_kind {
    OPERATION_NONE = 0,
    OPERATION_MERGE,
    OPERATION_REBASE,
    OPERATION_CHERRY_PICK,
    OPERATION_REVERT,
} operation_kind;

/** All zeros is none. Release it with free(bases.items). */
typedef struct repo_operation {
    operation_kind kind;
    bool is_known;   /**< False where there are no two sides to name, as in an octopus merge. */
    repo_id subject; /**< The commit being merged, picked or reverted. */
    repo_id ours;    /**< No id stands for the empty tree. */
    repo_id theirs;
    repo_ids bases;
} repo_operation;

lcs_status operation_in_progress(repo_operation *out, repo *repository, lcs_error *error);

/** The command that goes on with what has stopped, or NULL, as after `git stash pop`. */
const char *operation_next_command(const repo *repository);

/** A merge of two commits. */
lcs_status operation_of_merge(repo_operation *out, repo *repository, const repo_id *ours,
                              const repo_id *theirs, lcs_error *error);

#endif
