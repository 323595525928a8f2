/* The best common ancestors of commits. */
#ifndef LCS_REPO_BASES_H
#define LCS_REPO_BASES_H

#include "repo/id.h"
#include "repo/repo.h"

/**
 * Append those of the first commit and a merge of the others, newest first. There may be none.
 * With Git, any thread may call it.
 */
lcs_status repo_merge_bases(repo_ids *bases, repo *repository, const repo_id *commits, size_t count,
                            lcs_error *error);

#endif
