/* The operation that stopped at the conflicts, in words. */
#ifndef LCS_CLI_RESOLVING_STOP_H
#define LCS_CLI_RESOLVING_STOP_H

#include "cli/merging/workspace.h"

/** Add whole lines that say whose side is whose, where "ours" and "theirs" would mislead. */
lcs_status stop_add_legend(lcs_buffer *out, const workspace *space, lcs_error *error);

/** Add a line that says what is left, and names the command to go on with. */
lcs_status stop_add_next_step(lcs_buffer *out, const workspace *space, lcs_error *error);

#endif
