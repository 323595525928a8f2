/* What log and show print about a commit or a tag, before its changes. */
#ifndef LCS_CLI_LOG_WALKER_COMMIT_HEADER_H
#define LCS_CLI_LOG_WALKER_COMMIT_HEADER_H

#include "cli/log/walker/commit_style.h"

/**
 * Add the description, without the newline that ends or parts commits. `compared_with` is the one
 * parent of a merge that the changes below are from, or NULL.
 */
lcs_status commit_header_add(lcs_buffer *out, const commit_style *style, const repo_commit *commit,
                             const repo_id *compared_with);

void tag_header_add(lcs_buffer *out, const commit_style *style, lcs_text tag);

#endif
