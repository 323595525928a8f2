/* Go through the conflicts with a person. Each answer is written to the file at once. */
#ifndef LCS_CLI_RESOLVING_DIALOGUE_H
#define LCS_CLI_RESOLVING_DIALOGUE_H

#include "cli/merging/retry.h"

/** A file that fails is reported, and does not keep the others from their turn. */
lcs_status dialogue_run(resolve_progress *out, const workspace *space, const unmerged_files *files,
                        const pathspec *paths, lcs_error *error);

#endif
