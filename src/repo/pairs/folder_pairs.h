/* The pairs of `diff --no-index`: two files, or two folders, with no repository behind them. */
#ifndef LCS_REPO_PAIRS_FOLDER_PAIRS_H
#define LCS_REPO_PAIRS_FOLDER_PAIRS_H

#include "repo/pairs/pairs.h"

/**
 * Append the files that differ. "-" is standard input and "/dev/null" no file. A file against a
 * folder is compared with its namesake there. Symlinks are not followed, unless to a pipe.
 */
lcs_status repo_pairs_of_files(repo_pairs *pairs, const char *before, const char *after,
                               lcs_error *error);

#endif
