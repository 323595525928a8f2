/* Pairs with the index or the work tree. Git lists them, as only it reads every kind of index. */
#ifndef LCS_REPO_PAIRS_INDEX_PAIRS_H
#define LCS_REPO_PAIRS_INDEX_PAIRS_H

#include "repo/pairs/combined.h"
#include "repo/pairs/submodules.h"

typedef enum index_comparison {
    INDEX_TO_WORK_TREE,
    TREE_TO_INDEX,
    TREE_TO_WORK_TREE,
} index_comparison;

typedef struct index_query {
    index_comparison comparison;
    const repo_id *tree; /**< NULL for the empty tree. */
    const pathspec *paths;
    unsigned stage; /**< Of a conflict, to compare with the work tree: 1 to 3, or 0 for ours. */
    submodule_policy submodules;
    bool compares_contents; /**< Whether whoever gets the pairs will. */
} index_query;

/**
 * Append the pairs. If `conflicts` is not NULL, it has two lists, and gets the files in conflict
 * that both ours and theirs have, in place of `pairs`.
 */
lcs_status repo_pairs_of_index(repo_pairs *pairs, repo_combined *conflicts, repo *repository,
                               const index_query *query, lcs_error *error);

/**
 * Have Git list the work tree's changes now, as that takes longer than all the rest. `begun` is
 * from repo_begin(). If the settings then call for another list, this one is dropped unheard.
 */
void repo_expect_plain_diff(repo *begun);

#endif
