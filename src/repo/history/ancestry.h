/*
 * A history's parent links, in memory. Asking Git for each of thousands of merge bases would have
 * it read the same commits over and over. One Git lists them, only as far back as the questions go.
 */
#ifndef LCS_REPO_HISTORY_ANCESTRY_H
#define LCS_REPO_HISTORY_ANCESTRY_H

#include "repo/id.h"
#include "repo/repo.h"

/** Threads may share it. */
typedef struct repo_ancestry repo_ancestry;

/** For all that `tips` reach; NULL if there are none. Needs Git. Free `*out` either way. */
lcs_status ancestry_open(repo_ancestry **out, const repo_ids *tips, lcs_error *error);

/** As repo_merge_bases(), which answers if `ancestry` is NULL. Otherwise it must hold `commits`. */
lcs_status ancestry_bases(repo_ids *bases, repo *repository, repo_ancestry *ancestry,
                          const repo_id *commits, size_t count, lcs_error *error);

/** Accepts NULL. */
void ancestry_free(repo_ancestry *ancestry);

#endif
