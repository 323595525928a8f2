/* In a partial clone, fetch the blobs of many files in one request, not in one request each. */
#ifndef LCS_REPO_PAIRS_PREFETCH_H
#define LCS_REPO_PAIRS_PREFETCH_H

#include "repo/pairs/pairs.h"

/** Only saves time, so it cannot fail: reading a blob reports what went wrong. Accepts NULL. */
void repo_prefetch(repo *repository, const repo_side *const *sides, size_t count);

/** The same for both sides of each pair. */
void repo_prefetch_pairs(repo *repository, const repo_pairs *pairs);

#endif
