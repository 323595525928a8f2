/* textconv for a side that may not be on disk. Any thread may call this. */
#ifndef LCS_REPO_PAIRS_TEXTCONV_H
#define LCS_REPO_PAIRS_TEXTCONV_H

#include "git/textconv.h"
#include "repo/pairs/pairs.h"

/**
 * Append what `command` prints for the regular file `side`, which holds `content`. The file's name
 * reaches it as an argument, never as shell text. `repository` may be NULL for a side on disk.
 */
lcs_status repo_textconv(lcs_buffer *out, repo *repository, const char *command,
                         const repo_side *side, lcs_text content, lcs_error *error);

#endif
