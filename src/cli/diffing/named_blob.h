/* Blobs that the command line names, as in `HEAD:README`. */
#ifndef LCS_CLI_DIFFING_NAMED_BLOB_H
#define LCS_CLI_DIFFING_NAMED_BLOB_H

#include "repo/pairs/pairs.h"

/** Give the blob `id` the path and mode that `name` implies. Dispose of `out` either way. */
lcs_status named_blob_side(repo_side *out, repo *repository, const char *name, const repo_id *id,
                           lcs_error *error);

#endif
