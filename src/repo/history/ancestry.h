/*
 * A history's parent links, in memory. Asking Git for each of thousands of merge bases would have
 * it read the same commits over and over.
 */
#ifndef LCS_REPO_HISTORY_ANCESTRY_H
#define LCS_REPO_HISTORY_ANCESTRY_H

#include "repo/id.h"
#include "repo/repo.h"

/** Read-only once loaded, so threads may share it. */
typedef struct repo_ancestry repo_ancestry;

/** Load all that `tips` reach. Needs Git. Free `*out` either way. */
lcs_status ancestry_load(repo_ancestry **out, const repo_ids *tips, lcs_error *error);

bool ancestry_has(const repo_ancestry *ancestry, const repo_id *commit);

/** As repo_merge_bases(), which answers if `ancestry` is NULL. Otherwise it must hold `commits`. */
lcs_status ancestry_bases(repo_ids *bases, repo *repository, const repo_ancestry *ancestry,
                          const repo_id *commits, size_t count, lcs_error *error);

/** Accepts NULL. */
void ancestry_free(repo_ancestry *ancestry);

#endif
