/* Let the user edit one conflict in the editor that Git would use. */
#ifndef LCS_CLI_RESOLVING_EDITOR_H
#define LCS_CLI_RESOLVING_EDITOR_H

#include "os/scratch.h"
#include "util/buffer.h"

/**
 * Append what the editor makes of `text`, which it finds in `folder` under the name that `path`
 * ends in, so that it knows the language. LCS_EINVAL if it fails.
 */
lcs_status editor_run(lcs_buffer *out, const os_scratch *folder, const char *path, lcs_text text,
                      lcs_error *error);

#endif
