/* The programs that diff.<driver>.textconv names. Any thread may call these. */
#ifndef LCS_REPO_PAIRS_TEXTCONV_H
#define LCS_REPO_PAIRS_TEXTCONV_H

#include "repo/pairs/pairs.h"
#include "settings/attributes.h"

/** The shell command for a path with these attributes, or NULL. */
const char *repo_textconv_command(const config *settings, const attributes *path_attributes);

/**
 * Append what `command` prints for the regular file `side`, which holds `content`. The file's name
 * reaches it as an argument, never as shell text. `repository` may be NULL for a side on disk.
 */
lcs_status repo_textconv(lcs_buffer *out, repo *repository, const char *command,
                         const repo_side *side, lcs_text content, lcs_error *error);

#endif
