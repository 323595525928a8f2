/* Pair added files with the files that they came from. */
#ifndef LCS_REPO_PAIRS_RENAMES_H
#define LCS_REPO_PAIRS_RENAMES_H

#include "repo/pairs/pairs.h"
#include "repo/pairs/similarity.h"

typedef enum rename_search {
    FIND_NOTHING,
    FIND_RENAMES,
    FIND_COPIES, /**< Renames, and copies of files that changed. */
} rename_search;

typedef struct rename_options {
    rename_search search;
    unsigned least_score; /**< Out of SIMILARITY_FULL. */
    size_t limit; /**< The last, quadratic search needs at most its square in pairs; 0 for any. */
    bool may_use_thread;
} rename_options;

/**
 * A rename takes the place of its added file. If the limit cut the search short, raises
 * `*needed_limit` to what would have been enough. `repository` may be NULL for files on disk.
 */
lcs_status repo_find_renames(repo_pairs *pairs, size_t *needed_limit, repo *repository,
                             const rename_options *options, lcs_error *error);

/**
 * Make `added` a rename or copy of the most similar file in the tree `before`, if there is one.
 * `after` is the tree that has it.
 */
lcs_status repo_find_origin(repo_pair *added, repo *repository, const repo_id *before,
                            const repo_id *after, unsigned least_score, lcs_error *error);

#endif
