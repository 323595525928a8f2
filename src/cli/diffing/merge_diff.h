/* A tree against several parents at once. */
#ifndef LCS_CLI_DIFFING_MERGE_DIFF_H
#define LCS_CLI_DIFFING_MERGE_DIFF_H

#include "cli/diffing/diff_run.h"

/** All zeros is empty. */
typedef struct merge_diff {
    repo_combined files;
    repo_pairs first_parent; /**< All its pairs, if the options ask for stats. */
} merge_diff;

/** Append the pairs that the options choose between `parent`, a commit or a tree, and `tree`. */
lcs_status merge_diff_compare(repo_pairs *pairs, diff_run *run, repo_id parent,
                              const repo_id *tree);

/** `parents` name commits or trees. Dispose of `out` either way. */
lcs_status merge_diff_find(merge_diff *out, diff_run *run, const repo_id *tree,
                           const repo_ids *parents);

void merge_diff_dispose(merge_diff *diff);

#endif
