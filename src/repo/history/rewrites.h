/* Commits that were rebased or cherry-picked: one author and author date, on another parent. */
#ifndef LCS_REPO_HISTORY_REWRITES_H
#define LCS_REPO_HISTORY_REWRITES_H

#include "repo/history/history.h"

typedef struct repo_rewrite {
    repo_id copy;
    repo_id original;
    repo_id original_parent;
    size_t time; /**< When the copy was committed. */
} repo_rewrite;

/** All zeros is empty. Release it with free(items). */
typedef struct repo_rewrites {
    repo_rewrite *items;
    size_t count;
    size_t capacity;
} repo_rewrites;

/**
 * Needs Git. Originals are sought in every ref and reflog, and so are copies unless
 * `copies_in_range`. Of two commits made in one second, the copy is the one in `range`.
 * The newest comes first.
 */
lcs_status repo_find_rewrites(repo_rewrites *out, repo *repository, const history_query *range,
                              bool copies_in_range, lcs_error *error);

#endif
