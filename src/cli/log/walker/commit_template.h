/* The placeholders of --format. */
#ifndef LCS_CLI_LOG_WALKER_COMMIT_TEMPLATE_H
#define LCS_CLI_LOG_WALKER_COMMIT_TEMPLATE_H

#include "cli/log/walker/commit_style.h"

/** What is no placeholder of Git's stays as it is. One of Git's that we lack is an error. */
lcs_status commit_template_expand(lcs_buffer *out, const commit_style *style,
                                  const repo_commit *commit, lcs_text note);

#endif
