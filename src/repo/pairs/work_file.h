/* Work-tree files as `git add` would store them. */
#ifndef LCS_REPO_PAIRS_WORK_FILE_H
#define LCS_REPO_PAIRS_WORK_FILE_H

#include "repo/pairs/pairs.h"

/**
 * Tie `side`, which has a path and a mode, to its file in the work tree, and give it the id of its
 * clean form. If that is not what the file holds, the side holds it. Needs Git. Stores nothing.
 */
lcs_status repo_work_file_attach(repo_side *side, repo *repository, lcs_error *error);

/** The same for a side that has only a path, so that the file decides its mode. */
lcs_status repo_work_file_find(repo_side *side, repo *repository, lcs_error *error);

#endif
