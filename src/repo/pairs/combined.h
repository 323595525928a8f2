/* The files in which a merge differs from every one of its parents. */
#ifndef LCS_REPO_PAIRS_COMBINED_H
#define LCS_REPO_PAIRS_COMBINED_H

#include "repo/pairs/pairs.h"

/** A list for each parent, from it to the result. All zeros is empty. */
typedef struct repo_combined {
    repo_pairs *from;
    size_t parent_count;
} repo_combined;

lcs_status repo_combined_init(repo_combined *out, size_t parent_count);

/** Keep the paths that every list has, so that the lists run in step. */
void repo_combined_intersect(repo_combined *combined);

void repo_combined_dispose(repo_combined *combined);

#endif
