/* Which files differ between two trees, the index, the work tree or two folders. */
#ifndef LCS_REPO_PAIRS_PAIRS_H
#define LCS_REPO_PAIRS_PAIRS_H

#include "os/file.h"
#include "repo/pathspec.h"
#include "repo/tree.h"

/** One version of a file. Owns its strings and `held`. */
typedef struct repo_side {
    char *path;
    unsigned mode;         /**< MODE_ABSENT if there is no such file. */
    repo_id id;            /**< None if absent, or for a file outside the index until it is read. */
    uint8_t unique_digits; /**< How many Git has shown of the id; or 0. */
    char *file;            /**< Where it is on disk, if it is not a stored blob; else NULL. */
    bool is_held;          /**< Whether `held` is its content, as after a filter or from a pipe. */
    os_file held;
    bool is_dirty; /**< A submodule with changes of its own. */
} repo_side;

typedef struct repo_pair {
    repo_side before;
    repo_side after;
    pair_relation relation;
    unsigned similarity;
} repo_pair;

/** In the order of the paths. All zeros is empty. */
typedef struct repo_pairs {
    repo_pair *items;
    size_t count;
    size_t capacity;
} repo_pairs;

/** Append a pair of absent sides with copies of the paths. NULL if memory is short. */
repo_pair *repo_pairs_add(repo_pairs *pairs, lcs_text before_path, lcs_text after_path);

/** Close the gaps that repo_pair_dispose() has left in the list. */
void repo_pairs_compact(repo_pairs *pairs);

/** Swap the sides of each pair. */
void repo_pairs_reverse(repo_pairs *pairs);

void repo_pairs_dispose(repo_pairs *pairs);

/** Dispose of `out` either way. */
lcs_status repo_pair_copy(repo_pair *out, const repo_pair *pair);

/** Release a pair and leave it all zeros. */
void repo_pair_dispose(repo_pair *pair);

/** Dispose of `out` either way. */
lcs_status repo_side_copy(repo_side *out, const repo_side *side);

void repo_side_dispose(repo_side *side);

/** Git's letter for what happened: A, C, D, M, R, T or U. */
char repo_pair_status(const repo_pair *pair);

/** Append the files that differ between two trees; NULL is the empty tree. For any thread. */
lcs_status repo_pairs_of_trees(repo_pairs *pairs, repo *repository, const repo_id *before,
                               const repo_id *after, const pathspec *paths, lcs_error *error);

#endif
