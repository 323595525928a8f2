/* The programs that diff.<driver>.textconv names. Any thread may call these. */
#ifndef LCS_GIT_TEXTCONV_H
#define LCS_GIT_TEXTCONV_H

#include "settings/attributes.h"
#include "settings/config.h"

/** The shell command for a path with these attributes, or NULL. */
const char *textconv_command(const config *settings, const attributes *path_attributes);

/** Append what `command` prints for `file`, when run in `directory`, which is NULL for here. */
lcs_status textconv_run(lcs_buffer *out, const char *command, const char *file,
                        const char *directory, lcs_error *error);

#endif
