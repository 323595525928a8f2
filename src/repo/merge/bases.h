/* The merge bases of a commit and a merge that exists only in memory. */
#ifndef LCS_REPO_MERGE_BASES_H
#define LCS_REPO_MERGE_BASES_H

#include "repo/merge/ancestry.h"

/**
 * Append the best common ancestors of the first commit and a merge of the others, newest first.
 * `ancestry` may be NULL.
 */
lcs_status repo_joint_bases(repo_ids *bases, repo *repository, const repo_ancestry *ancestry,
                            const repo_id *commits, size_t count, lcs_error *error);

#endif
